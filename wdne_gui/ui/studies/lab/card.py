"""One structure: its two pictures, its figures, and the way into the editors."""

from collections.abc import Collection
from functools import partial
from html import escape

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QSizePolicy, QStackedWidget, QWidget

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.forms import Row, Sketch
from wdne_gui.findings.studies.lab.cells import rate_symbol_cell
from wdne_gui.model.edits.studies import change_study
from wdne_gui.model.expressions import from_typing, shown_text
from wdne_gui.model.graph import CLASSES
from wdne_gui.model.problems import InputError, blaming
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.studies.lab.copies import with_opened
from wdne_gui.studies.lab.figures import Outcome, Solved
from wdne_gui.studies.lab.inputs import STRUCTURES, Inputs, saved_inputs
from wdne_gui.studies.lab.projects import DIAGRAM, GRAPH
from wdne_gui.text.numbers import number_text
from wdne_gui.text.symbols import prose_html
from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.sketches import SketchView
from wdne_gui.ui.look import theme
from wdne_gui.ui.studies.page import StudyPage
from wdne_gui.ui.widgets.boxes import column, row
from wdne_gui.ui.widgets.fields import commit_typing, switch
from wdne_gui.ui.widgets.rich_text import legible_exponents, plain_label, rich_label
from wdne_gui.ui.widgets.sheet import Sheet

_LEAST_PICTURE_HEIGHT = 84


