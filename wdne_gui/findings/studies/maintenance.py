"""The answer of a maintenance study, in sentences, plots and a table."""

from collections.abc import Callable, Iterator
from functools import partial
from html import escape
from operator import attrgetter

import numpy as np

from wdne_gui.findings.cell import Cell
from wdne_gui.findings.charts import Axis, Series, XYChart
from wdne_gui.findings.forms import Figure, Finding, Row, Sentence, Table, plain_sentence
from wdne_gui.findings.notation import with_unit
from wdne_gui.findings.studies.tables import figure_cell
from wdne_gui.model.edits.dependants import quoted
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.studies.maintenance.advice import FLAT_WITHIN, Advice, Scan
from wdne_gui.studies.maintenance.trials import Outcome
from wdne_gui.text.numbers import listed, number_text
from wdne_gui.text.symbols import name_html
from wdne_gui.text.translation import tr

_COST = MEASURES["long_run_cost"]
_UNAVAILABILITY = MEASURES["long_run_unavailability"]
_DIGITS = 4
_INTERVAL_DIGITS = 7


def advice_findings(advice: Advice) -> list[Finding]:
    found: list[Finding] = list(_cost_sentences(advice))
    found += _demand_sentences(advice)
    for scan in advice.scans:
        found += _figure(advice, scan)
    found.append(_table(advice))
    found += [plain_sentence(note, "note") for note in _notes(advice)]
    return found


def interval_text(advice: Advice, scan: Scan, value: float) -> str:
    """A value of an interval, with its unit."""
    return f"{number_text(value, _INTERVAL_DIGITS)} {_unit_of(advice, scan)}".strip()


def _unit_of(advice: Advice, scan: Scan) -> str:
    return advice.trials.project.time_unit if scan.interval.is_a_time else ""


def _cost_text(advice: Advice, cost: float) -> str:
    project = advice.trials.project
    return f"{number_text(cost, _DIGITS)} {project.currency}/{project.time_unit}"


def _bold(text: str) -> Sentence:
    return Sentence(f"<b>{escape(text)}</b>")


def _cost_sentences(advice: Advice) -> Iterator[Sentence]:
    if advice.cheapest is None:
        if not advice.trials.has_costs:
            yield plain_sentence(tr("The model has no costs, so no interval is the cheapest."))
        return
    for scan in advice.scans:
        if advice.is_futile(scan):
            yield from _futility(advice, scan)
        else:
            yield from _optimum(advice, scan, advice.cheapest)


def _futility(advice: Advice, scan: Scan) -> Iterator[Sentence]:
    assert scan.unplanned_cost is not None
    yield _bold(tr("{interval}: planned replacement does not pay.", interval=scan.interval.title))
    text = tr(
        "Without it the cost is {cost}, and no value from {low} to {high} costs less.",
        cost=_cost_text(advice, scan.unplanned_cost),
        low=interval_text(advice, scan, scan.values[0]),
        high=interval_text(advice, scan, scan.values[-1]),
    )
    components = advice.trials.project.components
    if all(components[place.owner].law == "exponential" for place in scan.interval.places):
        text += " " + tr("A part with an exponential life does not age: while it works, it is as good as a new one.")
    yield plain_sentence(text)


def _optimum(advice: Advice, scan: Scan, cheapest: Outcome) -> Iterator[Sentence]:
    assert scan.flat is not None
    best = cheapest.values[scan.span.name]
    words = {
        "interval": scan.interval.title,
        "value": interval_text(advice, scan, best),
        "cost": _cost_text(advice, cheapest.cost),
    }
    yield _bold(tr("{interval}: the cheapest is {value}, at {cost}.", **words))
    sentences = [
        tr(
            "From {low} to {high} the cost is within {percent} % of that.",
            low=interval_text(advice, scan, scan.flat.low),
            high=interval_text(advice, scan, scan.flat.high),
            percent=number_text(100 * FLAT_WITHIN),
        )
    ]
    if not scan.values[0] < best < scan.values[-1]:
        sentences.append(tr("It lies at an end of the range, so a value beyond may be cheaper still."))
    if scan.unplanned_cost is not None:
        unplanned = _cost_text(advice, scan.unplanned_cost)
        sentences.append(tr("Without planned replacement the cost is {cost}.", cost=unplanned))
    yield plain_sentence(" ".join(sentences))


