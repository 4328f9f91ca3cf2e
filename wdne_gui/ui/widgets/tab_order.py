"""Tab follows the layout. Qt's own order is that of creation, and many of our widgets are made on demand."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLayout, QScrollArea, QSplitter, QWidget


def move_focus(panel: QWidget, forwards: bool) -> bool:
    """False if the keyboard is at no stop of `panel`."""
    stops, focused = [stop for stop in tab_stops(panel) if stop.isEnabled()], QApplication.focusWidget()
    place = next((n for n, stop in enumerate(stops) if focused and stop.isAncestorOf(focused)), None)
    if place is not None:
        reason = Qt.FocusReason.TabFocusReason if forwards else Qt.FocusReason.BacktabFocusReason
        stops[(place + (1 if forwards else -1)) % len(stops)].setFocus(reason)
    return place is not None


def tab_stops(widget: QWidget) -> Iterator[QWidget]:
    inner = [stop for part in _parts(widget) if part.isVisible() for stop in tab_stops(part)]
    if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy() and not inner:
        yield widget
    yield from inner


def _parts(widget: QWidget) -> Iterator[QWidget]:
    if isinstance(widget, QSplitter):
        yield from filter(None, map(widget.widget, range(widget.count())))
    elif isinstance(widget, QScrollArea):
        yield from filter(None, [widget.widget()])
    elif layout := widget.layout():
        yield from _laid_out(layout)


def _laid_out(layout: QLayout) -> Iterator[QWidget]:
    for item in filter(None, map(layout.itemAt, range(layout.count()))):
        if widget := item.widget():
            yield widget
        elif inner := item.layout():
            yield from _laid_out(inner)
