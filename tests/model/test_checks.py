import pytest

from tests.support import diagram_project, graph_project, project_of
from wdne_gui.model.checks import all_problems
from wdne_gui.model.problems import Item

TWO = {"ok": "full", "down": "failed"}


@pytest.mark.parametrize(
    ("project", "item", "words"),
    [
        (graph_project(TWO, [("ok", "down", -1)]), Item("transition", 0, "m"), "ok → down"),
        (graph_project(TWO, [("ok", "down", "x")]), Item("transition", 0, "m"), "“x” is not defined"),
        (graph_project(TWO, [("ok", "dwon", 1)]), Item("transition", 0, "m"), "Did you mean “down”"),
        (graph_project(TWO, [], {"ok": 0.5}), Item("state", "ok", "m"), "sum to 0.5"),
        (graph_project(TWO, [], {"down": 2}), Item("state", "down", "m"), "between 0 and 1"),
        (graph_project({"ok": "fine"}, []), Item("state", "ok", "m"), "“fine”"),
        (graph_project({}, []), Item("model", "m", "m"), "no states"),
        (graph_project(TWO, [("ok", "down", "1/x")], parameters={"x": -5}), Item("transition", 0, "m"), "“MTBF” is -5"),
        (graph_project(TWO, [("ok", "down", 1)], mission_time=-1), Item("project"), "Mission time"),
        (project_of(parameters={"t": 1}), Item("parameter", "t"), "reserved"),
        (project_of(parameters={"mu": 1}, scenarios={"x": {"mu": "1/0"}}), Item("parameter", "mu"), "In scenario “x”"),
        (project_of(parameters={"mtbf": 1}, scenarios={"x": {"mtbff": 2}}), Item("scenario", "x"), "“mtbff”"),
        (diagram_project({"series": ["A", {"k": 2, "of": ["B"]}]}, {"A": 1, "B": 1}), Item("node", (1,), "m"), "k = 2"),
        (diagram_project({"k": 1.5, "of": ["A", "B"]}, {"A": 1, "B": 1}), Item("node", (), "m"), "whole number"),
        (diagram_project({"copies": 100_001, "each": "A"}, {"A": 1}), Item("node", (), "m"), "100,000"),
        (diagram_project({"series": ["A", {"parallel": []}]}, {"A": 1}), Item("node", (1,), "m"), "empty"),
        (diagram_project({"model": "m"}, {}), Item("node", (), "m"), "m → m"),
        (diagram_project("B", {"A": 1}), Item("node", (), "m"), "no such component"),
        (diagram_project("A", {"A": ""}), Item("component", "A"), "No value"),
        (diagram_project("A", {"A": {"law": "fixed"}}), Item("component", "A"), "either"),
        (diagram_project("A", {"A": {"law": "exponental"}}), Item("component", "A"), "“exponential”"),
    ],
)
def test_a_problem_names_and_points_at_its_item(project, item, words):
    (problem,) = all_problems(project)
    assert (problem.item, problem.warning) == (item, False)
    assert words in problem.message


def test_an_unreachable_state_is_a_warning():
    (problem,) = all_problems(graph_project(TWO, []))
    assert (problem.item, problem.warning) == (Item("state", "down", "m"), True)


def test_a_self_loop_and_an_unknown_key_only_warn():
    problems = all_problems(graph_project(TWO, [("ok", "ok", 1), ("ok", "down", 1)], colour="red"))
    assert [problem.warning for problem in problems] == [True, True]
    assert "self-loop" in problems[0].message
    assert "“colour”" in problems[1].message
