"""New, open and save, with the questions that keep work from being lost.

The model and its formats are imported on first use, so that the start page does not wait for them.
"""

import json
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QSettings, QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QMenu, QMessageBox

from wdne_gui.bundled import example_files
from wdne_gui.model.problems import InputError
from wdne_gui.text.translation import tr
from wdne_gui.ui import theme
from wdne_gui.ui.widgets.commands import literal
from wdne_gui.ui.widgets.fields import commit_typing

if TYPE_CHECKING:
    from wdne_gui.model.project import Project
    from wdne_gui.ui.main_window import MainWindow

MOST_RECENT = 8
Button = QMessageBox.StandardButton


class Example(NamedTuple):
    path: Path
    title: str
    description: str
    is_graph: bool


def examples() -> list[Example]:
    found = []
    for path in example_files():
        content = json.loads(path.read_bytes())
        is_graph = next(iter(content["models"].values()))["type"] == "graph"
        found.append(Example(path, content["title"], content["description"], is_graph))
    return found


class ProjectFiles:
    def __init__(self, window: "MainWindow", settings: QSettings) -> None:
        self._window, self._settings = window, settings

    def name(self) -> str:
        document = self._window.workspace.document
        return document.path.name if document.path else document.project.title or tr("Untitled")

    def new_graph(self) -> None:
        from wdne_gui.model.graph import StateGraph
        from wdne_gui.model.project import Project

        self._replace_project(Project(models={tr("State graph"): StateGraph()}), None)

    def new_diagram(self) -> None:
        from wdne_gui.model.blocks import Diagram
        from wdne_gui.model.project import Project

        self._replace_project(Project(models={tr("Block diagram"): Diagram()}), None)

    def choose_and_open(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(self._window, tr("Open"), str(self._folder()), self._filter())
        if chosen:
            self.open_path(Path(chosen))

    def open_path(self, path: Path) -> None:
        """The file is read before anything is dropped. An example opens as a new project."""
        from wdne_gui.formats.files import open_project

        path = path.absolute()
        try:
            project = open_project(path)
            if self._window.has_project and self._window.workspace.document.path == path:
                if not self.may_drop_project():
                    return
                self._window.workspace.document.history.setClean()
                project = open_project(path)  # The answer may have been to save it.
        except InputError as error:
            self._ask(tr("“{name}” cannot be opened.", name=path.name), str(error), Button.Ok)
            return
        self._replace_project(project, None if path in example_files() else path)

    def close_project(self) -> None:
        if self.may_drop_project():
            self._window.workspace.close_project()
            self._window.show_start_page()

    def save(self) -> bool:
        path = self._window.workspace.document.path
        return self._save_to(path) if path else self.save_as()

    def save_as(self) -> bool:
        from wdne_gui.formats.files import SUFFIX

        stem = "".join(letter for letter in self.name() if letter not in '\\/:*?"<>|')
        suggested = self._window.workspace.document.path or self._folder() / f"{stem}{SUFFIX}"
        dialog = QFileDialog(self._window, tr("Save as"), str(suggested), self._filter())
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(SUFFIX)
        chosen = dialog.selectedFiles() if dialog.exec() else []
        dialog.deleteLater()
        return bool(chosen) and self._save_to(Path(chosen[0]))

    def may_drop_project(self) -> bool:
        commit_typing()
        if not self._window.has_project or self._window.workspace.document.history.isClean():
            return True
        answer = self._ask(
            tr("Save the changes to “{name}”?", name=self.name()),
            tr("If you do not save them, they will be lost."),
            Button.Save | Button.Discard | Button.Cancel,
        )
        return self.save() if answer == Button.Save else answer == Button.Discard

    def recent(self) -> list[Path]:
        stored = self._settings.value("recent", [], list)
        return [Path(entry) for entry in stored if isinstance(entry, str)] if isinstance(stored, list) else []

    def fill_recent_menu(self, menu: QMenu) -> None:
        menu.clear()
        for number, path in enumerate(self.recent(), 1):
            menu.addAction(f"&{number}  {literal(str(path))}", partial(self.open_path, path))
        if menu.isEmpty():
            menu.addAction(tr("No recent files")).setEnabled(False)

    def fill_examples_menu(self, menu: QMenu) -> None:
        menu.clear()
        for example in examples():
            menu.addAction(literal(example.title), partial(self.open_path, example.path))

    def _replace_project(self, project: "Project", path: Path | None) -> None:
        if self.may_drop_project():
            self._window.workspace.document.open(project, path)
            self._window.show_workspace()
            if path:
                self._remember(path)

    def _save_to(self, path: Path) -> bool:
        from wdne_gui.formats.files import save_project

        document = self._window.workspace.document
        try:
            save_project(document.project, path)
        except InputError as error:
            advice = tr("Your work is still open. Use Save as to put it somewhere else.")
            self._ask(tr("“{name}” was not saved.", name=path.name), f"{error} {advice}", Button.Ok)
            return False
        document.path = path
        document.history.setClean()
        self._remember(path)
        self._window.show_title()
        self._window.statusBar().showMessage(tr("Saved {path}", path=path), 4000)
        return True

    def _remember(self, path: Path) -> None:
        paths = dict.fromkeys([path, *self.recent()])
        self._settings.setValue("recent", [str(path) for path in paths][:MOST_RECENT])

    def _folder(self) -> Path:
        documents = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
        return next(
            folder
            for folder in (*(path.parent for path in self.recent()[:1]), documents, Path.home(), Path())
            if folder.is_dir()
        )

    def _filter(self) -> str:
        return tr("WDNE projects (*.wdne)") + ";;" + tr("All files (*)")

    def _ask(self, headline: str, detail: str, buttons: Button) -> int:
        box = QMessageBox(QMessageBox.Icon.NoIcon, "WDNE", f"{headline}\n\n{detail}", buttons, self._window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setIconPixmap(theme.icon("warning").pixmap(40, 40))
        for button, text in ((Button.Save, tr("&Save")), (Button.Discard, tr("&Discard"))):
            if buttons & button:
                box.button(button).setText(text)
        answer = box.exec()
        box.deleteLater()
        return answer
