"""The chapter on assumptions, numerical methods and the program's version."""

from collections.abc import Collection

from wdne_gui.findings.forms import Finding, Heading, plain_sentence
from wdne_gui.findings.studies.registry import study_kind
from wdne_gui.model.project import Project
from wdne_gui.model.timings import timed_transitions, timing_of
from wdne_gui.solvers.measures import kind_of
from wdne_gui.solvers.results import Result, methods_text
from wdne_gui.text.translation import tr, translatable
from wdne_gui.version import __version__

_GRAPHS = translatable(
    "A state graph is a Markov chain in continuous time, and its probabilities solve the Kolmogorov–Chapman "
    "equations. Availability is the probability of a state of full fitness or of safety threat. Reliability "
    "is the same with the failed states made absorbing."
)
_BY_THE_CALENDAR = translatable(
    "In a graph with transitions at set instants, those equations hold between the instants, and the "
    "probabilities jump at each."
)
_WITH_DELAYS = translatable(
    "A graph with transitions that fire after a time is an exception: it is a semi-Markov process, and its "
    "probabilities solve the Markov renewal equations."
)
_DIAGRAMS = translatable(
    "In a block diagram, components fail independently, and a name drawn twice is one part. The structure is "
    "evaluated exactly. Reliability assumes no repair; for availability each component is repaired on its own."
)
_COMMON_CAUSES = translatable(
    "The exception to independence is a common cause. It is a part of its own, in series with each of its members, and "
    "takes the share β of the lowest rate, or unreliability, among them. A member's figures are those of the rest."
)


def _of_timed_graphs(project: Project) -> list[str]:
    timings = {timing_of(arrow) for graph in project.graphs().values() for arrow in timed_transitions(graph)}
    paragraphs = []
    if "every" in timings:
        paragraphs.append(tr(_BY_THE_CALENDAR))
    if timings - {"every"}:
        paragraphs.append(tr(_WITH_DELAYS))
    return paragraphs


def method_chapter(project: Project, results: Collection[Result]) -> list[Finding]:
    kinds = {kind_of(model) for model in project.models.values()}
    saved = {study.kind for study in project.studies.values()}
    known = sorted(filter(None, map(study_kind, sorted(saved))), key=lambda kind: kind.place)
    paragraphs = [tr(kind.method) for kind in known if kind.method]
    if "graph" in kinds:
        paragraphs.append(tr(_GRAPHS))
        paragraphs += _of_timed_graphs(project)
    if "blocks" in kinds:
        paragraphs.append(tr(_DIAGRAMS))
    if project.common_causes:
        paragraphs.append(tr(_COMMON_CAUSES))
    methods = methods_text(results)
    if methods:
        paragraphs.append(tr("Numerical methods used: {methods}.", methods=methods))
    accuracy = tr("Small probabilities are computed in their own right, and none is rounded to 0 or 1.")
    version = tr("Computed with WDNE {version}.", version=__version__)
    paragraphs.append(f"{accuracy} {version}")
    return [Heading(tr("Method"), 1), *map(plain_sentence, paragraphs)]
