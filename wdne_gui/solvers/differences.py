"""A derivative from differences, for a parameter that moves an instant, such as a test interval.

Moving an instant past another, or past the time of the measure, puts a corner or a jump into the measure. So each side
gets a slope of its own, and there is a derivative only where the two agree.
"""

from collections.abc import Callable
from typing import NamedTuple

from wdne_gui.model.problems import InputError, refusal
from wdne_gui.solvers.accuracy import digits_above
from wdne_gui.text.translation import tr

# The slope at 0 of the polynomial through the values at 0, 1, … 4 steps: the weights of the changes from the first.
_WEIGHTS = (4, -3, 4 / 3, -1 / 4)
_RELATIVE_STEPS = (1e-3, 3e-5, 1e-6)  # A shorter one is tried in case a corner lay within the longer.
_AGREEMENT = 2e-6
_ROUNDING = 1e-13  # of the measure
_MOST_DIGITS = 6


class Derivative(NamedTuple):
    slope: float
    digits: int  # that are right


def slope_by_differences(measure_at: Callable[[float], float], at: float, value: float) -> Derivative:
    """`value` is the measure at `at`. Raises InputError if the slopes on the two sides differ."""

    def one_sided(step: float) -> float:
        changes = [measure_at(at + count * step) - value for count in range(1, len(_WEIGHTS) + 1)]
        return sum(weight * change for weight, change in zip(_WEIGHTS, changes, strict=True)) / step

    for relative_step in _RELATIVE_STEPS:
        step = relative_step * (abs(at) or 1.0)
        try:
            above = one_sided(step)
            below = one_sided(-step)
        except InputError:
            raise refusal(tr("The measure cannot be found on both sides of this value.")) from None
        rounding = _ROUNDING * abs(value) / step
        if max(abs(above), abs(below)) <= rounding and relative_step == _RELATIVE_STEPS[0]:
            return Derivative(0.0, _MOST_DIGITS)
        if abs(above - below) <= _AGREEMENT * abs(above) + min(rounding, 1e-4 * abs(above)):
            slope = (above + below) / 2
            digits = digits_above(abs(above - below), abs(slope))
            return Derivative(slope, min(digits, _MOST_DIGITS))
    raise refusal(tr("The measure has a corner or a jump here: its slopes on the two sides differ."))
