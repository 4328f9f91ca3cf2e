"""`wdne [FILE]` and `wdne --self-test`."""

import gc
import os
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from wdne_gui.cli.qt_check import check_qt_libraries, skip_search_for_features
from wdne_gui.model.problems import refusal
from wdne_gui.text.translation import tr


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help=tr("the project to open"))
    parser.add_argument("--self-test", action="store_true", help=tr("solve every example in the window, then exit"))
    parser.add_argument("--screenshots", type=Path, metavar="DIR", help=tr("with --self-test: save a picture of each"))


def run(options: Namespace) -> int:
    if options.screenshots and not options.self_test:
        raise refusal(tr("--screenshots goes with --self-test."))
    # Without a display Qt aborts, with a message about plug-ins.
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        if not options.self_test:
            raise refusal(tr("There is no display to open the window on. `wdne solve FILE` works without one."))
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    check_qt_libraries()
    gc.disable()  # Imports make hardly any garbage. The window takes charge of the collector once it has started.
    skip_search_for_features()
    if options.self_test:
        from wdne_gui.cli.options import made_folder
        from wdne_gui.ui.app.self_test import self_test

        return self_test(options.screenshots and made_folder(options.screenshots), options.language)
    from wdne_gui.ui.app.application import run_window

    return run_window(options.file, options.language)
