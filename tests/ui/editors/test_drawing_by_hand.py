"""Bends, dragged labels and notes; automatic layout; and the dialog that exports a drawing."""

import re
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPoint, QPointF
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QDialogButtonBox

from tests.ui.editors.drawing_faults import count_faults, random_project
from tests.ui.user import as_text
from wdne_gui import load
from wdne_gui.bundled import example_files
from wdne_gui.findings.forms import Drawing
from wdne_gui.model.graph import State, StateGraph, Transition
from wdne_gui.model.project import Project
from wdne_gui.ui.editors.graph.canvas import GraphCanvas
from wdne_gui.ui.figures.pictures.style import PictureStyle, styled_picture
from wdne_gui.ui.presentation.canvases import ShownGraph
from wdne_gui.ui.session.session import Session
from wdne_gui.ui.views.drawings import drawing_picture


def graph(user):
    return user.space.document.model


def on_arrow(user, index, dx=0, dy=0):
    middle = user.shape(index).route.middle
    return user.canvas.mapFromScene(QPointF(middle.real + dx, middle.imag + dy))


def add_note(user, text):
    user.canvas.setFocus()
    user.press("Ctrl+Shift+T")
    user.enter(text)
    return user.canvas.notes.shapes[-1]


def texts_in(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter() if element.tag.endswith("}text")]


def test_a_bend_a_label_and_a_note_are_undone_saved_and_reset(supply, tmp_path):
    plain = supply.project
    middle = supply.shape(0).route.middle
    supply.drag(on_arrow(supply, 0), on_arrow(supply, 0, dy=-40))
    assert supply.shape(0).route.middle == pytest.approx(middle - 40j, abs=3)
    label = supply.shape(2).box.center()
    supply.drag(supply.at(2), supply.at(2, 30, -25))
    assert (supply.shape(2).box.center() - label - QPointF(30, -25)).manhattanLength() < 4
    note = add_note(supply, "Made-up <b>figures</b>")
    corner = note.box.topLeft()
    start = supply.canvas.mapFromScene(note.box.center())
    supply.drag(start, start + QPoint(60, -10))
    assert note.box.left() == pytest.approx(corner.x() + 60 / supply.canvas.zoom, abs=3)
    assert as_text(note.lines[0]) == "Made-up <b>figures</b>"

    by_hand = supply.project
    drawn = supply.canvas.drawn_in(PictureStyle(results=False))
    supply.press(*["Ctrl+Z"] * 4)
    assert supply.project.same_as(plain)
    assert not supply.canvas.notes.shapes
    supply.press(*["Ctrl+Y"] * 4)
    supply.answering(lambda: supply.press("Ctrl+Shift+S"), tmp_path / "bent.wdne")
    supply.window.files.open_path(tmp_path / "bent.wdne")
    assert supply.project.same_as(by_hand)
    assert supply.canvas.drawn_in(PictureStyle(results=False)) == drawn
    assert '"version": 1' in (tmp_path / "bent.wdne").read_text(encoding="utf-8")

    supply.canvas.setFocus()
    supply.press("Ctrl+Shift+L")
    assert graph(supply).transitions == plain.models[supply.space.document.model_name].transitions
    assert [(note.text, note.position) for note in graph(supply).notes] == [("Made-up <b>figures</b>", None)]


def test_the_report_and_the_presentation_keep_the_hand_work(supply):
    supply.select(0)
    supply.press("Alt+Up", "Alt+Up")
    add_note(supply, "Mains")
    assert "Mains" in texts_in(drawing_picture(Drawing(supply.space.session.question(), None)).svg())
    shown = ShownGraph(supply.space.session)
    shown.setParent(supply.window)
    shown.redraw()
    shown.fit()
    assert shown.arrows[0].route.middle == supply.shape(0).route.middle
    assert [note.lines for note in shown.notes.shapes] == [("Mains",)]


def test_a_note_on_a_diagram_is_edited_and_deleted_without_touching_a_block(user, opened):
    opened(load(next(path for path in example_files() if path.stem == "server")))
    structure = graph(user).structure
    note = add_note(user, "Rack 4")
    user.double_click(user.canvas.viewport(), user.canvas.mapFromScene(note.box.center()))
    user.enter("Rack 5")
    assert "Rack 5" in texts_in(user.canvas.picture().svg())
    user.press("Del")
    assert (graph(user).notes, graph(user).structure) == ((), structure)


