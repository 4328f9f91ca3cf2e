"""A state graph checked and put into numbers, ready for a solver."""

from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.graph import CLASSES, StateGraph, Transition
from wdne_gui.model.large_graph import LargeGraph
from wdne_gui.model.problems import InputError, Item, ProblemList, refusal, with_suggestion
from wdne_gui.model.scope import Scope, empty_test_warning
from wdne_gui.text.numbers import typed_text
from wdne_gui.text.translation import tr

_SUM_TOLERANCE = 1e-9  # How far from 1 the initial probabilities may sum.
_MOST_UNREACHABLE_NAMED = 10


@dataclass(frozen=True, eq=False)
class Chain:
    """A continuous-time Markov chain whose states are numbered from 0.

    Transition i leads from state `sources[i]` to state `targets[i]` at `rates[i]`. Every transition has a positive
    rate and two different ends. Several may join the same two states.
    """

    names: tuple[str, ...]
    classes: NDArray[np.intp]  # indices into CLASSES
    initial: NDArray[np.float64]
    sources: NDArray[np.int32]
    targets: NDArray[np.int32]
    rates: NDArray[np.float64]
    state_costs: NDArray[np.float64] | None = None  # for each unit of time in a state; None if nothing costs
    move_costs: NDArray[np.float64] | None = None  # likewise, of the transitions that leave it: Σ rate · cost

    @property
    def cost_rates(self) -> NDArray[np.float64]:
        """For each state, all that a unit of time in it is expected to cost."""
        if self.state_costs is None or self.move_costs is None:
            return np.zeros(len(self.names))
        return self.state_costs + self.move_costs

    @property
    def failed(self) -> NDArray[np.bool_]:
        """For each state, whether it is a state of safety failure. The others are the up states."""
        return self.classes == CLASSES.index("failed")

    def rate_matrix(self) -> NDArray[np.float64]:
        """The generator without its diagonal: entry (i, j) is the total rate from state i to state j."""
        matrix = np.zeros((len(self.names), len(self.names)), dtype=self.rates.dtype)
        np.add.at(matrix, (self.sources, self.targets), self.rates)
        return matrix

    def sparse_rates(self) -> Any:
        """`rate_matrix` as a sparse array of SciPy's."""
        from scipy import sparse  # Slow to import.

        size = len(self.names)
        return sparse.csr_array((self.rates, (self.sources, self.targets)), shape=(size, size))

    def failure_rates(self) -> NDArray[np.float64]:
        """For each up state, its total rate into the failed ones."""
        failing = ~self.failed[self.sources] & self.failed[self.targets]
        totals = np.zeros_like(self.initial)
        np.add.at(totals, self.sources[failing], self.rates[failing])
        return totals

    def with_one_failed_state(self) -> "Chain":
        """A chain of the up states and one last state, which stands for every failed one and is never left."""
        up = ~self.failed
        failed_place = int(up.sum())
        new_places = np.where(up, up.cumsum() - 1, failed_place).astype(np.int32)
        kept = up[self.sources]
        return Chain(
            names=(*compress(self.names, up), ""),
            classes=np.append(self.classes[up], CLASSES.index("failed")),
            initial=np.append(self.initial[up], self.initial[~up].sum()),
            sources=new_places[self.sources[kept]],
            targets=new_places[self.targets[kept]],
            rates=self.rates[kept],
        )

    def until_failure(self) -> "Chain":
        """The same chain with no way out of a failed state."""
        kept = ~self.failed[self.sources]
        return replace(self, sources=self.sources[kept], targets=self.targets[kept], rates=self.rates[kept])


class _Arrow(NamedTuple):
    """A transition in numbers: the places of its two states, and its rate."""

    source: int
    target: int
    rate: float


def chain_of(graph: StateGraph, model: str, scope: Scope, problems: ProblemList) -> Chain:
    """As `untimed_chain_of`, for work that knows only rates. A timed transition is refused by name."""
    for index, arrow in graph.own_transitions():
        if arrow.is_timed:
            message = tr("Transition {arrow} is timed, and this needs a rate on every transition.", arrow=arrow.label)
            raise InputError.about(Item("transition", index, model), message)
    return untimed_chain_of(graph, model, scope, problems)


def untimed_chain_of(graph: StateGraph, model: str, scope: Scope, problems: ProblemList) -> Chain:
    """Check a graph and evaluate it, without its timed transitions.

    Warnings and errors are added to `problems`; errors are then raised together.
    """
    _check_states(graph, model, problems)
    initial = _initial_probabilities(graph, model, scope, problems)
    arrows = _evaluate_transitions(graph, model, scope, problems)
    problems.raise_errors()
    costs = _costs(graph, model, scope, problems)
    if all(state.fitness != "failed" for state in graph.states.values()):
        message = tr("The graph “{name}” has no state of safety failure, so it never fails.", name=model)
        problems.warn(Item("model", model, model), message)
    _warn_of_unreachable(graph, model, problems)

    sources = np.array([arrow.source for arrow in arrows], np.int32)
    targets = np.array([arrow.target for arrow in arrows], np.int32)
    rates: NDArray[np.float64] = np.array([arrow.rate for arrow in arrows], scope.kind)
    if isinstance(graph, LargeGraph):
        # Most of its transitions are numbers already, and were not among the arrows.
        plain = graph.arrays.plain
        sources = np.concatenate([graph.arrays.sources[plain], sources])
        targets = np.concatenate([graph.arrays.targets[plain], targets])
        rates = np.concatenate([graph.arrays.rates[plain], rates])
    classes = np.array([CLASSES.index(state.fitness) for state in graph.states.values()], dtype=np.intp)
    return Chain(tuple(graph.states), classes, initial, sources, targets, rates, *costs)


