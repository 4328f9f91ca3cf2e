"""Reads the explicit `.tra` and `.lab` files of the PRISM and Storm model checkers."""

import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np

from wdne_gui.formats.disk import text_lines
from wdne_gui.formats.hints import Roles
from wdne_gui.formats.notices import give_notice
from wdne_gui.model import limits
from wdne_gui.model.graph import CLASSES, State
from wdne_gui.model.large_graph import TransitionArrays, graph_of
from wdne_gui.model.problems import InputError, blaming, refusal, with_suggestion
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.project import Project
from wdne_gui.text.translation import tr

_ROW_TYPE = np.dtype([("source", np.int32), ("target", np.int32), ("rate", float)])
_DECIMAL = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_RATE = re.compile(rf"({_DECIMAL})(?:/({_DECIMAL}))?")
_ACTION = re.compile(r"[A-Za-z_\[]\S*")
_OTHER_MODELS = re.compile(r"\b(dtmc|mdp|pomdp|ma|idtmc|imdp|lts)\b", re.IGNORECASE)
_ROUNDING = 0.011  # as in 0.33 + 0.33 + 0.33
BUILT_IN_LABELS = ("init", "deadlock")

_WHOLE_NUMBER = re.compile("[0-9]{1,18}")
_LINES_AT_ONCE = 50_000

Lines = Iterator[tuple[int, str]]
"""The lines of a file, each after its number."""


@dataclass(frozen=True)
class _Header:
    """The numbers of states and transitions that a file declares. Storm's dialect declares neither."""

    states: int = 0
    transitions: int | None = None
    is_continuous: bool = False  # whether the file says so


@dataclass(frozen=True)
class LabelledChain:
    """A chain as its files give it. It becomes a project once it is known which label means what."""

    name: str
    arrays: TransitionArrays
    labels: dict[str, list[int]]

    @property
    def choices(self) -> list[str]:
        """The labels that may be given a role."""
        return [label for label in self.labels if label != "init"]

    def evident_roles(self) -> Roles | None:
        """The roles, if labels are named after them or there is no label to choose from. Otherwise None."""
        degraded = "degraded" if "degraded" in self.labels else None
        if "failed" in self.labels:
            return Roles(failed="failed", degraded=degraded)
        if "up" in self.labels:
            return Roles(up="up", degraded=degraded)
        return Roles() if all(label in BUILT_IN_LABELS for label in self.labels) else None

    def project(self, roles: Roles, time_unit: str = "h") -> Project:
        if roles.up is None and roles.failed is None:
            evident = self.evident_roles()
            if evident is None:
                message = tr(
                    "Say which label marks the states that are up, or failed (--up or --failed): {labels}.",
                    labels=", ".join(self.choices),
                )
                raise refusal(message)
            roles = replace(evident, degraded=roles.degraded or evident.degraded)
        if roles.up is not None and roles.failed is not None:
            raise refusal(tr("Give the label of the up states or of the failed ones, not both."))
        degraded = self._marked(roles.degraded)
        failed = self._marked(roles.failed) if roles.up is None else ~self._marked(roles.up)
        classes = np.full(len(self.arrays.names), CLASSES.index("full"))
        classes[degraded] = CLASSES.index("degraded")
        classes[failed] = CLASSES.index("failed")
        of_class = [State(fitness) for fitness in CLASSES]  # Shared, since there may be 250,000 states.
        states = {name: of_class[index] for name, index in zip(self.arrays.names, classes.tolist(), strict=True)}
        starts = set(self.labels.get("init") or [0])
        initial = 1 if len(starts) == 1 else f"1/{len(starts)}"
        for start in map(str, starts):
            states[start] = replace(states[start], initial=initial)
        return Project(title=self.name, time_unit=time_unit, models={self.name: graph_of(states, self.arrays)})

    def _marked(self, label: str | None) -> np.ndarray:
        """For each state, whether it has the label."""
        marked = np.zeros(len(self.arrays.names), dtype=bool)
        if label is None:
            return marked
        if label not in self.labels:
            message = with_suggestion(tr("There is no label “{name}”.", name=label), label, self.labels)
            if self.labels:
                known = tr("It has: {labels}.", labels=", ".join(self.labels))
            else:
                known = tr("No .lab file lies beside it.")
            raise refusal(f"{message} {known}")
        marked[self.labels[label]] = True
        return marked


