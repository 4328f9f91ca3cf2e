"""Maintenance: how soon an edit is drawn, how the time grows with the tested parts, and the search for the best age.

python -m tests.benchmarks.maintenance

The peer needs `pip install repyability`. Both sides start from the law's numbers, with nothing cached.
"""

from time import process_time

import numpy as np

from tests.benchmarks.repair import forget_everything, seconds_to_solve
from tests.benchmarks.window_speed import time_edits
from tests.support import diagram_project
from wdne_gui import load
from wdne_gui.bundled import example_files
from wdne_gui.studies.maintenance.intervals import intervals_of
from wdne_gui.studies.maintenance.search import Span, cheapest_values
from wdne_gui.studies.maintenance.trials import Trials
from wdne_gui.ui.app.application import prepared_application
from wdne_gui.ui.app.self_test import settle, trial_window

TRIES = 7
TWENTY_YEARS = 20 * 8760
JOBS = {
    "PFDavg and PFH": (["mean_unavailability", "undiagnosed_failure_frequency"], [TWENTY_YEARS]),
    "unavailability at 500 times": (["unavailability"], np.linspace(0, TWENTY_YEARS, 500)),
}


def plant_with_tests(count):
    """Redundant pairs in series, tested every 3, 6 or 12 months. No two parts have the same rates."""
    random = np.random.default_rng(1)
    components = {}
    for number in range(count):
        components[f"E{number}"] = {
            "law": "exponential",
            "rate": random.uniform(1e-7, 1e-6),
            "repair_rate": random.uniform(0.05, 0.5),
            "diagnosed": 0.6,
            "test_interval": (2190, 4380, 8760)[number % 3],
        }
    names = list(components)
    pairs = [{"parallel": names[first : first + 2]} for first in range(0, count, 2)]
    return diagram_project({"series": pairs}, components)


def our_best_age():
    """The search of the maintenance study, over two decades around the present age. Its curves are not timed."""
    fan = {"law": "weibull", "scale": 1000, "shape": 2.5, "replace_at": "T", "failure_cost": 5, "replacement_cost": 1}
    forget_everything()
    project = diagram_project("fan", {"fan": fan}, parameters={"T": 900})
    return cheapest_values(Trials(project, "m", None), [Span("T", 90, 9000)], {"T": 900})["T"]


def peers_best_age():
    from repyability import NonRepairable
    from surpyval import Weibull

    fan = NonRepairable(Weibull.from_params([1000, 2.5]))
    fan.set_costs_planned_and_unplanned(1, 5)
    return fan.find_optimal_replacement()


def best_seconds(job):
    tries = []
    for _ in range(TRIES):
        start = process_time()
        job()
        tries.append(process_time() - start)
    return min(tries)


def compare_best_age():
    ours = best_seconds(our_best_age)
    print(f"best age {our_best_age():.4g} in {ours * 1e3:.1f} ms")
    try:
        theirs = best_seconds(peers_best_age)
    except ImportError:
        print("RePyability is not installed.")
    else:
        print(f"RePyability {peers_best_age():.4g} in {theirs * 1e3:.1f} ms   ratio {ours / theirs:.2f}")


def compare_sizes():
    for name, (measures, times) in JOBS.items():
        small = seconds_to_solve(plant_with_tests(20), measures, times)
        large = seconds_to_solve(plant_with_tests(200), measures, times)
        print(f"{name:30}20 parts {small * 1e3:7.1f} ms   200 {large * 1e3:7.1f} ms   ratio {large / small:.1f}")


def parameter_to_edit(project):
    """The first number that is no interval. An odd interval has a long common period, which is slow to average over."""
    intervals = {interval.name for interval in intervals_of(project, project.model_name(None))}
    numbers = [name for name, value in project.parameters.items() if not isinstance(value, str)]
    return next(name for name in numbers if name not in intervals)


def print_edit(title, ours, bare):
    print(f"{title:30}{ours * 1e3:7.1f} ms   bare {bare * 1e3:5.1f} ms   ratio {ours / bare:.2f}")


def compare_edits():
    prepared_application()
    with trial_window() as window:
        window.resize(1366, 768)
        for path in example_files():
            project = load(path)
            if intervals_of(project, project.model_name(None)):
                window.files.open_path(path)
                settle(window)
                print_edit(path.stem, *time_edits(window, parameter_to_edit(project)))
                if window.workspace.results.view("curves").plots.chart.means:
                    to_means = time_edits(window, parameter_to_edit(project), lambda plots: plots.chart.means[0])
                    print_edit("  until its mean lines", *to_means)


if __name__ == "__main__":
    compare_best_age()
    compare_sizes()
    compare_edits()
