"""The Dictionary tab: the word list beside the user's own words and lists."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QSplitter, QWidget

from phonetic_gui.dictionary.hunspell.sources import ARCHIVES, affix_file_beside
from phonetic_gui.ui.dictionary.browser import Browser
from phonetic_gui.ui.dictionary.languages import Languages
from phonetic_gui.ui.dictionary.personal_words import PersonalWords
from phonetic_gui.ui.dictionary.word_lists import WordLists
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import column, holding
from phonetic_gui.ui.widgets.notice import Notice


class DictionaryTab(QWidget):
    def __init__(self, workspace: Workspace, edit: Callable[[Path], None]) -> None:
        """`edit` opens a file in the editor."""
        super().__init__()
        self.notice = Notice()
        self.browser = Browser(workspace)
        self.personal = PersonalWords(workspace, self.notice, edit)
        self.lists = WordLists(workspace, self.notice, edit)
        self.languages = Languages(workspace, self.notice)
        own = column(self.personal, self.lists, self.languages)
        own.setSpacing(12)
        for place, share in enumerate((4, 3, 3)):
            own.setStretch(place, share)
        for each in (self.personal.list, self.lists.list, self.languages.list):
            each.setMinimumHeight(2 * self.fontMetrics().height())
        splitter = QSplitter(childrenCollapsible=False, handleWidth=14)
        splitter.addWidget(self.browser)
        splitter.addWidget(holding(own))
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([740, 320])
        layout = column(self.notice, splitter, margin=10)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.browser.search)

    def take_dropped(self, paths: list[Path]) -> None:
        """A Hunspell dictionary becomes a language, and anything else a word list."""
        for path in paths:
            if affix_file_beside(path) or path.suffix.lower() in ARCHIVES:
                self.languages.add(path)
            elif path.suffix.lower() != ".aff":
                self.lists.take_dropped([path])
            elif not any(each != path and each.stem == path.stem for each in paths):
                self.languages.add(path)
