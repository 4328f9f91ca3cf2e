"""The order in which to take a network's blocks. A decision diagram grows with the widest cut that the order makes."""

from collections import deque
from itertools import accumulate

from wdne_gui.model.structure import ENTRY, Links


def network_order(links: Links) -> list[int]:
    neighbours: dict[int, list[int]] = {ENTRY: []}
    for source, target in [*sorted(links), *sorted(link[::-1] for link in links)]:
        neighbours.setdefault(source, [])
        if target >= 0:
            neighbours[source].append(target)
    as_drawn = sorted(place for place in neighbours if place >= 0)
    searches = [_searched(neighbours, as_drawn, deep) for deep in (False, True)]
    return min([as_drawn, *searches], key=lambda order: _cost(order, neighbours))


def _searched(neighbours: dict[int, list[int]], blocks: list[int], deep: bool) -> list[int]:
    found, pending = dict[int, None](), deque([ENTRY])
    while pending:
        if (place := pending.pop() if deep else pending.popleft()) not in found:
            found[place] = None
            pending += neighbours[place][:: -1 if deep else 1]
    return list(found | dict.fromkeys(blocks))[1:]


def _cost(order: list[int], neighbours: dict[int, list[int]]) -> int:
    """The sum over all cuts of 2 to the number of blocks before the cut that have a neighbour after it."""
    ranks, changes = {place: rank for rank, place in enumerate(order)}, [0] * len(order)
    for place, rank in ranks.items():
        changes[rank] += 1
        changes[max([rank, *(ranks[other] for other in neighbours[place])])] -= 1
    return sum(2 ** min(width, 200) for width in accumulate(changes))
