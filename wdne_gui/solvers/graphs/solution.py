"""The measures of a state graph. Each is computed when it is first asked for."""

from itertools import compress
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from wdne_gui.logarithms import log1p
from wdne_gui.model.caching import cached_property
from wdne_gui.model.chain import Chain
from wdne_gui.model.graph import CLASSES
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.solvers.arithmetic.tangents import DEEPEST_ALONE, check_slopes_survive
from wdne_gui.solvers.arithmetic.wide import DOUBLE, WIDE, Floats, Mask, Wide, any_finite_below
from wdne_gui.solvers.graphs.costs import CostMeasures
from wdne_gui.solvers.graphs.long_run import Fate
from wdne_gui.solvers.graphs.over_time import LARGEST_DENSE, Course, course_of
from wdne_gui.solvers.graphs.survival import DEEPEST_SURVIVAL, given_survival
from wdne_gui.solvers.means import checked_mean_times, mean_over_time, mean_time_between_failures
from wdne_gui.solvers.measure import Measure
from wdne_gui.text.translation import tr

MINUTES_IN_A_YEAR = 8760 * 60
_SMALLEST_PROMISED = 1e-100
_WITH_ONE_FAILED_STATE: WeakKeyDictionary[Chain, Chain] = WeakKeyDictionary()


class Decay(NamedTuple):
    """How the reliability falls, at each time. Both stay ordinary numbers long after R itself has underflowed."""

    hazard: Floats
    log_reliability: Floats


class Survival(NamedTuple):
    """The probabilities of no failure yet, and of one, at each time."""

    surviving: Floats
    failed: Floats


