"""The window in Polish."""

import re

import pytest

from tests.support import diagram_project
from wdne_gui.bundled import example_files
from wdne_gui.cli.main import main
from wdne_gui.ui.app.appearance import speak
from wdne_gui.ui.widgets.sheet import Sheet


def switch(user, *entries):
    before = user.window.start_page
    user.menu(*entries)
    user.qtbot.waitUntil(lambda: user.window.start_page is not before and user.window.menuBar().isVisible())
    user.regain_focus()


@pytest.fixture
def pole(user):
    switch(user, "Options", "Language / Język", "Polski")
    return user


def test_an_example_opens_in_polish_and_follows_the_language_until_it_is_edited(pole):
    pole.card("Dwutorowy układ zasilania")
    pole.wait()
    assert "8,7356" in pole.figure("S_B") and list(pole.project.scenarios) == ["wolne naprawy"]
    pole.space.document.look_at(scenario="wolne naprawy")
    switch(pole, "Opcje", "Język / Language", "English")
    assert (pole.space.document.scenario, pole.window.isWindowModified()) == ("slow repair", False)
    pole.wait()
    pole.select("S_B")
    pole.press("Delete")
    edited = pole.project
    switch(pole, "Options", "Language / Język", "Polski")
    assert pole.project is edited and pole.window.windowTitle().startswith("Dwutorowy")


def test_a_comma_is_shown_and_typed_and_a_point_is_kept(pole, opened):
    opened(diagram_project("A", {"A": "rate"}, parameters={"rate": "1.234/1000"}))
    pole.menu("Projekt", "Dodaj analizę", "Analiza parametryczna")
    pole.wait()
    page = pole.space.study_page
    assert pole.space.parameters.cell(0, 1).text == "1,234/1000"
    assert page.ranges.rows[0].high.text() == "0,01234"
    pole.fill(page.ranges.rows[0].high, "1,250")
    pole.fill(page.subject.time, "61,300")
    settings = pole.project.studies["Analiza parametryczna"].settings
    assert (settings["vary"][0]["range"], settings["time"]) == ("0.0001234:1.250:41:log", 61.3)


@pytest.mark.parametrize("example", example_files(), ids=lambda path: path.stem)
def test_a_report_has_no_english_and_no_decimal_point(user, example, tmp_path):
    try:
        assert main(["report", str(example), str(tmp_path / "r.html"), "--language", "pl"]) == 0
    finally:
        speak("en")
    page = (tmp_path / "r.html").read_text("utf-8")
    text = re.sub(r"<style>.*?</style>|<[^>]*>|WDNE [0-9.]+|[0-9.]+\u2002", " ", page, flags=re.DOTALL)
    assert '<html lang="pl"' in page and "Dane wejściowe" in text
    assert re.findall(r"\b(?:the|of|and|is|with|rate|repair|state)\b", text, re.IGNORECASE) == []
    assert re.findall(r".{0,20}[0-9]\.[0-9].{0,20}", text) == []


@pytest.mark.parametrize("rate", [1e-3, 1e-12])
def test_a_figure_outside_the_safety_bands_is_said_in_full(pole, opened, rate):
    opened(diagram_project("A", {"A": {"law": "exponential", "rate": rate, "test_interval": 1000}}))
    pole.tab("Bezpieczeństwo")
    pole.wait()
    [sheet] = [sheet for sheet in pole.space.results.view("safety").findChildren(Sheet) if sheet.isVisible()]
    assert sheet.fontMetrics().horizontalAdvance(sheet.cell(0, 2).text) + 12 <= sheet.columnWidth(2)
