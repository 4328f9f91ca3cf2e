"""The whole front of independent pieces in series, by dynamic programming.

Each piece adds a cost and a loss, and the measure is a monotone function of the total loss. So a choice for the
first pieces that another beats on both can be part of no design on the front, and is dropped at once.
"""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal, localcontext
from itertools import product
from operator import itemgetter
from typing import Any, NamedTuple

from wdne_gui.model.expressions import ARITHMETIC
from wdne_gui.model.laws.upkeep import REPLACE_EVERY, TEST_INTERVAL
from wdne_gui.model.places import graphs_in
from wdne_gui.model.problems import InputError
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.project import Project
from wdne_gui.model.traits import components_of
from wdne_gui.solvers.accuracy import Accuracy
from wdne_gui.solvers.graphs.solution import MINUTES_IN_A_YEAR
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.studies.optimise.designs import Choices, Design, Problem, Trials, defined, front_of, logarithm
from wdne_gui.studies.optimise.separation import Piece, pieces_of
from wdne_gui.studies.subject import Figure

MOST_ON_FRONT = 20_000


class _Rule(NamedTuple):
    of_piece: str  # A piece's loss is −ln of this measure if it is a probability, or else the measure itself.
    figure: Callable[[float], Figure]  # from the total loss
    rises_with_loss: bool = True


def _up(loss: float) -> Figure:
    return Figure(math.exp(-loss), abs(math.expm1(-loss)))


def _down(loss: float) -> Figure:
    return Figure(abs(math.expm1(-loss)), math.exp(-loss))


def _downtime(loss: float) -> Figure:
    return Figure(_down(loss).value * MINUTES_IN_A_YEAR)


# Only these are products over independent pieces. A mean over time is not: the pieces' availabilities move together.
_PRODUCTS = ("reliability", "reliability_with_repair", "availability", "long_run_availability")
_RULES = {
    **{name: _Rule(name, _up, False) for name in _PRODUCTS},
    **{MEASURES[name].twin: _Rule(name, _down) for name in _PRODUCTS},
    "yearly_downtime": _Rule("availability", _downtime),
    "long_run_yearly_downtime": _Rule("long_run_availability", _downtime),
    "hazard": _Rule("hazard", Figure),
    "equivalent_rate": _Rule("equivalent_rate", Figure),
}

# These are plain tuples, since millions may be made: (cost, loss, trail). The loss is signed so that less is better.
# The trail of a piece's option is its choices. That of several pieces is (trail of the earlier ones, last choices).
_Partial = tuple[Decimal, float, Any]


class SeriesFront(NamedTuple):
    designs: list[Design]
    is_complete: bool  # False if it grew too long and was thinned


def _keeps_to_a_calendar(project: Project, model: str) -> bool:
    """Then the availability never settles. Its long run is a mean over time, and so no product over the pieces."""
    keys = {TEST_INTERVAL.name, REPLACE_EVERY.name}
    if any(keys.intersection(component.values) for component in components_of(project, model).values()):
        return True
    return any(arrow.is_timed for graph in graphs_in(project, model).values() for _, arrow in graph.own_transitions())


def series_front(trials: Trials, ranges: Sequence[Choices], most_solves: int) -> SeriesFront | None:
    """The front, or None if the method does not apply."""
    problem = trials.problem
    rule = _RULES.get(problem.subject.measure.name)
    if rule is None or problem.subject.entry:
        return None
    if problem.subject.measure.is_long_run and _keeps_to_a_calendar(problem.subject.project, problem.subject.model):
        return None
    all_pieces = pieces_of(problem)
    varied = [piece for piece in all_pieces if piece.places]
    if len(varied) < 2:
        return None
    base = _priced_design(problem, ranges)
    solves = sum(math.prod(len(ranges[place]) for place in piece.places) for piece in varied)
    if base is None or solves > most_solves:
        return None
    fixed_members = [member for piece in all_pieces if not piece.places for member in piece.members]
    pieces = [*varied, Piece([], fixed_members)]

    sign = -1 if problem.maximise == rule.rises_with_loss else 1
    front: list[_Partial] = [(Decimal(0), 0.0, None)]
    is_complete = True
    accuracies: set[Accuracy | None] = set()
    for done, piece in enumerate(pieces):
        checkpoint(done / len(pieces))
        options = _options(trials, piece, ranges, base, rule, accuracies)
        front = _joined(front, _unbeaten([(cost, sign * loss, own) for cost, loss, own in options]))
        if len(front) > MOST_ON_FRONT:
            stride = len(front) // MOST_ON_FRONT + 1
            front = [*front[:-1:stride], front[-1]]
            is_complete = False

    worst = min(filter(None, accuracies), default=None)
    designs = []
    for _, loss, trail in front:
        checkpoint()
        choices = base
        for piece in reversed(pieces):
            trail, own = trail
            choices = _with(choices, piece, own)
        figure = rule.figure(abs(loss))._replace(accuracy=worst)
        designs.append(problem.design(choices, figure))
    return SeriesFront(front_of(designs), is_complete)


def _priced_design(problem: Problem, ranges: Sequence[Choices]) -> Choices | None:
    """Any design that has a cost. Each piece is priced by how it moves that cost."""
    for share in (0, 0.5, 1):
        choices = tuple(values[int(share * (len(values) - 1))] for values in ranges)
        with suppress(InputError):
            problem.cost_of(choices)
            return choices
    return None


def _with(choices: Choices, piece: Piece, own: Choices) -> Choices:
    changed = list(choices)
    for place, value in zip(piece.places, own, strict=True):
        changed[place] = value
    return tuple(changed)


def _options(
    trials: Trials,
    piece: Piece,
    ranges: Sequence[Choices],
    base: Choices,
    rule: _Rule,
    accuracies: set[Accuracy | None],
) -> list[_Partial]:
    """Every choice for one piece, solved alone. The accuracy of each is added to `accuracies`."""
    problem = trials.problem
    options = []
    project = piece.alone(problem.subject.project, problem.subject.model)
    alone = replace(problem.subject, project=project, measure=MEASURES[rule.of_piece])
    for own in product(*(ranges[place] for place in piece.places)):
        checkpoint()
        choices = _with(base, piece, own)
        try:
            loss = 0.0
            if piece.members:
                figure = defined(alone.at(problem.overrides(choices)))
                accuracies.add(figure.accuracy)
                loss = _loss(figure)
            options.append((problem.cost_of(choices), loss, own))
        except InputError as error:
            trials.leave_out([problem.names[place] for place in piece.places], own, error)
    return options


def _loss(figure: Figure) -> float:
    if figure.complement is None:
        return figure.value
    return -math.log1p(-figure.complement) if figure.complement < 0.5 else -logarithm(figure.value)


def _joined(front: list[_Partial], options: list[_Partial]) -> list[_Partial]:
    """The front of the pieces so far and one more."""
    joined: list[_Partial] = []
    with localcontext(ARITHMETIC):
        for price, added, own in options:
            checkpoint()
            joined = _unbeaten(joined + [(cost + price, loss + added, (trail, own)) for cost, loss, trail in front])
    return joined


def _unbeaten(partials: list[_Partial]) -> list[_Partial]:
    kept: list[_Partial] = []
    least_loss = math.inf
    by_cost_then_loss = itemgetter(0, 1)
    for partial in sorted(partials, key=by_cost_then_loss):
        _, loss, _ = partial
        if not kept or loss < least_loss:
            kept.append(partial)
            least_loss = loss
    return kept
