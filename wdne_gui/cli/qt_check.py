"""What a command does before it uses Qt.

It says what to install where Qt lacks a system library. Left to itself Qt would abort, with talk of plug-ins.
"""

import builtins
import importlib.util
import os
import sys
from pathlib import Path

from wdne_gui import qt_libraries
from wdne_gui.model.problems import refusal
from wdne_gui.text.translation import tr


def check_qt_libraries() -> None:
    """Refuse to go on if Qt cannot load, and a library that it is known to need is missing."""
    if sys.platform != "linux":
        return
    platforms = _platforms_tried()
    # The plug-in itself is the test, since a Qt from another source may need other libraries, or carry its own.
    if any(_plugin_loads(platform) for platform in platforms):
        return
    missing = qt_libraries.missing_libraries(on_screen="xcb" in platforms)
    if not missing:
        return
    commands = qt_libraries.install_commands(missing)
    if not commands:
        message = tr("The window needs system libraries that are missing. Install the packages that hold them:")
        raise refusal(f"{message} {' '.join(missing)}")
    message = tr("The window needs system libraries that are missing. Run this line, then start again:")
    raise refusal(f"{message}\n\n    {qt_libraries.as_sudo_line(commands)}\n")


def skip_search_for_features() -> None:
    """Stop PySide from reading the source of every module that is imported, which takes a tenth of the start.

    It does that for the sake of `from __feature__ import snake_case`, which nothing here uses.
    """
    import PySide6  # noqa: F401  It puts its own function in place of Python's, and keeps the one before.

    vars(builtins)["__import__"] = getattr(builtins, "__orig_import__", builtins.__import__)


def _platforms_tried() -> list[str]:
    chosen = os.environ.get("QT_QPA_PLATFORM")
    if chosen:
        return [entry.partition(":")[0] for entry in chosen.split(";")]
    return ["wayland", "xcb"] if os.environ.get("WAYLAND_DISPLAY") else ["xcb"]


def _plugin_loads(platform: str) -> bool:
    package = importlib.util.find_spec("PySide6")
    if not package or not package.origin:
        return True
    folder = Path(package.origin).parent / "Qt" / "plugins" / "platforms"
    if not folder.is_dir():  # A distribution's own Qt, whose packages bring what they need.
        return True
    return any(qt_libraries.loads(str(plugin)) for plugin in folder.glob(f"libq{platform}*.so"))
