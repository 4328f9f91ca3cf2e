"""Mean times spent in the states of a large graph that probability drains out of, by Gauss–Seidel sweeps.

Probability is put into the states and passed on along the transitions, until nearly all of it has drained away. The
states are numbered by their distance from the start. So one sweep forwards follows any run of failures, and one sweep
backwards any run of repairs. Nothing is subtracted, and what has not been passed on yet is the exact residual.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import SuperLU, splu

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats, Indices, Sparse

MOST_ROUNDS = 1500  # of one sweep each way
_TRIAL_ROUNDS = 6
_DRAINED = 1e-16  # the share that is left when the sweeps can stop
_SURELY_DRAINING = 1e-6  # of what one state was given


class OutOfReach(Exception):
    """The work would be too much, or the result too rough."""


class SweepsTooSlow(OutOfReach):
    """The chain makes too many fast transitions between slow ones, in more regions than there can be hubs."""


class Round(NamedTuple):
    """What one sweep each way did."""

    stays: Floats  # the time that it added to each state
    waiting: Floats  # the probability that has entered each state and is not passed on yet


class Trial(NamedTuple):
    """How the sweeps fare when every state is given the same probability."""

    rounds: float  # an estimate of how many it takes to drain
    lingering: Floats  # large for the states that are slowest to drain


class Sweeps:
    """`inflows[j, i]` is the rate from state i to state j. `exits` also counts the rates that lead out of the graph.

    With `spread`, a unit of time in state i stands for the times in its column i.
    """

    def __init__(self, inflows: Sparse, exits: Floats, spread: Sparse | None = None) -> None:
        self._spread = spread
        self._forward_moves = sparse.tril(inflows, -1, format="csr")
        self._backward_moves = sparse.triu(inflows, 1, format="csr")
        self._forwards = _triangular_solver(exits, self._forward_moves)
        self._backwards = _triangular_solver(exits, self._backward_moves)
        self._exits = exits
        self.rounds_done = 0  # counted once for each column
        entries = inflows.nnz + (0 if spread is None else spread.nnz)
        self.seconds_a_round = 3e-5 + 2e-9 * entries + 2e-8 * len(exits)  # Estimated, so that outcomes repeat.

    def _rounds(self, entering: Floats) -> Iterator[Round]:
        waiting = entering
        for _ in range(MOST_ROUNDS):
            checkpoint()
            self.rounds_done += entering.size // len(entering)
            on_the_way_back = self._backwards.solve(waiting)
            on_the_way_out = self._forwards.solve(self._forward_moves @ on_the_way_back)
            waiting = self._backward_moves @ on_the_way_out
            stays = on_the_way_back + on_the_way_out
            yield Round(stays if self._spread is None else self._spread @ stays, waiting)

    def stays(self, entering: Floats, is_drained: Callable[[Floats, Floats], bool]) -> Floats:
        """The mean time in each state of the probability `entering`, which may have several columns.

        `is_drained` is given what is still waiting, and the times so far.
        """
        total = np.zeros_like(entering)
        for stays, waiting in self._rounds(entering):
            total += stays
            if is_drained(waiting, total):
                return total
        raise SweepsTooSlow

    def trial(self) -> Trial:
        rounds = self._rounds(np.ones_like(self._exits))
        *_, earlier, last = (next(rounds) for _ in range(_TRIAL_ROUNDS))
        left = last.waiting.real.sum()
        if left < _DRAINED:
            return Trial(_TRIAL_ROUNDS, last.stays.real)
        share_kept = min(left / earlier.waiting.real.sum(), 1 - 1e-12)
        return Trial(max(_TRIAL_ROUNDS, np.log(_DRAINED) / np.log(share_kept)), last.stays.real)

    def drains_within(self, most_rounds: float) -> bool:
        """Whether every state does. A short trial can overlook a trap that holds only a small share."""
        for count, (_, waiting) in enumerate(self._rounds(np.ones_like(self._exits))):
            if waiting.real.sum() < _SURELY_DRAINING:
                return True
            if count > most_rounds:
                break
        return False


def by_distance(rates: Sparse, starts: Indices) -> Indices:
    """The states that can be reached, those nearest to the starts first."""
    arrows = sparse.csr_array(rates != 0)
    distances = csgraph.dijkstra(arrows, indices=starts, unweighted=True, min_only=True)
    return np.argsort(distances, kind="stable")[: np.isfinite(distances).sum()]


def _triangular_solver(exits: Floats, moves: Sparse) -> SuperLU:
    """The matrix is triangular already, so SuperLU is told to leave it as it is."""
    matrix = sparse.csc_array(sparse.diags_array(exits) - moves)
    return splu(matrix, "NATURAL", diag_pivot_thresh=0, relax=1, panel_size=1, options={"SymmetricMode": True})
