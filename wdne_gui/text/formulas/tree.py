"""A formula is a tree. The functions that build one put in the brackets, so that those that write it need not."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Context, Decimal
from fractions import Fraction

from wdne_gui.text.symbols import split_name

Arrows = frozenset[int]
"""The transitions that a part of a formula stands for."""


@dataclass(frozen=True, slots=True)
class Number:
    """Not negative. `exponent` is a power of ten."""

    digits: str
    exponent: int = 0


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str  # in plain text
    letter: str
    subscript: str = ""
    arrows: Arrows = frozenset()


@dataclass(frozen=True, slots=True)
class Words:
    text: str


@dataclass(frozen=True, slots=True)
class Sum:
    terms: tuple[tuple[int, "Formula"], ...]  # each with its sign


@dataclass(frozen=True, slots=True)
class Product:
    factors: tuple["Formula", ...]


@dataclass(frozen=True, slots=True)
class Quotient:
    top: "Formula"
    bottom: "Formula"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Formula"
    exponent: "Formula"


@dataclass(frozen=True, slots=True)
class Brackets:
    inner: "Formula"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    argument: "Formula"


@dataclass(frozen=True, slots=True)
class ValueOf:
    """Such as R₀′(t). The mark is empty, a prime or a star."""

    symbol: Symbol
    argument: "Formula"
    mark: str = ""


@dataclass(frozen=True, slots=True)
class Binomial:
    top: "Formula"
    bottom: "Formula"


@dataclass(frozen=True, slots=True)
class Summation:
    start: "Formula"
    end: "Formula"
    term: "Formula"


@dataclass(frozen=True, slots=True)
class Tagged:
    inner: "Formula"
    arrows: Arrows


@dataclass(frozen=True, slots=True)
class Equation:
    left: "Formula"
    right: "Formula"


@dataclass(frozen=True, slots=True)
class Listing:
    entries: tuple["Formula", ...]


@dataclass(frozen=True, slots=True)
class Matrix:
    rows: tuple[tuple["Formula", ...], ...]


Formula = (
    Number
    | Symbol
    | Words
    | Sum
    | Product
    | Quotient
    | Power
    | Brackets
    | Call
    | ValueOf
    | Binomial
    | Summation
    | Tagged
    | Equation
    | Listing
    | Matrix
)
Term = tuple[int, Formula]

ZERO, ONE, INFINITY = Number("0"), Number("1"), Symbol("inf", "∞")
S, T = Symbol("s", "s"), Symbol("t", "t")


def symbol(name: str, arrows: Arrows = frozenset()) -> Symbol:
    return Symbol(name, *split_name(name), arrows)


def number(value: Fraction, digits: int) -> Number:
    """The size of `value`. One that would round to 1 gets the digits that show its distance from 1."""
    value = abs(value)
    while True:
        context = Context(prec=digits)
        rounded = context.divide(Decimal(value.numerator), Decimal(value.denominator)).normalize(context)
        if rounded != 1 or value == 1 or digits > 60:
            break
        digits += 6
    if -4 <= rounded.adjusted() < 7:
        return Number(f"{rounded:f}")
    return Number(f"{rounded.scaleb(-rounded.adjusted(), context):f}", rounded.adjusted())


def total(terms: Iterable[Term]) -> Formula:
    signed = tuple(terms)
    return ZERO if not signed else signed[0][1] if len(signed) == 1 and signed[0][0] > 0 else Sum(signed)


def terms_of(formula: Formula) -> tuple[Term, ...]:
    return formula.terms if isinstance(formula, Sum) else () if formula == ZERO else ((1, formula),)


def bracketed(formula: Formula) -> Formula:
    return Brackets(formula) if isinstance(formula, Sum | Summation) else formula


def product(factors: Iterable[Formula]) -> Formula:
    flat = [
        part
        for factor in factors
        for part in (factor.factors if isinstance(factor, Product) else [factor])
        if part != ONE
    ]
    return ONE if not flat else flat[0] if len(flat) == 1 else Product(tuple(map(bracketed, flat)))


def signed_product(coefficient: Formula, *factors: Formula) -> Term:
    """A lone minus in the coefficient becomes the sign of the term."""
    sign, size = (
        coefficient.terms[0] if isinstance(coefficient, Sum) and len(coefficient.terms) == 1 else (1, coefficient)
    )
    return sign, bracketed(product([size, *factors]))


def quotient(top: Formula, bottom: Formula) -> Formula:
    if bottom == ONE or top == ZERO:
        return top
    if isinstance(top, Sum) and len(top.terms) == 1:
        return Sum(((top.terms[0][0], Quotient(top.terms[0][1], bottom)),))
    return Quotient(top, bottom)


def power(base: Formula, exponent: Formula | int) -> Formula:
    if exponent in (0, 1):
        return base if exponent else ONE
    is_simple = isinstance(base, Symbol | Brackets) or (isinstance(base, Number) and not base.exponent)
    return Power(
        base if is_simple else Brackets(base), Number(str(exponent)) if isinstance(exponent, int) else exponent
    )


def parts_of(formula: Formula) -> tuple[Formula, ...]:
    match formula:
        case Sum(terms):
            return tuple(term for _, term in terms)
        case Product(parts) | Listing(parts):
            return parts
        case Quotient(first, second) | Power(first, second) | Equation(first, second) | Binomial(first, second):
            return first, second
        case Summation(start, end, term):
            return start, end, term
        case Brackets(inner) | Call(_, inner) | Tagged(inner, _):
            return (inner,)
        case Matrix(rows):
            return tuple(entry for row in rows for entry in row)
    return ()


def size_of(formula: Formula) -> int:
    """Roughly how many symbols wide it is."""
    if isinstance(formula, Number):
        return 1 + len(formula.digits) // 6
    return sum(map(size_of, parts_of(formula))) or 1


def arrows_of(formula: Formula) -> Arrows:
    if isinstance(formula, Symbol | Tagged):
        return formula.arrows
    return frozenset().union(*map(arrows_of, parts_of(formula)))


def needs_dot(left: Formula, right: Formula) -> bool:
    """Whether two factors would run together without a sign between them."""

    def is_word(factor: Formula) -> bool:
        factor = factor.base if isinstance(factor, Power) else factor
        return isinstance(factor, Symbol) and len(factor.letter) > 1

    return isinstance(right, Number | Quotient) or is_word(left) or is_word(right)


def tagged(formula: Formula, arrows: Arrows) -> Formula:
    """With every symbol in it standing for `arrows`."""
    match formula:
        case Symbol():
            return replace(formula, arrows=arrows)
        case Sum(terms):
            return Sum(tuple((sign, tagged(term, arrows)) for sign, term in terms))
        case Product(factors):
            return Product(tuple(tagged(factor, arrows) for factor in factors))
        case Call(function, argument):
            return Call(function, tagged(argument, arrows))
        case Quotient() | Power() | Brackets():
            return type(formula)(*(tagged(part, arrows) for part in parts_of(formula)))
    return formula
