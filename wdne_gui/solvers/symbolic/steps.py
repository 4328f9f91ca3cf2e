"""The steps of the derivation, as lines of formulas and notes. The window and the command line both show these."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from wdne_gui.solvers.symbolic import long_run
from wdne_gui.solvers.symbolic.budget import Budget
from wdne_gui.solvers.symbolic.inverse_in_numbers import Probability, formula_in_numbers, inverses_in_numbers, value_at
from wdne_gui.solvers.symbolic.inverse_in_symbols import formula_in_symbols, inverse_in_symbols
from wdne_gui.solvers.symbolic.polynomials import Polynomial, Ratio
from wdne_gui.solvers.symbolic.printer import Printer, Variable
from wdne_gui.solvers.symbolic.system import Arrow, System
from wdne_gui.solvers.symbolic.transforms import transforms_of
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
_LONGEST_INLINE_DENOMINATOR = 4  # terms


@dataclass(frozen=True)
class Style:
    """How formulas are written: the digits of their numbers, and after how many terms a sum is cut short."""

    digits: int
    most_terms: int | None = None


@dataclass(frozen=True)
class Line:
    """One line of a step. Its formula is written only when wanted, since it may have tens of thousands of terms."""

    write: Callable[[Style], Formula]
    state: int | None = None  # that it is about
    explanation: str = ""  # of the symbols that it defines


@dataclass(frozen=True)
class _Shorthand:
    """The name of a shared denominator. It is another polynomial in each form, so each form has its own name."""

    name: str
    explanation: str
    in_s: bool = True


_WITH_LETTERS = _Shorthand(
    "Delta",
    translatable("Δ(s) is the determinant of the transformed system, or a factor of it."),
)
_MULTIPLIED_OUT = _Shorthand(
    "D", translatable("D(s) is the polynomial that the denominators share, multiplied out. A factor s stands apart.")
)
_WITH_NUMBERS = _Shorthand(
    "W", translatable("W(s) is the polynomial that the denominators share once the numbers are put in.")
)
_OF_LIMITS = _Shorthand("Sigma", translatable("Σ is the sum that the denominators of the limits share."), in_s=False)


def _printer(system: System, style: Style) -> Printer:
    return Printer(system.variables, style.digits, style.most_terms)


def _line_for_each_state(system: System, write: Callable[[int, Style], Formula]) -> list[Line]:
    return [Line(partial(write, state), state) for state in range(len(system.names))]


def _in_time(system: System, state: int) -> Formula:
    """P(t)."""
    return ValueOf(system.symbols[state], tree.T)


def _transformed(system: System, state: int) -> Formula:
    """P*(s)."""
    return ValueOf(system.symbols[state], tree.S, "*")


def _net_flow(system: System, state: int, style: Style, probability: Callable[[System, int], Formula]) -> Formula:
    """Minus the flow along each arrow out of the state, plus the flow along each arrow into it."""
    printer = _printer(system, style)

    def flow(arrow: Arrow, direction: int) -> tree.Term:
        sign, product = tree.signed_product(printer.polynomial(arrow.rate), probability(system, arrow.source))
        return sign * direction, tree.Tagged(product, frozenset([arrow.number]))

    outflows = [flow(arrow, -1) for arrow in system.arrows if arrow.source == state]
    inflows = [flow(arrow, 1) for arrow in system.arrows if arrow.target == state]
    return tree.total(outflows + inflows)


def equations(system: System) -> list[Line]:
    """For each state, P′(t) = what flows in − what flows out."""

    def write(state: int, style: Style) -> Formula:
        derivative = ValueOf(system.symbols[state], tree.T, "'")
        return Equation(derivative, _net_flow(system, state, style, _in_time))

    return _line_for_each_state(system, write)


def initial_conditions(system: System) -> list[Line]:
    """One line with every state's P(0)."""

    def write(style: Style) -> Formula:
        printer = _printer(system, style)
        conditions = []
        for symbol, probability in zip(system.symbols, system.initial, strict=True):
            conditions.append(Equation(ValueOf(symbol, tree.ZERO), printer.polynomial(probability)))
        return tree.Listing(tuple(conditions))

    return [Line(write)]


