"""One number over a grid of parameters."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.accuracy import USUAL_DIGITS, Accuracy
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.studies.graph_grid import as_one_batch
from wdne_gui.studies.ranges import MOST_VALUES, Varied
from wdne_gui.studies.subject import Figure, Subject, refused_at
from wdne_gui.text.numbers import limit_text
from wdne_gui.text.translation import tr


@dataclass(frozen=True)
class Sweep:
    """The answer of a sweep. Its arrays have an axis for each range.

    A point that was refused is NaN, and so is a complement that is not known.
    """

    subject: Subject
    ranges: Sequence[Varied]
    values: Floats
    complements: Floats
    refusal: InputError | None = None  # the first
    accuracy: Accuracy | None = None  # of the worst point

    def figure(self, place: tuple[int, ...]) -> Figure:
        complement = float(self.complements[place])
        return Figure(float(self.values[place]), None if math.isnan(complement) else complement, self.accuracy)

    def rows(self) -> Iterator[tuple[dict[str, float], Figure]]:
        """Each point with its figure. The last range changes fastest."""
        return zip(_points(self.ranges), map(self.figure, np.ndindex(self.values.shape)), strict=True)


def _points(ranges: Sequence[Varied]) -> Iterator[dict[str, float]]:
    names = [one.name for one in ranges]
    return (dict(zip(names, values, strict=True)) for values in product(*(one.steps for one in ranges)))


def sweep(subject: Subject, ranges: Sequence[Varied], gaps: bool = False) -> Sweep:
    """Solve at every point of a grid. With `gaps`, a point that cannot be solved is left out, unless none can be."""
    for varied in ranges:
        if varied.values is None:
            raise refusal(tr("The range of “{name}” needs a number of steps, as in LO:HI:COUNT.", name=varied.name))
    shape = [len(varied.steps) for varied in ranges]
    if math.prod(shape) > MOST_VALUES:
        raise refusal(tr("The grid has more points than the limit of {limit}.", limit=limit_text(MOST_VALUES)))
    batch = as_one_batch(subject, ranges)
    if batch is None:
        return _point_by_point(subject, ranges, shape, gaps)
    values, complements = batch.reshape(2, *shape)
    return Sweep(subject, ranges, values, complements, accuracy=Accuracy(USUAL_DIGITS))


def _point_by_point(subject: Subject, ranges: Sequence[Varied], shape: list[int], gaps: bool) -> Sweep:
    count = math.prod(shape)
    found = np.full((2, count), np.nan)
    first_refusal: InputError | None = None
    solved_any = False
    accuracies = set()
    for place, point in enumerate(_points(ranges)):
        checkpoint(place / count)
        try:
            figure = subject.at(point)
            found[:, place] = np.array([figure.value, figure.complement], dtype=float)
            accuracies.add(figure.accuracy)
            solved_any = True
        except InputError as error:
            first_refusal = first_refusal or refused_at(point, error)
            if not gaps:
                break
    if first_refusal and not (gaps and solved_any):
        raise first_refusal
    values, complements = found.reshape(2, *shape)
    worst = min(filter(None, accuracies), default=None)
    return Sweep(subject, ranges, values, complements, first_refusal, worst)
