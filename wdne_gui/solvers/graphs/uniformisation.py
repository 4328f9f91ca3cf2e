"""State probabilities over time for large sparse graphs: the method "uniformisation".

With the generator G and a speed Λ above every exit rate, P = I + G/Λ is the matrix of one step of a discrete chain. The
number of its steps by the time t has a Poisson law, so

    p(t) = Σₖ e^(−Λt) · (Λt)ᵏ / k! · p(0)·Pᵏ        ∫₀ᵗ p(u) du = Σₖ P(more than k steps by t) / Λ · p(0)·Pᵏ

Stepping stops early once the rest is *proved* to follow: if every entry changed by a factor between a and b over m
steps, it does so over every later m steps, because P has no negative entry. The chain has then *settled*.

Everywhere here, `rates` is G without its diagonal. See also "Uniformisation" in docs/methods.md.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse, special

from wdne_gui.logarithms import log1p
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Floats, Mask, Sparse
from wdne_gui.solvers.graphs import poisson
from wdne_gui.solvers.graphs.outlook import Outlook

TOLERANCE = 2e-10
_CELLS_IN_A_BLOCK = 4_000_000


@dataclass(frozen=True)
class Mixture:
    """What uniformisation found."""

    values: Floats  # outputs by times
    decay: complex  # the rate at which probability is absorbed, once the chain has settled
    log_unabsorbed: Floats  # for the times by which it has settled; NaN for the others


def steps_needed(rates: Sparse, times: Floats) -> float:
    """How many steps reach the last time, if the chain does not settle first."""
    mean_steps = _speed(rates) * times.max(keepdims=True)
    return float(poisson.window(mean_steps).highs[0])


def time_within(rates: Sparse, steps: float) -> float:
    """A time that so many steps surely reach, if they are many."""
    return 0.8 * steps / _speed(rates)


def _speed(rates: Sparse) -> float:
    """Λ. It is a little above the fastest exit, so that the discrete chain cannot cycle for ever."""
    fastest = float(rates.sum(axis=1).real.max())
    return 1.02 * fastest if fastest else 1.0


def uniformise(
    rates: Sparse,
    initial: Floats,
    times: Floats,
    outputs: Sparse,
    integrate: bool,
    most_steps: float,
    steps_on_trust: float = math.inf,
) -> Mixture | None:
    """`outputs` @ p(t), or @ ∫₀ᵗ p du. None if `most_steps` reach neither the last time nor a settled chain.

    After `steps_on_trust`, it goes on only while the chain is seen to be settling soon enough.
    """
    walk = _Walk(rates, initial, times, outputs, integrate)
    outlook = Outlook()
    marked_vector = initial
    marked_at = 0
    while walk.done <= walk.last_step:
        if walk.done > most_steps:
            return None
        checkpoint(walk.done / min(walk.last_step + 1, most_steps))
        walk.take_steps()
        since_mark = walk.done - marked_at
        if since_mark >= walk.done / 10:
            drift = walk.drift_to_the_end(marked_vector, since_mark)
            if drift < TOLERANCE and not walk.is_circling():
                return walk.settled_integrals() if integrate else walk.settled_probabilities()
            steps_to_settle = outlook.steps_in_all(walk.done, drift / TOLERANCE)
            if walk.done > steps_on_trust and min(steps_to_settle, walk.last_step) > most_steps:
                return None
            marked_vector = walk.vector
            marked_at = walk.done
    return walk.without_decay(walk.values)


class _Walk:
    """The discrete chain after `done` steps. `vector` is p(0)·Pᵈᵒⁿᵉ, and `values` the sum of the terms before it."""

    def __init__(self, rates: Sparse, initial: Floats, times: Floats, outputs: Sparse, integrate: bool) -> None:
        exits = rates.sum(axis=1)
        self._outputs = outputs
        self._integrate = integrate
        self._speed = _speed(rates)
        staying = sparse.diags_array(1 - exits / self._speed)
        self._step = sparse.csr_array((rates / self._speed + staying).T)  # P, transposed to act on a column
        # An absorbing state never settles, but follows from the others. An integral is simpler with it left in.
        self._live: Mask = (exits != 0) | integrate
        self._means = self._speed * times  # of the number of steps
        self._window = poisson.window(self._means)
        self.last_step = self._window.highs.max()
        self.done = 0
        self.vector = initial
        self.values = np.zeros((outputs.shape[0], len(times)), dtype=np.result_type(self._step.dtype, initial))

    def take_steps(self) -> None:
        """Take a block of steps, and add their terms to `values`. The blocks grow as the walk goes on."""
        output_count = len(self.values)
        largest_block = min(512, max(1, _CELLS_IN_A_BLOCK // output_count))
        size = min(max(16, self.done // 8), largest_block)
        block = np.empty((size, output_count), dtype=self.values.dtype)
        vector = self.vector
        for row in range(size):
            block[row] = self._outputs @ vector
            vector = self._step @ vector

        counts = np.arange(self.done, self.done + size, dtype=float)
        active = self._window.highs >= self.done  # the times to which these steps add something
        if self._integrate:
            weights = _odds_of_more_than(counts, self._means[active]) / self._speed
        else:
            active &= self._window.lows < self.done + size
            weights = poisson.probabilities(counts, self._means[active])
        self.values[:, active] += block.T @ weights
        self.done += size
        # Arithmetic near underflow is slow, and rounding must not change the total.
        self.vector = np.where(np.abs(vector) < 1e-280, 0, vector) / vector.sum()

    def drift_to_the_end(self, earlier: Floats, steps_ago: int) -> float:
        """How far the live states' proportions can still move by the last step, going by the change since `earlier`."""
        repeats = (self.last_step - self.done) / steps_ago
        return _spread(earlier[self._live], self.vector[self._live]) * (repeats + 1)

    def is_circling(self) -> bool:
        """A chain that goes round in a cycle could be back where it was without having settled."""
        after_one_more = self._step @ self.vector
        return not _spread(self.vector[self._live], after_one_more[self._live]) < TOLERANCE

    def without_decay(self, values: Floats) -> Mixture:
        return Mixture(values, decay=0, log_unabsorbed=np.full(len(self._means), np.nan))

    def settled_integrals(self) -> Mixture:
        """The result, when all the time that is left is spent in the present proportions."""
        time_left = _mean_steps_past(self._means, self.done) / self._speed
        return self.without_decay(self.values + np.outer(self._outputs @ self.vector, time_left))

    def settled_probabilities(self) -> Mixture:
        """The result, when from here on the live states keep their proportions and lose the same share at each step.

        Every later vector is then a mix of three: what is alive now, what is absorbed already, and where the living
        will be absorbed. After j more steps their weights are (1 − share)ʲ, 1, and 1 − (1 − share)ʲ.
        """
        alive = self.vector * self._live
        absorbed = self.vector * ~self._live
        absorbed_next = (self._step @ alive) * ~self._live
        mass = alive.sum()
        loss = absorbed_next.sum()
        share = loss / mass if loss else 0.0
        absorbed_later = absorbed_next * (mass / loss if loss else 0)
        patterns = np.array([self._outputs @ part for part in (alive, absorbed, absorbed_later)])
        log_kept = log1p(-share)

        # For a time whose steps all lie ahead, the Poisson mixture of (1 − share)ʲ has a closed form.
        is_far = poisson.window(self._means * (1 - np.real(share))).lows >= self.done
        exponents = np.where(is_far, -share * self._means - self.done * log_kept, 0)
        weights = np.array([np.exp(exponents), np.ones(len(self._means)), -np.expm1(exponents)])
        for column in np.flatnonzero(~is_far):
            ahead, chances = _steps_ahead(self._means[column], self.done)
            weights[0, column] = chances @ np.exp(ahead * log_kept)
            weights[1, column] = chances.sum()
            weights[2, column] = -chances @ np.expm1(ahead * log_kept)

        is_known = is_far & (mass.real > 1e-140)
        log_unabsorbed = np.where(is_known, np.log(mass or 1) + exponents, np.nan)
        return Mixture(self.values + patterns.T @ weights, share * self._speed, log_unabsorbed)


