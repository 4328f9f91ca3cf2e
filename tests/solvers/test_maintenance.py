"""Tests, planned replacement, common causes and costs in diagrams."""

import math
import random

import numpy as np
import pytest

from tests.solvers.calendar_oracle import CalendarOracle
from tests.solvers.oracles import mp
from tests.solvers.simulation import diagram_history
from tests.support import assert_digits, diagram_project
from wdne_gui import InputError, InputWarning, solve
from wdne_gui.model.edits.expansion import expandable
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.solvers.sensitivity import sensitivities

pytestmark = pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")
TICK = 100
PERIOD = 1200
PAIR = {"parallel": ["a", "b"]}


def exponential(rate, **keys):
    return {"law": "exponential", "rate": rate, **keys}


def weibull(scale, shape, **keys):
    return {"law": "weibull", "scale": scale, "shape": shape, **keys}


def one(project, measure, time=None, **more):
    return np.ravel(solve(project, "m", measure, time, **more)[measure])[0]


def random_part(dice, may_miss):
    part = exponential(10 ** dice.uniform(-7, -3))
    if dice.random() < 0.7:
        part["repair_rate"] = 10 ** dice.uniform(-2.5, 0)
    if dice.random() < 0.4 or may_miss:
        part["replace_every"] = dice.choice([400, 1200])
    if dice.random() < 0.75 or len(part) == 2:
        part |= {"test_interval": dice.choice([200, 300, 600]), "first_test": dice.choice([0, 100, 700])}
        part |= {"diagnosed": dice.choice([0, 0.75])} if "repair_rate" in part else {}
        part |= {"test_coverage": 0.875} if may_miss else {}
    return part


@pytest.mark.parametrize("seed", range(14))
def test_against_one_chain_of_all_the_parts(seed):
    dice = random.Random(seed)
    parts = {name: random_part(dice, may_miss=name == "a" and seed % 3 == 0) for name in "abc"}
    structure = [{"k": 2, "of": list("abc")}, {"series": [PAIR, "c"]}, {"parallel": [{"series": list("ab")}, "c"]}][
        seed % 3
    ]
    project = diagram_project(structure, parts)
    if seed >= 10:
        parts = dict.fromkeys("abc", parts["b"])
        structure = {"k": 2, "of": list("abc")}
        project = diagram_project({"copies": 3, "need": 2, "each": "b"}, parts)
    in_service, until_failure = (CalendarOracle(structure, parts, TICK, stops) for stops in (False, True))
    for time in (100, 600, 2900):
        exact = in_service.figures(in_service.at(time))
        assert_digits(one(project, "unavailability", time), exact["down"])
        assert_digits(one(project, "downtime", time), exact["time down"])
        assert_digits(one(project, "expected_failures", time), exact["failures"])
        has_failed = until_failure.figures(until_failure.at(time))["has failed"]
        assert_digits(one(project, "unreliability_with_repair", time), has_failed)
    vector, time = in_service.much_later(PERIOD)
    assert_digits(one(project, "long_run_unavailability"), in_service.figures(vector)["time down"] / time)
    assert_digits(one(project, "failure_frequency"), in_service.figures(vector)["failures"] / time)
    last = until_failure.figures(until_failure.much_later(PERIOD)[0])
    assert_digits(one(project, "mttf_with_repair"), last["time up"] if last["has failed"] > 0.5 else math.inf)


def test_parts_with_one_calendar_keep_their_own_digits():
    """They are solved together, although the rates lie 15 powers of ten apart. Each test makes a part new."""
    rates = [10.0**-power for power in range(3, 15)]
    parts = {f"p{place}": exponential(rate, test_interval=500) for place, rate in enumerate(rates)}
    parts["quick"] = exponential(1e-3, test_interval=500, diagnosed=0.5, repair_rate=10)
    project = diagram_project({"parallel": list(parts)}, parts)
    quick = one(diagram_project("quick", parts), "unavailability", 1700)
    wanted = quick * math.prod(-math.expm1(-200 * rate) for rate in rates)
    assert_digits(one(project, "unavailability", 1700), wanted)


