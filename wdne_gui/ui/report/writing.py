"""A report as the bytes of a file."""

from collections.abc import Callable
from typing import NamedTuple

from wdne_gui.findings.report.content import Report
from wdne_gui.model.progress import share_of_work
from wdne_gui.text.translation import translatable
from wdne_gui.ui.report.as_html import write_html
from wdne_gui.ui.report.as_pdf import write_pdf
from wdne_gui.ui.report.paper import Draw, Paper, on_paper
from wdne_gui.ui.views.drawings import drawing_picture


class Format(NamedTuple):
    title: str
    write_paper: Callable[[Paper], bytes] | None  # None for a workbook, which takes the findings as they are

    @property
    def is_workbook(self) -> bool:
        return self.write_paper is None


FORMATS = {
    ".pdf": Format(translatable("PDF document"), write_pdf),
    ".html": Format(translatable("Web page"), write_html),
    ".xlsx": Format(translatable("Workbook"), None),
}


def written(report: Report, suffix: str, draw: Draw = drawing_picture) -> bytes:
    """The content of the file. Off the GUI thread, `draw` must hand each drawing over to that thread."""
    write_paper = FORMATS[suffix].write_paper
    if write_paper is None:
        from wdne_gui.ui.report.as_xlsx import write_xlsx  # Slow to import.

        return write_xlsx(report)
    with share_of_work(0.0, 0.5):
        paper = on_paper(report, draw)
    with share_of_work(0.5, 1.0):
        return write_paper(paper)
