"""The Editor tab: the text beside the spelling panel."""

from PySide6.QtWidgets import QSplitter

from phonetic_gui.ui.editor.corrections import Corrections
from phonetic_gui.ui.editor.filing import Filing
from phonetic_gui.ui.editor.live_check import LiveCheck
from phonetic_gui.ui.editor.panel import SpellingPanel
from phonetic_gui.ui.editor.popup import SuggestionPopup
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.notice import Notice
from phonetic_gui.ui.widgets import column, hint, holding
from phonetic_gui.ui.workspace import Workspace


class EditorTab(QSplitter):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=1)
        self.text = TextEdit()
        self.notice = Notice()
        self.status = hint(wrap=False)
        self.filing = Filing(self.text)
        self.check = LiveCheck(self.text, workspace)
        corrections = Corrections(self.text, self.check, workspace)
        self.popup = SuggestionPopup(self.text, corrections, workspace)
        self.panel = SpellingPanel(self.text, self.check, corrections, workspace)

        page = column(self.notice, self.text)
        page.setSpacing(0)
        page.setStretch(1, 1)
        self.addWidget(holding(page))
        self.addWidget(self.panel)
        self.setStretchFactor(0, 1)
        self.setSizes([800, 300])
        font = self.text.font()
        font.setPointSize(13)
        self.text.setFont(font)

        self.filing.replaced.connect(self.notice.hide)
        self.filing.replaced.connect(self.check.forget_ignored)
        self.filing.noted.connect(self.notice.tell)
