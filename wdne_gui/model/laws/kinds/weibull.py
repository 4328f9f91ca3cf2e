"""The Weibull law: R(t) = exp(−(t/η)^β), with the mean η·Γ(1 + 1/β). It is `scipy.stats.weibull_min`."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from wdne_gui.logarithms import capped, exp, expm1, log, log_gamma
from wdne_gui.model.expressions import Value, from_typing, is_name
from wdne_gui.model.laws.keys import Key
from wdne_gui.model.laws.lifetime import OVER, Lifetime, LogTimes
from wdne_gui.model.laws.record import LawKind
from wdne_gui.text.translation import translatable


class Weibull(Lifetime):
    """With shape 1 it is the exponential law. Its numbers may be columns of many, to do them at once."""

    def __init__(self, log_scale: Any, shape: Any) -> None:
        self.log_scale = log_scale
        self.shape = shape
        self.order = shape.real
        self.width = 1 / shape.real
        self.smooth = shape == 1

    @property
    def start(self) -> float:
        return self.log_scale.real

    def end(self, depth: float = OVER) -> float:
        return self.start + math.log(depth) / self.order

    @property
    def log_mean(self) -> Any:
        return self.log_scale + log_gamma(1 + 1 / self.shape)

    def log_works(self, x: LogTimes) -> Any:
        return -exp(capped(self.shape * (x - self.log_scale)))

    def log_fails(self, x: LogTimes) -> Any:
        power = self.shape * (x - self.log_scale)
        is_early = power.real < -40  # There Q is (t/η)^β to every digit, even where it would underflow.
        return np.where(is_early, power, log(-expm1(self.log_works(x))))

    def log_hazard(self, x: LogTimes) -> Any:
        return log(self.shape) - self.log_scale + (self.shape - 1) * (x - self.log_scale)


def _reciprocal(rate: Value) -> Value:
    """1/rate, written as simply as it can be."""
    if not isinstance(rate, str):
        return from_typing(f"{1 / rate:.15g}")
    if rate.startswith("1/") and is_name(rate[2:]):
        return rate[2:]
    if is_name(rate):
        return f"1/{rate}"
    return f"1/({rate})"


def _constant_rate(values: Mapping[str, Value]) -> Value:
    """With the shape 1, the law is exponential."""
    scale = values.get("scale", "")
    if not scale or values.get("shape") != 1:
        return ""
    return _reciprocal(scale)


_SCALE = Key(
    "scale",
    translatable("Scale"),
    letter="eta",
    symbol="η",
    tip=translatable("η in R = exp(−(t/η)^β). By this time, 63 % have failed."),
    unit="time",
)
SHAPE = Key(
    "shape",
    translatable("Shape"),
    letter="beta",
    symbol="β",
    tip=translatable("Below 1: early failures. 1: a constant rate. Above 1: wear."),
)

PLACE = 2
LAW = LawKind(
    name="weibull",
    title=translatable("Weibull"),
    keys=(_SCALE, SHAPE),
    lifetime=lambda scale, shape: Weibull(log(scale), shape),
    example={"scale": 500, "shape": 1.7},
    main="scale",
    like_exponential=lambda rate: {"scale": _reciprocal(rate), "shape": 1},
    constant_rate=_constant_rate,
)
