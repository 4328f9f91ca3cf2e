"""A project's report, from the first chapter to the last."""

from collections.abc import Callable
from datetime import date
from functools import partial
from typing import NamedTuple

from wdne_gui.findings.forms import Finding, Refusal, Sentence
from wdne_gui.findings.report.appendix import inputs_appendix
from wdne_gui.findings.report.content import Byline, Chapter, Report, Request
from wdne_gui.findings.report.coverage import covered_models, systems
from wdne_gui.findings.report.exercise import exercise_report, stale_copy_warnings
from wdne_gui.findings.report.fitting import fitted
from wdne_gui.findings.report.method import method_chapter
from wdne_gui.findings.report.model_chapter import SECTIONS_OF_MODELS, model_chapter, piece_chapter
from wdne_gui.findings.report.summary import summary
from wdne_gui.findings.studies.chapter import study_chapter
from wdne_gui.findings.studies.kind import Setup
from wdne_gui.model.background import run_interruptibly
from wdne_gui.model.progress import checkpoint, quietly
from wdne_gui.model.project import Project
from wdne_gui.model.title_block import FIELDS, TitleBlock
from wdne_gui.solvers.results import Result
from wdne_gui.text.symbols import prose_html
from wdne_gui.text.translation import tr


class _Step(NamedTuple):
    make: Callable[[], Chapter]
    into: list[Finding]  # the part of the report that takes its findings


def report_of(project: Project, request: Request, name: str) -> Report:
    """Solve what the request asks for, and gather the findings. `name` is the title if the project has none."""
    if request.exercise is not None:
        return exercise_report(project, request.exercise, request)
    report = Report(project.title_block.title or project.worded("title") or name, _byline(project.title_block))
    report.summary += stale_copy_warnings(project)
    description = project.worded("description")
    if description:
        report.summary.append(Sentence(prose_html(description)))
    steps = _steps(project, request, report)
    results: list[Result] = []
    for done, step in enumerate(steps):
        checkpoint(done / len(steps))
        with quietly():
            chapter = run_interruptibly(step.make)
        step.into.extend(fitted(chapter.findings, request.for_workbook))
        _take_note(report, chapter)
        results += chapter.results
    if request.wants("method"):
        report.chapters += method_chapter(project, results)
    if request.wants("inputs") and (project.models or project.parameters):
        report.appendix += fitted(inputs_appendix(project, request), request.for_workbook)
    return report


def _steps(project: Project, request: Request, report: Report) -> list[_Step]:
    """All that needs solving, in the order of the report."""
    steps = []
    if request.wants("summary"):
        steps.append(_Step(partial(summary, project, request), report.summary))
    if any(request.wants(section) for section in (*SECTIONS_OF_MODELS, "inputs")):
        whole = systems(project, request)
        pieces = [model for model in covered_models(project, request) if model not in whole]
        steps += [_Step(partial(model_chapter, project, model, request), report.chapters) for model in whole]
        steps += [_Step(partial(piece_chapter, project, model, request), report.chapters) for model in pieces]
    if request.wants("studies"):
        for study in project.studies:
            steps.append(_Step(partial(study_chapter, Setup(project, study, request.scenario)), report.chapters))
    return steps


def _byline(block: TitleBlock) -> Byline:
    texts = {"author": block.author, "revision": block.revision, "date": block.date or date.today().isoformat()}
    return [(tr(FIELDS[key]), text) for key, text in texts.items() if text]


def _take_note(report: Report, chapter: Chapter) -> None:
    """Record what the chapter says about the report as a whole."""
    report.faults += [finding.reason for finding in chapter.findings if isinstance(finding, Refusal)]
    report.has_answers |= chapter.is_answered
