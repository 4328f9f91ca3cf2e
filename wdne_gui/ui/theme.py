"""Colours, type and icons. No other module names a colour."""

from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPalette
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from wdne_gui.bundled import RESOURCES

INK = "#1d2533"
MUTED = "#5f6b7c"
FAINT = "#8a94a3"
GHOST = "#c3cad5"
WIRE = "#47556a"
RULE = "#d9dee6"
GRID = "#e9ecf1"
PAPER = "#ffffff"
PANEL = "#f5f7fa"
ACCENT = "#1f5fbf"
ACCENT_WASH = "#e2ecfb"
ERROR = "#c2362b"
ERROR_WASH = "#fdecea"
IMPORTANT = "#e08a00"

# Outline and fill. The outlines also differ in form, so colour is never the only signal.
CLASS_COLOURS = {"full": ("#0b8a66", "#e6f6f0"), "degraded": ("#c27a00", "#fff5e0"), "failed": ("#c2362b", "#fdecea")}
# After Okabe and Ito's palette for colour-blind viewers.
SERIES = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#1d2533", "#8c6d31")

_STYLE = f"""
QToolBar {{ background: {PANEL}; border: 0; border-bottom: 1px solid {RULE}; padding: 3px 6px; spacing: 1px; }}
QToolBar::separator {{ background: {RULE}; width: 1px; margin: 5px 6px; }}
QMenuBar {{ background: {PANEL}; border: 0; }}
QMenuBar::item {{ padding: 4px 9px; background: transparent; }}
QMenuBar::item:selected {{ background: {ACCENT_WASH}; }}
QStatusBar {{ border-top: 1px solid {RULE}; color: {MUTED}; }}
QStatusBar::item {{ border: 0; }}
QToolButton {{ border: 1px solid transparent; border-radius: 5px; padding: 3px; }}
QToolButton:hover {{ background: {GRID}; }}
QToolButton:focus {{ border-color: {ACCENT}; }}
QToolButton:checked, QToolButton:pressed {{ background: {ACCENT_WASH}; color: {ACCENT}; }}
QToolButton::menu-indicator {{ image: none; }}
QToolButton[role="floating"] {{ background: {PAPER}; border-color: {RULE}; }}
QToolButton[role="switch"] {{ border-color: {RULE}; padding: 3px 5px; }}
QToolButton[role="switch"]:checked, QToolButton[role="switch"]:focus {{ border-color: {ACCENT}; }}
QPushButton, QLineEdit, QPlainTextEdit, QComboBox {{
    background: {PAPER}; border: 1px solid {RULE}; border-radius: 5px; padding: 4px 6px; }}
QPushButton {{ padding: 5px 12px; }}
QPushButton:hover {{ background: {ACCENT_WASH}; }}
QPushButton:default, QPushButton:focus, QLineEdit:focus, QPlainTextEdit:focus, QComboBox:focus {{
    border-color: {ACCENT}; }}
QComboBox {{ combobox-popup: 0; padding-right: 2px; }}
QComboBox::drop-down {{ border: 0; width: 20px; }}
QComboBox::down-arrow {{ image: url("{(RESOURCES / "icons" / "chevron.svg").as_posix()}"); width: 14px; height: 14px; }}
QTableView QLineEdit, QTreeView QLineEdit, QTableView QComboBox {{ border-radius: 0; padding: 0 3px; }}
QComboBox QLineEdit {{ border: 0; padding: 0; }}
QPushButton[role="card"] {{ border-radius: 10px; padding: 0; }}
QPushButton[role="card"]:hover {{ border-color: {ACCENT}; background: {PAPER}; }}
QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
QProgressBar {{ background: {RULE}; border: 0; border-radius: 3px; }}
QProgressBar::chunk {{ background: {ACCENT}; border-radius: 3px; }}
QSplitter::handle {{ background: {RULE}; }}
QTabBar::tab {{ padding: 7px 8px; border: 0; border-bottom: 2px solid transparent; color: {MUTED}; }}
QTabBar::tab:selected {{ border-color: {ACCENT}; color: {INK}; }}
QTabBar::tab:focus {{ background: {ACCENT_WASH}; }}
QHeaderView::section {{
    background: {PANEL}; color: {MUTED}; border: 0; border-bottom: 1px solid {RULE}; padding: 3px 6px; }}
QTableView {{ gridline-color: {GRID}; }}
QScrollBar {{ background: {PAPER}; border: 0; }}
QScrollBar:vertical {{ width: 10px; }}
QScrollBar:horizontal {{ height: 10px; }}
QScrollBar::handle {{ background: #c3cad5; border-radius: 3px; margin: 2px; min-width: 6px; min-height: 6px; }}
QScrollBar::handle:vertical {{ min-height: 24px; }}
QScrollBar::handle:horizontal {{ min-width: 24px; }}
QScrollBar::handle:disabled, QScrollBar::add-page, QScrollBar::sub-page {{ background: transparent; }}
QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
QAbstractScrollArea::corner {{ background: {PAPER}; border: 0; }}
QLabel[role="heading"] {{ font-weight: 600; }}
QLabel[role="title"] {{ font-weight: 600; font-size: 15px; }}
QLabel[role="brand"] {{ font-weight: 600; font-size: 28px; }}
QLabel[role="muted"] {{ color: {MUTED}; }}
QLabel[role="error"] {{ color: {ERROR}; }}
QLabel[role="notice"] {{ background: {ERROR_WASH}; border: 1px solid {ERROR}; border-radius: 6px; }}
QLabel[role="remark"] {{
    background: {ACCENT_WASH}; border: 1px solid {ACCENT}; border-radius: 6px; }}
QToolTip {{ background: {PAPER}; color: {INK}; border: 1px solid {RULE}; padding: 4px; }}
"""


@cache
def icon(name: str) -> QIcon:
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))


@cache
def drawing(name: str) -> QSvgRenderer:
    """An icon that stays sharp at any zoom."""
    return QSvgRenderer(str(RESOURCES / "icons" / f"{name}.svg"))


@cache
def font(pixels: int = 13, bold: bool = False) -> QFont:
    made = QFont("Inter")
    made.setPixelSize(pixels)
    made.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    made.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)  # Widths then scale with the zoom.
    made.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return made


def faded(colour: str, opacity: float) -> QColor:
    made = QColor(colour)
    made.setAlphaF(opacity)
    return made


def apply(application: QApplication) -> None:
    """The font is bundled so that Greek and superscripts exist, and text takes the same room, on every machine."""
    for path in (RESOURCES / "fonts").glob("*.otf"):
        QFontDatabase.addApplicationFont(str(path))
    application.setStyle("Fusion")
    application.styleHints().setColorScheme(Qt.ColorScheme.Light)
    application.setFont(font())
    palette, role = QPalette(QColor(PANEL), QColor(PANEL)), QPalette.ColorRole
    inked = (role.WindowText, role.Text, role.ButtonText, role.HighlightedText)
    for part in inked:
        palette.setColor(part, QColor(INK))
        palette.setColor(QPalette.ColorGroup.Disabled, part, QColor(FAINT))
    for part, colour in ((role.Base, PAPER), (role.Highlight, "#cfe0f9"), (role.PlaceholderText, FAINT)):
        palette.setColor(part, QColor(colour))
    palette.setColor(role.Link, QColor(ACCENT))
    application.setPalette(palette)
    application.setStyleSheet(_STYLE)
    application.setWindowIcon(icon("wdne"))
