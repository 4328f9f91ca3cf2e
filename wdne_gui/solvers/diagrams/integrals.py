"""Integrals of many non-negative functions over time, on one shared set of nodes."""

import math
from collections.abc import Callable

import numpy as np
from numpy.polynomial import legendre

from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.structure import Structure
from wdne_gui.model.wide import Array, Floats, Range
from wdne_gui.text.translation import tr

_ORDER = 20
_NODES, _WEIGHTS = legendre.leggauss(_ORDER)
# From a panel's weighted values, its last two Legendre coefficients. They bound the rule's error generously.
_LAST_COEFFICIENTS = legendre.legvander(_NODES, _ORDER - 1)[:, -2:] * (2 * _ORDER - 1)
_TOLERANCE = 1e-9
_MOST_ROUNDS = 40
_MOST_PANELS = 20_000

Integrand = Callable[[Floats, Range], Array]


def landmarks(structure: Structure) -> Floats:
    """Panel edges, even in log time, from the first failures to the last. Empty if nothing ever changes."""
    spans = [(span, part.copies) for part in structure.parts if (span := part.law.span)]
    if not spans:
        return np.empty(0)
    first = 1 / sum(copies / start for (start, _), copies in spans)
    last = max(end for (_, end), _ in spans)
    # n parts can make a peak as narrow as 1/√n, and no peak may hide between the nodes.
    width = min(1.0, 20 / math.sqrt(sum(copies for _, copies in spans)))
    return np.geomspace(first, last, math.ceil((math.log(last) - math.log(first)) / width) + 1)


def integrals_until(ends: Floats, integrand: Integrand, marks: Floats, numbers: Range, batch: int) -> Array:
    """∫₀ᵗ of each row of the integrand for each t in `ends`, which may be infinite. Nothing is left past `marks`.

    A panel is halved until its error is small beside the smallest wanted integral that it is a part of.
    """
    ends = np.minimum(ends, marks.max(initial=0.0))
    wanted = np.unique(np.append(ends, 0.0))
    # The first panel is the empty one from 0 to 0, so that every wanted time closes a panel.
    highs = np.union1d(wanted, marks[marks < wanted[-1]])
    values, errors = _panels(np.append(0.0, highs[:-1]), highs, integrand, numbers, batch)
    most_panels = len(highs) + _MOST_PANELS
    for _ in range(_MOST_ROUNDS):
        running = values.cumsum(axis=1)
        totals = running[:, np.searchsorted(highs, wanted[np.searchsorted(wanted, highs)])]
        floor = totals.sum(axis=0) * numbers.of(1e-150) + numbers.of(numbers.tiny)
        rough = np.flatnonzero((errors * numbers.ratio(values.real, (totals + floor).real) > _TOLERANCE).any(axis=0))
        if not len(rough):
            return running[:, np.searchsorted(highs, ends)]
        if len(highs) + len(rough) > most_panels:
            break
        origins = np.insert(np.arange(len(highs)), rough, rough)
        highs = np.insert(highs, rough, (highs[rough - 1] + highs[rough]) / 2)
        halves = np.flatnonzero(np.isin(origins, rough))
        values, errors = values[:, origins], errors[:, origins]
        values[:, halves], errors[:, halves] = _panels(highs[halves - 1], highs[halves], integrand, numbers, batch)
    raise refusal(tr("An integral over time did not reach nine digits, so no value is given."))


def _panels(lows: Floats, highs: Floats, integrand: Integrand, numbers: Range, batch: int) -> tuple[Array, Floats]:
    """Each row's Gauss–Legendre integral over each panel, and a bound on its relative error."""
    rows, step = len(integrand(highs[:0], numbers)), max(1, batch // _ORDER)
    values, errors = numbers.zeros(rows, len(lows)), np.zeros((rows, len(lows)))
    for start in range(0, len(lows), step):
        checkpoint(start / len(lows))
        chosen = slice(start, start + step)
        half = (highs[chosen, None] - lows[chosen, None]) / 2
        nodes = lows[chosen, None] + half * (1 + _NODES)
        weighted = integrand(nodes.ravel(), numbers).reshape(rows, *nodes.shape) * numbers.of(half * _WEIGHTS)
        values[:, chosen] = weighted.sum(axis=2)
        shape = np.nan_to_num(numbers.ratio(weighted.real, values[:, chosen, None].real))
        errors[:, chosen] = np.abs(shape @ _LAST_COEFFICIENTS).sum(axis=2)
    return values, errors
