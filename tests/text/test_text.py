import ast
import math
import string
from pathlib import Path

import pytest

import wdne_gui
from wdne_gui.text.numbers import THIN_SPACE, number_text, probability_text
from wdne_gui.text.symbols import expression_html, label_html, name_html


@pytest.mark.parametrize(
    ("value", "wanted"),
    [
        (0, "0"),
        (8760, "8760"),
        (61300, "61 300"),
        (0.98832319, "0.98832"),
        (8.735609e-12, "8.7356·10⁻¹²"),
        (9.99999e-5, "1·10⁻⁴"),
        (-2.5e7, "−2.5·10⁷"),
        (math.inf, "∞"),
        (math.nan, "undefined"),
    ],
)
def test_numbers(value, wanted):
    assert number_text(value).replace(THIN_SPACE, " ") == wanted


@pytest.mark.parametrize(
    ("value", "complement", "wanted"),
    [
        (1.0, 0.0, "1"),
        (1.0, 1e-30, "1 − 1·10⁻³⁰"),
        (0.999988527141, 1.1472859e-5, "0.999 988 53"),
        (1 - 8.7356e-12, None, "1 − 8.7·10⁻¹²"),
    ],
)
def test_a_probability_is_never_rounded_to_one(value, complement, wanted):
    assert probability_text(value, complement).replace(THIN_SPACE, " ") == wanted


def test_names_are_typeset():
    assert name_html("lambda_ZB1") == "<i>λ</i><sub>ZB1</sub>"
    assert expression_html("-2e-5*mu1") == "−2e-5·<i>μ</i><sub>1</sub>"
    assert (label_html("S_PZ"), label_html("main_fan")) == ("<i>S</i><sub>PZ</sub>", "main_fan")


@pytest.mark.parametrize("typeset", [name_html, label_html, expression_html])
def test_markup_in_a_name_stays_text(typeset):
    assert "<b>" not in typeset("<b>x_1</b>")


def keys_of(unpacked, module, call):
    """Of a dictionary that several messages share, from the assignments in the function that holds `call`."""
    functions = [node for node in ast.walk(module) if isinstance(node, ast.FunctionDef) and call in ast.walk(node)]
    for node in ast.walk(functions[0]):
        if isinstance(node, ast.Assign | ast.AugAssign):
            targets = ast.walk(node.targets[0] if isinstance(node, ast.Assign) else node.target)
            if any(getattr(target, "id", "") == unpacked.id for target in targets):
                yield from (key.value for one in ast.walk(node.value) if isinstance(one, ast.Dict) for key in one.keys)


def test_every_message_is_a_whole_sentence_with_the_fields_it_is_given():
    """A message built by an f-string or by adding pieces could not be looked up in a catalogue."""
    checked = 0
    for path in Path(wdne_gui.__file__).parent.rglob("*.py"):
        module = ast.parse(path.read_bytes())
        for call in ast.walk(module):
            if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "tr":
                place, text = f"{path.name}:{call.lineno}", call.args[0]
                assert not isinstance(text, ast.JoinedStr | ast.BinOp), place
                if isinstance(text, ast.Constant):
                    fields = {field for _, field, _, _ in string.Formatter().parse(text.value) if field}
                    given = {keyword.arg for keyword in call.keywords if keyword.arg}
                    shared = {key for one in call.keywords if not one.arg for key in keys_of(one.value, module, call)}
                    assert fields == given | (shared & fields), place
                    checked += 1
    assert checked > 100
