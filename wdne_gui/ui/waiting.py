"""Work that the user must wait for, such as reading a large file, done without freezing the window."""

import gc
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from wdne_gui.model.progress import Cancelled, watched
from wdne_gui.text.translation import tr

_T = TypeVar("_T")
UNNOTICED_SECONDS = 0.3


def wait_for(work: Callable[[], _T], label: str, parent: QWidget) -> _T:
    """The result of `work`, or what it raised. Raises Cancelled if the user stopped it."""
    state: dict[str, Any] = {"fraction": None, "cancelled": False}

    def watch(fraction_done: float | None) -> None:
        if state["cancelled"]:
            raise Cancelled
        state["fraction"] = fraction_done or state["fraction"]

    def run() -> None:
        try:
            with watched(watch):
                state["answer"] = work()
        except Exception as error:
            state["error"] = error

    thread = threading.Thread(target=run)
    with _without_collection():
        thread.start()
        thread.join(UNNOTICED_SECONDS)
        if thread.is_alive():
            _show_progress(thread, state, label, parent)
    if "error" in state:
        raise state["error"]
    return state["answer"]


def _show_progress(thread: threading.Thread, state: dict[str, Any], label: str, parent: QWidget) -> None:
    dialog, loop, timer = QProgressDialog(label, tr("Cancel"), 0, 0, parent.window()), QEventLoop(), QTimer(interval=50)
    dialog.setWindowTitle("WDNE")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.canceled.connect(lambda: state.update(cancelled=True))

    def follow() -> None:
        if not thread.is_alive():
            loop.quit()
        elif state["fraction"] and not state["cancelled"]:
            dialog.setMaximum(101)
            dialog.setValue(round(100 * min(1, state["fraction"])))

    timer.timeout.connect(follow)
    timer.start()
    dialog.show()
    loop.exec()
    timer.stop()
    thread.join()
    dialog.hide()
    dialog.deleteLater()


@contextmanager
def _without_collection() -> Iterator[None]:
    """Left on, the garbage collector could run on the other thread and destroy a widget there."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