@pytest.mark.parametrize("rate", [3e-3, 1e-5, 1e-8])
def test_the_mean_life_of_two_tested_pairs_in_series(rate):
    """Each test makes everything new, so it is ∫R over one interval, divided by the odds of failing in it."""
    parts = {name: exponential(rate, test_interval=500) for name in "abcd"}
    project = diagram_project({"series": [PAIR, {"parallel": ["c", "d"]}]}, parts)

    def reliability(time):
        return (1 - mp.expm1(-rate * time) ** 2) ** 2

    with mp.workdps(40):
        assert_digits(one(project, "mttf_with_repair"), mp.quad(reliability, [0, 500]) / (1 - reliability(mp.mpf(500))))


@pytest.mark.parametrize("seed", range(4))
def test_against_a_simulation(seed):
    dice = random.Random(seed)
    prices = {"failure_cost": 5, "replacement_cost": 1}
    repair = {"repair_rate": 0.02} if seed % 2 else {}
    parts = {
        "a": weibull(dice.uniform(400, 900), dice.uniform(1.5, 3), replace_at=450, **repair, **prices),
        "b": {"law": "lognormal", "mu": 6, "sigma": 0.7, "replace_every": 700, "repair_rate": 0.01, **prices},
        "c": exponential(2e-3, test_interval=300, first_test=50, diagnosed=0.5, repair_rate=0.05, failure_cost=2),
    }
    structure = {"k": 2, "of": list("abc")}
    histories = np.array([diagram_history(dice, structure, parts, 2000) for _ in range(2500)])
    names = ["downtime", "expected_failures", "operating_cost"]
    found = solve(diagram_project(structure, parts), "m", names, 2000)
    for name, values in zip(names, histories.T, strict=True):
        assert abs(found[name][0] - values.mean()) < 4 * values.std() / len(values) ** 0.5, name


def weibull_renewals(shape, time):
    """The expected failures of a unit-scale life that is renewed at once, by Smith and Leadbetter's series."""
    shape = mp.mpf(shape)
    moments = [mp.gamma(n * shape + 1) / mp.factorial(n) for n in range(1, 61)]
    terms = []
    for n, moment in enumerate(moments):
        terms.append(moment - sum(moments[j] * terms[n - 1 - j] for j in range(n)))
    return sum(
        (-1) ** n * a * mp.mpf(time) ** ((n + 1) * shape) / mp.gamma((n + 1) * shape + 1) for n, a in enumerate(terms)
    )


@pytest.mark.parametrize("shape", [0.5, 1.3, 4])
def test_replacement_by_the_calendar_against_a_series(shape):
    project = diagram_project("a", {"a": weibull(1000, shape, replace_every=1200, failure_cost=5, replacement_cost=1)})
    in_a_period = weibull_renewals(shape, 1.2)
    failures = 3 * in_a_period + weibull_renewals(shape, 0.4)
    assert_digits(one(project, "expected_failures", 4000), failures, digits=6)
    assert_digits(one(project, "operating_cost", 4000), 5 * failures + 3, digits=6)
    assert_digits(one(project, "long_run_cost"), (5 * in_a_period + 1) / 1200, digits=6)


@pytest.mark.parametrize(("shape", "age"), [(0.6, 300), (2.5, 30), (2.5, 500), (12, 900)])
def test_replacement_by_age_in_the_long_run(shape, age):
    part = weibull(1000, shape, replace_at=age, repair_rate=0.1, failure_cost=5, replacement_cost=1)
    project = diagram_project("a", {"a": part})
    worn = (mp.mpf(age) / 1000) ** shape
    fails = -mp.expm1(-worn)
    mean_life = 1000 / mp.mpf(shape) * mp.gammainc(1 / mp.mpf(shape), 0, worn)
    assert_digits(one(project, "long_run_cost"), (4 * fails + 1) / (mean_life + 10 * fails))
    assert_digits(one(project, "long_run_unavailability"), 10 * fails / (mean_life + 10 * fails))
    assert_digits(one(project, "mttf_with_repair"), mean_life / fails, digits=8)
    assert_digits(one(project, "reliability_with_repair", 3.5 * age), mp.exp(-3 * worn - worn / 2**shape))


