"""pyqtgraph, imported in half the usual time. Take `pg` from here.

PySide builds each of Qt's classes when it is first used. pyqtgraph copies all that `dir` lists in Qt's modules into
mirrors of its own, and so has hundreds built for nothing. Here it is given mirrors that fetch a class when asked, and
nothing to copy.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any

from PySide6 import QtCore, QtGui, QtWidgets

__all__ = ["pg"]


@contextmanager
def _mirrored(original: ModuleType) -> Iterator[None]:
    mirror = ModuleType(original.__name__.replace("PySide6", "pyqtgraph.Qt"))

    def fetch(name: str) -> Any:
        setattr(mirror, name, getattr(original, name))
        return getattr(mirror, name)

    vars(mirror)["__getattr__"] = fetch
    sys.modules.setdefault(mirror.__name__, mirror)
    own_listing = vars(original).get("__dir__")
    vars(original)["__dir__"] = list  # It now lists nothing.
    try:
        yield
    finally:
        del vars(original)["__dir__"]
        if own_listing:
            vars(original)["__dir__"] = own_listing


with _mirrored(QtCore), _mirrored(QtGui), _mirrored(QtWidgets):
    import pyqtgraph as pg
