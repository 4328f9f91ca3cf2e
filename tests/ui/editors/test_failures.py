"""Trying failures in the diagram editor."""

from PySide6.QtCore import Qt

from tests.solvers.structures import bridge
from tests.solvers.test_what_works import project_of
from tests.ui.user import as_text

WORKS, DOWN = "✓ A path is left: the system works.", "✗ No path is left: the system is down."


def said(user):
    return as_text(user.space.editor.trial_bar.line.html)


def is_lit(user, path):
    """Whether the lit path reaches the block's left edge."""
    inlet = user.shape(path).box.left(), user.shape(path).box.center().y()
    return any((line.x2(), line.y2()) == inlet for line in user.canvas.live_path.lines)


def test_clicks_fail_and_repair_and_the_project_never_changes(user, opened):
    opened(project_of({"series": ["A", {"k": 2, "of": ["B", "C", "D"]}]}))
    before = user.project
    user.menu("Draw", "Try failures")
    user.select((1, 0))
    assert said(user) == f"{WORKS} Failed: B"
    assert [is_lit(user, (1, n)) for n in range(3)] == [False, True, True]
    user.select((1, 2))
    assert said(user) == f"{DOWN} Failed: B, D"
    assert (user.shape((1, 2)).note, user.shape((0,)).mark, user.canvas.live_path.lines) == ("failed", "idle", [])
    user.select((1, 0))
    user.drag(user.at((0,)), user.at((1, 1), dy=36))
    assert said(user) == f"{WORKS} Failed: D"
    user.click(user.space.editor.trial_bar.reset)
    assert said(user) == f"{WORKS} Click a block to fail it."
    assert user.project is before
    assert not user.space.document.history.count()


def test_it_works_from_the_keyboard_and_escape_goes_back_to_editing(user, opened):
    opened(project_of({"parallel": ["A", "B"]}))
    user.press("F8", "Down", "Return", "Down", "Return", "X")
    assert said(user) == f"{DOWN} Failed: A, B"
    assert not user.canvas.inline.isVisible()
    user.press("Shift+F8")
    assert said(user).startswith(WORKS)
    user.press("Return", "Esc")
    assert not user.space.editor.try_failures.isChecked()
    assert (user.shape((1,)).note, user.canvas.live_path.lines) == ("", [])
    user.press("Return")
    assert user.canvas.inline.isVisible()


def test_copies_fail_one_at_a_time(user, opened):
    opened(project_of({"copies": 4, "need": 2, "each": "A"}))
    user.press("F8")
    user.double_click(user.canvas.viewport(), user.at((0,)))
    assert (said(user), user.shape((0,)).note) == (f"{WORKS} Failed: A[1], A[2]", "2 of 4 failed")
    user.select((0,))
    assert said(user).startswith(DOWN)
    user.click(user.canvas.viewport(), user.at((0,)), Qt.KeyboardModifier.ShiftModifier)
    assert said(user).startswith(WORKS)
    for _ in range(3):
        user.select((0,))
    assert user.shape((0,)).note == ""


def test_a_shared_part_fails_everywhere_and_inside_a_sub_diagram(user, opened):
    opened(project_of({"parallel": [{"series": ["A", "B"]}, {"model": "inner"}, "A"]}, inner={"series": ["C", "A"]}))
    user.press("F8")
    user.select((2,))
    assert [user.shape(path).note for path in ((0, 0), (0, 1), (1,))] == ["failed", "", "no path inside"]
    user.tree_row("model", "inner")
    user.select((1,))
    user.select((0,))
    user.tree_row("model", "top")
    assert (said(user), user.shape((1,)).note) == (f"{WORKS} Failed: C", "no path inside")


def test_a_bridge_lights_the_links_in_use(user, opened):
    opened(project_of(bridge()))
    user.press("F8")
    user.select((1,))
    user.select((3,))
    links = user.project.diagram("top").structure.links
    lit = {links[item.key[-1]] for item, shape in user.canvas.shapes.items() if item.kind == "link" and shape.live}
    assert lit == {("in", "A"), ("A", "C"), ("C", "E"), ("E", "out")}


def test_an_edit_meanwhile_is_followed_and_a_faulty_diagram_is_named(user, opened):
    opened(project_of({"k": 2, "of": ["A", "B"]}))
    user.press("F8", "Down", "Return", "Ctrl+Down")
    assert said(user) == f"{WORKS} Failed: A"
    user.press("Ctrl+Z")
    assert said(user) == f"{DOWN} Failed: A"
    opened(project_of({"k": 3, "of": ["A", "B"]}))
    user.press("F8")
    assert "k must be from 1 to 2" in said(user)
