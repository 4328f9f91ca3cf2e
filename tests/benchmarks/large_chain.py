"""n independent repairable units: our solver beside plain uniformisation, `expm_multiply` and Storm.

python -m tests.benchmarks.large_chain [n]

Each contender runs in a process of its own, for its peak memory and so that it can be stopped at the time cap.
Storm needs `pip install stormpy`; without it that row is left out.
"""

import importlib.util
import json
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import expm_multiply

from tests.solvers.oracles import mp
from tests.solvers.units import exact_mttf, exact_unavailability, units_project
from wdne_gui import solve
from wdne_gui.formats.files import export_chain
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.graphs import excursions, uniformisation  # noqa: F401  (Imported now, so that it is not timed.)

TIMES = np.geomspace(1, 87_600, 200)
CAP_SECONDS = 60


def generator(project):
    arrays = project.graph("units").transitions
    rates = sparse.csr_array((arrays.rates, (arrays.sources, arrays.targets)))
    return sparse.csr_array((rates - sparse.diags_array(rates.sum(axis=1))).T)


def wdne(project):
    start = perf_counter()
    got = solve(project, measures=["unavailability", "long_run_unavailability", "mttf"], times=TIMES)
    yield perf_counter() - start, list(got["unavailability"]), got["long_run_unavailability"], got["mttf"]


def plain_uniformisation(project):
    """Only its matrix steps to the last time, extrapolated from 1,000 of them: a lower bound on its cost."""
    matrix = generator(project)
    speed = -matrix.diagonal().min()
    step, vector = sparse.csr_array(matrix / speed + sparse.eye_array(matrix.shape[0])), np.eye(1, matrix.shape[0])[0]
    start = perf_counter()
    for _ in range(1000):
        vector = step @ vector
    yield (perf_counter() - start) * speed * TIMES[-1] / 1000, [], None, None


def scipy_expm_multiply(project):
    matrix, curve, start = generator(project), [], perf_counter()
    vector = np.eye(1, matrix.shape[0])[0]
    for span in np.diff(TIMES, prepend=0):
        vector = expm_multiply(matrix * span, vector)
        curve.append(vector[-1])
        yield perf_counter() - start, curve, None, None


def in_storm(project):
    """Storm with its default settings, on the files that we export. Gives a function that answers a query."""
    import stormpy

    with tempfile.TemporaryDirectory() as folder:
        export_chain(project, "units", Scope(project), Path(folder) / "units.tra", "storm")
        model = stormpy.build_model_from_explicit(f"{folder}/units.tra", f"{folder}/units.lab")
    return lambda formula: stormpy.model_checking(model, stormpy.parse_properties(formula)[0]).get_value(0)


def storm_curve(project):
    ask, curve, start = in_storm(project), [], perf_counter()
    for time in TIMES:
        curve.append(ask(f'P=? [F[{time:.12f},{time:.12f}] "failed"]'))
        yield perf_counter() - start, curve, None, None


def storm_limits(project):
    ask, start = in_storm(project), perf_counter()
    limit = ask('LRA=? ["failed"]')
    yield perf_counter() - start, [], limit, None
    mean = ask('T=? [F "failed"]')
    yield perf_counter() - start, [], limit, mean


CONTENDERS = {run.__name__: run for run in (wdne, plain_uniformisation, scipy_expm_multiply, storm_curve, storm_limits)}


def last_report(name, count):
    command = [sys.executable, "-m", "tests.benchmarks.large_chain", str(count), name]
    try:
        output = subprocess.run(command, stdout=subprocess.PIPE, check=True, timeout=CAP_SECONDS).stdout
    except subprocess.TimeoutExpired as stopped:
        output = stopped.stdout or b""
    reports = [line for line in output.splitlines() if line.startswith(b"[") and line.endswith(b"]")]
    return json.loads(reports[-1]) if reports else None


def main(count):
    exact_curve = [exact_unavailability(count, time) for time in TIMES]
    exact_limit, exact_mean, ours = exact_unavailability(count, mp.inf), exact_mttf(count), None
    print(f"n = {count}, MTTF = {float(exact_mean):.4g} h. Errors are relative; the cap is {CAP_SECONDS} s.")
    for name in CONTENDERS:
        if name.startswith("storm") and not importlib.util.find_spec("stormpy"):
            continue
        if not (report := last_report(name, count)):
            print(f"{name:22} no answer within the cap")
            continue
        seconds, curve, limit, mean, memory = report
        ours = ours or seconds
        pairs = {
            "curve": list(zip(curve, exact_curve, strict=False)),
            "limit": [(limit, exact_limit)],
            "MTTF": [(mean, exact_mean)],
        }
        errors = [
            f"{what} {float(max(abs(a / b - 1) for a, b in both)):.0e}"
            for what, both in pairs.items()
            if both and both[0][0] is not None
        ]
        reached = f"to t = {TIMES[len(curve) - 1]:.0f} h" if curve else ""
        print(f"{name:22}{seconds:8.2f} s  ratio {seconds / ours:6.1f}  {memory:5.0f} MiB  {reached:15}", *errors)


if __name__ == "__main__":
    if len(sys.argv) == 3:
        for found in CONTENDERS[sys.argv[2]](units_project(int(sys.argv[1]))):
            print(json.dumps([*found, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024]), flush=True)
    else:
        main(int(sys.argv[1]) if sys.argv[1:] else 14)
