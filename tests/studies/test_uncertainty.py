"""Uncertainty, against closed forms and SciPy's distributions. All figures are made up."""

import json
import math
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
from scipy import integrate, stats

from wdne_gui.cli.main import main
from wdne_gui.findings.studies.kind import Setup
from wdne_gui.findings.studies.lab.choice import LabChoice
from wdne_gui.formats.project_reader import project_from, read_project
from wdne_gui.formats.project_writer import write_project
from wdne_gui.model.checks import all_problems
from wdne_gui.model.edits.parameters import remove_parameters, rename_parameter
from wdne_gui.model.problems import InputError
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.model.studies.lab import MADE_UP
from wdne_gui.model.study import Study
from wdne_gui.studies.lab.inputs import saved_inputs
from wdne_gui.studies.requirements import Limits
from wdne_gui.studies.subject import Subject
from wdne_gui.studies.uncertainty.draws import draws_at
from wdne_gui.studies.uncertainty.estimates import chance_within
from wdne_gui.studies.uncertainty.sampling import plan_for
from wdne_gui.studies.uncertainty.summary import shortfalls_of, uncertainty_of, warnings_about
from wdne_gui.studies.uncertainty.target import Target

SCORE_95 = stats.norm.ppf(0.95)
JOINT = {"distribution": "joint", "parameters": ["eta", "beta"], "covariance": [[0.04, -0.01], [-0.01, 0.02]]}


def lognormal(error_factor):
    return {"distribution": "lognormal", "error_factor": error_factor}


def exponential(rate, **more):
    return {"law": "exponential", "rate": rate, **more}


def diagram(parameters, uncertain, components, group="series", **more):
    models = {"system": {"type": "blocks", "structure": {group: list(components)}}}
    content = {"parameters": parameters, "uncertain": uncertain, "components": components, "models": models}
    return project_from(json.loads(json.dumps(content | more)))


def subject_of(project, measure, time=None, **overrides):
    return Subject.named(project, None, Scope(project, None, overrides), measure, time)


def two_tiny_rates():
    uncertain = {"la": lognormal(3), "lb": lognormal(10)}
    return diagram({"la": 1e-9, "lb": 2e-9}, uncertain, {"a": exponential("la"), "b": exponential("lb")}, "parallel")


def fitted_pump():
    pump = {"law": "weibull", "scale": "eta", "shape": "beta"}
    parameters = {"eta": 30000, "beta": 2, "la": 5e-6}
    return diagram(parameters, {"pump": JOINT, "la": lognormal(2)}, {"pump": pump, "valve": exponential("la")})


@pytest.mark.parametrize("measure", ["unreliability", "reliability"])
def test_a_product_of_lognormals_is_lognormal_even_next_to_one(measure):
    found = uncertainty_of(subject_of(two_tiny_rates(), measure, 1))
    variances = (np.log([3, 10]) / SCORE_95) ** 2
    exact = stats.lognorm(math.sqrt(variances.sum()), scale=2e-18 * math.exp(-variances.sum() / 2))
    figures = [min(figure.value, figure.complement) for figure in (found.mean, found.low, found.median, found.high)]
    assert sorted(figures) == pytest.approx(sorted([2e-18, *exact.ppf([0.05, 0.5, 0.95])]), rel=0.01, abs=0)
    shares = np.expm1(variances) / np.expm1(variances.sum())
    assert list(found.shares.by_input.values()) == pytest.approx(shares, abs=0.02)
    assert not shortfalls_of(found)


def test_rates_from_counts_and_where_their_doubt_comes_from():
    uncertain = {
        "qa": {"distribution": "beta", "a": 2.5, "b": 98.5},
        "lb": {"distribution": "gamma", "shape": 3.5, "rate": 1e6},
    }
    parts = {"a": exponential("-ln(1 - qa)/8760"), "b": exponential("lb")}
    found = uncertainty_of(subject_of(diagram({"qa": 0.02, "lb": 3e-6}, uncertain, parts), "unreliability"))
    means = np.array([98.5 / 101, (1 + 8760 / 1e6) ** -3.5])  # of each part's reliability
    squares = np.array([98.5 * 99.5 / 101 / 102, (1 + 2 * 8760 / 1e6) ** -3.5])
    shares = (squares / means**2 - 1) / (squares.prod() / means.prod() ** 2 - 1)
    assert found.mean.value == pytest.approx(1 - means.prod(), rel=0.01)
    assert list(found.shares.by_input.values()) == pytest.approx(shares, abs=0.02)


