"""The file formats, with one record for each.

`load`, `wdne convert`, and the window's opening, dropping and exporting all follow from `FORMATS`. The code of
another program's format is imported when a file needs it, so that opening a project does not wait for all of them.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from wdne_gui.formats.disk import read_bytes
from wdne_gui.formats.hints import Hints
from wdne_gui.formats.project_reader import read_project
from wdne_gui.formats.project_writer import write_project
from wdne_gui.model.chain import chain_of
from wdne_gui.model.graph import StateGraph
from wdne_gui.model.kinds import DIAGRAM, GRAPH, MODEL_KINDS, ModelKind
from wdne_gui.model.problems import ProblemList, refusal
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.model.timings import priced_items, timed_transitions
from wdne_gui.text.names import name_some
from wdne_gui.text.translation import tr, translatable

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
DIALECTS = ("prism", "storm")  # of a chain


@dataclass(frozen=True)
class Export:
    """What is to be written: a model of a project, with the parameters of `scope`."""

    project: Project
    chosen_model: str | None  # None stands for the first
    scope: Scope
    dialect: str = DIALECTS[0]

    @property
    def model(self) -> str:
        return self.project.model_name(self.chosen_model)

    @property
    def graph(self) -> StateGraph:
        return self.project.graph(self.model)


@dataclass(frozen=True)
class FileFormat:
    """One format that the program reads, writes, or both."""

    title: str
    """Its name in file dialogs and in the help. It is the same in every language."""

    suffixes: tuple[str, ...]
    """A file is recognised by these, in capitals or not. The first is the one that the program suggests."""

    holds: tuple[ModelKind[Any], ...]
    """The kinds of model that such a file can hold."""

    read: Callable[[Path, Hints], Project] | None = None

    hints: tuple[str, ...] = ()
    """The fields of `Hints` that `read` takes. Any other hint is refused."""

    encode: Callable[[Export], bytes] | None = None
    """Gives the content of the file to be written."""

    write_several: Callable[[Export, Path], None] | None = None
    """Stands in for `encode` where an export is more than one file."""

    wrong_kind: str = translatable("“{name}” is a block diagram. Only a state graph can be written in this format.")
    """The refusal to write a model that it cannot hold."""

    @property
    def suffix(self) -> str:
        return self.suffixes[0]

    @property
    def can_be_written(self) -> bool:
        return self.encode is not None or self.write_several is not None


def _encode_project(export: Export) -> bytes:
    """The whole project, with the scope's parameters as its own and the chosen model first."""
    models = export.project.models
    if export.chosen_model is not None:
        models = {export.model: models[export.model], **models}
    return write_project(replace(export.project, parameters=export.scope.definitions, models=models))


def _refuse_all_but_rates(graph: StateGraph) -> None:
    """For a format that other programs solve. Without a timed transition or a cost, the model would be another."""
    timed = timed_transitions(graph)
    if timed:
        message = tr(
            "This format holds only rates, and these transitions are timed: {names}. A .wdne file keeps them.",
            names=name_some(arrow.label for arrow in timed),
        )
        raise refusal(message)
    priced = priced_items(graph)
    if priced:
        message = tr(
            "This format holds no costs, and these have one: {names}. Remove the costs, or write a .wdne file.",
            names=name_some(priced),
        )
        raise refusal(message)


def _read_table(path: Path, hints: Hints) -> Project:
    from wdne_gui.formats.tables.lists import read_list_file

    return read_list_file(read_bytes(path), path.stem, hints)


def _read_chain(path: Path, hints: Hints) -> Project:
    from wdne_gui.formats.explicit_chain import read_chain

    return read_chain(path).project(hints.roles)


def _read_graphml(path: Path, hints: Hints) -> Project:
    from wdne_gui.formats.graphml_reader import read_graphml

    return read_graphml(read_bytes(path), path.stem)


def _read_fault_tree(path: Path, hints: Hints) -> Project:
    from wdne_gui.formats.open_psa.reader import read_fault_tree

    return read_fault_tree([path, *hints.also])


