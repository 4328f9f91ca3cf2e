"""A state graph with its rates as polynomials: the start of every step of the derivation."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import chain, count, islice
from typing import Any, NamedTuple

import flint
import networkx as nx

from wdne_gui.model.chain import chain_of
from wdne_gui.model.expressions import names_in
from wdne_gui.model.graph import StateGraph, state_symbols
from wdne_gui.model.graph_layout import MOST_ARROWS_DRAWN, MOST_STATES_DRAWN, can_be_drawn
from wdne_gui.model.problems import ProblemList, refusal
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.symbolic.polynomials import Polynomial, Variable
from wdne_gui.solvers.symbolic.rates import RateReader
from wdne_gui.text.formulas import tree
from wdne_gui.text.translation import tr


class Arrow(NamedTuple):
    number: int  # its place among the graph's transitions
    source: int
    target: int
    rate: Polynomial


@dataclass(frozen=True)
class System:
    """The ring's variables are s, then a letter for each state, then the kept parameters and what is built on them."""

    names: tuple[str, ...]
    symbols: tuple[tree.Symbol, ...]
    failed: tuple[bool, ...]
    initial: tuple[Polynomial, ...]
    arrows: tuple[Arrow, ...]
    ring: Any
    variables: tuple[Variable, ...]

    @property
    def s(self) -> Polynomial:
        return self.ring.gen(0)

    def letter(self, state: int) -> Polynomial:
        """Stands for s plus the state's exit rate."""
        return self.ring.gen(1 + state)

    def exit_rate(self, state: int) -> Polynomial:
        return sum((arrow.rate for arrow in self.arrows if arrow.source == state), self.ring.constant(0))

    @property
    def is_numeric(self) -> bool:
        return all(value.is_constant() for value in (*self.initial, *(arrow.rate for arrow in self.arrows)))

    def reachable_part(self) -> nx.DiGraph:
        network = nx.DiGraph((arrow.source, arrow.target) for arrow in self.arrows)
        starts = [state for state, probability in enumerate(self.initial) if probability]
        network.add_nodes_from(starts)
        return network.subgraph(state for layer in nx.bfs_layers(network, starts) for state in layer)

    @property
    def has_cycle(self) -> bool:
        return not nx.is_directed_acyclic_graph(self.reachable_part())

    def until_failure(self) -> "System":
        return replace(self, arrows=tuple(arrow for arrow in self.arrows if not self.failed[arrow.source]))


def rate_parameters(graph: StateGraph) -> list[str]:
    """The parameters that a rate names."""
    return list(dict.fromkeys(name for _, arrow in graph.own_transitions() for name in names_in(arrow.rate)))


def system_of(project: Project, model: str, scope: Scope, kept: Collection[str]) -> System:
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
    scope = Scope(Project(), None, scope.definitions)
    checked = chain_of(graph, model, scope, ProblemList())
    reader, places = RateReader(scope, kept), {name: place for place, name in enumerate(graph.states)}
    arrows = [
        Arrow(number, places[arrow.source], places[arrow.target], rate)
        for number, arrow in enumerate(graph.transitions)
        if arrow.source != arrow.target and (rate := reader.read(arrow.rate))
    ]
    initial = [reader.read(state.initial or 0) for state in graph.states.values()]
    if all(state.initial is None for state in graph.states.values()):
        initial[0] += 1
    if (whole := sum(initial[1:], initial[0])).is_constant():
        initial = [probability / whole for probability in initial]
    size, own = len(places), range(1, len(reader.variables))
    ring = flint.fmpq_mpoly_ctx.get(
        ("x0", *(f"a{state}" for state in range(size)), *(f"x{place}" for place in own)), "lex"
    )

    def tagged(variable: Variable, users: Iterator[Arrow]) -> Variable:
        return replace(variable, formula=tree.tagged(variable.formula, frozenset(arrow.number for arrow in users)))

    letters = [Variable(tree.symbol(name)) for name in islice(_free_letters(scope.definitions), size)]
    variables = [
        reader.variables[0],
        *(tagged(letters[state], (arrow for arrow in arrows if arrow.source == state)) for state in range(size)),
        *(tagged(reader.variables[place], (a for a in arrows if a.rate.degrees()[place] > 0)) for place in own),
    ]
    customary = state_symbols(graph)
    return System(
        names=checked.names,
        symbols=tuple(tree.symbol(customary[n]) if n in customary else tree.Symbol(f"P[{n}]", "P", n) for n in places),
        failed=tuple(checked.failed.tolist()),
        initial=tuple(probability.project_to_context(ring) for probability in initial),
        arrows=tuple(arrow._replace(rate=arrow.rate.project_to_context(ring)) for arrow in arrows),
        ring=ring,
        variables=tuple(variables),
    )


def _free_letters(taken: Collection[str]) -> Iterator[str]:
    """Without e, i, l, o, s and t, which would be misread."""
    return (name for name in chain("abcdfghjkmnpqruvwxyz", (f"a_{n}" for n in count(1))) if name not in taken)
