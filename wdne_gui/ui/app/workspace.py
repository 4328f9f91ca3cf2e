"""An open project: its panels and their commands, wired together."""

from PySide6.QtWidgets import QStatusBar, QTabBar, QWidget

from wdne_gui.model.blocks import Diagram
from wdne_gui.model.problems import Item, Problem
from wdne_gui.ui.app.panel_layout import PanelLayout
from wdne_gui.ui.app.warm_up import warm_up
from wdne_gui.ui.app.workspace_commands import WorkspaceCommands
from wdne_gui.ui.editors.editor import Editor


class Workspace(PanelLayout):
    def __init__(self, parent: QWidget, status_bar: QStatusBar) -> None:
        super().__init__(parent, status_bar)
        session = self.session
        results = self.results
        self._clients = session.computer.clients
        self._clients += [results.problems, self.inspector.preview]
        self.editor_made.connect(self._solve_for_editor)
        session.computer.idle.connect(warm_up)
        self.commands = WorkspaceCommands(self)
        self.document.refused.connect(self.notice.say)
        self.document.remarked.connect(lambda text: self.notice.say(text, "remark"))
        self.tree.study_added.connect(self.focus_drawing)
        self.inspector.parameter_wanted.connect(self.parameters.add)
        session.parameter_picked.connect(self.parameters.go_to)
        results.problems.chosen.connect(self._go_to_problem)

    def take_over(self, other: "Workspace") -> None:
        """Carry on where `other` is: the same project, history and tabs."""
        self.session.take_over(other.session)
        self.results.tabs.setCurrentIndex(other.results.tabs.currentIndex())
        old_tabs = other._study_tabs()
        tabs = self._study_tabs()
        if old_tabs and tabs:
            tabs.setCurrentIndex(old_tabs.currentIndex())
        if other._enlarged:
            self.commands.enlarge.trigger()

    def _solve_for_editor(self, editor: Editor) -> None:
        self._clients.insert(self._clients.index(self.results.problems), editor)
        self.session.computer.request(editor)

    def _study_tabs(self) -> QTabBar | None:
        page = self.study_page
        return page.findChild(QTabBar) if page else None

    def _go_to_problem(self, problem: Problem) -> None:
        item = problem.item or Item("project")
        document = self.document
        if item.kind == "parameter":
            self.parameters.go_to(str(item.key))
        elif item.kind == "scenario":
            document.look_at(scenario=item.key)
        elif item.kind == "requirement":
            self.results.show_requirement(str(item.key))
        elif item.key in document.project.common_causes and item.kind in ("common cause", "component"):
            self._go_to_cause(str(item.key))  # A solver blames a shared part as it does any other.
        elif item.kind == "component":
            self._go_to_component(str(item.key))
        else:
            selection = () if item.kind == "model" else (item,)
            document.look_at(model=item.model or document.model_name, selection=selection)

    def _go_to_cause(self, name: str) -> None:
        """Select it, in a diagram that draws a member if there is one."""
        document = self.document
        members = set(document.project.common_causes[name].members)
        drawing = [
            model for model, diagram in document.project.diagrams().items() if members.intersection(diagram.parts)
        ]
        model = drawing[0] if drawing and document.model_name not in drawing else document.model_name
        document.look_at(model=model, selection=(Item("common cause", name),))

    def _go_to_component(self, name: str) -> None:
        """Select it in the diagram in view, or else in the first that has it."""
        from wdne_gui.ui.editors.blocks.edits import DiagramEdits

        models = self.document.project.models
        for model_name in (self.document.model_name, *models):
            model = models.get(model_name)
            if isinstance(model, Diagram) and name in model.parts:
                self.document.look_at(model=model_name)
                DiagramEdits(self.document).select_components([name])
                return
