"""What the header of a component list or a transition list says: a role and a unit for each column."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from wdne_gui.model.tables.units import folded, known_conversion
from wdne_gui.text.translation import translatable

ROLES = {
    "": translatable("Not used"),
    "name": translatable("Name"),
    "rate": translatable("Rate"),
    "mtbf": translatable("MTBF"),
    "fit": translatable("FIT"),
    "unit": translatable("Unit of the rate"),
    "count": translatable("Count"),
    "mttr": translatable("MTTR"),
    "repair": translatable("Repair rate"),
    "from": translatable("From state"),
    "to": translatable("To state"),
    "class": translatable("Class of target"),
}
RATE_ROLES = ("rate", "mtbf", "fit")
NUMERIC_ROLES = (*RATE_ROLES, "count", "mttr", "repair")
_HEADERS = {
    "name": "name|nazwa",
    "rate": "rate|lambda|λ|intensywnosc uszkodzen|failure rate",
    "mtbf": "mtbf|mttf",
    "fit": "fit",
    "count": "count|liczba",
    "mttr": "mttr",
    "from": "from|z",
    "to": "to|do",
    "class": "class|klasa",
}
# These count only where no column has one of the names above.
_OTHER_HEADERS = {
    "name": "component|component name|part|part name|element|nazwa elementu|nazwa czesci|podzespol|parameter",
    "rate": "intensywnosc|intensywnosc przejsc|intensywnosc przejscia|transition rate|failure rate λ|"
    "intensywnosc uszkodzen λ",
    "mtbf": "sredni czas do uszkodzenia|sredni czas miedzy uszkodzeniami",
    "unit": "unit|units|jednostka|jedn|j.m|jm",
    "count": "quantity|qty|ilosc|liczba sztuk|ilosc sztuk|liczba elementow|ilosc elementow|szt|sztuk|pcs",
    "mttr": "repair time|czas naprawy|sredni czas naprawy",
    "repair": "repair rate|mu|μ|intensywnosc napraw",
    "from": "from state|source|ze stanu|od",
    "to": "to state|target|do stanu",
    "class": "class of target|klasa stanu|klasa stanu docelowego",
}
_ROLE_OF = {
    header: (role, headers is _HEADERS)
    for headers in (_HEADERS, _OTHER_HEADERS)
    for role, names in headers.items()
    for header in names.split("|")
}


class Column(NamedTuple):
    role: str = ""
    unit: str = ""


def columns_of(header: Sequence[str]) -> list[Column]:
    found = [_understood(cell) if cell else (Column(), False) for cell in header]
    named = {column.role for column, is_main in found if is_main}
    named |= set(RATE_ROLES) if named & set(RATE_ROLES) else set()
    named |= {"repair"} if "mttr" in named else set()
    return [column if is_main or column.role not in named else Column("", column.unit) for column, is_main in found]


def known_headers(row: Sequence[str]) -> int:
    """How much a row looks like the header. One without a rate may be a title or a note."""
    roles = {column.role for column in columns_of(row[:200])} - {""}
    return len(roles) + 2 * (len(roles) > 1 and not roles.isdisjoint(RATE_ROLES))


def _understood(header: str) -> tuple[Column, bool]:
    name, unit = folded(header).rstrip(":*"), ""
    if match := re.fullmatch(r"([^\[(]*)[\[(](.*)[\])]", name):
        name, unit = match[1].strip(), match[2].strip()
    if symbol := re.fullmatch(r"(λ|mtbf|mttf|mttr|μ)\) ?[\[(](.*)|(λ|mtbf|mttf|mttr|μ)", unit):
        unit = symbol[2] or ""  # as in "Failure rate (λ) [1/h]"
    if known := _ROLE_OF.get(name.rstrip(".:, ")):
        return Column(known[0], unit), known[1]
    for gap in reversed([*re.finditer("[ ,]+", name)]) if not unit else ():  # as in "MTTR, h"
        role, is_main = _ROLE_OF.get(name[: gap.start()], ("", False))
        if role in NUMERIC_ROLES and known_conversion(role, name[gap.end() :]):
            return Column(role, name[gap.end() :]), is_main
    return Column("", unit), False
