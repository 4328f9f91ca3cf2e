"""The axis, the read-out and the table of a `Sweep`, for any study that scans a range."""

from html import escape

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.charts import Axis
from wdne_gui.findings.forms import Table
from wdne_gui.findings.notation import with_unit
from wdne_gui.findings.studies.tables import grid_table
from wdne_gui.studies.ranges import TIME, Varied
from wdne_gui.studies.sweep import Sweep
from wdne_gui.text.numbers import FigureNotation, column_notation, figures_notation, number_text
from wdne_gui.text.symbols import name_html

_DIGITS = 9


def axis_of(varied: Varied, time_unit: str) -> Axis:
    return _axis(varied, time_unit if varied.name == TIME else "")


def scan_axis(scan: Sweep, varied: Varied) -> Axis:
    """As `axis_of`, with the unit of a parameter too, where the model tells it."""
    return _axis(varied, scan.subject.unit_of(varied.name))


def _axis(varied: Varied, unit: str) -> Axis:
    return Axis(with_unit(name_html(varied.name), escape(unit)), varied.log, varied.is_whole)


def point_html(scan: Sweep, *place: int) -> str:
    """The read-out at a point. `place` has the number of a step for each range."""
    lines = []
    for varied, step in zip(scan.ranges, place, strict=True):
        lines.append(f"{name_html(varied.name)} = {number_text(varied.steps[step], 7)}")
    lines.append(f"<b>{scan.subject.text(scan.figure(place), 7)}</b>")
    return "<br>".join(lines)


def scan_table(scan: Sweep, caption: str) -> Table:
    """A row for each step of the first range. A second range gives a column for each of its steps."""
    first = scan.ranges[0]
    has_second = len(scan.ranges) > 1
    if has_second:
        second = scan.ranges[1]
        titles = [f"{second.name} = {number_text(value, 7)}" for value in second.steps]
    else:
        titles = [scan.subject.title]

    steps = column_notation(first.steps)
    figure_text = _notation_of_figures(scan)

    def make_cell(row: int, column: int) -> Cell:
        if column == 0:
            return Cell(steps(first.steps[row], 7), number=first.steps[row])
        place = (row, column - 1) if has_second else (row,)
        figure = scan.figure(place)
        return Cell(figure_text(figure.value, figure.complement, figure.digits_to_show(_DIGITS)), number=figure.value)

    return grid_table(caption, [first.name, *titles], len(first.steps), make_cell)


def _notation_of_figures(scan: Sweep) -> FigureNotation:
    """One way to write all the figures of a scan."""
    is_probability = scan.subject.measure.unit == "probability"
    gaps = scan.complements.ravel().tolist() if is_probability else None
    return figures_notation(scan.values.ravel().tolist(), gaps)
