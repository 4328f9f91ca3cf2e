import math
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent, QImage
from PySide6.QtPrintSupport import QPrintPreviewWidget
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialogButtonBox

from tests.support import diagram_project, graph_project
from wdne_gui.cli.main import main
from wdne_gui.formats.files import save_project
from wdne_gui.ui.pictures.menus import picture_of
from wdne_gui.ui.report.as_pdf import _pages
from wdne_gui.ui.report.content import Table
from wdne_gui.ui.report.table_strips import table_strips
from wdne_gui.ui.widgets.sheet import Cell

OK = QDialogButtonBox.StandardButton.Ok
NAMES = ["=1+1", "<b>x</b>", "Łącze"]
PARTS = {name: {"law": "exponential", "rate": "lam"} for name in NAMES}
SERIES = diagram_project({"series": NAMES}, PARTS, parameters={"lam": 1e-5}, scenarios={"hot": {"lam": 2e-5}})


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, text):
        self.texts.append(text)


@pytest.fixture
def report(qapp, tmp_path):
    def write(project, name, *flags):
        save_project(project, tmp_path / "given.wdne")
        return main(["report", str(tmp_path / "given.wdne"), str(tmp_path / name), *flags]), tmp_path / name

    return write


def test_a_web_page_needs_no_other_file_and_keeps_names_as_typed(report):
    status, path = report(SERIES, "out.html")
    page, source = Page(path), path.read_text("utf-8")
    assert status == 0
    assert set(NAMES) <= set(page.texts)
    assert "<b>x</b>" not in source
    assert "svg" in page.tags
    assert not {"img", "image", "script", "link"} & set(page.tags)
    assert f"{math.exp(-3e-5 * 8760):.6f}"[:5] in source


def test_a_pdf_is_all_vectors(report):
    status, path = report(graph_project({"a": "full", "b": "failed"}, [("a", "b", 1e-4)]), "out.pdf")
    assert status == 0
    assert path.read_bytes().startswith(b"%PDF")
    assert b"/Subtype /Image" not in path.read_bytes()


@pytest.mark.parametrize(
    ("project", "words", "reason"),
    [
        (SERIES, ["out.doc"], ".pdf, .html or .xlsx"),
        (SERIES, ["out.pdf", "--sections", "plots"], "no section “plots”"),
        (graph_project({"a": "full", "b": "failed"}, [("a", "b", "missing")]), ["out.pdf"], "missing"),
    ],
)
def test_bad_input_is_refused(report, capsys, project, words, reason):
    status, path = report(project, *words)
    assert (status, path.exists()) == (2, False)
    assert reason in capsys.readouterr().err


def test_a_long_table_has_its_header_on_every_page(qapp):
    _, header, *rows = strips = list(table_strips(Table("Long", ["n"], [[Cell(str(n))] for n in range(150)])))
    pages = _pages(strips, 1000)
    assert len(pages) > 2
    assert all(page[0][1].paint is header.paint for page in pages[1:])
    assert [strip for page in pages for _, strip in page if strip.header] == rows
    assert all(top + strip.height <= 1000 for page in pages for top, strip in page)


def test_students_sign_and_save_the_lab_report(user, tmp_path):
    def sign(dialog):
        QTest.keyClicks(dialog.fields["students"], "<i>First student</i>")
        QTest.keyClick(dialog.boxes["method"], Qt.Key.Key_Space)
        user.click(dialog.buttons.button(OK))

    user.menu("File", "New lab exercise")
    user.wait()
    user.answering(lambda: user.menu("File", "Report…"), sign, tmp_path / "lab.html")
    texts = [text.strip() for text in Page(tmp_path / "lab.html").texts]
    assert user.project.studies["Lab exercise"].settings["students"] == "<i>First student</i>"
    assert "<i>First student</i>" in texts
    assert f"{0.98 * 0.95**3:.5f}" in texts
    assert "Method" not in texts


def test_printing_shows_the_pages_first(user, opened):
    opened(SERIES)
    counts = []

    def look(dialog):
        counts.append(dialog.findChild(QPrintPreviewWidget).pageCount())
        dialog.reject()

    user.answering(lambda: user.menu("File", "Print…"), OK, look)
    assert counts[0] > 1


def test_a_drawing_is_saved_whole_and_without_the_selection(user, opened, tmp_path):
    opened(SERIES)
    plain = picture_of(user.canvas)
    user.select((0,))
    entries = "Export a picture", "Block diagram", "Save as a picture (SVG, PDF, PNG)…"
    user.answering(lambda: user.menu("File", *entries), tmp_path / "drawing.svg")
    root = ElementTree.parse(tmp_path / "drawing.svg").getroot()
    assert set(NAMES) <= {element.text for element in root.iter()}
    assert (tmp_path / "drawing.svg").read_bytes() == plain.svg()
    assert user.shape((0,)).chosen


def test_a_plot_is_copied_from_its_context_menu_at_the_width_of_a_column(supply):
    plot = supply.space.results.view("curves").plots
    at = plot.rect().center()
    QApplication.sendEvent(plot.viewport(), QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, plot.mapToGlobal(at)))
    supply.press("Down", "Return")
    svg = bytes(QApplication.clipboard().mimeData().data("image/svg+xml").data()).decode()
    assert ElementTree.fromstring(svg).get("width") == "84.00mm"
    assert len(set(re.findall('stroke-dasharray="([^"]+)"', svg))) == 2  # The first of three curves is solid.
    assert QApplication.clipboard().image().width() == round(84 / 25.4 * 600)
    assert QImage.fromData(picture_of(plot).png()).width() == round(84 / 25.4 * 600)
    assert picture_of(plot).pdf().startswith(b"%PDF")
    QApplication.clipboard().clear()
