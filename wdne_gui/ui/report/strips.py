"""Cuts a report into strips that a page may end between."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from html import escape
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen, QTextDocument

from wdne_gui.findings.forms import Heading, Sentence
from wdne_gui.findings.report.content import Byline
from wdne_gui.text.symbols import prose_html
from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.formulas.entries import Shown
from wdne_gui.ui.figures.formulas.wrapping import wrapped
from wdne_gui.ui.figures.pictures.picture import paper_font
from wdne_gui.ui.look.colours import Light
from wdne_gui.ui.report.paper import PICTURE_GAP, WIDTH, Plate
from wdne_gui.ui.report.stamping import PagePainter
from wdne_gui.ui.widgets.rich_text import elided, legible_exponents


class TextStyle(NamedTuple):
    pixels: int  # the size of the type
    gap: float  # above the first line
    colour: str = Light.INK
    centred: bool = False


_HEADINGS = {0: TextStyle(27, 0), 1: TextStyle(19, 22), 2: TextStyle(15, 16), 3: TextStyle(13, 10)}  # by level
_PARAGRAPHS = {
    "plain": TextStyle(13, 6),
    "note": TextStyle(12, 6, Light.MUTED),
    "fault": TextStyle(13, 6, Light.ERROR),
}
_FIGURE_CAPTION = TextStyle(12, 3, centred=True)
_TALLEST_FIGURE = 860
_BETWEEN_FIELDS = "&nbsp;" * 8
_CONTENTS_INDENT = 18
_WIDEST_IN_CONTENTS = 620
_FORMULA_SCALE = 0.8
_FORMULA_INDENT = 14


@dataclass(frozen=True)
class Strip:
    height: float
    paint: Callable[[PagePainter], object]  # with its top left corner at the origin
    gap: float = 0  # above it, unless it heads a page
    keeps_next: bool = False  # whether the next strip must be on the same page
    header: "Strip | None" = None  # repeated above it if it heads a page
    starts_page: bool = False
    opens: int | None = None  # the heading whose first line it is, by its place among the paper's blocks
    leads_to: int | None = None  # the heading that a click on it goes to


def shrunk(strip: Strip, zoom: float) -> Strip:
    """A smaller copy, in the middle of the page."""

    def paint(painter: PagePainter) -> None:
        painter.translate(WIDTH * (1 - zoom) / 2, 0)
        painter.scale(zoom, zoom)
        strip.paint(painter)

    return replace(strip, height=strip.height * zoom, gap=strip.gap * zoom, paint=paint)


def laid_out(html: str, pixels: int, width: float = -1) -> QTextDocument:
    """The text broken into lines of that width. With no width it stays on one line."""
    document = QTextDocument()
    document.setDocumentMargin(0)
    document.setUseDesignMetrics(True)
    document.setDefaultFont(paper_font(pixels))
    document.setDefaultStyleSheet(f"b {{ font-weight: 600 }} .muted {{ color: {Light.MUTED} }}")
    document.setHtml(legible_exponents(html.replace("\u2029", "<br>"), pixels))  # It must stay one block.
    document.setTextWidth(width)
    document.size()  # Breaks it into lines.
    return document


def paint_line(painter: QPainter, document: QTextDocument, number: int, colour: str, at: QPointF) -> None:
    line = document.firstBlock().layout().lineAt(number)
    painter.setPen(QColor(colour))
    line.draw(painter, at - QPointF(0, line.y()))


def paint_rule(painter: QPainter, y: float, width: float, colour: str = Light.INK, weight: float = 0.8) -> None:
    painter.setPen(QPen(QColor(colour), weight))
    painter.drawLine(QLineF(0, y, width, y))


def text_strips(html: str, style: TextStyle, keeps_next: bool = False) -> Iterator[Strip]:
    """A strip for each line. Neither the first nor the last is left alone on a page."""
    document = laid_out(html, style.pixels, WIDTH)
    lines = document.firstBlock().layout()
    count = lines.lineCount()
    for number in range(count):
        line = lines.lineAt(number)
        left = (WIDTH - line.naturalTextWidth()) / 2 if style.centred else 0
        paint = partial(paint_line, document=document, number=number, colour=style.colour, at=QPointF(left, 0))
        gap = style.gap if number == 0 else 0
        would_strand_a_line = count > 1 and number in (0, count - 2)
        yield Strip(line.height() + 2.5, paint, gap, keeps_next or would_strand_a_line)


def heading_strips(heading: Heading) -> Iterator[Strip]:
    return text_strips(f"<b>{escape(heading.text)}</b>", _HEADINGS[heading.level], keeps_next=True)


def paragraph_strips(sentence: Sentence, keeps_next: bool = False) -> Iterator[Strip]:
    return text_strips(sentence.html, _PARAGRAPHS[sentence.role], keeps_next)


def title_strips(title: str, byline: Byline) -> Iterator[Strip]:
    yield from heading_strips(Heading(title, 0))
    fields = [f"<b>{escape(name)}:</b> {escape(text)}" for name, text in byline]
    in_one_line = _BETWEEN_FIELDS.join(fields)
    fits = laid_out(in_one_line, _PARAGRAPHS["plain"].pixels).size().width() < WIDTH
    for line in [in_one_line] if fits else fields:
        yield from paragraph_strips(Sentence(line))
    yield Strip(4, partial(paint_rule, y=0, width=WIDTH), gap=10)


def contents_strips(headings: Mapping[int, Heading], page_of: Mapping[int, int]) -> Iterator[Strip]:
    """A line for each heading. `page_of` is read only when they are painted, so it may be filled in later."""
    yield from heading_strips(Heading(tr("Contents"), 1))
    for place, heading in headings.items():
        yield _contents_line(place, heading, page_of)


def _contents_line(place: int, heading: Heading, page_of: Mapping[int, int]) -> Strip:
    is_chapter = heading.level == 1
    pixels = _PARAGRAPHS["plain"].pixels
    indent = 0 if is_chapter else _CONTENTS_INDENT
    text = escape(elided(heading.text, _WIDEST_IN_CONTENTS, pixels))
    title = laid_out(f"<b>{text}</b>" if is_chapter else text, pixels)
    height = title.size().height()

    def paint(painter: QPainter) -> None:
        page = laid_out(str(page_of[place]), pixels)
        page_left = WIDTH - page.size().width()
        paint_line(painter, title, 0, Light.INK, QPointF(indent, 0))
        paint_line(painter, page, 0, Light.INK, QPointF(page_left, 0))
        painter.setPen(QPen(QColor(Light.RULE), 0.8))
        painter.drawLine(QLineF(indent + title.size().width() + 6, height - 3, page_left - 6, height - 3))

    return Strip(height + 2, paint, gap=5 if is_chapter else 0, leads_to=place)


def figure_strips(plate: Plate) -> Iterator[Strip]:
    width = sum(picture.width + PICTURE_GAP for picture in plate.pictures) - PICTURE_GAP
    height = max(picture.height for picture in plate.pictures)
    scale = min(plate.zoom, WIDTH / width, _TALLEST_FIGURE / height)

    def paint(painter: QPainter) -> None:
        painter.translate((WIDTH - width * scale) / 2, 0)
        painter.scale(scale, scale)
        for picture in plate.pictures:
            picture.paint(painter, QRectF(0, (height - picture.height) / 2, picture.width, picture.height))
            painter.translate(picture.width + PICTURE_GAP, 0)

    yield Strip(height * scale, paint, gap=12, keeps_next=True)
    *lines, last = text_strips(prose_html(plate.caption), _FIGURE_CAPTION)
    yield from lines
    yield replace(last, height=last.height + 4)


def formula_strips(formula: Shown) -> Iterator[Strip]:
    room = WIDTH - _FORMULA_INDENT
    block = wrapped(formula.run, room / _FORMULA_SCALE)
    scale = min(_FORMULA_SCALE, room / max(1, block.width))

    def paint(painter: PagePainter) -> None:
        painter.translate(_FORMULA_INDENT, block.above * scale)
        painter.scale(scale, scale)
        painter.draw_formula(block)

    yield Strip(block.height * scale, paint, gap=8)
