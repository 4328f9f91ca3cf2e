"""Stationary weights by Grassmann–Taksar–Heyman elimination, which only adds, multiplies and divides.

A state k is taken out by sending whatever enters it straight on to where it would go next. With the rates q, and with
Sₖ the sum of the rates from k to the states that are left,

    qᵢⱼ ← qᵢⱼ + (qᵢₖ / Sₖ)·qₖⱼ.

When only state 0 is left, it gets the weight 1. The others come back in reverse order, each with the weight
wₖ = Σ wᵢ·qᵢₖ / Sₖ. The weights are proportional to the stationary probabilities.
See also "Elimination" and "Sparse elimination" in docs/methods.md.
"""

import math
from typing import NamedTuple

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import DOUBLE, WIDE, Array, Floats, Mask, Range, Sparse, Wide

# With a smaller exit rate, an inflow that underflowed could have mattered.
_SMALLEST_EXIT = 1e-180
_MOST_ENTRIES = 20_000_000
_SECONDS_AN_ENTRY = 7e-8  # in one round. Estimated, not measured, so that the outcome repeats.
_MOST_SECONDS_FORESEEN = 15  # The rounds grow dearer and take fewer states, so the true time is several times this.


def weights_fit(weights: Floats) -> bool:
    """Whether weights held in doubles are safely far from overflow, and none is NaN."""
    return bool(np.abs(weights).max() < 1e250)


def dense_weights(rates: Floats) -> Wide:
    """Stationary probabilities relative to that of state 0, which every state must be able to reach."""
    try:
        with np.errstate(all="raise"):
            return Wide(_eliminate(rates, DOUBLE))
    except FloatingPointError:  # It can matter: two likely states may be joined only by a very unlikely path.
        with np.errstate(divide="ignore", invalid="ignore"):
            return _eliminate(rates, WIDE)


def _eliminate(rates: Floats, numbers: Range) -> Array:
    size = len(rates)
    flows = numbers.of(rates.copy())
    for last in range(size - 1, 0, -1):
        checkpoint(1 - (last / size) ** 3)
        outflows = flows[last, :last]
        inflows = flows[:last, last] / outflows.sum(axis=0)
        flows[:last, last] = inflows
        [sources] = inflows.nonzero()
        [targets] = outflows.nonzero()
        is_dense = len(sources) * len(targets) > last * last / 4
        if is_dense:
            flows[:last, :last] += inflows[:, None] * outflows[None, :]
        else:  # The same, without the products that are zero.
            flows[np.ix_(sources, targets)] += inflows[sources][:, None] * outflows[targets][None, :]
    weights = numbers.of(np.ones(size, dtype=rates.dtype))
    for state in range(1, size):
        weights[state] = (weights[:state] * flows[:state, state]).sum(axis=0)
    return weights


class _Round(NamedTuple):
    """States that were eliminated together, and what is needed to bring them back."""

    gone: Mask
    inflows: Sparse  # qᵢₖ / Sₖ, from the states that stayed to those that went


class Reduction:
    """A sparse graph from which states are eliminated, many at a time. State 0 always stays, and stays first."""

    def __init__(self, rates: Sparse) -> None:
        self.rates = rates
        self._rounds: list[_Round] = []
        self._dice = np.random.default_rng(0)  # It only breaks ties, and is seeded so that results repeat.

    @property
    def size(self) -> int:
        return self.rates.shape[0]

    def copy(self) -> "Reduction":
        """One that can be shrunk further while this one stays as it is."""
        twin = Reduction(self.rates)
        twin._rounds = list(self._rounds)
        return twin

    def shrink(self, goal: int, only_cheap: bool, must_reach: float = math.inf) -> None:
        """Eliminate towards `goal` states, for as long as that pays. A cheap state's removal adds no transitions.

        It stops as soon as getting down to `must_reach` states is seen to take too long.
        """
        from scipy import sparse  # Slow to import.

        states_for_each_gone = 50 if only_cheap else 1000  # A round that removes fewer is not worth its cost.
        while self.size > goal and self._is_sparse:
            checkpoint()
            gone = self._choose_states(only_cheap)
            if gone.sum() < max(1, self.size / states_for_each_gone):
                return
            if self.size > must_reach and self._seconds_to(must_reach, gone.mean()) > _MOST_SECONDS_FORESEEN:
                return
            from_gone = self.rates[gone]
            from_staying = self.rates[~gone]
            inflows = from_staying[:, gone] @ sparse.diags_array(1 / from_gone.sum(axis=1))
            merged = from_staying[:, ~gone] + inflows @ from_gone[:, ~gone]
            without_diagonal = sparse.triu(merged, 1) + sparse.tril(merged, -1)
            self.rates = sparse.csr_array(without_diagonal)
            self._rounds.append(_Round(gone, inflows))

    def _seconds_to(self, size: float, share_gone: float) -> float:
        """If every round took the same share of the states as the next one, and cost the same."""
        rounds = math.log(self.size / size) / share_gone
        return rounds * self.rates.nnz * _SECONDS_AN_ENTRY

    @property
    def _is_sparse(self) -> bool:
        return self.rates.nnz < min(_MOST_ENTRIES, self.size**2 / 8)

    def _choose_states(self, only_cheap: bool) -> Mask:
        """States that are cheaper to eliminate than all their neighbours, so that no two are joined."""
        arrows_out = np.diff(self.rates.indptr)
        arrows_in = np.bincount(self.rates.indices, minlength=self.size)
        growth = arrows_out.astype(float) * arrows_in - arrows_out - arrows_in  # in transitions, at most
        most_growth = 0 if only_cheap else np.quantile(growth, 0.3)
        chosen = growth <= most_growth
        chosen &= np.abs(self.rates.sum(axis=1)) > _SMALLEST_EXIT
        chosen[0] = False
        costs = np.where(chosen, growth + self._dice.random(self.size), np.inf)
        arrows = self.rates.tocoo()
        dearer_ends = np.where(costs[arrows.row] > costs[arrows.col], arrows.row, arrows.col)
        chosen[dearer_ends] = False
        return chosen

    def expand(self, weights: Floats) -> Floats:
        """The weights of all the original states, from those of the states that are left."""
        for gone, inflows in reversed(self._rounds):
            more_weights = np.zeros(len(gone), dtype=weights.dtype)
            more_weights[~gone] = weights
            more_weights[gone] = inflows.T @ weights
            weights = more_weights
        return weights
