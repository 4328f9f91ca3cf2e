"""A state graph as the user drew it, right or wrong."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from wdne_gui import late_networkx as nx
from wdne_gui.model.component import Component
from wdne_gui.model.component import Extra as Extra
from wdne_gui.model.expressions import Value
from wdne_gui.model.notes import Note
from wdne_gui.text.translation import translatable

Point = tuple[float, float]

CLASSES = ("full", "degraded", "failed")
CUSTOMARY_NAMES = {"full": "S_PZ", "degraded": "S_ZB", "failed": "S_B"}
"""What a state of each class is called in the Polish literature."""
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
TRANSITION_KEYS = ("after", "every", "first", "probability", "cost")
_LONGEST_SUBSCRIPT = 6


@dataclass(frozen=True)
class State:
    """One state. `fitness` is its class, which should be one of CLASSES, and `initial` its probability at time 0."""

    fitness: str = "full"
    initial: Value | None = None
    position: Point | None = None
    description: str = ""
    extra: Extra = field(default_factory=dict)
    cost: Value | None = None  # for each unit of time in it


@dataclass(frozen=True, slots=True)
class Transition:
    """An arrow between two states, which it names."""

    source: str
    target: str
    rate: Value = ""
    extra: Extra = field(default_factory=dict)
    bend: float | None = None
    """How far the arrow's middle lies to the left of the straight line. For a loop, degrees clockwise from the top."""
    label_offset: Point | None = None
    """From the arrow's middle to its label's centre: ahead, and to the left. None, here or above, is automatic."""

    values: Mapping[str, Value] = field(default_factory=dict)
    """Those of TRANSITION_KEYS that are given. A timed transition has `after`, `every` or `law`, and no rate."""
    law: Component | None = None
    """The life law of an `after` that is not a fixed time."""

    @property
    def is_timed(self) -> bool:
        return self.law is not None or "after" in self.values or "every" in self.values

    @property
    def can_fire(self) -> bool:
        """False if its rate, or its probability at an instant, is written as 0."""
        if self.is_timed:
            return self.values.get("probability") != 0
        return self.rate != 0

    @property
    def is_shaped_by_hand(self) -> bool:
        return self.bend is not None or self.label_offset is not None

    def left_to_the_program(self) -> "Transition":
        """The same transition, with its bend and its label's place automatic."""
        return replace(self, bend=None, label_offset=None)

    @property
    def label(self) -> str:
        return f"{self.source} → {self.target}"

    def with_ends(self, change: Callable[[str], str]) -> "Transition":
        """The same transition, with `change` applied to the names of both its states."""
        return replace(self, source=change(self.source), target=change(self.target))


def follower(old: str, new: str) -> Callable[[str], str]:
    """A function that follows a renaming: it turns `old` into `new`, and leaves every other name as it is."""
    return lambda name: new if name == old else name


