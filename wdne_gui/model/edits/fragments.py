"""Copy and paste. A fragment is itself a small project, with the parameters and components that it needs."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from wdne_gui.model.blocks import Diagram, Node, NodePath, part
from wdne_gui.model.edits import tree
from wdne_gui.model.edits.diagrams import component_names, with_structure
from wdne_gui.model.edits.graphs import with_positions_fixed
from wdne_gui.model.edits.names import free_name, free_symbol, subscript_for
from wdne_gui.model.edits.parameters import taken_names, uses
from wdne_gui.model.expressions import Value, names_in, renamed
from wdne_gui.model.graph import Point
from wdne_gui.model.graph_layout import positions_of, snapped
from wdne_gui.model.large_graph import graph_of
from wdne_gui.model.project import Project

FRAGMENT = "fragment"
"""The name of a fragment's one model."""


def copy_states(project: Project, model: str, names: Collection[str]) -> Project:
    """A fragment of the states, with the transitions between them."""
    graph = with_positions_fixed(project.graph(model))
    chosen = set(names)
    states = {name: state for name, state in graph.states.items() if name in chosen}
    remainder = graph.without(graph.states.keys() - states.keys(), [])
    arrows = [arrow for arrow in remainder.transitions if arrow.source in states and arrow.target in states]
    return _with_needed_parameters(Project(models={FRAGMENT: graph_of(states, arrows)}), project)


def copy_nodes(project: Project, model: str, paths: Sequence[NodePath]) -> Project:
    """A fragment of the nodes, which are the members of a series at its root."""
    root = Node("series", tuple(project.diagram(model).structure.at(path) for path in paths))
    components = {name: project.components[name] for name in root.part_names() if name in project.components}
    causes = {}
    for name, cause in project.causes_of(components).items():
        causes[name] = cause.without(set(cause.members) - components.keys())
    fragment = Project(components=components, models={FRAGMENT: Diagram(root)}, common_causes=causes)
    return _with_needed_parameters(fragment, project)


def paste_states(project: Project, model: str, fragment: Project, corner: Point) -> tuple[Project, list[str]]:
    """Paste a fragment's states with their top left at `corner`. Returns the project and their new names."""
    project, fragment = _adopt_parameters(project, fragment, {})
    graph = with_positions_fixed(project.graph(model))
    pasted = fragment.graph(FRAGMENT)
    new_names = _free_names(pasted.names_in_use(), graph.names_in_use())
    positions = _moved_to_corner(positions_of(pasted), corner)
    states = {}
    for name, state in pasted.states.items():
        initial = None if graph.states else state.initial  # A graph that has a start keeps it.
        states[new_names[name]] = replace(state, position=positions[name], initial=initial)
    arrows = [arrow.with_ends(new_names.__getitem__) for arrow in pasted.transitions]
    graph = graph.changed({**graph.states, **states}).with_transitions_added(arrows)
    return project.with_model(model, graph), list(states)


def _moved_to_corner(positions: Mapping[str, Point], corner: Point) -> dict[str, Point]:
    left = min((x for x, _ in positions.values()), default=0)
    top = min((y for _, y in positions.values()), default=0)
    new_left, new_top = corner
    return {name: snapped(x - left + new_left, y - top + new_top) for name, (x, y) in positions.items()}


def paste_nodes(
    project: Project, model: str, fragment: Project, path: NodePath, side: tree.Side
) -> tuple[Project, list[NodePath]]:
    """Paste a fragment's nodes beside the node at `path`. Returns the project and their paths.

    Pasted blocks are new components. Each gets its own copy of the parameters named after it, such as MTBF_fan.
    """
    new_names = _free_names(fragment.diagram(FRAGMENT).structure.part_names(), component_names(project))
    project, fragment = _adopt_parameters(project, fragment, _parameters_following(fragment.parameters, new_names))

    def copied(node: Node) -> Node:
        return part(new_names[node.name]) if node.kind == "part" else replace(node)

    nodes = fragment.diagram(FRAGMENT).structure.mapped(copied).children
    if not nodes:
        return project, []
    components = {new_names[name]: component for name, component in fragment.components.items() if name in new_names}
    root = tree.inserted(project.diagram(model).structure, path, side, nodes)
    project = replace(project, components={**project.components, **components})
    project = _adopt_common_causes(project, fragment, new_names)
    return with_structure(project, model, root), tree.paths_of(root, nodes)


