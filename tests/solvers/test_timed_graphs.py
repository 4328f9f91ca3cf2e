"""Graphs whose transitions fire `after` a time or `every` so often, alone and as parts of a diagram."""

import math
import random

import numpy as np
import pytest

from tests.solvers import oracles
from tests.solvers.oracles import mp
from tests.solvers.simulation import graph_history
from tests.support import assert_digits, project_of
from wdne_gui import InputError, solve
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.measures import MEASURES, measures_for
from wdne_gui.solvers.sensitivity import sensitivities

pytestmark = pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")
STATES = {"a": {"class": "full"}, "b": {"class": "degraded", "cost": 3}, "c": {"class": "failed", "cost": 20}}


def arrow(ends, **keys):
    return {"from": ends[0], "to": ends[1], **keys}


def graph_of(*arrows, states=STATES):
    return {"type": "graph", "states": states, "transitions": list(arrows)}


def project_with(*arrows, structure="g", components=None, **content):
    """The graph is "m", and "d" is a diagram that uses it."""
    parts = {"g": {"law": "graph", "model": "m"}, **(components or {})}
    models = {"m": graph_of(*arrows), "d": {"type": "blocks", "structure": structure}}
    return project_of(components=parts, models=models, **content)


def one(project, measure, time=None, model="m"):
    return np.ravel(solve(project, model, measure, time)[measure])[0]


def assert_close(got, wanted, digits):
    """The promise for curves with `after`: so many digits, or 1e-12 absolutely."""
    if isinstance(wanted, dict):
        got, wanted = list(got.values()), list(wanted.values())
    np.testing.assert_allclose(got, wanted, rtol=10.0**-digits, atol=1e-12 if digits < 9 else 0)


@pytest.mark.parametrize("seed", range(8))
def test_an_exponential_law_is_a_rate_in_every_measure(seed):
    dice = random.Random(seed)
    pairs = ["ab", "bc", *dice.sample(["ba", "ac", "ca", "cb"], dice.randint(0, 4))]
    plain = [arrow(pair, rate=10 ** dice.uniform(-4, 0), cost=dice.randint(-2, 9)) for pair in pairs]
    timed = [dict(given) for given in plain]
    for given in dice.sample(timed, 2):
        given["after"] = {"law": "exponential", "rate": given.pop("rate")}
    project = project_with(*plain)
    times = np.array([0, 1e-3, 0.3, 2]) * one(project, "mttf")
    names = [measure.name for measure in measures_for(project.models["m"])]
    wanted = solve(project, "m", names, times)
    found = solve(project_with(*timed), "m", names, times)
    for name in names:
        assert_close(found[name], wanted[name], 6 if MEASURES[name].timed else 9)


def test_an_instant_at_which_nothing_moves_changes_no_measure():
    arrows = [arrow("ab", rate=1e-3), arrow("ba", rate=0.5), arrow("bc", rate=2e-4, cost=7), arrow("ca", rate=0.1)]
    project = project_with(*arrows)
    timed = project_with(*arrows, arrow("bb", every=720, first=1000))
    for model in "md":
        names = [measure.name for measure in measures_for(project.models[model]) if measure.is_real]
        wanted = solve(project, model, names, [0, 1, 1720, 30_000])
        found = solve(timed, model, names, [0, 1, 1720, 30_000])
        for name in names:
            assert_close(found[name], wanted[name], 9)


@pytest.mark.parametrize("seed", range(6))
def test_a_gamma_law_against_its_stages(seed):
    """State a lasts for two stages, 0 and 1, while a rate races it."""
    dice = random.Random(seed)
    stage, race, back, on, repair = (10 ** dice.uniform(-4, 0) for _ in range(5))
    law = {"law": "gamma", "shape": 2, "rate": stage}
    rates = [arrow("ac", rate=race / 100), arrow("ba", rate=back), arrow("bc", rate=on), arrow("ca", rate=repair)]
    project = project_with(arrow("ab", after=law), *rates)
    arrows = [(0, 1, stage), (1, 2, stage), (0, 3, race / 100), (1, 3, race / 100), (2, 0, back), (2, 3, on)]
    generator = oracles.generator(4, [*arrows, (3, 0, repair)])
    absorbing = oracles.generator(4, arrows)
    start = [1, 0, 0, 0]
    for time in (3, 500, 100_000):
        assert_close(
            one(project, "unavailability", time), float(oracles.state_probabilities(generator, start, time)[3]), 6
        )
        assert_close(
            one(project, "unreliability", time), float(oracles.state_probabilities(absorbing, start, time)[3]), 6
        )
        assert_close(one(project, "downtime", time), float(oracles.time_spent(generator, start, time)[3]), 6)
    assert_digits(one(project, "long_run_unavailability"), oracles.long_run(generator, start)[3])
    assert_digits(one(project, "mttf"), oracles.mean_time_up(absorbing, start, [0, 1, 2]))
    assert_digits(one(project, "mttf", model="d"), one(project, "mttf"), digits=6)


