"""The measures of a graph with timed transitions."""

from functools import partial
from typing import Any

import numpy as np

from wdne_gui.model.caching import cached_property
from wdne_gui.model.chain import Chain
from wdne_gui.model.graph import CLASSES
from wdne_gui.model.problems import refusal
from wdne_gui.model.timed_chain import TimedChain
from wdne_gui.solvers.arithmetic.wide import Floats, Mask, Wide
from wdne_gui.solvers.graphs.costs import Costs
from wdne_gui.solvers.graphs.solution import Decay, GraphSolution, Survival, log_reliability
from wdne_gui.solvers.timed.after import AfterRun
from wdne_gui.solvers.timed.every import jump_of
from wdne_gui.solvers.timed.periodic import PeriodicRun
from wdne_gui.solvers.timed.run import Averages, Ending, Run, Totals
from wdne_gui.text.translation import tr


def run_of(graph: TimedChain) -> Run:
    if graph.everys:
        return PeriodicRun(graph.untimed, [arrow.schedule for arrow in graph.everys], partial(jump_of, graph))
    return AfterRun(graph)


def solve_graph(graph: Chain | TimedChain, times: Floats) -> GraphSolution:
    if isinstance(graph, Chain):
        return GraphSolution(graph, times)
    return TimedSolution(run_of(graph), times)


def smallest_reliability(run: Run) -> float:
    """Below this, a run's reliability has too few digits of its own to be divided by."""
    return 1e-250 if run.digits >= 9 else 1e-9


class TimedSolution(GraphSolution):
    """It replaces every member of `GraphSolution` that solves `chain`, which here holds only the rates."""

    def __init__(self, run: Run, times: Floats) -> None:
        super().__init__(run.untimed, times)
        self.run = run
        self.methods.add(run.method)

    def instants(self, end: float) -> Floats:
        return self.run.instants(end)

    # Over time

    @cached_property
    def states(self) -> Floats:
        return self.run.states(self.times)

    @cached_property
    def classes(self) -> Floats:
        sums = np.array([self.states[self.chain.classes == index].sum(axis=0) for index in range(len(CLASSES))])
        return sums / sums.sum(axis=0)

    @property
    def failure_intensity(self) -> Floats:
        return self.chain.failure_rates() @ self.states + self.run.timed_intensity(self.times)

    @cached_property
    def _gathered(self) -> Totals:
        return self.run.totals(self.times)

    @cached_property
    def time_in_states(self) -> Floats:
        return self._gathered.time_in_states

    @cached_property
    def _totals(self) -> Floats:
        up, down, failures = self._service_outputs @ self.time_in_states
        return np.array([up, down, failures + self._gathered.timed_failures])

    def _first_values(self) -> Floats:
        up, down, intensity = super()._first_values()
        return np.array([up, down, intensity + self.run.timed_intensity(np.zeros(1))])

    @cached_property
    def costs(self) -> Costs:
        of_states, of_moves = self._cost_outputs @ self.time_in_states
        return Costs(of_states, of_moves + self._gathered.timed_costs)

    # Until the first failure

    @cached_property
    def _first_life(self) -> "TimedSolution":
        return TimedSolution(self.run.until_failure(), self.times)

    @cached_property
    def _survival(self) -> Survival:
        return Survival(self._first_life.availability, self._first_life.unavailability)

    @property
    def failure_density(self) -> Floats:
        """Without the failures at set instants."""
        return self._first_life.failure_intensity

    @cached_property
    def hazard_and_log_reliability(self) -> Decay:
        is_lost = self.reliability.real < smallest_reliability(self.run)
        if is_lost.any() and self.chain.initial[self._up].any():
            raise refusal(tr("The reliability is too small to find its rate of fall. Try a shorter time."))
        return Decay(self.flow_over_reliability, log_reliability(self.reliability, self.unreliability))

    @cached_property
    def _ending(self) -> Ending:
        return self._first_life.run.ending(self.methods)

    @cached_property
    def _stays(self) -> Wide:
        return self._ending.stays

    @property
    def _kept_for_ever(self) -> Mask:
        return self._ending.kept

    @property
    def first_failure(self) -> Floats:
        return self._ending.arrivals

    # The long run

    @cached_property
    def _averages(self) -> Averages:
        return self.run.averages(self.methods)

    @cached_property
    def _limit(self) -> Wide:
        return self._averages.states

    @property
    def _frequency(self) -> Wide:
        return super()._frequency + self._averages.timed_failures

    @property
    def _keeps_failing(self) -> bool:
        return bool(self._frequency.mantissa)

    @property
    def long_run_costs(self) -> Costs:
        costs: Any = super().long_run_costs
        return Costs(costs.of_states, costs.of_moves + self._averages.timed_costs)
