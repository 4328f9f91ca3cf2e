"""Writes a chain as the `.tra` and `.lab` files of PRISM or Storm."""

from collections.abc import Iterator
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np

from wdne_gui.formats.disk import write_together
from wdne_gui.model.chain import Chain
from wdne_gui.model.graph import CLASSES
from wdne_gui.model.problems import refusal
from wdne_gui.model.progress import checkpoint
from wdne_gui.text.translation import tr

_ROWS_AT_ONCE = 50_000


def write_chain(chain: Chain, path: Path, dialect: str) -> None:
    """Write a chain to `path`, and its labels beside it. States are numbered in display order.

    Both tools want a way out of every state, so a dead end gets a loop.
    """
    from scipy import sparse  # Slow to import.

    if len(set(chain.initial[chain.initial > 0])) > 1:
        raise refusal(tr("A .lab file can only mark starting states, and cannot hold unequal initial probabilities."))
    rates = chain.sparse_rates()
    dead_ends = np.diff(rates.indptr) == 0
    rates = sparse.csr_array(rates + sparse.diags_array(dead_ends.astype(float)))
    rates.eliminate_zeros()
    rates.sort_indices()
    marks = {"init": chain.initial > 0, "deadlock": dead_ends, "up": ~chain.failed}
    marks |= {fitness: chain.classes == index for index, fitness in enumerate(CLASSES)}
    header = "ctmc" if dialect == "storm" else f"{len(chain.names)} {rates.nnz}"
    transitions = "".join([f"{header}\n", *_rows(rates.tocoo())]).encode()
    labels = "".join(_label_lines(marks, dialect)).encode()
    write_together({path.with_suffix(".lab"): labels, path: transitions})


def _rows(matrix: Any) -> Iterator[str]:
    """The lines for the entries of a sparse matrix, many to a string."""
    for start in range(0, matrix.nnz, _ROWS_AT_ONCE):
        checkpoint(start / matrix.nnz)
        batch = slice(start, start + _ROWS_AT_ONCE)
        rows = zip(matrix.row[batch].tolist(), matrix.col[batch].tolist(), matrix.data[batch].tolist(), strict=True)
        yield "".join(f"{source} {target} {rate!r}\n" for source, target, rate in rows)


def _label_lines(marks: dict[str, Any], dialect: str) -> Iterator[str]:
    """The lines of a `.lab` file. `marks` says for each label which states have it."""
    if dialect == "storm":
        names = list(marks)
        colon = ""
        yield f"#DECLARATION\n{' '.join(marks)}\n#END\n"
    else:
        names = [str(index) for index in range(len(marks))]
        colon = ":"
        yield " ".join(f'{index}="{label}"' for index, label in enumerate(marks)) + "\n"
    marks_by_state = np.array(list(marks.values())).T.tolist()
    for state, row in enumerate(marks_by_state):
        yield f"{state}{colon} {' '.join(compress(names, row))}\n"
