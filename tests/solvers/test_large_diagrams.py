"""The methods that make large diagrams quick: sweeping networks, counting in pairs, and cutting up long groups."""

import gc
import math
import random
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest

from tests.solvers import oracles
from tests.solvers.enumerated import assert_agrees_with_enumeration
from tests.solvers.structures import grid, network, random_diagram
from tests.support import assert_digits, diagram_project
from wdne_gui import InputError, solve
from wdne_gui.formats.project_reader import read_project
from wdne_gui.model.gates import ENTRY, EXIT
from wdne_gui.solvers.arithmetic.wide import DOUBLE, WIDE
from wdne_gui.solvers.diagrams import batches, circuits, counting, evaluation
from wdne_gui.solvers.diagrams.counting import at_least_by_pairs
from wdne_gui.solvers.diagrams.one_way import best_sweep
from wdne_gui.solvers.diagrams.plan import forget_plans

pytestmark = pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")


def random_one_way_network(dice, names):
    """Its links follow the order of the names, but its blocks are drawn in another."""
    ends = ["in", *names, "out"]
    links = [link for link in combinations(ends, 2) if link != ("in", "out") and dice.random() < 0.45]
    return network(dice.sample(names, len(names)), links)


@pytest.mark.parametrize("seed", range(30))
def test_a_swept_network_agrees_with_enumeration(seed, monkeypatch):
    forget_plans()
    monkeypatch.delattr(circuits, "_Builder")  # Only the sweep is left.
    dice = random.Random(seed)
    names = list("ABCDEFG")
    structure = random_one_way_network(dice, names)
    assert_agrees_with_enumeration(structure, names, dice)


def test_a_network_with_a_loop_or_a_wide_front_is_not_swept():
    assert best_sweep(((ENTRY, 0), (0, 1), (1, 0), (1, EXIT))) is None
    links = [(first, second) for first in range(20) for second in range(20, 40)]
    links += [(ENTRY, first) for first in range(20)] + [(second, EXIT) for second in range(20, 40)]
    assert best_sweep(tuple(links)) is None


def test_a_swept_grid_is_the_one_that_the_library_builds(monkeypatch):
    project = diagram_project(*grid(6, both_ways=False))
    measures = ["unreliability", "mttf", "birnbaum", "cut_set_count"]
    forget_plans()
    swept = solve(project, measures=measures, times=[1, 1e5])
    forget_plans()
    monkeypatch.setattr(circuits, "best_sweep", lambda links: None)
    built = solve(project, measures=measures, times=[1, 1e5])
    forget_plans()
    assert swept["cut_set_count"] == built["cut_set_count"]
    assert_digits(swept["unreliability"], built["unreliability"], digits=13)
    assert_digits(swept["mttf"], built["mttf"], digits=13)
    assert_digits(list(swept["birnbaum"].values()), list(built["birnbaum"].values()))


def odds_of_counts(chances):
    """The exact probability of each number of hits."""
    odds = [Fraction(1)]
    for chance in chances:
        odds = [same * (1 - chance) + fewer * chance for same, fewer in zip([*odds, 0], [0, *odds], strict=True)]
    return odds


@pytest.mark.parametrize("numbers", [DOUBLE, WIDE], ids=["double", "wide"])
@pytest.mark.parametrize("count", [3, 4, 5, 9, 14, 17])
def test_counting_in_pairs_agrees_with_fractions(count, numbers, monkeypatch):
    monkeypatch.setattr(counting, "_LARGEST_BUNCH", 3)
    dice = random.Random(count)
    tiny = Fraction(1, 10**15)
    chances = [dice.choice([tiny, Fraction(1, 3), Fraction(9, 10), 1 - tiny]) for _ in range(count)]
    works = numbers.of(np.array([[float(chance)] for chance in chances]))
    fails = numbers.of(np.array([[float(1 - chance)] for chance in chances]))
    of_all = odds_of_counts(chances)
    of_others = [odds_of_counts(chances[:place] + chances[place + 1 :]) for place in range(count)]
    for need in range(2, count):
        odds = at_least_by_pairs(need, works, fails, numbers, decisive=True)
        assert_digits(numbers.floats(odds.works), sum(of_all[need:]), digits=14)
        assert_digits(numbers.floats(odds.fails), sum(of_all[:need]), digits=14)
        assert_digits(numbers.floats(odds.decisive), [others[need - 1] for others in of_others], digits=14)


@pytest.mark.parametrize("need", [1, 2, 700, 1499, 1500])
def test_the_mttf_of_a_large_group_is_the_sum_of_its_stays(need):
    names = [f"E{number}" for number in range(1500)]
    project = diagram_project({"k": need, "of": names}, dict.fromkeys(names, 1e-4))
    exact = math.fsum(1e4 / working for working in range(need, 1501))
    assert_digits(solve(project, measures="mttf")["mttf"], exact, digits=12)


@pytest.mark.parametrize("seed", range(20))
def test_fewer_panels_give_the_mttf_of_very_unlike_rates(seed, monkeypatch):
    monkeypatch.setattr(evaluation.Evaluation, "_batch_size", 32)  # as in a very large diagram
    dice = random.Random(seed)
    structure, names = random_diagram(dice, entangled=False)
    rates = {name: 10 ** dice.uniform(-12, 0) for name in names}
    got = solve(diagram_project(structure, rates), measures="mttf")["mttf"]
    assert_digits(got, oracles.integral(oracles.Enumeration(structure, rates, {}).reliability()), digits=12)


@pytest.mark.parametrize("seed", range(20))
def test_cutting_a_diagram_into_small_batches_changes_no_figure(seed, monkeypatch):
    dice = random.Random(seed)
    structure, names = random_diagram(dice, entangled=seed % 2 == 1)
    many = [f"E{number}" for number in range(14)]
    structure = {"parallel": [{"series": [structure, *many[:7]]}, *many[7:]]}
    project = diagram_project(structure, {name: 10 ** dice.uniform(-7, -4) for name in names + many})
    measures = ["birnbaum", "rrw", "fussell_vesely", "duplication_gain"]
    whole = solve(project, measures=measures, times=[10, 1e5])
    monkeypatch.setattr(batches, "_MOST_INPUTS", 3)
    cut = solve(project, measures=measures, times=[10, 1e5])
    for measure in measures:
        np.testing.assert_allclose(list(cut[measure].values()), list(whole[measure].values()), rtol=1e-12)


def test_each_part_keeps_its_own_law_among_many_weibull_ones():
    shapes = {"A": 0.5, "B": 3.0, "C": 0.5, "E": 1.0, "F": 3.0}
    scales = {"A": 100.0, "B": 100.0, "C": 100.0, "E": 7.0, "F": 2e6}
    laws = {name: {"law": "weibull", "scale": scales[name], "shape": shapes[name]} for name in shapes}
    laws |= {"D": 1e-3, "G": {"law": "fixed", "reliability": 0.25}}
    times = [0, 1e-9, 50, 400]
    project = diagram_project({"parallel": sorted(laws)}, laws)
    got = solve(project, measures="component_unreliability", times=times)["component_unreliability"]
    for name, shape in shapes.items():
        assert_digits(got[name], [-math.expm1(-((time / scales[name]) ** shape)) for time in times], digits=12)
    assert_digits(got["D"], [-math.expm1(-1e-3 * time) for time in times], digits=12)
    assert_digits(got["G"], [0.75] * 4, digits=12)


def test_the_collector_wakes_again_after_a_refused_file():
    thresholds = gc.get_threshold()
    with pytest.raises(InputError):
        read_project(b"{")
    assert gc.get_threshold() == thresholds
    assert thresholds[0] > 0
