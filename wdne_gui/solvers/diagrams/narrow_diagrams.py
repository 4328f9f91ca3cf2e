"""The odds of a decision diagram, one node at a time.

`decision.py` explains the method, and takes a whole layer at once. But gathering a layer's nodes costs more than it
saves when they are few, as in a bridge or a long and narrow network.
"""

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Array, Range
from wdne_gui.solvers.diagrams.decision import FALSE, TRUE, DecisionDiagram
from wdne_gui.solvers.diagrams.gates import Odds

_MOST_NODES_IN_A_LAYER = 8  # on average


def diagram_odds(diagram: DecisionDiagram, works: Array, fails: Array, numbers: Range, decisive: bool) -> Odds:
    """What `diagram.odds` gives, by whichever way is quicker."""
    if not numbers.is_double or diagram.size > _MOST_NODES_IN_A_LAYER * len(diagram.layers):
        return diagram.odds(works, fails, numbers, decisive)
    whole = works + fails  # It is 1 but for rounding, which must not build up from level to level.
    members = Odds(works / whole, fails / whole)
    reach = _reach(diagram, members)
    if not decisive:
        return Odds(reach[TRUE], reach[FALSE])

    failure_is_rarer = reach[FALSE].real < reach[TRUE].real
    decides = _decisive(diagram, members, reach, failure_is_rarer, numbers)
    # The smaller term of each difference is at most the odds of the rarer outcome.
    rarer = numbers.where(failure_is_rarer, reach[FALSE], reach[TRUE])
    levels_with_nodes = [layer.level for layer in diagram.layers]
    unsure = diagram.lost_digits(decides, rarer, numbers)[levels_with_nodes].any(axis=0)
    if unsure.any():
        decides[:, unsure] = diagram.odds(works[:, unsure], fails[:, unsure], numbers, decisive).decisive
    return Odds(reach[TRUE], reach[FALSE], decides)


def _reach(diagram: DecisionDiagram, members: Odds) -> dict[int, Array]:
    """For every node, the probability of getting there from the root."""
    high = diagram.high.tolist()
    low = diagram.low.tolist()
    reach: dict[int, Array] = {diagram.roots[0]: 1.0}
    for level, nodes in reversed(diagram.layers):
        checkpoint()
        for branch, odds in ((high, members.works[level]), (low, members.fails[level])):
            for node in range(nodes.start, nodes.stop):
                flow = reach[node] * odds
                if branch[node] in reach:
                    reach[branch[node]] += flow
                else:
                    reach[branch[node]] = flow
    return reach


def _decisive(
    diagram: DecisionDiagram, members: Odds, reach: dict[int, Array], failure_is_rarer: Array, numbers: Range
) -> Array:
    """Birnbaum's measure: over a member's nodes, the odds of getting there times the gap between the two branches."""
    high = diagram.high.tolist()
    low = diagram.low.tolist()
    # Each node's value is P where working is the rarer outcome, and P − 1 where failure is. The gaps are the same.
    values = [-1.0 * failure_is_rarer, 1.0 * ~failure_is_rarer]  # of FALSE and TRUE
    decides = numbers.zeros(*members.works.shape)
    for level, nodes in diagram.layers:
        checkpoint()
        works = members.works[level]
        fails = members.fails[level]
        total = decides[level]
        for node in range(nodes.start, nodes.stop):
            if_works = values[high[node]]
            if_fails = values[low[node]]
            total += reach[node] * (if_works - if_fails)
            values.append(works * if_works + fails * if_fails)
    return decides
