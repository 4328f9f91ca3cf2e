"""The measures of a block diagram. Each is computed when it is first asked for."""

from functools import cached_property

import numpy as np

from wdne_gui.model.structure import Structure
from wdne_gui.model.tangents import at_most_one
from wdne_gui.model.wide import DOUBLE, WIDE, Array, Floats, Range
from wdne_gui.solvers.diagrams.integrals import Integrand, integrals_until, landmarks
from wdne_gui.solvers.diagrams.tree import Tree

_FOREVER = np.array([np.inf])
# Below this sum, a term whose share is still promised could have underflowed.
_SMALLEST_SAFE_SUM = 1e-180


class DiagramSolution:
    def __init__(self, structure: Structure, times: Floats) -> None:
        self.structure, self.times = structure, times
        self.tree = Tree(structure)
        self.methods: set[str] = set()  # There is only one, so none is named.
        self._double, self._wide = DOUBLE.carrying(structure.kind), WIDE.carrying(structure.kind)

    def entries(self, per: str) -> tuple[str, ...]:
        return tuple(part.name for part in self.structure.parts)

    @cached_property
    def _odds(self) -> Floats:
        odds = self.tree.odds(self.times, self._double)
        return odds / odds.sum(axis=0)  # So that rounding cannot make certainty 1 ± 2⁻⁵².

    @property
    def reliability(self) -> Floats:
        return self._odds[0]

    @property
    def unreliability(self) -> Floats:
        return self._odds[1]

    @property
    def mttf(self) -> Floats:
        return self._over_life(lambda times, numbers: self.tree.odds(times, numbers)[:1], self._double)[0, 0]

    @cached_property
    def birnbaum(self) -> Floats:
        return at_most_one(self.tree.birnbaum(self.times, self._double))

    @property
    def birnbaum_share(self) -> Floats:
        return self._shares(self.birnbaum, self.tree.birnbaum, self.times)

    @cached_property
    def birnbaum_integral(self) -> Floats:
        return self._over_life(self.tree.birnbaum, self._double)[:, 0]

    @property
    def birnbaum_integral_share(self) -> Floats:
        def integral(_: Floats, numbers: Range) -> Array:
            return self._over_life(self.tree.birnbaum, numbers)

        return self._shares(self.birnbaum_integral[:, None], integral, _FOREVER)[:, 0]

    @cached_property
    def barlow_proschan_rate(self) -> Floats:
        return self.tree.barlow_proschan_rate(self.times, self._double)

    @property
    def barlow_proschan_rate_share(self) -> Floats:
        return self._shares(self.barlow_proschan_rate, self.tree.barlow_proschan_rate, self.times)

    @cached_property
    def barlow_proschan_until(self) -> Floats:
        return at_most_one(self._causes_until(self.times, self._double))

    @property
    def barlow_proschan_until_share(self) -> Floats:
        return self._shares(self.barlow_proschan_until, self._causes_until, self.times)

    @cached_property
    def barlow_proschan(self) -> Floats:
        return at_most_one(self._causes_until(_FOREVER, self._double)[:, 0])

    @property
    def barlow_proschan_share(self) -> Floats:
        return self._shares(self.barlow_proschan[:, None], self._causes_until, _FOREVER)[:, 0]

    def _causes_until(self, ends: Floats, numbers: Range) -> Array:
        return self._integrals(ends, self.tree.barlow_proschan_rate, numbers)

    def _integrals(self, ends: Floats, integrand: Integrand, numbers: Range) -> Array:
        return integrals_until(ends, integrand, landmarks(self.structure), numbers, self.tree.batch_size(numbers))

    def _over_life(self, integrand: Integrand, numbers: Range) -> Array:
        """∫₀^∞ of each row. It is infinite for a row that does not fall to exactly zero."""
        all_fail = all(part.law.span for part in self.structure.parts)
        (endless, _) = integrand(_FOREVER, self._double if all_fail else self._wide).nonzero()
        integrals = self._integrals(_FOREVER, integrand, numbers)
        integrals[endless] = numbers.of(np.inf)
        return integrals

    def _shares(self, values: Floats, recompute: Integrand, times: Floats) -> Floats:
        """Each part's value over the sum for every copy of every part. NaN where that sum is zero or infinite."""
        copies = np.array([[float(part.copies)] for part in self.structure.parts])
        sums = (values * copies).sum(axis=0)
        shares = np.where(np.isinf(sums), np.nan, self._double.ratio(values, sums))
        if (unsafe := np.abs(sums) < _SMALLEST_SAFE_SUM).any():
            wide = recompute(times[unsafe], self._wide)
            shares[:, unsafe] = self._wide.ratio(wide, (wide * self._wide.of(copies)).sum(axis=0))
        return shares
