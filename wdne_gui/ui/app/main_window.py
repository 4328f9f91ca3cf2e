"""The window: menus, and either the start page or a project."""

import gc
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QCoreApplication, QEvent, QSettings, QSize, Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMenu, QMenuBar, QMessageBox, QStackedWidget, QStatusBar, QWidget

from wdne_gui.text.translation import tr
from wdne_gui.ui.app import export_commands
from wdne_gui.ui.app.appearance import Appearance
from wdne_gui.ui.app.file_menu import FileCommands
from wdne_gui.ui.app.start_page import StartPage
from wdne_gui.ui.app.toolbar import Toolbar
from wdne_gui.ui.files.project_files import ProjectFiles
from wdne_gui.ui.help.entries import Help
from wdne_gui.ui.session.autosave import Autosave
from wdne_gui.ui.session.project_window import ProjectWindow
from wdne_gui.ui.widgets.commands import command, fill
from wdne_gui.ui.widgets.fields import commit_typing
from wdne_gui.ui.widgets.file_drop import FileDrop
from wdne_gui.ui.widgets.offers import ExportHost
from wdne_gui.version import __version__

if TYPE_CHECKING:
    from wdne_gui.ui.app.workspace import Workspace
    from wdne_gui.ui.editors.editor import Editor
    from wdne_gui.ui.session.session import Session

_FIRST_SIZE = QSize(1440, 880)
_NARROW_SCREEN = 1500  # pixels; on a narrower one the window starts maximised


