"""JSON read strictly and written one item a line."""

import json
import math
from decimal import Decimal, InvalidOperation
from typing import Any

from wdne_gui.model import limits
from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.text.translation import tr

_ENCODER = json.JSONEncoder(ensure_ascii=False)


class LongNumber(float):
    """A number that a double cannot hold, with the text it was written as."""

    text: str


class Line(dict[str, Any]):
    """An object that is written on one line."""


def decode(data: bytes) -> Any:
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise refusal(tr("Line {line} is not UTF-8 text. Save the file as UTF-8.", line=line)) from None
    if not text.strip():
        raise refusal(tr("The file is empty."))
    # Counted before parsing, since each would take far more memory than it does in the file.
    limits.TRANSITIONS.check(text.count('"from":'))
    limits.JSON_GROUPS.check(text.count("{") + text.count("["))
    limits.JSON_ITEMS.check(text.count(","))
    try:
        return json.loads(text, object_pairs_hook=_object, parse_float=_float, parse_int=_int, parse_constant=_constant)
    except json.JSONDecodeError as error:
        message = tr(
            "The file is damaged, or is not a project: its JSON breaks at line {line}, column {column}.",
            line=error.lineno,
            column=error.colno,
        )
        raise refusal(message) from None
    except MemoryError:
        raise refusal(tr("There is not enough memory to read the file.")) from None
    except RecursionError:
        limits.NESTING.check(math.inf)


def encode(document: Any) -> bytes:
    pieces: list[str] = []
    _write(document, "\n", pieces)
    # A lone surrogate can only stand in a string, where its backslash form is a JSON escape.
    return ("".join(pieces) + "\n").encode("utf-8", "backslashreplace")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        raise refusal(tr("The name “{name}” is given twice in one place.", name=_first_repeated(pairs)))
    return found


def _first_repeated(pairs: list[tuple[str, Any]]) -> str:
    seen = set()
    for key, _ in pairs:
        if key in seen:
            break
        seen.add(key)
    return key


def _int(text: str) -> float:
    return int(text) if len(text) < 300 else _float(text)


def _float(text: str) -> float:
    value = float(text)
    try:
        shortest = repr(value)
        if shortest == text or Decimal(shortest) == Decimal(text):
            return value
    except InvalidOperation:
        pass  # Its exponent is too long even for a decimal; evaluating it will say so.
    number = LongNumber(text)
    number.text = text
    return number


def _constant(text: str) -> None:
    raise refusal(tr("{word} is not a number that a project can hold.", word=text))


def _is_flat(value: Any) -> bool:
    """Whether a value is a line of plain values. The library writes those, which matters when there are millions."""
    return isinstance(value, Line) and {*map(type, value.values())} <= {str, int, float}


def _write(value: Any, newline: str, pieces: list[str]) -> None:
    """Add the text of a value to `pieces`.

    `newline` starts the value's own line, indent included. It is empty inside a one-line item.
    """
    if isinstance(value, LongNumber):
        pieces.append(value.text)
    elif not isinstance(value, dict | list | tuple) or not value or _is_flat(value):
        checkpoint()
        pieces.append(_ENCODER.encode(value))
    else:
        if isinstance(value, Line | tuple):
            newline = ""
        inner = newline and newline + "  "
        keyed = isinstance(value, dict)
        pieces.append(("{" if keyed else "[") + inner)
        for index, entry in enumerate(value):
            if index:
                pieces.append("," + (inner or " "))
            if keyed:
                pieces.append(_ENCODER.encode(entry) + ": ")
            _write(value[entry] if keyed else entry, inner, pieces)
        pieces.append(newline + ("}" if keyed else "]"))
