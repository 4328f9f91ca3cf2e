"""The decision diagram of a narrow network without loops, built in one sweep from its entry to its exit.

The blocks are taken in an order that follows the links. A block is *fed* if a working route leads up to it. All that
the past means for the future is which of the blocks to come are fed, so each such set is one node. A set is held as the
bits of an integer, with the lowest bit for the block whose turn it is.
"""

from collections import Counter
from collections.abc import Callable
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from wdne_gui.model.gates import ENTRY, EXIT, Links
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.diagrams.decision import FALSE, TRUE, DecisionDiagram

_MOST_SETS = 20_000
_MOST_SETS_FOR_A_BLOCK = 16  # on top of those, so that a long network is not taken for a wide one
_NONE_FED = 0
_EXIT_FED = -1  # All its bits are set, so it stays the same whatever is added or shifted out.

_Preference = Callable[[int, int], tuple[int, int]]
"""From the turn at which a block became ready and its place, its rank among those that wait. The lowest goes first."""
_PREFERENCES: tuple[_Preference, ...] = (
    lambda _turn, place: (0, place),  # as drawn
    lambda turn, place: (-turn, place),  # depth first
    lambda turn, place: (-turn, -place),  # depth first, from the other side
)


class Sweep(NamedTuple):
    order: list[int]  # the places of the blocks
    fed_by_entry: int
    fed_by_block: list[int]  # at each level, counted from the level after it


def best_sweep(links: Links) -> Sweep | None:
    """The narrowest of a few sweeps. None if the network has a loop or is too wide. Every link must lie on a route."""
    onward: dict[int, list[int]] = {}
    for source, target in links:
        onward.setdefault(source, []).append(target)
    links_into = dict(Counter([target for _, target in links]))
    if ENTRY in links_into or EXIT in onward:
        return None
    orders = [_order_along(onward, links_into, preference) for preference in _PREFERENCES]
    if len(orders[0]) < len(onward) - 1:
        return None
    best = min((_sweep_in(order, links) for order in orders), key=_most_sets)
    if _most_sets(best) > _MOST_SETS + _MOST_SETS_FOR_A_BLOCK * len(best.order):
        return None
    return best


def _order_along(onward: dict[int, list[int]], links_into: dict[int, int], preference: _Preference) -> list[int]:
    """The blocks, each after all that lead to it. Those in or behind a loop never get their turn."""
    links_awaited = dict(links_into)
    order: list[int] = []
    ready = [((0, 0), ENTRY)]
    while ready:
        checkpoint()
        _, place = heappop(ready)
        order.append(place)
        for target in onward[place]:
            links_awaited[target] -= 1
            if not links_awaited[target] and target != EXIT:
                heappush(ready, (preference(len(order), target), target))
    return order[1:]


def _sweep_in(order: list[int], links: Links) -> Sweep:
    levels = {place: level for level, place in enumerate([ENTRY, *order], start=-1)}
    feeds = dict.fromkeys(levels, _NONE_FED)
    for source, target in links:
        if target == EXIT:
            feeds[source] = _EXIT_FED
        else:
            feeds[source] |= 1 << (levels[target] - levels[source] - 1)
    return Sweep(order, feeds[ENTRY], [feeds[place] for place in order])


def _most_sets(sweep: Sweep) -> int:
    """A bound on the sets that a sweep meets. At each level, only what an earlier block may feed is in doubt."""
    total = 0
    surely_fed = sweep.fed_by_entry
    maybe_fed = _NONE_FED
    for feeds in sweep.fed_by_block:
        in_doubt = maybe_fed & ~surely_fed
        total += 2 ** min(in_doubt.bit_count(), 60)
        surely_fed >>= 1
        maybe_fed >>= 1
        if feeds != _EXIT_FED:
            maybe_fed |= feeds
    return total


def diagram_of(sweep: Sweep) -> DecisionDiagram:
    """The sets become nodes from the bottom up. Those with the same two branches share one."""
    level_count = len(sweep.order)
    table = [(level_count, FALSE, FALSE), (level_count, TRUE, TRUE)]
    nodes_below = {_NONE_FED: FALSE, _EXIT_FED: TRUE}
    for level, sets in reversed(list(enumerate(_sets_by_level(sweep)))):
        checkpoint()
        feeds = sweep.fed_by_block[level]
        nodes = {_NONE_FED: FALSE, _EXIT_FED: TRUE}
        by_branches: dict[tuple[int, int], int] = {}
        for fed in sets:
            low = nodes_below[fed >> 1]
            high = nodes_below[fed >> 1 | feeds] if fed & 1 else low
            if high == low:  # The block makes no difference here.
                nodes[fed] = low
                continue
            if (high, low) not in by_branches:
                by_branches[high, low] = len(table)
                table.append((level, high, low))
            nodes[fed] = by_branches[high, low]
        nodes_below = nodes
    return DecisionDiagram(np.array(table), [nodes_below[sweep.fed_by_entry]])


def _sets_by_level(sweep: Sweep) -> list[set[int]]:
    """The sets that can be met at each level while the outcome is still open."""
    found = []
    sets = {sweep.fed_by_entry}
    for feeds in sweep.fed_by_block:
        found.append(sets)
        if_fails = {fed >> 1 for fed in sets}
        if_works = {fed >> 1 | feeds for fed in sets if fed & 1}
        sets = (if_fails | if_works) - {_NONE_FED, _EXIT_FED}
    return found
