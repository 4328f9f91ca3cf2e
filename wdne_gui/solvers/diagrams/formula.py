"""The system's reliability as a formula in the reliabilities of its parts."""

import math
from collections.abc import Sequence
from itertools import combinations

from wdne_gui.model.problems import refusal
from wdne_gui.solvers.diagrams.circuits import WORKS
from wdne_gui.solvers.diagrams.plan import Plan, Step
from wdne_gui.text.formulas import tree
from wdne_gui.text.formulas.tree import ONE, ZERO, Formula
from wdne_gui.text.translation import tr

_MOST_SYMBOLS, _MOST_LINES = 3000, 200
_EXPANDED_UP_TO = 6  # members
_LONGEST_NESTED = 14


def reliability_symbol(name: str) -> tree.Symbol:
    return tree.Symbol(f"R[{name}]", "R", name)


def reliability_formula(plan: Plan, names: Sequence[str]) -> list[tree.Equation]:
    """The system's equation first, and then one for each abbreviation in it."""
    writer, formulas = _Writer(), list[Formula](map(reliability_symbol, names))
    for step in plan.steps:
        formulas.append(writer.formula_of(step, [formulas[row] for row in step.inputs]))
    top = formulas[plan.root] if plan.root >= 0 else ONE if plan.root == WORKS else ZERO
    lines = [tree.Equation(tree.symbol("R"), top), *writer.lines]
    _check(sum(map(tree.size_of, lines)), _MOST_SYMBOLS)
    return lines


def _check(size: int, budget: int) -> None:
    if size > budget:
        raise refusal(tr("The formula is too long to show. Open a sub-diagram to see its own, or list the path sets."))


def _rest(formula: Formula) -> Formula:
    """1 − formula. A double complement cancels."""
    match formula:
        case tree.Sum(((1, first), (-1, second))) if first == ONE:
            return second
    return tree.total([(1, ONE), (-1, tree.bracketed(formula))])


class _Writer:
    def __init__(self) -> None:
        self.lines: list[tree.Equation] = []

    def formula_of(self, step: Step, members: list[Formula]) -> Formula:
        if step.copies:
            return self._of_copies(step.need, step.copies, members[0])
        if not step.diagram and step.need == len(members):
            return tree.product(members)
        if not step.diagram and step.need == 1:
            return _rest(tree.product(_rest(self._named(member, _LONGEST_NESTED)) for member in members))
        members = [self._named(member) for member in members]
        if len(members) <= _EXPANDED_UP_TO:
            return _polynomial(step, members)
        return self._by_pivots(step, members)

    def _named(self, formula: Formula, longer_than: int = 1) -> Formula:
        if tree.size_of(formula) <= longer_than and (longer_than > 1 or isinstance(formula, tree.Symbol | tree.Number)):
            return formula
        _check(len(self.lines), _MOST_LINES)
        self.lines.append(tree.Equation(symbol := tree.symbol(f"G_{len(self.lines) + 1}"), formula))
        return symbol

    def _of_copies(self, need: int, count: int, member: Formula) -> Formula:
        if need == count:
            return tree.power(member, count)
        if need == 1:
            return _rest(tree.power(_rest(member), count))
        member, working = self._named(member), tree.symbol("j")
        if count - need < 4:
            terms = [
                [tree.Number(str(math.comb(count, up))), tree.power(member, up), tree.power(_rest(member), count - up)]
                for up in range(count, need - 1, -1)
            ]
            return tree.total((1, tree.product(factors)) for factors in terms)
        total = tree.Number(str(count))
        term = [
            tree.Binomial(total, working),
            tree.power(member, working),
            tree.power(_rest(member), tree.total([(1, total), (-1, working)])),
        ]
        return tree.Summation(tree.Equation(working, tree.Number(str(need))), total, tree.product(term))

    def _by_pivots(self, step: Step, members: Sequence[Formula]) -> Formula:
        """Each abbreviation is what is left to hold once the members before it are known to work or not."""

        def pivot(member: Formula, works: Formula, fails: Formula) -> Formula:
            if works == ONE and fails != ZERO:
                return _rest(tree.product([_rest(member), _rest(fails)]))
            products = [[member, self._named(works)], [_rest(member), self._named(fails)]]
            return tree.total((1, tree.product(factors)) for factors in products if factors[1] != ZERO)

        if diagram := step.diagram:
            _check(diagram.size, _MOST_LINES)
            nodes: list[Formula] = [ZERO, ONE]
            for level, high, low in list(zip(diagram.levels, diagram.high, diagram.low, strict=True))[2:]:
                formula = pivot(members[level], nodes[high], nodes[low])
                nodes.append(formula if len(nodes) == diagram.roots[0] else self._named(formula))
            return nodes[diagram.roots[0]]
        counts: list[Formula] = [ONE, *[ZERO] * step.need]
        for done, member in enumerate(members[::-1]):
            for count in range(min(step.need, done + 1), max(0, step.need - len(members) + done), -1):
                formula = pivot(member, counts[count - 1], counts[count])
                counts[count] = formula if done + 1 == len(members) else self._named(formula)
        return counts[step.need]


def _polynomial(step: Step, members: Sequence[Formula]) -> Formula:
    """Multiplied out, as textbooks give it. Each coefficient follows from those of the subsets."""
    coefficients: dict[frozenset[int], int] = {}
    order = sorted(range(len(members)), key=step.inputs.__getitem__)
    terms = []
    for size in range(1, len(members) + 1):
        for chosen in combinations(order, size):
            below = sum(value for subset, value in coefficients.items() if subset.issubset(chosen))
            if value := _works(step, chosen) - below:
                coefficients[frozenset(chosen)] = value
                factors = [tree.Number(str(abs(value))), *(members[place] for place in chosen)]
                terms.append((1 if value > 0 else -1, tree.product(factors)))
    return tree.total(terms)


def _works(step: Step, working: Sequence[int]) -> int:
    if not (diagram := step.diagram):
        return len(working) >= step.need
    node = diagram.roots[0]
    while node > 1:
        node = (diagram.high if diagram.levels[node] in working else diagram.low)[node]
    return int(node)
