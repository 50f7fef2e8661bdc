"""The Dictionary tab: the word list beside the user's own words and lists."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QSplitter, QWidget

from phonetic_gui.ui.dictionary.browser import Browser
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
        own = column(self.personal, self.lists)
        own.setSpacing(16)
        own.setStretch(0, 3)
        own.setStretch(1, 2)
        splitter = QSplitter(childrenCollapsible=False, handleWidth=14)
        splitter.addWidget(self.browser)
        splitter.addWidget(holding(own))
        splitter.setStretchFactor(0, 1)
        splitter.setSizes([740, 320])
        layout = column(self.notice, splitter, margin=10)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.browser.search)
