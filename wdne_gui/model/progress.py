"""How long work is watched and stopped. Solvers call `checkpoint`; whoever runs them decides what that does."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Watcher = Callable[[float | None], None]
_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


class Cancelled(Exception):
    """Raised by a watcher to stop the work."""


def checkpoint(fraction_done: float | None = None) -> None:
    if watcher := _watcher.get():
        watcher(fraction_done)


@contextmanager
def watched(watcher: Watcher) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


@contextmanager
def quietly() -> Iterator[None]:
    """For one of many solves: it can still be cancelled, but its own progress is not reported."""
    outer = _watcher.get()
    with watched(lambda _: outer(None) if outer else None):
        yield
