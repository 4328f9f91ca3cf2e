"""Chooses the method for the stationary weights of a large graph. Each gives up as soon as it foresees too much work.

See also "Graphs that are refused" in docs/methods.md.
"""

from wdne_gui.model.problems import InputError, refusal
from wdne_gui.solvers.arithmetic.wide import Floats, Sparse, Wide
from wdne_gui.solvers.graphs.elimination import Reduction, dense_weights, weights_fit
from wdne_gui.solvers.graphs.excursions import weights_by_excursions, weights_by_patient_excursions
from wdne_gui.solvers.graphs.swept_weights import SweptWeights
from wdne_gui.text.translation import tr

LARGEST_DENSE = 3000  # states, for dense elimination
_FEW_STEPS = 150  # of the plain series. They are enough for an easy graph, and cost less than choosing hubs.

# Estimated seconds, for sweeps.
_QUICK_SWEEPS = 1.5
_SLOWEST_SWEEPS = 60


def large_weights(rates: Sparse, dense_size: int, methods: set[str]) -> Wide:
    """Stationary probabilities relative to that of state 0, by the first method that succeeds.

    Once only `dense_size` states are left, dense elimination is the quickest. The method's name is added to `methods`.
    """
    reduction = Reduction(rates)
    reduction.shrink(dense_size, only_cheap=True)
    if reduction.size <= dense_size:
        return _by_elimination(reduction, methods)

    weights = weights_by_excursions(reduction.rates, _FEW_STEPS)
    if weights is not None:
        return _by_excursions(reduction, weights, methods)

    swept = SweptWeights(reduction.rates)
    sweeps_are_quick = swept.seconds <= _QUICK_SWEEPS
    weights = swept.solve() if sweeps_are_quick else None
    if weights is None:
        weights = weights_by_excursions(reduction.rates)
    if weights is None:
        further = reduction.copy()
        further.shrink(dense_size, only_cheap=False, must_reach=LARGEST_DENSE)
        if further.size <= LARGEST_DENSE:
            return _by_elimination(further, methods)
    if weights is None and not sweeps_are_quick and swept.seconds <= _SLOWEST_SWEEPS:
        weights = swept.solve()
    if weights is None:
        weights = weights_by_patient_excursions(reduction.rates)
    if weights is None:
        raise _out_of_reach()
    return _by_excursions(reduction, weights, methods)


def _by_excursions(reduction: Reduction, weights: Floats, methods: set[str]) -> Wide:
    methods.add("excursions")
    return _expand(reduction, weights)


def _by_elimination(reduction: Reduction, methods: set[str]) -> Wide:
    methods.add("sparse_elimination")
    return _expand(reduction, dense_weights(reduction.rates.toarray()).floats())


def _expand(reduction: Reduction, weights: Floats) -> Wide:
    """The weights of all the states from those of the states that are left, unless doubles cannot hold them."""
    if not weights_fit(weights):
        raise _too_far_apart()
    all_weights = reduction.expand(weights)
    if not weights_fit(all_weights):
        raise _too_far_apart()
    return Wide(all_weights)


def _out_of_reach() -> InputError:
    return refusal(
        tr(
            "The long run or the mean time of this graph would take too long, so no value is given. "
            "Its probabilities even out too slowly for a series, and it has too many cross links for elimination. "
            "Try merging states that are alike, or drawing independent parts as a block diagram."
        )
    )


def _too_far_apart() -> InputError:
    return refusal(
        tr(
            "The long-run probabilities or mean times differ by a factor over 1e250, which is too large a range for so "
            "large a graph. Try leaving out the least likely states."
        )
    )
