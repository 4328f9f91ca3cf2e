"""The tables of a model's measures."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.forms import Lazy, Row, Sentence, Table, plain_sentence, reason_sentence
from wdne_gui.findings.models.basis import basis_text
from wdne_gui.findings.models.inputs import name_cell
from wdne_gui.findings.notation import at_time, entry_title, measure_title, scenario_title, with_unit
from wdne_gui.findings.questions import Curves, Figures, Question, Scenario
from wdne_gui.findings.sawtooth import just_before_jumps
from wdne_gui.model.blocks import Diagram
from wdne_gui.model.project import Project
from wdne_gui.model.traits import has_repaired_parts, is_repaired
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.measures import Measure, is_large, offered_measures
from wdne_gui.solvers.results import Result, methods_text
from wdne_gui.text.numbers import FigureNotation, figures_notation, number_text
from wdne_gui.text.translation import tr

_DIGITS_ON_SCREEN = 9
_DIGITS_ON_PAPER = 7
_DIGITS_OVER_TIME_ON_PAPER = 5
_LARGEST_EXACT_COUNT = 2**53  # in a spreadsheet's number


class Awaited(str):
    """Stands in place of a result that is still being solved."""


class _Line(NamedTuple):
    """A line of the table of measures."""

    place: int  # of the measure in the list
    row: int  # of its result
    entry: str


class _Column(NamedTuple):
    """A column of a table over time."""

    title: str
    result: Result
    row: int


def result_cell(result: Result, row: int, column: int, digits: int) -> Cell:
    value = result.values[row, column]
    is_exact = result.measure.is_real or value < _LARGEST_EXACT_COUNT
    return Cell(result.text(row, column, digits), number=value if is_exact else None)


def _notation_of(result: Result, part: int | slice) -> FigureNotation:
    """One way to write a row of a result, or several."""
    values = result.values[part].ravel()
    if result.measure.unit != "probability":
        return figures_notation(values.tolist())
    gaps = 1 - values if result.complements is None else result.complements[part].ravel()
    return figures_notation(values.tolist(), gaps.tolist())


def _cell_in(notation: FigureNotation, result: Result, row: int, column: int, digits: int) -> Cell:
    value = float(result.values[row, column])
    gap = None if result.complements is None else float(result.complements[row, column])
    return Cell(notation(value, gap, result.digits_to_show(digits, row, column)), number=value)


def in_scenario(caption: str, question: Question, scenario: Scenario) -> str:
    """The caption, with the scenario's name if the project has several."""
    return f"{caption} ({scenario_title(scenario)})" if question.project.scenarios else caption


def value_headers(found: Figures) -> list[str]:
    """The titles of the columns of values, one for each scenario."""
    if not found.question.project.scenarios:
        return [tr("Value")]
    return [scenario_title(scenario) for scenario in found.results]


def tabled_measures(project: Project, model: str) -> list[Measure]:
    """Every measure on offer that is a number, in the order of the table."""
    measures = [measure for measure in offered_measures(project, model) if measure.unit != "sets"]
    drawn = project.models[model]
    if is_large(drawn) or isinstance(drawn, Diagram):  # Single figures must not lie below long lists.
        measures.sort(key=lambda measure: measure.per_state or measure.per == "component")
    return measures


def measures_table(found: Figures, on_paper: bool = False) -> Table:
    """A line for each entry of each measure, and a column for each scenario.

    Paper is narrower: it has fewer digits, the time in the caption only, and a dash in place of a reason.
    Where something is repaired, each line says what its figure stands on.
    """
    question = found.question
    time_unit = question.project.time_unit
    shows_basis = is_repaired(question.project, question.model)
    has_both_sorts = has_repaired_parts(question.project, question.model)
    lines = []
    for place, result in enumerate(found.in_view):
        entries = result.entries if isinstance(result, Result) else [""]
        lines += [_Line(place, row, entry) for row, entry in enumerate(entries)]

    digits = _DIGITS_ON_PAPER if on_paper else _DIGITS_ON_SCREEN

    @cache
    def notation(scenario: Scenario, place: int) -> FigureNotation | None:
        """The measures differ too much to share one, but the entries of one measure do."""
        result = found.results[scenario][place]
        if isinstance(result, Result) and result.measure.is_real and len(result.entries) > 1:
            return _notation_of(result, slice(None))
        return None

    def value_cell(scenario: Scenario, place: int, row: int) -> Cell:
        result = found.results[scenario][place]
        if isinstance(result, Awaited):
            return Cell(result, tone="muted")
        if isinstance(result, str):
            return Cell("–") if on_paper else Cell(result, tone="error")
        shared = notation(scenario, place)
        cell = _cell_in(shared, result, row, 0, digits) if shared else result_cell(result, row, 0, digits)
        return replace(cell, tip=" ".join(result.remarks), tone="warning") if result.remarks else cell

    def cells(number: int) -> Row:
        place, row, entry = lines[number]
        measure = found.measures[place]
        title = Cell(measure_title(measure, question), tone="faint" if row else "")
        leading = [title, name_cell(entry_title(measure, entry))]
        values = [value_cell(scenario, place, row) for scenario in found.results]
        if shows_basis:  # It stands last, so that it does not push the values out of view.
            return [*leading, *values, Cell(basis_text(measure, found.time, time_unit, has_both_sorts), tone="muted")]
        if not on_paper:
            time = Cell(number_text(found.time, 7), number=found.time, tone="muted")
            leading.append(time if measure.timed else Cell())
        return leading + values

    headers = [tr("Measure"), tr("Of")]
    if not shows_basis and not on_paper:
        headers.append(with_unit("t", time_unit))
    headers += value_headers(found)
    if shows_basis:
        headers.append(tr("Basis"))
    caption = tr("Measures; those that depend on time are at {time}", time=at_time(question))
    return Table(caption, headers, Lazy(len(lines), cells))


