"""The Edit, Draw, Project and View menus, and the toolbar."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication

from wdne_gui.text.translation import tr
from wdne_gui.ui.app.panel_layout import PanelLayout
from wdne_gui.ui.editors.editor import Editor
from wdne_gui.ui.editors.viewport import ZOOM_STEP
from wdne_gui.ui.widgets.commands import command
from wdne_gui.ui.widgets.tab_order import place_of_focus

Key = QKeySequence.StandardKey
Menu = list[QAction | None]

_TABS_WITH_KEYS = 9


class WorkspaceCommands(QObject):
    """`menus` and `tools` hold the entries, with None for a separator. The main window places them."""

    def __init__(self, workspace: PanelLayout) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._history = workspace.document.history
        self.undo = command(self, tr("&Undo"), self._history.undo, Key.Undo, icon="undo")
        self.redo = command(self, tr("&Redo"), self._history.redo, "Ctrl+Y", "Ctrl+Shift+Z", icon="redo")
        clipboard = [
            self._command_for_focused(tr("Cu&t"), "cut", Key.Cut, icon="cut"),
            self._command_for_focused(tr("&Copy"), "copy", Key.Copy, icon="copy"),
            self._command_for_focused(tr("&Paste"), "paste", Key.Paste, icon="paste"),
            self._command_for_focused(tr("&Delete"), "delete_selection", Key.Delete, icon="delete"),
        ]
        rename = command(self, tr("Edit in p&lace"), partial(self._run_on_focused, "rename"), "F2", icon="rename")
        inspect = command(self, tr("Edit in the &inspector"), workspace.inspector.take_focus, "Ctrl+E")
        select_all = self._command_for_focused(tr("Select &all"), "selectAll", Key.SelectAll)
        self._zooms = [
            command(self, tr("Zoom &out"), partial(self._zoom, 1 / ZOOM_STEP), Key.ZoomOut, icon="zoom-out"),
            command(self, tr("Zoom &in"), partial(self._zoom, ZOOM_STEP), Key.ZoomIn, "Ctrl+=", icon="zoom-in"),
            command(self, tr("&Fit to the window"), self._fit, "Ctrl+0", icon="fit"),
        ]
        self.as_table = command(self, tr("Model as a ta&ble"), self._switch_table, "Ctrl+B", icon="table")
        self.enlarge = command(self, tr("&Enlarge the results"), self._enlarge, "F11", icon="beside")
        self.present = command(self, tr("P&resent"), self._present, "F5", "Shift+F5", icon="present")
        for action in (self.as_table, self.enlarge):
            action.setCheckable(True)
        self.menus: list[Menu] = [
            [self.undo, self.redo, None, *clipboard, None, select_all, rename, inspect],
            [],  # Each editor brings its own.
            [*workspace.tree.commands, None, workspace.results.requirement_adder, None, *workspace.parameters.commands],
            [self.present, None, *self._zooms, self.as_table, self.enlarge, None, *self._result_commands()],
        ]
        self.tools: Menu = [
            self.undo,
            self.redo,
            None,
            *clipboard,
            None,
            *self._zooms,
            self.as_table,
            self.enlarge,
            self.present,
            None,
        ]
        self._shared_with_editors: Menu = [rename, *clipboard]
        workspace.editor_made.connect(self._follow_editor)
        for changed in (self._history.undoTextChanged, self._history.redoTextChanged):
            changed.connect(self._show_history)
        self._show_history()
        workspace.study_shown.connect(self._show_study)

    def _follow_editor(self, editor: Editor) -> None:
        editor.shared_commands = self._shared_with_editors
        editor.view_switched.connect(self._show_view)

    def _command_for_focused(self, text: str, method: str, key: Key, icon: str = "") -> QAction:
        """These may act on unfinished typing, so they do not commit it first."""
        return command(self, text, partial(self._run_on_focused, method), key, icon=icon, commits=False)

    def _show_study(self, shown: bool) -> None:
        self.enlarge.setEnabled(not shown or self.enlarge.isChecked())
        if shown:
            for action in (*self._zooms, self.as_table):
                action.setEnabled(False)

    def _result_commands(self) -> Menu:
        results = self._workspace.results
        computer = self._workspace.session.computer
        tabs = []
        for place in range(results.tabs.count()):
            keys = [f"Alt+{place + 1}"] if place < _TABS_WITH_KEYS else []
            tabs.append(command(self, results.tabs.tabText(place), partial(results.go_to_tab, place), *keys))
        return [
            *tabs,
            None,
            command(self, tr("&Next panel"), self._next_panel, "F6"),
            None,
            command(self, tr("&Solve again"), computer.request, "F9"),
            command(self, tr("Sto&p solving"), computer.stop, "Shift+F9"),
        ]

    def _run_on_focused(self, method: str) -> None:
        """Run a command on the widget that has the keyboard, or on the nearest around it that knows the command."""
        widget = QApplication.focusWidget()
        if widget is None or not self._workspace.isAncestorOf(widget):
            widget = self._workspace.editor
        while widget and not hasattr(widget, method):
            widget = widget.parentWidget()
        if widget:
            getattr(widget, method)()

    def _zoom(self, factor: float) -> None:
        editor = self._workspace.editor
        if editor:
            editor.canvas.zoom_to(editor.canvas.zoom * factor)

    def _fit(self) -> None:
        editor = self._workspace.editor
        if editor:
            editor.canvas.fit()

    def _enlarge(self) -> None:
        self._workspace.enlarge_results(self.enlarge.isChecked())

    def _present(self) -> None:
        # These are loaded when first wanted.
        from wdne_gui.ui.presentation.study import present_study
        from wdne_gui.ui.presentation.window import present

        workspace = self._workspace
        if workspace.study_page:
            present_study(workspace.document, workspace.study_page.heading_in_view(), workspace.window())
        elif workspace.document.model is None:
            workspace.document.refused.emit(tr("There is no graph or diagram to present. Add one first."))
        else:
            present(workspace.session, workspace.window())

    def _switch_table(self) -> None:
        editor = self._workspace.editor
        if editor:
            editor.show_table(not editor.wants_table)

    def _show_view(self) -> None:
        editor = self._workspace.editor
        if editor:
            self.as_table.setChecked(editor.shows_table)
            self.as_table.setEnabled(editor.can_draw())
            for action in self._zooms:
                action.setEnabled(not editor.shows_table)

    def _show_history(self) -> None:
        history = self._history
        self.undo.setEnabled(history.canUndo())
        self.redo.setEnabled(history.canRedo())
        self.undo.setText(tr("&Undo: {edit}", edit=history.undoText()) if history.canUndo() else tr("&Undo"))
        self.redo.setText(tr("&Redo: {edit}", edit=history.redoText()) if history.canRedo() else tr("&Redo"))

    def _next_panel(self) -> None:
        space = self._workspace
        in_order = [space.tree, space.parameters, space.editor, space.study_page, space.inspector, space.results]
        panels = [panel for panel in in_order if panel is not None and panel.isVisible()]
        place = place_of_focus(panels)
        following = panels[0 if place is None else (place + 1) % len(panels)]
        if hasattr(following, "take_focus"):
            following.take_focus()
        else:
            following.setFocus()
