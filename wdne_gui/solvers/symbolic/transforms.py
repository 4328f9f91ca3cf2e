"""Solves the Laplace system, one class of communicating states after another.

Let A be the transposed generator. Transformed, the equations p′ = A·p become (sI − A)·p*(s) = p(0). For one class, with
its own block of A,

    p*(s) = adj(sI − A)·inflow / det(sI − A),

where the inflow is p(0) plus what comes from the classes before it. So a state's denominator holds only the classes
that lead to it, in factors.

The adjugate and the determinant come from the Faddeev–LeVerrier recurrence: it multiplies large polynomials only by
single rates, and divides only by whole numbers. See also "The derivation" in docs/methods.md.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import flint

from wdne_gui.solvers.graphs.reach import class_labels
from wdne_gui.solvers.symbolic.budget import MOST_STATES, MOST_TERMS, Budget, over_budget
from wdne_gui.solvers.symbolic.polynomials import Polynomial, Power, Ratio
from wdne_gui.solvers.symbolic.system import System

_Matrix = list[dict[int, Polynomial]]
"""For each row, its diagonal entry and the others that are not zero, by column."""


class _SolvedClass(NamedTuple):
    tops: list[Polynomial]  # adj(sI − A)·inflow
    determinant: Polynomial


def transforms_of(system: System, abbreviated: bool = False) -> list[Ratio]:
    """p*(s), the Laplace transform of each state's probability.

    If `abbreviated`, each state's letter stands for s plus its exit rate, which keeps the polynomials short.
    """
    if len(system.names) > MOST_STATES:
        raise over_budget()
    solver = _Solver(system, abbreviated)
    return [solver.transform_of(state) for state in range(len(system.names))]


class _Solver:
    """Solves every class that can be reached, each after those that lead to it.

    A state's transform is its top over the determinants of its own class and of all those that lead to it.
    """

    def __init__(self, system: System, abbreviated: bool) -> None:
        self._system = system
        self._abbreviated = abbreviated
        self._budget = Budget()
        self._reach = system.reach()
        self._class_of: list[int] = class_labels(self._reach).tolist()  # A class is known by its first state.
        self._tops: dict[int, Polynomial] = {}  # by state
        self._determinants: dict[int, Polynomial] = {}  # by class
        self._in_bottom: dict[int, list[int]] = {}  # for each class, those that lead to it and then itself
        for one_class in self._classes_in_order():
            self._solve(one_class)

    def transform_of(self, state: int) -> Ratio:
        if state not in self._tops:  # It is never reached.
            return Ratio(self._system.zero, [])
        own_class = self._class_of[state]
        factors = [self._determinants[one_class] for one_class in self._in_bottom[own_class]]
        is_closed = self._reach[own_class].sum() == len(self._members(own_class))
        if is_closed and not self._abbreviated:  # A closed class has the root s = 0, which is shown on its own.
            s = self._system.s
            factors = [s, *factors[:-1], factors[-1] / s]
        return Ratio(self._tops[state], [Power(factor, 1) for factor in factors]).cancelled()

    def _members(self, one_class: int) -> list[int]:
        return [state for state, label in enumerate(self._class_of) if label == one_class]

    def _classes_in_order(self) -> Iterator[int]:
        """Those that can be reached. Next is always the first one to which none of the remaining classes leads."""
        remaining = sorted({self._class_of[state] for state in self._system.reachable_states()})
        while remaining:
            leading_in = self._reach[remaining][:, remaining].sum(axis=0)  # Each counts itself.
            yield remaining.pop(leading_in.argmin())

    def _solve(self, one_class: int) -> None:
        members = self._members(one_class)
        earlier = [known for known in self._determinants if self._reach[known, one_class]]
        inflow = [self._inflow(state, earlier) for state in members]
        # With letters, s is already inside the diagonal.
        s = self._system.zero if self._abbreviated else self._system.s
        solved = _solve_class(self._matrix(members), s, inflow, self._budget)
        self._tops.update(zip(members, solved.tops, strict=True))
        self._determinants[one_class] = solved.determinant
        self._in_bottom[one_class] = [*earlier, one_class]

    def _inflow(self, state: int, earlier: list[int]) -> Polynomial:
        """p(0) plus the flows from the earlier classes, as a top over the determinants of all of those."""
        budget = self._budget
        inflow = budget.multiply_all(self._system.initial[state], (self._determinants[known] for known in earlier))
        for arrow in self._system.arrows:
            if arrow.target == state and arrow.source in self._tops:
                in_own_bottom = self._in_bottom[self._class_of[arrow.source]]
                missing = [self._determinants[known] for known in earlier if known not in in_own_bottom]
                flow = budget.multiply(self._tops[arrow.source], arrow.rate)
                inflow = inflow + budget.multiply_all(flow, missing)
        return inflow

    def _matrix(self, members: list[int]) -> _Matrix:
        """The block of A for one class: row j, column i holds the rate from member i to member j."""
        matrix: _Matrix = [{place: -self._on_diagonal(state)} for place, state in enumerate(members)]
        for arrow in self._system.arrows:
            if arrow.source in members and arrow.target in members:
                row = matrix[members.index(arrow.target)]
                column = members.index(arrow.source)
                row[column] = row.get(column, 0) + arrow.rate
        return matrix

    def _on_diagonal(self, state: int) -> Polynomial:
        """The state's exit rate, or when abbreviated, what stands for s plus that."""
        exit_rate = self._system.exit_rate(state)
        if not self._abbreviated:
            return exit_rate
        return self._system.letter(state) if exit_rate else self._system.s


