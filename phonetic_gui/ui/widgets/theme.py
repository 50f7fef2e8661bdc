"""The light and dark looks."""

from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from phonetic_gui.files.locations import bundled


class Colours(NamedTuple):
    window: str
    base: str
    stripe: str
    button: str
    border: str
    text: str
    quiet: str
    disabled: str
    accent: str
    on_accent: str
    notice: str
    wrong: str
    doubtful: str
    difference: str


LIGHT = Colours(
    window="#f3f4f6", base="#ffffff", stripe="#f7f8fa", button="#fdfdfe", border="#cfd4dc",
    text="#1b2028", quiet="#5b6472", disabled="#9aa1ad", accent="#1f62c9", on_accent="#ffffff",
    notice="#fff3cd", wrong="#d7191c", doubtful="#0b57d0", difference="#ffe2a8",
)  # fmt: skip
DARK = Colours(
    window="#24272e", base="#191b20", stripe="#1e2127", button="#333842", border="#454c59",
    text="#e6e9ee", quiet="#a2abb9", disabled="#6c7482", accent="#6ea8ff", on_accent="#0d1524",
    notice="#4a3f1c", wrong="#ff7b72", doubtful="#79c0ff", difference="#5c4514",
)  # fmt: skip

_DARK_SATURATION, _DARK_LIGHTNESS = 0.22, 0.13

_STYLE_SHEET = """
QToolBar {{ border: none; padding: 6px 8px; spacing: 6px; background: {window}; }}
QTabWidget::pane {{ border: none; border-top: 1px solid {border}; }}
QTabBar {{ qproperty-drawBase: 0; }}
QTabBar::tab {{ padding: 7px 16px; border: none; border-bottom: 2px solid transparent; color: {quiet}; }}
QTabBar::tab:hover, QTabBar::tab:selected {{ color: {text}; }}
QTabBar::tab:selected {{ border-bottom-color: {accent}; }}
QTabBar::tab:focus {{ background: {button}; }}
QPushButton {{ padding: 5px 12px; border: 1px solid {border}; border-radius: 5px; background: {button}; outline: 0; }}
QPushButton:hover, QPushButton:focus {{ border-color: {accent}; }}
QPushButton:pressed {{ background: {border}; }}
QPushButton[primary="true"]:enabled {{ background: {accent}; color: {on_accent}; border-color: {accent}; }}
QPushButton[primary="true"]:focus, QPushButton[primary="true"]:hover:enabled {{ border-color: {text}; }}
QPushButton:disabled {{ background: {window}; color: {disabled}; }}
QStatusBar QPushButton {{ padding: 0 8px; }}
QStatusBar QPushButton::menu-indicator {{ width: 0; }}
QStatusBar {{ border-top: 1px solid {border}; }}
QStatusBar::item {{ border: none; }}
QProgressBar {{ border: none; border-radius: 4px; background: {border}; text-align: center; }}
QProgressBar::chunk {{ border-radius: 4px; background: {accent}; }}
QHeaderView::section {{
    padding: 4px 3px; border: none; border-bottom: 1px solid {border}; background: {base}; color: {quiet};
}}
QCheckBox::indicator, QListView::indicator {{
    width: 13px; height: 13px; border: 1px solid {disabled}; border-radius: 3px; background: {base};
}}
QCheckBox::indicator:checked, QListView::indicator:checked {{ background: {ticked}; image: url("{tick}"); }}
QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
QSplitter::handle {{ background: {window}; }}
#notice {{ background: {notice}; }}
"""


def colours() -> Colours:
    return DARK if QApplication.palette().window().color().lightness() < 128 else LIGHT


def page_colour(tint: str) -> QColor:
    """`tint` is the colour in the light theme, or empty. The dark theme takes only its hue."""
    if not tint or colours() is LIGHT:
        return QColor(tint or colours().base)
    light = QColor(tint)
    return QColor.fromHslF(max(0, light.hslHueF()), _DARK_SATURATION * (light.hslHueF() >= 0), _DARK_LIGHTNESS)


def apply_theme(app: QApplication, choice: str) -> None:
    """`choice` is `light`, `dark`, or anything else to follow the system."""
    system_is_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    look = DARK if choice == "dark" or (choice != "light" and system_is_dark) else LIGHT
    palette = QPalette(QColor(look.button), QColor(look.window))
    role = QPalette.ColorRole
    for colour, roles in (
        (look.base, [role.Base, role.ToolTipBase]),
        (look.stripe, [role.AlternateBase]),
        (look.text, [role.Text, role.WindowText, role.ButtonText, role.ToolTipText]),
        (look.quiet, [role.PlaceholderText]),
        (look.accent, [role.Highlight, role.Accent, role.Link, role.LinkVisited]),
        (look.on_accent, [role.HighlightedText]),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(look.disabled))
    app.setPalette(palette)
    tick = bundled("resources", "tick.svg").as_posix()
    app.setStyleSheet(_STYLE_SHEET.format(**look._asdict(), tick=tick, ticked=LIGHT.accent))
