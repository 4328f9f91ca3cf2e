"""The one table widget: typeset cells, editing in place, and copying into a spreadsheet."""

import csv
import io
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from html import escape
from itertools import chain
from typing import Any

from PySide6.QtCore import (
    QAbstractItemModel,
    QAbstractTableModel,
    QLocale,
    QModelIndex,
    QPersistentModelIndex,
    QRectF,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QKeySequence, QPainter
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QFrame,
    QLineEdit,
    QMenu,
    QProgressDialog,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from wdne_gui.model.progress import Cancelled
from wdne_gui.text.translation import tr
from wdne_gui.ui import theme
from wdne_gui.ui.widgets.rich_text import draw_text, elided, text_size, tooltip

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_PADDING = 6
_MANY_ROWS = 20_000


@dataclass(frozen=True)
class Cell:
    text: str = ""
    html: str = ""  # shown instead of the text, where it fits
    number: float | None = None  # copied and saved instead of the text
    commit: Callable[[str], object] | None = None  # makes the cell editable
    choices: Sequence[str] = ()
    placeholder: str = ""
    tip: str = ""
    colour: str = ""  # the usual ink if empty
    marked: bool = False

    @property
    def typeset(self) -> str:
        return self.html or ("" if self.number is None else escape(self.text))

    @property
    def value(self) -> str | float | None:
        """As a file holds it. An undefined figure is left empty."""
        return self.text or None if self.number is None else None if math.isnan(self.number) else self.number


def number_in(value: object) -> float | None:
    """For the cell of a value as it was entered, which may be an expression."""
    return value if isinstance(value, int | float) else None


def spreadsheet_text(cell: Cell) -> str:
    """Numbers in full, with the system's decimal mark. Text that a spreadsheet would run as a formula is quoted."""
    if cell.number is not None and math.isfinite(cell.number):
        return repr(float(cell.number)).removesuffix(".0").replace(".", QLocale.system().decimalPoint())
    return f"'{cell.text}" if cell.text.lstrip().startswith(("=", "+", "-", "@")) else cell.text


def clipboard_rows() -> list[list[str]]:
    """The cells on the clipboard, without empty rows and without the quote that `spreadsheet_text` adds."""

    def unquoted(text: str) -> str:
        return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text

    text = QApplication.clipboard().text()
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), "excel-tab"))
    except csv.Error:
        rows = [line.split("\t") for line in text.splitlines()]
    return [[unquoted(cell.strip()) for cell in row] for row in rows if any(cell.strip() for cell in row)]


