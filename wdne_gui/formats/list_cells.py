"""The used columns of a component list or a transition list, and the names and numbers in them."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain
from typing import NoReturn

from wdne_gui.formats.cells import Table, at_cell, may_be_one_number, split_by_comma
from wdne_gui.model.expressions import Value, as_text
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.tables.headers import NUMERIC_ROLES, RATE_ROLES, ROLES, Column
from wdne_gui.model.tables.numbers import NumberReader, is_number
from wdne_gui.model.tables.units import Conversion, conversion, known_conversion
from wdne_gui.text.translation import tr

_WITH_UNIT = re.compile(r"(.*?[0-9])(?:\s+(1/.+)|\s*((?![eE][-+−]?[0-9])(?:/\s*)?[^\W\d].*))")
_UNSEEN = re.compile("[\x00-\x08\x0e-\x1b\x7f\u00ad\u200b\ufeff]")
_MOST_WRITTEN_OUT = 100_000


@lru_cache(maxsize=1024)
def tidy_name(text: str) -> str:
    """Names that look the same are the same."""
    return " ".join(unicodedata.normalize("NFC", _UNSEEN.sub("", text)).split())


class ListCells:
    def __init__(self, table: Table, columns: Sequence[Column], mark: str, usual: str) -> None:
        self._table, self.places, self._units = table, dict[str, int](), dict[str, str]()
        for place, (role, unit) in enumerate(columns):
            with at_cell(table.header_row, place):
                if role and self.places.setdefault(role, place) != place:
                    raise refusal(tr("Two columns mean “{role}”. Keep one.", role=tr(ROLES[role])))
                if role in NUMERIC_ROLES:
                    conversion(role, unit)
                    self._units[role] = unit
        self.rate_role = self._checked_roles()
        self.rows: list[int] = []
        self.texts: dict[str, list[str]] = {role: [] for role in self.places if role not in ("name", "from", "to")}
        wider = NumberReader(chain.from_iterable(self.texts[role] for role in self._units))
        self.readers = {role: NumberReader(self.texts[role], mark, usual, wider) for role in self._units}
        if "count" in self.readers:  # As a count, 1.000 is no likelier to be one than a thousand.
            self.readers["count"] = NumberReader(self.texts["count"], mark, "", wider)

    def _checked_roles(self) -> str:
        rates, roles = [role for role in RATE_ROLES if role in self.places], self.places.keys()
        if len(rates) > 1:
            raise refusal(tr("More than one column gives the rate, as rate, MTBF or FIT. Keep one."))
        if roles >= {"mttr", "repair"}:
            raise refusal(tr("Both MTTR and the repair rate are given. Keep one."))
        others = roles - {*rates, "unit"}
        if not rates or (others - {"count", "mttr", "repair"} != {"name"} and others - {"class"} != {"from", "to"}):
            raise refusal(
                tr("A component list needs the columns name and rate, MTBF or FIT; a transition list from, to, rate.")
            )
        return rates[0]

    def gather(self) -> Iterator[list[str]]:
        """Each row, for its names. Its numbers are kept until all are known, since one may settle another."""
        kept = [(texts, self.places[role]) for role, texts in self.texts.items()]
        unused = {*range(len(self._table.header))} - {*self.places.values()}
        before_unused = [place for role in self._units if (place := self.places[role]) + 1 in unused]
        for number, row in self._table.body():
            for place in before_unused if self._table.source.separator == "," else ():
                if self._was_split(row[place], row[place + 1], self._table.header[place + 1]):
                    raise split_by_comma(number)
            self.rows.append(number)
            for texts, place in kept:
                texts.append(row[place])
            yield row
        if not self.rows:
            raise refusal(tr("There is no row below the header."))

    @staticmethod
    def _was_split(left: str, right: str, header: str) -> bool:
        """As 1,2E-05 and 0,004 are, when the half after the comma falls into an empty column of notes."""
        telling = not header or left == "0" or (len(left) == 1 and "e" in right.lower())
        return telling and may_be_one_number(left, right)

    def refuse(self, line: int, role: str, message: str) -> NoReturn:
        with at_cell(self.rows[line], self.places[role]):
            raise refusal(message)

    def number(self, line: int, role: str) -> Value:
        """A count, or a rate per hour. Unless the list is very long, a division stays written out as it was given."""
        try:
            value, step = self._read(line, role)
            if role == "count" and (step or not isinstance(value, int) or value < 1):
                raise refusal(tr("A count must be a whole number from 1."))
            if (is_time := role in ("mtbf", "mttr")) and not value:
                raise refusal(tr("A mean time must be above 0."))
        except InputError as error:
            self.refuse(line, role, str(error))
        if not (step or is_time):
            return value
        if len(self.rows) > _MOST_WRITTEN_OUT:
            for sign, operand in re.findall("([*/])([^*/]+)", step):
                value = value * float(operand) if sign == "*" else value / float(operand)
            return 1 / value if is_time and value else value
        text = as_text(value) + step
        return text if not is_time else f"1/({text})" if step else f"1/{text}"

    def _read(self, line: int, role: str) -> tuple[int | float, str]:
        cell, reader, divided = self.texts[role][line], self.readers[role], ""
        units = [self._units[role], self.texts["unit"][line] if role == self.rate_role and "unit" in self.texts else ""]
        if not cell[-1:].isdigit() or "/" in cell:
            above, slash, below = cell.partition("/")
            if slash and is_number(above) and is_number(below) and (divisor := reader.read(below)):
                cell, divided = above, f"/{as_text(divisor)}"
            elif (match := _WITH_UNIT.fullmatch(cell[:200])) and known_conversion(role, match[2] or match[3]):
                cell, units = type(cell)(match[1]), [*units, match[2] or match[3]]
        power, step = _agreed(role, *units)
        if isinstance(value := reader.read(cell, power), str):
            raise refusal(tr("The number is missing."))
        return value, divided + step


@lru_cache(maxsize=256)
def _agreed(role: str, *units: str) -> Conversion:
    """A unit may stand in the header, in a column of its own, or after the number."""
    given = {conversion(role, unit): unit for unit in units if unit}
    if len(given) > 1:
        first, second, *_ = given.values()
        raise refusal(tr("The unit is given as “{first}” and as “{second}”. Keep one.", first=first, second=second))
    return next(iter(given)) if given else conversion(role, "")
