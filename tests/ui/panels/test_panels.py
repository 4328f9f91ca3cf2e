import pytest
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel

from tests.ui.user import as_text
from wdne_gui.ui.widgets.messages import Button
from wdne_gui.ui.widgets.rich_text import FittedLine


def test_a_parameter_is_added_renamed_and_deleted_in_the_table(supply):
    table = supply.space.parameters
    supply.press("Ctrl+Shift+P")
    supply.enter("hours")
    supply.enter("2,5*4")
    assert (supply.project.parameters["hours"], table.cell(8, 2).text) == ("2.5*4", "10")
    supply.cell(table, 0, 0)
    supply.enter("R_main")
    assert supply.project.parameters["lambda_ZB1"] == "-ln(R_main)/t_test"
    supply.answering(lambda: supply.press("Del"), Button.Yes)
    supply.wait()
    assert "“R_main” is not defined" in supply.space.results.view("curves").veil.text
    assert (supply.shape(0).faulty, supply.figure("S_B")) == (True, "")
    supply.select(0)
    supply.click(supply.space.inspector.offer)
    supply.enter("0.99")
    assert supply.figure("S_B").endswith("8.7356·10⁻¹²")


def test_a_scenario_is_made_edited_and_compared(server):
    server.menu("Project", "Add scenario")
    server.enter("better")
    server.cell(server.space.parameters, 0, 1)
    server.enter("1e5")
    assert (server.project.scenarios["better"], server.project.parameters["MTBF_1"]) == ({"MTBF_1": 1e5}, 61300)
    assert "MTTF = 8338.2 h" in server.caption()  # 1/(1e-5 + 1.0993e-4)
    assert len(server.space.results.view("curves").plots.panels) == 3
    server.tree_row("scenario", "harsh", tick=True)
    server.wait()
    assert (len(server.space.results.view("curves").plots.panels), server.space.document.scenario) == (2, "better")
    server.tree_row("scenario", None)
    assert "MTTF = 7921.2 h" in server.caption()


def test_a_test_with_no_failures_shows_its_bounds(supply):
    supply.select(0)
    rate = supply.space.inspector.page.rate
    supply.choose(rate.given_as, "Failed of tested")
    supply.type("0", "Tab")
    supply.enter("100")
    assert "0 to 4.21·10−6 /h" in as_text(rate.reading.text())  # −ln 0.025 / (100·8760)
    supply.wait()
    assert "No unit failed" in supply.space.inspector.trouble.text()
    supply.fill(rate.inputs[0], "120")
    supply.wait()
    assert "More units failed (120)" in supply.space.inspector.trouble.text()


def test_undo_works_from_a_field_and_goes_back_to_where_the_edit_was(supply):
    supply.select(4)
    supply.fill(supply.space.inspector.page.rate.inputs[0], "7")
    supply.press("Ctrl+Z")
    assert supply.project.parameters["mu_PZ"] == 0.05
    supply.press("Ctrl+Y")
    supply.menu("Project", "Add block diagram")
    supply.press("Ctrl+Z", "Ctrl+Z")
    assert (supply.space.document.model_name, supply.space.document.selected_keys("transition")) == ("system", [4])


def test_deleting_the_last_model_can_be_undone(supply):
    supply.tree_row("model", "system")
    supply.answering(lambda: supply.press("Del"), Button.Yes)
    supply.wait()
    assert (supply.space.editor, supply.space.study_page.veil.text) == (None, "The project has no model.")
    supply.press("Ctrl+Z")
    assert supply.figure("S_B").endswith("8.7356·10⁻¹²")


def test_every_tab_fits_after_a_change_of_model(user):
    user.card("Alarm system with three buses")
    user.tree_row("model", "diagram")
    user.wait()
    tabs = user.space.results.tabs
    shown = [place for place in range(tabs.count()) if tabs.isTabVisible(place)]
    assert tabs.rect().contains(tabs.tabRect(shown[-1]))


def test_the_drawing_has_its_figures_after_an_edit_in_the_table(supply):
    supply.press("Ctrl+B")
    supply.cell(supply.space.editor.table.states, 2, 0)
    supply.enter("down")
    supply.wait()
    supply.press("Ctrl+B")
    assert supply.figure("down") == "P = 8.7356·10⁻¹²"


def clipped(window):
    for widget in window.findChildren(QLabel) + window.findChildren(QAbstractButton) + window.findChildren(QComboBox):
        if widget.isVisible() and not widget.objectName().startswith("qt_"):
            if isinstance(widget, QComboBox):
                short = widget.fontMetrics().horizontalAdvance(widget.currentText()) + 30 > widget.width()
            elif widget.hasHeightForWidth():
                short = widget.heightForWidth(widget.width()) > widget.height()
            else:
                short = widget.minimumSizeHint().width() > widget.width()
            if short or widget.geometry().right() > widget.parentWidget().width():
                yield widget


@pytest.mark.parametrize(
    ("card", "keys"), [("Dual-path power supply", ["S_PZ", 0]), ("SK-1 communication server", [(0,)])]
)
def test_nothing_is_clipped_on_a_small_screen(user, card, keys):
    assert not list(clipped(user.window))
    user.card(card)
    for key in [None, *keys]:
        if key is not None:
            user.select(key)
        for tab in ("Table", "Curves"):
            user.tab(tab)
            assert not list(clipped(user.window))
    assert (user.window.width(), user.window.height()) == (1366, 700)


def test_the_parameters_keep_their_whole_headings_on_a_small_screen(supply, qtbot):
    table = supply.space.parameters
    supply.window.resize(1024, 700)
    qtbot.waitUntil(lambda: table.width() < 230)
    header = table.horizontalHeader()
    for column, title in enumerate(["Name", "Definition", "Value"]):
        assert table.columnWidth(column) >= header.fontMetrics().horizontalAdvance(title) + 12


def test_the_hint_on_drawing_is_not_shown_under_a_table(supply):
    hint = supply.window.statusBar().findChild(FittedLine)
    supply.press("Ctrl+B")
    assert hint.html == ""
    supply.press("Ctrl+B")
    assert hint.html.startswith("Double-click adds a state")
