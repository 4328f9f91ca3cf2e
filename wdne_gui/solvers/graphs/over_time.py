"""Chooses the method for a graph's probabilities over time."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from wdne_gui.model.chain import Chain
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.solvers.arithmetic.wide import Floats, Sparse
from wdne_gui.solvers.graphs import transient
from wdne_gui.text.numbers import typed_text
from wdne_gui.text.translation import tr

if TYPE_CHECKING:
    from wdne_gui.solvers.graphs.stiff import StiffCourse
    from wdne_gui.solvers.graphs.uniformisation import Mixture

# Counts of states, for squaring.
ALWAYS_DENSE = 200
LARGEST_DENSE = 4000
_MOST_VALUES = 60_000_000

# Limits for uniformisation. All seconds here are estimated, not measured, so that the choice repeats.
_MOST_STEPS = 4e6  # Each adds a rounding error.
_MOST_SECONDS = 900
_FEW_STEPS = 10_000  # So many are simply taken.
_STEPS_TO_SETTLE = 2500  # Of more, so many are tried before Laguerre steps.
_SECONDS_BEFORE_LAGUERRE = 0.5  # After so long, only if the chain is seen to be settling.
_SECONDS_TO_SETTLE = 1  # The same for the last try, if the last time is out of reach.
_MOST_SECONDS_TO_SETTLE = 5

_QUICK_SQUARING = 1.0  # seconds

# An integral over a life asks for one graph at many times, one batch after another. The inner key is the outputs.
_STIFF_COURSES: "WeakKeyDictionary[Chain, dict[bytes, StiffCourse]]" = WeakKeyDictionary()


@dataclass(frozen=True)
class Course:
    """How some sums over the states go with time."""

    values: Floats  # outputs by times
    method: str  # a key of METHODS
    mixture: "Mixture | None" = None  # if the method was uniformisation
    error: float | None = None  # relative, if the method estimates its own


def course_of(
    chain: Chain, times: Floats, outputs: Floats | None, methods: set[str], integrate: bool = False
) -> Course:
    """`outputs` @ p(t), or every state's probability if `outputs` is None. With `integrate`, their integrals.

    Each row of `outputs` weighs the states: a row of ones and zeros gives the probability of a set of them.
    The name of the method that was used is added to `methods`.
    """
    size = len(chain.names)
    if outputs is None and size * len(times) > _MOST_VALUES:
        raise refusal(tr("A value for every state at every time is too many. Ask for fewer times, or for the classes."))
    course = None
    if size > ALWAYS_DENSE:
        course = _SparseMethods(chain, times, outputs, integrate).first_that_succeeds()
    if course is None:
        course = _by_squaring(chain, times, outputs, integrate)
    methods.add(course.method)
    return course


def _by_squaring(chain: Chain, times: Floats, outputs: Floats | None, integrate: bool) -> Course:
    solve = transient.occupancy if integrate else transient.transient
    of_states = solve(chain.rate_matrix(), chain.initial, times)
    return Course(of_states if outputs is None else outputs @ of_states, "squaring")


class _SparseMethods:
    """The methods for a large graph. They import SciPy late: it is slow, and a small graph's curves do not need it."""

    def __init__(self, chain: Chain, times: Floats, outputs: Floats | None, integrate: bool) -> None:
        from scipy import sparse

        from wdne_gui.solvers.graphs.uniformisation import steps_needed

        self._chain = chain
        self._times = times
        self._integrate = integrate
        self._size = len(chain.names)
        self._rates = chain.sparse_rates()
        self._outputs: Sparse = sparse.eye_array(self._size, format="csr")
        self._outputs_key = b""
        if outputs is not None:
            self._outputs = sparse.csr_array(outputs)
            self._outputs_key = outputs.tobytes()
        self._steps_needed = steps_needed(self._rates, times)
        self._seconds_a_step = 2e-5 + 1.5e-9 * self._rates.nnz + 4e-9 * self._size
        self._steps_stay_short = False  # whether that is why Laguerre steps gave up

    def first_that_succeeds(self) -> Course | None:
        """None if squaring would be quicker, or is the only hope. Raises InputError if there is none."""
        course = None
        if self._steps_needed > _FEW_STEPS and self._seconds_of_squaring >= _QUICK_SQUARING:
            is_known_as_stiff = self._outputs_key in _STIFF_COURSES.get(self._chain, {})
            if not is_known_as_stiff:
                course = self._by_uniformisation(_STEPS_TO_SETTLE, _SECONDS_BEFORE_LAGUERRE)
            course = course or self._by_laguerre_steps()
        course = course or self._by_all_steps_allowed()
        if course is None and self._size > LARGEST_DENSE:
            raise self._refusal()
        return course

    @property
    def _seconds_of_squaring(self) -> float:
        if self._size > LARGEST_DENSE:
            return math.inf
        matrix_products = math.log2(min(self._steps_needed, 1e308) + 2) + 30  # the squarings, and the series' terms
        return matrix_products * self._size**3 / 1e10

    @property
    def _steps_allowed(self) -> float:
        """How many steps uniformisation may take: no longer than squaring would."""
        return min(_MOST_STEPS, min(self._seconds_of_squaring, _MOST_SECONDS) / self._seconds_a_step)

    def _by_all_steps_allowed(self) -> Course | None:
        allowed = self._steps_allowed
        if self._steps_needed > allowed:  # Only settling can help, and if that comes at all it usually comes early.
            most_steps = max(_STEPS_TO_SETTLE, _MOST_SECONDS_TO_SETTLE / self._seconds_a_step)
            return self._by_uniformisation(min(allowed / 8, most_steps), _SECONDS_TO_SETTLE)
        return self._by_uniformisation(allowed, math.inf)

    def _by_uniformisation(self, most_steps: float, seconds_on_trust: float) -> Course | None:
        from wdne_gui.solvers.graphs.uniformisation import uniformise

        steps_on_trust = seconds_on_trust / self._seconds_a_step
        mixture = uniformise(
            self._rates, self._chain.initial, self._times, self._outputs, self._integrate, most_steps, steps_on_trust
        )
        return None if mixture is None else Course(mixture.values, "uniformisation", mixture)

    def _by_laguerre_steps(self) -> Course | None:
        from wdne_gui.solvers.graphs.laguerre import StepsTooShort
        from wdne_gui.solvers.graphs.stiff import StiffCourse
        from wdne_gui.solvers.graphs.sweeps import OutOfReach

        known = _STIFF_COURSES.setdefault(self._chain, {})
        # It is taken out while it works, so that neither another thread nor a cancelled run can leave it half done.
        stiff = known.pop(self._outputs_key, None) or StiffCourse(self._rates, self._chain.initial, self._outputs)
        try:
            found = stiff.solve(self._times, self._integrate)
        except OutOfReach as reason:
            self._steps_stay_short = isinstance(reason, StepsTooShort)
            return None
        known[self._outputs_key] = stiff
        return Course(found.values, "laguerre", error=found.error)

    def _refusal(self) -> InputError:
        from wdne_gui.solvers.graphs.uniformisation import time_within

        outcome = tr(
            "Following this graph to t = {time} would take too long, so no value is given.",
            time=typed_text(self._times.max(), 6),
        )
        if self._steps_stay_short:
            cause = tr("Its probabilities keep moving along a long line or cycle of states, so the steps stay short.")
        else:
            cause = tr("It makes very many fast transitions between slow ones, in too many places.")
        advice = tr(
            "Try a time up to {time}, or merge the states joined by the fastest transitions.",
            time=typed_text(time_within(self._rates, self._steps_allowed), 2),
        )
        return refusal(f"{outcome} {cause} {advice}")
