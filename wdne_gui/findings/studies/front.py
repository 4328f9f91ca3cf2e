"""The designs of an optimisation that no other beats: in words, as a table, and as cost against benefit."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from html import escape

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.charts import Axis, Series, XYChart
from wdne_gui.findings.forms import Lazy, Row, Table
from wdne_gui.findings.notation import CLASS_SYMBOLS, toned, with_unit
from wdne_gui.findings.studies.heights import UNPRESSED, Plotted, Switches, heights_of
from wdne_gui.studies.optimise.designs import Design, Problem
from wdne_gui.studies.optimise.saved import Answer
from wdne_gui.studies.optimise.search import Optimum
from wdne_gui.studies.subject import Figure, Subject
from wdne_gui.text.numbers import (
    FigureNotation,
    column_notation,
    count_text,
    figures_notation,
    list_mark,
    listed,
    number_text,
)
from wdne_gui.text.symbols import name_html
from wdne_gui.text.translation import tr

_DIGITS = 5

FRONT_SERIES = 0
ANSWER_SERIES = 1
_MOST_DOTS = 300  # More would hide the line, and the marks on it.
_CHOICES_IN_LINE = 4  # of a read-out


def design_html(found: Optimum) -> str:
    """Two lines: the choices of the best design, then its cost and its figure."""
    choices = _unbroken(_choices_html(found.problem, found.best))
    outcome = _unbroken(_outcome_html(found.problem, found.best))
    return f"<b>{choices}</b><br>{outcome}"


def certainty_text(found: Optimum) -> str:
    """Whether the answer is proven, and what the search left out."""
    return f"{found.certainty()} {found.omission()}".strip()


def front_table(answer: Answer, caption: str) -> Table:
    found = answer.found
    subject = found.problem.subject
    cost_text = column_notation(float(design.cost) for design in found.front)
    figure_text = _notation_of_figures(subject, [design.figure for design in found.front])
    columns = zip(*(design.choices for design in found.front), strict=True)
    choice_texts = [_notation_of_choices(column) for column in columns]

    def make_row(place: int) -> Row:
        design = found.front[place]
        figure = design.figure
        choices = zip(choice_texts, design.choices, strict=True)
        cells = [
            Cell(cost_text(float(design.cost), 7), number=float(design.cost)),
            Cell(figure_text(figure.value, figure.complement, figure.digits_to_show(_DIGITS)), number=figure.value),
            *(Cell(choice_text(choice, _DIGITS), number=choice) for choice_text, choice in choices),
            Cell(_remarks(answer, design), tone="muted"),
        ]
        return [replace(cell, marked=design is found.best) for cell in cells]

    measure_title = with_unit(subject.title, subject.measure.unit_in(subject.project))
    headers = [tr("Cost"), measure_title, *found.problem.names, ""]
    return Table(caption, headers, Lazy(len(found.front), make_row))


def _notation_of_figures(subject: Subject, figures: Sequence[Figure]) -> FigureNotation:
    values = [figure.value for figure in figures]
    if subject.measure.unit != "probability":
        return figures_notation(values)
    gaps = [1 - figure.value if figure.complement is None else figure.complement for figure in figures]
    return figures_notation(values, gaps)


def _notation_of_choices(choices: Sequence[float]) -> Callable[[float, int], str]:
    if all(isinstance(choice, int) for choice in choices):
        return lambda choice, _digits: _choice_text(choice)
    return column_notation(choices)


def front_chart(answer: Answer, switches: Switches = UNPRESSED) -> Plotted[XYChart]:
    """The front, the answer on it, the present design, and the budget or the target."""
    found = answer.found
    subject = found.problem.subject
    values = np.array([design.figure.value for design in found.front])
    complements = np.array([design.figure.complement for design in found.front], dtype=float)
    heights = heights_of(subject.measure, [values], [complements], subject.project, switches)

    def height(figure: Figure) -> float:
        if heights.is_complement:
            return figure.complement or 0.0
        return figure.value

    def series_of(designs: Sequence[Design], label: str, can_be_applied: bool) -> Series:
        return Series(
            x=np.array([float(design.cost) for design in designs]),
            y=np.array([height(design.figure) for design in designs]),
            label=escape(label),
            line=len(designs) > 1,
            points=len(designs) <= _MOST_DOTS,
            tip=lambda place: _tip(found.problem, designs[place], can_be_applied),
        )

    answer_label = tr("The answer") if found.reached else tr("Nearest to the goal")
    series = [
        series_of(found.front, tr("Best for their cost"), can_be_applied=True),
        replace(series_of([found.best], answer_label, can_be_applied=True), ring="circle"),
    ]
    if answer.present:
        present = series_of([answer.present], tr("Present design"), can_be_applied=False)
        series.append(replace(present, ring="diamond"))

    target = None if found.target is None else height(found.target)
    budget = None if found.goal.budget is None else float(found.goal.budget)
    return Plotted(XYChart(series, Axis(escape(tr("Cost"))), heights.axis, level=target, edge=budget), heights)


def _remarks(answer: Answer, design: Design) -> str:
    remarks = []
    if design is answer.found.best and answer.found.reached:
        remarks.append(tr("the answer"))
    if answer.present and answer.present.choices == design.choices:
        remarks.append(tr("present design"))
    return ", ".join(remarks)


def _tip(problem: Problem, design: Design, can_be_applied: bool) -> str:
    choices = _choices_html(problem, design)
    lines = [listed(choices[start : start + _CHOICES_IN_LINE]) for start in range(0, len(choices), _CHOICES_IN_LINE)]
    lines += _outcome_html(problem, design)
    if can_be_applied:
        lines.append(toned(escape(tr("Click to apply this design."))))
    return "<br>".join(lines)


def _choice_text(value: float) -> str:
    is_count = isinstance(value, int) and value >= 0
    return count_text(int(value)) if is_count else number_text(value)


def _choices_html(problem: Problem, design: Design) -> list[str]:
    return [f"{name_html(name)} = {_choice_text(value)}" for name, value in problem.overrides(design.choices).items()]


def _outcome_html(problem: Problem, design: Design) -> list[str]:
    subject = problem.subject
    measure = subject.measure
    symbol = CLASS_SYMBOLS[subject.entry] if measure.per == "class" else measure.symbol
    unit = escape(measure.unit_in(subject.project))
    figure = f"{name_html(symbol)} = {subject.text(design.figure)} {unit}".strip()
    if not problem.has_cost:
        return [figure]
    return [escape(tr("cost = {cost}", cost=number_text(float(design.cost), 7))), figure]


def _unbroken(pieces: list[str]) -> str:
    """A list that wraps only between its pieces."""
    return f"{list_mark()}&nbsp; ".join(f"<nobr>{piece}</nobr>" for piece in pieces)
