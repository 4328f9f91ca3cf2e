"""Where to cut a lap into panels. Its curves change fastest just after its start, so the panels grow from there."""

import math

import numpy as np

from wdne_gui.solvers.arithmetic.wide import Floats, Mask
from wdne_gui.solvers.timed.sojourn import Sojourn

_DECAYS_IN_A_PANEL = 5.0  # A polynomial follows e⁻ˣ to the digits promised for about this long.
_DIED_OUT = 39.0  # e to minus this no longer counts.
_MOST_GROWTH = 4.0  # from the start of a panel to its end


def first_edges(sojourns: list[Sojourn], lap: float) -> Floats:
    """A guess, which the solver checks."""
    decay_times = [1 / sojourn.rate.real for sojourn in sojourns if sojourn.rate.real]
    edge = min([lap, *(_DECAYS_IN_A_PANEL * decay_time for decay_time in decay_times)])
    edge = min([edge, *(sojourn.first_panel_end for sojourn in sojourns if sojourn.starts_abruptly)])
    edges = [0.0]
    while edge < 0.9 * lap:
        edges.append(edge)
        # What has decayed for some time is small, so its panel may be as long as that time.
        ends = [edge + max(edge, _DECAYS_IN_A_PANEL * time) for time in decay_times if edge < _DIED_OUT * time]
        edge = min([_MOST_GROWTH * edge, *ends])
    return np.array([*edges, lap])


def with_panels_split(edges: Floats, is_split: Mask) -> Floats:
    """The first panel is cut near its start, where a curve may rise abruptly. Any other is halved in log time."""
    added = []
    for low, high in zip(edges[:-1][is_split].tolist(), edges[1:][is_split].tolist(), strict=True):
        if low:
            added.append(math.sqrt(low) * math.sqrt(high))
        else:
            added += [high / 2, high / 2 / _MOST_GROWTH]
    return np.union1d(edges, added)
