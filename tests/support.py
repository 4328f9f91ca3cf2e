"""Small projects and comparisons for the tests."""

import json
import math
from pathlib import Path

import numpy as np

from wdne_gui.formats.project_reader import read_project

DATA = Path(__file__).parent / "data"
CASES = DATA / "cases"


def project_of(**content):
    return read_project(json.dumps({"format": "wdne", "version": 1, "models": {}, **content}).encode())


def graph_project(classes, arrows, initial=None, **content):
    states = {name: {"class": fitness} for name, fitness in classes.items()}
    for name, probability in (initial or {}).items():
        states[name]["initial"] = probability
    transitions = [{"from": source, "to": target, "rate": rate} for source, target, rate in arrows]
    return project_of(models={"m": {"type": "graph", "states": states, "transitions": transitions}}, **content)


def diagram_project(structure, components, **content):
    """A component is a rate, or a whole law as a dictionary."""
    laws = {n: c if isinstance(c, dict) else {"law": "exponential", "rate": c} for n, c in components.items()}
    return project_of(components=laws, models={"m": {"type": "blocks", "structure": structure}}, **content)


def assert_digits(got, wanted, digits=9):
    """The accuracy that the program promises: relative, for every value above 1e-100."""
    for value, exact in zip(np.ravel(got), np.ravel(np.array(wanted, dtype=object)), strict=True):
        if exact is None:
            assert math.isnan(value)
        elif math.isinf(exact):
            assert value == exact
        elif exact > 1e-100:
            assert abs(value - exact) <= 10.0**-digits * exact, f"{value!r} is not {float(exact)!r}"
        else:
            assert 0 <= value <= 1.1e-100
