"""Typing on a diagram's drawing: a block's name or main value, or a group's counts."""

from collections.abc import Callable

from wdne_gui.model.expressions import from_typing, shown_text
from wdne_gui.model.laws.registry import law_named
from wdne_gui.text.translation import tr
from wdne_gui.ui.editors.blocks.edits import DiagramEdits
from wdne_gui.ui.editors.blocks.shapes import NodeShape, path_of
from wdne_gui.ui.editors.canvas import Canvas

_START_OF_A_VALUE = "0123456789.,-("


class TypingInPlace:
    """Opens a field on a shape. `typed` is the key that began it, and is empty after F2 or a double click."""

    def __init__(self, canvas: Canvas, edits: DiagramEdits, enter: Callable[[str], None]) -> None:
        """`enter` goes to a model by its name, for a block that stands for one."""
        self._canvas = canvas
        self._edits = edits
        self._enter = enter

    def begin(self, shape: NodeShape, typed: str = "") -> None:
        """Typing a digit on a block edits its rate; anything else edits its name."""
        edits = self._edits
        node = edits.root.at(path_of(shape))
        if node.kind == "part" and typed and typed in _START_OF_A_VALUE:
            self.ask_for_value(shape, node.name, typed)
        elif node.kind == "part":
            self._canvas.type_at(shape, node.name, tr("Name"), lambda name: edits.rename(node.name, name), typed)
        elif node.collapsed and not typed:
            edits.toggle_collapsed()
        elif node.kind == "model" and not typed:
            self._enter(node.name)
        elif node.kind == "k_of_n":
            self._ask_for_count(shape, "need", tr("How many must work"), typed)
        elif node.kind == "copies":
            self._ask_for_count(shape, "count", tr("Number of copies"), typed)

    def ask_for_value(self, shape: NodeShape, name: str, typed: str = "") -> None:
        """The main value of the component `name`, such as its rate."""
        edits = self._edits
        component = edits.component(name)
        kind = law_named(component.law)
        key = kind.main_key(component)
        slot = edits.main_value(name)
        if key and slot:
            self._canvas.type_rate(shape, lambda: edits.main_value(name) or slot, tr(kind.hint or key.title), typed)
        elif kind.has_graph and not typed:
            self._enter(component.model)

    def ask_how_many_must_work(self, shape: NodeShape) -> None:
        """The field starts empty, so that its question can be read."""
        path = path_of(shape)

        def commit(text: str) -> None:
            self._edits.change_node(path, need=from_typing(text) if text else None)

        self._canvas.type_at(shape, "", tr("How many must work"), commit)

    def _ask_for_count(self, shape: NodeShape, field: str, hint: str, typed: str) -> None:
        path = path_of(shape)

        def commit(text: str) -> None:
            self._edits.change_node(path, **{field: from_typing(text)})

        count = getattr(self._edits.root.at(path), field)
        self._canvas.type_at(shape, shown_text(count), hint, commit, typed)
