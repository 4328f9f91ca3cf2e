"""Solves a model for chosen values of its intervals, and keeps those values to ones that have a common period."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from wdne_gui.model.problems import InputError, ProblemList
from wdne_gui.model.progress import checkpoint, quietly
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.model.traits import has_costs
from wdne_gui.solvers.accuracy import Accuracy, accuracy_of
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.solvers.results import Solution, solution_of
from wdne_gui.solvers.solve import scope_for
from wdne_gui.solvers.timed.timetable import common_period
from wdne_gui.studies.maintenance.intervals import places_in
from wdne_gui.studies.subject import refused_at

Values = Mapping[str, float]
"""A value for each chosen interval, by the name of its parameter."""

_DIGITS = 4  # of an interval that is free to take any value
_MOST_DIGITS = 7  # of one that is a fraction of another
_FINEST_STEP = 12  # The shorter of two intervals is cut into at most this many steps.
_MOST_FRACTIONS = 2000
_NO_TIME = np.zeros(1)


class Outcome(NamedTuple):
    """The long run with some values of the intervals."""

    values: Values
    cost: float  # for a unit of time
    unavailability: float


class Trials:
    """Solves each set of values once."""

    def __init__(self, project: Project, model: str, scenario: str | None) -> None:
        self.project = project
        self.model = model
        self.scenario = scenario
        self.scope = scope_for(project, scenario, {})
        self.has_costs = has_costs(project, model)
        self.first_refusal: InputError | None = None
        self.has_kept_in_step = False  # whether a value was moved to have a common period with the others
        self._calendar = {place.value for place in places_in(project, model) if place.keeps_the_calendar}
        self._solutions: dict[frozenset[tuple[str, float]], Solution] = {}

    def solution(self, values: Values) -> Solution:
        """The model, ready to give its long run. Raises InputError if it is at fault."""
        key = frozenset(values.items())
        if key not in self._solutions:
            scope = self._scope_with(values)
            self._solutions[key] = solution_of(self.project, self.model, scope, _NO_TIME, ProblemList())
        return self._solutions[key]

    def cost(self, values: Values) -> float:
        """The long-run cost. It is infinite where the model cannot be solved."""
        if not self.has_costs:
            return 0.0
        return self._figure(values, "long_run_cost")

    def outcome(self, values: Values) -> Outcome | None:
        """None where the model cannot be solved."""
        found = Outcome(values, self.cost(values), self._figure(values, "long_run_unavailability"))
        return found if math.isfinite(found.cost + found.unavailability) else None

    def remarks(self, outcome: Outcome) -> list[str]:
        """What the solver says about an outcome's unavailability, such as that it flatters."""
        return list(self.solution(outcome.values).remarks_on(MEASURES["long_run_unavailability"]))

    def accuracy(self, outcome: Outcome) -> Accuracy:
        """Of an outcome's unavailability."""
        return accuracy_of(self.solution(outcome.values), MEASURES["long_run_unavailability"])

    def practical(self, values: Values, name: str, wanted: float) -> float:
        """A value of one interval near `wanted` that is easy to type, and has a common period with the others."""
        rounded = float(f"{wanted:.{_DIGITS}g}")
        if len(self._calendar) < 2:
            return rounded
        periods = self._periods({**values, name: rounded})
        doubled = self._periods({**values, name: 2 * rounded})
        own = [period for period, other in zip(periods, doubled, strict=False) if period != other]
        fixed = [period for period, other in zip(periods, doubled, strict=False) if period == other]
        if not own or not fixed:
            return rounded
        self.has_kept_in_step = True
        in_step = rounded * min(fixed) / min(own)  # the value with which the two would be equal
        candidates = sorted(_fractions_of(in_step, wanted), key=lambda value: abs(math.log(value / wanted)))
        for candidate in candidates:
            periods = self._periods({**values, name: candidate})
            if periods and common_period(periods) is not None:
                return candidate
        return rounded  # Solving it will say why it will not do.

    def _scope_with(self, values: Values) -> Scope:
        return Scope(Project(), None, {**self.scope.definitions, **values})

    def _periods(self, values: Values) -> list[float]:
        """The intervals that keep to the calendar. There are none if one of them is at fault."""
        scope = self._scope_with(values)
        try:
            return [scope.positive(value) for value in self._calendar]
        except InputError:
            return []

    def _figure(self, values: Values, measure: str) -> float:
        checkpoint()
        try:
            with quietly():
                return float(np.ravel(getattr(self.solution(values), measure))[0])
        except InputError as error:
            self.first_refusal = self.first_refusal or refused_at(values, error)
            return math.inf


def _fractions_of(whole: float, wanted: float) -> Iterator[float]:
    """Simple fractions and multiples of `whole` near `wanted`. Those with endless digits are left out."""
    finest = min(_MOST_FRACTIONS, math.ceil(_FINEST_STEP * max(1, whole / wanted)))
    for parts in range(1, finest + 1):
        exact = whole * max(1, round(wanted / whole * parts)) / parts
        short = float(f"{exact:.{_MOST_DIGITS}g}")
        if math.isclose(short, exact, rel_tol=1e-13):
            yield short
        elif parts == 1:
            yield float(f"{exact:.15g}")
