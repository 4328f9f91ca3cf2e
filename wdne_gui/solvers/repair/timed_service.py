"""The `Service` of a part that is replaced, or is a graph with timed transitions. See also `tested_parts.py`."""

from functools import lru_cache
from typing import Any

import numpy as np

from wdne_gui.model.caching import cached_property
from wdne_gui.model.laws.lifetime import Odds
from wdne_gui.model.laws.record import Law
from wdne_gui.model.problems import refusal
from wdne_gui.model.schedule import Schedule
from wdne_gui.model.timed_chain import After, TimedChain
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.graphs.solution import GraphSolution
from wdne_gui.solvers.laws.lifetimes import lifetime_of
from wdne_gui.solvers.laws.rows import Steady
from wdne_gui.solvers.repair.maintained import maintained_process
from wdne_gui.solvers.repair.process import Arrows, Process
from wdne_gui.solvers.repair.service import AsGraph, Service
from wdne_gui.solvers.timed.after import AfterRun, forget_courses
from wdne_gui.solvers.timed.lives import no_density
from wdne_gui.solvers.timed.periodic import PeriodicRun
from wdne_gui.solvers.timed.run import Run
from wdne_gui.solvers.timed.solution import TimedSolution
from wdne_gui.solvers.timed.timetable import count_until, edges_after_instants, instants_between
from wdne_gui.text.translation import tr

_WORKING = 0
_IN_REPAIR = 1
_FIRST_MOMENTS = 1e-8  # of a period. Time cannot tell finer moments apart after many periods.


