"""The first step: the teacher's inputs, the parts' rates, and the three structures."""

from collections.abc import Callable
from html import escape
from typing import NamedTuple

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.forms import Figure, Finding, Row, Sentence, Sketch, Table, plain_sentence
from wdne_gui.findings.models.inputs import worked_out
from wdne_gui.findings.studies.kind import Setup
from wdne_gui.findings.studies.lab.cells import number_cell, probability_cell, rate_symbol_cell
from wdne_gui.findings.studies.lab.wording import rate_sentence, units_sentence
from wdne_gui.model.scope import Scope
from wdne_gui.model.studies.lab import has_made_up_requirement, has_made_up_test, input_keys
from wdne_gui.studies.lab.figures import Estimate, Solved, estimate_of, solved
from wdne_gui.studies.lab.inputs import STRUCTURES, TITLES, Inputs
from wdne_gui.text.numbers import number_text
from wdne_gui.text.symbols import name_html, prose_html
from wdne_gui.text.translation import tr, translatable

PART_TITLES = {"panel": translatable("Panel"), "module": translatable("Module")}
_RATE_SYMBOLS = {"panel": "lambda_c", "module": "lambda_m"}


class Structures(NamedTuple):
    """The answer of the first step."""

    inputs: Inputs
    estimates: dict[str, Estimate]  # of the "panel" and the "module"
    solved: dict[str, Solved]  # by structure


def solve_structures(inputs: Inputs) -> Structures:
    estimates = {part: estimate_of(inputs, part) for part in PART_TITLES}
    return Structures(inputs, estimates, {structure: solved(inputs, structure) for structure in STRUCTURES})


def structure_findings(setup: Setup, answer: Structures) -> list[Finding]:
    unit = setup.project.time_unit
    found = _given_inputs(setup)
    for part in answer.estimates:
        name, *figures = estimate_pieces(answer, part, unit)
        found.append(Sentence(f"{name}: {';&nbsp; '.join(figures)}"))
    found += structure_figures(answer.inputs)
    found.append(_rates_table(answer, unit))
    found.append(_figures_table(answer, unit))
    found.append(structures_note(answer.inputs))
    return found


def structure_figures(inputs: Inputs) -> list[Finding]:
    figures: list[Finding] = []
    for structure, title in STRUCTURES.items():
        caption = tr("{structure}: block diagram and state graph", structure=tr(title))
        figures.append(Figure(caption, [Sketch("diagram", structure, inputs), Sketch("graph", structure, inputs)]))
    return figures


def estimate_pieces(answer: Structures, part: str, time_unit: str) -> list[str]:
    """As HTML: a part's name, its reliability, its rate, and the rate's bounds if it comes from counts."""
    estimate = answer.estimates[part]
    outcome = estimate.outcome
    unit = escape(time_unit)
    time = number_text(float(answer.inputs.time), 8)
    pieces = [
        f"<b>{escape(tr(PART_TITLES[part]))}</b>",
        f"<i>R</i>({time} {unit}) = {outcome.reliability.as_probability()}",
        f"{name_html(_RATE_SYMBOLS[part])} = {number_text(outcome.rate)} /{unit}",
    ]
    if estimate.bounds:
        low, high = (number_text(bound, 3) for bound in estimate.bounds)
        if outcome.rate:
            bounds = tr("95 % Clopper–Pearson bounds: {low} to {high}", low=low, high=high)
        else:
            bounds = tr("None failed, yet the true rate may be up to {high} (95 % Clopper–Pearson bounds).", high=high)
        pieces.append(bounds)
    return pieces


def structures_note(inputs: Inputs) -> Sentence:
    """Why a structure's graph and its diagram give different figures, and what its failure rate is."""
    if any(inputs.typed_rates.values()):
        text = tr("The graph and the diagram differ: typed rates reach only the graph, and its λ_B leaves S_PZ only.")
    else:
        text = tr(
            "For parallel buses the graph can give more than the diagram: its λ_B leaves S_PZ only, so "
            "the panel cannot fail once a bus has."
        )
    return Sentence(prose_html(f"{text} {rate_sentence()}"), "note")


def _given_inputs(setup: Setup) -> list[Finding]:
    settings = setup.settings
    scope = Scope(setup.project)
    keys = [key for key in input_keys(settings) if settings.get(key, "") != ""]
    is_made_up = has_made_up_test(settings)
    if not has_made_up_requirement(settings):
        keys.append("required")
    rows = []
    for key in keys:
        title = tr(TITLES[key])
        rows.append([Cell(title, prose_html(title)), worked_out(settings[key], scope)])
    notes = [units_sentence(setup.project.time_unit)]
    if settings.get("time", "") == "":
        notes.append(tr("The operating time t is the test time T."))
    if is_made_up:
        notes.append(tr("The test's results are made up: they are those of a new exercise."))
    caption = tr("Inputs") if is_made_up else tr("The teacher's inputs")
    return [Table(caption, [tr("Input"), tr("Value")], rows), plain_sentence(" ".join(notes), "note")]


def _structure_titles() -> list[str]:
    return [tr(title) for title in STRUCTURES.values()]


def _rates_table(answer: Structures, unit: str) -> Table:
    structures = answer.solved.values()
    rows: list[Row] = [[rate_symbol_cell("B"), *(number_cell(one.series_rate) for one in structures)]]
    for place in range(max(len(one.branch_rates) for one in structures)):
        cells = [rate_symbol_cell(f"ZB{place + 1}")]
        for one in structures:
            has_rate = place < len(one.branch_rates)
            cells.append(number_cell(one.branch_rates[place]) if has_rate else Cell())
        rows.append(cells)
    return Table(tr("Transition rates [1/{unit}]", unit=unit), [tr("Rate"), *_structure_titles()], rows)


def _figures_table(answer: Structures, unit: str) -> Table:
    def row(title: str, cell_of: Callable[[Solved], Cell]) -> Row:
        return [Cell(title, prose_html(title)), *map(cell_of, answer.solved.values())]

    rows = [
        row(tr("Diagram: system reliability"), lambda one: probability_cell(one.diagram.reliability)),
        row(
            tr("Diagram: failure rate, −ln R / t [1/{unit}]", unit=unit),
            lambda one: number_cell(one.diagram.rate),
        ),
        row(tr("Graph: full fitness, R_0"), lambda one: probability_cell(one.graph.classes[0])),
        row(tr("Graph: threat, Q_ZB"), lambda one: probability_cell(one.graph.classes[1])),
        row(tr("Graph: failure, Q_B"), lambda one: probability_cell(one.graph.classes[2])),
        row(tr("Graph: system reliability"), lambda one: probability_cell(one.graph.reliability)),
        row(tr("Graph: failure rate, −ln R / t [1/{unit}]", unit=unit), lambda one: number_cell(one.graph.rate)),
    ]
    caption = tr("The structures at t = {time} {unit}", time=number_text(float(answer.inputs.time), 8), unit=unit)
    return Table(caption, [tr("Figure"), *_structure_titles()], rows)
