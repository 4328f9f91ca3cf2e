"""Solves many designs of a small state graph in one batch, which takes little longer than one design alone."""

import math
from collections.abc import Sequence

from wdne_gui.model.progress import quietly
from wdne_gui.studies.graph_grid import BATCH_ERRORS, PreparedGraph, suits_a_batch
from wdne_gui.studies.grid_scope import GridScope
from wdne_gui.studies.subject import Figure, Subject


class BatchSolver:
    """Solves a subject at points that give a value to each of `names`."""

    def __init__(self, subject: Subject, names: Sequence[str]) -> None:
        self._subject = subject
        self._names = names
        self._graph: PreparedGraph | None = None
        self.is_usable = suits_a_batch(subject)

    def figures(self, points: Sequence[Sequence[float]]) -> list[Figure] | None:
        """A figure for each point, or None if they must be solved one at a time."""
        try:
            graph = self._prepared(points[0])
            if graph.chain.state_costs is not None:  # A batch would not notice one that cannot be evaluated.
                self.is_usable = False
                return None
            with quietly():
                values, complements = graph.figures(GridScope.at_points(graph.scope, self._names, points)).tolist()
        except BATCH_ERRORS:
            return None
        known_complements = [None if math.isnan(complement) else complement for complement in complements]
        return list(map(Figure, values, known_complements))

    def _prepared(self, point: Sequence[float]) -> PreparedGraph:
        if self._graph is None:
            self._graph = PreparedGraph(self._subject, dict(zip(self._names, point, strict=True)))
        return self._graph
