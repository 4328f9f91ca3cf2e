import math

import numpy as np
import pytest
from PySide6.QtCore import QLocale, QPointF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.support import diagram_project
from wdne_gui.ui.figures.scales import Scale

SERVER_RATES = (1 / 61300 + 1.0993e-4, 1 / 21660 + 2.6523e-4)


def pixel(plots, x, y, panel=0):
    return plots.mapFromScene(plots.panels[panel].vb.mapViewToScene(QPointF(x, y)))


def test_each_scenario_has_its_curve_on_one_scale(server):
    plots = server.space.results.view("curves").plots
    for panel, rate in zip(plots.panels, SERVER_RATES, strict=True):
        across, up = panel.lines[0].getData()
        assert len(across) == 500
        assert up == pytest.approx(np.exp(-rate * 17280 * across), rel=1e-9)


def test_the_cursor_is_shared_by_the_plot_the_field_and_the_drawing(server):
    results = server.space.results
    server.click(results.view("curves").plots.viewport(), pixel(results.view("curves").plots, 0.5, 0.5, panel=1))
    time = float(results.time.field.text())
    assert time == pytest.approx(8640, abs=100)
    assert float(server.figure((0,)).split()[-1]) == pytest.approx(math.exp(-time / 61300), abs=1e-5)
    server.fill(results.time.field, "720")
    assert server.figure((0,)) == "R = 0.98832"  # As published.
    assert results.view("curves").plots.panels[0].time_line.value() == pytest.approx(720 / 17280)
    assert not server.window.isWindowModified()


def test_the_crosshair_reads_out_every_curve(supply):
    plots = supply.space.results.view("curves").plots
    QTest.mouseMove(plots.viewport(), pixel(plots, 0.95, 0.5))
    assert plots.panels[0].read_out.isVisible()
    assert plots.panels[0].read_out.sceneBoundingRect().height() < plots.height()
    assert "QB = 8.7356·10−12" in plots.panels[0].read_out.toPlainText()


def test_a_curve_that_hugs_one_is_shown_as_its_distance_from_one(supply):
    view = supply.space.results.view("curves")
    supply.choose(view.chooser, "Availability")
    supply.wait()
    assert view.complement.isChecked()
    assert view.plots.results[0].values[0, -1] == pytest.approx(8.735609125267746e-12, rel=1e-9, abs=0)


def test_every_measure_and_switch_draws(server):
    view = server.space.results.view("curves")
    for index in range(view.chooser.count()):
        server.choose(view.chooser, view.chooser.itemText(index))
        for button in (view.log_values, view.log_time):
            server.click(button)
            server.wait()
            assert not view.veil.isVisible()
            heights = view.plots.panels[0].lines[0].getData()[1]
            assert -1e-6 <= np.nanmin(heights) <= np.nanmax(heights) <= 1 + 1e-6


def test_bars_are_ranked_and_a_click_selects_the_block(server):
    server.tab("Importance")
    view = server.space.results.view("importance")
    server.choose(view.chooser, "Barlow–Proschan over life")
    server.wait()
    assert [panel.labels[1].toPlainText() for panel in view.plots.panels] == ["0.12922", "0.14826"]  # As published.
    server.click(view.plots.viewport(), pixel(view.plots, 0.1, 0))
    assert server.space.inspector.page.name.text() == "5 Navigation"


def test_the_table_copies_full_numbers_and_no_formulas(user, opened):
    opened(diagram_project({"series": ["=1+1", "B"]}, {"=1+1": 1e-4, "B": 2e-4}))
    user.tab("Table")
    user.click(user.space.results.view("table").copy_button)
    rows = [line.split("\t") for line in QApplication.clipboard().text().splitlines()]
    assert rows[0] == ["Measure", "Of", "t [h]", "Value"]
    assert ["Birnbaum", "'=1+1"] in [row[:2] for row in rows]
    assert float(rows[1][3].replace(QLocale.system().decimalPoint(), ".")) == pytest.approx(math.exp(-2.628), rel=1e-14)


@pytest.mark.parametrize("values", [[0, 1], [1e-95, 3e-95], [1 - 1e-11, 1], [1, 1], [0, 0], [np.nan], [5e4, 7e4]])
@pytest.mark.parametrize("log", [False, True])
def test_a_scale_holds_its_values_and_labels_its_ticks_apart(values, log):
    scale = Scale.around(np.array(values, dtype=float), log)
    places = scale.position(np.array(values, dtype=float))
    assert not ((places < -1e-3) | (places > 1.001)).any()
    labels = [label for _, label in scale.ticks(6)]
    assert 2 <= len(set(labels)) == len(labels) <= 7
