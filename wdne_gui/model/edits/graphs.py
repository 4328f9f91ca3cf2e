"""Edits of a state graph."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from wdne_gui.model.edits.names import check_new_name, free_name, subscript_for
from wdne_gui.model.expressions import Value, as_text
from wdne_gui.model.graph import CLASSES, Point, State, StateGraph, Transition, follower
from wdne_gui.model.graph_layout import ROW, can_be_drawn, positions_of

_CUSTOMARY_NAMES = {"full": "S_PZ", "degraded": "S_ZB", "failed": "S_B"}


def next_state(graph: StateGraph) -> tuple[str, str]:
    """A name and a class for a new state: one of each class first, then more states of safety threat."""
    present = {state.fitness for state in graph.states.values()}
    fitness = next((fitness for fitness in CLASSES if fitness not in present), "degraded")
    return free_name(_CUSTOMARY_NAMES[fitness], {*graph.states, *graph.network}), fitness


def add_state(graph: StateGraph, name: str, fitness: str, position: Point | None) -> StateGraph:
    check_new_name(name, graph.states)
    return graph.changed({**move_states(graph, {}).states, name: State(fitness, position=position)})


def change_states(graph: StateGraph, names: Collection[str], **changes: Any) -> StateGraph:
    return graph.changed(
        {name: replace(old, **changes) if name in names else old for name, old in graph.states.items()}
    )


def move_states(graph: StateGraph, moved: Mapping[str, Point]) -> StateGraph:
    """Automatic positions are written down too, so that no state jumps when another is placed."""
    if not can_be_drawn(graph):
        return graph
    positions = {**positions_of(graph), **moved}
    return graph.changed({name: replace(state, position=positions[name]) for name, state in graph.states.items()})


def rename_state(graph: StateGraph, old: str, new: str) -> StateGraph:
    """A customary name, such as S_B or S_ZB2, brings its class with it."""
    if new == old:
        return graph
    check_new_name(new, graph.states)
    graph = graph.with_state_renamed(old, new)
    for fitness, customary in _CUSTOMARY_NAMES.items():
        if re.fullmatch(rf"{customary}\d*", new):
            return change_states(graph, [new], fitness=fitness)
    return graph


def start_in(graph: StateGraph, start: str) -> StateGraph:
    given = {name for name, state in graph.states.items() if state.initial is not None}
    return change_states(change_states(graph, given, initial=None), [start], initial=1)


def add_transition(graph: StateGraph, source: str, target: str) -> StateGraph:
    return graph.with_transitions({len(graph.transitions): Transition(source, target)})


def change_transition(graph: StateGraph, index: int, **changes: Any) -> StateGraph:
    return graph.with_transitions({index: replace(graph.transitions[index], **changes)})


def remove(graph: StateGraph, states: Collection[str], transitions: Collection[int]) -> StateGraph:
    return move_states(graph, {}).without(set(states), transitions)


def split_state(graph: StateGraph, name: str, share: str) -> tuple[StateGraph, list[str]]:
    """Two sub-states of one class. What entered the state now enters the first in the proportion `share`.

    Both leave as the state did, so the class probabilities stay as they were until a sub-state's rates are changed.
    """
    first, second = (free_name(f"{name}{letter}", graph.states) for letter in "ab")
    parts = {first: share, second: f"(1 - {share})"}
    graph = move_states(graph, {})
    old, states = graph.states[name], {}
    initial = 1 if old.initial is None and name in graph.starting_states else old.initial
    for other, state in graph.states.items():
        for place, (new, part) in enumerate(parts.items() if other == name else ()):
            position = old.position and (old.position[0], old.position[1] + (2 * place - 1) * ROW / 2)
            states[new] = replace(old, position=position, initial=_part_of(initial, part) if initial else None)
        if other != name:
            states[other] = _made_way(state, old)
    touching = graph.touching(name)
    arrows = [
        replace(
            arrow.with_ends(follower(name, new)),
            rate=arrow.rate if arrow.source == name else _part_of(arrow.rate, part),
        )
        for arrow in map(graph.transitions.__getitem__, touching)
        for new, part in parts.items()
    ]
    graph = graph.without([name], []).changed(states)
    return graph.with_transitions(dict(enumerate(arrows, len(graph.transitions)))), [first, second]


def _made_way(state: State, split: State) -> State:
    if not state.position or not split.position or abs(state.position[0] - split.position[0]) > ROW:
        return state
    x, y = state.position
    return replace(state, position=(x, y + (ROW if y > split.position[1] else -ROW) / 2))


def _part_of(value: Value, part: str) -> Value:
    if value in ("", 1):
        return part if value else ""
    text = as_text(value)
    return f"{part}*({text})" if any(sign in text for sign in "+-−") and isinstance(value, str) else f"{part}*{text}"


def is_repair(graph: StateGraph, arrow: Transition) -> bool:
    """Whether the arrow leads to a better class or, within a class, back to an earlier state."""

    def rank(name: str) -> tuple[int, int]:
        if name not in graph.states:
            return 0, 0
        fitness = graph.states[name].fitness
        return CLASSES.index(fitness) if fitness in CLASSES else 1, list(graph.states).index(name)

    return rank(arrow.target) < rank(arrow.source)


def customary_symbol(graph: StateGraph, arrow: Transition) -> str:
    """λ or μ, with the subscript of the state that the arrow leads to."""
    return f"{'mu' if is_repair(graph, arrow) else 'lambda'}_{subscript_for(arrow.target)}"
