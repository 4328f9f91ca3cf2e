"""The progress of a long command, on standard error."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from wdne_gui.model.progress import watched
from wdne_gui.text.translation import tr

QUIET_SECONDS = 2.0


@contextmanager
def showing_progress() -> Iterator[None]:
    """A terminal gets one line that is rewritten. A log gets a line now and then."""
    terminal, start = sys.stderr.isatty(), time.monotonic()
    due, shown, fraction = start + QUIET_SECONDS, "", 0.0

    def watch(fraction_done: float | None) -> None:
        nonlocal due, shown, fraction
        fraction = fraction if fraction_done is None else fraction_done
        if (now := time.monotonic()) >= due:
            due = now + (0.2 if terminal else 10)
            shown = tr(
                "Working: {seconds} s, {percent} % of this step",
                seconds=round(now - start),
                percent=round(100 * fraction),
            )
            print(f"\r{shown}  " if terminal else shown, end="" if terminal else "\n", file=sys.stderr, flush=True)

    try:
        with watched(watch):
            yield
    finally:
        if terminal and shown:
            print("\r" + " " * (len(shown) + 4) + "\r", end="", file=sys.stderr, flush=True)