def _check_states(graph: StateGraph, model: str, problems: ProblemList) -> None:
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


def _warn_of_unreachable(graph: StateGraph, model: str, problems: ProblemList) -> None:
    if isinstance(graph, LargeGraph):
        return
    reached = _reached_states(graph)
    unreachable = [name for name in graph.states if name not in reached]
    for name in unreachable[:_MOST_UNREACHABLE_NAMED]:
        problems.warn(Item("state", name, model), tr("State “{name}” cannot be reached from the start.", name=name))


def _reached_states(graph: StateGraph) -> set[str]:
    """Those that arrows lead to from the start. Every graph is checked, so this does not wait for networkx to load."""
    targets_of = defaultdict(list)
    for arrow in graph.transitions:
        targets_of[arrow.source].append(arrow.target)
    reached = set()
    waiting = list(graph.starting_states)
    while waiting:
        name = waiting.pop()
        if name not in reached:
            reached.add(name)
            waiting += targets_of[name]
    return reached


def _initial_probabilities(graph: StateGraph, model: str, scope: Scope, problems: ProblemList) -> NDArray[np.float64]:
    """The probability of each state at time 0. If the graph gives none, it starts in its first state."""
    initial: NDArray[np.float64] = np.zeros(len(graph.states), dtype=scope.kind)
    given = [name for name, state in graph.states.items() if state.initial is not None]
    if not given:
        initial[:1] = 1  # A slice, since the graph may have no states.
        return initial
    problems_before = len(problems)
    for place, (name, state) in enumerate(graph.states.items()):
        if state.initial is not None:
            with problems.catching(Item("state", name, model), tr("Initial probability of “{name}”", name=name)):
                initial[place] = scope.carried(state.initial, scope.probability(state.initial))
    total = float(initial.sum().real)
    all_evaluated = len(problems) == problems_before
    if all_evaluated and abs(total - 1) > _SUM_TOLERANCE:
        message = tr("The initial probabilities of “{name}” sum to {sum}, not 1.", name=model, sum=typed_text(total))
        problems.error(Item("state", given[0], model), message)
    return initial / (initial.sum() or 1)


def _evaluate_transitions(graph: StateGraph, model: str, scope: Scope, problems: ProblemList) -> list[_Arrow]:
    """The transitions in numbers, without those that have no effect: self-loops, and those of rate 0."""
    places = {name: place for place, name in enumerate(graph.states)}
    arrows = []
    for index, transition in graph.own_transitions():
        item = Item("transition", index, model)
        with problems.catching(item, tr("Transition {arrow}", arrow=transition.label)):
            for end in (transition.source, transition.target):
                if end not in places:
                    raise refusal(with_suggestion(tr("There is no state “{name}”.", name=end), end, places))
        if transition.is_timed:
            continue
        for key in transition.values.keys() & {"first", "probability"}:
            message = tr(
                "Transition {arrow} has a rate, so its “{key}” has no effect.", arrow=transition.label, key=key
            )
            problems.warn(item, message)
        with problems.catching(item, tr("Rate of {arrow}", arrow=transition.label)):
            rate = scope.carried(transition.rate, scope.rate(transition.rate))
            if transition.source == transition.target:
                _warn_of_loop(transition, item, problems)
            elif not rate and scope.is_empty_test(transition.rate):
                problems.warn(item, empty_test_warning(transition.label))
            elif rate and transition.source in places and transition.target in places:
                arrows.append(_Arrow(places[transition.source], places[transition.target], rate))
    return arrows


def _warn_of_loop(loop: Transition, item: Item, problems: ProblemList) -> None:
    if "cost" not in loop.values:
        problems.warn(item, tr("Transition {arrow} is a self-loop and has no effect.", arrow=loop.label))


def _costs(graph: StateGraph, model: str, scope: Scope, problems: ProblemList) -> list[NDArray[np.float64]]:
    """A chain's `state_costs` and `move_costs`, or nothing if it has none. The rates must have been checked."""
    priced_states = {name: state.cost for name, state in graph.states.items() if state.cost is not None}
    priced_arrows = [(index, arrow) for index, arrow in graph.own_transitions() if "cost" in arrow.values]
    if not priced_states and not priced_arrows:
        return []
    places = {name: place for place, name in enumerate(graph.states)}
    state_costs: NDArray[np.float64] = np.zeros(len(places), dtype=scope.kind)
    move_costs = state_costs.copy()
    for name, cost in priced_states.items():
        with problems.catching(Item("state", name, model), tr("Cost of “{name}”", name=name)):
            state_costs[places[name]] = scope.carried_with_any_sign(cost)
    for index, arrow in priced_arrows:
        if not arrow.is_timed:
            with problems.catching(Item("transition", index, model), tr("Cost of “{name}”", name=arrow.label)):
                rate = scope.carried(arrow.rate, scope.rate(arrow.rate))
                move_costs[places[arrow.source]] += rate * scope.carried_with_any_sign(arrow.values["cost"])
    problems.raise_errors()
    return [state_costs, move_costs]
