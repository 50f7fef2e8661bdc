"""The words that are not in the dictionary but are probably right: showing them in the text, and accepting them."""

from collections.abc import Sequence

from phonetic_gui.spelling.editing.unconfirmed import UnconfirmedWord
from phonetic_gui.ui.editor.checking.corrections import Corrections
from phonetic_gui.ui.editor.panel.collapsible_list import CollapsibleList
from phonetic_gui.ui.editor.panel.unconfirmed_table import UnconfirmedTable
from phonetic_gui.ui.editor.panel.word_pane import ADD_KEYS
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.widgets.basics import button, column, holding, row, with_keys
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.typing import forward_typing

UNCONFIRMED_KEYS = "F6"


class UnconfirmedList(CollapsibleList):
    def __init__(self, text: TextEdit, corrections: Corrections) -> None:
        table = UnconfirmedTable()
        all_button = with_keys(button(tr("Select all"), self._select_all), "Ctrl+A")
        add_button = with_keys(button(tr("Add to dictionary"), self.add_selected), ADD_KEYS)
        buttons = row(all_button, add_button)
        buttons.setStretch(1, 1)
        super().__init__(tr("Unconfirmed words"), holding(column(table, buttons)))
        self.table, self.all_button, self.add_button = table, all_button, add_button
        self._text = text
        self._corrections = corrections
        with_keys(self.toggle, UNCONFIRMED_KEYS)
        table.chosen.connect(self._visit)
        table.selectionModel().selectionChanged.connect(self._enable_adding)
        forward_typing(table, lambda: text)

    def show_words(self, words: Sequence[UnconfirmedWord]) -> None:
        self.table.show_words(words)
        if not words:
            self._give_back_the_keyboard()
        self.setVisible(bool(words))
        self.summary.setText(tr("Unconfirmed words: {count}", count=len(words)))
        self._enable_adding()

    def set_open(self, is_open: bool) -> None:
        if not is_open and not self.toggle.hasFocus():
            self._give_back_the_keyboard()
        super().set_open(is_open)

    def _give_back_the_keyboard(self) -> None:
        """Qt would pass it to the next button, for a typed space to press."""
        if self.isAncestorOf(self.window().focusWidget() or self._text):
            self._text.setFocus()

    def enter(self) -> None:
        """Open the list and give it the keyboard."""
        self.set_open(True)
        self.table.setFocus()
        if not self.table.selectionModel().hasSelection():
            self.table.selectRow(max(0, self.table.currentIndex().row()))
        if word := self.table.current:
            self._visit(word)

    def _enable_adding(self) -> None:
        self.add_button.setEnabled(self.table.selectionModel().hasSelection())

    def _select_all(self) -> None:
        self.table.selectAll()
        self.table.setFocus()

    def _visit(self, word: UnconfirmedWord) -> None:
        """Its first use, or the one after that which is being pointed out."""
        uses, shown = self._text.unconfirmed.of_words(word.written), self._text.pointed_out
        if mark := uses.following(shown.end if shown and shown.word in word.written else 0):
            self._text.point_out(mark)

    def add_selected(self) -> None:
        words, place = self.table.selected(), self.table.currentIndex().row()
        if not words:
            return
        if self.add_button.hasFocus():
            self.table.setFocus()
        keys = {each.key for each in words}
        rows_above = sum(each.key not in keys for each in self.table.words[: max(0, place)])
        if self._corrections.add_unconfirmed(words) and self.table.words:
            # The arrows go on from here. Nothing is selected, so a second press adds nothing unseen.
            self.table.move_to(min(rows_above, len(self.table.words) - 1))
