"""Tables into and out of the window. All figures are made up."""

import openpyxl
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QContextMenuEvent, QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialogButtonBox

from wdne_gui import load
from wdne_gui.ui.widgets.sheet import Cell, Sheet

OPEN = QDialogButtonBox.StandardButton.Open


def test_a_pasted_table_is_corrected_in_the_preview(user):
    def correct(dialog):
        refused.append(not dialog.open_button.isEnabled())
        QTest.keyClick(dialog.mark, Qt.Key.Key_Down)
        QTest.mouseClick(dialog.open_button, Qt.MouseButton.LeftButton)

    refused = []
    QApplication.clipboard().setText("name\tMTBF\npanel\t61,300\n")
    user.answering(lambda: user.menu("File", "Open a table from the clipboard…"), correct)
    assert refused == [True]
    assert user.project.components["panel"].values == {"rate": "1/61300"}


def test_a_dropped_table_opens_as_a_new_project(user, qtbot, tmp_path):
    def drop():
        rest = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        QApplication.sendEvent(user.window, QDragEnterEvent(QPoint(99, 99), *rest))
        QApplication.sendEvent(user.window, QDropEvent(QPointF(99, 99), *rest))
        qtbot.waitUntil(lambda: user.window.has_project)

    (path := tmp_path / "parts.csv").write_text("name,FIT\nrelay,20\n")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    user.answering(drop, OPEN)
    assert user.project.components["relay"].values == {"rate": 2e-8}
    assert user.space.document.path is None


def test_a_table_is_saved_from_its_menu(user, qtbot, tmp_path):
    qtbot.addWidget(sheet := Sheet("Results"))
    sheet.show_cells(["R"], 1, lambda row, column: Cell("0.3", number=0.1 + 0.2))
    sheet.show()
    QApplication.sendEvent(sheet.viewport(), QContextMenuEvent(QContextMenuEvent.Reason.Mouse, QPoint(), QPoint()))
    menu = QApplication.activePopupWidget()
    entry = next(action for action in menu.actions() if "XLSX" in action.text())
    user.answering(lambda: user.click(menu, menu.actionGeometry(entry).center()), tmp_path / "r.xlsx")
    assert list(openpyxl.load_workbook(tmp_path / "r.xlsx")["Results"].values) == [("R",), (0.1 + 0.2,)]


def test_a_graph_is_exported_from_the_file_menu(supply, tmp_path):
    supply.answering(lambda: supply.menu("File", "Export as GraphML, DOT or TikZ…"), tmp_path / "g.graphml")
    name = supply.space.document.model_name
    assert load(tmp_path / "g.graphml").models[name].transitions == supply.project.models[name].transitions
