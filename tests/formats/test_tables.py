"""Tables and graph formats. All figures are made up."""

import contextlib
import datetime
import io
import math

import networkx as nx
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wdne_gui import load, solve
from wdne_gui.formats.cells import read_table
from wdne_gui.formats.files import export_graph
from wdne_gui.formats.graphml import read_graphml
from wdne_gui.formats.list_columns import known_headers
from wdne_gui.formats.lists import guessed_columns, list_project
from wdne_gui.formats.spectra import read_spectra
from wdne_gui.formats.table_writer import write_csv
from wdne_gui.formats.workbook import write_workbook
from wdne_gui.model.problems import InputError
from wdne_gui.model.scope import Scope

ARROWS = "from,to,rate [1/year],class\nok,<b>\\x_1%,2,degraded\n<b>\\x_1%,down,4,failed\n"


def opened(data, mark=""):
    table = read_table(data if isinstance(data, bytes) else data.encode(), known_headers)
    return list_project(table, guessed_columns(table), "list", mark)


def mttf(project):
    return solve(project, "list", measures=["mttf"])["mttf"]


def workbook(*rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(data)
    return data.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
@pytest.mark.parametrize("separator", ",;\t")
def test_untidy_list(encoding, separator):
    text = 'Wykaz części\n\n|NAZWA|Uwagi||Intensywność uszkodzeń|Liczba\n|Łącze|x||"1,2E-05"|1 000\n\n|b|||"0,008"|1\n'
    project = opened(text.replace("|", separator).encode(encoding))
    assert list(project.components) == ["Łącze", "b"]
    assert mttf(project) == pytest.approx(50)


@pytest.mark.parametrize(
    ("header", "cell", "hours"),
    [
        ("λ [10^-6/h]", "2", 5e5),
        ("rate (10⁻⁶ h⁻¹)", "2", 5e5),
        ("rate [1/10^6 h]", "2", 5e5),
        ("rate [1/rok]", "2", 4380),
        ("FIT", "500", 2e6),
        ("MTTF [lata]", "2,5", 21900),
        ("MTBF", "61\u00a0300", 61300),
    ],
)
def test_units(header, cell, hours):
    assert mttf(opened(f"name;{header}\na;{cell}")) == pytest.approx(hours)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("name;MTBF\na;61,300", "B2.*61300"),
        ("name,rate\na,1,2E-05", "Row 2"),
        ("name;rate [%]\na;1", "B1.*unit"),
        ("name;rate;FIT\na;1;1", "Keep one"),
        ("name;rate\na;1\nRazem;1", "A3.*total"),
        ("name;rate;count\na;1;100001", "100,000"),
        ("from;to;rate;class\na;b;1;full\nc;b;1;failed", "D3"),
        (workbook(["name", "MTBF"], ["a", datetime.date(2026, 5, 1)]), "B2.*date"),
        (workbook(["name", "MTBF", "MTTR"], ["a", 1, "=1+1"]), "C2.*formula"),
    ],
    ids=range(9),
)
def test_doubtful_cells_are_refused(data, message):
    with pytest.raises(InputError, match=message):
        opened(data)


def test_chosen_mark_and_stored_numbers_have_one_reading():
    assert mttf(opened("name;MTBF\na;61,300", ".")) == pytest.approx(61300)
    assert mttf(opened("name;MTBF\na;61,300", ",")) == pytest.approx(61.3)
    book = workbook(["Title"], [], [None, "name", "rate"], [None, "a", 1.125], [None, "b", "0,875"])
    assert mttf(opened(book)) == pytest.approx(0.5)


def test_spectra_from_a_workbook(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(workbook(["supply", "field", 50, 100], ["a", "E", 1.603, 2]))
    (tmp_path / "a.csv").write_text("supply,field,50,100\na,E,1.603,2")
    assert read_spectra(tmp_path / "a.xlsx") == read_spectra(tmp_path / "a.csv")


def test_graph_formats(tmp_path):
    project = opened(ARROWS)
    for suffix in ("graphml", "dot", "tex"):
        export_graph(project, "list", Scope(project), tmp_path / f"g.{suffix}")
    assert mttf(load(tmp_path / "g.graphml")) == pytest.approx(8760 / 2 + 8760 / 4)
    assert nx.read_graphml(tmp_path / "g.graphml")["ok"]["<b>\\x_1%"]["rate"] == 2 / 8760
    assert r'"ok" -> "<b>\\x_1%"' in (tmp_path / "g.dot").read_text()
    assert r"{\char60}b{\char62}{\char92}x\_1\%" in (tmp_path / "g.tex").read_text()


def test_csv_has_true_values_and_no_formulas():
    rows = [["=1+1", 0.1 + 0.2, -2, math.inf]]
    assert write_csv(rows) == b"'=1+1,0.30000000000000004,-2,inf\r\n"
    assert write_csv(rows, polish=True) == b"\xef\xbb\xbf'=1+1;0,30000000000000004;-2;inf\r\n"


GRAPHML = (
    b'<graphml><graph><data key="parameters">{"a":1}</data><node id="a"><data key="class">full</data></node>'
    b'<edge source="a" target="b"><data key="rate">1</data><data key="expression">a</data></edge></graph></graphml>'
)
SEEDS = [ARROWS.encode(), b"name;FIT;count;MTTR [d]\na;1,5;2;3", write_workbook({"a": [["name", "FIT"], ["a", 1]]})]
PIECES = st.binary(max_size=2) | st.sampled_from([b",", b";", b'"', b"\n", b"0", b"e99", b"[", b"-", b"\0"])


@settings(derandomize=True, max_examples=500, deadline=None)
@given(st.sampled_from([*SEEDS, GRAPHML]), st.lists(st.tuples(st.integers(0, 2000), PIECES), max_size=3))
def test_damaged_files_open_or_are_refused(seed, damage):
    data = bytearray(seed)
    for place, piece in damage:
        data[place % len(data) : place % len(data) + 1] = piece
    with contextlib.suppress(InputError):
        assert (read_graphml(bytes(data), "g") if seed is GRAPHML else opened(bytes(data))).models
