"""Which states of a small graph lead to which. SciPy and networkx take far longer to load than this takes to find."""

import numpy as np

from wdne_gui.solvers.arithmetic.wide import Indices, Mask


def reach_of(arrows: Mask) -> Mask:
    """Entry (i, j) says whether some path leads from state i to state j. Every state reaches itself.

    `arrows` says the same of single arrows. The method is Warshall's: each state in turn may be passed through.
    """
    reach = arrows | np.eye(len(arrows), dtype=bool)
    for middle in range(len(reach)):
        reach |= reach[:, middle, None] & reach[middle]
    return reach


def class_labels(reach: Mask) -> Indices:
    """For each state, the first of the states that it both reaches and is reached from."""
    return (reach & reach.T).argmax(axis=1)
