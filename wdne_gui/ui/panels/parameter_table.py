"""The parameters, as the scenario in view sets them. The last row adds one."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView

from wdne_gui.findings.cell import Cell, number_in
from wdne_gui.findings.models.distributions import distribution_text
from wdne_gui.formats.typed_units import read_unit, without_unit
from wdne_gui.model.edits import dependants, parameters
from wdne_gui.model.edits.bare_numbers import bare_numbers
from wdne_gui.model.edits.uncertain import entry_of
from wdne_gui.model.expressions import Value, from_typing, is_name, shown_text
from wdne_gui.model.parameter_kinds import quantity_of
from wdne_gui.model.project import Project
from wdne_gui.studies.ranges import default_range
from wdne_gui.text.numbers import column_notation
from wdne_gui.text.symbols import expression_html, name_html
from wdne_gui.text.translation import tr
from wdne_gui.ui.editors.parameters.commands import ask_for_factor, ask_for_numbers
from wdne_gui.ui.editors.parameters.distribution_dialog import ask_for_distribution
from wdne_gui.ui.look import theme
from wdne_gui.ui.panels.deleting import may_delete
from wdne_gui.ui.session.document import Document
from wdne_gui.ui.widgets.clipboard_cells import clipboard_rows
from wdne_gui.ui.widgets.commands import command
from wdne_gui.ui.widgets.notation import value_cell
from wdne_gui.ui.widgets.sheet import Sheet

NAME, DEFINITION, VALUE = range(3)
_SMALL = 0.1  # Smaller values, which are mostly rates, share one notation. Counts and times read better plain.

# In pixels. The definitions take the rest.
_USUAL_WIDTHS = {NAME: 70, VALUE: 92}
_NARROW_WIDTHS = {NAME: 60, VALUE: 74}
_NARROW_BELOW = 250


class ParameterTable(Sheet):
    def __init__(self, document: Document) -> None:
        super().__init__(tr("Parameters"))
        self.document = document
        self.names: list[str] = []
        self._small_notation: Callable[[float, int], str] | None = None  # found when a cell first needs it
        self.adder = command(self, tr("Add &parameter"), self._begin_adding, "Ctrl+Shift+P", icon="add")
        self.slider = command(self, tr("Add a s&lider for the parameter"), self._add_slider, icon="slider")
        self.distribution = command(self, tr("Give the parameter a distri&bution…"), self._ask_for_distribution)
        self.remover = command(self, tr("&Remove unused parameters"), self._remove_unused)
        self.commands = [
            self.adder,
            command(self, tr("Make parameters of &numbers…"), self._ask_for_numbers),
            command(self, tr("Multiply &failure rates…"), self._ask_for_factor),
            self.remover,
            self.slider,
            self.distribution,
        ]
        self.own_commands = [
            self.slider,
            self.distribution,
            command(self, tr("&Delete"), self.delete_selection, icon="delete"),
        ]
        self.refresh()
        self._use_widths(_USUAL_WIDTHS)
        self.horizontalHeader().setSectionResizeMode(DEFINITION, QHeaderView.ResizeMode.Stretch)
        document.changing.connect(self.stop_asking)
        document.opened.connect(self.reset)  # A cell left open must not be typed into another project.
        document.changed.connect(self.refresh)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        widths = _NARROW_WIDTHS if self.width() < _NARROW_BELOW else _USUAL_WIDTHS
        if widths != self._widths:  # Otherwise a column stays as the user has dragged it.
            self._use_widths(widths)

    def _use_widths(self, widths: dict[int, int]) -> None:
        self._widths = widths
        for column, width in widths.items():
            self.setColumnWidth(column, width)

    def refresh(self) -> None:
        self.names = list(self.document.scope.definitions)
        self._small_notation = None
        scenario = self.document.scenario
        middle = tr("Definition") if scenario is None else tr("In {scenario}", scenario=scenario)
        self.show_cells([tr("Name"), middle, tr("Value")], len(self.names) + 1, self._cell)

    def go_to(self, name: str) -> None:
        if name in self.names:
            self.setFocus()
            self.setCurrentIndex(self.cells.index(self.names.index(name), DEFINITION))

    def add(self, text: str) -> None:
        """`text` is a name, or `name = value`. Without a value, the cell for it is opened."""
        name, _, value = (piece.strip() for piece in text.partition("="))
        added = self.document.edit(
            tr("Add parameter"), lambda p: parameters.add_parameter(p, name, self._typed(name, value))
        )
        if added and not value:
            self.edit_cell(self.names.index(name), DEFINITION)

    def delete_selection(self) -> None:
        """Under a scenario, this takes back the scenario's own values and leaves the parameters."""
        names = [self.names[row] for row in self.selected_rows() if row < len(self.names)]
        scenario = self.document.scenario
        if scenario is not None:
            self.document.edit(tr("Reset parameter"), lambda project: parameters.reset(project, scenario, names))
        elif self._may_delete(names):
            self.document.edit(tr("Delete parameter"), lambda project: parameters.remove_parameters(project, names))

    def _may_delete(self, names: list[str]) -> bool:
        project = self.document.project
        if len(names) == 1:
            headline = tr("The parameter “{name}” is used by:", name=names[0])
        else:
            headline = tr("The parameters {names} are used by:", names=dependants.quoted(names))
        consequence = tr("Whatever mentions a deleted parameter cannot be solved until it is mended.")
        if any(name in values for values in project.scenarios.values() for name in names):
            consequence += " " + tr("The values that scenarios give it are deleted too.")
        return may_delete(self, headline, dependants.of_parameters(project, names), consequence)

    def paste(self) -> None:
        rows = clipboard_rows()
        current = self.cells.cell(self.currentIndex())
        if len(rows) == 1 and len(rows[0]) == 1 and current.commit:
            current.commit(rows[0][0])
        else:
            from wdne_gui.formats.tables.pasted_rows import paste_parameters  # Slow to import.

            self.document.edit(tr("Paste"), lambda project: paste_parameters(project, self.document.scenario, rows))

    def _begin_adding(self) -> None:
        self.edit_cell(len(self.names), NAME)

    def _ask_for_numbers(self) -> None:
        ask_for_numbers(self, self.document, self.document.model_name)

    def _ask_for_factor(self) -> None:
        ask_for_factor(self, self.document, self.document.model_name)

    def _add_slider(self) -> None:
        """With no parameter chosen, it offers the model's bare numbers."""
        row = self.currentIndex().row()
        model = self.document.model_name
        if 0 <= row < len(self.names):
            self.document.edit(tr("Add slider"), lambda project: _with_slider(project, self.names[row]))
        elif bare_numbers(self.document.project, model):
            ask_for_numbers(self, self.document, model, _with_slider)
        else:
            self.document.refused.emit(tr("Click a parameter first."))

    def _ask_for_distribution(self) -> None:
        """With no parameter chosen, it first offers to make parameters of the model's bare numbers."""
        row = self.currentIndex().row()
        model = self.document.model_name
        if 0 <= row < len(self.names):
            ask_for_distribution(self, self.document, self.names[row])
        elif bare_numbers(self.document.project, model):
            known = set(self.names)
            ask_for_numbers(self, self.document, model, lambda project, _: project)
            made = [name for name in self.names if name not in known]
            if made:
                ask_for_distribution(self, self.document, made[0])
        else:
            self.document.refused.emit(tr("Click a parameter first."))

    def _remove_unused(self) -> None:
        project = self.document.project
        kept = parameters.remove_unused(project, project.parameters).parameters
        names = [name for name in project.parameters if name not in kept]
        if not names:
            self.document.remarked.emit(tr("Every parameter is in use."))
            return
        headline = tr("No model or study uses {names}, but values are set in:", names=dependants.quoted(names))
        consequence = tr("Those values are deleted too.")
        if may_delete(self, headline, dependants.of_parameters(project, names), consequence):
            self.document.edit(tr("Remove unused parameters"), lambda p: parameters.remove_parameters(p, names))
            self.document.remarked.emit(tr("Removed: {names}.", names=dependants.quoted(names)))

    def _rename(self, old: str, new: str) -> None:
        self.document.edit(tr("Rename parameter"), lambda project: parameters.rename_parameter(project, old, new))

    def _define(self, name: str, text: str) -> None:
        scenario = self.document.scenario
        self.document.edit(
            tr("Change parameter"), lambda p: parameters.set_parameter(p, name, self._typed(name, text), scenario)
        )

    def _typed(self, name: str, text: str) -> Value:
        """The value for a text, which may have a unit. That must suit the way in which the models use the parameter."""
        project = self.document.project
        given = read_unit(text, project).quantity
        if not given:
            return from_typing(text)
        wanted = quantity_of(project, self.document.scope, name) or given
        return from_typing(without_unit(text, project, wanted))

    def _cell(self, row: int, column: int) -> Cell:
        if row == len(self.names):
            return Cell(commit=self.add, placeholder=tr("Add…")) if column == NAME else Cell()
        name = self.names[row]
        if column == NAME:
            colour = theme.INK if is_name(name) else theme.ERROR
            return Cell(name, name_html(name), commit=partial(self._rename, name), colour=colour)
        if column == VALUE:
            return self._marked_if_uncertain(name, self._value_cell(name))
        return self._definition_cell(name)

    def _marked_if_uncertain(self, name: str, cell: Cell) -> Cell:
        project = self.document.project
        entry = entry_of(project, name)
        if entry is None or cell.number is None:
            return cell
        return replace(cell, text=f"≈ {cell.text}", html="", tip=distribution_text(project.uncertain[entry]))

    def _value_cell(self, name: str) -> Cell:
        scope = self.document.scope
        cell = value_cell(name, scope)
        if cell.number is None or abs(cell.number) >= _SMALL:
            return cell
        if self._small_notation is None:
            values = [scope.number_or(other, 0.0) for other in self.names]
            self._small_notation = column_notation(value for value in values if abs(value) < _SMALL)
        return replace(cell, text=self._small_notation(cell.number, 5))

    def _definition_cell(self, name: str) -> Cell:
        """A value that the scenario in view sets for itself is bold and marked."""
        project = self.document.project
        scenario = self.document.scenario
        definition = self.document.scope.definitions[name]
        text = shown_text(definition)
        html = expression_html(text[:200])
        tip = ""
        is_scenarios_own = scenario is not None and name in project.scenarios[scenario]
        if is_scenarios_own:
            html = f"<b>{html}</b>"
            tip = tr("Base value: {value}", value=shown_text(project.parameters.get(name, "")))
        define = partial(self._define, name)
        return Cell(text, html, number_in(definition), commit=define, marked=is_scenarios_own, tip=tip)


def _with_slider(project: Project, name: str) -> Project:
    return parameters.set_slider(project, name, default_range(project, name, "slider"))
