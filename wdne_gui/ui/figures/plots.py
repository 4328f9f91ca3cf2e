"""What the charts on the screen share: pyqtgraph panels side by side, one for each scenario, on the same scales."""

from collections.abc import Callable
from functools import cache
from typing import Any, Generic, NamedTuple, TypeVar

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QPainter, QPen, QResizeEvent

from wdne_gui.findings.charts import Chart, Panels
from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.pictures.charts import chart_picture
from wdne_gui.ui.figures.pictures.picture import OffersPicture, Picture
from wdne_gui.ui.figures.placing.parts import Ruler, Ticks, panel_titles
from wdne_gui.ui.figures.quick_pyqtgraph import pg
from wdne_gui.ui.look import theme
from wdne_gui.ui.widgets.commands import passing_menu
from wdne_gui.ui.widgets.offers import OffersTable, Rows, add_export_commands
from wdne_gui.ui.widgets.rich_text import draw_text, legible_exponents, with_tones

FLOATING = 10  # the z-value of what helps the pointer, above all the data
_DASHES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine, Qt.PenStyle.DashDotLine)


class TypesetAxis(pg.AxisItem):
    """An axis whose labels are HTML."""

    def drawPicture(self, painter: QPainter, line: Any, ticks: Any, labels: Any) -> None:
        super().drawPicture(painter, line, ticks, [])
        colour = self.textPen().color().name()
        for box, _, key in labels:
            if self.orientation == "left":
                room = QRectF(box.right() - 400, box.top(), 400, box.height())
                draw_text(painter, room, self.labels[key], colour=colour, align=1)
            else:
                draw_text(painter, box.adjusted(-40, 0, 40, 0), self.labels[key], colour=colour)

    def show_ticks(self, ticks: Ticks) -> None:
        """pyqtgraph measures a label as plain text, so it is given a short key in place of each."""
        self.labels = {str(place): label for place, (_, label) in enumerate(ticks)}
        self.setTicks([[(position, str(place)) for place, (position, _) in enumerate(ticks)]])

    def boundingRect(self) -> QRectF:
        # pyqtgraph drops a label that sticks out, which the first and the last always do.
        return super().boundingRect().adjusted(-60, -12, 60, 12)


class Panel(pg.PlotItem):
    def __init__(self) -> None:
        super().__init__(enableMenu=False, axisItems={side: TypesetAxis(side) for side in ("left", "bottom")})
        self.hideButtons()
        self.setMouseEnabled(False, False)
        self.vb.disableAutoRange()
        self._axes_shown: dict[str, tuple[Ruler, float]] = {}
        for side in ("left", "bottom"):
            axis = self.getAxis(side)
            axis.setPen(QColor(theme.MUTED))
            axis.setTextPen(QColor(theme.MUTED))
            axis.setTickPen(QColor(theme.GRID))
            axis.setStyle(tickFont=theme.font(), tickAlpha=255, tickTextOffset=5, hideOverlappingLabels=False)
            axis.enableAutoSIPrefix(False)
            axis.setZValue(-1000)
            axis.show_ticks([])

    def show_axis(self, side: str, ruler: Ruler, size: float) -> None:
        """`size` is the width of the left axis, or the height of the bottom one."""
        if self._axes_shown.get(side) == (ruler, size):
            return
        self._axes_shown[side] = (ruler, size)
        axis = self.getAxis(side)
        axis.show_ticks(ruler.ticks)
        axis.setLabel(ruler.label or None, color=theme.INK)
        if side == "left":
            axis.setWidth(size)
        else:
            axis.setHeight(size)

    def show_title(self, html: str) -> None:
        self.setTitle(html or None, color=theme.INK, size="13px")
        if html:
            self.layout.setRowFixedHeight(0, 20)
            self.titleLabel.setMaximumHeight(20)

    def put(self, item: pg.GraphicsObject) -> None:
        """Add an item, which has no say in the range shown."""
        self.vb.addItem(item, ignoreBounds=True)