def _adopt_common_causes(project: Project, fragment: Project, new_names: Mapping[str, str]) -> Project:
    """Copies of some members join the cause that they came from. A copy of a whole group gets a cause of its own."""
    causes = dict(project.common_causes)
    for name, copied in fragment.common_causes.items():
        pasted = copied.with_members_renamed(new_names)
        original = project.common_causes.get(name)
        if original and original.values == copied.values and set(original.members) != set(copied.members):
            causes[name] = original.joined_by(pasted.members)
        else:
            causes[free_name(name, {*component_names(project), *causes})] = pasted
    return replace(project, common_causes=causes)


def _parameters_following(parameters: Iterable[str], new_component_names: Mapping[str, str]) -> dict[str, str]:
    """New names for the parameters that are named after a renamed component: MTBF_fan_2 for MTBF_fan."""
    new_endings = {}
    for old, new in new_component_names.items():
        if new != old:
            new_endings[f"_{subscript_for(old)}"] = f"_{subscript_for(new)}"
    new_names = {}
    for parameter in parameters:
        for old, new in new_endings.items():
            if parameter.endswith(old):
                new_names[parameter] = parameter.removesuffix(old) + new
    return new_names


def _free_names(wanted: Iterable[str], present: Iterable[str]) -> dict[str, str]:
    """For each wanted name, itself or the next like it that is free."""
    taken = set(present)
    names = {}
    for name in wanted:
        names[name] = free_name(name, taken)
        taken.add(names[name])
    return names


def _with_needed_parameters(fragment: Project, source: Project) -> Project:
    """The fragment with the parameters of `source` that it uses, directly or through others, in every scenario."""
    needed: set[str] = set()
    pending = list(uses(fragment))
    while pending:
        name = pending.pop()
        if name not in needed:
            needed.add(name)
            for values in (source.parameters, *source.scenarios.values()):
                pending += names_in(values.get(name, ""))

    def only_needed(values: Mapping[str, Value]) -> dict[str, Value]:
        return {name: value for name, value in values.items() if name in needed}

    scenarios = {name: only_needed(values) for name, values in source.scenarios.items()}
    return replace(fragment, parameters=only_needed(source.parameters), scenarios=scenarios)


def _adopt_parameters(project: Project, fragment: Project, wanted: Mapping[str, str]) -> tuple[Project, Project]:
    """Add a fragment's parameters to the project. Returns the project, and the fragment with their new names."""
    new_names = _names_without_clashes(project, fragment, wanted)
    fragment = fragment.with_values(lambda value: renamed(value, new_names))

    def missing_in_project(values: Mapping[str, Value]) -> dict[str, Value]:
        missing = {}
        for old, value in values.items():
            new = new_names.get(old, old)
            if new not in project.parameters:
                missing[new] = value
        return missing

    parameters = {**project.parameters, **missing_in_project(fragment.parameters)}
    scenarios = {}
    for name, values in project.scenarios.items():
        scenarios[name] = {**values, **missing_in_project(fragment.scenarios.get(name, {}))}
    return replace(project, parameters=parameters, scenarios=scenarios), fragment


def _names_without_clashes(project: Project, fragment: Project, wanted: Mapping[str, str]) -> dict[str, str]:
    """New names for a fragment's parameters, so that pasting changes no rate.

    A parameter gets one if `wanted` asks for it, or if the project has the same name with another meaning.
    """
    taken = taken_names(project) | taken_names(fragment)
    new_names: dict[str, str] = {}

    def needs_new_name(name: str) -> bool:
        if name in wanted:
            return True
        if name not in project.parameters:
            return False
        value = fragment.parameters[name]
        return project.parameters[name] != value or any(used in new_names for used in names_in(value))

    while True:  # Renaming one parameter changes the meaning of those that use it.
        clashing = [name for name in fragment.parameters if name not in new_names and needs_new_name(name)]
        if not clashing:
            return new_names
        for name in clashing:
            new_names[name] = free_symbol(wanted.get(name, name), taken)
            taken.add(new_names[name])
