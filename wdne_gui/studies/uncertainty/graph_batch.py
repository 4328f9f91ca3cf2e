"""Many draws of a small state graph at once, by the solver that sweeps use."""

from dataclasses import dataclass

import numpy as np

from wdne_gui.model.chain import Chain
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.scope import Scope
from wdne_gui.studies.graph_grid import CELLS_AT_ONCE, batch_figures, suits_a_batch
from wdne_gui.studies.uncertainty.drawn_scope import DrawnScope
from wdne_gui.studies.uncertainty.draws import Draws
from wdne_gui.studies.uncertainty.target import Outcomes, Target

_PRODUCTS_IN_A_SOLVE = 30  # roughly
_FASTEST = 1e100


@dataclass(frozen=True)
class GraphBatch:
    """For a single figure. Raises FloatingPointError for draws that it cannot solve together."""

    target: Target
    scope: Scope
    chain: Chain  # with the parameters' own values
    time: float

    @property
    def cells(self) -> int:
        """About how many numbers one draw takes."""
        return _PRODUCTS_IN_A_SOLVE * len(self.chain.names) ** 2

    def outcomes(self, draws: Draws) -> Outcomes:
        subject = self.target.subject
        arrows = subject.project.graph(subject.model).transitions
        scope = DrawnScope(self.scope, draws)
        drawn_rates = {rate: scope.numbers(rate) for rate in {arrow.rate for arrow in arrows}}
        found = Outcomes.blank(draws.count, 1)
        for numbers in drawn_rates.values():
            found.is_invalid[~np.isfinite(numbers) | (numbers < 0)] = True
        valid = np.flatnonzero(~found.is_invalid)

        size = len(self.chain.names)
        states = {name: place for place, name in enumerate(self.chain.names)}
        step = max(1, CELLS_AT_ONCE // size**2)
        for start in range(0, len(valid), step):
            checkpoint(start / len(valid))
            places = valid[start : start + step]
            rates = np.zeros((len(places), size, size))
            for arrow in arrows:
                if arrow.source != arrow.target:
                    rates[:, states[arrow.source], states[arrow.target]] += drawn_rates[arrow.rate][places]
            if rates.max() > _FASTEST:
                raise FloatingPointError
            values, complements = batch_figures(subject, self.chain, rates, np.full(len(places), self.time))
            found.values[places, 0] = values
            found.complements[places, 0] = complements
        return found


def graph_batch(target: Target, scope: Scope, chain: Chain, time: float) -> GraphBatch | None:
    """None for a curve, which the general solver finds more quickly, and for whatever sweeps do not batch."""
    subject = target.subject
    if target.times is not None or not suits_a_batch(subject):
        return None
    return GraphBatch(target, scope, chain, time)
