"""A state graph as the user drew it, right or wrong."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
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


@dataclass(frozen=True)
class State:
    fitness: str = "full"
    initial: Value | None = None
    position: Point | None = None
    description: str = ""
    extra: Extra = field(default_factory=dict)


@dataclass(frozen=True)
class Transition:
    source: str
    target: str
    rate: Value = ""
    extra: Extra = field(default_factory=dict)

    @property
    def label(self) -> str:
        return f"{self.source} → {self.target}"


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
    def transitions(self) -> tuple[Transition, ...]:
        by_index = {index: transition for _, _, index, transition in self.network.edges(keys=True, data="transition")}
        return tuple(by_index[index] for index in range(len(by_index)))

    @property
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

    def __eq__(self, other: object) -> bool:
        return isinstance(other, StateGraph) and self._content() == other._content()

    def _content(self) -> tuple[object, ...]:
        return list(self.states.items()), self.transitions, self.description, self.extra