def read_chain(path: Path) -> LabelledChain:
    """Read a `.tra` file and the `.lab` file beside it. Self-loops change nothing, and are dropped."""
    lines = enumerate(text_lines(path), 1)
    header = _header(lines)
    rows = _transitions(lines, header)
    highest = int(max(rows["source"].max(initial=0), rows["target"].max(initial=0)))
    states = header.states or highest + 1
    labels = _labels_beside(path, states)
    if not header.is_continuous and _has_rows_of_probabilities(rows):
        message = tr(
            "The numbers that leave each state sum to 1, so this may be a discrete-time chain (DTMC). They are read "
            "as rates of a continuous-time chain. If they are probabilities of a step, the figures are wrong."
        )
        give_notice(message)
    rows = rows[(rows["source"] != rows["target"]) & (rows["rate"] > 0)]
    names = tuple(map(str, range(states)))
    arrays = TransitionArrays(names, rows["source"].copy(), rows["target"].copy(), rows["rate"].copy())
    return LabelledChain(path.stem, arrays, labels)


def _labels_beside(chain: Path, states: int) -> dict[str, list[int]]:
    for suffix in (".lab", ".LAB"):
        path = chain.with_suffix(suffix)
        if path.is_file():
            with blaming(None, path.name):
                return _labels(enumerate(text_lines(path), 1), states)
    return {}


def _has_rows_of_probabilities(rows: np.ndarray) -> bool:
    sums = np.bincount(rows["source"], rows["rate"])
    sums = sums[sums > 0]
    return len(sums) > 0 and bool((np.abs(sums - 1) <= _ROUNDING).all())


def _bad_line(number: int, cause: str) -> InputError:
    return refusal(tr("Line {number}: {cause}", number=number, cause=cause))


def _header(lines: Lines) -> _Header:
    is_continuous = False
    for number, line in lines:
        words = line.split()
        kind = _OTHER_MODELS.search(line) if len(words) == 1 or line.startswith("# Transitions") else None
        if kind:
            raise _bad_line(
                number, tr("This is a {kind}. Only continuous-time chains (CTMC) are read.", kind=kind[0].upper())
            )
        if not words or words[0].startswith("#"):
            is_continuous = is_continuous or "(ctmc)" in line.lower()
            continue
        if line.strip().lower() == "ctmc":
            return _Header(is_continuous=True)
        if len(words) != 2 or not all(_WHOLE_NUMBER.fullmatch(word) for word in words) or not int(words[0]):
            raise _bad_line(number, tr("Expected the numbers of states and of transitions, or the word ctmc."))
        states, transitions = map(int, words)
        limits.STATES.check(states)
        limits.TRANSITIONS.check(transitions)
        return _Header(states, transitions, is_continuous)
    raise refusal(tr("The file is empty."))


def _transitions(lines: Lines, header: _Header) -> np.ndarray:
    states = header.states
    declared = header.transitions
    pieces = [np.empty(0, _ROW_TYPE)]
    count = 0
    last_line = 1
    while True:
        chunk = list(islice(lines, _LINES_AT_ONCE))
        if not chunk:
            break
        checkpoint(count / declared if declared else None)
        pieces.append(_read_chunk(chunk, states))
        count += len(pieces[-1])
        last_line, _ = chunk[-1]
        limits.TRANSITIONS.check(count)
    if declared not in (None, count):
        cause = tr(
            "The file ends after {found} transitions, but its header declares {declared}.",
            found=count,
            declared=declared,
        )
        raise _bad_line(last_line, cause)
    return np.concatenate(pieces)


