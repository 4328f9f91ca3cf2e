"""Stationary weights of a large graph, from the excursions out of a few states that it keeps coming back to.

The visits during an excursion are a series with no negative term. Its rest is bounded from both sides by the factors by
which the last terms shrank, so the series cannot stop early on a graph that only *seems* to have settled.
"""

from typing import Any

import numpy as np
from scipy import sparse

from wdne_gui.model.progress import checkpoint
from wdne_gui.model.wide import Floats
from wdne_gui.solvers.graphs.elimination import dense_weights

_TOLERANCE = 1e-10
_MOVING = 0.9  # The chance of moving at a step. Below 1, so that the chain cannot cycle for ever.
_MOST_WORK = 4e10
_MOST_HUBS = 12


def _jumps(rates: Any) -> tuple[Any, Floats]:
    exits = rates.sum(axis=1)
    exits = np.where(exits == 0, 1, exits)
    return sparse.csr_array(sparse.diags_array(1 / exits) @ rates), exits


def most_visited(rates: Any) -> int:
    step = sparse.csr_array(_jumps(rates)[0].real.T)
    visits = np.ones(rates.shape[0])
    for _ in range(100):
        checkpoint()
        visits = _MOVING * (step @ visits) + (1 - _MOVING) * visits
    return int(visits.argmax())


def weights_by_excursions(rates: Any) -> Floats | None:
    """Relative to that of state 0, which every state must be able to reach. None if they did not converge."""
    jumps, exits = _jumps(rates)
    hubs, steps, work = list(dict.fromkeys([0, most_visited(rates)])), 1500.0, 0.0
    while len(hubs) <= _MOST_HUBS and (work := work + steps * (rates.nnz + 20_000) * (len(hubs) + 1)) < _MOST_WORK:
        away = np.setdiff1d(np.arange(len(exits)), hubs)
        step = sparse.csr_array((_MOVING * jumps[away][:, away] + (1 - _MOVING) * sparse.eye_array(len(away))).T)
        # A start spread over all states finds any trap that the hubs reach too seldom for a double to show.
        starts = np.column_stack([np.ones(len(away)), _MOVING * jumps[hubs][:, away].toarray().T])
        visits, slowest = _series(step, starts, steps)
        if visits is not None:
            between_hubs = jumps[hubs][:, hubs].toarray() + (jumps[away][:, hubs].T @ visits[:, 1:]).T
            weights = np.zeros(len(exits), dtype=visits.dtype)
            weights[hubs] = dense_weights(between_hubs).floats()
            if not np.abs(weights).max() < 1e250:
                return None
            weights[away] = visits[:, 1:] @ weights[hubs]
            return weights / exits * exits[0]
        hubs.append(int(away[slowest]))
        steps *= 1.6
    return None


def _series(step: Any, starts: Floats, most_steps: float) -> tuple[Floats | None, int]:
    """Σ stepᵏ·starts, or None and the state in which the most is left."""
    term, total, length, done = starts, np.zeros_like(starts), 8, 0
    while done < most_steps:
        earlier, later = np.zeros_like(starts), np.zeros_like(starts)
        for block in (earlier, later):
            for _ in range(length):
                checkpoint()
                block += term
                term = step @ term
            term[np.abs(term) < 1e-300] = 0
        total += earlier + later
        done, length = done + 2 * length, length + length // 4
        rests = [_rest(earlier[:, n], later[:, n], total[:, n]) for n in range(starts.shape[1])]
        if all(rest is not None for rest in rests):
            return total + np.column_stack([rest for rest in rests if rest is not None]), 0
    return None, int(np.abs(term[:, 0]).argmax())


def _rest(earlier: Floats, later: Floats, total: Floats) -> Floats | None:
    """The sum of all further blocks, if its two bounds agree."""
    seen = later.real > 1e-280
    if not seen.any():
        return np.zeros_like(later)
    with np.errstate(divide="ignore", over="ignore"):
        factors = later.real[seen] / earlier.real[seen]
    low, high = factors.min() * (1 - 1e-15), factors.max() * (1 + 1e-15)
    if high >= 1:
        return None
    least, most = low / (1 - low), high / (1 - high)
    if (later.real[seen] * (most - least) > _TOLERANCE * (total.real[seen] + later.real[seen] * least)).any():
        return None
    factor = later.sum() / earlier.sum()
    return later * factor / (1 - factor)
