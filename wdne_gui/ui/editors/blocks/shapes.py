"""How blocks, groups and wires look."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QGraphicsItem, QStyleOptionGraphicsItem, QWidget

from wdne_gui.model.problems import Item
from wdne_gui.ui import theme
from wdne_gui.ui.editors.blocks.layout import Layout
from wdne_gui.ui.editors.shape import Shape, pen
from wdne_gui.ui.widgets.rich_text import draw_text

_CORNER = 6


class NodeShape(Shape):
    """A block, or the frame of a group. Importance shows as a tint, and as the length of a bar at the foot."""

    def __init__(self, item: Item) -> None:
        super().__init__(item)
        self.is_block, self.stacked = True, False
        self.title = self.detail = ""
        self.importance = 0.0

    def hit(self, point: QPointF) -> bool:
        return self.box.adjusted(-4, -4, 4, 4).contains(point)

    def paint_form(self, painter: QPainter) -> None:
        if self.is_block:
            self._paint_block(painter)
        elif self.chosen:
            self.paint_halo(painter, _CORNER)
        elif self.title or self.hovered:
            painter.setPen(pen(theme.ACCENT if self.hovered else theme.MUTED, 1, Qt.PenStyle.DashLine))
            painter.setBrush(theme.faded(theme.WIRE, 0.04))
            painter.drawRoundedRect(self.box.adjusted(-4, -4, 4, 4), 9, 9)

    def _paint_block(self, painter: QPainter) -> None:
        self.paint_halo(painter, _CORNER)
        painter.setPen(pen(theme.ACCENT if self.hovered else theme.WIRE, 1.3))
        painter.setBrush(QColor(theme.PAPER))
        if self.stacked:
            painter.drawRoundedRect(self.box.translated(4, -4), _CORNER, _CORNER)
        painter.drawRoundedRect(self.box, _CORNER, _CORNER)
        if self.importance and not self.stale:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(theme.faded(theme.IMPORTANT, 0.3 * self.importance))
            painter.drawRoundedRect(self.box, _CORNER, _CORNER)
            painter.setBrush(QColor(theme.IMPORTANT))
            length = (self.box.width() - 12) * self.importance
            painter.drawRoundedRect(QRectF(self.box.left() + 6, self.box.bottom() - 6, length, 3), 1.5, 1.5)

    def paint_text(self, painter: QPainter) -> None:
        def line(top: float) -> QRectF:
            return QRectF(self.box.left() + 5, self.box.top() + top, self.box.width() - 10, 17)

        if not self.is_block:
            if self.title:
                draw_text(painter, line(2), f"<b>{self.title}</b>", 13, theme.WIRE)
            return
        drop = 0 if self.figure else 9
        draw_text(painter, line(3 + drop), f"<b>{self.title}</b>", 13)
        draw_text(painter, line(20 + drop), self.detail, 12, theme.MUTED)
        draw_text(painter, line(36), self.figure, 13, self.figure_colour)


class Wires(QGraphicsItem):
    def __init__(self) -> None:
        super().__init__()
        self._layout, self._bounds = Layout(), QRectF()
        self.setZValue(500)  # Above the deepest frame, below the blocks.

    def follow(self, layout: Layout) -> None:
        self.prepareGeometryChange()
        self._layout, self._bounds = layout, QRectF()
        if layout.terminals:
            whole = layout.frames.get(()) or layout.blocks[()]
            self._bounds = whole.adjusted(-36, -2, 36, 2)

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None) -> None:
        painter.setPen(pen(theme.WIRE, 1.4))
        painter.drawLines(self._layout.wires)
        painter.setBrush(QColor(theme.PAPER))
        for terminal in self._layout.terminals:
            painter.drawEllipse(terminal, 4, 4)
