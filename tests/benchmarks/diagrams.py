"""Block diagrams beside RePyability, the cost of Barlow–Proschan, and growth with size.

OPENBLAS_NUM_THREADS=1 python -m tests.benchmarks.diagrams

The peer needs `pip install repyability`. Both sides start from a model in memory as text or lists, with nothing cached.
"""

import json
import os
import tracemalloc
from itertools import cycle, pairwise
from statistics import geometric_mean
from time import process_time

import numpy as np

from tests.solvers.structures import bridge, grid, unequal_rates
from tests.support import diagram_project
from wdne_gui import solve
from wdne_gui.formats.project_reader import read_project
from wdne_gui.formats.project_writer import write_project
from wdne_gui.solvers.diagrams.plan import forget_plans

TIMES = np.linspace(10, 10_000, 1000)
MEASURES = ["reliability", "mttf", "birnbaum"]


def groups_in_series(count):
    groups = [[f"E{group}_{place}" for place in range(4)] for group in range(count)]
    return (
        {"series": [{"parallel": group} for group in groups]},
        unequal_rates([n for group in groups for n in group]),
        groups,
    )


def cases():
    """Each as our structure, the rates, and the peer's links and k values."""
    names = names_of(100)
    yield (
        "24 in series",
        {"series": names[:24]},
        unequal_rates(names[:24]),
        list(pairwise(["in", *names[:24], "out"])),
        {},
    )
    structure, rates, groups = groups_in_series(250)
    yield "250 groups of 4", structure, rates, joined([["in"], *groups, ["out"]]), {}
    yield "50 out of 100", {"k": 50, "of": names}, unequal_rates(names), joined([["in"], names, ["out"]]), {"out": 50}
    bridges = [bridge(str(n)) for n in range(20)]
    inner = [tuple(link) for one in bridges for link in one["links"] if not {"in", "out"} & set(link)]
    ends = [["in"], *([letter + str(n) for letter in pair] for n in range(20) for pair in ("AB", "DE")), ["out"]]
    between = [link for pair in zip(ends[::2], ends[1::2], strict=True) for link in joined(pair)]
    yield (
        "20 bridges",
        {"series": bridges},
        unequal_rates([n for b in bridges for n in b["network"]]),
        inner + between,
        {},
    )
    structure, rates = grid(6, both_ways=False)  # The peer takes no two-way links.
    yield "6×6 grid", structure, rates, list(map(tuple, structure["links"])), {}


def joined(layers):
    return [(source, target) for first, second in pairwise(layers) for source in first for target in second]


def names_of(count):
    return [f"E{n}" for n in range(count)]


def in_runs(members, size):
    return [members[start : start + size] for start in range(0, len(members), size)]


def nested_in_pairs(names):
    """Pairs in parallel, pairs of those in series, and so on to the top."""
    members = names
    for kind in cycle(["parallel", "series"]):
        members = [{kind: pair} for pair in in_runs(members, 2)]
        if len(members) == 1:
            return members[0]


def nested_deeply(names):
    """A series of groups, each nested 100 deep with one block at each level."""
    groups = []
    for run in in_runs(names, 100):
        group = run[0]
        for name, kind in zip(run[1:], cycle(["parallel", "series"]), strict=False):
            group = {kind: [name, group]}
        groups.append(group)
    return {"series": groups}


def bridges_in_series(names):
    links = bridge()["links"]
    return {"series": [{"network": dict(zip("ABCDE", run, strict=True)), "links": links} for run in in_runs(names, 5)]}


SHAPES = {
    "groups of 4": lambda names: {"series": [{"parallel": run} for run in in_runs(names, 4)]},
    "one series": lambda names: {"series": names},
    "3 out of 5s": lambda names: {"series": [{"k": 3, "of": run} for run in in_runs(names, 5)]},
    "all but 2": lambda names: {"k": len(names) - 2, "of": names},
    "bridges": bridges_in_series,
    "nested pairs": nested_in_pairs,
    "100 deep": nested_deeply,
}
SIZES = (100, 1000, 10_000, 100_000)


