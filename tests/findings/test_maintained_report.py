"""What a report says of tests, replacement, costs and common causes."""

from dataclasses import replace

from wdne_gui import load
from wdne_gui.bundled import RESOURCES
from wdne_gui.findings.forms import Figure, Table
from wdne_gui.findings.models.assumptions import assumptions
from wdne_gui.findings.report.appendix import inputs_appendix
from wdne_gui.findings.report.content import Request
from wdne_gui.findings.report.model_chapter import model_chapter
from wdne_gui.model.blocks import Component

PROJECT = load(RESOURCES / "examples" / "safety-function.wdne")
MODEL = "Overpressure trip"


def test_the_assumptions_say_nothing_false_of_a_tested_model():
    said = " ".join(assumptions(PROJECT, MODEL))
    assert said.count("stay hidden until a test") == 1
    assert said.count("“Dirt in both valves”") == 1
    assert "is found at once" not in said
    assert "no common cause" not in said


def test_the_assumptions_name_a_part_that_is_mended_in_no_time():
    worn = Component("weibull", {"scale": 1e5, "shape": 2, "replace_at": 20000})
    said = assumptions(replace(PROJECT, components={**PROJECT.components, "Controller": worn}), MODEL)
    assert "These parts are replaced at a set age, in no time: “Controller”." in said
    assert "These parts are made new in no time once their failure is found: “Controller”." in said
    assert "Any other failure is found at once." in said


def test_the_inputs_give_tests_costs_and_causes():
    found = [finding for finding in inputs_appendix(PROJECT, Request()) if isinstance(finding, Table)]
    tables = {table.caption.partition(",")[0].partition(" (")[0]: table for table in found}

    def row(caption, number):
        return [cell.text for cell in tables[caption].rows[number] if cell.text]

    assert row("Proof tests", 0) == ["Sensor", "8760", "0.9"]
    assert row("Costs of components", 0) == ["Sensor", "900", "150"]
    assert row("Cost of downtime", 0) == [MODEL, "400"]
    assert row("Common causes", 1) == ["Dirt in both valves", "0.05", "Valve A; Valve B", "β_2"]
    assert "Planned replacement" not in tables


def test_the_teeth_of_replacement_by_age_are_on_a_linear_axis():
    fans = load(RESOURCES / "examples" / "server-fans.wdne")
    findings = model_chapter(fans, "system", Request()).findings
    [figure] = [one for one in findings if isinstance(one, Figure) and one.caption.startswith("Unavailability")]
    assert not figure.parts[0].log_time
