"""Copies a decision diagram out of OxiDD into arrays, where it can be evaluated for many times at once."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.diagrams.decision import FALSE, TRUE, DecisionDiagram

Function = Any
"""One of OxiDD's Boolean functions, or families of sets."""

# From this many nodes, a file is quicker than asking for each node in turn.
LEAST_FOR_A_FILE = 2000


def as_arrays(roots: Sequence[Function], levels: int, false: Function, true: Function) -> DecisionDiagram:
    """OxiDD's nodes under `roots`, copied into arrays."""
    if any(root.node_count() >= LEAST_FOR_A_FILE for root in roots):
        with suppress(OSError):  # There may be no room for a temporary file.
            return _read_dump(_dump([false, true, *roots]), levels)
    return _copy_node_by_node(roots, levels, false, true)


def _copy_node_by_node(roots: Sequence[Function], levels: int, false: Function, true: Function) -> DecisionDiagram:
    nodes = [false, true]
    numbers = {false: FALSE, true: TRUE}
    # Three entries for each node: its level, its high branch and its low one. The two ends lead to themselves.
    table = [levels, FALSE, FALSE, levels, TRUE, TRUE]

    def number_of(function: Function) -> int:
        """A node that is new gets the next number, and joins those that wait to be copied."""
        number = numbers.setdefault(function, len(nodes))
        if number == len(nodes):
            nodes.append(function)
        return number

    root_numbers = [number_of(root) for root in roots]
    done = 2
    while done < len(nodes):
        if done % 4096 == 0:
            checkpoint()
        high, low = nodes[done].cofactors()
        table += (nodes[done].node_level(), number_of(high), number_of(low))
        done += 1
    return DecisionDiagram(np.array(table).reshape(-1, 3), root_numbers)


def _dump(functions: Sequence[Function]) -> str:
    """The functions as text in the DDDMP format. OxiDD gives many nodes at once in no other way, and only to a file."""
    from tempfile import TemporaryDirectory  # Slow to import.

    with TemporaryDirectory() as folder:
        path = Path(folder) / "diagram.dddmp"
        functions[0].manager.export_dddmp(path, functions, ascii=True)
        text = path.read_text(encoding="ascii")
    if not text.endswith(".end\n"):
        raise OSError("The dump was cut short.")
    return text


def _read_dump(text: str, levels: int) -> DecisionDiagram:
    """The diagram in a dump whose first two roots are the ends FALSE and TRUE.

    After a header, a dump has a line for each node: its number, its member, its high branch and its low one. The nodes
    are numbered from 1, and the two ends come first. Only the members that some node asks about are counted.
    """
    checkpoint()
    header, _, body = text.partition(".nodes\n")
    fields = {line.split()[0]: line.split()[1:] for line in header.splitlines()}
    level_of_member = np.array(fields[".permids"], dtype=int)
    false, true, *roots = map(int, fields[".rootids"])
    inner_lines = body.removesuffix(".end\n").split("\n", maxsplit=2)[-1]
    _, members, high, low = np.fromstring(inner_lines, dtype=int, sep=" ").reshape(-1, 4).T

    new_numbers = np.arange(-1, len(members) + 2)  # by the number in the dump
    new_numbers[false] = FALSE
    new_numbers[true] = TRUE
    ends = [[levels, FALSE, FALSE], [levels, TRUE, TRUE]]
    inner_nodes = np.column_stack([level_of_member[members], new_numbers[high], new_numbers[low]])
    return DecisionDiagram(np.concatenate([ends, inner_nodes]), new_numbers[roots].tolist())
