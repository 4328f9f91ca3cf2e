"""Ranked horizontal bars, one panel for each scenario. With values of both signs they make a tornado chart."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QScrollBar

from wdne_gui.findings.charts import MOST_BARS, BarChart
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.ui.figures.pictures.charts import chart_picture
from wdne_gui.ui.figures.pictures.picture import Picture
from wdne_gui.ui.figures.placing.bars import THICKNESS, BarPlacing, bar_colour, rows_in, width_of_names
from wdne_gui.ui.figures.placing.parts import Ruler, Text
from wdne_gui.ui.figures.plots import Panel, PanelRow
from wdne_gui.ui.figures.quick_pyqtgraph import pg
from wdne_gui.ui.look import theme
from wdne_gui.ui.widgets.rich_text import legible_exponents

_FEWEST_ROWS = 5  # Fewer bars do not grow to fill the panel.


class BarPanel(Panel):
    def __init__(self) -> None:
        super().__init__()
        self.showGrid(x=True, y=False, alpha=1.0)
        self.invertY(True)
        self.getAxis("left").setTextPen(QColor(theme.INK))
        self.getAxis("left").setStyle(tickLength=0)
        self.bars = pg.BarGraphItem(x0=0, y=[0], width=[0], height=THICKNESS, pen=pg.mkPen(None))
        self.put(self.bars)
        self.put(pg.InfiniteLine(0, pen=pg.mkPen(QColor(theme.MUTED))))
        self.labels: list[pg.TextItem] = []

    def show_bars(self, lengths: Floats, texts: Sequence[Text]) -> None:
        brushes = [QColor(bar_colour(length)) for length in lengths]
        self.bars.setOpts(y=np.arange(len(lengths)), x0=np.minimum(lengths, 0), width=np.abs(lengths), brushes=brushes)
        self._keep_labels(len(texts))
        for label, text in zip(self.labels, texts, strict=True):
            label.setHtml(legible_exponents(text.html))
            label.setAnchor((int(text.ends_there), 0.5))
            label.setPos(text.across, text.up)

    def _keep_labels(self, count: int) -> None:
        while len(self.labels) > count:
            self.vb.removeItem(self.labels.pop())
        while len(self.labels) < count:
            label = pg.TextItem(color=QColor(theme.INK))
            label.setFont(theme.font())
            self.put(label)
            self.labels.append(label)


class BarPlots(PanelRow[BarPanel]):
    """Its owner puts `scroller` beside it. Only the rows in view are drawn, so 500 bars cost no more than ten."""

    row_picked = Signal(int)
    chart: BarChart | None

    def __init__(self, name: str) -> None:
        super().__init__(name, BarPanel)
        self._placing: BarPlacing | None = None
        self._rows_in_view: list[int] = []
        self.scroller = QScrollBar()
        self.scroller.valueChanged.connect(self.redraw)

    def show_chart(self, chart: BarChart) -> None:
        self.chart = chart
        self._placing = BarPlacing(chart)
        self.arrange(chart.panels)
        self.redraw()

    def picture(self) -> Picture:
        """As many bars as a picture holds, from the first in view."""
        assert self.chart
        ranking = self.chart.ranking
        first = min(self.scroller.value(), max(0, len(ranking) - MOST_BARS))
        return chart_picture(replace(self.chart, ranking=ranking[first:]))

    def redraw(self) -> None:
        placing = self._placing
        if placing is None or not placing.chart.ranking:
            return
        room = self.room()
        most_rows = rows_in(room.height())
        rows = self._scroll(placing.chart.ranking, most_rows)
        names = placing.names(rows)
        names_width = width_of_names(names)
        values = placing.values_ruler(names, room)
        height_in_rows = max(len(rows), min(most_rows, _FEWEST_ROWS))
        self.widen_first_panel(names_width)
        for number, panel in enumerate(self.panels):
            panel.show_bars(placing.lengths(number, rows), placing.texts(number, rows))
            panel.vb.setRange(xRange=placing.across(names, room), yRange=(-0.55, height_in_rows - 0.45), padding=0)
            panel.show_axis("bottom", values, 22)
            if number == 0:
                panel.show_axis("left", names, names_width)
            else:
                panel.show_axis("left", Ruler(), 1)

    def wheelEvent(self, event: QWheelEvent) -> None:
        QApplication.sendEvent(self.scroller, event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        spot = self.spot_at(event.position())
        if spot and event.button() == Qt.MouseButton.LeftButton:
            place = round(spot.point.y())
            if 0 <= place < len(self._rows_in_view):
                self.row_picked.emit(self._rows_in_view[place])

    def _scroll(self, ranking: list[int], most_rows: int) -> list[int]:
        """Fit the scroll bar to the ranking, and return the rows that it brings into view."""
        self.scroller.setRange(0, max(0, len(ranking) - most_rows))
        self.scroller.setPageStep(most_rows)
        self.scroller.setEnabled(len(ranking) > most_rows)
        first = self.scroller.value()
        self._rows_in_view = ranking[first : first + most_rows]
        return self._rows_in_view
