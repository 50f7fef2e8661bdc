"""The dialog that chooses the font, the spacing and the tint. The text itself is the preview."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFontComboBox, QFormLayout, QPlainTextEdit

from phonetic_gui.ui.editor.text.typeface import SIZES, SPACINGS, TINTS, TextStyle, Typeface
from phonetic_gui.ui.widgets.basics import column, hint, label
from phonetic_gui.ui.widgets.translation import said, tr


class FontDialog(QDialog):
    def __init__(self, text: QPlainTextEdit, typeface: Typeface) -> None:
        super().__init__(text.window())
        self.setWindowTitle(tr("Font and Spacing"))
        self._text, self._typeface = text, typeface
        self._boxes: dict[str, QComboBox] = {}
        self.family = QFontComboBox(writingSystem=QFontDatabase.WritingSystem.Latin)
        self.family.setEditable(False)
        self.points = self._box("size", ((each, str(each)) for each in SIZES))
        self.letters = self._box("letter_spacing", enumerate(SPACINGS))
        self.lines = self._box("line_spacing", enumerate(SPACINGS))
        self.tint = self._box("tint", TINTS.items())
        form = QFormLayout()
        for title, box in (
            (tr("&Font"), self.family),
            (tr("&Size"), self.points),
            (tr("Space between &letters"), self.letters),
            (tr("Space between l&ines"), self.lines),
            (tr("&Page"), self.tint),
        ):
            form.addRow(label(title, buddy=box), box)
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel | standard.RestoreDefaults)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        buttons.button(standard.RestoreDefaults).clicked.connect(lambda: self._try(TextStyle()))
        note = hint(tr("This changes how text is shown and printed, not your files. The tint is not printed."))
        self.setLayout(column(form, note, buttons, margin=12))
        self.setMinimumWidth(self.sizeHint().width() + 40)
        self.family.activated.connect(lambda: self._change("font", self.family.currentFont().family()))
        self.rejected.connect(lambda: typeface.choose(self._before))

    def _box(self, field: str, choices: Iterable[tuple[object, str]]) -> QComboBox:
        box = self._boxes[field] = QComboBox(maxVisibleItems=len(SIZES))
        for value, title in choices:
            box.addItem(said(title), value)
        box.activated.connect(lambda: self._change(field, box.currentData()))
        return box

    def _change(self, field: str, value: Any) -> None:
        self._try(self._typeface.style._replace(**{field: value}))

    def _try(self, style: TextStyle) -> None:
        self._typeface.choose(style)
        self.family.setCurrentFont(self._text.font())
        for field, box in self._boxes.items():
            box.setCurrentIndex(box.findData(getattr(style, field)))

    def open(self) -> None:
        self._before = self._typeface.style
        self._try(self._before)
        super().open()
