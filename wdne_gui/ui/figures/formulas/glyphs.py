"""MathML set in outlines by ziamath.

Its cost doubles with each level of nested rows. So rows are opened up here, and each symbol, number or power is set on
its own and remembered: a formula of a thousand terms has only a few dozen different symbols.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from threading import Lock
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from wdne_gui.ui.figures.formulas.shapes import Stamp, stamps_of

SIZE = 18
_AROUND = {"=": 0.28, "+": 0.22, "−": 0.22, "·": 0.12}  # in ems
_NEED_NO_ROW = ("<msub", "<msup", "<mn", "<mtext")  # Ziamath sets whatever is in a row twice.
_FONT = Lock()  # Ziamath seeks about in one font file, and the help typesets while the compute thread may.


@dataclass(frozen=True, eq=False)
class Outline:
    """One element as shapes. The origin is where it starts on the baseline."""

    stamps: tuple[Stamp, ...]
    width: float
    above: float
    below: float


@dataclass(frozen=True)
class Glyphs:
    outlines: tuple[tuple[Outline, float], ...]  # each with its distance from the start
    width: float
    above: float
    below: float


@lru_cache(maxsize=8000)
def glyphs_of(markup: str) -> Glyphs:
    """The outlines of a row of MathML elements, set side by side."""
    placed = []
    x = 0.0
    for element in _opened(ElementTree.fromstring(f"<mrow>{markup}</mrow>")):
        if element.tag == "mspace":
            x += SIZE * float(element.attrib["width"].removesuffix("em"))
            continue
        gap = SIZE * _AROUND.get(element.text or "", 0) if element.get("form") == "infix" else 0
        if element.tag == "mo":
            element.attrib |= {"lspace": "0em", "rspace": "0em"}
        outline = _outline(ElementTree.tostring(element, "unicode"))
        placed.append((outline, x + gap))
        x += outline.width + 2 * gap
    above = max([0.75 * SIZE, *(outline.above for outline, _ in placed)])
    below = max([0.25 * SIZE, *(outline.below for outline, _ in placed)])
    return Glyphs(tuple(placed), width=x, above=above, below=below)


def _opened(row: Element) -> Iterator[Element]:
    """A row's elements, with inner rows opened too. Brackets that stretch need their row, to know how far."""
    for element in row:
        if element.tag == "mrow" and not any(part.get("stretchy") == "true" for part in element):
            yield from _opened(element)
        else:
            for inner in element.findall("mrow"):
                inner[:] = _opened(inner)
            yield element


@lru_cache(maxsize=8000)
def _outline(markup: str) -> Outline:
    import ziamath  # Slow to import.

    if not markup.startswith(_NEED_NO_ROW):
        markup = f'<math display="block">{markup}</math>'
    with _FONT:
        node = ziamath.Math(markup, size=SIZE).node
        return Outline(tuple(stamps_of(node)), node.bbox.xmax + 0.5, node.bbox.ymax, -node.bbox.ymin)
