"""A report is made on a thread of its own, while the window stays live."""

import threading

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QApplication, QDialogButtonBox, QProgressDialog, QPushButton

from wdne_gui.findings.report import building
from wdne_gui.model.background import running_tasks
from wdne_gui.ui.editors.shape import Shape
from wdne_gui.ui.report import as_pdf, background

OK = QDialogButtonBox.StandardButton.Ok
STAGES = {"gathering": (building, "method_chapter"), "writing": (as_pdf, "paginate")}


class Gate:
    """Holds a function's call until it is opened, which only a live window can do."""

    def __init__(self, function):
        self.function = function
        self.thread = None
        self.opened = threading.Event()

    def __call__(self, *arguments):
        self.thread = threading.current_thread()
        self.opened.wait(60)
        return self.function(*arguments)


@pytest.fixture(params=STAGES)
def gate(request, monkeypatch):
    module, name = STAGES[request.param]
    held = Gate(getattr(module, name))
    monkeypatch.setattr(module, name, held)
    yield held
    held.opened.set()
    for task in running_tasks():
        task.join()


def save_report(user, path, gate, act):
    """Save a report, and call `act` with the progress dialog once the work is held and shows progress."""

    def look():
        dialog = user.window.findChild(QProgressDialog)
        if gate.thread and dialog and dialog.value() > 0:
            timer.stop()
            act(dialog)

    timer = QTimer(interval=10)
    timer.timeout.connect(look)
    timer.start()
    user.answering(lambda: user.menu("File", "Report…"), OK, path)
    assert not timer.isActive()
    assert gate.thread is not threading.main_thread()


def test_the_window_shows_progress_while_a_report_is_made(supply, gate, tmp_path):
    save_report(supply, tmp_path / "out.pdf", gate, lambda dialog: gate.opened.set())
    assert (tmp_path / "out.pdf").read_bytes().rstrip().endswith(b"%%EOF")


def test_a_cancelled_report_writes_nothing(supply, gate, tmp_path):
    folder = tmp_path / "reports"
    folder.mkdir()
    save_report(supply, folder / "out.pdf", gate, lambda dialog: supply.click(dialog.findChild(QPushButton)))
    assert gate.thread.is_alive()
    gate.opened.set()
    gate.thread.join()
    assert not (folder / "out.pdf").exists()
    assert list(folder.iterdir()) == []
    assert QApplication.activeModalWidget() is None


def test_the_window_handles_events_in_the_middle_of_a_drawing_and_can_cancel_it(supply, tmp_path, monkeypatch):
    painted = []
    paint = Shape.paint

    def paint_and_ask_to_cancel(shape, painter, option, widget=None):
        if isinstance(painter.device(), QSvgGenerator):
            painted.append(shape)
            QTimer.singleShot(0, supply.window.findChild(QProgressDialog).findChild(QPushButton).click)
        paint(shape, painter, option, widget)

    monkeypatch.setattr(Shape, "paint", paint_and_ask_to_cancel)
    monkeypatch.setattr(background, "POLL_SECONDS", 0)
    supply.answering(lambda: supply.menu("File", "Report…"), OK, tmp_path / "out.pdf")
    assert len(painted) == 1
    assert not (tmp_path / "out.pdf").exists()
