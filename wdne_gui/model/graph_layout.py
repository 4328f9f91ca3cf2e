"""Automatic positions for states: from left to right as the system gets worse, with few crossings.

Every graph is first laid out in columns, one for each step away from the start. For a small one, a search then looks
for something better.
"""

import math
from collections import Counter

from wdne_gui import late_networkx as nx
from wdne_gui.model.graph import Point, StateGraph
from wdne_gui.model.graph_untangling import Tangle, untangled

GRID = 20
COLUMN = 300  # the distance between two columns of states
ROW = 160  # and between two rows
MOST_STATES_DRAWN = 100
MOST_ARROWS_DRAWN = 400
_SORTING_SWEEPS = 4
_TALLEST_COLUMN = 12
_MOST_STATES_SEARCHED = 14
_MOST_LINES_SEARCHED = 30
_LATTICE_STEP = 160


def can_be_drawn(graph: StateGraph) -> bool:
    return len(graph.states) <= MOST_STATES_DRAWN and len(graph.transitions) <= MOST_ARROWS_DRAWN


def snapped(x: float, y: float) -> Point:
    """The nearest point of the grid."""
    return float(round(x / GRID) * GRID), float(round(y / GRID) * GRID)


def positions_of(graph: StateGraph) -> dict[str, Point]:
    """Where each state is drawn. Those without a position go below those with one."""
    placed = {name: state.position for name, state in graph.states.items() if state.position}
    if len(placed) == len(graph.states):
        return placed
    automatic = {name: point for name, point in automatic_positions(graph).items() if name not in placed}
    drop = 0.0
    if placed:
        lowest_placed = max(y for _, y in placed.values())
        highest_automatic = min(y for _, y in automatic.values())
        drop = lowest_placed + ROW - highest_automatic
    for name, (x, y) in automatic.items():
        placed[name] = (x, y + drop)
    return {name: placed[name] for name in graph.states}


def automatic_positions(graph: StateGraph) -> dict[str, Point]:
    """A position for every state, whether it has one of its own or not."""
    if not graph.states:
        return {}
    network = _network(graph)
    columns = _columns(graph, network)
    neighbours = network.to_undirected()
    in_columns = _in_columns(columns, neighbours)
    if len(neighbours) > _MOST_STATES_SEARCHED or neighbours.number_of_edges() > _MOST_LINES_SEARCHED:
        return in_columns
    return _improved(graph, in_columns, neighbours)


def positions_in_columns(graph: StateGraph) -> dict[str, Point]:
    """The layout before any search."""
    network = _network(graph)
    return _in_columns(_columns(graph, network), network.to_undirected())


def _network(graph: StateGraph) -> "nx.DiGraph":
    """Which states an arrow joins. Loops play no part in the layout."""
    network = nx.DiGraph()
    network.add_nodes_from(graph.states)
    for source, target in graph.network.edges():
        if source in graph.states and target in graph.states and source != target:
            network.add_edge(source, target)
    return network


def _in_columns(columns: list[list[str]], neighbours: "nx.Graph") -> dict[str, Point]:
    rows = _untangled_rows(columns, neighbours)
    positions = {}
    for place, column in enumerate(columns):
        for name in sorted(column, key=rows.__getitem__):
            positions[name] = snapped(place * COLUMN, rows[name] * ROW)
    return positions


def _improved(graph: StateGraph, in_columns: dict[str, Point], neighbours: "nx.Graph") -> dict[str, Point]:
    """The result of the search, with the first state at the origin. The columns give the order from left to right."""
    numbers = {name: number for number, name in enumerate(in_columns)}
    ranks = tuple(round(x / COLUMN) for x, _ in in_columns.values())
    lines = tuple((numbers[one], numbers[other]) for one, other in neighbours.edges)
    first_guess = tuple(complex(2 * x / COLUMN, y / ROW) for x, y in in_columns.values())
    between = Counter(frozenset((arrow.source, arrow.target)) for arrow in graph.transitions)
    arrow_counts = tuple(between[frozenset(ends)] for ends in neighbours.edges)
    best = untangled(Tangle(ranks, lines, arrow_counts), first_guess)
    if best == first_guess:
        return in_columns
    points = [(point - best[0]) * _LATTICE_STEP for point in best]
    return {name: snapped(point.real, point.imag) for name, point in zip(in_columns, points, strict=True)}


def _untangled_rows(columns: list[list[str]], neighbours: "nx.Graph") -> dict[str, float]:
    """The row of each state. Sorting each column by the mean row of its states' neighbours removes most crossings."""
    rows: dict[str, float] = {}
    for column in columns:
        rows.update(_centred_rows(column))
    sweep = list(columns)
    for _ in range(_SORTING_SWEEPS):
        for column in sweep:
            own = set(column)
            wanted_rows = {}
            for name in column:
                pulls = [rows[other] for other in neighbours[name] if other not in own]
                wanted_rows[name] = sum(pulls) / len(pulls) if pulls else rows[name]
            in_present_order = sorted(column, key=rows.__getitem__)
            rows.update(_centred_rows(sorted(in_present_order, key=wanted_rows.__getitem__)))
        sweep.reverse()
    return rows


def _centred_rows(column: list[str]) -> dict[str, float]:
    """Rows one apart, with the middle of the column at 0."""
    middle = (len(column) - 1) / 2
    return {name: row - middle for row, name in enumerate(column)}


def _columns(graph: StateGraph, network: "nx.DiGraph") -> list[list[str]]:
    """The states in columns: the working ones by their distance from the start, and then the failed ones likewise."""
    starts = graph.starting_states or list(graph.states)[:1]
    distances: dict[str, float] = {}
    for distance, layer in enumerate(nx.bfs_layers(network, starts)):
        distances.update(dict.fromkeys(layer, distance))
    layers: dict[tuple[bool, float], list[str]] = {}
    for name, state in graph.states.items():
        is_failed = state.fitness == "failed"
        layers.setdefault((is_failed, distances.get(name, math.inf)), []).append(name)
    tallest = max(_TALLEST_COLUMN, math.isqrt(len(graph.states)))
    columns = []
    for _, layer in sorted(layers.items()):
        for start in range(0, len(layer), tallest):
            columns.append(layer[start : start + tallest])
    return columns
