"""The maintenance study, and the other studies on maintained models, against textbook formulas."""

import json
import math
from dataclasses import replace

import pytest
from scipy.optimize import brentq, minimize_scalar
from scipy.special import gamma, gammainc

from tests.support import assert_digits, diagram_project, project_of
from wdne_gui import InputError, solve
from wdne_gui.bundled import RESOURCES
from wdne_gui.cli.main import main
from wdne_gui.findings.forms import Figure, Sentence
from wdne_gui.findings.studies.maintenance import advice_findings
from wdne_gui.formats.files import save_project
from wdne_gui.solvers.timed.timetable import common_period
from wdne_gui.studies.maintenance.advice import advise
from wdne_gui.studies.maintenance.intervals import intervals_of

WEARING = {"law": "weibull", "scale": 1000, "shape": 2.5}
PRICES = {"failure_cost": 5, "replacement_cost": 1}


def age_cost(age):
    """Barlow and Hunter's cost rate for WEARING and PRICES."""
    wear = (age / 1000) ** 2.5
    return (5 - 4 * math.exp(-wear)) / (1000 * gamma(1.4) * gammainc(0.4, wear))


def hidden_share(rate, interval):
    return 1 + math.expm1(-rate * interval) / (rate * interval)


def checked(rate, interval, **more):
    return {"law": "exponential", "rate": rate, "test_interval": interval, **more}


def priced(structure, components, downtime_cost, **content):
    model = {"type": "blocks", "structure": structure, "downtime_cost": downtime_cost}
    return project_of(components=components, models={"m": model}, **content)


def words_of(advice):
    return " ".join(finding.html for finding in advice_findings(advice) if isinstance(finding, Sentence))


