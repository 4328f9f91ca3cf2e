"""Cuts a structure into steps whose inputs are independent, so that only what is entangled needs a decision diagram."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from wdne_gui.model.structure import ENTRY, EXIT, Gate, Structure, on_routes, reached
from wdne_gui.solvers.diagrams.circuits import FAILS, WORKS, Circuit, compiled, raced
from wdne_gui.solvers.diagrams.decision import DecisionDiagram


class Step(NamedTuple):
    """As a gate, or else given by `diagram`, whose levels are the inputs in order."""

    row: int
    inputs: tuple[int, ...]
    need: int = 1
    copies: int | None = None
    diagram: DecisionDiagram | None = None


class Plan(NamedTuple):
    """The parts are the first rows, and then come the steps, each after its inputs. No row is an input twice.

    The root may be WORKS or FAILS. A part that cannot affect the root is nobody's input.
    """

    parts: int
    steps: tuple[Step, ...]
    root: int


def plan_of(structure: Structure) -> Plan:
    return _plan(tuple(part.row for part in structure.parts), structure.gates, structure.root)


@lru_cache(maxsize=16)
def _plan(parts: tuple[int, ...], given: tuple[Gate, ...], root: int) -> Plan:
    gates, root = _simplified(given, root)
    planner = _Planner(parts, gates, _modules(gates, root))
    return Plan(len(parts), tuple(planner.steps), planner.rows.get(root, root))


def _simplified(given: Sequence[Gate], root: int) -> tuple[dict[int, Gate], int]:
    """Without constants, gates of one input, and inputs repeated in series or in parallel."""
    gates, same = dict[int, Gate](), dict[int, int]()
    for gate in given:
        inputs = [same.get(row, row) for row in gate.inputs]
        if gate.links is not None:
            sure = {place for place, row in enumerate(inputs) if row == WORKS}
            dead = {place for place, row in enumerate(inputs) if row == FAILS}
            links = tuple(link for link in gate.links if dead.isdisjoint(link))
            if not (useful := on_routes(links)):
                same[gate.row] = FAILS
            elif EXIT in reached([link for link in links if link[1] < 0 or link[1] in sure], ENTRY):
                same[gate.row] = WORKS
            else:
                kept = tuple(row if place in useful else FAILS for place, row in enumerate(inputs))
                links = tuple(link for link in links if useful.issuperset(link))
                gates[gate.row] = gate._replace(inputs=kept, links=links)
            continue
        if gate.copies and inputs[0] >= 0:
            gates[gate.row] = gate._replace(inputs=tuple(inputs))
            continue
        need, inputs = (1 if gate.copies else gate.need) - inputs.count(WORKS), [row for row in inputs if row >= 0]
        if need in (1, len(inputs)) and len(distinct := list(dict.fromkeys(inputs))) < len(inputs):
            need, inputs = min(need, len(distinct)), distinct
        if need < 1 or need > len(inputs) or len(inputs) == 1:
            same[gate.row] = WORKS if need < 1 else FAILS if need > len(inputs) else inputs[0]
        else:
            gates[gate.row] = Gate(gate.row, tuple(inputs), need)
    return gates, same.get(root, root)


def _modules(gates: dict[int, Gate], root: int) -> dict[int, bool]:
    """For each gate under the root, inputs first: whether nothing inside it is used outside it (Dutuit and Rauzy)."""
    first, last, left = dict[int, int](), dict[int, int](), dict[int, int]()
    pending, clock = [(root, False)], 0
    while pending:
        (row, leaving), clock = pending.pop(), clock + 1
        last[row] = clock
        if leaving:
            left[row] = clock
        elif row not in first:
            first[row] = clock
            if row in gates:
                pending += [(row, True), *((child, False) for child in gates[row].inputs if child >= 0)]
    earliest, latest, modules = dict(first), dict(last), {}
    for row in sorted(left):
        inputs = [child for child in gates[row].inputs if child >= 0]
        low, high = min(earliest[child] for child in inputs), max(latest[child] for child in inputs)
        modules[row] = low > first[row] and high < left[row]
        earliest[row], latest[row] = min(low, first[row]), max(high, last[row])
    return modules


class _Planner:
    def __init__(self, parts: Sequence[int], gates: dict[int, Gate], modules: dict[int, bool]) -> None:
        self.rows = {row: place for place, row in enumerate(parts)}
        self.steps: list[Step] = []
        self._gates, self._parts = gates, len(parts)
        self._uses = Counter(child for row in modules for child in gates[row].inputs)
        for row, is_module in modules.items():
            gate = gates[row]
            if is_module and gate.links is None and all(map(self._is_private, gate.inputs)):
                self.rows[row] = self._add([self.rows[child] for child in gate.inputs], gate.need, gate.copies)
            elif is_module:
                self.rows[row] = self._add_entangled(row)

    def _is_private(self, row: int) -> bool:
        return row in self.rows and self._uses[row] == 1

    def _add(self, inputs: Sequence[int], need: int, copies: int | None, diagram: DecisionDiagram | None = None) -> int:
        self.steps.append(Step(self._parts + len(self.steps), tuple(inputs), need, copies, diagram))
        return self.steps[-1].row

    def _add_entangled(self, top: int) -> int:
        inside, pending = {top}, [top]
        while pending:
            new = {
                child for child in self._gates[pending.pop()].inputs if child >= 0 and child not in self.rows
            } - inside
            inside |= new
            pending += new
        members: list[int] = []
        numbers: dict[int, int] = {WORKS: WORKS, FAILS: FAILS}
        gates: list[Gate] = []

        def member(planned: int) -> int:
            members.append(planned)
            return len(members) + len(gates) - 1

        for row in sorted(inside):
            gate = self._gates[row]
            inputs, need, merged = list(gate.inputs), gate.need, []
            private = [child for child in inputs if self._is_private(child)]
            if gate.links is None and need in (1, len(inputs)) and len(private) > 1:  # Together they are one member.
                merged = [member(self._add([self.rows[child] for child in private], min(need, len(private)), None))]
                inputs = [child for child in inputs if not self._is_private(child)]
                need = min(need, len(inputs) + 1)
            for child in inputs:
                if child not in numbers:
                    numbers[child] = member(self.rows[child])
            numbers[row] = len(members) + len(gates)
            gates.append(Gate(numbers[row], (*merged, *(numbers[child] for child in inputs)), need, None, gate.links))
        circuit = Circuit(tuple(gates))
        order, diagram = compiled(circuit)
        planned = dict(zip(circuit.members(), members, strict=True))
        return self._add([planned[number] for number in order], 0, None, diagram)


def forget_plans() -> None:
    """For benchmarks, which must not time a cache."""
    _plan.cache_clear()
    raced.cache_clear()
