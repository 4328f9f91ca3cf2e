"""The drawing of a block diagram."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from html import escape
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, Qt, Signal

from wdne_gui.findings.questions import OnDrawing
from wdne_gui.model.blocks import Component, Node, NodePath
from wdne_gui.model.edits.sharing import times_drawn
from wdne_gui.model.expressions import shown_text
from wdne_gui.model.problems import Item
from wdne_gui.text.numbers import number_text
from wdne_gui.text.translation import tr
from wdne_gui.ui.editors.blocks.badges import Badge, cause_badges, causes_in_words, upkeep_badges, upkeep_in_words
from wdne_gui.ui.editors.blocks.gestures import DragBlocks
from wdne_gui.ui.editors.blocks.layout import PAPER, Layout, layout_of
from wdne_gui.ui.editors.blocks.network_edits import NetworkEdits
from wdne_gui.ui.editors.blocks.network_gestures import PORT_REACH, DrawLink, MoveMember
from wdne_gui.ui.editors.blocks.shapes import LinkShape, NodeShape, Ports, Wires, path_of
from wdne_gui.ui.editors.blocks.typing_in_place import TypingInPlace
from wdne_gui.ui.editors.canvas import Canvas
from wdne_gui.ui.editors.gestures import Gesture, RubberBand
from wdne_gui.ui.editors.shape import Shape
from wdne_gui.ui.figures.pictures.picture import Picture
from wdne_gui.ui.figures.pictures.style import Labels
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.widgets.notation import law_html

_LINK_LEVEL = 600
_BLOCK_LEVEL = 1000


class _Detail(NamedTuple):
    """A block's second line, kept for as long as its component is the same."""

    component: Component
    html: str


class _Port(NamedTuple):
    """A dot from which a link can be drawn."""

    network: NodePath
    member: str


