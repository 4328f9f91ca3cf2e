"""How much each parameter moves a measure: a tornado chart, and its figures as a table."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.charts import BarChart, Bars, panels_for, ranked
from wdne_gui.findings.forms import Table
from wdne_gui.findings.models.inputs import parameter_cell
from wdne_gui.findings.notation import Label, at_time, scenario_title
from wdne_gui.findings.questions import Question, Scenario
from wdne_gui.model.problems import refusal
from wdne_gui.solvers.measures import Measure
from wdne_gui.solvers.sensitivity import Sensitivities, sensitivities
from wdne_gui.solvers.solve import scope_for
from wdne_gui.text.translation import tr

_NOISE = 1e-13  # An elasticity this small may be rounding alone.
_NAME_WIDTH = 160
_ONE_MINUS = "1 − "


@dataclass(frozen=True)
class Slopes:
    """The sensitivities of one figure in each scenario."""

    question: Question
    each: dict[Scenario, Sensitivities]

    @property
    def in_view(self) -> Sensitivities:
        return self.each[self.question.scenario]

    @property
    def caption(self) -> str:
        return tr(
            "{measure} at {time}: its % change for 1 % more of each parameter",
            measure=self.in_view.base.measure.label,
            time=at_time(self.question),
        )


def slopes(question: Question, measure: Measure, entry: str | None = None) -> Slopes:
    """The sensitivities of `entry` if the measure has it, or else of its last entry."""
    project = question.project
    time = question.time()
    entries: Sequence[str] = [""]
    if measure.per:
        entries = question.solution(question.scenario, np.array([time])).entries(measure.per)
    if not entries:
        raise refusal(tr("The graph has no state for which this measure is defined."))
    chosen = entry if entry is not None and entry in entries else entries[-1]
    model = project.model_name(question.model)

    def compute(scenario: Scenario) -> Sensitivities:
        return sensitivities(project, model, scope_for(project, scenario, {}), measure, chosen, time)

    return Slopes(question, dict(question.in_each_scenario(compute)))


def tornado_chart(found: Slopes, label_with_derivatives: bool = False) -> BarChart:
    """A bar for each parameter, as long as its elasticity. A probability near 1 goes by its distance from 1."""
    names = list(found.in_view.parameters)
    if not names:
        raise refusal(tr("The project has no parameters. Make parameters of its numbers to see their effect here."))
    near_one = found.in_view.near_one  # The panels share their labels, so one scenario decides.
    bars = {scenario: _bars(one, names, near_one, label_with_derivatives) for scenario, one in found.each.items()}

    def label(row: int) -> Label:
        before = _ONE_MINUS if names[row] in near_one else ""
        return Label(names[row], _NAME_WIDTH, is_symbol=True, before=before)

    return BarChart(
        panels=panels_for(found.question, bars),
        row_title=tr("Parameter"),
        names=[_ONE_MINUS + name if name in near_one else name for name in names],
        label=label,
        bars=list(bars.values()),
        ranking=ranked(bars[found.question.scenario].values),
        signed=True,
    )


def slopes_table(found: Slopes) -> Table:
    """The figures of the chart. Paper has the chart instead."""
    rows = []
    near_one = found.in_view.near_one
    for scenario, one in found.each.items():
        derivatives = one.ranking_derivatives(near_one)
        for name, elasticity in one.ranking_elasticities(near_one).items():
            title = parameter_cell(name)
            if name in near_one:
                title = Cell(_ONE_MINUS + title.text, _ONE_MINUS + title.html)
            figures = [Cell(one.text(name, number), number=number) for number in (elasticity, derivatives[name])]
            rows.append([Cell(scenario_title(scenario)), title, *figures])
    headers = [tr("Scenario"), tr("Parameter"), tr("Elasticity"), tr("Derivative")]
    return Table(found.caption, headers, rows, most_on_paper=0)


def _bars(found: Sensitivities, names: Sequence[str], near_one: frozenset[str], label_with_derivatives: bool) -> Bars:
    """The bars of one scenario. A parameter that plays no part in it has a slope of 0."""
    elasticity_of = found.ranking_elasticities(near_one)
    derivative_of = found.ranking_derivatives(near_one)
    elasticities = np.array([elasticity_of.get(name, 0.0) for name in names])
    derivatives = np.array([derivative_of.get(name, 0.0) for name in names])
    labelled = derivatives if label_with_derivatives else elasticities

    def text(row: int) -> str:
        return "≈ 0" if 0 < abs(elasticities[row]) < _NOISE else found.text(names[row], labelled[row], 4)

    return Bars(elasticities, text, {tr("Elasticity"): elasticities, tr("Derivative"): derivatives})
