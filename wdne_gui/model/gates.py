"""A block diagram in numbers, ready for a solver: its parts, and the gates that join them."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from wdne_gui.model.blocks import NodePath
from wdne_gui.model.laws.record import Law

ENTRY = -1
EXIT = -2
Links = tuple[tuple[int, int], ...]
"""The links of a network, each from a source to a target. An end is a place among the inputs, ENTRY or EXIT."""


class Part(NamedTuple):
    """A component with its life law in numbers. `copies` counts it over all the groups of copies around it."""

    row: int
    name: str
    law: Law
    copies: int


class Gate(NamedTuple):
    """A group of parts and other gates, whose rows are its `inputs`.

    It works when `need` of its inputs do. With `copies`, it works when `need` of so many copies of its one input do.
    With `links`, it works when its working inputs join ENTRY to EXIT.
    """

    row: int
    inputs: tuple[int, ...]
    need: int = 1
    copies: int | None = None
    links: Links | None = None


@dataclass(frozen=True)
class Structure:
    """The parts and gates of a diagram and its sub-diagrams. The row `root` is the whole system.

    Every part and gate has a row number, higher than those of its inputs. Several gates may share an input.
    """

    parts: tuple[Part, ...]
    gates: tuple[Gate, ...]
    root: int
    rows: dict[NodePath, int]  # of the nodes of the diagram's own drawing
    kind: type = float  # complex if the laws carry derivatives
    downtime_cost: Any = 0.0

    def under(self, root: int) -> "Structure":
        """The structure of one row: that row, and all that it is made of."""
        rows = {root}
        pending = [root]
        while pending:
            member = self._by_row[pending.pop()]
            if isinstance(member, Gate):
                new_rows = set(member.inputs) - rows
                rows |= new_rows
                pending += new_rows
        kept = [self._by_row[row] for row in sorted(rows)]
        parts = tuple(member for member in kept if isinstance(member, Part))
        gates = tuple(member for member in kept if isinstance(member, Gate))
        return Structure(parts, gates, root, {}, self.kind)

    @cached_property
    def _by_row(self) -> dict[int, Part | Gate]:
        return {part.row: part for part in self.parts} | {gate.row: gate for gate in self.gates}


def reached(links: Iterable[tuple[int, int]], start: int) -> set[int]:
    """The places to which the links lead from `start`, in any number of steps, and `start` itself."""
    onward: dict[int, list[int]] = {}
    for source, target in links:
        onward.setdefault(source, []).append(target)
    found = {start}
    pending = [start]
    while pending:
        for target in onward.get(pending.pop(), ()):
            if target not in found:
                found.add(target)
                pending.append(target)
    return found


@lru_cache(maxsize=64)  # Checking and planning both ask, and many networks are alike.
def on_routes(links: Links) -> frozenset[int]:
    """The places that can be reached from the entry and lead on to the exit. Empty if nothing joins the two."""
    backwards = [(target, source) for source, target in links]
    return frozenset(reached(links, ENTRY) & reached(backwards, EXIT))
