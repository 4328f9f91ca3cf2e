"""The chapter of one model. `OUTLINES` says which parts it has for each kind of model, and in what order."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from wdne_gui.findings.forms import Figure, Finding, Heading, Refusal, Sentence, plain_sentence
from wdne_gui.findings.models import advice, costs, importance, safety, sensitivity, structure, tables
from wdne_gui.findings.models.diagnosis import Span, diagnoses, usual_criterion
from wdne_gui.findings.models.drawing import drawing
from wdne_gui.findings.models.uncertainty import has_uncertainty, uncertainty_findings
from wdne_gui.findings.notation import at_time, scenario_title
from wdne_gui.findings.questions import Figures, Question, figures
from wdne_gui.findings.report import overview
from wdne_gui.findings.report.content import DETAIL_SECTIONS, Chapter, Request
from wdne_gui.findings.report.coverage import question_about, with_pieces
from wdne_gui.findings.report.cut_sets import leading_cut_sets
from wdne_gui.findings.report.fitting import or_reason
from wdne_gui.findings.report.over_time import plots, tables_over_time
from wdne_gui.findings.report.weak_points import ranking
from wdne_gui.model.graph import StateGraph
from wdne_gui.model.problems import InputError
from wdne_gui.model.project import Model, Project
from wdne_gui.model.traits import Trait, has_costs, has_repaired_parts, has_tests, is_repaired
from wdne_gui.solvers.measures import MEASURES, Measure, is_large, kind_of
from wdne_gui.solvers.results import Result
from wdne_gui.text.symbols import prose_html
from wdne_gui.text.translation import tr, translatable

SECTIONS_OF_MODELS = ("drawings", "overview", "cuts", "results", "importance", "derivation", "safety")
# A page has no room for every measure of components. A new one is on paper unless it is listed here.
_ONLY_IN_WORKBOOKS = (
    "birnbaum_until",
    "birnbaum_integral",
    "barlow_proschan_rate",
    "structural",
    "duplication_gain",
    "duplication_mttf_gain",
    "component_reliability",
    "component_unreliability",
    "component_hazard",
)


@dataclass
class Subject:
    """The model that a chapter is about."""

    question: Question
    request: Request
    results: list[Result] = field(default_factory=list)  # those found so far

    @property
    def project(self) -> Project:
        return self.question.project

    @property
    def model(self) -> Model:
        return self.project.models[self.question.model]

    def figures(self, measures: Sequence[Measure]) -> Figures:
        """Solve the measures at the time cursor, and keep the results, which name their methods."""
        found = figures(self.question, measures)
        for results in found.results.values():
            self.results += [result for result in results if isinstance(result, Result)]
        return found


class Part(NamedTuple):
    section: str  # the key of `SECTIONS` that asks for it
    title: str  # of its heading, if it has one
    find: Callable[[Subject], Iterable[Finding]]
    only_if: Trait | None = None
    unless: str = ""  # a section that gives the same and more


class Outline(NamedTuple):
    title: str
    given: Sequence[Part]  # shown even if the model cannot be solved
    solved: Sequence[Part]


def model_chapter(project: Project, name: str, request: Request) -> Chapter:
    """It is empty if the request asks for nothing that the model has."""
    question = question_about(project, name, request)
    subject = Subject(question, request)
    outline = OUTLINES[kind_of(subject.model)]
    opening: list[Finding] = [Heading(tr(outline.title, name=name), 1)]
    if subject.model.description:
        opening.append(Sentence(prose_html(subject.model.description)))
    if project.scenarios:
        note = tr("Where no scenario is named, it is “{name}”.", name=scenario_title(request.scenario))
        opening.append(plain_sentence(note, "note"))
    findings = list(_wanted(outline.given, subject))
    try:
        question.solution(question.scenario, np.array([question.time()]))
    except InputError as error:
        later_drawings = _wanted([part for part in outline.solved if part.section == "drawings"], subject)
        return Chapter([*opening, *findings, Refusal(str(error)), *later_drawings], is_answered=False)
    findings += _wanted(outline.solved, subject)
    return Chapter(opening + findings if findings else [], is_answered=True, results=subject.results)


def piece_chapter(project: Project, name: str, request: Request) -> Chapter:
    """The details of a model that is a piece of another. Its drawing and main figures are in that one's chapter."""
    details = [section for section in DETAIL_SECTIONS if request.wants(section) and section != "safety"]
    if not details:
        return Chapter([], is_answered=False)
    return model_chapter(project, name, replace(request, sections=details))


