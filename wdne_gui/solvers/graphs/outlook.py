"""Foresees how long an iteration will take, so that a hopeless one can be given up early."""

import math
from typing import NamedTuple

_LOOKING_BACK = 0.7  # The pace is taken since this share of the steps, so that one noisy gap does not decide it.


class _Note(NamedTuple):
    steps: float
    gap: float


class Outlook:
    """Follows a *gap*: how many times larger an error is than it may be. The iteration is over when that is below 1.

    The gap is taken to go on shrinking by the same factor at each step. Most shrink ever more slowly, so the
    forecast is a hopeful one, and what it rules out would seldom have succeeded.
    """

    def __init__(self) -> None:
        self._notes: list[_Note] = []

    def steps_in_all(self, steps: float, gap: float) -> float:
        """Note the gap after so many steps, and foresee the step that closes it. Infinite if it is not shrinking."""
        earlier = [note for note in self._notes if note.steps <= _LOOKING_BACK * steps]
        self._notes.append(_Note(steps, gap))
        if gap <= 1:
            return steps
        if not earlier or not gap < earlier[-1].gap:
            return math.inf
        pace = math.log(earlier[-1].gap / gap) / (steps - earlier[-1].steps)
        return steps + math.log(gap) / pace
