"""What every panel shares: the document, the compute thread, the time cursor and the problems found."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from wdne_gui.findings.models.importance import usual_importance
from wdne_gui.findings.questions import Question, Scenario
from wdne_gui.model.checks import mission_time
from wdne_gui.model.problems import InputError, Problem
from wdne_gui.solvers.measures import Measure
from wdne_gui.ui.session.compute import Computer
from wdne_gui.ui.session.document import Document


class Session(QObject):
    cursor_moved = Signal()
    importance_chosen = Signal()
    problems_found = Signal()
    lit_changed = Signal()
    set_lit = Signal(object, bool)  # the components of a minimal set, or None; and whether they are failed
    parameter_picked = Signal(str)
    report_wanted = Signal()

    def __init__(self, parent: QObject, computer: Computer | None = None) -> None:
        super().__init__(parent)
        self.document = Document(self)
        self.computer = computer or Computer(self)
        self.problems: Sequence[Problem] = ()
        self._is_just_opened = False
        self.document.opened.connect(self._reset)
        self.document.changed.connect(self._solve_again)
        self._reset()

    def _solve_again(self) -> None:
        """An edit may be one of many in a row, so it waits a moment. A project that was just opened does not."""
        self.computer.request(pause=not self._is_just_opened)
        self._is_just_opened = False

    def _reset(self) -> None:
        self._is_just_opened = True
        self.cursor: float | None = None  # None is the mission time
        self.lit: frozenset[int] = frozenset()  # the transitions pointed at, on the drawing or in a formula
        self.horizon = 0.0  # a typed time that the curves run on to
        self.left_out: set[Scenario] = set()  # of the comparison
        self.set_problems(())
        self._importance: Measure | None = None

    def take_over(self, other: "Session") -> None:
        self.document.take_over(other.document)
        self.horizon = other.horizon
        self.left_out = other.left_out
        self._importance = other._importance
        self.move_cursor(other.cursor)
        self.document.changed.emit()

    def shut_down(self) -> None:
        self.computer.shut_down()
        self.document.history.blockSignals(True)  # Qt clears it while the window is being destroyed.

    def question(self) -> Question:
        """What is in view now, as immutable data for the compute thread."""
        document = self.document
        every = (None, *document.project.scenarios)
        compared = tuple(name for name in every if name == document.scenario or name not in self.left_out)
        horizon = max(self.horizon, self.cursor or 0)
        return Question(document.project, document.model_name, document.scenario, compared, self.cursor, horizon)

    def mission_time(self) -> float | None:
        try:
            return mission_time(self.document.project, self.document.scope)
        except InputError:
            return None

    def time(self) -> float | None:
        return self.mission_time() if self.cursor is None else self.cursor

    def move_cursor(self, time: float | None) -> None:
        self.cursor = None if time == self.mission_time() else time
        self.cursor_moved.emit()

    def jump_to(self, time: float | None) -> None:
        """A typed time may lie past the mission time, and the curves then run on to it."""
        self.horizon = time or 0.0
        self.move_cursor(time)
        self.computer.request()

    def compare(self, scenario: Scenario, shown: bool) -> None:
        if shown:
            self.left_out = self.left_out - {scenario}
        else:
            self.left_out = self.left_out | {scenario}
        self.computer.request()

    @property
    def importance(self) -> Measure:
        """The measure that the user picked, while the model in view is offered it, or else the one that suits it."""
        project = self.document.project
        model = self.document.model_name
        picked = self._importance
        if picked and (not picked.offered_if or picked.offered_if(project, model)):
            return picked
        return usual_importance(project, model)

    def choose_importance(self, measure: Measure) -> None:
        self._importance = measure
        self.importance_chosen.emit()

    def light(self, transitions: frozenset[int]) -> None:
        if transitions != self.lit:
            self.lit = transitions
            self.lit_changed.emit()

    def set_problems(self, problems: Sequence[Problem]) -> None:
        # Two problems are equal even if their users differ.
        new = [(problem, problem.users) for problem in problems]
        old = [(problem, problem.users) for problem in self.problems]
        if new != old:
            self.problems = problems
            self.problems_found.emit()
