"""Gates as structures. A fault tree says when the system fails, so “or” is a series and “and” is a parallel group."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import chain
from pathlib import Path

from wdne_gui.formats.disk import read_bytes
from wdne_gui.formats.notices import give_notice
from wdne_gui.formats.open_psa.amounts import MISSION_TIME
from wdne_gui.formats.open_psa.common_causes import common_causes
from wdne_gui.formats.open_psa.definitions import (
    EVENTS,
    Definition,
    Definitions,
    content_of,
    inexpressible,
    label_of,
)
from wdne_gui.formats.open_psa.events import Events
from wdne_gui.formats.open_psa.remarks import SEVERAL_TOPS, Remarks
from wdne_gui.formats.open_psa.values import truth_of
from wdne_gui.formats.safe_xml import Element, read_xml
from wdne_gui.model import limits
from wdne_gui.model.blocks import IN, OUT, Diagram, Node, part
from wdne_gui.model.collector import collector_resting
from wdne_gui.model.edits.names import free_name
from wdne_gui.model.problems import InputError, ProblemList, blaming, refusal
from wdne_gui.model.project import Project
from wdne_gui.text.translation import tr

_MOST_PROBLEMS = 30
_DEEPEST_INLINE = 40
_LARGEST_IN_PLACE = 12


@collector_resting()
def read_fault_tree(paths: Sequence[Path]) -> Project:
    """Read one model from one file or several.

    The top gate is the first model. Shared, large or labelled gates and house events are sub-diagrams.
    """
    roots = _read_files(paths)
    remarks = Remarks()
    definitions = Definitions(roots, remarks)
    gates = _Gates(definitions)
    diagrams = gates.models()
    if len(gates.tops) > 1:
        for top in gates.tops:
            remarks.add(SEVERAL_TOPS, top.name)
    used = {name for diagram in diagrams.values() for name in diagram.parts}
    events = Events(definitions, used, diagrams, remarks)
    causes = common_causes(definitions, events, used, remarks)
    trees = [child for root in roots for child in root.children if child.tag == "define-fault-tree"]
    tree = trees[0] if trees else roots[0]
    # The remarks stay with the project, since they bear on every figure in it.
    paragraphs = [label_of(tree) or label_of(roots[0]), *remarks.sentences()]
    project = Project(
        title=tree.optional("name"),
        description="\n\n".join(filter(None, paragraphs)),
        parameters=events.values.parameters(),
        uncertain=events.values.uncertain,
        components=events.components,
        models={**diagrams, **events.graphs},
        common_causes=causes,
    )
    if events.needs_mission_time:
        parameters = {MISSION_TIME: project.mission_time, **project.parameters}
        project = replace(project, parameters=parameters, mission_time=MISSION_TIME)
    for sentence in remarks.sentences():
        give_notice(sentence)
    return project


def _read_files(paths: Sequence[Path]) -> list[Element]:
    distinct = {os.path.realpath(path): path for path in paths}
    roots = []
    for path in distinct.values():
        name = path.name if len(distinct) > 1 else ""
        with blaming(None, name):
            root = read_xml(read_bytes(path), file=name)
            if root.tag != "opsa-mef":
                raise refusal(tr("This is not an Open-PSA file: its root is “{tag}”, not “opsa-mef”.", tag=root.tag))
        roots.append(root)
    return roots


def _switch(occurred: bool) -> Node:
    """A constant is a plain wire, or a gap if its event has occurred. So it stays out of the cut sets."""
    return Node("network", links=() if occurred else ((IN, OUT),))


def _innermost_first(inner_gates: dict[str, list[str]]) -> list[str]:
    """The names of the gates, each after those that it uses. Raises InputError for a circle."""
    try:
        return list(TopologicalSorter(inner_gates).static_order())
    except CycleError as error:
        names = " → ".join(reversed(error.args[1]))
        raise refusal(tr("Gates refer to each other in a circle: {circle}.", circle=names)) from None


class _Gates:
    """Checks the gates, and turns them into diagrams."""

    def __init__(self, definitions: Definitions) -> None:
        self._definitions = definitions
        self._gates = {gate.name: gate for gate in definitions.of_kind("gate")}
        if not self._gates:
            message = tr(
                "The file defines no gate, so it holds no fault tree. If another file does, open the files together "
                "(--with on the command line)."
            )
            raise refusal(message)
        # The name of the sub-diagram that stands for the constant "true".
        self._name_of_true = free_name("true", {definition.name for definition in definitions.all})
        self._separate: list[Definition] = []  # those that get a diagram of their own
        arguments: dict[str, list[Definition]] = {}  # by the gate's name
        inner_gates: dict[str, list[str]] = {}  # the names of those arguments that are gates
        problems = ProblemList()
        for name, gate in self._gates.items():
            with problems.catching():
                arguments[name] = list(self._used_by(gate))
                inner_gates[name] = [used.name for used in arguments[name] if used.kind == "gate"]
        if problems:
            raise InputError(problems[:_MOST_PROBLEMS])
        self._uses = Counter(chain.from_iterable(inner_gates.values()))
        self.tops = [gate for name, gate in self._gates.items() if not self._uses[name]]
        self._sizes: dict[str, int] = {}  # in blocks, if drawn in place
        for name in _innermost_first(inner_gates):
            sizes = [self._sizes[used.name] if self._is_drawn_in_place(used) else 1 for used in arguments[name]]
            self._sizes[name] = sum(sizes)

    def _is_drawn_in_place(self, used: Definition) -> bool:
        small = used.kind == "gate" and self._sizes[used.name] <= _LARGEST_IN_PLACE
        return small and self._uses[used.name] == 1 and not label_of(used.element)

    def models(self) -> dict[str, Diagram]:
        self._separate = list(self.tops)
        models: dict[str, Diagram] = {}
        for definition in self._separate:  # It grows as sub-diagrams are met.
            if definition.name not in models:
                body = definition.body
                if definition.kind == "house-event" and body and body.tag != "constant":
                    raise inexpressible(body, definition.name)
                root = self._node(body, definition, 0) if body else _switch(False)
                limits.BLOCKS.check(root.block_count())
                limits.NESTING.check(max(len(path) for path, _ in root.walk()))
                models[definition.name] = Diagram(root, label_of(definition.element))
        return models

    def _used_by(self, gate: Definition) -> Iterator[Definition]:
        if not gate.body:
            raise gate.element.error(tr("The gate “{name}” has no formula.", name=gate.name))
        pending = [gate.body]
        while pending:
            element = pending.pop()
            if element.tag in (*EVENTS, "event"):
                yield self._definitions.meant_by(element, gate)
            elif element.tag not in ("and", "or", "atleast", "constant"):
                raise inexpressible(element, gate.name)
            pending += content_of(element)

    def _node(self, element: Element, owner: Definition, depth: int) -> Node:
        if element.tag == "constant":
            return self._constant(element, owner)
        if element.tag not in ("and", "or", "atleast"):
            return self._reference(self._definitions.meant_by(element, owner), depth)
        members = tuple([self._node(child, owner, depth + 1) for child in content_of(element)])
        if not members:
            raise element.error(tr("“{tag}” in “{name}” has no arguments.", tag=element.tag, name=owner.name))
        if element.tag != "atleast":
            if len(members) == 1:
                return members[0]
            # A tree says what fails. Any member fails an OR gate, as it does a series.
            return Node("series" if element.tag == "or" else "parallel", members)
        least = element.attribute("min")
        if not (least.isascii() and least.isdigit() and len(least) < 10 and 1 <= int(least) <= len(members)):
            message = tr("“{name}” asks for at least {k} of {n} arguments.", name=owner.name, k=least, n=len(members))
            raise element.error(message)
        return Node("k_of_n", members, need=len(members) - int(least) + 1)

    def _constant(self, element: Element, owner: Definition) -> Node:
        """A gap is a sub-diagram of its own, since one among other blocks is taken for a slip."""
        if (element is owner.body and owner.kind == "house-event") or not truth_of(element):
            return _switch(truth_of(element))
        house = Element("define-house-event", {}, element.line, children=[element])
        return self._reference(Definition("house-event", self._name_of_true, house, ()), 0)

    def _reference(self, used: Definition, depth: int) -> Node:
        if used.kind == "basic-event":
            return part(used.name)
        if self._is_drawn_in_place(used) and used.body and depth < _DEEPEST_INLINE:
            return self._node(used.body, used, depth + 1)
        self._separate.append(used)
        return Node("model", name=used.name)
