"""A block diagram as the user built it: a tree of nodes whose leaves name components."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from wdne_gui.model.component import Component as Component
from wdne_gui.model.component import Extra
from wdne_gui.model.expressions import Value
from wdne_gui.model.notes import Note
from wdne_gui.text.translation import tr

NodeKind = Literal["part", "series", "parallel", "k_of_n", "copies", "model", "network"]
NodePath = tuple[int, ...]
"""The way from the root to a node, as the index of a child at each level."""

Cell = tuple[int, int]
"""A column and a row."""

IN = "in"
OUT = "out"
GROUP_KINDS = ("series", "parallel", "k_of_n")


@dataclass(frozen=True)
class Node:
    """A block, or a group of blocks.

    One type serves every kind of node, so that code which walks or edits the tree needs no case for each.
    """

    kind: NodeKind
    children: tuple["Node", ...] = ()
    name: str = ""  # of the component of a part, or of the model of a sub-diagram
    need: Value | None = None  # k, of k-out-of-n and of copies
    count: Value | None = None  # of copies
    ids: tuple[str, ...] = ()  # of a network's children
    links: tuple[tuple[str, str], ...] = ()
    cells: tuple[Cell, ...] = ()  # where a network's children are drawn; empty for an automatic layout
    collapsed: bool = False
    extra: Extra = field(default_factory=dict)

    def at(self, path: NodePath) -> "Node":
        node = self
        for index in path:
            node = node.children[index]
        return node

    def has(self, path: NodePath) -> bool:
        try:
            self.at(path)
        except IndexError:
            return False
        return True

    def walk(self) -> Iterator[tuple[NodePath, "Node"]]:
        """Every node, parents first, in display order."""
        pending: list[tuple[NodePath, Node]] = [((), self)]
        while pending:
            path, node = pending.pop()
            yield path, node
            for index in reversed(range(len(node.children))):
                pending.append(((*path, index), node.children[index]))

    def block_count(self) -> int:
        if not self.children:
            return 1
        return sum([child.block_count() for child in self.children])

    def part_names(self) -> list[str]:
        """Each component's name once, in display order."""
        names = [node.name for _, node in self.walk() if node.kind == "part"]
        return list(dict.fromkeys(names))

    def mapped(self, change: Callable[["Node"], "Node"]) -> "Node":
        """The tree with `change` applied to every node, children first."""
        if not self.children:
            return change(self)
        children = tuple([child.mapped(change) for child in self.children])
        return change(replace(self, children=children))

    @property
    def label(self) -> str:
        size = len(self.children)
        match self.kind:
            case "series":
                return tr("Series of {n}", n=size)
            case "parallel":
                return tr("Parallel of {n}", n=size)
            case "k_of_n":
                return tr("{k} out of {n}", k=self.need, n=size)
            case "copies":
                need = self.count if self.need is None else self.need
                return tr("{k} of {n} copies", k=need, n=self.count)
            case "network":
                return tr("Network of {n}", n=size)
        return self.name


EMPTY = Node("series")


def part(name: str) -> Node:
    """The same as Node("part", name=name) in half the time, since the other fields keep the class's defaults."""
    node = object.__new__(Node)
    object.__setattr__(node, "kind", "part")  # as a frozen class sets its own fields
    object.__setattr__(node, "name", name)
    object.__setattr__(node, "extra", {})
    return node


@dataclass(frozen=True)
class Diagram:
    """A block diagram. Its components belong to the project, so that several diagrams can share one."""

    structure: Node = EMPTY
    description: str = ""
    extra: Extra = field(default_factory=dict)
    notes: tuple[Note, ...] = ()
    downtime_cost: Value | None = None  # for each unit of time that it is down

    @cached_property
    def blocks(self) -> Counter[tuple[str, str]]:
        """How often each part and each sub-diagram is drawn, by kind and name."""
        return Counter((node.kind, node.name) for _, node in self.structure.walk() if node.kind in ("part", "model"))

    @cached_property
    def parts(self) -> list[str]:
        return [name for kind, name in self.blocks if kind == "part"]

    @cached_property
    def sub_diagrams(self) -> list[str]:
        return [name for kind, name in self.blocks if kind == "model"]
