"""How shared parts become a decision diagram: rewriting the gates, ordering the members, and copying the nodes."""

import math
import random
import tempfile
from itertools import count

import numpy as np
import pytest

from tests.solvers.enumerated import assert_agrees_with_enumeration
from tests.solvers.structures import grid, random_diagram, random_tangle
from tests.support import assert_digits, diagram_project
from wdne_gui import solve
from wdne_gui.model.gates import Gate
from wdne_gui.model.progress import Cancelled, watched
from wdne_gui.solvers.arithmetic.wide import DOUBLE
from wdne_gui.solvers.diagrams import circuits, copying, modules
from wdne_gui.solvers.diagrams.member_orders import member_orders
from wdne_gui.solvers.diagrams.plan import _make_plan, forget_plans
from wdne_gui.solvers.diagrams.rewriting import with_modules_rewritten

MEASURES = ["unreliability", "birnbaum", "fussell_vesely", "cut_sets", "path_sets"]


@pytest.fixture(autouse=True)
def no_cached_plans():
    forget_plans()
    yield
    forget_plans()


def assert_same_answers(got, wanted):
    assert got["cut_sets"] == wanted["cut_sets"]
    assert got["path_sets"] == wanted["path_sets"]
    np.testing.assert_allclose(got["unreliability"], wanted["unreliability"], rtol=1e-12)
    for measure in ("birnbaum", "fussell_vesely"):
        for name, values in wanted[measure].items():
            np.testing.assert_allclose(got[measure][name], values, rtol=1e-9)


@pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")
@pytest.mark.parametrize("seed", range(25))
def test_nodes_copied_through_a_file_are_those_copied_one_by_one(seed, monkeypatch):
    dice = random.Random(seed)
    structure, names = random_diagram(dice, entangled=True)
    project = diagram_project(structure, {name: 10 ** dice.uniform(-7, -4) for name in names})
    one_by_one = solve(project, measures=MEASURES)
    forget_plans()
    monkeypatch.setattr(copying, "LEAST_FOR_A_FILE", 0)
    assert_same_answers(solve(project, measures=MEASURES), one_by_one)


def test_a_large_diagram_is_solved_without_a_temporary_folder(monkeypatch, tmp_path):
    project = diagram_project(*grid(3, both_ways=True))
    monkeypatch.setattr(copying, "LEAST_FOR_A_FILE", 0)
    with_folder = solve(project, measures=MEASURES)
    forget_plans()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    assert_same_answers(solve(project, measures=MEASURES), with_folder)


def random_gates(dice, part_count, gate_count):
    """Gates with rows after those of the parts. Each takes mostly recent gates, so that the last is over many."""
    gates = []
    for row in range(part_count, part_count + gate_count):
        recent = range(max(0, row - 6), row)
        inputs = dice.sample(range(part_count), dice.randint(0, 3)) + dice.sample(recent, dice.randint(2, 3))
        need = dice.choices([1, len(inputs), 2], weights=[5, 5, 1])[0]
        gates.append(Gate(row, tuple(inputs), need))
    return gates


def truth_table(gates, root, part_count):
    """Whether the root works, in every state of the parts."""
    states = np.arange(2**part_count)
    works = {row: (states >> row) & 1 for row in range(part_count)}
    for gate in gates:
        works[gate.row] = (sum(works[child] for child in gate.inputs) >= gate.need).astype(int)
    return works[root].tolist()


def rewrite(gates):
    """The gates under the last one, rewritten as one module."""
    by_row = {gate.row: gate for gate in gates}
    top = gates[-1].row
    rows = modules.inputs_first({gate.row: gate.inputs for gate in gates}, top)
    return with_modules_rewritten(by_row, top, [[by_row[row] for row in rows]], count(top + 1))


def test_rewritten_gates_work_in_the_same_states():
    for seed in range(600):
        dice = random.Random(seed)
        part_count = dice.randint(4, 11)
        gates = random_gates(dice, part_count, dice.randint(2, 25))
        new_gates, new_root = rewrite(gates)
        wanted = truth_table(gates, gates[-1].row, part_count)
        assert truth_table(new_gates.values(), new_root, part_count) == wanted, f"seed {seed}"


def series(row, *inputs):
    return Gate(row, inputs, need=len(inputs))


def parallel(row, *inputs):
    return Gate(row, inputs, need=1)


