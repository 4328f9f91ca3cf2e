"""The records of a study of life data, where they are typed, pasted and opened."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QApplication, QCheckBox, QWidget

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.forms import Table
from wdne_gui.findings.studies.life_data.tables import COUNT, FOUND_FAILED, STATUS, TIME, records_table, status_titles
from wdne_gui.formats.file_formats import TABLE_SUFFIXES
from wdne_gui.formats.tables.life.records import LifeData
from wdne_gui.formats.tables.life.statuses import StatusReader
from wdne_gui.formats.typed_units import without_unit
from wdne_gui.model.expressions import from_typing
from wdne_gui.model.problems import InputError, blaming, refusal
from wdne_gui.model.progress import Cancelled
from wdne_gui.model.project import Project
from wdne_gui.model.scope import Scope
from wdne_gui.studies.life_data import SavedRow, is_survivor, rows_to_save, with_records
from wdne_gui.text.translation import tr
from wdne_gui.ui.files.table_opening import file_life_data, pasted_life_data
from wdne_gui.ui.session.waiting import wait_for
from wdne_gui.ui.studies.interference.tab import EntrySheet, button
from wdne_gui.ui.studies.page import StudyPage
from wdne_gui.ui.widgets.boxes import column, row
from wdne_gui.ui.widgets.file_drop import FileDrop
from wdne_gui.ui.widgets.messages import ask_file_to_open


class RecordsField(QWidget):
    def __init__(self, page: StudyPage) -> None:
        super().__init__()
        self.page = page
        self.document = page.document
        FileDrop(page, self.open_file, TABLE_SUFFIXES)
        self.sheet = EntrySheet(tr("Records"), self.paste, self._delete)
        self.sheet.setFrameShape(EntrySheet.Shape.StyledPanel)
        self.sheet.setMinimumHeight(150)
        self.open_button = button("open", tr("Import…"), tr("Add the records of a table in a file"), self._choose_file)
        self.paste_button = button("paste", tr("Paste"), tr("Add cells copied from a spreadsheet"), self.paste)
        self.replaces = QCheckBox(tr("A new table replaces these records"))
        self.replaces.setToolTip(tr("Use this for a newer copy of the same log, so that no unit is counted twice."))
        buttons = row(self.open_button, self.paste_button, None, spacing=6)
        self.setLayout(column(buttons, self.replaces, self.sheet, spacing=6, grow=self.sheet))

    @property
    def _rows(self) -> Sequence[SavedRow]:
        return self.page.settings.get("records", [])

    def refresh(self) -> None:
        table = records_table(self._rows, self.document.project.time_unit)
        self.sheet.show_cells(table.headers, len(table.rows) + 1, partial(self._cell, table))
        self.sheet.fit_columns()
        self.replaces.setVisible(bool(self._rows))

    def paste(self) -> None:
        self._import(partial(pasted_life_data, QApplication.clipboard().text()))

    def open_file(self, path: Path) -> None:
        self._import(partial(file_life_data, path))

    def _choose_file(self) -> None:
        folder = self.document.path.parent if self.document.path else Path.home()
        patterns = " ".join(f"*{suffix}" for suffix in TABLE_SUFFIXES)
        kinds = tr("Tables ({patterns})", patterns=patterns) + ";;" + tr("All files (*)")
        chosen = ask_file_to_open(self, tr("Import life data"), folder, kinds)
        if chosen:
            self.open_file(chosen)

    def _import(self, read: Callable[[str, QWidget], LifeData]) -> None:
        project = self.document.project
        kept = [] if self.replaces.isChecked() else self._rows
        with suppress(Cancelled):
            try:
                data = read(project.time_unit, self)
            except InputError as error:
                self.document.refused.emit(str(error))
            else:
                self._save(tr("Import life data"), lambda: [*kept, *rows_to_save(data, project)])

    def _cell(self, table: Table, line: int, place: int) -> Cell:
        """Under the records is a spare row, where a new one is started."""
        commit = partial(self._type, line, place)
        if line >= len(table.rows):
            return Cell(commit=commit, placeholder=tr("Add…")) if place == TIME else Cell()
        cell = replace(table.rows[line][place], commit=commit)
        if place == STATUS:
            return replace(cell, choices=status_titles())
        if place == FOUND_FAILED:
            return replace(cell, tip=tr("For a unit that worked at the first time, and was found failed at this one."))
        return cell

    def _type(self, line: int, place: int, text: str) -> None:
        rows = list(self._rows)
        project = self.document.project
        subject = tr("Row {row}, {column}", row=line + 1, column=self.sheet.cells.headers[place])

        def changed_rows() -> list[SavedRow]:
            if line == len(rows):
                rows.append({"lower": 0, "upper": 0})  # A new record is a failure.
            with blaming(None, subject):
                rows[line] = _with_cell(rows[line], place, text.strip(), project)
            return rows

        if text.strip() or line < len(rows):
            self._save(tr("Change records"), changed_rows)

    def _delete(self) -> None:
        chosen = set(self.sheet.selected_rows())
        kept = [saved for line, saved in enumerate(self._rows) if line not in chosen]
        self._save(tr("Delete records"), lambda: kept)

    def _save(self, edit_title: str, make_rows: Callable[[], Sequence[SavedRow]]) -> None:
        """Change the records, and with them the law in use, as one step to undo."""
        study = self.page.setup.name

        def edit(project: Project) -> Project:
            return wait_for(lambda: with_records(project, study, make_rows()), tr("Solving…"), self)

        with suppress(Cancelled):
            self.document.edit(edit_title, edit)


def _with_cell(saved: SavedRow, place: int, text: str, project: Project) -> SavedRow:
    """A record after a text is typed in one of its columns."""
    changed = dict(saved)
    lower = saved.get("lower", "")
    if place == STATUS:
        if not StatusReader("").has_failed(text):
            changed.pop("upper", None)
        elif is_survivor(saved):
            changed["upper"] = lower
    elif place == COUNT:
        changed["count"] = _typed_number(text or "1", project, "")
    elif place == FOUND_FAILED and text:
        changed["upper"] = _typed_number(text, project, "time")
    elif place == FOUND_FAILED:
        if not is_survivor(saved):
            changed["upper"] = lower
    elif not text:
        raise refusal(tr("The time is missing."))
    else:
        changed["lower"] = _typed_number(text, project, "time")
        if saved.get("upper") == lower:
            changed["upper"] = changed["lower"]
    return changed


def _typed_number(text: str, project: Project, quantity: str) -> float:
    """A record is a fact, so an expression is worked out at once."""
    number = Scope(project).number(from_typing(without_unit(text, project, quantity)))
    return int(number) if number.is_integer() and abs(number) < 1e15 else number
