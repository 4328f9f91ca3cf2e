"""Non-negative arrays whose exponent cannot overflow or underflow.

A ratio of two probabilities near 10⁻⁴⁰⁰ is an ordinary number, but doubles lose both. Solvers are written once against
a `Range`, run in `DOUBLE`, and run again in `WIDE` where that was not enough.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wdne_gui.logarithms import lifted

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]
Sparse = Any
"""One of SciPy's sparse arrays."""
Array = Any
"""Floats or Wide, as the Range in use makes them."""

_ZERO_EXPONENT = -1e307  # The exponent of 0. It is below every other, so 0 never sets the scale of a sum.
# Sums of exponents must be exact. Below this power of e doubles cannot keep them so, and Python's integers take over.
_DEEPEST_IN_DOUBLES = -1e13


def _are_integers(exponents: Any) -> bool:
    return isinstance(exponents, int) or getattr(exponents, "dtype", None) == np.dtype(object)


def _as_integers(exponents: Any) -> Any:
    return np.asarray(np.frompyfunc(int, 1, 1)(exponents), dtype=object)


def _of_one_type(first: Any, second: Any) -> tuple[Any, Any]:
    """Two arrays of exponents, both as Python's integers if either is."""
    if _are_integers(first) or _are_integers(second):
        return _as_integers(first), _as_integers(second)
    return first, second


def _ldexp(values: Any, twos: Any) -> Any:
    """values · 2^twos. NumPy's own takes no complex values."""
    if np.iscomplexobj(values):
        return np.ldexp(np.real(values), twos) + 1j * np.ldexp(np.imag(values), twos)
    return np.ldexp(values, twos, dtype=float)


class Wide:
    """An array of numbers mantissa · 2^exponent, with the few NumPy operations that the solvers use.

    Each mantissa is kept between ½ and 1 in size, or is 0. Wide(x) is the array of doubles x in this form.
    """

    def __init__(self, mantissa: Any, exponent: Any = 0.0) -> None:
        _, shift = np.frexp(np.abs(mantissa))
        self.mantissa = _ldexp(mantissa, -shift)
        if _are_integers(exponent):
            shifted = _as_integers(_as_integers(exponent) + _as_integers(shift))
            self.exponent = np.where(self.mantissa == 0, _as_integers(_ZERO_EXPONENT), shifted)
        else:
            self.exponent = np.where(self.mantissa == 0, _ZERO_EXPONENT, np.add(exponent, shift, dtype=float))

    @staticmethod
    def exp(power: Floats) -> "Wide":
        """e^power, as e^rest · 2^twos with power = rest + twos·ln 2."""
        is_deep = (power.real < _DEEPEST_IN_DOUBLES) & np.isfinite(power.real)
        twos = np.floor(np.maximum(power.real, _DEEPEST_IN_DOUBLES) / np.log(2))
        rest = power - twos * np.log(2)
        if not is_deep.any():
            return Wide(_exp(rest), twos)
        # So deep a power has no digits left for the mantissa. What matters is that equal powers cancel.
        deep_twos = np.maximum(power.real, -1e301) / np.log(2)
        slope_alone = power - np.where(is_deep, power.real, 0)
        twos = np.where(is_deep, deep_twos, np.nan_to_num(twos))
        rest = np.where(is_deep, slope_alone, rest)
        return Wide(_exp(rest), _as_integers(twos))

    def with_exact_exponents(self) -> "Wide":
        """The same numbers with Python's integers as exponents. Slower, but products stay exact however small."""
        return Wide(self.mantissa, _as_integers(self.exponent))

    def exponent_times(self, factors: Any) -> "Wide":
        """2 to the power of the exponent times whole `factors`."""
        exponent, factors = _of_one_type(self.exponent, np.asarray(factors, dtype=float))
        product = np.where(self.mantissa == 0, 0, exponent) * factors
        return Wide(np.ones(np.shape(product)), product)

    @property
    def real(self) -> "Wide":
        return Wide(self.mantissa.real, self.exponent)

    @property
    def shape(self) -> tuple[int, ...]:
        return self.mantissa.shape

    def floats(self) -> Floats:
        """As doubles: 0 or infinity where those do not reach."""
        with np.errstate(over="ignore", under="ignore"):
            return self._in_units_of(0.0)

    def log(self) -> Floats:
        with np.errstate(divide="ignore"):
            return np.log(self.mantissa) + np.asarray(self.exponent, dtype=float) * np.log(2)

    def _in_units_of(self, exponent: Any) -> Floats:
        """The numbers over 2^exponent, as doubles."""
        own, exponent = _of_one_type(self.exponent, exponent)
        twos = np.asarray(own - exponent, dtype=float)
        return _ldexp(self.mantissa, np.clip(twos, -4000, 4000).astype(np.int32))

    def __add__(self, other: "Wide") -> "Wide":
        top = np.maximum(*_of_one_type(self.exponent, other.exponent))
        return Wide(self._in_units_of(top) + other._in_units_of(top), top)

    def __sub__(self, other: "Wide") -> "Wide":
        return self + Wide(-other.mantissa, other.exponent)

    def __lt__(self, other: "Wide") -> NDArray[np.bool_]:
        return (self - other).mantissa.real < 0

    @staticmethod
    def where(chosen: Any, first: "Wide", second: "Wide") -> "Wide":
        first_exponent, second_exponent = _of_one_type(first.exponent, second.exponent)
        mantissa = np.where(chosen, first.mantissa, second.mantissa)
        return Wide(mantissa, np.where(chosen, first_exponent, second_exponent))

    def __mul__(self, other: "Wide") -> "Wide":
        return Wide(self.mantissa * other.mantissa, np.add(*_of_one_type(self.exponent, other.exponent)))

    def __truediv__(self, other: "Wide") -> "Wide":
        return Wide(self.mantissa / other.mantissa, np.subtract(*_of_one_type(self.exponent, other.exponent)))

    def __len__(self) -> int:
        return len(self.mantissa)

    def __getitem__(self, where: Any) -> "Wide":
        return Wide(self.mantissa[where], self.exponent[where])

    def __setitem__(self, where: Any, value: "Wide") -> None:
        self.mantissa[where] = value.mantissa
        if _are_integers(value.exponent) and not _are_integers(self.exponent):
            self.exponent = _as_integers(self.exponent)
        self.exponent[where] = value.exponent[()]  # [()] unwraps an array with no axes, and keeps any other.

    def take(self, indices: Indices, axis: int) -> "Wide":
        return Wide(self.mantissa.take(indices, axis), self.exponent.take(indices, axis))

    def nonzero(self) -> tuple[NDArray[np.intp], ...]:
        return self.mantissa.nonzero()

    def reshape(self, *shape: int) -> "Wide":
        return Wide(self.mantissa.reshape(shape), self.exponent.reshape(shape))

    def sum(self, axis: int = 0) -> "Wide":
        top = self.exponent.max(axis=axis, keepdims=True, initial=_ZERO_EXPONENT)
        return Wide(self._in_units_of(top).sum(axis=axis), top.squeeze(axis))

    def cumsum(self, axis: int = 0) -> "Wide":
        return self._running(Wide.__add__, axis)

    def cumprod(self, axis: int = 0) -> "Wide":
        return self._running(Wide.__mul__, axis)

    def _running(self, combine: Callable[["Wide", "Wide"], "Wide"], axis: int) -> "Wide":
        """Running sums or products, in log n array operations: each round doubles how far back an entry reaches."""
        result = self[...]  # a copy
        earlier_axes = (slice(None),) * axis
        reach = 1
        while reach < self.mantissa.shape[axis]:
            late = (*earlier_axes, slice(reach, None))
            early = (*earlier_axes, slice(None, -reach))
            result[late] = combine(result[late], result[early])
            reach *= 2
        return result


