"""What the header of a component list or a transition list says: a role and a unit for each column."""

import re
import unicodedata
from dataclasses import dataclass

from wdne_gui.model.problems import refusal
from wdne_gui.text.translation import tr, translatable

ROLES = {
    "": translatable("Not used"),
    "name": translatable("Name"),
    "rate": translatable("Rate"),
    "mtbf": translatable("MTBF"),
    "fit": translatable("FIT"),
    "count": translatable("Count"),
    "mttr": translatable("MTTR"),
    "from": translatable("From state"),
    "to": translatable("To state"),
    "class": translatable("Class of target"),
}
_HEADERS = {
    "name": "name|nazwa",
    "rate": "rate|failure rate|lambda|λ|intensywnosc|intensywnosc uszkodzen",
    "mtbf": "mtbf|mttf",
    "fit": "fit",
    "count": "count|quantity|qty|liczba|ilosc|liczba sztuk",
    "mttr": "mttr",
    "from": "from|z",
    "to": "to|do",
    "class": "class|klasa",
}
_ROLE_OF = {header: role for role, headers in _HEADERS.items() for header in headers.split("|")}
_TIMES = {
    "": "h|hr|hrs|hour|hours|godz|godz.|godzin|godziny",
    "/3600": "s",
    "/60": "min",
    "*24": "d|day|days|dzien|dni|doba",
    "*8760": "y|yr|year|years|rok|lat|lata",
}
_TO_HOURS = {unit: step for step, units in _TIMES.items() for unit in units.split("|")}
_POWER = r"(?:(?:1?[x×*·]?10(?:\^|(?=-))|1e)([-+]?[0-9]{1,2})[*·]?)?"
_TIME = re.compile(rf"{_POWER}([a-z.]+)")
_PER_TIME = re.compile(rf"{_POWER}(?:1?/{_POWER}([a-z.]+)|([a-z]+)\^?-1)")


@dataclass(frozen=True)
class Column:
    role: str = ""
    unit: str = ""


def folded(text: str) -> str:
    """In lower case, without accents, and with 10⁻⁶ as 10^-6."""
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", r"^\g<0>", text[:200])
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l").replace("_", " "))
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).replace("−", "-").split())


def column_of(header: str) -> Column:
    match = re.fullmatch(r"([^\[(]*)[\[(](.*)[\])]", text := folded(header))
    name, unit = (match[1].strip(), match[2].strip()) if match else (text, "")
    return Column(_ROLE_OF.get(name, ""), unit)


def known_headers(row: list[str]) -> int:
    return len({column_of(cell).role for cell in row[:200]} - {""})


def conversion(column: Column) -> tuple[int, str]:
    """To hours, or to 1/h: a power of ten, and then a step such as `*24`."""
    unit = re.sub(r"[\s()]", "", folded(column.unit))
    if column.role == "fit" or (column.role == "rate" and unit == "fit"):
        if unit in ("", "fit") or conversion(Column("rate", unit)) == (-9, ""):
            return -9, ""
    elif not unit or (column.role == "count" and unit in ("szt", "szt.", "pcs", "pcs.", "-")):
        return 0, ""
    elif column.role == "rate":
        if (match := _PER_TIME.fullmatch(unit)) and (time := match[3] or match[4]) in _TO_HOURS:
            return int(match[1] or 0) - int(match[2] or 0), _TO_HOURS[time].translate(str.maketrans("*/", "/*"))
    elif column.role != "count" and (match := _TIME.fullmatch(unit)) and match[2] in _TO_HOURS:
        return int(match[1] or 0), _TO_HOURS[match[2]]
    message = tr("The unit “{unit}” does not suit this column. Write it like h, years or 10^-6/h.", unit=column.unit)
    raise refusal(message)
