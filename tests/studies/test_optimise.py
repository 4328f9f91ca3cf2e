"""Optimal designs against brute force in exact fractions, and against optima known in closed form."""

import json
import math
import random
from fractions import Fraction
from itertools import product

import pytest

from tests.support import CASES, assert_digits, diagram_project, graph_project
from wdne_gui import InputError, load, solve
from wdne_gui.bundled import example_files
from wdne_gui.cli import progress_line
from wdne_gui.cli.main import main
from wdne_gui.model.progress import Cancelled, watched
from wdne_gui.model.scope import Scope
from wdne_gui.studies.optimise import search, series
from wdne_gui.studies.optimise.designs import Problem
from wdne_gui.studies.optimise.saved import saved_answer, with_design
from wdne_gui.studies.optimise.search import optimum
from wdne_gui.studies.optimise.slopes import Bounds, Differences
from wdne_gui.studies.ranges import varied
from wdne_gui.studies.subject import Subject

EXAMPLES = {path.stem: load(path) for path in example_files()}
REDUNDANCY = ["optimise", CASES / "redundancy.wdne", *(f"--vary=n{i}=1..8" for i in range(4))]
REDUNDANCY += ["--cost", "1.2*n0+2.3*n1+3.4*n2+4.5*n3"]


@pytest.fixture
def wdne(capsys, monkeypatch):
    monkeypatch.setattr(progress_line, "QUIET_SECONDS", 1e9)
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())


def best_of(project, vary, cost, measure="reliability", maximise=True, time=None, **goal):
    subject = Subject.named(project, None, Scope(project), measure, time)
    ranges = [varied(project, subject.scope, name, spec) for name, spec in vary.items()]
    return optimum(Problem(subject, ranges, cost, maximise), **goal)


def copies(count, part, need=1):
    return {"copies": count, "need": need, "each": part}


def chain_of_spares(failures):
    return diagram_project(
        {"series": [copies(f"n{i}", f"u{i}") for i in range(len(failures))]},
        {f"u{i}": {"law": "fixed", "unreliability": q} for i, q in enumerate(failures)},
        parameters={f"n{i}": 1 for i in range(len(failures))},
    )


def spares_problem(failures, prices, most, **more):
    vary, cost = {f"n{i}": f"1..{most}" for i in range(len(prices))}, [f"{p}*n{i}" for i, p in enumerate(prices)]
    return best_of(chain_of_spares(failures), vary, "+".join(cost), **more)


def unbeaten(pairs):
    """Of (cost, loss)."""
    front = []
    for cost, loss in sorted(pairs):
        if not front or loss < front[-1][1] - abs(front[-1][1]) * 1e-12:
            front.append((cost, loss))
    return front


@pytest.mark.parametrize(
    ("goal", "best", "cost", "value"),
    [
        (["--budget", "47"], [5, 6, 4, 3], 46.9, 0.9916907893799156),
        (["--budget", "46.9"], [5, 6, 4, 3], 46.9, 0.9916907893799156),
        (["--target", "0.99"], [5, 5, 4, 3], 44.6, 0.9900026927247187),
    ],
)
def test_worked_cases(wdne, goal, best, cost, value):
    status, output, errors = wdne(*REDUNDANCY, "--maximise", "reliability", *goal, "--json")
    got = json.loads(output)
    assert (status, errors, list(got["best"].values()), got["cost"]) == (0, "", best, cost)
    assert got["proven"]
    assert_digits(got["value"], value, 13)
    assert got["best"] | {"cost": cost, "value": got["value"]} in got["front"]


