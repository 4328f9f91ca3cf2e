"""A small graph at many points in one batch. What is unusual is left to the point-by-point way, which explains it."""

from collections.abc import Mapping, Sequence
from decimal import DecimalException

import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.chain import Chain, chain_of
from wdne_gui.model.expressions import names_in
from wdne_gui.model.graph import CLASSES, StateGraph
from wdne_gui.model.problems import InputError, ProblemList
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.graphs.batch import means, stationary_weights, transients
from wdne_gui.studies.grid_scope import GridScope
from wdne_gui.studies.ranges import TIME, Varied
from wdne_gui.studies.subject import Subject

_MOST_STATES = 40
CELLS_AT_ONCE = 30_000
BATCH_ERRORS = (InputError, DecimalException, FloatingPointError)
_MEAN_LIVES = ("mttf", "mttf_with_repair")  # A graph's own measures already count its repairs.
_UNTIL_FAILURE = ("reliability", "unreliability", "reliability_with_repair", "unreliability_with_repair", *_MEAN_LIVES)
_OVER_THE_MISSION = (
    "downtime",
    "mean_availability",
    "mean_unavailability",
    "expected_failures",
    "mean_failure_frequency",
)
_MEASURES = {*_UNTIL_FAILURE, *_OVER_THE_MISSION, "mtbf", "states", "classes", "availability", "unavailability"}
_MEASURES |= {"long_run_states", "long_run_availability", "long_run_unavailability"}


def suits_a_batch(subject: Subject) -> bool:
    """Whether it is a usual measure of a small graph, whose initial probabilities are plain numbers."""
    graph = subject.project.models[subject.model]
    if not isinstance(graph, StateGraph) or len(graph.states) > _MOST_STATES or subject.measure.name not in _MEASURES:
        return False
    if any(arrow.is_timed for arrow in graph.transitions):
        return False
    return not any(names_in(state.initial or 0) for state in graph.states.values())


def as_one_batch(subject: Subject, ranges: Sequence[Varied]) -> Floats | None:
    """The whole grid at once, as two rows: the values and their complements. None if it cannot be done so."""
    if not suits_a_batch(subject):
        return None
    first_point = {varied.name: (varied.values or (0,))[0] for varied in ranges}
    try:
        graph = PreparedGraph(subject, first_point)
        return graph.figures(GridScope.over_ranges(graph.scope, ranges))
    except BATCH_ERRORS:
        return None


