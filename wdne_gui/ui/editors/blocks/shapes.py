"""How blocks, groups and wires look."""

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPainterPathStroker, QPen, QPolygonF
from PySide6.QtWidgets import QGraphicsItem, QStyleOptionGraphicsItem, QWidget

from wdne_gui.model.blocks import OUT, NodePath
from wdne_gui.model.problems import Item
from wdne_gui.ui.editors.blocks.badges import Badge, paint_badges, placed_badges
from wdne_gui.ui.editors.blocks.layout import Layout
from wdne_gui.ui.editors.blocks.network_layout import Route
from wdne_gui.ui.editors.blocks.titles import BLOCK_HEIGHT, LINE_HEIGHT, PADDING, broken_into_lines, draw_title
from wdne_gui.ui.editors.shape import Shape, pen
from wdne_gui.ui.look import theme
from wdne_gui.ui.widgets.rich_text import draw_text

_CORNER = 6
_BADGE = 19
_LARGEST_FROM_AFAR = 36  # a group's title or a badge. Any larger, it would cover the blocks.


def path_of(shape: Shape) -> NodePath:
    """The place in the diagram of a block, a group or a link."""
    assert isinstance(shape.item.key, tuple)
    return shape.item.key


class NodeShape(Shape):
    """A block, or the frame of a group. Importance shows as a tint, and as the length of a bar at the foot."""

    too_small_to_read = 0.5

    def __init__(self, item: Item) -> None:
        super().__init__(item)
        self.is_block = True
        self.stacked = False
        self.framed = False
        self.shared = False
        self.akin = False
        self.name = ""
        self.lines: tuple[str, ...] = ()  # of a block's name
        self.title = ""  # of a group
        self.short_title = ""
        self.detail = ""
        self.role = ""  # in the minimal set that is lit: "failed", "full" or "aside"
        self.mark = ""  # while failures are tried: "live", "idle" or "failed"
        self.note = ""  # the mark in words
        self.importance = 0.0
        self.badges: tuple[Badge, ...] = ()
        self.cause_importance: dict[str, float] = {}  # by the name of a common cause

    @property
    def name_area(self) -> QRectF:
        """The top of a block, above its two lines of figures."""
        height = self.box.height() - BLOCK_HEIGHT + LINE_HEIGHT + 1
        return QRectF(self.box.left() + PADDING, self.box.top() + 3, self.box.width() - 2 * PADDING, height)

    def hit(self, point: QPointF) -> bool:
        return self.box.adjusted(-4, -4, 4, 4).contains(point) or bool(self.cause_at(point))

    def cause_at(self, point: QPointF) -> str:
        """The common cause whose badge is there, if any."""
        for badge, box in placed_badges(self.box, self.badges).items():
            if box.contains(point):
                return badge.cause
        return ""

    def paint_form(self, painter: QPainter) -> None:
        if self.is_block and not (self.chosen or self.role or self.note) and painter.worldTransform().m11() < 0.2:
            # Hundreds are in view, and each is a few pixels wide.
            painter.fillRect(self.box, theme.faded(theme.IMPORTANT if self.importance > 0.5 else theme.WIRE, 0.45))
        elif self.is_block:
            self._paint_block(painter)
        elif self.chosen:
            self.paint_halo(painter, _CORNER)
        elif self.framed or self.hovered:
            painter.setPen(pen(theme.ACCENT if self.hovered else theme.MUTED, 1, Qt.PenStyle.DashLine))
            painter.setBrush(theme.faded(theme.WIRE, 0.04))
            painter.drawRoundedRect(self.box.adjusted(-4, -4, 4, 4), 9, 9)

    def _paint_block(self, painter: QPainter) -> None:
        self.paint_halo(painter, _CORNER)
        if self.akin:
            painter.setPen(pen(theme.ACCENT, 1.5, Qt.PenStyle.DashLine))
            painter.drawRoundedRect(self.box.adjusted(-5, -5, 5, 5), _CORNER + 5, _CORNER + 5)
        role = {"live": "full", "idle": "", "failed": "failed"}.get(self.mark, self.role)
        outline, fill = theme.CLASS_COLOURS.get(role, (theme.RULE if role else theme.WIRE, theme.PAPER))
        painter.setPen(pen(theme.ACCENT if self.hovered else outline, 3 if role in theme.CLASS_COLOURS else 1.3))
        painter.setBrush(QColor(fill))
        if self.stacked:
            painter.drawRoundedRect(self.box.translated(4, -4), _CORNER, _CORNER)
        painter.drawRoundedRect(self.box, _CORNER, _CORNER)
        if self.mark == "failed":
            painter.setPen(pen(theme.faded(outline, 0.35), 3))
            inner = self.box.adjusted(4, 4, -4, -4)
            painter.drawLines(
                [QLineF(inner.topLeft(), inner.bottomRight()), QLineF(inner.topRight(), inner.bottomLeft())]
            )
        if self.importance and not (self.stale or self.role or self.mark):
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(theme.faded(theme.IMPORTANT, 0.3 * self.importance))
            painter.drawRoundedRect(self.box, _CORNER, _CORNER)
            painter.setBrush(QColor(theme.IMPORTANT))
            length = (self.box.width() - 12) * self.importance
            painter.drawRoundedRect(QRectF(self.box.left() + 6, self.box.bottom() - 6, length, 3), 1.5, 1.5)

    def paint_from_afar(self, painter: QPainter) -> None:
        """Only what gives the structure, and larger: the name, a group's k out of n, and the mark of a shared part."""
        zoom = painter.worldTransform().m11()
        enlarged = min(_LARGEST_FROM_AFAR, round(12 / zoom))
        if self.is_block:
            if zoom > 0.2:
                self._paint_name_from_afar(painter, zoom)
            self.paint_badge(painter, enlarged)
        elif self.short_title:
            above_blocks = QRectF(self.box.left(), self.box.top() - 6, self.box.width(), 34)
            draw_text(painter, above_blocks, f"<b>{self.short_title}</b>", enlarged, theme.WIRE)

    def _paint_name_from_afar(self, painter: QPainter, zoom: float) -> None:
        inside = self.box.adjusted(3, 1, -3, -1)
        pixels = round(8.5 / zoom)
        room_for_lines = max(1, round(inside.height() / (1.1 * pixels)))
        lines = broken_into_lines(self.name, inside.width(), pixels, room_for_lines)
        draw_title(painter, inside, lines, pixels, theme.FAINT if self.role == "aside" else theme.INK)

    def paint_text(self, painter: QPainter) -> None:
        if not self.is_block:
            if self.title:
                line = QRectF(self.box.left() + PADDING, self.box.top() + 2, self.box.width() - 2 * PADDING, 17)
                draw_text(painter, line, f"<b>{self.title}</b>", 13, theme.WIRE)
            return
        name_area = self.name_area
        second_line = QRectF(name_area.left(), name_area.bottom(), name_area.width(), 17)
        last_line = second_line.translated(0, LINE_HEIGHT)
        drop = 0 if self.figure or self.note else 9
        painter.setOpacity(0.35 if self.role == "aside" and not self.mark else 1)
        draw_title(painter, name_area.translated(0, drop), self.lines, 13)
        draw_text(painter, second_line.translated(0, drop), self.detail, 12, theme.MUTED)
        if self.note:
            draw_text(painter, last_line, f"<b>{self.note}</b>", 13, theme.ERROR)
        else:
            draw_text(painter, last_line, self.figure, 13, self.figure_colour)
        self.paint_badge(painter)
        painter.setOpacity(1)

    def paint_badge(self, painter: QPainter, size: float = _BADGE) -> None:
        if self.badges:
            is_tinted = not (self.stale or self.role or self.mark)
            paint_badges(painter, self.box, self.badges, self.cause_importance if is_tinted else {})
        if self.shared:
            badge = QRectF(self.box.topLeft() - QPointF(9, 9), QSizeF(size, size))
            painter.setPen(pen(theme.WIRE, 1))
            painter.setBrush(QColor(theme.ACCENT_WASH))
            painter.drawEllipse(badge)
            theme.drawing("shared").render(painter, badge.adjusted(2, 2, -2, -2))