def test_ten_rates_in_series_share_the_variance_as_their_squares():
    rates = {f"l{number}": number * 1e-10 for number in range(1, 11)}
    parts = {name: exponential(name) for name in rates}
    found = uncertainty_of(subject_of(diagram(rates, dict.fromkeys(rates, lognormal(3)), parts), "unreliability"))
    assert list(found.shares.by_input.values()) == pytest.approx(np.arange(1, 11) ** 2 / 385, abs=0.02)
    assert found.is_accurate


@pytest.mark.parametrize("failed", [0, 3])
def test_a_test_gives_the_bounds_of_jeffreys_prior(failed):
    uncertain = {"m": {"distribution": "failed_of", "tested": "n"}}
    project = diagram({"m": failed, "n": 40}, uncertain, {"a": exponential("-ln(1 - m/n)/8760")})
    found = uncertainty_of(subject_of(project, "unreliability"))
    exact = stats.beta(failed + 0.5, 40.5 - failed).ppf([0.05, 0.95])
    assert [found.low.value, found.high.value] == pytest.approx(exact, rel=0.01)
    assert found.value.value == pytest.approx(failed / 40)


def test_a_fitted_law_is_drawn_together_and_has_one_share():
    found = uncertainty_of(subject_of(fitted_pump(), "unreliability"))
    random = np.random.default_rng(1)
    scale, shape = np.exp(random.multivariate_normal(np.log([30000, 2]), JOINT["covariance"], 400_000)).T
    deviation = math.log(2) / SCORE_95
    pump = np.exp(-((8760 / scale) ** shape))
    valve = np.exp(-8760 * 5e-6 * random.lognormal(-(deviation**2) / 2, deviation, 400_000))
    assert [found.low.value, found.high.value] == pytest.approx(np.quantile(1 - pump * valve, [0.05, 0.95]), rel=0.01)
    share = pump.var() * valve.mean() ** 2 / (pump * valve).var()
    assert list(found.shares.by_input) == ["pump", "la"]
    assert found.shares.by_input["pump"] == pytest.approx(share, abs=0.02)


@pytest.mark.parametrize(
    "measure",
    [
        "reliability",
        "unavailability",
        "yearly_downtime",
        "mttf",
        "downtime",
        "mean_availability",
        "expected_failures",
        "mean_failure_frequency",
        "long_run_unavailability",
        "mtbf",
        "mean_up_time",
        "mean_down_time",
    ],
)
def test_a_batch_gives_what_the_solver_gives_draw_by_draw(measure):
    parts = {
        "a": exponential("k*la", repair_rate="1/MTTR"),
        "b": exponential("k/20000", repair_rate=0.01),
        "c": exponential(1e-4, repair_rate=0.1),
        "d": {"law": "fixed", "unreliability": "la*100"},
    }
    structure = {"series": [{"parallel": ["a", "d"]}, "c", {"copies": 3, "need": 2, "each": "b"}]}
    uncertain = {"k": lognormal(5), "la": lognormal(3), "MTTR": {"distribution": "uniform", "low": 1, "high": 50}}
    models = {"system": {"type": "blocks", "structure": structure}}
    _check_batch(diagram({"k": 1, "la": 1e-5, "MTTR": 8}, uncertain, parts, models=models), measure)


@pytest.mark.parametrize("measure", ["unreliability", "mttf"])
def test_a_batch_holds_parts_that_age(measure):
    parts = {
        "a": {"law": "weibull", "scale": "20000*k", "shape": "0.8*j"},
        "b": {"law": "lognormal", "mu": "9 + k", "sigma": "j"},
        "c": {"law": "gamma", "shape": "3*j", "rate": "k/9000"},
    }
    _check_batch(diagram({"k": 1, "j": 1}, {"k": lognormal(2), "j": lognormal(1.5)}, parts, "parallel"), measure)


