"""Where the panels of an open project stand, and which of them are in view."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter, QStackedWidget, QStatusBar, QWidget

from wdne_gui.findings.studies.registry import study_kinds
from wdne_gui.model.kinds import kind_of
from wdne_gui.text.translation import tr
from wdne_gui.ui.app.editor_kinds import EDITOR_MAKERS
from wdne_gui.ui.editors.editor import Editor
from wdne_gui.ui.panels.heading import headed
from wdne_gui.ui.panels.inspector.inspector import Inspector
from wdne_gui.ui.panels.parameter_table import ParameterTable
from wdne_gui.ui.panels.project_tree import ProjectTree
from wdne_gui.ui.panels.sliders import Sliders
from wdne_gui.ui.panels.status import Status
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.studies.lab.copy_banner import CopyBanner
from wdne_gui.ui.studies.page import StudyPage
from wdne_gui.ui.studies.pages import new_page
from wdne_gui.ui.views.results_panel import ResultsPanel
from wdne_gui.ui.widgets.boxes import column
from wdne_gui.ui.widgets.overlays import Notice
from wdne_gui.ui.widgets.rich_text import plain_label
from wdne_gui.ui.widgets.tab_order import move_focus

# A splitter shares out its room in these proportions. They are large so that no panel's least size upsets them.
_TREE_ABOVE_PARAMETERS = [2900, 3400]
_DRAWING_ABOVE_RESULTS = [3350, 2950]
_DRAWING_BESIDE_RESULTS = [4200, 5800]

# Widths, in pixels.
_LEAST_SIDE = 220
_USUAL_SIDE = 290
_LEAST_CENTRE = 700
_USUAL_CENTRE = 800  # which holds all the tabs of results
_LEAST_INSPECTOR = 264
_USUAL_INSPECTOR = 276
_LEAST_FOR_THREE_COLUMNS = 1270


class PanelLayout(QSplitter):
    """Three columns: the project and its parameters; the drawing over its results, or a study; the inspector.

    In a narrow window the inspector stands beside the drawing, and the results run under both.
    """

    study_shown = Signal(bool)
    editor_made = Signal(Editor)

    def __init__(self, parent: QWidget, status_bar: QStatusBar) -> None:
        super().__init__(parent, childrenCollapsible=False, handleWidth=1)
        self.session = Session(self)
        self.document = self.session.document
        self.tree = ProjectTree(self.session)
        self.parameters = ParameterTable(self.document)
        self.sliders = Sliders(self.session)
        self.results = ResultsPanel(self.session)
        self.inspector = Inspector(self.session)
        self.status = Status(status_bar, self.session.computer)
        self._no_model = plain_label(tr("The project has no model. Add one from the Project menu."), "muted", wrap=True)
        self._no_model.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._drawings = QStackedWidget()
        self.copy_banner = CopyBanner(self.session)
        self._centre = QStackedWidget()
        self._enlarged = False
        self._is_narrow = False
        self._editors: dict[str, Editor] = {}
        self._study_pages: dict[str, StudyPage] = {}
        self.notice = Notice(self._centre)
        self._lay_out()
        self.document.changed.connect(self._show_panels)

    @property
    def editor(self) -> Editor | None:
        """The editor in view. None while a study is shown, or if there is no model."""
        for editor in self._editors.values():
            if editor.is_current:
                return editor
        return None

    @property
    def study_page(self) -> StudyPage | None:
        """The page of the study in view. Each kind has one page, made when it is first needed."""
        study = self.document.project.studies.get(self.document.study or "")
        if not study or study.kind not in study_kinds():
            return None
        if study.kind not in self._study_pages:
            page = new_page(study.kind, self.session)
            self._study_pages[study.kind] = page
            self._centre.addWidget(page)
            self.session.computer.clients.insert(0, page)
        return self._study_pages[study.kind]

    def focus_drawing(self) -> None:
        if self.editor:
            self.editor.take_focus()
        elif self.study_page:
            self.study_page.setFocus()

    def enlarge_results(self, enlarged: bool) -> None:
        """Give the results the whole height, beside the drawing, in place of the side panels."""
        self._enlarged = enlarged
        self._show_panels()
        if enlarged:
            self._middle.setOrientation(Qt.Orientation.Horizontal)
            self._middle.setSizes(_DRAWING_BESIDE_RESULTS)
        else:
            self._middle.setOrientation(Qt.Orientation.Vertical)
            self._middle.setSizes(_DRAWING_ABOVE_RESULTS)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return move_focus(self, forwards) or super().focusNextPrevChild(forwards)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        is_narrow = self.width() < _LEAST_FOR_THREE_COLUMNS
        if is_narrow != self._is_narrow:
            self._is_narrow = is_narrow
            self._place_inspector()

    def _place_inspector(self) -> None:
        holder = self._drawing_row if self._is_narrow else self
        holder.addWidget(self.inspector)
        holder.setStretchFactor(holder.indexOf(self.inspector), 0)
        self._show_side_panels()
        inspector_column = 0 if self._is_narrow else _USUAL_INSPECTOR
        room_for_side = self.width() - _USUAL_CENTRE - inspector_column
        side = max(_LEAST_SIDE, min(_USUAL_SIDE, room_for_side))
        centre = self.width() - side - inspector_column
        if self._is_narrow:
            self.setSizes([side, centre])
            self._drawing_row.setSizes([centre - _USUAL_INSPECTOR, _USUAL_INSPECTOR])
        else:
            self.setSizes([side, centre, inspector_column])

    def _lay_out(self) -> None:
        """From the outside in, because Qt styles a widget and all that is in it anew whenever it gets a parent."""
        self._side = _splitter(Qt.Orientation.Vertical)
        self._add_column(self._side, least_width=_LEAST_SIDE, stretch=0)
        self._add_column(self._centre, least_width=_LEAST_CENTRE, stretch=1)
        self._add_column(self.inspector, least_width=_LEAST_INSPECTOR, stretch=0)
        self._fill_side()
        self._fill_centre()
        self.setSizes([_USUAL_SIDE, _USUAL_CENTRE, _USUAL_INSPECTOR])
        # Without this, the three columns would keep the window too wide ever to become two.
        self.setMinimumWidth(_LEAST_SIDE + self.handleWidth() + _LEAST_CENTRE)

    def _fill_side(self) -> None:
        self._side.addWidget(headed(tr("Project"), self.tree, self.tree.adders))
        parameter_buttons = [self.parameters.slider, self.parameters.adder]
        self._side.addWidget(headed(tr("Parameters"), self.parameters, parameter_buttons, self.sliders))
        self._side.setSizes(_TREE_ABOVE_PARAMETERS)

    def _fill_centre(self) -> None:
        self._middle = _splitter(Qt.Orientation.Vertical)
        self._centre.addWidget(self._middle)
        self._drawing_row = _splitter(Qt.Orientation.Horizontal)
        self._middle.addWidget(self._drawing_row)
        self._middle.addWidget(self.results)
        self.results.show()  # Or Qt may show it a second time, and the tab in view would go blank and be solved again.
        self._middle.setSizes(_DRAWING_ABOVE_RESULTS)
        drawings = QWidget()
        self._drawing_row.addWidget(drawings)
        self._drawing_row.setStretchFactor(0, 1)
        drawings.setLayout(column(self.copy_banner, self._drawings, grow=self._drawings))
        self._drawings.addWidget(self._no_model)

    def _add_column(self, panel: QWidget, least_width: int, stretch: int) -> None:
        panel.setMinimumWidth(least_width)
        self.addWidget(panel)
        self.setStretchFactor(self.count() - 1, stretch)

    def _show_panels(self) -> None:
        """Show those that suit what the user is looking at."""
        self.notice.hide()
        self._make_missing_editor()
        for editor in self._editors.values():
            editor.refresh()
        study = self.study_page
        if study:
            study.follow()
        self._centre.setCurrentWidget(study or self._middle)
        self._show_side_panels()
        drawing = self.editor or self._no_model
        if drawing is not self._drawings.currentWidget():
            self._drawings.setCurrentWidget(drawing)
        self.study_shown.emit(study is not None)
        self._show_hint()

    def _show_hint(self) -> None:
        """It tells how to draw, so a table has none."""
        editor = self.editor
        self.status.show_hint(editor.hint if editor and not editor.shows_table else "")

    def _make_missing_editor(self) -> None:
        """Each kind of model has one editor, made when it is first needed."""
        model = self.document.model
        if model is None or self.document.study is not None or self.editor:
            return
        key = kind_of(model).key
        editor = EDITOR_MAKERS[key](self.session, self.results, self.inspector)
        self._editors[key] = editor
        self._drawings.addWidget(editor)
        editor.view_switched.connect(self._show_hint)
        self.editor_made.emit(editor)

    def _show_side_panels(self) -> None:
        study = self.study_page
        study_fills_window = study is not None and study.fills_window
        self._side.setVisible(not self._enlarged and not study_fills_window)
        self.inspector.setVisible(not self._enlarged and not study)


def _splitter(orientation: Qt.Orientation) -> QSplitter:
    return QSplitter(orientation, childrenCollapsible=False, handleWidth=1)
