"""A diagram's minimal cut and path sets, and its reliability formula."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.forms import Equation, Lazy, Row, Sentence, Table, plain_sentence
from wdne_gui.findings.questions import Question
from wdne_gui.model.laws.upkeep import REPLACE_EVERY, TEST_INTERVAL
from wdne_gui.model.timings import timed_transitions
from wdne_gui.model.traits import components_of
from wdne_gui.model.unknown_odds import parts_without_odds, with_stand_in_odds
from wdne_gui.solvers.accuracy import Accuracy, accuracy_of
from wdne_gui.solvers.diagrams.formula import reliability_formula
from wdne_gui.solvers.diagrams.minimal_sets import Sets, member_name
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.solvers.repair.solution import ServiceSolution
from wdne_gui.text.names import name_some
from wdne_gui.text.numbers import count_text, number_text, probability_text
from wdne_gui.text.translation import tr

_MOST_LISTED = 50_000
_MOST_ON_PAPER = 40


@dataclass(frozen=True)
class Listing:
    """The smallest minimal sets of a diagram. Each member of a set starts with the number of its part."""

    question: Question
    cuts: bool  # rather than paths
    count: int  # of all the sets, listed or not
    sets: Sets
    names: Sequence[str]  # of the parts
    inside: list[float]  # each part's odds of being as the set needs it; NaN if they are not entered
    outside: list[float]  # 1 minus those
    accuracy: Accuracy  # of those odds

    def parts_of(self, row: int) -> frozenset[str]:
        return frozenset(self.names[part] for part, *_ in self.sets[row])


def sets_title(cuts: bool) -> str:
    return tr("Minimal cut sets") if cuts else tr("Minimal path sets")


def listing(question: Question, cuts: bool) -> Listing:
    """The minimal sets by size. Among sets of one size, the likeliest comes first."""
    solution = _solution(question)
    found = solution.minimal_sets(cuts)
    names = solution.entries("component")
    unknown = np.isin(names, parts_without_odds(question.project, question.project.model_name(question.model)))
    works = np.where(unknown, np.nan, solution.component_reliability[:, 0]).tolist()
    fails = np.where(unknown, np.nan, solution.component_unreliability[:, 0]).tolist()
    inside = fails if cuts else works
    outside = works if cuts else fails

    def rank(members: Sequence[Sequence[int]]) -> tuple[int, float]:
        odds = math.prod(inside[member[0]] for member in members)
        return len(members), math.inf if math.isnan(odds) else -odds

    sets = sorted(found.smallest(_MOST_LISTED), key=rank)
    accuracy = accuracy_of(solution, MEASURES["reliability"])
    return Listing(question, cuts, found.count, sets, names, inside, outside, accuracy)


def sets_table(found: Listing) -> Table:
    def cells(row: int) -> Row:
        members = found.sets[row]
        names = ", ".join(member_name(member, found.names) for member in members)
        return [_count_cell(row + 1), _count_cell(len(members)), _odds_cell(found, row), Cell(names)]

    time = number_text(found.question.time(), 7)
    unit = found.question.project.time_unit
    if found.cuts:
        odds_title = tr("All failed by {time} {unit}", time=time, unit=unit)
    else:
        odds_title = tr("All working at {time} {unit}", time=time, unit=unit)
    caption = tr("{sets}: {count} in all", sets=sets_title(found.cuts), count=count_text(found.count))
    headers = [tr("No."), tr("Size"), odds_title, tr("Components")]
    return Table(caption, headers, Lazy(len(found.sets), cells), _MOST_ON_PAPER)


def sets_summary(found: Listing) -> str:
    """Says how many sets there are, and which of them are listed."""
    count = count_text(found.count)
    if len(found.sets) == found.count:
        return tr("In all: {count}. Select one to see it on the drawing.", count=count)
    if not found.sets:
        return tr("In all: {count}. Even the smallest are too many to list.", count=count)
    return tr(
        "In all: {count}. Listed: the {shown} of size up to {size}.",
        count=count,
        shown=count_text(len(found.sets)),
        size=len(found.sets[-1]),
    )


def formula_findings(question: Question) -> list[Equation | Sentence]:
    solution = _solution(question)
    lines = reliability_formula(solution.tree.plan, solution.entries("component"))
    note = tr(
        "Each R with a name is that component's reliability. With availabilities in their place, it gives the system's."
    )
    findings: list[Equation | Sentence] = [*map(Equation, lines), plain_sentence(note, "note")]
    timed = _parts_with_a_timetable(question)
    if timed:
        warning = tr(
            "That holds at one instant, but not for mean or long-run availabilities, since these parts keep to a "
            "timetable: {names}.",
            names=name_some(tr("“{name}”", name=name) for name in timed),
        )
        findings.append(plain_sentence(warning, "note"))
    return findings


def _parts_with_a_timetable(question: Question) -> list[str]:
    """Parts that are tested or renewed by the calendar tend to be down at the same times."""
    project = question.project
    timed_graphs = {name for name, graph in project.graphs().items() if timed_transitions(graph)}
    names = []
    for name, component in components_of(project, project.model_name(question.model)).items():
        if component.model in timed_graphs or component.values.keys() & {TEST_INTERVAL.name, REPLACE_EVERY.name}:
            names.append(name)
    return names


def _solution(question: Question) -> ServiceSolution:
    """The structure can be solved before the parts have their figures, so those that lack them get stand-ins."""
    project = with_stand_in_odds(question.project, question.project.model_name(question.model))
    solution = replace(question, project=project).solution(question.scenario, np.array([question.time()]))
    assert isinstance(solution, ServiceSolution)
    return solution


def _count_cell(count: int) -> Cell:
    return Cell(str(count), number=count, tone="muted")


def _odds_cell(found: Listing, row: int) -> Cell:
    """The probability that every part is as the set needs it. Its distance from 1 is summed, never subtracted."""
    odds = 1.0
    complement = 0.0
    for part, *_ in found.sets[row]:
        complement += odds * found.outside[part]
        odds *= found.inside[part]
    if math.isnan(odds):
        return Cell("–", tone="muted")
    digits = found.accuracy.digits_to_show(5, odds, complement)
    return Cell(probability_text(odds, complement, digits), number=odds)
