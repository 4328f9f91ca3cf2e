"""The model's drawing, and under it what its marks mean."""

import math
from html import escape

from PySide6.QtWidgets import QStackedWidget, QWidget

from wdne_gui.model.blocks import Diagram
from wdne_gui.model.graph import StateGraph
from wdne_gui.model.graph_layout import can_be_drawn
from wdne_gui.text.numbers import number_text, power_of_ten
from wdne_gui.text.translation import tr
from wdne_gui.ui import theme
from wdne_gui.ui.editors.blocks.failure_marks import TrialBar
from wdne_gui.ui.presentation.canvases import ShownDiagram, ShownGraph
from wdne_gui.ui.presentation.film import Film
from wdne_gui.ui.presentation.player import Player
from wdne_gui.ui.widgets.boxes import column, row
from wdne_gui.ui.widgets.overlays import Veil
from wdne_gui.ui.widgets.rich_text import FittedLine


def _power(value: float) -> str:
    return power_of_ten(round(math.log10(value)))


def scale_notes(film: Film, time_unit: str) -> list[str]:
    if not film.states:
        return [tr("Fill: reliability. The figures and curves ignore the blocks that you fail.")] if film.odds else []
    fill, flow = film.fill_scale, film.flow_scale
    notes = [
        tr("Fill: probability, on a log scale from {low} to 1.", low=_power(fill.low))
        if fill.log
        else tr("Fill: probability, from 0 to 1.")
    ]
    if flow.log:
        ends = {"low": _power(flow.low), "high": _power(flow.high), "unit": time_unit}
        notes.append(tr("Dots' speed: flow = probability × rate, on a log scale from {low} to {high} /{unit}.", **ends))
    elif film.flows:
        ends = {"high": number_text(flow.high, 3), "unit": time_unit}
        notes.append(tr("Dots' speed: flow = probability × rate, from 0 to {high} /{unit}.", **ends))
    return notes


class Drawing(QWidget):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self.player, self.document = player, player.session.document
        self.graph, self.diagram = ShownGraph(player.session), ShownDiagram(player.session)
        self.trial_bar, self.key = TrialBar(self.diagram.trial), FittedLine(20, theme.MUTED)
        self._pages, self._model = QStackedWidget(), ""
        for canvas in (self.graph, self.diagram):
            self._pages.addWidget(canvas)
        self.veil = Veil(self._pages)
        self.setLayout(column(self._pages, self.trial_bar, row(self.key, margins=(12, 0, 12, 2)), grow=self._pages))
        self.document.changed.connect(self._redraw)
        self.document.selected.connect(self._show_selection)
        player.shown.connect(self._show_frame)
        player.ticked.connect(self.graph.move_dots)

    @property
    def canvas(self) -> ShownGraph | ShownDiagram:
        return self.diagram if isinstance(self.document.model, Diagram) else self.graph

    @property
    def is_drawn(self) -> bool:
        model = self.document.model
        return can_be_drawn(model) if isinstance(model, StateGraph) else model is not None

    def _redraw(self) -> None:
        canvas, trial = self.canvas, self.diagram.trial
        self._pages.setCurrentWidget(canvas)
        self.setFocusProxy(canvas)
        trial.is_on = canvas is self.diagram  # Not by `switch`, so that failures outlast a look at another model.
        self.trial_bar.setVisible(trial.is_on)
        if self.is_drawn:
            canvas.redraw()
            canvas.show_marks()
            if self._model != self.document.model_name:
                canvas.fit()
        self._model = self.document.model_name
        self._show_frame()

    def _show_selection(self) -> None:
        self.diagram.show_marks()
        for shape in self.diagram.selected_shapes():
            self.diagram.reveal(shape.box)

    def _show_frame(self) -> None:
        player, film = self.player, self.player.film
        if self._model != self.document.model_name:
            return  # The drawing is still that of the model before.
        notes = scale_notes(film, self.document.project.time_unit) if film else []
        self.key.show_html(escape("   ".join(notes)))
        if not self.is_drawn:
            self.veil.cover(tr("The graph is too large to draw."))
            return
        self.canvas.show_frame(film, player.frame, player.stale)
        if player.refusal:
            self.veil.cover(player.refusal.splitlines()[0], 0.85)
        else:
            self.veil.hide()
