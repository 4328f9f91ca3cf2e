"""Rows and columns in one expression."""

from typing import TypeVar

from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLayout, QVBoxLayout, QWidget

Part = QWidget | QLayout | None
"""None is a stretch."""
Margins = tuple[int, int, int, int]
_B = TypeVar("_B", bound=QBoxLayout)


def row(*parts: Part, spacing: int = 0, margins: Margins = (0, 0, 0, 0), grow: Part = None) -> QHBoxLayout:
    return _filled(QHBoxLayout(), parts, spacing, margins, grow)


def column(*parts: Part, spacing: int = 0, margins: Margins = (0, 0, 0, 0), grow: Part = None) -> QVBoxLayout:
    return _filled(QVBoxLayout(), parts, spacing, margins, grow)


def _filled(box: _B, parts: tuple[Part, ...], spacing: int, margins: Margins, grow: Part) -> _B:
    box.setSpacing(spacing)
    box.setContentsMargins(*margins)
    for part in parts:
        if part is None:
            box.addStretch(1)
        elif isinstance(part, QLayout):
            box.addLayout(part, part is grow)
        else:
            box.addWidget(part, part is grow)
    return box
