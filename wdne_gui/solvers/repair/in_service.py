"""All the parts of a diagram in service, as arrays of parts by times.

An exponential part with the rate λ and the repair rate μ, and no maintenance, has

    A = (μ + λ·exp(−(λ + μ)t)) / (λ + μ),  U = λ·(1 − exp(−(λ + μ)t)) / (λ + μ),  w = λ·A

where w is its failure intensity. Any other part is asked through its `Service`.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from wdne_gui.logarithms import exp, expm1
from wdne_gui.model.laws.lifetime import Odds
from wdne_gui.model.laws.record import Law
from wdne_gui.model.progress import quietly
from wdne_gui.model.timed_chain import TimedChain
from wdne_gui.solvers.arithmetic.wide import DOUBLE, Array, Floats, Range
from wdne_gui.solvers.laws.exponentials import LARGEST_EXPONENT
from wdne_gui.solvers.laws.lifetimes import lifetime_of
from wdne_gui.solvers.laws.rows import Life, PartRows, Steady
from wdne_gui.solvers.repair.parts import is_repaired_standby, process_of
from wdne_gui.solvers.repair.service import AsGraph, Renewed, Service, Unrepaired, evenly_to_the_end
from wdne_gui.solvers.repair.tested_parts import tested_parts
from wdne_gui.solvers.repair.timed_service import (
    OfRun,
    ReplacedByAge,
    ReplacedByCalendar,
    WithoutMemory,
)
from wdne_gui.solvers.timed.solution import run_of


def _service_of(law: Law, kind: type) -> Service:
    """For any part but those of `tested_parts`."""
    upkeep = law.upkeep
    if isinstance(law.chain, TimedChain):
        return OfRun(run_of(law.chain))
    if law.chain:
        return AsGraph(law.chain)
    if is_repaired_standby(law):
        return AsGraph(process_of(law).as_chain(kind))
    if law.is_exponential and upkeep.is_maintained:
        return WithoutMemory(law, kind)
    if upkeep.replace_at:
        return ReplacedByAge(law, kind)
    if upkeep.replace_every:
        return ReplacedByCalendar(law, kind, upkeep.replace_every)
    if law.repair_rate and lifetime_of(law).changes:
        return Renewed(law, DOUBLE.carrying(kind))
    return Unrepaired(law, DOUBLE.carrying(kind))


class PartsInService(PartRows):
    def __init__(self, laws: Sequence[Law], names: Sequence[str], kind: type) -> None:
        super().__init__(laws, names, is_in_array=lambda law: not law.upkeep.is_maintained)
        self._kind = kind
        self._paces = self.rates + self.repair_rates
        tested = tested_parts(self.other_laws, kind)
        with quietly():
            self._services = self.by_law(lambda law: tested.get(law) or _service_of(law, kind))
        self.digits = min([service.digits for service in self._services.values()], default=9)
        self.schedules = tuple({schedule: None for one in self._services.values() for schedule in one.schedules})
        self.periodic_rows = [row for law, one in self._services.items() if one.schedules for row in self.rows_of(law)]

    @property
    def long_run_digits(self) -> int:
        """Without a calendar, a part's long run needs only mean times, which are found better than its curves."""
        digits = [one.digits if one.schedules else max(one.digits, 8) for one in self._services.values()]
        return min(digits, default=9)

    def _ask(self, exponential: Floats, question: Callable[[Service], Any]) -> Floats:
        """An array of all the parts, from the exponential parts' rows and a question to the service of any other."""
        return self.gathered(exponential, lambda law: question(self._services[law]), self._kind)

    def at(self, times: Floats, numbers: Range) -> Life:
        """A and U. The density is w."""
        up = (self.repair_rates + self.rates * exp(self._exponents(times))) / self._paces
        down = self.rates / self._paces * -expm1(self._exponents(times))
        return self._life(Odds(up, down), lambda one: one.odds(times), lambda one: one.intensity(times), numbers)

    def settled_at(self, times: Floats, numbers: Range) -> Life:
        """What A, U and w tend to at the same moments of later periods."""
        paces = self._paces * np.ones(len(times))
        return self._life(
            Odds(self.repair_rates / paces, self.rates / paces),
            lambda one: one.settled_odds(times),
            lambda one: one.settled_intensity(times),
            numbers,
        )

    def in_the_long_run(self, _: Floats, numbers: Range) -> Life:
        """The averages of A, U and w over all time."""
        up = self.repair_rates / self._paces
        down = self.rates / self._paces
        exponential = Steady(up, down, frequency=up * self.rates)
        return self.steady(numbers, exponential, lambda law: self._services[law].limit())

    def exponential_failures(self, times: Floats) -> Floats:
        """λ·∫A for the rows in the array."""
        time_up = (self.repair_rates * times - self.rates / self._paces * expm1(self._exponents(times))) / self._paces
        return self.rates * time_up

    def service(self, law: Law) -> Service:
        """For one of `other_laws`."""
        return self._services[law]

    def _exponents(self, times: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return -self._paces * np.minimum(times, LARGEST_EXPONENT / np.abs(self._paces))

    def _life(
        self, exponential: Odds, odds: Callable[[Service], Odds], intensity: Callable[[Service], Any], numbers: Range
    ) -> Life:
        with quietly():
            others = self.by_law(lambda law: odds(self._services[law]))

        def density() -> Array:
            return numbers.of(self._ask(exponential.works * self.rates, intensity))

        works = self.gathered(exponential.works, lambda law: others[law].works, self._kind)
        fails = self.gathered(exponential.fails, lambda law: others[law].fails, self._kind)
        return Life(numbers.of(works), numbers.of(fails), density)

    # Where to cut time

    def marks(self, of_lives: Floats, part_count: float, end: float) -> Floats:
        """Edges for an integral over (0, end], given those that the parts' first lives call for."""
        with quietly():
            of_services = self.by_law(lambda law: self._services[law].edges(0.0, end)).values()
        fastest_repair = np.sort(1 / self._paces[:, 0].real)[:1]
        # n parts can make a peak as narrow as 1/√n, and no peak may hide between the nodes.
        width = min(1.0, 100 / math.sqrt(max(1.0, part_count)))
        return evenly_to_the_end(of_lives, np.concatenate([fastest_repair, *of_services]), end, width)

    def periodic_edges(self, low: float, high: float) -> Floats:
        edges = np.concatenate([one.edges(low, high) for one in self._services.values() if one.schedules])
        return edges[(edges > low) & (edges < high)]

    def instants(self, end: float) -> Floats:
        with quietly():
            of_services = self.by_law(lambda law: self._services[law].instants(end)).values()
        return np.unique(np.concatenate([np.empty(0), *of_services]))
