"""Stiff chains, read from .tra files: our solver beside `expm_multiply` and Storm, in processor time.

python -m tests.benchmarks.stiff_chain

We find the whole curve. The others would take from minutes to hours for its last point, so they are timed over a short
stretch and scaled up: their work is in proportion to the time. With `--whole`, Storm runs to the end on the first
chain, which takes about seven minutes, and its error is given. It needs `pip install stormpy`; without it that column
is left out. Then come chains that are out of reach, with the time until each is refused. The rates are made up.
"""

import importlib.util
import sys
import tempfile
from pathlib import Path
from time import process_time
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import expm_multiply

from tests.solvers.hard_chains import chain_from, clusters, line, ring, side_by_side, slow_parts, time_scales
from tests.solvers.stiff_chains import diagram_project
from wdne_gui import InputError, load, solve
from wdne_gui.formats.files import export_chain
from wdne_gui.model.checks import in_numbers
from wdne_gui.model.edits.expansion import expanded
from wdne_gui.model.problems import ProblemList
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.graphs import large_weights, stiff  # noqa: F401  (Imported now, so that they are not timed.)
from wdne_gui.solvers.graphs.solution import GraphSolution

TIMES = np.geomspace(1, 87_600, 200)
JUMPS_TIMED = 30_000  # of the fastest state, in the others' short stretch


def pairs():
    """Six redundant pairs in series. One part is never repaired."""
    mending = [60, 1, 0, 4, 12, 30, 1, 6, 60, 2, 1, 4]
    rates = {f"c{place}": (7e-6 * (place + 1), rate) for place, rate in enumerate(mending)}
    return diagram_project(rates, {"series": [{"parallel": [f"c{n}", f"c{n + 1}"]} for n in range(0, 12, 2)]})


def banks():
    """Three k-out-of-n banks in series, repaired in an hour, in a minute and in half a year."""
    rates = {"a": (2e-5, 1), "b": (4e-5, 60), "c": (3e-6, 1 / 4380)}
    sizes = {"a": 20, "b": 20, "c": 24}
    groups = [{"copies": size, "need": size - 2, "each": name} for name, size in sizes.items()]
    return diagram_project(rates, {"series": groups})


def channels(length):
    """Two parallel channels of unlike parts, in series with a redundant pair."""
    mending = [60, 12, 4, 1, 1 / 8, 1 / 24, 1 / 720]
    rates = {f"c{place}": (3e-6 * (place + 1), mending[place % 7]) for place in range(2 * length + 2)}
    names = list(rates)
    both = {"parallel": [{"series": names[:length]}, {"series": names[length:-2]}]}
    return diagram_project(rates, {"series": [both, {"parallel": names[-2:]}]})


class Answer(NamedTuple):
    seconds: float
    value: Any


def timed(work, *arguments, **keywords):
    start = process_time()
    value = work(*arguments, **keywords)
    return Answer(process_time() - start, value)


def by_storm(path, time):
    """Its routine for all the states' probabilities is about three times as quick as its query for the failed ones."""
    import stormpy
    from stormpy.datastructures import BitVector
    from stormpy.developer._core import compute_all_transient_probabilities

    model = stormpy.build_model_from_explicit(str(path), str(path.with_suffix(".lab")))
    start = model.labeling.get_states("init")
    allowed = BitVector(model.nr_states, True)
    absorbing = BitVector(model.nr_states, False)
    arguments = (stormpy.Environment(), model.transition_matrix, start, allowed, absorbing, model.exit_rates, time)
    seconds, probabilities = timed(compute_all_transient_probabilities, *arguments)
    return Answer(seconds, sum(probabilities[state] for state in model.labeling.get_states("failed")))


def by_scipy(chain, time):
    rates = chain.sparse_rates()
    generator = sparse.csr_array((rates - sparse.diags_array(rates.sum(axis=1))).T)
    seconds, probabilities = timed(expm_multiply, generator * time, chain.initial)
    return Answer(seconds, probabilities[chain.failed].sum())


def compare(diagram, crews, path, is_whole=False):
    project, graph = expanded(diagram, "system", Scope(diagram), crews)
    export_chain(project, graph, Scope(project), path, "storm")
    project = load(path)
    ours = timed(solve, project, measures="unavailability", times=TIMES)

    chain = in_numbers(project, project.model_name(None), Scope(project), ProblemList())
    stretch = TIMES[-1] if is_whole else JUMPS_TIMED / chain.sparse_rates().sum(axis=1).max()
    others = {}
    if importlib.util.find_spec("stormpy"):
        others["Storm"] = by_storm(path, stretch)
    if not is_whole:  # That would take over half an hour.
        others["expm_multiply"] = by_scipy(chain, stretch)
    row = f"{len(chain.names):6} states, crews {crews or 'all':3}: {ours.seconds:5.2f} s"
    if crews is None:  # The parts are then independent, so the diagram has a closed form.
        exact = solve(diagram, measures="unavailability", times=TIMES)["unavailability"]
        row += f"  worst error {np.abs(ours.value['unavailability'] / exact - 1).max():.0e}"
    for name, answer in others.items():
        row += f"  {name} ratio {answer.seconds * TIMES[-1] / stretch / ours.seconds:6.0f}"
        if is_whole:
            row += f" in {answer.seconds:.0f} s, error {abs(answer.value / exact[-1] - 1):.0e}"
    print(row, flush=True)


def outcome_of(solution, measure):
    try:
        getattr(solution, measure)
    except InputError:
        return "refused"
    return "solved"


def time_refusals():
    curves = ["unavailability"]
    both = [*curves, "long_run_unavailability"]  # The long run of the first two is within reach.
    hard = [
        ("A ring", ring(5000, 1e3), curves),
        ("Twelve slow parts and five quick", slow_parts(12, 5), curves),
        ("Seventeen time scales", time_scales(17), both),
        ("A square grid", side_by_side(line(500, 100, 100), line(500, 1, 1)), both),
        ("Quick clusters, rarely left", clusters(500, 500), both),
    ]
    for title, rates, measures in hard:
        solution = GraphSolution(chain_from(rates), TIMES)
        row = f"{title}, {rates.shape[0]} states:"
        for measure in measures:
            seconds, outcome = timed(outcome_of, solution, measure)
            row += f"  {measure} {outcome} in {seconds:.1f} s"
        print(row, flush=True)


def main():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "chain.tra"
        if "--whole" in sys.argv:
            compare(pairs(), None, path, is_whole=True)
            return
        for diagram in (pairs(), banks()):
            for crews in (None, 2):
                compare(diagram, crews, path)
    for length in (10, 12, 14):
        measures = ["reliability_with_repair", "mttf_with_repair"]
        seconds, _ = timed(solve, channels(length), measures=measures, times=TIMES)
        print(f"Two channels of {length}, reliability and MTTF with repair: {seconds:.1f} s", flush=True)
    time_refusals()


if __name__ == "__main__":
    main()
