"""Any values against any others: lines or points, with a key, a read-out, and a point that can be clicked."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent

from wdne_gui.findings.charts import Axis, Panels, Series, XYChart
from wdne_gui.text.numbers import number_text
from wdne_gui.ui.figures.placing.parts import Dots, Guide, Stroke, series_colour
from wdne_gui.ui.figures.placing.xy import ACROSS, UP, XYPlacing
from wdne_gui.ui.figures.plots import FLOATING, Panel, PanelRow, ReadOut, series_pen, small_print
from wdne_gui.ui.figures.quick_pyqtgraph import pg
from wdne_gui.ui.figures.ribbons import ribbon_item
from wdne_gui.ui.figures.scales import Scale
from wdne_gui.ui.look import theme

_REACH = 40  # pixels from a point, for the read-out and for a click
_MOST_IN_KEY = 12
# The key repeats each series' symbol or dashes, so that it can be read without colour.
_SYMBOL_SIGNS = "●■▼◆"
_DASH_SIGNS = ("——", "– –", "····", "–·–")
_PLACES_FOR_KEY = ((1, 1), (1, 0), (0, 1), (0, 0), (1, 0.5), (0, 0.5))  # across and up, the best first


class _Point(NamedTuple):
    series: int
    place: int  # in the series


class XYPlot(PanelRow[Panel]):
    point_picked = Signal(int, int)  # the series, and the point in it
    chart: XYChart | None

    def __init__(self, name: str) -> None:
        super().__init__(name, Panel)
        self._placing = XYPlacing(XYChart((), Axis(""), Axis("")))
        self._items: list[pg.GraphicsObject] = []
        self.arrange(Panels())
        self.panel = self.panels[0]
        self.panel.showGrid(x=True, y=True, alpha=1.0)
        self.panel.vb.setRange(xRange=ACROSS, yRange=UP, padding=0)
        self.key = pg.TextItem(fill=theme.faded(theme.PAPER, 0.85))
        self.key.setZValue(FLOATING)
        self.panel.put(self.key)
        self.read_out = ReadOut()
        self.panel.put(self.read_out)

    @property
    def series(self) -> Sequence[Series]:
        return self._placing.chart.series

    @property
    def scales(self) -> tuple[Scale, Scale]:
        """The scale across, and the scale up."""
        return self._placing.x_scale, self._placing.y_scale

    def show_chart(self, chart: XYChart) -> None:
        self.chart = chart
        self._placing = XYPlacing(chart)
        while self._items:
            self.panel.vb.removeItem(self._items.pop())
        for number in range(len(chart.series)):
            self._items += [self._item_for(mark, number) for mark in self._placing.marks_of(number)]
        self._items += [ribbon_item(ribbon) for ribbon in self._placing.ribbons()]
        self._items += [_guide_line(guide) for guide in self._placing.guides()]
        for item in self._items:
            self.panel.put(item)
        self.read_out.hide()
        self._show_key()
        self.redraw()

    def redraw(self) -> None:
        rulers = self._placing.rulers(self.room())
        self.panel.show_axis("left", rulers.left, rulers.left.width_on_screen)
        self.panel.show_axis("bottom", rulers.bottom, 40)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        nearest = self._nearest(event.position())
        if nearest is None:
            self.read_out.hide()
            return
        series = self.series[nearest.series]
        lines = [series.label, self._tip(series, nearest.place)]
        self.read_out.setHtml(small_print("<br>".join(filter(None, lines))))
        across, up = self._placing.positions(series)
        self.read_out.show_at(across[nearest.place], up[nearest.place])

    def mousePressEvent(self, event: QMouseEvent) -> None:
        nearest = self._nearest(event.position())
        if nearest and event.button() == Qt.MouseButton.LeftButton:
            self.point_picked.emit(nearest.series, nearest.place)

    def leaveEvent(self, event: QEvent) -> None:
        self.read_out.hide()

    def _item_for(self, mark: Stroke | Dots, number: int) -> pg.GraphicsObject:
        if isinstance(mark, Stroke):
            pen = series_pen(mark.colour, number, self.devicePixelRatio())
            return pg.PlotCurveItem(mark.across, mark.up, pen=pen, antialias=True, connect="finite")
        rim = pg.mkPen(QColor(mark.colour), width=2) if mark.hollow else None
        fill = None if mark.hollow else QColor(mark.colour)
        return pg.ScatterPlotItem(mark.across, mark.up, symbol=mark.symbol, size=mark.size, pen=rim, brush=fill)

    def _tip(self, series: Series, place: int) -> str:
        if series.tip:
            return series.tip(place)
        chart = self._placing.chart
        x = f"{chart.x.label} = {number_text(series.x[place], 8)}"
        digits = chart.y.digits(series.y[place]) if chart.y.digits else 6
        y = f"{chart.y.label} = {number_text(series.y[place], digits)}"
        return f"{x}<br>{y}"

    def _show_key(self) -> None:
        """Put the key in the corner, or at the middle of a side, that has the fewest points."""
        lines = [_key_line(series, number) for number, series in enumerate(self.series) if series.label]
        self.key.setVisible(bool(lines))
        self.key.setHtml(small_print("<br>".join(lines[:_MOST_IN_KEY])))
        across, up = min(_PLACES_FOR_KEY, key=lambda place: self._points_near(*place))
        self.key.setAnchor((across, 1 - up))
        self.key.setPos(across, up)

    def _points_near(self, across: float, up: float) -> int:
        reach_up = 0.35 if up in (0, 1) else 0.18
        count = 0
        for series in self.series:
            xs, ys = self._placing.positions(series)
            near = (np.abs(xs - across) < 0.4) & (np.abs(ys - up) < reach_up)
            count += int(near.sum())
        return count

    def _nearest(self, pixel: QPointF) -> _Point | None:
        spot = self.spot_at(pixel)
        if spot is None:
            return None
        size = self.panel.vb.size()
        nearest = None
        least_gap = float(_REACH)
        for number, series in enumerate(self.series):
            across, up = self._placing.positions(series)
            gaps = np.hypot((across - spot.point.x()) * size.width(), (up - spot.point.y()) * size.height())
            gaps = np.nan_to_num(gaps, nan=np.inf)
            if len(gaps) and gaps.min() < least_gap:
                least_gap = gaps.min()
                nearest = _Point(number, int(gaps.argmin()))
        return nearest


def _key_line(series: Series, number: int) -> str:
    signs = _SYMBOL_SIGNS if series.points else _DASH_SIGNS
    sign = signs[number % len(signs)]
    return f'<span style="color: {series_colour(number)}"><b>{sign}</b></span> {series.label}'


def _guide_line(guide: Guide) -> pg.InfiniteLine:
    pen = pg.mkPen(QColor(theme.MUTED), style=Qt.PenStyle.DashLine)
    return pg.InfiniteLine(guide.position, 90 if guide.upright else 0, pen)
