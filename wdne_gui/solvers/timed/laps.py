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
from typing import Any, NamedTuple

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats, Mask
from wdne_gui.solvers.timed.corners import FAINTEST_PULSE
from wdne_gui.solvers.timed.course import SMALLEST, TOLERANCE, Course
from wdne_gui.solvers.timed.lap_panels import first_edges, with_panels_split
from wdne_gui.solvers.timed.lap_response import (
    FITTING,
    INTEGRATING,
    POINTS,
    RADAU,
    Response,
    points_of,
    response_of_stays,
    response_without_memory,
)
from wdne_gui.solvers.timed.polynomials import Piecewise, fitting_matrix
from wdne_gui.solvers.timed.stays import Stay

_FITTING_WITH_START = fitting_matrix(np.append(-1.0, RADAU))
_MOST_TRIES = 4
_MOST_UNKNOWNS = 800  # in one lap
_MOST_VALUES = 2_000_000  # in all the laps
_MOST_DRIFT = 1e-9  # of the sum of the probabilities from 1
_QUADRATURE_TOLERANCE = 1e-10
_STRAIGHT = 1e-9  # A curve is straight if it is this near a line, as a share of its value.


def solve_by_laps(stays: list[Stay], initial: Floats, end: float) -> Course | None:
    """None if the graph has no laps, or if they are too many or not accurate enough."""
    fixed_times = {stay.sojourn.fixed_time for stay in stays if stay.sojourn.has_memory}
    if len(fixed_times) != 1 or min(fixed_times) > end:
        return None
    lap = min(fixed_times)
    edges = first_edges([stay.sojourn for stay in stays], lap)
    for _ in range(_MOST_TRIES):
        checkpoint()
        unknowns = len(initial) * (len(edges) - 1) * POINTS
        if unknowns > _MOST_UNKNOWNS or unknowns * (end / lap) > _MOST_VALUES:
            return None
        equations = _Equations(stays, len(initial), edges, initial.dtype)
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


class _Laps(NamedTuple):
    """The solution. The curves are given by laps, panels and points."""

    edges: Floats  # of one lap's panels
    states: Floats  # a curve for each state
    first_states: Floats  # states by laps: just after each lap's first instant
    law_flows: Floats  # a curve for each life law
    marked_flows: Floats  # a curve for the timed failures, and one for the timed costs
    marked_pulses: Floats  # the same two by laps: at each lap's first instant
    has_pulse: Mask  # for each lap: whether a fixed time runs out at its first instant


