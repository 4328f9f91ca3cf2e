"""Gathers a plan's steps into batches, large enough to outweigh the calls to NumPy and small enough for the cache."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from wdne_gui.model.problems import refusal
from wdne_gui.solvers.arithmetic.wide import Indices
from wdne_gui.solvers.diagrams.decision import DecisionDiagram
from wdne_gui.solvers.diagrams.plan import Plan, Step
from wdne_gui.text.translation import tr

_MOST_COUNTS = 10_000_000  # k·(n − k + 1) of a k-out-of-n group
_MOST_COUNTED_IN_TURN = 32  # members of such a group
_MOST_INPUTS = 1024  # of a batch, unless one step that cannot be cut up has more


class Batch(NamedTuple):
    """Steps of one shape, none an input of another. They are solved as one, side by side."""

    shape: Step  # any one of them
    rows: Indices
    inputs: Indices  # members by steps
    reads_parts: bool  # whether its inputs are all parts, whose odds are then read where they are


class _Likeness(NamedTuple):
    """What the steps of one batch have in common."""

    height: int  # above the parts
    input_count: int
    need: int
    copies: int | None
    diagram: DecisionDiagram | None


class Tree:
    """A plan with its steps gathered into batches, from the bottom up.

    Its rows are the plan's, then one for each piece of a long group, and last WORKS and FAILS, which are negative.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        steps = _with_long_groups_cut(plan)
        self.size = plan.parts + len(steps) + 2
        self.batches = list(_gather_batches(steps, self.size))
        for batch in self.batches:
            if not batch.shape.copies and _open_counts(batch.shape) > _MOST_COUNTS:
                raise refusal(
                    tr("A k-out-of-n group is too large to solve. If its blocks are alike, draw them as copies.")
                )
        self.unused_rows = self._find_unused_rows()
        self.copied_parts = self._find_copied_parts()

    @property
    def calls(self) -> int:
        """About how many rounds of calls to NumPy one pass takes."""
        return sum(len(batch.shape.diagram.layers) if batch.shape.diagram else 1 for batch in self.batches)

    @property
    def is_one_series(self) -> bool:
        """Whether the system needs every copy of every part."""
        shapes = [batch.shape for batch in self.batches]
        if any(step.need != (step.copies or len(step.inputs)) for step in shapes):
            return False
        return not (self.unused_rows < self.plan.parts).any()

    def _find_unused_rows(self) -> Indices:
        """The rows that do not lie under the root."""
        is_unused = np.ones(self.size, dtype=bool)
        is_unused[self.plan.root] = False
        for batch in reversed(self.batches):
            is_unused[batch.inputs] = is_unused[batch.rows]
        return is_unused.nonzero()[0]

    def _find_copied_parts(self) -> Indices:
        """The parts that no batch reads where they are. A pass keeps their odds beside those of the steps."""
        is_copied = np.ones(self.plan.parts, dtype=bool)
        for batch in self.batches:
            if batch.reads_parts:
                is_copied[batch.inputs] = False
        return is_copied.nonzero()[0]


def table_size(step: Step, is_double: bool) -> int:
    """About how many numbers a step holds for one time while it is solved."""
    if step.diagram:
        return 2 * step.diagram.size
    if step.copies:
        return 1 if is_double else step.copies
    if is_counted_in_pairs(step):
        hits_needed = min(step.need, len(step.inputs) - step.need + 1)
        return 2 * len(step.inputs) * hits_needed.bit_length()
    return 2 * _open_counts(step)


def is_counted_in_pairs(step: Step) -> bool:
    """Whether a step is a large k-out-of-n group, and not a series or a parallel one."""
    member_count = len(step.inputs)
    return member_count > _MOST_COUNTED_IN_TURN and 1 < step.need < member_count


def _open_counts(step: Step) -> int:
    """How many counts leave a group's outcome open as its members are taken in turn. The work grows with it."""
    failures_needed = len(step.inputs) - step.need + 1
    return step.need * failures_needed


def _with_long_groups_cut(plan: Plan) -> list[Step]:
    """The steps, with each long series made a series of shorter ones, and each long parallel group likewise."""
    steps = []
    next_row = plan.parts + len(plan.steps)
    for step in plan.steps:
        count = len(step.inputs)
        if count <= _MOST_INPUTS or step.diagram or step.need not in (1, count):
            steps.append(step)
            continue
        piece_rows = []
        for start in range(0, count, _MOST_INPUTS):
            inputs = step.inputs[start : start + _MOST_INPUTS]
            steps.append(Step(next_row, inputs, need=min(step.need, len(inputs))))
            piece_rows.append(next_row)
            next_row += 1
        steps.append(Step(step.row, tuple(piece_rows), need=min(step.need, len(piece_rows))))
    return steps


def _gather_batches(steps: Sequence[Step], row_count: int) -> Iterator[Batch]:
    heights = [0] * row_count
    alike: dict[_Likeness, list[Step]] = {}
    for step in steps:
        heights[step.row] = 1 + max([heights[row] for row in step.inputs])
        likeness = _Likeness(heights[step.row], len(step.inputs), step.need, step.copies, step.diagram)
        alike.setdefault(likeness, []).append(step)
    for likeness in sorted(alike, key=lambda likeness: likeness.height):
        steps_at_once = max(1, _MOST_INPUTS // likeness.input_count)
        for start in range(0, len(alike[likeness]), steps_at_once):
            group = alike[likeness][start : start + steps_at_once]
            rows = np.array([step.row for step in group])
            inputs = np.array([step.inputs for step in group]).T.copy()
            yield Batch(group[0], rows, inputs, reads_parts=likeness.height == 1 and not likeness.copies)
