import math
import random
from itertools import permutations

import numpy as np
import pytest

from tests.solvers import oracles
from tests.solvers.oracles import mp
from tests.support import assert_digits, graph_project
from wdne_gui import InputError, solve
from wdne_gui.model.progress import Cancelled, watched
from wdne_gui.solvers.graphs import long_run, over_time

pytestmark = pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")
CLASSES = ("full", "degraded", "failed")


def random_graph(seed):
    """Rates from 1e-9 to 1e3 in one graph; sparse enough that many are reducible."""
    dice = random.Random(seed)
    size = dice.randint(2, 7)
    classes = ["full", *(dice.choice(CLASSES) for _ in range(size - 2)), "failed"]
    density = dice.choice((0.15, 0.3, 0.6))
    pairs = [
        pair for pair in permutations(range(size), 2) if dice.random() < (0.8 if pair[1] - pair[0] == 1 else density)
    ]
    arrows = [(a, b, dice.choice((1e-9, 1e3, *(10 ** dice.uniform(-9, 3) for _ in range(4))))) for a, b in pairs]
    initial = [1.0] + [0.0] * (size - 1)
    if dice.random() < 0.3:
        initial[0], initial[dice.randrange(1, size)] = 0.75, 0.25
    return classes, arrows, initial, [0, 10 ** dice.uniform(-4, 1), 10 ** dice.uniform(1, 6), 1e6]


def numbered_project(classes, arrows, initial=(1,)):
    named = [(str(source), str(target), rate) for source, target, rate in arrows]
    return graph_project(
        {str(n): fitness for n, fitness in enumerate(classes)}, named, {str(n): p for n, p in enumerate(initial)}
    )


@pytest.mark.parametrize("seed", range(40))
def test_every_measure_of_a_stiff_graph_has_nine_digits(seed):
    classes, arrows, initial, times = random_graph(seed)
    got = solve(numbered_project(classes, arrows, initial), times=times)
    failed = [state for state, fitness in enumerate(classes) if fitness == "failed"]
    up = [state for state in range(len(classes)) if state not in failed]
    matrix, absorbing = oracles.generator(len(classes), arrows), oracles.generator(len(classes), arrows, failed)
    for column, time in enumerate(times):
        exact = oracles.state_probabilities(matrix, initial, time)
        assert_digits([curve[column] for curve in got["states"].values()], exact)
        by_class = [sum(p for p, own in zip(exact, classes, strict=True) if own == fitness) for fitness in CLASSES]
        assert_digits([got["classes"][fitness][column] for fitness in CLASSES], by_class)
        assert_digits(got["availability"][column], by_class[0] + by_class[1])
        assert_digits(got["unavailability"][column], by_class[2])
        exact = oracles.state_probabilities(absorbing, initial, time)
        assert_digits(got["reliability"][column], sum(exact[state] for state in up))
        assert_digits(got["unreliability"][column], sum(exact[state] for state in failed))
    assert_digits(list(got["long_run_states"].values()), oracles.long_run(matrix, initial))
    assert_digits(got["mttf"], oracles.mean_time_up(absorbing, initial, up))


def exact_details(classes, arrows, initial, time):
    failed = [state for state, fitness in enumerate(classes) if fitness == "failed"]
    up = [state for state in range(len(classes)) if state not in failed]
    matrix, absorbing = oracles.generator(len(classes), arrows), oracles.generator(len(classes), arrows, failed)

    def flow(probabilities):
        return sum(probabilities[a] * rate for a, b, rate in arrows if a in up and b in failed)

    def ratio(top, bottom):
        top, bottom = (value if value > 1e-150 else 0 for value in (top, bottom))
        return top / bottom if bottom else mp.inf if top else None

    now, limit = oracles.state_probabilities(absorbing, initial, time), oracles.long_run(matrix, initial)
    alive, (available, down) = sum(now[s] for s in up), (sum(limit[s] for s in part) for part in (up, failed))
    return {
        "hazard": flow(now) / alive,
        "equivalent_rate": -mp.log(alive) / time,
        "time_in_states": oracles.time_spent(matrix, initial, time),
        "time_before_failure": [oracles.mean_time_up(absorbing, initial, [state]) for state in up],
        "first_failure": [oracles.long_run(absorbing, initial)[state] for state in failed],
        "long_run_availability": available,
        "long_run_unavailability": down,
        "yearly_downtime": sum(oracles.state_probabilities(matrix, initial, time)[s] for s in failed) * 525_600,
        "failure_frequency": flow(limit),
        "mean_up_time": ratio(available, flow(limit)),
        "mean_down_time": ratio(down, flow(limit)),
    }


def flat(value):
    return list(value.values()) if isinstance(value, dict) else value


