"""Reads a `.wdne` file. Only its shape is checked here: a half-built model must open."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import replace
from typing import Any, TypeVar

from wdne_gui.formats import json_text
from wdne_gui.formats.json_fields import FARTHEST, Entry, Fields, misshapen
from wdne_gui.formats.versions import NEWEST
from wdne_gui.model import limits
from wdne_gui.model.blocks import EMPTY, Cell, Component, Diagram, Node, part
from wdne_gui.model.collector import collector_resting
from wdne_gui.model.common_cause import KEYS as COMMON_CAUSE_KEYS
from wdne_gui.model.common_cause import CommonCause
from wdne_gui.model.graph import TRANSITION_KEYS, State, StateGraph, Transition
from wdne_gui.model.kinds import DIAGRAM, GRAPH
from wdne_gui.model.large_graph import graph_of
from wdne_gui.model.laws.record import EXPONENTIAL
from wdne_gui.model.laws.registry import law_named
from wdne_gui.model.notes import Note
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.project import Model, Project
from wdne_gui.model.requirement import SHAPE as REQUIREMENT_SHAPE
from wdne_gui.model.requirement import Requirement
from wdne_gui.model.studies.shapes import FLAG, TEXT, VALUE, Shape
from wdne_gui.model.study import Study
from wdne_gui.model.title_block import TitleBlock
from wdne_gui.model.uncertain import FAMILIES, JOINT, Distribution
from wdne_gui.text.translation import tr

FORMAT = "wdne"
_Section = TypeVar("_Section")


@collector_resting()
def read_project(data: bytes) -> Project:
    document = json_text.decode(data)
    if not isinstance(document, dict) or document.pop("format", None) != FORMAT:
        raise refusal(tr("This is not a WDNE project: its “format” is not “wdne”."))
    return _project(document)


@collector_resting()
def project_from(content: dict[str, Any]) -> Project:
    """From what another format's reader has put into the shape of a project file."""
    return _project({"version": NEWEST, **content})


def _project(document: dict[str, Any]) -> Project:
    top = Fields(document, "")
    _check_version(top.take("version"))
    translations = top.inner("translations")
    scenarios = top.inner("scenarios")
    components = top.inner("components")
    studies = top.inner("studies")
    models = Fields(top.take("models"), "models")
    return Project(
        title=top.text("title"),
        description=top.text("description"),
        translations={language: translations.inner(language).texts() for language in translations.keys},
        time_unit=top.text("time_unit", "h"),
        mission_time=top.value("mission_time", 8760),
        parameters=top.inner("parameters").values(),
        scenarios={name: scenarios.inner(name).values() for name in scenarios.keys},
        components={
            name: _plain_part(given) or _component(components.inner(name), 0)
            for name, given in list(components.rest.items())
        },
        models={name: _model(models.inner(name)) for name in models.keys},
        sliders=top.inner("sliders").texts(),
        studies={name: _study(studies.inner(name)) for name in studies.keys},
        requirements=_newer_section(top, "requirements", _requirements),
        title_block=_newer_section(top, "report", _title_block),
        common_causes=_newer_section(top, "common_causes", _common_causes),
        uncertain=_newer_section(top, "uncertain", _distributions),
        currency=top.take("currency") if isinstance(top.rest.get("currency"), str) else "",
        extra=top.rest,
    )


def _title_block(given: Fields) -> TitleBlock:
    return TitleBlock(given.text("title"), given.text("author"), given.text("revision"), given.text("date"), given.rest)


def _check_version(version: Any) -> None:
    is_number = isinstance(version, int | float) and not isinstance(version, bool)
    if not is_number or version < 1 or version % 1:
        raise misshapen("version", tr("a whole number from 1"))
    if version > NEWEST:
        message = tr(
            "The file has format version {version}, and this program reads up to version {known}. Use a newer WDNE.",
            version=version,
            known=NEWEST,
        )
        raise refusal(message)


def _plain_part(given: Any) -> Component | None:
    """A short cut for what long parts lists are made of."""
    if type(given) is not dict or len(given) != 2:
        return None
    if given.get("law") == EXPONENTIAL and type(given.get("rate")) is float:
        return Component(EXPONENTIAL, {"rate": given["rate"]})
    return None


def _component(fields: Fields, depth: int) -> Component:
    limits.NESTING.check(depth)
    kind = law_named(fields.text("law", None))
    units = fields.entries("units") if kind.has_units else []
    return Component(
        law=kind.name,
        values={key: fields.value(key) for key in fields.keys if key in kind.all_keys},
        units=tuple([_component(Fields(*unit), depth + 1) for unit in units]),
        model=fields.text("model") if kind.has_graph else "",
        description=fields.text("description"),
        extra=fields.rest,
    )


