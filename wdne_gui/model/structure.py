"""Checks a block diagram, and puts it into numbers."""

from dataclasses import replace
from typing import NamedTuple

from wdne_gui.model import limits
from wdne_gui.model.blocks import EMPTY, IN, OUT, Diagram, Node, NodePath
from wdne_gui.model.collector import collector_resting
from wdne_gui.model.gates import ENTRY, EXIT, Gate, Links, Part, Structure, on_routes
from wdne_gui.model.laws.keys import any_sign
from wdne_gui.model.laws.reader import LawReader
from wdne_gui.model.problems import InputError, Item, ProblemList, blamed, refusal, with_suggestion
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope, empty_test_warning
from wdne_gui.model.shared_parts import split_causes, with_shared_parts
from wdne_gui.text.translation import tr


@collector_resting()
def structure_of(project: Project, model: str, scope: Scope, problems: ProblemList) -> Structure:
    """Check a diagram and evaluate it. Warnings and errors are added to `problems`; errors are then raised together."""
    builder = _Builder(project, scope, problems)
    top = project.diagram(model).structure
    root = 0
    if top == EMPTY:
        problems.error(Item("model", model, model), tr("The diagram “{name}” has no blocks yet.", name=model))
    else:
        with problems.catching(Item("model", model, model), tr("Diagram “{name}”", name=model)):
            root = builder.add(top, (), _Place(models=(model,), copies=1, group=None), depth=0)
    structure = Structure(tuple(builder.parts), tuple(builder.gates), root, builder.rows, scope.kind)
    downtime_cost = project.diagram(model).downtime_cost
    if downtime_cost is not None:
        with problems.catching(Item("model", model, model), tr("Cost of downtime of “{name}”", name=model)):
            structure = replace(structure, downtime_cost=any_sign(scope, downtime_cost))
    if "common_causes" in project.extra:  # To pass over them would flatter the system.
        problems.error(Item("project"), _unreadable_common_causes())
    splits = split_causes(builder.laws, {part.name for part in builder.parts}) if project.common_causes else {}
    problems.raise_errors()
    return with_shared_parts(structure, splits, problems) if splits else structure


class _Place(NamedTuple):
    """What surrounds the node that is being added."""

    models: tuple[str, ...]  # the diagrams entered on the way here
    copies: int  # the product of the counts of all the groups of copies around
    group: Item | None  # the innermost of those groups

    def item(self, path: NodePath) -> Item:
        return Item("node", path, self.models[-1])


class _Seen(NamedTuple):
    """A component or a sub-diagram that has been added. When it is drawn again, it keeps this row."""

    row: int
    group: Item | None  # the innermost group of copies around it
    height: int = 0  # the levels of nesting inside a sub-diagram


class _Threshold(NamedTuple):
    """How many members of a group must work and, for a group of copies, how many there are."""

    need: int = 1
    copies: int | None = None


