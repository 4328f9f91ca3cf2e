"""The measures of a block diagram that count repair.

Each part is repaired on its own, so the parts stay independent. With Aᵢ and Uᵢ for the probabilities that part i is up
and down, the system's availability is A = h(A₁, …, Aₙ), for the same h as its reliability. Birnbaum's measure
Bᵢ = ∂h/∂Aᵢ is the probability that the system is up with part i and down without it. So if part i fails wᵢ times in a
unit of time, the system fails w = Σ Bᵢ·wᵢ times.
"""

from typing import Any, NamedTuple

import numpy as np

from wdne_gui.model.caching import cached_property
from wdne_gui.model.laws.upkeep import NONE_OF_THEM
from wdne_gui.solvers.arithmetic.wide import WIDE, Array, Floats, Wide
from wdne_gui.solvers.diagrams.evaluation import ONCE, Reading, SystemOdds
from wdne_gui.solvers.diagrams.integrals import integrals_until, tolerance_for
from wdne_gui.solvers.diagrams.landmarks import landmarks
from wdne_gui.solvers.diagrams.solution import DiagramSolution, cause_rate
from wdne_gui.solvers.diagrams.tree import Pass
from wdne_gui.solvers.graphs.solution import MINUTES_IN_A_YEAR
from wdne_gui.solvers.means import mean_over_time, mean_time_between_failures
from wdne_gui.solvers.measure import Measure
from wdne_gui.solvers.repair.costs import PartCosts, costs_until, long_run_costs
from wdne_gui.solvers.repair.first_failure import FirstFailure
from wdne_gui.solvers.repair.in_service import PartsInService
from wdne_gui.solvers.repair.long_run import LongRun
from wdne_gui.solvers.repair.remarks import remark_on_instant_repair, remark_on_the_long_run

_NOISE_OF_RENEWED_PARTS = 1e-16  # Their curves are polynomials, which are rounded even where they are near 0.
_FLATTERED_BY_INSTANT_REPAIR = {
    *("availability", "unavailability", "yearly_downtime", "downtime", "mean_availability", "mean_unavailability"),
    *("long_run_availability", "long_run_unavailability", "long_run_yearly_downtime", "mean_down_time"),
}


class _TimeSpent(NamedTuple):
    up: Floats
    down: Floats


def _odds_as_rows(solved: Pass) -> Array:
    return np.array([solved.reliability, solved.unreliability])


def _downtime_rate(solved: Pass) -> Array:
    """Bᵢ·Uᵢ: the probability that the system is down, but would be up if part i were."""
    return solved.birnbaum() * solved.life.fails