def joined_figures(measures: Sequence[Measure], quick: Figures, costly: Figures | str) -> Figures:
    """Two answers as one, in the order of `measures`. For the costly ones there may be only a message."""
    results = {}
    for scenario, quick_results in quick.results.items():
        known = dict(zip(quick.measures, quick_results, strict=True))
        if isinstance(costly, str):
            known.update({measure: costly for measure in measures if measure.is_costly})
        else:
            known.update(zip(costly.measures, costly.results[scenario], strict=True))
        results[scenario] = [known[measure] for measure in measures]
    return Figures(quick.question, quick.time, measures, results)


def methods_note(found: Figures) -> list[Sentence]:
    """A note that names the methods and their digits, if anything was solved."""
    solved = [result for results in found.results.values() for result in results if isinstance(result, Result)]
    methods = methods_text(solved)
    return [plain_sentence(tr("By {methods}", methods=methods) + ".", "note")] if methods else []


def reasons_for_gaps(found: Figures) -> list[Sentence]:
    """A note for each reason why measures were refused, naming the measures."""
    refused: dict[str, list[str]] = {}
    for results in found.results.values():
        for measure, result in zip(found.measures, results, strict=True):
            if isinstance(result, str) and measure.label not in refused.setdefault(result, []):
                refused[result].append(measure.label)
    return [reason_sentence(f"{', '.join(labels)}: {reason}") for reason, labels in refused.items()]


def scenarios_left_out(found: Figures) -> list[Sentence]:
    broken = [scenario_title(scenario) for scenario in found.question.compared if scenario not in found.results]
    return [reason_sentence(tr("The scenario “{name}” has a fault, and is left out.", name=name)) for name in broken]


def scenarios_over_time(found: Curves) -> Table:
    """One measure over time, with a column for each entry in each scenario."""
    question = found.question
    measure = found.measure
    columns = []
    for scenario, result in found.results.items():
        for row, entry in enumerate(result.entries):
            name = entry_title(measure, entry) or measure.label
            title = with_unit(name, measure.unit_in(question.project))
            if len(found.results) > 1:
                title = f"{title} ({scenario_title(scenario)})"
            columns.append(_Column(title, result, row))
    return _over_time(measure.label, question, found.times, columns, _DIGITS_ON_SCREEN)


def measures_over_time(question: Question, scenario: Scenario, times: Floats, results: Sequence[Result]) -> Table:
    """One scenario over time, with a column for each entry of each measure."""
    columns = []
    for result in results:
        for row, entry in enumerate(result.entries):
            columns.append(_Column(entry or measure_title(result.measure, question), result, row))
    caption = in_scenario(tr("Measures over time"), question, scenario)
    return _over_time(caption, question, times, columns, _DIGITS_OVER_TIME_ON_PAPER)


def _over_time(caption: str, question: Question, times: Floats, columns: Sequence[_Column], digits: int) -> Table:
    is_before = just_before_jumps(times)

    @cache
    def notation(place: int) -> FigureNotation:
        column = columns[place - 1]
        return _notation_of(column.result, column.row)

    def cell(line: int, place: int) -> Cell:
        if place == 0:
            time = number_text(times[line], 7)
            return Cell(tr("just before {time}", time=time) if is_before[line] else time, number=times[line])
        column = columns[place - 1]
        return _cell_in(notation(place), column.result, column.row, line, digits)

    def cells(line: int) -> Row:
        return Lazy(len(headers), partial(cell, line))

    headers = [with_unit("t", question.project.time_unit), *(column.title for column in columns)]
    return Table(caption, headers, Lazy(len(times), cells))
