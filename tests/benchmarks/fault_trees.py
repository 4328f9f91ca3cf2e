"""Fault trees beside SCRAM: the probability of the top event, for each Open-PSA file in a folder.

python -m tests.benchmarks.fault_trees FOLDER [--shuffle SEED]

WDNE is timed twice: reading and solving in a running program, with nothing cached, and `wdne solve` as a whole process.
SCRAM is always a whole process. Times are of the processor, the best of several tries taken in turn. With `--shuffle`,
both get the trees with each gate's arguments in a random order.
"""

import argparse
import json
import os
import random
import resource
import shutil
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path
from statistics import geometric_mean
from time import process_time
from typing import NamedTuple
from xml.etree import ElementTree

from wdne_gui import InputError, InputWarning, load, solve
from wdne_gui.model import expressions
from wdne_gui.solvers.diagrams.plan import forget_plans

TRIES = 3
SCRAM = ["scram", "--bdd", "--probability", "true", "-l", "1"]
WDNE = [sys.executable, "-m", "wdne_gui", "solve", "--measure", "unreliability", "--json"]


class Timed(NamedTuple):
    seconds: float
    probability: float


class Row(NamedTuple):
    scram: float
    solving: float
    whole_process: float


def run_process(command, environment=None):
    """Its processor time, and what it printed."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, capture_output=True, check=True, env=environment)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = (after.ru_utime + after.ru_stime) - (before.ru_utime + before.ru_stime)
    return seconds, done.stdout


def time_scram(path):
    seconds, report = run_process([*SCRAM, path])
    top = ElementTree.fromstring(report).find(".//sum-of-products")
    return Timed(seconds, float(top.get("probability")))


def time_solving(path):
    forget_plans()
    expressions._parse.cache_clear()
    start = process_time()
    [probability] = solve(load(path), measures="unreliability")["unreliability"]
    return Timed(process_time() - start, probability)


def time_whole_process(path, environment):
    seconds, printed = run_process([*WDNE, path], environment)
    [probability] = json.loads(printed)["unreliability"]
    return Timed(seconds, probability)


def as_installed(scratch):
    """An environment in which Python keeps its compiled modules, as it does in an installed program."""
    environment = dict(os.environ, PYTHONPYCACHEPREFIX=str(scratch / "bytecode"))
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    return environment


def shuffled_copy(path, seed, scratch):
    dice = random.Random(seed)
    document = ElementTree.parse(path)
    for element in document.iter():
        if element.tag in ("and", "or", "atleast"):
            element[:] = dice.sample(list(element), len(element))
    document.write(scratch / path.name)
    return scratch / path.name


def measure(path, environment):
    tries = []
    for _ in range(TRIES):
        solving = time_solving(path)
        scram = time_scram(path)
        whole_process = time_whole_process(path, environment)
        for ours in (solving, whole_process):  # SCRAM prints six digits.
            assert abs(ours.probability - scram.probability) <= 1e-5 * scram.probability, f"{path.name}: they disagree"
        tries.append(Row(scram.seconds, solving.seconds, whole_process.seconds))
    return Row(*(min(column) for column in zip(*tries, strict=True)))


def print_row(name, row):
    solving = f"{row.solving:7.3f} s {row.solving / row.scram:6.2f}"
    whole_process = f"{row.whole_process:7.3f} s {row.whole_process / row.scram:6.2f}"
    print(f"{name:26}{row.scram:7.3f} s   {solving}   {whole_process}", flush=True)


def print_summary(rows):
    print_row(f"Geometric mean of {len(rows)}", Row(*map(geometric_mean, zip(*rows.values(), strict=True))))
    slowest = max(rows, key=lambda name: rows[name].solving)
    print_row(f"Longest: {slowest}", rows[slowest])
    worst = max(rows, key=lambda name: rows[name].solving / rows[name].scram)
    print_row(f"Worst ratio: {worst}", rows[worst])


def main():
    parser = argparse.ArgumentParser(description="Times fault trees beside SCRAM.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--shuffle", type=int, metavar="SEED")
    options = parser.parse_args()
    paths = sorted(options.folder.glob("*.xml"))
    if not paths or not shutil.which("scram"):
        parser.error("This needs a folder of .xml files, and the program scram.")
    warnings.simplefilter("ignore", InputWarning)
    print(f"{'Tree':26}{'SCRAM':>9}   {'Solving':>9} {'Ratio':>6}   {'Process':>9} {'Ratio':>6}")
    rows = {}
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        environment = as_installed(scratch)
        for given in paths:
            path = given if options.shuffle is None else shuffled_copy(given, options.shuffle, scratch)
            try:
                rows[path.stem] = measure(path, environment)
            except InputError as error:
                print(f"{path.stem:26}refused: {error.problems[0].message.removeprefix(f'{path}: ')}")
            else:
                print_row(path.stem, rows[path.stem])
    if rows:
        print_summary(rows)


if __name__ == "__main__":
    main()
