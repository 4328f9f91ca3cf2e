"""Breaks typeset pieces into lines of a given width, and paints them."""

import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QTransform

from wdne_gui.text.formulas.tree import Arrows
from wdne_gui.ui.figures.formulas.glyphs import SIZE, Outline
from wdne_gui.ui.figures.formulas.shapes import Shape, Stamp
from wdne_gui.ui.figures.formulas.typesetting import Grid, Piece, Run, Stack
from wdne_gui.ui.figures.pictures.picture import Picture
from wdne_gui.ui.look import theme

_AXIS = 0.26 * SIZE  # the height of a fraction's bar and of a minus sign
_LINE_GAP = 5
_CELL_GAP = 22
_BAR_OVERHANG = 10  # by which a fraction is wider than its wider half
_SERIF = 6  # of a matrix's brackets


@dataclass
class Block:
    """Placed pieces. y = 0 is the baseline that the block shares with its neighbours."""

    width: float = 0.0
    above: float = 0.0
    below: float = 0.0
    pieces: list[tuple[Piece, QPointF]] = field(default_factory=list)
    rules: list[QLineF] = field(default_factory=list)

    @property
    def height(self) -> float:
        return self.above + self.below

    def put(self, other: "Block", x: float, y: float) -> None:
        """Add another block, with the start of its baseline at (x, y)."""
        shift = QPointF(x, y)
        self.pieces += [(piece, at + shift) for piece, at in other.pieces]
        self.rules += [rule.translated(shift) for rule in other.rules]
        self.width = max(self.width, x + other.width)
        self.above = max(self.above, other.above - y)
        self.below = max(self.below, other.below + y)

    def arrows_at(self, point: QPointF) -> Arrows:
        """The transitions that the piece at a point stands for."""
        for piece, at in self.pieces:
            if box_of(piece, at).contains(point):
                return piece.arrows
        return frozenset()

    def paint(self, painter: QPainter, lit: Arrows = frozenset(), ink: str = "") -> None:
        """Paint it, with a highlight behind the pieces that stand for the `lit` transitions."""
        ink = ink or theme.INK
        colour = QColor(ink)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for piece, at in self.pieces:
            assert piece.glyphs
            if lit and lit <= piece.arrows:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(theme.faded(theme.IMPORTANT, 0.3))
                painter.drawRoundedRect(box_of(piece, at).adjusted(0, -1, 0, 1), 4, 4)
            for outline, x in piece.glyphs.outlines:
                painter.fillPath(_paths.of_outline(outline).translated(at.x() + x, at.y()), colour)
        painter.restore()
        self.paint_rules(painter, ink)

    def paint_rules(self, painter: QPainter, ink: str) -> None:
        painter.setPen(QPen(QColor(ink), 1.1))
        painter.drawLines(self.rules)

    def stamps(self) -> Iterator[Stamp]:
        """All that it shows besides its rules."""
        for piece, at in self.pieces:
            assert piece.glyphs
            for outline, x in piece.glyphs.outlines:
                start = complex(at.x() + x, at.y())
                for stamp in outline.stamps:
                    yield Stamp(stamp.shape, start + stamp.at, stamp.x_scale, stamp.y_scale)


def box_of(piece: Piece, at: QPointF) -> QRectF:
    extent = _extent(piece)
    return QRectF(at.x(), at.y() - extent.above, extent.width, extent.height)


def wrapped(run: Run, width: float, centred: bool = False) -> Block:
    """The run broken into lines. A part that cannot be broken may stick out."""
    lines = _lines(run, width)
    widest = max(line.width for line in lines)
    whole = Block()
    for number, line in enumerate(lines):
        left = (widest - line.width) / 2 if centred else 0
        baseline = whole.below + _LINE_GAP + line.above if number else 0
        whole.put(line, left, baseline)
    return whole


def formula_picture(run: Run, width: float) -> Picture:
    """The formula as a picture, in lines of at most that width."""
    block = wrapped(run, width)

    def paint(painter: QPainter) -> None:
        painter.translate(2, block.above + 2)
        block.paint(painter)

    return Picture.painted(block.width + 4, block.height + 4, paint)


