"""Non-negative arrays whose exponent cannot overflow or underflow.

A ratio of two probabilities near 10⁻⁴⁰⁰ is an ordinary number, but doubles lose both. Solvers are written once against
a `Range`, run in `DOUBLE`, and run again in `WIDE` where that was not enough.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.tangents import lifted

Floats = NDArray[np.float64]
Array = Any
"""Floats or Wide, as the Range in use makes them."""

_ZERO_EXPONENT = -1e300


def _ldexp(values: Any, twos: Any) -> Any:
    if np.iscomplexobj(values):
        return np.ldexp(np.real(values), twos) + 1j * np.ldexp(np.imag(values), twos)
    return np.ldexp(values, twos, dtype=float)


class Wide:
    """mantissa · 2^exponent, with the few NumPy operations that the solvers use."""

    def __init__(self, mantissa: Any, exponent: Any = 0.0) -> None:
        shift = np.frexp(np.abs(mantissa))[1]
        self.mantissa = _ldexp(mantissa, -shift)
        self.exponent = np.where(self.mantissa == 0, _ZERO_EXPONENT, np.add(exponent, shift, dtype=float))

    @staticmethod
    def exp(power: Floats) -> "Wide":
        twos = np.floor(np.maximum(power.real, -1e15) / np.log(2))
        return Wide(_exp(power - twos * np.log(2)), twos)

    @property
    def real(self) -> "Wide":
        return Wide(self.mantissa.real, self.exponent)

    @property
    def shape(self) -> tuple[int, ...]:
        return self.mantissa.shape

    def floats(self) -> Floats:
        with np.errstate(over="ignore", under="ignore"):
            return self._scaled(0.0)

    def log(self) -> Floats:
        with np.errstate(divide="ignore"):
            return np.log(self.mantissa) + self.exponent * np.log(2)

    def _scaled(self, exponent: Any) -> Floats:
        return _ldexp(self.mantissa, np.clip(self.exponent - exponent, -4000, 4000).astype(np.int32))

    def __add__(self, other: "Wide") -> "Wide":
        top = np.maximum(self.exponent, other.exponent)
        return Wide(self._scaled(top) + other._scaled(top), top)

    def __sub__(self, other: "Wide") -> "Wide":
        return self + Wide(-other.mantissa, other.exponent)

    def __lt__(self, other: "Wide") -> NDArray[np.bool_]:
        return (self - other).mantissa.real < 0

    @staticmethod
    def where(chosen: Any, first: "Wide", second: "Wide") -> "Wide":
        return Wide(
            np.where(chosen, first.mantissa, second.mantissa), np.where(chosen, first.exponent, second.exponent)
        )

    def __mul__(self, other: "Wide") -> "Wide":
        return Wide(self.mantissa * other.mantissa, self.exponent + other.exponent)

    def __truediv__(self, other: "Wide") -> "Wide":
        return Wide(self.mantissa / other.mantissa, self.exponent - other.exponent)

    def __len__(self) -> int:
        return len(self.mantissa)

    def __getitem__(self, where: Any) -> "Wide":
        return Wide(self.mantissa[where], self.exponent[where])

    def __setitem__(self, where: Any, value: "Wide") -> None:
        self.mantissa[where], self.exponent[where] = value.mantissa, value.exponent

    def nonzero(self) -> tuple[NDArray[np.intp], ...]:
        return self.mantissa.nonzero()

    def reshape(self, *shape: int) -> "Wide":
        return Wide(self.mantissa.reshape(shape), self.exponent.reshape(shape))

    def sum(self, axis: int = 0) -> "Wide":
        top = self.exponent.max(axis=axis, keepdims=True, initial=_ZERO_EXPONENT)
        return Wide(self._scaled(top).sum(axis=axis), top.squeeze(axis))

    def cumsum(self, axis: int = 0) -> "Wide":
        return self._running(Wide.__add__, axis)

    def cumprod(self, axis: int = 0) -> "Wide":
        return self._running(Wide.__mul__, axis)

    def _running(self, combine: Callable[["Wide", "Wide"], "Wide"], axis: int) -> "Wide":
        """A prefix scan by doubling, in log n array operations."""
        result, reach, before = self[...], 1, (slice(None),) * axis
        while reach < self.mantissa.shape[axis]:
            late, early = (*before, slice(reach, None)), (*before, slice(None, -reach))
            result[late] = combine(result[late], result[early])
            reach *= 2
        return result


@dataclass(frozen=True)
class Range:
    of: Callable[[Any], Array]
    exp: Callable[[Floats], Array]
    log: Callable[[Array], Floats]
    floats: Callable[[Array], Floats]
    where: Callable[[Any, Array, Array], Array]
    tiny: float  # below this, values have lost digits

    kind: type = float

    def zeros(self, *shape: int) -> Array:
        return self.of(np.zeros(shape, dtype=self.kind))

    def empty(self, *shape: int) -> Array:
        return np.empty(shape, dtype=self.kind) if self.tiny else self.zeros(*shape)

    def dot(self, first: Array, second: Array) -> Array:
        """The sum of products over the first axis."""
        return np.einsum("i...,i...->...", first, second) if self.tiny else (first * second).sum(axis=0)

    def carrying(self, kind: type) -> "Range":
        return replace(self, kind=kind)

    def ratio(self, top: Array, bottom: Array) -> Floats:
        """As doubles; NaN for 0/0."""
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            return self.floats(top / bottom)


def _exp(powers: Floats) -> Floats:
    return lifted(np.exp, np.exp, powers)


def _log(values: Floats) -> Floats:
    with np.errstate(divide="ignore"):
        return np.log(values)


DOUBLE = Range(np.asarray, _exp, _log, np.asarray, np.where, 1e-290)
WIDE = Range(Wide, Wide.exp, Wide.log, Wide.floats, Wide.where, 0.0)
