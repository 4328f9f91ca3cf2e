"""What lies inside a plot, painted for paper. Series differ in dashes, symbols or hatching, so colour is not needed."""

import math

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QTransform

from wdne_gui.ui.figures.placing.heat import COLOUR_MAP
from wdne_gui.ui.figures.placing.parts import Boxes, Dots, Guide, Mark, Ribbon, Shades, Stroke, Text
from wdne_gui.ui.look import theme
from wdne_gui.ui.look.colours import Light
from wdne_gui.ui.widgets.rich_text import draw_text, text_size

_DASHES = ((), (5, 2), (1, 1.6), (6, 1.6, 1, 1.6), (10, 3), (2.5, 2.5), (6, 1.6, 1, 1.6, 1, 1.6), (1, 4))
_HATCHES = ("", "/", "-", "\\", "", "/\\", "|", "-|")
_HATCH_STEP = 4
_CURVE_WIDTH = 1.7
_SYMBOL_CORNERS = {
    "s": ((-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)),  # a square
    "t": ((-0.5, -0.5), (0.5, -0.5), (0, 0.5)),  # a triangle
    "d": ((0, -0.5), (0.4, 0), (0, 0.5), (-0.4, 0)),  # a diamond
}


def line_pen(colour: str, width: float = 1.0, dashes: int = 0) -> QPen:
    """`dashes` is the number of a pattern; 0 is a solid line."""
    pen = QPen(QColor(colour), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)
    pattern = _DASHES[dashes % len(_DASHES)]
    if pattern:
        pen.setDashPattern(list(pattern))
    return pen


def paint_mark(painter: QPainter, mark: Mark, to_paper: QTransform, box: QRectF, number: int) -> None:
    """Paint one mark of the panel that fills `box`. `number` is that of its series in the key."""
    match mark:
        case Stroke():
            painter.strokePath(to_paper.map(_path_of(mark)), line_pen(mark.colour, _CURVE_WIDTH, number))
        case Dots():
            for across, up in zip(mark.across, mark.up, strict=True):
                _paint_symbol(painter, mark, to_paper.map(QPointF(across, up)))
        case Boxes():
            for bar, colour in zip(mark.boxes, mark.colours, strict=True):
                _paint_bar(painter, to_paper.mapRect(bar), colour, number)
        case Ribbon():
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(mark.tint)
            painter.drawPolygon(to_paper.map(mark.outline()))
        case Guide():
            _paint_guide(painter, mark, to_paper, box)
        case Shades():
            _paint_shades(painter, mark, box)
        case Text():
            _paint_text(painter, mark, to_paper)


def paint_sample(painter: QPainter, mark: Stroke | Dots | Boxes, box: QRectF, number: int) -> None:
    """Paint what stands for a mark in the key."""
    match mark:
        case Stroke():
            painter.setPen(line_pen(mark.colour, _CURVE_WIDTH, number))
            painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()))
        case Dots():
            _paint_symbol(painter, mark, box.center())
        case Boxes():
            _paint_bar(painter, box.adjusted(10, 3, 0, -3), mark.colours[0], number)


def _paint_text(painter: QPainter, text: Text, to_paper: QTransform) -> None:
    at = to_paper.map(QPointF(text.across, text.up))
    width = text_size(text.html, 12).width() + 8
    left = at.x() - width if text.ends_there else at.x()
    draw_text(painter, QRectF(left, at.y() - 8, width, 16), text.html, 12)


def _paint_guide(painter: QPainter, guide: Guide, to_paper: QTransform, box: QRectF) -> None:
    at = to_paper.map(QPointF(guide.position, guide.position))
    painter.setPen(line_pen(Light.INK, 0.9, dashes=int(guide.dashed)))
    if guide.upright:
        painter.drawLine(QLineF(at.x(), box.top(), at.x(), box.bottom()))
    else:
        painter.drawLine(QLineF(box.left(), at.y(), box.right(), at.y()))


def _path_of(stroke: Stroke) -> QPainterPath:
    """A line through its points, with a gap wherever one is not finite."""
    path = QPainterPath()
    is_drawing = False
    for across, up in zip(map(float, stroke.across), map(float, stroke.up), strict=True):
        is_finite = math.isfinite(across) and math.isfinite(up)
        if is_finite and is_drawing:
            path.lineTo(across, up)
        elif is_finite:
            path.moveTo(across, up)
        is_drawing = is_finite
    return path


def _paint_symbol(painter: QPainter, dots: Dots, at: QPointF) -> None:
    size = 0.85 * dots.size
    shape = QTransform(size, 0, 0, size, at.x(), at.y()).map(_symbol_path(dots.symbol))
    if dots.hollow:
        painter.strokePath(shape, line_pen(dots.colour, 1.4))
    else:
        painter.fillPath(shape, QColor(dots.colour))


def _symbol_path(symbol: str) -> QPainterPath:
    """It is one unit across. pyqtgraph has the same shapes, but is slow to import."""
    path = QPainterPath()
    if symbol == "o":
        path.addEllipse(QPointF(), 0.5, 0.5)
    else:
        path.addPolygon([QPointF(*corner) for corner in _SYMBOL_CORNERS[symbol]])
        path.closeSubpath()
    return path


def _paint_bar(painter: QPainter, bar: QRectF, colour: str, number: int) -> None:
    painter.setPen(line_pen(Light.INK, 0.5))
    painter.setBrush(theme.faded(colour, 0.35 if number else 1))
    painter.drawRect(bar)
    lines = _hatching(_HATCHES[number % len(_HATCHES)], bar.width(), bar.height())
    if lines:
        painter.drawLines([line.translated(bar.topLeft()) for line in lines])


def _hatching(hatches: str, width: float, height: float) -> list[QLineF]:
    """Lines across a box at the origin, in each direction that `hatches` shows."""
    lines = []
    if "-" in hatches:
        lines += [QLineF(0, y, width, y) for y in np.arange(0, height, _HATCH_STEP)]
    if "|" in hatches:
        lines.append(QLineF(width / 2, 0, width / 2, height))
    for reach in np.arange(0, width + height, 1.3 * _HATCH_STEP):
        start = max(0, reach - height)
        end = min(width, reach)
        if "/" in hatches:
            lines.append(QLineF(start, reach - start, end, reach - end))
        if "\\" in hatches:
            lines.append(QLineF(width - start, reach - start, width - end, reach - end))
    return lines


def _paint_shades(painter: QPainter, shades: Shades, box: QRectF) -> None:
    """Each cell reaches under the next, or viewers would show seams between them."""
    import pyqtgraph as pg  # Slow to import.

    colours = pg.colormap.get(COLOUR_MAP)
    columns, rows = shades.places.shape
    width = box.width() / columns
    height = box.height() / rows
    for (column, row), place in np.ndenumerate(shades.places):
        cell = QRectF(box.left() + column * width, box.bottom() - (row + 1) * height - 1, width + 1, height + 1)
        colour = colours.mapToQColor(float(place)) if np.isfinite(place) else QColor(Light.PAPER)
        painter.fillRect(cell & box, colour)