@pytest.fixture
def run(tmp_path, capsys):
    def run_command(command, project, *flags):
        save_project(project, tmp_path / "given.wdne")
        assert main([command, str(tmp_path / "given.wdne"), *flags, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run_command


def test_the_best_age_of_a_bare_number_and_how_flat_it_is():
    advice = advise(diagram_project("fan", {"fan": {**WEARING, **PRICES, "replace_at": 900}}), {})
    (scan,) = advice.scans
    least = minimize_scalar(age_cost, bounds=(100, 3000))
    assert advice.cheapest.values == {"T_fan": pytest.approx(least.x, rel=5e-4)}
    assert advice.cheapest.cost == pytest.approx(least.fun, rel=1e-7)
    edges = [brentq(lambda age: age_cost(age) - 1.01 * least.fun, least.x, end) for end in (100, 3000)]
    assert [scan.flat.low, scan.flat.high] == pytest.approx(edges, rel=5e-4)
    assert scan.unplanned_cost == pytest.approx(5 / (1000 * gamma(1.4)), rel=1e-8)
    assert not advice.is_futile(scan)


@pytest.mark.parametrize("downtime_cost", [0, 1e-12])
def test_one_age_for_unlike_parts_is_the_same_by_formula_and_by_search(downtime_cost):
    """A price on downtime, however small, makes the study solve the whole diagram at each age."""
    parts = {
        "fan": {**WEARING, **PRICES, "replace_at": "T", "repair_rate": 0.002},
        "belt": {"law": "gamma", "shape": 4, "rate": 0.01, "replace_at": "T", **PRICES},
    }
    structure = {"series": ["belt", {"copies": 3, "need": 2, "each": "fan"}]}

    def cost(age):
        worn = -math.expm1(-((age / 1000) ** 2.5))
        of_fan = (1 + 4 * worn) / ((1 + 4 * worn) / age_cost(age) + 500 * worn)
        torn = gammainc(4, age / 100)
        return 3 * of_fan + (1 + 4 * torn) / (age * (1 - torn) + 400 * gammainc(5, age / 100))

    advice = advise(priced(structure, parts, downtime_cost, parameters={"T": 300}), {})
    assert advice.cheapest.values["T"] == pytest.approx(minimize_scalar(cost, bounds=(100, 1000)).x, rel=5e-4)


@pytest.mark.parametrize("key", ["replace_at", "replace_every"])
@pytest.mark.parametrize("repair", [{}, {"repair_rate": 0.1}])
def test_replacing_an_exponential_life_does_not_pay(key, repair):
    part = {"law": "exponential", "rate": 1e-3, key: 900, **PRICES, **repair}
    advice = advise(diagram_project("fan", {"fan": part}), {})
    assert advice.scans[0].unplanned_cost == pytest.approx(5 / (1010 if repair else 1000), rel=1e-8)
    assert "does not pay" in words_of(advice)
    assert "does not age" in words_of(advice)


def test_nor_does_it_pay_if_a_failure_costs_no_more():
    part = {**WEARING, "replace_at": 900, "failure_cost": 1, "replacement_cost": 1}
    words = words_of(advise(diagram_project("fan", {"fan": part}), {}))
    assert "does not pay" in words
    assert "does not age" not in words


@pytest.mark.parametrize("is_requirement", [False, True])
def test_the_longest_test_interval(is_requirement):
    requirement = {"safe": {"measure": "long_run_unavailability", "at_most": 0.01}}
    project = diagram_project("a", {"a": checked(1e-5, 8760)}, requirements=requirement if is_requirement else {})
    advice = advise(project, {} if is_requirement else {"limit": 0.01})
    exact = brentq(lambda interval: hidden_share(1e-5, interval) - 0.01, 1, 1e5)
    assert advice.scans[0].longest.outcome.values == {"T_a": math.floor(exact)}
    assert advice.cheapest is None


def test_two_intervals_keep_a_common_period_and_come_near_their_own_optima():
    parts = {"a": checked(1e-6, "Ta", test_cost=10), "b": checked(4e-6, "Tb", test_cost=5)}
    project = priced({"series": ["a", "b"]}, parts, 20, parameters={"Ta": 2000, "Tb": 1000})
    advice = advise(project, {"intervals": [{"name": name, "from": 200, "to": 2000} for name in ("Ta", "Tb")]})
    assert advice.trials.first_refusal is None
    assert common_period(advice.cheapest.values.values())
    # Each costs about c/T + d·λT/2, whose least is √(2·c·d·λ).
    assert advice.cheapest.cost == pytest.approx(math.sqrt(400e-6) + math.sqrt(800e-6), rel=3e-3)


def test_a_parameter_in_months_keeps_in_step_with_a_yearly_test():
    parts = {"a": checked(1e-5, "730*months"), "b": checked(1e-7, 8760)}
    project = diagram_project({"series": ["a", "b"]}, parts, parameters={"months": 6})
    advice = advise(project, {"limit": 0.012})
    assert advice.trials.first_refusal is None
    assert advice.scans[0].longest.outcome.values == {"months": 3}  # 0.0109 + 0.0004, and 3.2 would give 0.01202


def test_the_period_of_a_transition():
    arrows = [{"from": "up", "to": "down", "rate": 1e-4}, {"from": "down", "to": "up", "every": 500}]
    states = {"up": {"class": "full"}, "down": {"class": "failed"}}
    advice = advise(
        project_of(models={"m": {"type": "graph", "states": states, "transitions": arrows}}), {"limit": 0.1}
    )
    exact = brentq(lambda interval: hidden_share(1e-4, interval) - 0.1, 1, 1e5)
    assert list(advice.scans[0].longest.outcome.values.values()) == [math.floor(exact)]


def test_equal_bare_intervals_of_a_common_cause_move_together():
    parts = {name: checked(1e-6, 8760) for name in "abc"}
    causes = {"surge": {"members": ["a", "b"], "beta": 0.1}}
    project = diagram_project({"parallel": list(parts)}, parts, common_causes=causes)
    assert [one.title for one in intervals_of(project, "m")] == ["Test interval of a, b", "Test interval of c"]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"intervals": [{"name": "x"}]}, "“x” sets no interval of “m”"),
        ({"intervals": [{"name": "T", "from": 9, "to": 3}]}, "Test interval of a: Its shortest"),
        ({"intervals": [{"name": "T", "from": 0}]}, "Test interval of a"),
        ({"limit": 2}, "Unavailability at most"),
    ],
)
def test_bad_settings_are_named(settings, words):
    with pytest.raises(InputError, match=words):
        advise(diagram_project("a", {"a": checked(1e-5, "T")}, parameters={"T": 100, "x": 1}), settings)