@pytest.mark.parametrize(
    ("goal", "count", "said"),
    [(["--budget", "11.39"], 1, "Every design costs more"), (["--target", "0.99999"], 8, "No design reaches")],
)
def test_a_goal_out_of_reach_gives_the_best_attainable(wdne, goal, count, said):
    status, output, errors = wdne(*REDUNDANCY, "--maximise", "reliability", *goal, "--json")
    assert (status, output, said in errors) == (2, "", True)
    assert all(f"n{place} = {count}" in errors for place in range(4))


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (["--cost", "2*m0", "--budget", "1"], "Cost: “m0” is not defined"),
        (["--cost", "2*", "--budget", "1"], "Cost: “2*” ends too early"),
        (["--cost", "n0/0", "--budget", "1"], "divides by zero"),
        (["--budget", "1", "--vary", "t=1..2"], "The time is not part of a design"),
        (["--budget", "1", "--maximise", "birnbaum"], "“birnbaum” has several entries"),
        (["--budget", "lots"], "Budget: “lots” is not defined"),
        (["--target", "99"], "Target: It is 99, but a probability"),
    ],
)
def test_bad_input_is_named(wdne, flags, said):
    status, output, errors = wdne(*REDUNDANCY, "--maximise", "reliability", *flags)
    assert (status, output) == (2, "")
    assert said in errors


@pytest.mark.parametrize("seed", range(12))
def test_the_front_is_that_of_exact_brute_force(seed):
    chance = random.Random(seed)
    scale = chance.choice([0, 0, 17])  # At 1e-17 every reliability is 1 as a double.
    failures = [f"0.{chance.randint(1, 5)}e-{scale}" for _ in range(4)]
    prices = [f"{chance.randint(0, 3)}.{chance.randint(1, 3)}" for _ in range(4)]

    def exactly(counts):
        works = math.prod(1 - Fraction(q) ** n for q, n in zip(failures, counts, strict=True))
        return sum(Fraction(p) * n for p, n in zip(prices, counts, strict=True)), 1 - works

    wanted = unbeaten(map(exactly, product(range(1, 5), repeat=4)))
    cost, loss = chance.choice(wanted)
    found = spares_problem(failures, prices, 4, budget=float(cost))
    assert (found.method, [Fraction(design.cost) for design in found.front]) == ("series", [c for c, _ in wanted])
    assert_digits([design.figure.complement for design in found.front], [float(q) for _, q in wanted], 12)
    assert exactly(found.best.choices)[0] == cost
    assert spares_problem(failures, prices, 4, measure="unreliability", maximise=False, target=float(loss)).best[
        :2
    ] == (found.best.choices, found.best.cost)


def test_ten_subsystems_of_eight_against_a_knapsack_table():
    failures, prices, budget = [0.05 + 0.03 * i for i in range(10)], [7, 3, 11, 5, 13, 2, 9, 4, 8, 6], 300
    table = [1.0] * (budget + 1)
    for q, price in zip(failures, prices, strict=True):
        table = [
            max([table[left - n * price] * (1 - q**n) for n in range(1, 9) if n * price <= left], default=0)
            for left in range(budget + 1)
        ]
    found = spares_problem(failures, prices, 8, budget=budget)
    assert found.proven
    within = [design for design in found.front if design.cost <= budget]
    assert_digits([design.figure.value for design in within], sorted(set(table) - {0}), 12)


PARTS = {
    "a": {"law": "exponential", "rate": 1e-4, "repair_rate": 0.01},
    "b": {"law": "exponential", "rate": "rate_b", "repair_rate": 0.002},
    "c": {"law": "exponential", "rate": "5e-5/z", "repair_rate": 0.005},
    "d": {"law": "exponential", "rate": 3e-5, "repair_rate": 0.03},
}
PLAIN = {"series": [copies("x", "a"), {"series": [copies("y", "b"), "d"]}, "c"]}
SUM = "1.5*x + (2*y + z^2)/3"
SEPARABLE = ["reliability", "unreliability", "availability", "unavailability", "yearly_downtime", "hazard"]
SEPARABLE += ["equivalent_rate", "long_run_availability", "long_run_unavailability", "long_run_yearly_downtime"]


