"""Values that carry their own derivative.

A number x + i·ε·x′, with ε far below rounding, goes through sums, products and quotients as x and its exact derivative.
So the solvers need no second version for sensitivities: they only have to let complex numbers through.
"""

from collections.abc import Callable
from typing import Any

import numpy as np


def lifted(function: Callable[[Any], Any], slope: Callable[[Any], Any], value: Any) -> Any:
    """A real function of a value that may carry a derivative."""
    if not np.iscomplexobj(value):
        return function(value)
    return function(np.real(value)) + 1j * (slope(np.real(value)) * np.imag(value))


def at_most_one(values: Any) -> Any:
    return values if np.iscomplexobj(values) else np.minimum(values, 1.0)
