"""The texts of the help, in each language, against the program that they describe."""

import ast
import math
import re
from functools import cache

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction, QKeySequence, QTextDocument

from tests.text.messages import PACKAGE, messages
from wdne_gui.bundled import RESOURCES
from wdne_gui.findings.studies.registry import study_kinds
from wdne_gui.model.laws.registry import LAWS
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.text.translation import LANGUAGES, speaking, tr
from wdne_gui.ui.app.application import prepared_application
from wdne_gui.ui.help.context import INTERFERENCE_TABS, LAB_STEPS, RULES
from wdne_gui.ui.help.formulas import formula_image
from wdne_gui.ui.help.page import TopicPage
from wdne_gui.ui.help.topics import CHAPTERS, FORMULA, LINK, search, topic_of_measure, written_topics
from wdne_gui.ui.help.window import PAGE_WIDTH
from wdne_gui.ui.views.results_panel import TABS

in_each_language = pytest.mark.parametrize("code", LANGUAGES)


@cache
def english_messages():
    return list(messages())


@in_each_language
def test_every_measure_has_a_topic_under_its_own_name_with_a_formula(code):
    for name, measure in MEASURES.items():
        topic = written_topics(code)[topic_of_measure(name)]
        with speaking(code):
            assert topic.title == tr(measure.title)
        formulas = FORMULA.findall(topic.text)
        assert formulas, name
        assert not measure.share_of or r"}{\sum_{j}" in formulas[-1], name


@in_each_language
def test_every_tab_law_and_study_has_a_topic(code):
    topics = written_topics(code)
    with speaking(code):
        for name, tab in TABS.items():
            assert topics[f"tab-{name}"].title == tr(tab.title)
        for name, kind in study_kinds().items():
            assert name == "lab" or topics[f"study-{name}"].title == tr(kind.title)
    for key in (*(kind.topic for kind in LAWS.values()), *LAB_STEPS, *INTERFERENCE_TABS):
        assert FORMULA.search(topics[key].text), key
    assert {rule for rules in RULES.values() for rule in rules if isinstance(rule, str)} | {"study-lab"} <= set(topics)


def test_the_views_that_f1_knows_by_name_exist():
    modules = (ast.parse(path.read_bytes()) for path in (PACKAGE / "ui").rglob("*.py"))
    assert set(RULES) <= {node.name for module in modules for node in module.body if isinstance(node, ast.ClassDef)}


@in_each_language
def test_the_languages_have_the_same_topics_formulas_and_working_links(code):
    english, topics = written_topics("en"), written_topics(code)
    assert list(topics) == list(english)
    files = list((RESOURCES / "help" / code).iterdir())
    assert sorted(path.stem for path in files) == sorted(CHAPTERS)
    assert sum(path.read_text(encoding="utf-8").count("<!--") for path in files) == len(topics)
    for key, topic in topics.items():
        assert FORMULA.findall(topic.text) == FORMULA.findall(english[key].text), key
        links = {target for _, target in LINK.findall(topic.text)}
        assert links == {target for _, target in LINK.findall(english[key].text)}, key
        assert links <= set(topics) - {key}, key
        assert topic.text.count("](") == len(LINK.findall(topic.text)), key


@in_each_language
def test_words_in_bold_are_those_of_the_interface(code):
    with speaking(code):
        shown = {tr(message).replace("&", "") for message in english_messages()}
    bold = {name for topic in written_topics(code).values() for name in re.findall(r"\*\*(.+?)\*\*", topic.text)}
    assert len(bold) > 50
    assert bold - shown == set()


def test_polish_prose_has_decimal_commas():
    for topic in written_topics("pl").values():
        assert not re.search(r"\d\.\d", re.sub("`.*?`", "", topic.text)), topic.key


def test_every_formula_is_typeset_and_fits_the_page(qtbot):
    prepared_application()
    for latex in {formula for topic in written_topics("en").values() for formula in FORMULA.findall(topic.text)}:
        image = formula_image(latex)
        assert 40 < image.width() < PAGE_WIDTH - 64 and 20 < image.height() < 90, latex
        assert sum(map(bool, bytes(image.constBits())[3::4])) > 150, latex
        assert formula_image(latex, 2).deviceIndependentSize().width() == pytest.approx(image.width(), abs=1)


@in_each_language
def test_no_page_shows_its_markup_or_scrolls_sideways(qtbot, code):
    prepared_application()
    qtbot.addWidget(page := TopicPage())
    page.resize(PAGE_WIDTH, 600)
    page.show()
    for topic in written_topics(code).values():
        page.show_topic(topic)
        text = page.toPlainText()
        assert text.count("\N{OBJECT REPLACEMENT CHARACTER}") == len(FORMULA.findall(topic.text)), topic.key
        for name in re.findall(r'<img src="(.*?)"', page.toHtml()):
            assert page.document().resource(QTextDocument.ResourceType.ImageResource, QUrl(name)).width() > 40
        for typed in re.findall("`(.*?)`", topic.text):
            assert typed in text, topic.key
            text = text.replace(typed, "", 1)
        assert not re.search(r"[$*|`\\#_]", text), topic.key
        assert page.document().size().width() <= page.viewport().width(), topic.key


@in_each_language
def test_the_keys_page_lists_every_key_of_the_menus(supply, code):
    text = written_topics(code)["keys"].text
    for sign, name in zip("←→↑↓", ("Left", "Right", "Up", "Down"), strict=True):
        text = text.replace(sign, name)
    listed = {*re.split(r"[;\s]+", text), *(f"Alt+{number}" for number in range(1, len(TABS) + 1))}
    supply.window.files.new_diagram()  # Its editor brings the rest of the commands.
    actions = [action for action in supply.window.findChildren(QAction) if action.shortcuts()]
    assert len(actions) > 50
    portable = QKeySequence.SequenceFormat.PortableText
    assert [a.text() for a in actions if not listed & {key.toString(portable) for key in a.shortcuts()}] == []


@pytest.mark.parametrize(
    ("code", "query", "first"),
    [
        ("en", "birnbaum", "birnbaum"),
        ("en", "barlow-proschan RATE", "barlow_proschan_rate"),
        ("en", "birnbaum_until_share", "birnbaum_until"),
        ("en", "R0", "r0-and-r"),
        ("en", "clopper", "rates"),
        ("pl", "gotowosc", "availability"),
        ("pl", "rozklad weibulla", "law-weibull"),
        ("pl", "mttf", "mttf"),
    ],
)
def test_search_puts_the_likeliest_topic_first(code, query, first):
    assert search(code, query)[0].key == first


@pytest.mark.parametrize(("code", "inferred"), [("en", "are inferred"), ("pl", "wywnioskowano")])
def test_the_guide_owns_up_to_its_inferences_and_its_example_is_right(code, inferred):
    text = written_topics(code)["guide"].text.replace(",", ".")
    assert inferred in text
    assert f"λ = {-math.log(0.98) / 8760 * 1e6:.3f}·10⁻⁶" in text
