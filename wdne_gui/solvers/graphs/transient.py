"""State probabilities over time by dense matrices, each to full relative accuracy: the method "squaring".

With the generator G, p(t) = p(0)·exp(G·t). Let λ be the fastest exit rate. G + λ·I has no negative entry, so the series

    exp(G·h) = e^(−λ·h) · Σₖ ((G + λ·I)·h)ᵏ / k!

only adds, and it is short for a step h near 1/λ. The factor e^(−λ·h) is put in by scaling each row to a sum of 1.

The step h is a power of two, so each time splits exactly into a remainder below h and binary digits. The remainder is
covered by the series, and digit k by the matrix for 2ᵏ·h, which is the square of the one before.

Everywhere here, `rates` is G without its diagonal. See also "Squaring" in docs/methods.md.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats, Mask

MOST_STATES_IN_FULL = 100  # A larger matrix drops its tiniest entries.
_MOMENT_TERMS = 20


class Digit(NamedTuple):
    """One binary digit of the times, counted in steps."""

    place: int  # It stands for 2 to this power. From place 1 on, the matrix must be squared first.
    is_set: Mask  # for each time


class FirstStep:
    """The series for one short step h, from which the squaring starts.

    `matrix` is exp(G·h), and `vectors` holds p at each time's remainder, as states by times. With `integrate`,
    `integral` is ∫₀ʰ exp(G·u) du.
    """

    def __init__(self, rates: Floats, initial: Floats, times: Floats, integrate: bool = False) -> None:
        exits = rates.sum(axis=1)
        fastest = exits.real.max()
        if not fastest:  # Nothing moves, so any step will do.
            fastest = 1 / max(1.0, times.max())
        self.times = times
        self.step = 2.0 ** -math.ceil(math.log2(fastest))
        self.shift = fastest * self.step  # λ·h
        # Products that underflow are slow, so a large matrix drops what is far below the smallest promised value.
        self.negligible = 1e-150 if len(rates) > MOST_STATES_IN_FULL else 1e-290

        shifted = (rates + np.diag(fastest - exits)) * self.step
        term = np.eye(len(rates), dtype=shifted.dtype)
        total = term.copy()
        initial_terms = [initial]
        self.integral = np.zeros_like(term)
        if integrate:
            term_weights = moments(np.ones(1), self.shift, len(rates) + 200)[:, 0] * self.step
            self.integral += term * term_weights[0]
        order = 1
        # The test costs about as much as a term, so it is made at every fourth.
        while order % 4 or self._still_counts(term, total):
            checkpoint()
            term = term @ shifted / order
            total += term
            if integrate:
                self.integral += term * term_weights[order]
            initial_terms.append(initial @ term)
            order += 1
        self.matrix = total / total.sum(axis=1, keepdims=True)

        # Over a share r of the step, term k is rᵏ times as large.
        self.terms = np.array(initial_terms).T  # p(0) times each term, as states by terms
        self.remainders = np.fmod(times, self.step) / self.step
        powers = np.vander(self.remainders, order, increasing=True).T
        vectors = self.terms @ powers
        self.vectors = vectors / vectors.sum(axis=0)

    def _still_counts(self, term: Floats, total: Floats) -> bool:
        """Whether a term changes any entry of the sum, however small that entry is."""
        return bool((np.abs(term) > np.abs(total) * 1e-17 + self.negligible).any())

    def digits(self) -> Iterator[Digit]:
        """The binary digits of the times, from the lowest up."""
        _, longest_exponent = math.frexp(self.times.max())
        _, step_exponent = math.frexp(self.step)
        count = longest_exponent - step_exponent + 1
        # From the top down, each subtraction is exact. Remainders of divisions would take far longer.
        rest = self.times
        found = []
        for place in reversed(range(count)):
            span = math.ldexp(self.step, place)
            is_set = rest >= span
            rest = rest - span * is_set
            found.append(Digit(place, is_set))
        for digit in reversed(found):
            checkpoint(digit.place / count)
            yield digit

    def square(self, matrix: Floats) -> Floats:
        """The matrix for twice the time. A large `matrix` loses its negligible entries in place."""
        if len(matrix) > MOST_STATES_IN_FULL:
            matrix[np.abs(matrix) < self.negligible] = 0
        matrix = matrix @ matrix
        return matrix / matrix.sum(axis=1, keepdims=True)  # Otherwise each squaring would double the rounding error.


def moments(ends: Floats, shift: float, count: int) -> Floats:
    """Mⱼ = ∫₀ʳ e^(−shift·u)·uʲ du for j below `count` and each r in `ends`.

    Integrating by parts again and again gives a series that only adds, and is short since shift·r is at most 1:

        Mⱼ = rʲ⁺¹·e^(−shift·r) · Σₖ (shift·r)ᵏ / ((j + 1)·(j + 2)·…·(j + k + 1))
    """
    factors = 1 / (np.arange(1.0, count + 1)[:, None] + np.arange(_MOMENT_TERMS))
    sums = factors.cumprod(axis=1) @ np.vander(shift * ends, _MOMENT_TERMS, increasing=True).T
    return sums * np.vander(ends, count, increasing=True).T * (ends * np.exp(-shift * ends))


def transient(rates: Floats, initial: Floats, times: Floats) -> Floats:
    """p(t) = p(0)·exp(G·t), as an array of states by times."""
    first = FirstStep(rates, initial, times)
    matrix = first.matrix
    vectors = first.vectors
    for digit in first.digits():
        if digit.place > 0:
            matrix = first.square(matrix)
        vectors = np.where(digit.is_set, matrix.T @ vectors, vectors)
    return vectors / vectors.sum(axis=0)


def occupancy(rates: Floats, initial: Floats, times: Floats) -> Floats:
    """∫₀ᵗ p(u) du, the mean time spent in each state, as an array of states by times.

    The integral L over a doubled step is that over its first half plus that over its second:
    L(2h) = L(h) + exp(G·h)·L(h).
    """
    first = FirstStep(rates, initial, times, integrate=True)
    matrix = first.matrix
    vectors = first.vectors
    integral = first.integral
    term_count = first.terms.shape[1]
    spent = first.terms @ moments(first.remainders, first.shift, term_count) * first.step
    for digit in first.digits():
        if digit.place > 0:
            squared = first.square(matrix)
            integral = integral + matrix @ integral
            matrix = squared
        spent = np.where(digit.is_set, spent + integral.T @ vectors, spent)
        vectors = np.where(digit.is_set, matrix.T @ vectors, vectors)
    return spent
