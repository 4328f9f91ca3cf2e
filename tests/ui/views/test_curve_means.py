"""The mean line of a sawtooth, which follows its curve."""

import math
import threading

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest

from tests.support import diagram_project
from wdne_gui.findings import questions
from wdne_gui.model.edits.parameters import set_parameter


def mean_unavailability(rate):
    """Of a part that is made new every 250 h."""
    return 1 + math.expm1(-250 * rate) / (250 * rate)


@pytest.fixture
def view(user, opened):
    valve = {"law": "exponential", "rate": "x", "test_interval": 250}
    opened(diagram_project("valve", {"valve": valve}, mission_time=1000, parameters={"x": 1e-4}))
    user.tab("Curves")
    return user.space.results.view("curves")


def mean_shown(view):
    return view.plots.chart.means[0].values[0, 0]


def test_the_mean_follows_an_edit_and_a_switch(user, view):
    assert mean_shown(view) == pytest.approx(mean_unavailability(1e-4), rel=1e-9)
    user.space.document.edit("", lambda project: set_parameter(project, "x", 2e-4))
    user.wait()
    assert mean_shown(view) == pytest.approx(mean_unavailability(2e-4), rel=1e-9)
    assert view.method.text() == f"Thin line: the mean, {mean_unavailability(2e-4):.5g}"
    user.click(view.complement)
    user.wait()
    assert mean_shown(view) == pytest.approx(1 - mean_unavailability(2e-4), rel=1e-9)


def test_a_slow_mean_neither_holds_up_the_curve_nor_leaves_the_old_one(user, view, qtbot, monkeypatch):
    may_go_on = threading.Event()
    mean_of = questions.mean_of
    monkeypatch.setattr(questions, "mean_of", lambda *given: may_go_on.wait(20) and mean_of(*given))
    user.space.document.edit("", lambda project: set_parameter(project, "x", 2e-4))
    qtbot.waitUntil(lambda: not view.plots.chart.means)
    assert view.plots.results[0].values.max() == pytest.approx(-math.expm1(-250 * 2e-4))
    assert not view.veil.isVisible()
    assert "Thin line" not in view.method.text()
    may_go_on.set()
    user.wait()
    assert mean_shown(view) == pytest.approx(mean_unavailability(2e-4), rel=1e-9)


def test_a_test_that_only_starts_a_repair_is_not_read_out_as_a_jump(user, opened):
    valve = {"law": "exponential", "rate": 1e-4, "repair_rate": 0.1, "test_interval": 250}
    opened(diagram_project("valve", {"valve": valve}, mission_time=1000))
    plots = user.space.results.view("curves").plots
    panel = plots.panels[0]
    QTest.mouseMove(plots.viewport(), plots.mapFromScene(panel.vb.mapViewToScene(QPointF(0.25 - 0.001, 0.5))))
    moment, figures = panel.read_out.textItem.toPlainText().splitlines()
    assert moment == "t = 250 h"
    assert f"{-math.expm1(-250 * 1e-4):.5g} (mean" in figures
