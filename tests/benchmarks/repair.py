"""Repaired diagrams: how the cost grows with the number of parts, and how soon an edit of the crossing is drawn.

python -m tests.benchmarks.repair
"""

from pathlib import Path
from time import process_time

import numpy as np

from tests.benchmarks.window_speed import time_edits
from wdne_gui import solve
from wdne_gui.model.blocks import Component, Diagram, Node, part
from wdne_gui.model.project import Project
from wdne_gui.solvers.diagrams.plan import forget_plans
from wdne_gui.solvers.measures import SERVICE_HEADLINE
from wdne_gui.solvers.repair.tested_parts import forget_companies
from wdne_gui.solvers.repair.timed_service import forget_renewing_runs
from wdne_gui.ui.app.application import prepared_application
from wdne_gui.ui.app.self_test import settle, trial_window

CROSSING = Path(__file__).parent.parent / "data" / "cases" / "crossing.wdne"
TRIES = 7
JOBS = {
    "headline and weakest links": ([*SERVICE_HEADLINE, "downtime_gain"], [8760]),
    "unavailability at 500 times": (["unavailability"], np.geomspace(0.1, 8760, 500)),
    "downtime at 500 times": (["downtime"], np.linspace(0, 8760, 500)),
    "reliability and MTTF with repair": (["reliability_with_repair", "mttf_with_repair"], [8760]),
}


def repaired_plant(count):
    """Groups in series, each a redundant pair and two single parts. No two parts have the same rates."""
    random = np.random.default_rng(1)
    components = {}
    for number in range(count):
        values = {"rate": random.uniform(1e-6, 1e-5), "repair_rate": random.uniform(0.05, 0.5)}
        components[f"E{number}"] = Component(values=values)
    blocks = [part(name) for name in components]
    members = []
    for first in range(0, count, 4):
        members += [Node("parallel", tuple(blocks[first : first + 2])), *blocks[first + 2 : first + 4]]
    return Project(components=components, models={"plant": Diagram(Node("series", tuple(members)))})


def forget_everything():
    forget_plans()
    forget_companies()
    forget_renewing_runs()


def seconds_to_solve(project, measures, times):
    """Processor time: the best of several tries, with nothing cached."""
    tries = []
    for _ in range(TRIES):
        forget_everything()
        start = process_time()
        solve(project, measures=measures, times=times)
        tries.append(process_time() - start)
    return min(tries)


def main():
    for name, (measures, times) in JOBS.items():
        small = seconds_to_solve(repaired_plant(100), measures, times)
        large = seconds_to_solve(repaired_plant(1000), measures, times)
        print(f"{name:34}100 parts {small * 1e3:7.1f} ms   1,000 {large * 1e3:7.1f} ms   ratio {large / small:.1f}")
    prepared_application()
    with trial_window() as window:
        window.resize(1366, 768)
        window.files.open_path(CROSSING)
        settle(window)
        ours, bare = time_edits(window)
        print(f"crossing, edit to curves {ours * 1e3:.1f} ms   bare {bare * 1e3:.1f} ms   ratio {ours / bare:.2f}")


if __name__ == "__main__":
    main()
