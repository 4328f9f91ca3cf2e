"""The `wdne` command. Exit status: 0 for success, 2 for bad input, 1 for a fault of the program."""

import argparse
import atexit
import gc
import io
import os
import sys
import warnings
from collections.abc import Sequence
from contextlib import nullcontext, redirect_stderr, redirect_stdout, suppress
from importlib import import_module

from wdne_gui.cli.language import add_language_flag, settle_language
from wdne_gui.cli.pipes import GuardedStream, OutputClosed
from wdne_gui.cli.progress_line import showing_progress
from wdne_gui.model.background import running_tasks
from wdne_gui.model.collector import collector_resting
from wdne_gui.model.problems import InputError, InputWarning
from wdne_gui.text.translation import tr, translatable
from wdne_gui.version import __version__

# Each is a module of this package with `add_arguments` and `run`. It is imported only when it is used.
COMMANDS = {
    "solve": translatable("compute measures of a model"),
    "derive": translatable("show the equations of a state graph, and their solution"),
    "sensitivity": translatable("differentiate a measure with respect to every parameter"),
    "uncertainty": translatable("find how sure a figure is, when its parameters are uncertain"),
    "sweep": translatable("compute one number over ranges of parameters"),
    "seek": translatable("find the value of a parameter that reaches a target"),
    "optimise": translatable("find the best design within a budget, or the cheapest that reaches a target"),
    "fit": translatable("fit life laws to records of failures"),
    "check": translatable("say whether a project meets its requirements"),
    "study": translatable("run a study that a project has saved"),
    "lab": translatable("compute one structure of the lab exercise"),
    "variants": translatable("write a lab exercise for each group, and an answer key"),
    "mark": translatable("make one table of a folder of handed-in lab exercises"),
    "convert": translatable("write a project or a chain in another format"),
    "report": translatable("write a report as PDF, HTML or an XLSX workbook"),
    "examples": translatable("list or copy the bundled examples"),
}


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Redirected output on Windows would be a code page without λ.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    is_whole_program = arguments is None
    status = _run_with_guarded_streams(list(sys.argv[1:] if arguments is None else arguments), is_whole_program)
    if is_whole_program:
        gc.freeze()  # Otherwise Python would go through every object once more as it shuts down.
        if running_tasks():
            _end_process(status)
    return status


def _run_with_guarded_streams(words: list[str], is_whole_program: bool) -> int:
    output = GuardedStream(sys.stdout, stops_command=True)
    messages = GuardedStream(sys.stderr, stops_command=False)
    with redirect_stdout(output), redirect_stderr(messages):
        try:
            return _run(words, is_whole_program)
        except OutputClosed:  # As in `wdne solve … | head`.
            return 0
        finally:
            with suppress(OutputClosed):
                output.flush()


def _end_process(status: int) -> None:
    """End the process at once.

    Cancelled work is still inside a library, and Python cannot be shut down around it without the risk of a crash.
    """
    atexit._run_exitfuncs()
    for stream in (sys.stdout, sys.stderr):
        if stream:
            stream.flush()
    os._exit(status)


def _run(words: list[str], is_whole_program: bool) -> int:
    language, words = settle_language(words)
    if words and words[0] in COMMANDS:
        name = words.pop(0)
        parser = argparse.ArgumentParser(f"wdne {name}", description=tr(COMMANDS[name]), allow_abbrev=False)
    else:
        name = "window"
        parser = _top_parser()
    with collector_resting():
        command = import_module(f"wdne_gui.cli.{name}")
        if is_whole_program:  # The modules stay to the end, so the garbage collector need never go through them.
            gc.freeze()
    command.add_arguments(parser)
    add_language_flag(parser)
    options = parser.parse_args(words, argparse.Namespace(language=language))
    source = ""  # Each message starts with the file that it is about.
    if name != "window" and getattr(options, "file", None):
        source = f"{options.file}: "
    progress = nullcontext() if name == "window" else showing_progress()

    def show_warning(message: Warning | str, *_: object, **__: object) -> None:
        _print_message(source + tr("warning: {text}", text=message))

    try:
        with warnings.catch_warnings(), progress:
            warnings.simplefilter("always", InputWarning)
            warnings.showwarning = show_warning
            return command.run(options)
    except InputError as error:
        for problem in error.problems:
            _print_message(source + problem.message)
        return 2
    except KeyboardInterrupt:
        return 130


def _print_message(message: str) -> None:
    print(f"wdne: {message}", file=sys.stderr)


def _top_parser() -> argparse.ArgumentParser:
    listing = "\n".join(f"  wdne {name:<14}{tr(summary)}" for name, summary in COMMANDS.items())
    parser = argparse.ArgumentParser(
        "wdne",
        description=tr("Reliability and safety of transport electronic systems. Without a command, opens the window."),
        epilog=tr("commands, each with its own --help:") + "\n" + listing,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument(
        "--version", action="version", version=f"WDNE {__version__}", help=tr("show the version and exit")
    )
    return parser
