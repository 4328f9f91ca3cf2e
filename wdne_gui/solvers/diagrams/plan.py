"""Cuts a structure into steps whose inputs are independent, so that only what is entangled needs a decision diagram.

A *module* is a gate such that nothing inside it is used outside it. It can be solved alone, and then stands in the gate
above it as one independent input. A module is *entangled* if it is a network, or if its inputs share something.
"""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain, count
from typing import NamedTuple

from wdne_gui.model.gates import Gate, Structure, on_routes
from wdne_gui.solvers.diagrams.circuits import FAILS, WORKS, Circuit, compile_circuit, forget_circuits, is_constant
from wdne_gui.solvers.diagrams.decision import DecisionDiagram
from wdne_gui.solvers.diagrams.modules import find_modules, large_entangled_modules, variable_inputs
from wdne_gui.solvers.diagrams.rewriting import with_modules_rewritten
from wdne_gui.solvers.diagrams.simplification import simplify


class Step(NamedTuple):
    """A group of independent inputs. It works when `need` of them do, or `need` of `copies` copies of its one input.

    If it has a `diagram`, that says when it works instead. The diagram's levels are the inputs in order.
    """

    row: int
    inputs: tuple[int, ...]
    need: int = 1
    copies: int | None = None
    diagram: DecisionDiagram | None = None


class Plan(NamedTuple):
    """A structure as a tree of steps.

    The parts are the first rows, and then come the steps, each after its inputs. No row is an input twice.
    The root may be WORKS or FAILS. A part that cannot affect the root is nobody's input.
    """

    parts: int  # how many
    steps: tuple[Step, ...]
    root: int


def plan_of(structure: Structure) -> Plan:
    """The plan of a structure. It does not depend on the laws, so it is kept while only the numbers change."""
    part_rows = tuple(part.row for part in structure.parts)
    return _make_plan(part_rows, structure.gates, structure.root)


def forget_plans() -> None:
    """Empty the caches. For benchmarks, which must not time a cache."""
    _make_plan.cache_clear()
    on_routes.cache_clear()
    forget_circuits()


@lru_cache(maxsize=16)
def _make_plan(part_rows: tuple[int, ...], given: tuple[Gate, ...], root: int) -> Plan:
    gates, root = simplify(given, root)
    is_module = _modules_of_a_tree(gates, root) or find_modules(gates, root)
    tangles = large_entangled_modules(gates, is_module)
    if tangles:
        last_row = max(*part_rows, *gates)
        gates, root = with_modules_rewritten(gates, root, tangles, free_rows=count(last_row + 1))
        is_module = find_modules(gates, root)
    planner = _Planner(part_rows, gates, is_module)
    if not is_constant(root):
        root = planner.planned_rows[root]
    return Plan(len(part_rows), tuple(planner.steps), root)


def _modules_of_a_tree(gates: dict[int, Gate], root: int) -> dict[int, bool] | None:
    """A short cut for `find_modules`. Where nothing is shared, every gate under the root is one. Otherwise None."""
    under_root = {root}
    for gate in reversed(gates.values()):
        if gate.row in under_root:
            wanted_size = len(under_root) + len(gate.inputs)
            under_root.update(gate.inputs)
            if len(under_root) < wanted_size:
                return None
    return {row: True for row in gates if row in under_root}


class _CircuitDraft:
    """A circuit being written. Its members and gates are numbered together, in the order in which they are added."""

    def __init__(self) -> None:
        self.gates: list[Gate] = []
        self.planned_rows: dict[int, int] = {}  # by the member's number

    @property
    def next_number(self) -> int:
        return len(self.planned_rows) + len(self.gates)

    def add_member(self, planned_row: int) -> int:
        number = self.next_number
        self.planned_rows[number] = planned_row
        return number


class _Planner:
    """Makes a step of each module, from the bottom up."""

    def __init__(self, part_rows: Sequence[int], gates: dict[int, Gate], is_module: dict[int, bool]) -> None:
        self.planned_rows = {row: place for place, row in enumerate(part_rows)}  # by the row in the structure
        self.steps: list[Step] = []
        self._gates = gates
        self._part_count = len(part_rows)
        uses = Counter(chain.from_iterable(gates[row].inputs for row in is_module))
        shared = {row for row, use_count in uses.items() if use_count > 1}
        self._not_private = shared | {WORKS, FAILS} | {row for row in is_module if not is_module[row]}
        for row in is_module:
            if is_module[row]:
                self.planned_rows[row] = self._add_module(gates[row])

    def _is_private(self, row: int) -> bool:
        """Whether a row is a part or a module, and only one gate uses it."""
        return row not in self._not_private

    def _add_step(
        self, inputs: Sequence[int], need: int, copies: int | None = None, diagram: DecisionDiagram | None = None
    ) -> int:
        row = self._part_count + len(self.steps)
        self.steps.append(Step(row, tuple(inputs), need, copies, diagram))
        return row

    def _add_module(self, gate: Gate) -> int:
        if gate.links is None and self._not_private.isdisjoint(gate.inputs):
            inputs = [self.planned_rows[child] for child in gate.inputs]
            return self._add_step(inputs, gate.need, gate.copies)
        return self._add_entangled(gate.row)

    def _add_entangled(self, top: int) -> int:
        """Add the step of a module that needs a decision diagram."""
        draft = _CircuitDraft()
        numbers = {WORKS: WORKS, FAILS: FAILS}  # in the circuit, by the row in the structure
        for row in self._gates_inside(top):
            numbers[row] = self._copy_gate(self._gates[row], draft, numbers)
        order, diagram = compile_circuit(Circuit(tuple(draft.gates)))
        inputs = [draft.planned_rows[number] for number in order]
        return self._add_step(inputs, need=0, diagram=diagram)

    def _gates_inside(self, top: int) -> list[int]:
        """The rows of a module's own gates, inputs first. Those of the modules inside it are left out."""
        inside = {top}
        pending = [top]
        while pending:
            for child in variable_inputs(self._gates[pending.pop()]):
                if child not in self.planned_rows and child not in inside:
                    inside.add(child)
                    pending.append(child)
        return sorted(inside)

    def _copy_gate(self, gate: Gate, draft: _CircuitDraft, numbers: dict[int, int]) -> int:
        """Add a gate to the circuit, with those of its members that are not there yet, and return its number."""
        children = list(gate.inputs)
        need = gate.need
        inputs = []
        private = [child for child in children if self._is_private(child)]
        is_parallel_or_series = gate.links is None and need in (1, len(children))
        if is_parallel_or_series and len(private) > 1:
            # Together they make one member, which keeps the decision diagram small.
            together = self._add_step([self.planned_rows[child] for child in private], min(need, len(private)))
            inputs.append(draft.add_member(together))
            children = [child for child in children if not self._is_private(child)]
            need = min(need, len(children) + 1)
        for child in children:
            if child not in numbers:
                numbers[child] = draft.add_member(self.planned_rows[child])
            inputs.append(numbers[child])
        number = draft.next_number
        draft.gates.append(Gate(number, tuple(inputs), need, links=gate.links))
        return number
