"""Orders in which a decision diagram may ask about its members.

A diagram is small if members that share a gate are asked about close together, and the influential ones early. No one
rule finds such an order for every structure, so there are several. The gates are those of a `Circuit`: each comes after
its inputs, the last is the top, and together with the members they are numbered from 0 without gaps.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import chain

import numpy as np

from wdne_gui.model.gates import Gate
from wdne_gui.model.progress import checkpoint

Routes = dict[int, list[int]]
"""For each network's row, the order in which to take its blocks."""

_WEIGHINGS = 40  # in `_heaviest_first`
_PULLS = 40  # in `_pulled_together`
_MOST_COMPARISONS = 2_000_000  # in `_nearest_to_done_first`, where they grow with the square of a gate's inputs


def member_orders(gates: Sequence[Gate], routes: Routes) -> Iterator[list[int]]:
    """Distinct orders of the members. Each is worked out only when it is asked for."""
    found = []
    for order in _all_orders(gates, routes):
        if order not in found:
            found.append(order)
            yield order


def _all_orders(gates: Sequence[Gate], routes: Routes) -> Iterator[list[int]]:
    yield _depth_first(gates, routes, rank=lambda _: 0)  # as drawn
    if not routes:  # These two know nothing of links.
        yield _pulled_together(gates, _heaviest_first(gates))
        if sum(len(gate.inputs) ** 2 for gate in gates) <= _MOST_COMPARISONS:
            yield _nearest_to_done_first(gates)
    sizes: dict[int, int] = {}  # how many members are drawn under a gate
    for gate in gates:
        sizes[gate.row] = sum(sizes.get(child, 1) for child in gate.inputs)
    yield _depth_first(gates, routes, rank=lambda row: -sizes.get(row, 1))
    yield _depth_first(gates, routes, rank=lambda row: sizes.get(row, 1))


def _depth_first(gates: Sequence[Gate], routes: Routes, rank: Callable[[int], int]) -> list[int]:
    """The members as a walk from the top meets them, when it takes each gate's inputs by their rank."""
    inputs = {gate.row: gate.inputs for gate in gates}
    met: dict[int, None] = {}
    pending = [gates[-1].row]
    while pending:
        row = pending.pop()
        if row in met:
            continue
        met[row] = None
        if row in routes:
            pending.extend(inputs[row][place] for place in reversed(routes[row]))
        elif row in inputs:
            pending.extend(reversed(sorted(inputs[row], key=rank)))  # noqa: C413  (Ties must be reversed too.)
    return [row for row in met if row not in inputs and row >= 0]  # A negative row is a constant.


def _nearest_to_done_first(gates: Sequence[Gate]) -> list[int]:
    """A walk from the top that always takes the input with the smallest share of its members still to be placed."""
    inputs = {gate.row: gate.inputs for gate in gates}
    uses = Counter(chain.from_iterable(inputs.values()))
    # A set of members is held as the bits of an integer.
    members_under = {row: 1 << row for row in uses if row not in inputs}
    for gate in gates:
        members_under[gate.row] = 0
        for child in gate.inputs:
            members_under[gate.row] |= members_under[child]
    unplaced = members_under[gates[-1].row]

    def rank(row: int) -> tuple[float, int, int]:
        """Ties go to the input that most gates use, and then to the smaller."""
        left = (members_under[row] & unplaced).bit_count()
        return left / members_under[row].bit_count(), -uses[row], left

    order = []
    trail = [gates[-1].row]
    while trail:
        checkpoint()
        unfinished = [child for child in inputs[trail[-1]] if members_under[child] & unplaced]
        if not unfinished:
            trail.pop()
            continue
        chosen = min(unfinished, key=rank)
        if chosen in inputs:
            trail.append(chosen)
        else:
            order.append(chosen)
            unplaced ^= members_under[chosen]
    return order


def _heaviest_first(gates: Sequence[Gate]) -> list[int]:
    """The members by their weight, when the top weighs 1 and each gate divides its weight among its inputs.

    The heaviest few are placed and taken out of the gates, and then the rest are weighed again (after Minato).
    """
    inputs = {gate.row: list(gate.inputs) for gate in gates}
    unplaced = [row for row in dict.fromkeys(chain.from_iterable(inputs.values())) if row not in inputs]
    at_once = math.ceil(len(unplaced) / _WEIGHINGS)
    order: list[int] = []
    while unplaced:
        checkpoint()
        weights = [0.0] * gates[-1].row + [1.0]
        for row, children in reversed(inputs.items()):
            share = weights[row] / len(children)
            for child in children:
                weights[child] += share
        unplaced.sort(key=weights.__getitem__, reverse=True)
        heaviest = unplaced[:at_once]
        del unplaced[:at_once]
        order += heaviest
        inputs = _without(inputs, heaviest)
    return order


def _without(inputs: dict[int, list[int]], members: list[int]) -> dict[int, list[int]]:
    """The gates' inputs without some members, and without the gates that are then empty."""
    gone = set(members)
    kept = {}
    for row, children in inputs.items():
        if gone.isdisjoint(children):
            kept[row] = children
        elif gone.issuperset(children):
            gone.add(row)
        else:
            kept[row] = [child for child in children if child not in gone]
    return kept


def _pulled_together(gates: Sequence[Gate], start: list[int]) -> list[int]:
    """An order improved from `start`, by moving each row towards its neighbours again and again.

    A gate and its inputs make a *cluster*. Every row moves to the mean of the centres of its clusters, in which a small
    cluster counts for more. This is the method FORCE of Aloul, Markov and Sakallah.
    """
    positions = np.zeros(gates[-1].row + 1)
    positions[start] = np.arange(len(start))
    for gate in gates:
        positions[gate.row] = positions[list(gate.inputs)].mean()
    sizes = np.array([1 + len(gate.inputs) for gate in gates])
    # These three have an entry for each row of each cluster.
    rows = np.array([row for gate in gates for row in (gate.row, *gate.inputs)])
    clusters = np.repeat(np.arange(len(gates)), sizes)
    strengths = 1 / (sizes[clusters] - 1)
    total_strengths = np.bincount(rows, strengths)
    for _ in range(_PULLS):
        centres = np.bincount(clusters, positions[rows]) / sizes
        wanted = np.bincount(rows, strengths * centres[clusters]) / total_strengths
        positions[np.argsort(wanted, kind="stable")] = np.arange(len(positions))
    return sorted(start, key=positions.__getitem__)
