"""A Markov chain that also jumps at the instants of a calendar: tests, replacements, and transitions with `every`.

Between two instants p moves by exp(G·gap), and at an instant by a matrix J whose rows sum to 1. Over one common period
these multiply out to a matrix M. After n periods p is p·Mⁿ, which is found by squaring. The long run and the mean time
to failure are those of the chain that takes M as its step, found by the same elimination as for any other graph.
"""

import math
from collections.abc import Callable, Collection
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from wdne_gui import late_networkx as nx
from wdne_gui.model.caching import cached_property
from wdne_gui.model.chain import Chain
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.schedule import SAME_INSTANT, Schedule
from wdne_gui.solvers.arithmetic.wide import Floats, Indices, Wide
from wdne_gui.solvers.timed.flow import Flow, Position
from wdne_gui.solvers.timed.run import Averages, Ending, Totals
from wdne_gui.solvers.timed.timetable import (
    Cycle,
    due_at,
    edges_after_instants,
    find_cycle,
    instants_between,
    require_cycle,
)

_MOST_KEPT_CELLS = 20_000_000


class Jump(NamedTuple):
    """What one instant does."""

    matrix: Floats  # from each state, the probability of each state just after
    costs: Floats  # for each state just before


JumpAt = Callable[[frozenset[Schedule]], Jump]
"""From the schedules that are due together."""


class _Stretch(NamedTuple):
    stops: Floats  # its start, its instants and its end
    dues: list[frozenset[Schedule]]  # at each stop after the first


class _LastStops(NamedTuple):
    """For each of some times, where the run stood just after the last instant before it."""

    positions: Position  # the distinct ones
    rows: Indices  # for each time, that of its position
    lags: Floats  # for each time, how long ago that was


