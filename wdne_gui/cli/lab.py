"""`wdne lab`."""

import warnings
from argparse import ArgumentParser, Namespace
from decimal import Decimal
from typing import Any

from wdne_gui.cli.options import add_json_flag
from wdne_gui.cli.output import print_json, print_table
from wdne_gui.model.graph import CLASSES
from wdne_gui.model.problems import InputWarning, blaming, refusal
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope, empty_test_warning
from wdne_gui.studies.lab.figures import Estimate, Outcome, estimate_of, outcome_of
from wdne_gui.studies.lab.inputs import (
    MOST_BRANCHES,
    MOST_MODULES,
    MOST_TESTED,
    STRUCTURES,
    Inputs,
    Part,
    duration,
    not_negative,
    whole,
)
from wdne_gui.studies.lab.projects import DIAGRAM, GRAPH
from wdne_gui.text.numbers import number_text, typed_text
from wdne_gui.text.translation import tr


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--structure", required=True, choices=STRUCTURES)
    parser.add_argument("--test-time", required=True, metavar="T", help=tr("how long the units were tested"))
    parser.add_argument("--panel-test", required=True, metavar="FAILED/TESTED", help=tr("such as 2/100"))
    parser.add_argument("--module-test", metavar="FAILED/TESTED", help=tr("needed for a structure with buses"))
    parser.add_argument("--modules", default="1", metavar="K", help=tr("on each bus; default: 1"))
    parser.add_argument("--branches", default="4", metavar="M", help=tr("parallel buses or panels; default: 4"))
    parser.add_argument("--time", metavar="T", help=tr("default: the test time"))
    add_json_flag(parser)


def run(options: Namespace) -> int:
    inputs = _read_inputs(options)
    tested = ["panel", "module"] if options.module_test else ["panel"]
    parts = {name: estimate_of(inputs, name) for name in tested}
    systems = {kind: outcome_of(inputs, options.structure, kind) for kind in (GRAPH, DIAGRAM)}
    if options.json:
        _print_json(inputs, parts, systems)
    else:
        _print_text(options.structure, inputs, parts, systems)
    return 0


def _print_json(inputs: Inputs, parts: dict[str, Estimate], systems: dict[str, Outcome]) -> None:
    content: dict[str, Any] = {"time": float(inputs.time), "panel": None, "module": None}
    for name, estimate in parts.items():
        content[name] = _as_json(estimate.outcome)
        content[name]["rate_bounds"] = list(estimate.bounds or ())
    for kind, outcome in systems.items():
        content[kind] = _as_json(outcome)
    print_json(content)


def _as_json(outcome: Outcome) -> dict[str, Any]:
    # Only a graph has classes of states.
    content: dict[str, Any] = {name: figure.value for name, figure in zip(CLASSES, outcome.classes, strict=False)}
    content["reliability"] = outcome.reliability.value
    content["unreliability"] = outcome.unreliability
    content["rate"] = outcome.rate
    return content


def _print_text(structure: str, inputs: Inputs, parts: dict[str, Estimate], systems: dict[str, Outcome]) -> None:
    print(f"{tr(STRUCTURES[structure])}, t = {typed_text(float(inputs.time))}\n")
    titles = {"panel": tr("panel"), "module": tr("module"), GRAPH: tr("graph"), DIAGRAM: tr("diagram")}
    rows = [["", tr("reliability"), tr("failure rate"), tr("95 % bounds")]]
    for name, estimate in parts.items():
        bounds = " … ".join(number_text(bound, 3) for bound in estimate.bounds or ())
        rows.append([titles[name], *_reliability_and_rate(estimate.outcome), bounds])
    for kind, outcome in systems.items():
        rows.append([titles[kind], *_reliability_and_rate(outcome), ""])
    print_table(rows)
    print()
    classes = zip(("R₀", "Q_ZB", "Q_B"), systems[GRAPH].classes, strict=True)
    print_table([[symbol, figure.as_probability(9)] for symbol, figure in classes])


def _reliability_and_rate(outcome: Outcome) -> list[str]:
    return [outcome.reliability.as_probability(9), number_text(outcome.rate, 9)]


def _read_inputs(options: Namespace) -> Inputs:
    scope = Scope(Project())  # The flags may hold expressions, but there are no parameters.
    with blaming(None, "--test-time"):
        test_time = duration(scope, options.test_time)
    if options.time and "," in options.time:
        raise refusal(tr("This command takes one time."))
    with blaming(None, "--time"):
        time = test_time if options.time is None else not_negative(scope, options.time)
    with blaming(None, "--modules"):
        modules = whole(scope, options.modules, 1, MOST_MODULES)
    with blaming(None, "--branches"):
        branches = whole(scope, options.branches, 1, MOST_BRANCHES)
    with blaming(None, "--panel-test"):
        panel = _tested_part(scope, options.panel_test, test_time, tr("panels"))
    if options.module_test:
        with blaming(None, "--module-test"):
            module = _tested_part(scope, options.module_test, test_time, tr("modules"))
    elif options.structure == "panels":
        module = Part(Decimal(1))  # This structure has no modules, so any reliability will do.
    else:
        raise refusal(tr("The structure “{name}” has modules, so it needs --module-test.", name=options.structure))
    return Inputs(test_time, time, panel, module, modules, buses=branches, panels=branches)


def _tested_part(scope: Scope, given: str, test_time: Decimal, name: str) -> Part:
    """A part from the outcome of its test, given as FAILED/TESTED."""
    if given.count("/") != 1:
        raise refusal(tr("Write it as FAILED/TESTED, not “{given}”.", given=given))
    failed, tested = (whole(scope, count, 0, MOST_TESTED) for count in given.split("/"))
    part = Part.counted(failed, tested, test_time)
    if not failed:
        warnings.warn(empty_test_warning(name), InputWarning, stacklevel=1)
    return part
