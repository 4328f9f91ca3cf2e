"""The times at which an integral over a diagram's life is first cut into panels.

An adaptive rule cannot refine a peak that it never saw, so the first panels follow the parts' own time scales.
Everything here is in log time, ln t, until `landmarks` returns.
"""

import math

import numpy as np

from wdne_gui.logarithms import log_of_sum
from wdne_gui.model.laws.lifetime import OVER, Lifetime
from wdne_gui.model.problems import refusal
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.laws.leaves import Leaves
from wdne_gui.text.translation import tr

_AROUND_A_PEAK = np.array([-32, -16, -8, -4, -2, 0, 2, 4, 8])  # in widths of the peak
_NEGLIGIBLE = 26  # A share of e⁻²⁶ of an integral, 5e-12, may be left in one panel.
_BELOW_ROUNDING = 39  # e⁻³⁹ is 1e-17.
_BARELY_FALLEN = 1e-6  # Until the reliability has lost this much, one panel will do.
_FARTHEST = 700  # e⁷⁰⁰ is near the largest double.


def landmarks(leaves: Leaves, copies: Floats, ends: Floats) -> Floats:
    """Panel edges, even in log time, from the first failures to the last. Empty if nothing ever changes.

    `copies` counts the copies of each part, and `ends` are the upper limits of the integrals.
    """
    lifetimes = [lifetime for lifetime, _ in leaves.ageing]
    exponential_starts = -np.log(np.abs(leaves.rates[:, 0]))
    starts = np.append(exponential_starts, [lifetime.start for lifetime in lifetimes])
    if not len(starts) or not ends.any():
        return np.empty(0)
    counts = np.append(copies[leaves.exponential], [copies[rows].sum() for _, rows in leaves.ageing])

    first = -log_of_sum(np.log(counts) - starts)  # 1 / Σ λᵢ, when the first of all the parts fails
    exponentials_end = exponential_starts.max(initial=-np.inf) + math.log(OVER)
    horizon = math.log(ends.max())
    last = max(first, min(exponentials_end, horizon), *(lifetime.end_or_earlier(horizon) for lifetime in lifetimes))
    earliest = _earliest_edge(lifetimes, first, ends, counts.sum())
    _check_reach(leaves, earliest, last)

    # n parts can make a peak as narrow as 1/√n, and no peak may hide between the nodes.
    width = min(1.0, 100 / math.sqrt(counts.sum()))
    panel_count = math.ceil((last - first) / width)
    marks = [np.linspace(first, last, panel_count + 1), np.arange(earliest, first, 2.0)]
    for lifetime in lifetimes:
        step = 2.0 ** math.ceil(math.log2(lifetime.width))  # Similar laws then share their marks.
        for peak in lifetime.peaks:
            marks.append((round(peak / step) + _AROUND_A_PEAK) * step)
    edges = np.unique(np.concatenate(marks))
    return np.exp(edges[edges <= last]) * (1 + 1e-12)


def marks_for_exponentials(leaves: Leaves, copies: Floats) -> Floats:
    """Panel edges for the MTTF when every part is exponential. They end where the rest is below rounding.

    The system works only while some part does. So with n parts and the lowest rate λ, what is left of the integral
    after t is at most n·e^(−λt)/λ. The whole is at least 1/Σλᵢ, the mean time to the first failure.
    """
    lives = -np.log(leaves.rates[:, 0])
    shortest = float(lives.min())
    longest = float(lives.max())
    first = shortest - math.log((copies * np.exp(shortest - lives)).sum())
    depth = _BELOW_ROUNDING + math.log(copies.sum()) + longest - first
    last = longest + math.log(min(depth, OVER))
    _check_reach(leaves, first, longest + math.log(OVER))
    return np.exp(np.linspace(first, last, math.ceil(last - first) + 1))


def marks_during_the_fall(marks: Floats, reliability: Floats) -> Floats:
    """Those of `marks_for_exponentials` from where the reliability at them leaves 1 to where it no longer matters."""
    still_at_one = int((reliability > 1 - _BARELY_FALLEN).sum())
    return marks[max(still_at_one - 1, 0) : marks_that_matter(marks, reliability[None, :])]


def marks_that_matter(marks: Floats, falling: Floats) -> int:
    """How many of the marks it takes until all that is left of a falling curve's integral is below rounding."""
    at_least = (falling * marks).max(axis=1, keepdims=True)
    still_matters = (falling * marks[-1] > 1e-14 * at_least).any(axis=0)
    return int(still_matters.sum()) + 1


def _check_reach(leaves: Leaves, earliest: float, last: float) -> None:
    """Refuse panels that would begin or end beyond the range of doubles."""
    if not -_FARTHEST < earliest <= last < _FARTHEST:
        error = refusal(tr("The lives spread over too many orders of magnitude to integrate over them."))
        raise leaves.blamed_on(_farthest_reaching(leaves, too_late=last >= _FARTHEST), error)


def _earliest_edge(lifetimes: list[Lifetime], first: float, ends: Floats, part_count: float) -> float:
    """Where the panels begin. A law that is not a power series at t = 0 needs them until the rest is negligible."""
    lowest_order = min([lifetime.order for lifetime in lifetimes if not lifetime.smooth], default=0.0)
    if not lowest_order:
        return first
    soonest_wanted = min(first, math.log(ends[ends > 0].min()))
    return soonest_wanted - (_NEGLIGIBLE + math.log(part_count)) / min(1, lowest_order)


def _farthest_reaching(leaves: Leaves, too_late: bool) -> int:
    """The row of the part whose failures go on the longest, or else begin the soonest."""
    reaches: dict[int, float] = {}
    for row, rate in zip(leaves.exponential, leaves.rates[:, 0].real, strict=True):
        reaches[row] = math.log(OVER / rate) if too_late else math.log(rate)
    for lifetime, rows in leaves.ageing:
        if too_late:
            reaches[rows[0]] = lifetime.end()
        else:
            reaches[rows[0]] = _NEGLIGIBLE / min(1, lifetime.order) - lifetime.start
    return max(reaches, key=lambda row: reaches[row])
