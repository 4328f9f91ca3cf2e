"""State probabilities over time, each to full relative accuracy."""

import math

import numpy as np

from wdne_gui.model.wide import Floats
from wdne_gui.solvers.progress import checkpoint

# Far below the smallest value that is promised, and far enough above underflow that products stay fast.
_NEGLIGIBLE = 1e-150


def transient(rates: Floats, initial: Floats, times: Floats) -> Floats:
    """p(t) = p(0)·exp(Qt), as an array of states by times. `rates` is Q without its diagonal.

    The step h is a power of two, so each time splits exactly into a remainder below h and binary digits. The remainder
    is covered by the series, and digit k by the matrix for 2ᵏ·h, which is the square of the one before.
    """
    exits = rates.sum(axis=1)
    fastest = exits.max()
    if not fastest or not times.any():
        return np.repeat(initial[:, None], len(times), axis=1)
    step = 2.0 ** -math.ceil(math.log2(fastest))
    matrix, first_terms = _series((rates + np.diag(fastest - exits)) * step, initial)
    remainders = np.fmod(times, step) / step
    vectors = first_terms.T @ np.vander(remainders, len(first_terms), increasing=True).T
    digits = math.frexp(times.max())[1] - math.frexp(step)[1] + 1
    for digit in range(digits):
        checkpoint(digit / digits)
        matrix /= matrix.sum(axis=1, keepdims=True)  # Otherwise each squaring would double the rounding error.
        vectors = np.where(np.fmod(times, 2 * step) >= step, matrix.T @ vectors, vectors)
        if digit + 1 < digits:
            matrix, step = matrix @ matrix, 2 * step
    return vectors / vectors.sum(axis=0)


def _series(shifted: Floats, initial: Floats) -> tuple[Floats, Floats]:
    """exp(A) for a non-negative A, and the rows p(0)·Aʲ/j!. It stops when every entry has settled, however small."""
    term = np.eye(len(shifted))
    total, rows = term.copy(), [initial]
    while len(rows) % 4 or (term > total * 1e-17 + _NEGLIGIBLE).any():
        checkpoint()
        term = term @ shifted / len(rows)
        total += term
        rows.append(initial @ term)
    return total, np.array(rows)
