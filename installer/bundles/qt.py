"""Cuts PySide6 down to the modules that the program names, their plug-ins, and the libraries that those load."""

import re
from pathlib import Path

from bundles.binaries import binaries_in, with_libraries
from bundles.steps import BuildError, files_in, remove

_FOR_PYQTGRAPH = {"QtOpenGL", "QtOpenGLWidgets", "QtSvg"}
_PLUGINS = ("qoffscreen", "qsvg", "qsvgicon", "qjpeg", "qico")
_WINDOWS_PLUGINS = ("qwindows", "qmodernwindowsstyle")  # Printing is inside Qt6PrintSupport.dll.
# The input contexts bring dead keys; the portal brings the desktop's file dialogs and its choice of dark or light.
_LINUX_PLUGINS = (
    "qxcb",
    "qwayland",
    "xdg-shell",
    "bradient",
    "composeplatforminputcontextplugin",
    "ibusplatforminputcontextplugin",
    "qxdgdesktopportal",
    "cupsprintersupport",
)
_TRANSLATIONS = ("qtbase_en.qm", "qtbase_pl.qm")


def modules_named(program: Path) -> set[str]:
    sources = "\n".join(path.read_text(encoding="utf-8") for path in program.rglob("*.py"))
    imports = re.findall(r"PySide6\.(Qt\w+)|from PySide6 import ([\w, ]+)", sources)
    return {name for pair in imports for name in re.findall(r"Qt\w+", " ".join(pair))}


def prune(lib: Path) -> None:
    package = lib / "PySide6"
    on_linux = (package / "Qt").is_dir()
    qt = package / "Qt" if on_linux else package
    module, plugin = ("{}.abi3.so", "plugins/*/lib{}.so") if on_linux else ("{}.pyd", "plugins/*/{}.dll")
    roots = [_one(package, module.format(name)) for name in modules_named(lib / "wdne_gui") | _FOR_PYQTGRAPH]
    roots += [_one(qt, plugin.format(name)) for name in _PLUGINS + (_LINUX_PLUGINS if on_linux else _WINDOWS_PLUGINS)]
    kept = with_libraries(roots, binaries_in(package))
    kept |= {_one(qt, f"translations/{name}") for name in _TRANSLATIONS}
    kept |= {*package.glob("*.py"), *package.glob("support/*.py")}
    for path in files_in(package):
        if path not in kept:
            remove(path)
    for folder in sorted(package.rglob("*"), reverse=True):
        if folder.is_dir() and not any(folder.iterdir()):
            folder.rmdir()


def _one(folder: Path, pattern: str) -> Path:
    for path in folder.glob(pattern):
        return path
    raise BuildError(f"This PySide6 has no {pattern}.")
