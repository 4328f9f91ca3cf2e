"""Asks what the labels of an imported chain mean."""

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from wdne_gui.formats.explicit_chain import BUILT_IN_LABELS, LabelledChain
from wdne_gui.formats.hints import Roles
from wdne_gui.text.numbers import number_text
from wdne_gui.text.translation import tr
from wdne_gui.ui.widgets.rich_text import plain_label

# What the chosen label means, as places in the list of meanings.
_UP = 0
_FAILED = 1


class ChainDialog(QDialog):
    def __init__(self, chain: LabelledChain, parent: QWidget) -> None:
        super().__init__(parent)
        self._chain = chain
        self._labels = sorted(chain.choices, key=lambda label: label in BUILT_IN_LABELS)
        self.setWindowTitle(tr("Open a Markov chain"))
        self.label = QComboBox()
        self.meaning = QComboBox()
        self.degraded = QComboBox()
        self.time_unit = QLineEdit("h")
        self.label.addItems(self._labels)
        self.meaning.addItems([tr("up; all others are failed"), tr("failed; all others are up")])
        self.degraded.addItems([tr("none"), *self._labels])
        self.summary = plain_label(role="muted")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Open | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.setSpacing(9)
        form.addRow(plain_label(chain.name, "title"))
        form.addRow(tr("States with the label"), self.label)
        form.addRow(tr("are"), self.meaning)
        form.addRow(tr("Label of degraded states"), self.degraded)
        form.addRow(tr("Time unit of the rates"), self.time_unit)
        form.addRow(self.summary)
        form.addRow(buttons)
        self.label.currentIndexChanged.connect(self._suggest_meaning)
        self.meaning.currentIndexChanged.connect(self._show_counts)
        self._suggest_meaning()

    def roles(self) -> Roles:
        label = self._labels[self.label.currentIndex()]
        degraded = [None, *self._labels][self.degraded.currentIndex()]
        if self.meaning.currentIndex() == _FAILED:
            return Roles(None, label, degraded)
        return Roles(label, None, degraded)

    def _labelled_states(self) -> set[int]:
        return set(self._chain.labels[self._labels[self.label.currentIndex()]])

    def _suggest_meaning(self) -> None:
        """A system starts up, so a label that the first state has means up."""
        first_states = set(self._chain.labels.get("init") or [0])
        self.meaning.setCurrentIndex(_UP if self._labelled_states() & first_states else _FAILED)
        self._show_counts()

    def _show_counts(self) -> None:
        states = len(self._chain.arrays.names)
        labelled = len(self._labelled_states())
        failed = labelled if self.meaning.currentIndex() == _FAILED else states - labelled
        self.summary.setText(
            tr("States: {all}. Failed: {failed}.", all=number_text(states, 7), failed=number_text(failed, 7))
        )
