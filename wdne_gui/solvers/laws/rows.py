"""A diagram's parts as the rows of arrays. Exponential parts are computed as one block, and equal laws only once."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from wdne_gui.model.caching import cached_property
from wdne_gui.model.laws.lifetime import Odds
from wdne_gui.model.laws.record import EXPONENTIAL, Law
from wdne_gui.model.problems import InputError, Item, blamed
from wdne_gui.model.progress import checkpoint, quietly
from wdne_gui.solvers.arithmetic.wide import Array, Indices, Range
from wdne_gui.text.translation import tr


class Life(NamedTuple):
    """The odds of every part at some times. The density is computed only if it is asked for."""

    works: Array
    fails: Array
    density: Callable[[], Array]

    @property
    def width(self) -> int:
        """The number of times."""
        return self.works.shape[1]

    def of_rows(self, rows: Indices) -> Odds:
        return Odds(self.works.take(rows, axis=0), self.fails.take(rows, axis=0))


class Steady(NamedTuple):
    """Odds that do not move with time."""

    works: Any
    fails: Any
    frequency: Any = 0.0  # of failures


class PartRows:
    def __init__(self, laws: Sequence[Law], names: Sequence[str], is_in_array: Callable[[Law], bool]) -> None:
        """`is_in_array` says which of the exponential parts need no treatment of their own."""
        self.count = len(laws)
        self._names = names

        self.exponential: list[int] = []  # the rows of the exponential parts that can fail
        self._other_rows: dict[Law, list[int]] = {}
        rates = []
        for row, law in enumerate(laws):
            if law.kind == EXPONENTIAL and law.values[0] and is_in_array(law):
                self.exponential.append(row)
                rates.append(law.values[0])
            else:
                self._other_rows.setdefault(law, []).append(row)
        self._laws = laws
        self.rates = np.array(rates)[:, None]  # a column

    @cached_property
    def repair_rates(self) -> Any:
        """A column like `rates`."""
        return np.array([self._laws[row].repair_rate for row in self.exponential])[:, None]

    @property
    def other_laws(self) -> list[Law]:
        return list(self._other_rows)

    def rows_of(self, law: Law) -> list[int]:
        """For one of `other_laws`."""
        return self._other_rows[law]

    def blamed_on(self, row: int, error: InputError) -> InputError:
        """The error, naming the part in that row."""
        if not self._names:
            return error
        name = self._names[row]
        return blamed(error, Item("component", name), tr("Component “{name}”", name=name))

    def steady(self, numbers: Range, exponential: Steady, other: Callable[[Law], Steady]) -> Life:
        table: Any = np.zeros((len(Steady._fields), self.count, 1), dtype=numbers.kind)
        for field, values in enumerate(exponential):
            table[field, self.exponential] = values
        for law, steady in self.by_law(other).items():
            table[:, self._other_rows[law], 0] = np.array(steady)[:, None]
        works, fails, frequency = table
        return Life(numbers.of(works), numbers.of(fails), lambda: numbers.of(frequency))

    def gathered(
        self, exponential: Any, other: Callable[[Law], Any], kind: type, laws: Iterable[Law] | None = None
    ) -> Any:
        """One array of all the parts, from the exponential parts' rows and a function that gives any other row.

        If `laws` is given, the rows of the other laws are left for the caller to fill.
        """
        if len(exponential) == self.count:
            return exponential.astype(kind, copy=False)
        values: Any = np.empty((self.count, exponential.shape[1]), dtype=kind)
        values[self.exponential] = exponential
        with quietly(), np.errstate(invalid="ignore"):
            for law, found in self.by_law(other, laws).items():
                values[self._other_rows[law]] = found
        return values

    def by_law(self, solve: Callable[[Law], Any], laws: Iterable[Law] | None = None) -> dict[Law, Any]:
        """`solve` applied to `laws`, by default all outside the exponential rows. A refusal names a part."""
        found: dict[Law, Any] = {}
        for law in self._other_rows if laws is None else laws:
            checkpoint()
            try:
                found[law] = solve(law)
            except InputError as error:
                raise self.blamed_on(self._other_rows[law][0], error) from None
        return found
