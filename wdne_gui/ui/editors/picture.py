"""A drawing as a picture, without the marks of editing."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QGraphicsScene, QStyleOptionGraphicsItem

from wdne_gui.model.progress import checkpoint
from wdne_gui.ui.editors.shape import Shape
from wdne_gui.ui.figures.pictures.picture import Picture

_AT_REST = {"chosen": False, "hovered": False, "faulty": False, "lit": False, "akin": False, "role": ""}


def scene_picture(scene: QGraphicsScene, shapes: Iterable[Shape], tinted: bool) -> Picture:
    """Paint the scene with its shapes at rest, and then give each its look back."""
    looks_before = {}
    for shape in shapes:
        plain = _plain_look(shape, tinted)
        looks_before[shape] = {name: getattr(shape, name) for name in plain}
        shape.show_as(**plain)
    area = scene.itemsBoundingRect().adjusted(-2, -2, 2, 2)
    try:
        return Picture.painted(area.width(), area.height(), partial(_paint_items, scene, area))
    finally:
        for shape, look in looks_before.items():
            shape.show_as(**look)


def _paint_items(scene: QGraphicsScene, area: QRectF, painter: QPainter) -> None:
    """As `scene.render` does, but with checkpoints, since a large drawing takes a while."""
    option = QStyleOptionGraphicsItem()
    for item in scene.items(area, Qt.ItemSelectionMode.IntersectsItemBoundingRect, Qt.SortOrder.AscendingOrder):
        checkpoint()
        if item.isVisible():
            painter.save()
            painter.translate(item.pos() - area.topLeft())
            item.paint(painter, option, None)
            painter.restore()


def _plain_look(shape: Shape, tinted: bool) -> dict[str, Any]:
    look: dict[str, Any] = {name: rest for name, rest in _AT_REST.items() if hasattr(shape, name)}
    if hasattr(shape, "importance") and not tinted:
        look["importance"] = 0.0
    if shape.stale:
        look["figure"] = ""
    return look
