"""The fewest buses or panels that reach a required reliability.

The diagram judges: in the graph, adding buses lifts the system above the reliability of its own panel.
"""

from bisect import bisect_left
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache

from wdne_gui.model.expressions import ARITHMETIC, Value
from wdne_gui.model.problems import blaming, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.scope import Scope
from wdne_gui.studies.lab.figures import Outcome, outcome_of
from wdne_gui.studies.lab.inputs import MOST_BRANCHES, STRUCTURES, TITLES, Inputs
from wdne_gui.studies.lab.projects import DIAGRAM, GRAPH
from wdne_gui.studies.subject import Figure
from wdne_gui.text.translation import tr

_TIE = 1e-12  # Two panels of 0.98 reach 0.9996, whichever way the last bit is rounded.
_MOST_PLOTTED = 20


@dataclass(frozen=True)
class Verdict:
    graph: Outcome  # with the teacher's number of branches
    diagram: Outcome
    reaches: bool
    fewest: int | None  # None if no number of branches is enough
    at_fewest: Outcome | None
    by_branches: dict[int, Outcome]  # to plot; one bus is the first point of parallel buses


@dataclass(frozen=True)
class Comparison:
    required: Figure
    panel: Outcome
    panel_rules_out: bool  # the structures that have one panel
    verdicts: dict[str, Verdict]


def required_reliability(scope: Scope, value: Value) -> Decimal:
    with blaming(None, tr(TITLES["required"])):
        if (required := scope.probability(value)) in (0, 1):
            raise refusal(tr("It must be above 0 and below 1."))
    return required


def compared(inputs: Inputs, required: Decimal) -> Comparison:
    target, allowed = float(required), float(ARITHMETIC.subtract(1, required))

    def margin(outcome: Outcome) -> float:
        """Relative, and from the smaller of the two probabilities, which has its digits."""
        return 1 - outcome.unreliability / allowed if target > 0.5 else outcome.reliability.value / target - 1

    @cache
    def diagram(structure: str, branches: int) -> Outcome:
        checkpoint()
        return outcome_of(replace(inputs, buses=branches, panels=branches), structure, DIAGRAM)

    def fewest(structure: str) -> int | None:
        counts = range(1, 2 if structure == "one-bus" else MOST_BRANCHES + 1)
        place = bisect_left(counts, True, key=lambda count: margin(diagram(structure, count)) >= -_TIE)
        return counts[place] if place < len(counts) and (structure == "panels" or not rules_out) else None

    panel = outcome_of(inputs, "panel", DIAGRAM)
    buses_can_fail = inputs.module.reliability < 1
    rules_out = margin(panel) < (_TIE if buses_can_fail else -_TIE)
    least = {structure: fewest(structure) for structure in STRUCTURES}
    last = max(6, inputs.buses, inputs.panels, *(count or 0 for count in least.values()))
    plotted = {*range(1, last, 1 + last // _MOST_PLOTTED), last, *filter(None, least.values())}
    verdicts = {}
    for structure, count in least.items():
        given = inputs.branches(structure) or 1
        verdicts[structure] = Verdict(
            outcome_of(inputs, structure, GRAPH),
            diagram(structure, given),
            count is not None and count <= given,
            count,
            diagram(structure, count) if count else None,
            {m: diagram(structure, m) for m in ([] if structure == "one-bus" else sorted(plotted))},
        )
    return Comparison(Figure(target, allowed), panel, rules_out, verdicts)
