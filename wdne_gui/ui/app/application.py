"""Starts Qt and the main window."""

import atexit
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QSettings, QTimer, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from wdne_gui.text import translation
from wdne_gui.ui.app.appearance import speak
from wdne_gui.ui.look import theme
from wdne_gui.ui.session.faults import FaultReporter
from wdne_gui.ui.session.garbage import hold_collector_while_starting
from wdne_gui.version import __version__


def prepared_application() -> QApplication:
    """The one QApplication, made and given its look on the first call."""
    application = QApplication.instance() or QApplication(sys.argv[:1])
    assert isinstance(application, QApplication)
    if application.applicationName() != "WDNE":
        application.setApplicationName("WDNE")
        application.setApplicationVersion(__version__)
        theme.apply(application)
        speak(translation.language())
        if application.platformName() == "offscreen":
            # This platform's clipboard would free Python's objects after Python has ended, and crash.
            atexit.register(application.clipboard().clear)
        # Comparing two diagrams at the deepest nesting allowed takes more frames than Python's default.
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 2500))
    return application


def hush_offscreen_notices() -> None:
    """The offscreen platform reports each thing that only a screen can do. Print only Qt's other messages."""

    def print_message(_kind: object, _context: object, text: str) -> None:
        if "This plugin does not support" not in text:
            print(text, file=sys.stderr)

    qInstallMessageHandler(print_message)


def run_window(path: Path | None, language: str | None = None) -> int:
    """Show the window, with the file if one is given, until it is closed. Returns the exit status."""
    from wdne_gui.ui.app.main_window import MainWindow  # `wdne report` needs the application, but no window.

    application = prepared_application()
    hold_collector_while_starting()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    settings = QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "WDNE", "WDNE")
    window = MainWindow(settings, language, blank=path is not None)
    window.show()
    log = Path(settings.fileName()).with_name("wdne.log")
    sys.excepthook = FaultReporter(window, log, window.autosave.write).record

    def begin() -> None:
        try:
            restored = window.autosave.offer_back()
            if path and not restored:
                window.files.open_path(path)
        finally:
            if path and not window.has_project:
                window.show_start_page()

    QTimer.singleShot(0, begin)
    status = application.exec()
    window.settings.sync()  # The process may end without destroying anything.
    return status
