"""The measures of a block diagram that count no repair. Each is computed when it is first asked for.

In the formulas, R, Q and f are the reliability, the unreliability and the density of the time to failure, and with the
index i they are those of part i. Bᵢ is Birnbaum's measure. Q(1ᵢ) and Q(0ᵢ) are the system's unreliability when part i
is sure to work and sure to have failed.
"""

import numpy as np

from wdne_gui.logarithms import DEEPEST_UNCAPPED, log_of_rest
from wdne_gui.model.caching import cached_property
from wdne_gui.model.problems import refusal
from wdne_gui.solvers.arithmetic.tangents import DEEPEST_ALONE, DEEPEST_IN_A_RATIO, at_most_one, check_slopes_survive
from wdne_gui.solvers.arithmetic.wide import DOUBLE, WIDE, Array, Floats, Range, any_finite_below
from wdne_gui.solvers.diagrams.evaluation import FOREVER, ONCE, SMALLEST_SAFE, Evaluation, Ratio, SystemOdds
from wdne_gui.solvers.diagrams.integrals import NODES_IN_A_PANEL, integrals_until
from wdne_gui.solvers.diagrams.landmarks import landmarks, marks_during_the_fall, marks_for_exponentials
from wdne_gui.solvers.diagrams.minimal_sets import MinimalSets, member_name
from wdne_gui.solvers.diagrams.tree import Pass
from wdne_gui.solvers.graphs.solution import Decay
from wdne_gui.text.translation import tr

# A density is about 1/t at most. Before this time it could make an ordinary number of odds that have underflowed.
_EARLIEST_SAFE = 1e-80


def _reliability_row(solved: Pass) -> Array:
    return solved.reliability[None, :]


def _unreliability_row(solved: Pass) -> Array:
    return solved.unreliability[None, :]


def cause_rate(solved: Pass) -> Array:
    """Bᵢ·fᵢ: the density of the system's failures that are caused by part i."""
    return solved.birnbaum() * solved.life.density()


