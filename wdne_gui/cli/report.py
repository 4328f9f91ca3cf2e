"""`wdne report`."""

import gc
import os
import sys
import warnings
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from wdne_gui.cli.options import add_file_flags, add_time_flags, chosen_project, chosen_scope, chosen_times
from wdne_gui.cli.output import print_json
from wdne_gui.cli.qt_check import check_qt_libraries, skip_search_for_features
from wdne_gui.findings.report.building import report_of
from wdne_gui.findings.report.content import DETAIL_SECTIONS, SECTIONS, USUAL_SECTIONS, Report, Request
from wdne_gui.findings.report.exercise import sole_exercise
from wdne_gui.formats.disk import write_atomically
from wdne_gui.model.collector import collector_resting
from wdne_gui.model.edits.title_block import change_title_block
from wdne_gui.model.edits.translating import counterpart, translated
from wdne_gui.model.expressions import Value
from wdne_gui.model.problems import InputWarning, blaming, refusal
from wdne_gui.model.project import Project
from wdne_gui.model.title_block import FIELDS
from wdne_gui.text.translation import language, tr


def add_arguments(parser: ArgumentParser) -> None:
    add_file_flags(parser, model_help=tr("default: every model"))
    add_time_flags(parser)
    parser.add_argument("out", type=Path, metavar="OUT", help=tr("a .pdf, .html or .xlsx file"))
    names = {"usual": ", ".join(USUAL_SECTIONS), "others": ", ".join(DETAIL_SECTIONS)}
    about = tr("default: {usual}; there are also {others}, and the words default and all", **names)
    parser.add_argument("--sections", metavar="S[,S…]", help=about)
    for key, title in FIELDS.items():
        parser.add_argument(f"--{key}", metavar="TEXT", help=tr("“{field}” on the first page", field=tr(title)))


def run(options: Namespace) -> int:
    if sys.platform == "linux":  # A display that is named may still be out of reach, and Qt would abort.
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    check_qt_libraries()
    skip_search_for_features()
    with collector_resting():  # Nearly all that a report makes is kept until it is written.
        _write_report(options)
        # This files every object as old, or the collector would go through them all on waking.
        gc.freeze()
        gc.unfreeze()
    if options.json:
        print_json({"written": str(options.out)})
    return 0


def _write_report(options: Namespace) -> None:
    # Qt is imported only once its libraries have been checked.
    from wdne_gui.ui.app.application import hush_offscreen_notices, prepared_application
    from wdne_gui.ui.report.writing import FORMATS, written
    from wdne_gui.ui.session.garbage import collector_held

    project = chosen_project(options)
    out = options.out
    suffix = out.suffix.lower()
    if suffix not in FORMATS:
        with blaming(None, str(out)):
            raise refusal(tr("Its name must end in .pdf, .html or .xlsx."))
    if out.exists() and out.samefile(options.file):
        raise refusal(tr("OUT is the input file, which is never changed."))

    prepared_application()
    hush_offscreen_notices()
    with collector_held():
        report = _report(project, options, FORMATS[suffix].is_workbook)
    if report.faults and not report.has_answers:
        raise refusal(report.faults[0])
    for fault in dict.fromkeys(report.faults):
        warnings.warn(fault, InputWarning, stacklevel=1)

    with blaming(None, str(out)):
        write_atomically(out, written(report, suffix))


def _report(project: Project, options: Namespace, for_workbook: bool) -> Report:
    """The report that the flags ask for. The project's names are translated, where it has translations."""
    sections = _chosen_sections(options)
    times = chosen_times(project, chosen_scope(project, options), options).tolist()
    model = None if options.model is None else project.model_name(options.model)
    shown = translated(_with_overrides(project, options), language())
    given = {key: getattr(options, key) for key in FIELDS if getattr(options, key) is not None}
    shown = change_title_block(shown, given)
    request = Request(
        sections,
        model=counterpart(model, project.models, shown.models),
        exercise=sole_exercise(shown) if model is None and "studies" in sections else None,
        scenario=counterpart(options.scenario, project.scenarios, shown.scenarios),
        time=None if options.time is None else times[-1],
        times=times if len(times) > 1 else (),
        for_workbook=for_workbook,
    )
    return report_of(shown, request, options.file.stem)


def _chosen_sections(options: Namespace) -> list[str]:
    if options.sections is None:
        return list(USUAL_SECTIONS)
    meanings = {name: [name] for name in SECTIONS} | {"default": list(USUAL_SECTIONS), "all": list(SECTIONS)}
    sections = []
    for name in map(str.strip, options.sections.split(",")):
        if name not in meanings:
            raise refusal(tr("There is no section “{name}”. There are: {all}.", name=name, all=", ".join(meanings)))
        sections += meanings[name]
    return sections


def _with_overrides(project: Project, options: Namespace) -> Project:
    """The project with --set applied. A report shows every scenario, and --set holds in each."""

    def definitions(scenario: str | None) -> Mapping[str, Value]:
        return chosen_scope(project, Namespace(set=options.set, scenario=scenario)).definitions

    if not options.set:
        return project
    scenarios = {}
    for scenario, changes in project.scenarios.items():
        scenarios[scenario] = {name: definitions(scenario)[name] for name in changes}
    return replace(project, parameters=dict(definitions(None)), scenarios=scenarios)
