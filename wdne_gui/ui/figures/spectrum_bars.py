"""Spectra as bars, in a group for each harmonic."""

from dataclasses import replace

from PySide6.QtCore import QEvent
from PySide6.QtGui import QColor, QMouseEvent

from wdne_gui.findings.charts import Panels, SpectrumChart
from wdne_gui.model.studies.interference import UNITS
from wdne_gui.studies.interference.spectra import Spectrum
from wdne_gui.text.numbers import number_text
from wdne_gui.ui.figures.placing.parts import series_colour
from wdne_gui.ui.figures.placing.spectra import ACROSS, UP, SpectrumPlacing
from wdne_gui.ui.figures.plots import Panel, PanelRow, ReadOut
from wdne_gui.ui.figures.quick_pyqtgraph import pg
from wdne_gui.ui.widgets.rich_text import elided


def short_title(spectrum: Spectrum) -> str:
    """Its title with the supply's name shortened. The load is kept whole: it tells a supply's spectra apart."""
    return replace(spectrum, supply=elided(spectrum.supply, 110)).title


class SpectrumBars(PanelRow[Panel]):
    chart: SpectrumChart | None

    def __init__(self, name: str) -> None:
        super().__init__(name, Panel)
        self._placing = SpectrumPlacing(SpectrumChart((), "E"))
        self.items_drawn: list[pg.BarGraphItem] = []
        self._tips: dict[float, str] = {}  # by the position of the bar
        self.arrange(Panels())
        self.panel = self.panels[0]
        self.panel.showGrid(x=False, y=True, alpha=1.0)
        self.panel.vb.setRange(xRange=ACROSS, yRange=UP, padding=0)
        self.read_out = ReadOut()
        self.panel.put(self.read_out)

    @property
    def frequencies(self) -> list[float]:
        return self._placing.frequencies

    def show_chart(self, chart: SpectrumChart) -> None:
        self.chart = chart
        self._placing = SpectrumPlacing(chart)
        self._tips = {}
        while self.items_drawn:
            self.panel.vb.removeItem(self.items_drawn.pop())
        for number, spectrum in enumerate(chart.spectra):
            if spectrum.amplitudes:
                self._add_bars(number, spectrum, UNITS[chart.field])
        self.read_out.hide()
        self.redraw()

    def redraw(self) -> None:
        rulers = self._placing.rulers(self.room())
        self.panel.show_axis("left", rulers.left, rulers.left.width_on_screen)
        self.panel.show_axis("bottom", rulers.bottom, 40)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.read_out.hide()
        spot = self.spot_at(event.position())
        if spot is None:
            return
        for middle, tip in self._tips.items():
            if abs(middle - spot.point.x()) <= self._placing.slot_width / 2:
                self.read_out.setText(tip)
                self.read_out.show_at(middle, min(1, max(0, spot.point.y())))
                return

    def leaveEvent(self, event: QEvent) -> None:
        self.read_out.hide()

    def _add_bars(self, number: int, spectrum: Spectrum, unit: str) -> None:
        middles = self._placing.middles(number)
        bars = pg.BarGraphItem(
            x=middles,
            height=self._placing.heights(number),
            width=self._placing.bar_width,
            pen=pg.mkPen(None),
            brush=QColor(series_colour(number)),
        )
        self.items_drawn.append(bars)
        self.panel.put(bars)
        for middle, (frequency, value) in zip(middles, spectrum.amplitudes.items(), strict=True):
            figures = f"{number_text(frequency, 7)} Hz: {number_text(value, 7)} {unit}"
            self._tips[middle] = f"{short_title(spectrum)}\n{figures}"
