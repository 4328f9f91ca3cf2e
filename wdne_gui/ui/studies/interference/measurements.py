"""The table of measured spectra, where they are typed, pasted and imported."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QApplication

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.forms import Table
from wdne_gui.findings.studies.interference.measurements import (
    COLUMN_KEYS,
    FIELD,
    FIRST_HARMONIC,
    SUPPLY,
    UNIT,
    first_total_column,
    measurements_note,
    measurements_table,
)
from wdne_gui.formats.file_formats import TABLE_SUFFIXES
from wdne_gui.formats.tables.spectra import has_header
from wdne_gui.formats.tables.words.numbers import NumberReader, window_marks
from wdne_gui.model.edits import spectra as edits
from wdne_gui.model.problems import InputError, blaming, refusal
from wdne_gui.model.progress import Cancelled
from wdne_gui.model.studies.interference import FIELD_TITLES, UNITS
from wdne_gui.studies.interference.spectra import Spectrum
from wdne_gui.text.translation import tr
from wdne_gui.ui.figures.spectrum_plot import SpectrumPlot
from wdne_gui.ui.files.table_opening import file_spectra, pasted_spectra
from wdne_gui.ui.studies.interference.tab import EntrySheet, Place, Tab, button, fit_height
from wdne_gui.ui.studies.page import StudyPage
from wdne_gui.ui.widgets.boxes import row
from wdne_gui.ui.widgets.clipboard_cells import clipboard_rows
from wdne_gui.ui.widgets.fields import LineField
from wdne_gui.ui.widgets.file_drop import FileDrop
from wdne_gui.ui.widgets.messages import ask_file_to_open
from wdne_gui.ui.widgets.rich_text import plain_label


def _with_cell(saved: Mapping[str, Any], column: int, text: str, numbers: NumberReader) -> Mapping[str, Any]:
    """A saved spectrum after a text is entered in one of its columns."""
    if column >= FIRST_HARMONIC:
        return edits.with_values(saved, {column - FIRST_HARMONIC: numbers.read(text)})
    if column == UNIT:
        if text != UNITS.get(saved.get("field", "")):
            raise refusal(tr("To have another unit converted, paste whole rows."))
        return saved
    if column == FIELD and text not in UNITS:
        raise refusal(tr("The field must be E or B."))
    value = text if column in (SUPPLY, FIELD) else numbers.read(text)
    return {**saved, COLUMN_KEYS[column]: value}


class MeasurementsTab(Tab):
    def __init__(self, page: StudyPage) -> None:
        super().__init__(page)
        FileDrop(self, lambda path: self._take(partial(file_spectra, path, self)), TABLE_SUFFIXES)
        self._spectra: Sequence[Spectrum] = ()
        self.sheet = EntrySheet(tr("Measured spectra"), self.paste, self._delete)
        self.sheet.verticalHeader().setDefaultSectionSize(21)
        self.import_button = button(
            "open", tr("Import…"), tr("Add the spectra of a CSV or XLSX file"), self._choose_file
        )
        self.paste_button = button("paste", tr("Paste"), tr("Add cells copied from a spreadsheet"), self.paste)
        self.frequency = LineField(tr("Add a frequency"), self._add_frequency, tr("Add a frequency [Hz]"))
        self.frequency.setFixedWidth(160)
        self.source = LineField(tr("Source"), lambda text: page.change(tr("Change source"), source=text))
        self.source.setPlaceholderText(tr("Who measured them"))
        self.plots = {field: SpectrumPlot(tr(title)) for field, title in FIELD_TITLES.items()}
        self.note = plain_label("", "muted", wrap=True)
        source_label = plain_label(tr("Source"), "muted")
        tools = row(self.import_button, self.paste_button, self.frequency, source_label, self.source, spacing=8)
        plots = row(*self.plots.values(), spacing=16)
        self.lay_out(tools, self.sheet, self.note, plots, grow=plots)
        self.sheet.rows_chosen.connect(self._draw)

    @property
    def _saved(self) -> list[Mapping[str, Any]]:
        return self.settings.get("spectra", [])

    def refresh(self, spectra: Sequence[Spectrum]) -> None:
        self._spectra = spectra
        table = measurements_table(self.settings, spectra)
        make_cell = partial(self._editable_cell, table, first_total_column(self.settings))
        self.sheet.show_cells(table.headers, len(table.rows) + 1, make_cell)
        self.sheet.fit_columns()
        fit_height(self.sheet, 13)
        self.source.show_text(self.settings.get("source", ""))
        if self._saved:
            self.note.setText(measurements_note())
        else:
            self.note.setText(
                tr("Type a supply's name to add a spectrum, or import or paste a table with these columns.")
            )
        self._draw()

    def _draw(self) -> None:
        """Every spectrum, or only those selected if there are several."""
        selected = [self._spectra[line] for line in self.sheet.selected_rows() if line < len(self._spectra)]
        if len(selected) < 2:
            selected = []
        for field, plot in self.plots.items():
            chosen = [one for one in selected if one.field == field]
            plot.show_spectra(chosen or [one for one in self._spectra if one.field == field], field)

    def _editable_cell(self, table: Table, first_total: int, line: int, column: int) -> Cell:
        """Under the table's rows is a spare one, where a new spectrum is started."""

        def commit(text: str) -> None:
            self._write({Place(line, column): text})

        if line >= len(table.rows):
            return Cell(commit=commit, placeholder=tr("Add…")) if column == SUPPLY else Cell()
        cell = table.rows[line][column]
        if column == UNIT or column >= first_total:
            return cell
        return replace(cell, commit=commit, choices=list(UNITS) if column == FIELD else ())

    def _write(self, cells: Mapping[Place, str]) -> None:
        self.edit(tr("Change spectra"), partial(self._with_cells, cells))

    def _with_cells(self, cells: Mapping[Place, str]) -> dict[str, Any]:
        spectra = list(self._saved)
        numbers = NumberReader(cells.values(), usual=window_marks())
        for (line, column), text in cells.items():
            if line == len(spectra) and column == SUPPLY:
                field_above = spectra[-1].get("field", "E") if spectra else "E"
                spectra.append({"supply": text, "field": field_above})
            if line >= len(spectra) or column >= first_total_column(self.settings):
                raise refusal(tr("The cells do not fit here. Add the spectra and frequencies, or paste a header too."))
            with blaming(None, tr("Row {row}, {column}", row=line + 1, column=self.sheet.cells.headers[column])):
                spectra[line] = _with_cell(spectra[line], column, text, numbers)
        edits.check_size(len(spectra), 0)
        return {"spectra": spectra}

    def _add_frequency(self, text: str) -> None:
        def added() -> dict[str, Any]:
            frequency = NumberReader().read(text.lower().removesuffix("hz"))
            return {} if frequency == "" else edits.add_frequency(self.settings, frequency)

        self.edit(tr("Add frequency"), added)
        self.frequency.show_text("")

    def _delete(self) -> None:
        """A spectrum goes with its supply's name, and a frequency with its whole column. Other cells are emptied."""
        cells = self.sheet.selected_cells()
        first_total = first_total_column(self.settings)
        whole_lines = {cell.line for cell in cells if cell.column == SUPPLY}
        is_selected = self.sheet.selectionModel().isColumnSelected
        frequencies = [column - FIRST_HARMONIC for column in range(FIRST_HARMONIC, first_total) if is_selected(column)]
        if whole_lines:
            kept = [saved for line, saved in enumerate(self._saved) if line not in whole_lines]
            self.page.change(tr("Delete spectra"), spectra=kept)
        elif frequencies:
            self.edit(tr("Delete frequency"), partial(edits.remove_frequencies, self.settings, frequencies))
        else:
            numbers = [cell for cell in cells if cell.line < len(self._saved) and UNIT < cell.column < first_total]
            self._write(dict.fromkeys(numbers, ""))

    def paste(self) -> None:
        """A table or whole rows are imported. Anything else is laid from the cell in hand."""
        text = QApplication.clipboard().text()
        rows = clipboard_rows()
        first_row = rows[0] if rows else []
        is_whole_row = len(first_row) > FIRST_HARMONIC and first_row[FIELD].upper() in UNITS
        if is_whole_row and not has_header(text):
            header = [*COLUMN_KEYS, *self.sheet.cells.headers[FIRST_HARMONIC:]]
            text = "\t".join(header) + "\n" + text
        is_text_of_a_file = any("\n" in cell or ";" in cell for cell in first_row)
        if has_header(text) or is_text_of_a_file or not rows or not self.sheet.currentIndex().isValid():
            self._take(partial(pasted_spectra, text, self))
        else:
            self._write(self.sheet.pasted_cells())

    def _choose_file(self) -> None:
        folder = self.document.path.parent if self.document.path else Path.home()
        patterns = " ".join(f"*{suffix}" for suffix in TABLE_SUFFIXES)
        kinds = tr("Tables ({patterns})", patterns=patterns) + ";;" + tr("All files (*)")
        chosen = ask_file_to_open(self, tr("Import spectra"), folder, kinds)
        if chosen:
            self._take(partial(file_spectra, chosen, self))

    def _take(self, read: Callable[[], dict[str, Any]]) -> None:
        """Add the spectra that `read` gives, and say how many were new."""
        try:
            incoming = read()
        except Cancelled:
            return
        except InputError as error:
            self.document.refused.emit(str(error))
            return
        before = len(self._saved)
        if self.edit(tr("Import spectra"), partial(edits.merge, self.settings, incoming)):
            added = len(self._saved) - before
            counts = tr("Spectra added: {added}. Replaced: {old}.", added=added, old=len(incoming["spectra"]) - added)
            self.document.remarked.emit(counts)
