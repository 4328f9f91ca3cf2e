"""Edits of a component's life law. `unit` is the way to a unit of a standby group; () is the component itself."""

from collections.abc import Callable
from dataclasses import replace

from wdne_gui.model.blocks import LAW_KEYS, Component, NodePath
from wdne_gui.model.edits.names import without_keys
from wdne_gui.model.expressions import Value, as_text, from_typing, is_name
from wdne_gui.model.graph import StateGraph
from wdne_gui.model.project import Project


def changed(project: Project, name: str, unit: NodePath, change: Callable[[Component], Component]) -> Project:
    def within(group: Component, path: NodePath) -> Component:
        if not path:
            return change(group)
        units = list(group.units)
        units[path[0]] = within(units[path[0]], path[1:])
        return replace(group, units=tuple(units))

    component = within(project.components.get(name, Component()), unit)
    return replace(project, components={**project.components, name: component})


def set_law(project: Project, name: str, law: str, unit: NodePath = ()) -> Project:
    """What the old law knew is kept where the new one can say the same."""

    def change(old: Component) -> Component:
        if old.law == law:
            return old
        new = Component(
            law, description=old.description, extra=without_keys(old.extra, (*LAW_KEYS[law], "repair_rate"))
        )
        if law == "standby":
            one = Component(old.law, without_keys(old.values, ["repair_rate"]), model=old.model)
            return replace(new, units=(one, one))
        if law == "graph":
            return replace(new, model=next((n for n, m in project.models.items() if isinstance(m, StateGraph)), ""))
        source = old.units[0] if old.units else old
        values = dict(source.values) if source.law == law else _same_life(source, law)
        if "repair_rate" in old.values and "repair_rate" in LAW_KEYS[law]:
            values["repair_rate"] = old.values["repair_rate"]
        return replace(new, values=values)

    return changed(project, name, unit, change)


def _same_life(old: Component, law: str) -> dict[str, Value]:
    rate = old.values.get("rate") if old.law == "exponential" else None
    if not rate or law not in ("weibull", "gamma", "lognormal"):
        return {}
    if law == "gamma":
        return {"shape": 1, "rate": rate}
    if law == "lognormal":
        return {"mu": f"-ln({as_text(rate)}) - 0.5", "sigma": 1}  # Only the mean can stay.
    if not isinstance(rate, str):
        return {"scale": from_typing(f"{1 / rate:.15g}"), "shape": 1}
    mean = rate[2:] if rate.startswith("1/") and is_name(rate[2:]) else f"1/{rate}" if is_name(rate) else f"1/({rate})"
    return {"scale": mean, "shape": 1}


def set_value(project: Project, name: str, key: str, value: Value, unit: NodePath = ()) -> Project:
    """A fixed law has one of its two keys. An optional value goes when it is emptied."""

    def change(old: Component) -> Component:
        if value == "" and key in ("repair_rate", "switch", "dormant"):
            return replace(old, values=without_keys(old.values, [key]), extra=without_keys(old.extra, [key]))
        return replace(old, values={key: value} if old.law == "fixed" else {**old.values, key: value})

    return changed(project, name, unit, change)


def add_unit(project: Project, name: str, group: NodePath) -> Project:
    """Like the last one."""
    return changed(
        project, name, group, lambda old: replace(old, units=(*old.units, *(old.units[-1:] or [Component()])))
    )


def remove_unit(project: Project, name: str, unit: NodePath) -> Project:
    place = unit[-1]
    return changed(project, name, unit[:-1], lambda old: replace(old, units=old.units[:place] + old.units[place + 1 :]))
