"""Where a part ages and is renewed, errors may reach 10⁻¹². No figure is shown with digits below that."""

from tests.support import diagram_project, project_of
from wdne_gui.findings.models.costs import breakdown, cost_table
from wdne_gui.findings.models.safety import safety_findings
from wdne_gui.findings.models.structure import listing, sets_table
from wdne_gui.findings.models.weakest_links import weakest_link_text, weakest_links, weakest_links_table
from wdne_gui.findings.questions import Question, on_drawing
from wdne_gui.findings.report.cut_sets import leading_cut_sets
from wdne_gui.solvers.measures import MEASURES


def question_about(project):
    return Question(project, "m", None, (None,), None, 0)


def rarely_down():
    """A pair with U = λt·(t/η)² = 6.8·10⁻¹¹, and a downtime of λt⁴/(4η²) = 1.2·10⁻¹¹ h."""
    components = {
        "a": {"law": "exponential", "rate": 2e-2, "repair_rate": 1e-3},
        "b": {"law": "weibull", "shape": 2, "scale": 1e4, "repair_rate": 1e-3},
    }
    model = {"type": "blocks", "structure": {"parallel": ["a", "b"]}, "downtime_cost": 2}
    return question_about(project_of(components=components, models={"m": model}, mission_time=0.7))


def test_a_tiny_safety_figure_keeps_one_digit():
    bands = safety_findings(rarely_down())[0]
    assert bands.rows[0][1].text == "2·10⁻¹¹"


def test_a_tiny_cost_keeps_one_digit():
    table = cost_table(breakdown(rarely_down(), in_long_run=False))
    assert table.rows[-1][-2].text == "2·10⁻¹¹"


def test_a_tiny_saving_keeps_one_digit():
    found = weakest_links(rarely_down())
    assert weakest_links_table(found).rows[0][2].text == "1·10⁻¹¹"
    assert "1·10⁻¹¹ h of the 1·10⁻¹¹ h" in weakest_link_text(found)


def test_a_tiny_cut_set_keeps_one_digit_in_the_report():
    _sentence, table = leading_cut_sets(rarely_down(), for_workbook=False)
    assert table.rows[0][2].text == "7·10⁻¹¹"


def test_a_block_that_is_rarely_down_keeps_three_digits():
    odds = on_drawing(rarely_down(), MEASURES["downtime_gain"]).odds
    assert odds.html((1,)) == "<i>A</i> = 1 − 4.9·10⁻⁹"  # (t/η)², less 0.02 % for its repair


def test_a_tiny_cut_set_of_a_standby_group_keeps_one_digit():
    """Two lives of shape 2 end by t with probability (t/η)⁴/6 = 4.3·10⁻¹¹."""
    unit = {"law": "weibull", "shape": 2, "scale": 1e4}
    project = diagram_project("pair", {"pair": {"law": "standby", "units": [unit, unit]}}, mission_time=40)
    assert sets_table(listing(question_about(project), cuts=True)).rows[0][2].text == "4·10⁻¹¹"
