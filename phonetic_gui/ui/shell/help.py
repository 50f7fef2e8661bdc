"""The offline help and the About box."""

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QTabWidget, QTextBrowser, QWidget

from phonetic_gui.files.locations import bundled, data_folder, licence_files
from phonetic_gui.ui.widgets.basics import column, heading, hint, label, named, row
from phonetic_gui.ui.widgets.translation import interface_language, tr
from phonetic_gui.version import __version__

_ICON_SIZE = 64


def _page(name: str, markdown: str) -> QTextBrowser:
    page = named(QTextBrowser(openExternalLinks=True), name)
    page.document().setDocumentMargin(14)
    page.setMarkdown(markdown)
    return page


def _translated(name: str) -> str:
    return bundled("resources", "help", f"{name}-{interface_language()}.md").read_text("utf-8")


class _Reader(QDialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.buttons.rejected.connect(self.close)
        self.resize(680, min(580, parent.height()))


class Help(_Reader):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Phonetic Toolkit Help"))
        self.page = _page(tr("Help"), _translated("help"))
        self.setLayout(column(self.page, self.buttons, margin=10))


class About(_Reader):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("About Phonetic Toolkit"))
        icon = label()
        icon.setPixmap(QGuiApplication.windowIcon().pixmap(_ICON_SIZE))
        title = column(
            heading(f"Phonetic Toolkit {__version__}", 1.5),
            hint(tr("Your words and settings are in {path}", path=str(data_folder()))),
        )
        top = row(icon, title)
        top.setStretch(1, 1)
        self.credits = _page(tr("Credits"), _translated("credits"))
        self.licences = named(QPlainTextEdit(readOnly=True), tr("Licences"))
        self.licences.setPlainText(
            "\n\n".join(f"===== {path.name} =====\n\n{path.read_text('utf-8')}" for path in licence_files())
        )
        tabs = named(QTabWidget(), tr("About Phonetic Toolkit"))
        tabs.addTab(self.credits, tr("Credits"))
        tabs.addTab(self.licences, tr("Licences"))
        self.setLayout(column(top, tabs, self.buttons, margin=12))
