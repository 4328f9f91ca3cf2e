"""Probabilities over time for large stiff graphs.

A graph is *stiff* if its fastest transitions happen millions of times before its slowest have settled. Uniformisation
takes a step for each, so here it only covers the *beginning*, and `laguerre.py` goes on from there.

Following the least likely states takes most of the steps, and few outputs need them. So the first try neglects them,
and a second is made only if an output turns out to be small enough for them to matter.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import sparse

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats, Sparse
from wdne_gui.solvers.graphs.hubs import Gauge
from wdne_gui.solvers.graphs.laguerre import Stepper, check_reach
from wdne_gui.solvers.graphs.stretches import Step, Tail
from wdne_gui.solvers.graphs.sweeps import by_distance
from wdne_gui.solvers.graphs.uniformisation import TOLERANCE, uniformise

_FIRST_JUMPS = 600  # The beginning lasts for so many of the fastest state's mean stays.
_NEGLIGIBLE_AT_FIRST = 1e-30
_NEGLIGIBLE = 1e-108  # Even in every state at once, it is far below the smallest promised value.
_MOST_OUTPUTS_KEPT = 100  # The steps of more would take too much memory.


class Found(NamedTuple):
    values: Floats  # outputs by times
    error: float  # an estimate, relative


class StiffCourse:
    """`outputs` @ p(t) for one graph. A later call goes on from the steps that are already taken.

    `rates` is the generator without its diagonal.
    """

    def __init__(self, rates: Sparse, initial: Floats, outputs: Sparse) -> None:
        order = by_distance(rates, np.flatnonzero(initial))
        self._kind = np.result_type(rates.dtype, initial, outputs.dtype)
        self._rates = sparse.csr_array(rates[order][:, order], dtype=self._kind)
        self._initial = initial[order].astype(self._kind)
        self._outputs = sparse.csr_array(outputs[:, order])
        fastest = self._rates.sum(axis=1).real.max()
        self._beginning = _FIRST_JUMPS / fastest if fastest else math.inf
        self._has_few_outputs = outputs.shape[0] <= _MOST_OUTPUTS_KEPT
        self._negligible = _NEGLIGIBLE_AT_FIRST if self._has_few_outputs else _NEGLIGIBLE
        self._stepper: Stepper | None = None
        self._stretches: list[Step | Tail] = []

    def solve(self, times: Floats, integrate: bool) -> Found:
        """The outputs at `times`, or their integrals from 0.

        Raises OutOfReach if they would take too long or be too rough. The course is then of no further use.
        """
        found = self._solve(times, integrate)
        if self._negligible > _NEGLIGIBLE and self._neglect_matters(found.values, times, integrate):
            self._negligible = _NEGLIGIBLE
            self._stepper = None
            found = self._solve(times, integrate)
        return found

    def _solve(self, times: Floats, integrate: bool) -> Found:
        values = np.zeros((self._outputs.shape[0], len(times)), dtype=self._kind)
        error = 0.0
        for stretch in self._stretches_to(times.max()):
            within = (times > stretch.start) & (times <= stretch.end)
            if within.any():
                values[:, within] = stretch.integrals(times[within]) if integrate else stretch.values(times[within])
                error = stretch.error
        is_early = times <= self._beginning
        if integrate:  # A later time needs the whole of the beginning.
            ends, places = np.unique(np.minimum(times, self._beginning), return_inverse=True)
            values += self._uniformised(ends, self._outputs, integrate=True)[:, places]
        elif is_early.any():
            values[:, is_early] = self._uniformised(times[is_early], self._outputs, integrate=False)
        if self._outputs.real.min() >= 0:
            values[values.real < 0] = 0  # Only a negligible value can have come out below zero.
        return Found(values, error + TOLERANCE)

    def _neglect_matters(self, values: Floats, times: Floats, integrate: bool) -> bool:
        """Whether a value is so small that the negligible states, all together, could be a thousandth of it."""
        heaviest = abs(self._outputs).max(axis=1).toarray().reshape(-1, 1)
        neglected = heaviest * self._negligible * len(self._initial) * (times if integrate else 1)
        is_small = np.abs(values.real) < 1000 * neglected
        return bool(is_small[:, times > self._beginning].any())

    def _stretches_to(self, end: float) -> Iterator[Step | Tail]:
        if end <= self._beginning:
            return
        if self._stepper is None or not self._has_few_outputs:
            self._stretches = []
            self._stepper = self._first_stepper(end)
        stepper = self._stepper
        yield from self._stretches
        whole_way = math.log(end) - math.log(self._beginning)
        while stepper.time < end:
            checkpoint((math.log(stepper.time) - math.log(self._beginning)) / whole_way)
            stretch = stepper.advance(end)
            if self._has_few_outputs:
                self._stretches.append(stretch)
            yield stretch

    def _first_stepper(self, end: float) -> Stepper:
        check_reach(self._rates, end)
        every_state = sparse.eye_array(len(self._initial), format="csr")
        vector = self._uniformised(np.array([self._beginning]), every_state, integrate=False)[:, 0]
        gauge = Gauge.of(self._rates, self._initial)
        return Stepper(self._rates, self._outputs, gauge, vector, self._beginning, self._negligible)

    def _uniformised(self, times: Floats, outputs: Sparse, integrate: bool) -> Floats:
        mixture = uniformise(self._rates, self._initial, times, outputs, integrate, most_steps=math.inf)
        assert mixture is not None  # It has no limit to run into.
        return mixture.values
