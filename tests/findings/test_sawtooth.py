"""Curves with jumps, against the formulas of one tested part and of one inspected state."""

import math

import numpy as np
import pytest

from tests.support import diagram_project, project_of
from wdne_gui import InputError
from wdne_gui.findings.models.tables import scenarios_over_time
from wdne_gui.findings.questions import Question, curves, over_time
from wdne_gui.findings.sawtooth import just_before_jumps
from wdne_gui.solvers.measures import MEASURES

UNAVAILABILITY = MEASURES["unavailability"]


def question_of(project):
    return Question(project, next(iter(project.models)), None, (None,), None, 0.0)


def valve(interval, **more):
    component = {"law": "exponential", "rate": 1e-4, "test_interval": interval, **more}
    return question_of(diagram_project("valve", {"valve": component}, mission_time=1000))


def inspected_graph(interval):
    states = {"up": {"class": "full"}, "down": {"class": "failed"}}
    arrows = [{"from": "up", "to": "down", "rate": 1e-4}, {"from": "down", "to": "up", "every": interval}]
    graph = {"type": "graph", "states": states, "transitions": arrows}
    return question_of(project_of(models={"system": graph}, mission_time=1000))


@pytest.mark.parametrize("log_time", [None, True])
@pytest.mark.parametrize("interval", [250, 1000 / 7, 1])
@pytest.mark.parametrize("model", [valve, inspected_graph])
def test_every_tooth_has_its_peak_and_an_upright_edge(model, interval, log_time):
    found = curves(model(interval), UNAVAILABILITY, log_time)
    before = np.flatnonzero(just_before_jumps(found.times))
    instants = interval * np.arange(1, round(1000 / interval) + 1)
    assert found.times[before + 1] == pytest.approx(instants[instants > found.times[0]], rel=1e-12)
    values = found.in_view.values[0]
    peak = -math.expm1(-1e-4 * interval)
    assert values[before] == pytest.approx(peak, rel=1e-7)
    assert not values[before + 1].any()
    assert found.with_means().means[None].values[0, 0] == pytest.approx(1 - peak / (1e-4 * interval), rel=1e-7)


def test_the_states_have_means_too():
    mean_up, mean_down = curves(inspected_graph(250), MEASURES["states"], None).with_means().means[None].values[:, 0]
    assert (mean_up, mean_down) == pytest.approx((-math.expm1(-0.025) / 0.025, 1 + math.expm1(-0.025) / 0.025))


def test_a_quick_repair_after_a_test_is_followed_on_a_linear_axis():
    found = curves(valve(250, repair_rate=20), UNAVAILABILITY, None)
    lags = found.times - 250
    assert not found.log_time
    assert np.count_nonzero((lags > 0) & (lags < 3 / 20)) >= 3


@pytest.mark.parametrize("interval", [0.5, 1e-4])
def test_too_many_teeth_are_refused_but_their_mean_and_the_reliability_are_drawn(interval):
    with pytest.raises(InputError, match="shorter time"):
        curves(valve(interval), UNAVAILABILITY, None)
    assert curves(valve(interval), MEASURES["reliability"], None).in_view.values[0, -1] == pytest.approx(math.exp(-0.1))
    assert len(curves(valve(0.5), MEASURES["mean_unavailability"], None).times) == 500


def test_a_table_has_both_sides_of_an_instant():
    times = [row[0].text for row in scenarios_over_time(over_time(valve(250), UNAVAILABILITY)).rows]
    assert times[24:27] == ["240", "just before 250", "250"]
