"""The tabs of results, and the time cursor that they share with the drawing."""

from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtGui import QIcon, QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QStackedWidget, QTabBar, QWidget

from wdne_gui.model.blocks import Diagram
from wdne_gui.model.graph import StateGraph
from wdne_gui.model.project import Project
from wdne_gui.model.traits import Trait, has_costs, has_tests
from wdne_gui.text.translation import tr, translatable
from wdne_gui.ui.look import theme
from wdne_gui.ui.session.compute import Errand
from wdne_gui.ui.session.document import Document
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.views.problems_list import ProblemsList
from wdne_gui.ui.views.time_control import TimeControl
from wdne_gui.ui.widgets.boxes import column, row
from wdne_gui.ui.widgets.commands import command

_GAP = 12  # pixels
_CLOSE_TABS = "QTabBar::tab { padding: 7px 3px; }"  # One more tab must fit a small screen.


def _has_requirements(project: Project) -> bool:
    return bool(project.requirements)


def _has_uncertainty(project: Project) -> bool:
    return bool(project.uncertain)


class Tab(NamedTuple):
    title: str
    view: str = ""  # its module and class, under `views`
    models: type = object  # the kind of model that it is offered for
    offered_if: Callable[[Project], bool] = lambda project: True
    trait: Trait | None = None  # that the model in view must have

    def is_offered(self, document: Document) -> bool:
        if self.trait and not self.trait(document.project, document.model_name or ""):
            return False
        return isinstance(document.model, self.models) and self.offered_if(document.project)


TABS = {
    "curves": Tab(translatable("Curves"), "curves.CurvesView"),
    "table": Tab(translatable("Table"), "results_table.TableView"),
    "derivation": Tab(translatable("Derivation"), "derivation.view.DerivationView", StateGraph),
    "diagnosis": Tab(translatable("Diagnosis"), "diagnosis.view.DiagnosisView", Diagram),
    "importance": Tab(translatable("Importance"), "importance.ImportanceView", Diagram),
    "structure": Tab(translatable("Structure"), "structure.StructureView", Diagram),
    "sensitivity": Tab(translatable("Sensitivity"), "sensitivity.SensitivityView"),
    "problems": Tab(translatable("Problems")),
    "requirements": Tab(
        translatable("Requirements"), "requirements.view.RequirementsView", offered_if=_has_requirements
    ),
    "uncertainty": Tab(translatable("Uncertainty"), "uncertainty.UncertaintyView", offered_if=_has_uncertainty),
    "costs": Tab(translatable("Costs"), "costs.CostsView", trait=has_costs),
    "safety": Tab(translatable("Safety"), "safety.SafetyView", trait=has_tests),
}
_FIRST_EXTRA_TAB = list(TABS).index("requirements")


