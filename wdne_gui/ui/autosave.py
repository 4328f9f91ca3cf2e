"""Keeps a draft of unsaved work, and offers it back after a crash.

Each running copy has a draft of its own, and holds a lock on it. A draft whose lock is free was left behind.
"""

import json
import time
import uuid
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QDateTime, QLocale, QLockFile, QObject, QTimer, Signal
from PySide6.QtWidgets import QMessageBox

from wdne_gui.model.problems import InputError
from wdne_gui.model.progress import Cancelled
from wdne_gui.text.translation import tr
from wdne_gui.ui.waiting import wait_for
from wdne_gui.ui.widgets.messages import ask

if TYPE_CHECKING:
    from wdne_gui.model.project import Project
    from wdne_gui.ui.document import Document
    from wdne_gui.ui.main_window import MainWindow

Button = QMessageBox.StandardButton
DELAY_MS = 1500


class Draft:
    def __init__(self, file: Path) -> None:
        self.file, self._about = file, file.with_suffix(".json")
        self.lock = QLockFile(str(file.with_suffix(".lock")))
        self.lock.setStaleLockTime(0)  # However old it is, a lock holds while its process lives.

    def write(self, project: "Project", about: dict[str, Any]) -> None:
        from wdne_gui.formats.disk import write_atomically
        from wdne_gui.formats.files import save_project

        write_atomically(self._about, json.dumps(about).encode())
        save_project(project, self.file)

    def about(self) -> dict[str, str]:
        with suppress(OSError, ValueError, AttributeError):
            return {key: value for key, value in json.loads(self._about.read_bytes()).items() if isinstance(value, str)}
        return {}

    def remove(self) -> None:
        for file in (self.file, self._about):
            with suppress(OSError):
                file.unlink()


class Autosave(QObject):
    failed = Signal(str)

    def __init__(self, window: "MainWindow", folder: Path) -> None:
        super().__init__(window)
        self._window, self._folder = window, folder
        self._draft = Draft(folder / f"{uuid.uuid4().hex}.wdne")
        self._writer = ThreadPoolExecutor(1)  # One thread, so that a removal cannot overtake a write.
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.write)
        self._seconds_to_write = 0.0
        self._document: Document | None = None
        self.failed.connect(lambda cause: window.statusBar().showMessage(tr("Autosave failed. {cause}", cause=cause)))

    def watch(self, document: "Document") -> None:
        self._document = document
        for changed in (document.changed, document.history.cleanChanged):
            changed.connect(self._schedule)

    def _schedule(self) -> None:
        if self._document and self._document.history.isClean():
            self._timer.stop()
            self._writer.submit(self._draft.remove)
        elif not self._timer.isActive():  # Not restarted, so that steady editing cannot put it off.
            self._timer.start(DELAY_MS + round(10_000 * self._seconds_to_write))

    def write(self, replaced: Draft | None = None) -> None:
        """`replaced` is removed once its work is safe in this copy's own draft."""
        if (document := self._document) and not document.history.isClean():
            about = {"name": self._window.files.name(), "path": str(document.path or ""), "print": document.fingerprint}
            self._writer.submit(self._write, document.project, about, replaced)

    def _write(self, project: "Project", about: dict[str, Any], replaced: Draft | None) -> None:
        start = time.monotonic()
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            if not self._draft.lock.isLocked():
                self._draft.lock.tryLock(0)
            self._draft.write(project, about)
            if replaced:
                replaced.remove()
        except (InputError, OSError) as error:
            self.failed.emit(str(error))
        self._seconds_to_write = time.monotonic() - start

    def close(self) -> None:
        """The user has saved the work or chosen to drop it."""
        self._timer.stop()
        self._document = None
        self._writer.submit(self._draft.remove).result()
        self._draft.lock.unlock()

    def offer_back(self) -> bool:
        """Whether a draft was restored. Those not decided on are offered again at the next start."""
        for draft in self._left_behind():
            about, when = draft.about(), QDateTime.fromSecsSinceEpoch(int(draft.file.stat().st_mtime))
            answer = ask(
                self._window,
                tr("Unsaved work on “{name}” was recovered.", name=about.get("name", tr("Untitled"))),
                tr(
                    "It is from {time}, when WDNE did not close properly.",
                    time=QLocale().toString(when, QLocale.FormatType.ShortFormat),
                ),
                {Button.Open: tr("&Restore"), Button.Discard: tr("&Discard"), Button.Cancel: tr("&Later")},
            )
            if answer == Button.Discard:
                draft.remove()
            elif answer == Button.Open and self._restore(draft, about):
                return True
        return False

    def _left_behind(self) -> Iterator[Draft]:
        for file in sorted(self._folder.glob("*.wdne")):
            draft = Draft(file)
            if file != self._draft.file and draft.lock.tryLock(0):
                try:
                    if file.exists():
                        yield draft
                finally:
                    draft.lock.unlock()

    def _restore(self, draft: Draft, about: dict[str, str]) -> bool:
        from wdne_gui.formats.files import open_project

        try:
            project = wait_for(lambda: open_project(draft.file), tr("Opening…"), self._window)
        except Cancelled:
            return False
        except InputError as error:
            ask(self._window, tr("“{name}” cannot be opened.", name=draft.file), str(error), {Button.Ok: ""})
            return False
        document = self._window.workspace.document
        document.open(project, Path(about["path"]) if about.get("path") else None)
        document.fingerprint = about.get("print", "")
        document.history.resetClean()
        self._window.show_workspace()
        self.write(draft)
        return True