@pytest.mark.parametrize(
    ("changes", "method"),
    [
        *(({"measure": name, "maximise": up}, "series") for name in SEPARABLE for up in (True, False)),
        ({"measure": "mttf"}, "enumeration"),
        ({"measure": "birnbaum.d"}, "enumeration"),
        ({"cost": "x*y + z"}, "series"),
        ({"cost": "20 - x - 2*y + z"}, "series"),
        ({"cost": "x*y + y/z"}, "enumeration"),
        ({"cost": "sqrt(x + y + z)"}, "enumeration"),
        ({"cost": "hidden + x", "hidden": "(x + y + z)^2"}, "enumeration"),
        ({"cost": "2*hidden", "hidden": "x + 2*y + z"}, "series"),
        ({"rate_b": "1e-4*hidden", "hidden": "x"}, "series"),
        ({"rate_b": "1e-4*hidden", "hidden": "x*z"}, "enumeration"),
        ({"time": "9000/x"}, "enumeration"),
        ({"structure": {"parallel": PLAIN["series"]}}, "enumeration"),
        ({"structure": {"series": [{"parallel": [n, "d"]} for n in (copies("x", "a"), copies("y", "b"), "c")]}}, ""),
    ],
    ids=str,
)
def test_pieces_are_separated_only_where_that_is_sound(changes, method):
    given = {"measure": "reliability", "maximise": True, "cost": SUM, "time": "8760", "structure": PLAIN} | changes
    parameters = {"x": 1, "y": 1, "z": 1, "rate_b": given.get("rate_b", 2e-4), "hidden": given.get("hidden", 0)}
    project = diagram_project(given["structure"], PARTS, parameters=parameters)
    (name, _, entry), sign = given["measure"].partition("."), -1 if given["maximise"] else 1

    def solved(choices):
        values = dict(zip("xyz", choices, strict=True))
        scope = Scope(project, None, values)
        result = solve(project, measures=name, times=scope.number(given["time"]), overrides=values)[name]
        result = result[entry] if entry else result
        return scope.number(given["cost"]), sign * (result if isinstance(result, float) else result[0])

    wanted = unbeaten(map(solved, product([1, 2, 3], repeat=3)))
    found = best_of(project, dict.fromkeys("xyz", "1..3"), *(given[k] for k in ("cost", "measure", "maximise", "time")))
    assert (found.method, found.proven) == (method or "enumeration", True)
    assert [float(design.cost) for design in found.front] == [cost for cost, _ in wanted]
    assert_digits([design.figure.value for design in found.front], [abs(value) for _, value in wanted], 11)


def test_a_parameter_inside_a_graph_or_a_standby_unit_ties_its_member():
    spare = {"law": "standby", "units": [{"law": "exponential", "rate": "1e-4*x"}, {"law": "graph", "model": "g"}]}
    project = diagram_project(
        {"series": [copies("x", "a"), copies("y", "b"), "s"]},
        {"a": 1e-4, "b": 1e-4, "s": spare},
        parameters={"x": 1, "y": 1},
    )
    graph = graph_project({"up": "full", "down": "failed"}, [("up", "down", "1e-4*y")]).models["m"]
    assert best_of(project.with_model("g", graph), {"x": "1..2", "y": "1..2"}, "x+y").method == "enumeration"


def test_edges_of_the_budget_and_the_target_count_as_met():
    project = chain_of_spares([0.1])
    assert best_of(project, {"n0": "1..5"}, "2/3*n0", budget=2).best.choices == (3,)
    assert best_of(project, {"n0": "1..5"}, "0.1*n0", budget="0.29999999999999999999").best.choices == (2,)
    assert best_of(project, {"n0": "1..5"}, "n0", target=0.999).best.choices == (3,)
    assert best_of(project, {"n0": "1..30"}, "n0", target="1 - 1e-20").best.choices == (20,)


def test_designs_that_cannot_be_solved_are_left_out_and_named():
    project = diagram_project(
        {"series": [copies("n", "a", 2), copies("k", "b")]}, {"a": 1e-5, "b": 1e-5}, parameters={"n": 2, "k": 1}
    )
    found = best_of(project, {"n": "1..3", "k": "1..2"}, "n+k", budget=3)
    assert found.best.choices == (2, 1)
    assert "With n = 1: " in found.omission()
    with pytest.raises(InputError, match=r"No design could be solved\. With n = 1"):
        best_of(project, {"n": "1"}, "n")


