"""The tools from which a block diagram's measures are built: values over time, integrals, shares and ratios.

A measure is described by a *reading*, a function that takes its numbers from one solved `Pass`. Each tool works in
doubles first, and again in wide range (see `arithmetic/wide.py`) at the times where doubles would underflow.
"""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from wdne_gui.logarithms import DEEPEST_UNCAPPED
from wdne_gui.model.caching import cached_property
from wdne_gui.model.collector import collector_resting
from wdne_gui.model.gates import Structure
from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.tangents import DEEPEST_IN_A_RATIO, check_slopes_survive
from wdne_gui.solvers.arithmetic.wide import DOUBLE, WIDE, Array, Floats, Range, any_finite_below
from wdne_gui.solvers.diagrams.integrals import Integrand, integrals_until, tolerance_for
from wdne_gui.solvers.diagrams.landmarks import landmarks, marks_that_matter
from wdne_gui.solvers.diagrams.plan import plan_of
from wdne_gui.solvers.diagrams.tree import MOST_CELLS, Pass, Tree
from wdne_gui.solvers.laws.leaves import Leaves, Source
from wdne_gui.solvers.timed.summation import integrals_over_periods
from wdne_gui.solvers.timed.timetable import require_cycle
from wdne_gui.text.translation import tr

FOREVER = np.array([np.inf])
"""The end of an integral over the whole life."""
ONCE = np.zeros(1)
"""The times to pass for a value that does not depend on time."""

# Below this, the top of a ratio that is still promised could have underflowed.
SMALLEST_SAFE = 1e-180
_CELLS_AT_ONCE = 100_000
_FEWEST_TIMES = 32  # in one pass, if memory allows

Reading = Callable[[Pass], Array]
"""Takes an array of rows by times from a solved pass."""


class Ratio(NamedTuple):
    """Two probabilities, not yet divided."""

    top: Array
    bottom: Array


class SystemOdds(NamedTuple):
    """The probabilities that the system works and that it does not, at each time."""

    works: Floats
    fails: Floats

    @classmethod
    def scaled_to_one(cls, both: Floats) -> "SystemOdds":
        """From an array of two rows. They are scaled so that rounding cannot make certainty 1 ± 2⁻⁵²."""
        works, fails = both / both.sum(axis=0)
        return cls(works, fails)


