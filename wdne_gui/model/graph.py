"""A state graph as the user drew it, right or wrong."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import networkx as nx

from wdne_gui.model.expressions import Value
from wdne_gui.text.translation import translatable

Point = tuple[float, float]
Extra = Mapping[str, Any]
"""Keys of a file that the program does not know. They are kept so that saving loses nothing."""

CLASSES = ("full", "degraded", "failed")
CLASS_TITLES = {
    "full": translatable("Full fitness"),
    "degraded": translatable("Safety threat"),
    "failed": translatable("Safety failure"),
}
SHORT_CLASS_TITLES = {
    **CLASS_TITLES,
    "degraded": translatable("Safety threat @@ in a narrow field"),
    "failed": translatable("Safety failure @@ in a narrow field"),
}


@dataclass(frozen=True)
class State:
    fitness: str = "full"
    initial: Value | None = None
    position: Point | None = None
    description: str = ""
    extra: Extra = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Transition:
    source: str
    target: str
    rate: Value = ""
    extra: Extra = field(default_factory=dict)

    @property
    def label(self) -> str:
        return f"{self.source} → {self.target}"

    def with_ends(self, change: Callable[[str], str]) -> "Transition":
        return replace(self, source=change(self.source), target=change(self.target))


def follower(old: str, new: str) -> Callable[[str], str]:
    return lambda name: new if name == old else name


def network_of(states: Mapping[str, State], transitions: Iterable[Transition]) -> nx.MultiDiGraph:
    """An edge's key is its place in the file. A node without a `state` is one that only a transition names."""
    network = nx.MultiDiGraph()
    network.add_nodes_from((name, {"state": state}) for name, state in states.items())
    for index, transition in enumerate(transitions):
        network.add_edge(transition.source, transition.target, key=index, transition=transition)
    return nx.freeze(network)


@dataclass(frozen=True, eq=False)
class StateGraph:
    network: nx.MultiDiGraph = field(default_factory=lambda: network_of({}, ()))
    description: str = ""
    extra: Extra = field(default_factory=dict)

    @cached_property
    def states(self) -> Mapping[str, State]:
        return {name: state for name, state in self.network.nodes(data="state") if state is not None}

    @cached_property
    def transitions(self) -> Sequence[Transition]:
        by_index = {index: transition for _, _, index, transition in self.network.edges(keys=True, data="transition")}
        return tuple(by_index[index] for index in range(len(by_index)))

    @cached_property
    def starting_states(self) -> list[str]:
        if all(state.initial is None for state in self.states.values()):
            return list(self.states)[:1]
        return [name for name, state in self.states.items() if state.initial]

    def changed(
        self, states: Mapping[str, State] | None = None, transitions: Iterable[Transition] | None = None
    ) -> "StateGraph":
        network = network_of(
            self.states if states is None else states, self.transitions if transitions is None else transitions
        )
        return StateGraph(network, self.description, self.extra)

    def own_transitions(self) -> Iterable[tuple[int, Transition]]:
        """With their indices. A large graph leaves out those that are only a positive number, and need no checking."""
        return enumerate(self.transitions)

    def touching(self, name: str) -> list[int]:
        return [index for index, arrow in self.own_transitions() if name in (arrow.source, arrow.target)]

    def with_transitions(self, put: Mapping[int, Transition]) -> "StateGraph":
        """Replace transitions, or add them at the indices that come next."""
        return self.changed(
            transitions=[arrow for _, arrow in sorted({**dict(enumerate(self.transitions)), **put}.items())]
        )

    def with_state_renamed(self, old: str, new: str) -> "StateGraph":
        follow = follower(old, new)
        states = {follow(name): state for name, state in self.states.items()}
        return self.changed(states, [arrow.with_ends(follow) for arrow in self.transitions])

    def without(self, states: Collection[str], transitions: Collection[int]) -> "StateGraph":
        dropped = {
            *transitions,
            *(index for index, a in self.own_transitions() if a.source in states or a.target in states),
        }
        arrows = [arrow for index, arrow in enumerate(self.transitions) if index not in dropped]
        return self.changed({name: state for name, state in self.states.items() if name not in states}, arrows)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, StateGraph) and self._content() == other._content()

    def _content(self) -> tuple[object, ...]:
        return self.states, list(self.states), self.transitions, self.description, self.extra


def state_symbols(graph: StateGraph) -> dict[str, str]:
    """R₀ for the only state of full fitness and Q_ZB1 for S_ZB1. A state not named in that way has none."""
    full = [name for name, state in graph.states.items() if state.fitness == "full"]
    symbols = {}
    for name in graph.states:
        if name.startswith("S_") and name.isidentifier() and 2 < len(name) < 9:
            symbols[name] = "R_0" if full == [name] else f"{'P' if name in full else 'Q'}{name[1:]}"
    return symbols
