"""Hubs: the states of a large graph that it keeps coming back to.

The sweeps of `sweeps.py` would be slow around such states. So they stop at a hub, and the small chain of the hubs is
solved by elimination. Where there are too many such states, `cycles.py` may help.

Everywhere here, `inflows[j, i]` is the rate from state i to state j.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import sparse

from wdne_gui.solvers.arithmetic.wide import Floats, Indices, Sparse
from wdne_gui.solvers.graphs.cycles import cycles_of
from wdne_gui.solvers.graphs.sweeps import MOST_ROUNDS, Sweeps, SweepsTooSlow, Trial

TOLERANCE = 2e-15  # of a residual, relative to the probability of its state
_MOST_HUBS = 1024
_MOST_CELLS = 20_000_000  # hubs times states
_FEW_ROUNDS = 8
_MANY_ROUNDS = 60
_HUBS_AT_ONCE = 16
_DEAR_ROUND = 2e-3  # seconds
_DEAREST_ROUND = 0.03  # With dearer ones, even the fewest rounds would take too long.
_NO_HUBS = np.empty(0, dtype=np.intp)


class Gauge(NamedTuple):
    """Measures numbers that may carry a slope (see `arithmetic/tangents.py`), so that the slope must converge too."""

    slope_unit: float  # the imaginary part that is as much as a real part of 1

    @classmethod
    def of(cls, rates: Sparse, initial: Floats) -> "Gauge":
        numbers = np.concatenate([rates.data, initial])
        numbers = numbers[numbers.real > 0]
        return cls(float(np.abs(numbers.imag / numbers.real).max()))

    def sizes(self, values: Floats) -> Floats:
        if not self.slope_unit:
            return np.abs(values.real)
        return np.abs(values.real) + np.abs(values.imag) / self.slope_unit


class Split:
    """The states, parted into hubs and those that are away, for one rate γ at which every state is left for good."""

    def __init__(self, inflows: Sparse, rate: float, hubs: Indices, by_cycles: bool) -> None:
        self.rate = rate
        self.hubs = hubs
        self.by_cycles = by_cycles
        self.away = np.delete(np.arange(inflows.shape[0]), hubs)
        among_away = inflows[self.away][:, self.away]
        ending = inflows[hubs][:, self.away].sum(axis=0) + rate
        if by_cycles:
            cycles = cycles_of(among_away, ending)
            self.exits = cycles.leaving
            self.sweeps = Sweeps(cycles.moves, np.ones_like(ending), cycles.stays)
        else:
            self.exits = among_away.sum(axis=0) + ending
            self.sweeps = Sweeps(among_away, self.exits)
        self.trial: Trial = self.sweeps.trial()

    def rounds(self, uses: int) -> float:
        """An estimate of all the rounds of sweeps, if they are put to so many `uses`. Each hub takes one more."""
        if self.trial.rounds > MOST_ROUNDS:
            return math.inf
        return (uses + len(self.hubs)) * self.trial.rounds

    def seconds(self, uses: int) -> float:
        return self.rounds(uses) * self.sweeps.seconds_a_round


def best_split(inflows: Sparse, rate: float, uses: int, hubs: Indices = _NO_HUBS, by_cycles: bool = False) -> Split:
    """The split that should take the least work. The search starts from the one that is given, and keeps its hubs."""
    best = _with_more_hubs(inflows, Split(inflows, rate, hubs, by_cycles), uses)
    if best.trial.rounds > _MANY_ROUNDS and not by_cycles:
        other = _with_more_hubs(inflows, Split(inflows, rate, hubs, by_cycles=True), uses)
        if 2 * other.rounds(uses) < best.rounds(uses):  # Each of its rounds costs more.
            best = other
    if best.trial.rounds > MOST_ROUNDS:
        raise SweepsTooSlow
    return best


def _with_more_hubs(inflows: Sparse, split: Split, uses: int) -> Split:
    """Make hubs of the states where probability lingers, for as long as that may pay."""
    best = split
    while split.sweeps.seconds_a_round < _DEAREST_ROUND:
        count = min(_hubs_to_try_after(split), _most_hubs(inflows))
        may_pay = (uses + count) * _FEW_ROUNDS * 1.5 < best.rounds(uses)
        if count <= len(split.hubs) or not may_pay:
            break
        split = _with_slowest_as_hubs(inflows, split, count)
        if split.rounds(uses) < best.rounds(uses):
            best = split
    return best


def with_rounds_to_spare(inflows: Sparse, split: Split) -> Split:
    """More hubs, if the trial came near the limit on rounds. The true rounds are often a few times as many."""
    while split.trial.rounds > MOST_ROUNDS / 4 and 2 * len(split.hubs) <= _most_hubs(inflows):
        split = _with_slowest_as_hubs(inflows, split, count=2 * len(split.hubs))
    return split


def _most_hubs(inflows: Sparse) -> int:
    size: int = inflows.shape[0]
    return min(_MOST_HUBS, _MOST_CELLS // size, size // 2)


def _with_slowest_as_hubs(inflows: Sparse, split: Split, count: int) -> Split:
    """A split with `count` hubs in all."""
    slowest = np.argsort(-split.trial.lingering, kind="stable")[: count - len(split.hubs)]
    return Split(inflows, split.rate, np.concatenate([split.hubs, split.away[slowest]]), split.by_cycles)


def _hubs_to_try_after(split: Split) -> int:
    """Twice as many. But a try in a very large graph is dear, so far from the goal it makes long strides."""
    takes_strides = split.sweeps.seconds_a_round > _DEAR_ROUND and split.trial.rounds > _MANY_ROUNDS
    growth = 12 if takes_strides else 2
    return growth * max(1, len(split.hubs))


class Excursions(NamedTuple):
    """Where the chain goes between leaving a hub and meeting one again."""

    stays: Floats  # [j, h] is the time in state j of those that are away, for each unit of time in hub h
    among_hubs: Floats  # [g, h] is the rate from hub h to hub g, directly or by an excursion


def excursions_of(inflows: Sparse, split: Split, gauge: Gauge, negligible_flow: float) -> Excursions:
    """A flow of probability below `negligible_flow` may be lost."""

    def is_over(waiting: Floats, stays: Floats) -> bool:
        passed_on = gauge.sizes(stays) * split.exits.real[:, None]
        return bool((gauge.sizes(waiting) <= TOLERANCE * (passed_on + negligible_flow)).all())

    leaving_hubs = sparse.csc_array(inflows[split.away][:, split.hubs])
    stays = np.zeros(leaving_hubs.shape, dtype=inflows.dtype, order="F")
    for first in range(0, len(split.hubs), _HUBS_AT_ONCE):
        some = slice(first, first + _HUBS_AT_ONCE)
        stays[:, some] = split.sweeps.stays(leaving_hubs[:, some].toarray(), is_over)
    into_hubs = inflows[split.hubs]
    return Excursions(stays, into_hubs[:, split.hubs].toarray() + into_hubs[:, split.away] @ stays)