def timed(*runs, repeats=9):
    """The best processor time of each. They take turns, so that a slow spell of the machine falls on all."""
    seconds = []
    for _ in range(repeats):
        for run in runs:
            forget_plans()
            start = process_time()
            run()
            seconds.append(process_time() - start)
    return np.reshape(seconds, (repeats, -1)).min(axis=0)


def ours(structure, rates, measures=MEASURES):
    data = write_project(diagram_project(structure, rates))
    return lambda: solve(read_project(data), measures=measures, times=TIMES)


def theirs(rates, links, k):
    from repyability import NonRepairableRBD
    from surpyval import Exponential

    laws = {name: Exponential.from_params([rate]) for name, rate in rates.items()}

    def run():
        diagram = NonRepairableRBD(links, laws, k or None)
        return {
            "reliability": diagram.sf(TIMES),
            "mttf": diagram.mean(),
            "birnbaum": diagram.birnbaum_importance(TIMES),
        }

    return run


def peak_memory(run):
    tracemalloc.start()
    run()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def compare_with_peer():
    ratios = []
    for name, structure, rates, links, k in cases():
        runs = ours(structure, rates), theirs(rates, links, k)
        (got, wanted), (own, peer) = (run() for run in runs), timed(*runs)
        first = next(iter(rates))
        pairs = [(got[m], wanted[m]) for m in MEASURES[:2]] + [
            (got["birnbaum"][first][-1], wanted["birnbaum"][first][-1])
        ]
        gap = max(np.abs(np.divide(a, b) - 1).max() for a, b in pairs)
        causes, birnbaum = timed(*(ours(structure, rates, [m]) for m in ("barlow_proschan", "birnbaum")))
        ratios.append(peer / own)
        print(
            f"{name:16}{1e3 * own:7.1f} ms  peer {1e3 * peer:8.1f} ms  ratio {peer / own:6.1f}  differ by {gap:.0e}",
            end="",
        )
        print(f"   Barlow–Proschan / Birnbaum {causes / birnbaum:.2f}")
    print(f"geometric mean {geometric_mean(ratios):.1f}")
    print(f"6×6 grid with two-way links: {timed(ours(*grid(6, both_ways=True)))[0]:.2f} s")


def of_size(title, size):
    """The job for one of the shapes. Its file is written by the JSON library, which saves the benchmark a minute."""
    names = names_of(size)
    laws = {name: {"law": "exponential", "rate": rate} for name, rate in unequal_rates(names).items()}
    model = {"type": "blocks", "structure": SHAPES[title](names)}
    data = json.dumps({"format": "wdne", "version": 1, "components": laws, "models": {"m": model}}).encode()
    return lambda: solve(read_project(data), measures=MEASURES, times=TIMES)


def show_growth(title):
    """The time at each size, and how many times longer it is than at the size before.

    The largest result is 763 MiB. What the system takes to supply so much varies widely, so it is also shown apart.
    """
    seconds = [timed(of_size(title, size), repeats=5)[0] for size in SIZES[:-1]]
    largest = of_size(title, SIZES[-1])
    tries = []
    for _ in range(2):
        before = os.times().system
        tries.append((timed(largest, repeats=1)[0], os.times().system - before))
    in_all, in_the_system = min(tries)
    seconds.append(in_all)
    times = "".join(f"{1e3 * one:9.1f} ms" for one in seconds)
    steps = "".join(f"{larger / smaller:6.1f}" for smaller, larger in pairwise(seconds))
    print(f"{title:16}{times} ({1e3 * in_the_system:5.0f} ms in the system)   steps{steps}", flush=True)


def main():
    compare_with_peer()
    print(f"{'blocks':16}" + "".join(f"{size:12}" for size in SIZES))
    for title in SHAPES:
        show_growth(title)
    peaks = [peak_memory(of_size("groups of 4", size)) for size in SIZES]
    print(f"{'peak, in groups':16}" + "".join(f"{peak:8.0f} MiB" for peak in peaks))


if __name__ == "__main__":
    main()