def test_a_repair_of_fixed_length_against_its_sum():
    """After n repairs the part is up if it has met exactly n failures in the time left to it."""
    project = project_with(arrow("ac", rate=0.05), arrow("ca", after=8))
    for time in (5, 8, 8.001, 17, 60, 400):
        up = sum(
            mp.exp(-0.05 * (time - 8 * n)) * (0.05 * mp.mpf(time - 8 * n)) ** n / mp.factorial(n)
            for n in range(int(time // 8) + 1)
        )
        assert_digits(one(project, "availability", time), up, digits=7)
    assert_digits(one(project, "long_run_unavailability"), 8 / 28)


def test_a_round_of_fixed_times():
    project = project_with(arrow("ab", after=0.1), arrow("bc", after=0.2, cost=1), arrow("ca", after=0.7))
    found = solve(
        project, "m", ["unavailability", "expected_failures", "downtime", "mttf", "mtbf"], [0.29, 0.3, 1, 5.3]
    )
    assert found["unavailability"].tolist() == [0, 1, 0, 1]
    assert_close(found["expected_failures"], [0, 1, 1, 6], 8)
    assert_close(found["downtime"], [0, 0, 0.7, 3.5], 8)
    assert_digits([found["mttf"], found["mtbf"]], [0.3, 1])
    with pytest.raises(InputError, match=r"“g”.*no long run"):
        solve(project, "d", "long_run_availability")


def test_moves_at_one_instant_are_judged_by_the_state_before_it():
    project = project_with(
        arrow("ab", every=10, probability=0.3),
        arrow("ac", every=10, probability=0.2, cost=100),
        arrow("bc", every=10),
        arrow("aa", every=10, cost=1),
    )
    found = solve(project, "m", ["unreliability", "operating_cost", "hazard", "mttf", "first_failure"], [9.99, 10])
    assert_digits(found["unreliability"], [0, 0.2])
    assert_digits(found["operating_cost"], [0, 21])
    assert_digits(found["mttf"], 10 * (2 + 0.6))
    assert found["hazard"].tolist() == [0, 0]
    assert_digits(one(project, "mttf", model="d"), 26)
    for measure in ("expected_failures", "barlow_proschan"):
        with pytest.raises(InputError, match=r"“g”.*no density"):
            solve(project, "d", measure, 20)


def test_copies_of_an_inspected_graph_are_lumped_rightly():
    arrows = [arrow("ab", rate=2e-3), arrow("bc", rate=1e-3), arrow("ba", every=300, probability=0.8)]
    arrows += [arrow("ca", every=200, probability=0.5), arrow("ac", every=600, probability=0.01)]
    names = ["unreliability_with_repair", "mttf_with_repair", "long_run_unavailability", "downtime"]
    lumped = solve(project_with(*arrows, structure={"copies": 2, "need": 1, "each": "g"}), "d", names, 1900)

    # The pair as one graph, with every move of an instant multiplied out by hand.
    jumps = {200: {"c": {"a": 0.5, "c": 0.5}}, 300: {"b": {"a": 0.8, "b": 0.2}}, 600: {"a": {"c": 0.01, "a": 0.99}}}
    flow = np.array([[-2e-3, 2e-3, 0], [0, -1e-3, 1e-3], [0, 0, 0]])
    generator = np.kron(flow, np.eye(3)) + np.kron(np.eye(3), flow)
    over_a_tick = np.array(mp.expm(mp.matrix(generator.tolist()) * 100).tolist(), dtype=float)
    vector = np.eye(9)[0]
    for time in range(100, 1901, 100):
        due = {state: row for interval, rows in jumps.items() if time % interval == 0 for state, row in rows.items()}
        jump = [[due.get(source, {source: 1}).get(target, 0) for target in "abc"] for source in "abc"]
        both = np.kron(jump, jump).astype(float)
        both[8] = np.eye(9)[8]
        vector = vector @ over_a_tick @ both
    assert_digits(lumped["unreliability_with_repair"], vector[8])


@pytest.mark.parametrize("is_by_calendar", [False, True])
def test_against_a_simulation(is_by_calendar):
    arrows = [
        arrow("ab", after={"law": "weibull", "scale": 100, "shape": 0.7}),
        arrow("aa", after=130, cost=10),
        arrow("bc", after=25, cost=50),
        arrow("ba", rate=0.03),
        arrow("ca", after={"law": "lognormal", "mu": 2.5, "sigma": 0.5}),
    ]
    if is_by_calendar:
        arrows = [arrow("ab", rate=0.01, cost=4), arrow("bc", rate=0.02), arrow("ca", every=70, first=20, cost=9)]
        arrows += [arrow("ba", every=45, probability=0.6), arrow("ac", every=100, probability=0.1)]
    dice = random.Random(5)
    histories = np.array([graph_history(dice, graph_of(*arrows), 512) for _ in range(5000)])
    names = ["downtime", "expected_failures", "operating_cost"]
    found = solve(project_with(*arrows), "m", names, 512)
    for name, values in zip(names, histories.T, strict=True):
        assert abs(found[name][0] - values.mean()) < 4 * values.std() / len(values) ** 0.5, name


def test_slopes_through_a_battery():
    project = project_with(
        arrow("ab", rate="x"), arrow("ba", rate=0.5), arrow("bc", after="T"), parameters={"x": 1e-3, "T": 8}
    )
    lasts = math.exp(-4)
    slopes = sensitivities(project, "m", Scope(project), MEASURES["mttf"], "", 0).derivatives
    assert slopes == pytest.approx([-1e6 / lasts, 0.5 * 1002 / lasts], rel=1e-7)  # MTTF = (1/x + 2)·exp(T/2) − 2
    early = sensitivities(project, "m", Scope(project), MEASURES["unreliability"], "", 8.5).derivatives
    assert early[0] == pytest.approx(0.5 * lasts, rel=1e-3)


@pytest.mark.parametrize(
    ("arrows", "words"),
    [
        ([arrow("ab", after=0)], "a → b: “after”: It is 0"),
        ([arrow("ab", every=-2)], "a → b: “every”"),
        ([arrow("ab", every=2, probability=1.5)], "a → b: “probability”"),
        ([arrow("ab", every=2, rate=1)], "a → b: It must have only one"),
        ([arrow("ab", after=2, probability=0.5)], "a → b: “probability” goes only with"),
        ([arrow("ab", after={"law": "fixed", "reliability": 1})], "a → b.*cannot time"),
        ([arrow("ab", after={"law": "weibull", "scale": 1})], "a → b: Shape"),
        ([arrow("ab", every=2, probability=0.6), arrow("ac", every=2, probability=0.6)], "leave “a” at one instant"),
        ([arrow("ab", every=2, probability=0.6), arrow("ac", every=3, probability=0.6)], "leave “a” at one instant"),
    ],
)
def test_bad_input_is_named(arrows, words):
    with pytest.raises(InputError, match=words):
        solve(project_with(*arrows), "m")


@pytest.mark.parametrize(("shape", "limit"), [(0.8, math.inf), (0.999, math.inf), (1, 0.01), (1.001, 0), (2, 0)])
def test_the_hazard_of_a_law_at_time_zero_is_its_limit(shape, limit):
    project = project_with(arrow("ac", after={"law": "weibull", "scale": 100, "shape": shape}), arrow("ca", rate=1))
    found = solve(project, "m", "hazard", [0, 5])["hazard"]
    assert_close(found, [limit, shape / 100 * 0.05 ** (shape - 1)], 6)


def test_a_diagram_takes_an_infinite_hazard_at_time_zero_from_its_graph():
    project = project_with(arrow("ac", after={"law": "weibull", "scale": 100, "shape": 0.8}), arrow("ca", rate=1))
    assert_close(solve(project, "d", "hazard", [0, 5])["hazard"], [math.inf, 0.008 * 0.05**-0.2], 6)