class StructureCard(QFrame):
    def __init__(self, page: StudyPage, structure: str) -> None:
        super().__init__()
        self._page = page
        self._structure = structure
        self.setObjectName("structure")
        self.setStyleSheet(f"#structure {{ border: 1px solid {theme.RULE}; border-radius: 10px; }}")
        title = tr(STRUCTURES[structure])
        self.diagram = SketchView(tr("{structure}: block diagram", structure=title))
        self.graph = SketchView(tr("{structure}: state graph", structure=title))
        self.rates = Sheet(tr("Transition rates"))
        self.rates.horizontalHeader().setStretchLastSection(True)
        self.rates.setEditTriggers(self.rates.editTriggers() | Sheet.EditTrigger.SelectedClicked)
        self._graph_or_rates = QStackedWidget()
        self._graph_or_rates.addWidget(self.graph)
        self._graph_or_rates.addWidget(self.rates)
        self.show_rates = switch(
            tr("Rates"), tr("See the transition rates, or type your own"), self._graph_or_rates.setCurrentIndex
        )
        self.openers = {
            kind: switch(tr("Open"), tr("Open it in the editor, as an ordinary model"), partial(self._open, kind))
            for kind in (DIAGRAM, GRAPH)
        }
        for opener in self.openers.values():
            opener.setCheckable(False)
        self.figures: dict[str, QLabel] = {}
        self._lay_out(title)

    def _lay_out(self, title: str) -> None:
        system = {"reliability": tr("Reliability @@ of a structure"), "rate": "−ln R / t"}
        classes = {"full": tr("Full fitness, R_0"), "degraded": tr("Threat, Q_ZB"), "failed": tr("Failure, Q_B")}
        box = column(
            plain_label(title, "title"),
            row(plain_label(tr("Block diagram @@ in a narrow field"), "muted"), None, self.openers[DIAGRAM]),
            self.diagram,
            self._grid(DIAGRAM, system),
            _rule(),
            row(
                plain_label(tr("Graph @@ in a narrow field"), "muted"),
                None,
                self.show_rates,
                self.openers[GRAPH],
                spacing=2,
            ),
            self._graph_or_rates,
            self._grid(GRAPH, classes | system),
            spacing=4,
            margins=(8, 8, 8, 8),
        )
        for picture in (self.diagram, self._graph_or_rates):
            picture.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            picture.setMinimumHeight(_LEAST_PICTURE_HEIGHT)
            box.setStretchFactor(picture, 1)
        self.setLayout(box)

    def show_solved(self, inputs: Inputs, solved: Solved) -> None:
        self._show_outcome(GRAPH, solved.graph)
        self._show_outcome(DIAGRAM, solved.diagram)
        self.diagram.show_sketch(Sketch("diagram", self._structure, inputs))
        self.graph.show_sketch(Sketch("graph", self._structure, inputs))
        typed_numbers = inputs.typed_rates.get(self._structure, {}).keys()
        self.show_rates.setText(tr("Typed rates") if typed_numbers else tr("Rates"))
        self._show_rates(solved, typed_numbers)

    def _show_outcome(self, kind: str, outcome: Outcome) -> None:
        unit = escape(self._page.document.project.time_unit)
        texts = {
            "reliability": f"<b>{outcome.reliability.as_probability()}</b>",
            "rate": f"{number_text(outcome.rate)} /{unit}",
        }
        for name, figure in zip(CLASSES, outcome.classes, strict=False):  # A diagram has none.
            texts[name] = figure.as_probability()
        for name, text in texts.items():
            self.figures[f"{kind}.{name}"].setText(legible_exponents(text))

    def _show_rates(self, solved: Solved, typed_numbers: Collection[int]) -> None:
        """Each λ_ZBi, which can be typed over, and then λ_B, which cannot."""
        rows: list[Row] = []
        for number, rate in enumerate(solved.branch_rates, 1):
            cell = Cell(
                shown_text(self._typed_rates()[number - 1]) if number in typed_numbers else "",
                number=rate,
                commit=partial(self._type_rate, number),
                placeholder=number_text(rate),
                tip=tr("Type a rate for the graph. Clear it to go back to the usual one."),
                tone="accent",
            )
            rows.append([rate_symbol_cell(f"ZB{number}"), cell])
        rate = solved.series_rate
        cell = Cell(number_text(rate), number=rate, tip=tr("It follows from the inputs."), tone="muted")
        rows.append([rate_symbol_cell("B"), cell])
        headers = [tr("Symbol"), tr("Type to replace") if solved.branch_rates else ""]
        self.rates.show_cells(headers, len(rows), lambda line, place: rows[line][place])
        self.rates.setColumnWidth(0, 60)

    def _grid(self, kind: str, titles: dict[str, str]) -> QGridLayout:
        grid = QGridLayout()
        grid.setSpacing(0)
        for place, (name, title) in enumerate(titles.items()):
            figure = rich_label()
            self.figures[f"{kind}.{name}"] = figure
            figure.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            figure.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            figure.setFixedHeight(20)
            grid.addWidget(rich_label(prose_html(title), "muted"), place, 0)
            grid.addWidget(figure, place, 1, Qt.AlignmentFlag.AlignRight)
        return grid

    def _typed_rates(self) -> list[str | float]:
        return self._page.settings.get("typed_rates", {}).get(self._structure, [])

    def _type_rate(self, number: int, text: str) -> None:
        """A bad rate is refused at once: once stored, it would veil the cell that mends it."""
        rates = list(self._typed_rates())
        rates += [""] * (number - len(rates))
        rates[number - 1] = from_typing(text)
        typed = {**self._page.settings.get("typed_rates", {}), self._structure: rates}
        study = self._page.setup.name

        def change(project: Project) -> Project:
            with blaming(None, tr("Transition rate")):
                Scope(project).rate(rates[number - 1] or 0)
            return change_study(project, study, typed_rates=typed)

        self._page.document.edit(tr("Type rate"), change)

    def _open(self, kind: str, _: bool) -> None:
        """Copy the structure into the project, and go to it."""
        commit_typing()
        document = self._page.document
        session = self._page.session
        study = document.study
        try:
            inputs = saved_inputs(self._page.settings, Scope(document.project))
        except InputError as error:
            document.refused.emit(str(error))
            return
        project, name = with_opened(document.project, inputs, self._structure, kind)
        document.edit(tr("Open structure"), lambda _: project, model=name)
        document.look_at(model=name)
        if session.time() != float(inputs.time):
            session.jump_to(float(inputs.time))
        way_back = tr("This is a copy to edit. To go back, click “{study}” at the left.", study=study)
        QTimer.singleShot(0, self, lambda: document.remarked.emit(way_back))  # Once the side panels have their room.


def _rule() -> QWidget:
    rule = QWidget()
    rule.setFixedHeight(1)
    rule.setStyleSheet(f"background: {theme.GRID}")
    return rule
