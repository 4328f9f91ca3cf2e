"""The compute thread, and the queue of views that wait for it."""

import queue
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol

from PySide6.QtCore import QObject, Qt, QThread, QTimer, Signal

from wdne_gui.model.background import POLL_SECONDS, run_interruptibly, running_tasks
from wdne_gui.model.problems import InputError
from wdne_gui.model.progress import Cancelled, checkpoint, watched
from wdne_gui.text.translation import tr
from wdne_gui.ui.session.garbage import hold_collector, release_collector

PAUSE_MS = 60
# A quick answer arrives before this, so the views do not flicker.
STALE_AFTER_MS = 250
# Python runs one thread at a time, so a view is left to paint before the next job competes with it.
_PAINT_MS = 4
# Each cancelled job that is still inside a long step holds its memory, so a new job waits while there are this many.
MOST_LEFT_BEHIND = 3

Work = Callable[[], Any]


class Client(Protocol):
    """A view whose content is computed."""

    def work(self) -> Work | None:
        """A function of immutable data, to run on the compute thread. None if the view is hidden."""

    def show_answer(self, answer: Any) -> None: ...

    def show_refusal(self, message: str) -> None: ...

    def show_stale(self) -> None: ...


class Patient:
    """Marks a client whose work may be long. It goes last, and is broken off and begun again if another has work."""


class Refining(Patient):
    """Marks a client that only improves what is already shown. It waits even for the patient ones."""


class Errand:
    """A client with nothing to solve. In its turn, when those before it are up to date, it calls a function."""

    def __init__(self, run: Callable[[], object]) -> None:
        self._run = run

    def work(self) -> None:
        self._run()

    def show_answer(self, answer: Any) -> None:
        """It has nothing to show."""

    def show_refusal(self, message: str) -> None:
        """It has nothing to show."""

    def show_stale(self) -> None:
        """It has nothing to show."""


@dataclass(eq=False)
class Job:
    """One client's work, and then its answer or its error."""

    client: Client
    work: Work
    cancelled: bool = False
    fraction_done: float | None = None
    answer: Any = None
    error: Exception | None = None

    def watch(self, fraction_done: float | None) -> None:
        if self.cancelled:
            raise Cancelled
        if fraction_done is not None:
            self.fraction_done = fraction_done


class ComputeThread(QThread):
    """Sees each job through. It only waits for the work, so it is free again as soon as the job is cancelled."""

    done = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs: queue.SimpleQueue[Job | None] = queue.SimpleQueue()

    def run(self) -> None:
        while True:
            job = self.jobs.get()
            if job is None:  # The sign to end.
                return
            try:
                with watched(job.watch):
                    _wait_for_room()
                    job.answer = run_interruptibly(job.work)
            except Exception as error:
                job.error = error
            self.done.emit()


class Computer(QObject):
    """Runs one job at a time, for clients in the order they were added. A newer request cancels the older job."""

    busy = Signal(object)  # the fraction done or None, while work is slow
    idle = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.clients: list[Client] = []
        self.job: Job | None = None
        self._waiting: list[Client] = []
        self.worker = ComputeThread(self)
        self.worker.done.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self.starter = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self.starter.timeout.connect(self._start_next)
        self._slow = QTimer(self, interval=STALE_AFTER_MS)
        self._slow.timeout.connect(self._report_slow)

    @property
    def is_idle(self) -> bool:
        return not self._waiting and self.job is None

    def request(self, *clients: Client, pause: bool = False) -> None:
        """Bring these clients up to date; all of them if none is named."""
        wanted = list(clients or self.clients)
        if self.job and not self.job.cancelled and isinstance(self.job.client, Patient):
            wanted.append(self.job.client)
        self._waiting = [client for client in self.clients if client in wanted or client in self._waiting]
        self._waiting.sort(key=lambda client: (isinstance(client, Patient), isinstance(client, Refining)))
        if self.job and self.job.client in wanted:
            self.job.cancelled = True
        if pause or not self.starter.isActive():
            self.starter.start(PAUSE_MS if pause else 0)
        if not self._slow.isActive():
            self._slow.start()

    def serve(self, clients: list[Client]) -> list[Client]:
        """Work for these clients alone. Returns those served until now."""
        self._cancel_all()
        before = self.clients
        self.clients = clients
        self.request()
        return before

    def stop(self) -> None:
        """Drop all work, at the user's wish."""
        for client in self._out_of_date():
            client.show_refusal(tr("Solving was stopped. Press F9 to solve again."))
        self._cancel_all()
        self.starter.start(0)

    def shut_down(self) -> None:
        """End the thread and wait for it, since Qt aborts the process if a running thread is destroyed."""
        self._cancel_all()
        for timer in (self.starter, self._slow):
            timer.stop()
        if self.worker.isRunning():
            self.worker.jobs.put(None)
            self.worker.wait()
        release_collector(self)

    def _cancel_all(self) -> None:
        self._waiting = []
        if self.job:
            self.job.cancelled = True

    def _out_of_date(self) -> list[Client]:
        clients = list(self._waiting)
        if self.job and not self.job.cancelled:
            clients.append(self.job.client)
        return clients

    def _start_next(self) -> None:
        while self._waiting and not self.job:
            client = self._waiting.pop(0)
            work = client.work()
            if work:
                self._start(Job(client, work))
        if self.is_idle:
            self._slow.stop()
            self.idle.emit()

    def _start(self, job: Job) -> None:
        if not self.worker.isRunning():
            hold_collector(self)
            self.worker.start()
        self.job = job
        self.worker.jobs.put(job)

    def _deliver(self) -> None:
        job = self.job
        self.job = None
        try:
            if not job or job.cancelled:
                return
            if job.error is None:
                job.client.show_answer(job.answer)
            elif isinstance(job.error, InputError):
                job.client.show_refusal(str(job.error))
            else:
                job.client.show_refusal(tr("The program failed while solving: {fault}", fault=repr(job.error)))
                sys.excepthook(type(job.error), job.error, job.error.__traceback__)
        finally:
            if not self.starter.isActive():
                self.starter.start(_PAINT_MS)

    def _report_slow(self) -> None:
        for client in self._out_of_date():
            client.show_stale()
        self.busy.emit(self.job and self.job.fraction_done)


def _wait_for_room() -> None:
    """Wait while too many cancelled jobs are still running."""
    while sum(task.is_cancelled for task in running_tasks()) >= MOST_LEFT_BEHIND:
        checkpoint()
        time.sleep(POLL_SECONDS)
