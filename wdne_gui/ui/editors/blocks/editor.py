"""The commands of the block-diagram editor."""

from collections.abc import Mapping
from functools import partial
from html import escape
from typing import cast

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QToolButton, QVBoxLayout

from wdne_gui.findings.models.block_figures import on_diagram
from wdne_gui.findings.questions import OnDrawing
from wdne_gui.model.blocks import GROUP_KINDS, IN, OUT, Component, Diagram
from wdne_gui.model.edits import dependants
from wdne_gui.model.edits.fragments import copy_nodes, paste_nodes
from wdne_gui.model.edits.sharing import outer_diagrams
from wdne_gui.model.edits.tree import Side
from wdne_gui.model.problems import Item
from wdne_gui.model.project import Project
from wdne_gui.solvers.measures import Measure
from wdne_gui.text.translation import tr
from wdne_gui.ui.editors.blocks.dialogs import enter_structure, expand_into_graph
from wdne_gui.ui.editors.blocks.failure_marks import TrialBar
from wdne_gui.ui.editors.blocks.table import ComponentTable
from wdne_gui.ui.editors.blocks.trial_canvas import TrialCanvas
from wdne_gui.ui.editors.editor import Editor
from wdne_gui.ui.look import theme
from wdne_gui.ui.session.compute import Work
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.widgets.clipboard_cells import clipboard_rows
from wdne_gui.ui.widgets.commands import command, fill, literal
from wdne_gui.ui.widgets.rich_text import elided


