"""Shows how each column of a table was understood, and lets the user correct it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from html import escape
from typing import Generic, TypeVar

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QMenu, QSpinBox, QWidget

from wdne_gui.formats.cells import Table
from wdne_gui.formats.workbook import column_letters
from wdne_gui.model.problems import InputError
from wdne_gui.model.progress import Cancelled
from wdne_gui.model.tables.headers import Column
from wdne_gui.text.translation import tr
from wdne_gui.ui import theme
from wdne_gui.ui.table_kinds import Kind, Outcome
from wdne_gui.ui.waiting import wait_for
from wdne_gui.ui.widgets.boxes import column, row
from wdne_gui.ui.widgets.cell import Cell
from wdne_gui.ui.widgets.rich_text import plain_label
from wdne_gui.ui.widgets.sheet import Sheet

_T = TypeVar("_T")
_MARKS = ("", ".", ",")
MEANING, UNIT = 1, 2


def confirmed(kind: Kind[_T], tables: Sequence[Table], parent: QWidget) -> _T:
    """Raises Cancelled if the user does not want it."""
    dialog = TableDialog(kind, tables, parent.window())
    accepted, found = dialog.exec(), dialog.found
    dialog.deleteLater()
    if not accepted or found is None:
        raise Cancelled
    return found.content


class TableDialog(QDialog, Generic[_T]):
    def __init__(self, kind: Kind[_T], tables: Sequence[Table], parent: QWidget) -> None:
        super().__init__(parent)
        self._kind, self._tables = kind, tables
        self._roles = {tr(text): role for role, text in kind.roles.items()}
        self.found: Outcome[_T] | None = None
        self.setWindowTitle(tr(kind.window_title))
        self.sheet, self.header_row, self.mark = QComboBox(), QSpinBox(), QComboBox()
        self.sheet.addItems([table.source.name[:40] for table in tables])
        self.header_row.setSpecialValueText(tr("none"))
        self.header_row.setKeyboardTracking(False)
        self.mark.addItems([tr("detect"), tr("point: 1,234.5"), tr("comma: 1.234,5")])
        self.columns, self.outcome = Sheet(tr("Columns")), Sheet(tr("As it will open"))
        self.summary, self.remarks = plain_label(wrap=True), plain_label("", "muted", wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Open | QDialogButtonBox.StandardButton.Cancel)
        self.open_button = buttons.button(QDialogButtonBox.StandardButton.Open)
        self.open_button.setText(tr(kind.button))
        self._lay_out(buttons)
        self._choose_sheet(0)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.sheet.currentIndexChanged.connect(self._choose_sheet)
        self.header_row.valueChanged.connect(lambda number: self._start(replace(self._table, header_row=number)))
        self.mark.currentIndexChanged.connect(self._read)
        self.columns.clicked.connect(self._edit)
        (self.open_button if self.found else self.columns).setFocus()

    def _lay_out(self, buttons: QWidget) -> None:
        fields: list[tuple[str, QWidget]] = [(tr("Sheet"), self.sheet)] * (len(self._tables) > 1)
        choices: list[QWidget] = []
        for name, field in (*fields, (tr("Header row"), self.header_row), (tr("Decimal mark"), self.mark)):
            field.setAccessibleName(name)
            choices += plain_label(name, "muted"), field
        title, hint = plain_label(self._kind.title[:80], "title"), plain_label(tr(self._kind.hint), "muted", wrap=True)
        parts = title, row(*choices, None, spacing=8), hint, self.columns, self.summary, self.remarks, self.outcome
        self.setLayout(layout := column(*parts, buttons, spacing=8, margins=(14, 12, 14, 12)))
        for sheet in (self.columns, self.outcome):
            layout.setStretchFactor(sheet, 1)
            sheet.setFrameShape(Sheet.Shape.StyledPanel)
            sheet.horizontalHeader().setStretchLastSection(True)
        self.resize(860, 620)

    def _choose_sheet(self, place: int) -> None:
        table = self._tables[place]
        self.header_row.blockSignals(True)
        self.header_row.setRange(0, max(table.head))
        self.header_row.setValue(table.header_row)
        self.header_row.blockSignals(False)
        self._start(table)

    def _start(self, table: Table) -> None:
        self._table, self._columns, self._first_rows = table, self._kind.guess(table), table.first_rows()
        self._places = [n for n, name in enumerate(table.header) if name or any(row[n] for row in self._first_rows)]
        self._read()
        for place, width in enumerate((250, 160, 130)):
            self.columns.setColumnWidth(place, width)

    def _column_cell(self, line: int, part: int) -> Cell:
        place = self._places[line]
        role, unit = self._columns[place]
        if part == MEANING:
            return Cell(
                title := tr(self._kind.roles[role]),
                f"{escape(title)} ▾",
                commit=lambda text: self._change(place, Column(self._roles[text], unit)),
                choices=list(self._roles),
                colour=theme.ACCENT if role else theme.MUTED,
            )
        if part == UNIT:
            if (usual := self._kind.usual_units.get(role)) is None:
                return Cell()
            return Cell(unit, commit=lambda text: self._change(place, Column(role, text)), placeholder=usual)
        if part:
            return Cell("  |  ".join(row[place][:40] for row in self._first_rows[:8]).rstrip(" |"), colour=theme.MUTED)
        return Cell(f"{column_letters(place)}: {self._table.header[place][:100]}")

    def _edit(self, index: QModelIndex) -> None:
        """One click is enough, since nothing else is done with these cells."""
        cell = self.columns.cells.cell(index)
        if not cell.choices or not cell.commit:
            self.columns.rename()
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for title in cell.choices:
            menu.addAction(title, partial(cell.commit, title))
        menu.popup(self.columns.viewport().mapToGlobal(self.columns.visualRect(index).bottomLeft()))

    def _change(self, place: int, changed: Column) -> None:
        self._columns[place] = changed
        self._read()

    def _read(self) -> None:
        headers = [tr("Column"), tr("Meaning"), tr(self._kind.unit_title), tr("First values")]
        self.columns.show_cells(headers, len(self._places), self._column_cell)
        work = partial(self._kind.read, self._table, list(self._columns), _MARKS[self.mark.currentIndex()])
        self.found, self._fault = None, tr("Reading was stopped.")
        try:
            self.found = wait_for(work, tr("Opening…"), self if self.isVisible() else self.parentWidget() or self)
        except InputError as error:
            self._fault = str(error)
        except Cancelled:
            pass
        self._show_outcome()

    def _show_outcome(self) -> None:
        found = self.found
        self.summary.setText(found.summary if found else self._fault)
        self.summary.setStyleSheet(f"font-weight: 600; color: {theme.INK if found else theme.ERROR}")
        self.remarks.setText(" ".join(found.remarks) if found else "")
        self.remarks.setVisible(bool(self.remarks.text()))
        self.outcome.show_cells(*((found.headers, found.rows, found.cell) if found else ([], 0, lambda *_: Cell())))
        self.outcome.fit_columns()
        self.open_button.setEnabled(found is not None)
        self.open_button.setDefault(True)
