"""Improves the continuous values of one design with SLSQP, SciPy's sequential least-squares programming."""

import math
import warnings
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.studies.optimise.designs import Choices, Design, Goal, Trials, front_of
from wdne_gui.studies.optimise.slopes import Bounds, Differences, Point

_MARGIN = 1e-10  # SLSQP ends on either side of a constraint, so it aims this far inside.
_WORST = 800.0  # beyond the logarithm of any double
_BEND_TO_ZERO = 9.0  # nearly logarithmic over four decades
_STRAIGHT = 1e-9  # a bend too slight to matter
CHEAPEST = Goal(merit=-math.inf)


class Axis(NamedTuple):
    """A range as 0 to 1: logarithmic in the distance from 0, or from 1 if it looks like a range of reliabilities."""

    place: int
    low: float
    high: float

    @property
    def _bend(self) -> float:
        """The b in: share of the range = (exp(b·position) − 1) / (exp(b) − 1)."""
        if 0.5 <= self.low < self.high <= 1:
            return math.log((1 - self.high) / (1 - self.low)) if self.high < 1 else -2 * _BEND_TO_ZERO
        if self.low > 0:
            return math.log(self.high) - math.log(self.low) or _STRAIGHT
        return _BEND_TO_ZERO if self.low == 0 else _STRAIGHT

    def value(self, position: float, digits: int = 13) -> float:
        if not 1e-9 < position < 1 - 1e-9:
            return self.low if position < 0.5 else self.high
        share = math.exp(self._bend * (position - 1)) * math.expm1(-self._bend * position) / math.expm1(-self._bend)
        exact = self.low + share * (self.high - self.low)
        rounded = float(f"{exact:.{digits}g}")
        return min(self.high, max(self.low, rounded))

    def position(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low)
        return math.log1p(share * math.expm1(min(self._bend, 700))) / self._bend


Height = Callable[[Point], float]


class _Walk:
    """One run of SLSQP over positions, and the designs that it meets. `choices_at` gives those of a point."""

    def __init__(
        self, trials: Trials, choices_at: Callable[[Point], Choices], bounds: list[Bounds], fine: bool
    ) -> None:
        self.met: dict[Choices, Design | None] = {}
        self._trials = trials
        self._choices_at = cache(choices_at)
        self._bounds = bounds
        self._differences = cache(partial(Differences, bounds=bounds, fine=fine))

    def measuring(self, measure: Callable[[Design], float]) -> Height:
        """A measure of designs as a function of the point."""

        def height(point: Point) -> float:
            choices = self._choices_at(point)
            design = self._trials(choices)
            self.met[choices] = design
            return measure(design) if design else -_WORST

        return height

    def climb(self, start: Floats, aim: Height, held: Height, least: float, tolerance: float) -> None:
        """Make `aim` as great as it gets while `held` stays at `least` or above."""
        from scipy.optimize import minimize  # Slow to import.

        constraints = []
        if math.isfinite(least):
            constraints.append(
                {
                    "type": "ineq",
                    "fun": lambda positions: self._value(held, positions) - least,
                    "jac": partial(self._slopes, held),
                }
            )
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Values in x were outside bounds")
            minimize(
                lambda positions: -self._value(aim, positions),
                start,
                method="SLSQP",
                jac=lambda positions: -self._slopes(aim, positions),
                bounds=self._bounds,
                constraints=constraints,
                options={"ftol": tolerance, "maxiter": 60},
            )

    def _value(self, height: Height, positions: Floats) -> float:
        point = tuple(positions.tolist())
        # SLSQP asks for the slopes at most of the points that it tries.
        self._trials.expect(map(self._choices_at, self._differences(point).points))
        return height(point)

    def _slopes(self, height: Height, positions: Floats) -> Floats:
        point = tuple(positions.tolist())
        return np.array(self._differences(point).slopes(height), dtype=float)


