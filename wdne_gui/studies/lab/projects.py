"""The structures as ordinary projects: a block diagram, and a state graph for each number of branches."""

from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from wdne_gui.model.blocks import Component, Diagram, Node, part
from wdne_gui.model.expressions import Value, from_typing
from wdne_gui.model.graph import State, StateGraph, Transition
from wdne_gui.model.project import Project
from wdne_gui.studies.lab.inputs import Inputs, Part
from wdne_gui.text.translation import tr

GRAPH = "graph"
DIAGRAM = "diagram"
_COLUMN = 300  # between states on the drawing
_ROW = 170


def as_value(number: Decimal) -> Value:
    return from_typing(f"{number:f}" if abs(number.adjusted()) < 15 else f"{number:e}")


def generated(inputs: Inputs, structure: str, kind: str) -> Project:
    """A project of one model. Besides the three structures, a "panel" or a "module" alone has a diagram."""
    parameters = {"T": as_value(inputs.test_time), **_rate_parameters(inputs.panel, "c")}
    if structure not in ("panels", "panel"):
        parameters |= {**_rate_parameters(inputs.module, "m"), "K": inputs.modules_on_bus}
    project = Project(mission_time=as_value(inputs.time), parameters=parameters)
    if kind == GRAPH:
        return project.with_model(kind, _graph(inputs, structure))
    branches = inputs.branches(structure)
    if branches:
        parameters = {**parameters, f"M_{structure[0]}": branches}
    diagram = Diagram(_structure(structure))
    rates = {tr("Panel"): "lambda_c", tr("Module"): "lambda_m"}
    components = {name: Component(values={"rate": rates[name]}) for name in diagram.parts}
    return replace(project, parameters=parameters, components=components, models={kind: diagram})


def series_rate(structure: str) -> str:
    """λ_B, which is empty if there is no series part."""
    return {"one-bus": "lambda_c + K*lambda_m", "buses": "lambda_c"}.get(structure, "")


def branch_rates(inputs: Inputs, structure: str) -> list[Value]:
    """λ_ZB1 … λ_ZBM. All branches work at once, so each is as many times a branch's rate as there are left."""
    branch = "K*lambda_m" if structure == "buses" else "lambda_c"
    typed = inputs.typed_rates.get(structure, {})
    rates: list[Value] = []
    for number, left in enumerate(range(inputs.branches(structure), 0, -1), 1):
        if number in typed:
            rates.append(as_value(typed[number]))
        elif left > 1:
            rates.append(f"{left}*{branch}")
        else:
            rates.append(branch)
    return rates


def ring(size: int) -> list[tuple[int, int]]:
    """Columns and rows for a chain that runs right and comes back beneath itself, to end under its start."""
    if size == 2:
        return [(0, 0), (1, 0)]
    top = (size + 1) // 2
    return [(column, 0) for column in range(top)] + [(column, 1) for column in reversed(range(size - top))]


def _rate_parameters(known: Part, mark: str) -> dict[str, Value]:
    if not known.tested:
        return {f"R_{mark}": as_value(known.reliability), f"lambda_{mark}": f"-ln(R_{mark})/T"}
    tested = f"n_{mark}"
    failed = f"m_{mark}"
    return {tested: known.tested, failed: known.failed, f"lambda_{mark}": f"-ln(1 - {failed}/{tested})/T"}


def _structure(structure: str) -> Node:
    panel = part(tr("Panel"))
    module = part(tr("Module"))
    bus = Node("copies", (module,), count="K")
    return {
        "panel": panel,
        "module": module,
        "one-bus": Node("series", (panel, bus)),
        "buses": Node("series", (panel, Node("copies", (bus,), need=1, count="M_b"))),
        "panels": Node("copies", (panel,), need=1, count="M_p"),
    }[structure]


def _graph(inputs: Inputs, structure: str) -> StateGraph:
    rates = branch_rates(inputs, structure)
    threats = [f"S_ZB{number}" for number in range(1, len(rates))]
    classes = {"S_PZ": "full", **dict.fromkeys(threats, "degraded"), "S_B": "failed"}
    states = {}
    for name, (column, row) in zip(classes, ring(len(classes)), strict=True):
        initial = 1 if name == "S_PZ" else None
        states[name] = State(classes[name], initial, (column * _COLUMN, row * _ROW))
    arrows = []
    if series_rate(structure):
        arrows.append(Transition("S_PZ", "S_B", series_rate(structure)))
    arrows += [Transition(*ends, rate) for ends, rate in zip(pairwise(states), rates, strict=False)]
    return StateGraph(states, tuple(arrows))