def _solve_class(matrix: _Matrix, s: Polynomial, inflow: list[Polynomial], budget: Budget) -> _SolvedClass:
    """adj(sI − A)·inflow and det(sI − A), both by Horner's rule.

    The adjugate is M₁sⁿ⁻¹ + … + Mₙ, with M₁ = I and Mₖ₊₁ = A·Mₖ + cₖI. Only the products Mₖ·inflow are formed.
    """
    ring = s.context()
    *coefficients, last_coefficient = _characteristic_coefficients(matrix, ring, budget)
    determinant = ring.constant(1)
    vector = inflow  # Mₖ·inflow
    tops = inflow
    for coefficient in coefficients:
        moved = _times_vector(matrix, vector, budget)
        vector = [entry + budget.multiply(coefficient, given) for entry, given in zip(moved, inflow, strict=True)]
        tops = [budget.multiply(top, s) + entry for top, entry in zip(tops, vector, strict=True)]
        determinant = determinant * s + coefficient
    return _SolvedClass(tops, determinant * s + last_coefficient)


def _times_vector(matrix: _Matrix, vector: Sequence[Polynomial], budget: Budget) -> list[Polynomial]:
    zero = vector[0].context().constant(0)
    product = []
    for row in matrix:
        terms = (budget.multiply(vector[column], entry) for column, entry in row.items() if vector[column])
        product.append(sum(terms, zero))
    return product


def _characteristic_coefficients(matrix: _Matrix, ring: Any, budget: Budget) -> list[Polynomial]:
    """c₁ … cₙ of det(sI − A) = sⁿ + c₁sⁿ⁻¹ + … + cₙ. With Mₖ as in `_solve_class`, cₖ = −trace(A·Mₖ) / k."""
    places = range(len(matrix))
    zero = ring.constant(0)
    is_numeric = all(entry.is_constant() for row in matrix for entry in row.values())
    if is_numeric:  # FLINT has a faster way.
        numbers = [[row.get(column, zero).leading_coefficient() for column in places] for row in matrix]
        *from_the_constant_up, _ = flint.fmpq_mat(numbers).charpoly().coeffs()
        return [ring.constant(coefficient) for coefficient in reversed(from_the_constant_up)]
    if _most_terms_of_determinant(matrix) > 20 * MOST_TERMS:
        raise over_budget()
    columns = [[ring.constant(int(row == column)) for row in places] for column in places]  # of Mₖ
    coefficients = []
    for k in range(1, len(matrix) + 1):
        columns = [_times_vector(matrix, column, budget) for column in columns]
        term_count = sum(len(entry) for column in columns for entry in column)
        if term_count > 25 * MOST_TERMS:
            raise over_budget()
        trace = sum((columns[place][place] for place in places), zero)
        coefficient = trace / -k
        coefficients.append(coefficient)
        for place in places:
            columns[place][place] += coefficient
    return coefficients


def _most_terms_of_determinant(matrix: _Matrix) -> int:
    """An upper bound, to refuse a hopeless case at once: each state adds s or one term of its exit rate."""
    diagonal = [row[place] for place, row in enumerate(matrix)]
    variables: set[int] = set()
    for entry in diagonal:
        variables.update(variable for variable, degree in enumerate(entry.degrees()) if degree > 0)
    choices = math.prod(1 + len(entry) for entry in diagonal)
    distinct_monomials = math.comb(len(matrix) + len(variables) + 1, len(matrix))
    return min(choices, distinct_monomials)
