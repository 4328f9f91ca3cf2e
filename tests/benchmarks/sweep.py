"""A 100×100 sweep of the power supply, beside a bare loop of `scipy.linalg.expm` over the same grid.

python -m tests.benchmarks.sweep
"""

import math
from itertools import product

import numpy as np
from scipy.linalg import expm

from tests.benchmarks.diagrams import timed
from tests.solvers import oracles
from tests.support import CASES
from wdne_gui import load
from wdne_gui.model.scope import Scope
from wdne_gui.studies.ranges import varied
from wdne_gui.studies.subject import Subject
from wdne_gui.studies.sweep import sweep

FIRST, SECOND = -math.log(0.99) / 8760, -math.log(0.999) / 8760


def generator(main, both):
    return [[-FIRST, FIRST, 0], [main, -main - SECOND, SECOND], [both, 0.1, -both - 0.1]]


def main():
    project = load(CASES / "power-supply.wdne")

    def ours():
        scope = Scope(project)
        ranges = [varied(project, scope, name, "0.001:10:100:log") for name in ("mu_PZ1", "mu_PZ")]
        return sweep(Subject.named(project, None, scope, "states.S_B", None), ranges)

    grid = list(product(*(one.values for one in ours().ranges)))
    matrices = 8760 * np.array([generator(*point) for point in grid])

    def bare():
        return [expm(matrix)[0, 2] for matrix in matrices]

    own, peer = timed(ours, bare)
    arrows = [[(0, 1, FIRST), (1, 0, a), (1, 2, SECOND), (2, 0, b), (2, 1, 0.1)] for a, b in grid[::101]]
    exact = np.array(
        [float(oracles.state_probabilities(oracles.generator(3, one), [1, 0, 0], 8760)[2]) for one in arrows]
    )
    for name, seconds, values in (("WDNE", own, ours().values.ravel()), ("expm", peer, np.array(bare()))):
        error = np.abs(values[::101] / exact - 1).max()
        print(f"{name} {1e3 * seconds:6.1f} ms  ratio {seconds / own:4.1f}  error {error:.0e}")


if __name__ == "__main__":
    main()
