"""How soon `wdne` shows its start page, and `wdne FILE` its curves, beside an empty window.

python -m tests.benchmarks.start_speed
"""

import compileall
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

import wdne_gui
from wdne_gui.bundled import RESOURCES

STARTS = 15
EXAMPLES = ("power-supply", "server", "level-crossing")

EMPTY_WINDOW = """
import os
import pyqtgraph
from PySide6.QtWidgets import QApplication, QMainWindow

application = QApplication([])
window = QMainWindow()
window.setCentralWidget(pyqtgraph.PlotWidget())
window.resize(window.screen().availableSize() * 0.92)  # as ours is at first
window.show()
while not window.windowHandle().isExposed():
    application.processEvents()
application.processEvents()
os._exit(0)
"""

# The command itself, with settings of its own, and with an event loop that ends the process once all is painted.
OUR_WINDOW = """
import os, sys
from wdne_gui.cli.main import main
from PySide6.QtCore import QEvent, QEventLoop, QObject, QSettings
from PySide6.QtWidgets import QApplication

settings, language, *files = sys.argv[1:]
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, settings)


class PaintWatch(QObject):
    def __init__(self, widget, is_ready):
        super().__init__()
        self.is_ready = is_ready
        self.has_painted = False
        self.widget = widget
        widget.installEventFilter(self)
        widget.window().installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.UpdateRequest and watched.isWindow():
            watched.event(event)  # This paints the window and puts it on the screen.
            if self.has_painted:
                os._exit(0)  # The event loop would go on to the next job.
            return True
        if event.type() == QEvent.Type.Paint and watched is self.widget and self.is_ready():
            self.has_painted = True
        return False


def wait_until(is_done):
    while not is_done():
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)


def run_until_painted(_application):
    sys.excepthook = lambda *fault: os._exit(1)
    window = next(widget for widget in QApplication.topLevelWidgets() if widget.isVisible())
    if files:
        wait_until(lambda: window.has_project)
        plots = window.workspace.results.view("curves").plots
        watch = PaintWatch(plots.viewport(), lambda: plots.results)
    else:
        watch = PaintWatch(window.start_page.widget(), lambda: True)
    wait_until(lambda: watch.has_painted)
    os._exit(0)


QApplication.exec = run_until_painted
main([language, *files])
"""


def processor_seconds():
    """Of the processes that this one has started, and that have ended."""
    times = os.times()
    return times.children_user + times.children_system


def main():
    compileall.compile_dir(Path(wdne_gui.__file__).parent, quiet=1)  # As pip did for the libraries.
    with tempfile.TemporaryDirectory() as settings:
        ours = [OUR_WINDOW, settings, "--language=en"]
        commands = {"empty": [EMPTY_WINDOW], "start page": ours}
        for name in EXAMPLES:
            commands[f"{name}, with its curves"] = [*ours, RESOURCES / "examples" / f"{name}.wdne"]
        waited = {name: [] for name in commands}
        worked = {name: [] for name in commands}
        for _ in range(STARTS):
            for name, command in commands.items():
                start = perf_counter()
                worked_before = processor_seconds()
                # With a time limit, the end of the process would be polled for, and noticed up to 50 ms late.
                subprocess.run([sys.executable, "-c", *command], check=True)
                waited[name].append(perf_counter() - start)
                worked[name].append(processor_seconds() - worked_before)
    for name in commands:
        print(f"{name:34}clock {beside_empty(waited, name)}     processor {beside_empty(worked, name)}")


def beside_empty(seconds, name):
    """The median time, and the median of its ratios to the empty window of the same round."""
    ratios = [ours / empty for ours, empty in zip(seconds[name], seconds["empty"], strict=True)]
    return f"{median(seconds[name]):5.2f} s  ratio {median(ratios):.2f}"


if __name__ == "__main__":
    main()
