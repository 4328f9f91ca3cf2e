"""`wdne solve`."""

from argparse import ArgumentParser, Namespace

from wdne_gui.cli.options import (
    add_file_flags,
    add_time_flags,
    chosen_project,
    chosen_scope,
    chosen_times,
    listed_names,
)
from wdne_gui.cli.output import print_json, print_table
from wdne_gui.model.project import Project
from wdne_gui.model.traits import is_graph, is_repaired
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.results import Result, methods_text
from wdne_gui.solvers.solve import public_results, results_for
from wdne_gui.text.numbers import THIN_SPACE, typed_text
from wdne_gui.text.translation import tr

_MOST_TIME_COLUMNS = 5


def add_arguments(parser: ArgumentParser) -> None:
    add_file_flags(parser)
    add_time_flags(parser)
    parser.add_argument("--measure", action="append", metavar="M[,M…]", help=tr("default: a summary"))


def run(options: Namespace) -> int:
    project = chosen_project(options)
    scope = chosen_scope(project, options)
    times = chosen_times(project, scope, options)
    names = listed_names(options.measure) if options.measure else None
    results = results_for(project, options.model, names, times, scope)
    if options.json:
        print_json(public_results(times, results))
        return 0
    model = project.model_name(options.model)
    if names is None and is_repaired(project, model):
        _print_in_service(results, times, project, model)
    else:
        _print_tables(results, times, project)
    methods = methods_text(results)
    if methods:
        print("\n" + tr("Method: {methods}", methods=methods))
    return 0


def _print_in_service(results: list[Result], times: Floats, project: Project, model: str) -> None:
    """Print the summary of a repaired model under headings that say what the figures stand on, the headline first."""
    by_name = {result.measure.name: result for result in results}

    def take(*names: str) -> list[Result]:
        return [by_name.pop(name) for name in names if name in by_name]

    sections = {
        tr("With repair, at t"): take("availability", "unavailability", "yearly_downtime"),
        tr("With repair, from 0 to t"): take("downtime"),
        tr("With repair, in the long run"): take("mtbf", "mean_down_time"),
        tr("The weakest links, from 0 to t"): [_largest_first(result) for result in take("downtime_gain")],
    }
    rest = tr("Other figures") if is_graph(project, model) else tr("Without repair")
    sections[rest] = list(by_name.values())
    filled = {heading: section for heading, section in sections.items() if section}
    for place, (heading, section) in enumerate(filled.items()):
        print(f"\n{heading}" if place else heading)
        _print_tables(section, times, project)


def _largest_first(result: Result) -> Result:
    """By the values at the last time."""
    from wdne_gui.findings.charts import ranked  # Slow to import, and only this summary needs it.

    return result.with_entries(tuple(result.entries[row] for row in ranked(result.values[:, -1])))


def _print_tables(results: list[Result], times: Floats, project: Project) -> None:
    """Print the figures that depend on time, then those that do not, and then each list of sets."""
    timed = []
    timeless = []
    lists = []
    for result in results:
        if result.measure.unit == "sets":
            lists.append(result)
        elif result.measure.timed:
            timed += _rows(result, project)
        else:
            timeless += _rows(result, project)
    if timed:
        table = [[f"t [{project.time_unit}]", *map(typed_text, times)], *timed]
        if len(times) <= _MOST_TIME_COLUMNS:
            print_table(table)
        else:
            print_table(list(zip(*table, strict=True)))  # A row for each time.
    if timed and timeless:
        print()
    if timeless:
        print_table(timeless)
    for place, result in enumerate(lists):
        if place > 0 or timed or timeless:
            print()
        print(result.measure.name)
        print("\n".join("  {" + ", ".join(names) + "}" for names in result.values[0, 0]))


def _rows(result: Result, project: Project) -> list[list[str]]:
    """A row for each entry of a result: its label, and then its value at each time."""
    unit = result.measure.unit_in(project)
    rows = []
    for row, entry in enumerate(result.entries):
        label = result.measure.name
        if result.measure.per:
            label += f".{entry}"
        if unit:
            label += f" [{unit}]"
        texts = [result.text(row, column, digits=9) for column in range(result.values.shape[1])]
        rows.append([label, *(text.replace(THIN_SPACE, "") for text in texts)])
    return rows