def test_a_batch_keeps_the_digits_of_a_tiny_probability():
    _check_batch(diagram({"q": 1e-17}, {"q": lognormal(3)}, {"a": exponential("-ln(1 - q)/8760")}), "unreliability")


def _check_batch(project, measure):
    plan = plan_for(Target.of(subject_of(project, measure)))
    draws = draws_at(plan.spreads, np.random.default_rng(2).normal(scale=1.5, size=(6, len(plan.stretches))))
    assert plan.batch.outcomes(draws).values == pytest.approx(plan.target.one_by_one(draws).values, rel=1e-5, abs=0)


def test_a_graph_in_a_batch_and_draw_by_draw():
    states = {"up": {"class": "full", "initial": 1}, "down": {"class": "failed"}}
    arrows = [{"from": "up", "to": "down", "rate": "la"}, {"from": "down", "to": "up", "rate": 0.1}]
    models = {"system": {"type": "graph", "states": states, "transitions": arrows}}
    project = diagram({"la": 0.01}, {"la": {"distribution": "uniform", "low": 0.01, "high": 0.03}}, {}, models=models)
    in_a_batch = uncertainty_of(subject_of(project, "long_run_unavailability"))
    assert in_a_batch.sample.plan.batch
    mean, _ = integrate.quad(lambda rate: rate / (rate + 0.1) / 0.02, 0.01, 0.03)
    assert in_a_batch.mean.value == pytest.approx(mean, rel=0.01)
    singly = uncertainty_of(subject_of(project, "hazard", 10), most_work=512)
    assert singly.sample.plan.batch is None
    assert [singly.low.value, singly.high.value] == pytest.approx([0.011, 0.029], rel=0.01)


def test_invalid_draws_are_reported_with_their_probability():
    uncertain = {"q": {"distribution": "uniform", "low": 0.5, "high": 1.125}}
    project = diagram({"q": 0.7}, uncertain, {"seal": {"law": "fixed", "unreliability": "q"}})
    found = uncertainty_of(subject_of(project, "unreliability"))
    assert found.sample.invalid_share == pytest.approx(0.2, abs=0.005)
    assert found.mean.value == pytest.approx(0.75, rel=0.01)
    (warning,) = warnings_about(found.sample)
    assert "seal" in warning and "between 0 and 1" in warning
    beyond = replace(project.uncertain["q"], values={"low": 2, "high": 3})
    with pytest.raises(InputError, match="nearly every draw"):
        uncertainty_of(subject_of(replace(project, uncertain={"q": beyond}), "unreliability"))


def test_another_value_moves_a_lognormal_and_no_other():
    uncertain = {"la": lognormal(3), "lb": {"distribution": "uniform", "low": 0, "high": 2e-9}}
    project = diagram({"la": 1e-9, "lb": 1e-9}, uncertain, {"a": exponential("la"), "b": exponential("lb")})
    found = uncertainty_of(subject_of(project, "unreliability", 1, la=4e-9, lb=1e-3))
    assert found.mean.value == pytest.approx(5e-9, rel=0.01)
    (warning,) = warnings_about(found.sample)
    assert "“lb”" in warning


def test_the_chance_that_a_limit_is_kept():
    project = diagram({"la": 1e-6}, {"la": lognormal(3)}, {"a": exponential("la")})
    sample = uncertainty_of(subject_of(project, "reliability")).sample
    deviation = math.log(3) / SCORE_95
    exact = stats.lognorm(deviation, scale=1e-6 * math.exp(-(deviation**2) / 2)).cdf(-math.log(0.99) / 8760)
    chance = chance_within(sample, Limits(Decimal("0.99"), None))
    assert chance.probability == pytest.approx(exact, abs=0.005)


def test_too_little_effort_is_admitted():
    assert "error is still" in shortfalls_of(uncertainty_of(subject_of(two_tiny_rates(), "hazard", 1), 0.9, 64))[0]


