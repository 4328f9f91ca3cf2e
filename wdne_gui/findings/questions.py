"""What the views ask of the solvers. Everything here runs on the compute thread, on immutable data."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from wdne_gui.findings.sawtooth import has_mean, jumps_to_draw, mean_of, with_edges, with_teeth
from wdne_gui.model.blocks import NodePath
from wdne_gui.model.checks import mission_time
from wdne_gui.model.problems import InputError, ProblemList
from wdne_gui.model.project import Project
from wdne_gui.model.traits import is_repaired
from wdne_gui.solvers.accuracy import Accuracy, accuracy_of
from wdne_gui.solvers.arithmetic.wide import DOUBLE, Floats
from wdne_gui.solvers.diagrams.evaluation import SystemOdds
from wdne_gui.solvers.diagrams.solution import DiagramSolution
from wdne_gui.solvers.graphs.solution import GraphSolution
from wdne_gui.solvers.jumps import jumps_of
from wdne_gui.solvers.measures import MEASURES, Measure, cost_headline, service_headline
from wdne_gui.solvers.repair.solution import ServiceSolution
from wdne_gui.solvers.results import Result, Solution, result_of, result_or_reason, solution_of
from wdne_gui.solvers.solve import scope_for
from wdne_gui.solvers.timed.solution import TimedSolution
from wdne_gui.text.numbers import probability_text
from wdne_gui.text.translation import tr

POINTS = 500
_T = TypeVar("_T")
Scenario = str | None


@dataclass(frozen=True)
class Question:
    """A model of a project, as the user is looking at it."""

    project: Project
    model: str
    scenario: Scenario  # the one on the drawing
    compared: tuple[Scenario, ...]
    cursor: float | None  # None follows the mission time
    horizon: float  # curves run to this time or to the mission time, whichever is later
    early_decades: int = 0  # by which logarithmic time starts earlier than it otherwise would

    def mission_time(self) -> float:
        return mission_time(self.project, scope_for(self.project, self.scenario, {}))

    def time(self) -> float:
        return self.mission_time() if self.cursor is None else self.cursor

    def end(self) -> float:
        return max(self.mission_time(), self.horizon) or 1.0

    def solution(self, scenario: Scenario, times: Floats) -> Solution:
        scope = scope_for(self.project, scenario, {})
        return solution_of(self.project, self.project.model_name(self.model), scope, times, ProblemList())

    def in_each_scenario(self, compute: Callable[[Scenario], _T]) -> Iterator[tuple[Scenario, _T]]:
        """Each scenario with its answer. A broken one is left out, unless it is the one on the drawing."""
        for scenario in self.compared:
            try:
                yield scenario, compute(scenario)
            except InputError:
                if scenario == self.scenario:
                    raise


@dataclass(frozen=True)
class Curves:
    """One measure over time."""

    question: Question
    times: Floats
    log_time: bool
    results: dict[Scenario, Result]
    baselines: dict[Scenario, Result] = field(default_factory=dict)  # with the same entries, NaN for new ones
    means: dict[Scenario, Result] = field(default_factory=dict)  # of a sawtooth, from 0 to the last time
    find_means: Callable[[], dict[Scenario, Result]] | None = None  # while they are still to be found

    def with_means(self) -> "Curves":
        return replace(self, means=self.find_means(), find_means=None) if self.find_means else self

    @property
    def in_view(self) -> Result:
        return self.results[self.question.scenario]

    @property
    def measure(self) -> Measure:
        return self.in_view.measure


class TimeAxis(NamedTuple):
    start: float
    end: float
    log: bool


def _fastest_rate(drawn: Solution, measure: Measure) -> float:
    """The rate that sets how soon the measure can settle. In a diagram only repair makes anything settle early."""
    if isinstance(drawn, GraphSolution):
        return float(drawn.chain.rates.max(initial=0.0))
    if measure.counts_repair and not measure.is_cumulative:
        return max([float(part.law.repair_rate) for part in drawn.structure.parts], default=0.0)
    return 0.0


def has_jumps(question: Question, drawn: Solution, measure: Measure) -> bool:
    try:
        return bool(len(jumps_of(drawn, measure, question.end())))
    except InputError:  # There are too many to follow.
        return True


def has_teeth(question: Question, drawn: Solution, measure: Measure) -> bool:
    """Replacement by age makes teeth too, although its curves do not jump."""
    if isinstance(drawn, ServiceSolution) and any(part.law.upkeep.replace_at for part in drawn.structure.parts):
        return True
    return has_jumps(question, drawn, measure)


def time_axis(question: Question, drawn: Solution, measure: Measure, log_time: bool | None) -> TimeAxis:
    """The axis of the curves. With `log_time` None, it is logarithmic if they would otherwise look like steps.

    The teeth of a sawtooth are evenly spaced, so its axis is linear.
    """
    end = question.end()
    fastest_rate = _fastest_rate(drawn, measure)
    if log_time is None:
        log_time = bool(fastest_rate > 100 / end) and not has_teeth(question, drawn, measure)
    if not log_time:
        return TimeAxis(0.0, end, log=False)
    start = end / 1000
    if fastest_rate:
        start = min(start, 0.1 / fastest_rate)
    first_decade = math.floor(math.log10(start)) - question.early_decades
    return TimeAxis(10.0**first_decade, end, log=True)


def curves(question: Question, measure: Measure, log_time: bool | None, pinned: Question | None = None) -> Curves:
    """A measure at enough times for a plot. `pinned` is an earlier question, whose curves become the baselines.

    The means of a sawtooth are left for `with_means`.
    """
    times = np.linspace(0, question.end(), POINTS)
    solutions = dict(question.in_each_scenario(lambda scenario: question.solution(scenario, times)))
    drawn = solutions[question.scenario]
    axis = time_axis(question, drawn, measure, log_time)
    if axis.log:
        times = np.geomspace(axis.start, axis.end, POINTS)
    pinned_solutions = {}
    if pinned:
        for scenario in solutions:
            counterpart = scenario if scenario in pinned.project.scenarios else None
            pinned_solutions[scenario] = pinned.solution(counterpart, times)
    every_solution = [*solutions.values(), *pinned_solutions.values()]
    jumps = jumps_to_draw(every_solution, measure, axis.end)
    if len(jumps):
        times = with_teeth(times, jumps, max(_fastest_rate(solution, measure) for solution in every_solution))
    for solution in every_solution:
        solution.times = times  # Nothing is computed until it is asked for.
    results = {scenario: result_of(solution, measure) for scenario, solution in solutions.items()}
    baselines = {}
    for scenario, solution in pinned_solutions.items():
        baselines[scenario] = result_of(solution, measure).with_entries(results[scenario].entries)
    find_means = partial(_means, question, measure, solutions) if len(jumps) and has_mean(drawn, measure) else None
    return Curves(question, times, axis.log, results, baselines, find_means=find_means)


def _means(question: Question, measure: Measure, solutions: dict[Scenario, Solution]) -> dict[Scenario, Result]:
    """For every one of the scenarios, or for none."""
    means = {}
    end = np.array([question.end()])
    for scenario, solution in solutions.items():
        try:
            mean = mean_of(_anew(solution, end), measure)
        except InputError:  # The table of results gives the reason.
            return {}
        if mean is None:
            return {}
        means[scenario] = mean
    return means


def _anew(solution: Solution, times: Floats) -> Solution:
    """The same model at other times, without reading it again."""
    if isinstance(solution, TimedSolution):
        return TimedSolution(solution.run, times)
    if isinstance(solution, GraphSolution):
        return GraphSolution(solution.chain, times)
    return solution.at_other_times(times)


def over_time(question: Question, measure: Measure) -> Curves:
    """A measure at a hundred even steps and on both sides of each jump, which suits a table."""
    steps = np.linspace(0, question.end(), 101)
    solutions = dict(question.in_each_scenario(lambda scenario: question.solution(scenario, steps)))
    times = with_edges(steps, jumps_to_draw(solutions.values(), measure, question.end()))

    def compute(scenario: Scenario) -> Result:
        solution = solutions.get(scenario) or question.solution(scenario, times)
        solution.times = times
        return result_of(solution, measure)

    results = question.in_each_scenario(compute)
    return Curves(question, times, log_time=False, results=dict(results))


@dataclass(frozen=True)
class Figures:
    """Measures at one time. A measure that was refused has the reason in place of a result."""

    question: Question
    time: float
    measures: Sequence[Measure]
    results: dict[Scenario, list[Result | str]]  # one for each measure

    @property
    def in_view(self) -> list[Result | str]:
        return self.results[self.question.scenario]


def figures(question: Question, measures: Sequence[Measure]) -> Figures:
    time = question.time()

    def compute(scenario: Scenario) -> list[Result | str]:
        solution = question.solution(scenario, np.array([time]))
        return [result_or_reason(solution, measure) for measure in measures]

    return Figures(question, time, measures, dict(question.in_each_scenario(compute)))


@dataclass(frozen=True)
class BlockOdds:
    """The probabilities that each block of a diagram works and that it does not, at each time."""

    with_repair: bool = False  # whether they are A and U, rather than R and Q
    by_path: dict[NodePath, SystemOdds] = field(default_factory=dict)
    accuracy: Accuracy | None = None  # None only where there are no blocks

    def html(self, path: NodePath, moment: int = 0) -> str:
        """The figure on a block, at one of the times."""
        assert self.accuracy
        works = float(self.by_path[path].works[moment])
        fails = float(self.by_path[path].fails[moment])
        digits = self.accuracy.digits_to_show(5, works, fails)
        symbol = "A" if self.with_repair else "R"
        return f"<i>{symbol}</i> = {probability_text(works, fails, digits)}"


@dataclass(frozen=True)
class OnDrawing:
    """The figures that stand on a drawing, and beside it."""

    time: float
    leads: dict[str, str]  # as in Headline
    system: list[Result]
    entries: Result | None  # the states' probabilities, or the components' importance
    odds: BlockOdds
    importance: dict[NodePath, float] = field(default_factory=dict)  # of the blocks; see models/block_figures.py


def odds_of_blocks(question: Question, solution: ServiceSolution) -> BlockOdds:
    """With repair if any part is repaired, and otherwise without."""
    if solution.leaves.repaired:
        with suppress(InputError):  # The table of results gives the reason, and the blocks show R.
            parts = solution.parts_in_service.at(solution.times, DOUBLE)
            of_parts = SystemOdds(parts.works, parts.fails)
            by_path = _odds_by_path(question, solution, of_parts, _availability)
            return BlockOdds(True, by_path, accuracy_of(solution, MEASURES["availability"]))
    of_parts = SystemOdds(solution.component_reliability, solution.component_unreliability)
    by_path = _odds_by_path(question, solution, of_parts, _reliability)
    return BlockOdds(False, by_path, accuracy_of(solution, MEASURES["reliability"]))


def _availability(solution: ServiceSolution) -> SystemOdds:
    return SystemOdds(solution.availability, solution.unavailability)


def _reliability(solution: ServiceSolution) -> SystemOdds:
    return SystemOdds(solution.reliability, solution.unreliability)


def _odds_by_path(
    question: Question, solution: DiagramSolution, of_parts: SystemOdds, read: Callable[[ServiceSolution], SystemOdds]
) -> dict[NodePath, SystemOdds]:
    """A block that hides others is solved by itself, since it may share parts with the rest."""
    structure = solution.structure
    odds = {}
    for number, part in enumerate(structure.parts):
        odds[part.row] = SystemOdds(of_parts.works[number], of_parts.fails[number])
    for path, node in question.project.diagram(question.model).structure.walk():
        hides_others = node.kind == "model" or node.collapsed
        if hides_others and structure.rows[path] not in odds:
            row = structure.rows[path]
            with suppress(InputError):
                odds[row] = read(ServiceSolution(structure.under(row), solution.times))
    return {path: odds[row] for path, row in structure.rows.items() if row in odds}


def on_drawing(question: Question, measure: Measure) -> OnDrawing:
    time = question.time()
    solution = question.solution(question.scenario, np.array([time]))
    odds = odds_of_blocks(question, solution) if isinstance(solution, ServiceSolution) else BlockOdds()
    try:
        entries = result_of(solution, measure)
    except InputError:
        if not odds.by_path:
            raise
        entries = None  # A diagram has its own figures even if an importance is refused.
    leads, measures = system_measures(question, solution)
    system = []
    for system_measure in measures:
        with suppress(InputError):  # The table of results gives the reason.
            system.append(result_of(solution, system_measure))
    return OnDrawing(time, leads, system, entries, odds)


class Headline(NamedTuple):
    leads: dict[str, str]  # by a measure's name, the words that say what it and those after it mean
    measures: list[Measure]


def system_measures(question: Question, solution: Solution) -> Headline:
    """The measures that go with a drawing."""

    def headline(leads: dict[str, str], *names: str) -> Headline:
        costs = cost_headline(question.project, question.model)
        leads = leads | {name: MEASURES[name].label for name in costs}
        return Headline(leads, [MEASURES[name] for name in [*names, *costs]])

    no_failure = {"reliability": tr("No failure yet")}
    if is_repaired(question.project, question.model):
        in_service = {"availability": tr("With repair"), "mtbf": tr("Long run")}
        names = service_headline(question.project.models[question.model])
        if isinstance(solution, GraphSolution):  # Its reliability counts the repairs too.
            return headline(in_service | no_failure, *names, "reliability", "mttf")
        return headline(in_service, *names)
    if isinstance(solution, GraphSolution):
        return headline(no_failure, "reliability", "mttf", "unavailability", "yearly_downtime")
    if solution.leaves.constant:
        return headline({"unreliability": tr("Probability of failure")}, "unreliability", "reliability")
    return headline(no_failure, "reliability", "mttf")
