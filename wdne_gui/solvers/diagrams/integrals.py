"""Integrals of many non-negative functions over time, on one shared set of nodes."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Array, Floats, Range
from wdne_gui.text.translation import tr

NODES_IN_A_PANEL = 20
_NODES, _WEIGHTS = legendre.leggauss(NODES_IN_A_PANEL)
# From a panel's weighted values, its last two Legendre coefficients. They bound the rule's error generously.
_LAST_COEFFICIENTS = legendre.legvander(_NODES, NODES_IN_A_PANEL - 1)[:, -2:] * (2 * NODES_IN_A_PANEL - 1)
_TOLERANCE = 1e-9
_VALUES_AT_ONCE = 1_000_000
_MOST_ROUNDS = 40
_ROUNDS_BEFORE_NOISE = 4  # If so many halvings have not helped, what is left may be the integrand's own noise.
_MOST_PANELS = 20_000

Integrand = Callable[[Floats, Range], Array]
"""From times, an array of rows by times in the given range of numbers."""


class _Estimates(NamedTuple):
    """Arrays of rows by panels."""

    integrals: Array
    relative_errors: Floats  # NaN where the integral is zero, which never counts as rough


def tolerance_for(digits: int) -> float:
    """For an integrand that is known to so many digits. Its noise would keep a finer integral from settling."""
    return _TOLERANCE if digits >= 9 else 1e-7


def integrals_until(
    ends: Floats,
    integrand: Integrand,
    rows: int,
    marks: Floats,
    numbers: Range,
    tolerance: float = _TOLERANCE,
    least: Array = None,
    noise: float = 0.0,
) -> Array:
    """∫₀ᵗ of each row of the integrand for each t in `ends`, by adaptive Gauss–Legendre quadrature.

    Time is cut into panels at `marks` and at `ends`. On a panel of half-width r, with the rule's 20 nodes xⱼ and
    weights wⱼ, ∫ g ≈ r · Σ wⱼ · g(low + r·(1 + xⱼ)). A panel is halved until its error is small beside the smallest
    wanted integral that it is a part of.

    An end may be infinite: the integrand is taken to be zero past the last mark.
    With `least`, a column, the integrals are only a part of something at least that large, and need no more digits.
    `noise` is the absolute error of the integrand, which no halving can remove.
    """
    ends = np.minimum(ends, marks.max(initial=0.0))
    wanted = np.unique(np.append(ends, 0.0))
    # Panel k runs from highs[k − 1] to highs[k]. Panel 0 is empty, so that every wanted time closes a panel.
    highs = np.union1d(wanted, marks[marks < wanted[-1]])
    values = numbers.zeros(rows, len(highs))
    errors = np.zeros((rows, len(highs)))
    values[:, 1:], errors[:, 1:] = _integrate_panels(highs[:-1], highs[1:], integrand, rows, numbers)
    most_panels = 2 * len(highs) + _MOST_PANELS
    for round_number in range(_MOST_ROUNDS):
        running_totals = values.cumsum(axis=1)
        next_wanted = wanted[np.searchsorted(wanted, highs)]
        smallest_totals = running_totals[:, np.searchsorted(highs, next_wanted)]
        if least is not None:
            smallest_totals = smallest_totals + least
        # A row that is nothing beside the others needs no digits of its own.
        floor = smallest_totals.sum(axis=0) * numbers.of(1e-150) + numbers.of(numbers.tiny)
        if noise and round_number >= _ROUNDS_BEFORE_NOISE:
            floor = floor + numbers.of(noise / tolerance * next_wanted)
        shares = numbers.ratio(values.real, (smallest_totals + floor).real)
        rough = np.flatnonzero((errors * shares > tolerance).any(axis=0))
        if not len(rough):
            return running_totals[:, np.searchsorted(highs, ends)]
        if len(highs) + len(rough) > most_panels:
            break

        # Each rough panel becomes two. `origins` says which old panel each new one comes from.
        origins = np.insert(np.arange(len(highs)), rough, rough)
        middles = (highs[rough - 1] + highs[rough]) / 2
        highs = np.insert(highs, rough, middles)
        values = values[:, origins]
        errors = errors[:, origins]
        halves = np.flatnonzero(np.isin(origins, rough))
        estimates = _integrate_panels(highs[halves - 1], highs[halves], integrand, rows, numbers)
        values[:, halves] = estimates.integrals
        errors[:, halves] = estimates.relative_errors
    raise refusal(tr("An integral over time did not reach nine digits, so no value is given."))


def _integrate_panels(lows: Floats, highs: Floats, integrand: Integrand, rows: int, numbers: Range) -> _Estimates:
    """Each row's Gauss–Legendre integral over each panel, and a bound on its relative error."""
    values_in_a_panel = max(1, rows * NODES_IN_A_PANEL)
    panels_at_once = max(1, _VALUES_AT_ONCE // values_in_a_panel)
    integrals = numbers.zeros(rows, len(lows))
    errors = np.zeros((rows, len(lows)))
    for start in range(0, len(lows), panels_at_once):
        checkpoint(start / len(lows))
        chosen = slice(start, start + panels_at_once)
        half_widths = (highs[chosen, None] - lows[chosen, None]) / 2
        nodes = lows[chosen, None] + half_widths * (1 + _NODES)
        at_nodes = integrand(nodes.ravel(), numbers).reshape(rows, *nodes.shape)
        terms = at_nodes * numbers.of(half_widths * _WEIGHTS)  # rows by panels by nodes
        integrals[:, chosen] = terms.sum(axis=2)
        relative_terms = numbers.ratio(terms.real, integrals[:, chosen, None].real)
        errors[:, chosen] = np.abs(relative_terms @ _LAST_COEFFICIENTS).sum(axis=2)
    return _Estimates(integrals, errors)
