"""A graph with `after` over time, from its Markov renewal equations.

The unknowns are the flows eⱼ(t) into the states, and their integrals Eⱼ. What has entered state j is what the other
states have sent to it. With Pᵢⱼ for the probability that a stay in i ends in j, and Gᵢⱼ(x) for the probability that it
lasts beyond the age x and then ends in j,

    Eⱼ(t) = Σᵢ [ Pᵢⱼ·Eᵢ(t) − (Gᵢⱼ ∗ eᵢ)(t) ] + what the pulses of `corners.py` have sent.

We step through time. In each step every flow is a polynomial, and the equations are made to hold at the Radau points.
In this form no probability is lost, and a step may be far longer than the stays once the curves are smooth. Steps end
on the corners, and are shortened until the last coefficients of every curve are negligible.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import legendre

from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.timed.corners import Corners
from wdne_gui.solvers.timed.course import SMALLEST, TOLERANCE, Course
from wdne_gui.solvers.timed.history import StateHistory
from wdne_gui.solvers.timed.polynomials import Piecewise, basis_at, fitting_matrix, radau_points
from wdne_gui.solvers.timed.stays import Stay
from wdne_gui.text.translation import tr

_DEGREES = 10
_RADAU = radau_points(_DEGREES)
_POINTS = np.append(-1.0, _RADAU)  # of a step, with its start
_FITTING = fitting_matrix(_POINTS)
# For a flow whose mean over the step is 1/width times a Legendre polynomial: what has entered by each Radau point.
_ENTERED = basis_at(_RADAU, _DEGREES + 1) @ legendre.legint(np.eye(_DEGREES), lbnd=-1) / 2

_SMALLEST_IN_A_MOMENT = 2e-13
_ROUNDING = 1e-14
_NARROWEST = 1e-10  # step, as a share of the time. What it gets wrong stays within it, since nothing is lost.
MOST_STEPS = 8000
MOST_STATES = 100
_MOST_WORK = 6_000_000  # pieces of integrals, which take some seconds


class _Step(NamedTuple):
    entries: Floats  # states by degrees
    states: Floats  # states by points
    passed: list[Floats]  # for each stay, channels by points: since the step began
    convolved: list[Floats]  # for each stay, its rows at the step's end
    noise: Floats  # for each state, the size of the terms whose rounding it inherits
    moved: Floats  # for each state, all that entered or left it


def solve_renewal_equations(stays: list[Stay], initial: Floats, end: float) -> Course:
    if len(initial) > MOST_STATES:
        message = tr(
            "Over time, a graph with “after” may have at most {limit} states. Its long run and its MTTF can be found.",
            limit=MOST_STATES,
        )
        raise refusal(message)
    _check_corner_count(Corners(stays, initial), end)
    return _March(stays, initial).until(end)


def _check_corner_count(corners: Corners, end: float) -> None:
    """Each corner takes a step or more, so too many can be refused before any work is done."""
    for _ in range(MOST_STEPS // 2):
        if corners.next_time > end:
            return
        corners.pass_next()
    raise _inaccurate()


class _March:
    def __init__(self, stays: list[Stay], initial: Floats) -> None:
        self._size = len(initial)
        self._kind = initial.dtype
        self._histories = [StateHistory(stay) for stay in stays]
        self._corners = Corners(stays, initial)
        self._is_final = np.full(self._size, True)  # whether a state has no way out
        self._is_final[[stay.state for stay in stays]] = False

        self._count = 0
        self._edges = np.zeros(MOST_STEPS + 1)
        self._entries = np.zeros((self._size, MOST_STEPS, _DEGREES), dtype=self._kind)
        self._states: list[Floats] = []
        self._timed_totals: list[Floats] = []  # as coefficients
        self._pulse_times: list[float] = []

        # At the end of the last step:
        self._in_final_states = np.zeros(self._size, dtype=self._kind)
        self._convolved = [np.zeros(len(stay.amounts) + 1, dtype=self._kind) for stay in stays]
        self._passed = [np.zeros(len(stay.amounts), dtype=self._kind) for stay in stays]
        self._totals = np.zeros(2, dtype=self._kind)

    @property
    def _now(self) -> float:
        return float(self._edges[self._count])

    def until(self, end: float) -> Course:
        width = min([end, *(float(history.stay.amounts[0].real) for history in self._histories)])
        first_width = width  # that served after the last corner, and is tried after the next
        while self._now < end:
            checkpoint(self._now / end)
            is_at_corner = self._corners.next_time <= self._now
            if is_at_corner:
                self._pass_corner()
            stop = min(end, self._corners.next_time)
            width = self._advance(first_width if is_at_corner else width, stop)
            if is_at_corner:
                first_width = width
        states = np.array(self._states)
        if np.abs(states.real.sum(axis=1) - 1).max() > 5e-7:
            raise _inaccurate()
        edges = self._edges[: self._count + 1].copy()
        totals = Piecewise(edges, np.array(self._timed_totals))
        return Course(
            Piecewise(edges, states @ _FITTING), totals, states[:, :, 0], np.array(self._pulse_times), edges.copy
        )

    def _pass_corner(self) -> None:
        pulses = self._corners.pass_next()
        if pulses and self._now:
            self._pulse_times.append(self._now)
        histories = {history.stay.state: history for history in self._histories}
        for pulse in pulses:
            if pulse.state in histories:
                histories[pulse.state].add_pulse(self._now, pulse.probability)
            else:
                self._in_final_states[pulse.state] += pulse.probability
            if pulse.through:
                self._totals = self._totals + pulse.probability * pulse.through.marks[-1]

    def _advance(self, width: float, stop: float) -> float:
        """Take one step of at most this width, and return the width to try next."""
        if self._count == MOST_STEPS or sum(history.work for history in self._histories) > _MOST_WORK:
            raise _inaccurate()
        now = self._now
        narrowest = max(_NARROWEST * now, 1e-250)
        shrinking = 0.25
        while True:
            checkpoint()
            end = stop if now + 1.1 * width >= stop else now + max(width, narrowest)
            step = self._step(end - now)
            error = self._error(step, end - now)
            if error <= 1 or end - now <= 2 * narrowest:
                break
            width = (end - now) * max(shrinking, 0.8 * error ** (-1 / _DEGREES)) if shrinking > 0.1 else width * 0.02
            shrinking = 0.1  # A second failure means a singular start, where the error falls only slowly.
        self._keep(step, end)
        growth = min(4.0, 0.9 * max(error, 1e-9) ** (-1 / _DEGREES))
        return max((end - now) * max(growth, 0.7), width if end == stop else 0.0)

    def _step(self, width: float) -> _Step:
        lags = width * (1 + _POINTS) / 2
        edges = self._edges[: self._count + 1]
        # The equations are: matrix[j, point, i, degree] · entries[i, degree] = known[j, point].
        matrix = np.einsum("ji,pd->jpid", np.eye(self._size, dtype=self._kind), _ENTERED)
        known = np.zeros((self._size, _DEGREES), dtype=self._kind)
        noise = np.zeros(self._size)
        terms = []
        for history, before in zip(self._histories, self._convolved, strict=True):
            stay = history.stay
            past, own = history.convolved(edges, self._entries[stay.state], lags[1:])
            pulses = history.from_pulses(self._now, lags)
            passed_anyway = (pulses[1:] - pulses[0] + before - past)[:, :-1]
            passed_by_degree = stay.amounts[:, None] * _ENTERED[:, None, :] - own[:, :-1]
            known += stay.routes.T @ passed_anyway.T
            matrix[:, :, stay.state] -= np.einsum("cj,pcd->jpd", stay.routes, passed_by_degree)
            noise += (np.abs(pulses[-1] + before)[:-1]) @ np.abs(stay.routes)
            terms.append((past, own, pulses[:, -1], passed_anyway, passed_by_degree))
        unknowns = self._size * _DEGREES
        try:
            entries = np.linalg.solve(matrix.reshape(unknowns, unknowns), known.ravel()).reshape(self._size, _DEGREES)
        except np.linalg.LinAlgError:
            raise _inaccurate() from None

        states = self._in_final_states[:, None] + _from_zero(entries @ _ENTERED.T)
        passed = []
        convolved = []
        moved = np.abs(entries[:, 0])
        for history, before, term in zip(self._histories, self._convolved, terms, strict=True):
            past, own, left_of_pulses, passed_anyway, passed_by_degree = term
            own_entries = entries[history.stay.state]
            rows = past + own @ own_entries
            states[history.stay.state] = np.append(before[-1], rows[:, -1]) + left_of_pulses
            passed.append(_from_zero((passed_anyway + passed_by_degree @ own_entries).T))
            convolved.append(rows[-1])
            moved[history.stay.state] += np.abs(passed[-1][:, -1] @ history.stay.routes).sum()
        return _Step(entries, states, passed, convolved, noise, moved)

    def _error(self, step: _Step, width: float) -> float:
        """The largest error of any curve, as a multiple of what is allowed."""
        # Time itself is rounded, and what flows in that moment is noise too.
        blur = _ROUNDING * (1 + self._now / width / 4)
        # In a step that is very short beside the time so far, an error adds nothing to any total.
        floor = max(SMALLEST, min(_SMALLEST_IN_A_MOMENT, SMALLEST * self._now / width))
        sizes = np.abs(step.states)
        lowest = np.maximum(sizes.min(axis=1), 1e-3 * sizes[:, 1:].min(axis=1))  # A curve may start from 0.
        allowed = TOLERANCE * lowest + _ROUNDING * step.noise + blur * step.moved + floor
        worst = (_last_coefficients(step.states) / allowed).max()
        for passed, before, rows in zip(step.passed, self._passed, step.convolved, strict=True):
            moves = np.abs(passed[1:, -1])
            scale = np.minimum(1, np.abs(before[1:])) + moves
            allowed = TOLERANCE * scale + _ROUNDING * np.abs(rows[1:-1]) + blur * moves + floor
            worst = max(worst, (_last_coefficients(passed[1:]) / allowed).max())
        return float(worst) if np.isfinite(worst) else 1e300

    def _keep(self, step: _Step, end: float) -> None:
        gained = np.zeros((2, len(_POINTS)), dtype=self._kind)
        for place, (history, passed) in enumerate(zip(self._histories, step.passed, strict=True)):
            gained += history.stay.marks.T @ passed
            self._passed[place] = self._passed[place] + passed[:, -1]
        # Added after the fit, or its rounding would swamp the slope in a short step.
        coefficients = gained @ _FITTING
        coefficients[:, 0] += self._totals
        self._timed_totals.append(coefficients)
        self._totals = self._totals + gained[:, -1]
        self._states.append(step.states)
        self._in_final_states = step.states[:, -1] * self._is_final
        self._convolved = step.convolved
        self._entries[:, self._count] = step.entries
        self._count += 1
        self._edges[self._count] = end


def _from_zero(values: Floats) -> Floats:
    """Rows of values at the Radau points, each with a 0 put first for the step's start."""
    return np.concatenate([np.zeros((len(values), 1)), values], axis=1)


def _last_coefficients(values: Floats) -> Any:
    return np.abs(values.real @ _FITTING[:, -2:]).sum(axis=1)


def _inaccurate() -> InputError:
    return refusal(
        tr(
            "The curves of the timed transitions or replacements did not reach six digits over so long a time, so no "
            "value is given. Try a shorter time, or a long-run measure."
        )
    )
