"""Proves, from the structure and the expressions alone, that a problem falls into independent pieces."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from wdne_gui.model.blocks import Diagram, Node
from wdne_gui.model.expressions import NEGATE, Value, names_in, parse
from wdne_gui.model.problems import InputError
from wdne_gui.model.project import Project
from wdne_gui.model.traits import keeps_a_calendar
from wdne_gui.studies.optimise.designs import Problem

Terms = frozenset[frozenset[str]]
"""An expression as a sum: for each term that is not constant, the varied parameters that it may depend on."""


class Piece(NamedTuple):
    """Members of the series that share no part, cause, varied parameter or term of the cost with the rest."""

    places: list[int]  # of its parameters among the varied ones
    members: list[Node]

    def alone(self, project: Project, model: str) -> Project:
        return project.with_model(model, Diagram(Node("series", tuple(self.members))))


def pieces_of(problem: Problem) -> list[Piece]:
    """The independent pieces. There are none unless the model is a diagram and every design has the same time."""
    subject = problem.subject
    project = subject.project
    if not isinstance(project.models[subject.model], Diagram):
        return []
    if subject.measure.is_long_run and keeps_a_calendar(project, subject.model):
        return []  # Pieces that are serviced in step are down together, so their averages do not multiply.
    reader = _TermReader(problem.names, subject.scope.definitions)
    members = _series_members(project, subject.model)
    # Each tie holds parameters, members (by number) and parts that cannot be taken apart.
    ties: list[Sequence[Hashable]] = [[one] for one in (*problem.names, *range(len(members)))]
    try:
        if reader.varied_in([project.mission_time if subject.time is None else subject.time]):
            return []
        ties += map(list, reader.terms(problem.cost or 0))
        for number, member in enumerate(members):
            used = _used_by(project, subject.model, member)
            parts: list[Hashable] = [("part", name) for name in used.components]
            ties.append([number, *parts, *reader.varied_in(used.values())])
    except (InputError, RecursionError):  # A broken expression, or a circle. Solving will name it.
        return []
    return [
        Piece(
            [place for place, name in enumerate(problem.names) if name in tied],
            [member for number, member in enumerate(members) if number in tied],
        )
        for tied in _joined(ties)
    ]


def _joined(ties: Iterable[Sequence[Hashable]]) -> list[frozenset[Hashable]]:
    """The groups that overlapping ties form, in the order in which they are first met."""
    group_of: dict[Hashable, frozenset[Hashable]] = {}
    for tie in ties:
        touched = {group_of[one] for one in tie if one in group_of}
        group = frozenset(tie).union(*touched)
        group_of.update(dict.fromkeys(group, group))
    return list(dict.fromkeys(group_of.values()))


def _series_members(project: Project, model: str) -> list[Node]:
    """The blocks that stand in series, with nested series and sub-diagrams opened up."""
    members = []
    pending = [project.diagram(model).structure]
    entered = {model}
    while pending:
        node = pending.pop()
        if node.kind == "series" and node.children:
            pending += reversed(node.children)
        elif node.kind == "model" and node.name not in entered and isinstance(project.models.get(node.name), Diagram):
            entered.add(node.name)
            pending.append(project.diagram(node.name).structure)
        else:
            members.append(node)
    return members


def _used_by(project: Project, model: str, member: Node) -> Project:
    """Only the diagrams, components, common causes and state graphs that a member is made of."""
    whole = Piece([], [member]).alone(project, model)
    parts = project.with_fellow_members(whole.components_in(model))
    components = {part: project.components[part] for part in parts if part in project.components}
    laws = list(components.values())
    for law in laws:
        laws += law.units
    graphs = {law.model: project.models[law.model] for law in laws if law.model in project.models}
    return Project(
        components=components, models={**whole.diagrams_in(model), **graphs}, common_causes=project.causes_of(parts)
    )


class _TermReader:
    """Reads expressions as sums, following the parameters' definitions."""

    def __init__(self, varied: Iterable[str], definitions: Mapping[str, Value]) -> None:
        self._definitions = definitions
        self._known: dict[str, Terms] = {name: frozenset([frozenset([name])]) for name in varied}

    def varied_in(self, values: Iterable[Value]) -> set[str]:
        """The varied parameters that any of the values may depend on."""
        varied: set[str] = set()
        for value in values:
            for name in names_in(value):
                varied.update(*self._of(name))
        return varied

    def terms(self, value: Value) -> Terms:
        stack: list[Terms] = []
        for kind, text, _ in parse(value).steps:
            if kind == "number":
                stack.append(frozenset())
            elif kind == "name":
                stack.append(self._of(text))
            elif kind == "function":
                stack.append(_as_one(stack.pop()))
            elif text != NEGATE:
                right = stack.pop()
                left = stack.pop()
                scales_by_constant = (text in "*/" and not right) or (text == "*" and not left)
                stays_a_sum = text in "+-" or scales_by_constant
                stack.append(left | right if stays_a_sum else _as_one(left | right))
        return stack[0]

    def _of(self, name: str) -> Terms:
        if name not in self._known:
            self._known[name] = self.terms(self._definitions.get(name, ""))
        return self._known[name]


def _as_one(terms: Terms) -> Terms:
    return frozenset([frozenset().union(*terms)]) if terms else terms
