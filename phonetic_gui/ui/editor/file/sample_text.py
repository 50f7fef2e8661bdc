"""A short text with errors to try, shown at the first launch."""

from phonetic_gui.documents.document import Document
from phonetic_gui.files.locations import bundled
from phonetic_gui.ui.editor.file.current_file import CurrentFile
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr


class SampleText:
    def __init__(self, text: TextEdit, file: CurrentFile, notice: Notice, workspace: Workspace) -> None:
        self._text, self._current_file, self._notice, self._workspace = text, file, notice, workspace
        text.writing_begins.connect(self._give_way)

    def show_if_first_launch(self) -> None:
        workspace, file = self._workspace, self._current_file
        path = bundled("resources", "samples", f"text-{workspace.language.base}.txt")
        if workspace.setting("window", "") or workspace.setting("sample shown", False):
            return
        workspace.remember(**{"sample shown": True})
        if file.is_blank and path.exists():
            file.show(Document(), path.read_text("utf-8"))
            file.has_the_sample = True
            invitation = tr("This is a sample to try. Click a marked word, or press F7.")
            self._notice.tell(invitation, tr("Start my own text"), file.new)

    def _give_way(self) -> None:
        """Someone who types without having looked at it wants an empty page."""
        file = self._current_file
        if file.has_the_sample and file.is_blank and not self._text.textCursor().position():
            file.new()
