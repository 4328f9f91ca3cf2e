"""Edits of a state graph."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from wdne_gui.model.edits.drawings import reset_hand_work
from wdne_gui.model.edits.names import check_new_name, free_name, subscript_for
from wdne_gui.model.expressions import Value, as_text
from wdne_gui.model.graph import CLASSES, CUSTOMARY_NAMES, Point, State, StateGraph, Transition, follower
from wdne_gui.model.graph_layout import ROW, can_be_drawn, positions_of
from wdne_gui.model.problems import refusal
from wdne_gui.text.translation import tr


def next_state(graph: StateGraph) -> tuple[str, str]:
    """A name and a class for a new state: one of each class first, then more states of safety threat."""
    present = {state.fitness for state in graph.states.values()}
    fitness = next((fitness for fitness in CLASSES if fitness not in present), "degraded")
    return free_name(CUSTOMARY_NAMES[fitness], set(graph.names_in_use())), fitness


def add_state(graph: StateGraph, name: str, fitness: str, position: Point | None) -> StateGraph:
    check_new_name(name, graph.states)
    states = with_positions_fixed(graph).states
    return graph.changed({**states, name: State(fitness, position=position)})


def change_states(graph: StateGraph, names: Collection[str], **changes: Any) -> StateGraph:
    states = dict(graph.states)
    for name, state in graph.states.items():
        if name in names:
            states[name] = replace(state, **changes)
    return graph.changed(states)


def with_positions_fixed(graph: StateGraph) -> StateGraph:
    """The graph with its automatic positions written down, so that no state jumps when another comes or goes."""
    return move_states(graph, {})


def move_states(graph: StateGraph, moved: Mapping[str, Point]) -> StateGraph:
    """Move some states. The automatic positions of the others are written down, so that they stay put."""
    if not can_be_drawn(graph):
        return graph
    positions = {**positions_of(graph), **moved}
    return graph.changed({name: replace(state, position=positions[name]) for name, state in graph.states.items()})


def arrange(graph: StateGraph, positions: Mapping[str, Point]) -> StateGraph:
    """Move every state. Bends, and the places of labels and notes, suited the old positions, so they are reset."""
    return move_states(reset_hand_work(graph), positions)


def rename_state(graph: StateGraph, old: str, new: str) -> StateGraph:
    """Rename a state. A customary name, such as S_B or S_ZB2, brings its class with it."""
    if new == old:
        return graph
    check_new_name(new, graph.states)
    graph = graph.with_state_renamed(old, new)
    for fitness, customary in CUSTOMARY_NAMES.items():
        if re.fullmatch(rf"{customary}\d*", new):
            return change_states(graph, [new], fitness=fitness)
    return graph


def start_in(graph: StateGraph, start: str) -> StateGraph:
    """Make one state the only one in which the graph starts."""
    given = {name for name, state in graph.states.items() if state.initial is not None}
    graph = change_states(graph, given, initial=None)
    return change_states(graph, [start], initial=1)


def add_transition(graph: StateGraph, source: str, target: str) -> StateGraph:
    return graph.with_transitions_added([Transition(source, target)])


def change_transition(graph: StateGraph, index: int, **changes: Any) -> StateGraph:
    """Change a transition. One that gets other ends is drawn afresh."""
    old = graph.transitions[index]
    new = replace(old, **changes)
    if (new.source, new.target) != (old.source, old.target):
        new = new.left_to_the_program()
    return graph.with_transitions({index: new})


def shape_transition(graph: StateGraph, index: int, **changes: Any) -> StateGraph:
    """Set an arrow's bend or its label's place. The states' positions, on which both depend, are written down."""
    return change_transition(with_positions_fixed(graph), index, **changes)


def remove(graph: StateGraph, states: Collection[str], transitions: Collection[int]) -> StateGraph:
    return with_positions_fixed(graph).without(set(states), transitions)


def split_state(graph: StateGraph, name: str, share: str) -> tuple[StateGraph, list[str]]:
    """Split a state into two sub-states of its class. Returns the graph and their names.

    What entered the state now enters the first in the proportion `share`, and the second otherwise. Both leave as the
    state did, so the class probabilities stay as they were until a sub-state's rates are changed.
    """
    first = free_name(f"{name}a", graph.states)
    second = free_name(f"{name}b", graph.states)
    shares = {first: share, second: f"(1 - {share})"}
    graph = with_positions_fixed(graph)

    states = {}
    for other, state in graph.states.items():
        if other == name:
            states[first] = _sub_state(graph, name, shares[first], -ROW / 2)
            states[second] = _sub_state(graph, name, shares[second], ROW / 2)
        else:
            states[other] = _moved_out_of_the_way(state, graph.states[name])

    arrows = []
    for index in graph.touching(name):
        arrow = graph.transitions[index].left_to_the_program()
        for sub_state, its_share in shares.items():
            shared = arrow if arrow.source == name else _entering_in_part(arrow, its_share)
            arrows.append(shared.with_ends(follower(name, sub_state)))

    graph = graph.without([name], []).changed(states)
    return graph.with_transitions_added(arrows), [first, second]


def _entering_in_part(arrow: Transition, share: str) -> Transition:
    """The transition with a share of its rate, or of its probability at an instant. A delay cannot be shared out."""
    if not arrow.is_timed:
        return replace(arrow, rate=_share_of(arrow.rate, share))
    if "every" not in arrow.values:
        message = tr(
            "Transition {arrow} fires after a time, so it cannot be shared between two sub-states.", arrow=arrow.label
        )
        raise refusal(message)
    return replace(arrow, values={**arrow.values, "probability": _share_of(arrow.values.get("probability", 1), share)})


def _sub_state(graph: StateGraph, name: str, share: str, drop: float) -> State:
    """A state like `name`, with a share of its initial probability, drawn lower by `drop`."""
    state = graph.states[name]
    initial = state.initial
    if initial is None and name in graph.starting_states:
        initial = 1
    position = None
    if state.position:
        x, y = state.position
        position = (x, y + drop)
    return replace(state, position=position, initial=_share_of(initial, share) if initial else None)


def _moved_out_of_the_way(state: State, split: State) -> State:
    """A state in the column of the one that is split moves half a row away from it."""
    if not state.position or not split.position:
        return state
    x, y = state.position
    split_x, split_y = split.position
    if abs(x - split_x) > ROW:
        return state
    step = ROW / 2 if y > split_y else -ROW / 2
    return replace(state, position=(x, y + step))


def _share_of(value: Value, share: str) -> Value:
    """The expression for `share` times `value`. A value that is still to be entered stays so."""
    if value == "":
        return ""
    if value == 1:
        return share
    if isinstance(value, str) and any(sign in value for sign in "+-−"):
        return f"{share}*({value})"
    return f"{share}*{as_text(value)}"


def is_repair(graph: StateGraph, arrow: Transition) -> bool:
    """Whether the arrow leads to a better class or, within a class, back to an earlier state."""

    def rank(name: str) -> tuple[int, int]:
        if name not in graph.states:
            return 0, 0
        fitness = graph.states[name].fitness
        if fitness not in CLASSES:
            fitness = "degraded"
        return CLASSES.index(fitness), list(graph.states).index(name)

    return rank(arrow.target) < rank(arrow.source)


def customary_symbol(graph: StateGraph, arrow: Transition) -> str:
    """λ or μ, with the subscript of the state that the arrow leads to."""
    letter = "mu" if is_repair(graph, arrow) else "lambda"
    return f"{letter}_{subscript_for(arrow.target)}"
