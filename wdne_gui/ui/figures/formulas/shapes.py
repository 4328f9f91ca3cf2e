"""What ziamath has laid out, as plain shapes and their places. A letter has one shape, however often it is used.

Points are complex numbers, x + yj, and y grows downwards.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, NamedTuple


class Step(NamedTuple):
    """A step of a pen. A curve has two control points before its end."""

    kind: Literal["move", "line", "curve"]
    points: tuple[complex, ...]


@dataclass(frozen=True, eq=False)
class Shape:
    """The area inside some closed contours, each of which starts with a move."""

    steps: tuple[Step, ...]


class Stamp(NamedTuple):
    """A shape that is scaled, and then put with its origin at a point."""

    shape: Shape
    at: complex
    x_scale: float
    y_scale: float


# It runs clockwise, as the font's contours do. Otherwise its overlap with a root sign would be left blank.
_UNIT_SQUARE = Shape((Step("move", (0,)), Step("line", (1,)), Step("line", (1 + 1j,)), Step("line", (1j,))))


def stamps_of(node: Any, at: complex = 0) -> Iterator[Stamp]:
    """The letters and bars of one of ziamath's nodes, whose baseline starts at `at`."""
    from ziamath.drawable import Glyph, HLine  # Slow to import.

    if getattr(node, "phantom", False):
        return
    if isinstance(node, Glyph):
        yield from _glyph_stamps(node.glyph, at, node.funit_to_points(1))
    elif isinstance(node, HLine):
        yield Stamp(_UNIT_SQUARE, at, node.length, node.lw)
    else:
        for child, (x, y) in zip(node.nodes, node.nodexy, strict=False):
            yield from stamps_of(child, at + complex(x, y))


def _glyph_stamps(glyph: Any, at: complex, scale: float) -> Iterator[Stamp]:
    from ziamath.mathtable import AssembledGlyph

    if isinstance(glyph, AssembledGlyph):  # such as a very tall bracket
        way = -1j if glyph.vert else 1
        for part, offset in zip(glyph.glyphs, glyph.offsets, strict=False):
            yield from _glyph_stamps(part, at + way * offset * scale, scale)
    elif glyph.operators:  # A space has none.
        yield Stamp(_shape_of(glyph), at, scale, scale)


@cache
def _shape_of(glyph: Any) -> Shape:
    """In the font's own units."""
    from ziafont.svgpath import Lineto, Moveto

    steps = []
    pen = 0j
    for operator in glyph.operators:
        corners, _ = operator.points()
        points = tuple(complex(corner.x, -corner.y) for corner in corners)
        if isinstance(operator, Moveto):
            steps.append(Step("move", points))
        elif isinstance(operator, Lineto):
            if points[0] != pen:  # Viewers keep a minus sign sharp only if it has just four sides.
                steps.append(Step("line", points))
        else:
            control, end = points  # A TrueType font has only quadratic curves, and a PDF only cubic ones.
            steps.append(Step("curve", ((pen + 2 * control) / 3, (end + 2 * control) / 3, end)))
        pen = points[-1]
    return Shape(tuple(steps))
