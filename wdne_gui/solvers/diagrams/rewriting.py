"""Rewrites a large entangled module by the laws of Boolean algebra, so that its decision diagram is smaller.

The rules make more parts private to one gate, which lets them leave the diagram as modules, and they bring what belongs
together under one gate, which shows a good order for the rest. Below, A·B is a series and A + B a parallel group. Each
rule also holds with the two exchanged. See also "Shared parts and networks" in docs/methods.md.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, combinations
from typing import NamedTuple

from wdne_gui.model.gates import Gate
from wdne_gui.model.progress import checkpoint
from wdne_gui.solvers.diagrams.circuits import FAILS, WORKS
from wdne_gui.solvers.diagrams.modules import inputs_first
from wdne_gui.solvers.diagrams.simplification import Simplified, simplify

# The kinds of gate. The rules leave the others, k out of n and networks, as they are.
_SERIES = "series"
_PARALLEL = "parallel"
_OTHER = "other"

_OPPOSITE = {_SERIES: _PARALLEL, _PARALLEL: _SERIES}
_IDLE_INPUT = {_SERIES: WORKS, _PARALLEL: FAILS}  # It changes nothing.
_DECIDING_INPUT = {_SERIES: FAILS, _PARALLEL: WORKS}

_MOST_USERS_PAIRED = 50  # of one row, since their pairs grow with the square


def with_modules_rewritten(
    gates: dict[int, Gate], root: int, modules: Sequence[Sequence[Gate]], free_rows: Iterator[int]
) -> Simplified:
    """A structure with some of its modules rewritten. The gates get new rows, so that each is after its inputs."""
    new_gates = dict(gates)
    for module in modules:
        new_gates.update({gate.row: gate for gate in _rewritten(module, free_rows)})
    inputs = {row: gate.inputs for row, gate in new_gates.items()}
    new_rows = {row: next(free_rows) for row in inputs_first(inputs, root)}
    renumbered = []
    for row, new_row in new_rows.items():
        new_inputs = tuple(new_rows.get(child, child) for child in inputs[row])
        renumbered.append(new_gates[row]._replace(row=new_row, inputs=new_inputs))
    return simplify(renumbered, new_rows[root])


def _rewritten(gates: Sequence[Gate], free_rows: Iterator[int]) -> list[Gate]:
    """Other gates for the same module. The last one is its top, and keeps its row."""
    # One rule gives the next a chance, so most are applied twice. More rounds gain little.
    shrinking = [_merge_nested_gates, _group_companions, _use_what_is_known, _factor_out]
    gathering = [_merge_nested_gates, _share_common_inputs, _share_common_inputs, _split_the_top]
    module = _Module(gates, free_rows)
    for apply_rule in [*shrinking, *shrinking, *gathering]:
        checkpoint()
        before = dict(module.inputs)
        apply_rule(module)
        if module.inputs != before:
            module.tidy()
    return module.as_gates()


def _kind_of(gate: Gate) -> str:
    if gate.links is not None:
        return _OTHER
    if gate.need == len(gate.inputs):
        return _SERIES
    if gate.need == 1:
        return _PARALLEL
    return _OTHER


def _distinct(rows: Iterable[int]) -> list[int]:
    return list(dict.fromkeys(rows))


class _Module:
    """The gates of a module while they are rewritten. After `tidy`, `inputs` lists each gate after its own inputs.

    A rule gives a gate a new list of inputs, and never changes a list in place.
    """

    def __init__(self, gates: Sequence[Gate], free_rows: Iterator[int]) -> None:
        self.kinds = {gate.row: _kind_of(gate) for gate in gates}
        self.inputs = {gate.row: list(gate.inputs) for gate in gates}
        self.top = gates[-1].row
        self._given_top = self.top
        self._given = {gate.row: gate for gate in gates}
        self._free_rows = free_rows
        self.tidy()

    def add_gate(self, kind: str, inputs: list[int]) -> int:
        row = next(self._free_rows)
        self.kinds[row] = kind
        self.inputs[row] = inputs
        return row

    def replace_inputs(self, row: int, old: set[int], new: int) -> None:
        """Give a gate one new input in place of several, where the first of them was."""
        self.inputs[row] = _distinct(new if child in old else child for child in self.inputs[row])

    def count_uses(self) -> Counter[int]:
        return Counter(chain.from_iterable(self.inputs.values()))

    def users_by_row(self) -> dict[int, list[int]]:
        """For each row, the gates that have it as an input."""
        users = defaultdict(list)
        for row, inputs in self.inputs.items():
            for child in inputs:
                users[child].append(row)
        return users

    def tidy(self) -> None:
        """Remove constants, repeated inputs, gates of one input, and gates that are the same as another."""
        replacements: dict[int, int] = {}
        first_of_its_sort: dict[tuple[str, frozenset[int]], int] = {}
        for row in inputs_first(self.inputs, self.top):
            kind = self.kinds[row]
            inputs = [replacements.get(child, child) for child in self.inputs[row]]
            if kind != _OTHER:
                inputs = [child for child in dict.fromkeys(inputs) if child != _IDLE_INPUT[kind]]
                if _DECIDING_INPUT[kind] in inputs:
                    replacements[row] = _DECIDING_INPUT[kind]
                elif not inputs:
                    replacements[row] = _IDLE_INPUT[kind]
                elif len(inputs) == 1:
                    replacements[row] = inputs[0]
                else:
                    replacements[row] = first_of_its_sort.setdefault((kind, frozenset(inputs)), row)
            self.inputs[row] = inputs
        self.top = replacements.get(self.top, self.top)
        self.inputs = {row: self.inputs[row] for row in inputs_first(self.inputs, self.top)}

    def as_gates(self) -> list[Gate]:
        gates = []
        for row, inputs in self.inputs.items():
            if self.kinds[row] == _OTHER:
                gates.append(self._given[row]._replace(inputs=tuple(inputs)))
            else:
                need = len(inputs) if self.kinds[row] == _SERIES else 1
                gates.append(Gate(row, tuple(inputs), need))
        if self.top != self._given_top:
            gates.append(Gate(self._given_top, (self.top,)))
        return gates


def _merge_nested_gates(module: _Module) -> None:
    """A·(B·C) becomes A·B·C, if no other gate uses B·C."""
    uses = module.count_uses()
    for row, inputs in module.inputs.items():
        kind = module.kinds[row]
        if kind == _OTHER:
            continue
        merged = []
        for child in inputs:
            if module.kinds.get(child) == kind and uses[child] == 1:
                merged += module.inputs[child]
            else:
                merged.append(child)
        module.inputs[row] = merged


def _group_companions(module: _Module) -> None:
    """Rows that are only ever used side by side get a gate of their own: A·B·C and A·B·D become G·C and G·D."""
    companions = defaultdict(list)  # by their users
    for row, users in module.users_by_row().items():
        companions[tuple(users)].append(row)
    for their_users, rows in companions.items():
        if len(rows) == 1 or len(their_users) == 1:
            continue
        kinds = {module.kinds[user] for user in their_users}
        if kinds in ({_SERIES}, {_PARALLEL}):
            group = module.add_gate(kinds.pop(), rows)
            for user in their_users:
                module.replace_inputs(user, set(rows), group)


class _Known(NamedTuple):
    """The rows whose state may be taken for granted inside a gate, because otherwise the gate does not matter."""

    working: frozenset[int] = frozenset()
    failed: frozenset[int] = frozenset()

    def in_common_with(self, other: "_Known") -> "_Known":
        return _Known(self.working & other.working, self.failed & other.failed)

    def state_of(self, row: int) -> int:
        """WORKS or FAILS, or else the row itself."""
        if row in self.working:
            return WORKS
        if row in self.failed:
            return FAILS
        return row


def _use_what_is_known(module: _Module) -> None:
    """In A·X, X matters only if A works. So A·(B + A·C) becomes A·(B + C), and A·(A + B) becomes A.

    A gate with several users may rely only on what is known to all of them.
    """
    uses = module.count_uses()
    known_inside = {module.top: _Known()}
    for row in reversed(module.inputs):
        if row not in known_inside:  # Its users have all replaced it by a constant.
            continue
        known = known_inside.pop(row)
        if module.kinds[row] == _OTHER:
            known = _Known()
        inputs = [known.state_of(child) for child in module.inputs[row]]
        module.inputs[row] = inputs
        shared = [child for child in inputs if uses[child] > 1]
        if shared and module.kinds[row] == _SERIES:
            known = _Known(known.working.union(shared), known.failed)
        elif shared and module.kinds[row] == _PARALLEL:
            known = _Known(known.working, known.failed.union(shared))
        for child in inputs:
            if child in known_inside:
                known_inside[child] = known_inside[child].in_common_with(known)
            elif child in module.inputs:
                known_inside[child] = known


def _factor_out(module: _Module) -> None:
    """A·B + A·C becomes A·(B + C), if no other gate uses A·B or A·C. The most frequent factor goes first."""
    uses = module.count_uses()
    for row in list(module.inputs):
        if module.kinds[row] == _OTHER:
            continue
        terms_by_factor = defaultdict(list)
        for term in module.inputs[row]:
            if module.kinds.get(term) == _OPPOSITE[module.kinds[row]] and uses[term] == 1:
                for factor in module.inputs[term]:
                    terms_by_factor[factor].append(term)
        replacements: dict[int, int] = {}
        for terms in sorted(terms_by_factor.values(), key=len, reverse=True):
            free_terms = [term for term in terms if term not in replacements]
            if len(free_terms) > 1:
                replacements.update(dict.fromkeys(free_terms, _factored(module, free_terms)))
        module.inputs[row] = _distinct(replacements.get(child, child) for child in module.inputs[row])


def _factored(module: _Module, terms: list[int]) -> int:
    """A new gate: the inputs that all the terms have, times the sum of what is left of each."""
    term_kind = module.kinds[terms[0]]
    common = set.intersection(*(set(module.inputs[term]) for term in terms))
    factors = [child for child in module.inputs[terms[0]] if child in common]
    for term in terms:
        module.inputs[term] = [child for child in module.inputs[term] if child not in common]
    rest = module.add_gate(_OPPOSITE[term_kind], terms)
    return module.add_gate(term_kind, [*factors, rest])


def _share_common_inputs(module: _Module) -> None:
    """A·B·C and A·B·D become G·C and G·D, with G = A·B, even if A or B is also used elsewhere.

    The two gates that have the most in common go first.
    """
    users = {row: set(gates) for row, gates in module.users_by_row().items()}
    overlaps: Counter[tuple[int, int]] = Counter()  # how many inputs two gates have in common
    for gates in users.values():
        if 1 < len(gates) <= _MOST_USERS_PAIRED:
            overlaps.update(combinations(sorted(gates), 2))
    for (first, second), overlap in overlaps.most_common():
        kind = module.kinds[first]
        if overlap == 1:
            break
        if kind == _OTHER or module.kinds[second] != kind:
            continue
        common = set(module.inputs[first]).intersection(module.inputs[second])  # It may have shrunk meanwhile.
        if len(common) < 2:
            continue
        checkpoint()
        with_all = set.intersection(*(users[child] for child in common))
        sharers = {gate for gate in with_all if module.kinds[gate] == kind}
        group = module.add_gate(kind, [child for child in module.inputs[first] if child in common])
        for gate in sharers:
            module.replace_inputs(gate, common, group)
        users[group] = sharers
        for child in common:
            users[child] = users[child] - sharers | {group}


def _split_the_top(module: _Module) -> None:
    """(A + B)·(A + C)·(D + E)·(D + F) becomes a series of two modules, since its halves have nothing in common."""
    top = module.top
    if top not in module.inputs or module.kinds[top] == _OTHER:
        return
    users = module.users_by_row()
    piece_of_row: dict[int, int] = {}  # A piece is known by the first of the top's inputs in it.
    pieces = defaultdict(list)
    for child in module.inputs[top]:
        pending = [child]
        while pending:
            row = pending.pop()
            if row not in piece_of_row and row != top:
                piece_of_row[row] = child
                pending += [*users[row], *module.inputs.get(row, ())]
        pieces[piece_of_row[child]].append(child)
    module.inputs[top] = [module.add_gate(module.kinds[top], inputs) for inputs in pieces.values()]