def _encode_dot(export: Export) -> bytes:
    from wdne_gui.formats.graph_drawings import write_dot

    return write_dot(export.model, export.graph, export.project.time_unit)


def _encode_tikz(export: Export) -> bytes:
    from wdne_gui.formats.graph_drawings import write_tikz

    return write_tikz(export.graph, export.project.time_unit)


def _encode_graphml(export: Export) -> bytes:
    from wdne_gui.formats.graphml_writer import write_graphml

    _refuse_all_but_rates(export.graph)
    return write_graphml(export.project, export.model, export.graph, export.scope)


def _write_chain(export: Export, path: Path) -> None:
    from wdne_gui.formats.explicit_chain_writer import write_chain

    _refuse_all_but_rates(export.graph)
    chain = chain_of(export.graph, export.model, export.scope, ProblemList())
    write_chain(chain, path, export.dialect)


PROJECT = FileFormat(
    title="WDNE",
    suffixes=(".wdne",),
    holds=tuple(MODEL_KINDS.values()),
    read=lambda path, hints: read_project(read_bytes(path)),
    encode=_encode_project,
)
TABLE = FileFormat(
    title="CSV",
    suffixes=TABLE_SUFFIXES,
    holds=(GRAPH, DIAGRAM),
    read=_read_table,
    hints=("units", "columns"),
)
CHAIN = FileFormat(
    title="PRISM",
    suffixes=(".tra",),
    holds=(GRAPH,),
    read=_read_chain,
    hints=("roles",),
    write_several=_write_chain,
    wrong_kind=translatable("“{name}” is a block diagram. Only a state graph can be written as a chain."),
)
GRAPHML = FileFormat(
    title="GraphML",
    suffixes=(".graphml",),
    holds=(GRAPH,),
    read=_read_graphml,
    encode=_encode_graphml,
)
FAULT_TREE = FileFormat(
    title="Open-PSA",
    suffixes=(".xml", ".opsa"),
    holds=(DIAGRAM,),
    read=_read_fault_tree,
    hints=("also",),
)
GRAPHVIZ = FileFormat(
    title="Graphviz",
    suffixes=(".dot", ".gv"),
    holds=(GRAPH,),
    encode=_encode_dot,
)
TIKZ = FileFormat(
    title="TikZ",
    suffixes=(".tex", ".tikz"),
    holds=(GRAPH,),
    encode=_encode_tikz,
)

FORMATS = [PROJECT, TABLE, CHAIN, GRAPHML, FAULT_TREE, GRAPHVIZ, TIKZ]


def readable_formats() -> list[FileFormat]:
    return [file_format for file_format in FORMATS if file_format.read is not None]


def writable_formats() -> list[FileFormat]:
    return [file_format for file_format in FORMATS if file_format.can_be_written]


def export_formats(kind: ModelKind[Any]) -> list[FileFormat]:
    """The formats of other programs in which a model of this kind can be written as one file."""
    found = []
    for file_format in FORMATS:
        if file_format is not PROJECT and file_format.encode is not None and kind in file_format.holds:
            found.append(file_format)
    return found


def format_to_read(path: Path) -> FileFormat:
    """The format in which a file is read. A file with any other suffix is taken to be a project."""
    return format_with_suffix(path.suffix, readable_formats()) or PROJECT


def format_with_suffix(suffix: str, formats: Sequence[FileFormat]) -> FileFormat | None:
    for file_format in formats:
        if suffix.lower() in file_format.suffixes:
            return file_format
    return None


def opened_suffixes() -> list[str]:
    suffixes: list[str] = []
    for file_format in readable_formats():
        suffixes += file_format.suffixes
    return suffixes


def suffixes_in_words(formats: Sequence[FileFormat]) -> str:
    """The usual suffix of each format, as in: .graphml, .dot or .tex."""
    *others, last = [file_format.suffix for file_format in formats]
    if not others:
        return last
    return tr("{others} or {last}", others=", ".join(others), last=last)
