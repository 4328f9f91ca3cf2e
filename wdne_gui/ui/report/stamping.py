"""Puts formulas into a PDF file with each letter's shape stored only once.

Qt would write the whole outline out wherever a letter stands, which makes a report several times as large.
"""

from typing import NamedTuple

from PySide6.QtGui import QColor, QPagedPaintDevice, QPageLayout, QPainter, QPdfWriter, QTransform

from wdne_gui.ui.figures.formulas.shapes import Shape
from wdne_gui.ui.figures.formulas.wrapping import Block
from wdne_gui.ui.look.colours import Light
from wdne_gui.ui.report.pdf_file import PdfFile, reference

_OPERATORS = {"move": "m", "line": "l", "curve": "c"}


class PagePainter(QPainter):
    """Paints a report's pages on any device."""

    def __init__(self, device: QPagedPaintDevice) -> None:
        super().__init__(device)
        self.paged_device = device

    def turn_page(self) -> None:
        self.paged_device.newPage()

    def draw_formula(self, block: Block) -> None:
        block.paint(self, ink=Light.INK)


class PlacedFormula(NamedTuple):
    block: Block
    to_page: QTransform  # into points from the page's bottom left corner


class StampingPainter(PagePainter):
    """Leaves the letters of formulas out, and notes where they belong for `stamp_formulas`."""

    def __init__(self, writer: QPdfWriter) -> None:
        super().__init__(writer)
        self.formulas_by_page: list[list[PlacedFormula]] = [[]]
        self._dots_to_page = _dots_to_page(writer.pageLayout(), writer.resolution())

    def turn_page(self) -> None:
        super().turn_page()
        self.formulas_by_page.append([])

    def draw_formula(self, block: Block) -> None:
        block.paint_rules(self, Light.INK)
        self.formulas_by_page[-1].append(PlacedFormula(block, self.combinedTransform() * self._dots_to_page))


def _dots_to_page(layout: QPageLayout, dots_per_inch: int) -> QTransform:
    dot = 72 / dots_per_inch
    text_area = layout.paintRectPixels(dots_per_inch)
    upright = QTransform(dot, 0, 0, -dot, 0, layout.fullRectPoints().height())
    return upright.translate(text_area.left(), text_area.top())


def stamp_formulas(pdf: PdfFile, formulas_by_page: list[list[PlacedFormula]]) -> None:
    forms = _Forms(pdf)
    for page, formulas in zip(pdf.pages, formulas_by_page, strict=True):
        if formulas:
            _stamp_page(pdf, page, formulas, forms)


class _Forms(dict[Shape, int]):
    """The object that holds each shape, which PDF calls a form. It is added when it is first asked for."""

    def __init__(self, pdf: PdfFile) -> None:
        self._pdf = pdf

    def __missing__(self, shape: Shape) -> int:
        lines = []
        for step in shape.steps:
            coordinates = " ".join(f"{point.real:.1f} {point.imag:.1f}" for point in step.points)
            lines.append(f"{coordinates} {_OPERATORS[step.kind]}")
        lines.append("h f")  # Close it, and fill it.
        reach = 100 + round(max(abs(point) for step in shape.steps for point in step.points))
        entries = f"/Type /XObject /Subtype /Form /Resources << >> /BBox [-{reach} -{reach} {reach} {reach}]"
        self[shape] = self._pdf.add_stream("\n".join(lines), entries)
        return self[shape]


def _stamp_page(pdf: PdfFile, page: int, formulas: list[PlacedFormula], forms: _Forms) -> None:
    """Between "q" and "Q", "rg" sets the colour, "cm" moves and scales, and "Do" paints a form."""
    ink = QColor(Light.INK)
    lines = []
    used = set()
    for block, to_page in formulas:
        lines.append(f"q {ink.redF():.4f} {ink.greenF():.4f} {ink.blueF():.4f} rg")
        lines.append(_placing(to_page.m11(), to_page.m22(), complex(to_page.dx(), to_page.dy())))
        for stamp in block.stamps():
            form = forms[stamp.shape]
            used.add(form)
            lines.append(f"q {_placing(stamp.x_scale, stamp.y_scale, stamp.at)} /Shape{form} Do Q")
        lines.append("Q\n")
    names = " ".join(f"/Shape{form} {reference(form)}" for form in sorted(used))
    pdf.edit(pdf.linked(page, "/Resources"), "/XObject <<", f"/XObject << {names}")
    # Ours go first, because Qt's instructions leave the page scaled.
    ours = reference(pdf.add_stream("\n".join(lines)))
    by_qt = reference(pdf.linked(page, "/Contents"))
    pdf.edit(page, f"/Contents {by_qt}", f"/Contents [{ours} {by_qt}]")


def _placing(x_scale: float, y_scale: float, at: complex) -> str:
    return f"{x_scale:.6f} 0 0 {y_scale:.6f} {at.real:.3f} {at.imag:.3f} cm"
