"""The drawing of a block diagram on which failures can be tried."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent

from wdne_gui.solvers.diagrams.what_works import WhatWorks
from wdne_gui.ui.editors.blocks.canvas import DiagramCanvas
from wdne_gui.ui.editors.blocks.failure_marks import LivePath, mark_of
from wdne_gui.ui.editors.blocks.failures import Trial
from wdne_gui.ui.editors.blocks.layout import Layout
from wdne_gui.ui.editors.blocks.shapes import NodeShape, path_of
from wdne_gui.ui.editors.gestures import Gesture, Look
from wdne_gui.ui.editors.shape import Shape
from wdne_gui.ui.session.session import Session


class TrialCanvas(DiagramCanvas):
    """While its trial is on, the mouse and the keys fail and repair blocks, and edit nothing."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.trial = Trial(self.document, self)
        self.live_path = LivePath()
        self.scene().addItem(self.live_path)
        self.trial.changed.connect(self._show_trial)

    def redraw(self) -> None:
        super().redraw()
        if self.trial.is_on:
            self.trial.work_out()

    def place_shapes(self, placed: Layout) -> None:
        super().place_shapes(placed)
        self.live_path.follow(placed, self._outcome())

    def strike(self, shape: Shape | None, repairing: bool = False) -> None:
        if isinstance(shape, NodeShape) and shape.is_block:
            self.trial.strike(path_of(shape), repairing)

    def gesture_at(self, point: QPointF, shape: Shape | None, adding: bool) -> Gesture:
        if self.trial.is_on:
            return Strike(self, point, shape, adding)
        return super().gesture_at(point, shape, adding)

    def hover(self, point: QPointF | None) -> None:
        if not self.trial.is_on:
            super().hover(point)
            return
        super().hover(None)  # The outline must go on showing whether the block has failed.
        if point is not None and any(shape.hit(point) for shape in self.stops()):
            self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self.trial.is_on:
            super().keyPressEvent(event)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            for shape in self.selected_shapes():
                self.strike(shape, repairing=bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
        elif event.key() == Qt.Key.Key_Escape:
            self.trial.switch(False)
        elif event.text() or event.modifiers() & Qt.KeyboardModifier.AltModifier:
            event.ignore()
        else:
            super().keyPressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.trial.is_on:
            self.mousePressEvent(event)  # Copies are failed in quick succession.
        else:
            super().mouseDoubleClickEvent(event)

    def _outcome(self) -> WhatWorks | None:
        """Of the failures being tried. There is none while the table is in view and the drawing is an old one."""
        outcome = self.trial.outcome
        return outcome if outcome and outcome.root is self._root else None

    def _show_trial(self) -> None:
        outcome = self._outcome()
        self._ports.setVisible(not self.trial.is_on)
        self.live_path.follow(self.placed, outcome)
        for shape in self.shapes.values():
            path = path_of(shape)
            if isinstance(shape, NodeShape):
                mark, note = mark_of(outcome, path) if outcome and shape.is_block else ("", "")
                shape.show_as(mark=mark, note=note)
            else:
                network = path[:-1]
                source, target = self._root.at(network).links[path[-1]]
                both_ways = {(source, target), (target, source)}
                shape.show_as(live=bool(outcome and both_ways & outcome.live_links[network]))


class Strike(Look):
    """While failures are tried, a click fails a block and a drag moves nothing but the sheet."""

    canvas: TrialCanvas

    def click(self) -> None:
        self.canvas.strike(self.shape, repairing=self.adding)

    def drop(self) -> None:
        if self.canvas.fitted and self.shape and self.shape.hit(self.point):  # A click by an unsteady hand.
            self.click()
