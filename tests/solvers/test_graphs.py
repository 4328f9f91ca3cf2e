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