def _read_chunk(chunk: list[tuple[int, str]], states: int) -> np.ndarray:
    """The transitions in some lines. NumPy reads plain ones; anything else is left to `_rows_of`."""
    try:
        with warnings.catch_warnings(action="ignore"):
            rows = np.loadtxt([line for _, line in chunk], _ROW_TYPE, ndmin=1, comments=None)
        ends = np.concatenate([rows["source"], rows["target"]])
        in_range = ((ends >= 0) & (ends < (states or limits.STATES.most))).all()
        if in_range and ((rows["rate"] > 1e-300) & (rows["rate"] < 1e300)).all():
            return rows
    except ValueError:
        pass
    return np.array([row for number, line in chunk for row in _rows_of(number, line, states)], _ROW_TYPE)


def _rows_of(number: int, line: str, states: int) -> Iterator[tuple[int, int, float]]:
    """The transitions in one line, as rows of _ROW_TYPE: a source, a target and a rate.

    The line is `i j rate [action]`, or `i rate:j[:action] rate:j …`.
    """
    words = line.split()
    if not words or words[0].startswith("#"):
        return
    # Each entry is put in the second form's order: a rate, a target, and perhaps an action.
    if all(":" in word for word in words[1:]):
        entries = [word.split(":") for word in words[1:]]
    else:
        entries = [[*words[2:3], *words[1:2], *words[3:]]]
    source = _state(number, words[0], states)
    for entry in entries:
        if len(entry) not in (2, 3) or not all(_ACTION.fullmatch(action) for action in entry[2:]):
            raise _bad_line(number, tr("Expected a source state, a target state and a rate."))
        rate, target = entry[:2]
        yield source, _state(number, target, states), _rate(number, rate)


def _state(number: int, word: str, states: int) -> int:
    """The state that a word of line `number` gives. `states` is 0 if the file does not say how many there are."""
    if not _WHOLE_NUMBER.fullmatch(word):
        raise _bad_line(number, tr("“{text}” is not the number of a state.", text=word[:40]))
    state = int(word)
    if states and state >= states:
        cause = tr("There is no state {state}: the states run from 0 to {last}.", state=word, last=states - 1)
        raise _bad_line(number, cause)
    if state >= limits.STATES.most:
        with blaming(None, tr("Line {number}", number=number)):
            limits.STATES.check(state + 1)
    return state


def _rate(number: int, word: str) -> float:
    """The rate that a word of line `number` gives, as a decimal or as a fraction such as 1/3."""
    match = _RATE.fullmatch(word)
    if not match or not float(match[2] or 1):
        raise _bad_line(number, tr("“{text}” is not a rate.", text=word[:40]))
    rate = float(match[1]) / float(match[2] or 1)
    if not 1e-300 < rate < 1e300 and re.search("[1-9]", match[1].lower().partition("e")[0]):
        raise _bad_line(
            number, tr("The rate {text} is negative, or outside the range from 1e-300 to 1e300.", text=word[:40])
        )
    return rate


def _labels(lines: Lines, states: int) -> dict[str, list[int]]:
    """The states that have each label."""
    filled = ((number, line.strip()) for number, line in lines if line.strip())
    names = _declared_labels(filled)
    labels: dict[str, list[int]] = {name: [] for name in names.values()}
    for number, line in filled:
        if not line.startswith("#"):
            word, *marks = line.replace(":", " ", 1).split() or [""]
            state = _state(number, word, states)
            for mark in marks:
                if mark not in names:
                    raise _bad_line(number, tr("The label “{name}” is not declared.", name=mark[:40]))
                labels[names[mark]].append(state)
    return labels


def _declared_labels(lines: Lines) -> dict[str, str]:
    """Read the head of a `.lab` file. Returns each label by its mark: a number for PRISM, the name itself for Storm."""
    for number, line in lines:
        if line == "#DECLARATION":
            return _names_until_end(lines)
        if line.startswith("#"):
            continue
        if not re.fullmatch(r'(\s*[0-9]+="[^"]*")*', line):
            raise _bad_line(number, tr('Expected labels such as 0="init", or #DECLARATION.'))
        return dict(re.findall(r'([0-9]+)="([^"]*)"', line))
    return {}


def _names_until_end(lines: Lines) -> dict[str, str]:
    names = {}
    for _, line in lines:
        if line == "#END":
            break
        for name in line.split():
            names[name] = name
    return names