def test_past_the_limits_the_answer_is_not_called_proven(monkeypatch):
    problem = [0.2, 0.3, 0.25, 0.15], [1.2, 2.3, 3.4, 4.5], 8
    with monkeypatch.context() as patch:
        patch.setattr(series, "MOST_ON_FRONT", 30)
        assert not spares_problem(*problem, budget=47).proven
    monkeypatch.setattr(search, "MOST_SOLVES", 400)
    vary = {f"n{i}": "1..8" for i in range(4)}
    found = best_of(chain_of_spares(problem[0]), vary, "(1.2*n0+2.3*n1+3.4*n2+4.5*n3)^2", budget="47^2")
    assert (found.proven, found.best.choices) == (False, (5, 6, 4, 3))
    assert "not proven" in found.certainty()


def repairable(size):
    """For tiny rates the unavailability is size·(1/u + 4/v), least for u + v = C at v = 2u, where it is 9·size/C."""
    parts = {
        name: {"law": "exponential", "rate": rate, "repair_rate": repair}
        for name, rate, repair in (("a", size, "u"), ("b", 4 * size, "v"))
    }
    return diagram_project({"series": ["a", "b"]}, parts, parameters={"u": 1, "v": 1})


@pytest.mark.parametrize(
    ("size", "spec", "measure", "goal"),
    [
        (1e-12, "0.01:100", "long_run_unavailability", {"budget": 3}),
        (1e-12, "0:10", "long_run_unavailability", {"target": 3e-12}),
        (1e-30, "1e-6:1e6", "long_run_availability", {"target": "1 - 3e-30"}),
    ],
)
def test_continuous_optima_at_any_scale(size, spec, measure, goal):
    found = best_of(repairable(size), {"u": spec, "v": spec}, "u + v", measure, "_un" not in measure, **goal)
    assert (found.reached, found.proven) == (True, False)
    assert_digits(found.best.choices, [1, 2], 4)
    assert_digits(
        [float(found.best.cost), min(found.best.figure.value, found.best.figure.complement)], [3, 3 * size], 7
    )
    inside = [one for one in found.front if all(0.02 < x < 9 for x in one.choices)]
    assert len(inside) > 2 or size < 1e-12
    for design in inside:
        assert_digits(min(design.figure.value, design.figure.complement), 9 * size / float(design.cost), 3)


@pytest.mark.parametrize(("spec", "budget"), [("0.9:1", 1e5), ("0:1", 1e3), ("0.9:1", 1e8)])
def test_a_cost_that_is_infinite_at_the_end_of_a_range(spec, budget):
    project = diagram_project("a", {"a": {"law": "fixed", "reliability": "R"}}, parameters={"R": 0.9})
    found = best_of(project, {"R": spec}, "1/(1 - R)", budget=budget)
    assert found.best.cost <= budget
    assert_digits(found.best.figure.complement, 1 / budget, 4)


def test_a_continuous_goal_out_of_reach():
    ask = repairable(1e-12), {"u": "0.5:2", "v": "0.5:2"}, "u + v", "long_run_unavailability", False
    for goal, corner in (({"target": 1e-13}, (2, 2)), ({"budget": 0.9}, (0.5, 0.5))):
        found = best_of(*ask, **goal)
        assert (found.reached, found.best.choices) == (False, corner)


def test_whole_and_continuous_together():
    part = {"law": "exponential", "rate": 1e-3, "repair_rate": "mu"}
    project = diagram_project(copies("n", "a"), {"a": part}, parameters={"n": 1, "mu": 1})
    found = best_of(
        project, {"n": "1..6", "mu": "0.001:1"}, "2*n + 100*mu", "long_run_unavailability", False, budget=11
    )
    value, count = min(((1e-3 / (1e-3 + (11 - 2 * n) / 100)) ** n, n) for n in range(1, 6))
    assert found.best.choices[0] == count
    assert found.best.cost <= 11
    assert_digits(found.best.figure.value, value, 6)


@pytest.mark.parametrize("spec", ["1..3", "1:3"])
def test_progress_is_reported_and_work_can_be_cancelled(spec):
    def stop(fraction):
        if fraction:
            raise Cancelled

    with watched(stop), pytest.raises(Cancelled):
        best_of(repairable(1e-3), {"u": spec, "v": spec}, "u + v", "availability")


