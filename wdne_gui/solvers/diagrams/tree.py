"""One pass up a plan for its odds, and one pass down for every part's importance. Arrays are rows by times.

A row *decides* its step when the step's other inputs leave the outcome to it. The probability of that is the derivative
of the step's reliability by the row's. So by the chain rule, a part's Birnbaum measure is the product of those
probabilities on the way from the part up to the root.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.arithmetic.wide import Array, Range
from wdne_gui.solvers.diagrams import gates
from wdne_gui.solvers.diagrams.batches import Batch, is_counted_in_pairs, table_size
from wdne_gui.solvers.diagrams.batches import Tree as Tree
from wdne_gui.solvers.diagrams.circuits import FAILS, WORKS
from wdne_gui.solvers.diagrams.counting import at_least_by_pairs
from wdne_gui.solvers.diagrams.minimal_families import completed_cuts
from wdne_gui.solvers.diagrams.narrow_diagrams import diagram_odds
from wdne_gui.solvers.diagrams.plan import Step
from wdne_gui.solvers.laws.exponentials import ExponentialLife
from wdne_gui.solvers.laws.leaves import Life

_WORKING_CELLS = 4_000_000  # in a step's own tables

# Once glibc has freed a block this large, it keeps smaller ones for reuse instead of faulting in new pages for each.
MOST_CELLS = 3_900_000
np.empty(MOST_CELLS)

_StepSolver = Callable[[Step, Array, Array, Range], Sequence[Array]]
"""From a step and the odds that its inputs work and fail, some arrays whose last axis is the times."""


@contextmanager
def _small_buffers() -> Iterator[None]:
    """To multiply many rows by one, NumPy first copies those that are shorter than its buffers. That does not pay."""
    with np.errstate():  # It puts the buffers' size back too.
        np.setbufsize(1024)
        yield


class _Products(NamedTuple):
    """Both are by the tree's row."""

    of_parts: Array
    of_steps: Array


class Pass:
    """A tree with its parts' odds put in, and solved from the parts up.

    `works` and `fails` hold the odds of the steps, and of the tree's `copied_parts`. For each batch, `local` holds the
    odds that each input decides its step. Those are found only if `decisive` is true, and `birnbaum`, `fails_anyway`
    and `duplication_gain` need them.
    """

    @_small_buffers()
    def __init__(self, tree: Tree, life: Life | ExponentialLife, numbers: Range, decisive: bool) -> None:
        self.tree = tree
        self.life = life
        self.numbers = numbers
        self.width = life.width  # the number of times
        self.works = numbers.empty(tree.size, self.width)
        self.fails = numbers.empty(tree.size, self.width)
        self.local: list[Array] = []

        if len(tree.copied_parts):
            self.works[tree.copied_parts], self.fails[tree.copied_parts] = life.of_rows(tree.copied_parts)
        self.works[WORKS] = numbers.of(1.0)
        self.fails[WORKS] = numbers.of(0.0)
        self.works[FAILS] = numbers.of(0.0)
        self.fails[FAILS] = numbers.of(1.0)
        for batch in tree.batches:
            odds = gates.Odds(*self._solve_batch(batch, _odds_and_decisive if decisive else _odds_alone))
            self.works[batch.rows] = odds.works
            self.fails[batch.rows] = odds.fails
            if decisive:
                self.local.append(odds.decisive)

    @property
    def reliability(self) -> Array:
        return self.works[self.tree.plan.root]

    @property
    def unreliability(self) -> Array:
        return self.fails[self.tree.plan.root]

    def birnbaum(self, into: Array = None) -> Array:
        """For each part, the odds that it decides its step, that step decides the next, and so on to the top.

        They are written `into` an array of parts by times, if one is given.
        """
        return self._multiply_down(self.local, of_parts=into).of_parts

    def fails_anyway(self) -> Array:
        """For each part, the system's unreliability if the part never failed."""
        decides = self._multiply_down(self.local).of_steps
        anyway = self.numbers.zeros(self.tree.size, self.width)
        for batch in reversed(self.tree.batches):
            [step_fails_anyway] = self._solve_batch(batch, _fails_anyway)
            # The system fails whatever the step does, or else the step decides and fails although this input works.
            anyway[batch.inputs] = anyway[batch.rows] + decides[batch.rows] * step_fails_anyway
        anyway[self.tree.unused_rows] = self.unreliability
        return anyway[: self.tree.plan.parts]

    def completes_a_cut(self) -> Array:
        """For each part, the odds that the rest of some minimal cut set of the part has failed."""
        within_steps = [self._solve_batch(batch, _completes_a_cut)[0] for batch in self.tree.batches]
        return self._multiply_down(within_steps).of_parts

    def duplication_gain(self) -> Array:
        """For each part, what the system's reliability gains if the part gets a twin in parallel.

        The part itself gains R·Q. A step is linear in each input, so it passes a gain up by a factor. Only a group of
        copies does not, because all its copies gain at once.
        """
        plan = self.tree.plan
        factors = self._multiply_down(self.local, restart_at_copies=True)
        gains = self.life.works * self.life.fails * factors.of_parts
        if not any(step.copies for step in plan.steps):
            return gains
        parts_under = {row: [row] for row in range(plan.parts)}
        for step in plan.steps:
            parts = [part for row in step.inputs for part in parts_under.pop(row)]
            parts_under[step.row] = parts
            if step.copies:
                copied = step.inputs[0]
                group_gains = gates.gain_of_copies(
                    step.need, step.copies, self.works[copied], self.fails[copied], gains[parts], self.numbers
                )
                gains[parts] = group_gains * factors.of_steps[step.row]
        return gains

    @_small_buffers()
    def _multiply_down(
        self, factors: Sequence[Array], restart_at_copies: bool = False, of_parts: Array = None
    ) -> _Products:
        """For each row, the product of the factors on the way to it from the root, or from the nearest copies group.

        `factors` has an array for each batch.
        """
        tree = self.tree
        if of_parts is None:
            of_parts = self.numbers.empty(tree.plan.parts, self.width)
        of_steps = self.numbers.empty(tree.size, self.width)
        of_steps[tree.unused_rows] = self.numbers.of(0.0)
        of_steps[tree.plan.root] = self.numbers.of(1.0)
        for batch, of_inputs in zip(reversed(tree.batches), reversed(factors), strict=True):
            target = of_parts if batch.reads_parts else of_steps
            if restart_at_copies and batch.shape.copies:
                target[batch.inputs] = self.numbers.of(1.0)
            else:
                target[batch.inputs] = of_inputs * of_steps[batch.rows]
        of_parts[tree.copied_parts] = of_steps[tree.copied_parts]
        return _Products(of_parts, of_steps)

    def _solve_batch(self, batch: Batch, solve: _StepSolver) -> list[Array]:
        """What `solve` gives for a batch, as arrays whose last two axes are steps by times.

        The steps are laid side by side, so that `solve` sees one step with a column for each step and time.
        """
        member_count, step_count = batch.inputs.shape
        if batch.reads_parts:
            works, fails = self.life.of_rows(batch.inputs)
        else:
            works = self.works.take(batch.inputs, axis=0)
            fails = self.fails.take(batch.inputs, axis=0)
        works = works.reshape(member_count, -1)
        fails = fails.reshape(member_count, -1)
        answers = _solve_in_slices(solve, batch.shape, works, fails, self.numbers)
        return [answer.reshape(*answer.shape[:-1], step_count, self.width) for answer in answers]