def _study(fields: Fields) -> Study:
    study = Study(fields.text("type", None))
    return replace(study, settings=_shaped(fields, study.shape or {}))


def _newer_key(owner: Fields, key: str, read: Callable[[Fields], _Section]) -> _Section:
    """Read a key that the first release kept whatever it held. `read` is given an object with only that key.

    Such a file must still open, so a key that is misshapen stays unknown, and is read as if it were not there.
    """
    given = {key: deepcopy(owner.rest[key])} if key in owner.rest else {}
    try:
        found = read(Fields(given, owner.place))
    except InputError:
        return read(Fields({}, owner.place))
    owner.rest.pop(key, None)
    return found


def _newer_section(top: Fields, key: str, read: Callable[[Fields], _Section]) -> _Section:
    """A newer key that holds an object."""
    return _newer_key(top, key, lambda alone: read(alone.inner(key)))


def _requirements(given: Fields) -> dict[str, Requirement]:
    return {name: Requirement(_shaped(given.inner(name), REQUIREMENT_SHAPE)) for name in given.keys}


def _common_causes(causes: Fields) -> dict[str, CommonCause]:
    return {name: _common_cause(causes.inner(name)) for name in causes.keys}


def _common_cause(fields: Fields) -> CommonCause:
    members = _setting(fields, "members", [TEXT])
    values = {key: fields.value(key) for key in fields.keys if key in COMMON_CAUSE_KEYS}
    return CommonCause(tuple(members), values, fields.rest)


def _distributions(given: Fields) -> dict[str, Distribution]:
    return {name: _distribution(given.inner(name)) for name in given.keys}


def _distribution(fields: Fields) -> Distribution:
    family = fields.text("distribution")
    if family != JOINT.name:
        keys = FAMILIES[family].keys if family in FAMILIES else {}
        values = {key: fields.value(key) for key in fields.keys if key in keys}
        return Distribution(family, values, extra=fields.rest)
    return Distribution(
        family,
        members=tuple(_setting(fields, "parameters", [TEXT])),
        covariance=tuple(_row_of_numbers(row) for row in fields.entries("covariance")),
        linear=tuple(_setting(fields, "linear", [TEXT])),
        extra=fields.rest,
    )


def _row_of_numbers(row: Entry) -> tuple[float, ...]:
    if isinstance(row.content, list) and all(type(entry) in (int, float) for entry in row.content):
        return tuple(row.content)
    raise misshapen(row.place, tr("a list in square brackets"))


def _shaped(fields: Fields, shapes: dict[str, Shape]) -> dict[str, Any]:
    """A study's settings. A key with no shape is kept as it is."""
    return {key: _setting(fields, key, shapes.get(key)) for key in list(fields.rest)}


def _setting(fields: Fields, key: str, shape: Shape | None) -> Any:
    match shape:
        case None:
            return fields.take(key)
        case dict(shapes):
            return _shaped(fields.inner(key), shapes)
        case [entry_shape]:
            # Each entry of a list is read as the only key, with no name, of an object.
            objects = [Fields({"": entry.content}, entry.place) for entry in fields.entries(key)]
            return [_setting(one, "", entry_shape) for one in objects]
    if shape is FLAG:
        return fields.flag(key)
    if shape is VALUE:
        return fields.value(key)
    return fields.text(key)


def _model(fields: Fields) -> Model:
    kind = fields.text("type", None)
    if kind not in MODEL_READERS:
        raise misshapen(fields.where("type"), tr("“graph” or “blocks”, not “{given}”", given=kind))
    notes = _newer_key(fields, "text_notes", _notes)
    return replace(MODEL_READERS[kind](fields), notes=notes)


def _notes(model: Fields) -> tuple[Note, ...]:
    return tuple(_note(Fields(*entry)) for entry in model.entries("text_notes"))


def _note(fields: Fields) -> Note:
    return Note(fields.text("text", None), fields.point("position"), fields.rest)


def _diagram(fields: Fields) -> Diagram:
    root = _node(fields.entry("structure"), depth=0) if "structure" in fields.rest else EMPTY
    limits.BLOCKS.check(root.block_count())
    cost = fields.newer_values(["downtime_cost"]).get("downtime_cost")
    return Diagram(root, fields.text("description"), fields.rest, downtime_cost=cost)


def _graph(fields: Fields) -> StateGraph:
    states = fields.inner("states")
    transitions = fields.entries("transitions")
    limits.STATES.check(len(states.keys))
    limits.TRANSITIONS.check(len(transitions))
    graph = graph_of(
        {name: _state(states.inner(name)) for name in states.keys},
        [_transition(Fields(entry.content, entry.place)) for entry in transitions],
    )
    return replace(graph, description=fields.text("description"), extra=fields.rest)


