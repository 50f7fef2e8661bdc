"""The Editor tab: the text beside the spelling panel."""

from PySide6.QtWidgets import QSplitter

from phonetic_gui.documents.registry import is_markdown
from phonetic_gui.ui.editor.corrections import Corrections
from phonetic_gui.ui.editor.encoding_button import EncodingButton
from phonetic_gui.ui.editor.filing import Filing
from phonetic_gui.ui.editor.find_bar import FindBar
from phonetic_gui.ui.editor.live_check import LiveCheck
from phonetic_gui.ui.editor.panel import SpellingPanel
from phonetic_gui.ui.editor.popup import SuggestionPopup
from phonetic_gui.ui.editor.recovery import Recovery
from phonetic_gui.ui.editor.status import TextStatus
from phonetic_gui.ui.editor.sure_fixes import SureFixes
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import column, holding
from phonetic_gui.ui.widgets.notice import Notice

_SIZES = (8, 9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 28, 32, 40, 48)
_NORMAL_SIZE = 13


class EditorTab(QSplitter):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=1)
        self._workspace = workspace
        self.text = TextEdit()
        self.notice = Notice()
        self.language_offer = Notice()
        self.draft_offer = Notice()
        self.report = Notice()
        self.find_bar = FindBar(self.text)
        self.filing = Filing(self.text)
        self.encoding = EncodingButton(self.filing)
        self.status = TextStatus(self.text, self.language_offer, self.encoding, workspace)
        self.recovery = Recovery(self.text, self.filing, self.draft_offer, workspace)
        self.check = LiveCheck(self.text, workspace)
        corrections = Corrections(self.text, self.check, self.report, workspace)
        self.popup = SuggestionPopup(self.text, corrections, workspace)
        self.panel = SpellingPanel(self.text, self.check, corrections, workspace)
        self.sure_fixes = SureFixes(self.text, self.check, self.report, workspace)

        page = column(self.draft_offer, self.notice, self.language_offer, self.text, self.report, self.find_bar)
        page.setSpacing(0)
        page.setStretchFactor(self.text, 1)
        self.addWidget(holding(page))
        self.addWidget(self.panel)
        self.setStretchFactor(0, 1)
        self.setSizes([800, 300])
        self.setFocusProxy(self.text)
        self._set_text_size(workspace.setting("text_size", _NORMAL_SIZE))

        self.filing.replaced.connect(self.notice.hide)
        self.filing.replaced.connect(self.check.forget_ignored)
        self.filing.noted.connect(self.notice.tell)
        self.filing.replaced.connect(self.status.allow_an_offer)
        self.filing.changed.connect(lambda: workspace.add_recent_file(self.filing.source))
        self.filing.changed.connect(lambda: self.check.read_as_markdown(is_markdown(self.filing.name)))
        self.panel.sure_fixes_wanted.connect(self.sure_fixes.apply)
        self.panel.names.activated.connect(self.popup.open_for)
        self.text.zoom_wanted.connect(self.zoom)

    def _set_text_size(self, points: int) -> None:
        font = self.text.font()
        font.setPointSize(points if points in _SIZES else _NORMAL_SIZE)
        self.text.setFont(font)
        self.text.setTabStopDistance(4 * self.text.fontMetrics().horizontalAdvance("n"))

    def zoom(self, steps: int) -> None:
        """0 goes back to the normal size."""
        place = _SIZES.index(self.text.font().pointSize()) + steps
        self._set_text_size(_SIZES[max(0, min(len(_SIZES) - 1, place))] if steps else _NORMAL_SIZE)
        self.text.ensureCursorVisible()
