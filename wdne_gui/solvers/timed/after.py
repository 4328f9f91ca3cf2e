"""The run of a graph whose transitions may fire `after` a stay of some length."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from wdne_gui.model.caching import cached_property
from wdne_gui.model.laws.lifetime import Lifetime
from wdne_gui.model.schedule import SAME_INSTANT, Schedule
from wdne_gui.model.timed_chain import TimedChain
from wdne_gui.solvers.arithmetic.wide import Floats, Wide
from wdne_gui.solvers.graphs.long_run import Fate
from wdne_gui.solvers.timed.course import Course
from wdne_gui.solvers.timed.laps import solve_by_laps
from wdne_gui.solvers.timed.renewal_equations import solve_renewal_equations
from wdne_gui.solvers.timed.run import Averages, Ending, Totals
from wdne_gui.solvers.timed.stays import Stay, stays_of, with_same_means

_JUST_AFTER_ZERO = np.array([-4096.0, -2048.0])  # log times


@dataclass
class _Shelf:
    course: Course | None = None  # the longest found so far


@lru_cache(maxsize=8)
def _shelf_for(fingerprint: tuple[bytes, ...]) -> _Shelf:
    """Each tab and each table of a report solves the graph anew. Equal graphs share the slow steps through time."""
    return _Shelf()


def forget_courses() -> None:
    """For benchmarks and tests."""
    _shelf_for.cache_clear()


class AfterRun:
    """A `Run`. See `laps.py` and `renewal_equations.py` for its course over time, and `stays.py` for its long run."""

    digits = 6
    method = "markov_renewal"
    schedules: tuple[Schedule, ...] = ()

    def __init__(self, graph: TimedChain) -> None:
        self._graph = graph
        self.untimed = graph.untimed

    def until_failure(self) -> "AfterRun":
        return AfterRun(self._graph.until_failure())

    @cached_property
    def _stays(self) -> list[Stay]:
        return stays_of(self._graph)

    @cached_property
    def can_fail_at_an_instant(self) -> bool:
        """Whether fixed times alone can lead from the start to a failure."""
        fixed = {stay.state: stay.fixed for stay in self._stays if stay.fixed}
        reached = np.flatnonzero(self.untimed.initial).tolist()
        for state in reached:  # The list grows while it is walked.
            if state in fixed and fixed[state].target not in reached:
                reached.append(fixed[state].target)
        return any(fixed[state].is_failure for state in reached if state in fixed)

    @cached_property
    def keeps_in_step(self) -> bool:
        """Whether it can end in a round of fixed times, with nothing left to chance."""
        is_certain = np.zeros(len(self.untimed.names), dtype=bool)
        for stay in self._stays:
            is_certain[stay.state] = not stay.routes[:-1].any()
        fate = self._fate
        classes = [fate.labels == label for label in np.unique(fate.labels[fate.closed])]
        return any(members.sum() > 1 and is_certain[members].all() for members in classes)

    # Over time

    @cached_property
    def _shelf(self) -> _Shelf:
        arrays = [self.untimed.initial, np.array([stay.state for stay in self._stays])]
        for stay in self._stays:
            arrays += [stay.amounts, stay.routes, stay.marks, *stay.sojourn.curves]
        return _shelf_for(tuple(array.tobytes() for array in arrays))

    def _course(self, end: float) -> Course:
        """It goes a little past the end, so that it holds the values just after an instant there."""
        course = self._shelf.course
        if course is None or course.states.edges[-1] < end * (1 + 1e-9):
            reach = max(end * (1 + 1e-6), 1e-200)
            initial = self.untimed.initial
            course = solve_by_laps(self._stays, initial, reach) or solve_renewal_equations(self._stays, initial, reach)
            self._shelf.course = course
        return course

    def _course_and_steps(self, times: Floats) -> tuple[Course, Any]:
        course = self._course(times.max(initial=0.0))
        return course, course.states.panels_of(times * (1 + SAME_INSTANT))

    def edges(self, low: float, high: float) -> Floats:
        edges = self._course(high).cuts()
        return edges[(edges >= low) & (edges <= high)]

    def instants(self, end: float) -> Floats:
        times = self._course(end).pulse_times
        return times[times <= end * (1 + SAME_INSTANT)]

    def states(self, times: Floats) -> Floats:
        course, steps = self._course_and_steps(times)
        states = np.where(times <= course.states.edges[steps], course.starts[steps].T, course.states.at(times, steps))
        states = np.where(times == 0, self.untimed.initial[:, None], _not_negative(states))
        return states / states.sum(axis=0)

    def totals(self, times: Floats) -> Totals:
        course, steps = self._course_and_steps(times)
        spent = _not_negative(course.states.integral().at(times, steps))
        failures, costs = course.timed_totals.at(times, steps) * (times > 0)
        return Totals(spent * (times > 0), _not_negative(failures), costs)

    def timed_intensity(self, times: Floats) -> Floats:
        if not any(arrow.is_failure for arrow in self._graph.afters):
            return np.zeros(len(times))
        course, steps = self._course_and_steps(times)
        intensity, _ = course.timed_totals.derivative().at(times, steps)
        return np.where(times > 0, _not_negative(intensity), self._first_intensity)

    @cached_property
    def _first_intensity(self) -> Any:
        return sum(share * _first_density(law) for share, law in self.first_laws)

    @cached_property
    def first_laws(self) -> list[tuple[Any, Lifetime]]:
        """Each law that can bring a failure straight from the start, after the probability of starting under it."""
        laws = []
        for arrow in self._graph.afters:
            share = self.untimed.initial[arrow.source]
            if arrow.is_failure and share and isinstance(arrow.delay, Lifetime):
                laws.append((share, arrow.delay))
        return laws

    # The long run, and the end

    @cached_property
    def _fate(self) -> Any:
        return Fate.of_chain(with_same_means(self.untimed, self._stays))

    def averages(self, methods: set[str]) -> Averages:
        limit = self._fate.limit(methods)
        limit = limit / limit.sum()
        per_time = np.zeros((2, len(self.untimed.names)), dtype=self.untimed.rates.dtype)
        for stay in self._stays:
            per_time[:, stay.state] = stay.amounts @ stay.marks / stay.amounts[0]
        failures, costs = ((limit * Wide(row)).sum() for row in per_time)
        return Averages(limit, failures, costs.floats())

    def ending(self, methods: set[str]) -> Ending:
        stays = self._fate.stays(methods)
        return Ending(stays, self._fate.closed, self._fate.arrivals(stays)[self.untimed.failed])


def _first_density(law: Lifetime) -> Any:
    """Its limit at age 0. A density that still changes so early is a power of the age, and tends to 0 or infinity."""
    earlier, later = law.log_density(_JUST_AFTER_ZERO).real
    if math.isclose(earlier, later, abs_tol=1e-9):
        return law.density(_JUST_AFTER_ZERO)[0]
    return math.inf if earlier > later else 0.0


def _not_negative(values: Floats) -> Floats:
    """Where the true value is 0, rounding may leave one just below."""
    return np.where(values.real > 0, values, 0.0)