def test_the_replacements_of_an_exponential_part_are_counted():
    """The nth in a row falls due n ages after the start, or after any failure."""
    project = diagram_project("a", {"a": exponential(1e-3, replace_at=400, replacement_cost=1)})
    wanted = sum(math.exp(-0.4 * n) * (1 + 1e-3 * (2000 - 400 * n)) for n in range(1, 6))
    assert_digits(one(project, "operating_cost", 2000), wanted)
    assert_digits(one(project, "expected_failures", 2000), 2)


@pytest.mark.parametrize(
    ("copies", "need", "of_hidden", "of_common"),
    [(1, 1, 1 / 2, 0), (2, 2, 1, 0), (2, 1, 1 / 3, 1 / 2), (3, 2, 1, 1 / 2), (3, 1, 1 / 4, 1 / 2)],
)
def test_the_formulas_of_iec_61508_6_agree_where_failures_are_rare(copies, need, of_hidden, of_common):
    """Without diagnosis or repair time they are c·((1 − β)·λT)ᵐ + β·λT/2, where m failures stop the function."""
    beta = 1e-4 if of_common else 0
    project = diagram_project(
        {"copies": copies, "need": need, "each": "a"},
        {"a": exponential(1e-7, test_interval=8760)},
        common_causes={"surge": {"members": ["a"], "beta": beta}},
    )
    exposure = 1e-7 * 8760
    formula = of_hidden * ((1 - beta) * exposure) ** (copies - need + 1) + of_common * beta * exposure
    assert one(project, "mean_unavailability", 8760) == pytest.approx(formula, rel=2e-3)


def test_a_common_cause_of_fixed_probabilities():
    parts = {"a": {"law": "fixed", "unreliability": 0.01}, "b": {"law": "fixed", "unreliability": 0.04}, "c": 0}
    structure = {"parallel": [{"copies": 2, "need": 1, "each": {"series": ["a", "c"]}}, "b"]}
    project = diagram_project(structure, parts, common_causes={"flood": {"members": ["a", "b"], "beta": 0.1}})
    found = solve(project, "m", ["unreliability", "cut_sets", "component_unreliability"])
    assert_digits(found["unreliability"], 0.001 + 0.999 * 0.009**2 * 0.039)
    assert found["cut_sets"][0] == ["flood"]
    assert_digits(found["component_unreliability"]["b"], 0.039)


@pytest.mark.parametrize(
    ("parts", "causes", "words"),
    [
        ({"a": exponential(1e-3, test_interval=0)}, {}, "Test interval of “a”: It is 0"),
        ({"a": weibull(5, 2, replace_at=-1)}, {}, "Replace at age of “a”"),
        ({"a": exponential(1e-3, test_interval=5, test_coverage=1.5)}, {}, "Test coverage of “a”"),
        ({"a": exponential(1e-3, diagnosed=0.5)}, {}, "“a”: “diagnosed” needs a test interval"),
        ({"a": exponential(1e-3, test_interval=5, diagnosed=0.5)}, {}, "“a”.*needs a repair rate"),
        ({"a": exponential(1e-3, test_interval=5, replace_at=9)}, {}, "“a”: “replace_at” goes with neither"),
        ({"a": weibull(5, 2, test_interval=5)}, {}, "“a”: A “weibull” law cannot have “test_interval”"),
        ({}, {"x": {"members": ["a", "b"], "beta": 2}}, "“x”: β"),
        ({}, {"x": {"members": ["a", "z"], "beta": 0.1}}, "“x”.*“z”"),
        ({}, {"x": {"members": ["a"], "beta": 0.1}, "y": {"members": ["a"], "beta": 0.1}}, "“y”.*“a” is also in “x”"),
        ({}, {"a": {"members": ["a", "b"], "beta": 0.1}}, "same name"),
        ({}, {"x": {"members": "a", "beta": 0.1}}, "“common_causes” must hold"),
        ({"a": weibull(5, 2)}, {"x": {"members": ["a", "b"], "beta": 0.1}}, "“x”.*“a” is neither"),
        (
            {"a": exponential(1, test_interval=5)},
            {"x": {"members": ["a", "b"], "beta": 0.1}},
            "whether they are tested",
        ),
    ],
)
def test_bad_input_is_named(parts, causes, words):
    with pytest.raises(InputError, match=words):
        solve(diagram_project(PAIR, {"a": 1e-3, "b": 1e-3} | parts, common_causes=causes))


