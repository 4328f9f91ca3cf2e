"""A cell of a table, and its way to and from a spreadsheet."""

import csv
import io
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape

from PySide6.QtCore import (
    QLocale,
)
from PySide6.QtWidgets import (
    QApplication,
)


@dataclass(frozen=True)
class Cell:
    text: str = ""
    html: str = ""  # shown instead of the text, where it fits
    number: float | None = None  # copied and saved instead of the text
    commit: Callable[[str], object] | None = None  # makes the cell editable
    choices: Sequence[str] = ()
    placeholder: str = ""
    tip: str = ""
    colour: str = ""  # the usual ink if empty
    marked: bool = False

    @property
    def typeset(self) -> str:
        return self.html or ("" if self.number is None else escape(self.text))

    @property
    def value(self) -> str | float | None:
        """As a file holds it. An undefined figure is left empty."""
        return self.text or None if self.number is None else None if math.isnan(self.number) else self.number


def number_in(value: object) -> float | None:
    """For the cell of a value as it was entered, which may be an expression."""
    return value if isinstance(value, int | float) else None


def spreadsheet_text(cell: Cell) -> str:
    """Numbers in full, with the system's decimal mark. Text that a spreadsheet would run as a formula is quoted."""
    if cell.number is not None and math.isfinite(cell.number):
        return repr(float(cell.number)).removesuffix(".0").replace(".", QLocale.system().decimalPoint())
    return f"'{cell.text}" if cell.text.lstrip().startswith(("=", "+", "-", "@")) else cell.text


def clipboard_rows() -> list[list[str]]:
    """The cells on the clipboard, without empty rows and without the quote that `spreadsheet_text` adds."""

    def unquoted(text: str) -> str:
        return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text

    text = QApplication.clipboard().text()
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), "excel-tab"))
    except csv.Error:
        rows = [line.split("\t") for line in text.splitlines()]
    return [[unquoted(cell.strip()) for cell in row] for row in rows if any(cell.strip() for cell in row)]
