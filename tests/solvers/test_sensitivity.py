import math
import random
from dataclasses import replace
from fractions import Fraction

import pytest

from tests.solvers import oracles
from tests.solvers.oracles import mp
from tests.solvers.test_diagrams import random_structure
from tests.solvers.test_graphs import exact_details, numbered_project, random_graph
from tests.support import diagram_project, graph_project
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.graphs import long_run, over_time
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.solvers.sensitivity import sensitivities

pytestmark = pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")


def found(project, measure, time=1.0):
    name, _, entry = measure.partition(".")
    result = sensitivities(project, "m", Scope(project), MEASURES[name], entry, time)
    return dict(zip(result.parameters, zip(result.derivatives, result.elasticities, strict=True), strict=True))


@pytest.mark.parametrize("seed", range(20))
def test_elasticities_of_a_stiff_graph(seed):
    classes, arrows, initial, times = random_graph(seed)
    source, target, rate = arrows[0]
    project = replace(numbered_project(classes, [(source, target, "x"), *arrows[1:]], initial), parameters={"x": rate})
    step = mp.mpf(10) ** -40
    base, moved = (
        exact_details(classes, [(source, target, rate * f), *arrows[1:]], initial, times[1]) for f in (1, 1 + step)
    )
    for measure, value in base.items():
        if not isinstance(value, list) and value and 1e-100 < value < mp.inf:
            wanted = float((moved[measure] / value - 1) / step)
            assert found(project, measure, times[1])["x"][1] == pytest.approx(wanted, rel=1e-9, abs=1e-12), measure


@pytest.mark.parametrize("seed", range(15))
def test_elasticities_of_a_diagram(seed):
    dice = random.Random(seed)
    rates = {name: 10 ** dice.uniform(-7, -3) for name in "ABCD"}
    structure, step = random_structure(dice, list(rates)), Fraction(1, 10**40)
    project = diagram_project(structure, {**rates, "A": "1/mtbf"}, parameters={"mtbf": f"1/{rates['A']!r}"})

    def exact(factor):
        listed = oracles.Enumeration(structure, {**rates, "A": Fraction(rates["A"]) / factor}, {})
        cause = listed.times_density(listed.birnbaum("B"), "B")
        return {
            "reliability": oracles.value_at(listed.reliability(), 500),
            "mttf": oracles.integral(listed.reliability()),
            "birnbaum.B": oracles.value_at(listed.birnbaum("B"), 500),
            "barlow_proschan_until.B": oracles.integral(cause, 500),
            "barlow_proschan_share.B": oracles.integral(cause),
        }

    base, moved = exact(1), exact(1 + step)
    for measure, value in base.items():
        wanted = float((moved[measure] / value - 1) * 10**40)
        assert found(project, measure, 500)["mtbf"][1] == pytest.approx(wanted, rel=1e-8, abs=1e-12), measure


def test_a_value_near_one_keeps_the_digits_of_its_slope():
    project = diagram_project(
        {"copies": "n", "need": 1, "each": "A"}, {"A": "x"}, parameters={"x": 1e-9, "n": 3, "idle": 1}
    )
    got, lost = found(project, "reliability"), -math.expm1(-1e-9)
    assert got["x"][0] == pytest.approx(-3 * lost**2 * (1 - lost), rel=1e-12, abs=0)
    assert (math.isnan(got["n"][0]), got["idle"]) == (True, (0, 0))


def test_a_rate_of_zero_has_a_slope_over_time_but_none_where_the_measure_jumps():
    project = graph_project({"up": "full", "down": "failed"}, [("up", "down", "x")], parameters={"x": 0})
    assert found(project, "unreliability", 7)["x"][0] == pytest.approx(7, rel=1e-12)
    assert math.isnan(found(project, "long_run_unavailability")["x"][0])
    assert math.isnan(found(project, "mttf")["x"][0])


def test_through_the_sparse_methods_and_the_initial_probabilities(monkeypatch):
    monkeypatch.setattr(over_time, "ALWAYS_DENSE", 0)
    monkeypatch.setattr(over_time, "LARGEST_DENSE", 0)
    monkeypatch.setattr(long_run, "ALWAYS_DENSE", 1)
    arrows = [("a", "b", "x"), ("b", "a", 2), ("b", "down", 1e-3)]
    classes = {"a": "full", "b": "full", "down": "failed"}
    project = graph_project(classes, arrows, {"a": "p", "b": "1 - p"}, parameters={"x": 0.5, "p": 1})
    # MTTF = p/x + (1 + 2/x)/0.001
    assert [slope for slope, _ in found(project, "mttf").values()] == pytest.approx([-2001 / 0.25, 2], rel=1e-9)

    def lost(x):
        return oracles.state_probabilities(oracles.generator(3, [(0, 1, x), (1, 0, 2), (1, 2, 1e-3)]), [1, 0, 0], 5000)[
            2
        ]

    wanted = float((lost(0.5 + mp.mpf(10) ** -40) - lost(0.5)) * 10**40)
    assert found(project, "unreliability", 5000)["x"][0] == pytest.approx(wanted, rel=1e-8)
