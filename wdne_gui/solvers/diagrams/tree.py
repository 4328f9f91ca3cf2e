"""One pass up a structure for its odds, and one pass down for every Birnbaum importance."""

from collections.abc import Callable

import numpy as np

from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.model.structure import Gate, Structure
from wdne_gui.model.wide import DOUBLE, Array, Floats, Range
from wdne_gui.solvers.diagrams import gates
from wdne_gui.text.translation import tr

_CELLS_AT_ONCE = 2_000_000
_LARGEST_TALLY = 20_000_000


class Tree:
    """Each method gives an array of rows by times."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._part_rows = np.array([part.row for part in structure.parts])
        self._inputs = [np.array(gate.inputs) for gate in structure.gates]
        self._largest_tally = max(map(_tally_size, structure.gates), default=0)
        if self._largest_tally > _LARGEST_TALLY:
            raise refusal(tr("A k-out-of-n group is too large to solve. If its blocks are alike, draw them as copies."))

    def odds(self, times: Floats, numbers: Range) -> Array:
        """Two rows: the system works, and it fails."""
        return self._in_batches(times, numbers, 2, lambda batch: self._up(batch, numbers, False)[:2, 0])

    def odds_of_all_rows(self, time: float) -> Floats:
        return np.minimum(self._up(np.array([time]), DOUBLE, False)[:2, :, 0], 1.0)

    def birnbaum(self, times: Floats, numbers: Range) -> Array:
        return self._in_batches(times, numbers, len(self._part_rows), lambda batch: self._down(batch, numbers)[0])

    def barlow_proschan_rate(self, times: Floats, numbers: Range) -> Array:
        def rate(batch: Floats) -> Array:
            birnbaum, density = self._down(batch, numbers)
            return birnbaum * density

        return self._in_batches(times, numbers, len(self._part_rows), rate)

    def batch_size(self, numbers: Range) -> int:
        """How many times to take at once, so that memory stays bounded."""
        copies = 0 if numbers.tiny else max((gate.copies or 0 for gate in self.structure.gates), default=0)
        return max(1, _CELLS_AT_ONCE // (self.structure.size + self._largest_tally + copies))

    def _in_batches(self, times: Floats, numbers: Range, rows: int, compute: Callable[[Floats], Array]) -> Array:
        result, size = numbers.zeros(rows, len(times)), self.batch_size(numbers)
        for start in range(0, len(times), size):
            checkpoint(start / len(times) if start else None)
            result[:, start : start + size] = compute(times[start : start + size])
        return result

    def _up(self, times: Floats, numbers: Range, decisive: bool) -> Array:
        """For each row: works, fails, density (of parts), and the odds that it decides its gate."""
        table = numbers.zeros(4, self.structure.size, len(times))
        for part in self.structure.parts:
            checkpoint()
            table[0, part.row], table[1, part.row], table[2, part.row] = part.law.life(times, numbers)
        for gate, inputs in zip(self.structure.gates, self._inputs, strict=True):
            checkpoint()
            works, fails = table[0, inputs], table[1, inputs]
            if gate.copies is None:
                odds = gates.at_least(gate.need, works, fails, numbers, decisive)
            else:
                odds = gates.of_copies(gate.need, gate.copies, works, fails, numbers, decisive)
            table[0, gate.row], table[1, gate.row] = odds.works, odds.fails
            if decisive:
                table[3, inputs] = odds.decisive
        return table

    def _down(self, times: Floats, numbers: Range) -> tuple[Array, Array]:
        """A part decides the system when it decides its gate, that gate decides the next, and so on to the top."""
        table = self._up(times, numbers, True)
        table[3, 0] = numbers.of(1.0)
        for gate, inputs in zip(self.structure.gates[::-1], self._inputs[::-1], strict=True):
            table[3, inputs] = table[3, inputs] * table[3, gate.row]
        return table[3, self._part_rows], table[2, self._part_rows]


def _tally_size(gate: Gate) -> int:
    members = len(gate.inputs)
    return 0 if gate.copies else members * min(gate.need, members - gate.need + 1)
