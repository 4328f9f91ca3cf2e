"""A model's drawing and its table, with the commands that both editors have."""

from contextlib import suppress
from functools import partial
from html import escape

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QApplication, QMenu, QStackedWidget, QWidget

from wdne_gui.findings.models.basis import remarks_in
from wdne_gui.findings.models.caption import caption_html, caption_key
from wdne_gui.findings.notation import scenario_title
from wdne_gui.findings.questions import OnDrawing, on_drawing
from wdne_gui.formats.project_reader import read_project
from wdne_gui.formats.project_writer import write_project
from wdne_gui.model.edits.drawings import has_hand_work
from wdne_gui.model.edits.fragments import FRAGMENT
from wdne_gui.model.problems import InputError
from wdne_gui.model.project import Model, Project
from wdne_gui.solvers.measures import Measure
from wdne_gui.text.numbers import number_text
from wdne_gui.text.translation import tr
from wdne_gui.ui.editors.canvas import Canvas
from wdne_gui.ui.figures.pictures.menus import add_picture_commands
from wdne_gui.ui.session.compute import Work
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.widgets.boxes import column, row
from wdne_gui.ui.widgets.caption_line import SEPARATOR, CaptionLine
from wdne_gui.ui.widgets.commands import command, fill
from wdne_gui.ui.widgets.remarks import Remarks

CLIPBOARD_TYPE = "application/x-wdne+json"