@pytest.mark.parametrize(
    ("uncertain", "cause"),
    [
        ({"la": lognormal(0.5)}, "cannot be below 1"),
        ({"lx": lognormal(3)}, "not a parameter"),
        ({"la": {"distribution": "lognormel"}}, "Did you mean “lognormal”"),
        ({"la": {"distribution": "gamma", "shape": 2}}, "“rate” is missing"),
        ({"la": {"distribution": "beta", "a": 0, "b": 1}}, "above 0"),
        ({"la": {"distribution": "uniform", "low": 2, "high": 1}}, "above its highest"),
        ({"pump": JOINT | {"covariance": [[1, 2], [2, 1]]}}, "positive definite"),
        ({"pump": JOINT, "eta": lognormal(2)}, "already has"),
        ({"la": 3}, "kept, but not used"),
    ],
)
def test_a_bad_distribution_is_named_and_kept(uncertain, cause):
    project = diagram({"la": 1e-6, "eta": 1, "beta": 1}, uncertain, {"a": exponential("la")})
    assert any(cause in problem.message for problem in all_problems(project))
    assert json.loads(write_project(project))["uncertain"] == uncertain
    with pytest.raises(InputError, match=cause):
        uncertainty_of(subject_of(project, "reliability"))


def test_distributions_are_saved_and_follow_their_parameters():
    project = rename_parameter(rename_parameter(fitted_pump(), "eta", "scale"), "la", "rate")
    assert read_project(write_project(project)) == project
    assert json.loads(write_project(project))["version"] == 1
    assert not all_problems(project)
    assert project.uncertain["pump"].members == ("scale", "beta")
    left = remove_parameters(project, ["scale", "rate"]).uncertain
    assert list(left) == ["pump"]
    assert left["pump"].covariance == ((0.02,),)


def test_the_command_gives_the_same_output_every_time(tmp_path, capsys):
    path = tmp_path / "pump.wdne"
    path.write_bytes(write_project(fitted_pump()))
    outputs = []
    for _ in range(2):
        assert main(["uncertainty", str(path), "--measure", "unreliability", "--confidence", "0.8", "--json"]) == 0
        outputs.append(capsys.readouterr().out)
    assert outputs[0] == outputs[1]
    found = json.loads(outputs[0])
    assert found["value"] == pytest.approx(-math.expm1(-((8760 / 30000) ** 2) - 8760 * 5e-6), rel=1e-9)
    assert found["bounds"][0] < found["median"] < found["bounds"][1]
    assert found["error"] <= 0.01
    assert main(["uncertainty", str(path), "--measure", "mttf", "--confidence", "90"]) == 2
    assert "between 0 and 1" in capsys.readouterr().err


def test_the_lab_shows_the_band_of_its_counts_only_if_the_file_asks():
    def chart(settings):
        project = Project(studies={"Lab": Study("lab", settings)})
        return LabChoice.solve(Setup(project, "Lab"), saved_inputs(settings, Scope(project))).chart()

    assert all(series.low is None for series in chart(MADE_UP).series)
    panels = chart({**MADE_UP, "show_band": True}).series[-1]
    low, high = stats.beta(2.5, 98.5).ppf([0.05, 0.95])  # of one panel's unreliability
    assert panels.low[:3] == pytest.approx(low ** np.arange(1, 4), rel=0.03)
    assert panels.high[:3] == pytest.approx(high ** np.arange(1, 4), rel=0.03)


def test_a_teacher_turns_the_band_on_for_every_group(tmp_path):
    counts = ["--panels-tested=100", "--panels-failed=1..5", "--modules-tested=100", "--modules-failed=5"]
    others = ["--test-time=8760", "--modules-on-bus=3", "--required=0.9", "--groups=A,B", "--seed=1", "--band"]
    assert main(["variants", str(tmp_path), *counts, *others]) == 0
    for group in "AB":
        project = read_project((tmp_path / "students" / f"lab-{group}.wdne").read_bytes())
        assert project.studies[f"Lab {group}"].settings["show_band"] is True
