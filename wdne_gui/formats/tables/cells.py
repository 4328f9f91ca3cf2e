"""A table from CSV, XLSX or the clipboard. Its rows are read as they are asked for, so a long one costs no memory."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import NamedTuple, Protocol

from wdne_gui.formats.tables.delimited import SEPARATORS, DelimitedText
from wdne_gui.formats.tables.encodings import encoding_of
from wdne_gui.formats.tables.header_rows import Header, header_at
from wdne_gui.formats.workbooks.reader import CELLS, Row, is_workbook, read_workbook
from wdne_gui.formats.workbooks.writer import MOST_COLUMNS, column_letters
from wdne_gui.model.limits import Limit
from wdne_gui.model.problems import InputError, blaming, refusal
from wdne_gui.text.translation import tr, translatable

_HEAD_ROWS = 50
_COLUMNS = Limit(MOST_COLUMNS, translatable("The table has more columns than the limit of {limit}."))
Score = Callable[[Sequence[str]], int]  # how much a row looks like the header
_DIGITS_AFTER_COMMA = re.compile(r"[0-9]+(?:[eE][-+]?[0-9]+)?")


class Source(Protocol):
    name: str  # of a sheet
    separator: str  # of text
    remarks: list[str]

    def rows(self) -> Iterator[Row]:
        """The rows that are filled, with their numbers."""

    def has_more_rows_than(self, count: int) -> bool:
        """Whether it has more than `count` rows, found quickly. If it cannot tell, it says no."""

    def comments(self) -> dict[str, str]:
        """The notes that are pinned to cells, by the cell's name."""

    def summed_rows(self) -> set[int]:
        """The rows with a formula that adds up other rows of its column.

        They are known once `rows` has been read to the end.
        """


@dataclass(frozen=True)
class Table:
    source: Source
    head: dict[int, list[str]]  # the first filled rows
    header_row: int  # 0 if there is none

    @cached_property
    def header(self) -> list[str]:
        """The title of each column, from all the rows of the header. It is as wide as the rows below it."""
        width = max((len(row) for number, row in self.head.items() if number >= self.header_row), default=0)
        titles = self._header.titles
        return titles + [""] * (width - len(titles))

    def body(self) -> Iterator[Row]:
        """The rows below the header, each at least as wide as it. A header that a long printout repeats is left out."""
        header_rows = self._header_rows
        named = max(map(len, header_rows), default=0)
        width = len(self.header)
        added = 0
        for number, row in self.source.rows():
            if number <= self.header_row or row in header_rows:
                continue
            if len(row) > named > 0 and self.source.separator == "," and _is_shifted(row, named):
                raise split_by_comma(number)
            if len(row) < width:
                added += width - len(row)
                CELLS.check(added)
                row += [""] * (width - len(row))
            yield number, row

    def first_rows(self) -> list[list[str]]:
        rows = (row for number, row in self.head.items() if number > self.header_row and row not in self._header_rows)
        return [row + [""] * (len(self.header) - len(row)) for row in rows]

    def texts_above(self) -> list[tuple[str, str]]:
        """The texts that may give a unit, each after its place in words.

        They are the titles above the header, the sheet's name, a note pinned to a header, and a header with no cells.
        """
        texts = [(tr("the sheet's name"), self.source.name)] if self.source.name else []
        for number, row in self.head.items():
            if number < self.header_row and number not in self._header.rows:
                first = next(place for place, cell in enumerate(row) if cell)
                texts.append((_cell_in_words(number, first), " ".join(dict.fromkeys(filter(None, row)))))
        rows = self.first_rows()
        comments = self.source.comments()
        for place, title in enumerate(self.header):
            for cell in (f"{column_letters(place)}{number}" for number in self._header.rows):
                if cell in comments:
                    texts.append((tr("the note on cell {cell}", cell=cell), f"{title}: {comments[cell]}"))
            if " " in title and not any(row[place] for row in rows):
                texts.append((_cell_in_words(self.header_row, place), title))
        return texts

    def check_length(self, limit: Limit) -> None:
        """Refuse a table that is far too long, before it is read."""
        above = sum(number <= self.header_row for number in self.head) + len(self._header.rows)
        if self.source.has_more_rows_than(limit.most + above):
            limit.check(limit.most + 1)

    def usual_marks(self, otherwise: str) -> str:
        """The decimal marks to expect in this table.

        Semicolons come from a spreadsheet that writes decimal commas, and so may put points between thousands.
        """
        return otherwise.replace(".", "") if self.source.separator == ";" else otherwise

    @cached_property
    def _header(self) -> Header:
        return header_at(self.head, self.header_row)

    @cached_property
    def _header_rows(self) -> list[list[str]]:
        return [self.head[number] for number in self._header.rows]