class ServiceSolution(DiagramSolution):
    """Adds the measures with repair to those without. In a `Pass` here, R and Q stand for A and U."""

    @cached_property
    def parts_in_service(self) -> PartsInService:
        return PartsInService(
            [part.law for part in self.structure.parts], self.entries("component"), self.structure.kind
        )

    def at_other_times(self, times: Floats) -> "ServiceSolution":
        """The same diagram, with what is already known of its structure and its parts."""
        other = ServiceSolution(self.structure, times)
        other.tree = self.tree
        other.parts_in_service = self.parts_in_service
        return other

    def remarks_on(self, measure: Measure) -> list[str]:
        """What a reader of the measure's figures should be told."""
        remarks = []
        if measure.is_long_run and measure.unit != "cost rate" and self.leaves.repaired:
            averages = self._long_run.of_averages
            if not averages.reliability.mantissa.any():
                remarks += remark_on_the_long_run(self.tree, averages.life, self.entries("component"))
        if measure.name in _FLATTERED_BY_INSTANT_REPAIR:
            remarks += remark_on_instant_repair(self.structure.parts)
        return remarks

    def instants(self, end: float) -> Floats:
        """The times in (0, end] at which the curves with repair may jump."""
        return self.parts_in_service.instants(end)

    # At each time

    @cached_property
    def _service(self) -> SystemOdds:
        if not self.leaves.repaired:
            return self._odds
        return self._system_odds(self.parts_in_service.at, self.times)

    @property
    def availability(self) -> Floats:
        return self._service.works

    @property
    def unavailability(self) -> Floats:
        return self._service.fails

    @property
    def yearly_downtime(self) -> Floats:
        return self.unavailability * MINUTES_IN_A_YEAR

    # Over (0, t]

    def _totals(self, read: Reading, rows: int, decisive: bool = True) -> Floats:
        """∫₀ᵗ of each row of a reading, for each of the solution's times."""
        parts = self.parts_in_service
        of_lives = landmarks(self.leaves, self.copies[:, 0], self.times)
        marks = parts.marks(of_lives, self.copies.sum(), self.times.max())
        integrand = self._over(read, rows, decisive, parts.at)
        tolerance = tolerance_for(parts.digits)
        noise = _NOISE_OF_RENEWED_PARTS if parts.digits < 9 else 0.0
        return integrals_until(self.times, integrand, rows, marks, self._double, tolerance, noise=noise)

    @cached_property
    def _time_spent(self) -> _TimeSpent:
        return _TimeSpent(*self._totals(_odds_as_rows, rows=2, decisive=False))

    @property
    def downtime(self) -> Floats:
        """∫₀ᵗ U du."""
        return self._time_spent.down

    @cached_property
    def _mean_odds(self) -> SystemOdds:
        def at_first() -> Floats:
            return np.array(self._system_odds(self.leaves.life, ONCE))

        return SystemOdds.scaled_to_one(mean_over_time(np.array(self._time_spent), self.times, at_first))

    @property
    def mean_availability(self) -> Floats:
        return self._mean_odds.works

    @property
    def mean_unavailability(self) -> Floats:
        return self._mean_odds.fails

    @cached_property
    def expected_failures(self) -> Floats:
        """∫₀ᵗ w du."""
        return self._totals(self._flow_row, rows=1)[0]

    @property
    def mean_failure_frequency(self) -> Floats:
        return self._mean_of(self.expected_failures, self._flow_row)

    @property
    def undiagnosed_failure_frequency(self) -> Floats:
        """The mean of Σ Bᵢ·wᵢ·(1 − dᵢ), where dᵢ is the share of part i's failures that are diagnosed."""
        shares = np.array([(part.law.upkeep.diagnosed or NONE_OF_THEM).fails for part in self.structure.parts])
        weights = self.copies * shares[:, None]

        def undiagnosed(solved: Pass) -> Array:
            return (cause_rate(solved) * solved.numbers.of(weights)).sum(axis=0)[None, :]

        return self._mean_of(self._totals(undiagnosed, rows=1)[0], undiagnosed)

    def _mean_of(self, totals: Floats, read: Reading) -> Floats:
        def at_first() -> Floats:
            """Nothing has been repaired yet. In wide range, t = 0 stands for the limit."""
            return self._over(read, rows=1)(ONCE, self._wide).floats()[0]

        return mean_over_time(totals, self.times, at_first)

    @cached_property
    def downtime_gain(self) -> Floats:
        """∫₀ᵗ Bᵢ·Uᵢ du."""
        return self._totals(_downtime_rate, self.leaves.count)

    @cached_property
    def failures_caused(self) -> Floats:
        """∫₀ᵗ Bᵢ·wᵢ du."""
        return self._totals(cause_rate, self.leaves.count)

    # Until the system is first down

    @cached_property
    def first_failure_with_repair(self) -> FirstFailure:
        return FirstFailure(self.structure, self.times)

    @property
    def reliability_with_repair(self) -> Floats:
        return self.first_failure_with_repair.solution.reliability

    @property
    def unreliability_with_repair(self) -> Floats:
        return self.first_failure_with_repair.solution.unreliability

    @property
    def mttf_with_repair(self) -> Any:
        return self.first_failure_with_repair.mean_time

    # In the long run

    @cached_property
    def _long_run(self) -> LongRun:
        return LongRun(self, self.parts_in_service)

    @property
    def long_run_availability(self) -> Floats:
        return WIDE.ratio(self._long_run.up, self._long_run.up + self._long_run.down)[0]

    @property
    def long_run_unavailability(self) -> Floats:
        return WIDE.ratio(self._long_run.down, self._long_run.up + self._long_run.down)[0]

    @property
    def long_run_yearly_downtime(self) -> Floats:
        return self.long_run_unavailability * MINUTES_IN_A_YEAR

    @cached_property
    def _frequency(self) -> Wide:
        return self._long_run.average(self._flow)

    @property
    def failure_frequency(self) -> Floats:
        """ν, the average of w."""
        return self._frequency.floats()

    @property
    def mtbf(self) -> Any:
        return mean_time_between_failures(self._frequency, self._long_run.down)

    @property
    def mean_up_time(self) -> Floats:
        """The long-run availability over ν."""
        return WIDE.ratio(self._long_run.up, self._frequency)

    @property
    def mean_down_time(self) -> Floats:
        """The long-run unavailability over ν."""
        return WIDE.ratio(self._long_run.down, self._frequency)

    # Costs

    @cached_property
    def part_costs(self) -> PartCosts:
        """Over (0, t]."""
        return costs_until(self.structure.parts, self.parts_in_service, self.times, self.structure.kind)

    @property
    def cost_of_downtime(self) -> Floats:
        price = self.structure.downtime_cost
        return price * self.downtime if price else np.zeros(len(self.times))

    @property
    def operating_cost(self) -> Floats:
        return np.sum(self.part_costs, axis=(0, 1)) + self.cost_of_downtime

    @cached_property
    def long_run_part_costs(self) -> PartCosts:
        """For a unit of time, in one column."""
        return long_run_costs(self.structure.parts, self.parts_in_service, self.structure.kind)

    @property
    def long_run_cost_of_downtime(self) -> Any:
        price = self.structure.downtime_cost
        return price * self.long_run_unavailability if price else 0.0

    @property
    def long_run_cost(self) -> Any:
        return np.sum(self.long_run_part_costs) + self.long_run_cost_of_downtime
