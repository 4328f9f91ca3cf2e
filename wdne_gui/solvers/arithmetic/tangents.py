"""Values that carry their own derivative.

A number x + i·ε·x′, with ε far below rounding, goes through sums, products and quotients as x and its exact derivative.
So the solvers need no second version for sensitivities: they only have to let complex numbers through.
Any other function of such a number goes through `lifted`, in `logarithms.py`.
"""

from typing import Any

import numpy as np

from wdne_gui.model.problems import refusal
from wdne_gui.text.translation import tr

# The logarithm of the smallest odds that still carry a slope.
DEEPEST_IN_A_RATIO = -1e7  # Below it, the huge slopes of the top and the bottom cancel to noise.
DEEPEST_ALONE = -1e18  # Below it, ε·x′ is no longer small beside x.


def check_slopes_survive(logs: Any, deepest: float) -> None:
    """Refuse a derivative if the odds behind it move with the parameter, and their logarithm is below `deepest`."""
    if not np.iscomplexobj(logs):
        return
    too_deep = np.isfinite(logs) & (logs.real < deepest)
    if (too_deep & (logs.imag != 0)).any():
        raise refusal(tr("The odds behind this ratio are too small to find its slope."))


def at_most_one(values: Any, out: Any = None) -> Any:
    """Probabilities, cut off where rounding took them past 1. Those that carry a derivative are left as they are."""
    if np.iscomplexobj(values):
        return values
    if np.max(values, initial=0.0) <= 1:  # Looking is far quicker than cutting.
        return values
    return np.minimum(values, 1.0, out=out)
