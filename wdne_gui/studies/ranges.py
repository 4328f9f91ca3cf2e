"""The values that a study gives a parameter: `1,2,5`, `1..6`, `LO:HI`, `LO:HI:COUNT` or `LO:HI:COUNT:log`."""

from dataclasses import dataclass

import numpy as np

from wdne_gui.model.checks import is_known_name
from wdne_gui.model.expressions import from_typing
from wdne_gui.model.problems import blaming, refusal, with_suggestion
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.text.translation import tr

MOST_VALUES = 1_000_000


@dataclass(frozen=True)
class Varied:
    """`values` is None for a continuous range. Whole numbers are ints."""

    name: str
    low: float
    high: float
    values: tuple[float, ...] | None
    log: bool = False

    @property
    def is_whole(self) -> bool:
        return self.values is not None and all(isinstance(value, int) for value in self.values)


def varied(project: Project, scope: Scope, name: str, spec: str) -> Varied:
    """The ends may be expressions. A list that has semicolons may have decimal commas."""
    if not is_known_name(project, name):
        raise refusal(
            with_suggestion(tr("There is no parameter “{name}” to vary.", name=name), name, project.parameters)
        )
    with blaming(None, tr("Range of “{name}”", name=name)):
        if ".." in spec:
            return _whole(name, *(_number(scope, end) for end in spec.split("..", 1)))
        if ":" in spec:
            return _spaced(name, scope, [piece.strip() for piece in spec.split(":")])
        numbers = [_number(scope, piece) for piece in spec.split(";" if ";" in spec else ",")]
        return Varied(name, min(numbers), max(numbers), tuple(map(_plain, numbers)))


def _number(scope: Scope, text: str) -> float:
    return scope.number(from_typing(text))


def _plain(number: float) -> float:
    return int(number) if number.is_integer() and abs(number) < 2**53 else number


def _whole(name: str, low: float, high: float) -> Varied:
    if not (low.is_integer() and high.is_integer() and low <= high):
        raise refusal(tr("With “..”, give two whole numbers, the smaller first."))
    _check_count(high - low + 1)
    return Varied(name, low, high, tuple(range(int(low), int(high) + 1)))


def _spaced(name: str, scope: Scope, pieces: list[str]) -> Varied:
    if len(pieces) > 4 or pieces[3:] not in ([], ["log"]):
        raise refusal(tr("Write it as LO:HI, LO:HI:COUNT or LO:HI:COUNT:log."))
    low, high, log = _number(scope, pieces[0]), _number(scope, pieces[1]), len(pieces) == 4
    if log and min(low, high) <= 0:
        raise refusal(tr("A logarithmic range must lie above 0."))
    values = None
    if len(pieces) > 2:
        _check_count(count := scope.count(from_typing(pieces[2])))
        # Rounded, so that a step meant as 0.3 is not 0.30000000000000004.
        values = tuple(float(f"{x:.15g}") for x in (np.geomspace if log else np.linspace)(low, high, count))
    return Varied(name, min(low, high), max(low, high), values, log)


def _check_count(count: float) -> None:
    if not 1 <= count <= MOST_VALUES:
        raise refusal(tr("It must have from 1 to {most} values.", most=f"{MOST_VALUES:,}"))
