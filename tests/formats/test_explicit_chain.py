import json
import math

import pytest

from tests.support import CASES, assert_digits
from wdne_gui import InputError, load, solve
from wdne_gui.cli.main import main

PRISM_LABELS = '0="init" 1="deadlock" 2="down" 3="weak"\n0: 0\n1: 3\n2: 1 2\n'
STORM_LABELS = "#DECLARATION\ninit down\nweak\n#END\n0 init\n1 weak\n2 down\n"
PLAIN = "3 4\n0 1 0.5\n0 2 0.25\n1 2 2\n2 2 1\n"


@pytest.fixture
def chain(tmp_path):
    def write(transitions, labels=PRISM_LABELS, encoding="utf-8"):
        (tmp_path / "c.tra").write_bytes(transitions.encode(encoding))
        if labels is not None:
            (tmp_path / "c.lab").write_bytes(labels.encode(encoding))
        return tmp_path / "c.tra"

    return write


@pytest.mark.parametrize(
    ("transitions", "labels"),
    [
        (PLAIN, PRISM_LABELS),
        (PLAIN.replace("3 4", "ctmc"), STORM_LABELS),
        ("3 4\n0 1 0.5 fail\n0 2 2.5E-1\n1 2 2 repair_2\n2 2 1\n", PRISM_LABELS),
        ("3 3\n0 1 1/2\n0 2 1/4 a\n1 2 2\n", PRISM_LABELS),
        (f"# Transitions (CTMC)\n{PLAIN}", f"# Labels\n{PRISM_LABELS}"),
        ("3 3\n0 0.5:1:fail 1/4:2\n1 2:2\n2\n", PRISM_LABELS),
        ("3 4\r\n\r\n0\t1\t0.25\r\n 0 1 0.25 \r\n0 2 0.25\r\n1 2 2", PRISM_LABELS),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_every_dialect_gives_the_same_chain(chain, transitions, labels, encoding):
    got = solve(load(chain(transitions, labels, encoding), failed="down", degraded="weak"), times=1)
    assert_digits([got["mttf"], got["classes"]["degraded"][0]], [4 / 3 + 1 / 3, 0.4 * (math.exp(-0.75) - math.exp(-2))])


@pytest.mark.parametrize(
    ("transitions", "labels", "words"),
    [
        ("", PRISM_LABELS, "empty"),
        ("0 1 0.5\n", PRISM_LABELS, "Line 1: Expected the numbers"),
        ("dtmc\n0 1 1\n", PRISM_LABELS, "Line 1: This is a DTMC"),
        (f"# Transitions (MDP)\n{PLAIN}", PRISM_LABELS, "Line 1: This is a MDP"),
        (PLAIN.replace("0.25", "0,25"), PRISM_LABELS, "Line 3: “0,25” is not a rate"),
        (PLAIN.replace("0.25", "nan"), PRISM_LABELS, "Line 3: “nan”"),
        (PLAIN.replace("0.25", "1/0"), PRISM_LABELS, "Line 3: “1/0”"),
        (PLAIN.replace("0.25", "-1"), PRISM_LABELS, "Line 3: The rate -1 is negative"),
        (PLAIN.replace("0.25", "1e-999"), PRISM_LABELS, "Line 3: The rate"),
        (PLAIN.replace("0.25", "1 0.25"), PRISM_LABELS, "Line 3: Expected"),
        (PLAIN.replace(" 0.25", ""), PRISM_LABELS, "Line 3: Expected"),
        (PLAIN.replace("1 2 2", "1 3 2"), PRISM_LABELS, "Line 4: There is no state 3"),
        (PLAIN.replace("1 2 2", "1.5 2 2"), PRISM_LABELS, "Line 4: “1.5”"),
        (PLAIN.replace("3 4", "3 5"), PRISM_LABELS, "Line 5: The file ends after 4"),
        ("250001 0\n", PRISM_LABELS, "250,000"),
        ("3 5000001\n", PRISM_LABELS, "5,000,000"),
        ("ctmc\n0 4294967297 1\n", STORM_LABELS, "Line 2: .*250,000"),
        (PLAIN, PRISM_LABELS + "7: 2\n", r"c\.lab: Line 5: There is no state 7"),
        (PLAIN, PRISM_LABELS + "2: 9\n", r"c\.lab: Line 5: The label “9”"),
        (PLAIN, "down\n", r"c\.lab: Line 1"),
        (PLAIN, None, r"No \.lab file"),
    ],
)
def test_a_malformed_chain_is_refused_with_its_line(chain, transitions, labels, words):
    with pytest.raises(InputError, match=words):
        load(chain(transitions, labels), failed="down")


@pytest.mark.parametrize(
    ("roles", "words"), [({}, "down, weak"), ({"up": "dwn"}, "“down”"), ({"up": "weak", "failed": "down"}, "not both")]
)
def test_the_meaning_of_labels_is_never_guessed(chain, roles, words):
    with pytest.raises(InputError, match=words):
        load(chain(PLAIN), **roles)


@pytest.mark.parametrize("dialect", ["prism", "storm"])
def test_a_graph_goes_out_and_comes_back(tmp_path, capsys, dialect):
    out, back = tmp_path / "out.tra", tmp_path / "back.wdne"
    assert main(["convert", str(CASES / "alarm-chain.wdne"), str(out), "--dialect", dialect]) == 0
    assert out.read_text().splitlines()[:2] == ["4 5" if dialect == "prism" else "ctmc", "0 1 6e-05"]
    assert main(["convert", str(out), str(back)]) == main(["solve", str(back), "--json"]) == 0
    classes = json.loads(capsys.readouterr().out)["classes"]
    assert_digits(list(classes.values()), [0.5416149252848632, 0.3888354389527196, 0.06954963576241716])
    assert main(["convert", str(out), str(out)]) == 2
