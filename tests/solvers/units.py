"""n independent repairable units, failed when all are down: 2ⁿ states whose answers are known exactly."""

import numpy as np

from tests.solvers.oracles import mp
from wdne_gui.model.graph import State
from wdne_gui.model.large_graph import TransitionArrays, graph_of
from wdne_gui.model.project import Project


def unit_rates(count):
    return [(1e-5 * (i + 1), 0.1 * (1 + i / 10)) for i in range(count)]


def units_project(count):
    """Bit i of a state's number says that unit i is down."""
    numbers = np.arange(2**count, dtype=np.int32)
    rates = [np.where(numbers >> i & 1, mu, lam) for i, (lam, mu) in enumerate(unit_rates(count))]
    names = tuple(map(str, range(2**count)))
    targets = np.concatenate([numbers ^ np.int32(1 << i) for i in range(count)])
    arrays = TransitionArrays(names, np.tile(numbers, count), targets, np.concatenate(rates))
    states = {**dict.fromkeys(names, State("degraded")), "0": State("full", 1), names[-1]: State("failed")}
    return Project(models={"units": graph_of(states, arrays)})


def exact_unavailability(count, time):
    return mp.fprod(
        -mp.mpf(lam) / (mp.mpf(lam) + mu) * mp.expm1(-(mp.mpf(lam) + mu) * time) for lam, mu in unit_rates(count)
    )


def exact_mttf(count):
    """The mean time to reach state f from 0 is ∫(P_ff − P_0f) dt / π_f, and both are products over the units."""
    stay, reach, decay, limit = [mp.mpf(1)], [mp.mpf(1)], [mp.mpf(0)], mp.mpf(1)
    for lam, mu in ((mp.mpf(lam), mp.mpf(mu)) for lam, mu in unit_rates(count)):
        down = lam / (lam + mu)
        stay = [c * down for c in stay] + [c * (1 - down) for c in stay]
        reach = [c * down for c in reach] + [-c * down for c in reach]
        decay, limit = decay + [rate + lam + mu for rate in decay], limit * down
    return mp.fsum((a - b) / rate for a, b, rate in zip(stay[1:], reach[1:], decay[1:], strict=True)) / limit
