"""Functions kept as one polynomial on each of many panels, by their coefficients in Legendre's basis."""

from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import legendre

from wdne_gui.solvers.arithmetic.wide import Floats


def basis_at(places: Floats, count: int) -> Any:
    """The first `count` Legendre polynomials at places from −1 to 1, along a new last axis."""
    return legendre.legvander(places, count - 1)


def fitting_matrix(places: Floats) -> Any:
    """Values at the places, times this, are the coefficients of the polynomial through them."""
    return np.linalg.inv(basis_at(places, len(places))).T


def radau_points(count: int) -> Floats:
    """The places of Radau's rule. They leave out −1, and the last is 1."""
    roots = np.sort(legendre.legroots([0] * (count - 1) + [-1, 1]).real)
    return np.append(roots[:-1], 1.0)


class Piecewise(NamedTuple):
    edges: Floats
    coefficients: Floats  # panels by functions by degrees

    def in_panels(self, panels: Any, points: Floats) -> Floats:
        """Each row of `points` lies in its own panel. The result is panels by functions by points."""
        lows = self.edges[panels, None]
        places = np.clip(2 * (points - lows) / (self.edges[panels + 1, None] - lows) - 1, -1, 1)
        return self.coefficients[panels] @ basis_at(places, self.coefficients.shape[-1]).transpose(0, 2, 1)

    def panels_of(self, points: Floats) -> Any:
        return np.clip(np.searchsorted(self.edges, points, side="right") - 1, 0, len(self.edges) - 2)

    def at(self, points: Floats, panels: Any = None) -> Floats:
        """Functions by points. Outside the edges, each function is held."""
        if panels is None:
            panels = self.panels_of(points)
        return self.in_panels(panels, points[:, None])[:, :, 0].T

    def panel_integrals(self) -> Floats:
        """Panels by functions."""
        return self.coefficients[:, :, 0] * np.diff(self.edges)[:, None]

    def integral(self) -> "Piecewise":
        """From the first edge up to a point."""
        coefficients = legendre.legint(self.coefficients, lbnd=-1, axis=2) * self._half_widths
        coefficients[1:, :, 0] += self.panel_integrals().cumsum(axis=0)[:-1]
        return Piecewise(self.edges, coefficients)

    def remaining_integral(self) -> "Piecewise":
        """From a point up to the last edge. It is summed from that end, so a small one keeps its digits."""
        coefficients = -legendre.legint(self.coefficients, lbnd=1, axis=2) * self._half_widths
        coefficients[:-1, :, 0] += self.panel_integrals()[::-1].cumsum(axis=0)[::-1][1:]
        return Piecewise(self.edges, coefficients)

    def derivative(self) -> "Piecewise":
        return Piecewise(self.edges, legendre.legder(self.coefficients, axis=2) / self._half_widths)

    @property
    def _half_widths(self) -> Floats:
        return np.diff(self.edges)[:, None, None] / 2