class PreparedGraph:
    """A graph that suits a batch, checked once at one point and then solved at any number of others."""

    def __init__(self, subject: Subject, point: Mapping[str, float]) -> None:
        subject.at(point)  # The usual way refuses whatever is wrong at every point.
        graph = subject.project.graph(subject.model)
        self.scope = subject.scope_with({name: value for name, value in point.items() if name != TIME})
        self.chain = chain_of(graph, subject.model, self.scope, ProblemList())
        subject.time_in(self.scope)  # So that the scope has evaluated the names in the time too.
        self._subject = subject
        self._varies_time = TIME in point
        self._arrows = list(graph.transitions)
        self._places = {name: place for place, name in enumerate(self.chain.names)}

    def figures(self, grid: GridScope) -> Floats:
        """The values and their complements, as two rows. Raises one of BATCH_ERRORS if any point is unusual."""
        times = self._times(grid)
        expressions = {arrow.rate for arrow in self._arrows}
        rate_at_points = {rate: grid.numbers(rate) for rate in expressions}
        if _has_extremes(np.concatenate([times, *rate_at_points.values()])):
            raise FloatingPointError

        size = len(self.chain.names)
        points_at_once = max(1, CELLS_AT_ONCE // size**2)
        found = np.empty((2, len(times)))
        for start in range(0, len(times), points_at_once):
            checkpoint(start / len(times))
            points = slice(start, start + points_at_once)
            rates = np.zeros((len(times[points]), size, size))
            for arrow in self._arrows:
                source = self._places[arrow.source]
                target = self._places[arrow.target]
                if source != target:
                    rates[:, source, target] += rate_at_points[arrow.rate][points]
            found[:, points] = batch_figures(self._subject, self.chain, rates, times[points])
        return found

    def _times(self, grid: GridScope) -> Floats:
        if self._varies_time:
            return grid.spread(grid.exact[TIME])
        subject = self._subject
        return grid.numbers(subject.project.mission_time if subject.time is None else subject.time)


def _has_extremes(numbers: Floats) -> bool:
    """Whether any is negative, or too large or too small for the batch's plain arithmetic."""
    is_tiny = (numbers > 0) & (numbers < 1e-100)
    return bool(((numbers < 0) | (numbers > 1e100) | is_tiny).any())


def batch_figures(subject: Subject, chain: Chain, rates: Floats, times: Floats) -> Floats:
    """The values and their complements. `rates` is indexed by point, source and target."""
    measure = subject.measure
    if measure.name in _UNTIL_FAILURE:
        rates[:, chain.failed] = 0
    if measure.name in _MEAN_LIVES:
        return _without_complements(_mean_times_to_failure(chain, rates))
    if measure.name == "mtbf":
        return _without_complements(_mean_times_between_failures(chain, rates))
    if measure.name in _OVER_THE_MISSION:
        return _figures_over_the_mission(measure.name, chain, rates, times)
    weights = transients(rates, chain.initial, times) if measure.timed else stationary_weights(rates)
    counted = _counted_states(subject, chain)
    both = np.array([weights @ counted, weights @ ~counted])
    return both / both.sum(axis=0)


def _without_complements(values: Floats) -> Floats:
    return np.array([values, np.full(len(values), np.nan)])


def _failure_rates(chain: Chain, rates: Floats) -> Floats:
    """The rate at which the system fails from each state, as points by states."""
    return rates[:, :, chain.failed].sum(axis=2) * ~chain.failed


def _figures_over_the_mission(measure: str, chain: Chain, rates: Floats, times: Floats) -> Floats:
    rewards = np.stack(np.broadcast_arrays(~chain.failed, chain.failed, _failure_rates(chain, rates)), axis=2)
    up, down, frequency = means(rates, chain.initial, times, rewards).T
    if measure == "mean_availability":
        return np.array([up, down]) / (up + down)
    if measure == "mean_unavailability":
        return np.array([down, up]) / (up + down)
    others = {"downtime": down * times, "expected_failures": frequency * times, "mean_failure_frequency": frequency}
    return _without_complements(others[measure])


def _mean_times_between_failures(chain: Chain, rates: Floats) -> Floats:
    """Raises FloatingPointError where failures cease in the long run."""
    weights = stationary_weights(rates)
    with np.errstate(all="raise"):
        return weights.sum(axis=1) / (weights * _failure_rates(chain, rates)).sum(axis=1)


def _mean_times_to_failure(chain: Chain, rates: Floats) -> Floats:
    """The failed states become state 0, which restarts the graph at rate 1.

    A stay in state 0 then lasts 1 on average, so the weight of the others, relative to it, is the time to failure.
    """
    up = ~chain.failed
    from_up = rates[:, up]
    cycle = np.pad(from_up[:, :, up], ((0, 0), (1, 0), (1, 0)))
    cycle[:, 0, 1:] = chain.initial[up]
    cycle[:, 1:, 0] = from_up[:, :, chain.failed].sum(axis=2)
    return stationary_weights(cycle)[:, 1:].sum(axis=1)


def _counted_states(subject: Subject, chain: Chain) -> NDArray[np.bool_]:
    """Marks the states whose probabilities add up to the measure."""
    measure = subject.measure
    if measure.per == "class":
        return chain.classes == CLASSES.index(subject.entry)
    if measure.per:
        return np.array(chain.names) == subject.entry
    counts_failure = measure.name.removeprefix("long_run_").startswith("un")
    return chain.failed if counts_failure else ~chain.failed
