"""How many digits of a figure are right. "n digits" is a relative error of at most 10⁻ⁿ; see docs/methods.md."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from wdne_gui.model.chain import Chain
from wdne_gui.model.laws.record import Law
from wdne_gui.solvers.graphs.methods import METHODS
from wdne_gui.solvers.graphs.over_time import ALWAYS_DENSE
from wdne_gui.solvers.graphs.solution import GraphSolution
from wdne_gui.solvers.measure import Measure
from wdne_gui.solvers.repair.solution import ServiceSolution
from wdne_gui.text.translation import tr_count, translatable

USUAL_DIGITS = 9
_DIGITS_OF_RENEWALS = 6
_ABSOLUTE_ERROR_OF_RENEWALS = 1e-12

# A diagram's figure is put down to the least accurate step that it needs. These keys are not public.
DIAGRAM_METHODS = {
    "diagram": translatable("direct evaluation of the diagram"),
    "integration": translatable("numerical integration"),
    "inner_graph": translatable("a large state graph"),
    "renewal": translatable("renewal equations"),
}


class Accuracy(NamedTuple):
    """The digits of a measure. Of two, the lesser is the worse."""

    digits: int
    method: str = ""  # the key of the method that limits it, in METHODS or DIAGRAM_METHODS
    is_estimated: bool = False  # by that method, for this model; otherwise it is the documented promise

    @property
    def public(self) -> dict[str, Any]:
        """As JSON gives it."""
        public: dict[str, Any] = {"digits": self.digits, "basis": "bound" if self.is_estimated else "promise"}
        if self._has_absolute_error:
            public["or_absolute_error"] = _ABSOLUTE_ERROR_OF_RENEWALS
        return public

    @property
    def text(self) -> str:
        if self.is_estimated:
            return tr_count("{count} digit estimated", "{count} digits estimated", self.digits)
        return tr_count("{count} digit promised", "{count} digits promised", self.digits)

    @property
    def _has_absolute_error(self) -> bool:
        return self.digits <= _DIGITS_OF_RENEWALS

    def digits_to_show(self, wanted: int, value: float, complement: float | None = None) -> int:
        """As many of the `wanted` digits of one value as are right, and at least one.

        A probability near 1 is written by its `complement`, so the digits are then those of the complement.
        """
        digits = min(wanted, self.digits)
        size = min(abs(value), complement or math.inf)
        if self._has_absolute_error and size:
            return min(digits, digits_above(_ABSOLUTE_ERROR_OF_RENEWALS, size))
        return digits


_DIRECT = Accuracy(USUAL_DIGITS, "diagram")
_OF_INTEGRALS = Accuracy(8, "integration")  # over laws that are not exponential
_OF_LARGE_GRAPHS = Accuracy(8, "inner_graph")
_OF_RENEWALS = Accuracy(_DIGITS_OF_RENEWALS, "renewal")  # of such laws, by standby or repair


def digits_above(error: float, size: float) -> int:
    """How many digits of a number of this size stand above an absolute error. It is at least one."""
    if not (error > 0 and math.isfinite(size)):
        return USUAL_DIGITS
    if not size > 10 * error:
        return 1
    return math.floor(math.log10(size) - math.log10(error))


def accuracy_of(solution: GraphSolution | ServiceSolution, measure: Measure) -> Accuracy:
    """Of a measure that the solution has computed."""
    if isinstance(solution, GraphSolution):
        return _in_graph(solution, measure)
    return _in_diagram(solution, measure)


def _in_graph(solution: GraphSolution, measure: Measure) -> Accuracy:
    """The worst of the methods used so far that give such a figure."""
    found = []
    for key in solution.methods:
        promised = METHODS[key].digits if measure.timed else METHODS[key].timeless_digits
        if promised and key in solution.errors:
            error = 2 * solution.errors[key]  # The figure may be a ratio of two values.
            found.append(Accuracy(digits_above(error, 1), key, is_estimated=True))
        elif promised:
            found.append(Accuracy(promised, key))
    return min(found, default=Accuracy(USUAL_DIGITS))


def _in_diagram(solution: ServiceSolution, measure: Measure) -> Accuracy:
    if not measure.needs_odds:
        return _DIRECT
    laws = set(solution.leaves.other_laws)  # Only these have units or graphs.
    limits = [_DIRECT]
    is_total = measure.is_cumulative and "reliability" not in measure.name
    is_integral = is_total or not measure.timed
    if is_integral and solution.leaves.ageing:
        limits.append(_OF_INTEGRALS)
    if any(not unit.is_exponential for law in laws for unit in law.units):
        limits.append(_OF_RENEWALS)

    if measure.name.endswith("_with_repair"):
        until_failure = solution.first_failure_with_repair.solution
        digits_of_parts = until_failure.leaves.digits
        laws |= {part.law for part in (*solution.structure.parts, *until_failure.structure.parts)}
        if any(law.upkeep.replace_at for law in laws):
            limits.append(_OF_INTEGRALS)
    elif measure.counts_repair and solution.leaves.repaired:
        parts = solution.parts_in_service
        digits_of_parts = parts.long_run_digits if measure.is_long_run else parts.digits
    else:
        digits_of_parts = solution.leaves.digits
    if digits_of_parts <= _OF_RENEWALS.digits:
        limits.append(_OF_RENEWALS)
    elif digits_of_parts < USUAL_DIGITS:
        limits.append(_OF_INTEGRALS)

    if _has_large_graph(laws):
        limits.append(_OF_LARGE_GRAPHS)
    return min(limits)


def _has_large_graph(laws: Iterable[Law]) -> bool:
    return any(isinstance(law.chain, Chain) and len(law.chain.names) > ALWAYS_DENSE for law in laws)
