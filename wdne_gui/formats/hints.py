"""What the user tells a reader about a file, because the file itself does not say it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from wdne_gui.text.translation import translatable


@dataclass(frozen=True)
class Roles:
    """Which labels mark the states that are up or failed, and those that are degraded."""

    up: str | None = None
    failed: str | None = None
    degraded: str | None = None


@dataclass(frozen=True)
class Hints:
    roles: Roles = field(default_factory=Roles)
    """Of a chain: which labels mark its up, failed and degraded states."""

    units: Mapping[str, str] = field(default_factory=dict)
    """Of a table: a column's unit, by its header."""

    columns: Mapping[str, str] = field(default_factory=dict)
    """Of a table: a column's header, by its meaning."""

    also: tuple[Path, ...] = ()
    """Of a fault tree: the further files of the same model."""

    def given(self) -> list[str]:
        """The names of the fields that the user has set."""
        unset = vars(Hints())
        return [name for name, value in vars(self).items() if value != unset[name]]


_FOR_A_TABLE = translatable("--unit and --column are for a table, such as a CSV file or a workbook.")
MISPLACED_HINTS = {
    "roles": translatable("Labels are for a .tra file. A project gives the class of each state itself."),
    "units": _FOR_A_TABLE,
    "columns": _FOR_A_TABLE,
    "also": translatable("--with is for an Open-PSA model that is kept in several files."),
}
"""For each field of `Hints`, the refusal when it comes with a file that cannot take it."""
