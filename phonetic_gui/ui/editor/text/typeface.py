"""How the text is set: its font, its spacing, the tint of its page, and the zoom."""

from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QFont, QFontDatabase

from phonetic_gui.messages import Message
from phonetic_gui.ui.editor.text.page import Page
from phonetic_gui.ui.shell.workspace import Workspace

SIZES = (8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 28, 32, 40, 48)
SPACINGS = Message("Normal"), Message("Wide"), Message("Wider")
TINTS = {
    "": Message("No tint"),
    "#fbf3d9": Message("Cream"),
    "#fde5d4": Message("Peach"),
    "#e2f2dc": Message("Green"),
    "#deecfa": Message("Blue"),
    "#e7e7e7": Message("Grey"),
}
_ZOOMS = (60, 70, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300)
_NORMAL_ZOOM = 100
# The panel would otherwise leave the text no room.
_LARGEST_CONTROLS = 2.0
# For each of `SPACINGS`, in ems. The last are those of WCAG's criterion for text spacing.
_BETWEEN_LETTERS, _BETWEEN_WORDS = (0, 0.06, 0.12), (0, 0.08, 0.16)
_BETWEEN_LINES = 0, 0.3, 0.6
"""In heights of a line, beyond the usual."""
_POINTS_AN_INCH = 72


class TextStyle(NamedTuple):
    """Each field is stored as the setting `text_FIELD`."""

    font: str = ""
    """Empty for the system's own."""
    size: int = 13
    letter_spacing: int = 0
    line_spacing: int = 0
    tint: str = ""

    @property
    def extra_leading(self) -> float:
        return _BETWEEN_LINES[self.line_spacing]

    def font_at(self, points: float, dots_an_inch: float) -> QFont:
        font = QFont(self.font) if self.font else QFontDatabase.systemFont(QFontDatabase.SystemFont.GeneralFont)
        font.setPointSizeF(points)
        em = points * dots_an_inch / _POINTS_AN_INCH
        font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, em * _BETWEEN_LETTERS[self.letter_spacing])
        font.setWordSpacing(em * _BETWEEN_WORDS[self.letter_spacing])
        return font


def _stored_style(workspace: Workspace) -> TextStyle:
    choices: dict[str, Any] = {"size": SIZES, "tint": TINTS}
    choices["letter_spacing"] = choices["line_spacing"] = range(len(SPACINGS))
    stored = {name: workspace.setting(f"text_{name}", usual) for name, usual in TextStyle()._asdict().items()}
    return TextStyle(**{name: value for name, value in stored.items() if value in choices.get(name, [value])})


class Typeface(QObject):
    changed = Signal()

    def __init__(self, text: Page, workspace: Workspace) -> None:
        super().__init__(text)
        self._text = text
        self._workspace = workspace
        self.style = _stored_style(workspace)
        self.percent = stored if (stored := workspace.setting("zoom", _NORMAL_ZOOM)) in _ZOOMS else _NORMAL_ZOOM
        self._show()

    @property
    def scale_of_controls(self) -> float:
        return max(1.0, min(_LARGEST_CONTROLS, self.percent / _NORMAL_ZOOM))

    def font_for_words(self, points: float) -> QFont:
        """For the writer's words outside the page. `points` is their size before the zoom."""
        return self.style.font_at(points * self.scale_of_controls, self._text.logicalDpiX())

    def _show(self) -> None:
        font = self.style.font_at(self.style.size * self.percent / _NORMAL_ZOOM, self._text.logicalDpiX())
        self._text.set_look(font, self.style.extra_leading, self.style.tint)
        self.changed.emit()

    def choose(self, style: TextStyle) -> None:
        self.style = style
        self._show()
        self._text.ensureCursorVisible()
        self._workspace.remember(**{f"text_{name}": value for name, value in style._asdict().items()})

    def zoom(self, steps: int) -> None:
        """0 goes back to the normal size."""
        place = max(0, min(len(_ZOOMS) - 1, _ZOOMS.index(self.percent) + steps))
        self.percent = _ZOOMS[place] if steps else _NORMAL_ZOOM
        self._show()
        self._text.ensureCursorVisible()
        self._workspace.remember(zoom=self.percent)
