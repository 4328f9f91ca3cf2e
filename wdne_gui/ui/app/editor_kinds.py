"""The editor for each kind of model. Its code is loaded when such a model first comes into view."""

from collections.abc import Callable

from PySide6.QtCore import Qt

from wdne_gui.model.kinds import DIAGRAM, GRAPH
from wdne_gui.ui.editors.editor import Editor
from wdne_gui.ui.panels.inspector.inspector import Inspector
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.views.results_panel import ResultsPanel


def _make_graph_editor(session: Session, results: ResultsPanel, inspector: Inspector) -> Editor:
    from wdne_gui.ui.editors.graph.editor import GraphEditor

    editor = GraphEditor(session)
    editor.state_split.connect(lambda: results.view("curves").show_measure("classes"))
    return editor


def _make_diagram_editor(session: Session, results: ResultsPanel, inspector: Inspector) -> Editor:
    from wdne_gui.ui.editors.blocks.editor import DiagramEditor

    editor = DiagramEditor(session)
    # It waits, because every command of the drawing ends by giving the drawing the focus.
    editor.cause_chosen.connect(inspector.take_focus, Qt.ConnectionType.QueuedConnection)
    return editor


EDITOR_MAKERS: dict[str, Callable[[Session, ResultsPanel, Inspector], Editor]] = {
    GRAPH.key: _make_graph_editor,
    DIAGRAM.key: _make_diagram_editor,
}
