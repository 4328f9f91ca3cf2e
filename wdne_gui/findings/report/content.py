"""What a report is asked to hold, and what it holds."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from wdne_gui.findings.forms import Finding
from wdne_gui.solvers.results import Result
from wdne_gui.text.translation import translatable

USUAL_SECTIONS = {
    "summary": translatable("Summary on the first page"),
    "drawings": translatable("Drawings"),
    "overview": translatable("Main results and weakest links"),
    "cuts": translatable("Likeliest cut sets"),
    "studies": translatable("Studies"),
    "method": translatable("Method and program version"),
    "inputs": translatable("Inputs"),
}
DETAIL_SECTIONS = {
    "results": translatable("Every measure, and a table over time"),
    "importance": translatable("Importance and sensitivity"),
    "derivation": translatable("Derivation: formulas, cut sets and path sets"),
    "safety": translatable("Safety figures, also for models without tests"),
}
"""Few readers want these, so they are given only if asked for."""
SECTIONS = USUAL_SECTIONS | DETAIL_SECTIONS

Byline = Sequence[tuple[str, str]]
"""The lines under a title, each a name and its text, such as the date."""


@dataclass(frozen=True)
class Request:
    sections: Collection[str] = tuple(USUAL_SECTIONS)
    model: str | None = None  # None is every model
    exercise: str | None = None  # the study whose own report is wanted, in place of the project's
    scenario: str | None = None  # that of the drawings and the derivation
    time: float | None = None  # None is the mission time
    times: Sequence[float] = ()  # of the table over time; even steps if there are none
    for_workbook: bool = False  # Tables are then whole, however long, and there are no figures.

    def wants(self, section: str) -> bool:
        return section in self.sections

    @property
    def wants_figures(self) -> bool:
        """Whether results stand on the drawings."""
        return self.wants("overview") or self.wants("results")


class Chapter(NamedTuple):
    """The findings about one model or one study, from its heading on."""

    findings: Sequence[Finding]
    is_answered: bool  # whether it could be solved
    results: Sequence[Result] = ()  # They name the numerical methods that solved it.


@dataclass
class Report:
    title: str
    byline: Byline = ()
    summary: list[Finding] = field(default_factory=list)  # the first page
    chapters: list[Finding] = field(default_factory=list)
    appendix: list[Finding] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)  # why a model or a study could not be solved
    has_answers: bool = False  # whether any could
    is_exercise: bool = False  # It then has no contents, and its headings are not numbered.

    @property
    def findings(self) -> list[Finding]:
        return [*self.summary, *self.chapters, *self.appendix]
