"""The leaves of a diagram are its parts. Here their laws are evaluated together, into arrays of parts by times.

An exponential part with the rate λ has R = exp(−λt). Any other part is asked through its `Lifetime`.
Nothing here counts repair: `solvers/repair/in_service.py` does.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from wdne_gui.logarithms import exp, log
from wdne_gui.model.caching import cached_property
from wdne_gui.model.laws.kinds.weibull import Weibull
from wdne_gui.model.laws.lifetime import Lifetime
from wdne_gui.model.laws.record import Law
from wdne_gui.model.laws.upkeep import Upkeep
from wdne_gui.solvers.arithmetic.wide import Array, Floats, Indices, Range
from wdne_gui.solvers.laws.exponentials import ExponentialLife
from wdne_gui.solvers.laws.lifetimes import lifetime_of
from wdne_gui.solvers.laws.rows import Life as Life
from wdne_gui.solvers.laws.rows import PartRows, Steady

# An integral gains nothing from a part whose ln R is below this, so there it is held, which keeps wide range quick.
DEEPEST = -1e12
_NO_UPKEEP = Upkeep()

Source = Callable[[Floats, Range], Life | ExponentialLife]
"""A method of `Leaves` that gives the parts' odds at the times, in the range of numbers that is asked for."""


class _Weibulls(NamedTuple):
    lifetime: Weibull  # whose numbers are columns, with a place for each law
    rows: Indices  # of the parts that have one of these laws
    places: Indices  # of each such part's law
    laws_left: list[Law]  # those of `other_laws` that are not among them


