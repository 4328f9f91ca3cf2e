"""A state graph with its rates as polynomials: the start of every step of the derivation."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, count, islice
from typing import Any, NamedTuple

import flint
import numpy as np

from wdne_gui.model.chain import chain_of
from wdne_gui.model.expressions import names_in
from wdne_gui.model.graph import StateGraph, state_symbols
from wdne_gui.model.graph_layout import MOST_ARROWS_DRAWN, MOST_STATES_DRAWN, can_be_drawn
from wdne_gui.model.problems import ProblemList, refusal
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.arithmetic.wide import Mask
from wdne_gui.solvers.graphs.reach import reach_of
from wdne_gui.solvers.symbolic.polynomials import Polynomial
from wdne_gui.solvers.symbolic.printer import Variable
from wdne_gui.solvers.symbolic.rates import RateReader
from wdne_gui.text.formulas import tree
from wdne_gui.text.translation import tr


class Arrow(NamedTuple):
    """A transition between two different states, with a rate that is not zero."""

    number: int  # its place among the graph's transitions
    source: int
    target: int
    rate: Polynomial


@dataclass(frozen=True)
class System:
    """A state graph whose rates and initial probabilities are polynomials. States are numbered as in `names`.

    `ring` is FLINT's context for those polynomials. Its variables are s, then a letter for each state, then the kept
    parameters and what is built on them. `variables` says how each is written.
    """

    names: tuple[str, ...]
    symbols: tuple[tree.Symbol, ...]
    failed: tuple[bool, ...]
    initial: tuple[Polynomial, ...]
    arrows: tuple[Arrow, ...]
    ring: Any
    variables: tuple[Variable, ...]

    @property
    def zero(self) -> Polynomial:
        return self.ring.constant(0)

    @property
    def s(self) -> Polynomial:
        return self.ring.gen(0)

    def letter(self, state: int) -> Polynomial:
        """The variable that stands for s plus the state's exit rate."""
        return self.ring.gen(1 + state)

    def exit_rate(self, state: int) -> Polynomial:
        return sum((arrow.rate for arrow in self.arrows if arrow.source == state), self.zero)

    @property
    def is_numeric(self) -> bool:
        rates = [arrow.rate for arrow in self.arrows]
        return all(value.is_constant() for value in (*self.initial, *rates))

    def reach(self) -> Mask:
        """Entry (i, j) says whether state i leads to state j, or is state j."""
        joined = np.zeros((len(self.names), len(self.names)), dtype=bool)
        for arrow in self.arrows:
            joined[arrow.source, arrow.target] = True
        return reach_of(joined)

    def reachable_states(self) -> list[int]:
        """Those that can be reached from the start, in order."""
        starts = [state for state, probability in enumerate(self.initial) if probability]
        return np.flatnonzero(self.reach()[starts].any(axis=0)).tolist()

    def reachable_arrows(self) -> list[Arrow]:
        reachable = set(self.reachable_states())
        return [arrow for arrow in self.arrows if arrow.source in reachable]

    @property
    def has_cycle(self) -> bool:
        reach = self.reach()
        return any(reach[arrow.target, arrow.source] for arrow in self.reachable_arrows())

    def until_failure(self) -> "System":
        """The same system, with the failed states never left."""
        return replace(self, arrows=tuple(arrow for arrow in self.arrows if not self.failed[arrow.source]))


def rate_parameters(graph: StateGraph) -> list[str]:
    """The parameters that the rates name, each once."""
    names: list[str] = []
    for _, transition in graph.own_transitions():
        names += names_in(transition.rate)
    return list(dict.fromkeys(names))


