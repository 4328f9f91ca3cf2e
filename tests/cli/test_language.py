"""People get their own language; programs get the same in every one."""

import os
import subprocess
import sys

import pytest

from tests.support import CASES
from wdne_gui.bundled import RESOURCES
from wdne_gui.cli import progress_line
from wdne_gui.cli.main import main

SUPPLY = RESOURCES / "examples" / "power-supply.wdne"


@pytest.fixture
def wdne(capsys, monkeypatch):
    monkeypatch.setattr(progress_line, "QUIET_SECONDS", 1e9)
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())


def test_a_command_follows_the_system_and_loads_no_qt():
    script = "import sys; from wdne_gui.cli.main import main; main(); print('PySide6' in sys.modules)"
    polish = {**os.environ, "LANGUAGE": "", "LC_ALL": "pl_PL.UTF-8"}
    done = subprocess.run(
        [sys.executable, "-c", script, "solve", SUPPLY], env=polish, capture_output=True, cwd=RESOURCES.parent
    )
    output = done.stdout.decode()
    assert "8,7356" in output and "Metoda: " in output and output.split()[-1] == "False"


def test_refusals_are_in_polish(wdne, capsys):
    assert "Nie ma scenariusza „x”." in wdne("--language", "pl", "solve", SUPPLY, "--scenario", "x")[2]
    assert "plik o tej nazwie już istnieje" in wdne("examples", "--copy", SUPPLY, "--language=pl")[2]
    with pytest.raises(SystemExit):
        wdne("solve", "--language", "pl")
    assert "błąd: brak wymaganych argumentów: FILE" in capsys.readouterr().err


@pytest.mark.parametrize(
    "words",
    [
        ("solve", SUPPLY, "--time", "1,500"),
        ("solve", SUPPLY, "--set", "t_test=61,300"),
        ("derive", SUPPLY),
        ("sweep", SUPPLY, "--vary", "mu_PZ=1,5", "--measure", "mttf"),
        ("sweep", SUPPLY, "--vary", "mu_PZ=1,500:2:3", "--measure", "mttf"),
        ("lab", "--structure", "buses", "--test-time", "99.5", "--panel-test", "1/50", "--module-test", "2/50"),
    ],
)
def test_json_and_exit_status_do_not_depend_on_the_language(wdne, words):
    assert wdne(*words, "--json", "--language", "pl")[:2] == wdne(*words, "--json", "--language", "en")[:2]


def test_nor_does_a_converted_file(wdne, tmp_path):
    for code in ("en", "pl"):
        assert (
            wdne("convert", CASES / "bridge.wdne", tmp_path / f"{code}.wdne", "--to-graph", "--language", code)[0] == 0
        )
    assert (tmp_path / "pl.wdne").read_bytes() == (tmp_path / "en.wdne").read_bytes()
