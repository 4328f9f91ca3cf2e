"""A graph with `after` over time, where every clock runs out at the same fixed time T: a battery, or an age limit.

Time is cut into *laps* of length T. No stay outlasts a lap, unless it is in a state that only rates leave, and such a
state has no memory. So all that a lap needs to know of the past is its *carry*:

- for each state, the probability that starts a stay there at the lap's first instant;
- for each state with a clock, the flow into it during the lap before.

The Markov renewal equations are the same in every lap. We solve them once, for any carry, and get the matrix that takes
one carry to the next. Its powers give all the laps. This is many times quicker than the steps of
`renewal_equations.py`, which serve for any other graph, and whenever the checks here are not met.
"""

import math
from functools import cache

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats, Mask
from wdne_gui.solvers.timed.course import SMALLEST, TOLERANCE, Course
from wdne_gui.solvers.timed.lap_equations import LapEquations, Laps
from wdne_gui.solvers.timed.lap_panels import first_edges, with_panels_split
from wdne_gui.solvers.timed.lap_response import FITTING, INTEGRATING, POINTS, RADAU, points_of
from wdne_gui.solvers.timed.polynomials import Piecewise, fitting_matrix
from wdne_gui.solvers.timed.stays import Stay

_FITTING_WITH_START = fitting_matrix(np.append(-1.0, RADAU))
_MOST_TRIES = 4
_MOST_UNKNOWNS = 800  # in one lap
_MOST_VALUES = 2_000_000  # in all the laps
_MOST_DRIFT = 1e-9  # of the sum of the probabilities from 1
_STRAIGHT = 1e-9  # A curve is straight if it is this near a line, as a share of its value.


def solve_by_laps(stays: list[Stay], initial: Floats, end: float) -> Course | None:
    """None if the graph has no laps, or if they are too many or not accurate enough."""
    fixed_times = {stay.sojourn.fixed_time for stay in stays if stay.sojourn.has_memory}
    if len(fixed_times) != 1 or min(fixed_times) > end:
        return None
    if any(stay.sojourn.starts_at_infinity for stay in stays):  # No panels are fine enough, and each try is slow.
        return None
    lap = min(fixed_times)
    edges = first_edges([stay.sojourn for stay in stays], lap)
    for _ in range(_MOST_TRIES):
        checkpoint()
        unknowns = len(initial) * (len(edges) - 1) * POINTS
        if unknowns > _MOST_UNKNOWNS or unknowns * (end / lap) > _MOST_VALUES:
            return None
        equations = LapEquations(stays, len(initial), edges, initial.dtype)
        if not equations.are_accurate():
            widths = np.diff(edges)
            edges = with_panels_split(edges, widths > widths.max() / 2)
            continue
        try:
            laps = equations.solved(initial, count=math.floor(end / lap) + 1)
        except np.linalg.LinAlgError:
            return None
        is_rough = _rough_panels(laps)
        if not is_rough.any():
            return _course_of(laps) if _keeps_probability(laps) else None
        edges = with_panels_split(edges, is_rough)
    return None


def _rough_panels(laps: Laps) -> Mask:
    """Those on which some curve, in some lap, is not yet a polynomial to the digits promised."""
    passed = laps.law_flows.real * np.diff(laps.edges)[:, None]
    values = np.concatenate([laps.states.real, passed])
    by_point = values.reshape(-1, POINTS).T.copy()  # NumPy is slow along a short last axis.
    errors = np.abs(FITTING.T[-2:] @ by_point).sum(axis=0)
    is_smooth = errors <= TOLERANCE * np.abs(by_point).min(axis=0) + SMALLEST
    return ~is_smooth.reshape(-1, len(laps.edges) - 1).all(axis=0)


def _keeps_probability(laps: Laps) -> bool:
    """The error of one lap is made again in every lap, and shows in the sum of the probabilities."""
    return bool(np.abs(laps.states.real.sum(axis=0) - 1).max() < _MOST_DRIFT)


def _course_of(laps: Laps) -> Course:
    size, count, panels, _ = laps.states.shape
    lap_starts = laps.edges[-1] * np.arange(count + 1)
    panel_starts = lap_starts[:-1, None] + laps.edges[:-1]
    edges = np.append(panel_starts, lap_starts[-1])

    starts = np.concatenate([laps.first_states[:, :, None], laps.states[:, :, :-1, -1]], axis=2)
    values = np.concatenate([starts[..., None], laps.states], axis=3).reshape(size, -1, POINTS + 1)
    states = Piecewise(edges, (values @ _FITTING_WITH_START).swapaxes(0, 1))

    passed = laps.marked_flows * np.diff(laps.edges)[:, None]
    totals = passed.reshape(2, -1, POINTS) @ INTEGRATING
    in_panels = totals @ np.ones(POINTS + 1)  # Every Legendre polynomial is 1 at the panel's end.
    gained = np.zeros_like(in_panels)  # since the start of the panel before
    gained[:, 1:] = in_panels[:, :-1]
    gained[:, ::panels] += laps.marked_pulses
    totals[:, :, 0] += gained.cumsum(axis=1)

    @cache
    def cuts() -> Floats:
        return np.append(panel_starts[_eventful_laps(laps)], lap_starts[-1])

    timed_totals = Piecewise(edges, totals.swapaxes(0, 1))
    return Course(states, timed_totals, values[:, :, 0].T, lap_starts[:-1][laps.has_pulse], cuts)


def _eventful_laps(laps: Laps) -> Mask:
    """An integral may step over the others, where the curves run straight on, in steps that double."""
    size, count, _, _ = laps.states.shape
    firsts = laps.first_states.real
    rises = np.diff(firsts, axis=1)
    shares = points_of(laps.edges).ravel() / laps.edges[-1]
    lines = firsts[:, :-1, None] + rises[:, :, None] * shares
    allowed = _STRAIGHT * np.abs(firsts) + SMALLEST
    is_off_line = np.abs(laps.states.real.reshape(size, count, -1)[:, :-1] - lines) > allowed[:, :-1, None]

    is_eventful = np.append(is_off_line.any(axis=0).any(axis=1), True)
    is_eventful[1:] |= is_eventful[:-1].copy()  # The end of a lap is the start of the next.
    is_eventful[1:-1] |= (np.abs(np.diff(rises, axis=1)) > 8 * allowed[:, 1:-1]).any(axis=0)
    is_eventful[2 ** np.arange(count.bit_length()) - 1] = True
    return is_eventful
