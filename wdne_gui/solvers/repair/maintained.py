"""An exponential part that is tested or replaced by the calendar, as a state graph with jumps.

It is up, or down in one of three ways: with a hidden failure that a test can find, with one that tests miss, or under
repair. A test starts the repair of the first kind, and a replacement, which comes last, makes it new.
"""

from typing import Any

import numpy as np

from wdne_gui.model.laws.record import Law
from wdne_gui.model.laws.upkeep import ALL_OF_THEM, NONE_OF_THEM, Upkeep
from wdne_gui.model.schedule import Schedule
from wdne_gui.solvers.repair.process import Arrows, Process

_UP = "up"
_HIDDEN = "hidden"
_MISSED = "missed"
_IN_REPAIR = "in repair"


def replacement_schedules(upkeep: Upkeep) -> tuple[Schedule, ...]:
    return (Schedule.of(upkeep.replace_every),) if upkeep.replace_every else ()


def is_never_down(law: Law) -> bool:
    """Whether each failure of the part is found, and mended, in no time."""
    return law.upkeep.is_maintained and not law.upkeep.tests and not law.repair_rate


def maintained_process(law: Law, due: frozenset[Schedule]) -> Process:
    """Its jump is that of an instant at which the schedules in `due` are due."""
    if is_never_down(law):
        return Process.whole([0], [1.0], Arrows.listed([]), blips=np.array([law.rate]))
    states = _states_of(law)
    arrows = [(0, states.index(state), rate) for state, rate in _failure_rates(law).items() if rate]
    if law.repair_rate:
        arrows.append((states.index(_IN_REPAIR), 0, law.repair_rate))
    jump = [(source, target, 1.0) for source, target in enumerate(states_after_instant(law, due))]
    down = [state != _UP for state in states]
    return Process.whole(down, np.eye(len(states))[0], Arrows.listed(arrows), jump=Arrows.listed(jump))


def states_after_instant(law: Law, due: frozenset[Schedule]) -> list[int]:
    """For each state of a part that can be down, the state that such an instant takes it to."""
    states = _states_of(law)
    return [states.index(_after_instant(law, state, due)) for state in states]


def _states_of(law: Law) -> list[str]:
    states = [_UP, *(state for state, rate in _failure_rates(law).items() if rate)]
    if law.repair_rate and _IN_REPAIR not in states:
        states.append(_IN_REPAIR)
    return states


def _failure_rates(law: Law) -> dict[str, Any]:
    if not law.upkeep.tests:
        return {_IN_REPAIR: law.rate}
    diagnosed = law.upkeep.diagnosed or NONE_OF_THEM
    coverage = law.upkeep.test_coverage or ALL_OF_THEM
    hidden = law.rate * diagnosed.fails
    return {_HIDDEN: hidden * coverage.works, _MISSED: hidden * coverage.fails, _IN_REPAIR: law.rate * diagnosed.works}


def _after_instant(law: Law, state: str, due: frozenset[Schedule]) -> str:
    if due.intersection(replacement_schedules(law.upkeep)):
        return _UP
    if state == _HIDDEN and due.intersection(law.upkeep.tests):
        return _IN_REPAIR if law.repair_rate else _UP
    return state
