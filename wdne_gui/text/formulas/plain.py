"""A formula in the syntax of the program's own expressions."""

from wdne_gui.text.formulas import tree
from wdne_gui.text.formulas.tree import Formula


def as_plain(formula: Formula) -> str:
    match formula:
        case tree.Number(digits, exponent):
            return f"{digits}e{exponent}" if exponent else digits
        case tree.Symbol(name) | tree.Words(name):
            return name
        case tree.Sum(terms):
            text = " ".join(f"{'-' if sign < 0 else '+'} {as_plain(term)}" for sign, term in terms)
            return text[2:] if terms[0][0] > 0 else f"-{text[2:]}"
        case tree.Product(factors):
            return "*".join(map(as_plain, factors))
        case tree.Quotient(top, bottom):
            return f"{as_plain(tree.bracketed(top))}/{_tight(bottom)}"
        case tree.Power(base, exponent):
            return f"{as_plain(base)}^{_tight(exponent)}"
        case tree.Brackets(inner):
            return f"({as_plain(inner)})"
        case tree.Call(function, argument):
            return f"{function}({as_plain(argument)})"
        case tree.ValueOf(symbol, argument, mark):
            return f"{symbol.name}{mark}({as_plain(argument)})"
        case tree.Binomial(top, bottom):
            return f"C({as_plain(top)}, {as_plain(bottom)})"
        case tree.Summation(start, end, term):
            return f"sum({as_plain(term)}, {as_plain(start)}..{as_plain(end)})"
        case tree.Tagged(inner):
            return as_plain(inner)
        case tree.Equation(left, right):
            return f"{as_plain(left)} = {as_plain(right)}"
        case tree.Listing(entries):
            return ", ".join(map(as_plain, entries))
    return "\n".join(f"[{', '.join(map(as_plain, row))}]" for row in formula.rows)


def _tight(formula: Formula) -> str:
    is_one_piece = isinstance(formula, tree.Number | tree.Symbol | tree.Brackets | tree.Call | tree.ValueOf)
    return as_plain(formula) if is_one_piece else f"({as_plain(formula)})"
