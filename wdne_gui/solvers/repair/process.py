"""A piece of a diagram as a state graph, in the form that is easiest to combine with others."""

from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.chain import Chain
from wdne_gui.model.graph import CLASSES
from wdne_gui.solvers.arithmetic.wide import Floats

Whole = NDArray[np.intp]
LOST = -1  # the number of any state that is left out


@dataclass(frozen=True)
class Arrows:
    """Transitions as three parallel arrays."""

    sources: Whole
    targets: Whole
    rates: Floats

    @classmethod
    def listed(cls, arrows: list[tuple[int, int, Any]]) -> "Arrows":
        """From (source, target, rate). Those with no rate are left out."""
        present = [arrow for arrow in arrows if arrow[2]]
        sources = np.array([source for source, _, _ in present], dtype=np.intp)
        targets = np.array([target for _, target, _ in present], dtype=np.intp)
        return cls(sources, targets, np.array([rate for _, _, rate in present]) * 1.0)

    def as_list(self) -> list[tuple[int, int, Any]]:
        return list(zip(self.sources.tolist(), self.targets.tolist(), self.rates.tolist(), strict=True))

    def chosen(self, which: Any) -> "Arrows":
        return Arrows(self.sources[which], self.targets[which], self.rates[which])

    def renumbered_from(self, first: int) -> "Arrows":
        return Arrows(self.sources + first, self.targets + first, self.rates)

    def joined(self, other: "Arrows") -> "Arrows":
        return Arrows(
            np.concatenate([self.sources, other.sources]),
            np.concatenate([self.targets, other.targets]),
            np.concatenate([self.rates, other.rates]),
        )

    def totals_by_source(self, size: int) -> Floats:
        totals = np.zeros(size, dtype=self.rates.dtype)
        np.add.at(totals, self.sources, self.rates)
        return totals


@dataclass(frozen=True)
class Process:
    """States and transitions of one member of a group, or of several members that are alike.

    Where only the first failure of the whole matters, the states that bring it about are left out. `lost` is then
    each state's rate into them, and `lost_at_start` the probability of starting there.
    """

    down: Whole  # for each state, how many of the members are down
    initial: Floats
    arrows: Arrows
    lost: Floats
    lost_at_start: Any = 0.0
    jump: Arrows | None = None
    """What one instant of the calendar does, with probabilities for rates. A state left out is LOST. None: nothing."""
    blips: Floats | None = None
    """For each state, the rate at which one more member goes down and is up again in no time."""

    @classmethod
    def whole(
        cls, down: Any, initial: Any, arrows: Arrows, jump: Arrows | None = None, blips: Floats | None = None
    ) -> "Process":
        """With no state left out."""
        down = np.asarray(down, dtype=np.intp)
        return cls(down, np.asarray(initial) * 1.0, arrows, np.zeros(len(down)), 0.0, jump, blips)

    def jump_or_stay(self) -> Arrows:
        return self.jump or Arrows(np.arange(self.size), np.arange(self.size), np.ones(self.size))

    def jump_matrix(self, kind: type) -> Floats:
        """For a process with no state left out."""
        jump = self.jump_or_stay()
        matrix: Floats = np.zeros((self.size, self.size), dtype=kind)
        np.add.at(matrix, (jump.sources, jump.targets), jump.rates)
        return matrix

    @classmethod
    def of_chain(cls, chain: Chain) -> "Process":
        arrows = Arrows(chain.sources.astype(np.intp), chain.targets.astype(np.intp), chain.rates)
        return cls.whole(chain.failed, chain.initial, arrows)

    @property
    def size(self) -> int:
        return len(self.down)

    def in_order(self) -> "Process":
        """The states with the fewest members down come first, and the transitions go by their source."""
        order = np.argsort(self.down, kind="stable")
        places = np.append(np.argsort(order), LOST)

        def renumbered(old: Arrows) -> Arrows:
            new = Arrows(places[old.sources], places[old.targets], old.rates)
            return new.chosen(np.argsort(new.sources, kind="stable"))

        return Process(
            down=self.down[order],
            initial=self.initial[order],
            arrows=renumbered(self.arrows),
            lost=self.lost[order],
            lost_at_start=self.lost_at_start,
            jump=self.jump and renumbered(self.jump),
            blips=None if self.blips is None else self.blips[order],
        )

    def with_final_failure(self) -> "Process":
        """The states that were left out come back as one, which is down and is never left."""
        leaking = np.flatnonzero(self.lost)
        failures = Arrows(leaking, np.full(len(leaking), self.size), self.lost[leaking])
        down = np.append(np.zeros(self.size), 1)
        jump = self.jump
        if jump:
            jump = Arrows(jump.sources, np.where(jump.targets == LOST, self.size, jump.targets), jump.rates)
            jump = jump.joined(Arrows.listed([(self.size, self.size, 1.0)]))
        return Process.whole(down, np.append(self.initial, self.lost_at_start), self.arrows.joined(failures), jump)

    def as_chain(self, kind: type) -> Chain:
        """`kind` is complex where the rates carry derivatives."""
        classes = np.where(self.down > 0, CLASSES.index("failed"), CLASSES.index("full"))
        return Chain(
            ("",) * self.size,
            classes,
            self.initial.astype(kind),
            self.arrows.sources.astype(np.int32),
            self.arrows.targets.astype(np.int32),
            self.arrows.rates.astype(kind),
        )


def side_by_side(processes: list[Process]) -> Process:
    """One of these whole processes, picked at random at t = 0. Their jumps are left out."""
    arrows = []
    first = 0
    for process in processes:
        arrows.append(process.arrows.renumbered_from(first))
        first += process.size
    down = np.concatenate([process.down for process in processes])
    initial = np.concatenate([process.initial for process in processes]) / len(processes)
    return Process.whole(down, initial, reduce(Arrows.joined, arrows))


class TooManyStates(Exception):
    """Whoever catches it knows which group to name."""


MOST_STATES = 150_000
_MOST_TRANSITIONS = 4_000_000


def check_size(states: float, transitions: float = 0) -> None:
    if states > MOST_STATES or transitions > _MOST_TRANSITIONS:
        raise TooManyStates
