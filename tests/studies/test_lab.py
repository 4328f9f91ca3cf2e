"""The expected values are worked cases, and products of reliabilities in exact fractions."""

import json
import math
from decimal import Decimal
from fractions import Fraction

import pytest

from tests.support import assert_digits
from wdne_gui import solve
from wdne_gui.cli.main import main
from wdne_gui.model.edits.models import rename_model
from wdne_gui.model.edits.studies import change_study
from wdne_gui.model.problems import InputError
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.model.studies.lab import MADE_UP
from wdne_gui.model.study import Study
from wdne_gui.studies.lab.choice import compared
from wdne_gui.studies.lab.copies import is_stale, with_opened, with_refreshed
from wdne_gui.studies.lab.figures import estimate_of, solved
from wdne_gui.studies.lab.inputs import STRUCTURES, input_faults, saved_inputs
from wdne_gui.studies.lab.six_studies import tables_of

PANEL, MODULE = Fraction(98, 100), Fraction(95, 100)
BUSES = "--panel-test 2/100 --module-test 5/100 --modules 3 --time 8760"
PARTS = {"panel": (0.98, 2.3062451275707134e-06), "module": (0.95, 5.855398902688417e-06)}
WORKED = {
    f"one-bus {BUSES}": {
        **PARTS,
        "graph": (0.8402275, 1.9872441835635965e-05, 0.8402275, 0, 0.1597725),
        "diagram": (0.8402275, 1.9872441835635965e-05),
    },
    f"buses {BUSES} --branches 4": {
        **PARTS,
        "graph": (
            0.9846373848014589,
            1.7673336582883115e-06,
            0.5295528859093842,
            0.45508449889207475,
            0.01536261519854,
        ),
        "diagram": (0.9795944833360846, 2.3534914917198346e-06),
    },
    "panels --time 17520 --panel-test 2/100 --branches 4": {
        "panel": (0.9604, 2.3062451275707134e-06),
        "graph": (0.9999975408742144, 1.4036123340495273e-10, 0.8507630225817856, 0.1492345182924288, 2.4591257856e-06),
        "diagram": (0.9999975408742144, 1.4036123340495273e-10),
    },
}


def inputs_of(**changes):
    return saved_inputs({**MADE_UP, **changes}, Scope(Project()))


def study(number, **changes):
    return tables_of(number, inputs_of(**changes), changes, Scope(Project()))


def by_hand(structure, panel=PANEL, module=MODULE, branches=4):
    bus = module**3
    if structure == "panels":
        return 1 - (1 - panel) ** branches
    return panel * (bus if structure == "one-bus" else 1 - (1 - bus) ** branches)


@pytest.mark.parametrize("flags", WORKED)
def test_the_worked_cases(flags, capsys):
    assert main(f"lab --json --test-time 8760 --structure {flags}".split()) == 0
    got = json.loads(capsys.readouterr().out)
    for name, wanted in WORKED[flags].items():
        keys = ("reliability", "rate", "full", "degraded", "failed")[: len(wanted)]
        assert_digits([got[name][key] for key in keys], wanted)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("panels --panel-test 12/10 --branches 2", "--panel-test: More units failed (12)"),
        ("panels --panel-test 10/10", "no finite estimate"),
        ("panels --panel-test 0/0", "at least one unit"),
        ("panels --panel-test 0.2", "FAILED/TESTED"),
        ("panels --panel-test 1/10 --branches 0", "--branches"),
        ("buses --panel-test 1/10", "--module-test"),
    ],
)
def test_the_command_refuses_with_a_sentence(flags, words, capsys):
    assert main(f"lab --test-time 10 --structure {flags}".split()) == 2
    assert words in capsys.readouterr().err


def test_no_failures_give_a_rate_of_zero_and_an_upper_bound():
    inputs = inputs_of(panels_failed=0, modules_failed=0)
    assert_digits(estimate_of(inputs, "panel").bounds, [0, -math.log(0.025) / 100 / 8760])
    for structure in STRUCTURES:
        found = solved(inputs, structure)
        for outcome in (found.graph, found.diagram):
            assert (outcome.reliability.value, outcome.reliability.complement, outcome.rate) == (1, 0, 0)


def test_a_reliability_near_one_keeps_its_digits():
    inputs = inputs_of(from_reliabilities=True, panel_reliability="1 - 1e-20", module_reliability=0.9)
    found = solved(inputs, "panels")
    assert_digits([found.graph.classes[2].value, found.diagram.unreliability], [1e-80, 1e-80])


def test_equal_typed_rates_give_the_erlang_law():
    found = solved(inputs_of(panels=3, time=1000, typed_rates={"panels": [1e-3] * 3 + ["ignored"]}), "panels")
    assert_digits(found.graph.reliability.value, 2.5 / math.e)
    assert found.diagram == solved(inputs_of(panels=3, time=1000), "panels").diagram


