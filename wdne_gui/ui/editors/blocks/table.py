"""The components of a diagram as a table."""

from functools import partial

from wdne_gui.model.edits import diagrams
from wdne_gui.model.expressions import as_text
from wdne_gui.text.symbols import expression_html, label_html
from wdne_gui.text.translation import tr, translatable
from wdne_gui.ui import theme
from wdne_gui.ui.document import Document
from wdne_gui.ui.editors.blocks.edits import DiagramEdits
from wdne_gui.ui.notation import value_cell
from wdne_gui.ui.widgets.sheet import Cell, Sheet

LAW_TITLES = {"exponential": translatable("Exponential"), "fixed": translatable("Fixed probability")}


class ComponentTable(Sheet):
    """Lists this diagram's components, and after them any that no diagram draws."""

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Components"))
        self.document, self.edits = document, DiagramEdits(document)
        self._names: list[str] = []
        self._drawn: set[str] = set()
        self.horizontalHeader().setStretchLastSection(True)
        document.changing.connect(self.stop_asking)
        self.rows_chosen.connect(self._select)

    def refresh(self, shown: bool) -> None:
        project = self.document.project
        self._drawn = project.drawn_components() if shown else set()
        spare = [name for name in project.components if name not in self._drawn]
        self._names = [*self.edits.root.part_names(), *spare] if shown else []
        headers = [tr("Component"), tr("Law"), tr("Rate or probability"), tr("Value"), tr("Description")]
        self.show_cells(headers, len(self._names), self._cell)
        if shown:
            self.fit_columns()

    def delete_selection(self) -> None:
        names, model = {self._names[row] for row in self.selected_rows()}, self.document.model_name
        self.document.edit(
            tr("Delete"), lambda project: diagrams.remove_components(project, model, names), selection=()
        )
        self.clearSelection()

    def _select(self) -> None:
        self.edits.select_components({self._names[row] for row in self.selected_rows()})

    def _cell(self, row: int, column: int) -> Cell:
        name = self._names[row]
        component = self.edits.component(name)
        if column == 0:
            colour, tip = (theme.INK, "") if name in self._drawn else (theme.MUTED, tr("No diagram draws it."))
            return Cell(name, label_html(name), commit=partial(self.edits.rename, name), colour=colour, tip=tip)
        if column == 1:
            laws = {tr(title): law for law, title in LAW_TITLES.items()}
            title = tr(LAW_TITLES[component.law]) if component.law in LAW_TITLES else component.law
            return Cell(title, choices=list(laws), commit=lambda chosen: self.edits.set_law(name, laws[chosen]))
        if column == 4:
            return Cell(component.description, commit=partial(self.edits.describe, name))
        if not (slot := self.edits.main_value(name)):
            return Cell()
        if column == 3:
            return value_cell(slot.value, self.document.scope)
        letter = {"reliability": "<i>R</i>", "unreliability": "<i>Q</i>"}.get(
            next(iter(component.values), ""), "<i>λ</i>"
        )
        return Cell(
            as_text(slot.value),
            f"{letter} = {expression_html(as_text(slot.value))}" if slot.value != "" else "",
            commit=lambda text: self.document.edit(tr("Change rate"), lambda _: slot.typed(text)),
        )
