"""Each kind of table, in each form that people keep it in, gives the same values. All figures are made up."""

import csv
import io

import pytest

from tests.formats.tables import list_of, spectra_of, workbook
from wdne_gui import solve


def components(data):
    project = list_of(data).project
    found = solve(project, measures=["mttf", "long_run_availability"])
    assert list(project.components) == ["Łącze żółte", "=1+1"]
    assert found["mttf"] == pytest.approx(1 / (2 / 61300.5 + 1 / 1250000), rel=1e-12)
    up = (61300.5 / (61300.5 + 2.5)) ** 2 * 1250000 / (1250000 + 1.2e-5)
    assert found["long_run_availability"] == pytest.approx(up, rel=1e-12)


def transitions(data):
    project = list_of(data).project
    assert [(name, state.fitness) for name, state in project.models["list"].states.items()] == [
        ("Sprawność", "full"),
        ("<b>x</b>", "degraded"),
        ("Stój", "failed"),
    ]
    wanted = (1.2e-5 + 1500.5 + 0.125) / (1.2e-5 * 0.125)
    assert solve(project, measures=["mttf"])["mttf"] == pytest.approx(wanted, rel=1e-12)


def spectra(data):
    assert spectra_of(data).settings == {
        "frequencies": [50, 1250],
        "spectra": [
            {"supply": "Źródło", "field": "E", "voltage": 10, "values": [1.603, 1.2e-5]},
            {"supply": "Źródło", "field": "B", "voltage": 12.5, "values": [1834.25, ""]},
        ],
    }


KINDS = {
    components: (
        ["name", "MTBF [h]", "count", "MTTR"],
        ["nazwa", "MTTF (godz.)", "liczba", "MTTR"],
        [["Łącze żółte", 61300.5, 2, 2.5], ["=1+1", 1250000, 1, 1.2e-5]],
    ),
    transitions: (
        ["from", "to", "rate", "class"],
        ["z", "do", "intensywność uszkodzeń [1/h]", "klasa"],
        [
            ["Sprawność", "<b>x</b>", 1.2e-5, "degraded"],
            ["<b>x</b>", "Sprawność", 1500.5, None],
            ["<b>x</b>", "Stój", 0.125, "FAILED"],
        ],
    ),
    spectra: (
        ["supply", "field", "voltage", "50", "1250 Hz"],
        ["zasilacz", "pole", "napięcie [V]", "50 Hz", "1 250"],
        [["Źródło", "E", 10, 1.603, 1.2e-5], ["Źródło", "B", 12.5, 1834.25, None]],
    ),
}
LAYOUTS = {
    "clean": lambda english, polish, rows: [english, *rows],
    "Polish": lambda english, polish, rows: [polish, *rows],
    "capitals": lambda english, polish, rows: [[name.upper() for name in polish], *rows],
    "title": lambda english, polish, rows: [["Wykaz; część 1, rok 2026"], [], ["Nazwa", "próba"], english, *rows],
    "gaps": lambda english, polish, rows: [
        line for row in (english, *rows) for line in ([], [None] * 3, [None, row[0], None, *row[1:], None])
    ],
    "extra": lambda english, polish, rows: [["Lp.", *english, "Uwagi"], *([7, *row, 'a; "b",\nc'] for row in rows)],
    "header again": lambda english, polish, rows: [english, rows[0], english, *rows[1:]],
}


def as_text(rows, separator, mark=".", thousands=""):
    def written(cell):
        return f"{cell:_}".upper().replace(".", mark).replace("_", thousands) if isinstance(cell, int | float) else cell

    csv.writer(text := io.StringIO(), delimiter=separator).writerows(map(written, row) for row in rows)
    return text.getvalue()


def as_strings(sheet):
    for cell in (cell for row in sheet for cell in row if cell.data_type == "f"):
        cell.data_type = "s"


@pytest.mark.parametrize("check", KINDS)
@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1250", "clipboard"])
def test_text(check, layout, separator, encoding):
    text = as_text(LAYOUTS[layout](*KINDS[check]), separator, "." if separator == "," else ",")
    check(text if encoding == "clipboard" else text.encode(encoding))


@pytest.mark.parametrize("check", KINDS)
@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("marks", [", ", ",\u00a0", ",\u202f", ". ", ".,", ",."])
def test_numbers_as_text(check, separator, marks):
    english, _, rows = KINDS[check]
    check(as_text([english, *rows], separator, *marks).encode())


@pytest.mark.parametrize("check", KINDS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_workbooks(check, layout):
    check(workbook(*LAYOUTS[layout](*KINDS[check]), change=as_strings))


@pytest.mark.parametrize("check", KINDS)
@pytest.mark.parametrize("end", ["\n", "\r", "\r\r\n"])
def test_line_ends(check, end):
    english, _, rows = KINDS[check]
    check(("sep=;" + end + as_text([english, *rows], ";").replace("\r\n", end)).encode())


@pytest.mark.parametrize("check", KINDS)
def test_columns_in_another_order(check):
    english, _, rows = KINDS[check]
    check(as_text([row[::-1] for row in (english, *rows)], ",").encode())


@pytest.mark.parametrize("name", ["CZĘŚĆ", "PÓŁKA", "ŻÓŁTY", "wężą"])
@pytest.mark.parametrize("encoding", ["cp1250", "utf-8"])
def test_polish_words_that_pass_for_utf8(name, encoding):
    assert list(list_of(f"name,FIT\n{name},1".encode(encoding)).project.components) == [name]
