"""A report on pages, for a PDF file or a printer."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from html import escape
from typing import NamedTuple

from PySide6.QtCore import QMarginsF, QRectF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from wdne_gui.findings.forms import Heading, Sentence, Table
from wdne_gui.model.progress import checkpoint
from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.pictures.picture import pdf_bytes
from wdne_gui.ui.look.colours import Light
from wdne_gui.ui.report import strips
from wdne_gui.ui.report.bookmarks import Bookmark, Navigation, Spot, add_navigation
from wdne_gui.ui.report.paper import WIDTH, Block, Paper, Plate
from wdne_gui.ui.report.pdf_file import PdfFile
from wdne_gui.ui.report.stamping import PagePainter, PlacedFormula, StampingPainter, stamp_formulas
from wdne_gui.ui.report.strips import Strip
from wdne_gui.ui.report.table_strips import table_strips
from wdne_gui.ui.widgets.rich_text import draw_text, elided
from wdne_gui.version import __version__

_FOOTER_HEIGHT = 34
_FOOTER_TYPE = 11
_SMALLEST_SUMMARY = 0.82  # The summary shrinks this far to fit the first page. A longer one runs on.


class Placed(NamedTuple):
    top: float
    strip: Strip


Page = list[Placed]


class Layout(NamedTuple):
    """A report dealt onto the pages of one device."""

    pages: Sequence[Page]
    room: float  # the height of a page without its footer
    scale: float  # the device's dots for a pixel of the paper


def write_pdf(paper: Paper) -> bytes:
    navigation = Navigation()
    formulas_by_page: list[list[PlacedFormula]] = []

    def fill(writer: QPdfWriter) -> None:
        writer.setTitle(paper.title)
        set_up_pages(writer)
        layout = _lay_out(paper, writer)
        painter = StampingPainter(writer)
        _paint_pages(paper, layout, painter)
        formulas_by_page.extend(painter.formulas_by_page)
        _note_places(paper, layout, writer, navigation)

    pdf = PdfFile(pdf_bytes(fill))
    stamp_formulas(pdf, formulas_by_page)
    add_navigation(pdf, navigation)
    return pdf.finished()


def set_up_pages(device: QPagedPaintDevice) -> None:
    device.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    device.setPageMargins(QMarginsF(18, 18, 18, 12), QPageLayout.Unit.Millimeter)


def print_pages(paper: Paper, device: QPagedPaintDevice) -> None:
    """Paint the pages that the device asks for."""
    layout = _lay_out(paper, device)
    _paint_pages(paper, layout, PagePainter(device))


def _lay_out(paper: Paper, device: QPagedPaintDevice) -> Layout:
    scale = min(device.width(), device.height()) / WIDTH
    room = device.height() / scale - _FOOTER_HEIGHT
    page_of: dict[int, int] = {}  # for the contents, which are laid out before their numbers are known
    pages = paginate(list(_strips(paper, page_of, room)), room)
    for number, page in enumerate(pages, 1):
        page_of.update({strip.opens: number for _, strip in page if strip.opens is not None})
    return Layout(pages, room, scale)


def _paint_pages(paper: Paper, layout: Layout, painter: PagePainter) -> None:
    """Paint them, and end the painter."""
    pages, room, scale = layout
    device = painter.paged_device
    ranges = device.pageRanges()
    chosen = [number for number in range(1, len(pages) + 1) if ranges.isEmpty() or ranges.contains(number)]
    with painter:
        if not painter.isActive():  # The printer could not be started.
            return
        for done, number in enumerate(chosen):
            checkpoint(done / len(chosen))
            if done:
                painter.turn_page()
            painter.resetTransform()
            painter.translate((device.width() - WIDTH * scale) / 2, 0)
            painter.scale(scale, scale)
            _paint_page(painter, pages[number - 1], room)
            _paint_footer(painter, paper.title, tr("Page {number} of {count}", number=number, count=len(pages)), room)


def _note_places(paper: Paper, layout: Layout, writer: QPdfWriter, navigation: Navigation) -> None:
    """Tell `navigation` where the headings and the lines of the contents came to lie."""
    text_area = writer.pageLayout().paintRect(QPageLayout.Unit.Point)
    text_top = writer.pageLayout().fullRectPoints().height() - text_area.top()
    points = text_area.width() / WIDTH
    outline = paper.outline()
    for number, page in enumerate(layout.pages):
        for top, strip in page:
            upper_edge = text_top - top * points
            spot = Spot(number, text_area.left(), upper_edge - strip.height * points, text_area.right(), upper_edge)
            if strip.opens in outline:
                navigation.bookmarks[strip.opens] = Bookmark(outline[strip.opens], spot)
            if strip.leads_to is not None:
                navigation.links[strip.leads_to] = spot


def paginate(every: Sequence[Strip], room: float) -> list[Page]:
    """Deal the strips onto pages of this height. Strips that keep together do so, unless they outgrow a page."""
    pages: list[Page] = [[]]
    top = 0.0
    is_held = False  # by the strip before
    for strip, run in zip(every, _run_heights(every), strict=True):
        needed = strip.gap + strip.height if is_held or run > room else run
        wants_new_page = strip.starts_page and top > room / 4  # No page is left nearly empty.
        if pages[-1] and (wants_new_page or top + needed > room):
            pages.append([])
            top = 0
            if strip.header:
                pages[-1].append(Placed(0, strip.header))
                top = strip.header.height
        if pages[-1]:
            top += strip.gap
        pages[-1].append(Placed(top, strip))
        top += strip.height
        is_held = strip.keeps_next
    return pages


def _run_heights(every: Sequence[Strip]) -> list[float]:
    """The height of each strip together with those that it keeps on its page."""
    heights = [strip.gap + strip.height for strip in every]
    for place in reversed(range(len(every) - 1)):
        if every[place].keeps_next:
            heights[place] += heights[place + 1]
    return heights


def _paint_page(painter: PagePainter, page: Page, room: float) -> None:
    for top, strip in page:
        shrunk = min(1, max(1, room - top + 4) / strip.height)  # Only what is taller than a page shrinks.
        painter.save()
        painter.translate(0, top)
        painter.scale(shrunk, shrunk)
        strip.paint(painter)
        painter.restore()


def _paint_footer(painter: QPainter, title: str, page_number: str, room: float) -> None:
    box = QRectF(0, room + _FOOTER_HEIGHT - 16, WIDTH, 16)
    source = escape(f"{elided(title, 480, _FOOTER_TYPE)} · WDNE {__version__}")
    draw_text(painter, box, source, _FOOTER_TYPE, Light.MUTED, align=0)
    draw_text(painter, box, page_number, _FOOTER_TYPE, Light.MUTED, align=1)


def _strips(paper: Paper, page_of: Mapping[int, int], room: float) -> Iterator[Strip]:
    opening = list(strips.title_strips(paper.title, paper.byline))
    for place in range(paper.summary_length):
        opening += _block_strips(paper, place)
    zoom = (room - 1) / sum(strip.gap + strip.height for strip in opening)
    if _SMALLEST_SUMMARY <= zoom < 1:
        opening = [strips.shrunk(strip, zoom) for strip in opening]
    yield from opening
    if paper.has_contents:
        first, *rest = strips.contents_strips(paper.contents(), page_of)
        has_summary = len(paper.outline()) > len(paper.contents())
        yield replace(first, starts_page=has_summary and zoom >= _SMALLEST_SUMMARY)
        yield from rest
    for place in range(paper.summary_length, len(paper.blocks)):
        checkpoint()
        yield from _block_strips(paper, place)


def _block_strips(paper: Paper, place: int) -> Iterable[Strip]:
    block = paper.blocks[place]
    if isinstance(block, Heading):
        lines = list(strips.heading_strips(block))
        opening = [replace(line, opens=place, starts_page=place == paper.appendix_start) for line in lines[:1]]
        return opening + lines[1:]
    if isinstance(block, Sentence):
        return strips.paragraph_strips(block, keeps_next=_leads_in(paper.blocks, place))
    if isinstance(block, Table):
        return table_strips(block)
    if isinstance(block, Plate):
        return strips.figure_strips(block)
    return strips.formula_strips(block)


def _leads_in(blocks: Sequence[Block], place: int) -> bool:
    """Whether the block stands between a heading and the rest of that heading's section."""
    if not 0 < place < len(blocks) - 1:
        return False
    return isinstance(blocks[place - 1], Heading) and not isinstance(blocks[place + 1], Heading)