class Evaluation:
    """A diagram in numbers, and the times at which it is wanted.

    Several methods take `decisive`. Pass False if the reading needs no importances, which saves work in every gate.
    """

    def __init__(self, structure: Structure, times: Floats) -> None:
        self.structure = structure
        self.times = times
        self._part_names = tuple([part.name for part in structure.parts])
        self.leaves = Leaves([part.law for part in structure.parts], self._part_names)
        # A column, so that it multiplies an array of parts by times.
        self.copies = np.array([part.copies for part in structure.parts], dtype=float)[:, None]
        self.methods: set[str] = set()  # The choice is not a matter of accuracy, so none is named.
        self._double = DOUBLE.carrying(structure.kind)
        self._wide = WIDE.carrying(structure.kind)

    def entries(self, per: str) -> tuple[str, ...]:
        """The names of the rows of a measure that has several. In a diagram they are always the parts."""
        return self._part_names

    @cached_property
    def tree(self) -> Tree:
        with collector_resting():
            return Tree(plan_of(self.structure))

    @property
    def _all_exponential(self) -> bool:
        return len(self.leaves.rates) == self.leaves.count

    def _over(
        self, read: Reading, rows: int | None = None, decisive: bool = True, source: Source | None = None
    ) -> Integrand:
        """A reading as a function of times.

        It has a row for each part unless `rows` says otherwise. `source` gives the parts' odds: by default, their
        lives without repair.
        """
        row_count = self.leaves.count if rows is None else rows

        def values(times: Floats, numbers: Range) -> Array:
            result = numbers.empty(row_count, len(times))
            for columns, solved in self._passes(times, numbers, decisive, source):
                result[:, columns] = read(solved)
            return result

        return values

    def _passes(
        self, times: Floats, numbers: Range, decisive: bool = True, source: Source | None = None
    ) -> Iterator[tuple[slice, Pass]]:
        """The diagram solved for a few of the times at once: which of them, and the pass."""
        odds_of_parts = source or self.leaves.life
        if not len(times):
            return
        if self.leaves.constant:  # One time then stands for them all.
            checkpoint()
            yield slice(None), Pass(self.tree, odds_of_parts(times[:1], numbers), numbers, decisive)
            return
        pass_count = math.ceil(len(times) / self._batch_size)
        size = math.ceil(len(times) / pass_count)
        for start in range(0, len(times), size):
            checkpoint(start / len(times) if start else None)
            columns = slice(start, start + size)
            yield columns, Pass(self.tree, odds_of_parts(times[columns], numbers), numbers, decisive)

    def reading_over_time(self, read: Reading, source: Source) -> Integrand:
        """A reading of one row as a function of times, when `source` gives the parts' odds."""
        return self._over(read, rows=1, source=source)

    @cached_property
    def _batch_size(self) -> int:
        """How many times are solved at once: few enough for the processor's cache, enough to outweigh the calls."""
        calls = self.tree.calls + 20 * self.leaves.lives_taken_singly + 100 * len(self.leaves.maintained_laws)
        cells = max(2000 * calls + _CELLS_AT_ONCE, _FEWEST_TIMES * self.tree.size)
        return max(1, min(cells, MOST_CELLS) // self.tree.size)

    def _system_odds(self, source: Source, times: Floats) -> SystemOdds:
        """The system's odds when `source` gives those of its parts."""

        def both(solved: Pass) -> Floats:
            return np.array([solved.reliability, solved.unreliability])

        both_at = self._over(both, rows=2, decisive=False, source=source)
        return SystemOdds.scaled_to_one(both_at(times, self._double))

    def _integrals(
        self, ends: Floats, read: Reading, rows: int, numbers: Range, decisive: bool = True, only_falls: bool = False
    ) -> Array:
        """∫₀ᵗ of each row for each t in `ends`. It stops at the last failure, and takes the rest to be zero.

        Pass `only_falls` if no row ever rises, as the reliability does not. Its negligible tail can then be left out.
        """
        marks = landmarks(self.leaves, self.copies[:, 0], ends)
        integrand = self._over(read, rows, decisive)
        if not marks.size:
            return integrals_until(ends, integrand, rows, marks, numbers)
        if self.leaves.schedules and np.isinf(ends).all():
            cycle = require_cycle(self.leaves.schedules)
            if only_falls:
                marks = marks[: marks_that_matter(marks, numbers.floats(integrand(marks, numbers)).real)]
            if marks[-1] > cycle.end:
                return integrals_over_periods(integrand, rows, marks, self.leaves.edges, cycle, numbers)
        marks = np.union1d(marks, self.leaves.edges(0.0, min(marks[-1], ends.max())))
        return integrals_until(ends, integrand, rows, marks, numbers, tolerance_for(self.leaves.digits))

    def _over_life(
        self, read: Reading, rows: int, numbers: Range, decisive: bool = True, only_falls: bool = False
    ) -> Array:
        """∫₀^∞ of each row. It is infinite for a row that does not fall to exactly zero."""
        if self.leaves.schedules:
            require_cycle(self.leaves.schedules)  # Its refusal says best what is in the way.
        # Exponential parts end at exactly 0 and 1. Other parts may end at odds whose product underflows.
        exact = self._double if self._all_exponential else self._wide
        final_values = self._over(read, rows, decisive, self.leaves.at_last)(ONCE, exact)
        endless_rows, _ = final_values.nonzero()
        if len(endless_rows) == rows:
            integrals = numbers.zeros(rows, 1)
        else:
            integrals = self._integrals(FOREVER, read, rows, numbers, decisive, only_falls)
        integrals[endless_rows] = numbers.of(np.inf)
        return integrals

    def _check_lives_compare(self, logs: Floats) -> None:
        """Refuse a ratio taken so late that the lives are capped, and no longer tell which path lasts the longest.

        `logs` is the logarithm of the ratio's bottom.
        """
        if self.leaves.has_unlike_lives and any_finite_below(logs, DEEPEST_UNCAPPED):
            raise refusal(tr("The components wore out too long before this time to be compared. Try a shorter time."))

    def _shares_at_instants(self, values: Floats, read: Reading) -> Floats:
        """The shares of `values`, which are what `read` gives at the solution's own times."""
        return self._shares(values, self._over(read, source=self.leaves.life_to_any_depth), self.times)

    def _shares(self, values: Floats, recompute: Integrand, times: Floats) -> Floats:
        """Each part's value over the sum for every copy of every part. NaN where that sum is zero or infinite.

        Where the sum is too small for doubles, `recompute` gives the values again in wide range.
        """
        sums = (values * self.copies).sum(axis=0)
        shares = np.where(np.isinf(sums), np.nan, self._double.ratio(values, sums))
        unsafe = (np.abs(sums) < SMALLEST_SAFE) & (times > 0)
        if unsafe.any():
            shares[:, unsafe] = self._wide_shares(recompute(times[unsafe], self._wide))
        return shares

    def _wide_shares(self, values: Array) -> Floats:
        sums = (values * self._wide.of(self.copies)).sum(axis=0)
        logs = sums.log()
        if any_finite_below(logs, 0.9 * self.leaves.deepest):
            raise refusal(tr("The values are too small to find their shares with this standby group or large graph."))
        self._check_lives_compare(logs)
        check_slopes_survive(logs, DEEPEST_IN_A_RATIO)
        return WIDE.ratio(values, sums)

    def _ratios(self, read: Callable[[Pass], Ratio], decisive: bool = True) -> Floats:
        """For each part, one probability over another. At t = 0 it is the limit."""

        def in_doubles(solved: Pass) -> Floats:
            """NaN where doubles do not do."""
            top, bottom = read(solved)
            return np.where(bottom.real < SMALLEST_SAFE, np.nan, DOUBLE.ratio(top, bottom))

        def in_wide_range(solved: Pass) -> Array:
            top, bottom = read(solved)
            return WIDE.of(WIDE.ratio(top, bottom))

        ratios = self._over(in_doubles, decisive=decisive)(self.times, self._double)
        unsafe = np.isnan(ratios).any(axis=0)
        if unsafe.any():
            wide_ratios_at = self._over(in_wide_range, decisive=decisive)
            with np.errstate(invalid="ignore"):
                ratios[:, unsafe] = wide_ratios_at(self.times[unsafe], self._wide).floats()
        return ratios
