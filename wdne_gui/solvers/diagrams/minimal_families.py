"""The minimal cut and path sets of a decision diagram, as zero-suppressed diagrams (after Rauzy).

Such a diagram stands for a *family* of sets. Each way from its root to TRUE is one set: the levels that it leaves by
the high branch. So a huge family can be counted without being listed.
"""

from functools import lru_cache

import numpy as np

from wdne_gui.model.background import shared_in_background
from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Indices
from wdne_gui.solvers.diagrams.circuits import MOST_NODES, within_capacity
from wdne_gui.solvers.diagrams.copying import Function, as_arrays
from wdne_gui.solvers.diagrams.decision import TRUE, DecisionDiagram
from wdne_gui.text.translation import tr

_MOST_OPERATIONS = 3_000_000
_LARGEST_FOR_COMPLETIONS = 100_000  # nodes


@lru_cache(maxsize=8)
@shared_in_background
def minimal_family(diagram: DecisionDiagram, cuts: bool) -> DecisionDiagram:
    """The family of the diagram's minimal cut sets, or else of its minimal path sets.

    A node's sets are those of the branch that does without its member, and those of the other branch with the member
    added. The structure is monotone, so one of the latter is minimal unless it is also a set of the first branch.
    """
    from oxidd.zbdd import ZBDDManager

    # A member is in a cut set by failing, and in a path set by working.
    branch_with = (diagram.low if cuts else diagram.high).tolist()
    branch_without = (diagram.high if cuts else diagram.low).tolist()

    def build(capacity: int) -> DecisionDiagram:
        manager = ZBDDManager(capacity, capacity // 4, 1)
        members = [manager.singleton(level) for level in manager.add_vars(diagram.member_count)]
        no_set = manager.empty()
        only_the_empty_set = manager.base()
        # For each node, beginning with FALSE and TRUE.
        families: list[Function] = [only_the_empty_set, no_set] if cuts else [no_set, only_the_empty_set]
        for level, nodes in diagram.layers:
            checkpoint(nodes.start / diagram.size)
            for node in range(nodes.start, nodes.stop):
                without_member = families[branch_without[node]]
                # a.imp_strict(b) holds the sets of b that are not in a.
                needing_member = without_member.imp_strict(families[branch_with[node]])
                families.append(members[level].make_node(needing_member, without_member))
        return as_arrays([families[diagram.roots[0]]], diagram.member_count, no_set, only_the_empty_set)

    message = tr("The minimal sets are too entangled to find within the budget. The probabilities do not need them.")
    return within_capacity(build, diagram.size + 2 * diagram.member_count, message)


@lru_cache(maxsize=8)
@shared_in_background
def completed_cuts(diagram: DecisionDiagram) -> DecisionDiagram:
    """A decision diagram with a root for each member: true when the rest of one of its minimal cut sets has failed."""
    from oxidd.bdd import BDDManager

    message = tr("Exact Fussell–Vesely is past the budget for so entangled a diagram. Criticality is its lower bound.")
    if diagram.size > _LARGEST_FOR_COMPLETIONS:
        raise refusal(message)
    family = minimal_family(diagram, True)
    member_count = diagram.member_count
    levels = family.levels.tolist()
    high = family.high.tolist()
    low = family.low.tolist()

    def build(capacity: int) -> DecisionDiagram:
        manager = BDDManager(capacity, capacity // 4, 1)
        never = manager.false()
        has_failed = [manager.not_var(level) for level in manager.add_vars(member_count)]
        # For each node of the family, the function that is true when some set under it has wholly failed.
        some_set_failed: list[Function] = [never, manager.true()]
        for node in range(TRUE + 1, family.size):
            checkpoint()
            with_member = has_failed[levels[node]] & some_set_failed[high[node]]
            some_set_failed.append(some_set_failed[low[node]] | with_member)

        roots = [never] * member_count
        operations = 0
        for level, nodes in family.layers:
            checkpoint(1 - level / member_count)
            # The same, but only for the sets that hold this level's member, and without that member.
            rest_failed = {node: some_set_failed[high[node]] for node in range(nodes.start, nodes.stop)}
            for node in _nodes_above(family, nodes).tolist():
                with_member = has_failed[levels[node]] & rest_failed.get(high[node], never)
                rest_failed[node] = rest_failed.get(low[node], never) | with_member
            roots[level] = rest_failed[family.roots[0]]
            operations += len(rest_failed)
            if operations > _MOST_OPERATIONS:
                raise refusal(message)
        if sum(root.node_count() for root in roots) > 4 * MOST_NODES:
            raise refusal(message)
        return as_arrays(roots, member_count, never, manager.true())

    return within_capacity(build, 2 * family.size + member_count, message)


def _nodes_above(family: DecisionDiagram, layer: slice) -> Indices:
    """The nodes from which a layer can be reached, from the bottom up."""
    reaches = np.zeros(family.size, dtype=bool)
    reaches[layer] = True
    for _, nodes in family.layers:
        if nodes.start >= layer.stop:
            reaches[nodes] = reaches[family.high[nodes]] | reaches[family.low[nodes]]
    return np.flatnonzero(reaches[layer.stop :]) + layer.stop
