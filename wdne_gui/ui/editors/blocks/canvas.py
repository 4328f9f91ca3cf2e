"""The drawing of a block diagram."""

from collections.abc import Iterable
from html import escape

import numpy as np
from PySide6.QtCore import QPointF

from wdne_gui.model.blocks import Node, NodePath
from wdne_gui.model.expressions import as_text, from_typing
from wdne_gui.model.problems import Item
from wdne_gui.text.numbers import probability_text
from wdne_gui.text.translation import tr
from wdne_gui.ui.editors.blocks.edits import DiagramEdits
from wdne_gui.ui.editors.blocks.gestures import DragBlocks
from wdne_gui.ui.editors.blocks.layout import BLOCK_WIDTH, Layout, layout_of
from wdne_gui.ui.editors.blocks.shapes import NodeShape, Wires
from wdne_gui.ui.editors.canvas import Canvas
from wdne_gui.ui.editors.gestures import Gesture, RubberBand
from wdne_gui.ui.editors.shape import Shape
from wdne_gui.ui.notation import evaluated
from wdne_gui.ui.questions import OnDrawing
from wdne_gui.ui.session import Session
from wdne_gui.ui.widgets.rich_text import fitted_label

_BLOCK_LEVEL = 1000


class DiagramCanvas(Canvas):
    def __init__(self, session: Session) -> None:
        invitation = tr("Double-click to add the first block.\nThen add others in series or in parallel with it.")
        super().__init__(session, tr("Block diagram"), invitation)
        self.edits = DiagramEdits(self.document)
        self.placed = Layout()
        self.nodes: dict[NodePath, NodeShape] = {}
        self._drawn: tuple[str, Node] | None = None
        self._wires = Wires()
        self.scene().addItem(self._wires)

    def redraw(self) -> None:
        root = self.edits.root
        if not self._drawn or self._drawn[0] != self.document.model_name or self._drawn[1] is not root:
            self._drawn = self.document.model_name, root
            self._lay_out(root)
        for path in self.placed.blocks:
            self.nodes[path].show_as(detail=self._detail(root.at(path)))

    def _lay_out(self, root: Node) -> None:
        self.placed = layout_of(root)
        self._wires.follow(self.placed)
        boxes = {**self.placed.blocks, **self.placed.frames}
        self.keep_shapes(self.document.items("node", boxes), NodeShape)
        self.nodes = dict(zip(boxes, [s for s in self.shapes.values() if isinstance(s, NodeShape)], strict=True))
        for path, shape in self.nodes.items():
            node, is_block = root.at(path), path in self.placed.blocks
            titled = is_block or node.kind in ("k_of_n", "copies")
            title = fitted_label(node.label, BLOCK_WIDTH - 6) if titled else ""
            stacked = node.kind != "part" or (bool(path) and root.at(path[:-1]).kind == "copies")
            shape.show_as(box=boxes[path], is_block=is_block, title=title, stacked=stacked, figure="", importance=0.0)
            shape.setZValue(_BLOCK_LEVEL if is_block else len(path))
        if self.fitted:
            self.fit()
        else:
            self.extend_to_content()

    def _detail(self, node: Node) -> str:
        if node.kind != "part":
            return tr("sub-diagram") if node.kind == "model" else tr("collapsed") if node.collapsed else ""
        component = self.edits.component(node.name)
        if component.law == "exponential":
            return f"<i>λ</i> = {evaluated(component.values.get('rate', ''), self.document.scope)}"
        return tr("fixed") if component.law == "fixed" else escape(component.law[:20])

    def show_figures(self, answer: OnDrawing | None) -> None:
        importance: dict[str, float] = {}
        if answer:
            values = np.nan_to_num(answer.entries.values[:, 0], posinf=0)
            importance = dict(zip(answer.entries.entries, values / (values.max() or 1), strict=True))
        for path, shape in self.nodes.items():
            if answer and shape.is_block and path in answer.odds and self._drawn:
                node = self._drawn[1].at(path)
                weight = importance.get(node.name, 0.0) if node.kind == "part" else 0.0
                shape.show_as(
                    figure=f"<i>R</i> = {probability_text(*answer.odds[path])}", importance=weight, stale=False
                )
            else:
                shape.show_as(figure="", importance=0.0, stale=False)

    def stops(self) -> Iterable[Shape]:
        return [self.nodes[path] for path in self.placed.blocks]

    def items_of(self, shape: Shape) -> set[Item]:
        """A collapsed group shows the problems of all that it hides."""
        path, root = _path(shape), self._drawn[1] if self._drawn else self.edits.root
        inside = list(root.at(path).walk()) if path in self.placed.blocks else []
        nodes = self.document.items("node", [path + rest for rest, _ in inside])
        return {shape.item, *nodes, *(Item("component", node.name) for _, node in inside if node.kind == "part")}

    def gesture_at(self, point: QPointF, shape: Shape | None, adding: bool) -> Gesture:
        if not shape or not (_path(shape) in self.placed.blocks or (shape.chosen and _path(shape))):
            return RubberBand(self, point, shape, adding)
        return DragBlocks(self, point, shape, adding)

    def double_clicked(self, point: QPointF, shape: Shape | None) -> None:
        if not shape:
            self.document.select([])
            self.edits.add_block("after")
            return
        self.click(shape, adding=False)
        node = self.edits.root.at(_path(shape))
        if node.kind == "part" and point.y() > shape.box.top() + 20:
            self._type_value(shape, node.name, "")
        else:
            self.edit_in_place(shape)

    def edit_in_place(self, shape: Shape, typed: str = "") -> None:
        """Typing a digit on a block edits its rate; anything else edits its name."""
        path = _path(shape)
        node = self.edits.root.at(path)
        if node.kind == "part" and typed and typed in "0123456789.,-(":
            self._type_value(shape, node.name, typed)
        elif node.kind == "part":
            self.type_at(shape, node.name, tr("Name"), lambda name: self.edits.rename(node.name, name), typed)
        elif node.collapsed and not typed:
            self.edits.toggle_collapsed()
        elif node.kind == "model" and node.name in self.document.project.models and not typed:
            self.document.look_at(model=node.name)
        elif node.kind in ("k_of_n", "copies"):
            key, hint = (
                ("need", tr("How many must work")) if node.kind == "k_of_n" else ("count", tr("Number of copies"))
            )

            def commit(text: str) -> None:
                self.edits.change_node(path, **{key: from_typing(text)})

            self.type_at(shape, as_text(getattr(node, key)), hint, commit, typed)

    def _type_value(self, shape: Shape, name: str, typed: str) -> None:
        if slot := self.edits.main_value(name):
            hint = (
                tr("Probability")
                if self.edits.component(name).law == "fixed"
                else tr("Failure rate: 1e-5, or MTBF: 61300 h")
            )
            self.type_rate(shape, lambda: self.edits.main_value(name) or slot, hint, typed)

    def nudge(self, direction: complex) -> None:
        self.edits.swap_with_neighbour(1 if direction.real + direction.imag > 0 else -1)

    def tip_for(self, shape: Shape) -> list[str]:
        node = self.edits.root.at(_path(shape))
        return [node.label, self.edits.component(node.name).description if node.kind == "part" else ""]


def _path(shape: Shape) -> NodePath:
    assert isinstance(shape.item.key, tuple)
    return shape.item.key
