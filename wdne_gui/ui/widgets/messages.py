"""The one kind of message box."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from wdne_gui.ui import theme

Button = QMessageBox.StandardButton


def ask(parent: QWidget, headline: str, detail: str, buttons: Mapping[Button, str]) -> int:
    """The first button is the default. An empty text leaves a button its usual one."""
    box = QMessageBox(QMessageBox.Icon.NoIcon, "WDNE", f"{headline}\n\n{detail}", Button.NoButton, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setIconPixmap(theme.icon("warning").pixmap(40, 40))
    for button, text in buttons.items():
        added = box.addButton(button)
        added.setText(text or added.text())
    box.setDefaultButton(next(iter(buttons)))
    answer = box.exec()
    box.deleteLater()
    return answer
