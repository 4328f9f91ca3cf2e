"""The exact derivative of a measure with respect to every parameter."""

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np

from wdne_gui.model.expressions import ARITHMETIC, Value
from wdne_gui.model.problems import InputError, ProblemList, refusal
from wdne_gui.model.progress import checkpoint, quietly
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.measures import Measure
from wdne_gui.solvers.results import Result, result_of, solution_of
from wdne_gui.text.translation import tr

# Expressions have 50 digits, so a difference over this relative step gives their slopes to 22.
_STEP = Decimal("1e-28")


@dataclass(frozen=True)
class Sensitivities:
    """NaN where there is no derivative: of an infinite value, or with respect to a count."""

    base: Result
    row: int
    parameters: tuple[str, ...]
    derivatives: tuple[float, ...]
    elasticities: tuple[float, ...]


class _Tangent(Scope):
    """Gives each rate and probability together with its change over a tiny step of one parameter."""

    kind = complex

    def __init__(self, base: Scope, name: str, direction: int) -> None:
        super().__init__(Project(), None, base.definitions)
        self.step = ARITHMETIC.multiply(direction * _STEP, abs(base.parameter(name)) or Decimal(1))
        self._moved = Scope(
            Project(), None, {**base.definitions, name: str(ARITHMETIC.add(base.parameter(name), self.step))}
        )
        self.matters = False

    def carried(self, value: Value, number: float | Decimal, sign: int = 1) -> Any:
        change = float(ARITHMETIC.subtract(self._moved.exact(value), self.exact(value)))
        self.matters |= bool(change)
        return complex(number, sign * change)

    def count(self, value: Value) -> int:
        if self._moved.exact(value) != self.exact(value):
            raise refusal(tr("A count has no derivative."))
        return super().count(value)


def sensitivities(
    project: Project, model: str, scope: Scope, measure: Measure, entry: str, time: float
) -> Sensitivities:
    """A parameter defined by others is varied as `--set` would vary it. The time is held."""

    def solved(values: Scope) -> Result | None:
        solution = solution_of(project, model, values, np.array([time]), ProblemList())
        return None if isinstance(values, _Tangent) and not values.matters else result_of(solution, measure)

    if not measure.is_real:
        raise refusal(tr("“{name}” does not move with the rates, so it has no derivative.", name=measure.name))
    base = solved(scope)
    assert base
    row = base.row_of(entry)
    value = float(base.values[row, 0])
    # Near 1, the distance from 1 has the same slope and far more of its digits.
    mirrored = base.complements is not None and value > 0.5
    reference = float(base.complements[row, 0]) if base.complements is not None and mirrored else value

    def derivative(name: str, direction: int) -> float:
        tangent = _Tangent(scope, name, direction)
        with np.errstate(all="ignore"), quietly():
            if (moved := solved(tangent)) is None:
                return 0.0
        got = complex((moved.complements if moved.complements is not None and mirrored else moved.values)[row, 0])
        # A rate that leaves zero can make the measure jump, and then there is no derivative.
        if not abs(got.real - reference) <= 1e-8 * abs(reference) + (1e-100 if reference else 1e-40):
            return math.nan
        return (-got.imag if mirrored else got.imag) / float(tangent.step) + 0.0

    names, derivatives = tuple(scope.definitions), []
    for place, name in enumerate(names):
        checkpoint(place / len(names))
        derivatives.append(math.nan)
        for direction in (1, -1) if math.isfinite(value) else ():  # At the edge of its domain, only one way is open.
            try:
                derivatives[-1] = derivative(name, direction)
                break
            except InputError:
                continue
    elasticities = [
        slope * scope.number_or(name, math.nan) / value + 0.0 if value else math.nan
        for name, slope in zip(names, derivatives, strict=True)
    ]
    return Sensitivities(base, row, names, tuple(derivatives), tuple(elasticities))
