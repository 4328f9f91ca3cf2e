"""The mean lines of a sawtooth. They can take ten times as long as its curves, so they follow in their own job."""

from collections.abc import Callable
from dataclasses import replace

from wdne_gui.findings.questions import Curves
from wdne_gui.ui.session.compute import Computer, Work


class MeansToCome:
    def __init__(self, computer: Computer, show: Callable[[Curves], None]) -> None:
        self._computer = computer
        self._show = show
        self._waiting: Curves | None = None  # the curves on show, while their means are not known
        self._last: Curves | None = None  # with the means on show

    def follow(self, answer: Curves) -> None:
        """Show new curves, and ask for their means.

        The last means stay for the moment, or the lines would blink at each edit. Like any figure that is out of date,
        they go if the new ones are slow to come.
        """
        self._waiting = answer if answer.find_means else None
        if not self._waiting:
            self._last = None
            self._show(answer)
            return
        if self._last and _has_same_lines(self._last, answer):
            self._show(replace(answer, means=self._last.means))
        else:
            self._last = None
            self._show(answer)
        self._computer.request(self)

    def set_aside(self) -> None:
        """Newer curves are on their way."""
        self._waiting = None

    def forget(self) -> None:
        """Nothing that is on show may be used again."""
        self._waiting = None
        self._last = None

    def work(self) -> Work | None:
        return self._waiting.with_means if self._waiting else None

    def show_answer(self, answer: Curves) -> None:
        if self._waiting:
            self._waiting = None
            self._last = answer
            self._show(answer)

    def show_stale(self) -> None:
        if self._waiting and self._last:
            self._last = None
            self._show(self._waiting)

    def show_refusal(self, message: str) -> None:
        if self._waiting:
            self._show(replace(self._waiting, find_means=None))
        self.forget()


def _has_same_lines(old: Curves, new: Curves) -> bool:
    is_same_model = old.question.model == new.question.model and old.measure == new.measure
    return is_same_model and list(old.means) == list(new.results) and old.in_view.entries == new.in_view.entries
