"""The life of a state graph: the time until it first reaches a failed state.

With the failed states made absorbing, R(t) = p₀·exp(St)·1 and f(t) = p₀·exp(St)·s. Here p₀ holds the initial
probabilities, S is the generator among the other states, and s holds their rates of failing. This is known as a
phase-type law. `solvers/graphs` computes it, and this module adds the two tails in which doubles underflow.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from wdne_gui.logarithms import log, log_of_rest, log_of_sum
from wdne_gui.model.caching import cached_property
from wdne_gui.model.chain import Chain
from wdne_gui.model.laws.lifetime import OVER, Lifetime, Odds
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.graphs.over_time import ALWAYS_DENSE, course_of
from wdne_gui.solvers.graphs.solution import GraphSolution
from wdne_gui.solvers.graphs.survival import DEEPEST_SURVIVAL, given_survival
from wdne_gui.solvers.graphs.transient import MOST_STATES_IN_FULL

_INSTANT = math.log(1e-14)  # of the fastest rate times t, below which leaving a state does not count
_NEAR_UNDERFLOW = -600  # a logarithm
_NEGLIGIBLE = 1e-150  # a probability
_MOST_FIRST_JUMPS = 2000
_MOST_FIRST_FLOWS = 20


class _FirstFlow(NamedTuple):
    """The flow into failure after a number of jumps, each of which has its rate divided by the fastest rate."""

    jumps: int
    flow: Any


class Markov(Lifetime):
    """The life of a graph that the user drew, or of a standby group of exponential units."""

    smooth = True

    def __init__(self, chain: Chain) -> None:
        self.chain = chain
        self._absorbing = chain.with_one_failed_state()
        self._fate = GraphSolution(self._absorbing, np.zeros(1))
        self._fastest = np.bincount(self._absorbing.sources, self._absorbing.rates.real, minlength=1).max()
        self._is_large = len(self._absorbing.names) > ALWAYS_DENSE  # The sparse method stops short of the far tail.
        self._is_small = len(self._absorbing.names) <= MOST_STATES_IN_FULL
        self._last_solution: GraphSolution | None = None
        self.at_first = Odds(works=chain.initial[~chain.failed].sum(), fails=chain.initial[chain.failed].sum())
        self.changes = bool(self._absorbing.failure_rates()[self._fate.life.passing].any())
        self.deepest = -250.0 if self._is_large else DEEPEST_SURVIVAL

    @cached_property
    def at_last(self) -> Odds:  # type: ignore[override]
        return Odds(self._fate.long_run_availability[()], self._fate.long_run_unavailability[()])

    @property
    def start(self) -> float:
        return -math.log(self._fastest)

    def end(self, depth: float = OVER) -> float:
        return self._end

    @cached_property
    def _end(self) -> float:
        """The log time by which the probability that is still on its way has become negligible."""
        life = self._fate.life
        mean = float(life.stays(set()).sum().floats().real)
        time = 360 * max(mean, 1 / float(self._fastest))
        while time < 1e290:
            times = time * 2.0 ** np.arange(3)
            left = self._still_passing(times).real
            if left[-1] < _NEGLIGIBLE:
                return math.log(times[np.argmax(left < _NEGLIGIBLE)])
            time *= 8
        return math.inf

    def _still_passing(self, times: Floats) -> Floats:
        life = self._fate.life
        if not (life.closed & ~self._absorbing.failed).any():  # Then it is R, whose steps are needed anyway.
            return GraphSolution(self.chain, times).reliability
        return course_of(self._absorbing, times, life.passing[None, :].astype(float), set()).values[0]

    def at(self, times: Floats) -> GraphSolution:
        """The graph solved at `times`. It is kept, since R, Q and the density are asked for one after another."""
        solution = self._last_solution
        if solution is None or not np.array_equal(solution.times, times):
            solution = GraphSolution(self.chain, times)
            self._last_solution = solution
        return solution

    def log_works(self, x: Floats) -> Any:
        solution = self._at_logs(x)
        if self._is_large:
            is_near_one = solution.reliability.real > 0.5
            return np.where(is_near_one, log_of_rest(log(solution.unreliability)), log(solution.reliability))
        _, log_works = solution.hazard_and_log_reliability
        return log_works

    def works(self, x: Floats) -> Any:
        # Following the tail beyond doubles is slow, and is not needed here.
        return self._at_logs(x).reliability if self._is_small else super().works(x)

    def density(self, x: Floats) -> Any:
        return self._at_logs(x).failure_density if self._is_small else super().density(x)

    def log_fails(self, x: Floats) -> Any:
        solved = log(self._at_logs(x).unreliability)
        if self.at_first.fails:
            return solved
        return self._with_onset(solved, x, integrated=True)

    def log_hazard(self, x: Floats) -> Any:
        solution = self._at_logs(x)
        if self._is_large:
            logs = log(np.nan_to_num(solution.flow_over_reliability))
            return self._with_onset(logs, x, integrated=False)
        hazard, log_works = solution.hazard_and_log_reliability
        logs = log(hazard)
        if not self.changes:
            return logs
        faded = (logs.real < _NEAR_UNDERFLOW) & (x > self.start)
        if faded.any():
            logs[faded] = self._log_late_density(solution.times[faded]) - log_works[faded]
        return self._with_onset(logs, x, integrated=False)

    def _log_late_density(self, times: Floats) -> Any:
        """ln f where nearly all that survives is in states that never fail. The others are followed on their own."""
        chain = self._absorbing
        rates = chain.rate_matrix()
        can_fail = chain.failure_rates().real > 0
        for _ in chain.names:
            can_fail = can_fail | (rates.real[:, can_fail] > 0).any(axis=1)
        shapes, log_left = given_survival(rates, chain.initial, times, can_fail)
        return log_left + log(chain.failure_rates()[can_fail] @ shapes)

    def _at_logs(self, x: Floats) -> GraphSolution:
        return self.at(np.exp(np.minimum(x, 700)))

    def _with_onset(self, solved: Any, x: Floats, integrated: bool) -> Any:
        """`solved`, mended where it underflows near t = 0. It is ln Q if `integrated`, and otherwise ln(f/R).

        So early, the probability of k jumps is (rate·t)ᵏ/k!.
        """
        if not self.changes:
            return solved
        early = (solved.real < _NEAR_UNDERFLOW) & (x - self.start < _INSTANT)
        if not early.any():
            return solved
        terms = []
        for jumps, flow in self._first_flows:
            power = jumps + 1 if integrated else jumps
            terms.append(log(flow) + power * (x[early] - self.start) - math.lgamma(power + 1))
        log_factor = self.start if integrated else -log(self.at_first.works)
        solved[early] = log_of_sum(terms) + log_factor
        return solved

    @cached_property
    def _first_flows(self) -> list[_FirstFlow]:
        """The shortest ways to fail."""
        chain = self._absorbing
        one_jump = chain.sparse_rates() / self._fastest
        failure_rates = chain.failure_rates()
        reached = chain.initial
        flows = []
        for jumps in range(min(len(reached), _MOST_FIRST_JUMPS)):
            flow = reached @ failure_rates
            if flow:
                flows.append(_FirstFlow(jumps, flow))
            if len(flows) == _MOST_FIRST_FLOWS:
                break
            reached = reached @ one_jump
        return flows or [_FirstFlow(0, 0.0)]
