"""Automatic positions for states: a column for each step away from the start."""

import math

import networkx as nx

from wdne_gui.model.graph import Point, StateGraph

GRID = 20
COLUMN, ROW = 300, 160
MOST_STATES_DRAWN, MOST_ARROWS_DRAWN = 100, 400
_TALLEST_COLUMN = 12


def can_be_drawn(graph: StateGraph) -> bool:
    return len(graph.states) <= MOST_STATES_DRAWN and len(graph.transitions) <= MOST_ARROWS_DRAWN


def snapped(x: float, y: float) -> Point:
    return float(round(x / GRID) * GRID), float(round(y / GRID) * GRID)


def positions_of(graph: StateGraph) -> dict[str, Point]:
    """Where each state is drawn. Those without a position go below those with one."""
    placed = {name: state.position for name, state in graph.states.items() if state.position}
    if len(placed) == len(graph.states):
        return placed
    automatic = {name: point for name, point in automatic_positions(graph).items() if name not in placed}
    drop = max(y for _, y in placed.values()) + ROW - min(y for _, y in automatic.values()) if placed else 0
    return {name: placed.get(name) or (automatic[name][0], automatic[name][1] + drop) for name in graph.states}


def automatic_positions(graph: StateGraph) -> dict[str, Point]:
    if not graph.states:
        return {}
    network = nx.DiGraph()
    network.add_nodes_from(graph.states)
    network.add_edges_from(
        (a.source, a.target) for a in graph.transitions if a.source in graph.states and a.target in graph.states
    )
    columns = _columns(graph, network)
    rows = {name: row - (len(column) - 1) / 2 for column in columns for row, name in enumerate(column)}
    neighbours = network.to_undirected()
    for sweep in range(4):  # Sorting by the mean row of the neighbours removes most crossings.
        for column in columns[:: -1 if sweep % 2 else 1]:
            own = set(column)
            pulls = {name: [rows[other] for other in neighbours[name] if other not in own] for name in column}
            column.sort(key=lambda name: sum(pulls[name]) / len(pulls[name]) if pulls[name] else rows[name])
            rows |= {name: row - (len(column) - 1) / 2 for row, name in enumerate(column)}
    return {name: snapped(place * COLUMN, rows[name] * ROW) for place, column in enumerate(columns) for name in column}


def _columns(graph: StateGraph, network: nx.DiGraph) -> list[list[str]]:
    """Working states by their distance from the start, and then the failed ones, likewise."""
    failed = {name for name, state in graph.states.items() if state.fitness == "failed"}
    starts = graph.starting_states or list(graph.states)[:1]
    distance = {name: depth for depth, layer in enumerate(nx.bfs_layers(network, starts)) for name in layer}
    layers: dict[tuple[bool, float], list[str]] = {}
    for name in graph.states:
        layers.setdefault((name in failed, distance.get(name, math.inf)), []).append(name)
    tallest = max(_TALLEST_COLUMN, math.isqrt(len(graph.states)))
    return [
        layer[start : start + tallest] for _, layer in sorted(layers.items()) for start in range(0, len(layer), tallest)
    ]
