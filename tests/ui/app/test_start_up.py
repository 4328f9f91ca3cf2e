"""The start page and a project's first curves come quickly, because the code that they do not need is not loaded."""

import subprocess
import sys

import pytest

from wdne_gui.bundled import RESOURCES
from wdne_gui.findings.studies.registry import NO_EXERCISES, study_kinds
from wdne_gui.ui.views.curves import CurvesView

START = """
import sys
from PySide6.QtCore import QSettings
from wdne_gui.ui.app.application import prepared_application
from wdne_gui.ui.app.main_window import MainWindow

application = prepared_application()
window = MainWindow(QSettings(sys.argv[1], QSettings.Format.IniFormat), "en")
window.show()
application.processEvents()
print(*sys.modules)
"""

# Scripts that run `wdne FILE`, and end by printing how far it came and what it has loaded.
_BEFORE_COMMAND = """
import os, sys
from PySide6.QtCore import QSettings
from wdne_gui.cli.main import main
from wdne_gui.ui.app.start_page import StartPage
from wdne_gui.ui.files import project_files
from wdne_gui.ui.session.faults import FaultReporter
from wdne_gui.ui.views.curves import CurvesView

def end(page):
    print(page, *sys.modules, flush=True)
    os._exit(0)

StartPage.show_recent = lambda *_: end("start-page")
FaultReporter.record = lambda *_: end("fault")
project_files.tell = lambda *_: print("refusal")
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[1])
"""
UNTIL_SHOWN = f"""{_BEFORE_COMMAND}
CurvesView.show_answer = lambda *_: end("curves")
main([sys.argv[2]])
"""
UNTIL_WARM = f"""{_BEFORE_COMMAND}
import threading, time

def watch():
    while "networkx" not in sys.modules:
        time.sleep(0.05)
    end("warm")

threading.Thread(target=watch).start()
main([sys.argv[2]])
"""

NOT_FOR_THE_FIRST_CURVES = {
    "flint",
    "networkx",
    "pypdf",
    "python_calamine",
    "scipy",
    "urllib.request",
    "ziamath",
    "wdne_gui.findings.models.bands",
    "wdne_gui.findings.report",
    "wdne_gui.findings.studies.kinds.optimise",
    "wdne_gui.formats.explicit_chain",
    "wdne_gui.formats.graphml_reader",
    "wdne_gui.formats.open_psa",
    "wdne_gui.formats.tables.words.headers",
    "wdne_gui.formats.workbooks",
    "wdne_gui.solvers.symbolic",
    "wdne_gui.text.formulas",
    "wdne_gui.ui.help.window",
    "wdne_gui.ui.presentation",
    "wdne_gui.ui.report",
    "wdne_gui.ui.views.results_table",
}


def words_printed(script, *arguments):
    command = [sys.executable, "-c", script, *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout.split()


def test_the_start_page_loads_no_solver_and_no_heavy_library(tmp_path):
    loaded = set(words_printed(START, tmp_path / "settings.ini"))
    assert "wdne_gui.ui.app.start_page" in loaded
    assert loaded & {"numpy", "scipy", "networkx", "pyqtgraph", "wdne_gui.solvers", "wdne_gui.formats"} == set()


@pytest.mark.parametrize("example", ["power-supply", "server", "level-crossing"])
def test_the_first_curves_load_only_what_they_need(tmp_path, example):
    shown, *loaded = words_printed(UNTIL_SHOWN, tmp_path, RESOURCES / "examples" / f"{example}.wdne")
    assert shown == "curves"
    assert NOT_FOR_THE_FIRST_CURVES.intersection(loaded) == set()
    assert ("wdne_gui.ui.editors.graph.editor" in loaded) != ("wdne_gui.ui.editors.blocks.editor" in loaded)


def test_networkx_is_loaded_once_the_first_results_are_shown(tmp_path):
    shown, *loaded = words_printed(UNTIL_WARM, tmp_path, RESOURCES / "examples" / "server.wdne")
    assert shown == "warm"
    assert "networkx" in loaded


@pytest.mark.parametrize("example", ["server-fans", "level-crossing"])
def test_the_first_curves_stay_on_show_while_requirements_are_judged(user, monkeypatch, example):
    answers = []
    monkeypatch.setattr(CurvesView, "show_answer", lambda _view, answer: answers.append(answer))
    user.window.files.open_path(RESOURCES / "examples" / f"{example}.wdne")
    user.wait()
    assert len(answers) == 1


def test_a_file_that_cannot_be_opened_leads_to_the_start_page(tmp_path):
    assert words_printed(UNTIL_SHOWN, tmp_path, tmp_path / "missing.wdne")[:2] == ["refusal", "start-page"]


def test_the_kinds_of_study_that_opening_passes_over_are_no_exercises():
    assert [key for key in NO_EXERCISES if study_kinds()[key].exercise] == []
