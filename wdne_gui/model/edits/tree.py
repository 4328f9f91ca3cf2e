"""Edits of a diagram's tree. Each returns a new root in which the untouched nodes are the same objects."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Literal

from wdne_gui.model.blocks import EMPTY, GROUP_KINDS, Node, NodeKind, NodePath
from wdne_gui.model.edits import networks
from wdne_gui.model.problems import refusal
from wdne_gui.text.translation import tr

Side = Literal["before", "after", "above", "below"]
SIDES: tuple[Side, ...] = ("before", "after", "above", "below")


def paths_of(root: Node, nodes: Sequence[Node]) -> list[NodePath]:
    wanted = {id(node) for node in nodes}
    return [path for path, node in root.walk() if id(node) in wanted]


def outermost(paths: Collection[NodePath]) -> list[NodePath]:
    chosen = set(paths)
    return sorted(path for path in chosen if not any(path[:length] in chosen for length in range(len(path))))


def replaced(root: Node, path: NodePath, *nodes: Node) -> Node:
    """Put one node, or several siblings, in the place of the node at `path`."""
    while path:
        parent, index = root.at(path[:-1]), path[-1]
        path, nodes = (
            path[:-1],
            (replace(parent, children=(*parent.children[:index], *nodes, *parent.children[index + 1 :])),),
        )
    return nodes[0]


def inserted(root: Node, path: NodePath, side: Side, nodes: Sequence[Node]) -> Node:
    """Before and after mean in series with the node at `path`; above and below mean in parallel with it."""
    kind: NodeKind = "series" if side in ("before", "after") else "parallel"
    target, first = root.at(path), side in ("before", "above")
    if not target.children and target.kind in GROUP_KINDS:
        return replaced(
            root, path, nodes[0] if target == EMPTY and len(nodes) == 1 else replace(target, children=tuple(nodes))
        )
    if target.kind == kind and not target.collapsed:
        children = (*nodes, *target.children) if first else (*target.children, *nodes)
        return replaced(root, path, replace(target, children=children))
    siblings = (*nodes, target) if first else (target, *nodes)
    if path and root.at(path[:-1]).kind in (("series",) if kind == "series" else ("parallel", "k_of_n")):
        return replaced(root, path, *siblings)
    return replaced(root, path, Node(kind, siblings))


def without(root: Node, paths: Collection[NodePath]) -> Node:
    """A group goes with its last member, and a series or parallel group of one gives way to that member."""
    dropped = set(paths)
    touched = {path[:length] for path in dropped for length in range(len(path))}

    def prune(node: Node, path: NodePath) -> Node | None:
        if path in dropped or path not in touched:
            return None if path in dropped else node
        if node.kind == "network":
            kept = {n: new for n, old in enumerate(node.children) if (new := prune(old, (*path, n))) is not None}
            return networks.keeping(node, list(kept), list(kept.values())) if kept else None
        children: list[Node] = []
        for index, old in enumerate(node.children):
            if (new := prune(old, (*path, index))) is not None:
                merges = new.kind == node.kind != old.kind and _is_plain(new)
                children += new.children if merges else [new]
        if len(children) == 1 and _is_plain(node):
            return children[0]
        return replace(node, children=tuple(children)) if children else None

    return prune(root, ()) or EMPTY


def _is_plain(node: Node) -> bool:
    return node.kind in ("series", "parallel") and not node.collapsed and not node.extra


def moved(root: Node, paths: Sequence[NodePath], target: NodePath, side: Side) -> Node:
    if any(target[: len(path)] == path for path in paths):
        return root
    nodes = [root.at(path) for path in paths]
    holes = [Node("part") for _ in paths]  # They keep `target` valid until the nodes have arrived.
    for path, hole in zip(paths, holes, strict=True):
        root = replaced(root, path, hole)
    root = inserted(root, target, side, nodes)
    return without(root, paths_of(root, holes))


def swapped(root: Node, first: NodePath, second: NodePath) -> Node:
    return replaced(replaced(root, first, root.at(second)), second, root.at(first))


def grouped(root: Node, paths: Sequence[NodePath], kind: NodeKind) -> tuple[Node, NodePath]:
    """Make siblings a group of `kind`. One group, or all of a group's members, changes kind instead."""
    if len(paths) == 1 and root.at(paths[0]).kind in GROUP_KINDS:
        return replaced(root, paths[0], _as_kind(root.at(paths[0]), kind)), paths[0]
    if len(paths) < 2:
        raise refusal(tr("Select a group, or two or more blocks, first."))
    parent = _common_parent(root, paths)
    if len(paths) == len(root.at(parent).children):
        return grouped(root, [parent], kind)
    group = _as_kind(Node(kind, tuple(root.at(path) for path in paths)), kind)
    return _in_place_of(root, paths, group), min(paths)


def as_one(root: Node, paths: Sequence[NodePath]) -> tuple[Node, NodePath]:
    """Several siblings become a group of the kind that they are in."""
    return (root, paths[0]) if len(paths) == 1 else grouped(root, paths, root.at(_common_parent(root, paths)).kind)


def as_copies(root: Node, paths: Sequence[NodePath]) -> tuple[Node, NodePath]:
    """Two copies, of which one must work."""
    root, path = as_one(root, paths)
    return replaced(root, path, Node("copies", (root.at(path),), count=2, need=1)), path


def ungrouped(root: Node, path: NodePath) -> Node:
    """The members take the group's place in the group around it, or in series if there is none."""
    members = root.at(path).children
    if len(members) == 1 or (path and root.at(path[:-1]).kind in GROUP_KINDS):
        return replaced(root, path, *members)
    return replaced(root, path, Node("series", members))


def _as_kind(group: Node, kind: NodeKind) -> Node:
    majority = len(group.children) // 2 + 1
    return replace(group, kind=kind, need=(group.need or majority) if kind == "k_of_n" else None)


def _common_parent(root: Node, paths: Sequence[NodePath]) -> NodePath:
    if len({path[:-1] for path in paths}) > 1:
        raise refusal(tr("The selected blocks are in different groups. Drag them next to each other first."))
    if root.at(paths[0][:-1]).kind == "network":
        raise refusal(tr("The blocks of a network are joined by its links, and cannot be grouped."))
    return paths[0][:-1]


def _in_place_of(root: Node, siblings: Sequence[NodePath], node: Node) -> Node:
    for path in sorted(siblings)[:0:-1]:
        root = replaced(root, path)
    return replaced(root, min(siblings), node)
