"""The kinds of table that the preview can read, and how it shows what each will become."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from wdne_gui.formats import lists, spectra
from wdne_gui.formats.cells import Table
from wdne_gui.model.blocks import Diagram
from wdne_gui.model.expressions import Value, parse, shown_text
from wdne_gui.model.graph import CLASS_TITLES, StateGraph
from wdne_gui.model.problems import InputError
from wdne_gui.model.project import Project
from wdne_gui.model.studies.interference import UNITS
from wdne_gui.model.study import Study
from wdne_gui.model.tables import headers
from wdne_gui.model.tables.headers import Column
from wdne_gui.model.tables.numbers import window_marks
from wdne_gui.text.numbers import count_text, number_text
from wdne_gui.text.translation import tr, translatable
from wdne_gui.ui.widgets.cell import Cell

_T = TypeVar("_T")


@dataclass(frozen=True)
class Outcome(Generic[_T]):
    content: _T
    summary: str
    remarks: Sequence[str]
    headers: Sequence[str]
    rows: int
    cell: Callable[[int, int], Cell]


@dataclass(frozen=True)
class Kind(Generic[_T]):
    title: str  # the file's name
    roles: Mapping[str, str]
    usual_units: Mapping[str, str]  # of the roles that have one
    guess: Callable[[Table], list[Column]]
    read: Callable[[Table, Sequence[Column], str], Outcome[_T]]  # given the chosen decimal mark
    hint: str = translatable("Click a meaning or a unit to correct it. Without a unit, times are in hours.")
    unit_title: str = translatable("Unit")
    window_title: str = translatable("Open a table")
    button: str = translatable("&Open")


def any_header(row: Sequence[str]) -> int:
    return max(headers.known_headers(row), spectra.header_merit(row))


def project_kind(table: Table, title: str) -> Kind[Project]:
    """A list opens as a model, and spectra as an interference study."""

    def read_list(table: Table, columns: Sequence[Column], mark: str) -> Outcome[Project]:
        project, remarks = lists.open_list(table, columns, title, mark, window_marks())
        model = project.models[title]
        return _graph(project, model, remarks) if isinstance(model, StateGraph) else _diagram(project, model, remarks)

    def read_study(table: Table, columns: Sequence[Column], mark: str) -> Outcome[Project]:
        found: Outcome[Any] = _spectra(table, columns, mark)
        return replace(found, content=Project(title, studies={title: Study("interference", found.content)}))

    if spectra.header_merit(table.header) > max(2, headers.known_headers(table.header)):
        kind: Kind[Any] = spectra_kind(title)
        return replace(kind, read=read_study, button=Kind.button)
    usual = {"rate": "1/h", "repair": "1/h", "mtbf": "h", "mttr": "h", "fit": "10^-9/h", "count": ""}
    return Kind(title, headers.ROLES, usual, lists.guessed_columns, read_list)


def spectra_kind(title: str) -> Kind[dict[str, Any]]:
    return Kind(
        title,
        spectra.ROLES,
        {"voltage": "V", "current": "A", "harmonic": "Hz"},
        spectra.guessed_columns,
        _spectra,
        translatable("Click a meaning, a unit or a frequency to correct it."),
        translatable("Unit or frequency"),
        translatable("Import spectra"),
        translatable("&Import"),
    )


def _value_cell(value: Value) -> Cell:
    """A division is shown with its result."""
    if not isinstance(value, str):
        return Cell(number_text(value, 12), number=value)
    try:
        number = float(parse(value).evaluate({}))
    except InputError:
        return Cell(value)
    return Cell(f"{shown_text(value)} = {number_text(number)}", number=number)


def _graph(project: Project, graph: StateGraph, remarks: Sequence[str]) -> Outcome[Project]:
    def cell(line: int, place: int) -> Cell:
        arrow = graph.transitions[line]
        texts = arrow.source, arrow.target, "", tr(CLASS_TITLES[graph.states[arrow.target].fitness])
        return _value_cell(arrow.rate) if place == 2 else Cell(texts[place])

    first, count = next(iter(graph.states))[:60], count_text(len(graph.states))
    summary = tr("A state graph that starts in “{name}”. States: {n}.", name=first, n=count)
    titles = [tr("From"), tr("To"), tr("Rate [1/h]"), tr("Class of target")]
    return Outcome(project, summary, remarks, titles, len(graph.transitions), cell)


def _diagram(project: Project, diagram: Diagram, remarks: Sequence[str]) -> Outcome[Project]:
    names = list(project.components)

    def cell(line: int, place: int) -> Cell:
        values = project.components[names[line]].values
        figures = diagram.structure.children[line].count or 1, values["rate"], values.get("repair_rate", "")
        return _value_cell(figures[place - 1]) if place else Cell(names[line])

    summary = tr("A series diagram. Components: {n}.", n=count_text(len(names)))
    titles = [tr("Name"), tr("Count"), tr("Failure rate [1/h]"), tr("Repair rate [1/h]")]
    return Outcome(project, summary, remarks, titles, len(names), cell)


def _spectra(table: Table, columns: Sequence[Column], mark: str) -> Outcome[dict[str, Any]]:
    settings, remarks = spectra.open_spectra(table, columns, mark, window_marks())

    def cell(line: int, place: int) -> Cell:
        one = settings["spectra"][line]
        if place < 3:
            return Cell((one["supply"], one["field"], UNITS[one["field"]])[place])
        return _value_cell([one.get("voltage", ""), one.get("current", ""), *one["values"]][place - 3])

    rows, harmonics = len(settings["spectra"]), [f"{shown_text(hertz)} Hz" for hertz in settings["frequencies"]]
    summary = tr("Spectra: {spectra}. Frequencies: {frequencies}.", spectra=rows, frequencies=len(harmonics))
    titles = [tr("Supply"), tr("Field"), tr("Unit"), "U [V]", "I [A]", *harmonics]
    return Outcome(settings, summary, remarks, titles, rows, cell)
