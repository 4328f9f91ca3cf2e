"""The one kind of message box."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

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


def ask_path(parent: QWidget, title: str, suggested: Path, filters: Mapping[str, str]) -> tuple[Path | None, str]:
    """Where to save, and the filter that was chosen. `filters` gives the suffix of each."""
    dialog = QFileDialog(parent, title, str(suggested), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suggested.suffix)
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters.get(chosen, suggested.suffix)))
    chosen = dialog.selectedFiles() if dialog.exec() else []
    dialog.deleteLater()
    return Path(chosen[0]) if chosen else None, dialog.selectedNameFilter()


def file_stem(name: str) -> str:
    return "".join(letter for letter in name if letter.isprintable() and letter not in '\\/:*?"<>|')[:80]
