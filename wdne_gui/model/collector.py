"""Rests Python's garbage collector while a large model is built.

The collector runs after every few hundred new objects, and now and then goes through all that exist. A model is many
small objects with no cycles among them, so it finds nothing, and takes longer for each block the larger the model is.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_resting() -> Iterator[None]:
    """For a block or a function that makes many objects and little garbage.

    It sets the collector's threshold and leaves its switch alone, since the window uses that on another thread.
    """
    threshold = gc.get_threshold()[0]
    if not threshold:  # It is resting already, and whoever did that will wake it.
        yield
        return
    gc.set_threshold(0)
    try:
        yield
    finally:
        gc.set_threshold(threshold)
