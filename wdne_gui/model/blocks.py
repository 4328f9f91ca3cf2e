"""A block diagram as the user built it: a tree of nodes whose leaves name components."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from wdne_gui.model.expressions import Value
from wdne_gui.model.graph import Extra
from wdne_gui.text.translation import tr, translatable

NodeKind = Literal["part", "series", "parallel", "k_of_n", "copies", "model", "network"]
NodePath = tuple[int, ...]
"""The way from the root to a node, as the index of a child at each level."""

Cell = tuple[int, int]
"""A column and a row."""

IN, OUT = "in", "out"
GROUP_KINDS = ("series", "parallel", "k_of_n")

LAW_KEYS = {
    "exponential": ("rate", "repair_rate"),
    "weibull": ("scale", "shape", "repair_rate"),
    "lognormal": ("mu", "sigma", "repair_rate"),
    "gamma": ("shape", "rate", "repair_rate"),
    "fixed": ("reliability", "unreliability"),
    "standby": ("switch", "dormant"),
    "graph": (),
}
LAW_TITLES = {
    "exponential": translatable("Exponential"),
    "weibull": translatable("Weibull"),
    "lognormal": translatable("Lognormal"),
    "gamma": translatable("Gamma"),
    "fixed": translatable("Fixed probability"),
    "standby": translatable("Standby group"),
    "graph": translatable("State graph"),
}
KEY_TITLES = {
    "rate": translatable("Failure rate"),
    "repair_rate": translatable("Repair rate"),
    "scale": translatable("Scale"),
    "shape": translatable("Shape"),
    "mu": translatable("Mean of ln T"),
    "sigma": translatable("Deviation of ln T"),
    "reliability": translatable("Reliability"),
    "unreliability": translatable("Unreliability"),
    "switch": translatable("Switch success"),
    "dormant": translatable("Waiting factor"),
}


@dataclass(frozen=True)
class Component:
    law: str = "exponential"
    values: Mapping[str, Value] = field(default_factory=dict)
    units: tuple["Component", ...] = ()
    model: str = ""
    description: str = ""
    extra: Extra = field(default_factory=dict)

    def unit(self, path: NodePath) -> "Component":
        """A unit of a standby group, which may be a group itself."""
        return self.units[path[0]].unit(path[1:]) if path else self


@dataclass(frozen=True)
class Node:
    """One type for every kind of node, so that code which walks or edits the tree needs no case for each."""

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
            pending += [((*path, index), child) for index, child in enumerate(node.children)][::-1]

    def block_count(self) -> int:
        return sum([child.block_count() for child in self.children]) or 1

    def part_names(self) -> list[str]:
        return list(dict.fromkeys(node.name for _, node in self.walk() if node.kind == "part"))

    def mapped(self, change: Callable[["Node"], "Node"]) -> "Node":
        """The tree with `change` applied to every node, children first."""
        if not self.children:
            return change(self)
        return change(replace(self, children=tuple([child.mapped(change) for child in self.children])))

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
                return tr("{k} of {n} copies", k=self.count if self.need is None else self.need, n=self.count)
            case "network":
                return tr("Network of {n}", n=size)
        return self.name


EMPTY = Node("series")


def part(name: str) -> Node:
    return Node("part", name=name)


@dataclass(frozen=True)
class Diagram:
    structure: Node = EMPTY
    description: str = ""
    extra: Extra = field(default_factory=dict)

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
