"""Designs, and what makes one better than another."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal
from typing import NamedTuple

from wdne_gui.model.expressions import ARITHMETIC, Value, parse
from wdne_gui.model.problems import InputError, blaming, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.studies.optimise.together import BatchSolver
from wdne_gui.studies.ranges import TIME, Varied
from wdne_gui.studies.subject import Figure, Subject
from wdne_gui.text.numbers import listed, typed_text
from wdne_gui.text.translation import tr

Choices = tuple[float, ...]
"""A value for each varied parameter."""

TIE = 1e-12  # Merits this close differ only by rounding.
_LEAST_COST = 1e-9  # Nearer to 0 than this, the merit of a cost is linear, so that it can cross 0.
MONEY = Context(prec=30)  # Coarser than expressions are, so that three times 2/3 fits a budget of 2.


class Design(NamedTuple):
    choices: Choices
    cost: Decimal
    figure: Figure
    merit: float  # greater is better: see `Problem.merit_of`


class Goal(NamedTuple):
    """A budget to keep to, or a merit to reach. With neither, the best design at any cost is wanted."""

    budget: Decimal | None = None
    merit: float | None = None

    def is_met_by(self, design: Design) -> bool:
        if self.merit is not None:
            return design.merit >= self.merit - TIE
        return self.budget is None or design.cost <= self.budget

    def pick(self, front: Sequence[Design]) -> Design:
        """The answer, or if no design meets the goal, the one that comes nearest."""
        by_preference = front if self.merit is not None else front[::-1]
        return next(filter(self.is_met_by, by_preference), by_preference[-1])

    def rank(self, design: Design) -> tuple[bool, float | Decimal]:
        """Greater is better, also among designs that miss the goal."""
        met = self.is_met_by(design)
        has_target = self.merit is not None
        # Cost decides among designs that reach a target, and among those that break a budget.
        if met == has_target:
            return met, -design.cost
        return met, design.merit


def front_of(designs: Iterable[Design]) -> list[Design]:
    """The designs that no other beats on both cost and merit, the cheapest first. Of equals, one is kept."""
    front: list[Design] = []
    for design in sorted(designs, key=lambda design: (design.cost, -design.merit)):
        if not front or design.merit > front[-1].merit + TIE:
            front.append(design)
    return front


def logarithm(value: float) -> float:
    return -math.inf if value <= 0 else math.log(value)


@dataclass(frozen=True)
class Problem:
    """What is optimised, over which parameters, and at what cost."""

    subject: Subject
    ranges: Sequence[Varied]
    cost: Value  # empty if designs have no price
    maximise: bool

    def __post_init__(self) -> None:
        if TIME in self.names:
            raise refusal(tr("The time is not part of a design. Vary a parameter instead."))
        with blaming(None, tr("Cost")):
            for name in parse(self.cost or 0).names:
                if name not in self.names and name not in self.subject.scope.definitions:
                    self.subject.scope.exact(name)  # Refuses it, with a suggestion.

    @property
    def names(self) -> list[str]:
        return [one.name for one in self.ranges]

    @property
    def has_cost(self) -> bool:
        return self.cost != ""

    @property
    def has_complement(self) -> bool:
        return bool(self.subject.measure.twin) or self.subject.measure.sums_to_one

    def overrides(self, choices: Choices) -> dict[str, float]:
        return dict(zip(self.names, choices, strict=True))

    def cost_of(self, choices: Choices) -> Decimal:
        with blaming(None, tr("Cost")):
            return self.subject.scope_with(self.overrides(choices)).exact(self.cost or 0)

    def merit_of(self, figure: Figure) -> float:
        """Greater is better. It is a logarithm, of the odds for a probability, so it is as keen near 0 as near 1."""
        is_money = self.subject.measure.is_money
        merit = math.asinh(figure.value / _LEAST_COST) if is_money else logarithm(figure.value)
        if figure.complement is not None:
            merit -= logarithm(figure.complement)
        return merit if self.maximise else -merit

    def design(self, choices: Choices, figure: Figure | None = None) -> Design:
        """Price a design, and solve it unless its figure is known."""
        cost = MONEY.plus(self.cost_of(choices))
        figure = figure or self.subject.at(self.overrides(choices))
        return Design(choices, cost, figure, self.merit_of(defined(figure)))

    def goal(self, budget: Value | None, target: Value | None) -> Goal:
        if not self.has_cost and (budget is not None or target is not None):
            raise refusal(tr("A budget or a target needs the cost of a design, as an expression of the parameters."))
        if target is not None:
            return Goal(merit=self.merit_of(self.target_figure(target)))
        with blaming(None, tr("Budget")):
            return Goal(budget=None if budget is None else MONEY.plus(self.subject.scope.exact(budget)))

    def target_figure(self, target: Value) -> Figure:
        scope = self.subject.scope
        with blaming(None, tr("Target")):
            if self.subject.measure.is_money:
                return Figure(scope.number(target))
            if self.subject.measure.unit != "probability":
                return Figure(scope.rate(target))
            exact = scope.probability(target)
        return Figure(float(exact), float(ARITHMETIC.subtract(1, exact)) if self.has_complement else None)


def defined(figure: Figure) -> Figure:
    if math.isnan(figure.value):
        raise refusal(tr("The measure is undefined."))
    return figure


def choices_text(names: Iterable[str], choices: Choices, digits: int = 6) -> str:
    pieces = []
    for name, value in zip(names, choices, strict=True):
        text = str(value) if isinstance(value, int) else typed_text(value, digits)
        pieces.append(f"{name} = {text}")
    return listed(pieces)


class Trials:
    """Solves each design once. One that cannot be solved, such as 3 out of 2 copies, is left out."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.known: dict[Choices, Design | None] = {}
        self.first_refusal = ""
        self._batch = BatchSolver(problem.subject, problem.names)
        self._solved_ahead: dict[Choices, Figure] = {}

    def __call__(self, choices: Choices) -> Design | None:
        if choices not in self.known:
            checkpoint()
            try:
                self.known[choices] = self.problem.design(choices, self._solved_ahead.pop(choices, None))
            except InputError as error:
                self.known[choices] = None
                self.leave_out(self.problem.names, choices, error)
        return self.known[choices]

    def expect(self, coming: Iterable[Choices]) -> None:
        """Say which designs are likely to be tried next. If they can be solved in one batch, they are."""
        if not self._batch.is_usable:
            return
        new = [choices for choices in coming if choices not in self.known and choices not in self._solved_ahead]
        figures = self._batch.figures(new) if new else None
        if figures:
            self._solved_ahead.update(zip(new, figures, strict=True))

    def leave_out(self, names: Iterable[str], choices: Choices, error: InputError) -> None:
        if not self.first_refusal:
            design = choices_text(names, choices)
            cause = error.problems[0].message
            self.first_refusal = tr("With {design}: {cause}", design=design, cause=cause) if choices else cause
