"""Numbers, ranges and formulas with a decimal comma, and the choice of language."""

import plistlib
import sys
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wdne_gui.model.expressions import from_typing, shown_text
from wdne_gui.studies.ranges import shown_range, typed_range
from wdne_gui.text import numbers
from wdne_gui.text.formulas import tree
from wdne_gui.text.formulas.latex import as_latex
from wdne_gui.text.formulas.mathml import as_mathml
from wdne_gui.text.formulas.plain import as_plain
from wdne_gui.text.translation import speaking, system_language


def test_numbers_have_a_decimal_comma(polish):
    shown = [
        numbers.number_text(8.735609e-12),
        numbers.probability_text(0.999988527141),
        numbers.percent_text(0.1089),
        numbers.percent_text(0.99999),
        numbers.limit_text(250_000),
        numbers.listed(map(numbers.typed_text, (0.5, 1.5e-7))),
    ]
    wanted = ["8,7356·10⁻¹²", "0,999 988 53", "10,9 %", "> 99,9 %", "250 000", "0,5; 1,5e-7"]
    assert [text.replace(numbers.THIN_SPACE, " ") for text in shown] == wanted


@given(st.floats(1e-90, 1e15) | st.integers(1000, 999_999).map(lambda whole: whole / 1000))
def test_a_number_reads_back_as_it_is_shown(value):
    with speaking("pl"):
        assert "." not in shown_text(value) and from_typing(shown_text(value)) == value
        assert float(from_typing(numbers.number_text(value, 9))) == pytest.approx(value, rel=1e-8)


def test_only_polish_settles_a_form_with_two_readings():
    assert from_typing("61,300") == "61,300"
    with speaking("pl"):
        assert (from_typing("61,300"), from_typing("61.300"), from_typing("61 300")) == (61.3, 61.3, 61300)
        assert shown_text("-ln(0.99)/1.234") == "-ln(0,99)/1,234"
        assert from_typing("-ln(0,99)/1,234") == "-ln(0.99)/1.234"


@pytest.mark.parametrize(
    ("typed", "saved", "shown"),
    [
        ("0,5", "0.5", "0,5"),
        ("1,2,5", "1; 2; 5", "1; 2; 5"),
        ("0,1, 0,2", "0.1; 0.2", "0,1; 0,2"),
        ("1,250; 2", "1.250; 2", "1,250; 2"),
        ("1..6", "1..6", "1..6"),
        ("0,02:1.5:41:log", "0.02:1.5:41:log", "0,02:1,5:41:log"),
    ],
)
def test_ranges(polish, typed, saved, shown):
    assert (typed_range(typed), shown_range(saved), typed_range(shown)) == (saved, shown, saved)


def test_a_saved_list_with_commas_is_not_shown_as_one_number(polish):
    assert shown_range("1,5") == "1; 5"


def test_formulas(polish):
    pair = tree.Listing((tree.number(Fraction(1, 4), 5), tree.number(Fraction(15, 10**8), 5)))
    assert as_latex(pair) == r"0{,}25;\quad 1{,}5 \cdot 10^{-7}"
    assert "<mn>0,25</mn><mo>;</mo>" in as_mathml(pair)
    assert (as_plain(pair), as_plain(pair, ",")) == ("0.25, 1.5e-7", "0,25; 1,5e-7")


@pytest.fixture
def no_locale(monkeypatch):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize(
    ("environment", "wanted"),
    [
        ({"LANG": "pl_PL.UTF-8"}, "pl"),
        ({"LANG": "de_DE.UTF-8"}, "en"),
        ({"LANG": "pl_PL.UTF-8", "LC_MESSAGES": "en_GB.UTF-8"}, "en"),
        ({"LANG": "en_US.UTF-8", "LANGUAGE": "de:pl:en"}, "pl"),
        ({"LC_ALL": "C", "LANGUAGE": "pl"}, "en"),
    ],
)
def test_the_language_of_the_environment(no_locale, monkeypatch, environment, wanted):
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    assert system_language() == wanted


def test_the_language_of_macos(no_locale, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    assert system_language() == "en"
    (folder := tmp_path / "Library/Preferences").mkdir(parents=True)
    settings = plistlib.dumps({"AppleLanguages": ["pl-PL", "en-PL"]}, fmt=plistlib.FMT_BINARY)
    (folder / ".GlobalPreferences.plist").write_bytes(settings)
    assert system_language() == "pl"
