"""The commands that save a table, the data behind a plot, or a graph."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from wdne_gui.formats import files
from wdne_gui.formats.table_writer import write_csv
from wdne_gui.formats.workbook import write_workbook
from wdne_gui.model.graph import StateGraph
from wdne_gui.model.progress import Cancelled
from wdne_gui.model.scope import Scope
from wdne_gui.text.translation import tr
from wdne_gui.ui.pictures.saving import save_export
from wdne_gui.ui.views.plot_tables import plot_rows
from wdne_gui.ui.views.plots import PanelRow
from wdne_gui.ui.waiting import wait_for
from wdne_gui.ui.widgets.commands import command, fill, literal
from wdne_gui.ui.widgets.messages import ask
from wdne_gui.ui.widgets.overlays import is_veiled
from wdne_gui.ui.widgets.sheet import Sheet

if TYPE_CHECKING:
    from wdne_gui.ui.main_window import MainWindow


def has_table(widget: QWidget) -> bool:
    """Not while it is empty, or veiled because it is out of date."""
    filled = widget.cells.filled if isinstance(widget, Sheet) else isinstance(widget, PanelRow) and widget.panels
    return bool(filled) and widget.isVisible() and not is_veiled(widget)


def add_table_commands(menu: QMenu, widget: QWidget) -> None:
    entries = [
        command(menu, tr("Save the data as &XLSX…"), partial(_save_table, widget, ".xlsx"), icon="table"),
        command(menu, tr("&Save the data as CSV…"), partial(_save_table, widget, ".csv")),
        command(menu, tr("Save the data as CSV for &Polish Excel…"), partial(_save_table, widget, ".csv", True)),
    ]
    for entry in entries:
        entry.setEnabled(has_table(widget))
    fill(menu, entries)


def list_tables(menu: QMenu, window: QWidget) -> None:
    """A submenu for each table and plot in view."""
    for old in menu.findChildren(QMenu):
        old.deleteLater()
    menu.clear()
    for widget in filter(has_table, window.findChildren(QWidget)):
        name = widget.accessibleName()
        title = name if isinstance(widget, Sheet) else tr("Plot: {name}", name=name)
        add_table_commands(menu.addMenu(literal(title)), widget)
    if menu.isEmpty():
        menu.addAction(tr("No table or plot is in view")).setEnabled(False)


def export_graph(window: "MainWindow") -> None:
    document = window.workspace.document
    if not isinstance(document.model, StateGraph):
        headline, detail = tr("Only a state graph can be written in these formats."), tr("Choose one in the project.")
        ask(window, headline, detail, {QMessageBox.StandardButton.Ok: ""})
        return
    make = partial(files.graph_file, document.project, document.model_name, Scope(document.project, document.scenario))
    kinds = {".graphml": "GraphML", ".dot": "Graphviz", ".tex": "TikZ"}
    _save(window, tr("Export the graph"), document.model_name, kinds, make)


def _save_table(widget: QWidget, suffix: str, polish: bool = False) -> None:
    def make(_: str) -> bytes:
        return write_workbook({name: rows}) if suffix == ".xlsx" else write_csv(rows, polish)

    name = widget.accessibleName()
    with suppress(Cancelled):
        # The figures are taken now, on the window's thread, because a view may replace them at any time.
        rows = widget.values() if isinstance(widget, Sheet) else plot_rows(widget)
        _save(widget, tr("Save the table"), name, {suffix: tr("Workbook") if suffix == ".xlsx" else "CSV"}, make)


def _save(parent: QWidget, title: str, name: str, kinds: Mapping[str, str], make: Callable[[str], bytes]) -> None:
    def patiently(suffix: str) -> bytes:
        return wait_for(partial(make, suffix), tr("Saving…"), window)

    window = parent.window()
    workspace = getattr(window, "workspace", None)  # A dialog has none.
    with suppress(Cancelled):
        save_export(window, title, name, workspace and workspace.document.path, kinds, patiently)