class MainWindow(ProjectWindow, ExportHost):
    def __init__(self, settings: QSettings, language: str | None = None, *, blank: bool = False) -> None:
        """A `blank` window is about to open a file, so it does not build the start page."""
        super().__init__(settings)
        self._start_page: StartPage | None = None
        self._workspace: Workspace | None = None
        self.appearance = Appearance(self, settings, language)
        self.appearance.changed.connect(self._rebuild)
        self.help = Help(self)
        self.appearance.changed.connect(self.help.rebuild)
        self.files = ProjectFiles(self)
        self.autosave = Autosave(self, Path(settings.fileName()).parent / "autosave")
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        FileDrop(self, self.files.open_path, several=True)
        self._build()
        if not blank:
            self.show_start_page()
        self._restore_size()

    @property
    def start_page(self) -> StartPage:
        if self._start_page is None:
            self._start_page = StartPage(self.files)
            self._pages.addWidget(self._start_page)
        return self._start_page

    @property
    def workspace(self) -> "Workspace":
        """The panels of a project. They are built on first use."""
        if self._workspace is None:
            # Imported now, with NumPy and the plots, which the start page does not need.
            from wdne_gui.ui.app.workspace import Workspace

            self._workspace = Workspace(self._pages, self.statusBar())
            self._take_in(self._workspace)
        return self._workspace

    @property
    def session(self) -> "Session":
        return self.workspace.session

    @property
    def has_project(self) -> bool:
        return self._workspace is not None and self._pages.currentWidget() is self._workspace

    def show_start_page(self) -> None:
        self._pages.setCurrentWidget(self.start_page)
        self.start_page.show_recent()
        self._follow_page()

    def show_workspace(self) -> None:
        self._pages.setCurrentWidget(self.workspace)
        self._follow_page()
        self.workspace.focus_drawing()
        # These would come after a painting that is due already, and everything would be painted twice.
        for kind in (QEvent.Type.LayoutRequest, QEvent.Type.UpdateLater):
            QCoreApplication.sendPostedEvents(None, kind)

    def show_results_tab(self, name: str) -> None:
        self.workspace.results.show_tab(name)

    def add_export_commands(self, menu: QMenu, widget: QWidget) -> None:
        export_commands.add_to_context_menu(menu, widget)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_drop_project():
            event.ignore()
            return
        self.settings.setValue("geometry", self.saveGeometry())
        self.autosave.close()
        if self._workspace is not None:
            self._workspace.session.shut_down()

    def _build(self) -> None:
        """Make all that holds words or colours. Qt deletes what it replaces."""
        self._start_page = None
        self._pages = QStackedWidget()
        self._pages.addWidget(QWidget())  # In view until another page is asked for.
        self.setCentralWidget(self._pages)
        self.setMenuBar(QMenuBar())
        self.setStatusBar(QStatusBar())
        self._toolbar = Toolbar()
        self.addToolBar(self._toolbar)
        self._build_menus()
        self._follow_page()

    def _build_menus(self) -> None:
        bar = self.menuBar()
        self._file_commands = FileCommands(self, self.files)
        self._file_commands.fill_menu(bar.addMenu(tr("&File")))
        self._file_commands.fill_toolbar(self._toolbar)
        # These stay empty until there is a workspace.
        edit_menu = bar.addMenu(tr("&Edit"))
        self._draw_menu = bar.addMenu(tr("&Draw"))
        self._project_menus = [edit_menu, self._draw_menu, bar.addMenu(tr("&Project")), bar.addMenu(tr("&View"))]
        self.appearance.fill(bar.addMenu(tr("&Options")))
        about = command(self, tr("&About WDNE"), self._show_about)
        fill(bar.addMenu(tr("&Help")), [*self.help.entries(bar), about])

    def _rebuild(self) -> None:
        """Build everything anew in another language or theme. The project and its undo history carry on."""
        commit_typing()
        had_project = self.has_project
        old = self._workspace
        self._workspace = None
        self.removeToolBar(self._toolbar)
        self._toolbar.deleteLater()
        if old is not None:
            old.session.shut_down()
            gc.unfreeze()  # What was built at the start becomes garbage now.
        self._build()
        if old is not None and had_project:
            self.workspace.take_over(old)
            self.files.follow_language()
            self.show_workspace()
        else:
            self.show_start_page()

    def _take_in(self, workspace: "Workspace") -> None:
        """Give a new workspace its page, its menus and its tools."""
        self._pages.addWidget(workspace)
        for menu, entries in zip(self._project_menus, workspace.commands.menus, strict=True):
            fill(menu, entries)
        fill(self._toolbar, workspace.commands.tools)
        workspace.editor_made.connect(self._offer_drawing_commands)
        workspace.document.history.cleanChanged.connect(self.show_title)
        workspace.document.changed.connect(self.show_title)
        workspace.session.report_wanted.connect(lambda: export_commands.save_report(self))
        self.autosave.watch(workspace.document)

    def _offer_drawing_commands(self, editor: "Editor") -> None:
        """The editor hides them while it is not in view."""
        fill(self._draw_menu, [*editor.commands, None])
        fill(self._toolbar, editor.tools)

    def _follow_page(self) -> None:
        """The start page has no toolbar, no status bar and none of the commands for a project."""
        for action in self._file_commands.needing_project:
            action.setEnabled(self.has_project)
        for menu in self._project_menus:
            menu.menuAction().setEnabled(self.has_project)
        self._toolbar.setVisible(self.has_project)
        self.statusBar().setVisible(self.has_project)
        self.show_title()

    def _restore_size(self) -> None:
        saved = self.settings.value("geometry")
        if isinstance(saved, QByteArray) and self.restoreGeometry(saved):
            return
        room = self.screen().availableSize()
        self.resize(_FIRST_SIZE.boundedTo(room * 0.92))
        if room.width() < _NARROW_SCREEN:
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def _show_about(self) -> None:
        lines = [
            f"<b>WDNE {__version__}</b>",
            tr("Reliability and safety of transport electronic systems."),
            tr("Built with Qt for Python, pyqtgraph, NumPy, SciPy, NetworkX, FLINT, OxiDD and Ziamath. Set in Inter."),
        ]
        QMessageBox.about(self, tr("About WDNE"), "".join(f"<p>{line}</p>" for line in lines))