def _wanted(parts: Iterable[Part], subject: Subject) -> Iterator[Finding]:
    request = subject.request
    for part in parts:
        if not request.wants(part.section) or request.wants(part.unless):
            continue
        if part.only_if and not part.only_if(subject.project, subject.question.model):
            continue
        if part.title:
            yield Heading(tr(part.title))
        yield from or_reason(partial(part.find, subject))


def _has_parameters(project: Project, _: str) -> bool:
    return bool(project.parameters)


def _has_pieces(project: Project, model: str) -> bool:
    return len(with_pieces(project, model)) > 1


def _drawing(subject: Subject) -> Iterator[Finding]:
    if not subject.request.for_workbook:
        yield drawing(subject.question, subject.request.wants_figures)


def _drawings_of_pieces(subject: Subject) -> Iterator[Finding]:
    request = subject.request
    if request.for_workbook:
        return
    yield Heading(tr("Drawings of subsystems"))
    if request.wants_figures:
        note = tr("Each is solved by itself, so a tint compares only the blocks of one drawing.")
        yield plain_sentence(note, "note")
    for model in with_pieces(subject.project, subject.question.model)[1:]:
        found = drawing(replace(subject.question, model=model), request.wants_figures)
        if isinstance(found, Figure):
            found = found._replace(caption=model)
        yield found


def _overview(subject: Subject) -> Iterator[Finding]:
    measures = overview.main_measures(subject.project, subject.question.model)
    yield from overview.main_results(subject.figures(measures))
    if isinstance(subject.model, StateGraph):
        of_states = subject.figures([MEASURES["classes" if is_large(subject.model) else "states"]])
        yield overview.states_table(of_states)
        yield from tables.reasons_for_gaps(of_states)
    if MEASURES["mttf"] in measures:  # Otherwise time plays no part.
        yield from plots(subject.question, subject.request)
    if subject.request.for_workbook or subject.request.times:
        yield from tables_over_time(subject.question, subject.request)


def _subsystems(subject: Subject) -> Iterator[Finding]:
    return overview.subsystems(subject.question)


def _ranking(subject: Subject) -> Iterator[Finding]:
    return ranking(subject.question)


def _costs(subject: Subject) -> Iterator[Finding]:
    question = subject.question
    yield from or_reason(partial(costs.cost_findings, question, in_long_run=False))
    if is_repaired(question.project, question.model):
        yield costs.cost_table(costs.breakdown(question, in_long_run=True))


def _safety(subject: Subject) -> list[Finding]:
    return safety.safety_findings(subject.question)


def _uncertainty(subject: Subject) -> Iterator[Finding]:
    return uncertainty_findings(subject.question)


def _cut_sets(subject: Subject) -> Iterator[Finding]:
    return leading_cut_sets(subject.question, subject.request.for_workbook)


def _derivation(subject: Subject) -> Iterator[Finding]:
    # With FLINT, which is slow to import. Most reports have no derivation.
    from wdne_gui.findings.models import derivation
    from wdne_gui.solvers.symbolic.steps import TITLES

    graph = subject.model
    assert isinstance(graph, StateGraph)
    options = derivation.Options(kept=derivation.usual_symbols(graph))
    # If the equations are refused, every step is, and the reason is given once.
    equations = derivation.step_findings("equations", subject.question, options)
    if len(graph.states) > derivation.FIRST_STATES:
        note = tr("Formulas are given for the first {count} states.", count=derivation.FIRST_STATES)
        yield plain_sentence(note, "note")
    for step, title in TITLES.items():
        yield Heading(tr(title), 3)
        if step == "equations":
            yield from equations
        else:
            yield from or_reason(partial(derivation.step_findings, step, subject.question, options))


def _structure(subject: Subject) -> Iterator[Finding]:
    def sets(cuts: bool) -> Iterator[Finding]:
        yield structure.sets_table(structure.listing(subject.question, cuts))

    yield Heading(tr("Reliability formula"), 3)
    yield from or_reason(partial(structure.formula_findings, subject.question))
    yield from or_reason(partial(sets, cuts=True))
    yield from or_reason(partial(sets, cuts=False))


