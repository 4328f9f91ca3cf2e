"""The forms that a finding can take. A tab, a study's page and a report each show a list of them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeVar, overload

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.charts import Chart
from wdne_gui.findings.questions import OnDrawing, Question

if TYPE_CHECKING:  # A project's first curves do not wait for these.
    from wdne_gui.studies.lab.inputs import Inputs
    from wdne_gui.text.formulas.tree import Formula

Role = Literal["plain", "note", "fault"]
Row = Sequence[Cell]
_MOST_LINES_OF_REASON = 10
_T = TypeVar("_T")


class Heading(NamedTuple):
    text: str
    level: int = 2  # 1 is a chapter


class Sentence(NamedTuple):
    html: str
    role: Role = "plain"


class Refusal(NamedTuple):
    """Why a model or a study could not be solved at all. The command line warns of it."""

    reason: str

    @property
    def sentence(self) -> Sentence:
        return reason_sentence(self.reason, "fault")


class Table(NamedTuple):
    """A report leaves out the columns that hold nothing, and a table with no rows."""

    caption: str
    headers: Sequence[str]
    rows: Sequence[Row]
    most_on_paper: int = 200  # rows; with 0 the table is only for the screen and for workbooks


@dataclass(frozen=True, eq=False)
class Equation:
    """A line of mathematics."""

    formula: "Formula"  # as it is shown, which may leave out terms
    write_in_full: Callable[[], "Formula"] | None = None

    def in_full(self) -> "Formula":
        return self.write_in_full() if self.write_in_full else self.formula


class Drawing(NamedTuple):
    """The model of a question, as its editor draws it."""

    question: Question
    figures: OnDrawing | None = None


class Sketch(NamedTuple):
    """A small picture of one structure of the lab exercise."""

    kind: Literal["diagram", "graph"]
    structure: str
    inputs: "Inputs"


class Figure(NamedTuple):
    """Pictures side by side, above one caption. Workbooks leave figures out."""

    caption: str
    parts: Sequence[Chart | Drawing | Sketch]


Finding = Heading | Sentence | Refusal | Table | Equation | Figure


class Lazy(Sequence[_T]):
    """The rows of a long table, or the cells of a wide row, each made only when it is asked for."""

    def __init__(self, count: int, make: Callable[[int], _T]) -> None:
        self._numbers = range(count)
        self._make = make

    def __len__(self) -> int:
        return len(self._numbers)

    def __iter__(self) -> Iterator[_T]:
        return map(self._make, self._numbers)

    @overload
    def __getitem__(self, index: int) -> _T: ...

    @overload
    def __getitem__(self, index: slice) -> list[_T]: ...

    def __getitem__(self, index: int | slice) -> _T | list[_T]:
        if isinstance(index, slice):
            return [self._make(number) for number in self._numbers[index]]
        return self._make(self._numbers[index])


def plain_sentence(text: str, role: Role = "plain") -> Sentence:
    """For text that must stay text, whatever signs it holds."""
    return Sentence(escape(text).replace("\n", "<br>"), role)


def reason_sentence(reason: str, role: Role = "note") -> Sentence:
    """Says why something is missing. A long list of problems is cut short."""
    first_lines = reason.splitlines()[:_MOST_LINES_OF_REASON]
    return plain_sentence("\n".join(first_lines), role)
