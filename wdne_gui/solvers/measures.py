"""The registry of measures, and which of them a model is offered.

The rows stand in `measure_rows`. The results table, the curves, the sensitivities, the studies and the command line
offer whatever is there. Code that needs one particular measure takes it from `MEASURES` by name.
"""

from wdne_gui.discovery import modules_in
from wdne_gui.model.graph import StateGraph
from wdne_gui.model.large_graph import LargeGraph
from wdne_gui.model.problems import refusal, with_suggestion
from wdne_gui.model.project import Model, Project
from wdne_gui.model.traits import has_costs, is_repaired
from wdne_gui.solvers import measure_rows
from wdne_gui.solvers.measure import Kind
from wdne_gui.solvers.measure import Measure as Measure
from wdne_gui.text.translation import tr

_MOST_STATES_IN_VIEW = 200
SERVICE_HEADLINE = ("availability", "downtime", "mtbf", "mean_down_time")
"""The measures that lead wherever something is repaired."""


def find_measures() -> dict[str, Measure]:
    return {measure.name: measure for module in modules_in(measure_rows) for measure in module.ROWS}


MEASURES = find_measures()


def kind_of(model: Model) -> Kind:
    return "graph" if isinstance(model, StateGraph) else "blocks"


def measures_for(model: Model) -> list[Measure]:
    """All that the model has, in the order in which they are offered."""
    kind = kind_of(model)
    offered = [measure for measure in MEASURES.values() if kind in measure.kinds]
    # A diagram is first of all about reliability, and a graph about its states.
    first = ("reliability", "unreliability") if kind == "blocks" else ()
    return sorted(offered, key=lambda measure: measure.name not in first)


def is_large(model: Model) -> bool:
    """Whether a figure for each state would swamp a summary or a plot."""
    return isinstance(model, StateGraph) and len(model.states) > _MOST_STATES_IN_VIEW


def measures_in_view(model: Model) -> list[Measure]:
    """Those that can be plotted or varied."""
    real = [measure for measure in measures_for(model) if measure.is_real]
    if is_large(model):
        return [measure for measure in real if not measure.per_state]
    return real


def service_headline(model: Model) -> list[str]:
    """The names that lead unasked. A very large graph goes without the long run, which would be a second long solve."""
    if isinstance(model, LargeGraph):
        return [name for name in SERVICE_HEADLINE if not MEASURES[name].is_long_run]
    return list(SERVICE_HEADLINE)


def cost_headline(project: Project, model: str) -> list[str]:
    """The name of the cost that joins the headline, if the model has costs. Without repair there is no long run."""
    if not has_costs(project, model):
        return []
    has_long_run = is_repaired(project, model) and not isinstance(project.models[model], LargeGraph)
    return ["long_run_cost" if has_long_run else "operating_cost"]


def offered_measures(project: Project, model: str) -> list[Measure]:
    """Those that mean something for the model. With repair the headline leads, and a diagram's others stand last."""
    drawn = project.models[model]
    measures = measures_for(drawn)
    traits = {measure.offered_if for measure in measures if measure.offered_if}
    lacking = {trait for trait in traits if not trait(project, model)}
    offered = [measure for measure in measures if measure.offered_if not in lacking]
    if not is_repaired(project, model):
        return offered
    if kind_of(drawn) == "blocks":
        offered.sort(key=lambda measure: not measure.counts_repair)
    headline = [MEASURES[name] for name in SERVICE_HEADLINE]
    return headline + [measure for measure in offered if measure.name not in SERVICE_HEADLINE]


def offered_in_view(project: Project, model: str) -> list[Measure]:
    """Those of `offered_measures` that can be plotted or varied."""
    in_view = {measure.name for measure in measures_in_view(project.models[model])}
    return [measure for measure in offered_measures(project, model) if measure.name in in_view]


def measure_named(name: str, model: Model) -> Measure:
    """Raises InputError, with the names on offer, if the model has no such measure."""
    if name in MEASURES and kind_of(model) in MEASURES[name].kinds:
        return MEASURES[name]
    offered = [measure.name for measure in measures_for(model)]
    message = with_suggestion(tr("This model has no measure “{name}”.", name=name), name, offered)
    raise refusal(message + " " + tr("It has: {measures}.", measures=", ".join(offered)))
