"""The times at which the curves of a graph with `after` jump or bend sharply: the sums of its fixed times.

The system enters its first state at exactly t = 0. A fixed time passes such a *pulse* on to the next state, that much
later. Any other way out turns a pulse into a step in the flow, a step into a bend, and so on. We follow these until
they are smooth or faint enough for the steps of the solver to find them.
"""

import heapq
import math
from typing import Any, NamedTuple

import numpy as np

from wdne_gui.model.schedule import SAME_INSTANT
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.timed.stays import Stay

_PULSE = 0
_SMOOTHEST = 4
FAINTEST_PULSE = 1e-17
_FAINTEST_BEND = 1e-9


class Pulse(NamedTuple):
    """A probability that enters a state at one instant."""

    state: int
    probability: Any
    through: Stay | None  # the stay whose fixed time sent it


class _Corner(NamedTuple):
    smoothness: int  # 0 for a pulse, 1 for a step, 2 for a bend, …
    size: float


class Corners:
    def __init__(self, stays: list[Stay], initial: Floats) -> None:
        self._stays = {stay.state: stay for stay in stays}
        self._followers = {stay.state: np.flatnonzero(stay.routes[:-1].any(axis=0)).tolist() for stay in stays}
        self._count = 0  # Breaks ties in the heap.
        self._waiting: list[tuple[float, int, int, _Corner, Pulse | None]] = []
        for state in np.flatnonzero(initial).tolist():
            self._add(0.0, state, _Corner(_PULSE, initial[state].real), Pulse(state, initial[state], None))

    @property
    def next_time(self) -> float:
        return self._waiting[0][0] if self._waiting else math.inf

    def pass_next(self) -> list[Pulse]:
        """Take what comes at the next time, note what follows from it, and return the pulses."""
        now = self.next_time
        corners: dict[int, _Corner] = {}
        pulses = []
        entering: dict[int, Any] = {}
        while self.next_time <= now * (1 + SAME_INSTANT):
            _, _, state, corner, pulse = heapq.heappop(self._waiting)
            if pulse:
                pulses.append(pulse)
                entering[state] = entering.get(state, 0.0) + pulse.probability
            self._spread(corners, state, corner)
        for state, corner in corners.items():
            stay = self._stays.get(state)
            if stay and stay.fixed:
                self._send_on(now + stay.sojourn.fixed_time, stay, stay.fixed.target, corner, entering.get(state))
        return pulses

    def _spread(self, corners: dict[int, _Corner], state: int, corner: _Corner) -> None:
        """Note a corner, and the smoother ones that it makes at once in the states that follow."""
        known = corners.get(state)
        if corner.smoothness > _SMOOTHEST:
            return
        if known and known.smoothness <= corner.smoothness:
            return
        corners[state] = corner
        for follower in self._followers.get(state, ()):
            self._spread(corners, follower, corner._replace(smoothness=corner.smoothness + 1))

    def _send_on(self, time: float, stay: Stay, target: int, corner: _Corner, entering: Any) -> None:
        lasts = stay.sojourn.lasts_until_fixed
        size = corner.size * lasts.real
        if entering is not None and abs(entering * lasts) > FAINTEST_PULSE:
            self._add(time, target, _Corner(_PULSE, size), Pulse(target, entering * lasts, stay))
        elif size > _FAINTEST_BEND:
            self._add(time, target, _Corner(corner.smoothness, size), None)
        if size > _FAINTEST_BEND:
            for follower in self._followers[stay.state]:
                self._add(time, follower, _Corner(corner.smoothness + 1, size), None)

    def _add(self, time: float, state: int, corner: _Corner, pulse: Pulse | None) -> None:
        self._count += 1
        heapq.heappush(self._waiting, (time, self._count, state, corner, pulse))
