"""A formula as LaTeX, for mathematics mode with the amsmath package."""

from wdne_gui.text.formulas import tree
from wdne_gui.text.formulas.tree import Formula
from wdne_gui.text.numbers import decimal_mark, list_mark
from wdne_gui.text.symbols import GREEK

_LATIN_LOOKING = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
GREEK_COMMANDS = {letter: _LATIN_LOOKING.get(letter, f"\\{name} ") for name, letter in GREEK.items()}
GREEK_COMMANDS |= {"µ": r"\mu ", "∞": r"\infty "}
_IN_TEXT = {letter: f"${command}$" for letter, command in GREEK_COMMANDS.items()}
_IN_TEXT |= {sign: f"\\{sign}" for sign in "#$%&_{}"}
_IN_TEXT |= {"\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}", "<": "$<$", ">": "$>$", "|": "$|$", "\n": " "}
_LINE = 14  # in the units of `size_of`


def as_latex(formula: Formula) -> str:
    """A long sum is broken into aligned lines."""
    if (
        isinstance(formula, tree.Equation)
        and isinstance(formula.right, tree.Sum)
        and tree.size_of(formula.right) > _LINE
    ):
        lines = " \\\\\n  &".join(_lines(formula.right))
        return f"\\begin{{aligned}}\n{_latex(formula.left)} ={{}} &{lines}\n\\end{{aligned}}"
    return _latex(formula)


def _lines(formula: tree.Sum) -> list[str]:
    """Brackets here have a fixed size, so a line may end inside them."""
    lines, used = [""], 0
    for text, size in _breakable(formula):
        if used and used + size > _LINE:
            lines, used = [*lines, ""], 0
        lines[-1], used = lines[-1] + text, used + size
    return lines


def _breakable(formula: Formula) -> list[tuple[str, int]]:
    def begun(opening: str, pieces: list[tuple[str, int]]) -> list[tuple[str, int]]:
        return [(opening + pieces[0][0], pieces[0][1]), *pieces[1:]]

    match formula if tree.size_of(formula) > _LINE else None:
        case tree.Sum(terms):
            return [p for n, (sign, term) in enumerate(terms) for p in begun(_sign(sign, n), _breakable(term))]
        case tree.Product(factors) if any(isinstance(factor, tree.Brackets) for factor in factors):
            return [p for n, factor in enumerate(factors) for p in begun(_times(factors, n), _breakable(factor))]
        case tree.Brackets(inner):
            return [*begun("(", _breakable(inner)), (")", 0)]
    return [(_latex(formula), tree.size_of(formula))]


def _sign(sign: int, place: int) -> str:
    return (" - " if place else "-") if sign < 0 else " + " if place else ""


def _times(factors: tuple[Formula, ...], place: int) -> str:
    return "" if not place else r" \cdot " if tree.needs_dot(factors[place - 1], factors[place]) else r"\,"


def _text(text: str) -> str:
    return "\\text{" + "".join(_IN_TEXT.get(letter, letter) for letter in text) + "}"


def _symbol(symbol: tree.Symbol) -> str:
    letter = symbol.letter
    base = GREEK_COMMANDS.get(letter) or (letter if len(letter) == 1 and letter.isascii() else _text(letter))
    return f"{base.strip()}_{{{_text(symbol.subscript)}}}" if symbol.subscript else base


def _in_full(formula: Formula) -> str:
    """The top or the bottom of a fraction."""
    if isinstance(formula, tree.Sum) and len(lines := _lines(formula)) > 1:
        return "\\begin{gathered}" + " \\\\\n  ".join(lines) + "\\end{gathered}"
    return _latex(formula)


def _latex(formula: Formula) -> str:
    match formula:
        case tree.Number(digits, exponent):
            if decimal_mark() == ",":
                digits = digits.replace(".", "{,}")  # Without the braces, TeX puts a space after a comma.
            return f"{digits} \\cdot 10^{{{exponent}}}" if exponent else digits
        case tree.Symbol():
            return _symbol(formula)
        case tree.Words(text):
            return _text(text)
        case tree.Sum(terms):
            return "".join(_sign(sign, place) + _latex(term) for place, (sign, term) in enumerate(terms))
        case tree.Product(factors):
            return "".join(_times(factors, place) + _latex(factor) for place, factor in enumerate(factors))
        case tree.Quotient(top, bottom):
            return f"\\frac{{{_in_full(top)}}}{{{_in_full(bottom)}}}"
        case tree.Power(base, exponent):
            return f"{_latex(base)}^{{{_latex(exponent)}}}"
        case tree.Brackets(inner):
            return f"\\left({_latex(inner)}\\right)"
        case tree.Call("exp", argument):
            return f"\\mathrm{{e}}^{{{_latex(argument)}}}"
        case tree.Call("sqrt", argument):
            return f"\\sqrt{{{_latex(argument)}}}"
        case tree.Call(function, argument):
            return ("\\log_{10}" if function == "log10" else f"\\{function}") + f"({_latex(argument)})"
        case tree.ValueOf(symbol, argument, mark):
            return _symbol(symbol) + ("^{*}" if mark == "*" else mark) + f"({_latex(argument)})"
        case tree.Binomial(top, bottom):
            return f"\\binom{{{_latex(top)}}}{{{_latex(bottom)}}}"
        case tree.Summation(start, end, term):
            return f"\\sum_{{{_latex(start)}}}^{{{_latex(end)}}} {_latex(term)}"
        case tree.Tagged(inner):
            return _latex(inner)
        case tree.Equation(left, right):
            return f"{_latex(left)} = {_latex(right)}"
        case tree.Listing(entries):
            return f"{list_mark()}\\quad ".join(map(_latex, entries))
    rows = " \\\\\n".join(" & ".join(map(_latex, row)) for row in formula.rows)
    return f"\\left(\\begin{{array}}{{{'c' * len(formula.rows)}}}\n{rows}\n\\end{{array}}\\right)"
