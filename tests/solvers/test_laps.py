"""Graphs with `after` over time, by each of their two solvers: lap by lap, and step by step."""

import math
import random

import numpy as np
import pytest

from tests.solvers.oracles import mp
from tests.solvers.test_timed_graphs import arrow, assert_close, one, project_with
from wdne_gui import solve
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.solvers.sensitivity import sensitivities
from wdne_gui.solvers.timed import after, lap_equations

pytestmark = pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")


def allow_only(solver, monkeypatch):
    after.forget_courses()
    monkeypatch.undo()
    if solver == "laps":
        monkeypatch.setattr(after, "solve_renewal_equations", lambda *_: pytest.fail("The laps gave up."))
    else:
        monkeypatch.setattr(after, "solve_by_laps", lambda *_: None)


@pytest.fixture(params=["laps", "steps"])
def each_solver(request, monkeypatch):
    allow_only(request.param, monkeypatch)


def battery(outage, back, repair, lasts):
    rates = [arrow("ab", rate=outage), arrow("ba", rate=back), arrow("ca", rate=repair)]
    return [*rates, arrow("bc", after=lasts, cost=7)]


def battery_states(outage, back, repair, lasts, time):
    """From the delay equation p′(t) = A·p(t) + B·p(t − T). All its intervals so far are one linear system."""
    now = mp.matrix([[-outage, back, repair], [outage, -back, 0], [0, 0, -repair]])
    runs_out = outage * mp.exp(-mp.mpf(back) * lasts)
    earlier = mp.matrix([[0, 0, 0], [-runs_out, 0, 0], [runs_out, 0, 0]])
    count = int(time // lasts) + 1
    system = mp.zeros(3 * count)
    for first in range(0, 3 * count, 3):
        system[first : first + 3, first : first + 3] = now
        if first:
            system[first : first + 3, first - 3 : first] = earlier
    starts = mp.zeros(3 * count, 1)
    starts[0] = 1
    over_an_interval = mp.expm(system * lasts)
    for first in range(3, 3 * count, 3):
        starts[first : first + 3, 0] = (over_an_interval * starts)[first - 3 : first, 0]
    found = mp.expm(system * (mp.mpf(time) - (count - 1) * mp.mpf(lasts))) * starts
    return [float(value) for value in found[3 * count - 3 :, 0]]


@pytest.mark.parametrize("seed", range(4))
def test_a_battery_against_its_delay_equation(seed, each_solver):
    dice = random.Random(seed)
    numbers = (10 ** dice.uniform(-5, 0), 10 ** dice.uniform(-2, 0), 10 ** dice.uniform(-2, 2), 8)
    times = [0.01, 8.3, 17, 31]
    found = solve(project_with(*battery(*numbers)), "m", "states", times)["states"]
    with mp.workdps(30):
        wanted = [battery_states(*numbers, time) for time in times]
    assert_close(np.array(list(found.values())).T, wanted, 7)


def test_a_slope_through_the_laps(each_solver):
    project = project_with(*battery("x", 0.25, 0.5, 8), parameters={"x": 0.01})
    slope = sensitivities(project, "m", Scope(project), MEASURES["unavailability"], "", 20).derivatives[0]
    with mp.workdps(30):
        lower, upper = (battery_states(mp.mpf(0.01) + step, 0.25, 0.5, 8, 20)[2] for step in (-1e-7, 1e-7))
    assert slope == pytest.approx((upper - lower) / 2e-7, rel=1e-7)


@pytest.mark.parametrize("seed", range(6))
def test_the_two_solvers_agree_on_ageing_parts(seed, monkeypatch):
    dice = random.Random(seed)
    life = [
        {"law": "weibull", "scale": dice.uniform(80, 400), "shape": dice.choice([1.7, 3, 4.5])},
        {"law": "lognormal", "mu": dice.uniform(4, 6), "sigma": 0.6},
        {"law": "gamma", "shape": 2.5, "rate": dice.uniform(0.003, 0.03)},
    ][seed % 3]
    arrows = [arrow("ab", after=life, cost=3), arrow("aa", after=100, cost=1), arrow("ac", rate=1e-4)]
    arrows += [arrow("bc", rate=10 ** dice.uniform(-3, 0)), arrow("ca", rate=10 ** dice.uniform(-2, 0))]
    names = ["unavailability", "downtime", "expected_failures", "operating_cost", "unreliability", "hazard"]
    found = {}
    for solver in ("laps", "steps"):
        allow_only(solver, monkeypatch)
        found[solver] = solve(project_with(*arrows), "m", names, [0, 0.3, 99, 100, 101, 260])
    for name in names:
        assert_close(found["laps"][name], found["steps"][name], 6)


def test_thousands_of_laps_settle_to_the_long_run(monkeypatch):
    allow_only("laps", monkeypatch)
    project = project_with(*battery(5e-4, 0.4, 0.1, 8))
    runs_out = math.exp(-3.2)
    cycle = 2000 + (1 - runs_out) / 0.4 + runs_out * 10
    assert_close(one(project, "unavailability", 87_600), runs_out * 10 / cycle, 9)
    in_a_year = np.diff(solve(project, "d", "downtime", [78_840, 87_600])["downtime"])
    assert_close(in_a_year, 8760 * runs_out * 10 / cycle, 7)
    assert_close(one(project, "downtime", 87_600, model="d"), one(project, "downtime", 87_600), 7)


def test_a_diagram_integrates_over_every_jump_of_a_steady_round():
    """Within each lap the curves are level, so only the jumps between laps show that it must not be stepped over."""
    project = project_with(arrow("ab", after=1), arrow("bc", after=1), arrow("ca", after=1))
    assert_close(one(project, "downtime", 300.5, model="d"), 100, 8)


def test_the_hazard_at_the_instant_when_a_clock_runs_out(each_solver):
    """From then on, all that has not failed is in b."""
    wearing = arrow("ac", after={"law": "weibull", "scale": 1.2, "shape": 1.85})
    project = project_with(arrow("ac", after=0.37), wearing, arrow("ab", rate=1.3e-3), arrow("bc", rate=4e-4))
    assert_close(solve(project, "m", "hazard", [0.37, 40])["hazard"], [4e-4, 4e-4], 6)


def test_a_downtime_at_a_very_early_time_does_not_cost_the_others(each_solver):
    project = project_with(arrow("ab", rate=0.04), arrow("bc", rate=7.5e-6), arrow("cb", after=360))
    early, late = solve(project, "d", "downtime", [1e-6, 300, 5000])["downtime"][:2]
    assert_close(early, 0.04 * 7.5e-6 * 1e-18 / 6, 6)
    time_up = (7.5e-6 * math.expm1(-12) / 0.04 - 0.04 * math.expm1(-7.5e-6 * 300) / 7.5e-6) / (0.04 - 7.5e-6)
    assert_close(late, 300 - time_up, 6)


def test_no_lap_is_tried_for_a_density_that_starts_at_infinity(monkeypatch):
    """Nothing is repaired, so the availability is the law's own R until the fixed time, and then 0."""
    after.forget_courses()
    monkeypatch.setattr(lap_equations, "response_of_stays", lambda *_: pytest.fail("A lap was tried."))
    early_failure = arrow("ac", after={"law": "weibull", "scale": 2, "shape": 0.8})
    project = project_with(early_failure, arrow("ac", after=1))
    found = solve(project, "m", "availability", [0.5, 1.5])["availability"]
    assert found == pytest.approx([math.exp(-(0.25**0.8)), 0], rel=1e-6, abs=1e-12)
