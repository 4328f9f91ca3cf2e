"""Reading any file as a project, with the dialogs that tables and Markov chains need.

Those are imported only for such a file.
"""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from wdne_gui.formats.file_formats import CHAIN, TABLE, format_to_read
from wdne_gui.formats.files import open_project
from wdne_gui.formats.hints import Hints
from wdne_gui.formats.notices import gathering_notices
from wdne_gui.formats.other_kinds import refuse_other_kind
from wdne_gui.model.progress import Cancelled
from wdne_gui.model.project import Project
from wdne_gui.text.translation import tr
from wdne_gui.ui.session.waiting import wait_for

_T = TypeVar("_T")


def read_project(window: QWidget, path: Path, also: tuple[Path, ...], notices: list[str]) -> Project:
    """Raises Cancelled or InputError.

    What the reader assumed or left out is added to `notices`. A table's preview shows that itself.
    """
    if format_to_read(path) is TABLE:
        from wdne_gui.ui.files.table_opening import table_project

        refuse_other_kind(path)  # A .txt file may be anything.
        return table_project(path, window)
    if format_to_read(path) is CHAIN:
        return _read_chain(window, path, notices)
    return _wait_for_reader(window, partial(open_project, path, Hints(also=also)), notices)


def _read_chain(window: QWidget, path: Path, notices: list[str]) -> Project:
    """The user is asked which labels mean failure, unless their names make it evident."""
    from wdne_gui.formats.explicit_chain import read_chain
    from wdne_gui.ui.files.chain_dialog import ChainDialog

    chain = _wait_for_reader(window, partial(read_chain, path), notices)
    evident = chain.evident_roles()
    if evident:
        return chain.project(evident)
    dialog = ChainDialog(chain, window)
    accepted = dialog.exec()
    roles = dialog.roles()
    time_unit = dialog.time_unit.text().strip()
    dialog.deleteLater()
    if not accepted:
        raise Cancelled
    return chain.project(roles, time_unit or "h")


def _wait_for_reader(window: QWidget, read: Callable[[], _T], notices: list[str]) -> _T:
    def read_and_gather() -> _T:
        with gathering_notices(notices):
            return read()

    return wait_for(read_and_gather, tr("Opening…"), window)
