"""The front when every parameter takes its values from a sorted list."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import islice, permutations, product, takewhile
from typing import Literal, NamedTuple

from wdne_gui.model.progress import checkpoint
from wdne_gui.studies.optimise.designs import Choices, Design, Goal, Trials, front_of
from wdne_gui.studies.optimise.series import series_front

Method = Literal["series", "enumeration", "thinned series", "neighbours", "continuous"]


_IN_A_BATCH = 128  # One design that cannot be solved sends its whole batch the slow way.
_DIAGONAL_STEPS = 8
_NEAR_THE_ANSWER = 3  # Designs fewer places than this from it get their swaps tried too.


class Front(NamedTuple):
    designs: list[Design]
    method: Method


class _Exploration(NamedTuple):
    """A look at the neighbours of one design."""

    start: Choices
    swaps: bool


def discrete_front(trials: Trials, ranges: Sequence[Choices], goal: Goal, most_solves: int) -> Front:
    """By the surest method that needs no more than `most_solves`."""
    in_series = series_front(trials, ranges, most_solves)
    if in_series:
        return Front(in_series.designs, "series" if in_series.is_complete else "thinned series")
    count = math.prod(map(len, ranges))
    if count > most_solves:
        return Front(_searched_front(trials, ranges, goal, most_solves), "neighbours")
    every = list(product(*ranges))
    designs = []
    for done, choices in enumerate(every):
        checkpoint(done / count)
        if done % _IN_A_BATCH == 0:
            trials.expect(every[done : done + _IN_A_BATCH])
        designs.append(trials(choices))
    return Front(front_of(filter(None, designs)), "enumeration")


def neighbours(choices: Choices, ranges: Sequence[Choices], swaps: bool) -> Iterator[Choices]:
    """One parameter moved by 1, 4, 16… places in its list; with `swaps`, also one moved up and another down."""
    places = [bisect_left(values, value) for values, value in zip(ranges, choices, strict=True)]
    moves: list[dict[int, int]] = []  # Each gives the steps to take, by the parameter's number.
    for number, values in enumerate(ranges):
        for power in range((len(values).bit_length() + 1) // 2):
            moves += [{number: 4**power}, {number: -(4**power)}]
    if swaps:
        moves += [{up: 1, down: -1} for up, down in permutations(range(len(ranges)), 2)]
    for move in moves:
        if all(0 <= places[number] + step < len(ranges[number]) for number, step in move.items()):
            yield tuple(values[places[number] + move.get(number, 0)] for number, values in enumerate(ranges))


def _searched_front(trials: Trials, ranges: Sequence[Choices], goal: Goal, most_solves: int) -> list[Design]:
    """Tries the neighbours of designs on the front so far, nearest to the answer first, until none is left."""
    diagonal = []
    for step in range(_DIAGONAL_STEPS + 1):
        diagonal.append(tuple(values[step * (len(values) - 1) // _DIAGONAL_STEPS] for values in ranges))
    front = front_of(filter(None, map(trials, diagonal)))
    explored: set[_Exploration] = set()
    while front and len(trials.known) < most_solves:
        checkpoint(len(trials.known) / most_solves)
        best = front.index(goal.pick(front))
        outwards = sorted(range(len(front)), key=lambda place: abs(place - best))
        wanted = (_Exploration(front[place].choices, abs(place - best) < _NEAR_THE_ANSWER) for place in outwards)
        unexplored = (one for one in wanted if one not in explored)
        # A long front is explored in batches, or sorting it would take longer than the solving.
        batch = list(islice(unexplored, 1 + len(front) // 50))
        if not batch:
            break
        explored.update(batch)
        nearby = (choices for one in batch for choices in neighbours(one.start, ranges, one.swaps))
        tried = map(trials, takewhile(lambda _: len(trials.known) < most_solves, nearby))
        front = front_of([*front, *filter(None, tried)])
    return front
