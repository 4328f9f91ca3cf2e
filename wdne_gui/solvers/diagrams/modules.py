"""Finds a structure's *modules*: the gates such that nothing inside them is used outside them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from wdne_gui.model.gates import Gate
from wdne_gui.solvers.diagrams.circuits import is_constant

LARGEST_KEPT_AS_DRAWN = 12  # gates. The formula of so small a module should follow its drawing.


def variable_inputs(gate: Gate) -> list[int]:
    return [child for child in gate.inputs if not is_constant(child)]


class _Visits(NamedTuple):
    """When a depth-first walk from the root met each row, by a clock that ticks at every move."""

    first: dict[int, int]
    last: dict[int, int]
    left: dict[int, int]  # for a gate, when the walk came back up from its inputs


def _walk(gates: dict[int, Gate], root: int) -> _Visits:
    visits = _Visits({}, {}, {})
    pending = [(root, False)]
    clock = 0
    while pending:
        row, is_leaving = pending.pop()
        clock += 1
        visits.last[row] = clock
        if is_leaving:
            visits.left[row] = clock
        elif row not in visits.first:
            visits.first[row] = clock
            if row in gates:
                pending.append((row, True))
                pending += [(child, False) for child in variable_inputs(gates[row])]
    return visits


def find_modules(gates: dict[int, Gate], root: int) -> dict[int, bool]:
    """For each gate under the root, inputs first: whether it is a module.

    It is one if every visit to anything inside it falls between entering it and leaving it (Dutuit and Rauzy).
    """
    visits = _walk(gates, root)
    earliest = dict(visits.first)  # of the visits to a row or to anything inside it
    latest = dict(visits.last)
    is_module = {}
    for row in sorted(visits.left):
        inputs = variable_inputs(gates[row])
        earliest_inside = min(earliest[child] for child in inputs)
        latest_inside = max(latest[child] for child in inputs)
        is_module[row] = visits.first[row] < earliest_inside and latest_inside < visits.left[row]
        earliest[row] = min(earliest_inside, visits.first[row])
        latest[row] = max(latest_inside, visits.last[row])
    return is_module


def large_entangled_modules(gates: dict[int, Gate], is_module: dict[int, bool]) -> list[list[Gate]]:
    """The own gates of each module that is worth rewriting, inputs first. Modules inside it are not its own."""
    inner_inputs = {row: gates[row].inputs for row in is_module if not is_module[row]}
    if len(inner_inputs) < LARGEST_KEPT_AS_DRAWN:
        return []
    large_modules = []
    for top in is_module:
        if is_module[top]:
            inner_inputs[top] = gates[top].inputs
            own_gates = [gates[row] for row in inputs_first(inner_inputs, top)]
            del inner_inputs[top]
            if len(own_gates) > LARGEST_KEPT_AS_DRAWN:
                large_modules.append(own_gates)
    return large_modules


def inputs_first(inputs: Mapping[int, Sequence[int]], top: int) -> Iterator[int]:
    """The gates under `top`, each once and after its own inputs. The rows that `inputs` lacks are not gates."""
    if top not in inputs:
        return
    met = {top}
    trail = [(top, iter(inputs[top]))]  # the gates that are begun, each with the inputs that it has left
    while trail:
        row, children = trail[-1]
        for child in children:
            if child in inputs and child not in met:
                met.add(child)
                trail.append((child, iter(inputs[child])))
                break
        else:
            trail.pop()
            yield row
