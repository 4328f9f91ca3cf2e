"""A state graph checked and put into numbers, ready for a solver."""

from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.graph import CLASSES, StateGraph
from wdne_gui.model.large_graph import LargeGraph
from wdne_gui.model.problems import Item, ProblemList, refusal, with_suggestion
from wdne_gui.model.scope import Scope, empty_test_warning
from wdne_gui.text.numbers import typed_text
from wdne_gui.text.translation import tr


@dataclass(frozen=True, eq=False)
class Chain:
    """Transitions are three parallel arrays. All have a positive rate and two different ends; pairs may repeat."""

    names: tuple[str, ...]
    classes: NDArray[np.intp]  # indices into CLASSES
    initial: NDArray[np.float64]
    sources: NDArray[np.int32]
    targets: NDArray[np.int32]
    rates: NDArray[np.float64]

    @property
    def failed(self) -> NDArray[np.bool_]:
        return self.classes == CLASSES.index("failed")

    def rate_matrix(self) -> NDArray[np.float64]:
        """The generator without its diagonal."""
        matrix = np.zeros((len(self.names), len(self.names)), dtype=self.rates.dtype)
        np.add.at(matrix, (self.sources, self.targets), self.rates)
        return matrix

    def sparse_rates(self) -> Any:
        from scipy import sparse  # Slow to import.

        return sparse.csr_array((self.rates, (self.sources, self.targets)), shape=(len(self.names),) * 2)

    def failure_rates(self) -> NDArray[np.float64]:
        """For each up state, its total rate into the failed ones."""
        failing, totals = ~self.failed[self.sources] & self.failed[self.targets], np.zeros_like(self.initial)
        np.add.at(totals, self.sources[failing], self.rates[failing])
        return totals

    def with_one_failed_state(self) -> "Chain":
        """The up states, and after them one state that stands for every failed one and is never left."""
        up, count = ~self.failed, int((~self.failed).sum())
        places, kept = np.where(up, up.cumsum() - 1, count).astype(np.int32), up[self.sources]
        return Chain(
            (*compress(self.names, up), ""),
            np.append(self.classes[up], CLASSES.index("failed")),
            np.append(self.initial[up], self.initial[~up].sum()),
            places[self.sources[kept]],
            places[self.targets[kept]],
            self.rates[kept],
        )

    def until_failure(self) -> "Chain":
        """The same chain with no way out of a failed state."""
        kept = ~self.failed[self.sources]
        return replace(self, sources=self.sources[kept], targets=self.targets[kept], rates=self.rates[kept])


def chain_of(graph: StateGraph, model: str, scope: Scope, problems: ProblemList) -> Chain:
    """Warnings are added to `problems`. Errors are added too, and then raised together."""
    if not graph.states:
        problems.error(Item("model", model, model), tr("The graph “{name}” has no states yet.", name=model))
    for name, state in graph.states.items():
        if state.fitness not in CLASSES:
            message = tr(
                "State “{name}”: its class is “{given}”, but must be full, degraded or failed.",
                name=name,
                given=state.fitness,
            )
            problems.error(Item("state", name, model), message)
    initial = _initial_probabilities(graph, model, scope, problems)
    arrows = _arrows(graph, model, scope, problems)
    problems.raise_errors()
    if all(state.fitness != "failed" for state in graph.states.values()):
        message = tr("The graph “{name}” has no state of safety failure, so it never fails.", name=model)
        problems.warn(Item("model", model, model), message)
    _warn_of_unreachable(graph, model, problems)
    columns: list[Any] = [
        np.array([arrow[column] for arrow in arrows], dtype)
        for column, dtype in enumerate((np.int32, np.int32, scope.kind))
    ]
    if isinstance(graph, LargeGraph):
        plain = graph.arrays.plain
        bulk: tuple[Any, ...] = (graph.arrays.sources, graph.arrays.targets, graph.arrays.rates)
        columns = [np.concatenate([many[plain], few]) for many, few in zip(bulk, columns, strict=True)]
    classes = np.array([CLASSES.index(state.fitness) for state in graph.states.values()], dtype=np.intp)
    return Chain(tuple(graph.states), classes, initial, *columns)


def _warn_of_unreachable(graph: StateGraph, model: str, problems: ProblemList) -> None:
    if isinstance(graph, LargeGraph):
        return
    reached = {name for layer in nx.bfs_layers(graph.network, graph.starting_states) for name in layer}
    for name in [name for name in graph.states if name not in reached][:10]:
        problems.warn(Item("state", name, model), tr("State “{name}” cannot be reached from the start.", name=name))


def _initial_probabilities(graph: StateGraph, model: str, scope: Scope, problems: ProblemList) -> NDArray[np.float64]:
    initial: NDArray[np.float64] = np.zeros(len(graph.states), dtype=scope.kind)
    given = [(place, name, state.initial) for place, (name, state) in enumerate(graph.states.items())]
    if all(value is None for _, _, value in given):
        initial[:1] = 1
        return initial
    known = len(problems)
    for place, name, value in given:
        if value is not None:
            with problems.catching(Item("state", name, model), tr("Initial probability of “{name}”", name=name)):
                initial[place] = scope.carried(value, scope.probability(value))
    total = float(initial.sum().real)
    if len(problems) == known and abs(total - 1) > 1e-9:
        message = tr("The initial probabilities of “{name}” sum to {sum}, not 1.", name=model, sum=typed_text(total))
        problems.error(Item("state", next(name for _, name, value in given if value is not None), model), message)
    return initial / (initial.sum() or 1)


def _arrows(graph: StateGraph, model: str, scope: Scope, problems: ProblemList) -> list[tuple[int, int, float]]:
    places = {name: place for place, name in enumerate(graph.states)}
    arrows = []
    for index, transition in graph.own_transitions():
        item = Item("transition", index, model)
        with problems.catching(item, tr("Transition {arrow}", arrow=transition.label)):
            for end in (transition.source, transition.target):
                if end not in places:
                    raise refusal(with_suggestion(tr("There is no state “{name}”.", name=end), end, places))
        with problems.catching(item, tr("Rate of {arrow}", arrow=transition.label)):
            rate = scope.carried(transition.rate, scope.rate(transition.rate))
            if transition.source == transition.target:
                problems.warn(item, tr("Transition {arrow} is a self-loop and has no effect.", arrow=transition.label))
            elif not rate and scope.is_empty_test(transition.rate):
                problems.warn(item, empty_test_warning(transition.label))
            elif rate and transition.source in places and transition.target in places:
                arrows.append((places[transition.source], places[transition.target], rate))
    return arrows