class Leaves(PartRows):
    """The lives of a diagram's parts, until their first failures."""

    def __init__(self, laws: Sequence[Law], names: Sequence[str] = ()) -> None:
        super().__init__(laws, names, is_in_array=lambda law: True)
        self._lifetimes = self.by_law(lifetime_of)
        # Each other life that moves with time, and the rows that have it.
        self.ageing = [(life, self._other_rows[law]) for law, life in self._lifetimes.items() if life.changes]

        has_graphs = any(law.chain for law in self._other_rows)
        self.constant = not (self.exponential or self.ageing or has_graphs)
        with_upkeep = [law for law in laws if law.upkeep != _NO_UPKEEP]
        self.maintained_laws = {law for law in with_upkeep if law.upkeep.is_maintained}
        self.repaired = has_graphs or bool(self.maintained_laws) or any(law.repair_rate for law in with_upkeep)
        self.schedules = tuple({schedule: None for life, _ in self.ageing for schedule in life.schedules})
        self.digits = min([life.digits for life, _ in self.ageing], default=9)
        self.deepest = max([lifetime.deepest for lifetime, _ in self.ageing], default=-np.inf)
        self.may_start_failed = any(lifetime.at_first.fails for lifetime in self._lifetimes.values())

    @property
    def has_unlike_lives(self) -> bool:
        return len(set(self.rates[:, 0].real)) + len(self.ageing) > 1

    def edges(self, low: float, high: float) -> Floats:
        """The times at which the lives that a clock cuts into have their corners."""
        edges = self.by_law(lambda law: self._lifetimes[law].edges(low, high)).values()
        return np.concatenate([np.empty(0), *edges])

    def life(self, times: Floats, numbers: Range) -> Life:
        """R, Q and f. In wide range, t = 0 stands for just after it, where ratios have their limits."""
        if numbers.tiny:
            return self._life_in_doubles(times, numbers)
        return self._wide_life(times, numbers, held_at=2 * DEEPEST)

    def life_on_demand(self, times: Floats, numbers: Range) -> Life | ExponentialLife:
        """As `life`, and quicker for a pass whose reading does not look at the parts' own odds."""
        if numbers.is_double and self._is_all_exponential(numbers):
            return ExponentialLife(self.rates, times)
        return self.life(times, numbers)

    def _is_all_exponential(self, numbers: Range) -> bool:
        return len(self.rates) == self.count and self.rates.dtype == numbers.kind

    def life_to_any_depth(self, times: Floats, numbers: Range) -> Life:
        """As `life` in wide range, for ratios long after the parts have worn out."""
        return self._wide_life(times, numbers, held_at=-np.inf)

    def hazards(self, times: Floats, kind: type) -> Floats:
        x = self._log_times(times)
        rates = np.broadcast_to(self.rates, (len(self.rates), len(times)))
        return self.gathered(rates, lambda law: exp(self._lifetimes[law].log_hazard(x)), kind)

    def at_last(self, _: Floats, numbers: Range) -> Life:
        """The odds after all that can fail has failed."""
        return self.steady(numbers, Steady(0.0, 1.0), lambda law: Steady(*self._lifetimes[law].at_last))

    def halves(self, _: Floats, numbers: Range) -> Life:
        """Even odds for every part, which give the structural importance."""
        even = Steady(0.5, 0.5)
        return self.steady(numbers, even, lambda law: even)

    def _life_in_doubles(self, times: Floats, numbers: Range) -> Life:
        exponentials = ExponentialLife(self.rates, times)
        if self._is_all_exponential(numbers):
            return Life(exponentials.works, exponentials.fails, exponentials.density)
        x = self._log_times(times)

        def works(lifetime: Lifetime) -> Any:
            if not lifetime.changes:
                return lifetime.at_first.works
            return np.where(times > 0, lifetime.works(x), lifetime.at_first.works)

        def fails(lifetime: Lifetime) -> Any:
            if not lifetime.changes:
                return lifetime.at_first.fails
            return np.where(times > 0, exp(lifetime.log_fails(x)), lifetime.at_first.fails)

        def density(lifetime: Lifetime) -> Any:
            return lifetime.density(x) if lifetime.changes else 0.0

        def of_all(of_exponentials: Floats, curve: Callable[[Lifetime], Any]) -> Floats:
            weibulls = self._weibulls
            values = self.gathered(
                of_exponentials, lambda law: curve(self._lifetimes[law]), numbers.kind, weibulls.laws_left
            )
            if len(weibulls.rows):
                with np.errstate(invalid="ignore"):
                    values[weibulls.rows] = curve(weibulls.lifetime)[weibulls.places]
            return values

        return Life(
            works=of_all(exponentials.works, works),
            fails=of_all(exponentials.fails, fails),
            density=lambda: of_all(exponentials.density(), density),
        )

    @cached_property
    def _weibulls(self) -> _Weibulls:
        """The Weibull laws as one, since a long list of parts often has a different one for each."""
        lifetimes: list[Weibull] = []
        rows: list[int] = []
        places: list[int] = []
        laws_left = []
        for law, lifetime in self._lifetimes.items():
            if type(lifetime) is Weibull and np.isrealobj(lifetime.log_scale + lifetime.shape):
                rows += self._other_rows[law]
                places += [len(lifetimes)] * len(self._other_rows[law])
                lifetimes.append(lifetime)
            else:
                laws_left.append(law)
        log_scales = np.array([lifetime.log_scale for lifetime in lifetimes])[:, None]
        shapes = np.array([lifetime.shape for lifetime in lifetimes])[:, None]
        return _Weibulls(Weibull(log_scales, shapes), np.array(rows), np.array(places), laws_left)

    @property
    def lives_taken_singly(self) -> int:
        """How many lives that move with time need calls to NumPy of their own."""
        return sum(type(lifetime) is not Weibull for lifetime, _ in self.ageing)

    def _wide_life(self, times: Floats, numbers: Range, held_at: float) -> Life:
        """`held_at` is the ln R below which a part's reliability is not followed."""
        x = self._log_times(times)
        exponentials = Weibull(log_scale=-log(self.rates), shape=1.0)

        def logs_of(curve: Callable[[Lifetime], Any]) -> Any:
            of_exponentials = np.broadcast_to(curve(exponentials), (len(self.rates), len(x)))
            return self.gathered(of_exponentials, lambda law: curve(self._lifetimes[law]), numbers.kind)

        log_works = logs_of(lambda lifetime: lifetime.log_works(x))
        worn_out = np.isfinite(log_works) & (log_works.real < held_at)
        with np.errstate(invalid="ignore"):
            works = numbers.exp(np.where(worn_out, held_at, _zero_unless_finite(log_works)))
        fails = numbers.exp(logs_of(lambda lifetime: lifetime.log_fails(x)))

        def density() -> Array:
            log_hazard = logs_of(lambda lifetime: lifetime.log_hazard(x))
            from_works = works * numbers.exp(_zero_unless_finite(log_hazard))
            log_over_fails = logs_of(lambda lifetime: lifetime.log_density_over_fails(x))
            is_early = np.isfinite(log_over_fails)
            if not is_early.any():
                return from_works
            from_fails = fails * numbers.exp(np.where(is_early, log_over_fails, 0))
            return numbers.where(is_early, from_fails, from_works)

        return Life(works, fails, density)

    def _log_times(self, times: Floats) -> Floats:
        return np.maximum(log(times), self._just_after_zero)

    @cached_property
    def _just_after_zero(self) -> float:
        """A log time so early that the lowest power of t outweighs the rest. Earlier than needed would cost digits."""
        has_whole_orders = all(float(lifetime.order).is_integer() for lifetime, _ in self.ageing)
        has_groups = any(law.units for law in self._other_rows)
        if has_whole_orders and not has_groups:
            return -2048.0
        return -(2.0**18)


def _zero_unless_finite(logs: Any) -> Any:
    """The logarithms, with that of zero in place of any that is infinite or undefined."""
    return np.where(np.isfinite(logs), logs, -np.inf)
