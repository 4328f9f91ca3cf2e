"""Rows pasted from a spreadsheet: a name and a value each."""

from collections.abc import Sequence

from wdne_gui.model.blocks import Component
from wdne_gui.model.edits import diagrams, laws
from wdne_gui.model.edits.parameters import set_parameter
from wdne_gui.model.edits.rates import component_value
from wdne_gui.model.expressions import from_typing, parse
from wdne_gui.model.problems import blaming, refusal
from wdne_gui.model.project import Project
from wdne_gui.model.rate_forms import DIRECT, FIT, MTBF, Form
from wdne_gui.text.translation import tr

Rows = Sequence[Sequence[str]]

_NAME_HEADERS = ("name", "nazwa", "component", "parameter")
_RATE_HEADERS = {
    **dict.fromkeys(("rate", "failure rate", "lambda", "λ", "intensywność uszkodzeń"), DIRECT),
    **dict.fromkeys(("mtbf", "mttf"), MTBF),
    "fit": FIT,
}


def paste_components(project: Project, scenario: str | None, model: str, rows: Rows) -> Project:
    """A known name gets the new rate, and a new one joins the diagram in series. A header row may say MTBF or FIT."""
    form, pairs = DIRECT, _pairs(rows)
    if pairs[0][0].casefold() in _NAME_HEADERS or pairs[0][1].casefold() in _RATE_HEADERS:
        form = _form_named(pairs.pop(0)[1], project.time_unit)
    _check(pairs)
    taken = diagrams.component_names(project)
    if new := {name: Component() for name, _ in pairs if name not in taken}:
        project, _ = diagrams.add_blocks(project, model, (), "after", new)
    for name, text in pairs:
        project = laws.set_law(project, name, "exponential")
        slot = component_value(project, scenario, name)
        project = slot.typed(text) if form is DIRECT else slot.entered(form, [text])
    return project


def paste_parameters(project: Project, scenario: str | None, rows: Rows) -> Project:
    pairs = _pairs(rows)
    if pairs[0][0].casefold() in _NAME_HEADERS:
        del pairs[0]
    _check(pairs)
    for name, text in pairs:
        project = set_parameter(project, name, from_typing(text), scenario)
    return project


def _pairs(rows: Rows) -> list[tuple[str, str]]:
    """More columns are refused rather than dropped: one of them could be a count."""
    filled = [[cell for cell in row if cell] for row in rows]
    if not filled or any(len(row) != 2 for row in filled):
        raise refusal(tr("Paste two filled columns: a name and a value in each row."))
    return [(name, text) for name, text in filled]


def _form_named(header: str, time_unit: str) -> Form:
    word = header.casefold().removesuffix(f"[{time_unit}]").removesuffix(f"[1/{time_unit}]").strip()
    if word not in _RATE_HEADERS or (word == "fit" and time_unit != "h"):
        raise refusal(tr("The column “{header}” is not understood. Head it rate, MTBF or FIT.", header=header))
    return _RATE_HEADERS[word]


def _check(pairs: list[tuple[str, str]]) -> None:
    seen: set[str] = set()
    for name, text in pairs:
        with blaming(None, tr("Row “{name}”", name=name)):
            if name in seen:
                raise refusal(tr("The name is given twice."))
            parse(from_typing(text))
        seen.add(name)
