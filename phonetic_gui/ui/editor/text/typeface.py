"""The text's font and size, and the dialog that chooses them."""

from functools import cached_property

from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFontComboBox, QFormLayout, QPlainTextEdit

from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import column, hint, label
from phonetic_gui.ui.widgets.translation import tr

_SIZES = (8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 28, 32, 40, 48)
_NORMAL_SIZE = 13


class Typeface:
    def __init__(self, text: QPlainTextEdit, workspace: Workspace) -> None:
        self._text = text
        self._workspace = workspace
        self._show(workspace.setting("text_font", ""), workspace.setting("text_size", _NORMAL_SIZE))

    def _show(self, family: str, points: int) -> None:
        """An empty family is the system's own."""
        self.family, self.points = family, points if points in _SIZES else _NORMAL_SIZE
        font = QFont(family) if family else QFontDatabase.systemFont(QFontDatabase.SystemFont.GeneralFont)
        font.setPointSize(self.points)
        self._text.setFont(font)

    def choose(self, family: str, points: int) -> None:
        self._show(family, points)
        self._text.ensureCursorVisible()
        self._workspace.remember(text_font=family, text_size=self.points)

    def zoom(self, steps: int) -> None:
        """0 goes back to the normal size."""
        place = max(0, min(len(_SIZES) - 1, _SIZES.index(self.points) + steps))
        self.choose(self.family, _SIZES[place] if steps else _NORMAL_SIZE)

    @cached_property
    def dialog(self) -> "FontDialog":
        return FontDialog(self._text, self)


class FontDialog(QDialog):
    """The text itself is the preview."""

    def __init__(self, text: QPlainTextEdit, typeface: Typeface) -> None:
        super().__init__(text.window())
        self.setWindowTitle(tr("Font"))
        self._text, self._typeface = text, typeface
        self.family = QFontComboBox(writingSystem=QFontDatabase.WritingSystem.Latin)
        self.family.setEditable(False)
        self.points = QComboBox(maxVisibleItems=len(_SIZES))
        self.points.addItems(list(map(str, _SIZES)))
        form = QFormLayout()
        form.addRow(label(tr("&Font"), buddy=self.family), self.family)
        form.addRow(label(tr("&Size"), buddy=self.points), self.points)
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel | standard.RestoreDefaults)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        buttons.button(standard.RestoreDefaults).clicked.connect(lambda: self._try("", _NORMAL_SIZE))
        self.setLayout(
            column(form, hint(tr("This changes how text is shown and printed, not your files.")), buttons, margin=12)
        )
        self.setMinimumWidth(self.sizeHint().width() + 40)
        self.family.activated.connect(lambda: self._try(self.family.currentFont().family(), typeface.points))
        self.points.activated.connect(lambda place: self._try(typeface.family, _SIZES[place]))
        self.rejected.connect(lambda: typeface.choose(*self._before))

    def _try(self, family: str, points: int) -> None:
        self._typeface.choose(family, points)
        self.family.setCurrentFont(self._text.font())
        self.points.setCurrentText(str(points))

    def open(self) -> None:
        self._before = self._typeface.family, self._typeface.points
        self._try(*self._before)
        super().open()
