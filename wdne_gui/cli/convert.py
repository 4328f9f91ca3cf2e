"""`wdne convert`."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from functools import partial
from pathlib import Path

from wdne_gui.cli.options import add_file_flags, chosen_project, chosen_scope
from wdne_gui.cli.output import print_json
from wdne_gui.formats.file_formats import DIALECTS, Export, suffixes_in_words, writable_formats
from wdne_gui.formats.files import (
    write_export,
)
from wdne_gui.model.blocks import Diagram
from wdne_gui.model.edits.expansion import expanded
from wdne_gui.model.problems import blaming, refusal
from wdne_gui.model.scope import Scope
from wdne_gui.text.translation import tr, tr_in


def add_arguments(parser: ArgumentParser) -> None:
    add_file_flags(parser)
    suffixes = suffixes_in_words(writable_formats())
    parser.add_argument("out", type=Path, metavar="OUT", help=tr("a {suffixes} file", suffixes=suffixes))
    parser.add_argument("--dialect", choices=DIALECTS, default=DIALECTS[0], help=tr("of a .tra file; default: prism"))
    parser.add_argument("--to-graph", action="store_true", help=tr("expand a block diagram into its state graph"))
    parser.add_argument("--crews", type=int, metavar="N", help=tr("repair crews; default: one for each part"))


def run(options: Namespace) -> int:
    project = chosen_project(options)
    scope = chosen_scope(project, options)
    out = options.out
    if out.exists() and out.samefile(options.file):
        raise refusal(tr("OUT is the input file, which is never changed."))
    if options.crews is not None and (options.crews < 0 or not options.to_graph):
        raise refusal(tr("--crews goes with --to-graph, and must be 0 or more."))
    export = Export(project, options.model, scope, options.dialect)
    if options.to_graph:
        export = _expanded_to_graph(export, options.crews)
    with blaming(None, str(out)):
        write_export(export, out)
    if options.json:
        print_json({"written": str(out)})
    return 0


def _expanded_to_graph(export: Export, crews: int | None) -> Export:
    """The export of a diagram's state graph, in place of the diagram's."""
    if not isinstance(export.project.models[export.model], Diagram):
        raise refusal(tr("“{name}” is a state graph already.", name=export.model))
    in_english = partial(tr_in, "en")  # So that a script gets the same file on every machine.
    project = replace(export.project, parameters=export.scope.definitions)
    project, graph_name = expanded(project, export.model, export.scope, crews, in_english)
    return Export(project, graph_name, Scope(project), export.dialect)
