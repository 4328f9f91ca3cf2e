"""Asking where an export goes, and saying why it did not."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from wdne_gui.formats.disk import write_atomically
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.text.translation import tr


def save_export(
    parent: QWidget, title: str, name: str, beside: Path | None, kinds: Mapping[str, str], make: Callable[[str], bytes]
) -> Path | None:
    """`kinds` gives the title of each suffix, and `make` the content for one. After a failure it asks again."""
    documents = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
    folder = beside.parent if beside else documents if documents.is_dir() else Path.home()
    stem = "".join(letter for letter in name if letter.isprintable() and letter not in '\\/:*?"<>|')[:80]
    while path := _ask_path(parent, title, folder / (stem + next(iter(kinds))), kinds):
        try:
            if path.suffix.lower() not in kinds:
                raise refusal(tr("Its name must end in one of these: {endings}", endings=", ".join(kinds)))
            write_atomically(path, make(path.suffix.lower()))
        except InputError as error:
            text = tr("“{name}” was not saved.", name=path.name) + f"\n\n{error}"
            box = QMessageBox(QMessageBox.Icon.Warning, "WDNE", text, QMessageBox.StandardButton.Ok, parent)
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.exec()
            box.deleteLater()
        else:
            return path
    return None


def _ask_path(parent: QWidget, title: str, suggested: Path, kinds: Mapping[str, str]) -> Path | None:
    filters = {f"{kind} (*{suffix})": suffix for suffix, kind in kinds.items()}
    dialog = QFileDialog(parent, title, str(suggested), ";;".join(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suggested.suffix)
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    chosen = dialog.selectedFiles() if dialog.exec() else []
    dialog.deleteLater()
    return Path(chosen[0]) if chosen else None