class DiagramSolution(Evaluation):
    """A block diagram whose parts fail independently of each other.

    The system's reliability is R(t) = h(R₁(t), …, Rₙ(t)), where h is the probability that the structure works.
    h is linear in each part, so Bᵢ = ∂h/∂Rᵢ = Q(0ᵢ) − Q(1ᵢ),
    and the system's density is f = Σ Bᵢ·fᵢ. `tree.py` computes h and Bᵢ; see also "Block diagrams" in docs/methods.md.

    Each measure is the attribute that has its name in `solvers/measures.py`.
    """

    # The system over time

    @cached_property
    def _odds(self) -> SystemOdds:
        """Without repair."""
        return self._system_odds(self.leaves.life_on_demand, self.times)

    @property
    def reliability(self) -> Floats:
        return self._odds.works

    @property
    def unreliability(self) -> Floats:
        return self._odds.fails

    @property
    def mttf(self) -> Floats:
        """∫₀^∞ R(t) dt."""
        is_sure_to_fail = self._all_exponential and self.tree.plan.root >= 0
        if is_sure_to_fail and self.structure.kind is float:  # A tiny derivative may come from the far tail.
            return self._mttf_of_exponentials()
        return self._over_life(_reliability_row, 1, self._double, decisive=False, only_falls=True)[0, 0]

    def _mttf_of_exponentials(self) -> Floats:
        """The same with fewer panels, since such a curve has no sudden drops and its tail is known."""
        marks = marks_for_exponentials(self.leaves, self.copies[:, 0])
        if self.tree.is_one_series:
            return 1 / (self.leaves.rates * self.copies).sum()
        reliability_at = self._over(_reliability_row, rows=1, decisive=False, source=self.leaves.life_on_demand)
        if len(marks) * NODES_IN_A_PANEL > self._batch_size:  # Then one more pass is cheap beside what it saves.
            marks = marks_during_the_fall(marks, reliability_at(marks, DOUBLE)[0])
        return integrals_until(FOREVER, reliability_at, 1, marks, DOUBLE)[0, 0]

    def _flow(self, solved: Pass) -> Array:
        """Σ Bᵢ·fᵢ over every copy of every part: the system's density or, in the long run, its frequency of failure."""
        return (cause_rate(solved) * solved.numbers.of(self.copies)).sum(axis=0)

    def _flow_row(self, solved: Pass) -> Array:
        return self._flow(solved)[None, :]

    def _flow_and_reliability(self, solved: Pass) -> Array:
        both = solved.numbers.zeros(2, solved.width)
        both[0] = self._flow(solved)
        both[1] = solved.reliability
        return both

    @cached_property
    def _decay(self) -> Decay:
        """The hazard and ln R. Very early and after wear-out, they are found in wide range."""
        worn_out = (self.reliability.real <= SMALLEST_SAFE) & (self.times > 0)
        safe = ~worn_out & (self.times > _EARLIEST_SAFE)
        hazard = self._double.zeros(len(self.times))
        flow = self._over(self._flow_row, rows=1)(self.times[safe], self._double)[0]
        hazard[safe] = flow / self.reliability[safe]
        near_one = self.unreliability.real < 0.5  # There Q has the digits.
        with np.errstate(invalid="ignore"):
            logs = np.where(near_one, log_of_rest(DOUBLE.log(self.unreliability)), DOUBLE.log(self.reliability))
        if not safe.all():
            both_at = self._over(self._flow_and_reliability, rows=2, source=self.leaves.life_to_any_depth)
            both = both_at(self.times[~safe], self._wide)
            wide_flow = both[0]
            wide_reliability = both[1]
            hazard[~safe] = self._wide.ratio(wide_flow, wide_reliability)
            logs[~safe] = np.where(worn_out[~safe], wide_reliability.log(), logs[~safe])
        if any_finite_below(logs, 0.9 * self.leaves.deepest):
            raise refusal(
                tr("The reliability is too small to find its rate of fall with this standby group or large graph.")
            )
        return Decay(hazard, logs)

    @property
    def hazard(self) -> Floats:
        """f(t) / R(t)."""
        hazard, logs = self._decay
        self._check_lives_compare(logs)
        check_slopes_survive(logs, DEEPEST_IN_A_RATIO)
        return hazard

    @property
    def equivalent_rate(self) -> Floats:
        """−ln R(t) / t. At t = 0 it is the hazard."""
        hazard, logs = self._decay
        if any_finite_below(logs, DEEPEST_UNCAPPED):
            raise refusal(tr("The equivalent failure rate is too large to find so long after the system wore out."))
        check_slopes_survive(logs, DEEPEST_ALONE)
        is_new = (self.times == 0) & (logs == 0)
        rates = np.where(is_new, hazard, DOUBLE.ratio(0 - logs, self.times))  # -logs would turn 0 into −0.
        # So early that Q underflows, −ln R is Q, and Q over t may still be an ordinary number.
        early = (self.unreliability.real < SMALLEST_SAFE) & (self.times > 0) & (self.times <= _EARLIEST_SAFE)
        if early.any():
            unreliability_at = self._over(_unreliability_row, rows=1, decisive=False)
            fails = unreliability_at(self.times[early], self._wide)[0]
            rates[early] = WIDE.ratio(fails, WIDE.of(self.times[early]))
        return rates

    # Birnbaum and Barlow–Proschan

    @cached_property
    def birnbaum(self) -> Floats:
        """Bᵢ(t): the probability that the other parts leave the outcome to part i."""
        importances = self._double.empty(self.leaves.count, len(self.times))
        odds = self._double.empty(2, len(self.times))
        for columns, solved in self._passes(self.times, self._double, source=self.leaves.life_on_demand):
            solved.birnbaum(into=importances[:, columns])
            odds[:, columns] = [solved.reliability, solved.unreliability]
        # The system's odds were found on the way, so they go into the cache of `_odds`.
        vars(self).setdefault("_odds", SystemOdds.scaled_to_one(odds))
        return at_most_one(importances, out=importances)

    @cached_property
    def birnbaum_until(self) -> Floats:
        """∫₀ᵗ Bᵢ(u) du."""
        return self._birnbaum_until(self.times, self._double)

    @cached_property
    def birnbaum_integral(self) -> Floats:
        """∫₀^∞ Bᵢ(t) dt."""
        return self._over_life(Pass.birnbaum, self.leaves.count, self._double)[:, 0]

    @cached_property
    def barlow_proschan_rate(self) -> Floats:
        """Bᵢ(t)·fᵢ(t)."""
        rates_at = self._over(cause_rate)
        rates = self._double.zeros(self.leaves.count, len(self.times))
        early = self.times <= _EARLIEST_SAFE
        rates[:, ~early] = rates_at(self.times[~early], self._double)
        if early.any():
            rates[:, early] = rates_at(self.times[early], self._wide).floats()
        return rates

    @cached_property
    def barlow_proschan_until(self) -> Floats:
        """∫₀ᵗ Bᵢ(u)·fᵢ(u) du: the probability that part i has caused the system's failure by t."""
        return at_most_one(self._causes_until(self.times, self._double))

    @cached_property
    def barlow_proschan(self) -> Floats:
        """∫₀^∞ Bᵢ(t)·fᵢ(t) dt: the probability that part i causes the system's failure."""
        return at_most_one(self._causes_until(FOREVER, self._double)[:, 0])

    def _birnbaum_until(self, ends: Floats, numbers: Range) -> Array:
        """∫₀ᵗ Bᵢ for each t in `ends`. After the last failure Bᵢ is constant, and its integral grows evenly."""
        last_failure = landmarks(self.leaves, self.copies[:, 0], ends).max(initial=0.0)
        time_after = numbers.of(np.maximum(0, ends - last_failure))
        final_birnbaum = self._over(Pass.birnbaum, source=self.leaves.at_last)(ONCE, numbers)
        return self._integrals(ends, Pass.birnbaum, self.leaves.count, numbers) + final_birnbaum * time_after

    def _causes_until(self, ends: Floats, numbers: Range) -> Array:
        return self._integrals(ends, cause_rate, self.leaves.count, numbers)

    # The same, each as a share of the sum over all the parts

    @property
    def birnbaum_share(self) -> Floats:
        return self._shares_at_instants(self.birnbaum, Pass.birnbaum)

    @property
    def birnbaum_until_share(self) -> Floats:
        return self._shares(self.birnbaum_until, self._birnbaum_until, self.times)

    @property
    def birnbaum_integral_share(self) -> Floats:
        def integral(_: Floats, numbers: Range) -> Array:
            return self._over_life(Pass.birnbaum, self.leaves.count, numbers)

        return self._shares(self.birnbaum_integral[:, None], integral, FOREVER)[:, 0]

    @property
    def barlow_proschan_rate_share(self) -> Floats:
        return self._shares_at_instants(self.barlow_proschan_rate, cause_rate)

    @property
    def barlow_proschan_until_share(self) -> Floats:
        return self._shares(self.barlow_proschan_until, self._causes_until, self.times)

    @property
    def barlow_proschan_share(self) -> Floats:
        return self._shares(self.barlow_proschan[:, None], self._causes_until, FOREVER)[:, 0]

    # Other measures of the parts

    @property
    def criticality(self) -> Floats:
        """Bᵢ·Qᵢ / Q."""

        def ratio(solved: Pass) -> Ratio:
            return Ratio(solved.birnbaum() * solved.life.fails, solved.unreliability)

        return at_most_one(self._ratios(ratio))

    @property
    def fussell_vesely(self) -> Floats:
        """The probability that some minimal cut set with part i in it has failed, over Q."""

        def ratio(solved: Pass) -> Ratio:
            return Ratio(solved.completes_a_cut() * solved.life.fails, solved.unreliability)

        return at_most_one(self._ratios(ratio, decisive=False))

    @property
    def raw(self) -> Floats:
        """The risk achievement worth, Q(0ᵢ) / Q = 1 + Bᵢ·Rᵢ / Q."""

        def ratio(solved: Pass) -> Ratio:
            return Ratio(solved.birnbaum() * solved.life.works, solved.unreliability)

        return 1 + self._ratios(ratio)

    @property
    def rrw(self) -> Floats:
        """The risk reduction worth, Q / Q(1ᵢ)."""

        def ratio(solved: Pass) -> Ratio:
            return Ratio(solved.unreliability, solved.fails_anyway())

        return self._ratios(ratio)

    @property
    def structural(self) -> Floats:
        """Bᵢ with every part's reliability at ½."""
        return self._over(Pass.birnbaum, source=self.leaves.halves)(ONCE, self._double)

    @property
    def duplication_gain(self) -> Floats:
        """Bᵢ·Rᵢ·Qᵢ: what R gains when part i gets a twin in parallel."""
        return self._over(Pass.duplication_gain)(self.times, self._double)

    @property
    def duplication_mttf_gain(self) -> Floats:
        """The integral of `duplication_gain` over the whole life."""
        return self._over_life(Pass.duplication_gain, self.leaves.count, self._double)

    @property
    def component_reliability(self) -> Floats:
        return self.leaves.life(self.times, self._double).works

    @property
    def component_unreliability(self) -> Floats:
        return self.leaves.life(self.times, self._double).fails

    @property
    def component_hazard(self) -> Floats:
        return self.leaves.hazards(self.times, self.structure.kind)

    # Minimal sets

    def minimal_sets(self, cuts: bool) -> MinimalSets:
        """The minimal cut sets, or else the minimal path sets."""
        return MinimalSets(self.tree.plan, cuts)

    @property
    def cut_set_count(self) -> int:
        return self.minimal_sets(cuts=True).count

    @property
    def path_set_count(self) -> int:
        return self.minimal_sets(cuts=False).count

    @property
    def cut_sets(self) -> list[list[str]]:
        return self._named_sets(cuts=True)

    @property
    def path_sets(self) -> list[list[str]]:
        return self._named_sets(cuts=False)

    def _named_sets(self, cuts: bool) -> list[list[str]]:
        sets = self.minimal_sets(cuts).all()
        part_names = self.entries("component")
        # A member stands in many sets, so its name is made once.
        members = {member for one_set in sets for member in one_set}
        names = {member: member_name(member, part_names) for member in members}
        return [[names[member] for member in one_set] for one_set in sets]
