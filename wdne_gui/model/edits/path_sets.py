"""A structure typed as its path sets, or as the table of states in which it works."""

import re
from collections.abc import Sequence
from dataclasses import replace

from wdne_gui.model.blocks import Component, Node, part
from wdne_gui.model.edits.diagrams import with_structure
from wdne_gui.model.problems import refusal
from wdne_gui.model.project import Project
from wdne_gui.text.numbers import limit_text
from wdne_gui.text.translation import tr, tr_count

Paths = list[tuple[str, ...]]
MOST_PATHS, MOST_ROWS = 2000, 70_000
_OUTCOME_HEADERS = ("system", "works", "φ", "phi", "zdatny")


def _cells(line: str) -> list[str]:
    """Split at tabs, semicolons or commas, or else at spaces."""
    pieces = re.split(r"[\t;,]", line) if re.search(r"[\t;,]", line) else line.split()
    return [piece.strip() for piece in pieces if piece.strip()]


def read_path_sets(text: str, known: Sequence[str] = ()) -> Paths:
    """One set a line, with or without curly brackets. Sets that hold another are dropped, since they add nothing."""
    lines = [line.strip() for line in re.split(r"\}\s*[,;]?|[\r\n]", text.replace("{", "\n")) if line.strip()]
    listed = any(re.search(r"[\t;,]", line) for line in lines)  # Then a space is a part of a name.
    whole = [line in known or (listed and not set(line.split()) <= set(known)) for line in lines]
    sets = [_cells(line + "," * kept) for line, kept in zip(lines, whole, strict=True)]
    if not (sets := [names for names in sets if names]):
        raise refusal(tr("Type a path set on each line, such as: A, D"))
    _check_count(len(sets))
    distinct = {frozenset(names): tuple(dict.fromkeys(names)) for names in sets[::-1]}
    return [names for members, names in distinct.items() if not any(other < members for other in distinct)][::-1]


def read_working_states(text: str) -> Paths:
    """A header of names, then rows of 1 and 0. A state that is not listed as working has failed."""
    rows = [cells for line in text.splitlines() if (cells := _cells(line))]
    if len(rows) < 2:
        raise refusal(tr("Type the names on the first line, and then a row of 1s and 0s for each working state."))
    if len(rows) > MOST_ROWS:
        raise refusal(tr("There are more rows than the limit of {limit}.", limit=limit_text(MOST_ROWS)))
    header = rows.pop(0)
    names = header[:-1] if len(header) > 1 and header[-1].casefold() in _OUTCOME_HEADERS else header
    if repeated := [name for place, name in enumerate(names) if name in names[:place]]:
        raise refusal(tr("The name “{name}” heads two columns.", name=repeated[0]))
    if set(names) <= {"0", "1"}:
        raise refusal(tr("The first line must name the components."))
    working, failed = dict[str, int](), dict[str, int]()
    for number, cells in enumerate(rows, 1):
        digits = "".join(cells)
        if len(digits) != len(header) or set(digits) - {"0", "1"}:
            message = tr_count(
                "Row {row} must have {count} cell, 1 or 0.",
                "Row {row} must have {count} cells, each 1 or 0.",
                len(header),
                row=number,
            )
            raise refusal(message)
        state = digits[: len(names)]
        (failed if digits[len(names) :] == "0" else working).setdefault(state, number)
        if state in working and state in failed:
            raise refusal(
                tr(
                    "Rows {first} and {second} give one state two outcomes.",
                    first=min(working[state], failed[state]),
                    second=number,
                )
            )
    _check_monotone(working, failed, names)
    minimal = [
        state
        for state in working
        if not any(_flipped(state, n) in working for n, digit in enumerate(state) if digit == "1")
    ]
    _check_count(len(minimal))
    if not minimal or "1" not in minimal[0]:
        raise refusal(tr("The table must have a working state, and the system must fail when all its components do."))
    return [tuple(name for name, digit in zip(names, state, strict=True) if digit == "1") for state in minimal]


def _flipped(state: str, place: int) -> str:
    return state[:place] + "10"[int(state[place])] + state[place + 1 :]


def _check_monotone(working: dict[str, int], failed: dict[str, int], names: Sequence[str]) -> None:
    """A pair of rows that are both in the table is named if there is one."""
    gaps = [
        (state, _flipped(state, place), place)
        for state in working
        for place, digit in enumerate(state)
        if digit == "0" and _flipped(state, place) not in working
    ]
    if not gaps:
        return
    state, better, place = min(gaps, key=lambda gap: gap[1] not in failed)
    said = {"row": working[state], "state": " ".join(state), "better": " ".join(better), "name": names[place]}
    if better in failed:
        message = tr(
            "The table is not monotone: row {row} ({state}) works, "
            "but row {other} ({better}), where “{name}” works too, fails.",
            other=failed[better],
            **said,
        )
    else:
        message = tr(
            "The table is not monotone: row {row} ({state}) works, "
            "but the row ({better}), where “{name}” works too, is missing.",
            **said,
        )
    raise refusal(message)


def _check_count(paths: int) -> None:
    if paths > MOST_PATHS:
        raise refusal(tr("There are more path sets than the limit of {limit}.", limit=limit_text(MOST_PATHS)))


def with_path_sets(project: Project, model: str, paths: Paths) -> Project:
    """Parts common to every path go in series with the rest. Known names keep their components."""
    common = [name for name in paths[0] if all(name in path for path in paths)]
    branches = [_group("series", [part(name) for name in path if name not in common]) for path in paths]
    root = _group("series", [*map(part, common), *([_group("parallel", branches)] if len(paths) > 1 else [])])
    new = {name: Component() for path in paths for name in path if name not in project.components}
    return with_structure(replace(project, components={**project.components, **new}), model, root)


def _group(kind: str, members: Sequence[Node]) -> Node:
    return members[0] if len(members) == 1 else Node("series" if kind == "series" else "parallel", tuple(members))
