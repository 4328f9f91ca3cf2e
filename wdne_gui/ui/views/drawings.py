"""A model's drawing as a finished picture. Only a canvas can lay one out, so this must run on the GUI thread."""

from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QWidget

from wdne_gui.findings.forms import Drawing
from wdne_gui.solvers.measures import kind_of
from wdne_gui.ui.editors.canvas import Canvas
from wdne_gui.ui.figures.pictures.picture import Picture
from wdne_gui.ui.session.session import Session


def _graph_canvas(session: Session) -> Canvas:
    from wdne_gui.ui.editors.graph.canvas import GraphCanvas

    return GraphCanvas(session)


def _diagram_canvas(session: Session) -> Canvas:
    from wdne_gui.ui.editors.blocks.canvas import DiagramCanvas

    return DiagramCanvas(session)


CANVASES = {"graph": _graph_canvas, "blocks": _diagram_canvas}
"""Each loads its editor only when it is called, since most projects have just one kind of model."""


def drawing_picture(drawing: Drawing) -> Picture | None:
    """The picture, or None if the model is empty. Its blocks are tinted by their importance."""
    question = drawing.question
    owner = QWidget()
    try:
        session = Session(owner)
        session.document.open(question.project, None)
        session.document.look_at(scenario=question.scenario, model=question.model)
        session.move_cursor(question.cursor)
        canvas = CANVASES[kind_of(question.project.models[question.model])](session)
        canvas.setParent(owner)
        canvas.redraw()
        if drawing.figures:
            canvas.show_figures(drawing.figures)
        return canvas.picture(tinted=True) if canvas.has_picture() else None
    finally:
        owner.deleteLater()
        QCoreApplication.sendPostedEvents(owner, QEvent.Type.DeferredDelete)
