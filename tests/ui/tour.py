"""Brings every view of the window up in turn. `python -m tests.ui.tour DIR LANGUAGE THEME` saves a picture of each."""

import sys
from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QApplication

from wdne_gui.bundled import example_files
from wdne_gui.formats.tables.cells import pasted_tables
from wdne_gui.model.graph import StateGraph
from wdne_gui.ui.app.application import prepared_application
from wdne_gui.ui.app.self_test import settle, trial_window
from wdne_gui.ui.editors.blocks.dialogs import CrewsDialog, StructureDialog
from wdne_gui.ui.files.table_dialog import TableDialog
from wdne_gui.ui.files.table_kinds import any_header, project_kind
from wdne_gui.ui.help.window import HelpWindow
from wdne_gui.ui.presentation.window import Presentation
from wdne_gui.ui.report.dialog import ReportDialog
from wdne_gui.ui.studies.teacher.marks_dialog import MarksDialog
from wdne_gui.ui.studies.teacher.variants_dialog import VariantsDialog
from wdne_gui.ui.views.results_panel import TABS

DATA = Path(__file__).parent.parent / "data"
PROJECTOR = QSize(1024, 768)
WINDOW_ON_PROJECTOR = QSize(1024, 700)  # What a title bar and a task bar leave.


def every_view(window):
    """Yields a name and a window while each view is up."""
    QApplication.processEvents()  # A rebuilt window shows its content one event later.
    yield "start", window
    for name in _in_projects(window):
        settle(window)
        QApplication.processEvents()
        yield name, window
    for other in _other_windows(window):
        other.show()
        settle(window)
        QApplication.processEvents()
        yield type(other).__name__, other
        other.close()


def _other_windows(window):
    for path in example_files()[0::2]:
        window.files.open_path(path)
        stage = Presentation(window.workspace.session, window)
        stage.resize(PROJECTOR)
        yield stage
    yield ReportDialog(window, window.workspace.session, window.settings, "OK")
    yield from (StructureDialog(as_table, ["A", "B"], window) for as_table in (False, True))
    yield CrewsDialog(window)
    yield from (dialog(window, window.settings) for dialog in (VariantsDialog, MarksDialog))
    tables = pasted_tables("nazwa\tMTBF [h]\tliczba\tuwagi\nkamera\t61 300,5\t4\tx\n", any_header)
    yield TableDialog(project_kind(tables[0], "list"), tables, window)
    manual = HelpWindow(window)
    manual.open_on(["guide"])
    yield manual


def _in_projects(window):
    space, document = window.workspace, window.workspace.document
    for path in example_files():
        window.files.open_path(path)
        yield path.stem
        if document.project.requirements:
            space.results.show_tab("requirements")
            yield f"{path.stem}-requirements"
        if path.stem in ("power-supply", "server"):
            yield from (f"{path.stem}-{name}" for name in _of_model(space))
        for study in document.project.studies:
            document.look_at(study=study)
            yield from _of_study(space, path.stem)
    window.files.open_path(DATA / "version-1-studies.wdne")
    for study in ("sweep", "seek", "compare"):
        document.look_at(study=study)
        yield study
    window.files.open_path(DATA / "version-1.wdne")
    for component in document.project.components:
        document.look_at(model="simple" if component in document.project.models["simple"].parts else "rich")
        space.editor.edits.select_components([component])
        yield f"law-{component}"
    for new in (window.files.new_graph, window.files.new_diagram):
        new()
        yield new.__name__
    window.files.new_lab()
    yield from _of_study(space, "lab")


def _of_model(space):
    document, tabs = space.document, space.results.tabs
    selections = (
        [("state", "S_ZB"), ("transition", 0)]
        if isinstance(document.model, StateGraph)
        else [("node", (0,)), ("node", ())]
    )
    for place, name in enumerate(TABS):
        if place and tabs.isTabVisible(place):
            tabs.setCurrentIndex(place)
            kind, key = selections[place % 2]
            document.select(document.items(kind, [key]))
            yield name
    space.commands.as_table.trigger()
    yield "as-table"
    space.commands.as_table.trigger()


def _of_study(space, name):
    tabs = getattr(space.study_page, "tabs", None)
    for place in range(tabs.count() if tabs else 1):
        if tabs:
            tabs.setCurrentIndex(place)
        yield f"{name}-study-{place}"


if __name__ == "__main__":
    folder, language, look = sys.argv[1:]
    Path(folder).mkdir(parents=True, exist_ok=True)
    prepared_application()
    with trial_window(language) as shown:
        shown.resize(WINDOW_ON_PROJECTOR)
        shown.appearance.choose("theme", look)
        QApplication.processEvents()
        for number, (view, holder) in enumerate(every_view(shown)):
            holder.grab().save(f"{folder}/{number:02}-{view}.png")
