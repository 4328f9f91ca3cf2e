"""What is added to Qt's PDF file, as an independent reader finds it."""

import io

import numpy as np
import pytest
from pypdf import PdfReader
from pypdf.generic import ContentStream
from PySide6.QtGui import QTransform

from wdne_gui.findings.forms import Heading, Sentence
from wdne_gui.text.formulas import tree
from wdne_gui.ui.app.application import prepared_application
from wdne_gui.ui.figures.formulas.entries import Shown
from wdne_gui.ui.figures.formulas.typesetting import typeset
from wdne_gui.ui.figures.pictures.picture import pdf_bytes
from wdne_gui.ui.report.as_pdf import print_pages, set_up_pages, write_pdf
from wdne_gui.ui.report.paper import Paper

FILLER = [Sentence("A line.")] * 70  # more than a page


@pytest.fixture(autouse=True)
def _application():
    prepared_application()


def read(pdf):
    return PdfReader(io.BytesIO(pdf), strict=True)


def test_bookmarks_and_links_lead_to_their_headings():
    titles = ["Żółć (λ) \\ endobj", "First section", "Second section", "Last"]
    blocks = [Heading(titles[0], 1), Heading(titles[1], 2), *FILLER, Heading(titles[2], 2), Heading(titles[3], 1)]
    pdf = read(write_pdf(Paper("startxref", [], blocks, has_contents=True)))
    chapter, sections, last = pdf.outline
    entries = [chapter, *sections, last]
    assert [entry.title for entry in entries] == titles
    assert [pdf.get_destination_page_number(entry) for entry in entries] == [0, 0, 1, 1]
    assert chapter.top > sections[0].top
    links = [link.get_object()["/Dest"] for link in pdf.pages[0].annotations]
    assert [(link[0], link[3]) for link in links] == [(entry.page, entry.top) for entry in entries]


def filled_points(stream, resources, pdf, placing):
    """Every point of the shapes that a stream fills, on the page. It follows forms into their own streams."""
    found = []
    path = []
    saved = []
    for operands, operator in ContentStream(stream, pdf).operations:
        if operator == b"q":
            saved.append(placing)
        elif operator == b"Q":
            placing = saved.pop()
        elif operator == b"cm":
            placing = QTransform(*map(float, operands)) * placing
        elif operator in (b"m", b"l", b"c"):
            path.append(placing.map(float(operands[-2]), float(operands[-1])))
        elif operator == b"f":
            found += path
            path = []
        elif operator in (b"S", b"n", b"B"):
            path = []
        elif operator == b"Do":
            found += filled_points(resources["/XObject"][operands[0]], resources, pdf, placing)
    return found


def test_a_stamped_formula_lies_where_qt_would_paint_it():
    half = tree.Quotient(tree.Number("1", 0), tree.Number("2", -3))
    formula = tree.Equation(tree.Symbol("λ", "11"), tree.Call("sqrt", half))
    paper = Paper("Title", [], [*FILLER, Shown(typeset(formula), lambda: formula)])

    def print_with_qt_alone(writer):
        set_up_pages(writer)
        print_pages(paper, writer)

    points = []
    for pdf in map(read, [write_pdf(paper), pdf_bytes(print_with_qt_alone)]):
        page = pdf.pages[1]
        points.append(np.array(filled_points(page["/Contents"], page["/Resources"], pdf, QTransform())))
    stamped, painted = points
    assert len(stamped) > 100
    distances = np.linalg.norm(stamped[:, None] - painted[None], axis=2)
    assert distances.min(axis=0).max() < 0.01  # of a point
    assert distances.min(axis=1).max() < 0.01
