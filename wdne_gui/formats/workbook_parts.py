"""The XML parts of an XLSX file. They are streamed, and entities are refused."""

import io
import re
import zipfile
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple
from xml.parsers import expat

from wdne_gui.model import limits
from wdne_gui.model.problems import InputError, refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.text.translation import tr

_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, EOFError, OSError, RuntimeError)
_CHUNK, _LONGEST_ITEM = 1 << 16, 1 << 21
_CODE = re.compile("_x(00[0-9A-Fa-f]{2})_")


class Item(NamedTuple):
    tag: str
    parent: str
    attributes: dict[str, str]
    text: str
    formula: str | None


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (*_DAMAGE, OverflowError):
        raise refusal(tr("The workbook is damaged, or is not an XLSX file.")) from None


class Parts:
    def __init__(self, data: bytes) -> None:
        # The list of parts is read whole, at many times its size.
        if data.count(b"PK\x01\x02") > 100_000:
            raise zipfile.BadZipFile
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        parts = self._archive.infolist()
        if sum(part.file_size for part in parts) > limits.FILE_BYTES.most:
            raise refusal(tr("Unpacked, the workbook is larger than the limit of 500 MB."))
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise zipfile.BadZipFile

    def chunks(self, part: str) -> Iterator[bytes]:
        with self._archive.open(part) as file:
            while chunk := file.read(_CHUNK):
                checkpoint()
                yield chunk

    def items(self, part: str, wanted: Collection[str]) -> Iterator[Item]:
        """Each `wanted` element as it ends, with the text of the values inside it."""
        ready: list[Item] = []
        trail, opened = [""], list[dict[str, str]]()
        pieces, formula, fed = list[str](), list[str](), 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            trail.append(tag := tag.rpartition(":")[2] if ":" in tag else tag)
            if tag in wanted:
                opened.append(attributes)
            elif tag == "f":
                formula.append("")
            if len(trail) > limits.NESTING.most:
                limits.NESTING.check(len(trail))

        def end(_: str) -> None:
            if (tag := trail.pop()) in wanted:
                text = "".join(pieces)
                if "_x" in text:
                    text = _CODE.sub(lambda code: chr(int(code[1], 16)), text)
                ready.append(Item(tag, trail[-1], opened.pop(), text.strip(), "".join(formula) if formula else None))
                pieces.clear()
                formula.clear()

        def characters(text: str) -> None:
            if trail[-1] in ("t", "v") and trail[-2] != "rPh":
                pieces.append(text)
            elif trail[-1] == "f":
                formula.append(text)

        def refuse(*_: Any) -> None:
            raise expat.ExpatError

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = characters, refuse
        for chunk in self.chunks(part):
            parser.Parse(chunk, False)
            # No spreadsheet writes a tag or a cell of megabytes, and the parser would read it again for each chunk.
            fed += len(chunk)
            if max(fed - parser.CurrentByteIndex, sum(map(len, pieces + formula))) > _LONGEST_ITEM:
                refuse()
            yield from ready
            ready.clear()
        parser.Parse(b"", True)
        yield from ready
