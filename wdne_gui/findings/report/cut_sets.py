"""The minimal cut sets that matter: the likeliest, until they cover most of the total.

The total is the sum of the sets' probabilities. It is a little more than the system's own probability of being down,
because several sets can be down at once.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.forms import Finding, Row, Table, plain_sentence
from wdne_gui.findings.models.structure import Listing, listing, sets_summary, sets_title
from wdne_gui.findings.models.tables import in_scenario
from wdne_gui.findings.notation import at_time
from wdne_gui.findings.questions import Question
from wdne_gui.model.traits import has_repaired_parts
from wdne_gui.solvers.accuracy import Accuracy, accuracy_of
from wdne_gui.solvers.arithmetic.wide import DOUBLE
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.solvers.repair.solution import ServiceSolution
from wdne_gui.text.numbers import count_text, number_text, percent_text
from wdne_gui.text.translation import tr

COVERED_SHARE = 0.95
_MOST_ON_PAPER = 100  # rows


class _Family(NamedTuple):
    """Cut sets that differ only in which copies of their parts they hold."""

    parts: tuple[int, ...]  # with a part once for each of its copies in a set
    size: int  # the number of sets
    odds: float  # summed over the sets


def leading_cut_sets(question: Question, for_workbook: bool) -> Iterator[Finding]:
    found = listing(question, cuts=True)
    if not found.sets:
        yield plain_sentence(sets_summary(found) if found.count else tr("No failure of parts fails the system."))
        return
    solution = question.solution(question.scenario, np.array([question.time()]))
    assert isinstance(solution, ServiceSolution)
    families = _families(found, _odds_of_being_down(solution))
    total = math.fsum(family.odds for family in families)
    if not total:
        yield plain_sentence(tr("No cut set can be down at {time}.", time=at_time(question)))
        return
    leading = _until_covered(families, total)
    if not for_workbook:
        leading = leading[:_MOST_ON_PAPER]
    yield plain_sentence(_coverage_text(found, leading, total))
    yield _table(found, leading, total, accuracy_of(solution, MEASURES["unavailability"]))


def _odds_of_being_down(solution: ServiceSolution) -> list[float]:
    """For each part. It is the unreliability of one that is not repaired."""
    if not solution.leaves.repaired:
        return solution.component_unreliability[:, 0].tolist()
    return np.asarray(solution.parts_in_service.at(solution.times, DOUBLE).fails)[:, 0].tolist()


def _families(found: Listing, down: Sequence[float]) -> list[_Family]:
    """The likeliest first."""
    sizes = Counter(tuple([member[0] for member in members]) for members in found.sets)
    families = [_Family(parts, size, size * math.prod(down[part] for part in parts)) for parts, size in sizes.items()]
    return sorted(families, key=lambda family: -family.odds)


def _until_covered(families: Sequence[_Family], total: float) -> list[_Family]:
    leading = []
    covered = 0.0
    for family in families:
        leading.append(family)
        covered += family.odds
        if covered >= COVERED_SHARE * total:
            break
    return leading


def _coverage_text(found: Listing, leading: Sequence[_Family], total: float) -> str:
    sentences = [
        tr("A minimal cut set is a smallest group of parts whose failure stops the system."),
        tr(
            "Listed are the likeliest {shown} of {count}, which make up {share} of the sets' summed probability.",
            shown=count_text(sum(family.size for family in leading)),
            count=count_text(found.count),
            share=percent_text(min(1.0, math.fsum(family.odds for family in leading) / total)),
        ),
    ]
    if len(found.sets) < found.count:
        message = tr(
            "That sum leaves out the larger sets, from size {size} up, which are too many to go through.",
            size=len(found.sets[-1]) + 1,
        )
        sentences.append(message)
    if any(family.size > 1 for family in leading):
        sentences.append(tr("Sets that differ only in which copies they hold share a row."))
    return " ".join(sentences)


def _table(found: Listing, leading: Sequence[_Family], total: float, accuracy: Accuracy) -> Table:
    question = found.question
    has_copies = any(family.size > 1 for family in leading)
    rows: list[Row] = []
    covered = 0.0
    for family in leading:
        covered += family.odds
        size = Cell(count_text(family.size), number=family.size) if has_copies else Cell()
        digits = accuracy.digits_to_show(3, family.odds)
        odds = Cell(number_text(family.odds, digits), number=family.odds)
        shares = [_share_cell(family.odds / total), _share_cell(covered / total)]
        rows.append([Cell(_parts_text(family, found.names)), size, odds, *shares])
    caption = f"{sets_title(cuts=True)}, {at_time(question)}"
    if has_repaired_parts(question.project, question.model):
        caption += f", {tr('with repair')}"
    headers = [tr("Components"), tr("Sets"), tr("Probability"), tr("Share"), tr("Running share")]
    return Table(in_scenario(caption, question, question.scenario), headers, rows)


def _parts_text(family: _Family, names: Sequence[str]) -> str:
    """Such as "2 × Fan + Relay". Names often hold commas, so none stands between them."""
    texts = []
    for part, copies in Counter(family.parts).items():
        texts.append(names[part] if copies == 1 else f"{copies} × {names[part]}")
    return " + ".join(texts) or "–"


def _share_cell(share: float) -> Cell:
    share = 1.0 if math.isclose(share, 1, rel_tol=1e-12) else share  # A sum may miss 1 by rounding.
    return Cell(percent_text(share), number=share)
