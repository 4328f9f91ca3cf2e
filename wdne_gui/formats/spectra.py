"""Spectra from a CSV or XLSX file or from pasted cells: a row for each spectrum, and a column for each frequency."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from wdne_gui.formats.cells import at_cell, decoded, is_workbook, read_table
from wdne_gui.formats.disk import read_bytes
from wdne_gui.formats.measured_numbers import NumberReader
from wdne_gui.model.edits.spectra import check_size, identity
from wdne_gui.model.expressions import Value
from wdne_gui.model.problems import InputError, blaming, refusal
from wdne_gui.model.studies.interference import UNITS
from wdne_gui.text.translation import tr

_MOST_BYTES = 5_000_000
_HEADERS = {
    "supply": ("supply", "power supply", "source", "zasilacz", "źródło"),
    "field": ("field", "pole"),
    "unit": ("unit", "jednostka"),
    "voltage": ("voltage", "u", "napięcie", "napiecie"),
    "current": ("current", "i", "prąd", "prad", "natężenie"),
}
_KEYS = {header: key for key, headers in _HEADERS.items() for header in headers}
# Each unit as a power of ten of the unit that the study keeps.
_POWERS = {
    "E": {"V/m": 0, "mV/m": -3, "kV/m": 3, "µV/m": -6, "μV/m": -6, "uV/m": -6},
    "B": {"nT": 0, "pT": -3, "µT": 3, "μT": 3, "uT": 3, "mT": 6, "T": 9},
    "voltage": {"V": 0, "mV": -3, "kV": 3},
    "current": {"A": 0, "mA": -3, "kA": 3},
}
_NAME_AND_UNIT = re.compile(r"(.+?)(?:[ _]*[\[(](\w+)[\])]|[ _]+([mk]?[va]))?", re.IGNORECASE | re.DOTALL)
_FREQUENCY = re.compile(r"([0-9][0-9.,\s]*(?:e[-+]?[0-9]+)?)[ _]*[\[(]?(k?hz)?[\])]?", re.IGNORECASE)
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_BAND_TOTAL = re.compile(r"[0-9]\s*[-–]\s*[0-9]")


class Imported(NamedTuple):
    settings: dict[str, Any]  # `frequencies` and `spectra`
    remarks: list[str]


def read_spectra(path: Path) -> Imported:
    with blaming(None, path.name):
        data = read_bytes(path)
        if len(data) > _MOST_BYTES:
            raise refusal(tr("A table of spectra may have at most {size} MB.", size=_MOST_BYTES // 10**6))
        if not is_workbook(data):
            return parse_spectra(decoded(data))
        table = read_table(data, _is_header)
        if not _is_header(table.header):
            raise _no_header()
        return _imported(table.header, table.header_row, table.body(), "")


def has_header(text: str) -> bool:
    return _split(text) is not None


def parse_spectra(text: str) -> Imported:
    if (found := _split(text)) is None:
        raise _no_header()
    rows, start, separator = found
    body = {n: row for n, row in enumerate(rows[start + 1 :], start + 2) if any(row) and row != rows[start]}
    return _imported(rows[start], start + 1, body, separator)


def _no_header() -> InputError:
    return refusal(tr("No header was found. It needs “supply”, “field” and a column for each frequency, such as 50."))


def _is_header(row: list[str]) -> bool:
    keys = {_named(cell)[0] for cell in row}
    return "supply" in keys and bool(keys & {"field", "unit"}) and any(_FREQUENCY.fullmatch(c[:40]) for c in row)


def _imported(header: list[str], header_row: int, body: dict[int, list[str]], separator: str) -> Imported:
    if not body:
        raise refusal(tr("There is no spectrum below the header."))
    for line, row in body.items():
        # Between commas even an empty cell too many is suspect: a decimal comma may have shifted the row.
        if any(row[len(header) :]) or (separator == "," and len(row) > len(header)):
            raise refusal(tr("Row {row} has more cells than the header. Is a decimal comma splitting one?", row=line))
    check_size(len(body), 0)
    table = _Table(header, header_row, {n: row + [""] * (len(header) - len(row)) for n, row in body.items()})
    return Imported({"frequencies": list(table.frequencies), "spectra": table.spectra()}, table.remarks)


def _split(text: str) -> tuple[list[list[str]], int, str] | None:
    """The rows, the header's place among them, and the separator. Titles may stand above the header."""
    for separator in "\t;,":
        lines = io.StringIO(text.lstrip("\ufeff").translate(_FULL_WIDTH), newline="")
        try:
            rows = [[c.strip() for c in row] for row in csv.reader(lines, delimiter=separator, skipinitialspace=True)]
        except csv.Error:
            continue
        for place, row in enumerate(rows[:50]):
            if _is_header(row):
                return rows, place, separator
    return None


