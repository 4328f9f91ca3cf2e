"""The exact derivative of a measure with respect to every parameter.

It is found by a complex step. A parameter θ is moved by a tiny h, and each rate x that changes by Δx is handed to the
ordinary solvers as x + i·Δx. The measure then comes back as M + i·h·∂M/∂θ, so its derivative is the imaginary part over
h, and no two nearly equal doubles are subtracted. The elasticity is (θ / M)·∂M/∂θ.

See `arithmetic/tangents.py`, and "Sensitivities" in docs/methods.md.
"""

import math
from collections.abc import Container, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from wdne_gui.model.expressions import ARITHMETIC, Value
from wdne_gui.model.parameter_kinds import probabilities_in
from wdne_gui.model.problems import InputError, ProblemList, refusal
from wdne_gui.model.progress import checkpoint, quietly
from wdne_gui.model.project import Project
from wdne_gui.model.scope import HasNoSlope, Scope
from wdne_gui.solvers.accuracy import USUAL_DIGITS
from wdne_gui.solvers.differences import Derivative, slope_by_differences
from wdne_gui.solvers.measures import Measure
from wdne_gui.solvers.results import Result, Solution, result_of, solution_of
from wdne_gui.text.numbers import listed, number_text
from wdne_gui.text.translation import tr

# Expressions have 50 digits, so a difference over this relative step gives their slopes to 22.
_STEP = Decimal("1e-28")
_WIDER_STEP = Decimal("1e-22")
# A slope is carried as a change far smaller than the value, and that change must still fit in a double.
_SMALLEST_VALUE = 1e-250
# At the edge of a range, these shares of the step are the way inside, and the change that is carried there.
_INSIDE = 1e-12
_CARRIED_INSIDE = 1e-24
_DIGITS_AT_AN_EDGE = 6
_NEAR_ONE = 0.9


@dataclass(frozen=True)
class Sensitivities:
    """The derivative and the elasticity of one value, for each parameter.

    They are NaN where there is no derivative, and then `reasons` says why, by parameter.
    """

    base: Result  # the measure at the parameters' own values
    row: int  # of the entry that is differentiated
    parameters: tuple[str, ...]
    derivatives: tuple[float, ...]
    elasticities: tuple[float, ...]
    reasons: Mapping[str, str]
    complement_elasticities: tuple[float, ...]  # with respect to 1 − θ
    near_one: frozenset[str]  # the parameters that are probabilities near 1
    digits: Mapping[str, int]  # that are right, for each parameter that has a derivative

    def text(self, name: str, number: float, digits: int = 5) -> str:
        """A derivative or an elasticity for one parameter, to no more digits than are right."""
        return number_text(number, min(digits, self.digits.get(name, digits)))

    def ranking_elasticities(self, near_one: Container[str] | None = None) -> dict[str, float]:
        """The elasticities by which the parameters can be compared. A probability near 1 goes by 1 − θ.

        Nobody can raise R = 0.999 by 1 %, but 1 − R can be changed like a rate.
        """
        if near_one is None:
            near_one = self.near_one
        both = zip(self.parameters, self.elasticities, self.complement_elasticities, strict=True)
        return {name: of_complement if name in near_one else plain for name, plain, of_complement in both}

    def ranking_derivatives(self, near_one: Container[str] | None = None) -> dict[str, float]:
        """The derivatives that go with `ranking_elasticities`."""
        if near_one is None:
            near_one = self.near_one
        pairs = zip(self.parameters, self.derivatives, strict=True)
        return {name: 0.0 - slope if name in near_one else slope for name, slope in pairs}

    def remarks(self) -> list[str]:
        """A sentence for each reason, which names the parameters that have no derivative."""
        names_by_reason: dict[str, list[str]] = {}
        for name, reason in self.reasons.items():
            names_by_reason.setdefault(reason, []).append(name)
        return [
            tr("No derivative for {names}. {reason}", names=listed(names), reason=reason)
            for reason, names in names_by_reason.items()
        ]