@pytest.mark.parametrize("seed", range(40))
def test_the_other_measures_of_a_stiff_graph_have_nine_digits(seed):
    classes, arrows, initial, times = random_graph(seed)
    wanted = exact_details(classes, arrows, initial, times[2])
    got = solve(numbered_project(classes, arrows, initial), measures=wanted, times=times[2])
    for measure, exact in wanted.items():
        assert_digits(
            flat(got[measure]), [abs(x) if x else x for x in exact] if isinstance(exact, list) else exact and abs(exact)
        )


@pytest.mark.parametrize("seed", range(40))
def test_the_methods_for_large_graphs_are_right_or_refuse(seed, monkeypatch):
    monkeypatch.setattr(over_time, "ALWAYS_DENSE", 0)
    monkeypatch.setattr(over_time, "LARGEST_DENSE", 0)
    monkeypatch.setattr(over_time, "_MOST_STEPS", 16_000)
    monkeypatch.setattr(long_run, "ALWAYS_DENSE", 1)
    classes, arrows, initial, times = random_graph(seed)
    project, solved = numbered_project(classes, arrows, initial), 0
    for time in times[1:3]:
        wanted = exact_details(classes, arrows, initial, time)
        wanted["states"] = oracles.state_probabilities(oracles.generator(len(classes), arrows), initial, time)
        for measure, exact in wanted.items():
            try:
                got = solve(project, measures=measure, times=time)
            except InputError:
                continue
            assert_digits(
                flat(got[measure]),
                [abs(x) if x else x for x in exact] if isinstance(exact, list) else exact and abs(exact),
            )
            solved += 1
    assert solved >= 16


def test_ratios_take_their_limits_at_zero_and_outlive_underflow():
    project = numbered_project(["full", "full", "failed"], [(0, 1, 3), (0, 2, 2), (1, 2, 1e-3), (1, 0, 0)])
    got = solve(project, measures=["hazard", "equivalent_rate"], times=[0, 1e6, 1e9])
    assert_digits(got["hazard"], [2, 1e-3, 1e-3])
    assert_digits(got["equivalent_rate"], [2, *(1e-3 - math.log(3 / 4.999) / time for time in (1e6, 1e9))])


def test_a_long_chain_of_equal_rates_gives_the_poisson_distribution():
    size, times = 90, [1e-3, 1, 50, 300]
    project = numbered_project(["full"] * size + ["failed"], [(n, n + 1, 1) for n in range(size)])
    got = solve(project, measures="states", times=times)["states"]
    for n in range(size):
        assert_digits(got[str(n)], [mp.exp(-mp.mpf(t)) * mp.mpf(t) ** n / mp.factorial(n) for t in times])


def test_a_slow_decay_beside_a_fast_pair_keeps_its_digits_down_to_1e_99():
    project = numbered_project(["full", "full", "failed"], [(0, 1, 1e3), (1, 0, 1e3), (0, 2, 2.27e-4), (1, 2, 2.27e-4)])
    times = np.linspace(0, 1e6, 500)
    assert_digits(solve(project, measures="reliability", times=times)["reliability"], np.exp(-2.27e-4 * times))


def test_two_likely_states_joined_by_a_path_too_unlikely_for_a_double():
    half = 40  # The middle state has a probability of 1e-480.
    arrows = [(n, n + 1, 1e-9) for n in range(half)] + [(n + 1, n, 1e3) for n in range(half)]
    arrows += [(2 * half - a, 2 * half - b, rate) for a, b, rate in arrows]
    got = solve(numbered_project(["full"] * 2 * half + ["failed"], arrows), measures="long_run_states")
    assert_digits([got["long_run_states"][end] for end in ("0", str(2 * half))], [0.5 * (1 - 1e-12)] * 2)


def test_an_mttf_beyond_the_largest_double_is_refused_rather_than_called_infinite():
    arrows = [(n, n + 1, 1e-9) for n in range(40)] + [(n + 1, n, 1e3) for n in range(40)]
    with pytest.raises(InputError, match="finite"):
        solve(numbered_project(["full"] * 40 + ["failed"], arrows), measures="mttf")


def test_parallel_transitions_add_and_loops_and_zero_rates_do_nothing():
    project = numbered_project(["full", "failed"], [(0, 1, 1), (0, 1, 2), (0, 0, 5), (1, 0, 0)])
    got = solve(project, times=1)
    assert_digits([got["mttf"], got["availability"][0]], [1 / 3, math.exp(-3)])


def test_a_graph_that_starts_failed_has_no_life():
    got = solve(numbered_project(["failed", "full"], [(0, 1, 1)]), times=[0, 1])
    assert (got["mttf"], list(got["reliability"])) == (0, [0, 0])


def test_solving_stops_at_a_checkpoint():
    def cancel(_):
        raise Cancelled

    with watched(cancel), pytest.raises(Cancelled):
        solve(numbered_project(["full", "failed"], [(0, 1, 1)]))