def _draw_head(painter: QPainter, tip: QPointF, coming_from: QPointF) -> None:
    back = QLineF(tip, coming_from).unitVector()
    along = QPointF(back.dx(), back.dy())
    across = QPointF(-back.dy(), back.dx())
    base = tip + along * 13
    painter.drawPolygon(QPolygonF([tip + along * 2, base + across * 4.5, base - across * 4.5]))


class LinkShape(Shape):
    """An arrow between two members of a network."""

    def __init__(self, item: Item) -> None:
        super().__init__(item)
        self.route = Route((), False)
        self.live = False

    def follow(self, route: Route) -> None:
        self.show_as(route=route, box=QPolygonF(route.points).boundingRect())

    def hit(self, point: QPointF) -> bool:
        if not self.boundingRect().contains(point):
            return False
        path = QPainterPath()
        path.addPolygon(QPolygonF(self.route.points))
        return QPainterPathStroker(pen(theme.WIRE, 12)).createStroke(path).contains(point)

    def paint_form(self, painter: QPainter) -> None:
        if self.live:
            colour = theme.CLASS_COLOURS["full"][0]
            width = 4.0
        else:
            colour = theme.ACCENT if self.chosen or self.hovered else theme.WIRE
            width = 3 if self.chosen else 1.4
        points = self.route.points
        painter.setPen(pen(colour, width))
        painter.drawPolyline(QPolygonF(points))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        _draw_head(painter, tip=points[-1], coming_from=points[-2])
        if self.route.two_way:
            _draw_head(painter, tip=points[0], coming_from=points[1])

    def paint_text(self, painter: QPainter) -> None:
        """A link has none."""


class Wires(QGraphicsItem):
    """All the wires of series and parallel groups, as one item."""

    def __init__(self) -> None:
        super().__init__()
        self._layout = Layout()
        self._bounds = QRectF()
        self.setZValue(500)  # Above the deepest frame, below the blocks.

    def follow(self, layout: Layout) -> None:
        self.prepareGeometryChange()
        self._layout = layout
        self._bounds = layout.bounds

    def boundingRect(self) -> QRectF:
        return self._bounds

    def paint(self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None) -> None:
        painter.setPen(QPen(QColor(theme.WIRE), 1.4))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, painter.worldTransform().m11() > 0.2)
        painter.drawLines(self._layout.wires)
        painter.setBrush(QColor(theme.PAPER))
        for terminal in self._layout.terminals:
            painter.drawEllipse(terminal, 4, 4)


class Ports(Wires):
    """The dots of networks that links are drawn from, and to."""

    def __init__(self) -> None:
        super().__init__()
        self.setZValue(2000)

    def paint(self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None) -> None:
        painter.setPen(pen(theme.PAPER, 1))
        painter.setBrush(QColor(theme.ACCENT))
        for network in self._layout.networks.values():
            for port in (*network.outlets.values(), network.inlets[OUT]):
                painter.drawEllipse(port, 4.5, 4.5)
