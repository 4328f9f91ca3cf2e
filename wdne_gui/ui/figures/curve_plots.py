"""Curves over time, with the time cursor and a crosshair."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

import numpy as np
from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QGraphicsPolygonItem

from wdne_gui.findings.charts import CurveChart
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.results import Result
from wdne_gui.text.numbers import number_text
from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.placing.curves import ACROSS, UP, CurvePlacing
from wdne_gui.ui.figures.placing.parts import Ribbon, Ruler, Stroke
from wdne_gui.ui.figures.plots import FLOATING, Panel, PanelRow, series_pen, small_print
from wdne_gui.ui.figures.quick_pyqtgraph import pg
from wdne_gui.ui.figures.ribbons import ribbon_item
from wdne_gui.ui.figures.scales import Scale
from wdne_gui.ui.look import theme

_MOST_READ_OUT = 8
_NEAR_THE_END = 0.995  # A click from here on picks the last time exactly.


@dataclass(frozen=True)
class Line:
    """A curve as a legend or a read-out names it."""

    row: int  # of the results
    html: str
    pen: QPen | None = None  # None if it is not drawn


class _ReadOut(pg.TextItem):
    def paint(self, painter: QPainter, *args: object) -> None:
        """pyqtgraph would draw the box without a magnified view's scale the first time."""
        painter.save()
        super().paint(painter, *args)
        painter.restore()
        painter.setPen(QColor(theme.RULE))
        painter.setBrush(theme.faded(theme.PAPER, 0.94))
        painter.drawRect(self.boundingRect())


class CurvePanel(Panel):
    def __init__(self) -> None:
        super().__init__()
        self.showGrid(x=True, y=True, alpha=1.0)
        self.vb.setRange(xRange=ACROSS, yRange=UP, padding=0)
        self.lines: list[pg.PlotCurveItem] = []
        self.bands: list[QGraphicsPolygonItem] = []
        self.time_line = pg.InfiniteLine(pen=pg.mkPen(QColor(theme.ACCENT), width=1.5))
        self.time_line.addMarker("v", 1, 9)
        dotted = pg.mkPen(QColor(theme.MUTED), style=Qt.PenStyle.DotLine)
        self._upright_hair = pg.InfiniteLine(angle=90, pen=dotted)
        self._level_hair = pg.InfiniteLine(angle=0, pen=dotted)
        self.read_out = _ReadOut()
        self._crosshair = (self._upright_hair, self._level_hair, self.read_out)
        for item in (self.time_line, *self._crosshair):
            item.setZValue(FLOATING)
            self.put(item)
        self.hide_crosshair()

    def show_strokes(self, strokes: Sequence[Stroke], pens: Sequence[QPen]) -> None:
        """The items are kept from one answer to the next, since making them is slow."""
        while len(self.lines) > len(strokes):
            self.vb.removeItem(self.lines.pop())
        while len(self.lines) < len(strokes):
            self.lines.append(pg.PlotCurveItem(antialias=True, connect="finite"))
            self.put(self.lines[-1])
        for item, stroke, pen in zip(self.lines, strokes, pens, strict=True):
            if item.opts["pen"] != pen:
                item.setPen(pen)
            item.setData(stroke.across, stroke.up)

    def show_ribbons(self, ribbons: Sequence[Ribbon]) -> None:
        while self.bands:
            self.vb.removeItem(self.bands.pop())
        for ribbon in ribbons:
            self.bands.append(ribbon_item(ribbon))
            self.put(self.bands[-1])

    def show_crosshair(self, across: float, up: float, html: str) -> None:
        self._upright_hair.setPos(across)
        self._level_hair.setPos(up)
        self.read_out.setHtml(small_print(html))
        width = self.read_out.boundingRect().width() / self.vb.width()
        left = across - 1.05 * width if across > 0.5 else across + 0.05 * width
        self.read_out.setPos(max(0.0, min(left, 1 - width)), 1)  # The panel would cut off what sticks out.
        for item in self._crosshair:
            item.setVisible(True)  # Unlike `show`, this gives pyqtgraph's text its size on the screen.

    def hide_crosshair(self) -> None:
        for item in self._crosshair:
            item.hide()


def _mean_pen(colour: str, pixel_ratio: float) -> QPen:
    """Thin and long-dashed, unlike the pen of any curve."""
    return pg.mkPen(QColor(colour), width=pixel_ratio, dash=[12, 4])


