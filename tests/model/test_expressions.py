import math
import re
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import project_of
from wdne_gui import InputError
from wdne_gui.model.expressions import from_typing, renamed
from wdne_gui.model.scope import Scope


def value_of(expression, **parameters):
    return Scope(project_of(parameters=parameters)).number(expression)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("1 + 2*3", 7),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("2^-1*4", 2),
        ("2*-3", -6),
        ("8/4/2", 1),
        ("8 - 4 - 2", 2),
        ("--+3", 3),
        ("sqrt(16)^3", 64),
        ("exp(ln(3)) + log10(1e3)", 6),
        ("0,002", 0.002),
        ("1,5e-3", 0.0015),
        ("1,2E−05", 1.2e-5),
        ("1234,567", 1234.567),
        (".5 + 2.", 2.5),
        ("0^0", 1),
        ("1 - 0.999999999999", 1e-12),
        ("-ln(0.999999999999)", -math.log1p(-1e-12)),
        ("+".join(["1"] * 5000), 5000),
    ],
    ids=lambda value: str(value)[:30],
)
def test_values(text, wanted):
    assert value_of(text) == pytest.approx(wanted, rel=1e-15, abs=0)


def test_any_identifier_is_a_plain_name():
    assert value_of("lambda*E*I*λ_ZB1*żółć", **{"lambda": 2, "E": 3, "I": 5, "λ_ZB1": 7, "żółć": 11}) == 2310


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "No value"),
        ("61,300", "61.300 and 61300"),
        ("1/0", "divides by zero"),
        ("0^-1", "divides by zero"),
        ("(-8)^0.5", "fractional power"),
        ("sqrt(-1)", "sqrt(-1)"),
        ("9^9^9^9", "range"),
        ("1e-400", "range"),
        ("1e" + "9" * 30, "range"),
        ("2 3", "operator is missing"),
        ("2**3", "out of place"),
        ("(1", "not closed"),
        ("1)", "out of place"),
        ("1 +", "ends too early"),
        ("ln 2", "Brackets"),
        ("sin(1)", "not a function"),
        ("2*t", "reserved"),
        ("__import__('os')", "not a function"),
        ("1" * 10_001, "10,000"),
        ("(" * 201 + "1" + ")" * 201, "200"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(text, words):
    with pytest.raises(InputError, match=re.escape(words)):
        value_of(text)


@given(st.lists(st.sampled_from([*"019.,e+-*/^() x²", "ln", "exp", "sqrt", "1e300"]), max_size=12).map("".join))
def test_any_text_gives_a_finite_number_or_a_refusal(text):
    with suppress(InputError):
        assert math.isfinite(value_of(text, x=2))


def test_a_long_chain_of_parameters_in_any_order():
    assert value_of("p0", **{f"p{n}": f"p{n + 1} + 1" for n in range(5000)}, p5000=0) == 5000


def test_a_circle_is_named_in_full():
    with pytest.raises(InputError, match="b → c → b"):
        value_of("a", a="b", b="c", c="2*b")


def test_a_broken_parameter_stops_only_what_uses_it():
    assert value_of("good", good=1, broken="1/0") == 1


def test_renaming_touches_whole_names_only():
    assert renamed("mu + mu_1*2e5/e5", {"mu": "nu", "e5": "x"}) == "nu + mu_1*2e5/x"


@pytest.mark.parametrize(
    ("typed", "stored"),
    [(" 12 ", 12), ("0,5", 0.5), ("1/0,5", "1/0.5"), ("61,300", "61,300"), ("0." + "9" * 20, "0." + "9" * 20)],
)
def test_typed_text_is_stored_with_points_and_without_loss(typed, stored):
    assert from_typing(typed) == stored
