"""Other programs' files, opened in the window."""

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QMessageBox

from tests.formats.test_foreign_files import FILES
from wdne_gui.formats.file_formats import TABLE_SUFFIXES

OK = QMessageBox.StandardButton.Ok


def open_file(user, name, *answers):
    return user.answering(lambda: user.menu("File", "Open…"), FILES / name, *answers)


def drop(user, names, *answers, done):
    def let_go():
        rest = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        QApplication.sendEvent(user.window, QDragEnterEvent(QPoint(9, 9), *rest))
        QApplication.sendEvent(user.window, QDropEvent(QPointF(9, 9), *rest))
        QApplication.processEvents()
        user.qtbot.waitUntil(done)

    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(FILES / name) for name in names])
    return user.answering(let_go, *answers)


def test_several_files_are_chosen_in_the_dialog(user):
    def choose_both(dialog):
        filters.append(dialog.nameFilters()[0])
        dialog.setDirectory(str(FILES))
        field = dialog.findChild(QLineEdit, "fileNameEdit")
        field.setText('"split-data.xml" "split-tree.xml"')
        QTest.keyClick(field, Qt.Key.Key_Return)

    filters = []
    user.answering(lambda: user.menu("File", "Open…"), choose_both)
    assert "0.02" in user.caption()
    assert {f"*{suffix}" for suffix in TABLE_SUFFIXES} <= set(filters[0].replace(")", "").split())


def test_several_files_are_dropped(user):
    drop(user, ["split-tree.xml", "split-data.xml"], done=lambda: user.window.has_project)
    assert "0.02" in user.caption()
    said = drop(user, ["glm.xml", "two-labels.graphml"], OK, done=lambda: True)
    assert "cannot be opened together" in said[0]
    assert "0.02" in user.caption()


def test_what_a_reader_assumed_or_left_out_is_shown(user):
    assert "event trees and their parts are left out" in open_file(user, "tree-beside-event-tree.xml", OK)[1]
    assert "0.109" in user.caption()
    assert "discrete-time" in open_file(user, "dtmc-without-header.tra", OK)[1]
    assert "Galileo" in open_file(user, "galileo-static.dft", OK)[1]


def test_a_tree_with_no_probabilities_opens_at_its_cut_sets(user):
    assert "no probability: a" in open_file(user, "no-probabilities.xml", OK)[1]
    user.wait()
    view = user.space.results.view("structure")
    assert view.isVisible()
    table = view.sheet.model()
    rows = [[table.index(row, column).data() for column in (3, 2)] for row in range(table.rowCount())]
    assert rows == [["b", "0.01"], ["a", "–"]]
    assert not any(letter.isdigit() for letter in user.caption())