def test_undoing_arrange_leaves_the_drawing_in_view(user, opened):
    states = {"a": State(position=(3000, 2000)), "b": State("failed", position=(3600, 2500))}
    opened(Project(models={"m": StateGraph(states, (Transition("a", "b", 1),))}))
    user.canvas.setFocus()
    for key in ("Ctrl+L", "Ctrl+Z", "Ctrl+Y"):
        user.press(key)
        assert all(user.canvas.visible_area().contains(user.shape(name).box) for name in states)


@pytest.fixture
def arranged(user):
    canvas = GraphCanvas(Session(user.window))
    canvas.setParent(user.window)

    def arrange(project):
        canvas.document.open(project, None)
        canvas.redraw()
        canvas.edits.arrange(canvas.arranged_positions())
        canvas.redraw()
        return count_faults(canvas)

    return arrange


def test_no_label_of_a_random_graph_overlaps_another_or_a_state(arranged):
    for seed in range(6):
        faults = arranged(random_project(seed))
        assert (faults["overlaps"], faults["labels in doubt"], faults["labels on other arrows"]) == (0, 0, 0), seed


def test_loops_and_repeated_arrows_are_drawn_without_a_fault(arranged):
    ends = ["ab", "ab", "ab", "ba", "aa", "aa", "bb", "bc", "cb", "cc", "ca"]
    states = {"a": State(), "b": State("degraded"), "c": State("failed")}
    model = StateGraph(states, tuple(Transition(*pair, "mu") for pair in ends))
    assert not +arranged(Project(parameters={"mu": 1e-5}, models={"m": model}))


def test_the_export_dialog_saves_what_it_shows(supply, tmp_path):
    supply.wait()
    on_screen = supply.canvas.picture()

    def choose(dialog):
        assert {"0.05", "Safety threat"} <= set(texts_in(dialog.picture.svg()))
        supply.click(dialog.results, QPoint(8, 8))
        supply.click(dialog.black_and_white, QPoint(8, 8))
        dialog.labels.setFocus()
        supply.qtbot.keyClicks(dialog.labels, "Symbols o")
        dialog.millimetres.selectAll()
        supply.qtbot.keyClicks(dialog.millimetres, "60")
        assert dialog.warning.text()
        supply.click(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))

    entries = "Export a picture", "State graph", "Save as a picture (SVG, PDF, PNG)…"
    supply.answering(lambda: supply.menu("File", *entries), choose, tmp_path / "graph.svg")
    svg = (tmp_path / "graph.svg").read_text(encoding="utf-8")
    assert 'width="60.00mm"' in svg
    assert set(re.findall("#[0-9a-f]{6}", svg)) == {"#000000", "#ffffff"}
    assert "stroke-dasharray" in svg
    texts = texts_in(svg.encode())
    assert "λ" in texts
    assert not [text for text in texts if "=" in text or text == "0.05"]
    assert supply.canvas.picture() == on_screen


def test_outlines_look_like_the_text_that_they_replace(supply):
    def darkness(style):
        picture = styled_picture(supply.canvas, style)
        image = picture.image().convertToFormat(QImage.Format.Format_Grayscale8)
        return [255 - level for level in bytes(image.constBits())[::7]]

    assert not texts_in(styled_picture(supply.canvas, PictureStyle(outlines=True)).svg())
    as_letters = darkness(PictureStyle(width=60, black_and_white=True))
    as_outlines = darkness(PictureStyle(width=60, black_and_white=True, outlines=True))
    differing = sum(abs(one - other) > 160 for one, other in zip(as_letters, as_outlines, strict=True))
    assert differing < 0.05 * sum(level > 160 for level in as_letters)


def test_curves_have_the_colours_of_their_classes_and_whole_names(user, opened):
    names = ["up", "Running from the standby battery", "on_battery", "w_naprawie", "down"]
    classes = ["full", "degraded", "degraded", "degraded", "failed"]
    states = {name: State(fitness) for name, fitness in zip(names, classes, strict=True)}
    arrows = [Transition("up", name, 1e-4) for name in names[1:]]
    opened(Project(models={"m": StateGraph(states, tuple(arrows))}))
    user.wait()
    lines = user.space.results.view("curves").plots.lines
    assert [line.html for line in lines] == names
    green, *ambers, red = [line.pen.color() for line in lines]
    assert len({colour.name() for colour in ambers}) == 3
    assert all(30 < colour.hue() < 50 for colour in ambers)
    assert (140 < green.hue() < 180, red.hue() < 10) == (True, True)
