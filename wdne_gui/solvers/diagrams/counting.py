"""The odds of a large k-out-of-n group, by joining its members in pairs, then the pairs in pairs, and so on.

A *hit* is whichever outcome is being counted, and a *bunch* is some members that have been joined. A *tally* is an
array of counts by bunches by times: the probability that a bunch has exactly that many hits. Counts stop at the number
needed, which stands for that many or more. Each round joins all its pairs at once, and nothing is subtracted.
"""

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Array, Range
from wdne_gui.solvers.diagrams.gates import Odds


def at_least_by_pairs(need: int, works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """The odds that `need` members work. Whichever outcome needs fewer members is the one that is counted."""
    failures_needed = len(works) - need + 1
    if failures_needed < need:
        return _enough_hits(failures_needed, fails, works, numbers, decisive).mirrored()
    return _enough_hits(need, works, fails, numbers, decisive)


def _enough_hits(need: int, hits: Array, misses: Array, numbers: Range, decisive: bool) -> Odds:
    count, width = hits.shape
    of_members = _new_tally(2, count, width, numbers)
    of_members[0, :count] = misses
    of_members[1, :count] = hits
    tallies = [of_members]
    while tallies[-1].shape[1] > 2:
        tallies.append(_join_pairs(tallies[-1], need, numbers))

    # Two bunches are left. With j hits in the first, the second must bring `need` − j or more.
    first = tallies[-1][:, 0]
    second = tallies[-1][:, 1]
    enough = numbers.dot(first, second[::-1].cumsum(axis=0))
    too_few = numbers.dot(first[:need], second[:need].cumsum(axis=0)[::-1])
    if not decisive:
        return Odds(enough, too_few)

    # A member decides when all the others are one hit short. Outside each of the two bunches is only the other.
    one_short = tallies.pop()[:need][::-1, ::-1]
    for tally in reversed(tallies):
        one_short = _split_pairs(one_short, tally, numbers)
    return Odds(enough, too_few, one_short[0, :count])


def _new_tally(length: int, bunches: int, width: int, numbers: Range) -> Array:
    """A tally to be filled in. An odd number of bunches is made even by one that has no members."""
    tally = numbers.empty(length, bunches + bunches % 2, width)
    tally[0, bunches:] = numbers.of(1.0)
    tally[1:, bunches:] = numbers.of(0.0)
    return tally


def _join_pairs(tally: Array, need: int, numbers: Range) -> Array:
    """The tally after the first half of the bunches is joined to the second: P(j) = Σ P₁(i)·P₂(j − i)."""
    length, bunches, width = tally.shape
    most = length - 1
    half = bunches // 2
    first = tally[:, :half]
    second = tally[:, half:]
    joined = _new_tally(min(2 * most, need) + 1, half, width, numbers)
    for total in range(len(joined)):
        checkpoint()
        counts = slice(max(0, total - most), total + 1)  # that either can bring to this total
        rest = second[counts][::-1]
        if total == need:  # More will do too.
            rest = rest.cumsum(axis=0)
        joined[total, :half] = numbers.dot(first[counts], rest)
    return joined


def _split_pairs(of_pairs: Array, tally: Array, numbers: Range) -> Array:
    """For each count j and each bunch of the tally, the odds that j hits in it leave the whole group one hit short.

    `of_pairs` is the same for the pairs that those bunches were joined into.
    """
    length, bunches, width = tally.shape
    half = bunches // 2
    partners = tally.reshape(length, 2, half, width)[:, ::-1]
    one_short = numbers.empty(length - 1, 2, half, width)
    for own_hits in range(length - 1):
        checkpoint()
        with_partner = of_pairs[own_hits : own_hits + length, None, :half]
        one_short[own_hits] = numbers.dot(partners[: len(with_partner)], with_partner)
    return one_short.reshape(length - 1, bunches, width)
