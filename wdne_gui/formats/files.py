"""Projects to and from the disk."""

import os
import warnings
from pathlib import Path

from wdne_gui.formats.cells import TABLE_SUFFIXES, read_tables, sheet_remarks
from wdne_gui.formats.disk import read_bytes, write_atomically
from wdne_gui.formats.explicit_chain import Roles, read_chain
from wdne_gui.formats.explicit_chain_writer import write_chain
from wdne_gui.formats.graph_drawings import write_dot, write_tikz
from wdne_gui.formats.graphml_reader import read_graphml
from wdne_gui.formats.graphml_writer import write_graphml
from wdne_gui.formats.lists import guessed_columns, open_list
from wdne_gui.formats.open_psa.reader import read_fault_tree
from wdne_gui.formats.project_reader import read_project
from wdne_gui.formats.project_writer import write_project
from wdne_gui.model.chain import chain_of
from wdne_gui.model.checks import unknown_keys
from wdne_gui.model.graph import StateGraph
from wdne_gui.model.problems import InputWarning, ProblemList, blaming, refusal
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.model.tables.headers import known_headers
from wdne_gui.text.translation import tr

SUFFIX, CHAIN_SUFFIX = ".wdne", ".tra"
FAULT_TREE_SUFFIXES = (".xml", ".opsa")
GRAPH_SUFFIXES = (".graphml", ".dot", ".gv", ".tex", ".tikz")


def load(
    path: str | os.PathLike[str], *, up: str | None = None, failed: str | None = None, degraded: str | None = None
) -> Project:
    """Read a project, table, GraphML graph, fault tree, or `.tra` chain with labels `up` or `failed`, and `degraded`.

    Raises InputError if it is missing, damaged or newer than the program. Gives an InputWarning for each unknown key.
    """
    with blaming(None, os.fspath(path)):
        project = open_project(Path(path), Roles(up, failed, degraded))
    for problem in unknown_keys(project):
        warnings.warn(problem.message, InputWarning, stacklevel=2)
    return project


def is_chain(path: Path) -> bool:
    return path.suffix.lower() == CHAIN_SUFFIX


def is_table(path: Path) -> bool:
    return path.suffix.lower() in TABLE_SUFFIXES


def is_imported(path: Path) -> bool:
    """Whether a file is of another program's format, and must not be saved over."""
    return is_chain(path) or is_table(path) or path.suffix.lower() in (*FAULT_TREE_SUFFIXES, ".graphml")


def open_project(path: Path, roles: Roles | None = None) -> Project:
    if is_chain(path):
        return read_chain(path).project(roles or Roles())
    if roles not in (None, Roles()):
        raise refusal(tr("Labels are for a .tra file. A project gives the class of each state itself."))
    if path.suffix.lower() in FAULT_TREE_SUFFIXES:
        return read_fault_tree(read_bytes(path))
    if path.suffix.lower() == ".graphml":
        return read_graphml(read_bytes(path), path.stem)
    if is_table(path):
        tables = read_tables(read_bytes(path), known_headers)
        project, remarks = open_list(tables[0], guessed_columns(tables[0]), path.stem)
        for remark in sheet_remarks(tables) + remarks:
            warnings.warn(remark, InputWarning, stacklevel=2)
        return project
    return read_project(read_bytes(path))


def save_project(project: Project, path: Path) -> None:
    write_atomically(path, write_project(project))


def export_graph(project: Project, model: str, scope: Scope, path: Path) -> None:
    write_atomically(path, graph_file(project, model, scope, path.suffix.lower()))


def graph_file(project: Project, model: str, scope: Scope, suffix: str) -> bytes:
    if not isinstance(graph := project.models[project.model_name(model)], StateGraph):
        raise refusal(tr("“{name}” is a block diagram. Only a state graph can be written in this format.", name=model))
    if suffix not in GRAPH_SUFFIXES:
        raise refusal(tr("Its name must end in .graphml, .dot or .tex."))
    if suffix == ".graphml":
        return write_graphml(project, model, graph, scope)
    return write_dot(model, graph) if suffix in (".dot", ".gv") else write_tikz(graph)


def export_chain(project: Project, model: str, scope: Scope, path: Path, dialect: str) -> None:
    if not isinstance(graph := project.models[project.model_name(model)], StateGraph):
        raise refusal(tr("“{name}” is a block diagram. Only a state graph can be written as a chain.", name=model))
    write_chain(chain_of(graph, model, scope, ProblemList()), path, dialect)
