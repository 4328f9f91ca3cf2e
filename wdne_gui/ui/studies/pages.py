"""Finds the page for a kind of study. Its code is loaded when it is first wanted."""

from importlib import import_module

from wdne_gui.ui.studies.page import StudyPage

_PAGES = {
    "sweep": "sweep.SweepPage",
    "compare": "compare.ComparePage",
    "seek": "seek.SeekPage",
    "optimise": "optimise.OptimisePage",
    "lab": "lab.page.LabPage",
    "interference": "interference.page.InterferencePage",
}


def page_type(kind: str) -> type[StudyPage]:
    module, _, name = _PAGES[kind].rpartition(".")
    return getattr(import_module(f"wdne_gui.ui.studies.{module}"), name)
