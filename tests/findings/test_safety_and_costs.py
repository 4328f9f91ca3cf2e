"""The safety figures and the breakdown of costs, against hand formulas."""

import math

import pytest

from tests.support import diagram_project, graph_project, project_of
from wdne_gui.findings.forms import Heading, Table
from wdne_gui.findings.models.costs import breakdown, cost_table
from wdne_gui.findings.models.headline import headline_figures, headline_table
from wdne_gui.findings.models.safety import PFD, PFH, safety_findings
from wdne_gui.findings.questions import Question
from wdne_gui.findings.report.content import Request
from wdne_gui.findings.report.model_chapter import model_chapter

GRAPH = graph_project({"up": "full", "down": "failed"}, [("up", "down", 1e-6), ("down", "up", 0.1)])


def question(project):
    return Question(project, "m", None, (None,), None, 0)


def checked(rate, interval, **more):
    return {"law": "exponential", "rate": rate, "test_interval": interval, **more}


def safety_tables(project):
    tables = [finding for finding in safety_findings(question(project)) if isinstance(finding, Table)]
    return [[[cell.value for cell in row] for row in table.rows] for table in tables]


def valves():
    valve = checked(1e-4, 1000, test_cost=3, failure_cost=70, replace_every=4000, replacement_cost=40)
    model = {"type": "blocks", "structure": {"copies": 2, "need": 2, "each": "valve"}, "downtime_cost": 2}
    return project_of(components={"valve": valve}, models={"m": model}, currency="zł", mission_time=8000)


@pytest.mark.parametrize(
    ("figure", "value", "words"),
    [
        (PFD, 0.1, "above every band"),
        (PFD, 0.0999, "SIL 1"),
        (PFD, 0.01 * (1 - 1e-15), "SIL 1"),
        (PFD, 9.99e-4, "SIL 3"),
        (PFD, 1e-5, "SIL 4"),
        (PFD, 0, "below every band"),
        (PFH, 1e-5, "above every band"),
        (PFH, 1e-7, "SIL 2"),
        (PFH, 9e-10, "below every band"),
    ],
)
def test_a_band_includes_its_lower_end(figure, value, words):
    assert words in figure.band_text(value)


def test_the_two_frequencies_differ_by_what_is_diagnosed():
    project = diagram_project("a", {"a": checked(5e-6, 8760, diagnosed=0.99, repair_rate=0.125)})
    ((demand, undiagnosed, every),) = safety_tables(project)
    assert demand[1] == pytest.approx(5e-8 * 4380 + 4.95e-6 * 8, rel=2e-3)
    assert [undiagnosed[1], every[1]] == pytest.approx([5e-8, 5e-6], rel=1e-3)
    assert "band of SIL 3" in undiagnosed[2]
    assert "band of SIL 1" in every[2]


def test_a_frequency_is_put_per_hour_or_else_gets_no_band():
    parts = {"a": checked(8760 * 5e-8, 1)}
    ((_, per_hour, _),) = safety_tables(diagram_project("a", parts, time_unit="years", mission_time=1))
    assert per_hour[1] == pytest.approx(5e-8, rel=1e-3)
    ((_, per_cycle, _),) = safety_tables(diagram_project("a", parts, time_unit="cycles", mission_time=1))
    assert per_cycle[2] is None


def test_a_subsystem_carries_its_common_cause():
    parts = {"sensor": checked(1e-7, 8760), "valve": checked(1e-8, 8760)}
    structure = {"series": [{"copies": 2, "need": 1, "each": "sensor"}, "valve"]}
    project = diagram_project(structure, parts, common_causes={"surge": {"members": ["sensor"], "beta": 0.3}})
    _, (sensors, valve) = safety_tables(project)
    assert [sensors[1], valve[1]] == pytest.approx([3e-8 * 4380 + (7e-8 * 8760) ** 2 / 3, 1e-8 * 4380], rel=1e-3)
    assert [sensors[2], valve[2]] == pytest.approx([0.75, 0.25], abs=1e-3)


def test_a_graph_has_no_pfh():
    ((demand, every),) = safety_tables(GRAPH)
    assert [demand[1], every[1]] == pytest.approx([1e-5, 1e-6], rel=2e-3)


@pytest.mark.parametrize("in_long_run", [False, True])
def test_costs_by_cause_and_by_part(in_long_run):
    found = breakdown(question(valves()), in_long_run)
    hours = 8000 if in_long_run else 1
    wanted = {
        "Failures": 2 * 8 * 70 * -math.expm1(-0.1),
        "Planned replacements": 2 * 2 * 40,
        "Tests": 2 * 8 * 3,
        "Downtime of the system": 2 * 8000 * (1 + math.expm1(-0.2) / 0.2),
    }
    assert {cause: cost * hours for cause, cost in found.by_cause.items()} == pytest.approx(wanted, rel=1e-9)
    rows = cost_table(found).rows
    assert [row[0].text for row in rows] == ["valve ×2", "The system as a whole", "Total"]
    assert rows[-1][-2].number * hours == pytest.approx(sum(wanted.values()), rel=1e-9)


def test_the_cost_joins_the_headline_with_its_currency():
    assert headline_table(headline_figures(question(valves()))).rows[-1][0].text == "Long-run cost [zł/h]"


def test_a_report_has_the_sections_only_where_they_apply_or_are_asked_for():
    def headings(project, request):
        findings = model_chapter(project, "m", request).findings
        return [finding.text for finding in findings if isinstance(finding, Heading)]

    assert {"Safety", "Costs"} <= set(headings(valves(), Request()))
    assert headings(valves(), Request(["overview", "safety"])).count("Safety") == 1
    assert not {"Safety", "Costs"} & set(headings(GRAPH, Request()))
    assert "Safety" in headings(GRAPH, Request(["safety"]))
