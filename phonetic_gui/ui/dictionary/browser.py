"""Browsing a whole dictionary, and searching it by spelling or by code."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, clean
from phonetic_gui.dictionary.index.code_groups import code_groups
from phonetic_gui.dictionary.index.listing import listing
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.files.user_data import StoredList
from phonetic_gui.matching.catalogue import algorithms_for, encoders_of
from phonetic_gui.progress import Progress
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import column, delay, hint, named, row
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr
from phonetic_gui.ui.widgets.typing import forward_typing

_PAUSE_MILLISECONDS = 120
_PAGE = 64
_HIGHEST_ZIPF = 7


class Found(NamedTuple):
    size: int
    key_at: Callable[[int], str]


def _search(lexicon: Lexicon, text: str, encoder: Encoder | None, progress: Progress) -> Found:
    if encoder and text:
        keys = code_groups(lexicon, encoder, progress).with_codes_starting(text)
        return Found(len(keys), keys.__getitem__)
    words = listing(lexicon, progress)
    places = words.containing(clean(text))
    return Found(len(places), lambda place: words.key(places[place]))


def _cells(lexicon: Lexicon, found: Found, encoder: Encoder) -> Callable[[int], Sequence[str]]:
    @lru_cache(maxsize=32)
    def page(number: int) -> list[tuple[str, ...]]:
        keys = [found.key_at(place) for place in range(number * _PAGE, min(found.size, (number + 1) * _PAGE))]
        forms, zipfs = lexicon.forms(keys), lexicon.zipfs(keys)
        bars = ("■" * max(1, min(_HIGHEST_ZIPF, round(zipfs[key]))) for key in keys)
        return list(zip((", ".join(forms[key]) for key in keys), encoder.encode_all(keys), bars, strict=True))

    return lambda place: page(place // _PAGE)[place % _PAGE]


class Browser(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._worker = workspace.worker()
        self._lists: list[StoredList] = []
        self._encoders: list[Encoder] = []
        self._titles: dict[Encoder, str] = {}
        self._shown: object = None
        self.source = named(Choice(), tr("Dictionary"))
        self.source.setMinimumContentsLength(14)
        self.source.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.search = named(QLineEdit(maxLength=MAX_WORD_LENGTH, clearButtonEnabled=True), tr("Search"))
        self.method = named(Choice(), tr("Search by"))
        self.method.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.count = hint()
        self.table = Table(tr("Words"), [tr("Word"), tr("Code"), tr("How common")], [28, 20])
        self.setLayout(column(row(self.source, self.search, self.method), self.table, self.count))
        forward_typing(self.table, lambda: self.search)
        pause = delay(self, _PAUSE_MILLISECONDS, self._find)
        self.search.textChanged.connect(lambda: pause.start())
        self.source.activated.connect(self._find)
        self.method.activated.connect(self._find)
        workspace.speller_changed.connect(self._list_choices)
        self._list_choices()

    def _list_choices(self) -> None:
        language = self._workspace.language
        self._lists, self._encoders = self._workspace.word_lists(), encoders_of(language)
        self._titles = {each.encoder: each.title for each in algorithms_for(language) if each.encoder}
        for box, texts in (
            (self.source, [said(language.title), *(stored.name for stored in self._lists)]),
            (self.method, [tr("By spelling"), *(tr("By {name} code", name=title) for title in self._titles.values())]),
        ):
            chosen = box.currentText()
            box.clear()
            box.addItems(texts)
            box.setCurrentText(chosen)
        if self.isVisible():
            self._find()

    def showEvent(self, event: QShowEvent) -> None:
        self._find()

    def _find(self) -> None:
        library, language = self._workspace.library, self._workspace.language
        source, method, text = self.source.currentIndex(), self.method.currentIndex(), self.search.text().strip()
        lexicon = library.imported(self._lists[source - 1], language) if source else library.bundled(language)
        encoder = self._encoders[max(0, method - 1)]
        self.search.setPlaceholderText(tr("A code, or its start") if method else tr("Any part of a word"))
        if self._shown == (wanted := (lexicon, text, method)) and not self._worker.busy:
            return

        def show(found: Found) -> None:
            self._shown = wanted
            self.table.show_rows(found.size, _cells(lexicon, found, encoder))
            counted = tr(
                "Words: {count}. Codes: {name}.", count=found.size, name=self._titles.get(encoder, encoder.title)
            )
            self.count.setText(counted if found.size else tr("Nothing matches. Try fewer characters."))

        self._worker.run(lambda progress: _search(lexicon, text, encoder if method else None, progress), show)
