"""A state graph held in arrays, for sizes at which an object for each transition would need gigabytes."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.graph import State, StateGraph, Transition, follower
from wdne_gui.model.progress import checkpoint

LARGE_FROM_STATES = 2000
LARGE_FROM_TRANSITIONS = 10_000
_BATCH = 50_000  # So many transitions at a time are turned from arrays into lists.


@dataclass(frozen=True, eq=False)
class TransitionArrays(Sequence[Transition]):
    """A sequence of transitions, held as three parallel arrays. Sources and targets are indices into `names`.

    The arrays hold the plain transitions, which join two different, known states at a rate that is a positive number.
    Any other is kept whole in `special`, by its index, and its entries in the arrays mean nothing.
    """

    names: tuple[str, ...]
    sources: NDArray[np.int32]
    targets: NDArray[np.int32]
    rates: NDArray[np.float64]
    special: Mapping[int, Transition] = field(default_factory=dict)

    @classmethod
    def of(cls, names: Iterable[str], transitions: Iterable[Transition]) -> "TransitionArrays":
        places = {name: place for place, name in enumerate(names)}
        sources = []
        targets = []
        rates = []
        special = {}
        for index, arrow in enumerate(transitions):
            source = places.get(arrow.source)
            target = places.get(arrow.target)
            rate = arrow.rate
            joins_two_states = source is not None and target is not None and source != target
            fits_a_float = not isinstance(rate, str) and 1e-300 < rate < 1e300 and float(rate) == rate
            says_more = arrow.extra or arrow.values or arrow.law or arrow.is_shaped_by_hand
            if joins_two_states and fits_a_float and not says_more:
                sources.append(source)
                targets.append(target)
                rates.append(rate)
            else:
                special[index] = arrow
                sources.append(0)
                targets.append(0)
                rates.append(0)
        return cls(
            names=tuple(places),
            sources=np.array(sources, np.int32),
            targets=np.array(targets, np.int32),
            rates=np.array(rates, float),
            special=special,
        )

    def __len__(self) -> int:
        return len(self.rates)

    def __getitem__(self, index: Any) -> Any:
        index = range(len(self))[index]  # A negative index counts from the end, and one too large raises.
        if index in self.special:
            return self.special[index]
        return Transition(self.names[self.sources[index]], self.names[self.targets[index]], float(self.rates[index]))

    def __iter__(self) -> Iterator[Transition]:
        for start in range(0, len(self), _BATCH):
            batch = slice(start, start + _BATCH)
            sources = self.sources[batch].tolist()
            targets = self.targets[batch].tolist()
            rates = self.rates[batch].tolist()
            for index, (source, target, rate) in enumerate(zip(sources, targets, rates, strict=True), start):
                yield self.special.get(index) or Transition(self.names[source], self.names[target], rate)

    def __eq__(self, other: object) -> bool:
        if self is other:
            return True
        if not isinstance(other, Sequence) or len(self) != len(other):
            return False
        if not isinstance(other, TransitionArrays) or self.names != other.names:
            return all(mine == theirs for mine, theirs in zip(self, other, strict=True))
        differ = (self.sources != other.sources) | (self.targets != other.targets) | (self.rates != other.rates)
        in_doubt = (*self.special, *other.special, *np.flatnonzero(differ))
        return all(self[index] == other[index] for index in in_doubt)

    @property
    def plain(self) -> NDArray[np.bool_]:
        """For each transition, whether the arrays hold it."""
        plain = np.ones(len(self), dtype=bool)
        plain[list(self.special)] = False
        return plain


@dataclass(frozen=True, eq=False)
class LargeGraph(StateGraph):
    """A state graph whose transitions are in `arrays`. Its `network` is left empty.

    The first states are always those of `arrays.names`, in that order.
    """

    transitions: TransitionArrays = field(default_factory=lambda: TransitionArrays.of((), ()))

    @property
    def arrays(self) -> TransitionArrays:
        return self.transitions

    def own_transitions(self) -> Iterable[tuple[int, Transition]]:
        return self.arrays.special.items()

    @cached_property
    def is_repaired(self) -> bool:
        arrays = self.arrays
        # A special transition points from place 0 to place 0, so there must be one even when there are no names.
        failed = np.array([self.states[name].fitness == "failed" for name in arrays.names] or [False])
        has_plain_repair = (failed[arrays.sources] & ~failed[arrays.targets]).any()
        return bool(has_plain_repair) or self._has_repair_among(arrays.special.values())

    def changed(
        self, states: Mapping[str, State] | None = None, transitions: Iterable[Transition] | None = None
    ) -> StateGraph:
        if states is None:
            states = self.states
        arrays = self.arrays
        if transitions is not None:
            arrays = TransitionArrays.of(states, transitions)
        elif tuple(states)[: len(arrays.names)] != arrays.names:
            arrays = TransitionArrays.of(states, arrays)  # The states have new places.
        return replace(self, states=states, transitions=arrays)

    def with_transitions(self, put: Mapping[int, Transition]) -> StateGraph:
        arrays = self.arrays
        added = max(put, default=-1) + 1 - len(arrays)
        if added > 0:
            arrays = replace(
                arrays,
                sources=np.pad(arrays.sources, (0, added)),
                targets=np.pad(arrays.targets, (0, added)),
                rates=np.pad(arrays.rates, (0, added)),
            )
        return replace(self, transitions=replace(arrays, special={**arrays.special, **put}))

    def with_state_renamed(self, old: str, new: str) -> StateGraph:
        follow = follower(old, new)
        special = {index: arrow.with_ends(follow) for index, arrow in self.arrays.special.items()}
        arrays = replace(self.arrays, names=tuple(map(follow, self.arrays.names)), special=special)
        return replace(self, states={follow(name): state for name, state in self.states.items()}, transitions=arrays)

    def without(self, states: Collection[str], transitions: Collection[int]) -> StateGraph:
        old = self.arrays
        dropped = set(states)
        # A special transition points at place 0, so there must be one even when there are no names.
        state_stays = np.array([name not in dropped for name in old.names] or [True])
        kept = state_stays[old.sources] & state_stays[old.targets]
        for index, arrow in old.special.items():
            kept[index] = arrow.source not in dropped and arrow.target not in dropped
        kept[list(transitions)] = False
        new_places = np.maximum(state_stays.cumsum(dtype=np.int32) - 1, 0)
        new_indices = kept.cumsum() - 1
        arrays = TransitionArrays(
            names=tuple(name for name in old.names if name not in dropped),
            sources=new_places[old.sources[kept]],
            targets=new_places[old.targets[kept]],
            rates=old.rates[kept],
            special={int(new_indices[index]): arrow for index, arrow in old.special.items() if kept[index]},
        )
        kept_states = {name: state for name, state in self.states.items() if name not in dropped}
        return replace(self, states=kept_states, transitions=arrays)

    def touching(self, name: str) -> list[int]:
        arrays = self.arrays
        place = arrays.names.index(name) if name in arrays.names else -1
        touches = (arrays.sources == place) | (arrays.targets == place)
        plain_ones = np.flatnonzero(touches & arrays.plain).tolist()
        special_ones = super().touching(name)
        return sorted(plain_ones + special_ones)


def graph_of(states: Mapping[str, State], transitions: Sequence[Transition]) -> StateGraph:
    """A graph of these states and transitions, held as objects or, if it is large, in arrays."""
    if len(states) < LARGE_FROM_STATES and len(transitions) < LARGE_FROM_TRANSITIONS:
        return StateGraph(dict(states), tuple(transitions))
    arrays = transitions if isinstance(transitions, TransitionArrays) else TransitionArrays.of(states, transitions)
    return LargeGraph(states, arrays)


def graph_from_stream(states: Mapping[str, State], transitions: Iterable[Transition], count: int) -> StateGraph:
    """A graph of `count` transitions that come one by one. Millions are never held as objects."""

    def with_progress() -> Iterator[Transition]:
        for done, transition in enumerate(transitions):
            if not done % 1000:
                checkpoint(done / count)
            yield transition

    if count < LARGE_FROM_TRANSITIONS:
        return graph_of(states, list(with_progress()))
    return graph_of(states, TransitionArrays.of(states, with_progress()))
