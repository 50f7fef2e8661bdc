"""Showing the bold, italic, raised and hidden text of a Word or OpenDocument file.

Only the paragraphs in view are given formats, as they are painted: doing it for a whole book takes seconds.
"""

from collections.abc import Iterable
from functools import cache

from PySide6.QtGui import QFont, QTextBlock, QTextCharFormat, QTextLayout

from phonetic_gui.documents.office.looks import Look
from phonetic_gui.spelling.editing.marks import character_offset, utf16_length
from phonetic_gui.ui.editor.text.page import Page
from phonetic_gui.ui.editor.text.structure_guard import StructureGuard

_ALIGNMENT = QTextCharFormat.VerticalAlignment
_SHIFTS = {0: _ALIGNMENT.AlignNormal, 1: _ALIGNMENT.AlignSuperScript, -1: _ALIGNMENT.AlignSubScript}


@cache
def _format(bold: bool, italic: bool, shift: int, hidden: bool) -> QTextCharFormat:
    shown = QTextCharFormat()
    shown.setFontWeight(QFont.Weight.Bold if bold else QFont.Weight.Normal)
    shown.setFontItalic(italic)
    shown.setVerticalAlignment(_SHIFTS[shift])
    shown.setFontStrikeOut(hidden)
    return shown


def _ranges(text: str, runs: Iterable[tuple[Look, int]]) -> list[QTextLayout.FormatRange]:
    found, done, position = [], 0, 0
    for look, count in runs:
        length = utf16_length(text[done : done + count])
        if any(shown := (look.bold, look.italic, look.shift, look.hidden)):
            found.append(each := QTextLayout.FormatRange())
            each.start, each.length, each.format = position, length, _format(*shown)
        done, position = done + count, position + length
    return found


def _give(block: QTextBlock, ranges: list[QTextLayout.FormatRange]) -> None:
    """Qt would report this as an edit."""
    described = (
        [(each.start, each.length, each.format) for each in some] for some in (block.layout().formats(), ranges)
    )
    if next(described) != next(described):
        document = block.document()
        was_blocked = document.blockSignals(True)
        block.layout().setFormats(ranges)
        document.markContentsDirty(block.position(), block.length())
        document.blockSignals(was_blocked)


def show_looks(page: Page, guard: StructureGuard) -> None:
    """A text that was saved as plain text loses them in the same way."""
    page.has_formats |= bool(guard.structured)
    if not (page.has_formats and guard.is_up_to_date):
        return
    block, text = page.firstVisibleBlock(), guard.text()
    start = character_offset(text, block.position())
    while block.isValid() and page.blockBoundingGeometry(block).translated(page.contentOffset()).top() < page.height():
        end = start + len(line := block.text())
        _give(block, _ranges(line, guard.structured.tracer.looks_in(text, start, end)) if guard.structured else [])
        block, start = block.next(), end + 1
