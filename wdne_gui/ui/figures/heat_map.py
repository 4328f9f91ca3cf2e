"""A value over two parameters, as colours, beside a key to the colours."""

from PySide6.QtCore import QEvent, QRectF
from PySide6.QtGui import QMouseEvent

from wdne_gui.findings.charts import HeatChart
from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.placing.heat import COLOUR_MAP, EVERY_SHADE, HeatPlacing
from wdne_gui.ui.figures.placing.parts import Ruler, Shades
from wdne_gui.ui.figures.plots import Panel, PanelRow, ReadOut, small_print
from wdne_gui.ui.figures.quick_pyqtgraph import pg

_AXIS_HEIGHT = 42


class _ShadedPanel(Panel):
    def __init__(self) -> None:
        super().__init__()
        self._image = pg.ImageItem()
        self._image.setColorMap(pg.colormap.get(COLOUR_MAP))
        self.put(self._image)
        self.vb.setRange(xRange=(0, 1), yRange=(0, 1), padding=0)

    def show_shades(self, shades: Shades) -> None:
        self._image.setImage(shades.places, levels=(0, 1))
        self._image.setRect(QRectF(0, 0, 1, 1))


class HeatMap(PanelRow[Panel]):
    chart: HeatChart | None

    def __init__(self, name: str = "") -> None:
        super().__init__(name or tr("Heat map"), Panel)
        self.map = _ShadedPanel()
        self.key = _ShadedPanel()
        self.key.show_shades(EVERY_SHADE)
        self.key.setFixedWidth(116)
        self.ci.addItem(self.map, 0, 0)
        self.ci.addItem(self.key, 0, 1)
        self.ci.setSpacing(8)
        self.read_out = ReadOut()
        self.map.put(self.read_out)
        self.panels = [self.map]

    def show_chart(self, chart: HeatChart) -> None:
        self.chart = chart
        placing = HeatPlacing(chart)
        self.map.show_shades(placing.shades)
        self.map.show_axis("bottom", placing.rulers.bottom, _AXIS_HEIGHT)
        self.map.show_axis("left", placing.rulers.left, 92)
        self.key.show_axis("left", placing.colour_ruler, 98)
        self.key.show_axis("bottom", Ruler(), _AXIS_HEIGHT)
        self.read_out.hide()

    def redraw(self) -> None:
        """Nothing in it depends on its size."""

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.read_out.hide()
        spot = self.spot_at(event.position())
        if not (spot and self.chart and self.chart.tip):
            return
        across = spot.point.x()
        up = spot.point.y()
        if 0 <= across < 1 and 0 <= up < 1:
            columns, rows = self.chart.values.shape
            self.read_out.setHtml(small_print(self.chart.tip(int(across * columns), int(up * rows))))
            self.read_out.show_at(across, up, gap=0.1)

    def leaveEvent(self, event: QEvent) -> None:
        self.read_out.hide()
