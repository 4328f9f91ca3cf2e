"""A block diagram checked and put into numbers, ready for a solver."""

from dataclasses import dataclass

from wdne_gui.model import limits
from wdne_gui.model.blocks import EMPTY, Diagram, Node, NodePath
from wdne_gui.model.laws import Law, law_of
from wdne_gui.model.problems import Item, ProblemList, refusal, with_suggestion
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope, empty_test_warning
from wdne_gui.text.translation import tr


@dataclass(frozen=True)
class Part:
    row: int
    name: str
    law: Law
    copies: int


@dataclass(frozen=True)
class Gate:
    """Works when `need` of its inputs do. With `copies`, the inputs are that many copies of its one row."""

    row: int
    inputs: tuple[int, ...]
    need: int
    copies: int | None = None


@dataclass(frozen=True)
class Structure:
    """Every part and gate has a row number. The system is row 0, and a gate is listed after its inputs."""

    parts: tuple[Part, ...]
    gates: tuple[Gate, ...]
    rows: dict[NodePath, int]  # of the nodes of the diagram's own drawing
    kind: type = float  # complex if the laws carry derivatives

    @property
    def size(self) -> int:
        return len(self.parts) + len(self.gates)


def structure_of(project: Project, model: str, scope: Scope, problems: ProblemList) -> Structure:
    """Errors are added to `problems`, and then raised together."""
    root = project.diagram(model).structure
    builder = _Builder(project, scope, problems)
    if root == EMPTY:
        problems.error(Item("model", model, model), tr("The diagram “{name}” has no blocks yet.", name=model))
    else:
        with problems.catching(Item("model", model, model), tr("Diagram “{name}”", name=model)):
            builder.add(root, (), (model,), copies=1, depth=0)
    problems.raise_errors()
    return Structure(tuple(builder.parts.values()), tuple(builder.gates), builder.rows, scope.kind)


class _Builder:
    def __init__(self, project: Project, scope: Scope, problems: ProblemList) -> None:
        self.project, self.scope, self.problems = project, scope, problems
        self.parts: dict[str, Part] = {}
        self.gates: list[Gate] = []
        self.rows: dict[NodePath, int] = {}
        self.entered: set[str] = set()
        self.size = self.blocks = 0

    def add(self, node: Node, path: NodePath, models: tuple[str, ...], copies: int, depth: int) -> int:
        """Add a node of the last of `models`, which are the diagrams entered on the way here. Returns its row."""
        limits.NESTING.check(depth)
        row, self.size = self.size, self.size + 1
        if len(models) == 1:
            self.rows[path] = row
        item = Item("node", path, models[-1])
        inputs, need, count = [], 1, None
        if node.kind == "part":
            self.blocks += copies
            limits.BLOCKS.check(self.blocks)
            with self.problems.catching(item, tr("Block “{name}”", name=node.name)):
                self.parts[node.name] = Part(row, node.name, self._law(node.name), copies)
            return row
        if node.kind == "model":
            inner = None
            with self.problems.catching(item, tr("Sub-diagram “{name}”", name=node.name)):
                inner = self._sub_diagram(node.name, models)
            if inner:
                inputs.append(self.add(inner, (), (*models, node.name), copies, depth + 1))
        else:
            with self.problems.catching(item, tr("Group “{label}” in “{model}”", label=node.label, model=models[-1])):
                need, count = self._threshold(node)
            for index, child in enumerate(node.children):
                inputs.append(self.add(child, (*path, index), models, copies * (count or 1), depth + 1))
        self.gates.append(Gate(row, tuple(inputs), need, count))
        return row

    def _law(self, name: str) -> Law:
        if name not in self.project.components:
            raise refusal(with_suggestion(tr("There is no such component."), name, self.project.components))
        if name in self.parts:
            raise refusal(tr("It is drawn in more than one place, which this version cannot solve."))
        component = self.project.components[name]
        law = law_of(name, component, self.scope)
        if not law.span and self.scope.is_empty_test(component.values.get("rate", 1)):
            self.problems.warn(Item("component", name), empty_test_warning(name))
        return law

    def _sub_diagram(self, name: str, models: tuple[str, ...]) -> Node:
        inner = self.project.models.get(name)
        if not isinstance(inner, Diagram):
            raise refusal(with_suggestion(tr("There is no such block diagram."), name, self.project.models))
        if name in models:
            circle = " → ".join([*models[models.index(name) :], name])
            raise refusal(tr("Diagrams contain each other in a circle: {circle}.", circle=circle))
        if name in self.entered:
            raise refusal(tr("It is drawn in more than one place, which this version cannot solve."))
        self.entered.add(name)
        return inner.structure

    def _threshold(self, node: Node) -> tuple[int, int | None]:
        if node.kind == "network":
            raise refusal(tr("This version cannot solve freely wired networks."))
        if not node.children:
            raise refusal(tr("It is empty."))
        count = None if node.count is None else self.scope.count(node.count)
        size = len(node.children) if count is None else count
        if not size:
            raise refusal(tr("There must be at least one copy."))
        limits.BLOCKS.check(size)
        need = 1 if node.kind == "parallel" else size if node.need is None else self.scope.count(node.need)
        if not 1 <= need <= size:
            raise refusal(tr("It needs k = {k} working out of {n}, but k must be from 1 to {n}.", k=need, n=size))
        return need, count