def test_the_power_supply_example():
    """Nearly, U = λ₁λ₂ / (μ₁(μ₂ + μ)). Equal marginal costs give μ = 0.075 and 400μ₁ = 300(μ₂ + μ)."""
    project = EXAMPLES["power-supply"]
    settings = project.studies["Rational repair rates"].settings
    first = math.sqrt(0.75 * math.log(0.99) * math.log(0.999) / 8760**2 / 1e-12)
    found = saved_answer(project, settings).found
    assert_digits(found.best.choices, [first, first / 0.75 - 0.075, 0.075], 3)
    assert "made up" in settings["note"]
    applied = with_design(project, found.problem.overrides(found.best.choices), None)
    assert 0.999999e-12 < solve(applied)["unavailability"][0] <= 1e-12
    assert saved_answer(applied, settings, found).found.front is found.front


def test_the_alarm_system_example():
    project = EXAMPLES["alarm-system"]
    settings = project.studies["Redundancy"].settings
    found, present = saved_answer(project, settings)
    assert (found.best.choices, found.proven, "made up" in settings["note"]) == ((2, 3), True, True)
    assert_digits(found.best.figure.value, (1 - math.expm1(-0.0876) ** 2) * (1 + math.expm1(-0.1752) ** 3))
    assert_digits(present.figure.value, solve(project, "diagram")["reliability"])
    worse = with_design(project, {"lambda_bus": 1e-3}, None)
    assert saved_answer(worse, settings, found).found.best.choices == (1, 6)


@pytest.mark.parametrize("measure", ["long_run_availability", "long_run_yearly_downtime", "availability"])
@pytest.mark.parametrize("causes", [{}, {"surge": {"members": ["u0", "u1"], "beta": 0.3}}])
def test_tested_pieces_give_the_figures_of_the_whole(measure, causes):
    tested = {"law": "exponential", "rate": 1e-3, "test_interval": 700, "repair_rate": 0.1}
    project = diagram_project(
        {"series": [copies("n0", "u0"), copies("n1", "u1")]},
        {"u0": tested, "u1": tested},
        parameters={"n0": 1, "n1": 1},
        common_causes=causes,
    )
    subject = Subject.named(project, None, Scope(project), measure, None)
    found = best_of(project, {"n0": "1..3", "n1": "1..3"}, "n0+2*n1", measure, maximise="availab" in measure)
    assert len(found.front) > 2
    for design in found.front:
        whole = subject.at(dict(zip(["n0", "n1"], design.choices, strict=True)))
        assert design.figure.value == pytest.approx(whole.value, rel=1e-10)


def test_designs_solved_in_a_batch_agree_with_the_closed_form_and_bad_ones_are_left_out():
    arrows = [("up", "down", 1e-9), ("down", "up", "b - 1")]
    project = graph_project({"up": "full", "down": "failed"}, arrows, parameters={"b": 2}, mission_time=3)
    # The first batch holds negative repair rates, and the later ones do not.
    found = best_of(project, {"b": "0..299"}, "b", "unavailability", maximise=False)
    assert "b = 0" in found.left_out
    assert [design.choices for design in found.front] == [(b,) for b in range(1, 300)]
    for design in found.front:
        total = 1e-9 + (design.choices[0] - 1)
        down = 1e-9 / total * -math.expm1(-3 * total)
        assert (design.figure.value, design.figure.complement) == pytest.approx((down, 1 - down), rel=1e-12, abs=0)


@pytest.mark.parametrize(("fine", "error"), [(False, 1e-5), (True, 1e-9)])
def test_slopes_stay_within_the_bounds(fine, error):
    bounds = [Bounds(0, 1), Bounds(0, 1), Bounds(0, 1), Bounds(0.5, 0.5)]
    differences = Differences((0, 0.3, 1, 0.5), bounds, fine)
    for point in differences.points:
        assert all(limits.low <= at <= limits.high for at, limits in zip(point, bounds, strict=True))
    slopes = differences.slopes(lambda point: sum(map(math.exp, point)))
    assert slopes == pytest.approx([1, math.exp(0.3), math.e, 0], rel=error)
