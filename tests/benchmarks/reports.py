"""Times each example's PDF report: as the whole command, and in a window that already shows the example.

python -m tests.benchmarks.reports [OTHER_CHECKOUT] [--sections S[,S…]] [--tries N]

The yardstick is a Python process that writes an empty page with Qt. With another checkout, the examples that both have
are timed in each by turns. Times are of the processor, the best of the tries, and each try is a new process.
"""

import compileall
import os
import subprocess
import sys
import tempfile
from argparse import ArgumentParser
from collections import defaultdict
from pathlib import Path
from time import perf_counter

THIS_CHECKOUT = Path(__file__).parents[2]
EMPTY_PAGE = """
import sys
from PySide6.QtGui import QGuiApplication, QPainter, QPdfWriter
application = QGuiApplication([])
writer = QPdfWriter(sys.argv[1])
QPainter(writer).end()
"""
# It knows only the command line, so that it runs in any checkout.
IN_A_WINDOW = """
import os, sys, time
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication
from wdne_gui.cli.main import main

folder, example, *flags = sys.argv[1:]
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
application = QApplication([])

def report_once_idle(last_look):
    now = time.process_time()
    if now - last_look > 0.01:
        QTimer.singleShot(300, lambda: report_once_idle(now))
        return
    status = main(["report", example, *flags])
    print(time.process_time() - now, flush=True)
    os._exit(status)

QTimer.singleShot(0, lambda: report_once_idle(0))
main([example])
"""


def run_python(checkout, *arguments):
    """What a new process prints."""
    settings = {"PYTHONPATH": str(checkout), "QT_QPA_PLATFORM": "offscreen", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=checkout, env=os.environ | settings, check=True, capture_output=True).stdout


def time_process(checkout, *arguments):
    """Windows keeps no processor time for children, so there it is the time on the clock."""
    start = perf_counter()
    before = os.times()
    run_python(checkout, *arguments)
    after = os.times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return used or perf_counter() - start


def time_example(name, checkouts, flags, tries):
    """The best times, by what was timed and in which checkout."""
    times = defaultdict(list)
    for _ in range(tries):
        for checkout in checkouts:
            with tempfile.TemporaryDirectory() as folder:
                out = Path(folder) / "report.pdf"
                words = [examples_in(checkout)[name], out, *flags]
                times["empty", checkout].append(time_process(checkout, "-c", EMPTY_PAGE, out))
                times["command", checkout].append(time_process(checkout, "-m", "wdne_gui", "report", *words))
                times["window", checkout].append(float(run_python(checkout, "-c", IN_A_WINDOW, folder, *words)))
    return {what: min(seconds) for what, seconds in times.items()}


def examples_in(checkout):
    return {path.stem: path for path in sorted((checkout / "resources" / "examples").glob("*.wdne"))}


def print_row(name, best, other):
    empty = best["empty", THIS_CHECKOUT]
    row = f"{name:20} empty page {empty:.2f} s"
    for way in ("command", "window"):
        ours = best[way, THIS_CHECKOUT]
        row += f"   {way} {ours:.2f} s, ratio {ours / empty:4.1f}"
        if other:
            row += f" ({ours / best[way, other]:.2f} of the other's {best[way, other]:.2f} s)"
    print(row, flush=True)


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("other", nargs="?", type=lambda path: Path(path).resolve())
    parser.add_argument("--sections", help="give them when comparing, if the two checkouts' defaults differ")
    parser.add_argument("--tries", type=int, default=2)
    options = parser.parse_args()
    checkouts = [THIS_CHECKOUT, options.other] if options.other else [THIS_CHECKOUT]
    flags = ["--sections", options.sections] if options.sections else []
    for checkout in checkouts:
        compileall.compile_dir(checkout / "wdne_gui", quiet=2)  # As pip does.
    for name in examples_in(THIS_CHECKOUT):
        if all(name in examples_in(checkout) for checkout in checkouts):
            print_row(name, time_example(name, checkouts, flags, options.tries), options.other)


if __name__ == "__main__":
    main()
