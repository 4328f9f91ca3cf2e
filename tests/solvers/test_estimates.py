import math

import pytest

from wdne_gui import InputError
from wdne_gui.solvers.estimates import rate_bounds


def at_most(failed, tested, rate):
    share = -math.expm1(-rate * 100)
    return sum(math.comb(tested, k) * share**k * (1 - share) ** (tested - k) for k in range(failed + 1))


def test_each_bound_leaves_two_and_a_half_percent_outside():
    low, high = rate_bounds(3, 50, 100)
    assert (1 - at_most(2, 50, low), at_most(3, 50, high)) == pytest.approx((0.025, 0.025), rel=1e-9)


def test_no_failures_and_all_failed():
    assert rate_bounds(0, 50, 100) == pytest.approx((0, -math.log(0.025) / 5000), rel=1e-12)
    assert rate_bounds(50, 50, 100)[1] == math.inf


def test_more_failed_than_tested():
    with pytest.raises(InputError, match="12"):
        rate_bounds(12, 10, 100)
