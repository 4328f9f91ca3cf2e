"""The Curves tab: any measure over time."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

from wdne_gui.findings.charts import CurveChart
from wdne_gui.findings.models.basis import repair_text
from wdne_gui.findings.models.curves import (
    CurveChoices,
    Plotted,
    means_text,
    plottable_measures,
    plotted_curves,
    usual_curve,
)
from wdne_gui.findings.notation import entry_title
from wdne_gui.findings.questions import Curves, Question, curves
from wdne_gui.model.blocks import Diagram
from wdne_gui.model.traits import has_repaired_parts
from wdne_gui.solvers.measures import MEASURES, Measure, is_large
from wdne_gui.solvers.results import methods_text
from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.curve_plots import CurvePlots, Line
from wdne_gui.ui.figures.legend import Legend
from wdne_gui.ui.session.compute import Work
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.session.sharpening import Sharpening
from wdne_gui.ui.views.curve_means import MeansToCome
from wdne_gui.ui.views.view import View
from wdne_gui.ui.widgets.fields import Choice, switch
from wdne_gui.ui.widgets.remarks import Remarks
from wdne_gui.ui.widgets.rich_text import label_as_html, plain_label

if TYPE_CHECKING:
    from wdne_gui.findings.models.bands import Bands


def _first_bands(answer: Curves, chart: CurveChart) -> "Bands":
    from wdne_gui.findings.models.bands import first_bands  # Slow to import, and the curves come first.

    return first_bands(answer, chart)


def _wrapping_note() -> QLabel:
    """A label that fills the gap in a row of controls. In a narrow window it takes a second line."""
    label = plain_label(role="muted")
    label.setWordWrap(True)
    label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    label.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
    return label


class CurvesView(View):
    """Each switch is set to suit the curves until the user presses it."""

    names_scenarios = True

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.measure: Measure = MEASURES["reliability"]
        self._is_users_choice = False  # of the measure
        self.wants_log_time: bool | None = None
        self._choices = CurveChoices()
        self._pinned: Question | None = None
        self._entries: tuple[str, ...] = ()  # of the answer on show
        self._legend_order: list[int] = []
        self.chooser = Choice(tr("Measure"), self._choose)
        self.complement = switch("1 − p", tr("Plot the distance from 1"), self._press_complement)
        self.log_values = switch(tr("log y"), tr("Logarithmic values"), self._press_log_values)
        self.log_time = switch(tr("log t"), tr("Logarithmic time"), self._press_log_time)
        self.pin = switch(tr("Pin"), tr("Keep these curves in grey, to compare with after an edit"), self._pin)
        self.difference = switch("Δ", tr("Plot the difference from the pinned curves"), lambda _: self.ask_again())
        self.method = _wrapping_note()
        self.plots = CurvePlots()
        self.legend = Legend()
        self.band_note = plain_label(role="muted", wrap=True)
        self.band_note.setContentsMargins(12, 0, 12, 4)
        self.band_note.hide()
        self.band_warnings = Remarks()
        self._sharpening = Sharpening(session.computer, self._show_bands, self.band_note.setText, self.isVisible)
        self._means = MeansToCome(session.computer, self.show_curves)
        self.clients = [self, self._means, self._sharpening]
        switches = [self.complement, self.log_values, self.log_time]
        self.lay_out(
            [self.chooser, *switches, self.method, self.difference, self.pin],
            [self.plots, self.legend],
            [self.band_note, self.band_warnings],
        )
        self.plots.time_picked.connect(session.move_cursor)
        self.legend.toggled.connect(self._toggle)
        self.document.selected.connect(self._follow_selection)
        session.cursor_moved.connect(lambda: self.plots.show_time(session.time()))

    def start_afresh(self) -> None:
        self._means.forget()
        self._is_users_choice = False
        self._offer_measures()
        self.wants_log_time = None
        self._choices = CurveChoices()
        self._entries = ()
        self._pin(False)

    def follow_model(self) -> None:
        super().follow_model()
        self._offer_measures()

    def _offer_measures(self) -> None:
        """An edit can change what suits the model, as when a part gets a repair time."""
        project = self.document.project
        model = self.document.model_name
        if model not in project.models:
            return
        offered = plottable_measures(project, model)
        if not self._is_users_choice or self.measure not in offered:
            usual = usual_curve(project, model)
            if usual != self.measure:
                self.measure = usual
                self._choices = CurveChoices()
        self.chooser.show_options([(measure, measure.label) for measure in offered], self.measure)

    def ask_again(self) -> None:
        self.session.computer.request(self, self._means)

    def work_for(self, question: Question) -> Work:
        self._means.set_aside()
        self._sharpening.forget()
        return partial(curves, question, self.measure, self.wants_log_time, self._pinned)

    def show_answer(self, answer: Curves) -> None:
        self._means.follow(answer)

    def show_curves(self, answer: Curves) -> None:
        plotted = plotted_curves(answer, replace(self._choices, difference=self.difference.isChecked()))
        chart = plotted.chart
        if not self.names_scenarios:
            chart = replace(chart, panels=chart.panels._replace(named=False))
        self._entries = chart.results[0].entries
        self._show_controls(plotted)
        self.plots.show_chart(chart)
        self.plots.show_time(self.session.time())
        self._show_legend(plotted, answer.measure)
        self.veil.hide()
        wants_bands = bool(answer.question.project.uncertain) and not plotted.is_difference
        self.band_note.setText(tr("Drawing the band…"))
        self.band_note.setVisible(wants_bands)
        self.band_warnings.show_remarks([])
        self._sharpening.begin(partial(_first_bands, answer, chart) if wants_bands else None)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():  # It will be solved afresh when it is shown.
            self._means.forget()

    def empty(self) -> None:
        self._means.forget()
        self.band_note.setText("")
        self.band_warnings.show_remarks([])

    def _show_bands(self, bands: "Bands") -> None:
        assert self.plots.chart
        self.plots.show_chart(bands.on(self.plots.chart, self.complement.isChecked()))
        self.plots.show_time(self.session.time())
        self.band_note.setText(bands.accuracy_text())
        self.band_note.setVisible(bool(bands.each))
        self.band_warnings.show_remarks(bands.warnings())

    def show_measure(self, name: str) -> None:
        self.chooser.setCurrentIndex(self.chooser.findText(MEASURES[name].label))
        self._choose(MEASURES[name])

    def _show_controls(self, plotted: Plotted) -> None:
        model = self.document.model
        if model is not None and is_large(model):
            self.method.setText(tr("By {methods}", methods=methods_text(plotted.chart.results)))
        elif plotted.chart.means:
            self.method.setText(means_text(plotted.chart))
        elif has_repaired_parts(self.document.project, self.document.model_name):
            self.method.setText(repair_text(plotted.chart.results[0].measure))
        else:
            self.method.setText("")
        self.complement.setEnabled(plotted.has_complement)
        self.complement.setChecked(plotted.is_complement)
        self.log_values.setEnabled(not plotted.is_difference)
        self.log_values.setChecked(plotted.chart.axis.log)
        self.log_time.setChecked(bool(plotted.chart.log_time))

    def _show_legend(self, plotted: Plotted, measure: Measure) -> None:
        drawn = {line.row: line for line in self.plots.lines}
        rows = range(len(self._entries))
        if measure.per != "component":
            self._legend_order = list(rows)
        elif len(self._legend_order) != len(rows):  # Of many components, those drawn at first head the legend.
            self._legend_order = sorted(rows, key=lambda row: row not in drawn)
        lines = [drawn.get(row) or Line(row, label_as_html(plotted.labels[row])) for row in self._legend_order]
        titles = [entry_title(measure, self._entries[row]) or measure.label for row in self._legend_order]
        self.legend.show_lines(lines, titles)

    def _choose(self, measure: Measure) -> None:
        has_same_entries = measure.per == self.measure.per
        self._choices = CurveChoices(self._choices.entries if has_same_entries else None)
        self.measure = measure
        self._is_users_choice = True
        self._legend_order = []
        self._follow_selection()
        self.ask_again()

    def _follow_selection(self) -> None:
        """Plot the components that are selected on the drawing."""
        model = self.document.model
        if self.measure.per != "component" or not isinstance(model, Diagram):
            return
        nodes = [model.structure.at(path) for path in self.document.selected_keys("node")]
        names = {name for node in nodes for name in node.part_names()}
        names.update(self.document.project.causes_of(names), self.document.selected_keys("common cause"))
        if names:
            self._legend_order = []
            self._use(replace(self._choices, entries=names))

    def _toggle(self, row: int) -> None:
        if self._entries:
            shown = {self._entries[shown_row] for shown_row in self.legend.shown}
            self._use(replace(self._choices, entries=shown ^ {self._entries[row]}))

    def _pin(self, wanted: bool) -> None:
        self._pinned = self.session.question() if wanted else None
        self.pin.setChecked(wanted)
        self.difference.setChecked(False)
        self.difference.setVisible(wanted)
        self.ask_again()

    def _press_complement(self, on: bool) -> None:
        self._use(replace(self._choices, complement=on))

    def _press_log_values(self, on: bool) -> None:
        self._use(replace(self._choices, log_values=on))

    def _press_log_time(self, on: bool) -> None:
        self.wants_log_time = on
        self.ask_again()

    def _use(self, choices: CurveChoices) -> None:
        self._choices = choices
        self.ask_again()
