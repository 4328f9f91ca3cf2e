"""Makes a report on a thread of its own, while the window shows the progress and a Cancel button."""

import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from queue import SimpleQueue
from typing import NamedTuple, TypeVar

from PySide6.QtCore import QCoreApplication, QEventLoop, QTimer
from PySide6.QtWidgets import QWidget

from wdne_gui.findings.forms import Drawing
from wdne_gui.model.background import GRACE_SECONDS, POLL_SECONDS, Task
from wdne_gui.model.progress import Cancelled, checkpoint, watched
from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.pictures.picture import Picture
from wdne_gui.ui.report.paper import Draw
from wdne_gui.ui.session.garbage import collector_held
from wdne_gui.ui.views.drawings import drawing_picture
from wdne_gui.ui.widgets.progress import ProgressDialog

_T = TypeVar("_T")


class _Order(NamedTuple):
    drawing: Drawing
    picture: Future[Picture | None]


class _Draughtsman:
    """Paints drawings on the GUI thread for the report's thread, one at a time."""

    def __init__(self) -> None:
        self._orders: SimpleQueue[_Order] = SimpleQueue()
        self._last_pause = 0.0
        self._is_dismissed = False

    def draw(self, drawing: Drawing) -> Picture | None:
        """On the report's thread: order a picture, and wait for it."""
        picture: Future[Picture | None] = Future()
        self._orders.put(_Order(drawing, picture))
        while not picture.done():
            checkpoint()
            wait([picture], POLL_SECONDS)
        return picture.result()

    def serve(self) -> None:
        """On the GUI thread: paint the drawing that is waiting, if there is one. The window stays alive meanwhile."""
        if self._orders.empty():
            return
        order = self._orders.get()
        try:
            self._last_pause = time.monotonic()
            with watched(self._pause_for_events):
                order.picture.set_result(drawing_picture(order.drawing))
        except Exception as error:
            order.picture.set_exception(error)

    def dismiss(self) -> None:
        """Make a drawing that is under way stop."""
        self._is_dismissed = True

    def _pause_for_events(self, _fraction_done: float | None) -> None:
        if time.monotonic() - self._last_pause > POLL_SECONDS:
            with watched(lambda _: None):  # What the events run is not part of the drawing.
                QCoreApplication.processEvents()
            self._last_pause = time.monotonic()
        if self._is_dismissed:
            raise Cancelled


def make_in_background(work: Callable[[Draw], _T], parent: QWidget) -> _T:
    """The result of `work`, or what it raised. Raises Cancelled if the user stopped it.

    `work` must touch no widget. It is given the function that gets it the picture of a drawing.
    """
    draughtsman = _Draughtsman()

    def run() -> _T:
        QEventLoop()  # Qt lays out long text with timers, and a thread can have them only once it has had a loop.
        return work(draughtsman.draw)

    task = Task(run)
    with collector_held():
        task.start()
        try:
            finished = _show_progress(task, draughtsman, parent)
        finally:
            task.cancel()
            task.join(GRACE_SECONDS)
    if not finished:
        raise Cancelled
    return task.result()


def _show_progress(task: Task[_T], draughtsman: _Draughtsman, parent: QWidget) -> bool:
    """Keep the window alive until the task ends. Returns False if the user cancels first."""
    loop = QEventLoop()
    with ProgressDialog(tr("Writing the report…"), parent) as dialog:

        def follow_task() -> None:
            if not task.is_alive():
                loop.exit(0)
                return
            if task.fraction_done:
                dialog.show_fraction(task.fraction_done)
            draughtsman.serve()

        dialog.canceled.connect(draughtsman.dismiss)
        dialog.canceled.connect(lambda: loop.exit(1))
        timer = QTimer(interval=round(1000 * POLL_SECONDS))
        timer.timeout.connect(follow_task)
        timer.start()
        was_cancelled = loop.exec() != 0
        timer.stop()
    return not was_cancelled
