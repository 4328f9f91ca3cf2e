"""Dragging blocks to a slot."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple, Protocol

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from wdne_gui.model.blocks import NodePath
from wdne_gui.model.edits.tree import SIDES, Side
from wdne_gui.text.translation import tr
from wdne_gui.ui.editors.blocks.edits import DiagramEdits
from wdne_gui.ui.editors.blocks.layout import Layout
from wdne_gui.ui.editors.gestures import Gesture, Surface
from wdne_gui.ui.editors.shape import pen
from wdne_gui.ui.look import theme
from wdne_gui.ui.widgets.rich_text import draw_text, text_size

_REACH = 70


class DiagramSurface(Surface, Protocol):
    """What these gestures ask of the diagram's canvas."""

    @property
    def edits(self) -> DiagramEdits: ...

    @property
    def placed(self) -> Layout: ...


class Slot(NamedTuple):
    """A place where dragged blocks can be dropped: one side of a block or of a group."""

    path: NodePath
    side: Side
    edge: QLineF

    def distance(self, point: QPointF) -> float:
        area = QRectF(self.edge.p1(), self.edge.p2())
        x = min(max(point.x(), area.left()), area.right())
        y = min(max(point.y(), area.top()), area.bottom())
        return QLineF(point, QPointF(x, y)).length()


def _slots_around(path: NodePath, box: QRectF, gap: float) -> Iterator[Slot]:
    left = box.left()
    top = box.top()
    right = box.right()
    bottom = box.bottom()
    edges = (
        QLineF(left - gap, top, left - gap, bottom),
        QLineF(right + gap, top, right + gap, bottom),
        QLineF(left, top - gap, right, top - gap),
        QLineF(left, bottom + gap, right, bottom + gap),
    )
    return (Slot(path, side, edge) for side, edge in zip(SIDES, edges, strict=True))


class DragBlocks(Gesture):
    """Moves the selection to the nearest slot. A group's slots lie a little further out than those of its blocks."""

    canvas: DiagramSurface
    slot: Slot | None = None

    @cached_property
    def _slots(self) -> list[Slot]:
        layout = self.canvas.placed
        moving = self.canvas.edits.paths
        slots: list[Slot] = []
        for boxes, gap in ((layout.blocks, 6), (layout.frames, 18)):
            for path, box in boxes.items():
                is_moving = any(path[: len(own)] == own for own in moving)
                if not is_moving:
                    slots += _slots_around(path, box, gap)
        return slots

    def drag(self) -> None:
        self.take_hold()
        nearest = min(self._slots, key=lambda slot: slot.distance(self.point), default=None)
        at_home = self.shape and self.shape.box.contains(self.point)
        self.slot = nearest if nearest and nearest.distance(self.point) < _REACH and not at_home else None

    def drop(self) -> None:
        if self.slot:
            self.canvas.edits.move(self.slot.path, self.slot.side)

    def paint(self, painter: QPainter) -> None:
        painter.setPen(pen(theme.ACCENT, 1.3, Qt.PenStyle.DashLine))
        painter.setBrush(theme.faded(theme.ACCENT, 0.08))
        for shape in self.canvas.selected_shapes():
            painter.drawRoundedRect(shape.box.translated(self.point - self.start), 6, 6)
        if self.slot:
            painter.setPen(pen(theme.ACCENT, 6))
            painter.drawLine(self.slot.edge)
            words = tr("in series") if self.slot.side in ("before", "after") else tr("in parallel")
            tag = QRectF(self.point + QPointF(14, 14), text_size(words)).adjusted(0, 0, 14, 6)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(theme.faded(theme.ACCENT, 1))
            painter.drawRoundedRect(tag, 5, 5)
            draw_text(painter, tag, words, colour=theme.PAPER)
