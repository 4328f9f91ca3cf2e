"""Expressions over a whole grid. Each operation runs on just the axes that it depends on, still at 50 digits."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wdne_gui.model.expressions import ARITHMETIC, NEGATE, Value, apply_function, apply_operation, parse
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.studies.ranges import Varied


class GridScope:
    """The parameters at every point of a grid, as arrays of Decimals that broadcast together.

    `scope` must already have evaluated one point of the grid, which rules out unknown names and circles.
    """

    def __init__(self, scope: Scope, varied: Mapping[str, NDArray[np.object_]]) -> None:
        self.shape = np.broadcast_shapes(*(values.shape for values in varied.values()))
        self.exact: dict[str, Any] = dict(varied)
        moving = set(varied)
        for name in scope.evaluated():
            if name in varied:
                continue
            definition = scope.definitions[name]
            if moving.isdisjoint(parse(definition).names):
                self.exact[name] = scope.parameter(name)
            else:
                self.exact[name] = self._evaluated(definition)
                moving.add(name)

    @classmethod
    def over_ranges(cls, scope: Scope, ranges: Sequence[Varied]) -> "GridScope":
        """Every combination of the ranges' steps."""
        names = [one.name for one in ranges]
        axes = np.ix_(*(_decimals(one.steps) for one in ranges))
        return cls(scope, dict(zip(names, axes, strict=True)))

    @classmethod
    def at_points(cls, scope: Scope, names: Sequence[str], points: Sequence[Sequence[float]]) -> "GridScope":
        """Only these points, as a grid of one axis. Each has a value for every name."""
        columns = map(_decimals, zip(*points, strict=True))
        return cls(scope, dict(zip(names, columns, strict=True)))

    def numbers(self, value: Value) -> Floats:
        return self.spread(self._evaluated(value))

    def spread(self, exact: Any) -> Floats:
        """One for each point, the last axis changing fastest."""
        return np.full(self.shape, np.asarray(exact, dtype=float)).ravel()

    def _evaluated(self, value: Value) -> Any:
        stack: list[Any] = []
        for kind, text, _ in parse(value).steps:
            if kind == "number":
                stack.append(ARITHMETIC.create_decimal(text))
            elif kind == "name":
                stack.append(self.exact[text])
            elif kind == "function" or text == NEGATE:
                apply = ARITHMETIC.minus if text == NEGATE else partial(apply_function, text)
                stack.append(np.frompyfunc(apply, 1, 1)(stack.pop()))
            else:
                right = stack.pop()
                left = stack.pop()
                operation = np.frompyfunc(partial(apply_operation, text), 2, 1)
                stack.append(operation(left, right))
        return stack[0]


def _decimals(values: Sequence[float]) -> NDArray[np.object_]:
    return np.array([Decimal(repr(value)) for value in values], dtype=object)
