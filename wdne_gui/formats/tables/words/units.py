"""Units of times and of rates, as headers, notes and cells give them."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache

from wdne_gui.model.problems import refusal
from wdne_gui.text.accents import without_accents
from wdne_gui.text.translation import tr

TIME_ROLES = ("mtbf", "mttr", "line_mtbf")


@dataclass(frozen=True)
class Conversion:
    """How a number becomes hours, or a rate per hour: a power of ten, and then a step such as `*24`."""

    power: int = 0
    step: str = ""

    is_loose: bool = field(default=False, compare=False)
    """The power was not taken as written, as in "per 10^-6 hours", which means "per 10^6 hours"."""

    is_bare: bool = field(default=False, compare=False)
    """Only a power was given, such as "thousands", so hours are assumed."""


_TIMES = {
    "": "h|hr|hrs|hour|hours|godz|godzin|godzina|godzine|godziny|godzinach|rbh",
    "/3600": "s|sec|secs|second|seconds|sek|sekund|sekunda|sekunde|sekundy|sekundach",
    "/60": "min|mins|minute|minutes|minut|minuta|minuty|minutach",
    "*24": "d|day|days|dzien|dni|dniach|doba|dobe|doby|dob|dobach",
    "*168": "wk|wks|week|weeks|tydz|tyg|tydzien|tygodnie|tygodni|tygodniach",
    "*730": "mo|mos|mth|mths|month|months|mies|miesiac|miesiace|miesiecy|miesiacach|msc",
    "*8760": "y|yr|yrs|year|years|annum|rok|roku|lat|lata|latach",
}
_STEP_TO_HOURS = {word: step for step, words in _TIMES.items() for word in words.split("|")}
_NAMED_RATES = {"fit": -9, "fits": -9, "fpmh": -6, "fpbh": -9}
PIECES = r"x|×|szt|sztuka|sztuki|sztuk|kpl|komplet|komplety|pcs?|pieces?|ea|each|off|units?|nos?|sets?"

_FAILURES = r"failures?|fails?|faults?|events?|uszkodzen\w*|uszk|awari\w*|aw|usterek|usterki|f"
_FILLERS = r"in|w|of|operating|operation|operational|device|pracy"
_THOUSAND = r"thousands?|tys|tysiac\w*|tysiec\w*|k"
_MILLION = r"millions?|milion\w*|mln|mio|mil"
_BILLION = r"billions?|miliard\w*|mld|bn"
_YEARLY = r"annual|annually|annuali[sz]ed|yearly|rocznie|roczn[aey]|p\.a"
# Applied in this order, they leave only powers written as 10^n, slashes, and the words of `_TIMES` and `_NAMED_RATES`.
_REWORDINGS = [
    (r"\bm-c[ey]?\b", "mies"),
    (r"\b(?:per ?cent(?:age)?|procent\w*|proc)\b", "%"),
    (r"\b1000'?s\b", "thousands"),
    (rf"\b(?:{_YEARLY})\b(?!.*/)", "/year"),
    (r"\bhourly\b(?!.*/)", "/h"),
    (r"\^ ?[({]([-+]?[0-9]+)[)}]", r"^\1"),
    (r"[(){}\[\]]|(?<=[a-z])\.", " "),
    (rf"\b(?:{_FAILURES}|{_FILLERS}|{_YEARLY})\b", " "),
    (r"\b(?:per|na)\b", "/"),
    (r"/ ?a\b", "/year"),
    (r"\bk(h|hrs?|hours)\b", r"10^3 \1"),
    (r"\bm ?(h|hrs?|hours)\b", r"10^6 \1"),
    (r"\*\*", "^"),
    (r" *([/^]) *", r"\1"),
    (r"(?<![0-9^])1 ?e\^?(?=[-+]?[0-9])|(?<![0-9a-z])e(?=[-+]?[0-9])", "10^"),
    (r"(?<![0-9^])10(?=-[0-9])", "10^"),
    (r"(?<![0-9^])1(?:[ ,.']?000){3}(?![0-9])", "10^9"),
    (r"(?<![0-9^])1(?:[ ,.']?000){2}(?![0-9])", "10^6"),
    (r"(?<![0-9^])100[ ,.']?000(?![0-9])", "10^5"),
    (r"(?<![0-9^])10[ ,.']?000(?![0-9])", "10^4"),
    (r"(?<![0-9^])1[ ,.']?000(?![0-9])|['’]000s?|\b000s\b", "10^3"),
    (r"(?<![0-9^])100(?![0-9])", "10^2"),
    (rf"\b(?:{_THOUSAND})\b", "10^3"),
    (rf"\b(?:{_MILLION})\b", "10^6"),
    (rf"\b(?:{_BILLION})\b", "10^9"),
    (r"^(?=.*/)(.*)%", r"10^-2 \1"),
    (r"\bppm\b(?=.*/)", "10^-6 "),
    (r"[×*·⋅∙,=]|(?<![a-z])x(?![a-z])", " "),
]
# "10E-6" is nearly always meant as 10^-6, and "106 h" is 10^6 h whose exponent fell to the line.
_CARELESS_POWER = re.compile(r"(?<![0-9^])10(?: ?e(?=[-+]?[0-9])|(?=[69] ?h))")
_TOKEN = re.compile(
    r"10\^(?P<power>[-+]?(?:0?[0-9]|1[0-2]))(?![0-9])"
    r"|(?P<word>[a-z]+)(?P<inverse> ?\^?-1(?![0-9]))?"
    r"|(?P<slash>/)"
    r"|(?<![0-9])1(?![0-9])| +"
    r"|(?P<other>.)"
)
_UNIT_WORD = re.compile(
    "|".join(
        [*_STEP_TO_HOURS, *_NAMED_RATES, _THOUSAND, _MILLION, _BILLION, _YEARLY, "hourly|[km](?:h|hrs?|hours)|ppm"]
    )
)
_SUPERSCRIPTS = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")


def folded(text: str) -> str:
    """A text made fit for comparing: in lower case, without accents, and with 10⁻⁶ as 10^-6."""
    text = text[:400].casefold().replace("_", " ")
    if not text.isascii():
        text = without_accents(_SUPERSCRIPTS.sub(r"^\g<0>", text))
    return " ".join(text.split())


def is_unit_word(word: str) -> bool:
    """Whether a folded word names a time, a rate or a power of ten."""
    return bool(_UNIT_WORD.fullmatch(word))


def usual_unit(role: str) -> str:
    """The unit that is assumed where none is given."""
    if role == "fit":
        return "FIT"
    return "h" if role in TIME_ROLES else "1/h"


def unit_text(role: str, found: Conversion) -> str:
    """A conversion in words that have one reading, such as "10^-6/h"."""
    step = found.step if role in TIME_ROLES else _inverted(found.step)
    time = {"": "h", "/3600": "s", "/60": "min", "*24": "day", "*168": "week", "*730": "month", "*8760": "year"}[step]
    if role in TIME_ROLES:
        return f"10^{found.power} {time}" if found.power else time
    return f"10^{found.power}/{time}" if found.power else f"1/{time}"


def step_factor(step: str) -> float:
    """The number that a step such as `*24/60` multiplies by."""
    factor = 1.0
    for sign, operand in re.findall("([*/])([^*/]+)", step):
        factor = factor * float(operand) if sign == "*" else factor / float(operand)
    return factor


def conversion(role: str, unit: str) -> Conversion:
    """Refuses a unit that does not suit a column of that role."""
    found = known_conversion(role, unit)
    if found is None:
        like = {"fit": "FIT", "count": "pcs", "factor": "-"}
        known = "h, min, year, 10^3 h" if role in TIME_ROLES else like.get(role, "1/h, 1/year, 10^-6/h, FIT")
        raise refusal(
            tr("The unit “{unit}” does not suit this column. These would: {known}.", unit=unit[:40], known=known)
        )
    return found


@lru_cache(maxsize=1024)
def known_conversion(role: str, unit: str) -> Conversion | None:
    """The conversion from a unit, or None if it does not suit a column of that role."""
    unit = folded(unit)
    if not unit:
        return Conversion(-9 if role == "fit" else 0)
    if role in ("count", "factor"):
        return Conversion() if re.fullmatch(rf"(?:{PIECES}|-)\.?", unit) else None
    written = _parsed(unit)
    if written is None:
        return None
    if role in TIME_ROLES:
        return _as_time(written)
    found = _as_rate(written, is_failure_rate=role != "repair")
    return None if role == "fit" and found != Conversion(-9) else found


@dataclass
class _Written:
    """The pieces of a unit, as they stand."""

    power: int = 0  # with those below the slash subtracted
    has_power: bool = False
    time_step: str | None = None
    is_per_time: bool = False
    named_power: int | None = None  # of FIT or FPMH
    is_careless: bool = False


def _parsed(unit: str) -> _Written | None:
    unit, careless_powers = _CARELESS_POWER.subn("10^", unit)
    for old, new in _REWORDINGS:
        unit = re.sub(old, new, unit)
    written = _Written(is_careless=bool(careless_powers))
    for token in _TOKEN.finditer(unit):
        if token["other"]:
            return None
        if token["slash"]:
            written.is_per_time = True
        elif token["power"]:
            is_below_slash = written.is_per_time and written.time_step is None
            written.power += -int(token["power"]) if is_below_slash else int(token["power"])
            written.has_power = True
        elif token["word"] in _NAMED_RATES:
            written.named_power = _NAMED_RATES[token["word"]]
        elif token["word"]:
            step = _STEP_TO_HOURS.get(token["word"])
            if step is None or written.time_step not in (None, step):
                return None
            written.time_step = step
            written.is_per_time |= bool(token["inverse"])
    return written


def _as_time(written: _Written) -> Conversion | None:
    if written.is_per_time or written.named_power or not (written.has_power or written.time_step is not None):
        return None
    # "MTBF·10^-3" heads numbers that were multiplied by 10^-3, so they count thousands too.
    is_loose = written.is_careless or written.power < 0
    return Conversion(abs(written.power), written.time_step or "", is_loose, is_bare=written.time_step is None)


def _as_rate(written: _Written, is_failure_rate: bool) -> Conversion | None:
    if written.named_power:
        return _as_named_rate(written, written.named_power)
    has_time = written.time_step is not None
    if not written.has_power and not (has_time and written.is_per_time):
        return None
    found = Conversion(written.power, _inverted(written.time_step or ""), written.is_careless, is_bare=not has_time)
    lacks_slash = has_time and not written.is_per_time
    if not is_failure_rate:
        return None if lacks_slash else found
    # Nothing fails a million times an hour: "λ·10^6" and "per 10^-6 h" both mean millionths.
    is_backwards = written.power > 3 or (written.power > 0 and not written.is_per_time)
    if is_backwards:
        return replace(found, power=-written.power, is_loose=True)
    # "λ [10^-6 h]" lacks its slash. With a smaller power, such as "10^-2 h", it may well be a time.
    if lacks_slash:
        return replace(found, is_loose=True) if written.power <= -3 else None
    return found


def _as_named_rate(written: _Written, power: int) -> Conversion | None:
    """A name may come with its own explanation, as in "FIT (10^-9/h)"."""
    explains_it = not written.has_power or abs(written.power) == -power
    return Conversion(power) if explains_it and not written.time_step else None


def _inverted(step: str) -> str:
    return step.translate(str.maketrans("*/", "/*"))