MODEL_READERS: dict[str, Callable[[Fields], Model]] = {GRAPH.key: _graph, DIAGRAM.key: _diagram}


def _state(fields: Fields) -> State:
    fitness = fields.text("class")
    initial = fields.optional_value("initial")
    cost = fields.newer_values(["cost"]).get("cost")
    return State(fitness, initial, fields.point("position"), fields.text("description"), fields.rest, cost)


def _transition(fields: Fields) -> Transition:
    checkpoint()
    arrow = Transition(fields.text("from", None), fields.text("to", None), fields.value("rate"), fields.rest)
    if not fields.rest:
        return arrow
    after = fields.rest.get("after")
    if isinstance(after, dict) and "law" in after:
        arrow = replace(arrow, law=_component(fields.inner("after"), depth=0))
    return _with_drawn_shape(replace(arrow, values=fields.newer_values(TRANSITION_KEYS)), fields)


def _with_drawn_shape(arrow: Transition, fields: Fields) -> Transition:
    """The arrow with its bend and its label's place. One that is misshapen stays an unknown key."""
    if _is_distance(fields.rest.get("bend")):
        arrow = replace(arrow, bend=float(fields.take("bend")))
    match fields.rest.get("label_offset"):
        case [ahead, left] if _is_distance(ahead) and _is_distance(left):
            arrow = replace(arrow, label_offset=fields.point("label_offset"))
    return arrow


def _is_distance(given: Any) -> bool:
    return type(given) in (int, float) and abs(given) <= FARTHEST


def _node(entry: Entry, depth: int) -> Node:
    limits.NESTING.check(depth)
    if isinstance(entry.content, str):
        return part(entry.content)
    form = _form_of(entry)
    fields = Fields(*entry)
    details: dict[str, Any]
    if form == "model":
        children = []
        details = {"kind": "model", "name": fields.text("model")}
    elif form == "each":
        details = {"kind": "copies", "count": fields.value("copies"), "need": fields.optional_value("need")}
        children = [_node(fields.entry("each"), depth + 1)]
    elif form == "network":
        blocks = fields.inner("network")
        links = _links(fields)
        cells = _cells(fields.inner("cells"), blocks.keys)
        details = {"kind": "network", "ids": tuple(blocks.keys), "links": links, "cells": cells}
        children = [_node(blocks.entry(key), depth + 1) for key in blocks.keys]
    elif form == "of":
        details = {"kind": "k_of_n", "need": fields.value("k")}
        children = _members(fields, "of", depth + 1)
    else:
        details = {"kind": form}
        children = _members(fields, form, depth + 1)
    return Node(children=tuple(children), collapsed=fields.flag("collapsed"), extra=fields.rest, **details)


def _members(group: Fields, key: str, depth: int) -> list[Node]:
    members = []
    for number, content in enumerate(group.items(key), 1):
        if isinstance(content, str) and depth <= limits.NESTING.most:  # A name needs no place, which is slow to word.
            members.append(part(content))
        else:
            members.append(_node(Entry(content, f"{group.where(key)}[{number}]"), depth))
    return members


def _form_of(entry: Entry) -> str:
    """The one key that says what kind of node an object is."""
    if isinstance(entry.content, dict):
        found = [key for key in ("series", "parallel", "of", "each", "model", "network") if key in entry.content]
        if len(found) == 1:
            return found[0]
    wanted = tr("a component's name, or one of: series, parallel, k with of, copies with each, model, network")
    raise misshapen(entry.place, wanted)


def _cells(fields: Fields, ids: list[str]) -> tuple[Cell, ...]:
    """Where a network's blocks are drawn. If one has no cell, as after adding it by hand, all are laid out afresh."""
    cells = {}
    for key in fields.keys:
        match fields.take(key):
            case [int(column), int(row)] if max(abs(column), abs(row)) <= limits.BLOCKS.most:
                cells[key] = column, row
            case _:
                raise misshapen(fields.where(key), tr("two whole numbers, a column and a row"))
    if any(key not in cells for key in ids):
        return ()
    return tuple(cells[key] for key in ids)


def _links(network: Fields) -> tuple[tuple[str, str], ...]:
    links = []
    for number, link in enumerate(network.items("links"), 1):
        match link:
            case [str() as source, str() as target]:
                links.append((source, target))
            case _:
                raise misshapen(f"{network.where('links')}[{number}]", tr("a pair of names"))
    return tuple(links)
