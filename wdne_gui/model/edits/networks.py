"""Edits of one freely wired network. Each returns the new node. Its layout is automatic until a block is placed."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import count, pairwise

import networkx as nx

from wdne_gui.model.blocks import IN, OUT, Cell, Node
from wdne_gui.model.edits.names import free_name

Link = tuple[str, str]
_SPREAD_UP_TO = 12  # blocks. In a larger network, links within a column are left there.


def cells_of(network: Node) -> tuple[Cell, ...]:
    """A row is half a block high, so that a column of two can be centred on a column of one."""
    if network.cells or not network.ids:
        return network.cells
    wiring = nx.DiGraph()
    wiring.add_nodes_from([IN, *network.ids])
    wiring.add_edges_from(link for link in network.links if link[0] in wiring and link[1] in network.ids)
    steps = dict.fromkeys(wiring, 1) | nx.single_source_shortest_path_length(wiring, IN)
    one_way = nx.DiGraph(link for link in wiring.edges if not wiring.has_edge(*link[::-1]))
    if len(network.ids) <= _SPREAD_UP_TO and nx.is_directed_acyclic_graph(one_way):
        for name in nx.topological_sort(one_way):
            steps[name] = max([steps[name], *(steps[before] + 1 for before in one_way.predecessors(name))])
    columns: dict[int, list[str]] = {}
    for name in network.ids:
        columns.setdefault(steps[name], []).append(name)
    cells: dict[str, Cell] = {}
    for column, (_, names) in enumerate(sorted(columns.items())):
        pulls = {name: [cells[before][1] for before in wiring.predecessors(name) if before in cells] for name in names}
        names.sort(key=lambda name: sum(pulls[name]) / (len(pulls[name]) or 1))
        cells |= {name: (column, 2 * row - len(names) + 1) for row, name in enumerate(names)}
    return tuple(cells[name] for name in network.ids)


def free_cell(network: Node, near: Cell, leaving: int | None = None) -> Cell:
    """The nearest cell in the column that overlaps no block, but for the one that is `leaving`."""
    taken = [row for place, (column, row) in enumerate(cells_of(network)) if column == near[0] and place != leaving]
    rows = (near[1] + side * step for step in count() for side in (1, -1))
    return near[0], next(row for row in rows if all(abs(row - other) > 1 for other in taken))


def with_member(network: Node, member: Node, near: Cell | None) -> Node:
    name = free_name(member.name or "group", {IN, OUT, *network.ids, *(end for link in network.links for end in link)})
    cells = () if near is None else (*cells_of(network), free_cell(network, near))
    return replace(network, children=(*network.children, member), ids=(*network.ids, name), cells=cells)


def with_member_moved(network: Node, place: int, near: Cell) -> Node:
    cells = list(cells_of(network))
    cells[place] = free_cell(network, near, place)
    return replace(network, cells=tuple(cells))


def keeping(network: Node, places: Sequence[int], children: Sequence[Node]) -> Node:
    """Only the members at `places`, as `children` now are. The links of the others go with them."""
    if len(places) == len(network.ids):
        return replace(network, children=tuple(children))
    ids, cells = tuple(network.ids[place] for place in places), network.cells
    gone = set(network.ids).difference(ids)
    links = tuple(link for link in network.links if gone.isdisjoint(link))
    return replace(
        network, children=tuple(children), ids=ids, links=links, cells=tuple(cells[place] for place in places if cells)
    )


def relinked(network: Node, added: Sequence[Link] = (), removed: Collection[Link] = ()) -> Node:
    links = dict.fromkeys(link for link in (*network.links, *added) if link not in removed)
    return replace(network, links=tuple(links))


def mended(network: Node) -> Node:
    """Without what a file can say and a drawing cannot: links to nothing, and blocks named like the two ends."""
    ids = tuple(free_name(name, {IN, OUT, *network.ids}) if name in (IN, OUT) else name for name in network.ids)
    sources, targets = {IN, *ids}, {OUT, *ids}
    links = tuple((a, b) for a, b in network.links if a in sources and b in targets and a != b)
    return replace(network, ids=ids, links=links)


def as_network(node: Node) -> Node:
    """The same structure, with every plain series and parallel group opened into links."""
    members: dict[str, Node] = {}
    links: list[Link] = []

    def ends(inner: Node) -> tuple[list[str], list[str]]:
        if inner.kind not in ("series", "parallel") or inner.collapsed or inner.extra or not inner.children:
            members[name := free_name(inner.name or "group", {IN, OUT, *members})] = inner
            return [name], [name]
        pieces = [ends(child) for child in inner.children]
        if inner.kind == "parallel":
            return [name for first, _ in pieces for name in first], [name for _, last in pieces for name in last]
        for (_, last), (first, _) in pairwise(pieces):
            links.extend(_each_to_each(last, first))
        return pieces[0][0], pieces[-1][1]

    first, last = ends(node)
    links = [*_each_to_each([IN], first), *links, *_each_to_each(last, [OUT])]
    return Node("network", tuple(members.values()), ids=tuple(members), links=tuple(links))


def bridge(members: Sequence[Node]) -> Node:
    """Of five blocks, the third being the one across."""
    network = as_network(Node("parallel", tuple(members)))
    a, b, c, d, e = network.ids
    links = (IN, a), (IN, b), (a, d), (b, e), (a, c), (b, c), (c, d), (c, e), (d, OUT), (e, OUT)
    return replace(network, links=links)


def _each_to_each(sources: Sequence[str], targets: Sequence[str]) -> Iterator[Link]:
    return ((source, target) for source in sources for target in targets)
