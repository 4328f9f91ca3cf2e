"""State graphs to and from GraphML. Other programs see plain numbers; expressions travel beside them."""

import json
import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any
from xml.sax.saxutils import escape, quoteattr

from wdne_gui.formats import json_text
from wdne_gui.formats.lists import class_named
from wdne_gui.formats.project_reader import project_from
from wdne_gui.formats.safe_xml import Element, read_xml
from wdne_gui.formats.workbook import NOT_XML
from wdne_gui.model import limits
from wdne_gui.model.graph import StateGraph
from wdne_gui.model.problems import InputError, blaming, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.text.translation import tr

_KEYS = {
    "graph": {"time_unit": "string", "mission_time": "double", "parameters": "string"},
    "node": {"class": "string", "initial": "double", "x": "double", "y": "double", "description": "string"},
    "edge": {"rate": "double", "expression": "string"},
}


def write_graphml(project: Project, name: str, graph: StateGraph, scope: Scope) -> bytes:
    def data(values: Mapping[str, object]) -> str:
        return "".join(f'<data key="{k}">{escape(str(v))}</data>' for k, v in values.items() if v not in (None, ""))

    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">']
    for owner, keys in _KEYS.items():
        lines += (f'<key id="{key}" for="{owner}" attr.name="{key}" attr.type="{kind}"/>' for key, kind in keys.items())
    whole = project.time_unit, scope.number(project.mission_time), json.dumps(dict(scope.definitions))
    lines += f'<graph id={quoteattr(name)} edgedefault="directed">', data(dict(zip(_KEYS["graph"], whole, strict=True)))
    for label, state in graph.states.items():
        initial = None if state.initial is None else scope.number(state.initial)
        values = state.fitness, initial, *(state.position or (None, None)), state.description
        lines.append(f"<node id={quoteattr(label)}>{data(dict(zip(_KEYS['node'], values, strict=True)))}</node>")
    for arrow in graph.transitions:
        checkpoint()
        rate = data({"rate": scope.rate(arrow.rate), "expression": arrow.rate if isinstance(arrow.rate, str) else ""})
        lines.append(f"<edge source={quoteattr(arrow.source)} target={quoteattr(arrow.target)}>{rate}</edge>")
    return NOT_XML.sub(" ", "\n".join([*lines, "</graph>", "</graphml>", ""])).encode()


def read_graphml(data: bytes, title: str) -> Project:
    root = read_xml(data)
    if root.tag != "graphml" or len(graphs := _children(root, "graph")) != 1:
        raise refusal(tr("This is not a GraphML file with exactly one graph."))
    graph, keys = graphs[0], _Keys(root)
    nodes, edges, whole = _children(graph, "node"), _children(graph, "edge"), keys.values(graph)
    limits.STATES.check(len(nodes))
    if any(_children(node, "graph") for node in nodes) or _children(graph, "hyperedge"):
        raise refusal(tr("A state graph cannot have nested graphs or hyperedges."))
    top = {
        "title": title,
        "time_unit": whole.get("time_unit", "h"),
        "mission_time": _number(graph, whole.get("mission_time", "8760")),
        "parameters": json_text.decode(whole.get("parameters", "{}").encode()),
    }
    scope, states, transitions = Scope(project_from({**top, "models": {}})), dict[str, Any](), []
    for node in nodes:
        if (name := node.attribute("id")) in states:
            raise node.error(tr("The name is given twice."))
        states[name] = _state(node, keys.values(node))
    undirected = "false" if graph.attributes.get("edgedefault") == "undirected" else "true"
    for edge in edges:
        values = keys.values(edge)
        if edge.attributes.get("directed", undirected) not in ("true", "1"):
            raise edge.error(tr("The edge has no direction, which a transition needs."))
        rate: float | str = _number(edge, values["rate"]) if "rate" in values else ""
        with suppress(InputError):  # If another program changed the number, the expression is out of date.
            if "expression" in values and scope.number(values["expression"]) == rate:
                rate = values["expression"]
        transitions.append({"from": edge.attribute("source"), "to": edge.attribute("target"), "rate": rate})
    model = {"type": "graph", "states": states, "transitions": transitions}
    return project_from({**top, "models": {graph.attributes.get("id", "").strip() or title: model}})


def _state(node: Element, values: Mapping[str, str]) -> dict[str, Any]:
    with blaming(None, tr("Line {line}", line=node.line)):
        fitness = class_named(values.get("class", "full"))
    state: dict[str, Any] = {"class": fitness, "description": values.get("description", values.get("label", ""))}
    if "initial" in values:
        state["initial"] = _number(node, values["initial"])
    if "x" in values and "y" in values:
        state["position"] = [_number(node, values["x"]), _number(node, values["y"])]
    return state


def _number(element: Element, text: str) -> float:
    with suppress(ValueError):
        if math.isfinite(number := float(text)):
            return number
    raise element.error(tr("“{text}” is not a number.", text=text[:40]))


def _children(element: Element, tag: str) -> list[Element]:
    return [child for child in element.children if child.tag == tag]


class _Keys:
    def __init__(self, root: Element) -> None:
        self._names: dict[str, str] = {}
        self._defaults: dict[str, dict[str, str]] = {owner: {} for owner in _KEYS}
        for key in _children(root, "key"):
            name = self._names[key.attribute("id")] = key.attributes.get("attr.name", key.attribute("id")).lower()
            for default in _children(key, "default"):
                for owner, known in _KEYS.items():
                    if name in known and key.attributes.get("for", "all") in (owner, "all"):
                        self._defaults[owner][name] = default.text

    def values(self, element: Element) -> dict[str, str]:
        checkpoint()
        given = {self._names.get(key := item.attribute("key"), key): item.text for item in _children(element, "data")}
        return {name: text for name, text in {**self._defaults[element.tag], **given}.items() if text}