class ReadOut(pg.TextItem):
    """A box of figures beside the pointer."""

    def __init__(self) -> None:
        super().__init__(color=theme.INK, fill=theme.faded(theme.PAPER, 0.94), border=QColor(theme.RULE))
        self.setZValue(FLOATING)
        self.hide()

    def show_at(self, across: float, up: float, gap: float = 0.05) -> None:
        """Stand beside a position, on the side that has more room."""
        anchor_across = 1 + gap if across > 0.5 else -gap
        anchor_up = -0.1 if up > 0.5 else 1.1
        self.setAnchor((anchor_across, anchor_up))
        self.setPos(across, up)
        self.setVisible(True)  # Unlike `show`, this gives pyqtgraph's text its size on the screen.


class Spot(NamedTuple):
    """A place in a row of panels."""

    panel: int
    point: QPointF  # in the panel's positions


_P = TypeVar("_P", bound=Panel)


class PanelRow(pg.GraphicsLayoutWidget, OffersTable, OffersPicture, Generic[_P]):
    """Shows one chart. There is a subclass for each kind of chart."""

    chart: Chart | None = None

    def __init__(self, name: str, make_panel: Callable[[], _P]) -> None:
        self.panels: list[_P] = []
        self.magnification = 1.0
        super().__init__()  # It calls resizeEvent, which needs the two above.
        self._make_panel = make_panel
        self._arranged_as: Panels | None = None
        self.setAccessibleName(name)
        self.setBackground(theme.PAPER)
        self.ci.setContentsMargins(4, 8, 22, 2)
        self.ci.setSpacing(30)

    def show_chart(self, chart: Any) -> None:
        raise NotImplementedError

    def redraw(self) -> None:
        """Fit the ticks and the rows to `room`."""
        raise NotImplementedError

    def has_picture(self) -> bool:
        return self.chart is not None

    def picture(self) -> Picture:
        """The chart laid out afresh for paper, whatever its size in the window."""
        assert self.chart
        return chart_picture(self.chart)

    def has_rows(self) -> bool:
        return self.chart is not None

    def table_title(self) -> str:
        return tr("Plot: {name}", name=self.accessibleName())

    def table(self) -> Rows:
        """The data behind the chart, as a table under a header."""
        from wdne_gui.ui.figures.plot_tables import chart_rows  # Slow to import, with the writer of workbooks.

        return chart_rows(self.chart)

    def magnify(self, factor: float) -> None:
        self.magnification = factor
        self.resizeEvent(None)

    def arrange(self, panels: Panels) -> None:
        """Have one panel for each scenario."""
        if panels == self._arranged_as:
            return
        self._arranged_as = panels
        if len(panels.scenarios) != len(self.panels):
            self.ci.clear()
            self.panels = [self._make_panel() for _ in panels.scenarios]
            for column, panel in enumerate(self.panels):
                self.ci.addItem(panel, 0, column)
        titles = panel_titles(panels) or [""] * len(self.panels)
        for panel, title in zip(self.panels, titles, strict=True):
            panel.show_title(title)

    def widen_first_panel(self, extra: float) -> None:
        """The first panel carries the shared axis, and needs that much more room for all to plot equally wide."""
        share = (self.width() - extra) / len(self.panels)
        widths = [share + extra] + [share] * (len(self.panels) - 1)
        for column in range(self.ci.layout.columnCount()):
            self.ci.layout.setColumnPreferredWidth(column, widths[column] if column < len(widths) else 0)

    def spot_at(self, pixel: QPointF) -> Spot | None:
        point = self.mapToScene(pixel.toPoint())
        for number, panel in enumerate(self.panels):
            if panel.sceneBoundingRect().contains(point):
                return Spot(number, panel.vb.mapSceneToView(point))
        return None

    def room(self) -> QSize:
        return self.size() / self.magnification

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = passing_menu(self)
        add_export_commands(menu, self)
        menu.popup(event.globalPos())

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        if self.magnification == 1:
            self.autoPixelRange = True
            super().resizeEvent(event)
        else:
            self.setRange(QRectF(0, 0, self.room().width(), self.room().height()), padding=0)
        if self.chart:
            self.redraw()


@cache
def series_pen(colour: str, number: int, pixel_ratio: float) -> QPen:
    """The pen of a curve. Curves differ in dashes as well as colour. pyqtgraph takes widths in device pixels."""
    return pg.mkPen(QColor(colour), width=2 * pixel_ratio, style=_DASHES[number % len(_DASHES)])


def small_print(html: str) -> str:
    """HTML as a read-out or a key shows it."""
    return f'<div style="color: {theme.INK}; font-size: 12px">{legible_exponents(with_tones(html), 12)}</div>'
