"""Stationary weights of a large graph, from the excursions out of a few states that it keeps coming back to.

Those states are the *hubs*, and the others are *away*. Let A hold the chances of a step between states that are away,
and b those of a first step from one hub. The visits to each state before the chain next meets a hub are

    v = Σₖ b·Aᵏ.

They give the chances of going from hub to hub, and that small chain is solved by elimination. A state's weight is then
its number of visits times its mean stay.

The series has no negative term. Its rest is bounded from both sides by the factors by which the last terms shrank, so
it cannot stop early on a graph that only *seems* to have settled. See also "Excursions" in docs/methods.md.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import sparse

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats, Indices, Sparse
from wdne_gui.solvers.graphs.elimination import dense_weights, weights_fit
from wdne_gui.solvers.graphs.outlook import Outlook

_TOLERANCE = 1e-10
_NEGLIGIBLE = 1e-280
_MOVING = 0.9  # The chance of moving at a step. Below 1, so that the chain cannot cycle for ever.
# Multiplications:
_WORK_ON_TRUST = 1.5e9  # After so many, a series goes on only if its end is in sight.
_MOST_WORK_FORESEEN = 3e10
_MOST_WORK = 2e11
_MOST_HUBS = 12
_STEPS_TO_FIND_A_TRAP = 12_000  # at most; see `_find_trap`
_WORK_FOR_TRAPS = 2e10  # multiplications


class _Unconverged(Exception):
    """The work or the hubs ran out."""


class _StepCounter:
    """Counts the steps of all the series for one graph."""

    def __init__(self, work_of_a_step: int, most_steps: float, work_on_trust: float) -> None:
        self._work_on_trust = work_on_trust
        self._most_steps = min(most_steps, _MOST_WORK / work_of_a_step)
        self._work_of_a_step = work_of_a_step
        self.taken = 0

    def check_outlook(self, steps_left: float) -> None:
        """Raises _Unconverged if much work is done, and too much is foreseen."""
        is_on_trust = self.taken * self._work_of_a_step < self._work_on_trust
        if not is_on_trust and (self.taken + steps_left) * self._work_of_a_step > _MOST_WORK_FORESEEN:
            raise _Unconverged

    def take(self) -> int:
        """The number of the next step, from 0. Raises _Unconverged if none is left."""
        if self.taken >= self._most_steps:
            raise _Unconverged
        self.taken += 1
        return self.taken - 1


class _Hubs(NamedTuple):
    states: list[int]
    away: Indices
    step: Sparse  # A, transposed to act on a column


class _Runs(NamedTuple):
    """The sums of two runs of terms of a series. The later follows right after the earlier, and is as long."""

    earlier: Floats
    later: Floats
    length: int


def _exit_rates(rates: Sparse) -> Floats:
    """With 1 for a state that is never left, so that they can be divided by."""
    exits = rates.sum(axis=1)
    return np.where(exits == 0, 1, exits)


def jump_chances(rates: Sparse) -> Sparse:
    """For each state, the chances of where it goes next."""
    return sparse.csr_array(sparse.diags_array(1 / _exit_rates(rates)) @ rates)


def most_visited(rates: Sparse) -> int:
    """A state that the chain enters often, as judged by a hundred steps from all the states at once."""
    step = sparse.csr_array(jump_chances(rates).real.T)
    visits = np.ones(rates.shape[0])
    for _ in range(100):
        checkpoint()
        visits = _MOVING * (step @ visits) + (1 - _MOVING) * visits
    return int(visits.argmax())


def weights_by_excursions(rates: Sparse, most_steps: float = math.inf) -> Floats | None:
    """Stationary probabilities relative to that of state 0, which every state must be able to reach.

    None if they did not converge.
    """
    return _weights(rates, _StepCounter(_work_of_a_step(rates), most_steps, _WORK_ON_TRUST))


def weights_by_patient_excursions(rates: Sparse) -> Floats | None:
    """The same as a last resort, for a graph that is small enough to be searched for all its traps.

    The series stalls until every trap has a hub, so it looks hopeless even if the traps are few.
    """
    work_of_a_step = _work_of_a_step(rates)
    work_for_traps = _MOST_HUBS * _STEPS_TO_FIND_A_TRAP * work_of_a_step
    if work_for_traps > _WORK_FOR_TRAPS:
        return None
    return _weights(rates, _StepCounter(work_of_a_step, math.inf, work_for_traps))


def _work_of_a_step(rates: Sparse) -> int:
    return int(rates.nnz) + 20_000  # Even a tiny step costs its calls.


def _weights(rates: Sparse, counter: _StepCounter) -> Floats | None:
    jumps = jump_chances(rates)
    try:
        hubs, away, step = _choose_hubs(jumps, most_visited(rates), counter)
        first_steps = _MOVING * jumps[hubs][:, away].toarray()
        patience = 2 * counter.taken
        visits = np.column_stack([_sum_series(step, start, counter, patience) for start in first_steps])  # away by hubs
    except _Unconverged:
        return None
    directly = jumps[hubs][:, hubs].toarray()
    by_excursion = (jumps[away][:, hubs].T @ visits).T
    entries = np.zeros(rates.shape[0], dtype=visits.dtype)  # into each state, for one into state 0
    entries[hubs] = dense_weights(directly + by_excursion).floats()
    if not weights_fit(entries):
        return None
    entries[away] = visits @ entries[hubs]
    return weights_from_entries(rates, entries)


def weights_from_entries(rates: Sparse, entries: Floats) -> Floats:
    """The time in each state for a unit of time in state 0, from how often each is entered for one entry into it."""
    exits = _exit_rates(rates)
    return entries / exits * exits[0]


def _choose_hubs(jumps: Sparse, busiest: int, counter: _StepCounter) -> _Hubs:
    """State 0, the busiest state, and one more for each region that the chain seldom leaves."""
    hubs = [0] if busiest == 0 else [0, busiest]
    while True:
        away = np.delete(np.arange(jumps.shape[0]), hubs)
        moving = _MOVING * jumps[away][:, away]
        staying = (1 - _MOVING) * sparse.eye_array(len(away))
        step = sparse.csr_array((moving + staying).T)
        trap = _find_trap(sparse.csr_array(step.real), counter)
        if trap is None:
            return _Hubs(hubs, away, step)
        if len(hubs) == _MOST_HUBS:
            raise _Unconverged
        hubs.append(int(away[trap]))


def _runs(step: Sparse, term: Floats, counter: _StepCounter) -> Iterator[_Runs]:
    """Two runs of the terms stepᵏ·term, then the next two, which are longer, and so on until the steps run out."""
    length = 8
    while True:
        earlier = np.zeros_like(term)
        later = np.zeros_like(term)
        for run in (earlier, later):
            for _ in range(length):
                step_number = counter.take()
                checkpoint()
                run += term
                term = step @ term
                if step_number % 8 == 0:
                    term[np.abs(term) < 1e-295] = 0  # Arithmetic near underflow is slow.
        yield _Runs(earlier, later, length)
        length += length // 4


def _find_trap(step: Sparse, counter: _StepCounter) -> int | None:
    """A state around which the chain stays for very long without meeting a hub, if there is one.

    It starts from every state at once, since the hubs may reach a trap too seldom for a double to show.
    """
    draining = Outlook()
    evening_out = Outlook()
    steps = 0
    for earlier, later, length in _runs(step, np.ones(step.shape[0]), counter):
        left = later.sum() / (0.1 * length)
        if left < 1:
            return None
        unevenness = _unevenness(earlier, later)
        if unevenness < 1:
            return None  # Slow, but evenly so everywhere, and the series can bound that.
        steps += 2 * length
        steps_in_all = min(draining.steps_in_all(steps, left), evening_out.steps_in_all(steps, unevenness))
        counter.check_outlook(steps_in_all - steps)
        has_stalled = length > 150 and later.sum() > 0.98 * earlier.sum()
        if not has_stalled:
            continue
        has_gathered = later.max() > 1e-3 * later.sum()
        if has_gathered or length > 1000:
            return int(later.argmax())
    raise _Unconverged


def _unevenness(earlier: Floats, later: Floats) -> float:
    """How unlike the states' losses from one run to the next are. Below 1, they are as good as the same."""
    loss = 1 - later.sum() / earlier.sum()
    if not loss > 1e-4:
        return math.inf
    with np.errstate(divide="ignore"):
        factors = later[later > 0] / earlier[later > 0]
    return float(np.ptp(factors) / (1e-3 * loss))


