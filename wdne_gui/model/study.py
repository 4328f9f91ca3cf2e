"""A saved study: its kind, and settings that the kind's shape describes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from wdne_gui.model.studies import interference, lab, optimise, what_if
from wdne_gui.model.studies.shapes import Leaf, Shape, mapped
from wdne_gui.text.translation import translatable


class Kind(NamedTuple):
    title: str
    shape: Shape


KINDS = {
    "sweep": Kind(translatable("Sweep"), what_if.SWEEP),
    "compare": Kind(translatable("Comparison"), what_if.COMPARE),
    "seek": Kind(translatable("Goal seek"), what_if.SEEK),
    "optimise": Kind(translatable("Best design"), optimise.SHAPE),
    "lab": Kind(translatable("Lab exercise"), lab.SHAPE),
    "interference": Kind(translatable("Interference"), interference.SHAPE),
}


@dataclass(frozen=True)
class Study:
    """The settings are never changed in place. A kind that is not known is kept as it is."""

    kind: str
    settings: Mapping[str, Any] = field(default_factory=dict)

    @property
    def shape(self) -> Shape:
        return KINDS[self.kind].shape if self.kind in KINDS else None

    def mapped(self, leaf: Leaf, change: Callable[[Any], Any]) -> "Study":
        return replace(self, settings=mapped(self.settings, self.shape, leaf, change))
