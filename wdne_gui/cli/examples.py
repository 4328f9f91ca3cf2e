"""`wdne examples`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from wdne_gui.bundled import example_files
from wdne_gui.cli.options import add_json_flag, made_folder
from wdne_gui.cli.output import print_json, print_table
from wdne_gui.formats.disk import write_atomically
from wdne_gui.formats.files import open_project
from wdne_gui.model.problems import blaming, refusal
from wdne_gui.text.translation import tr


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--copy", type=Path, metavar="DIR", help=tr("write the examples into DIR"))
    add_json_flag(parser)


def run(options: Namespace) -> int:
    examples = example_files()
    if options.copy:
        _copy(examples, made_folder(options.copy))
    if options.json:
        print_json({"examples": [path.name for path in examples]})
    else:
        print_table([(path.name, open_project(path).worded("title")) for path in examples])
    return 0


def _copy(examples: list[Path], folder: Path) -> None:
    for example in examples:
        copy = folder / example.name
        if copy.is_file() and copy.read_bytes() != example.read_bytes():
            raise refusal(
                tr("{path} exists and is not the bundled example. Move it, or choose another folder.", path=copy)
            )
    for example in examples:
        with blaming(None, str(folder / example.name)):
            write_atomically(folder / example.name, example.read_bytes())
