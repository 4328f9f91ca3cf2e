"""What a state graph costs to run: each state for the time in it, and each transition whenever it is made."""

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from wdne_gui.model.caching import cached_property
from wdne_gui.model.chain import Chain
from wdne_gui.solvers.arithmetic.wide import Floats


class Costs(NamedTuple):
    """By cause."""

    of_states: Floats
    of_moves: Floats


class CostMeasures(ABC):
    """The measures of cost that a `GraphSolution` inherits."""

    chain: Chain

    @abstractmethod
    def _integrals_of(self, outputs: Floats) -> Floats:
        """∫₀ᵗ outputs @ p(u) du, as outputs by times."""

    @property
    @abstractmethod
    def long_run_states(self) -> Floats:
        """π."""

    @cached_property
    def _cost_outputs(self) -> Floats:
        """Two rows that weigh the states' probabilities into `Costs` for a unit of time."""
        if self.chain.state_costs is None:
            return np.zeros((2, len(self.chain.names)))
        return np.array([self.chain.state_costs, self.chain.move_costs])

    @cached_property
    def costs(self) -> Costs:
        """Over (0, t]."""
        return Costs(*self._integrals_of(self._cost_outputs))

    @property
    def operating_cost(self) -> Floats:
        return self.costs.of_states + self.costs.of_moves

    @property
    def long_run_costs(self) -> Costs:
        """For a unit of time."""
        return Costs(*(self._cost_outputs @ self.long_run_states))

    @property
    def long_run_cost(self) -> Floats:
        costs = self.long_run_costs
        return costs.of_states + costs.of_moves
