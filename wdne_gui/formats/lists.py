"""A component list as a series diagram, and a transition list as a state graph."""

from collections.abc import Sequence
from typing import Any

from wdne_gui.formats.cells import Table, at_cell
from wdne_gui.formats.list_columns import ROLES, Column, column_of, conversion, folded
from wdne_gui.formats.measured_numbers import NumberReader
from wdne_gui.formats.project_reader import project_from
from wdne_gui.model import limits
from wdne_gui.model.expressions import Value
from wdne_gui.model.graph import CLASS_TITLES
from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.project import Project
from wdne_gui.text.translation import tr

_NUMERIC = ("rate", "mtbf", "fit", "count", "mttr")
_TOTALS = ("total", "sum", "razem", "suma", "lacznie", "ogolem")
_CLASSES = {
    **{word: name for name, title in CLASS_TITLES.items() for word in (name, title.lower())},
    **dict.fromkeys(("pelna zdatnosc", "pelnej zdatnosci"), "full"),
    **dict.fromkeys(("zagrozenie bezpieczenstwa", "zagrozenia bezpieczenstwa"), "degraded"),
    **dict.fromkeys(("zawodnosc bezpieczenstwa", "zawodnosci bezpieczenstwa"), "failed"),
}


def guessed_columns(table: Table) -> list[Column]:
    columns = [column_of(header) for header in table.header]
    has_ends = {"from", "to"} <= {column.role for column in columns}
    foreign = ("name", "count", "mttr") if has_ends else ("from", "to", "class")
    return [Column("", column.unit) if column.role in foreign else column for column in columns]


def remarks(table: Table, columns: Sequence[Column]) -> list[str]:
    unused = ", ".join(name for name, column in zip(table.header, columns, strict=True) if name and not column.role)
    return [text for text in (table.remark, unused and tr("Columns not used: {names}.", names=unused[:200])) if text]


def list_project(table: Table, columns: Sequence[Column], title: str, decimal_mark: str = "") -> Project:
    reader = _List(table, columns, decimal_mark)
    content = reader.graph() if "from" in reader.places else reader.diagram()
    return project_from({"title": title, "models": {title: content.pop("model")}, **content})


class _List:
    def __init__(self, table: Table, columns: Sequence[Column], decimal_mark: str) -> None:
        self._body, self.places = table.body(), dict[str, int]()
        self._numbers: dict[str, tuple[NumberReader, int, str]] = {}
        for place, column in enumerate(columns):
            with at_cell(table.header_row, place):
                if column.role and self.places.setdefault(column.role, place) != place:
                    raise refusal(tr("Two columns mean “{role}”. Keep one.", role=tr(ROLES[column.role])))
                if column.role in _NUMERIC:
                    cells = (row[place] for row in self._body.values() if place < len(row))
                    self._numbers[column.role] = NumberReader(cells, decimal_mark), *conversion(column)
        self._rate_role = self._checked_roles()
        if not self._body:
            raise refusal(tr("There is no row below the header."))
        for number, row in self._body.items():
            # Between commas, any cell past the header's last may be the work of a decimal comma.
            if table.separator == "," and (len(row) > len(columns) or (row[-1] and not table.header[len(row) - 1])):
                message = tr("Row {row} has more cells than the header. Is a decimal comma splitting one?", row=number)
                raise refusal(message)

    def _checked_roles(self) -> str:
        rates = self.places.keys() & {"rate", "mtbf", "fit"}
        if len(rates) > 1:
            raise refusal(tr("More than one column gives the rate, as rate, MTBF or FIT. Keep one."))
        others = self.places.keys() - rates
        if not rates or (others - {"count", "mttr"} != {"name"} and others - {"class"} != {"from", "to"}):
            raise refusal(
                tr("A component list needs the columns name and rate, MTBF or FIT; a transition list from, to, rate.")
            )
        return rates.pop()

    def diagram(self) -> dict[str, Any]:
        limits.BLOCKS.check(len(self._body))
        components, blocks, total = dict[str, Any](), list[Any](), 0
        for row in self._body:
            name = self._name(row, "name")
            with at_cell(row, self.places["name"]):
                if name in components:
                    raise refusal(tr("“{name}” is listed twice. Rename one, or use a count.", name=name))
                if folded(name).rstrip(":") in _TOTALS:
                    raise refusal(tr("“{name}” looks like a total, not a component. Remove the row.", name=name))
            components[name] = {"law": "exponential", "rate": self._number(row, self._rate_role)}
            if self._text(row, "mttr") not in ("", "-", "–", "—"):
                components[name]["repair_rate"] = self._number(row, "mttr")
            count = int(self._number(row, "count")) if self._text(row, "count") else 1
            limits.BLOCKS.check(total := total + count)
            blocks.append(name if count == 1 else {"copies": count, "each": name})
        return {"components": components, "model": {"type": "blocks", "structure": {"series": blocks}}}

    def graph(self) -> dict[str, Any]:
        limits.TRANSITIONS.check(len(self._body))
        classes, transitions = dict[str, str](), []
        for row in self._body:
            source, target = self._name(row, "from"), self._name(row, "to")
            classes.setdefault(source, "")
            known = classes.setdefault(target, "")
            limits.STATES.check(len(classes))
            if given := self._text(row, "class"):
                with at_cell(row, self.places["class"]):
                    classes[target] = class_named(given)
                    if known not in ("", classes[target]):
                        raise refusal(tr("An earlier row gives “{name}” another class.", name=target))
            transitions.append({"from": source, "to": target, "rate": self._number(row, self._rate_role)})
        states = {name: {"class": fitness or "full"} for name, fitness in classes.items()}
        return {"model": {"type": "graph", "states": states, "transitions": transitions}}

    def _text(self, row: int, role: str) -> str:
        cells, place = self._body[row], self.places.get(role)
        return cells[place] if place is not None and place < len(cells) else ""

    def _name(self, row: int, role: str) -> str:
        checkpoint()
        if name := " ".join(self._text(row, role).split()):
            return name
        with at_cell(row, self.places[role]):
            raise refusal(tr("The name is missing."))

    def _number(self, row: int, role: str) -> Value:
        """A count, or a rate per hour. Divisions stay written out, so that nothing is rounded."""
        reader, power, step = self._numbers[role]
        with at_cell(row, self.places[role]):
            if (value := reader.read(self._text(row, role), power)) == "":
                raise refusal(tr("The number is missing."))
            if role == "count" and (not isinstance(value, int) or value < 1):
                raise refusal(tr("A count must be a whole number from 1."))
            if role not in ("mtbf", "mttr"):
                return f"{value}{step}" if step else value
            if not value:
                raise refusal(tr("A mean time must be above 0."))
            return f"1/({value}{step})" if step else f"1/{value}"


def class_named(text: str) -> str:
    if (name := _CLASSES.get(folded(text))) is None:
        raise refusal(tr("The class is “{given}”, but must be full, degraded or failed.", given=text[:40]))
    return name
