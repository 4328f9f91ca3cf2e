"""Solves the Laplace system, one class of communicating states after another.

So a state's denominator holds only the classes that lead to it, in factors. Within a class the Faddeev–LeVerrier
recurrence is used: it multiplies large polynomials only by single rates, and divides only by whole numbers.
"""

import math
from collections.abc import Iterable, Sequence

import flint
import networkx as nx

from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.symbolic.polynomials import Polynomial, Ratio
from wdne_gui.solvers.symbolic.system import System
from wdne_gui.text.numbers import limit_text
from wdne_gui.text.translation import tr

MOST_STATES = 60
MOST_TERMS = 200_000
_MOST_TERM_PRODUCTS = 150_000_000

Rows = list[dict[int, Polynomial]]


def over_budget() -> InputError:
    return refusal(
        tr(
            "This step is past its budget of {states} states and {terms} terms. "
            "The abbreviated form, or fewer symbols, may be within reach.",
            states=MOST_STATES,
            terms=limit_text(MOST_TERMS),
        )
    )


class Budget:
    """Counts work, not seconds, so that a graph is within reach on every machine or on none."""

    def __init__(self) -> None:
        self._spent = 0

    def times(self, left: Polynomial, right: Polynomial) -> Polynomial:
        work = len(left) * len(right)
        self._spent += work + 200
        if self._spent > _MOST_TERM_PRODUCTS or work > 40 * MOST_TERMS or len(result := left * right) > MOST_TERMS:
            raise over_budget()
        checkpoint()
        return result

    def product(self, first: Polynomial, others: Iterable[Polynomial]) -> Polynomial:
        for other in others:
            first = self.times(first, other)
        return first


def transforms_of(system: System, abbreviated: bool = False) -> list[Ratio]:
    if len(system.names) > MOST_STATES:
        raise over_budget()
    zero, budget = system.ring.constant(0), Budget()
    classes = nx.condensation(system.reachable_part())
    home = classes.graph["mapping"]
    tops: dict[int, Polynomial] = {}
    determinants: dict[int, Polynomial] = {}
    leading: dict[int, list[int]] = {}  # for each class, itself and the classes that lead to it
    for current in nx.lexicographical_topological_sort(classes, key=lambda node: min(classes.nodes[node]["members"])):
        members, ancestors = sorted(classes.nodes[current]["members"]), nx.ancestors(classes, current)
        earlier = [known for known in determinants if known in ancestors]
        inflow = [budget.product(system.initial[state], (determinants[k] for k in earlier)) for state in members]
        for _, source, target, rate in system.arrows:
            if target in members and source in tops:
                missing = (determinants[k] for k in earlier if k not in leading[home[source]])
                inflow[members.index(target)] += budget.product(budget.times(tops[source], rate), missing)
        solved, determinants[current] = _solve_class(system, members, inflow, abbreviated, budget)
        tops |= dict(zip(members, solved, strict=True))
        leading[current] = [*earlier, current]

    def factors(state: int) -> list[tuple[Polynomial, int]]:
        *passing, last = (determinants[k] for k in leading[home[state]])
        is_closed = not abbreviated and not classes.out_degree(home[state])
        return [(factor, 1) for factor in ([system.s, *passing, last / system.s] if is_closed else [*passing, last])]

    return [Ratio(tops[n], factors(n)).cancelled() if n in tops else Ratio(zero, []) for n in range(len(system.names))]


def _solve_class(
    system: System, members: list[int], inflow: list[Polynomial], abbreviated: bool, budget: Budget
) -> tuple[list[Polynomial], Polynomial]:
    """adj(sI − A)·inflow and det(sI − A). With letters, s is inside A's diagonal and the s outside is 0."""
    rows: Rows = [{} for _ in members]
    for place, state in enumerate(members):
        leaves = system.exit_rate(state)
        rows[place][place] = -((system.letter(state) if leaves else system.s) if abbreviated else leaves)
    for _, source, target, rate in system.arrows:
        if source in members and target in members:
            row, column = rows[members.index(target)], members.index(source)
            row[column] = row.get(column, 0) + rate
    s = system.s * (not abbreviated)
    *coefficients, last = _characteristic(rows, system.ring, budget)
    determinant, vector, solved = system.ring.constant(1), inflow, inflow
    for coefficient in coefficients:
        vector = [
            entry + budget.times(coefficient, given)
            for entry, given in zip(_applied(rows, vector, budget), inflow, strict=True)
        ]
        solved = [budget.times(so_far, s) + entry for so_far, entry in zip(solved, vector, strict=True)]
        determinant = determinant * s + coefficient
    return solved, determinant * s + last


def _applied(rows: Rows, vector: Sequence[Polynomial], budget: Budget) -> list[Polynomial]:
    zero = vector[0] * 0
    return [sum((budget.times(vector[n], entry) for n, entry in row.items() if vector[n]), zero) for row in rows]


def _characteristic(rows: Rows, ring: Polynomial, budget: Budget) -> list[Polynomial]:
    """c₁ … cₙ of det(sI − A) = sⁿ + c₁sⁿ⁻¹ + … + cₙ."""
    size, zero = len(rows), ring.constant(0)
    if all(entry.is_constant() for row in rows for entry in row.values()):
        numbers = flint.fmpq_mat([[row.get(n, zero).leading_coefficient() for n in range(size)] for row in rows])
        return [ring.constant(coefficient) for coefficient in numbers.charpoly().coeffs()[-2::-1]]
    if _expected_terms(rows) > 20 * MOST_TERMS:
        raise over_budget()
    columns = [[ring.constant(int(row == column)) for row in range(size)] for column in range(size)]
    coefficients = []
    for step in range(1, size + 1):
        columns = [_applied(rows, column, budget) for column in columns]
        if sum(len(entry) for column in columns for entry in column) > 25 * MOST_TERMS:
            raise over_budget()
        coefficients.append(sum((columns[n][n] for n in range(size)), zero) / -step)
        for n in range(size):
            columns[n][n] += coefficients[-1]
    return coefficients


def _expected_terms(rows: Rows) -> int:
    """An upper bound, to refuse a hopeless case at once: each state adds s or one term of its exit rate."""
    diagonal = [row[place] for place, row in enumerate(rows)]
    variables = sum(map(any, zip(*([degree > 0 for degree in entry.degrees()] for entry in diagonal), strict=True)))
    return min(math.prod(1 + len(entry) for entry in diagonal), math.comb(len(rows) + variables + 1, len(rows)))
