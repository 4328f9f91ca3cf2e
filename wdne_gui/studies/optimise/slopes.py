"""A function's slopes from differences, which never step outside the bounds.

SciPy has these too, but does not say beforehand where it will look. Known in advance, the points can share a batch.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

Point = tuple[float, ...]

_ROUGH_STEP = 1e-6
_FINE_STEP = 6e-6  # the cube root of a double's precision, at which rounding and curvature err alike


class Bounds(NamedTuple):
    low: float
    high: float


class _Term(NamedTuple):
    """A slope is the sum of its terms: the weight times the function's rise from the centre to the point."""

    point: Point
    weight: float


class Differences:
    """The points around a centre that give its slopes: one for each axis, or two if they are to be `fine`."""

    def __init__(self, centre: Point, bounds: Sequence[Bounds], fine: bool) -> None:
        self._centre = centre
        terms_along = self._fine_terms if fine else self._rough_terms
        self._terms = [terms_along(axis, limits) for axis, limits in enumerate(bounds)]

    @property
    def points(self) -> list[Point]:
        return [self._centre, *(term.point for terms in self._terms for term in terms)]

    def slopes(self, function: Callable[[Point], float]) -> list[float]:
        at_centre = function(self._centre)
        return [sum(term.weight * (function(term.point) - at_centre) for term in terms) for terms in self._terms]

    def _rough_terms(self, axis: int, limits: Bounds) -> list[_Term]:
        step = self._reach(axis, limits, _ROUGH_STEP)
        if not step:
            return []
        return [_Term(self._moved(axis, step), 1 / step)]

    def _fine_terms(self, axis: int, limits: Bounds) -> list[_Term]:
        """The slope of a parabola through three points, which lie to one side if the centre is near a bound."""
        if limits.low + _FINE_STEP <= self._centre[axis] <= limits.high - _FINE_STEP:
            return [_Term(self._moved(axis, step), 0.5 / step) for step in (-_FINE_STEP, _FINE_STEP)]
        step = self._reach(axis, limits, 2 * _FINE_STEP) / 2
        if not step:
            return []
        return [_Term(self._moved(axis, step), 2 / step), _Term(self._moved(axis, 2 * step), -0.5 / step)]

    def _reach(self, axis: int, limits: Bounds, wanted: float) -> float:
        """A step of that length upwards if it fits. Otherwise as much of it as fits, to the side with more room."""
        room_above = limits.high - self._centre[axis]
        room_below = self._centre[axis] - limits.low
        if room_above >= min(wanted, room_below):
            return min(wanted, room_above)
        return -min(wanted, room_below)

    def _moved(self, axis: int, step: float) -> Point:
        moved = list(self._centre)
        moved[axis] += step
        return tuple(moved)
