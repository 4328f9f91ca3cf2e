"""Lives that a clock cuts into: that of a timed graph, and that of a part which is replaced before it fails."""

import math
from typing import Any

import numpy as np

from wdne_gui.logarithms import expm1, log, log_of_sum
from wdne_gui.model.caching import cached_property
from wdne_gui.model.laws.lifetime import OVER, Lifetime, Odds
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.schedule import Schedule
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.graphs.solution import log_reliability
from wdne_gui.solvers.laws.markov import Markov
from wdne_gui.solvers.timed.after import AfterRun
from wdne_gui.solvers.timed.run import Run
from wdne_gui.solvers.timed.solution import TimedSolution, smallest_reliability
from wdne_gui.solvers.timed.timetable import count_until, edges_after_instants, find_cycle
from wdne_gui.text.translation import tr

_LONGEST = 690.0  # a log time
_UNDERFLOW = -700.0  # a log time


def no_density() -> InputError:
    return refusal(tr("Its graph can fail at a set instant, so it has no density, and this measure needs one."))


class TimedLife(Lifetime):
    """The time until a run first reaches a failed state."""

    smooth = True

    def __init__(self, run: Run) -> None:
        self._run = run.until_failure()
        self._first_laws = run.first_laws if isinstance(run, AfterRun) else []
        self.order = min([1.0, *(law.order for _, law in self._first_laws)])
        chain = run.untimed
        self._up = ~chain.failed
        self.at_first = Odds(works=chain.initial[self._up].sum(), fails=chain.initial[chain.failed].sum())
        self.deepest = math.log(smallest_reliability(run))
        self.schedules = run.schedules
        self.digits = run.digits
        self._last_solution: TimedSolution | None = None

    @cached_property
    def at_last(self) -> Odds:  # type: ignore[override]
        limit = TimedSolution(self._run, np.zeros(1))
        return Odds(limit.long_run_availability[()], limit.long_run_unavailability[()])

    @cached_property
    def start(self) -> float:
        scales = [1 / rate for rate in self._run.untimed.rates.real.tolist()]
        scales += [schedule.first for schedule in self.schedules]
        return math.log(min(scales)) if scales else self._earliest_end - math.log(OVER)

    def end(self, depth: float = OVER) -> float:
        return self._end

    def end_or_earlier(self, horizon: float) -> float:
        """Finding the end means solving that far, which an integral up to an earlier time should not pay for."""
        return horizon if horizon <= self._earliest_end else min(horizon, self._end)

    @property
    def _negligible(self) -> float:
        return 1e-100 if self.digits >= 9 else 1e-13

    @cached_property
    def _earliest_end(self) -> float:
        """A log time that would be the end if the life were exponential."""
        if self.schedules and find_cycle(self.schedules) is None:
            return math.inf  # It is not known.
        mean = float(self._run.ending(set()).stays.sum().floats().real)
        return math.log(-math.log(self._negligible) * max(mean, 1e-100))

    @cached_property
    def _end(self) -> float:
        """The log time by which the probability that is still on its way has become negligible."""
        kept = self._run.ending(set()).kept
        end = self._earliest_end
        while end < _LONGEST:
            if self._run.states(np.exp([end]))[~kept].real.sum() < self._negligible:
                return end
            end += 1
        return math.inf

    def edges(self, low: float, high: float) -> Floats:
        return self._run.edges(low, self._last_change(high))

    def _last_change(self, horizon: float) -> float:
        """The steps through time of a graph with `after` need not go beyond its end."""
        if self.schedules or horizon <= math.exp(min(self._earliest_end, _LONGEST)):
            return horizon
        return min(horizon, math.exp(min(self._end, _LONGEST)))

    def _at(self, x: Floats) -> TimedSolution:
        times = np.exp(np.minimum(x, _LONGEST))
        times = np.minimum(times, self._last_change(times.max(initial=0.0)))
        solution = self._last_solution
        if solution is None or not np.array_equal(solution.times, times):
            solution = TimedSolution(self._run, times)
            self._last_solution = solution
        return solution

    def log_works(self, x: Floats) -> Any:
        return log_reliability(self._at(x).availability, self._at(x).unavailability)

    def log_fails(self, x: Floats) -> Any:
        return self._with_onset(log(self._at(x).unavailability), x, "log_fails")

    def log_density(self, x: Floats) -> Any:
        if self._run.can_fail_at_an_instant:
            raise no_density()
        logs = self._with_onset(log(self._at(x).failure_intensity), x, "log_density")
        is_infinite = np.isposinf(logs.real)
        if is_infinite.any():  # Just after t = 0, the laws say how it gets there.
            onsets = [log(share) + law.log_density(x[is_infinite]) for share, law in self._first_laws]
            logs[is_infinite] = log_of_sum(onsets)
        return logs

    def _with_onset(self, logs: Any, x: Floats, curve: str) -> Any:
        """Just after t = 0, where ratios take their limits, only the rates have had time to act."""
        is_early = (x < _UNDERFLOW) & np.isneginf(logs.real)
        if is_early.any() and len(self._run.untimed.rates):
            logs[is_early] = getattr(Markov(self._run.untimed), curve)(x[is_early])
        return logs


class ReplacedLife(Lifetime):
    """A life that starts anew at each multiple of T, until it first fails: R(n·T + x) = R(T)ⁿ·R(x)."""

    def __init__(self, life: Lifetime, interval: float) -> None:
        self._life = life
        self._schedule = Schedule.of(interval)
        self._log_lasts = life.log_works(np.log([interval]))[0]  # ln R(T)
        self.schedules = (self._schedule,)
        self.order = life.order
        self.smooth = life.smooth
        self.changes = bool(self._log_lasts.real)
        if not self.changes:
            raise refusal(tr("It is replaced so early that the odds of its failure are below 1e-300."))

    @property
    def start(self) -> float:
        return min(self._life.start, math.log(self._schedule.interval))

    def end(self, depth: float = OVER) -> float:
        return math.log(self._schedule.interval) + math.log1p(depth / -self._log_lasts.real)

    def edges(self, low: float, high: float) -> Floats:
        life = self._life
        peaks = [peak + life.width * np.arange(-32, 9, 2.0) for peak in life.peaks]
        ages = np.concatenate([np.arange(life.start - 2, math.log(self._schedule.interval)), *peaks])
        return edges_after_instants(self.schedules, low, high, np.exp(ages))

    def _count_and_log_age(self, x: Floats) -> tuple[Floats, Floats]:
        times = np.exp(np.minimum(x, _LONGEST))
        count = count_until(self._schedule, times)
        ages = np.clip(times - count * self._schedule.interval, 1e-300, self._schedule.interval)
        return count, np.where(count > 0, np.log(ages), x)

    def log_works(self, x: Floats) -> Any:
        count, log_age = self._count_and_log_age(x)
        return count * self._log_lasts + self._life.log_works(log_age)

    def log_fails(self, x: Floats) -> Any:
        count, _ = self._count_and_log_age(x)
        return np.where(count > 0, log(-expm1(self.log_works(x))), self._life.log_fails(x))

    def log_hazard(self, x: Floats) -> Any:
        return self._life.log_hazard(self._count_and_log_age(x)[1])
