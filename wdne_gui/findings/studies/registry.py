"""Finds the kinds of study: every module in `kinds/` is one."""

from functools import cache
from importlib import import_module
from typing import Any

from wdne_gui.discovery import module_names_in, modules_in
from wdne_gui.findings.studies import kinds
from wdne_gui.findings.studies.kind import Exercise, StudyKind
from wdne_gui.model.study import Study

NO_EXERCISES = ("sweep", "compare", "seek", "optimise", "life_data", "interference")
"""A short cut: with these, a project opens without loading the code of its studies. A new kind needs no entry."""


@cache
def study_kinds() -> dict[str, StudyKind[Any]]:
    """The records, by the "type" that files give them, in the order of the menu."""
    found = {module.__name__.rpartition(".")[2]: module.KIND for module in modules_in(kinds)}
    in_order = sorted(found, key=lambda key: found[key].place)
    return {key: found[key] for key in in_order}


def study_kind(key: str) -> StudyKind[Any] | None:
    """The record of one kind, without loading the others. None if this version does not know the kind."""
    if key not in module_names_in(kinds):
        return None
    return import_module(f"{kinds.__name__}.{key}").KIND


def exercise_of(study: Study) -> Exercise | None:
    """What makes a study a piece of work to hand in, if it is one."""
    if study.kind in NO_EXERCISES:
        return None
    kind = study_kind(study.kind)
    return kind.exercise if kind else None