class _Tangent(Scope):
    """A scope that gives each rate and probability together with its change over a tiny step of one parameter.

    The solvers work with logarithms, and with which rates are there at all, so a 0 cannot carry a change.
    A value that leaves 0 is therefore given a little inside its range.
    """

    kind = complex

    def __init__(self, base: Scope, name: str, relative_step: Decimal, is_at_edge: bool) -> None:
        super().__init__(Project(), None, base.definitions)
        value = base.parameter(name)
        scale = abs(value) if value else Decimal(1)
        step = ARITHMETIC.multiply(relative_step, scale)
        moved_value = ARITHMETIC.add(value, step)
        self._moved = Scope(Project(), None, {**base.definitions, name: str(moved_value)})
        self._carried_share = _CARRIED_INSIDE if is_at_edge else 1.0
        self.step = float(step) * self._carried_share
        # What the model has asked for so far:
        self.matters = False  # a value that moves with the parameter
        self.leaves_zero = False  # a value that moves away from 0

    def carried(self, value: Value, number: float | Decimal, sign: int = 1) -> Any:
        change = sign * self._change_of(value)
        if change and not number:
            if change < 0:
                raise refusal(tr("It cannot move either way without taking a value out of its range."))
            self.leaves_zero = True
            number = change * _INSIDE
        return complex(number, change * self._carried_share)

    def carried_with_any_sign(self, value: Value) -> Any:
        return complex(self.number(value), self._change_of(value) * self._carried_share)

    def instant(self, value: Value, number: float) -> float:
        if self._moved.exact(value) != self.exact(value):
            raise HasNoSlope
        return number

    def count(self, value: Value) -> int:
        if self._moved.exact(value) != self.exact(value):
            raise refusal(tr("A count has no derivative."))
        return super().count(value)

    def _change_of(self, value: Value) -> float:
        change = ARITHMETIC.subtract(self._moved.exact(value), self.exact(value))
        if not change:
            return float(change)
        if 0 < abs(self.number(value)) < _SMALLEST_VALUE or abs(self.step) < 1e-290:
            raise refusal(tr("A value below 1e-250 is too small to find its slope."))
        self.matters = True
        return float(change)


class _Slope(NamedTuple):
    """The slope of a measure, at or just beside the parameters' values."""

    distance: float  # of the measure there from its own value
    slope: float


class _Differentiator:
    """Finds the derivative of one number with respect to one parameter at a time."""

    def __init__(self, project: Project, model: str, scope: Scope, measure: Measure, entry: str, time: float) -> None:
        self._scope = scope
        self._measure = measure
        self._solution_for = partial(solution_of, project, model, times=np.array([time]))
        self.base = result_of(self._solution_for(scope, problems=ProblemList()), measure)
        self.row = self.base.row_of(entry)
        self.value = float(self.base.values[self.row, 0])
        # Near 1, the distance from 1 has the same slope and far more of its digits.
        self._is_mirrored = self.base.complements is not None and self.value > 0.5
        self._reference = self._number_in(self.base).real
        self.digits = self.base.digits_to_show(USUAL_DIGITS, self.row, 0)  # No derivative has more than the value.

    def derivative(self, name: str) -> Derivative:
        """The derivative by one parameter. Raises InputError, with the reason, if there is none."""
        if not math.isfinite(self.value):
            raise refusal(tr("The measure is infinite or undefined."))
        refusals: list[InputError] = []
        for direction in (1, -1):  # At the edge of a range, only one way is open.
            try:
                return self._one_sided(name, direction)
            except HasNoSlope:
                return self._by_differences(name)
            except InputError as error:
                refusals.append(error)
        raise refusals[0]

    def _by_differences(self, name: str) -> Derivative:
        def measure_at(value: float) -> float:
            scope = Scope(Project(), None, {**self._scope.definitions, name: value})
            with quietly():
                return self._number_in(result_of(self._solution_for(scope, problems=ProblemList()), self._measure)).real

        found = slope_by_differences(measure_at, self._scope.number(name), self._reference)
        return Derivative(-found.slope, found.digits) if self._is_mirrored else found

    def _one_sided(self, name: str, direction: int) -> Derivative:
        tangent = _Tangent(self._scope, name, direction * _STEP, is_at_edge=False)
        solution = self._solution_for(tangent, problems=ProblemList())
        if not tangent.matters:
            return Derivative(0.0, USUAL_DIGITS)
        if tangent.leaves_zero or not self._scope.parameter(name):
            return Derivative(self._limit_from_inside(name, direction), _DIGITS_AT_AN_EDGE)
        found = self._slope(solution, tangent)
        if not self._is_near(found, 1e-8) or not math.isfinite(found.slope):
            raise refusal(tr("The slope is too steep to be found here."))
        return Derivative(found.slope, USUAL_DIGITS)

    def _limit_from_inside(self, name: str, direction: int) -> float:
        """The slope at the edge of a range, judged from two points inside, one a million times nearer to the edge."""
        near = self._slope_inside(name, direction * _STEP)
        far = self._slope_inside(name, direction * _WIDER_STEP)
        is_continuous = self._is_near(near, 1e-6) or near.distance < far.distance / 100
        if not is_continuous:
            raise refusal(tr("The measure jumps as soon as the parameter moves."))
        if math.isclose(near.slope, far.slope, rel_tol=1e-6):
            return near.slope
        if abs(near.slope) < abs(far.slope) / 100:
            return 0.0
        raise refusal(tr("The slope is infinite here, or too slight to be told from rounding."))

    def _is_near(self, found: _Slope, tolerance: float) -> bool:
        """Whether the measure, where its slope was taken, still has its own value."""
        return found.distance <= tolerance * abs(self._reference) + 1e-100

    def _slope_inside(self, name: str, relative_step: Decimal) -> _Slope:
        tangent = _Tangent(self._scope, name, relative_step, is_at_edge=True)
        return self._slope(self._solution_for(tangent, problems=ProblemList()), tangent)

    def _slope(self, solution: Solution, tangent: _Tangent) -> _Slope:
        with np.errstate(all="ignore"), quietly():
            moved = self._number_in(result_of(solution, self._measure))
        slope = moved.imag / tangent.step
        if self._is_mirrored:
            slope = -slope
        return _Slope(abs(moved.real - self._reference), slope)

    def _number_in(self, result: Result) -> complex:
        if self._is_mirrored and result.complements is not None:
            return complex(result.complements[self.row, 0])
        return complex(result.values[self.row, 0])