def _solve_in_slices(solve: _StepSolver, step: Step, works: Array, fails: Array, numbers: Range) -> Sequence[Array]:
    """What `solve` gives, found for a few columns at a time so that the step's own tables stay small."""
    column_count = works.shape[1]
    size = max(_WORKING_CELLS // table_size(step, numbers.is_double), 1)
    if size >= column_count:
        checkpoint()
        return solve(step, works, fails, numbers)
    answers: list[Array] = []
    for start in range(0, column_count, size):
        checkpoint()
        columns = slice(start, start + size)
        pieces = solve(step, works[:, columns], fails[:, columns], numbers)
        if not answers:
            answers = [numbers.empty(*piece.shape[:-1], column_count) for piece in pieces]
        for answer, piece in zip(answers, pieces, strict=True):
            answer[..., columns] = piece
    return answers


def _odds(step: Step, works: Array, fails: Array, numbers: Range, decisive: bool) -> gates.Odds:
    if step.diagram:
        return diagram_odds(step.diagram, works, fails, numbers, decisive)
    if step.copies:
        return gates.of_copies(step.need, step.copies, works, fails, numbers, decisive)
    if is_counted_in_pairs(step):
        return at_least_by_pairs(step.need, works, fails, numbers, decisive)
    return gates.at_least(step.need, works, fails, numbers, decisive)


# The step solvers


def _odds_alone(step: Step, works: Array, fails: Array, numbers: Range) -> Sequence[Array]:
    odds = _odds(step, works, fails, numbers, decisive=False)
    return [odds.works, odds.fails]


def _odds_and_decisive(step: Step, works: Array, fails: Array, numbers: Range) -> Sequence[Array]:
    return _odds(step, works, fails, numbers, decisive=True)


def _fails_anyway(step: Step, works: Array, fails: Array, numbers: Range) -> Sequence[Array]:
    """For each input, the odds that the step fails although that input works."""
    if step.diagram:
        return [step.diagram.fails_anyway(works, fails, numbers)]
    return [gates.fails_anyway(step.need, step.copies, works, fails, numbers)]


def _completes_a_cut(step: Step, works: Array, fails: Array, numbers: Range) -> Sequence[Array]:
    """For each input, the odds that the rest of one of its minimal cut sets within the step has failed."""
    if step.diagram:
        completed = completed_cuts(step.diagram)
        return [completed.probabilities(works, fails, numbers)[completed.roots]]
    # Any n − k + 1 inputs of a k-out-of-n group are a cut set, so n − k or more of the others must have failed.
    more_than_enough = gates.fails_anyway(step.need, step.copies, works, fails, numbers)
    just_enough = _odds(step, works, fails, numbers, decisive=True).decisive
    return [more_than_enough + just_enough]
