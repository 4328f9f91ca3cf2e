"""The times at which a curve with jumps is solved, so that its edges are upright, and the mean that goes with it."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from wdne_gui.model.graph import CLASSES
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.solvers.arithmetic.wide import Floats, Mask
from wdne_gui.solvers.jumps import can_be_a_sawtooth, jumps_of
from wdne_gui.solvers.measures import MEASURES, Measure
from wdne_gui.solvers.results import Result, Solution, result_of
from wdne_gui.solvers.timed.solution import TimedSolution
from wdne_gui.text.numbers import count_text, limit_text
from wdne_gui.text.translation import tr

MOST_JUMPS = 1000
_HAIR = 1e-11  # A time that is earlier than an instant by this share of it is just before it.
_POINTS_IN_TEETH = 1500  # shared among all the teeth
_FEWEST_IN_A_TOOTH = 4
_MOST_IN_A_TOOTH = 16
_MEANS = {"availability": "mean_availability", "unavailability": "mean_unavailability"}


def jumps_to_draw(solutions: Iterable[Solution], measure: Measure, end: float) -> Floats:
    """The instants of all the solutions together.

    A sawtooth with too many is refused, since samples of it would show teeth that are not there. A curve that only
    rises or falls is then drawn without its steps, which are too small to see.
    """
    jumps: Floats = np.empty(0)
    for solution in solutions:
        try:
            own_jumps = _few_jumps(solution, measure, end)
        except InputError:
            if can_be_a_sawtooth(solution, measure):
                raise
            continue
        if len(own_jumps):  # The first union is slow, since NumPy imports its masked arrays for it.
            jumps = np.union1d(jumps, own_jumps)
    return jumps


def _few_jumps(solution: Solution, measure: Measure, end: float) -> Floats:
    jumps = jumps_of(solution, measure, end)
    if len(jumps) > MOST_JUMPS:
        message = tr(
            "This curve jumps {count} times, and at most {limit} jumps can be shown. Choose a shorter time, or a mean "
            "such as “{mean}”.",
            count=count_text(len(jumps)),
            limit=limit_text(MOST_JUMPS),
            mean=MEASURES["mean_unavailability"].label,
        )
        raise refusal(message)
    return np.minimum(jumps, end)  # Rounding may put the last a hair past the end.


def with_edges(times: Floats, jumps: Floats) -> Floats:
    """The times, with one just before each jump and one at it. None is added before the first of the times."""
    jumps = jumps[jumps > times[0]]
    if not len(jumps):
        return times
    jumps = jumps[np.diff(jumps, prepend=0.0) > 4 * _HAIR * jumps]  # Two scenarios may round one instant differently.
    nearest = jumps[np.minimum(np.searchsorted(jumps, times * (1 - 4 * _HAIR)), len(jumps) - 1)]
    is_apart = np.abs(times - nearest) > 4 * _HAIR * nearest
    return np.unique(np.concatenate([times[is_apart], jumps * (1 - _HAIR), jumps]))


def with_teeth(times: Floats, jumps: Floats, fastest_rate: float) -> Floats:
    """As `with_edges`, and with times that crowd after each jump, where a repair that it started runs its course."""
    if not len(jumps):
        return times
    count = int(np.clip(_POINTS_IN_TEETH // len(jumps), _FEWEST_IN_A_TOOTH, _MOST_IN_A_TOOTH))
    gaps = np.diff(jumps, append=times[-1])
    has_room = gaps > 1e-6 * jumps
    starts = jumps[has_room]
    gaps = gaps[has_room]
    first_lags = gaps / 8
    if fastest_rate:
        first_lags = np.clip(0.25 / fastest_rate, 1e-8 * starts, first_lags)
    later = (starts + np.geomspace(first_lags, gaps, count, endpoint=False)).ravel()
    return with_edges(np.union1d(times, later[later > times[0]]), jumps)


def just_before_jumps(times: Floats) -> Mask:
    """Which of the times `with_edges` put just before a jump. The next time is the instant itself."""
    steps = np.diff(times, append=np.inf)
    return np.isclose(steps, _HAIR * times, rtol=0.01, atol=0) & (steps > 0)


def has_mean(solution: Solution, measure: Measure) -> bool:
    return measure.name in _MEANS or (isinstance(solution, TimedSolution) and measure.name in ("states", "classes"))


def mean_of(solution: Solution, measure: Measure) -> Result | None:
    """The mean of a sawtooth from 0 to the solution's one time. None for a measure that has none."""
    if not has_mean(solution, measure):
        return None
    if measure.name in _MEANS:
        return result_of(solution, MEASURES[_MEANS[measure.name]])
    assert isinstance(solution, TimedSolution)
    shares = solution.time_in_states / solution.times
    if measure.name == "classes":
        shares = np.array([shares[solution.chain.classes == index].sum(axis=0) for index in range(len(CLASSES))])
    return result_of(solution, replace(measure, compute=lambda _: shares))
