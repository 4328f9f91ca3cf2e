"""Projects to and from the disk."""

import errno
import os
import shutil
import uuid
import warnings
from contextlib import suppress
from pathlib import Path

from wdne_gui.formats.project_reader import read_project
from wdne_gui.formats.project_writer import write_project
from wdne_gui.model import limits
from wdne_gui.model.checks import unknown_keys
from wdne_gui.model.problems import InputWarning, blaming, refusal
from wdne_gui.model.project import Project
from wdne_gui.text.translation import tr

SUFFIX = ".wdne"


def load(path: str | os.PathLike[str]) -> Project:
    """Read a project file.

    Raises InputError if it is missing, damaged or newer than the program. Gives an InputWarning for each unknown key.
    """
    with blaming(None, os.fspath(path)):
        project = open_project(Path(path))
    for problem in unknown_keys(project):
        warnings.warn(problem.message, InputWarning, stacklevel=2)
    return project


def open_project(path: Path) -> Project:
    try:
        limits.FILE_BYTES.check(path.stat().st_size)
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES.most + 1)  # A pipe or a device has no size to ask for.
    except OSError as error:
        raise refusal(tr("The file cannot be read: {cause}.", cause=error.strerror)) from None
    limits.FILE_BYTES.check(len(data))
    return read_project(data)


def save_project(project: Project, path: Path) -> None:
    write_atomically(path, write_project(project))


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
        raise refusal(tr("The file cannot be written: {cause}.", cause=error.strerror)) from None
    finally:
        with suppress(OSError):
            draft.unlink()
