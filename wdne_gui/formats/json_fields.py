"""Takes values out of decoded JSON. One of the wrong shape is refused with its place in the file."""

from collections.abc import Collection
from typing import Any, NamedTuple

from wdne_gui.formats import json_text
from wdne_gui.model.expressions import Value, with_points
from wdne_gui.model.graph import Point
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.text.translation import tr

FARTHEST = 1e7  # of a position, so that the drawing can still be scrolled
_LONGEST_PLACE = 200


def misshapen(place: str, wanted: str) -> InputError:
    if len(place) >= _LONGEST_PLACE:
        place = "…" + place[-_LONGEST_PLACE:]
    return refusal(tr("“{place}” must be {wanted}.", place=place, wanted=wanted))


def _is_value(content: Any) -> bool:
    return isinstance(content, int | float | str | json_text.LongNumber) and not isinstance(content, bool)


class Entry(NamedTuple):
    """Something in the file that is still to be read."""

    content: Any
    place: str  # for messages, such as models.system.structure.series[2]


class Fields:
    """The keys of one JSON object. Each is removed as it is read, which leaves the unknown ones."""

    def __init__(self, content: Any, place: str) -> None:
        if not isinstance(content, dict):
            raise misshapen(place, tr("an object in curly brackets"))
        self.rest: dict[str, Any] = content
        self.keys = list(content)
        self.place = place

    def where(self, key: str) -> str:
        if self.place and key:
            return f"{self.place}.{key}"
        return self.place or key

    def take(self, key: str, default: Any = None) -> Any:
        """The key's content. Without a default, the key must be there."""
        if key not in self.rest and default is None:
            raise refusal(tr("“{place}” is missing.", place=self.where(key)))
        return self.rest.pop(key, default)

    def inner(self, key: str) -> "Fields":
        return Fields(self.take(key, {}), self.where(key))

    def entry(self, key: str) -> Entry:
        return Entry(self.take(key), self.where(key))

    def items(self, key: str) -> list[Any]:
        """What a list holds."""
        found = self.take(key, [])
        if not isinstance(found, list):
            raise misshapen(self.where(key), tr("a list in square brackets"))
        return found

    def entries(self, key: str) -> list[Entry]:
        """The same, each with its place."""
        place = self.where(key)
        return [Entry(content, f"{place}[{number}]") for number, content in enumerate(self.items(key), 1)]

    def text(self, key: str, default: str | None = "") -> str:
        found = self.take(key, default)
        if not isinstance(found, str):
            raise misshapen(self.where(key), tr("text in quotes"))
        return found

    def flag(self, key: str) -> bool:
        found = self.take(key, False)
        if not isinstance(found, bool):
            raise misshapen(self.where(key), tr("true or false"))
        return found

    def value(self, key: str, default: Value = "") -> Value:
        found = self.take(key, default)
        if isinstance(found, json_text.LongNumber):
            return found.text
        if not _is_value(found):
            raise misshapen(self.where(key), tr("a number, or an expression in quotes"))
        return with_points(found)

    def optional_value(self, key: str) -> Value | None:
        return self.value(key) if key in self.rest else None

    def newer_values(self, keys: Collection[str]) -> dict[str, Value]:
        """For keys that the first release did not know. What it let them hold and is no value stays unknown."""
        given = [key for key, content in self.rest.items() if key in keys and _is_value(content)]
        return {key: self.value(key) for key in given}

    def values(self) -> dict[str, Value]:
        return {key: self.value(key) for key in self.keys}

    def texts(self) -> dict[str, str]:
        return {key: self.text(key) for key in self.keys}

    def point(self, key: str) -> Point | None:
        if key not in self.rest:
            return None
        match self.take(key):
            case [int(x) | float(x), int(y) | float(y)] if max(abs(x), abs(y)) <= FARTHEST:
                return float(x), float(y)
        raise misshapen(self.where(key), tr("two numbers, x and y, of at most ten million"))
