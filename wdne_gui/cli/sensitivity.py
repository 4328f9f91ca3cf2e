"""`wdne sensitivity`."""

import math
import warnings
from argparse import ArgumentParser, Namespace

from wdne_gui.cli.options import add_file_flags, add_time_flags, chosen_project, chosen_scope, chosen_times
from wdne_gui.cli.output import print_json, print_table
from wdne_gui.model.problems import InputWarning, refusal
from wdne_gui.solvers.measures import measure_named
from wdne_gui.solvers.sensitivity import Sensitivities, sensitivities
from wdne_gui.text.numbers import typed_text
from wdne_gui.text.translation import tr


def add_arguments(parser: ArgumentParser) -> None:
    add_file_flags(parser)
    add_time_flags(parser)
    parser.add_argument("--measure", required=True, metavar="M", help=tr("one number, such as mttf or states.S_B"))


def run(options: Namespace) -> int:
    project = chosen_project(options)
    scope = chosen_scope(project, options)
    model = project.model_name(options.model)
    times = chosen_times(project, scope, options)
    if len(times) != 1:
        raise refusal(tr("This command takes one time."))
    name, _, entry = options.measure.partition(".")
    found = sensitivities(project, model, scope, measure_named(name, project.models[model]), entry, times[0])
    for remark in found.remarks():
        warnings.warn(remark, InputWarning, stacklevel=1)
    if options.json:
        print_json({"time": times[0], "value": found.base.values[found.row, 0], **_json_figures(found)})
        return 0
    when = f"(t = {typed_text(times[0])} {project.time_unit})" if found.base.measure.timed else ""
    print(f"{options.measure}{when} = {found.base.text(found.row, digits=9)}\n")
    print_table([(tr("parameter"), tr("derivative"), tr("elasticity")), *_rows(found)])
    return 0


def _ranking(found: Sensitivities) -> list[str]:
    """The parameters, the most telling first, and last those that have no elasticity."""
    elasticities = found.ranking_elasticities()
    return sorted(elasticities, key=lambda name: 1 if math.isnan(elasticities[name]) else -abs(elasticities[name]))


def _json_figures(found: Sensitivities) -> dict[str, object]:
    of_complements = {name: value for name, value in found.ranking_elasticities().items() if name in found.near_one}
    return {
        "derivative": dict(zip(found.parameters, found.derivatives, strict=True)),
        "elasticity": dict(zip(found.parameters, found.elasticities, strict=True)),
        "complement_elasticity": of_complements,
        "ranking": _ranking(found),
    }


def _rows(found: Sensitivities) -> list[tuple[str, str, str]]:
    derivatives = found.ranking_derivatives()
    elasticities = found.ranking_elasticities()
    rows = []
    for name in _ranking(found):
        title = f"1 − {name}" if name in found.near_one else name
        rows.append((title, found.text(name, derivatives[name], 7), found.text(name, elasticities[name], 7)))
    return rows
