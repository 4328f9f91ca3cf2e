"""Long-run probabilities and the mean time to failure, from the transforms at s = 0."""

from wdne_gui.solvers.symbolic.polynomials import Factors, Polynomial, Ratio, counted
from wdne_gui.solvers.symbolic.system import System
from wdne_gui.solvers.symbolic.transforms import Budget, transforms_of


def _at_zero(top: Polynomial, bottom: Factors) -> Ratio:
    return Ratio(top.subs({0: 0}), [(factor.subs({0: 0}), times) for factor, times in bottom]).cancelled()


def long_run(system: System) -> list[Ratio]:
    """The limit of s·p*(s)."""
    limits = []
    for ratio in transforms_of(system):
        others = [(factor, times) for factor, times in ratio.bottom if factor != system.s]
        limits.append(_at_zero(ratio.top * (len(others) < len(ratio.bottom)), others))
    return limits


def mean_time_to_failure(system: System) -> Ratio | None:
    """The sum of the up states' transforms at 0, with the failed states absorbing. None if it is infinite."""
    ups = [
        ratio for ratio, failed in zip(transforms_of(system.until_failure()), system.failed, strict=True) if not failed
    ]
    if any(factor == system.s for ratio in ups for factor, _ in ratio.bottom):
        return None
    stays, budget = [_at_zero(ratio.top, ratio.bottom) for ratio in ups], Budget()

    def power_in(stay: Ratio, factor: Polynomial) -> int:
        return next((times for own, times in stay.bottom if own == factor), 0)

    distinct = [factor for factor, _ in counted(pair for stay in stays for pair in stay.bottom)]
    common = [(factor, max(power_in(stay, factor) for stay in stays)) for factor in distinct]
    top = system.ring.constant(0)
    for stay in stays:
        top += budget.product(stay.top, (f for f, times in common for _ in range(times - power_in(stay, f))))
    return Ratio(top, common).cancelled()
