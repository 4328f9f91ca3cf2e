"""Stationary weights of a large graph, from the excursions between its hubs, summed by Gauss–Seidel sweeps.

It is the method of `excursions.py` with other sums. Sweeps converge in far fewer rounds than the plain series, can have
far more hubs, and their work can be estimated beforehand. They fail where the chain wanders among very many states
without a favourite, which the plain series can still bound.
"""

import math

import numpy as np
from scipy import sparse

from wdne_gui.solvers.arithmetic.wide import Floats, Sparse
from wdne_gui.solvers.graphs.elimination import dense_weights, weights_fit
from wdne_gui.solvers.graphs.excursions import jump_chances, weights_from_entries
from wdne_gui.solvers.graphs.hubs import Gauge, Split, best_split, excursions_of, with_rounds_to_spare
from wdne_gui.solvers.graphs.sweeps import OutOfReach, by_distance

_NEGLIGIBLE_CHANCE = 1e-280
_USES = 1  # The check that every state drains.
_STATE_0 = np.array([0])


class SweptWeights:
    """A choice of hubs, and an estimate of the `seconds` that solving will take. Every state must reach state 0."""

    def __init__(self, rates: Sparse) -> None:
        self._rates = rates
        jumps = jump_chances(rates)
        self._order = by_distance(jumps, _STATE_0)
        self._inflows = sparse.csr_array(jumps[self._order][:, self._order].T)
        self._split: Split | None = None
        self.seconds = math.inf
        try:
            quickest = best_split(self._inflows, 0.0, _USES, hubs=_STATE_0)
        except OutOfReach:
            return
        self._split = with_rounds_to_spare(self._inflows, quickest)
        self.seconds = self._split.seconds(_USES)

    def solve(self) -> Floats | None:
        """Stationary probabilities relative to that of state 0. None if they did not converge."""
        split = self._split
        if split is None or not split.sweeps.drains_within(3 * split.trial.rounds):
            return None
        gauge = Gauge.of(self._inflows, initial=np.ones(1))
        try:
            excursions = excursions_of(self._inflows, split, gauge, _NEGLIGIBLE_CHANCE)
        except OutOfReach:
            return None
        into_hubs = dense_weights(excursions.among_hubs.T).floats()
        if not weights_fit(into_hubs):
            return None
        entries = np.zeros(self._rates.shape[0], dtype=self._rates.dtype)
        entries[self._order[split.hubs]] = into_hubs
        entries[self._order[split.away]] = excursions.stays @ into_hubs
        return weights_from_entries(self._rates, entries)
