"""The plots that a figure can hold, as data. `ui/figures` draws each on the screen and on paper."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from wdne_gui.findings.notation import Label
from wdne_gui.findings.questions import Question, Scenario
from wdne_gui.solvers.arithmetic.wide import Floats
from wdne_gui.solvers.results import Result
from wdne_gui.studies.interference.spectra import Spectrum

MOST_BARS = 30  # in a picture for paper
MOST_SPECTRA = 8  # There are no more colours.


class Axis(NamedTuple):
    label: str  # HTML
    log: bool = False
    whole: bool = False  # whether its ticks are whole numbers
    stretch: Callable[[Floats], Floats] | None = None  # spaces shares as probability paper does; only upwards
    digits: Callable[[float], int] | None = None  # to which a value is read out, if that may be fewer than six


@dataclass(frozen=True)
class Series:
    x: Floats
    y: Floats
    label: str = ""  # HTML, for the key
    line: bool = True
    points: bool = False
    tip: Callable[[int], str] | None = None  # HTML for the read-out at a point
    ring: Literal["", "circle", "diamond"] = ""  # an outline that singles out its points
    low: Floats | None = None  # with `high`, the edges of a band around it
    high: Floats | None = None


@dataclass(frozen=True)
class XYChart:
    """Any values against any others, as lines or points."""

    series: Sequence[Series]
    x: Axis
    y: Axis
    level: float | None = None  # a dashed horizontal line, such as a target
    edge: float | None = None  # a dashed upright line, such as a budget


class Side(NamedTuple):
    """One side of a heat map."""

    label: str  # HTML
    steps: Sequence[float]


@dataclass(frozen=True)
class HeatChart:
    """A value over two parameters, as colours."""

    values: Floats  # [step across, step up]
    across: Side
    up: Side
    axis: Axis  # of the colours
    tip: Callable[[int, int], str] | None = None  # HTML for the read-out at a cell


@dataclass(frozen=True)
class SpectrumChart:
    """Up to `MOST_SPECTRA` spectra as bars, in a group for each harmonic."""

    spectra: Sequence[Spectrum]
    field: str  # "E" or "B"
    log: bool = True

    @property
    def frequencies(self) -> list[float]:
        return sorted({frequency for spectrum in self.spectra for frequency in spectrum.amplitudes})


class Panels(NamedTuple):
    """The panels of a chart that has one for each scenario."""

    scenarios: Sequence[Scenario] = (None,)
    in_view: Scenario = None
    named: bool = False


class Curve(NamedTuple):
    row: int  # of the results
    label: Label
    fitness: str = ""  # the class of states whose colour it takes, if any


class Band(NamedTuple):
    """Where a curve may truly lie. It has fewer times than the curve."""

    panel: int
    row: int  # of the results
    times: Floats
    low: Floats
    high: Floats


@dataclass(frozen=True)
class CurveChart:
    """A measure over time."""

    panels: Panels
    times: Floats
    log_time: bool
    time_unit: str
    results: Sequence[Result]  # one for each panel
    curves: Sequence[Curve]
    axis: Axis
    baselines: Sequence[Result] = ()  # drawn in grey behind the results
    means: Sequence[Result] = ()  # of a sawtooth, each with one column: drawn as level lines
    bands: Sequence[Band] = ()


class Bars(NamedTuple):
    """The bars of one panel."""

    values: Floats
    text: Callable[[int], str]  # HTML, beside the bar of a row
    figures: Mapping[str, Floats]  # the columns that it saves as, by title


@dataclass(frozen=True)
class BarChart:
    """Ranked horizontal bars. With values of both signs they make a tornado chart."""

    panels: Panels
    row_title: str
    names: Sequence[str]
    label: Callable[[int], Label]  # of a row
    bars: Sequence[Bars]  # for each panel
    ranking: list[int]  # the rows, from the top down
    log: bool = False
    signed: bool = False
    text_room: int = 96  # pixels kept for the texts after the bars


Chart = XYChart | HeatChart | SpectrumChart | CurveChart | BarChart


def panel_count(chart: Chart) -> int:
    return len(chart.panels.scenarios) if isinstance(chart, CurveChart | BarChart) else 1


def panels_for(question: Question, scenarios: Iterable[Scenario]) -> Panels:
    """A panel for each of these scenarios. They are named if the project has more than the base."""
    return Panels(tuple(scenarios), question.scenario, named=bool(question.project.scenarios))


def ranked(values: Floats) -> list[int]:
    """The places of the values, largest in size first. Values that differ only by rounding keep their order."""
    sizes = np.nan_to_num(np.abs(values), nan=-1, posinf=1e308)
    mantissas, exponents = np.frexp(sizes)
    rounded = np.ldexp(mantissas.round(10), exponents)
    return np.argsort(-rounded, kind="stable").tolist()