@pytest.mark.parametrize(
    "gates",
    [
        pytest.param([parallel(10, 0, 1), series(11, 0, 10, 2)], id="absorption"),
        pytest.param([series(10, 0, 1), parallel(11, 10, 2), series(12, 0, 11)], id="a known state"),
        pytest.param([series(10, 0, 1, 2), series(11, 0, 1, 3), parallel(12, 10, 11)], id="common factors"),
        pytest.param([series(10, 0, 1), series(11, 1, 0), parallel(12, 10, 11, 2)], id="the same gate twice"),
        pytest.param(
            [series(10, 0, 2), series(11, 0, 3), series(12, 1, 2), series(13, 1, 3), parallel(14, 10, 11, 12, 13)],
            id="a product multiplied out",
        ),
    ],
)
def test_rewriting_leaves_nothing_shared_where_nothing_need_be(gates):
    new_gates, _ = rewrite(gates)
    inputs = [child for gate in new_gates.values() for child in gate.inputs]
    assert len(inputs) == len(set(inputs))


def test_independent_tangles_under_one_gate_get_a_diagram_each():
    gates = []
    for first in range(0, 15, 3):  # Each three parts make a 2-out-of-3 group, written as three pairs.
        for pair in ((0, 1), (1, 2), (0, 2)):
            gates.append(parallel(15 + len(gates), first + pair[0], first + pair[1]))
    gates.append(series(30, *range(15, 30)))
    plan = _make_plan(tuple(range(15)), tuple(gates), 30)
    assert [len(step.inputs) for step in plan.steps if step.diagram] == [3] * 5


@pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")
@pytest.mark.parametrize("seed", range(30))
def test_a_rewritten_diagram_agrees_with_enumeration(seed, monkeypatch):
    monkeypatch.setattr(modules, "LARGEST_KEPT_AS_DRAWN", 0)
    dice = random.Random(seed)
    names = list("ABCDEFG")
    structure = random_tangle(dice, names, dice.randint(3, 7), networks=True)
    assert_agrees_with_enumeration(structure, names, dice)


@pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")
@pytest.mark.parametrize("seed", range(6))
def test_rewriting_changes_no_figure_of_a_repaired_diagram_with_copies(seed, monkeypatch):
    dice = random.Random(seed)
    tangle = random_tangle(dice, list("ABCDE"), 5)
    copies = {"copies": 2, "k": 1, "each": random_tangle(dice, list("XYZ"), 2)}
    structure = {"series": [{"parallel": [copies, "A"]}, tangle]}
    laws = {name: {"law": "exponential", "rate": dice.uniform(1e-5, 1e-3), "repair_rate": 0.1} for name in "ABCDEXYZ"}
    project = diagram_project(structure, laws)
    measures = ["unavailability", "mtbf", "mttf_with_repair", "cut_set_count"]
    monkeypatch.setattr(modules, "LARGEST_KEPT_AS_DRAWN", math.inf)
    as_drawn = solve(project, measures=measures)
    forget_plans()
    monkeypatch.setattr(modules, "LARGEST_KEPT_AS_DRAWN", 0)
    rewritten = solve(project, measures=measures)
    for measure in measures:
        np.testing.assert_allclose(rewritten[measure], as_drawn[measure], rtol=1e-9)


def circuit_of_pairs(pair_count):
    """Any first part, and any pair of a first and its second. As drawn, all the firsts come before any second."""
    firsts = range(pair_count)
    gates = [parallel(2 * pair_count, *firsts)]
    for first in firsts:
        gates.append(series(gates[-1].row + 1, first, pair_count + first))
    gates.append(parallel(gates[-1].row + 1, *(gate.row for gate in gates[1:])))
    gates.append(series(gates[-1].row + 1, gates[0].row, gates[-1].row))
    return circuits.Circuit(tuple(gates))


def test_every_order_holds_each_member_once():
    orders = list(member_orders(circuit_of_pairs(50).gates, {}))
    assert len(orders) > 1
    for order in orders:
        assert sorted(order) == list(range(100))


def test_an_order_that_does_not_fit_gives_way_to_one_that_does():
    compiled = circuits.compile_circuit(circuit_of_pairs(40))  # As drawn, it would have 2⁴⁰ nodes.
    assert compiled.diagram.size < 1000
    halves = np.full((80, 1), 0.5)
    odds = compiled.diagram.odds(halves, halves, DOUBLE, decisive=False)
    assert_digits(odds.fails, 0.75**40)


def test_rewriting_can_be_cancelled():
    def cancel(_):
        raise Cancelled

    with pytest.raises(Cancelled), watched(cancel):
        rewrite(random_gates(random.Random(0), 8, 20))