class _Builder:
    """Walks a diagram from its top, and gathers the parts and gates."""

    def __init__(self, project: Project, scope: Scope, problems: ProblemList) -> None:
        self.project = project
        self.scope = scope
        self.problems = problems
        self.laws = LawReader(project, scope, problems)
        self.parts: list[Part] = []
        self.gates: list[Gate] = []
        self.rows: dict[NodePath, int] = {}
        self._components: dict[str, _Seen] = {}
        self._diagrams: dict[str, _Seen] = {}
        self._blocks = 0
        self._deepest = 0

    def add(self, node: Node, path: NodePath, place: _Place, depth: int) -> int:
        """Add a node with all that is in it, and return its row."""
        self._check_depth(depth)
        if node.kind == "part":
            row = self._add_part(node, path, place)
        elif node.kind == "model":
            row = self._add_sub_diagram(node, path, place, depth)
        else:
            row = self._add_group(node, path, place, depth)
        if len(place.models) == 1:
            self.rows[path] = row
        return row

    @property
    def _next_row(self) -> int:
        return len(self.parts) + len(self.gates)

    def _check_depth(self, depth: int) -> None:
        if depth > self._deepest:
            limits.NESTING.check(depth)
            self._deepest = depth

    def _report(self, error: InputError, path: NodePath, place: _Place, subject: str) -> None:
        self.problems += blamed(error, place.item(path), subject).problems

    def _add_part(self, node: Node, path: NodePath, place: _Place) -> int:
        name = node.name
        row = self._next_row
        self._blocks += place.copies
        limits.BLOCKS.check(self._blocks)
        try:
            seen = self._components.get(name)
            if seen is not None:
                _check_same_group(seen, place)
                return seen.row
            component = self.project.components.get(name)
            if component is None:
                raise refusal(with_suggestion(tr("There is no such component."), name, self.project.components))
            law = self.laws.law(name, component)
        except InputError as error:
            self._report(error, path, place, tr("Block “{name}”", name=name))
            return row
        if law.is_exponential and not law.rate and self.scope.is_empty_test(component.values["rate"]):
            self.problems.warn(Item("component", name), empty_test_warning(name))
        coverage = law.upkeep.test_coverage
        if coverage and coverage.fails and not law.upkeep.replace_every:
            self.problems.warn(Item("component", name), _missed_failures_warning(name))
        self.parts.append(Part(row, name, law, place.copies))
        self._components[name] = _Seen(row, place.group)
        return row

    def _add_sub_diagram(self, node: Node, path: NodePath, place: _Place, depth: int) -> int:
        name = node.name
        inner = self.project.models.get(name)
        seen = self._diagrams.get(name)
        try:
            if not isinstance(inner, Diagram):
                raise refusal(with_suggestion(tr("There is no such block diagram."), name, self.project.models))
            if name in place.models:
                circle = " → ".join([*place.models[place.models.index(name) :], name])
                raise refusal(tr("Diagrams contain each other in a circle: {circle}.", circle=circle))
            if inner.structure == EMPTY:
                raise refusal(tr("It has no blocks yet."))
            if seen is not None and seen.group != place.group and self.project.components_in(name):
                _check_same_group(seen, place)
        except InputError as error:
            self._report(error, path, place, tr("Sub-diagram “{name}”", name=name))
            return self._next_row
        if seen is None:
            # Its height is measured, since it may be drawn again deeper down, where it is not walked again.
            deepest_outside = self._deepest
            self._deepest = depth
            inside = place._replace(models=(*place.models, name))
            row = self.add(inner.structure, (), inside, depth + 1)
            seen = _Seen(row, place.group, height=self._deepest - depth)
            self._diagrams[name] = seen
            self._deepest = max(deepest_outside, self._deepest)
        self._check_depth(depth + seen.height)
        return seen.row

    def _add_group(self, node: Node, path: NodePath, place: _Place, depth: int) -> int:
        threshold = _Threshold()
        links = None
        try:
            if node.kind == "network":
                # A sub-diagram that is only a gap is meant so: it is a fault tree's event that has occurred.
                is_whole_sub_diagram = not path and len(place.models) > 1
                is_gap = is_whole_sub_diagram and not node.children and not node.links
                links = () if is_gap else self._links(node, place.item(path))
            else:
                threshold = self._threshold(node)
        except InputError as error:
            subject = tr("Group “{label}” in “{model}”", label=node.label, model=place.models[-1])
            self._report(error, path, place, subject)
        inside = place
        if node.kind == "copies":
            inside = _Place(place.models, place.copies * (threshold.copies or 1), place.item(path))
        inputs = []
        for index, child in enumerate(node.children):
            inputs.append(self.add(child, (*path, index), inside, depth + 1))
        row = self._next_row
        self.gates.append(Gate(row, tuple(inputs), threshold.need, threshold.copies, links))
        return row

    def _threshold(self, node: Node) -> _Threshold:
        if not node.children:
            raise refusal(tr("It is empty."))
        count = None if node.count is None else self.scope.count(node.count)
        size = len(node.children) if count is None else count
        if not size:
            raise refusal(tr("There must be at least one copy."))
        limits.BLOCKS.check(size)
        if node.kind == "parallel":
            need = 1
        elif node.need is None:
            need = size
        else:
            need = self.scope.count(node.need)
        if not 1 <= need <= size:
            raise refusal(tr("It needs k = {k} working out of {n}, but k must be from 1 to {n}.", k=need, n=size))
        return _Threshold(need, count)

    def _links(self, node: Node, item: Item) -> Links:
        """The links of a network, with places for the names of their ends."""
        reserved = {IN, OUT}.intersection(node.ids)
        if reserved:
            raise refusal(tr("“{name}” names an end of the network, and cannot name a block.", name=min(reserved)))
        places = {IN: ENTRY, OUT: EXIT} | {name: place for place, name in enumerate(node.ids)}
        for link in node.links:
            for end in link:
                if end not in places:
                    message = tr("A link names “{name}”, which is not in it.", name=end)
                    raise refusal(with_suggestion(message, end, places))
        links = tuple((places[source], places[target]) for source, target in node.links)
        self._warn_of_idle_blocks(node, links, item)
        return links

    def _warn_of_idle_blocks(self, network: Node, links: Links, item: Item) -> None:
        useful = on_routes(links)
        idle = [child for place, child in enumerate(network.children) if place not in useful]
        if not useful:
            message = tr(
                "No links lead from “in” to “out” of a network in “{model}”, so it never works.", model=item.model
            )
            self.problems.warn(item, message)
        elif idle:
            message = tr("“{name}” lies on no route from “in” to “out”, and has no effect.", name=idle[0].label)
            self.problems.warn(item, message)


def _unreadable_common_causes() -> str:
    return tr("“common_causes” must hold an object for each group, with a list of “members” and a value for “beta”.")


def _missed_failures_warning(name: str) -> str:
    return tr(
        "The tests of “{name}” miss some failures, and no planned replacement clears them. In the long run it is "
        "down for good.",
        name=name,
    )


def _check_same_group(seen: _Seen, place: _Place) -> None:
    if seen.group != place.group:
        raise refusal(tr("It is inside copies, so it cannot also be drawn outside them."))
