"""What is wrong with an input, and which item is at fault."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import Literal

from wdne_gui.text.translation import tr

ItemKind = Literal["project", "parameter", "scenario", "model", "state", "transition", "node", "link", "component"]


@dataclass(frozen=True)
class Item:
    """Something that can be selected. The key is a name, a transition's index or a node's path.

    A link's key is its network's path followed by its own index.
    """

    kind: ItemKind
    key: str | int | tuple[int, ...] = ""
    model: str = ""


@dataclass(frozen=True)
class Problem:
    message: str
    item: Item | None = None
    warning: bool = False
    undefined_name: str = ""
    users: frozenset[Item] = field(default=frozenset(), compare=False)
    """The items that fail because this one does, such as the arrows that use a broken parameter."""


def merged(problems: Iterable[Problem]) -> list[Problem]:
    """Each problem once, with all its users."""
    users: dict[Problem, set[Item]] = {}
    for problem in problems:
        users.setdefault(problem, set()).update(problem.users)
    return [replace(problem, users=frozenset(items)) for problem, items in users.items()]


class InputError(ValueError):
    """Bad input. The message names each item at fault and the cause."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(merged(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.message for problem in self.problems)

    @classmethod
    def about(cls, item: Item | None, message: str) -> "InputError":
        return cls([Problem(message, item)])


class InputWarning(UserWarning):
    """Input that is probably a slip, but does not stop the solving."""


def refusal(message: str) -> InputError:
    return InputError.about(None, message)


class ProblemList(list[Problem]):
    """Gathers problems, so that one pass reports them all."""

    @contextmanager
    def catching(self, item: Item | None = None, subject: str = "") -> Iterator[None]:
        try:
            with blaming(item, subject):
                yield
        except InputError as error:
            self.extend(error.problems)

    def error(self, item: Item | None, message: str) -> None:
        self.append(Problem(message, item))

    def warn(self, item: Item | None, message: str) -> None:
        self.append(Problem(message, item, warning=True))

    def raise_errors(self) -> None:
        if errors := [problem for problem in self if not problem.warning]:
            raise InputError(errors)


@contextmanager
def blaming(item: Item | None, subject: str) -> Iterator[None]:
    """Put `subject` before each problem that has no item yet, and give it `item`."""
    try:
        yield
    except InputError as error:
        if not subject:
            raise
        raise blamed(error, item, subject) from None


def blamed(error: InputError, item: Item | None, subject: str) -> InputError:
    """As `blaming`, for loops too hot to word a subject before anything has gone wrong."""
    return InputError(
        replace(problem, message=f"{subject}: {problem.message}", item=item)
        if problem.item is None
        else replace(problem, users=problem.users | ({item} if item else set()))
        for problem in error.problems
    )


def with_suggestion(message: str, name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name, [other for other in known if other != name][:2000], n=1, cutoff=0.7)
    return f"{message} " + tr("Did you mean “{name}”?", name=close[0]) if close else message
