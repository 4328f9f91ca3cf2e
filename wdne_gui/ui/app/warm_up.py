"""Loads networkx while the user looks at the first results. Otherwise the first edit that needs it would stall."""

from functools import cache
from importlib import import_module

from wdne_gui.model.background import Task
from wdne_gui.ui.session.garbage import collector_held


@cache
def warm_up() -> None:
    """Only the first call does anything. A thread that wants networkx meanwhile waits for this one to finish."""
    with collector_held():
        Task(lambda: import_module("networkx")).start()
