"""The Curves and Derivation tabs, as the presentation shows them."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QGraphicsItem

from wdne_gui.findings.questions import Curves, Question
from wdne_gui.ui.look import theme
from wdne_gui.ui.presentation.player import Player
from wdne_gui.ui.session.compute import Work
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.views.curves import CurvesView
from wdne_gui.ui.views.derivation.view import DerivationView

_THICKER = 1.4
_SLACK = 8


class ShownCurves(CurvesView):
    names_scenarios = False

    def __init__(self, player: Player) -> None:
        super().__init__(player.session)
        self._player = player
        self._give_the_note_a_line()
        self.plots.thickness = _THICKER
        self.plots.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.plots.time_picked.disconnect()
        self.plots.time_picked.connect(player.go_to_time)
        player.shown.connect(lambda: self.plots.show_time(self.session.time()))

    def _give_the_note_a_line(self) -> None:
        """In large type there is no room for it among the controls."""
        layout = self.layout()
        assert layout
        self.controls.removeWidget(self.method)
        self.method.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout.addWidget(self.method)

    def work_for(self, question: Question) -> Work:
        self._player.use_log_time(self.wants_log_time)
        return super().work_for(question)

    def show_curves(self, answer: Curves) -> None:
        super().show_curves(answer)
        self.method.setVisible(bool(self.method.text()))
        for panel in self.plots.panels:
            for line in panel.lines:  # Thick dashes are slow to draw, and the time line passes over them all the while.
                line.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
            panel.time_line.setPen(QColor(theme.ACCENT), width=2 * self.plots.magnification * self.devicePixelRatio())


class ShownDerivation(DerivationView):
    """The steps are revealed one by one. All are solved beforehand, so that none keeps the room waiting."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.steps = list(self.sections.values())
        self._factor = 1.0
        self.copier.hide()
        self.page.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.page.verticalScrollBar().valueChanged.disconnect(self._name_step)
        self.chooser.activated.disconnect()
        self.chooser.activated.connect(lambda place: self.reveal(place + 1))
        self.reveal(1)

    @property
    def revealed(self) -> int:
        return len(self.page.sections)

    def magnify(self, factor: float) -> None:
        self._factor = factor

    def start_afresh(self) -> None:
        super().start_afresh()
        self.reveal(1)

    def reveal(self, count: int) -> None:
        """The last step comes into view, with as much of those before it as there is room for."""
        page = self.page
        page.sections = self.steps[:count]
        page.rows = []
        page.magnify(self._factor)
        right_edges = [row.box.right() for row in page.rows if row.section is page.sections[-1] and row.block]
        if right_edges:
            # A matrix cannot be broken into lines, and a clicker cannot scroll sideways.
            page.magnify(max(1.0, min(self._factor, page.viewport().width() / (max(right_edges) + 12))))
        page.scroll_to(page.sections[-1])
        bar = page.verticalScrollBar()
        if page.sections[-1].entries and not page.sections[-1].stale:
            bar.setValue(min(bar.value(), self._end()))
        self.chooser.setCurrentIndex(count - 1)
        self.expanded.setVisible(page.sections[-1].name == "solution")
        self.symbols.setVisible(page.sections[-1].name == "numbers")

    def forward(self) -> None:
        """On through a step that is longer than the page, and then to the next."""
        bar = self.page.verticalScrollBar()
        if bar.value() < min(self._end(), bar.maximum()) - _SLACK:
            bar.setValue(min(self._end(), bar.value() + round(0.8 * bar.pageStep())))
        elif self.revealed < len(self.steps):
            self.reveal(self.revealed + 1)

    def back(self) -> bool:
        """False if there is nothing to go back to."""
        bar = self.page.verticalScrollBar()
        top = round(self.page.heading(self.page.sections[-1]).box.top())
        if bar.value() > top:
            bar.setValue(max(top - _SLACK, bar.value() - round(0.8 * bar.pageStep())))
        elif self.revealed > 1:
            self.reveal(self.revealed - 1)
        else:
            return False
        return True

    def _end(self) -> int:
        """How far to scroll for the last line to be in view."""
        return round(self.page.rows[-1].box.bottom()) + _SLACK - self.page.verticalScrollBar().pageStep()
