"""The flags that commands share."""

import re
import warnings
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

import numpy as np

from wdne_gui.formats.files import open_project
from wdne_gui.formats.hints import Hints, Roles
from wdne_gui.model import limits
from wdne_gui.model.checks import mission_time, unknown_keys
from wdne_gui.model.problems import InputWarning, blaming, refusal
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.solve import checked_times, scope_for
from wdne_gui.text.os_errors import cause_of
from wdne_gui.text.translation import tr


def add_json_flag(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=tr("print JSON instead of a table"))


def add_file_flags(parser: ArgumentParser, model_help: str = "") -> None:
    readable = tr("a project, a table, a chain, a GraphML graph or a fault tree")
    parser.add_argument("file", type=Path, metavar="FILE", help=readable)
    parser.add_argument("--model", metavar="NAME", help=model_help or tr("default: the first"))
    parser.add_argument("--scenario", metavar="NAME", help=tr("replace parameters as this scenario does"))
    parser.add_argument("--set", action="append", default=[], metavar="NAME=EXPR", help=tr("replace a parameter"))
    for role, states in (("up", tr("up")), ("failed", tr("failed")), ("degraded", tr("degraded"))):
        parser.add_argument(
            f"--{role}", metavar="LABEL", help=tr("of a .tra chain's states that are {role}", role=states)
        )
    add_table_flags(parser)
    _add_repeated_flag(parser, "--with", "FILE", tr("a further file of an Open-PSA model"), dest="also", type=Path)
    add_json_flag(parser)


def add_table_flags(parser: ArgumentParser) -> None:
    _add_repeated_flag(parser, "--unit", "COLUMN=UNIT", tr("the unit of a table's column"))
    _add_repeated_flag(parser, "--column", "MEANING=COLUMN", tr("which column of a table has this meaning"))


def _add_repeated_flag(parser: ArgumentParser, flag: str, form: str, summary: str, **more: Any) -> None:
    parser.add_argument(flag, action="append", default=[], metavar=form, help=summary, **more)


def add_time_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--time", metavar="T[,T…]", help=tr("default: the mission time"))
    parser.add_argument("--points", type=int, metavar="N", help=tr("N evenly spaced times from 0 to the last time"))


def chosen_project(options: Namespace) -> Project:
    project = open_project(options.file, _chosen_hints(options))
    for problem in unknown_keys(project):
        warnings.warn(problem.message, InputWarning, stacklevel=1)
    return project


def _chosen_hints(options: Namespace) -> Hints:
    roles = Roles(options.up, options.failed, options.degraded)
    return Hints(roles, chosen_units(options), chosen_columns(options), tuple(options.also))


def chosen_units(options: Namespace) -> dict[str, str]:
    units = {}
    for given in options.unit:
        column, equals, unit = given.rpartition("=")  # A header may hold an equals sign, but a unit never does.
        if not equals:
            raise refusal(tr("--unit takes COLUMN=UNIT, not “{given}”.", given=given))
        units[column] = unit
    return units


def chosen_columns(options: Namespace) -> dict[str, str]:
    columns = {}
    for given in options.column:
        meaning, equals, column = given.partition("=")
        if not equals:
            raise refusal(tr("--column takes MEANING=COLUMN, not “{given}”.", given=given))
        columns[meaning.strip()] = column
    return columns


def chosen_scope(project: Project, options: Namespace) -> Scope:
    overrides = {}
    for flag in options.set:
        # A comma separates items only before another NAME=, so `mu=0,5` is a half.
        for assignment in re.split(r",(?=[^,=]*=)", flag):
            name, equals, expression = assignment.partition("=")
            if not equals:
                raise refusal(tr("--set takes NAME=EXPR, not “{given}”.", given=assignment))
            overrides[name.strip()] = expression
    return scope_for(project, options.scenario, overrides)


def chosen_times(project: Project, scope: Scope, options: Namespace) -> Floats:
    if options.time is None:
        times = checked_times(mission_time(project, scope))
    else:
        with blaming(None, "--time"):
            times = checked_times([scope.number(text) for text in options.time.split(",")])
    if options.points is None:
        return times
    if options.points < 2:
        raise refusal(tr("--points is {given}, but both ends need at least 2.", given=options.points))
    limits.TIMES.check(options.points)
    return np.linspace(0, times[-1], options.points)


def listed_names(flags: list[str]) -> list[str]:
    """The names given by a flag that may be repeated, and may list several between commas."""
    names = []
    for flag in flags:
        names += [name.strip() for name in flag.split(",")]
    return names


def made_folder(folder: Path) -> Path:
    """Make a folder if it is not there, and return it."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(tr("The folder {path} cannot be made: {cause}.", path=folder, cause=cause_of(error))) from None
    return folder
