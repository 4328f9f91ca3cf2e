"""Where a graph ends up, and how long it takes, for any graph and any start.

A *class* is a largest set of states that can all reach each other. It is *closed* if no transition leaves it. The chain
passes through other states for a while, enters one closed class, and stays there. So the limit of p(t) is

    π = Σ P(the chain ends in the class C) · π_C,

where π_C is the stationary distribution of C alone. `rates` is the generator without its diagonal, as a sparse matrix.
Below ALWAYS_DENSE states it may be a dense one, and SciPy, which is slow to import, is then not needed.
See also "Elimination" in docs/methods.md.
"""

from dataclasses import dataclass

import numpy as np

from wdne_gui.model.chain import Chain
from wdne_gui.solvers.arithmetic.wide import Floats, Indices, Mask, Sparse, Wide
from wdne_gui.solvers.graphs.elimination import dense_weights
from wdne_gui.solvers.graphs.reach import class_labels, reach_of

ALWAYS_DENSE = 400  # states, for dense elimination


@dataclass(frozen=True)
class Fate:
    """A graph's states, sorted by what becomes of them. A state that cannot be reached is neither passing nor closed.

    The methods that take `methods` add to it the names of the methods that they used.
    """

    rates: Sparse | Floats
    initial: Floats
    passing: Mask  # left for good, sooner or later
    closed: Mask  # in a closed class
    labels: Indices  # of each state's class

    @classmethod
    def of_chain(cls, chain: Chain) -> "Fate":
        is_small = len(chain.names) < ALWAYS_DENSE  # even with the state that `stays` adds
        return cls.of(chain.rate_matrix() if is_small else chain.sparse_rates(), chain.initial)

    @classmethod
    def of(cls, rates: Sparse | Floats, initial: Floats) -> "Fate":
        labels, reachable = _classes_and_reachable(rates != 0, np.flatnonzero(initial))
        sources, targets = rates.nonzero()
        leaves_its_class = labels[sources] != labels[targets]
        open_classes = labels[sources[leaves_its_class]]
        in_open_class = np.isin(labels, open_classes)
        return cls(rates, initial, passing=reachable & in_open_class, closed=reachable & ~in_open_class, labels=labels)

    def stays(self, methods: set[str]) -> Wide:
        """The expected time in each passing state, and zero for the others.

        The closed classes become one state that restarts the chain at rate 1. Its mean stay is 1, so the other states'
        weights are their mean stays in a cycle.
        """
        stays = Wide(np.zeros(len(self.initial), dtype=self.rates.dtype))
        if self.passing.any():
            from_passing = self.rates[self.passing]
            among_passing = from_passing[:, self.passing]
            leaving = from_passing[:, ~self.passing].sum(axis=1)
            cycle = _with_restart(among_passing, leaving, self.initial[self.passing])
            stays[self.passing] = _weights(cycle, methods)[1:]
        return stays

    def arrivals(self, stays: Wide) -> Floats:
        """For each closed state j, the probability that it is the first closed state entered.

        That is pⱼ(0) + Σᵢ staysᵢ·rateᵢⱼ.
        """
        sources, targets = self.rates.nonzero()
        into_closed = self.closed[targets]
        sources = sources[into_closed]
        targets = targets[into_closed]
        arrivals = (self.initial * self.closed).astype(self.rates.dtype)
        if into_closed.any():
            flows = stays[sources] * Wide(self.rates[sources, targets])
            np.add.at(arrivals, targets, flows.floats())
        return arrivals / arrivals.sum()

    def limit(self, methods: set[str]) -> Wide:
        """π, the limit of the states' probabilities."""
        classes = self._closed_classes()
        has_choice = len(classes) > 1
        arrivals = self.closed / self.closed.sum()  # With one class, it does not matter where the chain enters it.
        if has_choice:
            arrivals = self.arrivals(self.stays(methods))
        limit = Wide(arrivals.astype(self.rates.dtype))
        for members in classes:
            if len(members) == 1:
                continue
            if len(members) > ALWAYS_DENSE:  # A likely state goes first: weights relative to it cannot overflow.
                from wdne_gui.solvers.graphs.excursions import most_visited

                members = np.roll(members, -most_visited(self._rates_among(members)))
            weights = _weights(self._rates_among(members), methods)
            odds_of_class = arrivals[members].sum() if has_choice else 1.0
            limit[members] = weights / weights.sum() * Wide(odds_of_class)
        return limit

    def _closed_classes(self) -> list[Indices]:
        """The states of each closed class."""
        states = np.flatnonzero(self.closed)
        by_class = states[np.argsort(self.labels[states], kind="stable")]
        class_starts = np.flatnonzero(np.diff(self.labels[by_class])) + 1
        return np.split(by_class, class_starts)

    def _rates_among(self, states: Indices) -> Sparse | Floats:
        return self.rates[states][:, states]


def _classes_and_reachable(arrows: Sparse | Mask, starts: Indices) -> tuple[Indices, Mask]:
    """The label of each state's class, and whether the state can be reached from any of the starts."""
    if isinstance(arrows, np.ndarray):
        reach = reach_of(arrows)
        return class_labels(reach), reach[starts].sum(axis=0) > 0

    from scipy.sparse import csgraph

    _, labels = csgraph.connected_components(arrows, connection="strong")
    distances = csgraph.dijkstra(arrows, indices=starts, unweighted=True, min_only=True)
    return labels, np.isfinite(distances)


def _with_restart(rates: Sparse | Floats, leaving: Floats, restart: Floats) -> Sparse | Floats:
    """The rates with a new state 0, which the others enter at the rates `leaving` and which leads on at `restart`."""
    if isinstance(rates, np.ndarray):
        return np.block([[0, restart], [leaving[:, None], rates]])

    from scipy import sparse

    blocks = [[None, sparse.csr_array(restart[None, :])], [sparse.csr_array(leaving[:, None]), rates]]
    return sparse.block_array(blocks, format="csr")


def _weights(rates: Sparse | Floats, methods: set[str]) -> Wide:
    """Stationary probabilities relative to that of state 0."""
    if rates.shape[0] <= ALWAYS_DENSE:
        methods.add("elimination")
        return dense_weights(rates if isinstance(rates, np.ndarray) else rates.toarray())

    from wdne_gui.solvers.graphs.large_weights import large_weights

    return large_weights(rates, ALWAYS_DENSE, methods)