def _sum_series(step: Sparse, start: Floats, counter: _StepCounter, patience: int) -> Floats:
    """Σ stepᵏ·start. For `patience` steps the terms may still be spreading out, so they are not judged."""
    total = np.zeros_like(start)
    outlook = Outlook()
    steps = 0
    for earlier, later, length in _runs(step, start, counter):
        total += earlier + later
        if not (later.real > _NEGLIGIBLE).any():
            return total
        doubt = _doubt_about_the_rest(earlier.real, later.real, total.real)
        if doubt <= _TOLERANCE:
            factor = later.sum() / earlier.sum()
            return total + later * factor / (1 - factor)
        steps += 2 * length
        steps_in_all = outlook.steps_in_all(steps, doubt / _TOLERANCE)
        if steps > patience:
            counter.check_outlook(steps_in_all - steps)
    raise _Unconverged


def _doubt_about_the_rest(earlier: Floats, later: Floats, total: Floats) -> float:
    """How far apart the two bounds on the whole sum are, relatively, for the state where that is most.

    If every entry shrank by a factor between a and b from one run to the next, it does so for ever. So the rest lies
    between the geometric sums later·a / (1 − a) and later·b / (1 − b).
    """
    matters = later > _NEGLIGIBLE
    last_run = later[matters]
    with np.errstate(divide="ignore", over="ignore"):
        factors = last_run / earlier[matters]
    lowest_factor = factors.min() * (1 - 1e-15)
    highest_factor = factors.max() * (1 + 1e-15)
    if highest_factor >= 1:
        return math.inf
    least = lowest_factor / (1 - lowest_factor)
    most = highest_factor / (1 - highest_factor)
    least_total = total[matters] + last_run * least
    return float((last_run * (most - least) / least_total).max())
