"""Which blocks of a diagram work, and which carry a path, once some have been failed on purpose.

A block inside copies stands for many. They are numbered from 0, the innermost copies counting fastest, and everything
here is an array with one entry for each.
"""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import NamedTuple

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.blocks import IN, OUT, Component, Node, NodePath
from wdne_gui.model.problems import ProblemList
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.model.structure import structure_of

Flags = NDArray[np.bool_]
Link = tuple[str, str]


class Unit(NamedTuple):
    """What can be failed: a part or a sub-diagram, wherever it is drawn, or the group at `path` in diagram `name`."""

    kind: str
    name: str
    path: NodePath = ()


Failures = Mapping[Unit, frozenset[int]]
"""The numbers of each unit's failed copies."""


def unit_of(node: Node, model: str, path: NodePath) -> Unit:
    return Unit(node.kind, node.name) if node.kind in ("part", "model") else Unit("group", model, path)


class WhatWorks:
    """`works` and `live` hold every node of the diagram's own drawing. Raises InputError for a faulty diagram."""

    def __init__(self, project: Project, model: str, scope: Scope, failures: Failures) -> None:
        # Only the structure is checked, so that blocks need no rates yet.
        perfect = dict.fromkeys(project.components, Component("fixed", {"reliability": 1}))
        structure_of(replace(project, components=perfect), model, scope, ProblemList())
        self._project, self._scope, self._failures, self.model = project, scope, failures, model
        self.root = project.diagram(model).structure
        self.works: dict[NodePath, Flags] = {}
        self.live: dict[NodePath, Flags] = {}
        self.live_links: dict[NodePath, set[Link]] = {}  # of each network, in any copy
        self.failed: dict[Unit, list[int]] = {}  # those of `failures` that are in this diagram
        self.sizes: dict[Unit, int] = {}
        self._sub_diagrams: dict[Hashable, Flags] = {}
        self._light(self.root, (), self._work(self.root, model, (), 1))

    @property
    def has_path(self) -> bool:
        return bool(self.works[()][0])

    def unit_at(self, path: NodePath) -> Unit:
        return unit_of(self.root.at(path), self.model, path)

    def next_to_fail(self, path: NodePath) -> int | None:
        """A copy of the block that has not been failed, in a copy of its groups that still works if there is one."""
        left = np.ones(len(self.works[path]), dtype=bool)
        left[self.failed.get(self.unit_at(path), [])] = False
        telling = left.copy()
        for depth in range(len(path)):
            if self.root.at(path[:depth]).kind == "copies":
                around = self.works[path[: depth + 1]]
                telling &= around.repeat(len(left) // len(around))
        return int((telling if telling.any() else left).argmax()) if left.any() else None

    def _work(self, node: Node, model: str, path: NodePath, size: int) -> Flags:
        if node.kind == "part":
            works = np.ones(size, dtype=bool)
        elif node.kind == "model":
            if (node.name, size) not in self._sub_diagrams:
                inner = self._project.diagram(node.name).structure
                self._sub_diagrams[node.name, size] = self._work(inner, node.name, (), size)
            works = self._sub_diagrams[node.name, size].copy()
        else:
            count = self._scope.count(node.count) if node.count is not None else 1
            members = [self._work(child, model, (*path, n), size * count) for n, child in enumerate(node.children)]
            works = self._group_works(node, np.array(members).reshape(len(members), size * count), count)
        unit = unit_of(node, model, path)
        if failed := sorted(number for number in self._failures.get(unit, ()) if number < size):
            self.failed[unit], self.sizes[unit] = failed, size
            works[failed] = False
        if model == self.model:
            self.works[path] = works
        return works

    def _group_works(self, node: Node, members: Flags, count: int) -> Flags:
        if node.kind == "network":
            patterns, which = np.unique(members.T, axis=0, return_inverse=True)
            return np.array([bool(_carrying(node, pattern)) for pattern in patterns])[which.ravel()]
        if node.kind == "copies":
            members = members.reshape(-1, count).T
        need = 1 if node.kind == "parallel" else len(members) if node.need is None else self._scope.count(node.need)
        return members.sum(axis=0) >= need

    def _light(self, node: Node, path: NodePath, live: Flags) -> None:
        self.live[path] = live
        members = [self.works[(*path, n)] for n in range(len(node.children))]
        lit = [member & live.repeat(len(member) // len(live)) for member in members]
        if node.kind == "network":
            working, links = np.array(lit).reshape(len(lit), len(live)).T, self.live_links.setdefault(path, set())
            used = np.zeros_like(working)
            for pattern in np.unique(working[live], axis=0):
                links |= (carrying := _carrying(node, pattern))
                ends = {end for link in carrying for end in link}
                used[(working == pattern).all(axis=1)] = [name in ends for name in node.ids]
            lit = list(used.T)
        for n, child in enumerate(node.children):
            self._light(child, (*path, n), lit[n])


def _carrying(network: Node, working: Flags) -> set[Link]:
    """The links on a way from in to out. A dead end, entered and left through one and the same block, is not."""
    usable = {IN, OUT, *(name for name, works in zip(network.ids, working, strict=True) if works)}
    graph = nx.DiGraph([(a, b) for a, b in network.links if a in usable and b in usable and a != OUT and b != IN])
    graph.add_nodes_from((IN, OUT))
    before, after = _unavoidable(graph, IN), _unavoidable(graph.reverse(), OUT)
    return {(a, b) for a, b in graph.edges if a in before and b in after and not before[a] & after[b]}


def _unavoidable(graph: nx.DiGraph, start: str) -> dict[str, int]:
    """For each block that `start` reaches, the blocks on every way to it, itself included, as bits."""
    bits, nearest = {name: 1 << n for n, name in enumerate(sorted(graph))}, nx.immediate_dominators(graph, start)
    found = {start: bits[start]}
    for _, name in nx.bfs_edges(graph, start):
        found[name] = found[nearest[name]] | bits[name]
    return found
