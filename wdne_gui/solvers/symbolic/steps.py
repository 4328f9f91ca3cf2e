"""The steps of the derivation, as lines of formulas and notes. The window and the command line both show these."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

import networkx as nx

from wdne_gui.solvers.symbolic import long_run
from wdne_gui.solvers.symbolic.inverse_in_numbers import formula_in_numbers, inverses_in_numbers, value_at
from wdne_gui.solvers.symbolic.inverse_in_symbols import formula_in_symbols, inverse_in_symbols
from wdne_gui.solvers.symbolic.polynomials import Polynomial, Printer, Ratio, Variable
from wdne_gui.solvers.symbolic.system import System
from wdne_gui.solvers.symbolic.transforms import Budget, transforms_of
from wdne_gui.text.formulas import tree
from wdne_gui.text.formulas.tree import Equation, Formula, ValueOf
from wdne_gui.text.translation import tr, translatable

TITLES = {
    "equations": translatable("Kolmogorov–Chapman equations"),
    "laplace": translatable("Laplace transform"),
    "solution": translatable("Solution of the transformed system"),
    "numbers": translatable("Solution with numbers put in"),
    "closed_form": translatable("Inverse transform"),
    "long_run": translatable("Long run, and mean time to failure"),
    "generator": translatable("Generator matrix"),
}
_LONGEST_INLINE_DENOMINATOR = 4


@dataclass(frozen=True)
class Style:
    digits: int
    most_terms: int | None = None


@dataclass(frozen=True)
class Line:
    """A formula is written only when it is wanted, since it may have tens of thousands of terms."""

    write: Callable[[Style], Formula]
    state: int | None = None  # that it is about


def _printer(system: System, style: Style) -> Printer:
    return Printer(system.variables, style.digits, style.most_terms)


def _flows(system: System, state: int, style: Style, of: Callable[[int], Formula]) -> Iterator[tree.Term]:
    """A term for each arrow out of the state, and then for each arrow into it."""
    for direction in (-1, 1):
        for arrow in system.arrows:
            if state == (arrow.source if direction < 0 else arrow.target):
                sign, term = tree.signed_product(_printer(system, style).polynomial(arrow.rate), of(arrow.source))
                yield sign * direction, tree.Tagged(term, frozenset([arrow.number]))


def _each_state(system: System, write: Callable[[int, Style], Formula]) -> list[Line]:
    return [Line(partial(write, state), state) for state in range(len(system.names))]


def equations(system: System) -> list[Line]:
    def write(state: int, style: Style) -> Formula:
        flows = _flows(system, state, style, lambda source: ValueOf(system.symbols[source], tree.T))
        return Equation(ValueOf(system.symbols[state], tree.T, "'"), tree.total(flows))

    return _each_state(system, write)


def initial_conditions(system: System) -> list[Line]:
    def write(style: Style) -> Formula:
        pairs = zip(system.symbols, system.initial, strict=True)
        return tree.Listing(
            tuple(Equation(ValueOf(p, tree.ZERO), _printer(system, style).polynomial(at)) for p, at in pairs)
        )

    return [Line(write)]


def _transform(system: System, state: int) -> Formula:
    return ValueOf(system.symbols[state], tree.S, "*")


def laplace_system(system: System) -> list[Line]:
    def write(state: int, style: Style) -> Formula:
        start = tree.terms_of(_printer(system, style).polynomial(-system.initial[state]))
        left = tree.total([(1, tree.product([tree.S, _transform(system, state)])), *start])
        return Equation(left, tree.total(_flows(system, state, style, partial(_transform, system))))

    return _each_state(system, write)


def generator(system: System) -> list[Line]:
    def entry(source: int, target: int, style: Style) -> Formula:
        arrows = [
            a for a in system.arrows if a.source == source and source != a.target and target in (source, a.target)
        ]
        rate = sum((arrow.rate for arrow in arrows), system.ring.constant(0))
        written = _printer(system, style).polynomial(-rate if source == target else rate)
        return tree.Tagged(written, frozenset(arrow.number for arrow in arrows))

    def write(style: Style) -> Formula:
        states = range(len(system.names))
        return Equation(
            tree.symbol("Lambda"), tree.Matrix(tuple(tuple(entry(i, j, style) for j in states) for i in states))
        )

    return [Line(write)]


def _ratios(system: System, lefts: list[Formula], ratios: list[Ratio], in_s: bool, factored: bool) -> list[Line]:
    """A long denominator that several share is written once, as Δ."""
    every = [factor for ratio in ratios for factor, _ in ratio.bottom if len(factor) > _LONGEST_INLINE_DENOMINATOR]
    shared = [factor for place, factor in enumerate(every) if every.index(factor) == place and every.count(factor) > 1]

    def name(factor: Polynomial) -> Formula:
        delta = tree.symbol("Delta" if len(shared) == 1 else f"Delta_{shared.index(factor) + 1}")
        return ValueOf(delta, tree.S) if in_s else delta

    def write(state: int, style: Style) -> Formula:
        ratio, printer = ratios[state], _printer(system, style)
        own = printer.product([pair for pair in ratio.bottom if pair[0] not in shared])
        bottom = tree.product([own, *(tree.power(name(f), times) for f, times in ratio.bottom if f in shared)])
        return Equation(
            lefts[state], tree.quotient((printer.factored if factored else printer.polynomial)(ratio.top), bottom)
        )

    def define(factor: Polynomial, style: Style) -> Formula:
        return Equation(name(factor), _printer(system, style).polynomial(factor))

    return [*_each_state(system, write), *(Line(partial(define, factor)) for factor in shared)]


def solution(system: System, abbreviated: bool) -> list[Line]:
    lefts = [_transform(system, state) for state in range(len(system.names))]
    lines = _ratios(system, lefts, transforms_of(system, abbreviated), in_s=True, factored=False)

    def letters(style: Style) -> Formula:
        write = _printer(system, style).polynomial
        leaving = [state for state in sorted(system.reachable_part()) if system.exit_rate(state)]
        return tree.Listing(
            tuple(Equation(write(system.letter(n)), write(system.s + system.exit_rate(n))) for n in leaving)
        )

    return [Line(letters), *lines] if abbreviated and system.reachable_part().size() else lines


def self_contained_transforms(system: System, style: Style) -> list[Formula]:
    """With many symbols, each letter of the short form gives way to its sum: multiplied out it takes megabytes."""
    size, printer = len(system.names), _printer(system, style)
    abbreviated = size > 6 and len(system.variables) - size - 1 > 4
    if abbreviated:
        sums = [Variable(tree.Brackets(printer.polynomial(system.s + system.exit_rate(n)))) for n in range(size)]
        printer = replace(printer, variables=[system.variables[0], *sums, *system.variables[size + 1 :]])
    return [
        tree.quotient(printer.polynomial(r.top), printer.product(r.bottom)) for r in transforms_of(system, abbreviated)
    ]


def closed_form(system: System, time: float | None = None) -> list[Line]:
    """For a system in numbers or without cycles. In numbers, a `time` adds the values that the formulas give then."""
    ratios = transforms_of(system)
    if not system.is_numeric:
        budget = Budget()
        terms = [inverse_in_symbols(ratio, budget) for ratio in ratios]
        return _in_t(system, lambda state, style: formula_in_symbols(terms[state], _printer(system, style)))
    modes = inverses_in_numbers(ratios)
    lines = _in_t(system, lambda state, style: formula_in_numbers(modes[state], style.digits + 4))
    if time is None:
        return lines

    def values(style: Style) -> Formula:
        at = tree.number(Fraction(time), 9)
        pairs = zip(system.symbols, modes, strict=True)
        return tree.Listing(
            tuple(Equation(ValueOf(p, at), _probability(*value_at(m, time), style.digits)) for p, m in pairs)
        )

    return [*lines, Line(values)]


def _in_t(system: System, right: Callable[[int, Style], Formula]) -> list[Line]:
    return _each_state(
        system, lambda state, style: Equation(ValueOf(system.symbols[state], tree.T), right(state, style))
    )


def _probability(value: float, gap: float, digits: int) -> Formula:
    if 0 < gap < 1e-6:
        return tree.Sum(((1, tree.ONE), (-1, tree.number(Fraction(gap), digits))))
    return tree.number(Fraction(value), digits)


def limits(system: System) -> list[Line]:
    lefts: list[Formula] = [ValueOf(symbol, tree.INFINITY) for symbol in system.symbols]
    return _ratios(system, lefts, long_run.long_run(system), in_s=False, factored=True)


def mean_time_to_failure(system: System) -> list[Line]:
    mean = long_run.mean_time_to_failure(system)
    return [
        Line(
            lambda style: Equation(tree.symbol("MTTF"), _printer(system, style).ratio(mean) if mean else tree.INFINITY)
        )
    ]


def tie_note() -> str:
    return tr(
        "At the present values two exit rates are equal, so the closed form in symbols is 0/0 there. "
        "The one in numbers is its limit."
    )


def has_hidden_tie(symbolic: System, numeric: System) -> bool:
    """Whether exit rates that differ in symbols are equal in numbers, which makes the closed form in symbols 0/0."""
    network = symbolic.reachable_part()
    return any(
        symbolic.exit_rate(first) != symbolic.exit_rate(later) and numeric.exit_rate(first) == numeric.exit_rate(later)
        for first in network
        for later in nx.descendants(network, first)
    )
