import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from tests.solvers.oracles import mp
from tests.solvers.units import exact_mttf, exact_unavailability, units_project
from tests.support import assert_digits
from wdne_gui import InputError, load, solve
from wdne_gui.formats.project_reader import read_project
from wdne_gui.formats.project_writer import write_project
from wdne_gui.model.edits import graphs
from wdne_gui.model.graph import State, StateGraph, Transition
from wdne_gui.model.large_graph import LargeGraph, TransitionArrays, graph_of
from wdne_gui.model.project import Project
from wdne_gui.solvers.graphs import excursions, hubs, large_weights, over_time

CHAINS = Path(__file__).parents[3] / "shared" / "data" / "chains"
PUBLISHED = list(csv.DictReader((CHAINS / "published.csv").read_text().splitlines())) if CHAINS.is_dir() else []


def chain_project(size, arrows):
    """The last state is the failed one."""
    states = {str(n): State("full" if n < size - 1 else "failed") for n in range(size)}
    return Project(models={"m": graph_of(states, [Transition(str(a), str(b), rate) for a, b, rate in arrows])})


@pytest.mark.skipif(not PUBLISHED, reason="The benchmark chains are other people's data, kept outside the repository.")
@pytest.mark.parametrize("row", PUBLISHED, ids=lambda row: f"{row['chain']}-{row['measure']}")
def test_published_results(row):
    project = load(CHAINS / f"{row['chain']}.tra", **{row["flag"].removeprefix("--"): row["label"]})
    got = solve(project, measures=row["measure"], times=float(row["time"] or 1))[row["measure"]]
    assert_digits(got, float(row["value"]), 6 if row["origin"] == "Storm" else 9)


def test_independent_units():
    times = np.geomspace(1, 87_600, 20)
    got = solve(
        units_project(11),
        measures=["unavailability", "long_run_unavailability", "mttf", "unreliability", "hazard"],
        times=times,
    )
    assert_digits(got["unavailability"], [exact_unavailability(11, time) for time in times])
    assert_digits([got["long_run_unavailability"], got["mttf"]], [exact_unavailability(11, mp.inf), exact_mttf(11)])
    assert_digits(got["hazard"][-1], 1 / exact_mttf(11))
    assert got["methods"] == ["uniformisation", "excursions"]


def test_a_birth_and_death_chain_of_twenty_thousand_states():
    size = 20_000
    arrows = [arrow for n in range(size - 1) for arrow in ((n, n + 1, 1.0), (n + 1, n, 1.0))]
    got = solve(chain_project(size, arrows), measures=["mttf", "long_run_unavailability"])
    assert_digits([got["mttf"], got["long_run_unavailability"]], [size * (size - 1) / 2, 1 / size])
    assert got["methods"] == ["sparse_elimination"]


def two_halves(there, back):
    """Two well-mixed halves of 512 states, joined by one pair of very slow transitions."""
    cube = [(n, n ^ (1 << bit), 0.01 if n >> bit & 1 == 0 else 1.0) for n in range(512) for bit in range(9)]
    return chain_project(1024, [*cube, *((a + 512, b + 512, r) for a, b, r in cube), (0, 512, there), (512, 0, back)])


def test_a_graph_that_only_seems_settled_fools_no_method(monkeypatch):
    monkeypatch.setattr(over_time, "LARGEST_DENSE", 0)
    project = two_halves(3e-15, 1e-15)
    limit = solve(project, measures="long_run_states")
    assert limit["methods"] == ["excursions"]
    assert_digits(sum(list(limit["long_run_states"].values())[512:]), 0.75)
    late = solve(project, measures="states", times=1e15)
    assert late["methods"] == ["laguerre"]
    # Each half is in its first state for the share 1.01⁻⁹ of its time, so the halves make a chain of two states.
    assert_digits(sum(list(late["states"].values())[512:]), 0.75 * -mp.expm1(-4 * 1.01**-9), 8)


def test_a_method_that_does_not_converge_gives_no_number(monkeypatch):
    monkeypatch.setattr(hubs, "MOST_ROUNDS", 0)
    assert_digits(solve(units_project(9), measures="mttf")["mttf"], exact_mttf(9))  # By the plain series.
    monkeypatch.setattr(excursions, "_MOST_WORK", 0)
    assert_digits(solve(units_project(9), measures="mttf")["mttf"], exact_mttf(9))  # By elimination.
    monkeypatch.setattr(large_weights, "LARGEST_DENSE", 1)
    with pytest.raises(InputError, match="would take too long"):
        solve(units_project(9), measures="mttf")


def test_time_in_states_of_a_large_graph():
    got = solve(units_project(9), measures="time_in_states", times=[30, 1e6])["time_in_states"]
    limit = exact_unavailability(9, mp.inf)

    def spent(*edges):
        with mp.workdps(30):  # Scaled to near 1, since quad's tolerance is absolute.
            return limit * mp.quad(lambda t: exact_unavailability(9, t) / limit, edges)

    early, late = spent(0, 30), spent(0, 30, 100, 300, 1000) + 999_000 * limit
    assert_digits(got["511"], [early, late])


@pytest.mark.parametrize(
    "edit",
    [
        lambda g: graphs.rename_state(g, "b", "x"),
        lambda g: graphs.remove(g, ["a"], [2]),
        lambda g: graphs.change_transition(g, 0, rate="2*mu", target="nowhere"),
        lambda g: graphs.add_transition(graphs.add_state(g, "d", "full", (0, 0)), "d", "a"),
        lambda g: graphs.split_state(g, "b", "p")[0],
        lambda g: graphs.start_in(g, "c"),
    ],
)
def test_arrays_and_objects_take_edits_alike(edit):
    states = {name: State("full", position=(n, 0)) for n, name in enumerate("abc")}
    arrows = [
        Transition("a", "b", 1.5),
        Transition("b", "c", "mu"),
        Transition("c", "b", 2.5),
        Transition("c", "a", 3.0),
    ]
    large = edit(LargeGraph(states, TransitionArrays.of(states, arrows)))
    assert isinstance(large, LargeGraph)
    assert large == edit(StateGraph(states, tuple(arrows)))


def test_a_large_graph_survives_saving():
    project = units_project(11)
    project = project.with_model(
        "units", replace(graphs.change_transition(project.graph("units"), 5, rate="1/3"), description="x")
    )
    assert read_project(write_project(project)).same_as(project)