def _named(header: str) -> tuple[str | None, str]:
    match = _NAME_AND_UNIT.fullmatch(" ".join(header[:60].split()))
    return (_KEYS.get(match[1].lower().replace("_", " ")), match[2] or match[3] or "") if match else (None, "")


def _power(quantity: str, unit: str) -> int:
    powers = {name.lower(): power for name, power in _POWERS[quantity].items()}
    if unit and (unit.lower() not in powers or unit.startswith("MV")):
        known = ", ".join(name for name in _POWERS[quantity] if name[0] not in "μu")
        raise refusal(tr("The unit “{unit}” does not fit here. Use one of: {known}.", unit=unit[:40], known=known))
    return powers.get(unit.lower(), 0)


class _Table:
    def __init__(self, header: Sequence[str], line: int, body: Mapping[int, Sequence[str]]) -> None:
        self._body, self.remarks = body, list[str]()
        self._columns: dict[str, int] = {}
        self._powers: dict[str, int] = {}
        self.frequencies: dict[Value, int] = {}
        numeric = [
            n for n, c in enumerate(header) if _named(c)[0] in ("voltage", "current") or _FREQUENCY.fullmatch(c[:40])
        ]
        check_size(0, len(numeric) - 2)
        self._numbers = NumberReader(row[n] for row in body.values() for n in numeric)
        for column, title in enumerate(header):
            with at_cell(line, column):
                self._add_column(column, title)

    def _add_column(self, column: int, title: str) -> None:
        key, unit = _named(title)
        match = _FREQUENCY.fullmatch(title[:40])
        frequency = self._numbers.read(match[1], 3 * ((match[2] or "").lower() == "khz")) if match else ""
        if key in self._columns or frequency in self.frequencies:
            raise refusal(tr("The column “{name}” is given twice.", name=title))
        if key:
            self._columns[key], self._powers[key] = column, _power(key, unit) if key in _POWERS else 0
        elif match:
            self.frequencies[frequency] = column
        elif any(row[column] for row in self._body.values()) and not _BAND_TOTAL.search(title):
            # Numbers before the first known column only count the rows. Others may be a harmonic or a load.
            if self._columns and any(re.fullmatch(r"[0-9][0-9.,eE+-]*", row[column]) for row in self._body.values()):
                message = tr(
                    "“{text}” is not a frequency such as 50 Hz, nor “voltage” or “current”. Rename or remove it.",
                    text=title[:40],
                )
                raise refusal(message)
            self.remarks.append(tr("The column “{name}” was left out.", name=title[:40]))

    def spectra(self) -> list[dict[str, Any]]:
        spectra, lines = [], dict[tuple[Value, ...], int]()
        for line, row in self._body.items():
            spectra.append(self._spectrum(line, row))
            if (first := lines.setdefault(identity(spectra[-1]), line)) != line:
                raise refusal(tr("Rows {a} and {b} have the same supply, field and load.", a=first, b=line))
        return spectra

    def _spectrum(self, line: int, row: Sequence[str]) -> dict[str, Any]:
        def number(column: int, power: int) -> Value:
            with at_cell(line, column):
                return self._numbers.read(row[column], power)

        columns = self._columns
        supply, field, unit = (row[columns[key]] if key in columns else "" for key in ("supply", "field", "unit"))
        field = field.upper() or next((name for name in UNITS if unit in _POWERS[name]), "")
        with at_cell(line, columns["supply"]):
            if not supply:
                raise refusal(tr("The supply has no name."))
        with at_cell(line, columns["field" if "field" in columns else "unit"]):
            if field not in UNITS:
                raise refusal(tr("The field must be E or B."))
        with at_cell(line, columns.get("unit", 0)):
            power = _power(field, unit)
        if not unit and (remark := tr("Without a unit, E is read in V/m and B in nT.")) not in self.remarks:
            self.remarks.append(remark)
        load: dict[str, Value] = {
            key: number(columns[key], self._powers[key]) for key in ("voltage", "current") if key in columns
        }
        values = [number(column, power) for column in self.frequencies.values()]
        return {"supply": supply, "field": field, **load, "values": values}
