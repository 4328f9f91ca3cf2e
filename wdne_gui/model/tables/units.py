"""Units of times and of rates, as headers and cells give them."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from wdne_gui.model.problems import refusal
from wdne_gui.text.translation import tr


class Conversion(NamedTuple):
    """To hours, or to 1/h: a power of ten, and then a step such as `*24`."""

    power: int = 0
    step: str = ""


_TIMES = {
    "": "h|hr|hrs|hour|hours|godz|godzin|godzina|godzine|godziny|godzinach",
    "/3600": "s|sec|second|seconds|sek",
    "/60": "min|minute|minutes|minut|minuty|minutach",
    "*24": "d|day|days|dzien|dni|dniach|doba|dobe|doby",
    "*168": "week|weeks|tydzien|tygodnie",
    "*8760": "y|yr|yrs|year|years|rok|lat|lata|latach",
}
_TO_HOURS = {unit: step for step, units in _TIMES.items() for unit in units.split("|")}
_NAMED_RATES = {"fit": Conversion(-9), "fits": Conversion(-9), "fpmh": Conversion(-6)}
_PIECES = ("szt", "pcs", "pc", "-")
# A space after the exponent matters: 10^-6 1/h is not 10^-61/h.
_POWER = r"(?:(?:1? ?[x×*·]? ?10(?:\^|(?=-))|1e)([-+]?(?:0?[0-9]|1[0-2]))(?![0-9]) ?[*·]? ?)?"
_TIME = re.compile(rf"{_POWER}([a-z]+)")
_PER_TIME = re.compile(rf"{_POWER}(?:1?/{_POWER}([a-z]+)|([a-z]+)\^?-1)")
_REWORDED = (
    (r"[(){}]|(?<=[a-z])\.|\b(?:failures?|uszkodzenia|uszkodzen|uszk|f)\b\.?|^(?:in|w) ", ""),
    (r"\b(?:per|na)\b", "/"),
    (r"\b(?:million|mln)\b", "10^6"),
    (r"(?<![0-9^])1000(?![0-9])", "10^3"),
    (r" *([/^]) *", r"\1"),
)


def folded(text: str) -> str:
    """In lower case, without accents, and with 10⁻⁶ as 10^-6."""
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", r"^\g<0>", text[:200])
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l").replace("_", " "))
    plain = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(plain.replace("−", "-").replace("–", "-").split())


@lru_cache(maxsize=256)
def known_conversion(role: str, unit: str) -> Conversion | None:
    """None if the unit does not suit a column of that role."""
    if not (unit := folded(unit)):
        return Conversion(-9 if role == "fit" else 0)
    for old, new in _REWORDED:
        unit = re.sub(old, new, unit).strip()
    if role == "count":
        return Conversion() if unit in _PIECES else None
    if role in ("mtbf", "mttr"):
        match = _TIME.fullmatch(unit)
        return Conversion(int(match[1] or 0), _TO_HOURS[match[2]]) if match and match[2] in _TO_HOURS else None
    found = _NAMED_RATES.get(unit)
    if (match := _PER_TIME.fullmatch(unit)) and (time := match[3] or match[4]) in _TO_HOURS:
        step = _TO_HOURS[time].translate(str.maketrans("*/", "/*"))
        found = Conversion(int(match[1] or 0) - int(match[2] or 0), step)
    return None if role == "fit" and found != Conversion(-9) else found


def conversion(role: str, unit: str) -> Conversion:
    if (found := known_conversion(role, unit)) is None:
        like = {"mtbf": "h, min, 10^3 h", "mttr": "h, min, 10^3 h", "fit": "FIT", "count": "pcs"}
        known = like.get(role, "1/h, 10^-6/h, FIT")
        raise refusal(
            tr("The unit “{unit}” does not suit this column. These would: {known}.", unit=unit[:40], known=known)
        )
    return found
