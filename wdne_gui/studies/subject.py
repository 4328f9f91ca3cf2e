"""The one number that a study is about, as a function of the parameters."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from wdne_gui.model.checks import mission_time
from wdne_gui.model.expressions import Value
from wdne_gui.model.parameter_kinds import quantity_of
from wdne_gui.model.problems import InputError, Problem, ProblemList, blaming, refusal
from wdne_gui.model.progress import quietly
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.accuracy import Accuracy
from wdne_gui.solvers.measures import Measure, measure_named
from wdne_gui.solvers.results import Result, result_of, solution_of
from wdne_gui.solvers.solve import checked_times, scope_for
from wdne_gui.studies.ranges import TIME
from wdne_gui.text.numbers import listed, number_text, probability_text, typed_text
from wdne_gui.text.translation import tr


class Figure(NamedTuple):
    """One value of a measure."""

    value: float
    complement: float | None = None  # 1 minus the value, in its own right, where the solver knows it
    accuracy: Accuracy | None = None  # None for a number that was given, such as a target

    def digits_to_show(self, wanted: int) -> int:
        """As many of the `wanted` digits as are right."""
        if self.accuracy is None:
            return wanted
        return self.accuracy.digits_to_show(wanted, self.value, self.complement)

    def as_probability(self, digits: int = 5) -> str:
        return probability_text(self.value, self.complement, self.digits_to_show(digits))


def refused_at(point: Mapping[str, float], error: InputError) -> InputError:
    """The error, with the point at which it arose put before each problem."""
    where = listed(f"{name} = {typed_text(value)}" for name, value in point.items())
    return InputError(Problem(tr("At {point}: {problem}", point=where, problem=p.message)) for p in error.problems)


@dataclass(frozen=True)
class Subject:
    """One entry of one measure of a model, at one time."""

    project: Project
    model: str
    scope: Scope  # under the scenario, before anything is varied
    measure: Measure
    entry: str
    time: Value | None  # None is the mission time. Either follows the parameters that it names.

    @classmethod
    def named(cls, project: Project, model: str | None, scope: Scope, measure: str, time: Value | None) -> "Subject":
        """`measure` is a name, with a dot and an entry where it has several."""
        model = project.model_name(model)
        name, _, entry = measure.partition(".")
        found = measure_named(name, project.models[model])
        if found.unit == "sets":
            raise refusal(tr("“{name}” is a list, but a study needs a number.", name=name))
        return cls(project, model, scope, found, entry, time)

    @classmethod
    def saved(cls, project: Project, settings: Mapping[str, Any]) -> "Subject":
        """From the keys of SUBJECT in a study's settings."""
        scope = scope_for(project, settings.get("scenario") or None, {})
        time = settings.get("time", "")
        measure = settings.get("measure") or "reliability"
        return cls.named(project, settings.get("model") or None, scope, measure, None if time == "" else time)

    @property
    def title(self) -> str:
        return f"{self.measure.label} ({self.entry})" if self.entry else self.measure.label

    def unit_of(self, name: str) -> str:
        """The unit of a parameter or of the time, such as h or 1/h. It is empty where it is not known."""
        quantity = "time" if name == TIME else quantity_of(self.project, self.scope, name)
        units = {"time": self.project.time_unit, "rate": f"1/{self.project.time_unit}"}
        return units.get(quantity, "")

    def scope_with(self, overrides: Mapping[str, Value]) -> Scope:
        return Scope(Project(), None, {**self.scope.definitions, **overrides})

    def time_in(self, scope: Scope) -> float:
        if self.time is None:
            return mission_time(self.project, scope)
        with blaming(None, tr("Time")):
            return scope.rate(self.time)

    def at(self, overrides: Mapping[str, Value] = {}, time: float | None = None) -> Figure:
        return self.figure_in(self.result(overrides, time))

    def result(self, overrides: Mapping[str, Value] = {}, time: float | None = None) -> Result:
        """Solve with some parameters replaced. It can be cancelled, and leaves reporting progress to the study."""
        scope = self.scope_with({name: value for name, value in overrides.items() if name != TIME})
        times = checked_times(overrides.get(TIME, self.time_in(scope)) if time is None else time)
        with quietly():
            return result_of(solution_of(self.project, self.model, scope, times, ProblemList()), self.measure)

    def figure_in(self, result: Result) -> Figure:
        row = result.row_of(self.entry)
        value = result.values[row, 0]
        complement = None if result.complements is None else float(result.complements[row, 0])
        fits_a_float = self.measure.is_real or value < 1e308  # A count of sets may not.
        return Figure(float(value) if fits_a_float else np.inf, complement, result.accuracy)

    def text(self, figure: Figure, digits: int = 5) -> str:
        """The figure as people read it, and to no more digits than are right."""
        if self.measure.unit == "probability":
            return figure.as_probability(digits)
        return number_text(figure.value, figure.digits_to_show(digits))
