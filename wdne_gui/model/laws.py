"""Life laws in numbers. Each gives, over an array of times, the odds that a component works and its density."""

from dataclasses import dataclass
from typing import Generic, NamedTuple, Protocol, TypeVar

import numpy as np

from wdne_gui.model.blocks import LAW_KEYS, Component
from wdne_gui.model.expressions import ARITHMETIC
from wdne_gui.model.problems import Item, blaming, refusal, with_suggestion
from wdne_gui.model.scope import Scope
from wdne_gui.model.tangents import lifted
from wdne_gui.model.wide import Array, Floats, Range
from wdne_gui.text.translation import tr

_A = TypeVar("_A")


class Life(NamedTuple, Generic[_A]):
    works: _A
    fails: _A
    density: _A


class Law(Protocol):
    def life(self, times: Floats, numbers: Range) -> Life[Array]:
        """Times may be infinite."""

    @property
    def span(self) -> tuple[float, float] | None:
        """The time scale on which failures begin and a time by which all is over; None if it never changes."""


@dataclass(frozen=True)
class Exponential:
    rate: float

    def life(self, times: Floats, numbers: Range) -> Life[Array]:
        with np.errstate(over="ignore"):
            exponent = -self.rate * np.minimum(times, 1e200 / abs(self.rate))  # Finite, for the sake of derivatives.
        works = numbers.exp(exponent)
        return Life(works, numbers.of(-lifted(np.expm1, np.exp, exponent)), works * numbers.of(self.rate))

    @property
    def span(self) -> tuple[float, float]:
        return 1 / abs(self.rate), 800 / abs(self.rate)


@dataclass(frozen=True)
class Fixed:
    reliability: float
    unreliability: float

    def life(self, times: Floats, numbers: Range) -> Life[Array]:
        return Life(*(numbers.of(np.full(times.shape, odds)) for odds in (self.reliability, self.unreliability, 0.0)))

    @property
    def span(self) -> None:
        return None


def law_of(name: str, component: Component, scope: Scope) -> Law:
    item = Item("component", name)
    if "repair_rate" in component.values:
        with blaming(item, tr("Repair rate of “{name}”", name=name)):
            scope.rate(component.values["repair_rate"])
    if component.law == "exponential":
        with blaming(item, tr("Failure rate of “{name}”", name=name)):
            rate = scope.carried(given := component.values.get("rate", ""), scope.rate(given))
        return Exponential(rate) if rate else Fixed(1.0, 0.0)
    with blaming(item, tr("Component “{name}”", name=name)):
        if component.law == "fixed":
            return _fixed(component, scope)
        if component.law in LAW_KEYS:
            raise refusal(tr("This version solves exponential and fixed laws, not “{law}”.", law=component.law))
        raise refusal(with_suggestion(tr("There is no law “{law}”.", law=component.law), component.law, LAW_KEYS))


def _fixed(component: Component, scope: Scope) -> Fixed:
    if len(component.values) != 1:
        raise refusal(tr("Give either its reliability or its unreliability."))
    ((key, value),) = component.values.items()
    given = scope.probability(value)
    odds = scope.carried(value, given), scope.carried(value, ARITHMETIC.subtract(1, given), -1)
    return Fixed(*odds) if key == "reliability" else Fixed(*odds[::-1])
