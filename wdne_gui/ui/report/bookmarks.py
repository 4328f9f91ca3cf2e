"""Adds bookmarks and links to a PDF file, which Qt cannot write."""

from dataclasses import dataclass, field
from typing import NamedTuple

from wdne_gui.findings.forms import Heading
from wdne_gui.ui.figures.pictures.picture import NOT_IN_XML
from wdne_gui.ui.report.pdf_file import PdfFile, reference, text_string


class Spot(NamedTuple):
    """A box on a page, in points from the page's bottom left corner, as a PDF measures."""

    page: int  # from 0
    left: float
    bottom: float
    right: float
    top: float


class Bookmark(NamedTuple):
    heading: Heading
    spot: Spot


@dataclass
class Navigation:
    """Both are keyed by the heading's place in the report."""

    bookmarks: dict[int, Bookmark] = field(default_factory=dict)
    links: dict[int, Spot] = field(default_factory=dict)  # where a click leads to that heading


@dataclass
class _Entry:
    """A line of the outline that a viewer shows beside the pages, or the root of them all."""

    number: int  # of its object
    keys: str  # those that do not depend on the other entries
    children: list["_Entry"] = field(default_factory=list)

    def count_descendants(self) -> int:
        return sum(1 + child.count_descendants() for child in self.children)


def add_navigation(pdf: PdfFile, navigation: Navigation) -> None:
    _add_links(pdf, navigation)
    if navigation.bookmarks:
        root = _outline(pdf, navigation)
        _write_entry(pdf, root, {})
        pdf.edit(pdf.catalog, "<<", f"<< /Outlines {reference(root.number)} /PageMode /UseOutlines")


def _view_of(pdf: PdfFile, spot: Spot) -> str:
    """The keys that lead a viewer to a spot, and keep its zoom."""
    return f"/Dest [{reference(pdf.pages[spot.page])} /XYZ 0 {spot.top:.2f} null]"


def _add_links(pdf: PdfFile, navigation: Navigation) -> None:
    links_by_page: dict[int, list[str]] = {}
    for place, spot in navigation.links.items():
        box = f"[{spot.left:.2f} {spot.bottom:.2f} {spot.right:.2f} {spot.top:.2f}]"
        view = _view_of(pdf, navigation.bookmarks[place].spot)
        link = pdf.add(f"<< /Type /Annot /Subtype /Link /Rect {box} /Border [0 0 0] {view} >>")
        links_by_page.setdefault(spot.page, []).append(reference(link))
    for page, links in links_by_page.items():
        pdf.edit(pdf.linked(pdf.pages[page], "/Annots"), "[", f"[ {' '.join(links)} ")


def _outline(pdf: PdfFile, navigation: Navigation) -> _Entry:
    root = _Entry(pdf.reserve(), "/Type /Outlines")
    chapter = root
    for heading, spot in navigation.bookmarks.values():
        title = text_string(NOT_IN_XML.sub(" ", heading.text))
        entry = _Entry(pdf.reserve(), f"/Title {title} {_view_of(pdf, spot)}")
        if heading.level == 1:
            root.children.append(entry)
            chapter = entry
        else:
            chapter.children.append(entry)
    return root


def _write_entry(pdf: PdfFile, entry: _Entry, relatives: dict[str, _Entry]) -> None:
    """Write it and its descendants. Each names its parent, its neighbours, and its first and last child."""
    children = entry.children
    keys = [entry.keys]
    if children:
        relatives = relatives | {"/First": children[0], "/Last": children[-1]}
        keys.append(f"/Count {entry.count_descendants()}")
    keys += [f"{key} {reference(relative.number)}" for key, relative in relatives.items()]
    pdf.write(entry.number, f"<< {' '.join(keys)} >>")
    for place, child in enumerate(children):
        of_child = {"/Parent": entry}
        if place > 0:
            of_child["/Prev"] = children[place - 1]
        if place + 1 < len(children):
            of_child["/Next"] = children[place + 1]
        _write_entry(pdf, child, of_child)