def _cell_in_words(row: int, place: int) -> str:
    return tr("cell {cell}", cell=f"{column_letters(place)}{row}")


def at_cell(row: int, column: int) -> AbstractContextManager[None]:
    letters = column_letters(column)
    return blaming(None, tr("Cell {cell}", cell=f"{letters}{row}") if row else tr("Column {column}", column=letters))


def split_by_comma(row: int) -> InputError:
    return refusal(tr("Row {row} has more cells than the header. Is a decimal comma splitting one?", row=row))


def may_be_one_number(left: str, right: str) -> bool:
    return left.isdigit() and bool(_DIGITS_AFTER_COMMA.fullmatch(right))


def _is_shifted(row: list[str], width: int) -> bool:
    """Whether a comma inside a number seems to have pushed a row's cells to the right.

    Between commas even an empty cell too many is suspect, if two cells could be the halves of a number.
    """
    if not any(cell[:1].isdigit() for cell in row):  # A note may have commas of its own.
        return False
    return any(row[width:]) or any(map(may_be_one_number, row, row[1:]))


def read_tables(data: bytes, score: Score) -> list[Table]:
    """The tables in a file: one for text, and one for each filled sheet of a workbook.

    The one with the best header comes first.
    """
    if is_workbook(data):
        heads: list[tuple[Source, dict[int, list[str]]]] = []
        cells = 0
        for sheet in read_workbook(data):
            first_rows = dict(islice(sheet.rows(), _HEAD_ROWS))
            heads.append((sheet, first_rows))
            cells += sum(map(len, first_rows.values()))
            CELLS.check(cells)
        return _ranked(heads, score)
    return _text_tables(data, encoding_of(data), score)


def pasted_tables(text: str, score: Score) -> list[Table]:
    return _text_tables(text.encode(errors="replace"), "utf-8-sig", score)


def _text_tables(data: bytes, encoding: str, score: Score) -> list[Table]:
    heads: list[tuple[Source, dict[int, list[str]]]] = []
    for text in (DelimitedText(data, encoding, separator) for separator in SEPARATORS):
        first_rows: dict[int, list[str]] = {}
        heads.append((text, first_rows))
        with suppress(InputError):  # With the right separator, the fault is met again when the body is read.
            first_rows.update(islice(text.rows(strict=False), _HEAD_ROWS))
    if not any(head for _, head in heads):
        source, _ = heads[0]
        next(source.rows(), None)  # If a fault kept every row from being read, this raises it.
    table = _ranked(heads, score)[0]
    _COLUMNS.check(max(map(len, table.head.values())))
    return [table]


def _ranked(heads: Sequence[tuple[Source, dict[int, list[str]]]], score: Score) -> list[Table]:
    """A table for each source, the one with the best header first.

    If no name is known, the header is the first of the fullest rows.
    """
    ranked = []
    for source, head in heads:
        if head:
            merits = _merits(head, score)
            header_row = max(merits, key=merits.__getitem__)
            ranked.append((merits[header_row], Table(source, head, header_row)))
    if not ranked:
        raise refusal(tr("The table is empty."))
    return [table for _, table in sorted(ranked, key=lambda pair: pair[0], reverse=True)]


class _Merit(NamedTuple):
    score: int
    width: int  # in filled cells; 0 where the score is high enough to decide alone


def _merits(head: dict[int, list[str]], score: Score) -> dict[int, _Merit]:
    """How likely each row is the header: by its score, and then by its width."""
    scores = {number: score(row) for number, row in head.items()}
    numbers = list(head)
    for place, number in enumerate(numbers):
        # "Units:, FIT" above the header scores too. But it is no nearer to the numbers than the header is.
        for later in numbers[place + 1 :]:
            if any(cell[:1].isdigit() for cell in head[later][1:]):
                break
            is_as_wide = sum(map(bool, head[later])) >= sum(map(bool, head[number]))
            if scores[later] > 3 and (later > number + 1 or is_as_wide) and head[later] != head[number]:
                scores[number] = min(scores[number], scores[later] - 1)
    merits = {}
    for number, row_score in scores.items():
        width = 0 if row_score > 2 else sum(map(bool, head[number]))
        merits[number] = _Merit(row_score, width)
    return merits


def sheet_remarks(tables: Sequence[Table]) -> list[str]:
    if len(tables) < 2:
        return []
    others = ", ".join(table.source.name for table in tables[1:])[:200]
    return [tr("Only the sheet “{name}” is read, and not: {others}.", name=tables[0].source.name, others=others)]
