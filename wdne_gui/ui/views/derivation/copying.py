"""Puts a formula on the clipboard."""

import math
from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QApplication, QWidget

from wdne_gui.text.formulas.latex import as_latex
from wdne_gui.text.formulas.mathml import as_mathml
from wdne_gui.text.formulas.tree import Formula
from wdne_gui.text.translation import tr
from wdne_gui.ui import theme
from wdne_gui.ui.views.derivation.content import ON_SCREEN, Shown
from wdne_gui.ui.views.derivation.wrapping import wrapped
from wdne_gui.ui.waiting import wait_for

_PICTURE_WIDTH, _PICTURE_SCALE, _BORDER = 640, 3, 6


def _in_full(shown: Shown, write: Callable[[Formula], str], parent: QWidget) -> str:
    return wait_for(lambda: write(shown.line.write(replace(ON_SCREEN, most_terms=None))), tr("Copying…"), parent)


def copy_latex(shown: Shown, parent: QWidget) -> None:
    QApplication.clipboard().setText(_in_full(shown, as_latex, parent))


def copy_mathml(shown: Shown, parent: QWidget) -> None:
    text, content = _in_full(shown, as_mathml, parent), QMimeData()
    content.setText(text)
    content.setData("application/mathml+xml", text.encode())
    QApplication.clipboard().setMimeData(content)


def copy_picture(shown: Shown, parent: QWidget) -> None:
    """As wide as a page of text, at print resolution."""
    block = wrapped(shown.run, _PICTURE_WIDTH)
    width, height = (math.ceil((side + 2 * _BORDER) * _PICTURE_SCALE) for side in (block.width, block.height))
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(QColor(theme.PAPER))
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(_PICTURE_SCALE, _PICTURE_SCALE)
        painter.translate(_BORDER, _BORDER + block.above)
        block.paint(painter)
    dots_per_metre = round(_PICTURE_SCALE * 110 / 0.0254)  # The type then prints at about 12 points.
    image.setDotsPerMeterX(dots_per_metre)
    image.setDotsPerMeterY(dots_per_metre)
    QApplication.clipboard().setImage(image)
