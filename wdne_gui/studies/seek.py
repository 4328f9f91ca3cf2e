"""The value of one parameter, or of the time, at which a number reaches a target."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from wdne_gui.model.expressions import ARITHMETIC
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.studies.ranges import TIME, Varied
from wdne_gui.studies.subject import Figure, Subject, refused_at
from wdne_gui.studies.sweep import Sweep, sweep
from wdne_gui.text.numbers import probability_text
from wdne_gui.text.translation import tr

B10_RELIABILITY = 0.9
_SAMPLES = 65
_EXACT = 1e-13  # A sample that misses by less needs no refining.
_CLOSE_ENOUGH = 1e-8  # A refined value that misses by more has found a jump, and not the target.


@dataclass(frozen=True)
class Sought:
    """The answer of a goal seek. If the target is not reached, `best` is the nearest that the range offers."""

    scan: Sweep
    target: Figure
    best: float
    figure: Figure
    reached: bool
    others: bool  # whether it is reached further on too
    close_up: Sweep | None = None  # a scan around the answer, if the whole range is too wide to show it

    @property
    def is_b10_life(self) -> bool:
        """Whether the answer is the time by which a tenth have failed."""
        subject = self.scan.subject
        asks_for_it = subject.measure.name == "reliability" and self.target.value == B10_RELIABILITY
        return asks_for_it and self.reached and self.scan.ranges[0].name == TIME

    def sentence(self) -> str:
        subject = self.scan.subject
        measure = subject.measure.label
        if subject.entry:  # The label may be a plural, such as "State probabilities".
            measure = tr("{measure}: the value for {entry}", measure=measure, entry=subject.entry)
        name = self.scan.ranges[0].name
        unit = subject.measure.unit_in(subject.project)
        best_digits = self.figure.digits_to_show(7)  # It is found from the figures, so it is no better than they are.
        words = {
            "name": name,
            "best": _followed_by(probability_text(self.best, None, best_digits), subject.unit_of(name)),
            "value": _followed_by(subject.text(self.figure, 7), unit),
            "measure": measure,
            "target": _followed_by(subject.text(self.target, 7), unit),
        }
        if not self.reached:
            return tr(
                "{measure} does not reach {target} in this range. The nearest is {value}, at {name} = {best}.", **words
            )
        text = tr("{measure} is {value} at {name} = {best}.", **words)
        if self.is_b10_life:
            text += " " + tr("That is the B10 life, by which 10 % have failed.")
        if self.others:
            text += " " + tr("That is the first of several such values in this range.")
        return text


def _followed_by(number: str, unit: str) -> str:
    """A number with its unit. The 1 of 1/h would read as one more digit."""
    if unit.startswith("1/"):
        unit = unit[1:]
    return f"{number} {unit}" if unit else number


def with_close_up(found: Sought) -> Sought:
    """The answer with a scan around it, where a plot of the whole range would press it against an edge."""
    whole = found.scan.ranges[0]
    best = found.best
    if not found.reached or found.others or whole.is_whole or not whole.low < best < whole.high:
        return found
    low = whole.low
    high = whole.high
    if whole.log:
        low = max(low, best / 10)
        high = min(high, best * 10)
    else:
        reach = 2 * min(best - low, high - best)
        low = max(low, best - reach)
        high = min(high, best + reach)
    if (low, high) == (whole.low, whole.high):
        return found
    spread = np.geomspace if whole.log else np.linspace
    around = Varied(whole.name, low, high, tuple(spread(low, high, _SAMPLES).tolist()), whole.log)
    return replace(found, close_up=sweep(found.scan.subject, [around], gaps=True))


def seek(subject: Subject, varied: Varied, target: Decimal) -> Sought:
    """The range is scanned, and its first crossing is refined. Of listed values, the first past the target is taken."""
    goal = Figure(float(target), float(ARITHMETIC.subtract(1, target)))
    points = varied.values or _samples(varied.low, varied.high)
    is_log = varied.values is None and varied.low > 0 and varied.high > 20 * varied.low
    scan = sweep(subject, [Varied(varied.name, varied.low, varied.high, points, varied.log or is_log)], gaps=True)

    def at(x: float) -> Figure:
        checkpoint()
        try:
            return subject.at({varied.name: float(x)})
        except InputError as error:
            raise refused_at({varied.name: x}, error) from None

    def miss(x: float) -> float:
        return _miss(at(x), goal)

    misses = np.array([_miss(scan.figure((place,)), goal) for place in range(len(points))])
    if np.isnan(misses).all():
        raise refusal(tr("The measure is undefined over the whole range."))
    misses_before = np.append(np.nan, misses[:-1])
    changes_sign = misses_before * misses < 0
    crossings = np.flatnonzero(changes_sign | (np.abs(misses) < _EXACT))
    reached = len(crossings) > 0
    place = int(crossings[0] if reached else np.nanargmin(np.abs(misses)))
    best = points[place]
    is_continuous = varied.values is None
    if is_continuous and abs(misses[place]) >= _EXACT:
        # A crossing lies before its sample. A peak or a trough may lie on either side.
        beside = (place - 1, place) if reached else (place - 1, place, place + 1)
        around = [points[near] for near in beside if 0 <= near < len(points) and not np.isnan(misses[near])]
        best = _refined(miss, around[0], around[-1], best, reached)
        reached = abs(miss(best)) < _CLOSE_ENOUGH
    figure = at(best) if is_continuous else scan.figure((place,))
    return Sought(scan, goal, best, figure, reached, others=len(crossings) > 1)


def _samples(low: float, high: float) -> tuple[float, ...]:
    """Even and logarithmic ones together, so that neither end of a wide range is passed over."""
    spread = np.linspace(low, high, _SAMPLES)
    if 0 <= 20 * low < high:
        spread = np.union1d(spread, np.geomspace(low or high * 1e-12, high, _SAMPLES))
    return tuple(dict.fromkeys(float(f"{x:.15g}") for x in spread))


def _miss(figure: Figure, goal: Figure) -> float:
    """How far a figure is from the goal: signed and relative, from −1 to 1.

    Near 1, a probability is compared by its distance from 1.
    """
    got = figure.value
    wanted = goal.value
    if figure.complement is not None and goal.complement is not None and 0.5 < wanted <= 1:
        got = -figure.complement
        wanted = -goal.complement
    if math.isinf(got):
        return math.copysign(1, got)
    size = abs(got) + abs(wanted)
    return (got - wanted) / (size or 1)


def _refined(miss: Callable[[float], float], low: float, high: float, nearest: float, crossed: bool) -> float:
    """The root of `miss` between two samples, by Brent's method, or else the point that comes nearest.

    Without a crossing, the peak or trough between the samples may still reach the target.
    """
    from scipy import optimize  # Slow to import.

    if not crossed:
        side = math.copysign(1, miss(nearest))
        tolerance = {"xatol": 1e-10 * (high - low)}
        found = optimize.minimize_scalar(lambda x: side * miss(x), bounds=(low, high), options=tolerance)
        if found.fun >= 0:
            return float(found.x) if found.fun < side * miss(nearest) else nearest
        high = found.x
    return float(optimize.brentq(miss, low, high, xtol=1e-300, rtol=1e-14, maxiter=300, disp=False))
