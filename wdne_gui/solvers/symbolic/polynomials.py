"""Polynomials with rational coefficients: ratios of them, and how they are written as formulas."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby, islice
from typing import Any

from wdne_gui.model.progress import checkpoint
from wdne_gui.text.formulas import tree
from wdne_gui.text.formulas.tree import Formula
from wdne_gui.text.translation import tr

Polynomial = Any
"""A `flint.fmpq_mpoly`."""
Factors = list[tuple[Polynomial, int]]

_MOST_TERMS_FACTORED = 60


def fraction(rational: Any) -> Fraction:
    return Fraction(int(rational.p), int(rational.q))


def constant(polynomial: Polynomial) -> Fraction:
    return fraction(polynomial.leading_coefficient())


def counted(factors: Iterable[tuple[Polynomial, int]]) -> Factors:
    """Equal factors joined into powers."""
    joined: Factors = []
    for factor, times in factors:
        place = next((place for place, (other, _) in enumerate(joined) if other == factor), len(joined))
        joined[place : place + 1] = [(factor, times + (joined[place][1] if place < len(joined) else 0))]
    return joined


@dataclass(frozen=True)
class Ratio:
    """The denominator stays in factors, as a textbook would leave it."""

    top: Polynomial
    bottom: Factors

    def cancelled(self) -> "Ratio":
        top, bottom = self.top, []
        for factor, times in counted(self.bottom) if top else []:
            checkpoint()
            if factor.is_constant():
                top, times = top / factor.leading_coefficient() ** times, 0
            while times and not (parts := divmod(top, factor))[1]:
                top, times = parts[0], times - 1
            bottom += [(factor, times)] if times else []
        return Ratio(top, bottom)


@dataclass(frozen=True)
class Variable:
    formula: Formula
    reciprocal: bool = False  # It stands for 1 over the formula.


@dataclass(frozen=True)
class Printer:
    """Variable 0 is s. A polynomial of more than `most_terms` is cut short, and says so."""

    variables: Sequence[Variable]
    digits: int
    most_terms: int | None = None

    def polynomial(self, polynomial: Polynomial) -> Formula:
        """Collected by falling powers of s."""
        shown = len(polynomial) if self.most_terms is None else min(len(polynomial), self.most_terms)
        monomials = ((polynomial.monomial(place), polynomial.coefficient(place)) for place in range(shown))
        terms: list[tree.Term] = []
        for degree, group in groupby(monomials, key=lambda term: int(term[0][0])):
            coefficient = tree.total(self._monomial(*term) for term in group)
            terms += (
                [tree.signed_product(coefficient, tree.power(tree.S, degree))] if degree else tree.terms_of(coefficient)
            )
        if shown < len(polynomial):
            terms.append((1, tree.Words(tr("… ({count} more terms)", count=len(polynomial) - shown))))
        return tree.total(terms)

    def factored(self, polynomial: Polynomial) -> Formula:
        if not 1 < len(polynomial) <= _MOST_TERMS_FACTORED or sum(map(bool, polynomial.degrees())) < 2:
            return self.polynomial(polynomial)
        _, factors = polynomial.factor()
        # Only factors with small whole coefficients read better than the plain sum.
        if sum(times for _, times in factors) == 1 or any(
            abs(c) > 99 for factor, _ in factors for c in factor.coeffs()
        ):
            return self.polynomial(polynomial)
        lead, sums = polynomial, [(factor, int(times)) for factor, times in factors if len(factor) > 1]
        for factor, times in sums:
            lead = lead / factor**times
        sign, size = tree.terms_of(self.polynomial(lead))[0]
        whole = tree.product([size, self.product(sums)])
        return whole if sign > 0 else tree.Sum(((-1, tree.bracketed(whole)),))

    def product(self, factors: Factors) -> Formula:
        ordered = sorted(factors, key=lambda pair: len(pair[0]) > 1)
        return tree.product(tree.power(self.polynomial(factor), times) for factor, times in ordered)

    def ratio(self, ratio: Ratio) -> Formula:
        return tree.quotient(self.factored(ratio.top), self.product(ratio.bottom))

    def _monomial(self, degrees: Sequence[int], coefficient: Any) -> tree.Term:
        checkpoint()
        above: list[Formula] = [tree.number(fraction(coefficient), self.digits)]
        below: list[Formula] = []
        for variable, degree in islice(zip(self.variables, degrees, strict=True), 1, None):
            if degree:
                (below if variable.reciprocal else above).append(tree.power(variable.formula, int(degree)))
        return -1 if coefficient < 0 else 1, tree.bracketed(tree.quotient(tree.product(above), tree.product(below)))
