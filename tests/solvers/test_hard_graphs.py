"""Large graphs that are out of reach are given up early. The tests count the work, and do not time it."""

import math
import re
from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse

from tests.solvers.hard_chains import chain_from, clusters, line, part, ring, side_by_side, slow_parts, tangle
from tests.support import assert_digits
from wdne_gui import InputError
from wdne_gui.solvers.graphs import (
    elimination,
    excursions,
    hubs,
    laguerre,
    large_weights,
    over_time,
    sweeps,
    uniformisation,
)
from wdne_gui.solvers.graphs.elimination import Reduction, dense_weights
from wdne_gui.solvers.graphs.outlook import Outlook
from wdne_gui.solvers.graphs.solution import GraphSolution
from wdne_gui.solvers.graphs.swept_weights import SweptWeights


def solution_of(rates):
    return GraphSolution(chain_from(rates), np.array([87_600.0]))


@pytest.fixture
def calls_of(monkeypatch):
    """Gives a list that grows by the object at each call of a class's method."""

    def watch(owner, name):
        calls = []
        method = getattr(owner, name)

        def counted(self, *arguments):
            calls.append(self)
            return method(self, *arguments)

        monkeypatch.setattr(owner, name, counted)
        return calls

    return watch


def test_the_outlook_foresees_a_geometric_fall_and_no_end_to_a_level_one():
    falling = Outlook()
    level = Outlook()
    falling.steps_in_all(10, 1e9)
    level.steps_in_all(10, 1e9)
    assert falling.steps_in_all(20, 1e8) == pytest.approx(100)
    assert level.steps_in_all(20, 1e9) == math.inf


def test_curves_too_slow_for_the_sweeps_are_refused_before_any_step(calls_of, monkeypatch):
    monkeypatch.setattr(over_time, "_SECONDS_TO_SETTLE", 0.1)
    steps = calls_of(laguerre.Stepper, "advance")
    walks = calls_of(uniformisation._Walk, "take_steps")
    rates = side_by_side(line(100, 100, 100), line(100, 1e-2, 1e-2))
    with pytest.raises(InputError, match=r"to t = 87600 would take too long.*fast transitions") as caught:
        _ = solution_of(rates).unavailability
    assert not steps
    assert sum(walk.done for walk in set(walks)) < 5000  # of the 18 million that would reach the end
    advised = float(re.search(r"Try a time up to (\S+),", str(caught.value))[1])
    assert 2e6 < uniformisation.steps_needed(rates, np.array([advised])) < over_time._MOST_STEPS


def test_a_long_cycle_is_refused_as_soon_as_its_steps_stay_short(calls_of, monkeypatch):
    monkeypatch.setattr(over_time, "_SECONDS_TO_SETTLE", 0.1)
    steps = calls_of(laguerre.Stepper, "advance")
    with pytest.raises(InputError, match="long line or cycle"):
        _ = solution_of(ring(5000, 1e3)).unavailability
    assert len(steps) < 200  # Its error would pass the limit after about 400.


def test_a_long_run_is_refused_as_soon_as_series_and_elimination_are_seen_to_be_too_slow(calls_of, monkeypatch):
    """The limits are scaled down with the graph."""
    monkeypatch.setattr(large_weights, "LARGEST_DENSE", 500)
    monkeypatch.setattr(large_weights, "_SLOWEST_SWEEPS", 1)
    monkeypatch.setattr(excursions, "_WORK_ON_TRUST", 5e7)
    monkeypatch.setattr(excursions, "_MOST_WORK_FORESEEN", 1e9)
    monkeypatch.setattr(excursions, "_WORK_FOR_TRAPS", 7e8)
    monkeypatch.setattr(elimination, "_MOST_SECONDS_FORESEEN", 0.1)
    terms = calls_of(excursions._StepCounter, "take")
    rounds = calls_of(Reduction, "_choose_states")
    cube = side_by_side(line(20, 1e-3, 1e-3), line(20, 1, 1), line(20, 100, 100))
    with pytest.raises(InputError, match=r"would take too long.*block diagram"):
        _ = solution_of(cube).long_run_unavailability
    assert len(terms) < 2000  # Millions are allowed to a series whose end is in sight.
    assert len(rounds) < 10


def test_a_series_whose_end_is_in_sight_goes_on_past_the_work_on_trust(calls_of, monkeypatch):
    monkeypatch.setattr(excursions, "_WORK_ON_TRUST", 5e6)
    terms = calls_of(excursions._StepCounter, "take")
    rates = chain_from(tangle(300)).sparse_rates()
    rates.data = rates.data**0.25  # Its traps are then shallow.
    assert_digits(excursions.weights_by_excursions(rates), dense_weights(rates.toarray()).floats(), 9)
    assert len(terms) * 20_000 > 5e6


def test_a_few_traps_are_searched_for_before_a_graph_is_refused(monkeypatch):
    """Every other way is shut, as it is for a few clusters of a thousand states each."""
    monkeypatch.setattr(large_weights, "LARGEST_DENSE", 50)
    monkeypatch.setattr(SweptWeights, "solve", lambda _: None)
    monkeypatch.setattr(excursions, "_WORK_ON_TRUST", 5e6)
    monkeypatch.setattr(elimination, "_MOST_SECONDS_FORESEEN", 0)
    rates = chain_from(clusters(4, 100)).sparse_rates()
    assert excursions.weights_by_excursions(rates) is None
    weights = large_weights.large_weights(rates, dense_size=50, methods=set())
    assert_digits(weights.floats(), dense_weights(rates.toarray()).floats(), 9)


@pytest.mark.parametrize("most_rounds", [170, 400])
def test_sweeps_take_enough_hubs_to_stay_within_their_rounds(most_rounds, monkeypatch):
    """The limit is scaled down with the graph."""
    monkeypatch.setattr(hubs, "MOST_ROUNDS", most_rounds)
    monkeypatch.setattr(sweeps, "MOST_ROUNDS", most_rounds)
    rates = chain_from(clusters(4, 100)).sparse_rates()
    assert_digits(SweptWeights(rates).solve(), dense_weights(rates.toarray()).floats(), 9)


def test_sweeps_give_the_long_run_of_slow_parts_among_quick_ones_and_its_slope(monkeypatch):
    monkeypatch.setattr(large_weights, "weights_by_excursions", lambda *_: None)
    pairs = [(1e-5 + 1e-45j, 2e-5), (1e-6, 1e-4), *((1e-4 * place, 60 / place) for place in range(1, 10))]
    solution = solution_of_complex(side_by_side(*(part(*pair) for pair in pairs)))
    exact = np.ones(1)
    for failing, mending in pairs:
        exact = np.kron(exact, np.array([mending, failing]) / (failing + mending))
    assert_digits(solution.long_run_states.real, exact.real, 12)
    assert_digits(np.abs(solution.long_run_states.imag), np.abs(exact.imag), 10)
    assert solution.methods == {"excursions"}


def solution_of_complex(rates):
    chain = chain_from(rates)
    return GraphSolution(replace(chain, initial=chain.initial.astype(complex)), np.ones(1))


def test_sweeps_do_not_overlook_a_trap_that_is_seldom_reached():
    """It is a fast ring, too long to be taken as one cycle, and nearly all the time is spent there."""
    rates = sparse.block_diag([slow_parts(2, 6), ring(40, 1e3)], format="lil")
    rates[255, 256] = 1e-20
    rates[256, 0] = 1e-90
    weights = SweptWeights(sparse.csr_array(rates)).solve()
    assert_digits(weights, dense_weights(rates.toarray()).floats(), 10)
    assert weights[256:].sum() > 1e6
