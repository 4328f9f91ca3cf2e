"""What a model's chapter shows over time: its plots, and its tables of values."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from wdne_gui.findings.forms import Figure, Finding, plain_sentence
from wdne_gui.findings.models import tables
from wdne_gui.findings.models.bands import finished_bands
from wdne_gui.findings.models.basis import repair_text
from wdne_gui.findings.models.curves import CurveChoices, plotted_curves
from wdne_gui.findings.questions import Question, Scenario, curves, has_jumps, has_teeth
from wdne_gui.findings.report.content import Request
from wdne_gui.findings.report.fitting import or_reason
from wdne_gui.findings.sawtooth import jumps_to_draw, with_edges
from wdne_gui.model.problems import InputError
from wdne_gui.model.project import Project
from wdne_gui.model.traits import has_repaired_parts, is_graph, is_repaired
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.measures import MEASURES, Measure, is_large, measures_in_view
from wdne_gui.solvers.results import Result, result_or_reason
from wdne_gui.text.translation import tr

_OVER_TIME = ("reliability", "unreliability", "availability", "unavailability", "hazard")


def plots(question: Question, request: Request) -> Iterator[Finding]:
    """The model's main curves. A workbook has none."""
    if not request.for_workbook:
        for name in _plotted_measures(question.project, question.model):
            yield from or_reason(partial(_curves, question, MEASURES[name]))


def _plotted_measures(project: Project, model: str) -> list[str]:
    if is_graph(project, model):
        return ["classes" if is_large(project.models[model]) else "states", "reliability"]
    if is_repaired(project, model):
        return ["unavailability", "reliability"]
    return ["reliability"]


def _curves(question: Question, measure: Measure) -> Iterator[Finding]:
    # Reliability falls over the whole mission, while the other curves may settle within a few repair times.
    log_time = {"reliability": False, "unavailability": True}.get(measure.name)
    if log_time and has_teeth(question, question.solution(question.scenario, np.zeros(1)), measure):
        log_time = False
    found = curves(question, measure, log_time).with_means()
    plotted = plotted_curves(found, CurveChoices())
    caption = MEASURES[measure.twin].label if plotted.is_complement and measure.twin else measure.label
    if has_repaired_parts(question.project, question.model):
        caption += f", {repair_text(measure)}"
    if not question.project.uncertain:
        yield Figure(caption, [plotted.chart])
        return
    bands = finished_bands(found, plotted.chart)
    yield Figure(caption, [bands.on(plotted.chart, plotted.is_complement)])
    for note in filter(None, [bands.accuracy_text(), *bands.warnings()]):
        yield plain_sentence(note, "note")


def _is_sawtooth(question: Question) -> bool:
    return has_jumps(question, question.solution(question.scenario, np.zeros(1)), MEASURES["unavailability"])


def _with_jumps(question: Question, times: Floats) -> Floats:
    """The times, with both sides of each jump unless the jumps are too many."""
    try:
        solutions = dict(question.in_each_scenario(lambda scenario: question.solution(scenario, times)))
        return with_edges(times, jumps_to_draw(solutions.values(), MEASURES["unavailability"], question.end()))
    except InputError:
        return times


def tables_over_time(question: Question, request: Request) -> Iterator[Finding]:
    """A short table of the scenario in view. A workbook has a long one for each scenario, with the states."""
    for_workbook = request.for_workbook
    even_steps = np.linspace(0, question.end(), 101 if for_workbook else 11)
    times = np.array(request.times or even_steps)
    if _is_sawtooth(question):
        if for_workbook and not request.times:
            times = _with_jumps(question, times)
        note = tr(
            "Values jump at tests and other set instants, so those between the rows may be far higher or lower. At an "
            "instant, the value just after it is given."
        )
        yield plain_sentence(note, "note")
    measures = [MEASURES[name] for name in _OVER_TIME]
    if for_workbook and MEASURES["states"] in measures_in_view(question.project.models[question.model]):
        measures.append(MEASURES["states"])

    def compute(scenario: Scenario) -> list[Result]:
        solution = question.solution(scenario, times)
        answers = [result_or_reason(solution, measure) for measure in measures]
        return [answer for answer in answers if isinstance(answer, Result)]

    if for_workbook:
        found = dict(question.in_each_scenario(compute))
    else:
        found = {question.scenario: compute(question.scenario)}
    for scenario, results in found.items():
        yield tables.measures_over_time(question, scenario, times, results)