def test_the_example_is_replaced_near_its_best_age(capsys):
    assert main(["study", str(RESOURCES / "examples" / "server-fans.wdne"), "When to replace the fans", "--json"]) == 0
    now, cheapest, longest = json.loads(capsys.readouterr().out)["findings"][-1]["rows"]
    assert cheapest[2] <= now[2] < 1.001 * cheapest[2]
    assert longest[3] * 525_600 == pytest.approx(200, rel=1e-3)


def test_optimise_needs_no_cost(run):
    project = diagram_project("fan", {"fan": {**WEARING, **PRICES, "replace_at": "T"}}, parameters={"T": 900})
    found = run("optimise", project, "--vary", "T=100:3000", "--minimise", "long_run_cost")
    assert found["best"]["T"] == pytest.approx(minimize_scalar(age_cost, bounds=(100, 3000)).x, rel=1e-5)
    assert (found["cost"], found["front"]) == (0, [])


def test_a_negative_cost_is_optimised_sought_and_swept(run):
    arrows = [{"from": "up", "to": "down", "rate": 1}, {"from": "down", "to": "up", "rate": "mu"}]
    states = {"up": {"class": "full", "cost": -9}, "down": {"class": "failed", "cost": "mu^2"}}
    project = project_of(parameters={"mu": 1}, models={"m": {"type": "graph", "states": states, "transitions": arrows}})
    # The cost is (μ² − 9μ)/(1 + μ).
    found = run("optimise", project, "--vary", "mu=0.1:20", "--minimise", "long_run_cost")
    assert found["best"]["mu"] == pytest.approx(math.sqrt(10) - 1, rel=1e-5)
    goal = ["--cost", "mu", "--target=-4"]
    assert run("optimise", project, "--vary", "mu=0.1:20", "--minimise", "long_run_cost", *goal)["cost"] == (
        pytest.approx(1, rel=1e-6)
    )
    sought = run("seek", project, "--vary", "mu=2:20", "--measure", "long_run_cost", "--target=-4")
    assert sought["best"] == {"mu": pytest.approx(4)}
    rows = run("sweep", project, "--vary", "mu=1,9", "--measure", "long_run_cost")["rows"]
    assert [row["value"] for row in rows] == pytest.approx([-4, 0], abs=1e-12)


@pytest.mark.parametrize(
    ("measure", "causes"),
    [("long_run_unavailability", {}), ("unavailability", {"surge": {"members": ["a", "b"], "beta": 0.5}})],
)
def test_tests_in_step_and_common_causes_tie_a_series_together(run, measure, causes):
    parts = {"a": checked(1e-3, "Ta", repair_rate=1), "b": checked(2e-3, "Tb", repair_rate=1)}
    project = diagram_project({"series": ["a", "b"]}, parts, parameters={"Ta": 1, "Tb": 1}, common_causes=causes)
    ranges = ["--vary", "Ta=500,1000", "--vary", "Tb=500,1000"]
    front = run("optimise", project, *ranges, "--cost", "1/Ta + 2/Tb", "--minimise", measure)["front"]
    assert len(front) > 1
    for design in front:
        whole = replace(project, parameters={"Ta": design["Ta"], "Tb": design["Tb"]})
        assert_digits(design["value"], solve(whole, "m", [measure])[measure])


def test_the_plots_read_out_no_digits_below_the_absolute_error():
    """Replacement by the calendar is good to six digits, or to 1e-12 absolutely."""
    part = {**WEARING, **PRICES, "replace_every": 900, "repair_rate": 0.1}
    findings = advice_findings(advise(diagram_project("fan", {"fan": part}), {}))
    figure = next(finding for finding in findings if isinstance(finding, Figure))
    for chart in figure.parts:
        assert [chart.y.digits(value) for value in (2e-3, 2e-9)] == [6, 3]