class PeriodicRun:
    """A `Run`. The totals of its positions are the time in each state, the failures at instants and their costs."""

    digits = 9
    method = "periodic_squaring"

    def __init__(self, untimed: Chain, schedules: Collection[Schedule], jump_at: JumpAt) -> None:
        self.untimed = untimed
        self.schedules = tuple(dict.fromkeys(schedules))
        self._jump_at = jump_at
        self._size = len(untimed.names)
        self._kind = untimed.rates.dtype
        self._cycle = find_cycle(self.schedules)
        self._jumps: dict[frozenset[Schedule], Position] = {}
        self._steps: dict[tuple[float, frozenset[Schedule]], Position] = {}

    def until_failure(self) -> "PeriodicRun":
        failed = self.untimed.failed[:, None]

        def jump_at(due: frozenset[Schedule]) -> Jump:
            jump = self._jump_at(due)
            return jump._replace(matrix=np.where(failed, np.eye(self._size), jump.matrix))

        return PeriodicRun(self.untimed.until_failure(), self.schedules, jump_at)

    @cached_property
    def can_fail_at_an_instant(self) -> bool:
        jumps = [self._jump(frozenset([schedule])) for schedule in self.schedules]
        return any(jump.totals[:, self._size].any() for jump in jumps)

    def instants(self, end: float) -> Floats:
        return instants_between(self.schedules, 0.0, end)

    def edges(self, low: float, high: float) -> Floats:
        """After each instant, the quickest transitions settle first. Powers of 4 let parts share their edges."""
        longest_gap = min(high - low, max(max(schedule) for schedule in self.schedules))
        lags = np.empty(0)
        if longest_gap > 0 and len(self.untimed.rates):
            lags = 4.0 ** np.arange(math.ceil(math.log(4 * self._flow.step, 4)), math.log(longest_gap, 4))
        return edges_after_instants(self.schedules, low, high, lags)

    # Over time

    def states(self, times: Floats) -> Floats:
        return self._states_after(self._last_stops(times))

    def totals(self, times: Floats) -> Totals:
        stops = self._last_stops(times)
        position = stops.positions.rows(stops.rows)
        spent = position.totals[:, : self._size] + self._flow.position_after(position.states, stops.lags).totals
        return Totals(spent.T, *position.totals[:, self._size :].T)

    def timed_intensity(self, times: Floats) -> Floats:
        return np.zeros(len(times))

    def settled_states(self, times: Floats) -> Floats:
        """What `states` tends to at the same moments of later periods."""
        cycle = require_cycle(self.schedules)
        _, phases = _periods_and_phases(cycle, times)
        rows = np.zeros(len(times), dtype=np.intp)
        return self._states_after(self._walk(self._settled_start, self._one_period, rows, phases, times))

    def _states_after(self, stops: _LastStops) -> Floats:
        return self._flow.states_after(stops.positions.states, stops.rows, stops.lags)

    def _last_stops(self, times: Floats) -> _LastStops:
        cycle = self._cycle
        is_early = np.full(len(times), True) if cycle is None else times < cycle.start
        if is_early.all():
            return self._before_the_cycle(times)
        if not is_early.any():
            return self._in_the_cycle(times)
        early = self._before_the_cycle(times[is_early])
        late = self._in_the_cycle(times[~is_early])
        rows = np.empty(len(times), dtype=np.intp)
        rows[is_early] = early.rows
        rows[~is_early] = late.rows + len(early.positions.states)
        lags = np.empty(len(times))
        lags[is_early] = early.lags
        lags[~is_early] = late.lags
        return _LastStops(_stacked([early.positions, late.positions]), rows, lags)

    def _before_the_cycle(self, times: Floats) -> _LastStops:
        start = self._starting_from(self.untimed.initial[None, :])
        rows = np.zeros(len(times), dtype=np.intp)
        return self._walk(start, self._stretch(0.0, times.max(initial=0.0)), rows, times, times)

    def _in_the_cycle(self, times: Floats) -> _LastStops:
        assert self._cycle
        periods, phases = _periods_and_phases(self._cycle, times)
        counts, rows = np.unique(periods, return_inverse=True)
        return self._walk(self._after_periods(counts), self._one_period, rows, phases, times)

    def _walk(self, start: Position, stretch: _Stretch, rows: Indices, phases: Floats, times: Floats) -> _LastStops:
        """For each phase within the stretch, its row of `start` is taken on to the last stop."""
        slack = SAME_INSTANT * times
        last_stops = np.maximum(0, np.searchsorted(stretch.stops, phases + slack, side="right") - 1)
        lags = phases - stretch.stops[last_stops]
        lags = np.where(lags > slack, lags, 0.0)
        if not last_stops.any():
            return _LastStops(start, rows, lags)

        # Each pair of a stop and a row that some phase needs is kept once.
        row_count = len(start.states)
        pairs, places = np.unique(last_stops * row_count + rows, return_inverse=True)
        bounds = np.searchsorted(pairs, np.arange(last_stops.max() + 2) * row_count)
        found = []
        position = start
        for stop, (first, last) in enumerate(pairwise(bounds.tolist())):
            checkpoint()
            if stop:
                position = position.then(self._step(stretch, stop))
            if first < last:
                found.append(position.rows(pairs[first:last] % row_count))
        return _LastStops(_stacked(found), places, lags)

    def _after_periods(self, counts: Floats) -> Position:
        """A row for each number of whole periods."""
        position = self._at_cycle_start.rows(np.zeros(len(counts), dtype=np.intp))
        span = 1.0
        stretch = self._over_a_period if counts.any() else position
        while span <= counts.max():
            checkpoint()
            chosen = np.fmod(counts, 2 * span) >= span
            position.states[chosen], position.totals[chosen] = position.rows(chosen).then(stretch)
            span *= 2
            if span <= counts.max():
                stretch = stretch.then(stretch)
        return position

    # The long run, and the end

    @cached_property
    def _fate(self) -> Any:
        """Of the chain that is looked at once in a period."""
        from scipy import sparse  # Slow to import, and the curves do not need it.

        from wdne_gui.solvers.graphs.long_run import Fate

        moves = self._over_a_period.states.copy()
        np.fill_diagonal(moves, 0)
        return Fate.of(sparse.csr_array(moves), self._at_cycle_start.states[0])

    def _limit(self, methods: set[str]) -> Wide:
        limit = self._fate.limit(methods)
        return limit / limit.sum()

    @cached_property
    def _settled_start(self) -> Position:
        return self._starting_from(self._limit(set()).floats()[None, :])

    @cached_property
    def keeps_in_step(self) -> bool:
        closed = np.flatnonzero(self._fate.closed)
        steps = nx.from_numpy_array(self._over_a_period.states[np.ix_(closed, closed)] != 0, create_using=nx.DiGraph)
        return not all(nx.is_aperiodic(steps.subgraph(part)) for part in nx.strongly_connected_components(steps))

    def averages(self, methods: set[str]) -> Averages:
        period = require_cycle(self.schedules).period
        totals = self._gathered(self._limit(methods)) / Wide(np.array(period))
        return Averages(totals[: self._size], totals[self._size], totals[self._size + 1].floats())

    def ending(self, methods: set[str]) -> Ending:
        """A mean stay in the chain of periods is the expected number of periods that start in that state."""
        visits = self._fate.stays(methods)
        size = self._size
        stays = self._gathered(visits)[:size] + Wide(self._at_cycle_start.totals[0, :size])
        kept: Any = self._over_a_period.totals[self._fate.closed, :size].any(axis=0)
        return Ending(stays * Wide(1.0 * ~kept), kept, self._fate.arrivals(visits)[self.untimed.failed])

    def _gathered(self, weights: Wide) -> Wide:
        """The totals over one period, weighted by the state at its start."""
        return (weights[:, None] * Wide(self._over_a_period.totals)).sum(axis=0)

    # Stretches of time

    @cached_property
    def _flow(self) -> Flow:
        return Flow(self.untimed.rate_matrix(), self.schedules[0].interval)

    @cached_property
    def _one_period(self) -> _Stretch:
        cycle = require_cycle(self.schedules)
        return self._stretch(cycle.start, cycle.end)

    @cached_property
    def _over_a_period(self) -> Position:
        return self._through(np.eye(self._size), self._one_period)

    @cached_property
    def _at_cycle_start(self) -> Position:
        return self._through(self.untimed.initial[None, :], self._stretch(0.0, require_cycle(self.schedules).start))

    def _starting_from(self, states: Floats) -> Position:
        return Position(states.astype(self._kind), np.zeros((len(states), self._size + 2), dtype=self._kind))

    def _stretch(self, low: float, high: float) -> _Stretch:
        stops = np.append(low, instants_between(self.schedules, low, high))
        dues = [due_at(self.schedules, instant) for instant in stops[1:].tolist()]
        if stops[-1] * (1 + SAME_INSTANT) < high:
            return _Stretch(np.append(stops, high), [*dues, frozenset()])
        return _Stretch(stops, dues)

    def _through(self, states: Floats, stretch: _Stretch) -> Position:
        position = self._starting_from(states)
        for stop in range(1, len(stretch.stops)):
            checkpoint()
            position = position.then(self._step(stretch, stop))
        return position

    def _step(self, stretch: _Stretch, stop: int) -> Position:
        """From just after the stop before to just after this one."""
        gap = float(stretch.stops[stop] - stretch.stops[stop - 1])
        due = stretch.dues[stop - 1]
        step = self._steps.get((gap, due))
        if step is None:
            moved = self._flow.over(gap)
            step = self._starting_from(moved.states)
            step.totals[:, : self._size] = moved.totals
            if due:
                step = step.then(self._jump(due))
            if len(self._steps) * self._size**2 < _MOST_KEPT_CELLS:
                self._steps[gap, due] = step
        return step

    def _jump(self, due: frozenset[Schedule]) -> Position:
        if due not in self._jumps:
            jump = self._jump_at(due)
            failed = self.untimed.failed
            position = self._starting_from(jump.matrix)
            position.totals[:, self._size] = jump.matrix[:, failed].sum(axis=1) * ~failed
            position.totals[:, self._size + 1] = jump.costs
            self._jumps[due] = position
        return self._jumps[due]


def _stacked(positions: list[Position]) -> Position:
    states = np.concatenate([position.states for position in positions])
    return Position(states, np.concatenate([position.totals for position in positions]))


def _periods_and_phases(cycle: Cycle, times: Floats) -> tuple[Floats, Floats]:
    """The whole periods before each time, and the time of the first period that corresponds to it."""
    periods = np.maximum(0.0, np.floor((times - cycle.start) / cycle.period))
    return periods, np.clip(times - periods * cycle.period, cycle.start, cycle.end)
