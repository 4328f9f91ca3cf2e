import json
import os
import subprocess
import sys

import pytest

from tests.support import CASES, assert_digits
from wdne_gui import InputError, load, solve
from wdne_gui.cli import progress_line
from wdne_gui.cli.main import main

WORKED = json.loads((CASES / "expected.json").read_bytes())


@pytest.fixture
def wdne(capsys, monkeypatch):
    monkeypatch.chdir(CASES)
    monkeypatch.setattr(progress_line, "QUIET_SECONDS", 1e9)
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())


def assert_holds(got, wanted, digits=9):
    if isinstance(wanted, dict):
        for key in wanted:
            assert_holds(got[key], wanted[key], digits)
    elif isinstance(wanted, list):
        for pair in zip(got, wanted, strict=True):
            assert_holds(*pair, digits)
    elif isinstance(wanted, int | float) and not isinstance(wanted, bool):
        assert_digits(got if wanted >= 0 else -got, abs(wanted), digits)
    else:
        assert got == wanted


@pytest.mark.parametrize("case", WORKED, ids=lambda case: case["args"][1])
def test_worked_cases(wdne, case):
    status, output, errors = wdne(*case["args"], "--json")
    if "refuse" in case:
        assert (status, output) == (2, "")
        assert all(word in errors for word in [case["args"][1], *case["refuse"]])
    else:
        unexpected = [line for line in errors.splitlines() if "This flatters" not in line]
        assert (status, unexpected) == (case.get("status", 0), [])
        assert_holds(json.loads(output), case["expect"], case.get("digits", 9))


def test_points_and_a_set_after_a_scenario(wdne):
    words = ["--scenario", "harsh", "--set", "mtbf_1=2,5", "--set", "lambda_rest=0.1", "--time", 10, "--points", 3]
    got = json.loads(wdne("solve", "server.wdne", *words, "--json")[1])
    assert (got["times"], got["mttf"]) == ([0, 5, 10], pytest.approx(2))


def test_json_has_inf_and_null_but_never_nan(wdne):
    got = json.loads(wdne("solve", "tiny.wdne", "--measure", "birnbaum_integral,birnbaum_integral_share", "--json")[1])
    assert (got["birnbaum_integral"]["A"], got["birnbaum_integral_share"]["A"]) == ("inf", None)


def test_the_table_never_rounds_to_one(wdne):
    assert "1 − 8.73560913·10⁻¹²" in wdne("solve", "power-supply.wdne")[1]


@pytest.mark.parametrize(
    ("words", "named"),
    [
        (["--set", "mu_PZ3=1"], "mu_PZ3"),
        (["--set", "mu_PZ"], "NAME=EXPR"),
        (["--scenario", "mild"], "mild"),
        (["--model", "other"], "other"),
        (["--measure", "birnbaum"], "birnbaum"),
        (["--time=-1"], "-1"),
        (["--time", "soon"], "soon"),
        (["--points", "1"], "--points"),
    ],
)
def test_bad_flags(wdne, words, named):
    status, output, errors = wdne("solve", "power-supply.wdne", *words)
    assert (status, output, named in errors) == (2, "", True)


def test_a_missing_file_is_named(wdne):
    status, _, errors = wdne("solve", "absent.wdne")
    assert (status, "absent.wdne" in errors) == (2, True)
    with pytest.raises(InputError, match=r"absent\.wdne"):
        load("absent.wdne")


def test_copying_examples_never_overwrites_a_changed_one(wdne, tmp_path):
    folder = tmp_path / "new" / "przykłady"
    names = json.loads(wdne("examples", "--copy", folder, "--json")[1])["examples"]
    assert sorted(names) == sorted(path.name for path in folder.iterdir())
    (folder / names[0]).write_text("mine")
    assert wdne("examples", "--copy", folder)[0] == 2
    assert (folder / names[0]).read_text() == "mine"


def test_python_gives_the_same_numbers(wdne):
    printed = json.loads(wdne("solve", "server.wdne", "--time", "1,720", "--set", "mtbf_1=9", "--json")[1])
    got = solve(load("server.wdne"), "system", ["birnbaum", "mttf"], [1, 720], None, {"mtbf_1": 9})
    assert (list(got["birnbaum"]["ICS-00"]), got["mttf"]) == (printed["birnbaum"]["ICS-00"], printed["mttf"])


def test_solving_a_fault_tree_loads_none_of_the_slow_libraries():
    tree = CASES.parent / "files" / "ccf-beta.xml"
    script = (
        f"import sys; from wdne_gui.cli.main import main; main(['solve', {str(tree)!r}, '--measure', 'unreliability']);"
        "print('loaded:', *sorted({'networkx', 'scipy', 'sympy', 'openpyxl'} & sys.modules.keys()))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=CASES.parents[2])
    assert "unreliability" in run.stdout
    assert run.stdout.splitlines()[-1] == "loaded:"


def test_solving_loads_no_qt_and_writes_utf_8_whatever_the_code_page():
    script = (
        f"import sys; from wdne_gui.cli.main import main; main(['solve', {str(CASES / 'names.wdne')!r}]);"
        "sys.exit('PySide6' in sys.modules)"
    )
    environment = {**os.environ, "PYTHONIOENCODING": "cp1250"}
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, env=environment, cwd=CASES.parents[2])
    assert (run.returncode, "działa" in run.stdout.decode()) == (0, True)


def test_a_long_solve_shows_its_progress(wdne, monkeypatch):
    monkeypatch.setattr(progress_line, "QUIET_SECONDS", 0)
    status, output, errors = wdne("solve", "stiff.wdne", "--json")
    assert (status, "times" in json.loads(output), errors.startswith("Working")) == (0, True, True)


@pytest.mark.parametrize(
    ("words", "named"),
    [
        (["sensitivity", "power-supply.wdne", "--measure", "states"], "states.S_PZ"),
        (["sensitivity", "power-supply.wdne", "--measure", "states.S_X"], "S_X"),
        (["sensitivity", "power-supply.wdne", "--measure", "mttf", "--time", "1,2"], "one time"),
        (["derive", "power-supply.wdne", "--keep", "nu"], "nu"),
        (["derive", "mixed.wdne"], "block diagram"),
        (["convert", "mixed.wdne", "out.xyz"], "out.xyz"),
    ],
)
def test_bad_requests_of_the_other_commands(wdne, words, named):
    status, output, errors = wdne(*words)
    assert (status, output, named in errors) == (2, "", True)