def system_of(project: Project, model: str, scope: Scope, kept: Collection[str]) -> System:
    """A graph with the parameters in `kept` left as symbols, and all the others put in as numbers."""
    graph = _derivable_graph(project, model)
    # A fresh scope, so that it evaluates just the parameters that this graph uses.
    scope = Scope(Project(), None, scope.definitions)
    checked = chain_of(graph, model, scope, ProblemList())
    reader = RateReader(scope, kept)
    arrows = _read_arrows(graph, reader)
    initial = _read_initial(graph, reader)

    # The polynomials move from the reader's ring to one with the letters. FLINT matches the variables by name.
    letter_names = [f"a{state}" for state in range(len(graph.states))]
    parameter_names = [f"x{place}" for place in range(1, len(reader.variables))]
    ring = flint.fmpq_mpoly_ctx.get(("x0", *letter_names, *parameter_names), "lex")
    return System(
        names=checked.names,
        symbols=_probability_symbols(graph),
        failed=tuple(checked.failed.tolist()),
        initial=tuple(probability.project_to_context(ring) for probability in initial),
        arrows=tuple(arrow._replace(rate=arrow.rate.project_to_context(ring)) for arrow in arrows),
        ring=ring,
        variables=_tagged_variables(reader, arrows, len(graph.states), taken=scope.definitions),
    )


def _derivable_graph(project: Project, model: str) -> StateGraph:
    graph = project.models[model]
    if not isinstance(graph, StateGraph):
        raise refusal(tr("“{name}” is a block diagram. Only a state graph has a derivation.", name=model))
    if not can_be_drawn(graph):
        message = tr(
            "The derivation is for graphs of up to {states} states and {arrows} transitions. This one is larger.",
            states=MOST_STATES_DRAWN,
            arrows=MOST_ARROWS_DRAWN,
        )
        raise refusal(message)
    return graph


def _read_arrows(graph: StateGraph, reader: RateReader) -> list[Arrow]:
    places = {name: place for place, name in enumerate(graph.states)}
    arrows = []
    for number, transition in enumerate(graph.transitions):
        if transition.source == transition.target:
            continue
        rate = reader.read(transition.rate)
        if rate:
            arrows.append(Arrow(number, places[transition.source], places[transition.target], rate))
    return arrows


def _read_initial(graph: StateGraph, reader: RateReader) -> list[Polynomial]:
    """p(0). If no state gives one, the graph starts in the first."""
    states = graph.states.values()
    initial = [reader.read(state.initial or 0) for state in states]
    if all(state.initial is None for state in states):
        initial[0] += 1
    whole = sum(initial[1:], initial[0])
    if whole.is_constant():  # Typed numbers may add up to 1 only roughly.
        return [probability / whole for probability in initial]
    return initial


def _probability_symbols(graph: StateGraph) -> tuple[tree.Symbol, ...]:
    """For each state, its customary symbol if it has one, and else P with its name."""
    customary = state_symbols(graph)
    symbols = []
    for name in graph.states:
        if name in customary:
            symbols.append(tree.symbol(customary[name]))
        else:
            symbols.append(tree.Symbol(f"P[{name}]", "P", name))
    return tuple(symbols)


def _tagged_variables(
    reader: RateReader, arrows: list[Arrow], state_count: int, taken: Collection[str]
) -> tuple[Variable, ...]:
    """The ring's variables. Each is tagged with the arrows that it belongs to, for the window to point them out."""

    def tagged(variable: Variable, users: Iterable[Arrow]) -> Variable:
        numbers = frozenset(arrow.number for arrow in users)
        return replace(variable, formula=tree.tagged(variable.formula, numbers))

    s, *parameters = reader.variables
    variables = [s]
    for state, letter in enumerate(islice(_free_letters(taken), state_count)):
        leaving = [arrow for arrow in arrows if arrow.source == state]
        variables.append(tagged(Variable(tree.symbol(letter)), leaving))
    for place, parameter in enumerate(parameters, start=1):
        using = [arrow for arrow in arrows if arrow.rate.degrees()[place] > 0]
        variables.append(tagged(parameter, using))
    return tuple(variables)


def _free_letters(taken: Collection[str]) -> Iterator[str]:
    """Names for the states' letters, without end. They leave out e, i, l, o, s and t, which would be misread."""
    numbered = (f"a_{number}" for number in count(1))
    return (name for name in chain("abcdfghjkmnpqruvwxyz", numbered) if name not in taken)
