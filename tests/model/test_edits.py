import math

import pytest

from tests.support import diagram_project, graph_project
from wdne_gui import InputError, solve
from wdne_gui.model import rate_forms as forms
from wdne_gui.model.edits import fragments, parameters, tree
from wdne_gui.model.edits.rates import component_value, transition_rate
from wdne_gui.model.graph_layout import positions_of

TWO = {"S_PZ": "full", "S_B": "failed"}


def root_of(structure):
    return diagram_project(structure, {}).diagram("m").structure


def first_rate(project, scenario=None):
    return transition_rate(project, scenario, "m", 0)


@pytest.mark.parametrize(
    ("form", "texts", "rate", "kept"),
    [
        (forms.DIRECT, ["0,002"], 0.002, {}),
        (forms.MTBF, ["61300"], 1 / 61300, {"MTBF_B": 61300}),
        (forms.RELIABILITY, ["0,99", "8760"], -math.log(0.99) / 8760, {"R_B": 0.99, "T_B": 8760}),
        (forms.TESTED, ["2", "100", "720"], -math.log(0.98) / 720, {"m_B": 2, "n_B": 100, "T_B": 720}),
        (forms.FIT, ["250"], 2.5e-7, {"FIT_B": 250}),
        (forms.REPAIR_TIME, ["2,5"], 0.4, {"MTTR_B": 2.5}),
    ],
)
def test_each_form_gives_its_rate_keeps_its_inputs_and_is_recognised_again(form, texts, rate, kept):
    project = first_rate(graph_project(TWO, [("S_PZ", "S_B", "")])).entered(form, texts)
    assert solve(project)["mttf"] == pytest.approx(1 / rate, rel=1e-12)
    assert {name: value for name, value in project.parameters.items() if name != "lambda_B"} == kept
    assert first_rate(project).rate.form is form


@pytest.mark.parametrize(
    ("line", "mttf"), [("10 h", 10), ("mtbf = 871 612,5", 871612.5), ("R=0,5", 8760 / math.log(2)), ("2·10⁻³", 500)]
)
def test_one_typed_line_may_give_a_time_or_a_reliability(line, mttf):
    project = first_rate(graph_project(TWO, [("S_PZ", "S_B", "")])).typed(line)
    assert solve(project)["mttf"] == pytest.approx(mttf, rel=1e-12)


def test_changing_the_form_removes_the_old_inputs():
    project = first_rate(graph_project(TWO, [("S_PZ", "S_B", "")])).entered(forms.MTBF, ["100"])
    assert first_rate(project).entered(forms.FIT, ["5"]).parameters == {"lambda_B": "FIT_B*1e-9", "FIT_B": 5}


def test_a_rate_typed_under_a_scenario_changes_only_that_scenario():
    project = first_rate(graph_project(TWO, [("S_PZ", "S_B", 0.5)], scenarios={"harsh": {}}), "harsh").typed("2")
    assert (solve(project)["mttf"], solve(project, scenario="harsh")["mttf"]) == (2, 0.5)


def test_a_number_typed_on_one_arrow_leaves_the_others_that_shared_its_symbol():
    project = graph_project(TWO, [("S_PZ", "S_B", "x"), ("S_PZ", "S_B", "x")], parameters={"x": 1})
    assert solve(first_rate(project).typed("3"))["mttf"] == 1 / 4
    assert solve(first_rate(project).typed("x = 4"))["mttf"] == 1 / 8


def test_renaming_a_parameter_follows_it_everywhere():
    project = graph_project(
        TWO, [("S_PZ", "S_B", "2*a")], parameters={"a": 1, "b": "a"}, scenarios={"x": {"a": 2}}, mission_time="a"
    )
    wanted = graph_project(
        TWO, [("S_PZ", "S_B", "2*c")], parameters={"c": 1, "b": "c"}, scenarios={"x": {"c": 2}}, mission_time="c"
    )
    assert parameters.rename_parameter(project, "a", "c").same_as(wanted)
    with pytest.raises(InputError, match="already in use"):
        parameters.rename_parameter(project, "a", "b")


@pytest.mark.parametrize(
    ("before", "edit", "after"),
    [
        ("A", lambda r: tree.inserted(r, (), "after", [root_of("X")]), {"series": ["A", "X"]}),
        (
            {"series": ["A", "B"]},
            lambda r: tree.inserted(r, (1,), "above", [root_of("X")]),
            {"series": ["A", {"parallel": ["X", "B"]}]},
        ),
        (
            {"k": 2, "of": ["A", "B"]},
            lambda r: tree.inserted(r, (0,), "below", [root_of("X")]),
            {"k": 2, "of": ["A", "X", "B"]},
        ),
        (
            {"series": ["A", {"parallel": ["B", {"series": ["C", "D"]}]}]},
            lambda r: tree.without(r, [(1, 0)]),
            {"series": ["A", "C", "D"]},
        ),
        (
            {"series": ["A", "B", "C"]},
            lambda r: tree.moved(r, [(0,)], (2,), "below"),
            {"series": ["B", {"parallel": ["C", "A"]}]},
        ),
        (
            {"series": ["A", "B", "C", "D"]},
            lambda r: tree.grouped(r, [(0,), (2,), (3,)], "k_of_n")[0],
            {"series": [{"k": 2, "of": ["A", "C", "D"]}, "B"]},
        ),
        ({"series": ["A", "B"]}, lambda r: tree.grouped(r, [(0,), (1,)], "parallel")[0], {"parallel": ["A", "B"]}),
        ("A", lambda r: tree.as_copies(r, [()])[0], {"copies": 2, "need": 1, "each": "A"}),
        ({"series": ["A", {"parallel": ["B", "C"]}]}, lambda r: tree.ungrouped(r, (1,)), {"series": ["A", "B", "C"]}),
    ],
)
def test_tree_edits(before, edit, after):
    assert edit(root_of(before)) == root_of(after)


def test_a_pasted_block_has_its_own_inputs_in_every_scenario():
    project = diagram_project(
        "fan", {"fan": "1/MTBF_fan"}, parameters={"MTBF_fan": 10}, scenarios={"x": {"MTBF_fan": 4}}
    )
    project, _ = fragments.paste_nodes(project, "m", fragments.copy_nodes(project, "m", [()]), (), "after")
    project = component_value(project, None, "fan 2").entered(forms.MTBF, ["40"])
    assert (solve(project)["mttf"], solve(project, scenario="x")["mttf"]) == pytest.approx((8, 2))


def test_pasting_into_another_project_changes_no_rate_in_either():
    source = graph_project(TWO, [("S_PZ", "S_B", "b")], parameters={"a": 1, "b": "2*a", "unused": 0})
    target = graph_project({}, [], parameters={"a": 5, "b": "2*a"})
    pasted, _ = fragments.paste_states(target, "m", fragments.copy_states(source, "m", TWO), (0, 0))
    assert solve(pasted)["mttf"] == 0.5
    assert (pasted.parameters["a"], pasted.parameters["b"], len(pasted.parameters)) == (5, "2*a", 4)


def test_automatic_layout_runs_from_the_start_to_the_failed_state_without_overlap():
    classes = {"down": "failed", "a": "degraded", "b": "degraded", "ok": "full", "stray": "degraded"}
    arrows = [("ok", "a", 1), ("ok", "b", 1), ("ok", "down", 1), ("a", "down", 1)]
    positions = positions_of(graph_project(classes, arrows, {"ok": 1}).graph("m"))
    assert positions["ok"][0] < positions["a"][0] == positions["b"][0] < positions["down"][0]
    assert len(set(positions.values())) == 5