@dataclass(frozen=True, eq=False)
class StateGraph:
    """States, by name, and the transitions between them, by index. It never changes: edits make a new one."""

    states: Mapping[str, State] = field(default_factory=dict)
    transitions: Sequence[Transition] = ()
    description: str = ""
    extra: Extra = field(default_factory=dict)
    notes: tuple[Note, ...] = ()

    @cached_property
    def network(self) -> "nx.MultiDiGraph":
        """The same as a frozen graph of networkx, for its algorithms.

        An edge's key is the transition's index. A node without a `state` is one that only a transition names.
        """
        network = nx.MultiDiGraph()
        network.add_nodes_from((name, {"state": state}) for name, state in self.states.items())
        for index, transition in enumerate(self.transitions):
            network.add_edge(transition.source, transition.target, key=index, transition=transition)
        return nx.freeze(network)

    def names_in_use(self) -> list[str]:
        """The names of the states, and then those that only a transition has."""
        names = list(self.states)
        for _, arrow in self.own_transitions():
            names += [arrow.source, arrow.target]
        return list(dict.fromkeys(names))

    @cached_property
    def starting_states(self) -> list[str]:
        """The states that have an initial probability, or the first state if none is given."""
        if all(state.initial is None for state in self.states.values()):
            return list(self.states)[:1]
        return [name for name, state in self.states.items() if state.initial]

    @cached_property
    def is_repaired(self) -> bool:
        """Whether an arrow leads from a failed state back to an up state."""
        return self._has_repair_among(self.transitions)

    def _has_repair_among(self, arrows: Iterable[Transition]) -> bool:
        failed = {name for name, state in self.states.items() if state.fitness == "failed"}
        return any(arrow.source in failed and arrow.target not in failed and arrow.can_fire for arrow in arrows)

    def changed(
        self, states: Mapping[str, State] | None = None, transitions: Iterable[Transition] | None = None
    ) -> "StateGraph":
        """A copy with other states, other transitions, or both."""
        if states is None:
            states = self.states
        if transitions is None:
            transitions = self.transitions
        return StateGraph(dict(states), tuple(transitions), self.description, self.extra, self.notes)

    def own_transitions(self) -> Iterable[tuple[int, Transition]]:
        """The transitions that are held as objects, each after its index.

        Here that is all of them. A large graph leaves out those whose rate is just a positive number, since they
        mention no parameter and need no checking.
        """
        return enumerate(self.transitions)

    def touching(self, name: str) -> list[int]:
        """The indices of the transitions that enter or leave a state."""
        return [index for index, arrow in self.own_transitions() if name in (arrow.source, arrow.target)]

    def with_transitions(self, put: Mapping[int, Transition]) -> "StateGraph":
        """A copy with the transitions of `put` at their indices. The indices after the last one add transitions."""
        by_index = dict(enumerate(self.transitions))
        by_index.update(put)
        return self.changed(transitions=[by_index[index] for index in sorted(by_index)])

    def with_transitions_added(self, added: Iterable[Transition]) -> "StateGraph":
        return self.with_transitions(dict(enumerate(added, start=len(self.transitions))))

    def with_state_renamed(self, old: str, new: str) -> "StateGraph":
        follow = follower(old, new)
        states = {follow(name): state for name, state in self.states.items()}
        return self.changed(states, [arrow.with_ends(follow) for arrow in self.transitions])

    def without(self, states: Collection[str], transitions: Collection[int]) -> "StateGraph":
        """A copy without these states and transitions. A state takes the transitions that touch it with it."""
        dropped = set(transitions)
        for index, arrow in self.own_transitions():
            if arrow.source in states or arrow.target in states:
                dropped.add(index)
        kept_states = {name: state for name, state in self.states.items() if name not in states}
        kept_arrows = [arrow for index, arrow in enumerate(self.transitions) if index not in dropped]
        return self.changed(kept_states, kept_arrows)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, StateGraph) and self._content() == other._content()

    def _content(self) -> tuple[object, ...]:
        """What two equal graphs have in common. That includes the order of the states."""
        return self.states, list(self.states), self.transitions, self.description, self.extra, self.notes


def state_symbols(graph: StateGraph) -> dict[str, str]:
    """The customary symbol of each state's probability, such as Q_ZB1 for S_ZB1.

    A state of full fitness takes the letter P, or is R_0 if it is the only one. A state whose name is not S with a
    short subscript has no symbol.
    """
    full = [name for name, state in graph.states.items() if state.fitness == "full"]
    symbols = {}
    for name in graph.states:
        if not name.startswith("S_") or not name.isidentifier():
            continue
        subscript = name.removeprefix("S_")
        if not 1 <= len(subscript) <= _LONGEST_SUBSCRIPT:
            continue
        if full == [name]:
            symbols[name] = "R_0"
        elif name in full:
            symbols[name] = f"P_{subscript}"
        else:
            symbols[name] = f"Q_{subscript}"
    return symbols
