"""One stay in a state, whose ways out race each other: rates, life laws, and perhaps a fixed time.

The stay lasts beyond the age x with the probability S(x) = exp(−Λx)·∏ Rₗ(x), where Λ is the sum of the rates and Rₗ
the survival of law l, and it ends at the fixed time τ at the latest. It ends by law l with the density hₗ·S, where hₗ
is that law's hazard, and by a rate λ with the density λ·S.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.polynomial import legendre

from wdne_gui.logarithms import exp
from wdne_gui.model.laws.lifetime import Lifetime
from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.timed.polynomials import Piecewise, fitting_matrix
from wdne_gui.text.translation import tr

_NODES, _ = legendre.leggauss(16)
_FITTING = fitting_matrix(_NODES)
_TOLERANCE = 1e-12
_GROWTH = math.log(2.0)  # of the panels, in log time
_FIRST_SHARE = math.log(1e-13)  # of a law's firings, which may be spread evenly over the first panel
_DEPTH = 650.0  # −ln S, beyond which nothing is followed
_MOST_ROUNDS = 30
_MOST_PANELS = 3000


class Sojourn:
    """`curves` holds S, and then the density of each law. There must be some way out."""

    def __init__(self, rate: Any, laws: Sequence[Lifetime], fixed_time: float) -> None:
        self.rate = rate
        self._laws = laws
        self.fixed_time = fixed_time
        self.curves = self._fitted(self._first_edges())
        self.lasts_until_fixed: Any = 0.0
        if math.isfinite(fixed_time):
            self.lasts_until_fixed = exp(self._log_survival(np.log([fixed_time])))[0]
        self.totals = self.curves.panel_integrals().sum(axis=0)  # the mean stay, and each law's chance to end it

    @property
    def has_memory(self) -> bool:
        """Whether the age of a stay matters."""
        return bool(self._laws) or math.isfinite(self.fixed_time)

    @property
    def starts_abruptly(self) -> bool:
        """Whether some law starts unlike any polynomial."""
        return any(not float(law.order).is_integer() for law in self._laws)

    @property
    def starts_at_infinity(self) -> bool:
        """Whether some law's density is infinite at age 0, as with a Weibull shape below 1."""
        return any(law.order < 1 for law in self._laws)

    @property
    def first_panel_end(self) -> float:
        """Before this age, the laws fire too seldom for the shape of their curves to matter."""
        return float(self.curves.edges[1])

    def at(self, ages: Floats) -> Floats:
        """The curves, from their formulas. The ages must be above 0."""
        x = np.log(ages).ravel()
        log_survival = self._log_survival(x)
        rows = [exp(log_survival), *(exp(law.log_hazard(x) + log_survival) for law in self._laws)]
        return np.array(rows).reshape(len(rows), *ages.shape)

    def _log_survival(self, x: Floats) -> Any:
        return sum((law.log_works(x) for law in self._laws), -self.rate * np.exp(x))

    def _first_edges(self) -> Floats:
        """Even in log time, from an age at which no law has begun to fire."""
        ends = [math.log(self.fixed_time), *(law.end(_DEPTH) for law in self._laws)]
        scales = [math.log(self.fixed_time), *(law.start for law in self._laws)]
        if self.rate.real:
            ends.append(math.log(_DEPTH / self.rate.real))
            scales.append(-math.log(self.rate.real))
        last = min(ends)
        first = min(last, *scales)
        earlier = first - _GROWTH * np.arange(min(1000, (first + 690) // _GROWTH))
        for law in self._laws:
            log_fired = law.log_fails(earlier).real
            is_early_enough = log_fired <= log_fired[0] + _FIRST_SHARE
            first = min(first, earlier[is_early_enough.argmax()] if is_early_enough.any() else -math.inf)
        if not -690 < first <= last < 690:
            raise refusal(tr("The lives spread over too many orders of magnitude to integrate over them."))
        marks = [np.arange(first, last - _GROWTH / 4, _GROWTH)]
        marks += [peak + law.width * np.arange(-32, 9, 2.0) for law in self._laws for peak in law.peaks]
        inner = np.unique(np.concatenate(marks))
        inner = inner[(inner >= first) & (inner < last - 1e-9)]
        return np.concatenate([[0.0], np.exp(inner), [self.fixed_time if last == ends[0] else math.exp(last)]])

    def _fitted(self, edges: Floats) -> Piecewise:
        """Panels are halved until each curve is known to twelve digits of its whole integral."""
        for _ in range(_MOST_ROUNDS):
            checkpoint()
            curves = self._on_panels(edges)
            errors = np.abs(curves.coefficients[:, :, -2:].real).sum(axis=2) * np.diff(edges)[:, None]
            is_rough = (errors > _TOLERANCE * curves.panel_integrals().real.sum(axis=0) + 1e-290).any(axis=1)
            is_rough[0] &= not self._laws
            if not is_rough.any():
                return curves
            edges = np.union1d(edges, (edges[:-1] + edges[1:])[is_rough] / 2)
            if len(edges) > _MOST_PANELS:
                break
        raise refusal(tr("An integral over time did not reach nine digits, so no value is given."))

    def _on_panels(self, edges: Floats) -> Piecewise:
        ages = edges[:-1, None] + np.diff(edges)[:, None] * (1 + _NODES) / 2
        values = self.at(ages)
        for row, law in enumerate(self._laws, 1):  # A density may be infinite at 0, so there it is spread evenly.
            values[row, 0] = exp(law.log_fails(np.log(edges[1:2]))) / edges[1]
        return Piecewise(edges, (values @ _FITTING).transpose(1, 0, 2))