def sensitivities(
    project: Project, model: str, scope: Scope, measure: Measure, entry: str, time: float
) -> Sensitivities:
    """∂M/∂θ and (θ / M)·∂M/∂θ for every parameter θ, where M is one entry of a measure at one time.

    A parameter defined by others is varied as `--set` would vary it. The time is held.
    """
    if not measure.is_real:
        raise refusal(tr("“{name}” does not move with the rates, so it has no derivative.", name=measure.name))
    differentiator = _Differentiator(project, model, scope, measure, entry, time)
    names = tuple(scope.definitions)
    derivatives: list[float] = []
    reasons: dict[str, str] = {}
    digits: dict[str, int] = {}
    for place, name in enumerate(names):
        checkpoint(place / len(names))
        try:
            found = differentiator.derivative(name)
            derivatives.append(found.slope + 0.0)  # Adding 0 turns −0 into 0.
            digits[name] = min(found.digits, differentiator.digits)
        except InputError as error:
            derivatives.append(math.nan)
            reasons[name] = error.problems[0].message
    elasticities = [
        _elasticity(derivative, scope.number_or(name, math.nan), differentiator.value)
        for name, derivative in zip(names, derivatives, strict=True)
    ]
    complement_elasticities = [
        _elasticity(-derivative, scope.number_or(f"1 - {name}", math.nan), differentiator.value)
        for name, derivative in zip(names, derivatives, strict=True)
    ]
    near_one = [name for name in probabilities_in(project, scope) if _NEAR_ONE <= scope.number_or(name, 0) <= 1]
    return Sensitivities(
        base=differentiator.base,
        row=differentiator.row,
        parameters=names,
        derivatives=tuple(derivatives),
        elasticities=tuple(elasticities),
        reasons=reasons,
        complement_elasticities=tuple(complement_elasticities),
        near_one=frozenset(near_one),
        digits=digits,
    )


def _elasticity(derivative: float, parameter: float, value: float) -> float:
    if abs(value) >= _SMALLEST_VALUE:
        return derivative * parameter / value + 0.0  # Adding 0 turns −0 into 0.
    return math.nan
