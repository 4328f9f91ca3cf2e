"""The figures of a safety function against the bands of IEC 61508, and what each subsystem adds to them.

A figure lies in a band. That gives no system a SIL, and nothing here may say that it does.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.forms import Finding, Row, Table, plain_sentence, reason_sentence
from wdne_gui.findings.models.basis import remark_sentences, span_text
from wdne_gui.findings.models.inputs import name_cell
from wdne_gui.findings.models.tables import in_scenario
from wdne_gui.findings.notation import with_unit
from wdne_gui.findings.questions import Question
from wdne_gui.formats.typed_units import hours_in
from wdne_gui.model.blocks import Node
from wdne_gui.model.problems import InputError
from wdne_gui.solvers.measures import MEASURES, Measure
from wdne_gui.solvers.repair.solution import ServiceSolution
from wdne_gui.solvers.results import Result, result_of, result_or_reason
from wdne_gui.text.numbers import number_text, percent_text, power_of_ten, power_text
from wdne_gui.text.translation import tr, translatable

_DIGITS = 4
_HIGHEST_LEVEL = 4
_MOST_NAMES = 3  # in the title of a group


class SafetyFigure(NamedTuple):
    """One of the figures that have bands. Each band is a decade."""

    measure: Measure
    title: str
    heading: str  # of its column
    top: int  # The band of SIL 1 ends just below 10 to this power.

    def band_text(self, value: float) -> str:
        """Where a value lies. A frequency must be per hour."""
        if np.isnan(value):
            return ""
        value = float(f"{value:.12g}")  # Rounding must not put a value that is on an edge into the better band.
        if value >= float(f"1e{self.top}"):
            return tr("above every band: {edge} or more", edge=power_of_ten(self.top))
        for level in range(1, _HIGHEST_LEVEL + 1):
            low = self.top - level
            if value >= float(f"1e{low}"):
                edges = {"low": power_of_ten(low), "high": power_of_ten(low + 1)}
                return tr("in the band of SIL {level}: {low} to below {high}", level=level, **edges)
        return tr("below every band: under {edge}", edge=power_of_ten(self.top - _HIGHEST_LEVEL))


PFD = SafetyFigure(MEASURES["mean_unavailability"], translatable("PFDavg: failure on demand"), "PFDavg", -1)
PFH = SafetyFigure(MEASURES["undiagnosed_failure_frequency"], translatable("PFH: undiagnosed failures"), "PFH", -5)
EVERY_LOSS = SafetyFigure(
    MEASURES["mean_failure_frequency"],
    translatable("Frequency of every loss of function"),
    translatable("Every loss"),
    -5,
)


def safety_findings(question: Question) -> list[Finding]:
    """For the scenario in view, from 0 to the time cursor. Raises InputError if the model cannot be solved."""
    solution = question.solution(question.scenario, np.array([question.time()]))
    figures = [PFD, PFH, EVERY_LOSS] if isinstance(solution, ServiceSolution) else [PFD, EVERY_LOSS]
    results = [result_or_reason(solution, figure.measure) for figure in figures]
    caution = tr(
        "A figure lies in a band. That gives the system no SIL, which also depends on architecture and process."
    )
    findings: list[Finding] = [_bands_table(question, figures, results), plain_sentence(caution)]
    reasons = [result for result in results if isinstance(result, str)]
    findings += map(reason_sentence, dict.fromkeys(reasons))
    if isinstance(solution, ServiceSolution):
        solved = [figure for figure, result in zip(figures, results, strict=True) if isinstance(result, Result)]
        try:
            findings += list(_subsystems(question, solution, solved))
        except InputError as error:
            findings.append(reason_sentence(str(error)))
        note = tr(
            "PFH leaves out diagnosed failures, as IEC 61508-6 does, on the view that the system then shuts down "
            "safely. If yours does not, go by the frequency of every loss of function."
        )
        findings.append(plain_sentence(note, "note"))
    if hours_in(question.project.time_unit) is None:
        note = tr("The bands of frequencies are per hour, and “{unit}” is no known unit of time.", unit=_unit(question))
        findings.append(plain_sentence(note, "note"))
    return [*findings, *remark_sentences(results)]


def _unit(question: Question) -> str:
    return question.project.time_unit


def _title(question: Question, figure: SafetyFigure, text: str) -> str:
    if figure is PFD:
        return text
    return with_unit(text, "1/h" if hours_in(_unit(question)) else f"1/{_unit(question)}")


def _value(question: Question, figure: SafetyFigure, result: Result) -> float:
    """A frequency is per hour, if the project's unit can be converted."""
    value = float(result.values[0, 0])
    if figure is PFD:
        return value
    return value / (hours_in(_unit(question)) or 1)


def _figure_cell(question: Question, figure: SafetyFigure, result: Result) -> Cell:
    value = _value(question, figure, result)
    digits = result.digits_to_show(_DIGITS, 0, 0)
    return Cell(power_text(value, digits) if value < 0.1 else number_text(value, digits), number=value)


def _bands_table(question: Question, figures: list[SafetyFigure], results: list[Result | str]) -> Table:
    rows: list[Row] = []
    for figure, result in zip(figures, results, strict=True):
        title = Cell(_title(question, figure, tr(figure.title)))
        if isinstance(result, str):
            rows.append([title, Cell("–"), Cell()])
            continue
        value = _value(question, figure, result)
        has_bands = figure is PFD or hours_in(_unit(question))
        band = Cell(figure.band_text(value) if has_bands else "")
        rows.append([title, _figure_cell(question, figure, result), band])
    caption = tr("Safety figures, {span}", span=span_text(PFD.measure, question.time(), _unit(question)))
    return Table(in_scenario(caption, question, question.scenario), [tr("Measure"), tr("Value"), tr("Band")], rows)


def _subsystems(question: Question, solution: ServiceSolution, figures: list[SafetyFigure]) -> Iterator[Finding]:
    """The members of the outermost series, each solved by itself."""
    root = question.project.diagram(question.model).structure
    if root.kind != "series" or len(root.children) < 2 or not figures:
        return
    structure = solution.structure
    of_members: list[list[Result]] = []
    for place in range(len(root.children)):
        alone = ServiceSolution(structure.under(structure.rows[(place,)]), solution.times)
        of_members.append([result_of(alone, figure.measure) for figure in figures])

    rows: list[Row] = [[name_cell(_member_title(member))] for member in root.children]
    for column, figure in enumerate(figures):
        results = [own[column] for own in of_members]
        total = sum(_value(question, figure, result) for result in results)
        for place, result in enumerate(results):
            value = _value(question, figure, result)
            share = Cell(percent_text(value / total), number=value / total) if total else Cell("–")
            rows[place] = [*rows[place], _figure_cell(question, figure, result), share]
    headers = [tr("Subsystem")]
    for figure in figures:
        headers += [_title(question, figure, tr(figure.heading)), tr("Share")]
    yield Table(tr("Each subsystem by itself, and its share of their sum"), headers, rows)


def _member_title(member: Node) -> str:
    if member.kind in ("part", "model"):
        return member.name
    names = list(dict.fromkeys(node.name for _, node in member.walk() if node.kind in ("part", "model")))
    more = "…" if len(names) > _MOST_NAMES else ""
    return f"{', '.join(names[:_MOST_NAMES])}{more} ({member.label})"
