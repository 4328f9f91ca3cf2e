"""The figure and the tint of a block, against the closed forms for exponential parts."""

import math

import pytest
from scipy.integrate import quad

from tests.findings.test_tiny_figures import rarely_down
from tests.support import project_of
from wdne_gui.findings.models.block_figures import on_diagram
from wdne_gui.findings.models.drawing import drawing
from wdne_gui.findings.questions import Question
from wdne_gui.solvers.measures import MEASURES

TIME = 1000
RATES = {"A": 1e-3, "B": 2e-2, "C": 3e-2, "D": 4e-3}
REPAIR_RATE = 0.1


def down(name, time):
    pace = RATES[name] + REPAIR_RATE
    return RATES[name] / pace * -math.expm1(-pace * time)


def blocks_down(time):
    """A, the sub-diagram of B or C, and the two collapsed copies of D."""
    return [down("A", time), down("B", time) * down("C", time), 1 - (1 - down("D", time)) ** 2]


def downtime_saved(place):
    def only_this_is_down(time):
        odds = blocks_down(time)
        return odds.pop(place) * math.prod(1 - other for other in odds)

    return quad(only_this_is_down, 0, TIME, epsabs=0, epsrel=1e-12)[0]


def system(**upkeep):
    components = {name: {"law": "exponential", "rate": rate, **upkeep} for name, rate in RATES.items()}
    top = {"series": ["A", {"model": "pair"}, {"copies": 2, "each": "D", "collapsed": True}]}
    structures = {"m": top, "pair": {"parallel": ["B", "C"]}}
    models = {name: {"type": "blocks", "structure": structure} for name, structure in structures.items()}
    return project_of(components=components, models=models, mission_time=TIME)


def question_about(project):
    return Question(project, "m", None, (None,), None, 0.0)


def test_with_repair_every_block_has_its_availability_and_the_downtime_it_would_save():
    figure = drawing(question_about(system(repair_rate=REPAIR_RATE)), with_figures=True)
    found = figure.parts[0].figures
    assert "availability" in figure.caption
    assert "downtime saved" in figure.caption
    for place, unavailability in enumerate(blocks_down(TIME)):
        assert found.odds.by_path[place,].fails[0] == pytest.approx(unavailability, rel=1e-9)
        assert found.importance[place,] == pytest.approx(downtime_saved(place), rel=1e-9)


def test_without_repair_a_subsystem_has_the_failures_that_its_parts_cause():
    found = on_diagram(question_about(system()), MEASURES["barlow_proschan"])
    assert found.odds.html((0,)) == "<i>R</i> = 0.36788"
    assert sum(found.importance.values()) == pytest.approx(1, rel=1e-9)
    assert found.importance[2,] / found.importance[0,] == pytest.approx(2 * RATES["D"] / RATES["A"], rel=1e-9)
    assert list(on_diagram(question_about(system()), MEASURES["raw"]).importance) == [(0,)]


def test_the_window_shows_them_with_a_key(user, opened):
    opened(system(repair_rate=REPAIR_RATE))
    assert user.figure((1,)) == "A = 0.96154"  # 1 − (1/6)·(3/13)
    assert user.shape((1,)).importance == pytest.approx(downtime_saved(1) / downtime_saved(2), rel=1e-9)
    assert "Downtime saved" in user.caption()
    assert f"{downtime_saved(1):.4g} h" in user.canvas.tip_for(user.shape((1,)))[-1]


def test_a_tiny_saving_keeps_one_digit_in_the_tip(user, opened):
    opened(rarely_down().project)
    assert user.canvas.tip_for(user.shape((0,)))[-1].endswith(": 1·10⁻¹¹ h")
