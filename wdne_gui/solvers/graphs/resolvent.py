"""Where a large graph is after a random time, with every probability to full relative accuracy.

If the time is exponential with the rate γ, the probabilities p become p·R, where R = γ·(γ·I − G)⁻¹ is the *resolvent*
of the generator G. It costs the same however many fast transitions happen in that time.

`sweeps.py` does the work, between the hubs that `hubs.py` has chosen.
"""

import numpy as np

from wdne_gui.solvers.arithmetic.wide import Floats, Sparse
from wdne_gui.solvers.graphs.cycles import stays_by_elimination
from wdne_gui.solvers.graphs.hubs import TOLERANCE, Gauge, Split, excursions_of


class Resolvent:
    """`inflows[j, i]` is the rate from state i to state j. A probability below `negligible` may be lost."""

    def __init__(self, inflows: Sparse, split: Split, gauge: Gauge, negligible: float) -> None:
        self.split = split
        self._gauge = gauge
        self._into_hubs = inflows[split.hubs][:, split.away]
        self._excursions = excursions_of(inflows, split, gauge, negligible * split.rate)
        ending = split.rate * (1 + self._excursions.stays.sum(axis=0))
        self._hub_stays = stays_by_elimination(self._excursions.among_hubs, ending)

    def apply(self, vector: Floats, scale: Floats) -> Floats:
        """vector·R, as if each entry of `vector` were off by at most TOLERANCE times its entry in `scale`."""
        split = self.split
        allowed = TOLERANCE * scale[split.away]

        def is_drained(waiting: Floats, _: Floats) -> bool:
            return bool((self._gauge.sizes(waiting) <= allowed).all())

        before_any_hub = split.sweeps.stays(vector[split.away], is_drained)
        in_hubs = self._hub_stays @ (vector[split.hubs] + self._into_hubs @ before_any_hub)
        stays = np.empty_like(vector)
        stays[split.hubs] = in_hubs
        stays[split.away] = before_any_hub + self._excursions.stays @ in_hubs
        return stays * split.rate
