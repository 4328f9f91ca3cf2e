"""The Markov renewal equations of one lap, solved for any carry and then repeated. `laps.py` explains the terms."""

from typing import Any, NamedTuple

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats, Mask
from wdne_gui.solvers.timed.corners import FAINTEST_PULSE
from wdne_gui.solvers.timed.lap_response import POINTS, Response, response_of_stays, response_without_memory
from wdne_gui.solvers.timed.stays import Stay

_QUADRATURE_TOLERANCE = 1e-10


class Laps(NamedTuple):
    """The solution. The curves are given by laps, panels and points."""

    edges: Floats  # of one lap's panels
    states: Floats  # a curve for each state
    first_states: Floats  # states by laps: just after each lap's first instant
    law_flows: Floats  # a curve for each life law
    marked_flows: Floats  # a curve for the timed failures, and one for the timed costs
    marked_pulses: Floats  # the same two by laps: at each lap's first instant
    has_pulse: Mask  # for each lap: whether a fixed time runs out at its first instant


class LapEquations:
    """The unknowns are the flows into the states, at every point."""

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

    def solved(self, initial: Floats, count: int) -> Laps:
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

    def _laps(self, carries: Floats, entries: Floats) -> Laps:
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
        return Laps(self._edges, states, first_states, law_flows, marked_flows.reshape(shape), marked_pulses, has_pulse)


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
