import json
from decimal import Decimal

import numpy as np
import pytest

from tests.solvers.oracles import mp
from tests.solvers.units import units_project
from tests.support import assert_digits
from wdne_gui import solve
from wdne_gui.findings.forms import Sentence
from wdne_gui.findings.report.building import report_of
from wdne_gui.findings.report.content import Request
from wdne_gui.findings.studies.scans import scan_table
from wdne_gui.formats.project_reader import read_project
from wdne_gui.model.scope import Scope
from wdne_gui.solvers.measures import MEASURES
from wdne_gui.solvers.results import methods_text
from wdne_gui.solvers.sensitivity import sensitivities
from wdne_gui.solvers.solve import results_for
from wdne_gui.studies.ranges import Varied
from wdne_gui.studies.seek import seek
from wdne_gui.studies.subject import Subject
from wdne_gui.studies.sweep import sweep
from wdne_gui.text.numbers import number_text

pytestmark = pytest.mark.filterwarnings("ignore::wdne_gui.InputWarning")

EXPONENTIAL = {"law": "exponential", "rate": 1e-4, "repair_rate": 0.1}
WEIBULL = {"law": "weibull", "shape": 2, "scale": "scale", "repair_rate": 0.1}


TESTED = {"law": "exponential", "rate": 1e-4, "test_interval": "T"}
BY_AGE = {**WEIBULL, "replace_at": 5000}
BY_CALENDAR = {**WEIBULL, "replace_every": 5000}


def pair_with(law):
    components = {"a": EXPONENTIAL, "b": law}
    models = {"pair": {"type": "blocks", "structure": {"parallel": ["a", "b"]}}}
    parameters = {"T": 1000, "scale": 1e4}
    content = {"format": "wdne", "version": 1, "parameters": parameters, "components": components, "models": models}
    return read_project(json.dumps(content).encode())


def result_at(project, measure, time):
    [result] = results_for(project, None, measure, np.array([float(time)]), Scope(project))
    return result


def digits_in(text):
    """How many significant digits a number is written with."""
    mantissa = text.partition("·")[0]
    return len("".join(filter(str.isdigit, mantissa)).lstrip("0"))


@pytest.mark.parametrize(
    ("law", "measure", "digits"),
    [
        (EXPONENTIAL, "mttf", 9),
        (EXPONENTIAL, "mttf_with_repair", 9),
        (WEIBULL, "reliability", 9),
        (WEIBULL, "mttf", 8),
        (WEIBULL, "long_run_unavailability", 8),
        (TESTED, "mean_unavailability", 9),
        (TESTED, "long_run_unavailability", 9),
        (BY_AGE, "long_run_unavailability", 8),
        (BY_AGE, "unavailability", 6),
        (BY_CALENDAR, "long_run_unavailability", 6),
    ],
)
def test_a_diagram_gives_the_documented_promise(law, measure, digits):
    got = solve(pair_with(law), measures=measure, times=100)
    assert got["accuracy"][measure]["digits"] == digits
    assert got["accuracy"][measure]["basis"] == "promise"


def test_a_diagram_names_the_step_that_limits_each_figure():
    results = [result_at(pair_with(WEIBULL), measure, 100) for measure in ("reliability", "mttf", "unavailability")]
    assert methods_text(results) == (
        "direct evaluation of the diagram (9 digits promised), numerical integration (8 digits promised), "
        "renewal equations (6 digits promised)"
    )


def test_the_report_gives_the_digits_under_its_table_and_in_its_method():
    report = report_of(pair_with(WEIBULL), Request(sections=("results", "method")), "Pair")
    sentences = [finding.html for finding in report.chapters if isinstance(finding, Sentence)]
    with_digits = [sentence for sentence in sentences if "renewal equations (6 digits promised)" in sentence]
    assert [sentence.split()[0] for sentence in with_digits] == ["By", "Numerical"]


def test_a_figure_of_six_digits_is_shown_to_six():
    result = result_at(pair_with(WEIBULL), "unavailability", 20_000)
    assert result.accuracy.public == {"digits": 6, "basis": "promise", "or_absolute_error": 1e-12}
    assert result.text(0, digits=9) == number_text(result.values[0, 0], 6) != number_text(result.values[0, 0], 9)


def test_a_small_value_is_shown_only_down_to_the_absolute_error():
    project = pair_with(WEIBULL)
    assert result_at(project, "unavailability", 100).text(0, digits=9) == "1.798·10⁻⁸"
    assert result_at(project, "availability", 100).text(0, digits=9) == "1 − 1.798·10⁻⁸"
    assert digits_in(result_at(project, "unavailability", 0.01).text(0, digits=9)) == 1


def test_a_difference_keeps_only_the_digits_above_the_errors_of_its_terms():
    project = pair_with(EXPONENTIAL)
    difference = result_at(project, "unreliability", 1000.0001).minus(result_at(project, "unreliability", 1000))
    assert digits_in(difference.text(0)) == 2  # It is 2·10⁻⁷ of terms that have nine digits.


def test_a_sweep_and_a_goal_seek_show_six_digits_of_a_renewal():
    project = pair_with(WEIBULL)
    subject = Subject.named(project, None, Scope(project), "downtime", 20_000)
    scales = Varied("scale", 9e3, 11e3, (9e3, 11e3))
    scan = sweep(subject, [scales])
    _, cell = scan_table(scan, "").rows[0]
    assert cell.text == subject.text(scan.figure((0,)), 9) == number_text(cell.number, 6)
    assert cell.text != number_text(cell.number, 9)
    sought = seek(subject, scales, Decimal(scan.values.mean()))
    assert f"is {number_text(sought.figure.value, 6)} h" in sought.sentence()


def test_a_derivative_by_an_interval_has_the_digits_that_it_is_shown_with():
    project = pair_with(TESTED)
    measure = MEASURES["long_run_unavailability"]
    found = sensitivities(project, "pair", Scope(project), measure, "", 100)

    def unavailability(interval):
        exposure = mp.mpf("1e-4") * interval
        return (1 + mp.expm1(-exposure) / exposure) / 1001

    assert found.digits["T"] == 6
    assert_digits(found.derivatives[0], mp.diff(unavailability, 1000), 6)
    assert digits_in(found.text("T", found.derivatives[0], 7)) == 6


def test_each_figure_of_a_graph_has_the_digits_of_its_own_method():
    project = units_project(8)
    results = results_for(project, None, ["unavailability", "mttf"], np.array([100.0]), Scope(project))
    assert [result.accuracy.digits for result in results] == [8, 9]
    assert methods_text(results) == "sparse uniformisation (8 digits promised), GTH elimination (9 digits promised)"