class _Cells(QAbstractTableModel):
    """Asks for a cell only when it is shown, so a long table costs no more than a short one."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.headers: Sequence[str] = ()
        self.rows = 0
        self.filled = 0  # fewer than `rows` while they are changing
        self.make: Callable[[int, int], Cell] = lambda row, column: Cell()
        self.known: dict[tuple[int, int], Cell] = {}

    def cell(self, index: Index) -> Cell:
        key = index.row(), index.column()
        if key not in self.known:
            self.known[key] = self.make(*key) if 0 <= key[0] < self.filled else Cell()
        return self.known[key]

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self.rows

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        wanted = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.headers[section] if wanted and section < len(self.headers) else None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return self.cell(index).text
        return tooltip(self.cell(index).text, self.cell(index).tip) if role == Qt.ItemDataRole.ToolTipRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsEditable if self.cell(index).commit else flags


class _Painter(QStyledItemDelegate):
    def __init__(self, cells: _Cells, parent: QWidget) -> None:
        super().__init__(parent)
        self._cells = cells

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell, state = self._cells.cell(index), QStyle.StateFlag
        if option.state & state.State_Selected:
            painter.fillRect(option.rect, QColor(theme.ACCENT_WASH))
        elif cell.marked:
            painter.fillRect(option.rect, theme.faded(theme.IMPORTANT, 0.16))
        if option.state & state.State_HasFocus:
            painter.setPen(QColor(theme.ACCENT))
            painter.drawRect(option.rect.adjusted(0, 0, -1, -1))
        box = QRectF(option.rect).adjusted(_PADDING, 0, -_PADDING + 2, 0)
        if cell.typeset and (cell.number is not None or text_size(cell.typeset).width() <= box.width() * 1.25):
            draw_text(painter, box, cell.typeset, colour=cell.colour, align=0)
        else:
            painter.setFont(theme.font())
            painter.setPen(QColor((cell.colour or theme.INK) if cell.text else theme.MUTED))
            painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, elided(cell.text or cell.placeholder, box.width()))

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        cell = self._cells.cell(index)
        plain = option.fontMetrics.horizontalAdvance(cell.text or cell.placeholder)
        return QSize(min(260, math.ceil(text_size(cell.typeset).width() if cell.typeset else plain)) + 4 * _PADDING, 24)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        if not (choices := self._cells.cell(index).choices):
            return QLineEdit(parent)
        editor = QComboBox(parent)
        editor.addItems(choices)
        editor.activated.connect(lambda: self.commitData.emit(editor))
        return editor

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QLineEdit | QComboBox)
        cell, typed = self._cells.cell(index), editor.text() if isinstance(editor, QLineEdit) else editor.currentText()
        if cell.commit and typed != cell.text:
            cell.commit(typed if cell.choices else typed.strip())


class Sheet(QTableView):
    rows_chosen = Signal()  # by the user

    def __init__(self, name: str) -> None:
        super().__init__()
        self.cells = _Cells(self)
        self.setAccessibleName(name)
        self.setModel(self.cells)
        self.setItemDelegate(_Painter(self.cells, self))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(24)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(60)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.selectionModel().selectionChanged.connect(self._report_choice)
        self._changing = False
        self._edit_next: tuple[int, int] | None = None
        self._fitted_to: Sequence[str] = ()

    def show_cells(self, headers: Sequence[str], rows: int, make: Callable[[int, int], Cell]) -> None:
        self._changing = True
        try:
            self._replace_cells(headers, rows, make)
        finally:
            self._changing = False

    def forget_cells(self) -> None:
        self.cells.known = {}
        self.viewport().update()

    def stop_asking(self) -> None:
        """Until the next `show_cells`. Qt may ask for a cell even while the data behind it is changing."""
        self.cells.filled = 0

    def _report_choice(self) -> None:
        if not self._changing:
            self.rows_chosen.emit()

    def _replace_cells(self, headers: Sequence[str], rows: int, make: Callable[[int, int], Cell]) -> None:
        """Rows are added or taken at the end rather than reset, so that an open editor and the selection survive."""
        cells = self.cells
        if len(headers) != len(cells.headers):
            cells.beginResetModel()
            cells.headers, cells.rows, cells.filled, cells.make, cells.known = headers, rows, rows, make, {}
            cells.endResetModel()
            return
        cells.make, cells.known, cells.filled = make, {}, rows
        if rows < cells.rows:
            cells.beginRemoveRows(_ROOT, rows, cells.rows - 1)
            cells.rows = rows
            cells.endRemoveRows()
        if rows > cells.rows:
            cells.beginInsertRows(_ROOT, cells.rows, rows - 1)
            cells.rows = rows
            cells.endInsertRows()
        if headers != cells.headers:
            cells.headers = headers
            cells.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(headers) - 1)
        self.viewport().update()

    def fit_columns(self) -> None:
        """Columns only widen while the headers stay the same, so that they do not jitter as the figures change."""
        same, self._fitted_to = self._fitted_to == self.cells.headers, self.cells.headers
        for column in range(min(len(self.cells.headers), 60)):
            needed = max(self.sizeHintForColumn(column), self.horizontalHeader().sectionSizeHint(column))
            self.setColumnWidth(column, max(needed, self.columnWidth(column) if same else 0))

    def cell(self, row: int, column: int) -> Cell:
        return self.cells.cell(self.cells.index(row, column))

    def selected_rows(self) -> list[int]:
        blocks = self.selectionModel().selection()
        return sorted(
            {row for n in range(blocks.count()) for row in range(blocks.at(n).top(), blocks.at(n).bottom() + 1)}
        )

    def edit_cell(self, row: int, column: int) -> None:
        """Open a cell for typing, after the editor that is open now has closed."""
        if self.state() == QTableView.State.EditingState:
            self._edit_next = row, column
        else:
            self.setFocus()
            self.setCurrentIndex(self.cells.index(row, column))
            self.rename()

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        following, self._edit_next = self._edit_next, None
        super().closeEditor(editor, QStyledItemDelegate.EndEditHint.NoHint if following else hint)
        if following:
            self.edit_cell(*following)

    def rename(self) -> None:
        if self.cells.cell(self.currentIndex()).commit and self.state() != QTableView.State.EditingState:
            self.edit(self.currentIndex())

    def copy(self) -> None:
        """The selected cells, or all if none is. Whole columns come with their headers."""
        blocks = self.selectionModel().selection()
        columns = sorted(
            {c for n in range(blocks.count()) for c in range(blocks.at(n).left(), blocks.at(n).right() + 1)}
        )
        self._copy(self.selected_rows() or range(self.cells.rows), columns or range(len(self.cells.headers)))

    def copy_all(self) -> None:
        self._copy(range(self.cells.rows), range(len(self.cells.headers)))

    def _copy(self, rows: Sequence[int], columns: Sequence[int]) -> None:
        headers = [[Cell(self.cells.headers[column]) for column in columns]] if len(rows) == self.cells.rows else []
        text = io.StringIO()
        with suppress(Cancelled):
            table = chain(headers, self._made_rows(rows, columns, tr("Copying…")))
            csv.writer(text, "excel-tab", lineterminator="\n").writerows(map(spreadsheet_text, row) for row in table)
            QApplication.clipboard().setText(text.getvalue())

    def values(self) -> list[list[str | float | None]]:
        """The header and every filled row, with numbers in full. Raises Cancelled if the user stops it."""
        made = self._made_rows(range(self.cells.filled), range(len(self.cells.headers)), tr("Saving…"))
        rows = ([cell.value for cell in row] for row in made)
        return [[*self.cells.headers], *(row for row in rows if any(value is not None for value in row))]

    def _made_rows(self, rows: Sequence[int], columns: Sequence[int], label: str) -> Iterator[list[Cell]]:
        make, progress = self.cells.make, None
        if len(rows) > _MANY_ROWS:
            progress = QProgressDialog(label, tr("Cancel"), 0, len(rows), self.window())
            progress.setWindowModality(Qt.WindowModality.ApplicationModal)
            progress.setMinimumDuration(0)
        try:
            for done, row in enumerate(rows):
                if progress and not done % 2000:
                    progress.setValue(done)
                    if progress.wasCanceled():
                        raise Cancelled
                yield [make(row, column) for column in columns]
        finally:
            if progress:
                progress.hide()
                progress.deleteLater()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        from wdne_gui.ui.exporting import add_table_commands  # It builds on this module.

        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("&Copy"), self.copy)
        menu.addAction(tr("Copy the &whole table"), self.copy_all)
        menu.addSeparator()
        add_table_commands(menu, self)
        menu.popup(event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.state() != QTableView.State.EditingState:
            self.rename()
        else:
            super().keyPressEvent(event)
