"""WDNE: reliability and safety of transport electronic systems.

The public API is what `__all__` lists. Every submodule is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from wdne_gui.model.study import SHAPE_FINDERS
from wdne_gui.version import __version__ as __version__

if TYPE_CHECKING:
    from wdne_gui.formats.files import load
    from wdne_gui.model.problems import InputError, InputWarning
    from wdne_gui.solvers.solve import solve
    from wdne_gui.studies.life_file import fit

__all__ = ["InputError", "InputWarning", "fit", "load", "solve"]

_HOMES = {
    "InputError": "model.problems",
    "InputWarning": "model.problems",
    "fit": "studies.life_file",
    "load": "formats.files",
    "solve": "solvers.solve",
}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the start page does not wait for NumPy and networkx.
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def _shape_from_record(kind: str) -> Any:
    """The shape of a kind of study's settings. The model may not import the records, which lie above it."""
    record = import_module(f"{__name__}.findings.studies.registry").study_kind(kind)
    return record.shape if record else None


SHAPE_FINDERS.append(_shape_from_record)
