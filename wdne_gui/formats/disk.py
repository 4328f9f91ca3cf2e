"""Reading within the size limit, and writing atomically."""

import errno
import hashlib
import json
import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from wdne_gui.model import limits
from wdne_gui.model.problems import refusal
from wdne_gui.text.os_errors import cause_of
from wdne_gui.text.translation import tr


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        limits.FILE_BYTES.check(path.stat().st_size)
        yield
    except OSError as error:
        raise refusal(tr("The file cannot be read: {cause}.", cause=cause_of(error))) from None


def read_bytes(path: Path) -> bytes:
    with _reading(path), path.open("rb") as file:
        data = file.read(limits.FILE_BYTES.most + 1)  # A pipe or a device has no size to ask for.
    limits.FILE_BYTES.check(len(data))
    return data


def text_lines(path: Path) -> Iterator[str]:
    """UTF-8 or UTF-16, with any line ends. A byte that is neither becomes �, for the reader to refuse with its line."""
    with _reading(path):
        with path.open("rb") as raw:
            encoding = json.detect_encoding(raw.read(4))
        with path.open(encoding=encoding, errors="replace") as file:
            yield from file


def fingerprint(path: Path) -> str:
    """Of a file's content; empty if there is no such file. A USB stick keeps dates to two seconds only."""
    with suppress(OSError), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


def write_atomically(path: Path, data: bytes) -> None:
    """Whatever goes wrong, `path` holds either all of its old content or all of the new."""
    target = path.resolve()
    draft = target.with_name(f".wdne-{uuid.uuid4().hex[:12]}.tmp")
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # A new file has no mode to keep, and a USB stick has no modes at all.
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise refusal(tr("The file cannot be written: {cause}.", cause=cause_of(error))) from None
    finally:
        with suppress(OSError):
            draft.unlink()
