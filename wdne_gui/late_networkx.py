"""networkx, imported when something of it is first used. That takes longer than opening and solving a small model.

Write `from wdne_gui import late_networkx as nx`, and put its types in quotes.
"""

from importlib import import_module
from typing import Any


def __getattr__(name: str) -> Any:
    if name.startswith("__"):  # Python and PySide look for such names in every module.
        raise AttributeError(name)
    return getattr(import_module("networkx"), name)
