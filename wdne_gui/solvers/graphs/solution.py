"""The measures of a state graph. Each is computed when it is first asked for."""

from functools import cached_property

import numpy as np

from wdne_gui.model.chain import Chain
from wdne_gui.model.graph import CLASSES
from wdne_gui.model.problems import refusal
from wdne_gui.model.wide import Floats
from wdne_gui.solvers.graphs.elimination import Mask, long_run, mean_time_to
from wdne_gui.solvers.graphs.transient import transient
from wdne_gui.text.translation import tr

MOST_STATES = 2000


class GraphSolution:
    def __init__(self, chain: Chain, times: Floats) -> None:
        if len(chain.names) > MOST_STATES:
            message = tr(
                "The graph has {count} states, and this version solves up to {most}.",
                count=len(chain.names),
                most=MOST_STATES,
            )
            raise refusal(message)
        self.chain, self.times = chain, times
        self._rates = chain.rate_matrix()

    def entries(self, per: str) -> tuple[str, ...]:
        return CLASSES if per == "class" else self.chain.names

    @cached_property
    def states(self) -> Floats:
        return transient(self._rates, self.chain.initial, self.times)

    @property
    def classes(self) -> Floats:
        return np.array([_total(self.states, self.chain.classes == index) for index in range(len(CLASSES))])

    @property
    def availability(self) -> Floats:
        return _total(self.states, ~self.chain.failed)

    @property
    def unavailability(self) -> Floats:
        return _total(self.states, self.chain.failed)

    @cached_property
    def _until_failure(self) -> Floats:
        if not self._rates[self.chain.failed].any():
            return self.states
        return transient(np.where(self.chain.failed[:, None], 0.0, self._rates), self.chain.initial, self.times)

    @property
    def reliability(self) -> Floats:
        return _total(self._until_failure, ~self.chain.failed)

    @property
    def unreliability(self) -> Floats:
        return _total(self._until_failure, self.chain.failed)

    @property
    def mttf(self) -> float:
        return mean_time_to(self.chain.failed, self._rates, self.chain.initial)

    @cached_property
    def long_run_states(self) -> Floats:
        return long_run(self._rates, self.chain.initial)


def _total(probabilities: Floats, chosen: Mask) -> Floats:
    part = probabilities[chosen].sum(axis=0)
    return part / (part + probabilities[~chosen].sum(axis=0))  # So that rounding cannot make certainty 1 ± 2⁻⁵².
