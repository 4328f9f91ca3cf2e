"""What a model costs to run, by cause and by part."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.charts import BarChart, Bars, panels_for, ranked
from wdne_gui.findings.forms import Figure, Finding, Row, Table, plain_sentence
from wdne_gui.findings.models.basis import span_text
from wdne_gui.findings.models.inputs import name_cell
from wdne_gui.findings.models.tables import in_scenario
from wdne_gui.findings.notation import Label, toned, with_unit
from wdne_gui.findings.questions import Question
from wdne_gui.solvers.accuracy import Accuracy, accuracy_of
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.graphs.solution import GraphSolution
from wdne_gui.solvers.measures import MEASURES, Measure
from wdne_gui.solvers.repair.solution import ServiceSolution
from wdne_gui.text.numbers import number_text, percent_text
from wdne_gui.text.translation import tr

_DIGITS = 5
_NAME_WIDTH = 200


class Breakdown(NamedTuple):
    """A cost, divided up."""

    question: Question
    measure: Measure
    by_cause: dict[str, float]  # by title; those that cost nothing are left out
    parts: list[str]
    of_parts: dict[str, Floats]  # for the causes that belong to parts: a cost for each part, with all its copies
    accuracy: Accuracy

    @property
    def total(self) -> float:
        return sum(self.by_cause.values())

    @property
    def unit(self) -> str:
        return self.measure.unit_in(self.question.project)

    def cost_text(self, cost: float, digits: int = _DIGITS) -> str:
        """To no more digits than are right."""
        return number_text(cost, self.accuracy.digits_to_show(digits, cost))

    def share_text(self, cost: float) -> str:
        """Empty beside an income, since shares of a balance would mislead."""
        has_income = any((costs < 0).any() for costs in self.of_parts.values())
        if has_income or min(self.by_cause.values()) < 0:
            return ""
        return percent_text(cost / self.total)


def breakdown(question: Question, in_long_run: bool) -> Breakdown:
    """For the scenario in view. Raises InputError if the cost cannot be found."""
    measure = MEASURES["long_run_cost" if in_long_run else "operating_cost"]
    solution = question.solution(question.scenario, np.array([question.time()]))
    if isinstance(solution, GraphSolution):
        costs = solution.long_run_costs if in_long_run else solution.costs
        by_cause = {tr("Time in states"): costs.of_states, tr("Transitions"): costs.of_moves}
        return Breakdown(question, measure, _charged(by_cause), [], {}, accuracy_of(solution, measure))
    return _of_diagram(question, measure, solution)


def _of_diagram(question: Question, measure: Measure, solution: ServiceSolution) -> Breakdown:
    costs = solution.long_run_part_costs if measure.is_long_run else solution.part_costs
    of_parts = {
        tr("Failures @@ as a cause of cost"): costs.failures[:, 0],
        tr("Planned replacements"): costs.replacements[:, 0],
        tr("Tests @@ as a cause of cost"): costs.tests[:, 0],
        tr("States and transitions"): costs.graphs[:, 0],
    }
    of_parts = {title: values for title, values in of_parts.items() if values.any()}
    downtime = solution.long_run_cost_of_downtime if measure.is_long_run else solution.cost_of_downtime
    by_cause = _charged({**of_parts, tr("Downtime of the system"): downtime})
    names = [part.name if part.copies == 1 else f"{part.name} ×{part.copies}" for part in solution.structure.parts]
    return Breakdown(question, measure, by_cause, names, of_parts, accuracy_of(solution, measure))


def _charged(costs: dict[str, Floats]) -> dict[str, float]:
    return {title: float(np.sum(values)) for title, values in costs.items() if np.any(values)}


def cost_findings(question: Question, in_long_run: bool) -> list[Finding]:
    found = breakdown(question, in_long_run)
    findings: list[Finding] = [plain_sentence(in_scenario(_total_text(found), question, question.scenario))]
    if found.by_cause:
        findings.append(Figure(with_unit(tr("Cost by cause"), found.unit), [_chart(found)]))
        findings.append(cost_table(found))
    return findings


def _total_text(found: Breakdown) -> str:
    project = found.question.project
    amount = f"{found.cost_text(found.total)} {project.currency}".strip()
    if found.measure.is_long_run:
        return tr("In the long run the cost is {amount} for each {unit}", amount=amount, unit=project.time_unit)
    span = span_text(found.measure, found.question.time(), project.time_unit)
    return tr("The expected cost {span} is {amount}", span=span, amount=amount)


def _chart(found: Breakdown) -> BarChart:
    titles = list(found.by_cause)
    costs = np.array(list(found.by_cause.values()))

    def text(row: int) -> str:
        return f"{found.cost_text(costs[row], 4)}&nbsp; {toned(found.share_text(costs[row]))}"

    return BarChart(
        panels=panels_for(found.question, [found.question.scenario]),
        row_title=tr("Cause"),
        names=titles,
        label=lambda row: Label(titles[row], _NAME_WIDTH),
        bars=[Bars(costs, text, {with_unit(tr("Cost"), found.unit): costs})],
        ranking=ranked(costs),
        signed=bool((costs < 0).any()),
        text_room=150,
    )


def cost_table(found: Breakdown) -> Table:
    """A column for each cause, and a row for each part that costs anything, the dearest first."""

    def row(title: Cell, costs: dict[str, float]) -> Row:
        total = sum(costs.values())
        causes = [_cost_cell(found, costs.get(cause, 0.0)) for cause in found.by_cause]
        return [title, *causes, _cost_cell(found, total), Cell(found.share_text(total))]

    rows = [row(name_cell(name), costs) for name, costs in _costs_of_parts(found)]
    of_system = {cause: cost for cause, cost in found.by_cause.items() if cause not in found.of_parts}
    if rows and of_system:
        rows.append(row(Cell(tr("The system as a whole")), of_system))
    rows.append(row(Cell(tr("Total")), found.by_cause))
    caption = tr("Cost by part") if found.of_parts else tr("Cost by cause")
    span = span_text(found.measure, found.question.time(), found.question.project.time_unit)
    return Table(with_unit(f"{caption}, {span}", found.unit), ["", *found.by_cause, tr("Total"), tr("Share")], rows)


def _costs_of_parts(found: Breakdown) -> Iterator[tuple[str, dict[str, float]]]:
    if not found.of_parts:
        return
    for place in ranked(np.sum(list(found.of_parts.values()), axis=0)):
        costs = {cause: float(values[place]) for cause, values in found.of_parts.items()}
        if any(costs.values()):
            yield found.parts[place], costs


def _cost_cell(found: Breakdown, cost: float) -> Cell:
    return Cell(found.cost_text(cost) if cost else "–", number=cost)
