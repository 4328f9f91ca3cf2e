"""The odds of a large k-out-of-n group. Its members are dealt into small *bunches*, which are then joined in pairs.

A *hit* is whichever outcome is being counted. A *tally* holds the probability of each number of hits in a bunch. It
stops at the number needed, which stands for that many or more. Its rows are those numbers, and its columns are the
times for one bunch after another, so that all the bunches are worked on at once. Nothing is subtracted.

A member decides when the others are just one hit short. To find that, the same steps are taken backwards, with arrays
called `one_short`: for each number of hits in a bunch, the odds that the members outside it leave the group one short.
"""

import math

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Array, Range
from wdne_gui.solvers.diagrams.gates import Odds, add_member

_LARGEST_BUNCH = 16  # members


def at_least_by_pairs(need: int, works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """The odds that `need` members work. Whichever outcome needs fewer members is the one that is counted."""
    failures_needed = len(works) - need + 1
    if failures_needed < need:
        return _enough_hits(failures_needed, fails, works, numbers, decisive).mirrored()
    return _enough_hits(need, works, fails, numbers, decisive)


def _enough_hits(need: int, hits: Array, misses: Array, numbers: Range, decisive: bool) -> Odds:
    count, width = hits.shape
    bunch_count = 2
    while bunch_count * _LARGEST_BUNCH < count:
        bunch_count *= 2
    hits = _deal(hits, bunch_count, 0.0, numbers)
    misses = _deal(misses, bunch_count, 1.0, numbers)

    *before_each_member, of_bunches = _count_in_turn(need, hits, misses, numbers)
    rounds = [of_bunches]
    while rounds[-1].shape[1] > 2 * width:
        rounds.append(_join_pairs(need, rounds[-1], numbers))

    # Two bunches are left. With j hits in the first, the second must bring `need` − j or more.
    last_two = rounds.pop().reshape(need + 1, 2, width)
    first = last_two[:, 0]
    second = last_two[:, 1]
    enough = numbers.dot(first, second[::-1].cumsum(axis=0))
    too_few = numbers.dot(first[:need], second[:need].cumsum(axis=0)[::-1])
    if not decisive:
        return Odds(enough, too_few)

    one_short = last_two[:need][::-1, ::-1].reshape(need, -1)  # Outside each of the two is only the other.
    for tally in reversed(rounds):
        one_short = _split_pairs(one_short, tally, numbers)
    decides = _take_out_in_turn(one_short, before_each_member, hits, misses, numbers)
    return Odds(enough, too_few, decides.reshape(-1, width)[:count])


def _deal(odds: Array, bunch_count: int, filler: float, numbers: Range) -> Array:
    """The members' odds with a row for each place in a bunch. Places that are left over get `filler`."""
    count, width = odds.shape
    places = math.ceil(count / bunch_count)
    dealt = numbers.empty(places * bunch_count, width)
    dealt[:count] = odds
    dealt[count:] = numbers.of(filler)
    return dealt.reshape(places, -1)


def _count_in_turn(need: int, hits: Array, misses: Array, numbers: Range) -> list[Array]:
    """The tally of the bunches while they are empty, and after each of their members."""
    tally = numbers.empty(1, hits.shape[1])
    tally[0] = numbers.of(1.0)
    tallies = [tally]
    for place in range(len(hits)):
        checkpoint()
        tally = add_member(tally, hits[place], misses[place], numbers)
        if len(tally) > need + 1:
            tally[need] += tally[need + 1]
            tally = tally[: need + 1]
        tallies.append(tally)
    return tallies


def _join_pairs(need: int, tally: Array, numbers: Range) -> Array:
    """The tally after the first half of the bunches is joined to the second: P(j) = Σ P₁(i)·P₂(j − i)."""
    most = len(tally) - 1
    half = tally.shape[1] // 2
    first = tally[:, :half]
    second = tally[:, half:]
    joined = numbers.empty(min(2 * most, need) + 1, half)
    for total in range(len(joined)):
        checkpoint()
        counts = slice(max(0, total - most), total + 1)  # that either can bring to this total
        rest = second[counts][::-1]
        if total == need:  # More will do too.
            rest = rest.cumsum(axis=0)
        joined[total] = numbers.dot(first[counts], rest)
    return joined


def _split_pairs(of_pairs: Array, tally: Array, numbers: Range) -> Array:
    """`one_short` for the bunches of a tally, from that of the pairs which they were joined into."""
    length = len(tally)
    partners = tally.reshape(length, 2, -1)[:, ::-1]
    one_short = numbers.empty(length - 1, 2, of_pairs.shape[1])
    for own_hits in range(length - 1):
        checkpoint()
        with_partner = of_pairs[own_hits : own_hits + length, None]
        one_short[own_hits] = numbers.dot(partners[: len(with_partner)], with_partner)
    return one_short.reshape(length - 1, -1)


def _take_out_in_turn(one_short: Array, tallies: list[Array], hits: Array, misses: Array, numbers: Range) -> Array:
    """The odds that each member decides. They leave their bunches from the last to the first."""
    decides = numbers.empty(*hits.shape)
    for place in reversed(range(len(hits))):
        checkpoint()
        decides[place] = numbers.dot(tallies[place][: len(one_short)], one_short)
        if_it_hits = one_short[1:] * hits[place]
        one_short = one_short[:place] * misses[place]
        one_short[: len(if_it_hits)] += if_it_hits
    return decides
