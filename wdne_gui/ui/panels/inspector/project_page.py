"""The page shown while nothing is selected."""

from dataclasses import replace
from functools import partial
from typing import Literal

from wdne_gui.formats.typed_units import without_unit
from wdne_gui.model.edits import models
from wdne_gui.model.edits.rates import downtime_cost
from wdne_gui.model.expressions import from_typing, shown_text
from wdne_gui.model.project import Project
from wdne_gui.model.traits import has_costs, has_repaired_parts
from wdne_gui.text.translation import tr
from wdne_gui.ui.panels.inspector.value_line import ValueLine
from wdne_gui.ui.session.document import Document
from wdne_gui.ui.session.document_page import Page
from wdne_gui.ui.widgets.fields import LineField
from wdne_gui.ui.widgets.fold import Fold
from wdne_gui.ui.widgets.rich_text import plain_label


class ProjectPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.title = LineField(tr("Title"), partial(self._reword, "title"), tr("Title"))
        self.form.addRow(self.title)
        self.mission_time = self.add_line(tr("Mission time"), self._set_mission_time)
        self.time_unit = self.add_line(tr("Time unit"), self._set_time_unit)
        self.time_unit.setToolTip(tr("The unit that all times and rates are in. Changing it converts nothing."))
        self.description = self.add_text(tr("Description"), partial(self._reword, "description"), 236)
        heading = plain_label(tr("Model"), "title")
        heading.setContentsMargins(0, 8, 0, 0)
        self.form.addRow(heading)
        self.model_name = LineField(tr("Name"), self._rename_model)
        self.form.addRow(self.model_name)
        self.model_description = self.add_text(tr("Description"), self._describe_model, 64)
        self.costs = Fold(tr("Costs"), self._show_costs)
        self.form.addRow(self.costs)
        self.downtime_cost = ValueLine(
            self.form,
            document,
            tr("Cost of downtime"),
            lambda: downtime_cost(document.project, document.scenario, document.model_name),
            tr("For each unit of time that this diagram is down. As a sub-diagram it is not charged."),
        )
        self.currency = self.add_line(tr("Currency"), self._set_currency)
        self.currency.setToolTip(tr("The currency is only a label. Changing it converts nothing."))

    def heading(self) -> str:
        return tr("Project")

    def refresh(self) -> None:
        project = self.document.project
        model = self.document.model
        self.title.show_text(project.worded("title"))
        self.mission_time.show_text(shown_text(project.mission_time))
        self.time_unit.show_text(project.time_unit)
        self.description.show_text(project.worded("description"))
        self.model_name.show_text(self.document.model_name)
        self.model_description.show_text(model.description if model else "")
        self.model_name.setEnabled(model is not None)
        self.model_description.setEnabled(model is not None)
        self._show_costs()

    def _show_costs(self) -> None:
        """They are in view once the model has a cost, folded if it is a repaired diagram, and otherwise absent."""
        project = self.document.project
        model = self.document.model_name
        is_diagram = model in project.diagrams()
        is_priced = model in project.models and has_costs(project, model)
        may_unfold = is_diagram and not is_priced and has_repaired_parts(project, model)
        is_shown = is_priced or (may_unfold and self.costs.is_open)
        self.form.setRowVisible(self.costs, may_unfold)
        unit = f"{project.currency or 1}/\N{WORD JOINER}{project.time_unit}"  # The label must not wrap there.
        self.downtime_cost.label.setText(f"{tr('Cost of downtime')} [{unit}]")
        self.downtime_cost.refresh(is_shown and is_diagram)
        self.currency.show_text(project.currency)
        self.form.setRowVisible(self.currency, is_shown or bool(project.currency))

    def _set_currency(self, text: str) -> None:
        self.document.edit(tr("Change project"), lambda project: replace(project, currency=text))

    def _reword(self, key: Literal["title", "description"], text: str) -> None:
        self.document.edit(tr("Change project"), lambda project: models.reword(project, key, text))

    def _set_mission_time(self, text: str) -> None:
        def change(project: Project) -> Project:
            return replace(project, mission_time=from_typing(without_unit(text, project, "time")))

        self.document.edit(tr("Change mission time"), change)

    def _set_time_unit(self, text: str) -> None:
        self.document.edit(tr("Change time unit"), lambda project: replace(project, time_unit=text or "h"))
        self.document.remarked.emit(tr("The unit is only a label. No time or rate was converted."))

    def _rename_model(self, new: str) -> None:
        old = self.document.model_name
        self.document.edit(tr("Rename model"), lambda project: models.rename_model(project, old, new), model=new)

    def _describe_model(self, text: str) -> None:
        name = self.document.model_name
        self.document.edit(
            tr("Change description"), lambda p: p.with_model(name, replace(p.models[name], description=text))
        )
