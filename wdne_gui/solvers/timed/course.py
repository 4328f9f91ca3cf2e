"""The curves of a graph with `after`, as its two solvers give them."""

from collections.abc import Callable
from typing import NamedTuple

from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.timed.polynomials import Piecewise

TOLERANCE = 1e-7  # of the last coefficients of a curve, which overstate its error many times
SMALLEST = 1e-16  # probability that is followed


class Course(NamedTuple):
    """The solution from 0 to some time."""

    states: Piecewise
    timed_totals: Piecewise  # the failures and the costs that timed transitions have brought about
    starts: Floats  # panels by states: the probabilities at each panel's start, free of the polynomial's rounding
    pulse_times: Floats
    cuts: Callable[[], Floats]  # gives the edges of panels that an integral over the curves must not step over