class Refiner:
    """Runs SLSQP from a design. It sees positions, costs and merits that span about 1, whatever their own sizes."""

    def __init__(self, trials: Trials, axes: list[Axis], coarse: list[Design]) -> None:
        self.trials = trials
        self.axes = axes
        seen = [*coarse, *filter(None, trials.known.values())]
        sizes = [abs(float(design.cost)) for design in seen if design.cost] or [1.0]
        self._cost_unit = max(min(sizes), max(sizes) * 1e-250)  # So that no cost overflows in this unit.
        self._cost_span = _span(math.asinh(float(design.cost) / self._cost_unit) for design in seen)
        self._merit_span = _span(design.merit for design in seen)

    def moved(self, choices: Choices, positions: Iterable[float], digits: int = 13) -> Choices:
        """The choices with their continuous values put at these positions."""
        values = {axis.place: axis.value(float(at), digits) for axis, at in zip(self.axes, positions, strict=True)}
        return tuple(values.get(place, value) for place, value in enumerate(choices))

    def rounded(self, design: Design) -> Design:
        """With values that a person would type, unless that would move it along the front by much."""
        tidy = self.trials(self.moved(design.choices, self._positions(design.choices), 4))
        return tidy if tidy and abs(self._gain(tidy.merit) - self._gain(design.merit)) < 1e-3 else design

    def refined(self, start: Choices, goal: Goal, tolerance: float = 1e-13) -> Design | None:
        """The best design met on the way from `start`, whose listed values stay as they are."""
        first = self.trials(start)
        if not first:
            return None
        walk = _Walk(self.trials, partial(self.moved, start), self._bounds(start), fine=tolerance < _MARGIN)
        saving = walk.measuring(lambda design: self._saving(design.cost))
        gain = walk.measuring(lambda design: self._gain(design.merit))
        # One of the two is maximised, while the other is held above its least.
        if goal.merit is None:
            aim = gain
            held = saving
            least = -math.inf if goal.budget is None else self._saving(goal.budget)
        else:
            aim = saving
            held = gain
            least = -math.inf if goal == CHEAPEST else self._gain(goal.merit)
        walk.climb(self._positions(start), aim, held, least + max(_MARGIN, tolerance), tolerance)
        designs = front_of([first, *filter(None, walk.met.values())])
        best = goal.pick(designs)
        beyond = designs.index(best) + (1 if goal.merit is None else -1)  # the first design past the goal's limit
        if goal.is_met_by(best) and 0 <= beyond < len(designs):
            unspent = held(tuple(self._positions(best.choices))) - least
            if unspent > 1e-4:
                return self._bisected(best, designs[beyond], goal)
        return best

    def _bisected(self, best: Design, beyond: Design, goal: Goal) -> Design:
        """The best design on the line between two. Where a cost is very steep, SLSQP can stop short of a budget."""
        inside = self._positions(best.choices)
        outside = self._positions(beyond.choices)
        for _ in range(36):
            middle = (inside + outside) / 2
            design = self.trials(self.moved(best.choices, middle))
            if design and goal.is_met_by(design):
                inside = middle
                best = max(best, design, key=goal.rank)
            else:
                outside = middle
        return best

    def _bounds(self, start: Choices) -> list[Bounds]:
        numbers = range(len(self.axes))
        self.trials.expect(self._moved_along(start, number, end) for number in numbers for end in (0, 1))
        return [Bounds(self._edge(start, number, 0), self._edge(start, number, 1)) for number in numbers]

    def _moved_along(self, start: Choices, number: int, position: float) -> Choices:
        """The choices with one axis put at this position."""
        positions = self._positions(start)
        positions[number] = position
        return self.moved(start, positions)

    def _edge(self, start: Choices, number: int, end: float) -> float:
        """How far designs can be solved towards one end of an axis, which a cost such as 1/(1 − R) cuts short."""
        inside = float(self._positions(start)[number])
        probe = end
        for _ in range(24):
            if self.trials(self._moved_along(start, number, probe)):
                inside = probe
            else:
                end = probe
            if inside == end:
                break
            probe = (inside + end) / 2
        return inside

    def _positions(self, choices: Choices) -> Floats:
        return np.clip([axis.position(choices[axis.place]) for axis in self.axes], 0, 1)

    def _saving(self, cost: Decimal) -> float:
        return -math.asinh(float(cost) / self._cost_unit) / self._cost_span

    def _gain(self, merit: float) -> float:
        return max(-_WORST, min(_WORST, merit)) / self._merit_span


def _span(values: Iterable[float]) -> float:
    finite = [value for value in values if math.isfinite(value)]
    return max(1e-9, max(finite) - min(finite)) if finite else 1.0