class DiagramEditor(Editor):
    cause_chosen = Signal()  # Its β is typed in the inspector.
    model_type = Diagram
    canvas: TrialCanvas
    table: ComponentTable

    def __init__(self, session: Session) -> None:
        super().__init__(session, TrialCanvas(session), ComponentTable(session.document))
        self.edits = self.canvas.edits
        self.hint = tr(
            "Select a block to add beside it, type its rate or drag it. Shift+click several to regroup them."
        )
        self._make_commands()
        self.trial_bar = TrialBar(self.canvas.trial)
        cast(QVBoxLayout, self.layout()).insertWidget(1, self.trial_bar)
        self.canvas.trial.changed.connect(self._show_trial)
        self._trail: list[str] = []  # the diagrams from which the user went into sub-diagrams
        self.back = self._make_back_button()
        self.canvas.entered.connect(self._enter)
        self.bind_keys()
        for action in (self.try_failures, self._repair):  # No other panel has a use for these keys.
            action.setShortcutContext(Qt.ShortcutContext.WindowShortcut)
        session.importance_chosen.connect(lambda: session.computer.request(self))

    def _make_commands(self) -> None:
        edits = self.edits
        join = edits.join
        group = edits.make_group
        after = command(
            self,
            tr("Add in &series"),
            partial(join, "after"),
            "Ctrl+Right",
            "Ins",
            icon="series",
            short=tr("In series"),
        )
        below = command(
            self, tr("Add in &parallel"), partial(join, "below"), "Ctrl+Down", icon="diagram", short=tr("In parallel")
        )
        before = command(self, tr("Add in series, &before"), partial(edits.add_block, "before"), "Ctrl+Left")
        above = command(self, tr("Add in parallel, &above"), partial(edits.add_block, "above"), "Ctrl+Up")
        k_of_n = command(
            self, tr("Group as &k out of n"), self._make_k_out_of_n, "Ctrl+K", icon="k-of-n", short=tr("k out of n")
        )
        as_series = command(self, tr("Group in s&eries"), partial(group, "series"), "Ctrl+G")
        as_parallel = command(self, tr("Group in para&llel"), partial(group, "parallel"), "Ctrl+Shift+G")
        self._copies = command(
            self, tr("Make &copies"), partial(group, "copies"), "Ctrl+M", icon="copies", short=tr("Copies")
        )
        ungroup = command(self, tr("&Ungroup"), edits.ungroup, "Ctrl+U", icon="ungroup", short=tr("Ungroup"))
        collapse = command(
            self, tr("C&ollapse or expand"), edits.toggle_collapsed, "Ctrl+L", icon="collapse", short=tr("Collapse")
        )
        self._widen = command(self, tr("Select the &group around"), self._select_parent, "PgUp")
        self._paste_below = command(self, tr("Paste in pa&rallel"), self._paste_in_parallel, "Ctrl+Shift+V")
        self._in_series = after
        self._in_parallel = below
        self._grouping = [k_of_n, as_series, as_parallel]
        self._on_a_group = [ungroup, collapse]
        self._ungroup = ungroup
        self._extract = command(self, tr("Make a sub-&diagram"), edits.make_sub_diagram, "Ctrl+Shift+D")
        self._cause = command(self, tr("Common cause o&f failure"), self._give_common_cause, "Ctrl+Shift+B")
        self._leave = command(self, tr("Back &to the outer diagram"), self._go_back, "Backspace")
        wire = command(self, tr("&Wire freely"), edits.wire_freely, "Ctrl+Shift+W", icon="network", short=tr("Network"))
        self._in_network = [
            command(self, tr("Add a block to the &network"), edits.add_member, "Ctrl+J"),
            command(self, tr("A&rrange the network"), edits.arrange),
        ]
        self._links = [
            command(self, tr("L&ink or unlink the two blocks"), edits.toggle_link, "Ctrl+T"),
            command(self, tr("Link or unlink the network's input"), partial(edits.toggle_link, IN), "Ctrl+["),
            command(self, tr("Link or unlink the network's output"), partial(edits.toggle_link, OUT), "Ctrl+]"),
        ]
        self._as_bridge = command(self, tr("&Make a bridge of the five blocks"), edits.make_bridge)
        bridges = [command(self, tr("Add a &bridge"), edits.add_bridge), self._as_bridge]
        networks = QMenu(tr("&Network"), self)
        entering = QMenu(tr("Enter the structure as"), self)
        self.submenus = [networks, entering]
        fill(networks, [wire, *bridges, *self._in_network, None, *self._links])
        for title, as_table in ((tr("&Path sets…"), False), (tr("A &table of working states…"), True)):
            entering.addAction(command(self, title, partial(enter_structure, self.canvas, as_table)))
        expand = command(self, tr("E&xpand into a state graph…"), partial(expand_into_graph, self.canvas), icon="graph")
        self.try_failures = command(self, tr("Tr&y failures"), self._switch_trial, "F8", icon="failure")
        self.try_failures.setCheckable(True)
        self._repair = command(self, tr("Repair all"), self.canvas.trial.repair_all, "Shift+F8")
        self.tools = [after, below, k_of_n, self._copies, wire, ungroup, collapse, self.try_failures]
        self.commands = [after, below, before, above, self._paste_below, None, *self._grouping, self._copies]
        self.commands += [
            networks.menuAction(),
            self._cause,
            None,
            self._widen,
            *self._on_a_group,
            self._extract,
            self._leave,
        ]
        self.commands += [None, self.add_note, self.reset_drawing]
        self.commands += [None, entering.menuAction(), expand, None, self.try_failures, self._repair]

    def _make_back_button(self) -> QToolButton:
        back = QToolButton(self.canvas, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        back.setProperty("role", "floating")
        back.setIcon(theme.icon("back"))
        back.setToolTip(self._leave.toolTip())
        back.move(8, 6)
        back.clicked.connect(self._go_back)
        return back

    def drawn_measure(self) -> Measure:
        return self.session.importance

    def work(self) -> Work | None:
        return partial(on_diagram, self.session.question(), self.drawn_measure()) if self.is_current else None

    def caption_note(self, answer: OnDrawing) -> str:
        if not answer.entries:
            return ""
        return f'<span style="color: {theme.IMPORTANT}">▬</span> {escape(answer.entries.measure.label)}'

    def refresh_table(self) -> None:
        self.table.refresh(self.is_current and self.shows_table)
        if self.canvas.trial.is_on and (self.shows_table or not self.is_current):
            self.canvas.trial.switch(False)

    def enable_commands(self) -> None:
        paths = self.edits.paths
        group = self.edits.group
        self._title_joining(are_several=len(paths) > 1)
        for action in self._grouping:
            action.setEnabled(len(paths) > 1 or bool(group and group.kind in GROUP_KINDS))
        for action in self._on_a_group:
            action.setEnabled(bool(group and group.children))
        if len(paths) == 1 and self.edits.root.at(paths[0]).kind == "model":
            self._ungroup.setEnabled(True)
        for action in self._in_network:
            action.setEnabled(self.edits.network_path is not None)
        self._as_bridge.setEnabled(len(paths) == 5)
        link_two, *link_an_end = self._links
        link_two.setEnabled(len(self.edits.members) == 2)
        for action in link_an_end:
            action.setEnabled(bool(self.edits.members))
        outer = self._outer_diagram()
        self._leave.setEnabled(bool(outer))
        self.back.setVisible(bool(outer))
        self.back.setText(literal(elided(outer, 160)))
        self.back.adjustSize()
        for action in (self._grouping[0], self._copies, self._extract, self._cause):
            action.setEnabled(bool(paths))
        self._widen.setEnabled(bool(self.edits.anchor))
        self.try_failures.setEnabled(not self.shows_table)
        self._repair.setEnabled(self.canvas.trial.is_on)

    def _title_joining(self, are_several: bool) -> None:
        """The two commands add a block beside one, but regroup several."""
        in_series = tr("Put in &series") if are_several else tr("Add in &series")
        in_parallel = tr("Put in &parallel") if are_several else tr("Add in &parallel")
        for action, title in ((self._in_series, in_series), (self._in_parallel, in_parallel)):
            action.setToolTip(action.toolTip().replace(action.text().replace("&", ""), title.replace("&", "")))
            action.setText(title)

    def fragment(self) -> Project | None:
        paths = self.edits.paths
        return copy_nodes(self.document.project, self.document.model_name, paths) if paths else None

    def paste(self) -> None:
        document = self.document
        if self.fragment_on_clipboard() or not any(len(row) > 1 for row in clipboard_rows()):
            super().paste()
        else:
            from wdne_gui.formats.tables.pasted_rows import paste_components  # Slow to import.

            rows = clipboard_rows()
            before = document.project.components
            if document.edit(tr("Paste"), lambda p: paste_components(p, document.scenario, document.model_name, rows)):
                document.remarked.emit(_pasted_rates_remark(before, document.project.components))

    def paste_fragment(self, fragment: Project, side: Side = "after") -> None:
        def paste(project: Project) -> tuple[Project, tuple[Item, ...]]:
            project, paths = paste_nodes(project, self.document.model_name, fragment, self.edits.anchor, side)
            return project, self.document.items("node", paths)

        self.document.edit(tr("Paste"), paste)

    def delete_items(self) -> None:
        if self.document.selected_keys("link"):
            self.edits.delete_links()
        elif self.document.selected_keys("common cause"):
            self.edits.remove_cause()
        else:
            self.edits.delete()

    def _make_k_out_of_n(self) -> None:
        """Copies have their n already, so only k is asked for."""
        copies = self.edits.copies_path
        if copies is None:
            self.edits.make_k_out_of_n()
        elif self.shows_table:
            self.document.select(self.document.items("node", [copies]))  # The inspector has the field.
        else:
            self.canvas.typing.ask_how_many_must_work(self.canvas.nodes[copies])

    def _give_common_cause(self) -> None:
        if self.edits.give_common_cause():
            self.cause_chosen.emit()

    def _switch_trial(self) -> None:
        self.canvas.trial.switch(self.try_failures.isChecked())

    def _show_trial(self) -> None:
        trying = self.canvas.trial.is_on
        self.try_failures.setChecked(trying)
        self._repair.setEnabled(trying)
        self.caption.setVisible(not trying)  # Its figures take no account of the failures.

    def _outer_diagram(self) -> str:
        """The one that the user came from, if it holds the diagram in view."""
        outer = outer_diagrams(self.document.project, self.document.model_name)
        for name in reversed(self._trail):
            if name in outer:
                return name
        return next(iter(outer), "")

    def _enter(self, model: str) -> None:
        if model in self.document.project.models:
            self._trail = [*self._trail[-200:], self.document.model_name]
            self.document.look_at(model=model)

    def _go_back(self) -> None:
        inner = self.document.model_name
        outer = self._outer_diagram()
        if outer:
            nodes = self.document.project.diagram(outer).structure.walk()
            path = next(path for path, node in nodes if (node.kind, node.name) == ("model", inner))
            self.document.look_at(model=outer, selection=(Item("node", path, outer),))
            self.take_focus()

    def _paste_in_parallel(self) -> None:
        fragment = self.fragment_on_clipboard()
        if fragment:
            self.paste_fragment(fragment, "below")
        else:
            self.document.refused.emit(tr("Copy a block first."))

    def _select_parent(self) -> None:
        self.document.select(self.document.items("node", [self.edits.anchor[:-1]]))


def _pasted_rates_remark(before: Mapping[str, Component], after: Mapping[str, Component]) -> str:
    remark = tr("The pasted rates are set. New blocks, added in series: {count}", count=len(after) - len(before))
    converted = [name for name, old in before.items() if after[name].law != old.law]
    if converted:
        remark += "\n" + tr(
            "These parts had other laws, and are now exponential: {names}. Undo brings their values back.",
            names=dependants.quoted(converted),
        )
    return remark
