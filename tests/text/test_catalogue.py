"""Every message can be found in the source, and has a sound translation."""

import ast
import re
import string
import subprocess
from pathlib import Path

import PySide6
import pytest
from PySide6.QtCore import QTranslator

from tests.text.messages import calls, catalogue_text, messages
from wdne_gui.text.catalogue import catalogue, catalogue_file
from wdne_gui.text.translation import tr, tr_count

MESSAGES, POLISH = messages(), catalogue("pl")


def fields_of(text):
    return {field for _, field, _, _ in string.Formatter().parse(text) if field}


def keys_of(unpacked, module, call):
    """Of a dictionary that several messages share, from the assignments in the function that holds `call`."""
    functions = [node for node in ast.walk(module) if isinstance(node, ast.FunctionDef) and call in ast.walk(node)]
    for node in ast.walk(functions[0]):
        if isinstance(node, ast.Assign | ast.AugAssign):
            targets = ast.walk(node.targets[0] if isinstance(node, ast.Assign) else node.target)
            if any(getattr(target, "id", "") == unpacked.id for target in targets):
                yield from (key.value for one in ast.walk(node.value) if isinstance(one, ast.Dict) for key in one.keys)


def test_every_message_is_a_whole_sentence_with_the_fields_it_is_given():
    """A message built by an f-string, by adding pieces or by a choice of literals would miss the catalogue."""
    for name, module, call in calls():
        place, counts = f"{name}:{call.lineno}", call.func.id == "tr_count"
        text = call.args[counts]
        if not isinstance(text, ast.Constant):
            assert call.func.id == "tr", place
            assert not isinstance(text, ast.JoinedStr | ast.BinOp), place
            assert not any(isinstance(getattr(text, arm, None), ast.Constant) for arm in ("body", "orelse")), place
        elif call.func.id != "translatable":
            fields = fields_of(text.value)
            given = {keyword.arg for keyword in call.keywords if keyword.arg} | ({"count"} if counts else set())
            shared = {key for one in call.keywords if not one.arg for key in keys_of(one.value, module, call)}
            assert fields == given | (shared & fields), place


def test_nothing_is_translated_while_a_module_loads():
    """It would stay in that language."""

    def run_at_import(node):
        yield node
        is_function = isinstance(node, ast.FunctionDef | ast.Lambda)
        for child in [node.args] if is_function else ast.iter_child_nodes(node):
            yield from run_at_import(child)

    for name, module in {name: module for name, module, _ in calls()}.items():
        early = [node for node in run_at_import(module) if isinstance(node, ast.Call)]
        assert not [call.lineno for call in early if getattr(call.func, "id", "") in ("tr", "tr_count")], name


def test_every_message_is_translated_and_none_is_obsolete():
    hint = "Run python -m tests.text.messages, then translate what is unfinished."
    assert len(MESSAGES) > 1000
    assert [key for key in MESSAGES if not all(POLISH.get(key, [""]))] == [], hint
    assert [key for key in POLISH if key not in MESSAGES] == [], hint
    assert 'type="' not in catalogue_text("pl", POLISH) + catalogue_file("pl").read_text("utf-8"), hint


def test_a_translation_keeps_the_fields_the_markup_and_the_mnemonic():
    def marks(text):
        return sorted(re.findall(r"%(?:\(\w+\))?[sr]\b|</?\w+>|\*\.\w+", text)), bool(re.search(r"&(?!\w+;)\w", text))

    for english, forms in POLISH.items():
        for place, form in enumerate(forms):
            unsaid = {"count"} if len(forms) > 1 and place == 0 else set()  # The singular need not say 1.
            assert fields_of(form) | unsaid == fields_of(english), english
            assert marks(form) == marks(english), english


def test_a_meaning_picks_the_translation_and_is_never_shown(polish):
    assert (tr("Unit"), tr("Unit @@ of a standby group")) == ("Jednostka", "Egzemplarz")
    assert tr("Not in the catalogue @@ anywhere") == "Not in the catalogue"


def test_qt_compiles_the_file_and_picks_the_same_plural_forms(polish, tmp_path, qapp):
    compiler = next(path for path in Path(PySide6.__file__).parent.glob("lrelease*"))
    subprocess.run([compiler, "-silent", catalogue_file("pl"), "-qm", tmp_path / "pl.qm"], check=True)
    translator = QTranslator()
    assert translator.load(str(tmp_path / "pl.qm"))
    many = "The first {count} rank equally."
    for count in range(130):
        by_qt = translator.translate(MESSAGES[many].module, many, None, count)
        assert tr_count("", many, count) == by_qt.format(count=count)


@pytest.mark.parametrize(("count", "wanted"), [(1, "1 state"), (0, "0 states"), (2, "2 states")])
def test_english_plurals(count, wanted):
    assert tr_count("{count} state", "{count} states", count) == wanted
