"""The pages for blocks and groups."""

from functools import partial

from wdne_gui.model.blocks import GROUP_KINDS, Node
from wdne_gui.model.edits.rates import RateSlot, component_value
from wdne_gui.model.expressions import as_text, from_typing
from wdne_gui.text.translation import tr
from wdne_gui.ui.document import Document
from wdne_gui.ui.editors.blocks.edits import DiagramEdits
from wdne_gui.ui.editors.blocks.table import LAW_TITLES
from wdne_gui.ui.panels.inspector.page import Page
from wdne_gui.ui.panels.inspector.rate_field import RateField


class _NodePage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.edits = DiagramEdits(document)

    @property
    def node(self) -> Node:
        return self.edits.root.at(self.edits.anchor)


class BlockPage(_NodePage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.name = self.add_line(tr("Name"), lambda name: self.edits.rename(self.node.name, name))
        self.law = self.add_choice(tr("Life law"), lambda law: self.edits.set_law(self.node.name, law))
        self.rate = RateField(document, partial(self._slot, "rate"))
        self.form.addRow(self.rate)
        self.fixed = {
            key: self.add_line(title, partial(self._set_fixed, key))
            for key, title in (("reliability", tr("Reliability")), ("unreliability", tr("Unreliability")))
        }
        self.description = self.add_text(tr("Description"), lambda text: self.edits.describe(self.node.name, text))
        self.setFocusProxy(self.name)

    def heading(self) -> str:
        return tr("Block")

    def refresh(self) -> None:
        component = self.edits.component(self.node.name)
        laws = {law: tr(title) for law, title in LAW_TITLES.items()}
        self.name.show_text(self.node.name)
        self.law.show_options(
            list(({component.law: component.law} | laws if component.law not in laws else laws).items()), component.law
        )
        self.form.setRowVisible(self.rate, component.law == "exponential")
        self.rate.refresh()
        for key, field in self.fixed.items():
            self.form.setRowVisible(field, component.law == "fixed")
            field.show_text(as_text(self._slot(key).rate.definition))
            field.setPlaceholderText(tr("1 − the other") if component.values else tr("give either"))
        self.description.show_text(component.description)

    def _slot(self, key: str) -> RateSlot:
        return component_value(self.document.project, self.document.scenario, self.node.name, key)

    def _set_fixed(self, key: str, text: str) -> None:
        self.document.edit(tr("Change probability"), lambda _: self._slot(key).typed(text))


class GroupPage(_NodePage):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.kind = self.add_choice(tr("Structure"), self.edits.make_group)
        self.count = self.add_line(tr("Copies"), partial(self._set, "count"))
        self.need = self.add_line(tr("Must work"), partial(self._set, "need"))
        self.note = self.add_note()

    def heading(self) -> str:
        return self.node.label

    def refresh(self) -> None:
        node = self.node
        kinds = zip(GROUP_KINDS, (tr("Series"), tr("Parallel"), tr("k out of n")), strict=True)
        self.kind.show_options(list(kinds), node.kind)
        self.form.setRowVisible(self.kind, node.kind in GROUP_KINDS)
        self.form.setRowVisible(self.count, node.kind == "copies")
        self.form.setRowVisible(self.need, node.kind in ("k_of_n", "copies"))
        self.count.show_text("" if node.count is None else as_text(node.count))
        self.need.show_text("" if node.need is None else as_text(node.need))
        self.need.setPlaceholderText(tr("all") if node.kind == "copies" else "")
        notes = {
            "series": tr("Works while all its members work."),
            "parallel": tr("Works while any member works."),
            "k_of_n": tr("Works while at least k of its members work."),
            "copies": tr("Independent copies of one block or group. Either number may be a parameter."),
            "model": tr("Another diagram of this project. Double-click the block to open it."),
        }
        self.note.setText(notes.get(node.kind, ""))

    def _set(self, key: str, text: str) -> None:
        all_copies = not text and key == "need" and self.node.kind == "copies"
        self.edits.change_node(self.edits.anchor, **{key: None if all_copies else from_typing(text)})