def test_what_cannot_be_expanded_is_named():
    for more in ({"common_causes": {"x": {"members": ["a", "b"], "beta": 0.1}}}, {}):
        part = exponential(1e-3) if more else exponential(1e-3, test_interval=5)
        project = diagram_project(PAIR, {"a": part, "b": 1e-3}, **more)
        with pytest.raises(InputError, match="“x”" if more else "“a”"):
            expandable(project, "m", Scope(project))


def test_intervals_without_a_common_period_lose_only_the_long_run():
    parts = {"a": exponential(1e-6, test_interval=8760), "b": exponential(1e-6, test_interval="T")}
    project = diagram_project(PAIR, parts, parameters={"T": "1000*sqrt(2)"})
    assert_digits(one(project, "unavailability", 1500), math.expm1(-1.5e-3) * math.expm1(1e-3 * 2**0.5 - 1.5e-3))
    for measure in ("mtbf", "mttf_with_repair"):
        with pytest.raises(InputError, match="nearest interval") as refused:
            one(project, measure)
        nearest = float(str(refused.value).split()[-1].rstrip("."))
        assert nearest == pytest.approx(1414.2, rel=2e-3)
        assert one(project, measure, overrides={"T": nearest}) > 1e6


def test_a_million_tests_are_quick_or_refused():
    project = diagram_project("a", {"a": exponential(1e-3, test_interval=0.01, test_cost=1)})
    assert_digits(one(project, "unavailability", 10_000.005), -math.expm1(-5e-6), digits=8)
    assert one(project, "operating_cost", 10_000) == 1e6
    with pytest.raises(InputError, match="limit of"):
        one(project, "downtime", 10_000)


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (weibull(1000, 2, replace_at=500), "flatters"),
        (exponential(1e-3, test_interval=9, test_coverage=0.9, repair_rate=1), "no planned replacement clears"),
    ],
)
def test_a_figure_that_flatters_gets_a_warning(part, words):
    with pytest.warns(InputWarning, match=words):
        solve(diagram_project("a", {"a": part}), "m", "availability")


def test_slopes_by_a_rate_and_by_an_interval():
    project = diagram_project("a", {"a": exponential("x", test_interval="T")}, parameters={"x": 1e-4, "T": 1000})

    def exact(rate, interval):
        return 1 + mp.expm1(-rate * interval) / (rate * interval)

    def slopes(measure, time):
        return sensitivities(project, "m", Scope(project), MEASURES[measure], "", time)

    wanted = [float(mp.diff(exact, (mp.mpf("1e-4"), 1000), order)) for order in ((1, 0), (0, 1))]
    assert slopes("long_run_unavailability", 0).derivatives == pytest.approx(wanted, rel=1e-7, abs=0)
    assert slopes("unavailability", 2500).derivatives[1] == pytest.approx(-2e-4 * math.exp(-0.05), rel=1e-7)
    at_a_test = slopes("downtime", 3000)
    assert math.isnan(at_a_test.derivatives[1])
    assert "two sides differ" in at_a_test.reasons["T"]
