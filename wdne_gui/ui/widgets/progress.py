"""The dialog that shows the progress of long work."""

from types import TracebackType
from typing import ClassVar, Self

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QWindow
from PySide6.QtWidgets import QApplication, QProgressBar, QProgressDialog, QWidget

from wdne_gui.text.translation import tr

_PRESSES = {
    QEvent.Type.MouseButtonPress,
    QEvent.Type.MouseButtonDblClick,
    QEvent.Type.TabletPress,
    QEvent.Type.TouchBegin,
}
_INPUT = _PRESSES | {
    QEvent.Type.MouseButtonRelease,
    QEvent.Type.MouseMove,
    QEvent.Type.Wheel,
    QEvent.Type.NativeGesture,
    QEvent.Type.ContextMenu,
    QEvent.Type.KeyPress,
    QEvent.Type.KeyRelease,
    QEvent.Type.ShortcutOverride,
}
_DRAGS = {QEvent.Type.DragEnter, QEvent.Type.DragMove, QEvent.Type.Drop}


class ProgressDialog(QProgressDialog):
    """Shown for the length of a `with` block. Closing the window behind it cancels the work, and then closes that.

    Qt tells a window nothing, not even that it is being closed, while a modal dialog stands over it. So this dialog
    is not modal, and keeps the mouse and the keyboard from the other windows itself.
    """

    _shown: ClassVar[list["ProgressDialog"]] = []

    def __init__(self, label: str, parent: QWidget) -> None:
        super().__init__(label, tr("Cancel"), 0, 0, parent.window())
        self.setWindowTitle("WDNE")
        self.setBar(QProgressBar(textVisible=False, maximum=0))  # A percentage on the bar would be hard to read.
        self._behind = parent.window()
        self._guarded: list[QWindow] = []
        self._close_wanted = False
        self.rejected.connect(self.canceled)

    @classmethod
    def is_any_shown(cls) -> bool:
        return bool(cls._shown)

    def show_fraction(self, fraction_done: float) -> None:
        """Until this is called, the bar only shows that work goes on."""
        self.setMaximum(101)  # Qt would hide the dialog on reaching the maximum.
        self.setValue(round(100 * min(1, fraction_done)))

    def __enter__(self) -> Self:
        # Over a modal dialog only a modal one can be used. And only Qt's modality reaches the menu bar of macOS.
        if QApplication.activeModalWidget() or QApplication.platformName() == "cocoa":
            self.setWindowModality(Qt.WindowModality.ApplicationModal)
        else:
            self._guarded = [window for window in QApplication.topLevelWindows() if window.isVisible()]
        for window in self._guarded:
            window.installEventFilter(self)
        self._shown.append(self)
        self.show()
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._shown.remove(self)
        self._guarded = []
        self.reset()
        self.hide()
        self.deleteLater()
        if self._close_wanted:
            # Later, when the command that started the work has returned.
            QTimer.singleShot(0, self._behind, self._behind.close)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched not in self._guarded:
            return False
        if event.type() == QEvent.Type.Close and watched is self._behind.windowHandle():
            self._close_wanted = True
            self.canceled.emit()
            event.ignore()
            return True
        if event.type() in _DRAGS:
            event.ignore()
            return True
        if event.type() in _PRESSES:
            self.activateWindow()
        if event.type() in _INPUT:
            event.accept()  # An accepted ShortcutOverride keeps a key from running a command.
            return True
        return False
