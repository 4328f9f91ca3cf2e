"""Work is stuck in a step with no checkpoint until the test ends, so nothing that waited for it could pass."""

import gc
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QProgressBar, QProgressDialog, QPushButton

from tests.support import CASES
from wdne_gui import load
from wdne_gui.findings.report.building import report_of
from wdne_gui.findings.report.content import Request
from wdne_gui.model.background import running_tasks
from wdne_gui.model.progress import Cancelled, watched
from wdne_gui.solvers.graphs import transient
from wdne_gui.ui.session import waiting
from wdne_gui.ui.widgets.messages import Button
from wdne_gui.ui.widgets.progress import ProgressDialog


class Snag:
    """Holds the first call, and lets later ones through."""

    def __init__(self, function):
        self.function = function
        self.entered = threading.Event()
        self.released = threading.Event()
        self.left = False

    def __call__(self, *arguments):
        if not self.entered.is_set():
            self.entered.set()
            self.released.wait(60)
            self.left = True
        return self.function(*arguments)


@pytest.fixture
def snag(supply, monkeypatch):
    held = Snag(transient.transient)
    monkeypatch.setattr(transient, "transient", held)
    yield held
    held.released.set()
    for task in running_tasks():
        task.join()


@pytest.fixture
def stuck(supply, snag):
    supply.select(4)
    supply.enter("7")
    supply.qtbot.waitUntil(snag.entered.is_set)
    return supply


def test_an_edit_is_solved_while_the_old_job_is_stuck(stuck, snag):
    stuck.enter("0.05")
    assert (stuck.figure("S_B").endswith("8.7356·10⁻¹²"), snag.left) == (True, False)


def test_stopping_does_not_wait(stuck, snag):
    stuck.press("Shift+F9")
    assert stuck.figure("S_B") == ""
    stuck.qtbot.waitUntil(lambda: not stuck.space.status.progress.isVisible())  # It goes a moment after the job.
    assert not snag.left


def test_closing_saves_the_work_and_does_not_wait(stuck, snag, tmp_path):
    stuck.answering(stuck.window.close, Button.Save, tmp_path / "kept.wdne")
    assert (stuck.window.isVisible(), snag.left, gc.isenabled()) == (False, False, False)
    assert load(tmp_path / "kept.wdne").parameters["mu_PZ"] == 7


def test_a_report_is_cancelled_in_the_middle_of_a_step(supply, snag):
    def cancel_once_stuck(_):
        if snag.entered.is_set():
            raise Cancelled

    with watched(cancel_once_stuck), pytest.raises(Cancelled):
        report_of(supply.project, Request(["results"]), "report")
    assert not snag.left


@pytest.mark.parametrize("way", ["button", "escape", "close"])
def test_a_stuck_read_is_cancelled(user, monkeypatch, way):
    monkeypatch.setattr(waiting, "UNNOTICED_SECONDS", 0)
    read = Snag(list)

    def cancel():
        dialog = user.window.findChild(QProgressDialog)
        assert isinstance(dialog, QProgressDialog)
        ways = {"button": dialog.findChild(QPushButton).click, "escape": dialog.reject, "close": dialog.close}
        ways[way]()

    QTimer.singleShot(0, cancel)
    with pytest.raises(Cancelled):
        waiting.wait_for(read, "Opening…", user.window)
    assert not read.left
    read.released.set()


def wait_on_a_stuck_read(user, monkeypatch, meanwhile):
    monkeypatch.setattr(waiting, "UNNOTICED_SECONDS", 0)
    read = Snag(list)
    QTimer.singleShot(0, meanwhile)
    with pytest.raises(Cancelled):
        waiting.wait_for(read, "Opening…", user.window)
    assert not read.left
    read.released.set()


def test_closing_the_window_behind_a_progress_dialog_stops_the_work_and_closes_it(user, monkeypatch):
    modal_dialogs = []

    def close():
        modal_dialogs.append(QApplication.activeModalWidget())
        user.window.windowHandle().close()

    wait_on_a_stuck_read(user, monkeypatch, close)
    assert modal_dialogs == [None]  # Under a modal dialog, Qt would drop the window manager's request.
    user.qtbot.waitUntil(lambda: not user.window.isVisible())


def test_closing_the_window_behind_a_progress_dialog_asks_about_unsaved_work(supply, monkeypatch):
    supply.select(4)
    supply.enter("7")
    wait_on_a_stuck_read(supply, monkeypatch, supply.window.windowHandle().close)
    (question,) = supply.answering(QApplication.processEvents, Button.Cancel)
    assert question.startswith("Save the changes")
    assert supply.window.isVisible()
    assert supply.project.parameters["mu_PZ"] == 7


def test_the_window_behind_a_progress_dialog_takes_no_clicks_or_keys(supply, monkeypatch):
    handle = supply.window.windowHandle()
    state = supply.canvas.viewport().mapTo(supply.window, supply.at("S_B"))

    def click_a_state_and_close_the_project():
        supply.regain_focus()
        QTest.mouseClick(handle, Qt.MouseButton.LeftButton, pos=state)
        selected = [item.key for item in supply.space.document.selection]
        supply.regain_focus()
        QTest.keyClick(handle, Qt.Key.Key_W, Qt.KeyboardModifier.ControlModifier)
        return selected, supply.window.has_project

    outcomes = []

    def try_and_cancel():
        outcomes.append(click_a_state_and_close_the_project())
        supply.window.findChild(QProgressDialog).close()

    wait_on_a_stuck_read(supply, monkeypatch, try_and_cancel)
    outcomes.append(click_a_state_and_close_the_project())
    assert outcomes == [([], True), (["S_B"], False)]


# The whole program, whose window is closed while its solver is busy in a library that never returns to a checkpoint.
PROGRAM = """
import sys
import numpy as np
from PySide6.QtCore import QMetaObject, Qt
from PySide6.QtWidgets import QApplication
from wdne_gui.ui.widgets.progress import ProgressDialog
from wdne_gui.cli.main import main
from wdne_gui.solvers.graphs import transient

def stick(*_):
    QMetaObject.invokeMethod(QApplication.instance(), "closeAllWindows", Qt.ConnectionType.QueuedConnection)
    while True:
        np.ones((300, 300)) @ np.ones((300, 300))

transient.transient = stick
sys.exit(main())
"""


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere it would write the user's own settings.")
def test_the_process_ends_cleanly_and_keeps_its_settings(tmp_path):
    run = subprocess.run(
        [sys.executable, "-c", PROGRAM, CASES / "power-supply.wdne"],
        env={**os.environ, "XDG_CONFIG_HOME": str(tmp_path)},
        cwd=Path(__file__).parents[3],
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert (run.returncode, "Traceback" in run.stderr) == (0, False), run.stderr
    assert "geometry" in (tmp_path / "WDNE" / "WDNE.ini").read_text()


def test_the_progress_bar_has_no_text_over_it(user):
    with ProgressDialog("Saving…", user.window) as dialog:
        bar = dialog.findChild(QProgressBar)
        assert bar.maximum() == 0  # It only shows that work goes on.
        dialog.show_fraction(0.4)
        assert bar.value() == 40
        assert not bar.isTextVisible()
