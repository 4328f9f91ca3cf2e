"""Projects to and from the disk, in any of the formats of `file_formats.py`."""

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from wdne_gui.formats.disk import write_atomically
from wdne_gui.formats.file_formats import (
    CHAIN,
    PROJECT,
    Export,
    FileFormat,
    export_formats,
    format_to_read,
    format_with_suffix,
    suffixes_in_words,
    writable_formats,
)
from wdne_gui.formats.hints import MISPLACED_HINTS, Hints, Roles
from wdne_gui.formats.other_kinds import refuse_other_kind
from wdne_gui.formats.project_writer import write_project
from wdne_gui.model.checks import unknown_keys
from wdne_gui.model.kinds import GRAPH, kind_of
from wdne_gui.model.problems import InputError, InputWarning, blaming, refusal
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.text.translation import tr


def load(
    path: str | os.PathLike[str],
    *,
    up: str | None = None,
    failed: str | None = None,
    degraded: str | None = None,
    units: Mapping[str, str] | None = None,
    columns: Mapping[str, str] | None = None,
    also: Iterable[str | os.PathLike[str]] = (),
) -> Project:
    """Read a project, a table, a GraphML graph, a fault tree or a `.tra` chain.

    `up` or `failed`, and `degraded`, are labels of a chain's states. For a table, `units` gives a column's unit by its
    header, and `columns` a column's header by its meaning. `also` lists the further files of a fault tree.

    Raises InputError if the file is missing, damaged or newer than the program. Gives an InputWarning for each guess,
    for whatever is left out, and for each unknown key.
    """
    hints = Hints(Roles(up, failed, degraded), units or {}, columns or {}, tuple(map(Path, also)))
    with blaming(None, os.fspath(path)):
        project = open_project(Path(path), hints)
    for problem in unknown_keys(project):
        warnings.warn(problem.message, InputWarning, stacklevel=2)
    return project


def is_imported(path: Path) -> bool:
    """Whether a file is of another program's format, and must not be saved over."""
    return format_to_read(path) is not PROJECT


def open_project(path: Path, hints: Hints | None = None) -> Project:
    """Read a file in the format that its suffix stands for."""
    file_format = format_to_read(path)
    assert file_format.read is not None
    hints = hints or Hints()
    _check_hints(file_format, hints)
    try:
        return file_format.read(path, hints)
    except InputError:
        refuse_other_kind(path)  # If it is another program's file, saying so helps more.
        raise


def _check_hints(file_format: FileFormat, hints: Hints) -> None:
    """Refuse a hint that the format cannot take, since the user expects it to do something."""
    for name in hints.given():
        if name not in file_format.hints:
            raise refusal(tr(MISPLACED_HINTS[name]))


def save_project(project: Project, path: Path) -> None:
    write_atomically(path, write_project(project))


def write_export(export: Export, path: Path) -> None:
    """Write a model, or its whole project, in the format that the suffix of `path` stands for."""
    file_format = _format_to_write(path.suffix, writable_formats())
    _check_holds(file_format, export)
    if file_format.encode is not None:
        write_atomically(path, file_format.encode(export))
    elif file_format.write_several is not None:
        file_format.write_several(export, path)


def graph_file(project: Project, model: str, scope: Scope, suffix: str) -> bytes:
    """The content of a file that holds a state graph for another program."""
    export = Export(project, model, scope)
    file_format = _format_to_write(suffix, export_formats(GRAPH))
    _check_holds(file_format, export)
    assert file_format.encode is not None
    return file_format.encode(export)


def export_chain(project: Project, model: str, scope: Scope, path: Path, dialect: str) -> None:
    """Write a state graph as a chain with its labels beside it, whatever the suffix of `path`."""
    export = Export(project, model, scope, dialect)
    _check_holds(CHAIN, export)
    assert CHAIN.write_several is not None
    CHAIN.write_several(export, path)


def _format_to_write(suffix: str, formats: Sequence[FileFormat]) -> FileFormat:
    file_format = format_with_suffix(suffix, formats)
    if file_format is None:
        raise refusal(tr("Its name must end in {suffixes}.", suffixes=suffixes_in_words(formats)))
    return file_format


def _check_holds(file_format: FileFormat, export: Export) -> None:
    if file_format is PROJECT:  # It holds every kind, and need have no model at all.
        return
    if kind_of(export.project.models[export.model]) not in file_format.holds:
        raise refusal(tr(file_format.wrong_kind, name=export.model))