class _Equations:
    """Those of one lap. The unknowns are the flows into the states, at every point."""

    def __init__(self, stays: list[Stay], size: int, edges: Floats, kind: Any) -> None:
        self._size = size
        self._edges = edges
        self._kind = kind
        self._points = (len(edges) - 1) * POINTS
        self._stays = stays
        self._timed = [stay for stay in stays if stay.sojourn.has_memory]
        sojourns = {stay.state: stay.sojourn for stay in stays}
        self._responses: list[Response] = []
        self._remembered: list[slice] = []  # for each state, the part of the carry that holds its last entries
        self._carry_size = size
        for state in range(size):
            sojourn = sojourns.get(state)
            if sojourn and sojourn.has_memory:
                response = response_of_stays(sojourn, edges)
            else:
                response = response_without_memory(sojourn.rate if sojourn else 0.0, edges)
            self._responses.append(response)
            first = self._carry_size
            self._carry_size += response.to_last_entries.shape[2]
            self._remembered.append(slice(first, self._carry_size))

    def are_accurate(self) -> bool:
        """With a constant flow in, each point must find the whole of a stay, which is known to twelve digits."""
        for stay in self._timed:
            response = self._responses[stay.state]
            found = response.to_entries.real.sum(axis=2) + response.to_last_entries.real.sum(axis=2)
            wanted = stay.sojourn.totals.real[:, None]
            if not (np.abs(found - wanted) <= _QUADRATURE_TOLERANCE * wanted).all():
                return False
        return True

    def solved(self, initial: Floats, count: int) -> _Laps:
        entries_by_carry = self._entries_by_carry()
        first_carry = np.zeros(self._carry_size, dtype=self._kind)
        first_carry[: self._size] = initial
        carries = _orbit(self._next_carry(entries_by_carry), first_carry, count)
        return self._laps(carries, entries_by_carry @ carries)

    def _entries_by_carry(self) -> Floats:
        """States by points by the carry. What enters a state is what the others send to it."""
        size = self._size
        points = self._points
        of_entries = np.zeros((points, size, points, size), dtype=self._kind)
        of_carry = np.zeros((points, size, self._carry_size), dtype=self._kind)
        for stay in self._stays:
            response = self._responses[stay.state]
            remembered = self._remembered[stay.state]
            for channel, target in zip(*stay.routes[:-1].nonzero(), strict=True):
                share = stay.routes[channel, target]
                of_entries[:, target, :, stay.state] += share * response.to_entries[channel]
                of_carry[:, target, stay.state] += share * response.to_start[channel]
                of_carry[:, target, remembered] += share * response.to_last_entries[channel]
        for stay in self._timed:  # What entered a whole lap ago, and is still there, leaves now.
            lasts = stay.sojourn.lasts_until_fixed
            of_carry[:, :, self._remembered[stay.state]] += lasts * stay.routes[-1, :, None] * np.eye(points)[:, None]
        unknowns = size * points
        entries = _solved_in_turn(of_entries.reshape(unknowns, -1), of_carry.reshape(unknowns, -1), size * POINTS)
        return entries.reshape(of_carry.shape).swapaxes(0, 1)

    def _next_carry(self, entries_by_carry: Floats) -> Floats:
        """The matrix that takes a lap's carry to that of the next."""
        matrix = np.zeros((self._carry_size, self._carry_size), dtype=self._kind)
        for state, response in enumerate(self._responses):
            if response.to_last_entries.size:
                matrix[self._remembered[state]] = entries_by_carry[state]
            else:  # Without memory, to stay on is to start afresh. The last point is the end of the lap.
                matrix[state] = response.to_entries[0, -1] @ entries_by_carry[state]
                matrix[state, state] += response.to_start[0, -1]
        for stay in self._timed:
            matrix[: self._size, stay.state] += stay.sojourn.lasts_until_fixed * stay.routes[-1]
        return matrix

    def _curves_of(self, state: int, carries: Floats, entries: Floats) -> Floats:
        """Those of its response, by laps and points."""
        response = self._responses[state]
        curves = entries[state].T @ response.to_entries.swapaxes(1, 2)
        curves += carries[state, :, None] * response.to_start[:, None, :]
        if response.to_last_entries.size:
            curves += carries[self._remembered[state]].T @ response.to_last_entries.swapaxes(1, 2)
        return curves

    def _laps(self, carries: Floats, entries: Floats) -> _Laps:
        count = carries.shape[1]
        curves = [self._curves_of(state, carries, entries) for state in range(self._size)]
        first_states = carries[: self._size].copy()
        marked_flows = np.zeros((2, count, self._points), dtype=self._kind)
        marked_pulses = np.zeros((2, count), dtype=self._kind)
        has_pulse = np.full(count, False)
        for stay in self._timed:
            last_entries = carries[self._remembered[stay.state]]
            first_states[stay.state] += self._responses[stay.state].to_entries[0, -1] @ last_entries
            lasts = stay.sojourn.lasts_until_fixed
            flows = [*curves[stay.state][1:], lasts * last_entries.T]
            for marks, flow in zip(stay.marks[1:], flows, strict=True):
                marked_flows += marks[:, None, None] * flow
            pulses = lasts * carries[stay.state, :-1]
            marked_pulses[:, 1:] += stay.marks[-1, :, None] * pulses
            has_pulse[1:] |= np.abs(pulses) > FAINTEST_PULSE

        shape = (-1, count, len(self._edges) - 1, POINTS)
        states = np.array([of_state[0] for of_state in curves]).reshape(shape)
        law_flows = np.concatenate([of_state[1:] for of_state in curves]).reshape(shape)
        return _Laps(
            self._edges, states, first_states, law_flows, marked_flows.reshape(shape), marked_pulses, has_pulse
        )


def _solved_in_turn(feedback: Floats, given: Floats, in_a_panel: int) -> Floats:
    """x = feedback·x + given. Nothing depends on a later panel, so the panels are solved one after another."""
    found = np.zeros_like(given)
    for first in range(0, len(given), in_a_panel):
        own = slice(first, first + in_a_panel)
        known = given[own] + feedback[own, :first] @ found[:first]
        found[own] = np.linalg.inv(np.eye(in_a_panel) - feedback[own, own]) @ known
    return found


def _orbit(matrix: Floats, first: Floats, count: int) -> Floats:
    """`count` columns, each the matrix times the one before. Squaring doubles them at a time."""
    columns = first[:, None]
    while columns.shape[1] < count:
        checkpoint()
        columns = np.hstack([columns, matrix @ columns[:, : count - columns.shape[1]]])
        if columns.shape[1] < count:
            matrix = matrix @ matrix
    return columns


def _rough_panels(laps: _Laps) -> Mask:
    """Those on which some curve, in some lap, is not yet a polynomial to the digits promised."""
    passed = laps.law_flows.real * np.diff(laps.edges)[:, None]
    values = np.concatenate([laps.states.real, passed])
    by_point = values.reshape(-1, POINTS).T.copy()  # NumPy is slow along a short last axis.
    errors = np.abs(FITTING.T[-2:] @ by_point).sum(axis=0)
    is_smooth = errors <= TOLERANCE * np.abs(by_point).min(axis=0) + SMALLEST
    return ~is_smooth.reshape(-1, len(laps.edges) - 1).all(axis=0)


def _keeps_probability(laps: _Laps) -> bool:
    """The error of one lap is made again in every lap, and shows in the sum of the probabilities."""
    return bool(np.abs(laps.states.real.sum(axis=0) - 1).max() < _MOST_DRIFT)


def _course_of(laps: _Laps) -> Course:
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


def _eventful_laps(laps: _Laps) -> Mask:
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