def laplace_system(system: System) -> list[Line]:
    """The equations after the transform, which turns P′(t) into s·P*(s) − P(0)."""

    def write(state: int, style: Style) -> Formula:
        s_times_transform = tree.product([tree.S, _transformed(system, state)])
        minus_initial = _printer(system, style).polynomial(-system.initial[state])
        left = tree.total([(1, s_times_transform), *tree.terms_of(minus_initial)])
        return Equation(left, _net_flow(system, state, style, _transformed))

    return _line_for_each_state(system, write)


def generator(system: System) -> list[Line]:
    """The matrix of the rates from each state to each other, with minus the exit rates on its diagonal."""

    def entry(source: int, target: int, style: Style) -> Formula:
        arrows = [arrow for arrow in system.arrows if arrow.source == source]
        if source == target:
            rate = -system.exit_rate(source)
        else:
            arrows = [arrow for arrow in arrows if arrow.target == target]
            rate = sum((arrow.rate for arrow in arrows), system.zero)
        return tree.Tagged(_printer(system, style).polynomial(rate), frozenset(arrow.number for arrow in arrows))

    def write(style: Style) -> Formula:
        states = range(len(system.names))
        rows = [tuple(entry(source, target, style) for target in states) for source in states]
        return Equation(tree.symbol("Lambda"), tree.Matrix(tuple(rows)))

    return [Line(write)]


def _shared_denominators(ratios: list[Ratio]) -> list[Polynomial]:
    """The long factors that stand in the bottom of more than one ratio."""
    factors = [power.factor for ratio in ratios for power in ratio.bottom]
    long_factors = [factor for factor in factors if len(factor) > _LONGEST_INLINE_DENOMINATOR]
    shared = []
    for factor in long_factors:
        if factor not in shared and long_factors.count(factor) > 1:
            shared.append(factor)
    return shared


def _ratio_lines(system: System, lefts: list[Formula], ratios: list[Ratio], shorthand: _Shorthand) -> list[Line]:
    """A line "left = ratio" for each state. A long denominator that several share is written once, under a name."""
    shared = _shared_denominators(ratios)

    def name_of(factor: Polynomial) -> Formula:
        name = shorthand.name
        if len(shared) > 1:
            name = f"{name}_{shared.index(factor) + 1}"
        return ValueOf(tree.symbol(name), tree.S) if shorthand.in_s else tree.symbol(name)

    def write(state: int, style: Style) -> Formula:
        ratio = ratios[state]
        printer = _printer(system, style)
        top = printer.polynomial(ratio.top) if shorthand.in_s else printer.factored(ratio.top)
        written_out = printer.product([power for power in ratio.bottom if power.factor not in shared])
        named = [tree.power(name_of(factor), times) for factor, times in ratio.bottom if factor in shared]
        return Equation(lefts[state], tree.quotient(top, tree.product([written_out, *named])))

    def define(factor: Polynomial, style: Style) -> Formula:
        return Equation(name_of(factor), _printer(system, style).polynomial(factor))

    definitions = [Line(partial(define, factor)) for factor in shared]
    if definitions:
        definitions[-1] = replace(definitions[-1], explanation=tr(shorthand.explanation))
    return _line_for_each_state(system, write) + definitions


def _transform_lines(system: System, abbreviated: bool, shorthand: _Shorthand) -> list[Line]:
    lefts = [_transformed(system, state) for state in range(len(system.names))]
    return _ratio_lines(system, lefts, transforms_of(system, abbreviated), shorthand)


def solution_with_numbers(system: System) -> list[Line]:
    """Each state's P*(s), multiplied out, for a system in which some parameters have become numbers."""
    return _transform_lines(system, abbreviated=False, shorthand=_WITH_NUMBERS)


def solution(system: System, abbreviated: bool) -> list[Line]:
    """Each state's P*(s). If `abbreviated`, a first line says what the letters stand for."""
    lines = _transform_lines(system, abbreviated, _WITH_LETTERS if abbreviated else _MULTIPLIED_OUT)

    def define_letters(style: Style) -> Formula:
        printer = _printer(system, style)
        definitions = []
        for state in system.reachable_states():
            exit_rate = system.exit_rate(state)
            if exit_rate:
                letter = printer.polynomial(system.letter(state))
                definitions.append(Equation(letter, printer.polynomial(system.s + exit_rate)))
        return tree.Listing(tuple(definitions))

    has_letters = abbreviated and bool(system.reachable_arrows())
    if has_letters:
        explanation = tr("Each of these letters stands for s plus the sum of the rates that leave one state.")
        return [Line(define_letters, explanation=explanation), *lines]
    return lines


