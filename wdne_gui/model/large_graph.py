"""A state graph held in arrays, for sizes at which networkx would need gigabytes."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.graph import State, StateGraph, Transition, follower, network_of
from wdne_gui.model.progress import checkpoint

LARGE_FROM_STATES, LARGE_FROM_TRANSITIONS = 2000, 10_000


@dataclass(frozen=True, eq=False)
class TransitionArrays(Sequence[Transition]):
    """Ends are indices into `names`. One that is more than a positive number is kept whole in `special`."""

    names: tuple[str, ...]
    sources: NDArray[np.int32]
    targets: NDArray[np.int32]
    rates: NDArray[np.float64]
    special: Mapping[int, Transition] = field(default_factory=dict)

    @classmethod
    def of(cls, names: Iterable[str], transitions: Iterable[Transition]) -> "TransitionArrays":
        places = {name: place for place, name in enumerate(names)}
        sources, targets, rates, special = [], [], [], {}
        for index, arrow in enumerate(transitions):
            source, target = places.get(arrow.source, -1), places.get(arrow.target, -1)
            number = 0 if isinstance(arrow.rate, str) or arrow.extra else arrow.rate
            if not (
                1e-300 < number < 1e300 and source != target and min(source, target) >= 0 and float(number) == number
            ):
                special[index], source, target, number = arrow, 0, 0, 0
            sources.append(source)
            targets.append(target)
            rates.append(number)
        return cls(
            tuple(places), np.array(sources, np.int32), np.array(targets, np.int32), np.array(rates, float), special
        )

    def __len__(self) -> int:
        return len(self.rates)

    def __getitem__(self, index: Any) -> Any:
        index = range(len(self))[index]
        if index in self.special:
            return self.special[index]
        return Transition(self.names[self.sources[index]], self.names[self.targets[index]], float(self.rates[index]))

    def __iter__(self) -> Iterator[Transition]:
        for start in range(0, len(self), 50_000):
            columns = (column[start : start + 50_000].tolist() for column in (self.sources, self.targets, self.rates))
            for index, (source, target, rate) in enumerate(zip(*columns, strict=True), start):
                yield self.special.get(index) or Transition(self.names[source], self.names[target], rate)

    def __eq__(self, other: object) -> bool:
        if self is other or not isinstance(other, Sequence) or len(self) != len(other):
            return self is other
        if not isinstance(other, TransitionArrays) or self.names != other.names:
            return all(mine == theirs for mine, theirs in zip(self, other, strict=True))
        differ = (self.sources != other.sources) | (self.targets != other.targets) | (self.rates != other.rates)
        return all(self[index] == other[index] for index in (*self.special, *other.special, *np.flatnonzero(differ)))

    @property
    def plain(self) -> NDArray[np.bool_]:
        plain = np.ones(len(self), dtype=bool)
        plain[list(self.special)] = False
        return plain


@dataclass(frozen=True, eq=False)
class LargeGraph(StateGraph):
    """`network` is left empty. The first states are always those of `arrays.names`, in that order."""

    held_states: Mapping[str, State] = field(default_factory=dict)
    arrays: TransitionArrays = field(default_factory=lambda: TransitionArrays.of((), ()))

    @property
    def states(self) -> Mapping[str, State]:
        return self.held_states

    @property
    def transitions(self) -> Sequence[Transition]:
        return self.arrays

    def own_transitions(self) -> Iterable[tuple[int, Transition]]:
        return self.arrays.special.items()

    def changed(
        self, states: Mapping[str, State] | None = None, transitions: Iterable[Transition] | None = None
    ) -> StateGraph:
        states, arrays = self.states if states is None else states, self.arrays
        if transitions is not None or tuple(states)[: len(arrays.names)] != arrays.names:
            arrays = TransitionArrays.of(states, arrays if transitions is None else transitions)
        return replace(self, held_states=states, arrays=arrays)

    def with_transitions(self, put: Mapping[int, Transition]) -> StateGraph:
        arrays, added = self.arrays, max(0, max(put, default=-1) + 1 - len(self.arrays))
        if added:
            sources, targets, rates = (
                np.pad(arrays.sources, (0, added)),
                np.pad(arrays.targets, (0, added)),
                np.pad(arrays.rates, (0, added)),
            )
            arrays = TransitionArrays(arrays.names, sources, targets, rates, arrays.special)
        return replace(self, arrays=replace(arrays, special={**arrays.special, **put}))

    def with_state_renamed(self, old: str, new: str) -> StateGraph:
        follow = follower(old, new)
        special = {index: arrow.with_ends(follow) for index, arrow in self.arrays.special.items()}
        arrays = replace(self.arrays, names=tuple(map(follow, self.arrays.names)), special=special)
        return replace(self, held_states={follow(name): state for name, state in self.states.items()}, arrays=arrays)

    def without(self, states: Collection[str], transitions: Collection[int]) -> StateGraph:
        old, dropped = self.arrays, set(states)
        stays = np.array([name not in dropped for name in old.names] or [True])
        kept = stays[old.sources] & stays[old.targets]
        for index, arrow in old.special.items():
            kept[index] = arrow.source not in dropped and arrow.target not in dropped
        kept[list(transitions)] = False
        places, indices = np.maximum(stays.cumsum(dtype=np.int32) - 1, 0), kept.cumsum() - 1
        arrays = TransitionArrays(
            tuple(name for name in old.names if name not in dropped),
            places[old.sources[kept]],
            places[old.targets[kept]],
            old.rates[kept],
            {int(indices[index]): arrow for index, arrow in old.special.items() if kept[index]},
        )
        return replace(self, held_states={n: s for n, s in self.states.items() if n not in dropped}, arrays=arrays)

    def touching(self, name: str) -> list[int]:
        arrays = self.arrays
        place = arrays.names.index(name) if name in arrays.names else -1
        found = np.flatnonzero(((arrays.sources == place) | (arrays.targets == place)) & arrays.plain).tolist()
        return sorted(found + super().touching(name))


def graph_of(states: Mapping[str, State], transitions: Sequence[Transition]) -> StateGraph:
    """In networkx, unless it is large."""
    if len(states) < LARGE_FROM_STATES and len(transitions) < LARGE_FROM_TRANSITIONS:
        return StateGraph(network_of(states, transitions))
    arrays = transitions if isinstance(transitions, TransitionArrays) else TransitionArrays.of(states, transitions)
    return LargeGraph(held_states=states, arrays=arrays)


def graph_from_stream(states: Mapping[str, State], transitions: Iterable[Transition], count: int) -> StateGraph:
    """As `graph_of`, without ever holding millions of transitions as objects."""

    def watched() -> Iterator[Transition]:
        for done, transition in enumerate(transitions):
            if not done % 1000:
                checkpoint(done / count)
            yield transition

    return graph_of(states, [*watched()] if count < LARGE_FROM_TRANSITIONS else TransitionArrays.of(states, watched()))
