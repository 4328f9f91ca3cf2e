"""The odds of a group from the odds of its independent members. Arrays are members by times."""

import math
from typing import NamedTuple

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.model.wide import Array, Floats, Range


class Odds(NamedTuple):
    works: Array
    fails: Array
    decisive: Array = None
    """For each member, the probability that the others leave the outcome to it. None unless it was asked for."""

    def mirrored(self) -> "Odds":
        return Odds(self.fails, self.works, self.decisive)


def at_least(need: int, works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """`need` of the members must work. Whichever outcome needs fewer members is the one that is counted."""
    failures_needed = len(works) - need + 1
    if failures_needed == 1:
        return _all_of(works, fails, numbers, decisive)
    if need == 1:
        return _all_of(fails, works, numbers, decisive).mirrored()
    if failures_needed < need:
        return _counted(failures_needed, fails, works, numbers, decisive).mirrored()
    return _counted(need, works, fails, numbers, decisive)


def _all_of(works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """Failure is summed by the first member that fails, so a tiny Q keeps its digits."""
    before = _products_before(works, numbers)
    others = before * _products_before(works[::-1], numbers)[::-1] if decisive else None
    return Odds(before[-1] * works[-1], (before * fails).sum(axis=0), others)


def _products_before(factors: Array, numbers: Range) -> Array:
    products = numbers.of(np.ones((len(factors), len(factors[0])), dtype=numbers.kind))
    products[1:] = factors[:-1].cumprod(axis=0)
    return products


def _counted(need: int, works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    before = _tallies(need, works, fails, numbers)
    others = None
    if decisive:
        after = _tallies(need, works[::-1], fails[::-1], numbers)
        others = (before[:-1] * after[-2::-1, ::-1]).sum(axis=1)
    return Odds((before[:-1, -1] * works).sum(axis=0), before[-1].sum(axis=0), others)


def _tallies(need: int, works: Array, fails: Array, numbers: Range) -> Array:
    """[i, j] is the probability that exactly j of the first i members work, for j below `need`."""
    tallies = numbers.zeros(len(works) + 1, need, len(works[0]))
    tallies[0, 0] = numbers.of(1.0)
    for member in range(len(works)):
        checkpoint()
        tallies[member + 1] = tallies[member] * fails[member]
        tallies[member + 1, 1:] = tallies[member + 1, 1:] + tallies[member, :-1] * works[member]
    return tallies


def of_copies(need: int, count: int, works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """`need` of `count` copies of one member must work: the two tails of a binomial distribution."""
    from scipy import special  # Slow to import, and only copies need it.

    log_works, log_fails = numbers.log(works[0]), numbers.log(fails[0])

    def log_powers(working: Floats | int, failed: Floats | int) -> Floats:
        with np.errstate(invalid="ignore"):  # 0·log 0 is taken as 0.
            powers = np.where(working, working * log_works, 0.0) + np.where(failed, failed * log_fails, 0.0)
        return np.where(np.isneginf(powers.real), -np.inf, powers)

    one: Array = None
    if decisive or numbers.kind is complex:
        one = numbers.exp(math.log(math.comb(count - 1, need - 1)) + log_powers(need - 1, count - need))[None, :]
    if numbers.tiny:
        # The beta function is given the smaller of R and Q, because it takes the other as 1 minus that.
        spare, by_works = count - need + 1, works[0].real < fails[0].real
        small = np.where(by_works, works[0], fails[0])
        shape = np.where(by_works, need, spare), np.where(by_works, spare, need)
        low, high = special.betainc(*shape, small.real), special.betaincc(*shape, small.real)
        if numbers.kind is complex:
            change = 1j * count * one[0].real * small.imag
            low, high = low + change, high - change
        return Odds(np.where(by_works, low, high), np.where(by_works, high, low), one)
    working = np.arange(count + 1.0)[:, None]
    log_ways = -math.log(count + 1) - special.betaln(working + 1, count - working + 1)
    terms = numbers.exp(log_ways + log_powers(working, count - working))
    return Odds(terms[need:].sum(axis=0), terms[:need].sum(axis=0), one)
