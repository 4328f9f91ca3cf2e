"""The list of curves, where each can be switched on or off."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QLineF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.curve_plots import Line
from wdne_gui.ui.look import theme
from wdne_gui.ui.widgets.rich_text import draw_text, text_size, tooltip
from wdne_gui.ui.widgets.sheet_parts import Index

_WIDEST = 260
_MOST_MEASURED = 100  # lines, to find the legend's width


class Legend(QListWidget):
    toggled = Signal(int)  # the row of the results

    def __init__(self) -> None:
        super().__init__()
        self.lines: Sequence[Line] = ()
        self.magnification = 1.0
        self.setAccessibleName(tr("Legend"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setUniformItemSizes(True)
        self.setViewportMargins(0, 8, 0, 0)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setItemDelegate(_Entry(self))
        self.itemClicked.connect(lambda item: self.toggled.emit(self.lines[self.row(item)].row))

    @property
    def shown(self) -> list[int]:
        """The rows whose curves are drawn."""
        return [line.row for line in self.lines if line.pen]

    def show_lines(self, lines: Sequence[Line], titles: Sequence[str]) -> None:
        if lines == self.lines:
            return
        if [line.html for line in lines] != [line.html for line in self.lines]:
            self.clear()
            for title in titles:
                item = QListWidgetItem(title, self)
                item.setToolTip(tooltip(title, tr("Click to show or hide it.")))
        self.lines = lines
        self._fit_width()
        self.viewport().update()

    def magnify(self, factor: float) -> None:
        self.magnification = factor
        self._fit_width()
        self.doItemsLayout()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentRow() >= 0:
            self.toggled.emit(self.lines[self.currentRow()].row)
        else:
            super().keyPressEvent(event)

    def _fit_width(self) -> None:
        widest = max((text_size(line.html).width() for line in self.lines[:_MOST_MEASURED]), default=0)
        self.setFixedWidth(round(self.magnification * min(_WIDEST, math.ceil(widest) + 56)))
        holder = self.parentWidget()
        layout = holder.layout() if holder else None
        if layout:
            layout.activate()  # Otherwise the plots beside it are first painted at their old width.


class _Entry(QStyledItemDelegate):
    def __init__(self, legend: Legend) -> None:
        super().__init__(legend)
        self._legend = legend

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(40, 22) * self._legend.magnification

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        line = self._legend.lines[index.row()]
        factor = self._legend.magnification
        box = QRectF(option.rect)
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.fillRect(box, theme.faded(theme.ACCENT, 0.08))
        if line.pen:
            painter.setPen(line.pen)
            painter.drawLine(QLineF(box.left() + 4, box.center().y(), box.left() + 32 * factor, box.center().y()))
        colour = theme.INK if line.pen else theme.FAINT
        draw_text(painter, box.adjusted(38 * factor, 0, -2, 0), line.html, round(13 * factor), colour, align=0)
