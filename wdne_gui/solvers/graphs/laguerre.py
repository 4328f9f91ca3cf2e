"""Steps through time for large stiff graphs: the method "laguerre". `stiff.py` puts it to use.

With the resolvent R for a rate γ (see `resolvent.py`) and the Laguerre polynomials Lⱼ,

    p(t + s) = Σⱼ Lⱼ(γ·s) · (wⱼ − wⱼ₊₁),        w₀ = p(t),  wⱼ₊₁ = wⱼ − wⱼ·R.

What is fast has died out by the time t, so a step can be about as long as the time that has passed.

At s = 0, what the first j terms leave out is exactly wⱼ, and further into the step it is a small multiple of that. A
step is accepted when wⱼ is tiny beside the probability of *every* state. The exponential of a generator has no negative
entry, so such relative errors do not grow later. They only add up, and their sum is the method's error estimate.

See also "Laguerre steps" in docs/methods.md.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import sparse

from wdne_gui.solvers.arithmetic.wide import Floats, Sparse
from wdne_gui.solvers.graphs.hubs import TOLERANCE, Gauge, best_split
from wdne_gui.solvers.graphs.resolvent import Resolvent
from wdne_gui.solvers.graphs.stretches import REACH, Step, Tail, polynomials
from wdne_gui.solvers.graphs.sweeps import OutOfReach, SweepsTooSlow

_REMAINDER = 4e-12  # the largest wⱼ / p at which the series stops
_ERROR_FOR_REMAINDER = 5  # how much larger than wⱼ the error can be within a step
_MOST_TERMS = 64
_USES = 60  # about how often one resolvent is applied
_LARGEST_ROUNDING = 2e-11  # in one step
_LARGEST_DRIFT = 5e-10  # in the tail
_LARGEST_ERROR = 4.8e-9  # in all. With that of the beginning, a ratio of two values has eight digits.

# All seconds are estimated, not measured, so that the outcome repeats.
_MOST_SECONDS_A_STEP = 30
_SECONDS_TO_LENGTHEN = 2  # For so long, short steps are given the chance to grow.
_SECONDS_ON_TRIAL = 10  # Work that has lasted longer is too much to throw away lightly.
_MOST_SECONDS_ON_TRIAL = 120
_MOST_SECONDS = 900
_DOUBLINGS_FORESEEN = 3.3  # of the time. Further ahead, the steps may well be longer.
_SHORT = 0.05  # of the time that has passed

_WEIGHTS_AT_END = polynomials(_MOST_TERMS, np.array([REACH]))[:, 0]
_ROUNDING = TOLERANCE * np.abs(_WEIGHTS_AT_END).max()  # of a step whose remainders are no larger than p


class StepsTooShort(OutOfReach):
    """So many steps are needed that their work, or their errors, would add up to too much."""


def check_reach(rates: Sparse, end: float) -> None:
    """The longest step is the hardest for the sweeps, so it is judged before any work is spent on the others."""
    split = best_split(sparse.csr_array(rates.T), 2 * REACH / end, _USES)
    if split.seconds(_USES) > _MOST_SECONDS_A_STEP:
        raise SweepsTooSlow


class _Series(NamedTuple):
    terms: Floats  # terms by states
    at_end: Floats
    error: float
    peak: float  # the largest wⱼ / p

    @property
    def growth(self) -> float:
        """How much longer the next step may be."""
        if len(self.terms) <= 3:
            return 64
        if len(self.terms) <= 8:
            return 8
        has_room = len(self.terms) <= 30 and self.peak < 2
        return 2 if has_room else 1


class Stepper:
    """Follows `outputs` @ p from `vector` at `time`. It raises OutOfReach rather than take a doubtful step.

    `rates` is the generator without its diagonal. A probability below `negligible` is only held to the absolute error
    that `negligible` itself would have.
    """

    def __init__(
        self, rates: Sparse, outputs: Sparse, gauge: Gauge, vector: Floats, time: float, negligible: float
    ) -> None:
        self.time = time
        self._start = time
        self._inflows = sparse.csr_array(rates.T)
        self._outputs = outputs
        self._gauge = gauge
        self._vector = vector
        self._negligible = negligible
        self._live = rates.sum(axis=1).real > 0
        self._next_length = time / 4
        self._resolvent: Resolvent | None = None
        self._integrals = np.zeros(outputs.shape[0], dtype=vector.dtype)
        self._error = 0.0
        self._seconds = 0.0

    def advance(self, end: float) -> Step | Tail:
        """Take one step towards `end`."""
        length = self._next_length
        while length > 2 * end:
            length /= 2
        while True:
            resolvent = self._resolvent_for(length)
            seconds_before = self._seconds
            series = self._series(resolvent)
            self._check_work(length, end, self._seconds - seconds_before)
            if series is not None:
                break
            length /= 2

        tail = self._tail(series.terms[0], REACH / length)
        if tail is not None:
            self._check_error(tail.error)
            self.time = tail.end
            return tail
        self._error += series.error
        self._check_error(self._error)
        if length < _SHORT * self.time and _SECONDS_TO_LENGTHEN < self._seconds < _SECONDS_ON_TRIAL:
            self._check_pace(self.time + length, end)
        step = Step(self.time, length, self._outputs @ series.terms.T, self._integrals, self._error)
        self.time = step.end
        self._integrals = step.integrals(np.array([step.end]))[:, 0]
        self._next_length = length * series.growth
        # What is left of a negligible probability may be below zero, and arithmetic near underflow is slow.
        probabilities = np.where(series.at_end.real > 1e-250, series.at_end, 0)
        self._vector = probabilities / probabilities.sum()
        return step

    def _check_pace(self, reached: float, end: float) -> None:
        """Give up if the end is out of reach at the work and the error that each doubling of time has cost so far."""
        doublings_done = math.log2(reached / self._start)
        doublings_left = math.log2(end / reached)
        self._check_error(self._error * (1 + min(doublings_left, _DOUBLINGS_FORESEEN) / doublings_done))
        if self._seconds * (1 + doublings_left / doublings_done) > _MOST_SECONDS_ON_TRIAL:
            raise StepsTooShort

    def _check_work(self, length: float, end: float, seconds_a_step: float) -> None:
        """Give up if steps like the one just tried would take too long."""
        doublings_left = min(math.log2(end / self.time), _DOUBLINGS_FORESEEN)
        steps_left = doublings_left * math.log(2) / math.log1p(length / self.time)
        is_on_trial = self._seconds - seconds_a_step < _SECONDS_ON_TRIAL
        most_seconds = _MOST_SECONDS_ON_TRIAL if is_on_trial else _MOST_SECONDS
        if self._seconds + steps_left * seconds_a_step > most_seconds:
            raise StepsTooShort if length < _SHORT * self.time else SweepsTooSlow

    @staticmethod
    def _check_error(error: float) -> None:
        if error > _LARGEST_ERROR:
            raise StepsTooShort

    def _resolvent_for(self, length: float) -> Resolvent:
        rate = REACH / length
        known = self._resolvent
        if known is not None and known.split.rate == rate:
            return known
        if known is None:
            split = best_split(self._inflows, rate, _USES)
        else:
            split = best_split(self._inflows, rate, _USES, known.split.hubs, known.split.by_cycles)
        self._resolvent = Resolvent(self._inflows, split, self._gauge, self._negligible)
        self._count_work(self._resolvent, other_rounds=50)
        return self._resolvent

    def _count_work(self, resolvent: Resolvent, other_rounds: int) -> None:
        """Add the sweeps since the last count, and the work around them, which is worth `other_rounds`."""
        sweeps = resolvent.split.sweeps
        self._seconds += (sweeps.rounds_done + other_rounds) * sweeps.seconds_a_round
        sweeps.rounds_done = 0

    def _series(self, resolvent: Resolvent) -> _Series | None:
        """The series for one step, or None if the step is too long for it."""
        sizes = self._gauge.sizes
        scale = sizes(self._vector) + self._negligible
        terms = []
        at_end = np.zeros_like(self._vector)
        remainder = self._vector
        shares = [1.0]  # wⱼ / p, for the state where that is largest
        for weight in _WEIGHTS_AT_END:
            term = resolvent.apply(remainder, scale)
            self._count_work(resolvent, other_rounds=1)
            terms.append(term)
            at_end += weight * term
            remainder = remainder - term
            shares.append(float((sizes(remainder) / scale).max()))
            if not _ROUNDING * shares[-1] < _LARGEST_ROUNDING:
                return None
            left_out = max(shares[-2:])  # One remainder alone may be small by a change of sign.
            if left_out > _REMAINDER:
                continue
            # For a state that empties during the step, the same error weighs more at the end.
            fall = max(1.0, float((scale / (sizes(at_end) + self._negligible)).max()))
            rounding = _ROUNDING * max(shares) * fall
            if rounding > _LARGEST_ROUNDING:
                return None
            if left_out * fall <= _REMAINDER:
                error = _ERROR_FOR_REMAINDER * left_out * fall + rounding
                return _Series(np.array(terms), at_end, error, max(shares))
        return None

    def _tail(self, moved: Floats, rate: float) -> Tail | None:
        """The rest of the curve, if the resolvent, which turned p into `moved`, shrank all the live states alike."""
        alive = self._vector * self._live
        absorbed = self._vector * ~self._live
        absorbing = (self._inflows @ alive) * ~self._live
        mass = alive.sum()
        if mass.real < self._negligible:
            decay = 1 / self.time  # Nothing that matters is left to move, so any rate will do.
            return self._tail_of(decay, np.zeros_like(alive), absorbed, np.zeros_like(alive), drift=0.0)
        decay = absorbing.sum() / mass
        if decay.real < 1e-6 * rate:  # Rounding alone would add up to too much.
            return None
        sizes = self._gauge.sizes
        mismatch = moved * self._live * (1 + decay / rate) - alive
        drift_a_use = (sizes(mismatch) / (sizes(alive) + self._negligible)).max() + TOLERANCE
        time_to_vanish = (1 - math.log(self._negligible)) / decay.real
        drift = float(drift_a_use * rate * time_to_vanish)
        if drift > _LARGEST_DRIFT:
            return None
        return self._tail_of(decay, alive, absorbed, absorbing / decay, drift)

    def _tail_of(self, decay: complex, alive: Floats, absorbed: Floats, absorbed_later: Floats, drift: float) -> Tail:
        outputs = self._outputs
        return Tail(
            start=self.time,
            decay=decay,
            alive=outputs @ alive,
            absorbed=outputs @ absorbed,
            absorbed_later=outputs @ absorbed_later,
            integrals_before=self._integrals,
            error=self._error + drift,
        )
