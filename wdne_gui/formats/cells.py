"""Cells from CSV, XLSX or the clipboard, in any usual encoding and with any usual separator."""

import csv
import io
import json
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass

from wdne_gui.formats.workbook import column_letters
from wdne_gui.formats.workbook_reader import Rows, check_cells, read_workbook
from wdne_gui.model import limits
from wdne_gui.model.problems import blaming, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.text.translation import tr

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")
_HEAD_ROWS = 50
Score = Callable[[list[str]], int]  # how much a row looks like the header


@dataclass(frozen=True)
class Table:
    rows: Rows
    header_row: int
    separator: str = ""  # none in a workbook
    remark: str = ""

    @property
    def header(self) -> list[str]:
        return self.rows[self.header_row]

    def body(self) -> Rows:
        header = self.header
        return {number: row for number, row in self.rows.items() if number > self.header_row and row != header}


def at_cell(row: int, column: int) -> AbstractContextManager[None]:
    return blaming(None, tr("Cell {cell}", cell=f"{column_letters(column)}{row}"))


def is_workbook(data: bytes) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(tr("This workbook is of the old kind, or has a password. Save it as XLSX or CSV."))
    return data.startswith(b"PK\x03\x04")


def decoded(data: bytes) -> str:
    """UTF-8, UTF-16, or else Windows-1250."""
    encoding = json.detect_encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    # If most bytes past ASCII are valid UTF-8, the file is damaged, and Windows-1250 would garble it.
    valid, plain = len(data.decode(errors="ignore").encode()), len(data.translate(None, bytes(range(128, 256))))
    if encoding == "utf-8" and valid - plain < len(data) - valid:
        return data.decode("cp1250", "replace")
    raise refusal(tr("Line {line} is not UTF-8 text. Save the file as UTF-8.", line=line))


def read_table(data: bytes, score: Score) -> Table:
    if not is_workbook(data):
        return parse_table(decoded(data), score)
    sheets = {name: rows for name, rows in read_workbook(data).items() if rows}
    if not sheets:
        raise refusal(tr("The table is empty."))
    name = max(sheets, key=lambda name: _header(sheets[name], score)[0])
    remark = tr("Only the sheet “{name}” is read.", name=name) if len(sheets) > 1 else ""
    return Table(sheets[name], _header(sheets[name], score)[1], "", remark)


def parse_table(text: str, score: Score) -> Table:
    limits.TRANSITIONS.check(max(text.count("\n"), text.count("\r")) - _HEAD_ROWS)
    text = text.lstrip("\ufeff")
    heads = {separator: rows for separator in "\t;," if (rows := _split(text[:100_000], separator, whole=False))}
    if not heads:
        raise refusal(tr("The table is empty."))
    separator = max(heads, key=lambda separator: _header(heads[separator], score)[0])
    check_cells(text.count(separator))
    if not (rows := _split(text, separator, whole=True)):
        raise refusal(tr("The table is empty."))
    return Table(rows, _header(rows, score)[1], separator)


def _header(rows: Rows, score: Score) -> tuple[tuple[int, int], int]:
    """The best row's merit and number. If no name is known, it is the first of the fullest rows."""
    head = zip(range(_HEAD_ROWS), rows.items(), strict=False)
    merits = {number: (score(row), sum(map(bool, row))) for _, (number, row) in head}
    best = max(merits, key=merits.__getitem__)
    return merits[best], best


def _split(text: str, separator: str, whole: bool) -> Rows:
    rows: Rows = {}
    number = 0
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=whole)
    try:
        for number, row in enumerate(reader, 1):
            checkpoint()
            if any(cells := [unquoted(cell.strip()) for cell in row]):
                rows[number] = cells
    except csv.Error:
        if whole:
            raise refusal(tr("Row {row} has a stray quotation mark, or too long a cell.", row=number + 1)) from None
    return rows


def unquoted(text: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running text as a formula."""
    return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text
