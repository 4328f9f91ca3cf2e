"""Which blocks of a diagram work, and which carry a path, once some have been failed on purpose.

A block inside copies stands for many. They are numbered from 0, the innermost copies counting fastest, and everything
here is an array with one entry for each.
"""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wdne_gui import late_networkx as nx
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
    if node.kind in ("part", "model"):
        return Unit(node.kind, node.name)
    return Unit("group", model, path)


class WhatWorks:
    """The state of every node of a diagram's own drawing. Raises InputError for a faulty diagram.

    A node is *live* if it works and lies on a working path through the whole diagram.
    """

    def __init__(self, project: Project, model: str, scope: Scope, failures: Failures) -> None:
        # Only the structure is checked, so that blocks need no rates yet.
        perfect = dict.fromkeys(project.components, Component("fixed", {"reliability": 1}))
        structure_of(replace(project, components=perfect, common_causes={}), model, scope, ProblemList())
        self._project = project
        self._scope = scope
        self._failures = failures
        self.model = model
        self.root = project.diagram(model).structure
        self.works: dict[NodePath, Flags] = {}
        self.live: dict[NodePath, Flags] = {}
        self.live_links: dict[NodePath, set[Link]] = {}  # of each network, in any copy
        self.failed: dict[Unit, list[int]] = {}  # those of `failures` that are in this diagram
        self.sizes: dict[Unit, int] = {}  # how many copies each of those has
        self._sub_diagrams: dict[Hashable, Flags] = {}
        whole_works = self._find_working(self.root, model, (), size=1)
        self._mark_live(self.root, (), whole_works)

    @property
    def has_path(self) -> bool:
        return bool(self.works[()][0])

    def unit_at(self, path: NodePath) -> Unit:
        return unit_of(self.root.at(path), self.model, path)

    def next_to_fail(self, path: NodePath) -> int | None:
        """A copy of the block that has not been failed, in a copy of its groups that still works if there is one."""
        not_failed = np.ones(len(self.works[path]), dtype=bool)
        not_failed[self.failed.get(self.unit_at(path), [])] = False
        in_working_groups = not_failed.copy()
        for depth in range(len(path)):
            if self.root.at(path[:depth]).kind == "copies":
                copy_works = self.works[path[: depth + 1]]
                in_working_groups &= _stretch(copy_works, len(not_failed))
        for candidates in (in_working_groups, not_failed):
            if candidates.any():
                return int(candidates.argmax())
        return None

    def _find_working(self, node: Node, model: str, path: NodePath, size: int) -> Flags:
        """Which of a node's `size` copies work. It fills in `works`, from the parts up."""
        if node.kind == "part":
            works = np.ones(size, dtype=bool)
        elif node.kind == "model":
            works = self._sub_diagram_works(node.name, size)
        else:
            count = 1 if node.count is None else self._scope.count(node.count)
            members = np.empty((len(node.children), size * count), dtype=bool)
            for place, child in enumerate(node.children):
                members[place] = self._find_working(child, model, (*path, place), size * count)
            works = self._group_works(node, members, count)
        unit = unit_of(node, model, path)
        failed = sorted(number for number in self._failures.get(unit, ()) if number < size)
        if failed:
            self.failed[unit] = failed
            self.sizes[unit] = size
            works[failed] = False
        if model == self.model:
            self.works[path] = works
        return works

    def _sub_diagram_works(self, name: str, size: int) -> Flags:
        """A sub-diagram may be drawn many times, and is worked out once."""
        if (name, size) not in self._sub_diagrams:
            root = self._project.diagram(name).structure
            self._sub_diagrams[name, size] = self._find_working(root, name, (), size)
        return self._sub_diagrams[name, size].copy()

    def _group_works(self, node: Node, members: Flags, count: int) -> Flags:
        """Which copies of a group work. `members` has a row for each of its children."""
        if node.kind == "network":
            # Copies with the same blocks working are searched once.
            patterns, pattern_of_copy = np.unique(members.T, axis=0, return_inverse=True)
            has_path = np.array([bool(_carrying_links(node, pattern)) for pattern in patterns])
            return has_path[pattern_of_copy.ravel()]
        if node.kind == "copies":
            members = members.reshape(-1, count).T
        if node.kind == "parallel":
            need = 1
        elif node.need is None:
            need = len(members)
        else:
            need = self._scope.count(node.need)
        return members.sum(axis=0) >= need

    def _mark_live(self, node: Node, path: NodePath, live: Flags) -> None:
        """Fill in `live` and `live_links`, from a node down."""
        self.live[path] = live
        children_live = []
        for place in range(len(node.children)):
            child_works = self.works[(*path, place)]
            children_live.append(child_works & _stretch(live, len(child_works)))
        if node.kind == "network":
            children_live = self._mark_live_links(node, path, children_live)
        for place, child in enumerate(node.children):
            self._mark_live(child, (*path, place), children_live[place])

    def _mark_live_links(self, network: Node, path: NodePath, blocks_working: list[Flags]) -> list[Flags]:
        """Fill in a network's `live_links`, and return for each block the copies in which it lies on one."""
        live = self.live[path]
        links = self.live_links.setdefault(path, set())
        working = np.array(blocks_working).reshape(len(blocks_working), len(live)).T  # copies by blocks
        on_a_path = np.zeros_like(working)
        for pattern in np.unique(working[live], axis=0):
            carrying = _carrying_links(network, pattern)
            links |= carrying
            ends = {end for link in carrying for end in link}
            has_pattern = (working == pattern).all(axis=1)
            on_a_path[has_pattern] = [name in ends for name in network.ids]
        return list(on_a_path.T)


def _stretch(outer: Flags, size: int) -> Flags:
    """From a flag for each copy of a group, one for each of the `size` copies of something inside it."""
    return outer.repeat(size // len(outer))


def _carrying_links(network: Node, working: Flags) -> set[Link]:
    """The links on a way from in to out. A dead end, entered and left through one and the same block, is not."""
    usable = {IN, OUT, *compress(network.ids, working)}
    graph = nx.DiGraph()
    for source, target in network.links:
        if source in usable and target in usable and source != OUT and target != IN:
            graph.add_edge(source, target)
    graph.add_nodes_from((IN, OUT))
    on_way_in = _unavoidable_blocks(graph, IN)
    on_way_out = _unavoidable_blocks(graph.reverse(), OUT)
    carrying = set()
    for source, target in graph.edges:
        if source in on_way_in and target in on_way_out:
            passed_twice = on_way_in[source] & on_way_out[target]
            if not passed_twice:
                carrying.add((source, target))
    return carrying


def _unavoidable_blocks(graph: "nx.DiGraph", start: str) -> dict[str, int]:
    """For each block that `start` reaches, the blocks on every way to it, itself included, as bits of a number."""
    bits = {name: 1 << place for place, name in enumerate(sorted(graph))}
    nearest_unavoidable = nx.immediate_dominators(graph, start)
    unavoidable = {start: bits[start]}
    for _, name in nx.bfs_edges(graph, start):
        unavoidable[name] = unavoidable[nearest_unavoidable[name]] | bits[name]
    return unavoidable
