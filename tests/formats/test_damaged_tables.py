"""Whatever the damage, a table or a GraphML file opens or is refused with a message."""

import contextlib

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.formats.tables import list_of, repacked, spectra_of, workbook
from tests.formats.test_graph_formats import YED, written
from wdne_gui.formats.graphml_reader import read_graphml
from wdne_gui.model.problems import InputError

BOOK = workbook(["name", "FIT", "count"], ["a", 1.5, 2], ["b", "=1+1"], change=lambda sheet: sheet.merge_cells("C2:C3"))
SHEET = []
repacked(BOOK, "sheet1", lambda xml: SHEET.append(xml) or xml)
READERS = [
    (list_of, b"from,to,rate [1/year],class\nok,weak,2,degraded\nweak,down,1/4,failed\n"),
    (list_of, b"name;FIT;count;MTTR [d]\na;1,5;2;3 dni"),
    (list_of, BOOK),
    (lambda xml: list_of(repacked(BOOK, "sheet1", lambda _: xml)), SHEET[0]),
    (spectra_of, b"supply;field;unit;I [mA];50;1,25 kHz\nP;B;mT;3;1,5;2"),
    (lambda data: read_graphml(data, "g"), YED.encode()),
    (lambda data: read_graphml(data, "g"), written(".graphml")),
]
PIECES = st.binary(max_size=2) | st.sampled_from([b",", b";", b'"', b"\n", b"0", b"e99", b"[", b"-", b"\0"])


@settings(max_examples=500)
@given(st.sampled_from(READERS), st.lists(st.tuples(st.integers(0, 5000), PIECES), max_size=3))
def test_damaged_files_open_or_are_refused(case, damage):
    read, data = case[0], bytearray(case[1])
    for place, piece in damage:
        data[place % len(data) : place % len(data) + 1] = piece
    with contextlib.suppress(InputError):
        assert read(bytes(data))
