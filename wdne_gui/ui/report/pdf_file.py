"""Adds to a PDF file that Qt has written.

Such a file is a list of numbered objects in plain text, then a table of where each starts, then a trailer. So an object
is added or replaced by writing it at the end and giving a new table. A general library would take longer to load than
Qt takes to paint the pages.
"""

import re
import zlib

_ENCODING = "latin-1"  # one character for each byte


class PdfFile:
    def __init__(self, written_by_qt: bytes) -> None:
        table_start = int(written_by_qt.rpartition(b"startxref")[2].split()[0])
        table, _, self._trailer = written_by_qt[table_start:].decode(_ENCODING).partition("trailer")
        self._body = bytearray(written_by_qt[:table_start])
        self._starts = [int(start) for start in re.findall(r"(\d{10}) \d{5} [fn]", table)]  # by the object's number
        self.catalog = _number_after("/Root", self._trailer)
        kids = self.read(self.linked(self.catalog, "/Pages")).partition("/Kids")[2].partition("]")[0]
        self.pages = [int(number) for number in re.findall(r"(\d+) 0 R", kids)]

    def read(self, number: int) -> str:
        """The text of an object that holds no stream."""
        start = self._body.index(b"obj", self._starts[number]) + len(b"obj")
        return self._body[start : self._body.index(b"endobj", start)].decode(_ENCODING)

    def linked(self, number: int, key: str) -> int:
        """The object to which a key of this one refers."""
        return _number_after(key, self.read(number))

    def reserve(self) -> int:
        """The number for an object that is yet to be written."""
        self._starts.append(0)
        return len(self._starts) - 1

    def write(self, number: int, text: str) -> None:
        self._starts[number] = len(self._body)
        self._body += f"{number} 0 obj\n{text.strip()}\nendobj\n".encode(_ENCODING)

    def add(self, text: str) -> int:
        number = self.reserve()
        self.write(number, text)
        return number

    def add_stream(self, content: str, entries: str = "") -> int:
        """Add instructions for painting. `entries` go into their dictionary."""
        packed = zlib.compress(content.encode(_ENCODING)).decode(_ENCODING)
        return self.add(f"<< {entries} /Filter /FlateDecode /Length {len(packed)} >>\nstream\n{packed}\nendstream")

    def edit(self, number: int, old: str, new: str) -> None:
        """Replace the first `old` in an object, which must hold it."""
        text = self.read(number)
        start = text.index(old)
        self.write(number, text[:start] + new + text[start + len(old) :])

    def finished(self) -> bytes:
        count = len(self._starts)
        rows = "".join(f"{start:010} 00000 n \n" for start in self._starts[1:])
        trailer = re.sub(r"/Size \d+", f"/Size {count}", self._trailer.partition("startxref")[0])
        ending = f"xref\n0 {count}\n0000000000 65535 f \n{rows}trailer{trailer}startxref\n{len(self._body)}\n%%EOF\n"
        return bytes(self._body) + ending.encode(_ENCODING)


def reference(number: int) -> str:
    return f"{number} 0 R"


def text_string(text: str) -> str:
    """Any text as a PDF string. It is in hexadecimal, so no character of it can be taken for syntax."""
    return f"<feff{text.encode('utf-16-be').hex()}>"


def _number_after(key: str, text: str) -> int:
    return int(text[text.index(f"{key} ") :].split()[1])
