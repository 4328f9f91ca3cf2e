"""Lets a widget take a file that is dropped on it."""

from collections.abc import Callable, Collection
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget


class FileDrop(QObject):
    def __init__(self, widget: QWidget, take: Callable[[Path], object], suffixes: Collection[str] = ()) -> None:
        """If `suffixes` are given, other files are left to the window."""
        super().__init__(widget)
        self._take, self._suffixes = take, suffixes
        widget.setAcceptDrops(True)
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent) or len(urls := event.mimeData().urls()) != 1 or not urls[0].isLocalFile():
            return False
        path = Path(urls[0].toLocalFile())
        if self._suffixes and path.suffix.lower() not in self._suffixes:
            return False
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        if event.type() == QEvent.Type.Drop:
            QTimer.singleShot(0, self, lambda: self._take(path))  # The file manager waits until the drop returns.
        return True
