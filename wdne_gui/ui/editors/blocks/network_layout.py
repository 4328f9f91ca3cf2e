"""Where the blocks and links of a freely wired network go."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF

from wdne_gui.model.blocks import IN, OUT, Cell, Node
from wdne_gui.model.edits.networks import cells_of

_COLUMN_GAP, _ROW_GAP, _END, _MARGIN = 56, 34, 54, 14
_TRACKS = (0, -6, 6, -12, 12)


class Route(NamedTuple):
    points: tuple[QPointF, ...]
    two_way: bool


class Grid:
    """All cells are as large as the largest member. Coordinates are from the point where the wire enters."""

    def __init__(self, network: Node, width: float, height: float) -> None:
        self.cells = cells_of(network)
        columns, rows = ([cell[axis] for cell in self.cells] or [0] for axis in (0, 1))
        self._first, self._middle = min(columns), (min(rows) + max(rows)) / 2
        self.member_size = width, height
        self._pitch = width + _COLUMN_GAP, (height + _ROW_GAP) / 2
        self.width = (max(columns) - self._first) * self._pitch[0] + width + 2 * _END
        self.height = (max(rows) - min(rows)) * self._pitch[1] + height + 2 * _MARGIN + _ROW_GAP / 2

    def box(self, cell: Cell) -> QRectF:
        width, height = self.member_size
        top = (cell[1] - self._middle) * self._pitch[1] - height / 2
        return QRectF(_END + (cell[0] - self._first) * self._pitch[0], top, width, height)

    def cell_at(self, point: QPointF) -> Cell:
        across = (point.x() - _END - self.member_size[0] / 2) / self._pitch[0]
        return round(across) + self._first, round(point.y() / self._pitch[1] + self._middle)


@dataclass
class PlacedNetwork:
    grid: Grid
    origin: QPointF
    boxes: dict[str, QRectF] = field(default_factory=dict)
    inlets: dict[str, QPointF] = field(default_factory=dict)
    outlets: dict[str, QPointF] = field(default_factory=dict)
    _used: Counter[float] = field(default_factory=Counter)  # links in each gap

    def routes(self, links: Sequence[tuple[str, str]]) -> dict[int, Route]:
        """By the index of the link. Two opposite links share the route of the first."""
        routes, drawn, given = {}, set(), set(links)
        for index, (source, target) in enumerate(links):
            if source in self.outlets and target in self.inlets and source != target and (source, target) not in drawn:
                two_way = (target, source) in given and source != IN and target != OUT
                drawn |= {(source, target), (target, source)}
                backwards = two_way and self.outlets[target].x() < self.outlets[source].x()
                routes[index] = Route(self._way(*(source, target)[:: -1 if backwards else 1]), two_way)
        return routes

    def _way(self, source: str, target: str) -> tuple[QPointF, ...]:
        """Straight if no block is in the way, and otherwise along the gap between two rows."""
        start, end = self.outlets[source], self.inlets[target]
        direct = (start, end)
        if end.x() < start.x():
            first, second = self.boxes[source], self.boxes[target]
            down = second.center().y() > first.center().y()
            ends = (first.bottom(), second.top()) if down else (first.top(), second.bottom())
            direct = QPointF(first.center().x(), ends[0]), QPointF(second.center().x(), ends[1])
        ways: list[tuple[QPointF, ...]] = [direct]
        out, back = start + QPointF(_COLUMN_GAP / 3, 0), end - QPointF(_COLUMN_GAP / 2, 0)
        if self._is_clear(direct):
            return direct
        gaps = {edge for box in self.boxes.values() for edge in (box.top() - _ROW_GAP / 2, box.bottom() + _ROW_GAP / 2)}
        for y in sorted({start.y(), end.y(), *gaps}, key=lambda y: abs(y - start.y()) + abs(y - end.y())):
            track = y + _TRACKS[self._used[y] % len(_TRACKS)]
            ways.append((start, QPointF(out.x(), track), QPointF(back.x(), track), end))
            if self._is_clear(ways[-1]):
                self._used[y] += 1
                break
        return ways[-1]

    def _is_clear(self, points: Sequence[QPointF]) -> bool:
        for start, end in pairwise(points):
            line, span = QLineF(start, end), QRectF(start, end).normalized().adjusted(-1, -1, 1, 1)
            for box in self.boxes.values():
                if box.intersects(span):
                    inner = box.adjusted(2, 2, -2, -2)
                    diagonals = (
                        QLineF(inner.topLeft(), inner.bottomRight()),
                        QLineF(inner.topRight(), inner.bottomLeft()),
                    )
                    if any(line.intersects(one)[0] == QLineF.IntersectionType.BoundedIntersection for one in diagonals):
                        return False
        return True
