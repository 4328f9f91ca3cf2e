"""Turns gates that share inputs, and networks, into a binary decision diagram. OxiDD does the Boolean algebra.

The size of a decision diagram depends greatly on the order of its members, and the best order is hard to foresee. So a
few orders are tried with little room for nodes, and the first that fits is kept. If none does, they are tried with more
room, beginning with the one that got furthest.
See also "Shared parts and networks" in docs/methods.md.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from operator import and_, or_
from typing import Any, NamedTuple

from wdne_gui.model.background import shared_in_background
from wdne_gui.model.gates import ENTRY, EXIT, Gate, Links
from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.diagrams.copying import Function, as_arrays
from wdne_gui.solvers.diagrams.decision import DecisionDiagram
from wdne_gui.solvers.diagrams.gates import open_counts
from wdne_gui.solvers.diagrams.member_orders import Routes, member_orders
from wdne_gui.solvers.diagrams.network_order import network_order
from wdne_gui.solvers.diagrams.one_way import best_sweep, diagram_of
from wdne_gui.text.numbers import limit_text
from wdne_gui.text.translation import tr

# The rows that stand for a constant.
WORKS = -1
FAILS = -2

CAPACITIES = (2**14, 2**17, 2**19, 2**21, 2**24)  # in nodes
MOST_NODES = 3_000_000
# Past this capacity a try takes seconds, so only the orders that got furthest go on.
_COSTLY_CAPACITY = 2**19
_MOST_COSTLY_TRIES = 3
_LARGEST_CACHE = 2**23
_SMALL_FUNCTION = 1000  # nodes

_Operation = Callable[[Function, Function], Function]


def is_constant(row: int) -> bool:
    return row < 0


class Circuit(NamedTuple):
    """Gates, each after its inputs. The numbers up to the top's row that are not a gate's are its members."""

    gates: tuple[Gate, ...]

    @property
    def top(self) -> int:
        return self.gates[-1].row


class Compiled(NamedTuple):
    members: list[int]  # from the diagram's top level down
    diagram: DecisionDiagram


def compile_circuit(circuit: Circuit) -> Compiled:
    """The decision diagram that says when the circuit's top gate works. Raises InputError if it is too large."""
    compiled = _try_sweeping(circuit) or _try_orders(circuit)
    if compiled is None:
        message = tr(
            "The shared parts and networks need a decision diagram larger than the budget of {limit} nodes. "
            "Try solving a smaller piece of the diagram, and putting one block in its place.",
            limit=limit_text(MOST_NODES),
        )
        raise refusal(message)
    return compiled


def forget_circuits() -> None:
    _try_sweeping.cache_clear()
    _try_orders.cache_clear()


@lru_cache(maxsize=64)
def _try_sweeping(circuit: Circuit) -> Compiled | None:
    """The quick way, for a circuit that is just one narrow network without loops, whose blocks share nothing."""
    network = circuit.gates[-1]
    if len(circuit.gates) > 1 or network.links is None:
        return None
    sweep = best_sweep(network.links)
    if sweep is None:
        return None
    members = [network.inputs[place] for place in sweep.order]
    if WORKS in members or len(set(members)) < len(members):
        return None
    return Compiled(members, diagram_of(sweep))


@lru_cache(maxsize=64)
@shared_in_background
def _try_orders(circuit: Circuit) -> Compiled | None:
    """Try each order at each capacity. A failure is returned, not raised, so that the cache remembers it too."""
    from oxidd.util import DDMemoryError  # Most diagrams need no decision diagram.

    routes = {gate.row: network_order(gate.links) for gate in circuit.gates if gate.links is not None}
    orders: Iterable[list[int]] = member_orders(circuit.gates, routes)
    least_capacity = 4 * sum(len(gate.inputs) for gate in circuit.gates)
    for capacity in CAPACITIES:
        if capacity < least_capacity:
            continue
        failures = []
        for order in orders:
            builder = _Builder(capacity)
            with suppress(DDMemoryError):
                top = builder.build(circuit, order, routes)
                if top.node_count() <= MOST_NODES:
                    diagram = as_arrays([top], len(order), builder.manager.false(), builder.manager.true())
                    return Compiled(order, diagram)
            failures.append(_Failure(order, builder.steps_done))
        failures.sort(key=lambda failure: failure.steps_done, reverse=True)
        orders = [failure.order for failure in failures]
        if capacity >= _COSTLY_CAPACITY:
            orders = orders[:_MOST_COSTLY_TRIES]
    return None


class _Failure(NamedTuple):
    """An order that ran out of room, and how far it got."""

    order: list[int]
    steps_done: int


