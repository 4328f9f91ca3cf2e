"""The weakest links of a repaired diagram: what would save the most downtime if it never failed.

What a subsystem would save is not the sum over its parts: of two parts in parallel, either saves all. To find it, the
subsystem gets a bypass that is always down. Were the bypass never to fail, neither would the subsystem, so the
bypass's own `downtime_gain` is the answer. A part that the subsystem shares still fails wherever else it is drawn.
A common cause is ranked by itself. For a subsystem inside copies it stands outside them, and is not saved.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.charts import BarChart, Bars, panels_for, ranked
from wdne_gui.findings.forms import Table
from wdne_gui.findings.models.inputs import name_cell
from wdne_gui.findings.models.tables import in_scenario
from wdne_gui.findings.notation import Label, toned, with_unit
from wdne_gui.findings.questions import Question, Scenario
from wdne_gui.model.blocks import Component, Node, part
from wdne_gui.model.edits.names import free_name
from wdne_gui.model.project import Project
from wdne_gui.solvers.accuracy import Accuracy, accuracy_of
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.solvers.repair.solution import ServiceSolution
from wdne_gui.text.numbers import number_text, percent_text
from wdne_gui.text.translation import tr, tr_count

_ALWAYS_DOWN = Component("fixed", {"unreliability": 1})
_DIGITS = 4
_NAME_WIDTH = 230


class Link(NamedTuple):
    """A part or a subsystem. Its figures are those of one copy."""

    name: str
    is_subsystem: bool
    copies: int
    saved: float  # the downtime in (0, t] that is saved if it never fails
    share: float  # of the system's downtime; NaN if there is none

    @property
    def copies_text(self) -> str:
        return f" ×{self.copies}" if self.copies > 1 else ""

    def for_each_copy(self, figure: str) -> str:
        """Such as "2 × 31 %"."""
        return f"{self.copies} × {figure}" if self.copies > 1 else figure


class Savings(NamedTuple):
    """The figures of one scenario."""

    downtime: float  # of the system
    links: list[Link]  # in the same order in every scenario
    accuracy: Accuracy

    def time_text(self, time: float, digits: int = _DIGITS) -> str:
        """A downtime or a saving, to no more digits than are right."""
        return number_text(time, self.accuracy.digits_to_show(digits, time))

    @property
    def saved(self) -> Floats:
        return np.array([link.saved for link in self.links])

    @property
    def ranked(self) -> list[Link]:
        return [self.links[row] for row in ranked(self.saved)]


@dataclass(frozen=True)
class WeakestLinks:
    question: Question
    by_subsystem: bool
    each: dict[Scenario, Savings]

    @property
    def leading(self) -> Savings:
        """Those of the scenario in view."""
        return self.each[self.question.scenario]


def weakest_links(question: Question, by_subsystem: bool = False) -> WeakestLinks:
    """Every part at any depth or, by subsystem, the sub-diagrams and the parts of the diagram's own drawing."""
    each = question.in_each_scenario(lambda scenario: savings(question, scenario, by_subsystem))
    return WeakestLinks(question, by_subsystem, dict(each))


def savings(question: Question, scenario: Scenario, by_subsystem: bool) -> Savings:
    """Raises InputError if the diagram cannot be solved."""
    times = np.array([question.time()])
    solution = question.solution(scenario, times)  # Faults are found in the diagram as the user drew it.
    diagram = question.project.diagram(question.model)
    subsystem_of: dict[str, str] = {}
    if by_subsystem and diagram.sub_diagrams:
        project, subsystem_of = _with_bypasses(question.project, diagram.sub_diagrams)
        solution = replace(question, project=project).solution(scenario, times)
    assert isinstance(solution, ServiceSolution)
    downtime = float(solution.downtime[0])
    wanted = {*diagram.parts, *subsystem_of, *question.project.common_causes}
    links = []
    for member, saved in zip(solution.structure.parts, solution.downtime_gain[:, 0].tolist(), strict=True):
        if by_subsystem and member.name not in wanted:
            continue
        name = subsystem_of.get(member.name, member.name)
        share = min(1.0, saved / downtime) if downtime else np.nan
        links.append(Link(name, member.name in subsystem_of, member.copies, saved, share))
    return Savings(downtime, links, accuracy_of(solution, MEASURES["downtime_gain"]))


