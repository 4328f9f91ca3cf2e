"""What a life test says about a failure rate."""

import math

from wdne_gui.model.problems import refusal
from wdne_gui.text.translation import tr

CONFIDENCE = 0.95


def rate_bounds(failed: int, tested: int, time: float) -> tuple[float, float]:
    """Two-sided Clopper–Pearson bounds on the share that fails within `time`, turned into rates."""
    if tested < 1 or time <= 0:
        raise refusal(tr("A test needs at least one unit, and a time above zero."))
    if failed > tested:
        raise refusal(tr("More units failed ({failed}) than were tested ({tested}).", failed=failed, tested=tested))
    from scipy.special import betaincinv  # Slow to import.

    tail = (1 - CONFIDENCE) / 2
    low = -math.log1p(-betaincinv(failed, tested - failed + 1, tail)) if failed else 0.0
    high = -math.log1p(-betaincinv(failed + 1, tested - failed, 1 - tail)) if failed < tested else math.inf
    return low / time, high / time
