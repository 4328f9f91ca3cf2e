"""What to improve first: in brief for the first page, and as a ranking for a model's chapter.

A repaired diagram is ranked by downtime, one without repair by the failures that each part causes, and a graph by the
effect of its parameters.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.charts import BarChart, Bars, ranked
from wdne_gui.findings.forms import Figure, Finding, Row, Sentence, Table, plain_sentence
from wdne_gui.findings.models import advice, sensitivity
from wdne_gui.findings.models.diagnosis import Diagnoses, criteria_for, diagnoses, usual_criterion
from wdne_gui.findings.models.inputs import name_cell
from wdne_gui.findings.models.tables import in_scenario
from wdne_gui.findings.models.weakest_links import (
    WeakestLinks,
    weakest_link_text,
    weakest_links,
    weakest_links_chart,
    weakest_links_table,
)
from wdne_gui.findings.notation import at_time, scenario_title
from wdne_gui.findings.questions import Question, Scenario
from wdne_gui.model.traits import has_repaired_parts, is_graph
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.text.numbers import count_text, number_text, percent_text
from wdne_gui.text.symbols import name_html
from wdne_gui.text.translation import tr

_PARTS_IN_BRIEF = 5
_PARAMETERS_IN_BRIEF = 3
_PARTS_RANKED = 12
_NOISE = 1e-13  # An elasticity this small may be rounding alone.
_NAME_WIDTH = 340


def weak_points_in_brief(question: Question) -> Iterator[Finding]:
    if is_graph(question.project, question.model):
        yield from _strongest_parameters(question)
    elif has_repaired_parts(question.project, question.model):
        links = weakest_links(question)
        yield plain_sentence(weakest_link_text(links))
        yield weakest_links_table(links, _PARTS_IN_BRIEF)
    else:
        answer = _over_life(question)
        yield plain_sentence(advice.advice(answer))
        yield _shares_table(answer)


def ranking(question: Question) -> Iterator[Finding]:
    """The leading parts of a diagram as a chart, and their shares in each scenario. A workbook has every part."""
    if has_repaired_parts(question.project, question.model):
        links = weakest_links(question)
        chart = weakest_links_chart(replace(links, each={question.scenario: links.leading}))
        yield from _leading_bars(_savings_caption(links), chart)
        yield _savings_by_scenario(links)
    else:
        answer = _over_life(question)
        chart = advice.diagnosis_chart(replace(answer, each={question.scenario: answer.leading}))
        caption = tr("{shares}, and the gain from duplicating each part", shares=_shares_caption(answer))
        yield from _leading_bars(caption, chart)
        yield _shares_by_scenario(answer)


def _leading_bars(caption: str, chart: BarChart) -> Iterator[Finding]:
    """The chart's first bars, with room for long names."""
    rows = chart.ranking[:_PARTS_RANKED]
    of_scenario = chart.bars[0]
    bars = Bars(of_scenario.values[rows], lambda place: of_scenario.text(rows[place]), figures={})
    shorter = replace(
        chart,
        names=[chart.names[row] for row in rows],
        label=lambda place: chart.label(rows[place])._replace(width=_NAME_WIDTH),
        bars=[bars],
        ranking=list(range(len(rows))),
    )
    if len(rows) < len(chart.ranking):
        count = count_text(len(chart.ranking))
        caption = tr("{caption}: the first {shown} parts of {count}", caption=caption, shown=len(rows), count=count)
    yield Figure(caption, [shorter])


def _savings_by_scenario(links: WeakestLinks) -> Table:
    rows = []
    for row in ranked(links.leading.saved):
        cells = [name_cell(links.leading.links[row].name), _copies_cell(links.leading.links[row].copies)]
        for of_scenario in links.each.values():
            saved = of_scenario.links[row].saved
            cells.append(Cell(of_scenario.time_text(saved), number=saved))
        rows.append(cells)
    caption = tr("Downtime saved by one copy [{unit}]", unit=links.question.project.time_unit)
    return _by_scenario(caption, links.each, rows)


def _shares_by_scenario(answer: Diagnoses) -> Table:
    leading = answer.leading
    rows = []
    for row in leading.ranking:
        shares = [Cell(percent_text(one.shares[row]), number=one.shares[row]) for one in answer.each.values()]
        rows.append([name_cell(leading.names[row]), _copies_cell(int(leading.copies[row])), *shares])
    return _by_scenario(tr("{shares}, of one copy", shares=_shares_caption(answer)), answer.each, rows)


def _by_scenario(caption: str, scenarios: Collection[Scenario], rows: Sequence[Row]) -> Table:
    """With one scenario, the chart says it all, and paper does without the table."""
    headers = [tr("Component"), tr("Copies"), *map(scenario_title, scenarios)]
    return Table(caption, headers, rows, most_on_paper=_PARTS_RANKED if len(scenarios) > 1 else 0)


def _copies_cell(copies: int) -> Cell:
    return Cell(str(copies), number=copies) if copies > 1 else Cell()


def _savings_caption(links: WeakestLinks) -> str:
    question = links.question
    return tr(
        "Downtime saved from 0 to {time} {unit} if a part never fails [{unit}], and its share",
        time=number_text(question.time(), 7),
        unit=question.project.time_unit,
    )


def _over_life(question: Question) -> Diagnoses:
    return diagnoses(question, usual_criterion(question.project, question.model), "life")


def _shares_caption(answer: Diagnoses) -> str:
    titles = criteria_for(answer.question.project, answer.question.model)
    return tr("Shares of {criterion} importance over the whole life", criterion=titles[answer.criterion])


def _shares_table(answer: Diagnoses) -> Table:
    leading = answer.leading
    rows = []
    for row in leading.ranking[:_PARTS_IN_BRIEF]:
        rows.append([name_cell(leading.names[row]), Cell(leading.share(row), number=leading.shares[row])])
    caption = in_scenario(_shares_caption(answer), answer.question, answer.question.scenario)
    return Table(caption, [tr("Component"), tr("Share")], rows)


def _strongest_parameters(question: Question) -> Iterator[Finding]:
    if not question.project.parameters:
        return
    found = sensitivity.slopes(question, MEASURES["unavailability"]).in_view
    elasticities = found.ranking_elasticities(found.near_one)
    names = list(elasticities)
    effects = []
    for row in ranked(np.array(list(elasticities.values())))[:_PARAMETERS_IN_BRIEF]:
        name = names[row]
        elasticity = elasticities[name]
        if abs(elasticity) > _NOISE:  # An undefined one fails this too.
            symbol = f"1&nbsp;−&nbsp;{name_html(name)}" if name in found.near_one else name_html(name)
            sign = "+" if elasticity > 0 else "−"
            effects.append(f"{symbol}&nbsp;({sign}{number_text(abs(elasticity), 3)}&nbsp;%)")
    if effects:
        message = tr(
            "The unavailability at {time} changes most with 1 % more of these parameters: {effects}.",
            time=plain_sentence(at_time(question)).html,
            effects="; ".join(effects),
        )
        yield Sentence(message)
