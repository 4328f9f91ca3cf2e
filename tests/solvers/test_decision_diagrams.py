"""How shared parts become a decision diagram: rewriting the gates, ordering the members, and copying the nodes."""

import random
import tempfile

import numpy as np
import pytest

from tests.solvers.structures import grid, random_diagram
from tests.support import diagram_project
from wdne_gui import solve
from wdne_gui.solvers.diagrams import copying
from wdne_gui.solvers.diagrams.plan import forget_plans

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
