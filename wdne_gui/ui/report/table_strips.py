"""A table on paper. A long one repeats its header on each page; a wide one is cut, and repeats its first column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QTextDocument

from wdne_gui.findings.forms import Table
from wdne_gui.model.progress import checkpoint
from wdne_gui.text.symbols import prose_html
from wdne_gui.ui.look.colours import Light
from wdne_gui.ui.report.paper import WIDTH, cell_html
from wdne_gui.ui.report.strips import Strip, TextStyle, laid_out, paint_line, paint_rule, text_strips

_PIXELS = 12
_PADDING = 6
_CAPTION = TextStyle(_PIXELS, gap=12)
_WRAPS_FROM = 150  # A cell of text that is wider may be broken into lines.
_KEPT_WHOLE = 14  # A table of no more rows stays on one page.
_WORD_BREAK = re.compile(r"(?<=–)(?=\D)| ")  # a space, or the dash in Barlow–Proschan


class _Need(NamedTuple):
    """The width of a column."""

    least: float  # that it can do with
    wanted: float  # to break no line


class _Cells:
    """Lays out the cells of one table. Most fit on a line and many repeat, so each text is laid out once for all."""

    def __init__(self) -> None:
        self._on_one_line = cache(partial(laid_out, pixels=_PIXELS))

    def width(self, html: str) -> float:
        """That of a column in which it would stay on one line."""
        return self._on_one_line(html).size().width() + 2 * _PADDING + 2

    def fitted(self, html: str, column_width: float) -> QTextDocument:
        unbroken = self._on_one_line(html)
        room = column_width - 2 * _PADDING
        return unbroken if unbroken.size().width() < room else laid_out(html, _PIXELS, room)

    def row(self, texts: Sequence[str], widths: Sequence[float]) -> list[QTextDocument]:
        return [self.fitted(html, width) for html, width in zip(texts, widths, strict=True)]


def table_strips(table: Table) -> Iterator[Strip]:
    cells = _Cells()
    needs = [_need_of(table, column, cells) for column in range(len(table.headers))]
    yield from text_strips(prose_html(table.caption), _CAPTION, keeps_next=True)
    for part, columns in enumerate(_parts(needs)):
        widths = _widths([needs[column] for column in columns])
        titles = [_header_html(table.headers[column]) for column in columns]
        header = _row_strip(cells.row(titles, widths), widths, Light.PANEL, Light.INK)
        yield replace(header, gap=10 if part else 3, keeps_next=True)
        yield from _body_strips(table, columns, widths, header, cells)


def _body_strips(
    table: Table, columns: Sequence[int], widths: Sequence[float], header: Strip, cells: _Cells
) -> Iterator[Strip]:
    count = len(table.rows)
    for number, row in enumerate(table.rows, 1):
        checkpoint()
        documents = cells.row([cell_html(row[column]) for column in columns], widths)
        fill = Light.GRID if row[0].marked else ""
        if number == count:
            strip = _row_strip(documents, widths, fill, Light.INK)
            yield replace(strip, height=strip.height + 4, header=header)
        else:
            # No page ends after just the first rows, or starts with just the last.
            keeps_next = count <= _KEPT_WHOLE or number in (1, 2, count - 1)
            yield replace(_row_strip(documents, widths, fill, Light.RULE), keeps_next=keeps_next, header=header)


def _header_html(title: str) -> str:
    return f"<b>{prose_html(title)}</b>"


def _need_of(table: Table, column: int, cells: _Cells) -> _Need:
    """Text may be broken into lines, but a number never is."""
    title = table.headers[column]
    longest_word = max(cells.width(_header_html(word)) for word in _WORD_BREAK.split(title))
    least = min(_WRAPS_FROM, longest_word)
    wanted = cells.width(_header_html(title))
    for row in table.rows:
        width = cells.width(cell_html(row[column]))
        is_text = row[column].number is None
        least = max(least, min(width, _WRAPS_FROM) if is_text else width)
        wanted = max(wanted, width)
    return _Need(min(least, WIDTH / 2), max(least, wanted))


def _parts(needs: Sequence[_Need]) -> list[list[int]]:
    """The columns in groups that fit across the page. Each group starts with the first column."""
    parts = [[0]]
    for column in range(1, len(needs)):
        taken = sum(needs[earlier].least for earlier in parts[-1])
        if taken + needs[column].least > WIDTH:
            parts.append([0])
        parts[-1].append(column)
    return parts


def _widths(needs: Sequence[_Need]) -> list[float]:
    """Share the page's width out: first towards what each column wants, and then equally."""
    spare = WIDTH - sum(need.least for need in needs)
    missing = sum(need.wanted - need.least for need in needs)
    granted = min(1, spare / (missing or 1))
    widths = [need.least + (need.wanted - need.least) * granted for need in needs]
    left_over = WIDTH - sum(widths)
    # Two columns stay near each other.
    extra = left_over / len(widths) if len(widths) > 2 else min(60, left_over / 2)
    return [width + extra for width in widths]


def _first_ascent(document: QTextDocument) -> float:
    lines = document.firstBlock().layout()
    return lines.lineAt(0).ascent() if lines.lineCount() else 0


def _row_strip(documents: Sequence[QTextDocument], widths: Sequence[float], fill: str, rule_colour: str) -> Strip:
    # An exponent makes its line taller, so the other cells are lowered to keep the baselines level.
    ascents = [_first_ascent(document) for document in documents]
    drops = [max(ascents) - ascent for ascent in ascents]
    height = max(drop + document.size().height() for drop, document in zip(drops, documents, strict=True)) + 5

    def paint(painter: QPainter) -> None:
        if fill:
            painter.fillRect(QRectF(0, 0.4, sum(widths), height - 0.4), QColor(fill))
        for column, document in enumerate(documents):
            lines = document.firstBlock().layout()
            for number in range(lines.lineCount()):
                at = QPointF(sum(widths[:column]) + _PADDING, 2.5 + drops[column] + lines.lineAt(number).y())
                paint_line(painter, document, number, Light.INK, at)
        paint_rule(painter, height, sum(widths), rule_colour, 0.6)

    return Strip(height, paint)
