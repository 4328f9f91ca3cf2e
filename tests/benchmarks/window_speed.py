"""How soon an edit's curves are drawn, beside bare pyqtgraph.

python -m tests.benchmarks.window_speed
"""

import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QEventLoop, QObject, QSettings, Qt, QTimer

from wdne_gui.bundled import example_files
from wdne_gui.model.edits.parameters import set_parameter
from wdne_gui.ui.app.application import prepared_application
from wdne_gui.ui.app.main_window import MainWindow
from wdne_gui.ui.app.self_test import settle
from wdne_gui.ui.session.compute import PAUSE_MS

EDITS = 41
WITHOUT_A_BENCHMARK_OF_THEIR_OWN = ("power-supply", "interference", "server", "alarm-system")


class PaintWatch(QObject):
    """Runs the event loop until a plot has been painted with data for which `is_new` holds."""

    def __init__(self, plot):
        super().__init__()
        self.loop, self.is_new = QEventLoop(), lambda: False
        plot.viewport().installEventFilter(self)

    def wait(self, is_new):
        self.is_new = is_new
        self.loop.exec()
        self.is_new = lambda: False
        return perf_counter()

    def eventFilter(self, _, event):
        if event.type() == QEvent.Type.Paint and self.is_new():
            self.loop.quit()  # It takes effect when the painting is over.
        return False


def bare_copy(plots):
    """The same curves and pens at the same size, on fixed ranges, which is pyqtgraph's fastest way."""
    bare, curves = pg.GraphicsLayoutWidget(size=(plots.width(), plots.height())), []
    bare.setBackground("w")
    for panel in plots.panels:
        plot = bare.addPlot(labels={"bottom": "t"})
        plot.showGrid(x=True, y=True)
        plot.setRange(xRange=(0, 1), yRange=(0, 1))
        for line in panel.lines:
            curves.append(pg.PlotCurveItem(pen=line.opts["pen"], antialias=True, connect="finite"))
            plot.addItem(curves[-1])
    bare.show()
    return bare, curves


def time_edits(window, name=None, shown=lambda plots: plots.results):
    """Median seconds from an edit to its painted curves, less the pause; and of the bare redraw. They alternate.

    The edit changes the parameter `name`, or else the first. The wait ends when `shown` gives something new.
    """
    document, plots = window.workspace.document, window.workspace.results.view("curves").plots
    name = name or next(iter(document.project.parameters))
    value = document.project.parameters[name]
    bare, bare_curves = bare_copy(plots)
    watch, bare_watch, ours, theirs = PaintWatch(plots), PaintWatch(bare), [], []
    for step in range(1, EDITS + 1):
        old, start = shown(plots), perf_counter()
        document.edit("", lambda project, step=step: set_parameter(project, name, value * (1 - step / 1000)))
        ours.append(watch.wait(lambda old=old: shown(plots) is not old) - start - PAUSE_MS / 1000)
        settle(window)
        rest = QEventLoop()  # Both redraws start from an idle program.
        QTimer.singleShot(PAUSE_MS, rest.quit)
        rest.exec()
        data, start = [line.getData() for panel in plots.panels for line in panel.lines], perf_counter()
        for curve, points in zip(bare_curves, data, strict=True):
            curve.setData(*points)
        theirs.append(bare_watch.wait(lambda: True) - start)
    bare.close()
    document.history.setClean()
    return median(ours), median(theirs)


def main():
    prepared_application()
    with tempfile.TemporaryDirectory() as folder:
        settings = str(Path(folder) / "settings.ini")
        window = MainWindow(QSettings(settings, QSettings.Format.IniFormat))
        window.setWindowState(Qt.WindowState.WindowNoState)
        window.resize(1366, 768)
        window.show()
        for path in example_files():
            if path.stem not in WITHOUT_A_BENCHMARK_OF_THEIR_OWN:
                continue
            window.files.open_path(path)
            for model in window.workspace.document.project.models:
                window.workspace.document.look_at(model=model)
                settle(window)
                ours, bare = time_edits(window)
                print(
                    f"{path.stem:16}{model:10}{ours * 1e3:6.1f} ms  bare {bare * 1e3:5.1f} ms   ratio {ours / bare:.2f}"
                )
        window.close()


if __name__ == "__main__":
    main()
