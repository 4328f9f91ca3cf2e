"""The odds of a group from the odds of its independent members. Arrays are members by times.

Both R and Q are found as sums of products, and never one as 1 minus the other, so the smaller keeps its digits.
A group's failure follows the same rules as its working, with R and Q exchanged: that is called mirroring here.
See also "Block diagrams" in docs/methods.md.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import DOUBLE, Array, Range

# The two Gauss–Legendre nodes on (0, 1) lie this far from its middle.
_GAUSS_OFFSET = 0.75**0.5 / 3
_FEW_COPIES = 8


class Odds(NamedTuple):
    """The probabilities that a group works and that it fails."""

    works: Array
    fails: Array
    decisive: Array = None
    """For each member, the probability that the others leave the outcome to it. None unless it was asked for."""

    def mirrored(self) -> "Odds":
        return Odds(self.fails, self.works, self.decisive)


def open_counts(need: int, total: int, done: int) -> range:
    """The counts to update when one more of `total` members is taken, after `done` others, on the way to `need`.

    Higher counts cannot have been reached yet, and lower ones can no longer grow to `need`. They come highest first, so
    that a table can be updated in place.
    """
    highest = min(need, done + 1)
    still_to_come = total - done - 1
    lowest = max(1, need - still_to_come)
    return range(highest, lowest - 1, -1)


def at_least(need: int, works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """The odds of a k-out-of-n group, with k = `need`. Series is n out of n, and parallel is 1 out of n.

    The group fails when n − k + 1 members do. Whichever outcome needs fewer members is the one that is counted.
    """
    failures_needed = len(works) - need + 1
    if failures_needed == 1:
        return _all_of(works, fails, numbers, decisive)
    if need == 1:
        return _all_of(fails, works, numbers, decisive).mirrored()
    if failures_needed < need:
        return _by_counting(failures_needed, fails, works, numbers, decisive).mirrored()
    return _by_counting(need, works, fails, numbers, decisive)


def _all_of(works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """The odds of members in series. They are paired off until one is left: R = R₁·R₂ and Q = Q₁ + R₁·Q₂."""
    count = len(works)
    if count == 1:
        always = numbers.of(np.ones(works.shape, dtype=numbers.kind)) if decisive else None
        return Odds(works[0], fails[0], always)
    half = count // 2
    firsts = slice(0, half)
    seconds = slice(half, 2 * half)
    last_is_unpaired = count % 2 == 1
    pair_works = works[firsts] * works[seconds]
    pair_fails = works[firsts] * fails[seconds]
    pair_fails += fails[firsts]
    pairs = _all_of(pair_works, pair_fails, numbers, decisive)

    others_work = None
    if decisive:
        others_work = numbers.empty(*works.shape)
        outside_the_pair = pairs.decisive
        if last_is_unpaired:
            outside_the_pair = outside_the_pair * works[-1]
            others_work[-1] = pairs.works
        others_work[firsts] = outside_the_pair * works[seconds]
        others_work[seconds] = outside_the_pair * works[firsts]
    if last_is_unpaired:
        return Odds(pairs.works * works[-1], pairs.fails + pairs.works * fails[-1], others_work)
    return Odds(pairs.works, pairs.fails, others_work)


def _by_counting(need: int, works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """The odds that `need` members work, by taking the members in turn.

    A *band* holds the probabilities of those counts of working members so far that leave the outcome open.
    """
    count, width = works.shape
    spare = count - need

    def still_open(band: Array, done: int) -> Array:
        start = 1 if done >= spare else 0
        stop = len(band) - 1 if done >= need - 1 else len(band)
        return band[start:stop]

    enough = numbers.zeros(width)
    too_few = numbers.zeros(width)
    first_band = numbers.of(np.ones((1, width), dtype=numbers.kind))
    band = first_band
    bands_before = []  # each member
    for member in range(count):
        checkpoint()
        if decisive:
            bands_before.append(band)
        band = add_member(band, works[member], fails[member], numbers)
        if member >= need - 1:
            enough += band[-1]
        if member >= spare:
            too_few += band[0]
        band = still_open(band, member)
    if not decisive:
        return Odds(enough, too_few)

    # A member decides when exactly `need` − 1 others work. Counted from the other end, the open counts after it are as
    # many as those before it, and they pair off in reverse.
    decides = numbers.empty(count, width)
    band_after = first_band
    for done, member in enumerate(reversed(range(count))):
        decides[member] = numbers.dot(bands_before[member], band_after[::-1])
        band_after = still_open(add_member(band_after, works[member], fails[member], numbers), done)
    return Odds(enough, too_few, decides)


def add_member(band: Array, works: Array, fails: Array, numbers: Range) -> Array:
    """The probabilities of successive counts of working members, after one more: P′(j) = P(j)·Q + P(j − 1)·R."""
    wider = numbers.empty(len(band) + 1, len(works))
    if numbers.is_double:  # The same as below, without a temporary array.
        np.multiply(band, fails, out=wider[:-1])
        wider[-1] = 0
    else:
        wider[:-1] = band * fails
    wider[1:] += band * works
    return wider


def of_copies(need: int, count: int, works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """The odds that `need` of `count` copies of one member work: the two tails of a binomial distribution.

    With k = `need` and n = `count`, the group works with the odds Σ C(n, j)·Rʲ·Qⁿ⁻ʲ over j from k to n.
    One copy decides when exactly k − 1 of the n − 1 others work.
    """
    member = Odds(works[0], fails[0])
    one_decides: Array = None
    if decisive or numbers.kind is complex:
        log_ways = math.log(math.comb(count - 1, need - 1))
        one_decides = _binomial_term(log_ways, need - 1, count - need, member, numbers)[None, :]
    if not numbers.is_double:
        working = np.arange(count + 1.0)[:, None]
        log_binomials = _log_binomials(count)[:, None]
        terms = _binomial_term(log_binomials, working, count - working, member, numbers)
        return Odds(terms[need:].sum(axis=0), terms[:need].sum(axis=0), one_decides)

    find_tails = _tails_by_sum if count <= _FEW_COPIES else _tails_by_beta
    group = find_tails(need, count, Odds(member.works.real, member.fails.real))
    if numbers.kind is not complex:
        return Odds(group.works, group.fails, one_decides)
    # The slope is put in by hand: SciPy takes no complex numbers, and the terms' slopes would cancel in the sum.
    working_is_rarer = member.works.real < member.fails.real
    member_slope = np.where(working_is_rarer, member.works.imag, -member.fails.imag)
    change = 1j * count * one_decides[0].real * member_slope
    return Odds(group.works + change, group.fails - change, one_decides)


def _tails_by_sum(need: int, count: int, member: Odds) -> Odds:
    """For a few copies the plain sum is far quicker than the beta function."""
    plain = [math.comb(count, up) * member.works**up * member.fails ** (count - up) for up in range(count + 1)]
    group = np.array([sum(plain[need:]), sum(plain[:need])])
    works, fails = group / group.sum(axis=0)
    return Odds(works, fails)


def _tails_by_beta(need: int, count: int, member: Odds) -> Odds:
    """The sum is the incomplete beta function I_R(k, n − k + 1). That takes Q as 1 − R, so it is given the smaller."""
    from scipy import special  # Slow to import, and a few copies do not need it.

    failures_needed = count - need + 1
    working_is_rarer = member.works < member.fails
    rare = np.where(working_is_rarer, member.works, member.fails)
    rare_needed = np.where(working_is_rarer, need, failures_needed)
    common_needed = np.where(working_is_rarer, failures_needed, need)
    enough_rare = special.betainc(rare_needed, common_needed, rare)
    too_few_rare = special.betaincc(rare_needed, common_needed, rare)
    works = np.where(working_is_rarer, enough_rare, too_few_rare)
    fails = np.where(working_is_rarer, too_few_rare, enough_rare)
    return Odds(works, fails)


def _log_binomials(count: int) -> Array:
    """ln C(count, j) for j from 0 to count."""
    if count <= _FEW_COPIES:
        return np.array([math.log(math.comb(count, chosen)) for chosen in range(count + 1)])

    from scipy import special

    chosen = np.arange(count + 1.0)
    return -math.log(count + 1) - special.betaln(chosen + 1, count - chosen + 1)


def _binomial_term(log_ways: Any, working: Any, failed: Any, member: Odds, numbers: Range) -> Array:
    """ways · R^working · Q^failed, through logarithms.

    The exponents of wide numbers are multiplied on their own, so that they stay exact.
    """
    logs = log_ways
    for odds, power in ((member.works, working), (member.fails, failed)):
        base = odds if numbers.is_double else odds.mantissa
        with np.errstate(invalid="ignore"):  # 0·log 0 is taken as 0.
            logs = logs + np.where(power, power * DOUBLE.log(base), 0.0)
    value = numbers.exp(np.where(np.isneginf(logs.real), -np.inf, logs))
    if numbers.is_double:
        return value
    return value * member.works.exponent_times(working) * member.fails.exponent_times(failed)


def fails_anyway(need: int, copies: int | None, works: Array, fails: Array, numbers: Range) -> Array:
    """For each member, the probability that the group fails although that member works."""
    if need == 1:
        return numbers.zeros(*works.shape)
    if copies:
        return of_copies(need - 1, copies - 1, works, fails, numbers, decisive=False).fails[None, :]
    failures_needed = len(works) - need + 1
    if need <= failures_needed:
        return _fewer_others_than(need - 1, works, fails, numbers)
    return _at_least_others(failures_needed, fails, works, numbers)


def _tallies(limit: int, hits: Array, misses: Array, numbers: Range) -> Array:
    """[i, j] is the probability of exactly j hits among the first i members, for j below `limit`.

    A *hit* is whichever outcome is being counted.
    """
    count, width = hits.shape
    tallies = numbers.zeros(count + 1, limit, width)
    tallies[0, 0] = numbers.of(1.0)
    if limit == 1:
        tallies[1:, 0] = misses.cumprod(axis=0)
        return tallies
    for member in range(count):
        checkpoint()
        tallies[member + 1] = tallies[member] * misses[member]
        tallies[member + 1, 1:] = tallies[member + 1, 1:] + tallies[member, :-1] * hits[member]
    return tallies


def _fewer_others_than(limit: int, hits: Array, misses: Array, numbers: Range) -> Array:
    """For each member, the probability of fewer than `limit` hits among the others."""
    exactly_before = _tallies(limit, hits, misses, numbers)[:-1]
    from_the_end = _tallies(limit, hits[::-1], misses[::-1], numbers)[:-1]
    at_most_after = from_the_end.cumsum(axis=1)[::-1]
    # With j hits before the member, those after it may bring `limit` − 1 − j at most.
    return (exactly_before * at_most_after[:, ::-1]).sum(axis=1)


def _at_least_others(limit: int, hits: Array, misses: Array, numbers: Range) -> Array:
    """For each member, the probability of `limit` or more hits among the others."""
    count, width = hits.shape

    def limit_reached(tallies: Array, hits_in_order: Array) -> Array:
        """Among the first i members. It is reached by a hit that comes when just one is missing."""
        reached = numbers.zeros(count, width)
        reached[1:] = (tallies[:-1, -1] * hits_in_order[:-1]).cumsum(axis=0)
        return reached

    exactly_before = _tallies(limit, hits, misses, numbers)[:-1]
    from_the_end = _tallies(limit, hits[::-1], misses[::-1], numbers)[:-1]
    # With j hits before the member, those after it must bring `limit` − j or more.
    falling_counts = numbers.zeros(count, limit, width)
    falling_counts[:, 0] = limit_reached(from_the_end, hits[::-1])
    falling_counts[:, 1:] = from_the_end[:, :0:-1]
    enough_after = falling_counts.cumsum(axis=1)[::-1]
    return limit_reached(exactly_before, hits) + (exactly_before * enough_after).sum(axis=1)


def gain_of_copies(need: int, count: int, works: Array, fails: Array, gains: Array, numbers: Range) -> Array:
    """What the group's reliability gains when that of each copy gains `gains`.

    It is the difference of the odds after and before. Where that would lose digits, it is the mean slope between them,
    by the two-point Gauss rule, times the gain.
    """

    def odds_after(share_of_gain: float) -> Odds:
        moved = gains * numbers.of(share_of_gain)
        new_works = works + moved
        new_fails = numbers.where(fails.real < moved.real, fails * numbers.of(0.0), fails - moved)
        odds = of_copies(need, count, new_works.reshape(1, -1), new_fails.reshape(1, -1), numbers, decisive=True)
        return Odds(*(part.reshape(len(gains), -1) for part in odds))

    old = odds_after(0.0)
    new = odds_after(1.0)
    failure_is_rarer = old.fails.real < new.works.real
    larger = numbers.where(failure_is_rarer, old.fails, new.works)
    smaller = numbers.where(failure_is_rarer, new.fails, old.works)
    difference = larger - smaller
    at_nodes = odds_after(0.5 - _GAUSS_OFFSET).decisive + odds_after(0.5 + _GAUSS_OFFSET).decisive
    mean_slope = at_nodes * numbers.of(count / 2)
    loses_digits = difference.real < larger.real * numbers.of(1e-3)
    return numbers.where(loses_digits, mean_slope * gains, difference)
