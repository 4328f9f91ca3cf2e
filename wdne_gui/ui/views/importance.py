"""The Importance tab: components ranked by a measure, as bars."""

from collections.abc import Sequence
from functools import partial

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QScrollBar

from wdne_gui.model.blocks import Diagram
from wdne_gui.solvers.measures import MEASURES, Measure, measures_for
from wdne_gui.solvers.results import Result
from wdne_gui.text.numbers import number_text
from wdne_gui.text.translation import tr
from wdne_gui.ui import theme
from wdne_gui.ui.compute import Work
from wdne_gui.ui.editors.blocks.edits import DiagramEdits
from wdne_gui.ui.notation import with_unit
from wdne_gui.ui.questions import Figures, Question, figures
from wdne_gui.ui.session import Session
from wdne_gui.ui.views.plots import Panel, PanelRow
from wdne_gui.ui.views.scales import Scale
from wdne_gui.ui.views.view import View
from wdne_gui.ui.widgets.fields import Choice, switch
from wdne_gui.ui.widgets.rich_text import elided, plain_label

_ROW_HEIGHT = 20
_LABEL_ROOM = 96


class BarPanel(Panel):
    def __init__(self) -> None:
        super().__init__()
        self.showGrid(x=True, y=False, alpha=1.0)
        self.invertY(True)
        self.getAxis("left").setTextPen(QColor(theme.INK))
        self.getAxis("left").setStyle(tickLength=0)
        self.bars = pg.BarGraphItem(
            x0=0, y=[0], width=[0], height=0.68, brush=QColor(theme.IMPORTANT), pen=pg.mkPen(None)
        )
        self.vb.addItem(self.bars, ignoreBounds=True)
        self.labels: list[pg.TextItem] = []

    def show_bars(self, lengths: Sequence[float], texts: Sequence[str]) -> None:
        self.bars.setOpts(y=np.arange(len(lengths)), width=lengths)
        while len(self.labels) > len(texts):
            self.vb.removeItem(self.labels.pop())
        while len(self.labels) < len(texts):
            self.labels.append(pg.TextItem(color=QColor(theme.INK), anchor=(0, 0.5)))
            self.labels[-1].setFont(theme.font())
            self.vb.addItem(self.labels[-1], ignoreBounds=True)
        for row, (label, length, text) in enumerate(zip(self.labels, lengths, texts, strict=True)):
            label.setPlainText(text)
            label.setPos(length, row)


class BarPlots(PanelRow[BarPanel]):
    """Only the rows in view are drawn, so 500 components cost no more than ten."""

    entry_picked = Signal(str)

    def __init__(self) -> None:
        self.scroller = QScrollBar()
        super().__init__(tr("Importance"), BarPanel)
        self.results: Sequence[Result] = ()
        self.ranking: list[int] = []
        self._scale = Scale()
        self.scroller.valueChanged.connect(self.redraw)

    def show_ranking(self, results: Sequence[Result], leading: Result, log: bool) -> None:
        self.results = results
        self.ranking = np.argsort(-np.nan_to_num(leading.values[:, 0], nan=-1), kind="stable").tolist()
        values = np.concatenate([result.values[:, 0] for result in results])
        self._scale = Scale.around(np.append(values, values / 2 if log else 0.0), log)
        self.redraw()

    def redraw(self) -> None:
        if len(self.results) != len(self.panels):
            return
        room = max(1, (self.height() - 52) // _ROW_HEIGHT)
        self.scroller.setRange(0, max(0, len(self.ranking) - room))
        self.scroller.setPageStep(room)
        self.scroller.setEnabled(len(self.ranking) > room)
        rows = self.ranking[self.scroller.value() :][:room]
        names = [elided(self.results[0].entries[row], 150) for row in rows]
        width = max(QFontMetrics(theme.font()).horizontalAdvance(name) for name in names) + 16
        self.give_first_panel(width)
        plotted = max(2 * _LABEL_ROOM, (self.width() - width) // len(self.panels) - 30)
        for column, (panel, result) in enumerate(zip(self.panels, self.results, strict=True)):
            lengths = np.nan_to_num(self._scale.position(result.values[rows, 0]), posinf=1).clip(0, 1)
            panel.show_bars(lengths, [result.text(row) for row in rows])
            panel.vb.setRange(
                xRange=(0, plotted / (plotted - _LABEL_ROOM)), yRange=(-0.55, len(rows) - 0.45), padding=0
            )
            panel.show_axis("left", [] if column else list(enumerate(names)), size=1 if column else width)
            panel.show_axis("bottom", self._scale.ticks((plotted - _LABEL_ROOM) // 70), size=22)

    def wheelEvent(self, event: QWheelEvent) -> None:
        QApplication.sendEvent(self.scroller, event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (found := self.panel_at(event.position())) and event.button() == Qt.MouseButton.LeftButton:
            row = round(found[1].y())
            if 0 <= row < len(found[0].labels):
                self.entry_picked.emit(self.results[0].entries[self.ranking[self.scroller.value() + row]])


class ImportanceView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.chooser = Choice(tr("Importance measure"), self._choose)
        self.share = switch(
            tr("Share"), tr("Divide by the sum over all components"), lambda _: self._choose(self._plain)
        )
        self.log_values = switch(tr("log"), tr("Logarithmic values"), lambda _: self.ask_again())
        self._when = plain_label(role="muted")
        self.plots = BarPlots()
        self.lay_out([self.chooser, self.share, self.log_values, self._when, None], [self.plots, self.plots.scroller])
        self.plots.entry_picked.connect(lambda name: DiagramEdits(self.document).select_components([name]))
        session.cursor_moved.connect(self.ask_again)
        session.importance_chosen.connect(self.ask_again)

    @property
    def _plain(self) -> Measure:
        return MEASURES[self.session.importance.share_of or self.session.importance.name]

    def work_for(self, question: Question) -> Work | None:
        if not isinstance(model := self.document.model, Diagram):
            return None
        offered = [measure for measure in measures_for(model) if measure.per == "component" and not measure.share_of]
        self.chooser.show_options([(measure, measure.label) for measure in offered], self._plain)
        self.share.setChecked(bool(self.session.importance.share_of))
        return partial(figures, question, [self.session.importance])

    def show_answer(self, answer: Figures) -> None:
        found = {scenario: results[0] for scenario, results in answer.results.items()}
        leading, project = found[self.document.scenario], self.document.project
        if isinstance(leading, str):
            self.show_refusal(leading)
            return
        results = {scenario: result for scenario, result in found.items() if isinstance(result, Result)}
        at_time = tr("at t = {time} {unit}", time=number_text(answer.time, 7), unit=project.time_unit)
        when = at_time if leading.measure.timed else tr("over the whole life")
        self._when.setText(with_unit(when, leading.measure.unit_text(project.time_unit)))
        self.plots.arrange(list(results), self.document.scenario, named=bool(project.scenarios))
        self.plots.show_ranking(list(results.values()), leading, self.log_values.isChecked())
        self.veil.hide()

    def _choose(self, measure: Measure) -> None:
        shares = [other for other in MEASURES.values() if other.share_of == measure.name]
        self.session.choose_importance(shares[0] if shares and self.share.isChecked() else measure)
