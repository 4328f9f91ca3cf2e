"""Carries many distributions forward at once, each over a time of its own, by the rates alone.

It is the series and the squaring of `graphs/transient.py`, so it only adds, and every entry keeps its digits.
"""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats, Indices, Mask
from wdne_gui.solvers.graphs.transient import Digit, FirstStep, moments

_LAGS_WORTH_A_RUN = 16


class Position(NamedTuple):
    """Where runs stand: a row for each. With a row for each starting state, it describes a stretch of time."""

    states: Floats
    totals: Floats  # the time in each state, and then any further columns

    def then(self, stretch: "Position") -> "Position":
        """Where the runs stand after the stretch."""
        states = self.states @ stretch.states
        # Without the scaling, each squaring would double the rounding error.
        return Position(states / states.sum(axis=1, keepdims=True), self.totals + self.states @ stretch.totals)

    def rows(self, which: Indices | Mask) -> "Position":
        return Position(self.states[which], self.totals[which])


class Flow:
    def __init__(self, rates: Floats, time_scale: float) -> None:
        """`rates` is the generator without its diagonal. `time_scale` sets the step if nothing moves."""
        size = len(rates)
        first = FirstStep(rates, np.full(size, 1 / size), np.array([time_scale]), integrate=True)
        self.step = first.step
        self._shift = first.shift
        self._term_count = first.terms.shape[1]
        self._shifted = (rates * first.step + np.diag(first.shift - rates.sum(axis=1) * first.step)).T.copy()
        self._powers: tuple[Position, ...] = (Position(first.matrix, first.integral),)  # for 1, 2, 4, … steps

    def states_after(self, starts: Floats, rows: Indices, lags: Floats) -> Floats:
        """States by lags. Each lag is counted from its own row of `starts`."""
        bounds = [0, *(np.flatnonzero(np.diff(rows)) + 1).tolist(), len(rows)]
        if len(bounds) * _LAGS_WORTH_A_RUN <= len(lags):
            columns = self._series_by_runs(starts[rows[bounds[:-1]]].T, bounds, self._shares(lags))
        else:
            columns = self._series(starts[rows].T, self._shares(lags))
        for place, has_digit in self._digits(lags):
            columns = np.where(has_digit, self._power(place).states.T @ columns, columns)
        return columns / columns.sum(axis=0)

    def over(self, gap: float) -> Position:
        """The stretch of this length, with a row for each starting state."""
        lags = np.array([gap])
        position = self._within_a_step(np.eye(len(self._shifted)), self._shares(lags))
        for place, _ in self._digits(lags):
            position = position.then(self._power(place))
        return position

    def position_after(self, states: Floats, lags: Floats) -> Position:
        """As `states_after`, with the time spent in each state on the way."""
        position = self._within_a_step(states, self._shares(lags))
        for place, has_digit in self._digits(lags):
            moved = position.then(self._power(place))
            position = Position(
                np.where(has_digit[:, None], moved.states, position.states),
                np.where(has_digit[:, None], moved.totals, position.totals),
            )
        return position

    def _shares(self, lags: Floats) -> Floats:
        """What is left of each lag after whole steps, as a share of a step."""
        return np.fmod(lags, self.step) / self.step

    def _series(self, columns: Floats, shares: Floats) -> Floats:
        """Each column after its share of a step, not yet scaled to 1. The series is summed from its last term."""
        columns = np.ascontiguousarray(columns)
        total = columns
        for order in reversed(range(1, self._term_count)):
            checkpoint()
            total = self._shifted / order @ total
            total *= shares
            total += columns
        return total

    def _series_by_runs(self, columns: Floats, bounds: list[int], shares: Floats) -> Floats:
        """As `_series`, where the shares between two bounds start from one column, and so have the same terms."""
        terms = np.empty((self._term_count, *columns.shape), dtype=np.result_type(columns, self._shifted))
        powers = np.ones((self._term_count, len(shares)))
        terms[0] = columns
        for order in range(1, self._term_count):
            checkpoint()
            terms[order] = self._shifted @ terms[order - 1] / order
            powers[order] = powers[order - 1] * shares
        runs = [terms[:, :, run].T @ powers[:, first:last] for run, (first, last) in enumerate(pairwise(bounds))]
        return np.concatenate(runs, axis=1)

    def _within_a_step(self, states: Floats, shares: Floats) -> Position:
        if not shares.any():  # A round interval is often a whole number of steps.
            return Position(states, np.zeros_like(states))
        columns = np.ascontiguousarray(states.T)
        weights = moments(shares, self._shift, self._term_count) * self.step
        spent = columns * weights[-1]
        for order in reversed(range(1, self._term_count)):
            checkpoint()
            spent = columns * weights[order - 1] + self._shifted @ spent / order
        moved = self._series(columns, shares)
        return Position((moved / moved.sum(axis=0)).T, spent.T)

    def _digits(self, lags: Floats) -> list[Digit]:
        """The binary digits of the lags, counted in steps. Those that no lag has are left out."""
        longest = lags.max(initial=0.0)
        count = math.frexp(longest)[1] - math.frexp(self.step)[1] + 1 if longest else 0
        # Dividing by a power of two is exact. A quotient too large for a double has no such digit.
        with np.errstate(over="ignore", invalid="ignore"):
            pairs = lags / np.ldexp(self.step, np.arange(1, count + 1))[:, None]
            is_set = pairs - np.floor(pairs) >= 0.5
        return [Digit(place, is_set[place]) for place in np.flatnonzero(is_set.any(axis=1)).tolist()]

    def _power(self, place: int) -> Position:
        powers = self._powers
        while len(powers) <= place:
            checkpoint()
            # The tuple is replaced and never changed, since two jobs may share it.
            powers = (*powers, powers[-1].then(powers[-1]))
            self._powers = powers
        return powers[place]
