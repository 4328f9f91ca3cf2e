"""Edits of a state graph."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from wdne_gui.model.edits.names import check_new_name, free_name, subscript_for, with_key_renamed, without_keys
from wdne_gui.model.graph import CLASSES, Point, State, StateGraph, Transition
from wdne_gui.model.graph_layout import positions_of

_CUSTOMARY_NAMES = {"full": "S_PZ", "degraded": "S_ZB", "failed": "S_B"}


def next_state(graph: StateGraph) -> tuple[str, str]:
    """A name and a class for a new state: one of each class first, then more states of safety threat."""
    present = {state.fitness for state in graph.states.values()}
    fitness = next((fitness for fitness in CLASSES if fitness not in present), "degraded")
    return free_name(_CUSTOMARY_NAMES[fitness], graph.network), fitness


def add_state(graph: StateGraph, name: str, fitness: str, position: Point) -> StateGraph:
    check_new_name(name, graph.states)
    return graph.changed({**move_states(graph, {}).states, name: State(fitness, position=position)})


def change_states(graph: StateGraph, names: Collection[str], **changes: Any) -> StateGraph:
    return graph.changed(
        {name: replace(old, **changes) if name in names else old for name, old in graph.states.items()}
    )


def move_states(graph: StateGraph, moved: Mapping[str, Point]) -> StateGraph:
    """Automatic positions are written down too, so that no state jumps when another is placed."""
    positions = {**positions_of(graph), **moved}
    return graph.changed({name: replace(state, position=positions[name]) for name, state in graph.states.items()})


def rename_state(graph: StateGraph, old: str, new: str) -> StateGraph:
    """A customary name, such as S_B or S_ZB2, brings its class with it."""
    if new == old:
        return graph
    check_new_name(new, graph.states)

    def follow(end: str) -> str:
        return new if end == old else end

    arrows = [replace(arrow, source=follow(arrow.source), target=follow(arrow.target)) for arrow in graph.transitions]
    graph = graph.changed(with_key_renamed(graph.states, old, new), arrows)
    for fitness, customary in _CUSTOMARY_NAMES.items():
        if re.fullmatch(rf"{customary}\d*", new):
            return change_states(graph, [new], fitness=fitness)
    return graph


def start_in(graph: StateGraph, start: str) -> StateGraph:
    return change_states(change_states(graph, graph.states, initial=None), [start], initial=1)


def add_transition(graph: StateGraph, source: str, target: str) -> StateGraph:
    return graph.changed(transitions=[*graph.transitions, Transition(source, target)])


def change_transition(graph: StateGraph, index: int, **changes: Any) -> StateGraph:
    arrows = list(graph.transitions)
    arrows[index] = replace(arrows[index], **changes)
    return graph.changed(transitions=arrows)


def remove(graph: StateGraph, states: Collection[str], transitions: Collection[int]) -> StateGraph:
    arrows = [
        arrow
        for index, arrow in enumerate(graph.transitions)
        if index not in transitions and arrow.source not in states and arrow.target not in states
    ]
    return graph.changed(without_keys(move_states(graph, {}).states, states), arrows)


def is_repair(graph: StateGraph, arrow: Transition) -> bool:
    """Whether the arrow leads to a better class or, within a class, back to an earlier state."""
    ranks = {
        name: (CLASSES.index(state.fitness) if state.fitness in CLASSES else 1, place)
        for place, (name, state) in enumerate(graph.states.items())
    }
    return ranks.get(arrow.target, (0, 0)) < ranks.get(arrow.source, (0, 0))


def customary_symbol(graph: StateGraph, arrow: Transition) -> str:
    """λ or μ, with the subscript of the state that the arrow leads to."""
    return f"{'mu' if is_repair(graph, arrow) else 'lambda'}_{subscript_for(arrow.target)}"