def log_reliability(reliability: Floats, unreliability: Floats) -> Floats:
    """ln R. Near R = 1 it is taken as ln(1 − Q), since Q has the digits there."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(unreliability.real < 0.5, log1p(-unreliability), DOUBLE.log(reliability))


class GraphSolution(CostMeasures):
    """A state graph as a Markov chain in continuous time.

    The row of its states' probabilities follows Kolmogorov's equations, p′(t) = p(t)·G. The generator G holds the rates
    of the transitions, and on its diagonal minus each state's exit rate. The availability is the sum of p over the
    states that are up. The reliability is the same sum in the graph whose failed states are never left. In the long
    run p tends to a limit π, with π·G = 0.

    `over_time.py` finds p(t) and `long_run.py` finds π and mean times; see also "State graphs" in docs/methods.md.
    Each measure is the attribute that has its name in `solvers/measures.py`; those of cost are in `costs.py`.
    """

    def __init__(self, chain: Chain, times: Floats) -> None:
        self.chain = chain
        self.times = times
        self.methods: set[str] = set()  # the keys in METHODS of those used so far
        self.errors: dict[str, float] = {}  # for each of them that estimates its own error, the largest so far

    def entries(self, per: str) -> tuple[str, ...]:
        """The names of the rows of a measure that has one for each class, state, up state or failed state."""
        if per == "class":
            return CLASSES
        if per == "up state":
            return tuple(compress(self.chain.names, self._up))
        if per == "failed state":
            return tuple(compress(self.chain.names, self.chain.failed))
        return self.chain.names

    def remarks_on(self, measure: Measure) -> list[str]:
        """What a reader of the measure's figures should be told. A graph assumes nothing that is not drawn."""
        return []

    def instants(self, end: float) -> Floats:
        """The times in (0, end] at which the curves may jump."""
        return np.empty(0)

    @property
    def _up(self) -> Mask:
        return ~self.chain.failed

    def _course_of(self, chain: Chain, outputs: Floats | None, integrate: bool = False) -> Course:
        course = course_of(chain, self.times, outputs, self.methods, integrate)
        if course.error is not None:
            self.errors[course.method] = max(course.error, self.errors.get(course.method, 0.0))
        return course

    def _integrals_of(self, outputs: Floats) -> Floats:
        return self._course_of(self.chain, outputs, integrate=True).values

    # Over time, with repair

    @cached_property
    def states(self) -> Floats:
        """p(t)."""
        return self._course_of(self.chain, None).values

    @cached_property
    def time_in_states(self) -> Floats:
        """∫₀ᵗ p(u) du."""
        return self._course_of(self.chain, None, integrate=True).values

    @cached_property
    def classes(self) -> Floats:
        """The probabilities of the classes: full, degraded and failed."""
        members = np.array([self.chain.classes == index for index in range(len(CLASSES))], dtype=float)
        states_are_known = "states" in vars(self)
        sums = members @ self.states if states_are_known else self._course_of(self.chain, members).values
        return sums / sums.sum(axis=0)  # So that rounding cannot make certainty 1 ± 2⁻⁵².

    @property
    def availability(self) -> Floats:
        full, degraded, failed = self.classes
        return _share(full + degraded, failed)

    @property
    def unavailability(self) -> Floats:
        _, _, failed = self.classes
        return failed

    @property
    def yearly_downtime(self) -> Floats:
        return self.unavailability * MINUTES_IN_A_YEAR

    @property
    def failure_intensity(self) -> Floats:
        """w(t) = Σ pᵢ(t)·λᵢ, where λᵢ is the rate from the up state i into the failed states."""
        return self._course_of(self.chain, self.chain.failure_rates()[None, :]).values[0]

    # Over (0, t], with repair

    @cached_property
    def _service_outputs(self) -> Floats:
        """Three rows that weigh the states' probabilities into A, U and w."""
        return np.array([self._up, self.chain.failed, self.chain.failure_rates()])

    @cached_property
    def _totals(self) -> Floats:
        return self._integrals_of(self._service_outputs)

    def _first_values(self) -> Floats:
        """A, U and w at t = 0, as a column."""
        return self._service_outputs @ self.chain.initial[:, None]

    @cached_property
    def _means(self) -> Floats:
        return mean_over_time(self._totals, self.times, self._first_values)

    @property
    def downtime(self) -> Floats:
        """∫₀ᵗ U du."""
        _, down, _ = self._totals
        return down

    @property
    def expected_failures(self) -> Floats:
        """∫₀ᵗ w du."""
        _, _, failures = self._totals
        return failures

    @property
    def mean_availability(self) -> Floats:
        up, down, _ = self._means
        return _share(up, down)

    @property
    def mean_unavailability(self) -> Floats:
        up, down, _ = self._means
        return _share(down, up)

    @property
    def mean_failure_frequency(self) -> Floats:
        _, _, failures = self._means
        return failures

    # Over time, until the first failure

    @cached_property
    def _until_failure(self) -> Course:
        """Three rows: not failed yet, failed, and the flow from the one to the other."""
        chain = _with_one_failed_state(self.chain)
        outputs = np.array([~chain.failed, chain.failed, chain.failure_rates()])
        return self._course_of(chain, outputs)

    @cached_property
    def _survival(self) -> Survival:
        surviving, failed, _ = self._until_failure.values
        return Survival(surviving, failed)

    @property
    def reliability(self) -> Floats:
        return _share(self._survival.surviving, self._survival.failed)

    @property
    def unreliability(self) -> Floats:
        return _share(self._survival.failed, self._survival.surviving)

    # A graph draws its own repairs, so its reliability already counts them.
    reliability_with_repair = reliability
    unreliability_with_repair = unreliability

    @property
    def failure_density(self) -> Floats:
        """f(t) = Σ pᵢ(t)·λᵢ, where λᵢ is the rate from the up state i into the failed states."""
        _, _, flow = self._until_failure.values
        return flow

    @property
    def flow_over_reliability(self) -> Floats:
        """The hazard, as far as doubles reach."""
        return DOUBLE.ratio(self.failure_density, self._survival.surviving)

    @cached_property
    def hazard_and_log_reliability(self) -> Decay:
        """Where R is below 1e-100, both are found again in a way that does not underflow."""
        chain = _with_one_failed_state(self.chain)
        up = ~chain.failed
        hazard = self.flow_over_reliability
        logs = log_reliability(self.reliability, self.unreliability)
        may_start_up = chain.initial[up].any()
        tiny = self.reliability.real < _SMALLEST_PROMISED
        if not may_start_up or not tiny.any():
            return Decay(hazard, logs)

        mixture = self._until_failure.mixture
        if mixture is None:
            if len(chain.names) > LARGEST_DENSE:
                raise _too_small_to_follow()
            survivors = given_survival(chain.rate_matrix(), chain.initial, self.times[tiny], up)
            hazard[tiny] = chain.failure_rates()[up] @ survivors.probabilities
            logs[tiny] = survivors.log_reliability
        else:
            hazard[tiny] = mixture.decay
            logs[tiny] = mixture.log_unabsorbed[tiny]
            if np.isnan(logs).any() or self._may_never_fail:
                raise _too_small_to_follow()
        return Decay(hazard, logs)

    @property
    def hazard(self) -> Floats:
        """f(t) / R(t)."""
        hazard, logs = self.hazard_and_log_reliability
        if any_finite_below(logs, DEEPEST_SURVIVAL):
            raise refusal(tr("The reliability is too small to find its rate of fall. Try a shorter time."))
        return hazard

    @property
    def equivalent_rate(self) -> Floats:
        """−ln R(t) / t."""
        hazard = self.hazard
        logs = self.hazard_and_log_reliability.log_reliability
        check_slopes_survive(logs, DEEPEST_ALONE)
        # At t = 0, and so early that Q underflows, it is the hazard, provided that this has not moved yet.
        early = (self.unreliability.real < DOUBLE.tiny) & (self.times < 1e-180)
        first_hazard = self._first_values()[-1].real
        if not np.allclose(hazard[early].real, first_hazard, rtol=1e-9, atol=1e-120):
            raise refusal(tr("The time is too short to find the equivalent failure rate."))
        return np.where(early, hazard, DOUBLE.ratio(0 - logs, self.times))  # -logs would turn 0 into −0.

    # The whole life, until the first failure

    @cached_property
    def life(self) -> Fate:
        """The fate of the graph whose failed states are never left."""
        return Fate.of_chain(self.chain.until_failure())

    @cached_property
    def _stays(self) -> Wide:
        return self.life.stays(self.methods)

    @property
    def _kept_for_ever(self) -> Mask:
        """The states in which the graph can stay for good, if its failed states are never left."""
        return self.life.closed

    @property
    def _may_never_fail(self) -> bool:
        return bool((self._kept_for_ever & self._up).any())

    @property
    def time_before_failure(self) -> Floats:
        """For each up state, the mean time spent in it before the first failure."""
        return np.where(self._kept_for_ever, np.inf, checked_mean_times(self._stays))[self._up]

    @property
    def mttf(self) -> Floats | float:
        """The sum of `time_before_failure`."""
        if self._may_never_fail:
            return np.inf
        return checked_mean_times(self._stays.sum())

    mttf_with_repair = mttf

    @property
    def first_failure(self) -> Floats:
        """For each failed state, the probability that the first failure leads to it."""
        return self.life.arrivals(self._stays)[self.chain.failed]

    # The long run

    @cached_property
    def _fate(self) -> Fate:
        return Fate.of_chain(self.chain)

    @cached_property
    def _limit(self) -> Wide:
        return self._fate.limit(self.methods)

    @property
    def _limit_up(self) -> Wide:
        return self._limit[self._up].sum()

    @property
    def _limit_down(self) -> Wide:
        return self._limit[self.chain.failed].sum()

    @property
    def long_run_states(self) -> Floats:
        """π."""
        return (self._limit / self._limit.sum()).floats()

    @property
    def long_run_availability(self) -> Floats:
        return _share(self._limit_up.floats(), self._limit_down.floats())

    @property
    def long_run_unavailability(self) -> Floats:
        return _share(self._limit_down.floats(), self._limit_up.floats())

    @property
    def long_run_yearly_downtime(self) -> Floats:
        return self.long_run_unavailability * MINUTES_IN_A_YEAR

    @property
    def _frequency(self) -> Wide:
        return (self._limit * Wide(self.chain.failure_rates())).sum()

    @property
    def failure_frequency(self) -> Floats:
        """ν = Σ πᵢ·λᵢ, where λᵢ is the rate from the up state i into the failed states."""
        return self._frequency.floats()

    @property
    def mtbf(self) -> Floats:
        """1/ν."""
        self._check_failures_can_be_timed()
        return mean_time_between_failures(self._frequency, self._limit_down)

    @property
    def mean_up_time(self) -> Floats:
        """The long-run availability over ν."""
        return self._per_failure(self._limit_up)

    @property
    def mean_down_time(self) -> Floats:
        """The long-run unavailability over ν."""
        return self._per_failure(self._limit_down)

    @property
    def _keeps_failing(self) -> bool:
        return bool(self.chain.failure_rates()[self._fate.closed].any())

    def _check_failures_can_be_timed(self) -> None:
        is_rare = self._keeps_failing and abs(self.failure_frequency) < 1e-250
        if is_rare and self.methods & {"excursions", "sparse_elimination"}:
            raise refusal(tr("Failures are too rare to time in so large a graph: their frequency is below 1e-250."))

    def _per_failure(self, share_of_time: Wide) -> Floats:
        if not self._keeps_failing:
            return WIDE.ratio(share_of_time, self._frequency)  # ν is exactly 0, so this is infinite or undefined.
        self._check_failures_can_be_timed()
        return checked_mean_times(share_of_time / self._frequency)


def _with_one_failed_state(chain: Chain) -> Chain:
    """The same object each time, so that `course_of` can go on from the steps that it took for an earlier solution."""
    if chain not in _WITH_ONE_FAILED_STATE:
        _WITH_ONE_FAILED_STATE[chain] = chain.with_one_failed_state()
    return _WITH_ONE_FAILED_STATE[chain]


def _too_small_to_follow() -> InputError:
    return refusal(tr("The reliability is below 1e-100, too small to find its rate of fall in so large a graph."))


def _share(part: Floats, rest: Floats) -> Floats:
    return part / (part + rest)
