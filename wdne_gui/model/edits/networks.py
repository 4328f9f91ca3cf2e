"""Edits of one freely wired network. Each returns the new node. Its layout is automatic until it has `cells`."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

from wdne_gui import late_networkx as nx
from wdne_gui.model.blocks import IN, OUT, Cell, Node
from wdne_gui.model.edits.names import free_name

Link = tuple[str, str]
_SPREAD_UP_TO = 12  # blocks. In a larger network, links within a column are left there.


def cells_of(network: Node) -> tuple[Cell, ...]:
    """The column and row of each member, as the user placed them or else by the automatic layout.

    A row is half a block high, so that a column of two can be centred on a column of one.
    """
    if network.cells or not network.ids:
        return network.cells
    wiring = nx.DiGraph()
    wiring.add_nodes_from([IN, *network.ids])
    for source, target in network.links:
        if source in wiring and target in network.ids:
            wiring.add_edge(source, target)
    cells: dict[str, Cell] = {}
    rows: dict[str, int] = {}
    for column, names in enumerate(_columns(network, wiring)):
        wanted_rows = {}
        for name in names:  # A block goes level with those that lead to it.
            pulls = [rows[before] for before in wiring.predecessors(name) if before in rows]
            wanted_rows[name] = sum(pulls) / len(pulls) if pulls else 0
        for place, name in enumerate(sorted(names, key=wanted_rows.__getitem__)):
            rows[name] = 2 * place - len(names) + 1
            cells[name] = (column, rows[name])
    return tuple(cells[name] for name in network.ids)


def _columns(network: Node, wiring: "nx.DiGraph") -> list[list[str]]:
    """The members in columns, by their steps from the entry."""
    steps = dict.fromkeys(wiring, 1) | nx.single_source_shortest_path_length(wiring, IN)
    one_way = nx.DiGraph((source, target) for source, target in wiring.edges if not wiring.has_edge(target, source))
    if len(network.ids) <= _SPREAD_UP_TO and nx.is_directed_acyclic_graph(one_way):
        for name in nx.topological_sort(one_way):
            for before in one_way.predecessors(name):
                steps[name] = max(steps[name], steps[before] + 1)
    columns: dict[int, list[str]] = {}
    for name in network.ids:
        columns.setdefault(steps[name], []).append(name)
    return [columns[step] for step in sorted(columns)]


def free_cell(network: Node, near: Cell, leaving: int | None = None) -> Cell:
    """The nearest cell in the same column that overlaps no block. The member at the place `leaving` does not count."""
    wanted_column, wanted_row = near
    taken_rows = []
    for place, (column, row) in enumerate(cells_of(network)):
        if column == wanted_column and place != leaving:
            taken_rows.append(row)
    distance = 0
    while True:
        for row in (wanted_row + distance, wanted_row - distance):
            if all(abs(row - taken) > 1 for taken in taken_rows):
                return wanted_column, row
        distance += 1


def with_member(network: Node, member: Node, near: Cell | None) -> Node:
    """The network with one more member, not yet linked. With no cell to be `near`, the layout becomes automatic."""
    taken = {IN, OUT, *network.ids}
    for link in network.links:
        taken.update(link)
    name = free_name(member.name or "group", taken)
    cells = () if near is None else (*cells_of(network), free_cell(network, near))
    return replace(network, children=(*network.children, member), ids=(*network.ids, name), cells=cells)


def with_member_moved(network: Node, place: int, near: Cell) -> Node:
    cells = list(cells_of(network))
    cells[place] = free_cell(network, near, place)
    return replace(network, cells=tuple(cells))


def keeping(network: Node, places: Sequence[int], children: Sequence[Node]) -> Node:
    """The network with only the members at `places`, which become `children`. The others take their links along."""
    if len(places) == len(network.ids):
        return replace(network, children=tuple(children))
    ids = tuple(network.ids[place] for place in places)
    cells = tuple(network.cells[place] for place in places) if network.cells else ()
    gone = set(network.ids).difference(ids)
    links = tuple(link for link in network.links if gone.isdisjoint(link))
    return replace(network, children=tuple(children), ids=ids, links=links, cells=cells)


def relinked(network: Node, added: Sequence[Link] = (), removed: Collection[Link] = ()) -> Node:
    """The network with other links. If one is removed, the blocks stay where they are from then on."""
    links = dict.fromkeys(link for link in (*network.links, *added) if link not in removed)
    cells = cells_of(network) if removed else network.cells
    return replace(network, links=tuple(links), cells=cells)


def mended(network: Node) -> Node:
    """The network without what only a file can say: links to nothing, and blocks named like the two ends."""
    ids = []
    for name in network.ids:
        ids.append(free_name(name, {IN, OUT, *network.ids}) if name in (IN, OUT) else name)
    sources = {IN, *ids}
    targets = {OUT, *ids}
    links = []
    for source, target in network.links:
        if source in sources and target in targets and source != target:
            links.append((source, target))
    return replace(network, ids=tuple(ids), links=tuple(links))


class _Ends(NamedTuple):
    """The members through which a piece of a network is entered, and those through which it is left."""

    first: list[str]
    last: list[str]


def as_network(node: Node) -> Node:
    """The same structure, with every plain series and parallel group opened into links."""
    members: dict[str, Node] = {}
    inner_links: list[Link] = []

    def add(inner: Node) -> _Ends:
        if not is_plain_group(inner) or not inner.children:
            name = free_name(inner.name or "group", {IN, OUT, *members})
            members[name] = inner
            return _Ends([name], [name])
        pieces = [add(child) for child in inner.children]
        if inner.kind == "series":
            for before, after in pairwise(pieces):
                inner_links.extend(product(before.last, after.first))
            return _Ends(pieces[0].first, pieces[-1].last)
        ends = _Ends([], [])
        for piece in pieces:
            ends.first.extend(piece.first)
            ends.last.extend(piece.last)
        return ends

    whole = add(node)
    links = (*product([IN], whole.first), *inner_links, *product(whole.last, [OUT]))
    return Node("network", tuple(members.values()), ids=tuple(members), links=links)


def is_plain_group(node: Node) -> bool:
    """Whether a node is a series or a parallel group that can be dissolved with nothing lost."""
    return node.kind in ("series", "parallel") and not node.collapsed and not node.extra


def bridge(members: Sequence[Node]) -> Node:
    """A bridge network of five blocks. The third is the one across."""
    network = Node("network")
    for member in members:
        network = with_member(network, member, near=None)
    a, b, c, d, e = network.ids
    links = (IN, a), (IN, b), (a, d), (b, e), (a, c), (b, c), (c, d), (c, e), (d, OUT), (e, OUT)
    return replace(network, links=links)