class CurvePlots(PanelRow[CurvePanel]):
    time_picked = Signal(float)
    chart: CurveChart | None

    def __init__(self, name: str = "") -> None:
        super().__init__(name or tr("Curves"), CurvePanel)
        self._placing: CurvePlacing | None = None
        self.results: Sequence[Result] = ()
        self.times: Floats = np.zeros(1)
        self.time_scale = Scale()
        self.value_scale = Scale()
        self.lines: Sequence[Line] = ()
        self.thickness = 1.0  # of the curves, against the usual
        self.setCursor(Qt.CursorShape.CrossCursor)

    def show_chart(self, chart: CurveChart) -> None:
        placing = CurvePlacing(chart)
        self._placing = placing
        self.chart = chart
        self.results = chart.results
        self.times = chart.times
        self.time_scale = placing.time_scale
        self.value_scale = placing.value_scale
        self.arrange(chart.panels)
        ratio = self.devicePixelRatio() * self.magnification
        for number, panel in enumerate(self.panels):
            baselines = placing.baselines(number)
            curves = placing.curves(number)
            ghost_pens = [series_pen(stroke.colour, 0, ratio) for stroke in baselines]
            pens = [series_pen(stroke.colour, place, ratio * self.thickness) for place, stroke in enumerate(curves)]
            means = placing.means(number)
            mean_pens = [_mean_pen(stroke.colour, ratio * self.thickness) for stroke in means]
            panel.show_strokes(baselines + curves + means, ghost_pens + pens + mean_pens)
            panel.show_ribbons(placing.ribbons(number))
            panel.hide_crosshair()
            if number == 0:
                drawn = zip(chart.curves, curves, pens, strict=True)
                self.lines = [Line(curve.row, stroke.name, pen) for curve, stroke, pen in drawn]
        self.redraw()

    def redraw(self) -> None:
        if self._placing is None:
            return
        left, bottom = self._placing.rulers(self.room())
        unlabelled = Ruler([(position, "") for position, _ in left.ticks])
        self.widen_first_panel(left.width_on_screen)
        for number, panel in enumerate(self.panels):
            panel.show_axis("bottom", bottom, 38)
            if number == 0:
                panel.show_axis("left", left, left.width_on_screen)
            else:
                panel.show_axis("left", unlabelled, 1)
        # Otherwise a painting of the old layout comes first.
        self.ci.layout.activate()
        for panel in self.panels:
            panel.layout.activate()

    def show_time(self, time: float | None) -> None:
        position = float(self.time_scale.position(np.float64(time or 0)))
        for panel in self.panels:
            panel.time_line.setPos(max(0.0, np.nan_to_num(position)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hide_crosshairs()
        spot = self.spot_at(event.position())
        if spot is None:
            return
        across = min(1.0, max(0.0, spot.point.x()))
        if event.buttons() & Qt.MouseButton.LeftButton:
            self.time_picked.emit(self._round_time_at(across))
        elif not event.buttons():
            self._read_out(spot.panel, QPointF(across, spot.point.y()))

    def leaveEvent(self, event: QEvent) -> None:
        self._hide_crosshairs()

    def _hide_crosshairs(self) -> None:
        for panel in self.panels:
            panel.hide_crosshair()

    def _round_time_at(self, across: float) -> float:
        end = self.time_scale.high
        if across > _NEAR_THE_END:
            return end
        return min(float(f"{self.time_scale.value(across):.3g}"), end)

    def _differs_just_before(self, panel: int, column: int) -> bool:
        """Not every instant makes a jump: a test may only start a repair."""
        result = self.results[panel]
        rows = [line.row for line in self.lines[:_MOST_READ_OUT]]
        return any(result.text(row, column) != result.text(row, column - 1) for row in rows)

    def _read_out(self, panel: int, point: QPointF) -> None:
        """The crosshair stops at the times that were solved, so nothing shown is interpolated."""
        chart = self.chart
        assert chart
        assert self._placing
        column = self._placing.column_at(point.x())
        is_jump = column in self._placing.jump_columns and self._differs_just_before(panel, column)
        moment = f"<i>t</i> = {number_text(chart.times[column], 6)} {escape(chart.time_unit)}"
        rows = [tr("{moment}, just after", moment=moment) if is_jump else moment]
        for line in self.lines[:_MOST_READ_OUT]:
            assert line.pen
            swatch = f'<span style="color: {line.pen.color().name()}">■</span>'
            row = f"{swatch} {line.html} = {chart.results[panel].text(line.row, column)}"
            if is_jump:
                row += " " + tr("(just before: {value})", value=chart.results[panel].text(line.row, column - 1))
            elif panel < len(chart.means):
                row += " " + tr("(mean: {value})", value=chart.means[panel].text(line.row))
            if panel < len(chart.baselines):
                row += " " + tr("(was {value})", value=chart.baselines[panel].text(line.row, column))
            rows.append(row)
        across = float(self.time_scale.position(chart.times[column]))
        self.panels[panel].show_crosshair(across, point.y(), "<br>".join(rows))
