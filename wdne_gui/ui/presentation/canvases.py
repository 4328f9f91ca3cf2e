"""The editors' drawings, made to show a film and to edit nothing."""

from dataclasses import replace
from html import escape
from itertools import combinations

from PySide6.QtCore import QPointF, QRect, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QWheelEvent

from wdne_gui.model.edits.drawings import has_hand_work
from wdne_gui.model.graph import Point, StateGraph, state_symbols
from wdne_gui.model.graph_layout import can_be_drawn
from wdne_gui.text.numbers import number_text
from wdne_gui.text.symbols import name_html
from wdne_gui.ui.editors.blocks.trial_canvas import TrialCanvas
from wdne_gui.ui.editors.canvas import DIRECTIONS, Canvas, as_point
from wdne_gui.ui.editors.gestures import Gesture, Look
from wdne_gui.ui.editors.graph.canvas import GraphCanvas
from wdne_gui.ui.editors.shape import Shape
from wdne_gui.ui.look import theme
from wdne_gui.ui.presentation.film import Film, level
from wdne_gui.ui.presentation.shapes import FillingBlock, FillingState, FlowingArrow, brief_label_size, full_label_size
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.widgets.notation import evaluated

_MOST_STRETCH = 1.8
_MOST_FULL_LABELS = 30


class _ReadOnlyCanvas(Canvas):
    largest_fit = 4.0
    margin = 6

    def drop_scroll_bars(self) -> None:
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def show_frame(self, film: Film | None, frame: int, stale: bool) -> None:
        raise NotImplementedError

    def content_size(self) -> QSizeF:
        return self.scene().itemsBoundingRect().size()

    def click(self, shape: Shape | None, adding: bool) -> None:
        """Nothing is selected by the mouse."""

    def double_clicked(self, point: QPointF, shape: Shape | None) -> None:
        """Nothing is added or edited."""

    def note_at(self, point: QPointF | None) -> None:
        """Notes are shown, and cannot be touched."""

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self.fitted or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().wheelEvent(event)

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        painter.fillRect(rect, QColor(theme.PAPER))

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        """No invitation to draw."""


class ShownGraph(_ReadOnlyCanvas, GraphCanvas):
    state_shape = FillingState
    arrow_shape = FlowingArrow

    def __init__(self, session: Session) -> None:
        GraphCanvas.__init__(self, session)
        self.drop_scroll_bars()
        self._stretch = 1.0
        self._brief = False
        self.plain = False  # Beside the derivation, only the symbols matter.

    def positions(self) -> dict[str, Point]:
        return {name: (x * self._stretch, y) for name, (x, y) in super().positions().items()}

    def content_size(self) -> QSizeF:
        """Before it was stretched."""
        return super().content_size() - QSizeF(self._span() * (self._stretch - 1), 0)

    def fit(self) -> None:
        """Width that would stay empty goes between the states, where the labels need it."""
        model = self.document.model
        if isinstance(model, StateGraph) and can_be_drawn(model) and self.states:
            crowded = len(self.arrows) > _MOST_FULL_LABELS  # Routing so many anew would also be slow.
            self._stretch = 1.0 if crowded or has_hand_work(model) else self._stretch_to_fill()
            self._brief = crowded or self.plain
            self.redraw()
            if not self._brief and self._labels_collide():
                self._brief = True
                self.redraw()
            for arrow in self.arrows.values():
                arrow.show_as(brief=self._brief)
        super().fit()

    def _stretch_to_fill(self) -> float:
        """How much wider the states could stand at the zoom that the height allows, in whole tenths."""
        content = self.content_size()
        room = self.viewport().size()
        spare_width = content.height() * room.width() / max(1, room.height()) - content.width()
        tenths = max(0, int(10 * spare_width / (self._span() or 1)))
        return min(_MOST_STRETCH, 1 + tenths / 10)

    def _labels_collide(self) -> bool:
        """Whether an arrow runs through a label, or any two labels or states overlap."""
        boxes = [shape.box.adjusted(4, 4, -4, -4) for shape in self.shapes.values()]
        labels = boxes[len(self.states) :]
        for arrow in self.arrows.values():
            for point in arrow.route.points[::2]:
                if any(label.contains(as_point(point)) for label in labels):
                    return True
        return any(one.intersects(other) for one, other in combinations(boxes, 2))

    def _span(self) -> float:
        """From the leftmost state to the rightmost, before stretching."""
        across = [x for x, _ in self._positions.values()] or [0]
        return (max(across) - min(across)) / self._stretch

    def size_of_label(self, lines: tuple[str, ...]) -> complex:
        return brief_label_size(lines) if self._brief else full_label_size(lines)

    def show_frame(self, film: Film | None, frame: int, stale: bool) -> None:
        if not film or not film.states:
            for shape in self.shapes.values():
                shape.show_as(figure="", level=0.0)
            return
        states = film.states
        symbols = state_symbols(self.edits.graph)
        unit = escape(self.document.project.time_unit)
        for row, name in enumerate(states.entries):
            figure = f"{name_html(symbols.get(name, 'P'))} = <b>{states.text(row, frame)}</b>"
            fill = 0.0 if self.plain else level(film.fill_scale, states.values[row, frame])
            self.states[name].show_as(figure=figure, level=fill, stale=stale)
        for index, flow in film.flows.items():
            figure = f"● <b>{number_text(flow[frame], 3)}</b> /{unit}"
            speed = 0.0 if self.plain else level(film.flow_scale, flow[frame])
            self.arrows[index].show_as(figure=figure, level=speed, stale=stale)

    def move_dots(self, seconds: float) -> None:
        for arrow in self.arrows.values():
            assert isinstance(arrow, FlowingArrow)
            arrow.move_dots(seconds)

    def gesture_at(self, point: QPointF, shape: Shape | None, adding: bool) -> Gesture:
        return Look(self, point)

    def hover(self, point: QPointF | None) -> None:
        shape = None if point is None else self.shape_at(point)
        self.session.light(frozenset(index for index, arrow in self.arrows.items() if arrow is shape))
        for arrow in self.arrows.values():
            arrow.setZValue(3 if arrow is shape and self._brief else 0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        event.ignore()


class ShownDiagram(_ReadOnlyCanvas, TrialCanvas):
    node_shape = FillingBlock

    def __init__(self, session: Session) -> None:
        TrialCanvas.__init__(self, session)
        self.drop_scroll_bars()

    def redraw(self) -> None:
        """With no table of parameters in view, counts are given as numbers."""
        super().redraw()
        scope = self.document.scope
        for path, shape in self.nodes.items():
            node = self.edits.root.at(path)
            if node.kind in ("k_of_n", "copies"):
                need = None if node.need is None else evaluated(node.need, scope)
                count = None if node.count is None else evaluated(node.count, scope)
                shape.show_as(title=replace(node, need=need, count=count).label)

    def show_frame(self, film: Film | None, frame: int, stale: bool) -> None:
        for path in self.placed.blocks:
            if film and path in film.odds.by_path:
                works = float(film.odds.by_path[path].works[frame])
                self.nodes[path].show_as(figure=film.odds.html(path, frame), level=works, stale=stale)
            else:
                self.nodes[path].show_as(figure="", level=0.0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (*DIRECTIONS, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        else:
            event.ignore()
