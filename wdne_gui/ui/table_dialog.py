"""Shows how each column of a table was understood, and lets the user correct it."""

from functools import partial
from itertools import islice

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QHBoxLayout, QVBoxLayout, QWidget

from wdne_gui.formats.cells import Table
from wdne_gui.formats.list_columns import ROLES, Column
from wdne_gui.formats.lists import guessed_columns, list_project
from wdne_gui.formats.workbook import column_letters
from wdne_gui.model.expressions import as_text
from wdne_gui.model.graph import CLASS_TITLES, StateGraph
from wdne_gui.model.problems import InputError
from wdne_gui.model.progress import Cancelled
from wdne_gui.model.project import Project
from wdne_gui.text.translation import tr
from wdne_gui.ui import theme
from wdne_gui.ui.waiting import wait_for
from wdne_gui.ui.widgets.rich_text import plain_label
from wdne_gui.ui.widgets.sheet import Cell, Sheet

_MARKS = ("", ".", ",")


def confirmed_project(table: Table, title: str, parent: QWidget) -> Project:
    """Raises Cancelled if the user does not want it."""
    dialog = TableDialog(table, title, parent)
    accepted, project = dialog.exec(), dialog.project
    dialog.deleteLater()
    if not accepted or project is None:
        raise Cancelled
    return project


class TableDialog(QDialog):
    def __init__(self, table: Table, title: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._table, self._title, self._columns = table, title, guessed_columns(table)
        self._first_rows = list(islice(table.body().values(), 4))
        self._roles = {tr(text): role for role, text in ROLES.items()}
        self.project: Project | None = None
        self.setWindowTitle(tr("Open a table"))
        self.columns, self.outcome = Sheet(tr("Columns")), Sheet(tr("As it will open"))
        self.columns.setEditTriggers(Sheet.EditTrigger.AllEditTriggers)
        self.summary, self.mark = plain_label(), QComboBox()
        self.summary.setWordWrap(True)
        self.mark.addItems([tr("Decimal mark: detect"), tr("Decimal point: 1,234.5"), tr("Decimal comma: 1.234,5")])
        self.mark.setAccessibleName(tr("Decimal mark"))
        self.mark.currentIndexChanged.connect(self._read)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Open | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.open_button = buttons.button(QDialogButtonBox.StandardButton.Open)
        hint = tr("Click a meaning or a unit to correct it. Without a unit, times are in hours.")
        layout, foot = QVBoxLayout(self), QHBoxLayout()
        layout.setSpacing(9)
        top = plain_label(title, "title"), plain_label(f"{hint} {table.remark}", "muted")
        for widget in (*top, self.columns, self.summary, self.outcome):
            layout.addWidget(widget)
        foot.addWidget(self.mark)
        foot.addWidget(buttons, 1)
        layout.addLayout(foot)
        self.resize(820, 560)
        self._read()
        for column, width in enumerate((240, 140, 100)):
            self.columns.setColumnWidth(column, width)
        for sheet in (self.columns, self.outcome):
            sheet.horizontalHeader().setStretchLastSection(True)

    def _column_cell(self, place: int, part: int) -> Cell:
        column = self._columns[place]
        return (
            Cell(f"{column_letters(place)}: {self._table.header[place]}"),
            Cell(
                tr(ROLES[column.role]),
                commit=lambda text: self._change(place, Column(self._roles[text], column.unit)),
                choices=list(self._roles),
                colour=theme.ACCENT if column.role else theme.MUTED,
            ),
            Cell(
                column.unit,
                commit=lambda text: self._change(place, Column(column.role, text)),
                placeholder={"rate": "1/h", "mtbf": "h", "mttr": "h", "fit": "10^-9/h"}.get(column.role, ""),
            ),
            Cell("  |  ".join(row[place] for row in self._first_rows if place < len(row)), colour=theme.MUTED),
        )[part]

    def _change(self, place: int, column: Column) -> None:
        self._columns[place] = column
        self._read()

    def _read(self) -> None:
        headers = [tr("Column"), tr("Meaning"), tr("Unit"), tr("First values")]
        self.columns.show_cells(headers, len(self._columns), self._column_cell)
        work = partial(list_project, self._table, list(self._columns), self._title, _MARKS[self.mark.currentIndex()])
        try:
            self.project = wait_for(work, tr("Opening…"), self)
            self._show_outcome(self.project)
        except (InputError, Cancelled) as error:
            self.project = None
            self.summary.setText(str(error))
            self.outcome.show_cells([], 0, lambda row, column: Cell())
        self.open_button.setEnabled(self.project is not None)

    def _show_outcome(self, project: Project) -> None:
        model = project.models[self._title]
        if isinstance(model, StateGraph):
            first = next(iter(model.states))
            summary = tr("A state graph that starts in “{name}”. States: {n}.", name=first, n=len(model.states))
            headers = [tr("From"), tr("To"), tr("Rate [1/h]"), tr("Class of target")]
            rows = [
                [arrow.source, arrow.target, arrow.rate, tr(CLASS_TITLES[model.states[arrow.target].fitness])]
                for arrow in islice(model.transitions, 1000)
            ]
        else:
            summary = tr("A series diagram. Components: {n}.", n=len(project.components))
            headers = [tr("Name"), tr("Count"), tr("Failure rate [1/h]"), tr("Repair rate [1/h]")]
            rows = [
                [name, node.count or 1, part.values["rate"], part.values.get("repair_rate", "")]
                for (name, part), node in zip(project.components.items(), model.structure.children, strict=True)
            ]
        self.summary.setText(summary)
        self.outcome.show_cells(headers, len(rows), lambda row, column: Cell(as_text(rows[row][column])))
        self.outcome.fit_columns()
