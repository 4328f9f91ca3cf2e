"""A small language for the shape of a study's settings, which are plain JSON.

A shape is a Leaf, a list of one shape, or a dictionary from the keys of an object to their shapes.
Every key is optional.
"""

from collections.abc import Callable, Iterator
from enum import Enum
from typing import Any


class Leaf(Enum):
    TEXT = "text"
    FLAG = "flag"
    VALUE = "value"  # a number or an expression, or a parameter's name; it follows a renamed parameter
    MODEL = "model"  # a name; it follows a renamed model
    SCENARIO = "scenario"  # likewise; "" is the base


TEXT, FLAG, VALUE, MODEL, SCENARIO = Leaf
Shape = Any

SUBJECT = {"model": MODEL, "scenario": SCENARIO, "measure": TEXT, "time": VALUE}
"""The one number that a study is about. An empty time is the mission time."""
VARIED = [{"name": VALUE, "range": TEXT}]
"""Ranges are written as on the command line."""


def mapped(content: Any, shape: Shape, leaf: Leaf, change: Callable[[Any], Any]) -> Any:
    if isinstance(shape, list):
        return [mapped(entry, shape[0], leaf, change) for entry in content]
    if isinstance(shape, dict):
        return {key: mapped(entry, shape.get(key), leaf, change) for key, entry in content.items()}
    return change(content) if shape is leaf else content


def unknown_keys(content: Any, shape: Shape) -> Iterator[str]:
    if isinstance(shape, list):
        for entry in content:
            yield from unknown_keys(entry, shape[0])
    elif isinstance(shape, dict):
        for key, entry in content.items():
            yield from unknown_keys(entry, shape[key]) if key in shape else [key]
