"""Keeps Python's garbage collector on the GUI thread. On any other it could destroy a widget, and crash Qt."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from PySide6.QtCore import QCoreApplication, QTimer

from wdne_gui.model.background import running_tasks

_INTERVAL_MS = 2000
_START_MS = 1500  # less than the interval, so that the start has ended before the first collection
_holders: set[object] = set()


def hold_collector(holder: object) -> None:
    """Until `holder` lets go, garbage is collected only by a timer on this thread."""
    _holders.add(holder)
    gc.disable()
    if not _timer().isActive():
        _timer().start()


def release_collector(holder: object) -> None:
    _holders.discard(holder)
    _resume_if_safe()


def hold_collector_while_starting() -> None:
    """Imports and the first widgets make many objects that last, and hardly any garbage."""
    start = object()

    def end_start() -> None:
        gc.freeze()  # Going through them would stall the window for up to a tenth of a second each time.
        release_collector(start)

    hold_collector(start)
    QTimer.singleShot(_START_MS, end_start)


@contextmanager
def collector_held() -> Iterator[None]:
    holder = object()
    hold_collector(holder)
    try:
        yield
    finally:
        release_collector(holder)


@cache
def _timer() -> QTimer:
    timer = QTimer(QCoreApplication.instance(), interval=_INTERVAL_MS)
    timer.timeout.connect(_collect)
    return timer


def _collect() -> None:
    """As much as Python itself would have collected by now."""
    counts = gc.get_count()
    thresholds = gc.get_threshold()
    due = [age for age in range(3) if counts[age] > thresholds[age] > 0]
    gc.collect(max(due, default=0))
    _resume_if_safe()


def _resume_if_safe() -> None:
    """Work that was left behind may outlive its holder. The timer then tries again."""
    if not _holders and not running_tasks():
        _timer().stop()
        gc.enable()