class OfRun(AsGraph):
    """A part that is a timed graph."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.digits = run.digits
        self.schedules = run.schedules
        self._last_solution: GraphSolution | None = None

    def _solved(self, times: Floats) -> GraphSolution:
        """It is kept, since the odds and the intensity are asked for in turn, and by each scenario."""
        solution = self._last_solution
        if solution is None or not np.array_equal(solution.times, times):
            solution = TimedSolution(self._run, times)
            self._last_solution = solution
        return solution

    def intensity(self, times: Floats) -> Any:
        if self._run.can_fail_at_an_instant:
            raise no_density()
        return super().intensity(times)

    @cached_property
    def _limit(self) -> Steady:
        if self._run.keeps_in_step:
            raise refusal(tr("Its graph ends in a round that nothing upsets, so the diagram has no long run to find."))
        return super().limit()

    def limit(self) -> Steady:
        return self._limit

    def settled_odds(self, times: Floats) -> Odds:
        if not isinstance(self._run, PeriodicRun):
            return super().settled_odds(times)
        states = self._run.settled_states(times)
        failed = self._run.untimed.failed
        return Odds(states[~failed].sum(axis=0), states[failed].sum(axis=0))

    def settled_intensity(self, times: Floats) -> Any:
        if not isinstance(self._run, PeriodicRun):
            return super().settled_intensity(times)
        if self._run.can_fail_at_an_instant:
            raise no_density()
        return self._run.untimed.failure_rates() @ self._run.settled_states(times)

    def edges(self, low: float, high: float) -> Floats:
        return self._run.edges(low, high)

    def instants(self, end: float) -> Floats:
        return self._run.instants(end)


@lru_cache(maxsize=64)
def _renewing_run(law: Law, kind: type) -> AfterRun:
    """A part that is new after each failure, and at its `replace_at`. A replacement costs 1, so costs count them."""
    if law.repair_rate:
        process = Process.whole([0, 1], [1.0, 0.0], Arrows.listed([(_IN_REPAIR, _WORKING, law.repair_rate)]))
    else:
        process = Process.whole([0], [1.0], Arrows.listed([]))
    lifetime = lifetime_of(law)
    afters = []
    if lifetime.changes:
        afters.append(After(_WORKING, _IN_REPAIR if law.repair_rate else _WORKING, lifetime, is_failure=True))
    if law.upkeep.replace_at:
        afters.append(After(_WORKING, _WORKING, law.upkeep.replace_at, is_failure=False, cost=1.0))
    return AfterRun(TimedChain(process.as_chain(kind), tuple(afters)))


def renewing_run(law: Law, kind: type) -> AfterRun:
    """Kept between edits, and between laws that differ only in their costs."""
    upkeep = law.upkeep._replace(failure_cost=0.0, replacement_cost=0.0, replace_every=None)
    return _renewing_run(law._replace(upkeep=upkeep), kind)


def forget_renewing_runs() -> None:
    """For benchmarks."""
    _renewing_run.cache_clear()
    forget_courses()


class ReplacedByAge(OfRun):
    def __init__(self, law: Law, kind: type) -> None:
        super().__init__(renewing_run(law, kind))
        self._is_never_down = not law.repair_rate

    def odds(self, times: Floats) -> Odds:
        if self._is_never_down:
            return Odds(np.ones(len(times)), np.zeros(len(times)))
        return super().odds(times)

    def instants(self, end: float) -> Floats:
        return np.empty(0)  # A replacement takes no time, so the odds do not jump.

    def replacements(self, times: Floats) -> Any:
        return super().graph_costs(times)

    def replacement_frequency(self) -> Any:
        return super().long_run_graph_costs()

    graph_costs = Service.graph_costs
    long_run_graph_costs = Service.long_run_graph_costs


class WithoutMemory(AsGraph):
    """An exponential part whose replacements change nothing but the bill."""

    def __init__(self, law: Law, kind: type) -> None:
        self._law = law
        self._kind = kind
        self._is_never_down = not law.repair_rate
        super().__init__(maintained_process(law, frozenset()).as_chain(kind))

    def intensity(self, times: Floats) -> Any:
        return self._law.rate * self.odds(times).works

    def failures(self, times: Floats) -> Any:
        return self._law.rate * times if self._is_never_down else super().failures(times)

    def limit(self) -> Steady:
        return Steady(1.0, 0.0, self._law.rate) if self._is_never_down else super().limit()

    def replacements(self, times: Floats) -> Any:
        return ReplacedByAge(self._law, self._kind).replacements(times)

    def replacement_frequency(self) -> Any:
        return ReplacedByAge(self._law, self._kind).replacement_frequency()


class ReplacedByCalendar(Service):
    """A part that ages, and is new at each multiple of T. Every period is like the first."""

    digits = 6

    def __init__(self, law: Law, kind: type, interval: float) -> None:
        self._schedule = Schedule.of(interval)
        self.schedules = (self._schedule,)
        self._interval = interval
        self._run = renewing_run(law, kind)
        self._first_period = OfRun(self._run)
        self._edges_in_period = self._run.edges(0.0, interval)

    def _count_and_age(self, times: Floats) -> tuple[Floats, Floats]:
        count = count_until(self._schedule, times)
        ages = times - count * self._interval
        return count, np.where(ages > 1e-12 * times, np.minimum(ages, self._interval), 0.0)

    def odds(self, times: Floats) -> Odds:
        return self._first_period.odds(self._count_and_age(times)[1])

    def intensity(self, times: Floats) -> Any:
        """It may be infinite just after a replacement, so there it is spread evenly over the first moments."""
        count, ages = self._count_and_age(times)
        moments = _FIRST_MOMENTS * self._interval
        at_first = self._first_period.failures(np.array([moments])) / moments
        return np.where((ages < moments) & (count > 0), at_first, self._first_period.intensity(ages))

    def failures(self, times: Floats) -> Any:
        count, ages = self._count_and_age(times)
        return count * self._first_period.failures(np.array([self._interval])) + self._first_period.failures(ages)

    def limit(self) -> Steady:
        period = TimedSolution(self._run, np.array([self._interval]))
        return Steady(period.mean_availability[0], period.mean_unavailability[0], period.mean_failure_frequency[0])

    settled_odds = odds
    settled_intensity = intensity

    def edges(self, low: float, high: float) -> Floats:
        moments = _FIRST_MOMENTS * self._interval
        lags = np.append(self._edges_in_period[self._edges_in_period > moments], moments)
        return np.append(edges_after_instants(self.schedules, low, high, lags), self._edges_in_period)

    def instants(self, end: float) -> Floats:
        return instants_between(self.schedules, 0.0, end)