class DiagramCanvas(Canvas):
    entered = Signal(str)  # a sub-diagram, or the graph of a block
    node_shape = NodeShape
    usual_labels: Labels = "values"

    def __init__(self, session: Session) -> None:
        invitation = tr("Double-click to add the first block.\nThen add others in series or in parallel with it.")
        super().__init__(session, tr("Block diagram"), invitation)
        self.edits = NetworkEdits(self.document)
        self.typing = TypingInPlace(self, self.edits, self.entered.emit)
        self.placed = Layout()
        self.nodes: dict[NodePath, NodeShape] = {}
        self._model = ""
        self._root = Node("series")
        self._drawn = Counter[tuple[str, str]]()
        self._definitions: object = None
        self._details: dict[str, _Detail] = {}
        self._figures: OnDrawing | None = None
        self._wires = Wires()
        self._ports = Ports()
        for item in (self._wires, self._ports):
            self.scene().addItem(item)
        session.set_lit.connect(self._show_lit_set)

    def redraw(self) -> None:
        root = self.edits.root
        project = self.document.project
        if self._model != self.document.model_name or self._root is not root:
            self._model = self.document.model_name
            self._root = root
            self._lay_out(root)
        self._drawn = times_drawn(project, self._model)
        if self._definitions != self.document.scope.definitions:
            self._definitions = self.document.scope.definitions
            self._details = {}
        of_members = cause_badges(project)
        for path in self.placed.blocks:
            node = root.at(path)
            is_shared = self._drawn[node.kind, node.name] > 1
            self.nodes[path].show_as(detail=self._detail(node), shared=is_shared, badges=self._badges(node, of_members))
        self.show_notes()

    def _lay_out(self, root: Node) -> None:
        self.hover(None)
        placed = layout_of(root)
        self.placed = placed
        boxes = {**placed.blocks, **placed.frames}
        wanted = [*self.document.items("node", boxes), *self.document.items("link", placed.links)]
        self.keep_shapes(wanted, self._new_shape)
        self.nodes = {path_of(shape): shape for shape in self.shapes.values() if isinstance(shape, NodeShape)}
        for path, shape in self.nodes.items():
            node = root.at(path)
            is_block = path in placed.blocks
            titled = is_block or node.kind in ("k_of_n", "copies")
            is_copied = bool(path) and root.at(path[:-1]).kind == "copies"
            stacked = node.kind != "part" or is_copied
            framed = titled or node.kind == "network"
            shape.show_as(
                is_block=is_block,
                name=node.label,
                lines=placed.block_size.lines_of(node.label) if is_block else (),
                title=escape(node.label) if titled else "",
                short_title=_short_title(node),
                stacked=stacked,
                framed=framed,
                figure="",
                importance=0.0,
                badges=(),
            )
            shape.setZValue(_BLOCK_LEVEL if is_block else len(path))
        self.place_shapes(placed)
        if self.fitted:
            self.fit()
        else:
            self.extend_to_content()

    def place_shapes(self, placed: Layout) -> None:
        for item in (self._wires, self._ports):
            item.follow(placed)
        for path, box in (placed.blocks | placed.frames).items():
            self.nodes[path].show_as(box=box)
        for link in self.shapes.values():
            if isinstance(link, LinkShape):
                link.follow(placed.links[path_of(link)])
                link.setZValue(_LINK_LEVEL)

    def picture(self, tinted: bool = False) -> Picture:
        """A page is narrower than a screen, so a long series is folded anew for it, unless notes stand beside it."""
        on_paper = self.placed if self.notes.placed_boxes() else layout_of(self._root, PAPER)
        self.place_shapes(on_paper)
        self.notes.redraw()
        try:
            return super().picture(tinted)
        finally:
            self.place_shapes(self.placed)
            self.notes.redraw()

    def show_labels(self, labels: Labels) -> None:
        for path in self.placed.blocks:
            node = self._root.at(path)
            if node.kind == "part":
                detail = law_html(self.edits.component(node.name), self.document.scope, labels)
                self.nodes[path].show_as(detail=detail)

    def _new_shape(self, item: Item) -> Shape:
        return self.node_shape(item) if item.kind == "node" else LinkShape(item)

    def _detail(self, node: Node) -> str:
        """The line under a block's name."""
        if node.kind == "model":
            return tr("sub-diagram")
        if node.kind != "part":
            return tr("collapsed") if node.collapsed else ""
        component = self.edits.component(node.name)
        known = self._details.get(node.name)
        if known is None or known.component is not component:
            known = _Detail(component, law_html(component, self.document.scope))
            self._details[node.name] = known
        return known.html

    def _badges(self, node: Node, of_members: Mapping[str, Badge]) -> tuple[Badge, ...]:
        """A block that hides others bears the marks of their common causes, which may reach beyond it."""
        badges = [of_members[name] for name in self._parts_in(node) if name in of_members] if of_members else []
        if node.kind == "part":
            badges += upkeep_badges(self.edits.component(node.name))
        return tuple(dict.fromkeys(badges))

    def _importance_of_causes(self) -> dict[str, float]:
        entries = self._figures.entries if self._figures else None
        causes = self.document.project.common_causes
        if not entries or not causes:
            return {}
        values = zip(entries.entries, entries.values[:, 0].tolist(), strict=True)
        return {name: value for name, value in values if name in causes and math.isfinite(value)}

    def show_figures(self, answer: OnDrawing | None) -> None:
        self._figures = answer
        importance = answer.importance if answer else {}
        finite = {path: value for path, value in importance.items() if math.isfinite(value)}
        of_causes = self._importance_of_causes()
        largest = max([*finite.values(), *of_causes.values()], default=0.0) or 1.0
        cause_weights = {name: value / largest for name, value in of_causes.items()}
        for path, shape in self.nodes.items():
            if answer and shape.is_block and path in answer.odds.by_path:
                weight = finite.get(path, 0.0) / largest
                shape.show_as(
                    figure=answer.odds.html(path), importance=weight, cause_importance=cause_weights, stale=False
                )
            else:
                shape.show_as(figure="", importance=0.0, cause_importance={}, stale=False)

    def show_marks(self) -> None:
        """The other blocks of a selected part are marked too, and so are the members of a selected common cause."""
        super().show_marks()
        chosen = [
            self._root.at(path_of(shape))
            for shape in self.selected_shapes()
            if isinstance(shape, NodeShape) and shape.shared
        ]
        names = {(node.kind, node.name) for node in chosen}
        causes = self.document.selected_keys("common cause")
        for path, shape in self.nodes.items():
            if shape.shared or shape.akin or shape.badges:
                node = self._root.at(path)
                is_same_part = shape.shared and not shape.chosen and (node.kind, node.name) in names
                shape.show_as(akin=is_same_part or any(badge.cause in causes for badge in shape.badges))

    def _show_lit_set(self, names: frozenset[str] | None, failed: bool) -> None:
        """A block that hides others is lit if any of them is in the set. A common cause fails all its members."""
        if names and failed:
            causes = self.document.project.common_causes
            names = names.union(*(causes[name].members for name in names if name in causes))
        lit = []
        for path in self.placed.blocks:
            shape = self.nodes[path]
            if names is None:
                shape.show_as(role="")
            elif names.isdisjoint(self._parts_in(self._root.at(path))):
                shape.show_as(role="aside")
            else:
                shape.show_as(role="failed" if failed else "full")
                lit.append(shape)
        if lit:
            self.reveal(lit[0].box)

    def _parts_in(self, node: Node) -> list[str]:
        names = node.part_names()
        for _, inner in node.walk():
            if inner.kind == "model":
                names += self.document.project.components_in(inner.name)
        return names

    def stops(self) -> Iterable[Shape]:
        return [self.nodes[path] for path in self.placed.blocks]

    def items_of(self, shape: Shape) -> set[Item]:
        """A collapsed group shows the problems of all that it hides."""
        if not (isinstance(shape, NodeShape) and shape.is_block):
            return {shape.item}
        causes = [Item("common cause", badge.cause) for badge in shape.badges if badge.cause]
        if not shape.stacked:
            return {shape.item, Item("component", shape.name), *causes}
        path = path_of(shape)
        hidden = dict(self._root.at(path).walk())
        nodes = self.document.items("node", [path + rest for rest in hidden])
        components = [Item("component", node.name) for node in hidden.values() if node.kind == "part"]
        return {shape.item, *nodes, *components, *causes}

    def hover(self, point: QPointF | None) -> None:
        super().hover(point)
        at_port = point is not None and self._port_at(point)
        self.viewport().setCursor(Qt.CursorShape.CrossCursor if at_port else Qt.CursorShape.ArrowCursor)

    def _port_at(self, point: QPointF) -> _Port | None:
        for path, network in self.placed.networks.items():
            for name, outlet in network.outlets.items():
                if QLineF(point, outlet).length() < max(PORT_REACH, 7 / self.zoom):
                    return _Port(path, name)
        return None

    def gesture_at(self, point: QPointF, shape: Shape | None, adding: bool) -> Gesture:
        port = self._port_at(point)
        if port:
            return DrawLink(self, shape, port.network, self.placed.networks[port.network], port.member)
        if not isinstance(shape, NodeShape):
            return RubberBand(self, point, shape, adding)
        path = path_of(shape)
        # A group is dragged only once it is selected, and the whole diagram never.
        if not (shape.is_block or (shape.chosen and path)):
            return RubberBand(self, point, shape, adding)
        if path and path[:-1] in self.placed.networks:
            return MoveMember(self, point, shape, adding, path, self.placed.networks[path[:-1]])
        return DragBlocks(self, point, shape, adding)

    def double_clicked(self, point: QPointF, shape: Shape | None) -> None:
        if not shape:
            self.document.select([])
            self.edits.add_block("after")
        elif isinstance(shape, NodeShape) and shape.cause_at(point):
            self.edits.select_components([shape.cause_at(point)])
        elif isinstance(shape, NodeShape) and path_of(shape) in self.placed.networks:
            network = self.placed.networks[path_of(shape)]
            self.edits.add_member(path_of(shape), network.grid.cell_at(point - network.origin))
        elif isinstance(shape, NodeShape):
            self.click(shape, adding=False)
            node = self._root.at(path_of(shape))
            if node.kind == "part" and point.y() > shape.name_area.bottom():
                self.typing.ask_for_value(shape, node.name)
            else:
                self.edit_in_place(shape)

    def edit_in_place(self, shape: Shape, typed: str = "") -> None:
        if isinstance(shape, NodeShape):
            self.typing.begin(shape, typed)

    def nudge(self, direction: complex) -> None:
        members = self.edits.members
        if len(members) == 1:
            path = members[0]
            column, row = self.placed.networks[path[:-1]].grid.cells[path[-1]]
            self.edits.move_member(path, (column + int(direction.real), row + int(direction.imag)))
        else:
            self.edits.swap_with_neighbour(1 if direction.real + direction.imag > 0 else -1)

    def tip_for(self, shape: Shape) -> list[str]:
        if not isinstance(shape, NodeShape):
            return []
        node = self._root.at(path_of(shape))
        lines = [node.label]
        if node.kind == "part":
            component = self.edits.component(node.name)
            lines += [component.description, *upkeep_in_words(component, self.document.project, self.document.scope)]
        causes = causes_in_words(shape.badges, self.document.project, self.document.scope)
        lines += causes
        if causes and node.kind == "part":
            lines.append(tr("The block's figures leave out the common cause, which is a part of its own."))
        if shape.shared:
            count = self._drawn[node.kind, node.name]
            lines.append(tr("One and the same thing, drawn in {count} places.", count=count))
        if shape.figure and not shape.stale:
            lines += self._figures_in_words(path_of(shape))
        return lines

    def _figures_in_words(self, path: NodePath) -> list[str]:
        """What a block's figure and its tint stand for."""
        figures = self._figures
        if figures is None:
            return []
        lines = [tr("A is its availability at t, with repair.")] if figures.odds.with_repair else []
        if figures.entries and math.isfinite(figures.importance.get(path, math.nan)):
            measure = figures.entries.measure
            unit = measure.unit_in(self.document.project)
            importance = figures.importance[path]
            accuracy = figures.entries.accuracy
            digits = accuracy.digits_to_show(4, importance) if accuracy else 4
            lines.append(f"{measure.label}: {number_text(importance, digits)} {unit}".strip())
        return lines


def _short_title(group: Node) -> str:
    """How many members must work and how many there are, as in 2/3. It stands for the title from afar."""
    if group.kind not in ("k_of_n", "copies"):
        return ""
    size = len(group.children) if group.count is None else group.count
    need = size if group.need is None else group.need
    return escape(f"{shown_text(need)}/{shown_text(size)}")