class Editor(QWidget):
    """Shows a model as a drawing or as a table, above a caption with its main figures.

    Subclasses set `commands` (the Draw menu) and `tools` (the toolbar), and then call `bind_keys`.
    """

    view_switched = Signal()
    model_type: type[Model]
    commands: list[QAction | None]
    tools: list[QAction]
    hint: str

    def __init__(self, session: Session, canvas: Canvas, table: QWidget) -> None:
        super().__init__(autoFillBackground=True)
        self.session = session
        self.document = session.document
        self.canvas = canvas
        self.table = table
        self.shared_commands: list[QAction | None] = []
        self.submenus: list[QMenu] = []
        self.wants_table = False
        self._shown_model: str | None = None
        self._menu_opened_at: QPointF | None = None  # on the drawing, while its menu is open
        self.add_note = command(self, tr("Add a note"), self._add_note, "Ctrl+Shift+T", icon="note")
        self.reset_drawing = command(
            self, tr("Reset bends, labels and notes"), canvas.notes.edits.reset_hand_work, "Ctrl+Shift+L"
        )
        self._pages = QStackedWidget()
        self._pages.addWidget(canvas)
        self._pages.addWidget(table)
        self.caption = CaptionLine(26)
        self.remarks = Remarks()
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setLayout(column(self._pages, row(self.caption, margins=(12, 0, 12, 2)), self.remarks, grow=self._pages))
        self.document.opened.connect(self._forget_model)
        self.document.selected.connect(self._show_selection)
        session.problems_found.connect(canvas.show_marks)
        session.cursor_moved.connect(lambda: session.computer.request(self))
        canvas.menu_wanted.connect(self._show_menu)

    @property
    def is_current(self) -> bool:
        return self.document.study is None and isinstance(self.document.model, self.model_type)

    @property
    def shows_table(self) -> bool:
        return self.wants_table or not self.can_draw()

    def can_draw(self) -> bool:
        return True

    def drawn_measure(self) -> Measure:
        raise NotImplementedError

    def caption_note(self, answer: OnDrawing) -> str:
        return ""

    def fragment(self) -> Project | None:
        """The selection, ready for the clipboard."""
        raise NotImplementedError

    def paste_fragment(self, fragment: Project) -> None:
        raise NotImplementedError

    def delete_items(self) -> None:
        """Delete the selected states, arrows, blocks or links."""
        raise NotImplementedError

    def refresh_table(self) -> None:
        raise NotImplementedError

    def enable_commands(self) -> None:
        raise NotImplementedError

    def bind_keys(self) -> None:
        for action in self._every_command():
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            action.triggered.connect(self._keep_focus)
            self.addAction(action)

    def take_focus(self) -> None:
        (self.table if self.shows_table else self.canvas).setFocus()

    def show_table(self, wanted: bool) -> None:
        self.wants_table = wanted
        self.refresh()
        self._show_selection()
        self.session.computer.request(self)
        self.take_focus()

    def refresh(self) -> None:
        """The workspace calls this after each change, before it shows or hides the editor."""
        self.canvas.cancel_gesture()
        self.canvas.inline.finish(commit=False)
        for action in self._every_command():
            action.setVisible(self.is_current)
        if not self.is_current:
            self._forget_model()
        elif self.shows_table:
            self._pages.setCurrentWidget(self.table)
        else:
            self._pages.setCurrentWidget(self.canvas)
            self.canvas.redraw()
            self.canvas.show_marks()
            if self._shown_model != self.document.model_name:
                self._shown_model = self.document.model_name
                self.canvas.fit()
        self.refresh_table()
        if self.is_current:
            self.enable_commands()
            self.add_note.setEnabled(not self.shows_table)
            self.reset_drawing.setEnabled(has_hand_work(self.document.project.models[self.document.model_name]))
            self.view_switched.emit()

    def delete_selection(self) -> None:
        notes = self.canvas.notes.edits
        if notes.selected:
            notes.delete()
        else:
            self.delete_items()

    def copy(self) -> None:
        fragment = self.fragment()
        if fragment:
            content = QMimeData()
            data = write_project(fragment)
            content.setData(CLIPBOARD_TYPE, data)
            content.setText(data.decode())
            QApplication.clipboard().setMimeData(content)
        else:
            self.document.refused.emit(tr("Select states or blocks first."))

    def cut(self) -> None:
        self.copy()
        if self.fragment():
            self.delete_selection()

    def paste(self) -> None:
        fragment = self.fragment_on_clipboard()
        if fragment:
            self.paste_fragment(fragment)
        else:
            self.document.refused.emit(tr("The clipboard holds nothing that fits this kind of model."))

    def fragment_on_clipboard(self) -> Project | None:
        with suppress(InputError):
            fragment = read_project(QApplication.clipboard().text().encode(errors="replace"))
            if isinstance(fragment.models.get(FRAGMENT), self.model_type):
                return fragment
        return None

    def selectAll(self) -> None:
        self.document.select(shape.item for shape in self.canvas.stops())

    def rename(self) -> None:
        if not self.shows_table:
            self.canvas.edit_selected()

    def work(self) -> Work | None:
        return partial(on_drawing, self.session.question(), self.drawn_measure()) if self.is_current else None

    def show_answer(self, answer: OnDrawing) -> None:
        project = self.document.project
        pieces = [escape(scenario_title(self.document.scenario))] if project.scenarios else []
        pieces.append(f"<i>t</i> = {number_text(answer.time, 7)} {escape(project.time_unit)}")
        pieces.append(caption_html(answer.system, answer.leads, project))
        pieces.append(self.caption_note(answer))
        self.caption.show_html(SEPARATOR.join(filter(None, pieces)))
        self.caption.setToolTip(caption_key(answer.system, answer.time, project.time_unit))
        self.caption.setEnabled(True)
        self.remarks.show_remarks(remarks_in(answer.system))
        self.canvas.show_figures(answer)

    def show_refusal(self, message: str) -> None:
        self.caption.show_html("")
        self.caption.setToolTip("")
        self.remarks.show_remarks([])
        self.canvas.show_figures(None)

    def show_stale(self) -> None:
        self.caption.setEnabled(False)
        for shape in self.canvas.shapes.values():
            shape.show_as(stale=True)

    def _every_command(self) -> list[QAction]:
        return [*filter(None, self.commands), *(action for menu in self.submenus for action in menu.actions())]

    def _forget_model(self) -> None:
        self._shown_model = None
        self.wants_table = False
        self.show_refusal("")

    def _show_selection(self) -> None:
        if self.is_current:
            self.canvas.show_marks()
            self.enable_commands()
            chosen = self.canvas.selected_shapes()
            if len(chosen) == 1 and not self.canvas.gesture:
                self.canvas.reveal(chosen[0].box)

    def _add_note(self) -> None:
        self.canvas.type_new_note(self._menu_opened_at)

    def _forget_menu(self) -> None:
        self._menu_opened_at = None

    def _keep_focus(self) -> None:
        if not self.isAncestorOf(QApplication.focusWidget() or self.window()):
            self.take_focus()

    def _show_menu(self, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        fill(menu, [*(action for action in self.commands if not action or action.isEnabled()), None])
        fill(menu, [*self.shared_commands, None])
        add_picture_commands(menu, self.canvas)
        self._menu_opened_at = self.canvas.mapToScene(self.canvas.viewport().mapFromGlobal(at))
        menu.destroyed.connect(self._forget_menu)
        menu.popup(at)