def _lines(run: Run, width: float) -> list[Block]:
    lines = [Block()]
    indent = 0.0
    for part in run:
        block = _block(part, width - indent)
        line_has_content = lines[-1].width > indent
        if line_has_content and lines[-1].width + block.width > width:
            lines.append(Block(width=indent))
        lines[-1].put(block, lines[-1].width, 0)
        if isinstance(part, Piece) and part.opens_line:
            indent = min(lines[-1].width, width / 4)
    return lines


def _block(part: Piece | Stack | Grid, width: float) -> Block:
    if isinstance(part, Stack):
        top = wrapped(part.top, width - _BAR_OVERHANG, centred=True)
        bottom = wrapped(part.bottom, width - _BAR_OVERHANG, centred=True)
        return _fraction(top, bottom)
    if isinstance(part, Grid):
        return _matrix([[_block(cell, width) for cell in row] for row in part.rows])
    block = _extent(part)
    block.pieces.append((part, QPointF()))
    return block


def _extent(piece: Piece) -> Block:
    assert piece.glyphs
    return Block(piece.glyphs.width, piece.glyphs.above, piece.glyphs.below)


def _fraction(top: Block, bottom: Block) -> Block:
    width = max(top.width, bottom.width) + _BAR_OVERHANG
    block = Block(width, rules=[QLineF(2, -_AXIS, width - 2, -_AXIS)])
    block.put(top, (width - top.width) / 2, -_AXIS - 3 - top.below)
    block.put(bottom, (width - bottom.width) / 2, -_AXIS + 3 + bottom.above)
    return block


def _matrix(cells: list[list[Block]]) -> Block:
    widths = [max(cell.width for cell in column) + _CELL_GAP for column in zip(*cells, strict=True)]
    aboves = [max(cell.above for cell in row) for row in cells]
    belows = [max(cell.below for cell in row) for row in cells]
    heights = [above + below + _LINE_GAP for above, below in zip(aboves, belows, strict=True)]
    top = -_AXIS - sum(heights) / 2
    bottom = -_AXIS + sum(heights) / 2
    left = 4.0
    right = left + sum(widths)
    brackets = _bracket(left, top, bottom, _SERIF) + _bracket(right, top, bottom, -_SERIF)
    block = Block(right + 2, above=-top, below=bottom, rules=brackets)
    for number, row in enumerate(cells):
        baseline = top + sum(heights[:number]) + aboves[number] + _LINE_GAP / 2
        for column, cell in enumerate(row):
            block.put(cell, left + sum(widths[:column]) + (widths[column] - cell.width) / 2, baseline)
    return block


def _bracket(x: float, top: float, bottom: float, serif: float) -> list[QLineF]:
    return [QLineF(x, top, x, bottom), QLineF(x, top, x + serif, top), QLineF(x, bottom, x + serif, bottom)]


def _path_of_shape(shape: Shape) -> QPainterPath:
    path = QPainterPath()
    actions: dict[str, Callable[..., None]] = {"move": path.moveTo, "line": path.lineTo, "curve": path.cubicTo}
    for step in shape.steps:
        actions[step.kind](*(QPointF(point.real, point.imag) for point in step.points))
    return path


def _path_of_outline(outline: Outline) -> QPainterPath:
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    for stamp in outline.stamps:
        placing = QTransform(stamp.x_scale, 0, 0, stamp.y_scale, stamp.at.real, stamp.at.imag)
        path.addPath(placing.map(_paths.of_shape(stamp.shape)))
    return path


class _Paths(threading.local):
    """Each thread keeps its own, since a Qt object may be used only on the thread that made it."""

    def __init__(self) -> None:
        self.of_shape = lru_cache(maxsize=2000)(_path_of_shape)
        self.of_outline = lru_cache(maxsize=2000)(_path_of_outline)


_paths = _Paths()
