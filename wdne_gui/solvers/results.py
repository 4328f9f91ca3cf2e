"""A measure's values in one shape, whatever the measure: entries by times."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from wdne_gui.model.checks import in_numbers
from wdne_gui.model.kinds import DIAGRAM, GRAPH, kind_of
from wdne_gui.model.problems import InputError, ProblemList, refusal, with_suggestion
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.accuracy import DIAGRAM_METHODS, Accuracy, accuracy_of, digits_above
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.graphs.methods import METHODS
from wdne_gui.solvers.graphs.solution import GraphSolution
from wdne_gui.solvers.measures import MEASURES, Measure
from wdne_gui.solvers.repair.solution import ServiceSolution
from wdne_gui.solvers.timed.solution import solve_graph
from wdne_gui.text.numbers import count_text, number_text, probability_text
from wdne_gui.text.translation import tr

Solution = GraphSolution | ServiceSolution


@dataclass(frozen=True)
class Result:
    """The values of one measure, with a row for each entry (a state, a class or a part) and a column for each time.

    A measure with no entries has one row, named "". One that does not depend on time has one column.
    A count or a list of sets is held as a Python object.
    """

    measure: Measure
    entries: tuple[str, ...]
    values: Floats
    complements: Floats | None = None
    """1 minus the values, computed in its own right, where the solver knows it."""
    methods: frozenset[str] = frozenset()  # that the solver had used by then
    remarks: tuple[str, ...] = ()  # to be said wherever the values are shown
    accuracy: Accuracy | None = None  # None for a count or a list of sets
    errors: Floats | None = None  # absolute, for a difference, which has fewer digits than its terms

    def row_of(self, entry: str) -> int:
        """The row of an entry. Raises InputError if there is none."""
        if entry in self.entries:
            return self.entries.index(entry)
        name = self.measure.name
        if not entry:
            example = ".".join([name, *self.entries[:1]])
            raise refusal(tr("“{name}” has several entries. Pick one, as in {example}.", name=name, example=example))
        message = tr("“{name}” has no entry “{entry}”.", name=name, entry=entry)
        raise refusal(with_suggestion(message, entry, self.entries))

    def with_entries(self, entries: tuple[str, ...]) -> "Result":
        """The same result with these entries as its rows. An entry that it does not have gets NaN."""
        own_rows = {entry: row for row, entry in enumerate(self.entries)}
        rows = [own_rows.get(entry, -1) for entry in entries]

        def pick_rows(values: Floats) -> Floats:
            with_last_row_of_nan = np.pad(values, ((0, 1), (0, 0)), constant_values=np.nan)
            return with_last_row_of_nan[rows]

        complements = None if self.complements is None else pick_rows(self.complements)
        return Result(self.measure, entries, pick_rows(self.values), complements, accuracy=self.accuracy)

    def minus(self, other: "Result") -> "Result":
        """The difference of two results. One that is within the rounding of its terms is zero."""
        first = self.values
        second = other.values
        if self.complements is not None and other.complements is not None:
            # a − b = (1 − b) − (1 − a), and near 1 the complements have the digits.
            near_one = self.values > 0.5
            first = np.where(near_one, other.complements, first)
            second = np.where(near_one, self.complements, second)
        with np.errstate(invalid="ignore"):
            difference = first - second
            is_rounding = np.abs(difference) < 1e-11 * np.abs(first)
        values = np.where(is_rounding, 0.0, difference)
        accuracy = min(filter(None, [self.accuracy, other.accuracy]), default=None)
        errors = None if accuracy is None else np.abs(first) * 10.0**-accuracy.digits
        return Result(replace(self.measure, unit="ratio"), self.entries, values, accuracy=accuracy, errors=errors)

    def digits_to_show(self, wanted: int, row: int, column: int) -> int:
        """As many of the `wanted` digits of one value as are right."""
        if self.accuracy is None:
            return wanted
        value = float(self.values[row, column])
        if self.errors is not None:
            wanted = min(wanted, digits_above(float(self.errors[row, column]), abs(value)))
        complement = None if self.complements is None else float(self.complements[row, column])
        return self.accuracy.digits_to_show(wanted, value, complement)

    def text(self, row: int, column: int = 0, digits: int = 5) -> str:
        """One value, as people read it, and to no more digits than are right."""
        digits = self.digits_to_show(digits, row, column)
        if self.measure.unit == "count":
            return count_text(self.values[row, column])
        value = float(self.values[row, column])
        if self.measure.unit != "probability":
            return number_text(value, digits)
        complement = None if self.complements is None else self.complements[row, column]
        return probability_text(value, complement, digits)


SOLUTIONS: dict[str, Callable[[Any, Floats], Solution]] = {GRAPH.key: solve_graph, DIAGRAM.key: ServiceSolution}
"""For each kind of model, the class that solves it once it is in numbers."""


def solution_of(project: Project, model: str, scope: Scope, times: Floats, problems: ProblemList) -> Solution:
    """A model, checked and ready to give its measures at `times`. Nothing is computed until one is asked for."""
    checked = in_numbers(project, model, scope, problems)
    solution_class = SOLUTIONS[kind_of(project.models[model]).key]
    return solution_class(checked, times)


def methods_of(results: Iterable[Result]) -> list[str]:
    """The keys of the methods that found these results, in the order of METHODS."""
    used = {method for result in results for method in result.methods}
    return [method for method in METHODS if method in used]


def methods_text(results: Iterable[Result]) -> str:
    """The methods that found these results, each with the fewest digits that it gave."""
    listed = list(results)
    accuracies = {result.accuracy for result in listed if result.accuracy}
    texts = []
    for key in methods_of(listed):
        own = [accuracy for accuracy in accuracies if accuracy.method == key]
        worst = min(own, default=Accuracy(METHODS[key].least_digits))
        texts.append(f"{tr(METHODS[key].title)} ({worst.text})")
    for key, title in DIAGRAM_METHODS.items():
        texts += [f"{tr(title)} ({accuracy.text})" for accuracy in accuracies if accuracy.method == key]
    return ", ".join(texts)


def result_or_reason(solution: Solution, measure: Measure) -> "Result | str":
    """The result, or the message that says why there is none."""
    try:
        return result_of(solution, measure)
    except InputError as error:
        return str(error)


def result_of(solution: Solution, measure: Measure) -> Result:
    """Compute a measure, with its complements where the solver knows them."""
    entries = solution.entries(measure.per) if measure.per else ("",)
    if not measure.is_real:
        held: Any = np.empty((1, 1), dtype=object)
        held[0, 0] = measure.values_in(solution)
        return Result(measure, entries, held)
    column_count = len(solution.times) if measure.timed else 1
    values = np.reshape(measure.values_in(solution), (len(entries), column_count))
    complements = None
    if measure.twin:
        complements = np.reshape(MEASURES[measure.twin].values_in(solution), values.shape)
    elif measure.sums_to_one:
        complements = _sums_of_other_rows(values)
    remarks = tuple(solution.remarks_on(measure))
    accuracy = accuracy_of(solution, measure)
    return Result(measure, entries, values, complements, frozenset(solution.methods), remarks, accuracy)


def _sums_of_other_rows(values: Floats) -> Floats:
    """For each row, the sum of the rows above it and below it. Taking the row from the total would lose digits."""
    sums = np.zeros_like(values)
    sums[1:] += values[:-1].cumsum(axis=0)
    from_the_bottom = values[1:][::-1]
    sums[:-1] += from_the_bottom.cumsum(axis=0)[::-1]
    return sums