def _demand_sentences(advice: Advice) -> Iterator[Sentence]:
    demands = advice.demands
    if not demands.exist:
        if advice.cheapest is None:
            yield plain_sentence(tr("Give a limit or add a requirement to find the longest interval that meets it."))
        return
    demand = quoted(demands.requirements)
    if demands.most_unavailability is not None:
        demand = tr("unavailability ≤ {limit}", limit=number_text(demands.most_unavailability))
    if advice.cheapest and not advice.cheapest_meets_demands:
        yield plain_sentence(tr("The cheapest choice does not meet {demand}.", demand=demand), "fault")
    for scan in advice.scans:
        words = {"interval": scan.interval.title, "demand": demand}
        if scan.longest is None:
            yield plain_sentence(tr("{interval}: no value in the range meets {demand}.", **words), "fault")
            continue
        value = interval_text(advice, scan, scan.longest.outcome.values[scan.span.name])
        if scan.longest.is_at_end:
            text = tr("{interval}: even {value}, the end of the range, meets {demand}.", value=value, **words)
            yield plain_sentence(text)
        else:
            yield _bold(tr("{interval}: the longest that meets {demand} is {value}.", value=value, **words))


def _figure(advice: Advice, scan: Scan) -> Iterator[Figure]:
    charts = []
    if advice.trials.has_costs:
        label = with_unit(_COST.label, _COST.unit_in(advice.trials.project))
        charts.append(_chart(advice, scan, label, attrgetter("cost"), scan.unplanned_cost))
    if not charts or any(outcome.unavailability for outcome in scan.outcomes):
        limit = advice.demands.most_unavailability
        charts.append(_chart(advice, scan, tr("Unavailability"), attrgetter("unavailability"), limit))
    caption = [scan.interval.title]
    if scan.unplanned_cost is not None:
        caption.append(tr("The level line on the cost is that without planned replacement"))
    if charts[0].edge is not None:
        caption.append(tr("The upright line is the longest value allowed"))
    yield Figure(". ".join(caption), charts)


def _chart(advice: Advice, scan: Scan, label: str, read: Callable[[Outcome], float], level: float | None) -> XYChart:
    name = scan.span.name
    heights = np.array([read(outcome) for outcome in scan.outcomes])
    series = [Series(np.array(scan.values), heights)]
    is_alone = len(advice.scans) == 1  # Otherwise the present values are not on this curve.
    if advice.cheapest and not advice.is_futile(scan):
        x = np.array([advice.cheapest.values[name]])
        y = np.array([read(advice.cheapest)])
        series.append(Series(x, y, escape(tr("Cheapest")), line=False, points=True, ring="circle"))
    if advice.present and is_alone:
        x = np.array([advice.present.values[name]])
        y = np.array([read(advice.present)])
        series.append(Series(x, y, escape(tr("As it is now")), line=False, points=True, ring="diamond"))
    edge = None
    if scan.longest and is_alone and not scan.longest.is_at_end:
        edge = scan.longest.outcome.values[name]
    across = Axis(with_unit(name_html(name), escape(_unit_of(advice, scan))), log=scan.span.high > 20 * scan.span.low)
    is_wide = bool(0 < 20 * heights.min() < heights.max())
    digits = partial(advice.trials.accuracy(scan.outcomes[0]).digits_to_show, 6)
    return XYChart(series, across, Axis(escape(label), log=is_wide, digits=digits), level, edge)


def _table(advice: Advice) -> Table:
    def row(title: str, outcome: Outcome) -> Row:
        values = [figure_cell(outcome.values[scan.span.name], _INTERVAL_DIGITS) for scan in advice.scans]
        costs = [figure_cell(outcome.cost)] if advice.trials.has_costs else []
        digits = advice.trials.accuracy(outcome).digits_to_show(6, outcome.unavailability)
        return [Cell(title), *values, *costs, figure_cell(outcome.unavailability, digits)]

    rows = []
    if advice.present:
        rows.append(row(tr("As it is now"), advice.present))
    if advice.cheapest and not all(map(advice.is_futile, advice.scans)):
        rows.append(row(tr("Cheapest"), advice.cheapest))
    for scan in advice.scans:
        if scan.longest:
            rows.append(row(tr("Longest {name} allowed", name=scan.span.name), scan.longest.outcome))
    headers = ["", *(with_unit(scan.span.name, _unit_of(advice, scan)) for scan in advice.scans)]
    if advice.trials.has_costs:
        headers.append(with_unit(_COST.label, _COST.unit_in(advice.trials.project)))
    return Table(tr("The choices, in the long run"), [*headers, _UNAVAILABILITY.label], rows)


def _notes(advice: Advice) -> Iterator[str]:
    trials = advice.trials
    if len(advice.scans) > 1 and advice.cheapest:
        yield tr(
            "The intervals were improved in turn, so the cheapest is the best found, not proven. Each curve holds the "
            "others at their cheapest."
        )
    if len(advice.scans) > 1 and advice.demands.exist:
        names = listed(scan.span.name for scan in advice.scans)
        yield tr("The longest value of each of {names} holds only with the others as they are now.", names=names)
    yield from trials.remarks(advice.scans[0].outcomes[0])
    if trials.has_kept_in_step:
        yield tr("Only values that have a short common period with the model's other intervals were tried.")
    if trials.first_refusal:
        example = trials.first_refusal.problems[0].message
        yield tr("Values that cannot be solved are left out. {example}", example=example)
