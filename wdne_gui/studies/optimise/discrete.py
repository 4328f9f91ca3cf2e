"""The front when every parameter takes its values from a sorted list."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import islice, permutations, product, takewhile
from typing import Literal

from wdne_gui.model.progress import checkpoint
from wdne_gui.studies.optimise.designs import Choices, Design, Goal, Trials, front_of
from wdne_gui.studies.optimise.series import series_front

Method = Literal["series", "enumeration", "thinned series", "neighbours", "continuous"]


def discrete_front(
    trials: Trials, ranges: Sequence[Choices], goal: Goal, most_solves: int
) -> tuple[list[Design], Method]:
    if found := series_front(trials, ranges, most_solves):
        return found[0], "series" if found[1] else "thinned series"
    if (count := math.prod(map(len, ranges))) > most_solves:
        return _searched_front(trials, ranges, goal, most_solves), "neighbours"
    designs = []
    for done, choices in enumerate(product(*ranges)):
        checkpoint(done / count)
        designs.append(trials(choices))
    return front_of(filter(None, designs)), "enumeration"


def neighbours(choices: Choices, ranges: Sequence[Choices], swaps: bool) -> Iterator[Choices]:
    """One parameter moved by 1, 4, 16… places in its list; with `swaps`, also one moved up and another down."""
    places = [bisect_left(values, value) for values, value in zip(ranges, choices, strict=True)]
    moves = [
        {number: way * 4**power}
        for number, values in enumerate(ranges)
        for power in range((len(values).bit_length() + 1) // 2)
        for way in (1, -1)
    ]
    if swaps:
        moves += [{up: 1, down: -1} for up, down in permutations(range(len(ranges)), 2)]
    for move in moves:
        if all(0 <= places[number] + step < len(ranges[number]) for number, step in move.items()):
            yield tuple(values[places[number] + move.get(number, 0)] for number, values in enumerate(ranges))


def _searched_front(trials: Trials, ranges: Sequence[Choices], goal: Goal, most_solves: int) -> list[Design]:
    """Tries the neighbours of designs on the front so far, nearest to the answer first, until none is left."""
    diagonal = [tuple(values[step * (len(values) - 1) // 8] for values in ranges) for step in range(9)]
    front = front_of(filter(None, map(trials, diagonal)))
    explored: set[tuple[Choices, bool]] = set()
    while front and len(trials.known) < most_solves:
        checkpoint(len(trials.known) / most_solves)
        best = front.index(goal.pick(front))
        outwards = sorted(range(len(front)), key=lambda place: abs(place - best))
        wanted = ((front[place].choices, abs(place - best) < 3) for place in outwards)
        # A long front is explored in batches, or sorting it would take longer than the solving.
        if not (steps := list(islice((step for step in wanted if step not in explored), 1 + len(front) // 50))):
            break
        explored.update(steps)
        nearby = (choices for start, swaps in steps for choices in neighbours(start, ranges, swaps))
        tried = map(trials, takewhile(lambda _: len(trials.known) < most_solves, nearby))
        front = front_of([*front, *filter(None, tried)])
    return front