class ResultsPanel(QWidget):
    """A tab's code is loaded and its view made when it is first wanted, so that a project opens quickly."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.problems = ProblemsList(session)
        self._views: dict[str, QWidget] = {"problems": self.problems}
        self._safety_asked_for: set[str | None] = set()  # the models that have that tab without having tests
        self.tabs = QTabBar(drawBase=False, expanding=False, iconSize=QSize(17, 17), usesScrollButtons=False)
        self.tabs.setAccessibleName(tr("Results"))
        self.pages = QStackedWidget()
        self.pages.addWidget(self.problems)
        for tab in TABS.values():
            self.tabs.addTab(tr(tab.title))
        self.time = TimeControl(session)
        self.requirement_adder = command(self, tr("Add re&quirement"), self._add_requirement, icon="ok")
        self._top = row(self.tabs, None, self.time, margins=(4, 0, 0, 0))
        self.setLayout(column(self._top, self.pages, grow=self.pages))
        self.tabs.currentChanged.connect(lambda place: self.pages.setCurrentWidget(self.view(list(TABS)[place])))
        self.pages.setCurrentWidget(self.view("curves"))
        session.computer.clients.append(Errand(self._judge_requirements))
        session.document.opened.connect(lambda: self.show_tab("curves"))
        session.document.opened.connect(self._forget_requests)
        session.document.changed.connect(self._offer_tabs)
        session.problems_found.connect(self._count_problems)
        self._count_problems()

    def view(self, name: str) -> Any:
        if name not in self._views:
            module_name, _, class_name = TABS[name].view.rpartition(".")
            view = getattr(import_module(f"wdne_gui.ui.views.{module_name}"), class_name)(self.session)
            self._views[name] = view
            view.follow_model()
            self.session.computer.clients += view.clients
            self.pages.addWidget(view)
            if name == "requirements":
                view.judged.connect(self._mark_requirements)
                view.ask_again()
        return self._views[name]

    def show_tab(self, name: str) -> None:
        self.tabs.setCurrentIndex(list(TABS).index(name))

    def go_to_tab(self, place: int) -> None:
        document = self.session.document
        if list(TABS)[place] == "safety" and document.model is not None:
            self._safety_asked_for.add(document.model_name)
            self._offer_tabs()
        if self.tabs.isTabVisible(place):
            self.tabs.setCurrentIndex(place)
            self.take_focus()

    def take_focus(self) -> None:
        page = self.pages.currentWidget()
        if page:
            page.setFocus()

    def _forget_requests(self) -> None:
        self._safety_asked_for.clear()
        self._offer_tabs()

    def _offer_tabs(self) -> None:
        document = self.session.document
        for place, (name, tab) in enumerate(TABS.items()):
            is_asked_for = name == "safety" and document.model_name in self._safety_asked_for
            wanted = is_asked_for or tab.is_offered(document)
            if self.tabs.isTabVisible(place) != wanted:
                if self.tabs.currentIndex() == place:
                    self.show_tab("curves")
                self.tabs.setTabVisible(place, wanted)
                self.tabs.updateGeometry()
        is_crowded = any(self.tabs.isTabVisible(place) for place in range(_FIRST_EXTRA_TAB, len(TABS)))
        style = _CLOSE_TABS if is_crowded else ""
        if self.tabs.styleSheet() != style:
            self.tabs.setStyleSheet(style)
        self._place_time_control()

    def _judge_requirements(self) -> None:
        """Their tab shows the verdict before it is opened, so its view is made as soon as the curves are drawn."""
        if _has_requirements(self.session.document.project):
            self.view("requirements")

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_time_control()

    def _place_time_control(self) -> None:
        """It goes above the tabs if the last of them would not fit beside it."""
        has_last_tabs = any(self.tabs.isTabVisible(place) for place in range(_FIRST_EXTRA_TAB + 1, len(TABS)))
        is_too_wide = self.tabs.sizeHint().width() + self.time.minimumSizeHint().width() + _GAP > self.width()
        directions = QBoxLayout.Direction
        self._top.setDirection(directions.BottomToTop if has_last_tabs and is_too_wide else directions.LeftToRight)

    def _add_requirement(self) -> None:
        if self.session.document.model is None:
            self.session.document.refused.emit(tr("The project has no model. Add one from the Project menu."))
            return
        view = self.view("requirements")
        view.add()
        self.show_tab("requirements")
        view.ask_for_limit()

    def show_requirement(self, name: str) -> None:
        self.show_tab("requirements")
        self.view("requirements").go_to(name)
        self.take_focus()

    def _mark_requirements(self, all_are_met: bool | None) -> None:
        icon = QIcon()
        if all_are_met is not None:
            icon = theme.icon("ok" if all_are_met else "error")
        self.tabs.setTabIcon(list(TABS).index("requirements"), icon)

    def _count_problems(self) -> None:
        problems = self.session.problems
        place = list(TABS).index("problems")
        if problems:  # The worst comes first.
            self.tabs.setTabIcon(place, theme.icon("warning" if problems[0].warning else "error"))
            self.tabs.setTabText(place, tr("Problems ({count})", count=len(problems)))
        else:
            self.tabs.setTabIcon(place, theme.icon("ok"))
            self.tabs.setTabText(place, tr("Problems"))
