"""The lives of exponential parts in doubles: R = exp(−λt), Q = 1 − R and f = λ·R."""

import math

import numpy as np

from wdne_gui.logarithms import exp, expm1
from wdne_gui.model.caching import cached_property
from wdne_gui.model.laws.lifetime import Odds
from wdne_gui.solvers.arithmetic.wide import Array, Floats, Indices

LARGEST_EXPONENT = 1e200  # λt is held here. It must stay finite, for the sake of derivatives.
_HALF_LIFE = math.log(2)  # as λt


class ExponentialLife:
    """Like a `Life`, but nothing is computed until it is asked for.

    A pass asks for a few rows at a time. They are then still in the processor's cache when it uses them.
    """

    def __init__(self, rates: Floats, times: Floats) -> None:
        """`rates` is a column."""
        self.width = len(times)
        self._rates = rates
        self._times = times
        self._largest = float(np.abs(rates).max(initial=0.0)) * float(times.max(initial=0.0))

    def of_rows(self, rows: Indices | slice) -> Odds:
        with np.errstate(over="ignore"):
            exponent = -self._rates[rows] * self._times
        if self._largest > LARGEST_EXPONENT:
            exponent = np.where(exponent.real < -LARGEST_EXPONENT, -LARGEST_EXPONENT, exponent)
        fails = expm1(exponent)
        fails *= -1
        if self._largest < _HALF_LIFE:  # R is above ½, so the subtraction loses nothing.
            return Odds(1 - fails, fails)
        return Odds(exp(exponent), fails)

    @cached_property
    def _of_all(self) -> Odds:
        return self.of_rows(slice(None))

    @property
    def works(self) -> Array:
        return self._of_all.works

    @property
    def fails(self) -> Array:
        return self._of_all.fails

    def density(self) -> Floats:
        return self.works * self._rates