def self_contained_transforms(system: System, style: Style) -> list[Formula]:
    """Each state's P*(s), with no letter or denominator that is defined elsewhere.

    With many symbols, multiplying out takes megabytes. Then the short form is used, with sums for its letters.
    """
    state_count = len(system.names)
    s = system.variables[0]
    parameters = system.variables[1 + state_count :]
    printer = _printer(system, style)
    abbreviated = state_count > 6 and len(parameters) > 4
    if abbreviated:
        sums = [printer.polynomial(system.s + system.exit_rate(state)) for state in range(state_count)]
        letters = [Variable(tree.Brackets(one_sum)) for one_sum in sums]
        printer = replace(printer, variables=[s, *letters, *parameters])
    transforms = transforms_of(system, abbreviated)
    return [tree.quotient(printer.polynomial(ratio.top), printer.product(ratio.bottom)) for ratio in transforms]


def closed_form(system: System, time: float | None = None) -> list[Line]:
    """Each state's P(t), for a system in numbers or without cycles.

    In numbers, a `time` adds a line with the values that the formulas give then.
    """
    if system.is_numeric:
        return _closed_form_in_numbers(system, time)
    return _closed_form_in_symbols(system)


def _closed_form_in_symbols(system: System) -> list[Line]:
    budget = Budget()
    terms = [inverse_in_symbols(transform, budget) for transform in transforms_of(system)]

    def write(state: int, style: Style) -> Formula:
        return Equation(_in_time(system, state), formula_in_symbols(terms[state], _printer(system, style)))

    return _line_for_each_state(system, write)


def _closed_form_in_numbers(system: System, time: float | None) -> list[Line]:
    modes = inverses_in_numbers(transforms_of(system))

    def write(state: int, style: Style) -> Formula:
        return Equation(_in_time(system, state), formula_in_numbers(modes[state], style.digits + 4))

    def write_values(at: float, style: Style) -> Formula:
        written_time = tree.number(Fraction(at), 9)
        values = []
        for symbol, own_modes in zip(system.symbols, modes, strict=True):
            value = _written_probability(value_at(own_modes, at), style.digits)
            values.append(Equation(ValueOf(symbol, written_time), value))
        return tree.Listing(tuple(values))

    lines = _line_for_each_state(system, write)
    if time is not None:
        lines.append(Line(partial(write_values, time)))
    return lines


def _written_probability(probability: Probability, digits: int) -> Formula:
    """One very near 1 is written as 1 minus its distance."""
    if 0 < probability.distance_from_one < 1e-6:
        distance = tree.number(Fraction(probability.distance_from_one), digits)
        return tree.total([(1, tree.ONE), (-1, distance)])
    return tree.number(Fraction(probability.value), digits)


def limits(system: System) -> list[Line]:
    """Each state's P(∞)."""
    lefts: list[Formula] = [ValueOf(symbol, tree.INFINITY) for symbol in system.symbols]
    return _ratio_lines(system, lefts, long_run.long_run(system), _OF_LIMITS)


def mean_time_to_failure(system: System) -> list[Line]:
    mean = long_run.mean_time_to_failure(system)

    def write(style: Style) -> Formula:
        right = tree.INFINITY if mean is None else _printer(system, style).ratio(mean)
        return Equation(tree.symbol("MTTF"), right)

    return [Line(write)]


def tie_note() -> str:
    return tr(
        "At the present values two exit rates are equal, so the closed form in symbols is 0/0 there. "
        "The one in numbers is its limit."
    )


def has_hidden_tie(symbolic: System, numeric: System) -> bool:
    """Whether exit rates that differ in symbols are equal in numbers, which makes the closed form in symbols 0/0."""
    reach = symbolic.reach()
    for first in symbolic.reachable_states():
        for later in reach[first].nonzero()[0].tolist():
            differ_in_symbols = symbolic.exit_rate(first) != symbolic.exit_rate(later)
            if differ_in_symbols and numeric.exit_rate(first) == numeric.exit_rate(later):
                return True
    return False
