"""Long-run and absorption figures by Grassmann–Taksar–Heyman elimination, which only adds, multiplies and divides."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.problems import refusal
from wdne_gui.model.wide import DOUBLE, WIDE, Array, Floats, Range
from wdne_gui.solvers.progress import checkpoint
from wdne_gui.text.translation import tr

Mask = NDArray[np.bool_]


def long_run(rates: Floats, initial: Floats) -> Floats:
    """The limit of the state probabilities, for any graph and any start."""
    classes = _closed_classes(rates)
    passing = np.ones(len(rates), dtype=bool)
    for members in classes:
        passing[members] = False

    def limit(numbers: Range) -> Floats:
        arrivals = numbers.of(initial)
        if len(classes) > 1 and passing.any():
            stays = _stays(rates, passing, initial, numbers)
            arrivals = arrivals + (stays[:, None] * numbers.of(rates[passing])).sum(axis=0)
        result = np.zeros(len(rates))
        for members in classes:
            weight = numbers.floats(arrivals[members].sum(axis=0)) if len(classes) > 1 else 1.0
            result[members] = weight * _stationary(rates[np.ix_(members, members)], numbers)
        return np.minimum(result, 1.0)

    return _in_enough_range(limit)


def mean_time_to(goal: Mask, rates: Floats, initial: Floats) -> float:
    """The mean time until a state of `goal` is first entered; infinite if that may never happen."""
    rates = np.where(goal[:, None], 0.0, rates)
    visited = reachable(rates, initial > 0) & ~goal
    if (visited & ~reachable(rates.T, goal)).any():
        return np.inf
    mean = _in_enough_range(lambda numbers: numbers.floats(_stays(rates, visited, initial, numbers).sum(axis=0)))
    if np.isinf(mean):
        raise refusal(tr("The mean time to failure is finite, but above 1e308, the largest number that can be shown."))
    return float(mean)


def reachable(rates: Floats, start: Mask) -> Mask:
    found, frontier = start.copy(), start
    while frontier.any():
        frontier = rates[frontier].any(axis=0) & ~found
        found |= frontier
    return found


def _closed_classes(rates: Floats) -> list[NDArray[np.intp]]:
    from scipy.sparse import csgraph, csr_array  # Slow to import, and not needed to draw the first curves.

    count, labels = csgraph.connected_components(csr_array(rates > 0), connection="strong")
    sources, targets = rates.nonzero()
    leaking = labels[sources[labels[sources] != labels[targets]]]
    return [np.flatnonzero(labels == label) for label in np.setdiff1d(np.arange(count), leaking)]


def _in_enough_range(compute: Callable[[Range], Floats]) -> Floats:
    """A step that underflows can matter later: two likely states may be joined only by a very unlikely path."""
    try:
        with np.errstate(all="raise"):
            return compute(DOUBLE)
    except FloatingPointError:
        return compute(WIDE)


def _stationary(rates: Floats, numbers: Range) -> Floats:
    weights = _weights(rates, numbers)
    return numbers.floats(weights / weights.sum(axis=0))


def _stays(rates: Floats, inside: Mask, initial: Floats, numbers: Range) -> Array:
    """The expected time in each state of `inside` before it is left.

    All the outside becomes one state that restarts the chain at rate 1. Its mean stay is 1, so the other states'
    weights are their mean stays in a cycle.
    """
    cycle = np.zeros((inside.sum() + 1,) * 2)
    cycle[0, 1:] = initial[inside]
    cycle[1:, 0] = rates[np.ix_(inside, ~inside)].sum(axis=1)
    cycle[1:, 1:] = rates[np.ix_(inside, inside)]
    return _weights(cycle, numbers)[1:]


def _weights(rates: Floats, numbers: Range) -> Array:
    """Stationary probabilities relative to that of state 0, which every state must be able to reach."""
    size = len(rates)
    flows = numbers.of(rates.copy())
    for last in range(size - 1, 0, -1):
        checkpoint(1 - last / size)
        (sources,), (targets,) = flows[:last, last].nonzero(), flows[last, :last].nonzero()
        flows[sources, last] = flows[sources, last] / flows[last, targets].sum(axis=0)
        block = np.ix_(sources, targets)
        flows[block] = flows[block] + flows[sources, last][:, None] * flows[last, targets][None, :]
    weights = numbers.of(np.ones(size))
    for state in range(1, size):
        weights[state] = (weights[:state] * flows[:state, state]).sum(axis=0)
    return weights
