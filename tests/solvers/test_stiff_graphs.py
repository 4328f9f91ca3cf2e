import numpy as np
import pytest
from scipy import sparse

from tests.solvers.oracles import mp
from tests.solvers.stiff_chains import crew_rates, diagram_project, exact_course, tangled_rates
from tests.solvers.test_large_graphs import chain_project
from tests.support import assert_digits
from wdne_gui import solve
from wdne_gui.model.edits.expansion import expanded
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.graphs import hubs, large_weights, long_run, over_time
from wdne_gui.solvers.graphs.stiff import StiffCourse

SLOPE_UNIT = 1e-40


def course_from_state_0(rates, outputs=None):
    identity = np.eye(len(rates))
    return StiffCourse(sparse.csr_array(rates), identity[0], sparse.csr_array(identity if outputs is None else outputs))


def random_rates(seed):
    dice = np.random.default_rng(seed)
    rates = crew_rates(dice, parts=4, crews=1 + seed % 2) if seed % 3 == 0 else tangled_rates(dice, 12)
    if seed % 4 < 2:
        rates[-2:] = 0  # Two states are never left.
    return rates


@pytest.mark.parametrize("seed", range(2, 12))
def test_no_figure_is_worse_than_the_stated_error(seed):
    rates = random_rates(seed)
    times = 10 ** np.random.default_rng(seed).uniform([-1, 3, 5], [3, 5, 10])
    exact = np.array([exact_course(rates, time) for time in times])
    course = course_from_state_0(rates)
    for integrate in (False, True):
        found = course.solve(times, integrate)
        assert found.error <= 1e-8
        assert_digits(found.values.T, exact[:, int(integrate)], -np.log10(found.error))


@pytest.mark.parametrize(("seed", "crews"), [(0, 1), (1, 2), (3, 4)])
def test_no_measure_of_a_chain_with_crews_is_worse_than_its_stated_digits(seed, crews, monkeypatch):
    monkeypatch.setattr(over_time, "ALWAYS_DENSE", 0)
    monkeypatch.setattr(over_time, "_QUICK_SQUARING", 0)
    monkeypatch.setattr(over_time, "_STEPS_TO_SETTLE", 1)
    monkeypatch.setattr(long_run, "ALWAYS_DENSE", 1)
    monkeypatch.setattr(large_weights, "_FEW_STEPS", 0)
    rates = crew_rates(np.random.default_rng(seed), parts=4, crews=crews)
    arrows = [(source, target, float(rates[source, target])) for source, target in np.argwhere(rates).tolist()]
    until_failure = np.vstack([rates[:-1], np.zeros(len(rates))])
    probabilities, integrals = exact_course(rates, 87_600)
    exact = {
        "unavailability": probabilities[-1],
        "downtime": integrals[-1],
        "unreliability": exact_course(until_failure, 87_600)[0][-1],
        "long_run_unavailability": exact_course(rates, 1e12)[0][-1],
        "mttf": exact_course(until_failure, 1e45)[1][:-1].sum(),
    }
    got = solve(chain_project(len(rates), arrows), measures=exact, times=87_600)
    for measure, value in exact.items():
        stated = got["accuracy"][measure]
        assert stated["digits"] >= 8
        assert_digits(got[measure], value, stated["digits"])
    assert got["accuracy"]["unavailability"]["basis"] == "bound"


@pytest.mark.parametrize("seed", [0, 2, 3])
def test_slopes(seed):
    rates = random_rates(seed)
    slopes = rates * (np.random.default_rng(seed).random(rates.shape) < 0.4)
    course = course_from_state_0(rates + 1j * SLOPE_UNIT * slopes)
    exact = zip(exact_course(rates, 87_600), exact_course(rates, 87_600, slopes), strict=True)
    for integrate, (values, exact_slopes) in enumerate(exact):
        found = course.solve(np.array([87_600.0]), bool(integrate))
        errors = np.abs(found.values[:, 0].imag / SLOPE_UNIT - exact_slopes)
        assert (errors <= found.error * (values + np.abs(exact_slopes) + 1e-100)).all()


def test_a_later_call_goes_on_to_a_tiny_reliability_and_to_the_longest_time():
    rates = np.array([[0, 2e-3, 0, 0], [60, 0, 1e-3, 0], [0, 1e-2, 0, 1e-3], [0, 0, 0, 0]])
    up = np.array([[1.0, 1, 1, 0]])
    course = course_from_state_0(rates, up)
    for time in (1e4, 1e9, 7e10):
        probabilities, _ = exact_course(rates, time)
        assert_digits(course.solve(np.array([time]), integrate=False).values, up @ probabilities, 8)
    assert 1e-100 < up @ probabilities < 1e-80
    _, whole_life = exact_course(rates, 1e12)
    assert_digits(course.solve(np.array([1e300]), integrate=True).values, up @ whole_life, 8)


def test_a_thousand_states_with_one_slow_part():
    rates = {f"c{place}": (1e-5 * (place + 1), mending) for place, mending in enumerate([1e-4, 60, 12, 4, 1] * 2)}
    project = diagram_project(rates, {"parallel": list(rates)})
    project, graph = expanded(project, "system", Scope(project), None)
    times = np.geomspace(1, 87_600, 200)
    got = solve(project, graph, "unavailability", times)

    def down(failing, mending, time):
        return -mp.expm1(-(failing + mending) * time) * failing / (failing + mending)

    assert got["methods"] == ["laguerre"]
    assert got["accuracy"] == {"unavailability": {"digits": 9, "basis": "bound"}}
    assert_digits(got["unavailability"], [mp.fprod(down(*pair, time) for pair in rates.values()) for time in times])


def test_two_long_channels_with_repair_agree_with_squaring(monkeypatch):
    rates = {f"c{place}": (1e-5 * (place + 1), [60, 1, 1 / 720][place % 3]) for place in range(16)}
    names = list(rates)
    channels = {"parallel": [{"series": names[:7]}, {"series": names[7:14]}]}
    project = diagram_project(rates, {"series": [channels, {"parallel": names[14:]}]})
    measures = ["reliability_with_repair", "mttf_with_repair"]
    monkeypatch.setattr(over_time, "_QUICK_SQUARING", 0)
    got = solve(project, measures=measures, times=87_600)
    monkeypatch.setattr(over_time, "_QUICK_SQUARING", np.inf)
    wanted = solve(project, measures=measures, times=87_600)
    for measure in measures:
        assert_digits(got[measure], wanted[measure], 8)


def test_a_quick_switch_beside_slow_parts(monkeypatch):
    """Every state is on a fast cycle, and there are more cycles than hubs."""
    monkeypatch.setattr(hubs, "_MOST_HUBS", 2)
    switch = np.array([[0, 300, 0], [0, 0, 600], [900, 0, 0]])
    rates = np.kron(crew_rates(np.random.default_rng(1), parts=3, crews=1), np.eye(3)) + np.kron(np.eye(8), switch)
    found = course_from_state_0(rates).solve(np.array([1e6]), integrate=False)
    assert_digits(found.values, exact_course(rates, 1e6)[0], -np.log10(found.error))
