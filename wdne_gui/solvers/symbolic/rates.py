"""Expressions as polynomials in the parameters that are kept as symbols.

A part that is not a polynomial, such as ln R or 1/MTBF, becomes a variable of its own.
"""

from collections.abc import Collection
from decimal import Decimal
from fractions import Fraction

import flint

from wdne_gui.model.expressions import ARITHMETIC, NEGATE, Value, apply_function, apply_operation, parse
from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.symbolic.polynomials import Polynomial, Printer, Variable, constant
from wdne_gui.text.formulas import tree
from wdne_gui.text.formulas.plain import as_plain
from wdne_gui.text.translation import tr

MOST_VARIABLES = 500
_LONGEST_NUMBER_BITS = 1000


class RateReader:
    """Arithmetic on numbers is exact, so that 3·(1/3) and 1 give one repeated root and not two close ones."""

    def __init__(self, scope: Scope, kept: Collection[str]) -> None:
        self._ring = flint.fmpq_mpoly_ctx.get(("x", MOST_VARIABLES), "lex")
        self.variables = [Variable(tree.S)]
        self._places: dict[tuple[str, bool], int] = {}
        # The scope has evaluated just the parameters that the graph uses, each after those it needs.
        used = scope.evaluated()
        self._known = {
            name: self._variable(tree.symbol(name)) for name in scope.definitions if name in kept and name in used
        }
        for name in used:
            if name not in self._known:
                self._known[name] = self.read(scope.definitions[name])

    def read(self, value: Value) -> Polynomial:
        stack: list[Polynomial] = []
        for kind, text, _ in parse(value).steps:
            checkpoint()
            if kind == "number":
                stack.append(self._number(ARITHMETIC.create_decimal(text)))
            elif kind == "name":
                stack.append(self._known[text])
            elif kind == "function":
                stack.append(self._call(text, stack.pop()))
            elif text == NEGATE:
                stack.append(-stack.pop())
            else:
                right = stack.pop()
                stack.append(self._short(self._operation(text, stack.pop(), right)))
        return stack[0]

    def _number(self, value: Decimal | Fraction) -> Polynomial:
        return self._ring.constant(flint.fmpq(*value.as_integer_ratio()))

    def _short(self, value: Polynomial) -> Polynomial:
        """A number too long to keep exact is rounded; a polynomial too long to work with is left unopened."""
        if value.is_constant():
            return (
                self._number(_decimal(value))
                if value.leading_coefficient().height_bits() > _LONGEST_NUMBER_BITS
                else value
            )
        return self._variable(self._formula(value)) if len(value) > 50 or value.total_degree() > 50 else value

    def _call(self, function: str, argument: Polynomial) -> Polynomial:
        if argument.is_constant():
            return self._number(apply_function(function, _decimal(argument)))
        return self._variable(tree.Call(function, self._formula(argument)))

    def _operation(self, sign: str, left: Polynomial, right: Polynomial) -> Polynomial:
        if sign == "/":
            lead = right.leading_coefficient()
            if not lead:
                raise refusal(tr("A rate divides by zero."))
            return (
                left / lead if right.is_constant() else left / lead * self._variable(self._formula(right / lead), True)
            )
        if sign != "^":
            return left + right if sign == "+" else left - right if sign == "-" else left * right
        exponent = constant(right) if right.is_constant() else None
        if exponent is not None and exponent.denominator == 1 and abs(exponent) <= (8 if len(left) < 4 else 1):
            raised = left ** abs(int(exponent))
            return raised if exponent >= 0 else self._operation("/", self._ring.constant(1), raised)
        if left.is_constant() and right.is_constant():
            return self._number(apply_operation("^", _decimal(left), _decimal(right)))
        return self._variable(tree.power(self._formula(left), self._formula(right)))

    def _formula(self, value: Polynomial) -> tree.Formula:
        padded = [*self.variables, *[self.variables[0]] * (MOST_VARIABLES - len(self.variables))]
        return Printer(padded, 20).polynomial(value)

    def _variable(self, formula: tree.Formula, reciprocal: bool = False) -> Polynomial:
        key = as_plain(formula), reciprocal
        if key not in self._places:
            if len(self.variables) == MOST_VARIABLES or len(key[0]) > 2000:
                raise refusal(tr("The rates are too intricate to derive in symbols. Keep fewer parameters as symbols."))
            self._places[key] = len(self.variables)
            self.variables.append(Variable(formula, reciprocal))
        return self._ring.gen(self._places[key])


def _decimal(value: Polynomial) -> Decimal:
    return ARITHMETIC.divide(*map(Decimal, constant(value).as_integer_ratio()))
