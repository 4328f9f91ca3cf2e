"""Copy and paste. A fragment is itself a small project, with the parameters and components that it needs."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from wdne_gui.model.blocks import Diagram, Node, NodePath, part
from wdne_gui.model.edits import tree
from wdne_gui.model.edits.diagrams import component_names, with_structure
from wdne_gui.model.edits.graphs import move_states
from wdne_gui.model.edits.names import free_name, free_symbol, subscript_for
from wdne_gui.model.edits.parameters import taken_names
from wdne_gui.model.expressions import Value, names_in, renamed
from wdne_gui.model.graph import Point
from wdne_gui.model.graph_layout import positions_of, snapped
from wdne_gui.model.large_graph import graph_of
from wdne_gui.model.project import Project

FRAGMENT = "fragment"


def copy_states(project: Project, model: str, names: Collection[str]) -> Project:
    """The states, with the transitions between them."""
    graph, chosen = move_states(project.graph(model), {}), set(names)
    states = {name: state for name, state in graph.states.items() if name in chosen}
    arrows = list(graph.without(graph.states.keys() - states.keys(), []).transitions)
    arrows = [arrow for arrow in arrows if arrow.source in states and arrow.target in states]
    return _with_needed_parameters(Project(models={FRAGMENT: graph_of(states, arrows)}), project)


def copy_nodes(project: Project, model: str, paths: Sequence[NodePath]) -> Project:
    """The nodes, as the members of a series at the fragment's root."""
    root = Node("series", tuple(project.diagram(model).structure.at(path) for path in paths))
    components = {name: project.components[name] for name in root.part_names() if name in project.components}
    return _with_needed_parameters(Project(components=components, models={FRAGMENT: Diagram(root)}), project)


def paste_states(project: Project, model: str, fragment: Project, corner: Point) -> tuple[Project, list[str]]:
    """`corner` is where the top left of the pasted states goes. Also returns their names."""
    project, fragment = _adopt_parameters(project, fragment, {})
    graph, pasted = move_states(project.graph(model), {}), fragment.graph(FRAGMENT)
    names = _free_names(
        [*pasted.states, *(n for n in pasted.network if n not in pasted.states)], [*graph.states, *graph.network]
    )
    positions = positions_of(pasted)
    left, top = (min((point[axis] for point in positions.values()), default=0) for axis in (0, 1))
    states = {
        names[name]: replace(
            state,
            position=snapped(positions[name][0] - left + corner[0], positions[name][1] - top + corner[1]),
            initial=None if graph.states else state.initial,
        )
        for name, state in pasted.states.items()
    }
    arrows = [replace(arrow, source=names[arrow.source], target=names[arrow.target]) for arrow in pasted.transitions]
    graph = graph.changed({**graph.states, **states}).with_transitions(dict(enumerate(arrows, len(graph.transitions))))
    return project.with_model(model, graph), list(states)


def paste_nodes(
    project: Project, model: str, fragment: Project, path: NodePath, side: tree.Side
) -> tuple[Project, list[NodePath]]:
    """Pasted blocks are new components. Each gets its own copy of the parameters named after it, such as MTBF_fan."""
    names = _free_names(fragment.diagram(FRAGMENT).structure.part_names(), component_names(project))
    subscripts = {f"_{subscript_for(old)}": f"_{subscript_for(new)}" for old, new in names.items() if new != old}
    own = {
        parameter: parameter.removesuffix(old) + new
        for parameter in fragment.parameters
        for old, new in subscripts.items()
        if parameter.endswith(old)
    }
    project, fragment = _adopt_parameters(project, fragment, own)
    pasted = fragment.diagram(FRAGMENT).structure
    nodes = pasted.mapped(lambda node: part(names[node.name]) if node.kind == "part" else replace(node)).children
    if not nodes:
        return project, []
    components = {names[name]: component for name, component in fragment.components.items() if name in names}
    root = tree.inserted(project.diagram(model).structure, path, side, nodes)
    project = replace(project, components={**project.components, **components})
    return with_structure(project, model, root), tree.paths_of(root, nodes)


def _free_names(wanted: Iterable[str], present: Iterable[str]) -> dict[str, str]:
    taken, names = set(present), {}
    for name in wanted:
        names[name] = free_name(name, taken)
        taken.add(names[name])
    return names


def _with_needed_parameters(fragment: Project, source: Project) -> Project:
    needed: set[str] = set()
    pending = [name for value in fragment.values() for name in names_in(value)]
    while pending:
        if (name := pending.pop()) not in needed:
            needed.add(name)
            for values in (source.parameters, *source.scenarios.values()):
                pending += names_in(values.get(name, ""))

    def part_of(values: Mapping[str, Value]) -> dict[str, Value]:
        return {name: value for name, value in values.items() if name in needed}

    scenarios = {name: part_of(values) for name, values in source.scenarios.items()}
    return replace(fragment, parameters=part_of(source.parameters), scenarios=scenarios)


def _adopt_parameters(project: Project, fragment: Project, wanted: Mapping[str, str]) -> tuple[Project, Project]:
    """Add the fragment's parameters. One that the project defines otherwise gets a new name, so no rate changes."""
    taken = taken_names(project) | taken_names(fragment)
    names: dict[str, str] = {}

    def clashes(name: str) -> bool:
        value = fragment.parameters[name]
        differs = project.parameters.get(name, value) != value or any(used in names for used in names_in(value))
        return name in wanted or (name in project.parameters and differs)

    while clashing := [name for name in fragment.parameters if name not in names and clashes(name)]:
        for name in clashing:
            names[name] = free_symbol(wanted.get(name, name), taken)
            taken.add(names[name])
    fragment = fragment.with_values(lambda value: renamed(value, names))

    def added(values: Mapping[str, Value]) -> dict[str, Value]:
        return {new: value for old, value in values.items() if (new := names.get(old, old)) not in project.parameters}

    scenarios = {
        name: {**values, **added(fragment.scenarios.get(name, {}))} for name, values in project.scenarios.items()
    }
    return replace(
        project, parameters={**project.parameters, **added(fragment.parameters)}, scenarios=scenarios
    ), fragment