def _results(subject: Subject) -> Iterator[Finding]:
    of_system = [
        measure
        for measure in tables.tabled_measures(subject.project, subject.question.model)
        if measure.per != "component"
    ]
    found = subject.figures(of_system)
    yield tables.measures_table(found, on_paper=True)
    yield from tables.methods_note(found)
    yield from tables.reasons_for_gaps(found)
    yield from tables.scenarios_left_out(found)
    yield from plots(subject.question, subject.request)
    yield from tables_over_time(subject.question, subject.request)


def _importance(subject: Subject) -> Iterator[Finding]:
    measures = importance.component_measures(subject.project, subject.question.model)
    if not subject.request.for_workbook:
        yield from or_reason(partial(_importance_bars, subject.question))
        measures = [measure for measure in measures if not measure.share_of and measure.name not in _ONLY_IN_WORKBOOKS]
    found = subject.figures(measures)
    yield from importance.importance_tables(found)
    yield from tables.reasons_for_gaps(found)
    yield Heading(tr(advice.CHECKLIST_QUESTION), 3)
    yield from or_reason(partial(_advice, subject.question, "at"))
    yield Heading(tr(advice.WEAKEST_QUESTION), 3)
    yield from or_reason(partial(_advice, subject.question, "life"))


def _importance_bars(question: Question) -> Iterator[Finding]:
    measure = importance.usual_importance(question.project, question.model)
    found = figures(question, [measure])
    if isinstance(found.in_view[0], Result):  # Otherwise the reason stands under the table.
        yield Figure(f"{measure.label}, {at_time(question)}", [importance.importance_chart(found)])


def _advice(question: Question, span: Span) -> Iterator[Finding]:
    answer = diagnoses(question, usual_criterion(question.project, question.model), span)
    yield plain_sentence(advice.advice(answer))


def _sensitivity(measure: str, subject: Subject) -> Iterator[Finding]:
    found = sensitivity.slopes(subject.question, MEASURES[measure])
    if found.in_view.parameters:
        yield Figure(found.caption, [sensitivity.tornado_chart(found)])
    yield sensitivity.slopes_table(found)


def _diagram_sensitivity(subject: Subject) -> Iterator[Finding]:
    if has_repaired_parts(subject.project, subject.question.model):
        yield from or_reason(partial(_sensitivity, "downtime", subject))
    yield from _sensitivity("unreliability", subject)


_DERIVATION = translatable("Derivation")
_RESULTS = translatable("Results")
_SENSITIVITY = translatable("Sensitivity")
_SAFETY_AND_COSTS = [
    Part("overview", translatable("Safety"), _safety, only_if=has_tests, unless="safety"),
    Part("safety", translatable("Safety"), _safety),
    Part("overview", translatable("Costs"), _costs, only_if=has_costs),
]
_UNCERTAINTY = translatable("Uncertainty")
OUTLINES: dict[str, Outline] = {
    "graph": Outline(
        translatable("State graph: {name}"),
        given=[Part("drawings", "", _drawing)],
        solved=[
            Part("overview", _RESULTS, _overview, unless="results"),
            Part("results", _RESULTS, _results),
            Part("overview", _UNCERTAINTY, _uncertainty, only_if=has_uncertainty),
            *_SAFETY_AND_COSTS,
            Part("importance", _SENSITIVITY, partial(_sensitivity, "unavailability"), only_if=_has_parameters),
            Part("derivation", _DERIVATION, _derivation),
        ],
    ),
    "blocks": Outline(
        translatable("Block diagram: {name}"),
        given=[Part("drawings", "", _drawing)],
        solved=[
            Part("overview", _RESULTS, _overview, unless="results"),
            Part("results", _RESULTS, _results),
            Part("overview", _UNCERTAINTY, _uncertainty, only_if=has_uncertainty),
            *_SAFETY_AND_COSTS,
            Part("overview", translatable("Subsystems"), _subsystems, only_if=overview.has_subsystems),
            Part("overview", translatable("Weakest links"), _ranking),
            Part("cuts", translatable("Likeliest cut sets"), _cut_sets),
            Part("drawings", "", _drawings_of_pieces, only_if=_has_pieces),
            Part("importance", translatable("Importance"), _importance),
            Part("importance", _SENSITIVITY, _diagram_sensitivity, only_if=_has_parameters),
            Part("derivation", _DERIVATION, _structure),
        ],
    ),
}
