"""Asks where a table or a graph goes, and writes it."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QDir
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from wdne_gui.model.problems import InputError
from wdne_gui.model.progress import Cancelled, checkpoint
from wdne_gui.text.translation import tr
from wdne_gui.ui.waiting import wait_for
from wdne_gui.ui.widgets.messages import ask

if TYPE_CHECKING:
    from wdne_gui.formats.workbook import Value
    from wdne_gui.ui.main_window import MainWindow
    from wdne_gui.ui.widgets.sheet import Sheet


def export_table(sheet: "Sheet", suffix: str, polish: bool = False) -> None:
    from wdne_gui.formats.disk import write_atomically
    from wdne_gui.formats.table_writer import write_csv
    from wdne_gui.formats.workbook import write_workbook

    def write(path: Path) -> None:
        checkpoint()
        write_atomically(path, write_workbook({name: rows}) if suffix == "xlsx" else write_csv(rows, polish))

    name, kind = sheet.accessibleName(), tr("Workbook (*.xlsx)") if suffix == "xlsx" else tr("CSV table (*.csv)")
    if path := _ask_path(sheet, tr("Save the table"), name, {kind: suffix}):
        # Cells are made here, on the window's thread, because a view may replace them at any time.
        columns = range(len(sheet.cells.headers))
        cells = ((sheet.cells.make(row, column) for column in columns) for row in range(sheet.cells.filled))
        rows: list[list[Value]] = [list(sheet.cells.headers)]
        rows += ([cell.text or None if cell.number is None else cell.number for cell in row] for row in cells)
        _write(sheet, write, path)


def export_graph(window: "MainWindow") -> None:
    from wdne_gui.formats import files
    from wdne_gui.model.scope import Scope

    document = window.workspace.document
    project, model = document.project, document.model_name
    kinds = {tr("GraphML (*.graphml)"): "graphml", tr("Graphviz (*.dot)"): "dot", tr("TikZ (*.tex)"): "tex"}
    if path := _ask_path(window, tr("Export the graph"), model, kinds):
        _write(window, partial(files.export_graph, project, model, Scope(project, document.scenario)), path)


def _ask_path(parent: QWidget, title: str, name: str, kinds: Mapping[str, str]) -> Path | None:
    dialog = QFileDialog(parent.window(), title, QDir.homePath(), ";;".join(kinds))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds.values())))
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(kinds[kind]))
    dialog.selectFile("".join(letter for letter in name if letter not in '\\/:*?"<>|.'))
    chosen = dialog.selectedFiles() if dialog.exec() else []
    dialog.deleteLater()
    return Path(chosen[0]) if chosen else None


def _write(parent: QWidget, write: Callable[[Path], None], path: Path) -> None:
    try:
        with suppress(Cancelled):
            wait_for(partial(write, path), tr("Saving…"), parent.window())
    except InputError as error:
        ask(parent, tr("“{name}” was not saved.", name=path.name), str(error), {QMessageBox.StandardButton.Ok: ""})