@dataclass(frozen=True)
class Range:
    """A way to hold numbers, DOUBLE or WIDE, with what a solver needs to make and read its arrays."""

    of: Callable[[Any], Array]  # from doubles
    exp: Callable[[Floats], Array]
    log: Callable[[Array], Floats]
    floats: Callable[[Array], Floats]  # back to doubles
    where: Callable[[Any, Array, Array], Array]
    tiny: float  # below this, values have lost digits
    kind: type = float  # complex if the numbers carry derivatives

    @property
    def is_double(self) -> bool:
        return self.tiny > 0

    def zeros(self, *shape: int) -> Array:
        return self.of(np.zeros(shape, dtype=self.kind))

    def empty(self, *shape: int) -> Array:
        if self.is_double:
            return np.empty(shape, dtype=self.kind)
        return self.zeros(*shape)

    def dot(self, first: Array, second: Array) -> Array:
        """The sum of products over the first axis."""
        if self.is_double:
            return np.einsum("i...,i...->...", first, second)
        return (first * second).sum(axis=0)

    def carrying(self, kind: type) -> "Range":
        """The same range, making arrays of `kind`: float or complex."""
        return self if kind is self.kind else replace(self, kind=kind)

    def ratio(self, top: Array, bottom: Array) -> Floats:
        """top / bottom, as doubles. It is NaN for 0/0."""
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            return self.floats(top / bottom)


def any_finite_below(logs: Floats, deepest: float) -> bool:
    """Whether any logarithm is below `deepest`. That of an exact zero does not count."""
    return bool((np.isfinite(logs) & (logs.real < deepest)).any())


def _exp(powers: Floats) -> Floats:
    return lifted(np.exp, np.exp, powers)


def _log(values: Floats) -> Floats:
    with np.errstate(divide="ignore"):
        return np.log(values)


DOUBLE = Range(of=np.asarray, exp=_exp, log=_log, floats=np.asarray, where=np.where, tiny=1e-290)
WIDE = Range(of=Wide, exp=Wide.exp, log=Wide.log, floats=Wide.floats, where=Wide.where, tiny=0.0)
