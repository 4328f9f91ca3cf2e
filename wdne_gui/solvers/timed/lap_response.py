"""What one state does over a lap, as linear functions of what enters it. `laps.py` says what a lap is.

A lap is cut into panels, and a function of time is known by its values at the Radau points of each panel.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import legendre

from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.timed.polynomials import basis_at, fitting_matrix, radau_points
from wdne_gui.solvers.timed.sojourn import Sojourn

POINTS = 16  # in a panel
RADAU = radau_points(POINTS)
FITTING = fitting_matrix(RADAU)
# Values at the points, times this, are the coefficients of their integral over a panel of width 1.
INTEGRATING = FITTING @ legendre.legint(np.eye(POINTS), lbnd=-1, axis=1) / 2
_UP_TO_EACH_POINT = basis_at(RADAU, POINTS + 1) @ INTEGRATING.T
_BEFORE = (1 + RADAU) / 2  # the share of a panel that lies before each point
_AFTER = 1 - _BEFORE


class _Rule(NamedTuple):
    """For the integral over a span of width 1."""

    back: Floats  # how far before the span's end each node lies
    weights: Floats


def _rule_for_young_ages() -> _Rule:
    """Gauss's rule in the cube root of the distance from the end, where a life law may be far from a polynomial."""
    nodes, weights = legendre.leggauss(40)
    roots = (1 + nodes) / 2
    return _Rule(roots**3, 1.5 * roots**2 * weights)


_RULE = _rule_for_young_ages()


def _weights_of_values(shares: Floats) -> Any:
    """For nodes at these shares of a panel: each node's weight, shared out among the panel's points."""
    return _RULE.weights[:, None] * (basis_at(2 * shares - 1, POINTS) @ FITTING.T)


_OVER_A_PANEL = _weights_of_values(1 - _RULE.back)
_BEFORE_EACH_POINT = _weights_of_values(np.outer(_BEFORE, 1 - _RULE.back))
_AFTER_EACH_POINT = _weights_of_values(1 - np.outer(_AFTER, _RULE.back))


class Response(NamedTuple):
    """Each array is curves by points, and then by what it multiplies.

    The first curve is the probability of the state. The others are the flows out of it by each life law.
    """

    to_start: Floats  # the probability that starts a stay at the lap's first instant
    to_entries: Floats  # the flow into the state at each point of this lap
    to_last_entries: Floats  # the same in the lap before; it has no columns if the state has no memory


def points_of(edges: Floats) -> Floats:
    """Panels by points."""
    return edges[:-1, None] + np.outer(np.diff(edges), _BEFORE)


def response_without_memory(rate: Any, edges: Floats) -> Response:
    """A state that only rates leave. With e for its entries, p′ = e − rate·p is made to hold at each point."""
    widths = np.diff(edges)
    integrals = widths[:, None, None] * _UP_TO_EACH_POINT
    inverses = np.linalg.inv(np.eye(POINTS) + rate * integrals)
    of_own_start = inverses.sum(axis=2)
    of_own_entries = inverses @ integrals

    # Column 0 stands for the start of the lap, and the others for the entries.
    size = len(widths) * POINTS
    rows = np.zeros((size, 1 + size), dtype=inverses.dtype)
    at_edge = np.eye(1, 1 + size)[0]
    for panel in range(len(widths)):
        first = panel * POINTS
        last = first + POINTS
        rows[first:last] = of_own_start[panel, :, None] * at_edge
        rows[first:last, 1 + first : 1 + last] = of_own_entries[panel]
        at_edge = rows[last - 1]
    return Response(rows[None, :, 0], rows[None, :, 1:], np.zeros((1, size, 0)))


def response_of_stays(sojourn: Sojourn, edges: Floats) -> Response:
    """A state whose stays last one lap at most. Each curve C of a stay gives ∫ C(age)·e(t − age) d(age).

    At any point, the stays under way began earlier in this lap, or later in the lap before.
    """
    lap = edges[-1]
    widths = np.diff(edges)
    points = points_of(edges)
    panels = np.arange(len(widths))

    def integrated(youngest_ages: Floats, spans: Floats) -> Any:
        """Curves by panels by points by nodes."""
        ages = youngest_ages[:, :, None] + spans[:, :, None] * _RULE.back
        return sojourn.at(ages) * spans[:, :, None]

    spans_before = np.outer(widths, _BEFORE)
    spans_after = np.outer(widths, _AFTER)
    before = integrated(np.zeros_like(points), spans_before)[..., None, :] @ _BEFORE_EACH_POINT
    after = integrated(lap - spans_after, spans_after)[..., None, :] @ _AFTER_EACH_POINT

    targets, sources = np.nonzero(panels[:, None] != panels)
    is_earlier = sources < targets
    ends_ago = np.where(is_earlier, 0.0, lap) - edges[sources + 1]
    whole = integrated(points[targets] + ends_ago[:, None], widths[sources, None]) @ _OVER_A_PANEL

    # The blocks are: this lap or the last, the target's panel, the source's panel, curves, points, points.
    curve_count = len(before)
    blocks = np.zeros((2, len(panels), len(panels), curve_count, POINTS, POINTS), dtype=before.dtype)
    blocks[0, panels, panels] = before[..., 0, :].swapaxes(0, 1)
    blocks[1, panels, panels] = after[..., 0, :].swapaxes(0, 1)
    blocks[np.where(is_earlier, 0, 1), targets, sources] = whole.swapaxes(0, 1)
    this_lap, last_lap = blocks.transpose(0, 3, 1, 4, 2, 5).reshape(2, curve_count, points.size, points.size)
    return Response(sojourn.at(points.ravel()), this_lap, last_lap)
