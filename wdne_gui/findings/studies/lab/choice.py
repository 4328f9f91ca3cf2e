"""The last step: the structures compared, and the fewest branches that reach a required reliability."""

from dataclasses import dataclass, field, replace
from html import escape

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.charts import Axis, Series, XYChart
from wdne_gui.findings.forms import Figure, Finding, Row, Sentence, Table, plain_sentence
from wdne_gui.findings.studies.kind import Setup
from wdne_gui.findings.studies.lab.cells import number_cell, probability_cell
from wdne_gui.model.scope import Scope
from wdne_gui.model.studies.lab import has_made_up_requirement
from wdne_gui.studies.lab.bands import Interval, interval_of
from wdne_gui.studies.lab.choice import Comparison, Design, compared, required_reliability
from wdne_gui.studies.lab.inputs import MOST_BRANCHES, STRUCTURES, Inputs
from wdne_gui.studies.uncertainty.summary import percent_text
from wdne_gui.text.numbers import number_text
from wdne_gui.text.translation import tr, tr_count, translatable

_REACHED = {
    "one-bus": translatable("It reaches {required} with no redundancy."),
    "buses": translatable("The fewest buses that reach {required}: <b>{count}</b>, which gives {got}."),
    "panels": translatable("The fewest panels that reach {required}: <b>{count}</b>, which gives {got}."),
}


def design_text(design: Design) -> str:
    """Such as “3 parallel buses”."""
    if design.structure == "buses":
        return tr_count("{count} bus", "{count} parallel buses", design.branches)
    if design.structure == "panels":
        return tr_count("{count} panel", "{count} parallel panels", design.branches)
    return tr("one bus")


def _requirement_cell(reaches: bool) -> Cell:
    if reaches:
        return Cell(tr("reached"), tone="full")
    return Cell(tr("not reached"), tone="failed")


@dataclass(frozen=True)
class LabChoice:
    """The answer of the last step."""

    inputs: Inputs
    comparison: Comparison
    time_unit: str
    is_made_up: bool  # whether the required reliability is
    bands: dict[str, list[Interval]] = field(default_factory=dict)  # by structure, for each number of branches

    @classmethod
    def solve(cls, setup: Setup, inputs: Inputs) -> "LabChoice":
        required = required_reliability(setup.settings, Scope(setup.project))
        is_made_up = has_made_up_requirement(setup.settings)
        comparison = compared(inputs, required)
        bands = {}
        if setup.settings.get("show_band") and inputs.panel.tested:
            for structure, verdict in comparison.verdicts.items():
                bands[structure] = [interval_of(inputs, structure, branches) for branches in verdict.by_branches]
        return cls(inputs, comparison, setup.project.time_unit, is_made_up, bands)

    def findings(self) -> list[Finding]:
        found: list[Finding] = [self.requirement(), self.table()]
        found += [self.verdict(structure) for structure in STRUCTURES]
        if self.caution():
            found.append(plain_sentence(self.caution(), "fault"))
        found.append(Figure(tr("Unreliability by the number of branches"), [self.chart()]))
        found.append(plain_sentence(self.note(), "note"))
        return found

    def requirement(self) -> Sentence:
        required = self.comparison.required.as_probability(9)
        if self.is_made_up:
            text = tr("No required reliability was given, so a made-up one is used: {required}.", required=required)
            return plain_sentence(text, "fault")
        return plain_sentence(tr("The required reliability is {required}.", required=required))

    def table(self) -> Table:
        """A column for each structure."""
        verdicts = self.comparison.verdicts
        branches = [self.inputs.branches(structure) or 1 for structure in verdicts]
        cells_by_title = {
            tr("Branches"): [number_cell(count) for count in branches],
            tr("R, diagram"): [probability_cell(one.diagram.reliability) for one in verdicts.values()],
            tr("R, graph"): [probability_cell(one.graph.reliability) for one in verdicts.values()],
            f"−ln R / t [1/{self.time_unit}]": [number_cell(one.diagram.rate) for one in verdicts.values()],
            tr("Requirement"): [_requirement_cell(one.reaches) for one in verdicts.values()],
        }
        rows: list[Row] = [[Cell(title), *cells] for title, cells in cells_by_title.items()]
        headers = [tr("Structure"), *(tr(STRUCTURES[structure]) for structure in verdicts)]
        return Table(tr("Structures compared"), headers, rows)

    def chart(self) -> XYChart:
        series = []
        for structure, verdict in self.comparison.verdicts.items():
            branches = np.array(list(verdict.by_branches), dtype=float)
            risks = np.array([outcome.unreliability for outcome in verdict.by_branches.values()])
            label = escape(tr(STRUCTURES[structure])) if len(risks) else ""
            series.append(Series(branches, risks, label, points=True))
            if self.bands.get(structure):
                lows = np.array([interval.low.value for interval in self.bands[structure]])
                highs = np.array([interval.high.value for interval in self.bands[structure]])
                series[-1] = replace(series[-1], low=lows, high=highs)
        can_fail = any(one.y.any() for one in series)  # A log axis has no place for 0.
        x = Axis(tr("Number of branches"), whole=True)
        y = Axis(tr("System unreliability"), log=can_fail)
        return XYChart(series, x, y, level=self.comparison.required.complement)

    def verdict(self, structure: str) -> Sentence:
        return Sentence(f"<b>{escape(tr(STRUCTURES[structure]))}.</b> {self._verdict_html(structure)}")

    def caution(self) -> str:
        """A warning if a part never failed in the test, or else ""."""
        if 1 in (self.inputs.panel.reliability, self.inputs.module.reliability):
            return tr("A part with no failures is taken never to fail, so these figures are too hopeful.")
        return ""

    def note(self) -> str:
        errors = [interval.error for intervals in self.bands.values() for interval in intervals]
        if not errors:
            return self._basis()
        about_bands = tr(
            "A band holds the true value with a probability of 90 %, given the counts and Jeffreys' prior. Its edges "
            "come from Sobol draws, to within {error}.",
            error=percent_text(max(errors), 1),
        )
        return f"{self._basis()} {about_bands}"

    def _basis(self) -> str:
        return tr(
            "All at t = {time} {unit}, and by the diagram unless marked. The level grey line is 1 minus the required "
            "reliability: a point on or below it is good enough. Parallel panels are self-contained, so their figures "
            "count no modules.",
            time=number_text(float(self.inputs.time), 8),
            unit=self.time_unit,
        )

    def _verdict_html(self, structure: str) -> str:
        comparison = self.comparison
        verdict = comparison.verdicts[structure]
        required = comparison.required.as_probability(9)
        if verdict.at_fewest:
            got = verdict.at_fewest.reliability.as_probability()
            return tr(_REACHED[structure], required=required, count=verdict.fewest, got=got)
        if structure == "one-bus":
            return tr("It does not reach {required}, and has no branches to add.", required=required)
        if structure == "buses" and comparison.panel_rules_out:
            return tr(
                "No number of buses reaches {required}: the panel alone rules it out, with a reliability of {panel}.",
                required=required,
                panel=comparison.panel.reliability.as_probability(9),
            )
        return tr("Even {most} branches do not reach {required}.", most=MOST_BRANCHES, required=required)
