"""Measured values as people and spreadsheets write them."""

import re
from collections.abc import Iterable
from decimal import Decimal

from wdne_gui.model.expressions import Value
from wdne_gui.model.problems import refusal
from wdne_gui.text.translation import tr

_NOT_REPORTED = ("", "-", "–", "—", "n/a", "na", "#n/a", "b.d.")
_TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?!\1)[.,][0-9]+")
_PLAIN = re.compile(r"(?:[0-9]{1,40}[.,]?[0-9]{0,40}|[.,][0-9]{1,40})(?:e[-+]?0?[0-9]{1,2})?")


class Stored(str):
    """A number as a workbook stores it, which has only one reading."""


def _tidied(text: str) -> str:
    text = re.sub(r"(?<=[0-9])[ \u00a0\u202f'’](?=[0-9]{3}(?![0-9]))", "", text.strip().lower())
    text = text.removeprefix("+") or text
    text = text.replace("−", "-")
    return text.replace(grouped[1], "") if (grouped := _GROUPED.fullmatch(text)) else text


class NumberReader:
    """`1,603` and `1.603` can each be read in two ways, so the other cells of the table are taken as evidence."""

    def __init__(self, cells: Iterable[str] = (), mark: str = "") -> None:
        """A decimal `mark` that the user has chosen settles the matter."""
        self._thousands = {".": ",", ",": "."}.get(mark)
        cells = (cell for cell in cells if not isinstance(cell, Stored))
        plain = [text for text in map(_tidied, cells) if _PLAIN.fullmatch(text) and not _TWO_READINGS.fullmatch(text)]
        self._mark = mark or ("," if {sign for text in plain for sign in ".," if sign in text} == {","} else ".")

    def read(self, cell: str, power: int = 0) -> Value:
        """Times 10 to the `power`, which changes the unit. A value that was not reported is ""."""
        text = _tidied(cell)
        if text in _NOT_REPORTED:
            return ""
        stored = isinstance(cell, Stored)
        if self._thousands and not stored and re.fullmatch(rf"[1-9][0-9]{{0,2}}([{self._thousands}][0-9]{{3}})+", text):
            text = text.replace(self._thousands, "")
        if not _PLAIN.fullmatch(text):
            if text.startswith("-") and _PLAIN.fullmatch(text[1:]):
                raise refusal(tr("It is {value}, but it cannot be negative.", value=cell))
            raise refusal(tr("“{text}” is not a number.", text=cell[:40]))
        if _TWO_READINGS.fullmatch(text) and self._mark not in text and not stored:
            message = tr(
                "“{text}” may be a decimal or {whole}. Write {decimal} or {whole}.",
                text=cell,
                decimal=f"{text}0",
                whole=re.sub("[.,]", "", text),
            )
            raise refusal(message)
        number = float(Decimal(text.replace(",", ".")).scaleb(power))
        return int(number) if number.is_integer() and number < 1e15 else number
