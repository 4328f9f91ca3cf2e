"""What a reader must be told where a figure with repair is empty, or flatters."""

from bisect import bisect_left
from collections.abc import Sequence

import numpy as np

from wdne_gui.model.gates import Part
from wdne_gui.solvers.arithmetic.wide import DOUBLE, Mask
from wdne_gui.solvers.diagrams.tree import Pass, Tree
from wdne_gui.solvers.laws.exponentials import ExponentialLife
from wdne_gui.solvers.laws.leaves import Life
from wdne_gui.text.names import name_some
from wdne_gui.text.translation import tr


def remark_on_instant_repair(parts: Sequence[Part]) -> list[str]:
    names = [part.name for part in parts if part.law.upkeep.is_maintained and not part.law.repair_rate]
    if not names:
        return []
    message = tr(
        "No repair time is given for {names}, so a failure that is found is mended in no time. This flatters the "
        "availability.",
        names=name_some(tr("“{name}”", name=name) for name in names),
    )
    return [message]


def remark_on_the_long_run(tree: Tree, limits: Life | ExponentialLife, names: Sequence[str]) -> list[str]:
    """For a system whose long-run availability is 0. `limits` are its parts' long-run odds, in wide range."""
    ends_down = limits.works.mantissa[:, 0] == 0
    if ends_down.all():
        return []  # Nothing is repaired, so nobody expects otherwise.
    all_up = _pass_without(tree, np.zeros_like(ends_down))
    if not all_up.reliability[0]:
        return []
    fatal = np.flatnonzero(ends_down & (all_up.birnbaum()[:, 0] > 0)).tolist()
    if len(fatal) == 1:
        message = tr(
            "“{name}” is never repaired, and the system cannot work without it. So in the long run the system is "
            "down for good. Give it a repair time.",
            name=names[fatal[0]],
        )
        return [message]
    culprits = fatal or _short_cut_set(tree, ends_down)
    message = tr(
        "These parts are never repaired, so in the long run the system is down for good: {names}. "
        "Give them repair times.",
        names=name_some(tr("“{name}”", name=names[row]) for row in culprits),
    )
    return [message]


def _pass_without(tree: Tree, is_down: Mask) -> Pass:
    fails = is_down.astype(float)[:, None]
    return Pass(tree, Life(1 - fails, fails, lambda: None), DOUBLE, decisive=True)


def _short_cut_set(tree: Tree, ends_down: Mask) -> list[int]:
    """Some of the parts that end down, which between them fail the system. Each is found by bisection."""
    candidates = np.flatnonzero(ends_down).tolist()
    chosen: list[int] = []

    def fails_with(rows: list[int]) -> bool:
        is_down = np.zeros_like(ends_down)
        is_down[rows] = True
        return not _pass_without(tree, is_down).reliability[0]

    def is_enough(last: int) -> bool:
        return fails_with(chosen + candidates[: last + 1])

    while not fails_with(chosen):
        last_needed = bisect_left(range(len(candidates)), True, key=is_enough)
        chosen.append(candidates[last_needed])
    return sorted(chosen)