@pytest.mark.parametrize("number", [1, 2])
def test_the_studies_of_the_parts(number):
    for table, part in zip(study(number), ("panel", "module"), strict=True):
        parts = [1 - Fraction(value) / 100 if number == 1 else Fraction(value) for value in table.values]
        assert len(parts) == 11
        assert list(table.curves) == [*((structure, "diagram") for structure in STRUCTURES), ("buses", "graph")]
        for structure in STRUCTURES:
            outcomes = table.curves[structure, "diagram"]
            assert_digits([o.unreliability for o in outcomes], [1 - by_hand(structure, **{part: r}) for r in parts])


@pytest.mark.parametrize(("number", "structure"), [(3, "buses"), (4, "panels")])
def test_the_studies_of_the_branches(number, structure):
    (table,) = study(number, ranges={structure: {"from": 2}})
    wanted = [1 - by_hand(structure, branches=count) for count in range(2, 9)]
    assert_digits([outcome.unreliability for outcome in table.curves[structure, "diagram"]], wanted)


def test_the_studies_of_the_test_time_hold_the_operating_time():
    (parts,), (systems,) = study(5), study(6)
    times = [float(value) for value in parts.values]
    assert_digits([o.rate for o in parts.curves["module", "diagram"]], [-math.log(0.95) / time for time in times])
    wanted = [-math.log1p(-((1 - 0.98 ** (8760 / time)) ** 4)) / 8760 for time in times]
    assert_digits([outcome.rate for outcome in systems.curves["panels", "diagram"]], wanted)


@pytest.mark.parametrize("ends", [{"to": 100}, {"from": 7, "to": 3}, {"from": 0.5}])
def test_a_bad_range_is_named(ends):
    with pytest.raises(InputError, match="Range of “Panels failed”"):
        study(1, ranges={"panels_failed": ends})


@pytest.mark.parametrize("required", ["0.3", "0.8402275", "0.97", "0.97999", "0.98", "0.9996", "0." + "9" * 20])
def test_the_fewest_branches(required):
    comparison = compared(inputs_of(), Decimal(required))
    assert comparison.panel_rules_out == (Fraction(required) >= PANEL)
    for structure, verdict in comparison.verdicts.items():
        enough = (count for count in range(1, 101) if by_hand(structure, branches=count) >= Fraction(required))
        assert verdict.fewest == next(enough, None)
        assert verdict.reaches == (by_hand(structure) >= Fraction(required))


def test_opened_models_keep_the_figures_they_were_opened_with():
    project, wanted = Project(), {}
    for failed in (2, 7, 2):
        inputs = inputs_of(panels_failed=failed)
        for structure in STRUCTURES:
            for kind in ("graph", "diagram"):
                project, name = with_opened(project, inputs, structure, kind)
                wanted[name] = getattr(solved(inputs, structure), kind).unreliability
    assert len(project.models) == 12
    assert_digits([solve(project, name, "unreliability")["unreliability"] for name in wanted], list(wanted.values()))


def test_every_bad_input_is_found_in_one_pass():
    settings = {**MADE_UP, "modules_failed": 101, "buses": 0, "time": "soon"}
    assert set(input_faults(settings, Scope(Project()))) == {"modules_failed", "buses", "time"}


def with_every_copy():
    project = Project(studies={"lab": Study("lab", MADE_UP)})
    for structure in STRUCTURES:
        for kind in ("graph", "diagram"):
            project, _ = with_opened(project, inputs_of(), structure, kind)
    return project


def stale_copies(project):
    return [name for name in project.models if is_stale(project, name)]


def test_only_the_copies_that_an_input_reaches_go_stale():
    project = with_every_copy()
    assert stale_copies(project) == []
    changed = change_study(project, "lab", buses=5)
    assert stale_copies(changed) == ["Parallel buses: graph", "Parallel buses: diagram"]
    assert stale_copies(rename_model(changed, "Parallel buses: graph", "Mine")) == ["Parallel buses: diagram"]
    assert len(stale_copies(change_study(project, "lab", time=100))) == 6


def test_refreshing_one_copy_leaves_the_others_as_they_were():
    project = change_study(with_every_copy(), "lab", panels_failed=7)
    refreshed = with_refreshed(project, "Parallel buses: diagram")
    assert list(refreshed.models) == list(project.models)
    assert set(project.models) - set(stale_copies(refreshed)) == {"Parallel buses: diagram"}
    got = [
        solve(refreshed, name, "reliability")["reliability"] for name in ("Parallel buses: diagram", "One bus: graph")
    ]
    assert_digits(got, [by_hand("buses", panel=Fraction(93, 100)), by_hand("one-bus")])
