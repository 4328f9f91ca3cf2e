"""The inverse transform of a graph without cycles, whose poles are its exit rates."""

import math

from wdne_gui.solvers.symbolic.polynomials import Factors, Polynomial, Printer, Ratio
from wdne_gui.solvers.symbolic.transforms import Budget
from wdne_gui.text.formulas import tree
from wdne_gui.text.formulas.tree import Formula

Terms = list[tuple[Ratio, int, Polynomial]]
"""Each is coefficient · t^degree · exp(−rate·t)."""


def inverse_in_symbols(ratio: Ratio, budget: Budget) -> Terms:
    """By residues. Equal exit rates are one repeated pole, so no coefficient divides by their difference."""
    terms = []
    for pole, order in ratio.bottom:
        rate = pole.subs({0: 0})
        top, others = ratio.top, [(factor, times) for factor, times in ratio.bottom if factor != pole]
        for taken in range(order):
            degree = order - 1 - taken
            coefficient = _at(top / (math.factorial(taken) * math.factorial(degree)), others, -rate, budget)
            terms += [(coefficient, degree, rate)] if coefficient.top else []
            if degree:
                top, others = _derivative(top, others, budget)
    return terms


def _derivative(top: Polynomial, bottom: Factors, budget: Budget) -> tuple[Polynomial, Factors]:
    """Each factor is s plus a rate, so its own derivative is 1."""
    result = budget.product(top.derivative(0), (factor for factor, _ in bottom))
    for factor, times in bottom:
        result -= budget.product(top * times, (other for other, _ in bottom if other != factor))
    return result, [(factor, times + 1) for factor, times in bottom]


def _at(top: Polynomial, bottom: Factors, s: Polynomial, budget: Budget) -> Ratio:
    """Differences of rates are all written one way round, so that those of different terms match."""
    variable, value = top.context().gen(0), top * 0
    for degree in range(int(top.degrees()[0]), -1, -1):
        coefficient, top = divmod(top, variable**degree)
        value = budget.times(value, s) + coefficient
    differences = []
    for factor, times in bottom:
        difference = factor.subs({0: 0}) + s
        lead = difference.leading_coefficient()
        scale = lead if len(difference) == 1 else -1 if lead < 0 else 1
        value /= scale**times
        differences.append((difference / scale, times))
    return Ratio(value, differences).cancelled()


def formula_in_symbols(terms: Terms, printer: Printer) -> Formula:
    def term(coefficient: Ratio, degree: int, rate: Polynomial) -> tree.Term:
        sign, exponent = tree.signed_product(printer.polynomial(rate), tree.T)
        decay = tree.Call("exp", tree.total([(-sign, exponent)])) if rate else tree.ONE
        return tree.signed_product(printer.ratio(coefficient), tree.power(tree.T, degree), decay)

    return tree.total(term(*parts) for parts in terms)
