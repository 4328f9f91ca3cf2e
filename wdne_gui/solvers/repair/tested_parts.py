"""Exponential parts that are tested or replaced by the calendar.

Each is a chain of a few states, so small that solving it costs little but Python's calls. Parts with one interval are
therefore laid side by side as a single chain, which starts in each part's graph with equal probability and never leaves
that graph. A part's odds are then the shares of its own states.
"""

import math
from collections.abc import Hashable, Iterable
from functools import lru_cache, partial
from typing import Any

import numpy as np

from wdne_gui.model.caching import cached_property
from wdne_gui.model.laws.lifetime import Odds
from wdne_gui.model.laws.record import Law
from wdne_gui.model.schedule import Schedule
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.laws.rows import Steady
from wdne_gui.solvers.repair.maintained import maintained_process, states_after_instant
from wdne_gui.solvers.repair.parts import schedules_of
from wdne_gui.solvers.repair.process import side_by_side
from wdne_gui.solvers.repair.service import Service
from wdne_gui.solvers.repair.timed_service import OfRun
from wdne_gui.solvers.timed.periodic import Jump, PeriodicRun
from wdne_gui.solvers.timed.timetable import edges_after_instants

_MOST_IN_A_COMPANY = 8  # With more, the zeros between their graphs cost more than the calls saved.


def is_by_the_calendar(law: Law) -> bool:
    """Whether it is such a part, and can be down for some time."""
    return law.is_exponential and law.upkeep.is_maintained and bool(schedules_of(law))


def _run_of(laws: tuple[Law, ...], kind: type) -> PeriodicRun:
    process = side_by_side([maintained_process(law, frozenset()) for law in laws])

    def jump_at(due: frozenset[Schedule]) -> Jump:
        targets: list[int] = []
        for law in laws:
            first = len(targets)
            targets += [first + target for target in states_after_instant(law, due)]
        return Jump(np.eye(process.size, dtype=kind)[targets], np.zeros(process.size))

    schedules = [schedule for law in laws for schedule in schedules_of(law)]
    return PeriodicRun(process.as_chain(kind), schedules, jump_at)


def _edges(run: PeriodicRun, low: float, high: float) -> Floats:
    """After an instant, a state settles within some tens of its mean stays. Powers of 4 let companies share edges."""
    exit_rates = np.bincount(run.untimed.sources, run.untimed.rates.real)
    stays = 1 / exit_rates[exit_rates > 0]
    powers: set[int] = set()
    for stay in stays[4 * stays < high - low].tolist():
        powers.update(range(math.ceil(math.log(4 * stay, 4)), math.ceil(math.log(100 * stay, 4))))
    return edges_after_instants(run.schedules, low, high, 4.0 ** np.array(sorted(powers)))


class _Company:
    """Parts that are solved together."""

    def __init__(self, laws: tuple[Law, ...], kind: type) -> None:
        self.run = _run_of(laws, kind)
        # Each member asks the same in turn, so the last answers are kept.
        self.instants = lru_cache(maxsize=1)(self.run.instants)
        self.edges = lru_cache(maxsize=1)(partial(_edges, self.run))
        self._last: tuple[Floats, Odds] | None = None

    def odds(self, times: Floats) -> Odds:
        """Parts by times."""
        last = self._last
        if last is None or not np.array_equal(last[0], times):
            last = (times, self._odds_from(self.run.states(times)))
            self._last = last
        return last[1]

    def _odds_from(self, states: Floats) -> Odds:
        is_down = self.run.untimed.failed
        owners = np.cumsum(~is_down) - 1  # Each part's graph starts with its only state that is up.
        is_own = owners == np.arange(owners[-1] + 1)[:, None]
        works = states[~is_down]
        fails = (1.0 * (is_own & is_down)) @ states
        both = works + fails
        return Odds(works / both, fails / both)


class TestedPart(Service):
    """Its curves come from its company, and the rest from its own chain."""

    def __init__(self, law: Law, kind: type, company: _Company, row: int) -> None:
        self._law = law
        self._kind = kind
        self._company = company
        self._row = row
        self.schedules = schedules_of(law)

    @cached_property
    def _alone(self) -> OfRun:
        return OfRun(_run_of((self._law,), self._kind))

    def odds(self, times: Floats) -> Odds:
        works, fails = self._company.odds(times)
        return Odds(works[self._row], fails[self._row])

    def intensity(self, times: Floats) -> Any:
        return self._law.rate * self.odds(times).works

    def failures(self, times: Floats) -> Any:
        return self._alone.failures(times)

    def limit(self) -> Steady:
        return self._alone.limit()

    def settled_odds(self, times: Floats) -> Odds:
        return self._alone.settled_odds(times)

    def settled_intensity(self, times: Floats) -> Any:
        return self._alone.settled_intensity(times)

    def edges(self, low: float, high: float) -> Floats:
        return self._company.edges(low, high)

    def instants(self, end: float) -> Floats:
        return self._company.instants(end)


@lru_cache(maxsize=64)  # An edit leaves most companies as they were.
def _members_of_company(laws: tuple[Law, ...], kind: type) -> dict[Law, TestedPart]:
    company = _Company(laws, kind)
    return {law: TestedPart(law, kind, company, row) for row, law in enumerate(laws)}


def _rhythm_of(law: Law) -> Hashable:
    """Parts tested in turn at one interval can be a company. Any other mixture could have very many instants."""
    schedules = schedules_of(law)
    interval = schedules[0].interval
    is_plain = all(schedule.interval == interval and schedule.first <= interval for schedule in schedules)
    return interval if is_plain else schedules


def tested_parts(laws: Iterable[Law], kind: type) -> dict[Law, TestedPart]:
    """The services of those laws that are by the calendar."""
    by_rhythm: dict[Hashable, list[Law]] = {}
    for law in filter(is_by_the_calendar, laws):
        by_rhythm.setdefault(_rhythm_of(law), []).append(law)
    services: dict[Law, TestedPart] = {}
    for alike in by_rhythm.values():
        for first in range(0, len(alike), _MOST_IN_A_COMPANY):
            services |= _members_of_company(tuple(alike[first : first + _MOST_IN_A_COMPANY]), kind)
    return services


def forget_companies() -> None:
    """For benchmarks."""
    _members_of_company.cache_clear()