class _Builder:
    """Builds Boolean functions in a table of `capacity` nodes. Raises OxiDD's DDMemoryError if they do not fit."""

    def __init__(self, capacity: int) -> None:
        from oxidd.bdd import BDDManager

        # With a cache no larger than the table, one operation on a wide network can repeat its work for minutes.
        cache_size = min(4 * capacity, _LARGEST_CACHE)
        thread_count = 1
        self.manager: Any = BDDManager(capacity, cache_size, thread_count)
        self.steps_done = 0
        self._capacity = capacity

    def build(self, circuit: Circuit, order: Sequence[int], routes: Routes) -> Function:
        """The function that is true when the top gate works."""
        functions = {WORKS: self.manager.true(), FAILS: self.manager.false()}
        for member, level in zip(order, self.manager.add_vars(len(order)), strict=True):
            functions[member] = self.manager.var(level)
        for gate in circuit.gates:
            self._check_room()
            inputs = [functions[child] for child in gate.inputs]
            if gate.links is not None:
                functions[gate.row] = self._network(inputs, gate.links, routes[gate.row])
            else:
                inputs.sort(key=lambda function: -(function.node_level() or 0))  # From the bottom is cheapest.
                functions[gate.row] = self._at_least(gate.need, inputs)
        return functions[circuit.top]

    def _count_step(self) -> None:
        checkpoint()
        self.steps_done += 1

    def _check_room(self, is_full: bool = False) -> None:
        """Give up on a table that fills again and again. It would be collected for hours without running out."""
        from oxidd.util import DDMemoryError

        self._count_step()
        if is_full or self.manager.gc_count() > 1:
            raise DDMemoryError

    def _at_least(self, need: int, inputs: list[Function]) -> Function:
        """The function that is true when `need` of the inputs are."""
        if need == 1:
            return self._combine(or_, inputs)
        if need == len(inputs):
            return self._combine(and_, inputs)
        # at_least[k] is true when k or more of the inputs so far are.
        at_least = [self.manager.true()] + [self.manager.false()] * need
        for done, function in enumerate(inputs):
            self._check_room()
            for count in open_counts(need, len(inputs), done):
                self._count_step()
                at_least[count] = function.ite(at_least[count - 1], at_least[count])  # if, then, else
        return at_least[need]

    def _combine(self, operation: _Operation, inputs: list[Function]) -> Function:
        """All the inputs joined by "and" or by "or"."""
        whole, *others = self._join_small_neighbours(operation, inputs)
        for function in others:
            self._count_step()
            whole = operation(whole, function)
        return whole

    def _join_small_neighbours(self, operation: _Operation, inputs: list[Function]) -> list[Function]:
        """Fewer inputs for the same gate, so that its large result is rebuilt fewer times.

        Large ones are left apart, since joining two of those can take the product of their sizes.
        """
        if len(inputs) == 1:
            return inputs
        half = len(inputs) // 2
        pieces = self._join_small_neighbours(operation, inputs[:half])
        pieces += self._join_small_neighbours(operation, inputs[half:])
        if len(pieces) > 2 or any(piece.node_count() > _SMALL_FUNCTION for piece in pieces):
            return pieces
        self._count_step()
        return [operation(*pieces)]

    def _network(self, blocks: Sequence[Function], links: Links, order: Sequence[int]) -> Function:
        """The function that is true when working blocks join the entry to the exit.

        Blocks are taken out one at a time. Each leaves links between its neighbours that hold if it works.
        """
        # onward[source][target] is true when that link holds. backward[target] holds the sources.
        onward: dict[int, dict[int, Function]] = {place: {} for place in (ENTRY, *order)}
        backward: dict[int, set[int]] = {place: set() for place in (EXIT, *order)}
        for source, target in links:
            if source not in (target, EXIT) and target != ENTRY:
                onward[source][target] = self.manager.true()
                backward[target].add(source)
        never = self.manager.false()
        for place in reversed(order):
            leaving = {target: blocks[place] & holds for target, holds in onward.pop(place).items()}
            # A network that is too wide makes many large functions, each slowly, long before it fills the table.
            node_count = sum(holds.node_count() for holds in leaving.values())
            self._check_room(is_full=node_count > self._capacity // 4)
            for target in leaving:
                backward[target].discard(place)
            for source in backward.pop(place):
                self._check_room()
                arriving = onward[source].pop(place)
                for target, holds in leaving.items():
                    if target != source:
                        onward[source][target] = onward[source].get(target, never) | (arriving & holds)
                        backward[target].add(source)
        return onward[ENTRY].get(EXIT, never)


def within_capacity(build: Callable[[int], DecisionDiagram], least: int, message: str) -> DecisionDiagram:
    """The first result of `build(capacity)` that does not run out of nodes. If none fits, `message` is raised."""
    from oxidd.util import DDMemoryError

    for capacity in CAPACITIES:
        if capacity >= least:
            try:
                return build(capacity)
            except DDMemoryError:
                continue
    raise refusal(message)
