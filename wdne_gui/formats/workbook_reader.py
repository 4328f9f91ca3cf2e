"""The cells of an XLSX workbook, as text. Its XML is streamed, and entities are refused."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any
from xml.parsers import expat

from wdne_gui.formats.measured_numbers import Stored
from wdne_gui.formats.safe_xml import read_xml
from wdne_gui.model import limits
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.text.translation import tr

Rows = dict[int, list[str]]  # the filled rows, by their number
MOST_CELLS = 25_000_000
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, EOFError, OSError, RuntimeError)
_DATE_FORMATS = {str(number) for number in (*range(14, 23), 45, 46, 47)}


def check_cells(count: int) -> None:
    if count > MOST_CELLS:
        raise refusal(tr("The table has more cells than the limit of {limit}.", limit=f"{MOST_CELLS:,}"))


def read_workbook(data: bytes) -> dict[str, Rows]:
    """The visible sheets, by name."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.FILE_BYTES.most:
                raise refusal(tr("Unpacked, the workbook is larger than the limit of 500 MB."))
            if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in archive.filelist):
                raise zipfile.BadZipFile
            return _Reader(archive).sheets()
    except InputError:
        raise
    except _DAMAGE:
        raise refusal(tr("The workbook is damaged, or is not an XLSX file.")) from None


class _Reader:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive, self._cells = archive, 0
        self._strings = [text for _, _, text in self._items("xl/sharedStrings.xml", "si")]
        self._dates = self._date_styles() if "xl/styles.xml" in archive.namelist() else set()

    def sheets(self) -> dict[str, Rows]:
        links = self._items("xl/_rels/workbook.xml.rels", "Relationship")
        parts = {link["Id"]: "xl/" + link["Target"].removeprefix("/xl/") for _, link, _ in links}
        listed = [sheet for _, sheet, _ in self._items("xl/workbook.xml", "sheet")]
        shown = (sheet for sheet in listed if sheet.get("state", "visible") == "visible")
        return {sheet["name"]: self._rows(parts.pop(sheet["id"])) for sheet in shown}

    def _date_styles(self) -> set[str]:
        groups = {group.tag: group.children for group in read_xml(self._archive.read("xl/styles.xml")).children}
        dates = _DATE_FORMATS | {
            form.attributes["numFmtId"]
            for form in groups.get("numFmts", [])
            if re.search("[dmyh]", re.sub(r'"[^"]*"|\[[^]h]*]|\\.', "", form.attributes["formatCode"][:255].lower()))
        }
        return {str(n) for n, xf in enumerate(groups.get("cellXfs", [])) if xf.attributes.get("numFmtId") in dates}

    def _rows(self, part: str) -> Rows:
        rows: Rows = {}
        number, column = 0, -1
        for tag, given, text in self._items(part, "c"):
            if tag == "row":
                number, column = int(given.get("r", number + 1)), -1
                continue
            column += 1
            if letters := given.get("r", "").rstrip("0123456789")[:4]:
                column = sum((int(letter, 36) - 9) * 26**n for n, letter in enumerate(reversed(letters))) - 1
            if text := self._shown(given, text):
                row = rows.setdefault(number, [])
                self._cells += (missing := max(0, column + 1 - len(row)))
                check_cells(self._cells)
                row += [""] * missing
                row[column] = text
        return rows

    def _shown(self, given: dict[str, str], text: str) -> str:
        kind = given.get("t", "n")
        if not text:
            return tr("a formula without a result") if "formula" in given and kind != "str" else ""
        if kind == "n":  # A spreadsheet may turn a typed 1.5 into the first of May, and store 46143.
            return tr("date or time {number}", number=text) if given.get("s") in self._dates else Stored(text)
        if kind == "b":
            return "TRUE" if text == "1" else "FALSE"
        return self._strings[int(text)] if kind == "s" else text

    def _items(self, part: str, wanted: str) -> Iterator[tuple[str, dict[str, str], str]]:
        """The tag, attributes and text of each `wanted` element, and the start of each row."""
        if part not in self._archive.NameToInfo:
            return
        ready: list[tuple[str, dict[str, str], str]] = []
        trail, pieces, current, count = [""], list[str](), dict[str, str](), 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal current
            trail.append(tag := tag.rpartition(":")[2])
            limits.NESTING.check(len(trail))
            if tag == wanted:
                current = {key.rpartition(":")[2]: value for key, value in attributes.items()}
                pieces.clear()
            elif tag == "f":
                current["formula"] = ""
            elif tag == "row":
                ready.append((tag, attributes, ""))

        def end(_: str) -> None:
            if trail.pop() == wanted:
                ready.append((wanted, current, "".join(pieces).strip()))

        def characters(text: str) -> None:
            if trail[-1] in ("t", "v") and trail[-2] != "rPh":
                pieces.append(text)

        def refuse(*_: Any) -> None:
            raise expat.ExpatError

        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = characters, refuse
        with self._archive.open(part) as file:
            while chunk := file.read(1 << 18):
                checkpoint()
                parser.Parse(chunk, False)
                check_cells(count := count + len(ready))
                yield from ready
                ready.clear()
        parser.Parse(b"", True)
        yield from ready