def _with_bypasses(project: Project, subsystems: list[str]) -> tuple[Project, dict[str, str]]:
    """The project with a bypass in each of the subsystems, and the subsystem of each bypass."""
    components = dict(project.components)
    models = dict(project.models)
    subsystem_of = {}
    for subsystem in subsystems:
        bypass = free_name(subsystem, {*components, *project.common_causes})
        components[bypass] = _ALWAYS_DOWN
        subsystem_of[bypass] = subsystem
        diagram = project.diagram(subsystem)
        models[subsystem] = replace(diagram, structure=Node("parallel", (diagram.structure, part(bypass))))
    return replace(project, components=components, models=models), subsystem_of


def common_cause_advice() -> str:
    return tr("It is a common cause, against which a spare is no help. Lower its β by making its members differ.")


def weakest_link_text(found: WeakestLinks) -> str:
    """Names the weakest link, with what it costs."""
    leading = found.leading
    if not leading.downtime:
        return tr("The system has no downtime up to this time, so no part is the weakest.")
    if not leading.saved.any():
        return tr("No single part would save any downtime by never failing.")
    weakest = leading.ranked[0]
    words = {
        "name": weakest.name,
        "saved": leading.time_text(weakest.saved),
        "downtime": leading.time_text(leading.downtime),
        "share": percent_text(weakest.share),
        "time": number_text(found.question.time(), 7),
        "unit": found.question.project.time_unit,
    }
    sentences = [
        tr(
            "The weakest link is “{name}”. If it never failed, {saved} {unit} of the {downtime} {unit} of downtime "
            "in {time} {unit} would be saved ({share}).",
            **words,
        )
    ]
    if weakest.name in found.question.project.common_causes and not weakest.is_subsystem:
        sentences.append(common_cause_advice())
    if weakest.copies > 1:
        sentences.append(tr("That is for one of its {count} copies.", count=weakest.copies))
    equals = int((leading.saved > weakest.saved * (1 - 1e-9)).sum())
    if equals > 1:
        sentences.append(tr_count("The first ranks alone.", "The first {count} rank equally.", equals))
    return " ".join(sentences)


def weakest_links_table(found: WeakestLinks, most: int | None = None) -> Table:
    """The first `most` of the scenario in view, or all."""
    question = found.question
    time_unit = question.project.time_unit
    rows = []
    for link in found.leading.ranked[:most]:
        copies = Cell(str(link.copies), number=link.copies) if link.copies > 1 else Cell()
        saved = Cell(link.for_each_copy(found.leading.time_text(link.saved)), number=link.saved)
        rows.append([name_cell(link.name), copies, saved, Cell(_share_text(link), number=link.share)])
    caption = tr(
        "Downtime saved from 0 to {time} {unit} if it never fails", time=number_text(question.time(), 7), unit=time_unit
    )
    headers = [_row_title(found), tr("Copies"), with_unit(tr("Downtime saved"), time_unit), tr("Share")]
    return Table(in_scenario(caption, question, question.scenario), headers, rows)


def weakest_links_chart(found: WeakestLinks) -> BarChart:
    links = found.leading.links
    time_unit = found.question.project.time_unit

    def label(row: int) -> Label:
        link = links[row]
        if link.is_subsystem:
            return Label(link.name, _NAME_WIDTH, before="<b>", after=f"</b>{link.copies_text}")
        return Label(link.name, _NAME_WIDTH, after=link.copies_text)

    return BarChart(
        panels=panels_for(found.question, found.each),
        row_title=_row_title(found),
        names=[link.name + link.copies_text for link in links],
        label=label,
        bars=[_bars(of_scenario, time_unit) for of_scenario in found.each.values()],
        ranking=ranked(found.leading.saved),
        text_room=170,
    )


def _bars(of_scenario: Savings, time_unit: str) -> Bars:
    def text(row: int) -> str:
        link = of_scenario.links[row]
        return f"{link.for_each_copy(of_scenario.time_text(link.saved, 3))}&nbsp; {toned(_share_text(link))}"

    shares = np.array([link.share for link in of_scenario.links])
    figures = {with_unit(tr("Downtime saved"), time_unit): of_scenario.saved, tr("Share"): shares}
    return Bars(of_scenario.saved, text, figures)


def _share_text(link: Link) -> str:
    return "–" if np.isnan(link.share) else link.for_each_copy(percent_text(link.share))


def _row_title(found: WeakestLinks) -> str:
    return tr("Subsystem or component") if found.by_subsystem else tr("Component")