def _spread(before: Floats, after: Floats) -> float:
    """How far apart the entries' factors of change lie. Entries too small to matter are left out."""
    before = before.real
    after = after.real
    if not before.any():
        return np.inf if after.any() else 0.0
    matters = (before > 1e-130 * before.sum()) | (after > 1e-130 * after.sum())
    with np.errstate(divide="ignore", invalid="ignore"):
        factors = after[matters] / before[matters]
        return float(factors.max() / factors.min() - 1 + 2e-16)


def _odds_of_more_than(counts: Floats, means: Floats) -> Floats:
    """P(N > k) of a Poisson N for a run of counts k, as counts by means. It is summed from the far end."""
    within_run = poisson.probabilities(counts[1:], means)
    past_run = special.gammainc(counts[-1] + 1, means)
    from_the_end = np.vstack([within_run, past_run])[::-1]
    return from_the_end.cumsum(axis=0)[::-1]


def _steps_ahead(mean: float, done: int) -> tuple[Floats, Floats]:
    """The steps past `done` that a time still reaches, counted from `done`, and their probabilities."""
    means = np.array([mean])
    counts = np.arange(done, poisson.window(means).highs[0] + 1)
    return counts - done, poisson.probabilities(counts, means)[:, 0]


def _mean_steps_past(means: Floats, done: int) -> Floats:
    """For each time, the expected number of steps past `done`."""
    steps = means - done  # Right for a time whose steps all lie ahead.
    for column in np.flatnonzero(poisson.window(means).lows < done):
        ahead, chances = _steps_ahead(means[column], done)
        steps[column] = np.dot(ahead, chances)
    return steps
