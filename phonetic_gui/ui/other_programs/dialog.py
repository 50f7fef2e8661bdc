"""The switch, the address to copy, and the steps for LibreOffice and a browser."""

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QSpinBox,
    QSystemTrayIcon,
    QWidget,
)

from phonetic_gui.servers.languagetool.address import LAST_PORT, address_of
from phonetic_gui.ui.other_programs.switch import ServerSettings, ServerSwitch
from phonetic_gui.ui.widgets.basics import button, column, heading, hint, label, named, row
from phonetic_gui.ui.widgets.translation import said, tr

_FIRST_UNPRIVILEGED_PORT = 1024
_WIDTH_IN_LETTERS = 78


def _steps() -> list[QWidget]:
    for_libreoffice = tr(
        "Open Tools > Options > Language Settings (or Languages and Locales) > LanguageTool Server Settings. Tick "
        "Enable LanguageTool, and paste the address as the Base URL before you press OK. It warns of an external "
        "server, but with this address your text stays here. Restart LibreOffice."
    )
    for_a_browser = tr(
        "Install the LanguageTool extension. In its advanced settings, choose “Other server” and paste the address. "
        "Until you do, that extension sends your text to its own makers."
    )
    return [
        heading(tr("In LibreOffice 7.4 or later")),
        label(for_libreoffice, wrap=True),
        heading(tr("In a browser or Thunderbird")),
        label(for_a_browser, wrap=True),
    ]


class OtherPrograms(QDialog):
    def __init__(self, parent: QWidget, switch: ServerSwitch) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Check in Other Programs"))
        self._switch, wanted = switch, switch.wanted
        titles = (
            tr("&Check spelling in other programs on this computer"),
            tr("&Stay on in the tray when the window is closed"),
        )
        self.on, self.stays = (named(QCheckBox(title), title) for title in titles)
        self.status = hint()
        self.address = QLineEdit(readOnly=True)
        self.copy_button = button(tr("Copy"), self._copy)
        self.copy_button.setAutoDefault(False)
        self.port = QSpinBox(minimum=_FIRST_UNPRIVILEGED_PORT, maximum=LAST_PORT, value=wanted.port)
        self.port.setKeyboardTracking(False)
        self.origins = QLineEdit(wanted.origins, placeholderText=tr("None. Extensions need no entry here"))
        self.stays.setChecked(wanted.stays_in_tray)
        if not QSystemTrayIcon.isSystemTrayAvailable():
            self.stays.setEnabled(False)
            self.stays.setText(tr("This desktop has no tray, so keep the window open"))
        form = QFormLayout()
        form.addRow(label(tr("&Address"), buddy=self.address), row(self.address, self.copy_button))
        form.addRow(label(tr("&Port"), buddy=self.port), row(self.port, None))
        form.addRow(label(tr("&Web sites allowed"), buddy=self.origins), self.origins)
        closing = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        closing.rejected.connect(self.reject)
        self.setLayout(column(self.on, self.stays, self.status, form, *_steps(), None, closing, margin=14))
        self.setMinimumWidth(width := _WIDTH_IN_LETTERS * self.fontMetrics().horizontalAdvance("n"))
        for change in (self.on.clicked, self.stays.clicked, self.port.valueChanged, self.origins.editingFinished):
            change.connect(self._choose)
        switch.changed.connect(self._show_state)
        self._show_state()
        self.resize(width, self.heightForWidth(width) + self.fontMetrics().height())

    def _choose(self) -> None:
        origins = self.origins.text().strip()
        self._switch.choose(ServerSettings(self.on.isChecked(), self.port.value(), origins, self.stays.isChecked()))

    def _copy(self) -> None:
        QGuiApplication.clipboard().setText(self.address.text())
        self.address.selectAll()

    def _show_state(self) -> None:
        switch = self._switch
        self.on.setChecked(switch.wanted.on)
        self.address.setText(address_of(switch.wanted.port))
        if switch.problem:
            self.status.setText(f"⚠ {tr('Not running.')} {said(switch.problem)}")
        elif switch.is_running or (switch.is_in_another_copy and switch.wanted.on):
            self.status.setText(tr("On. What you write is not stored, and does not leave this computer."))
        else:
            self.status.setText(tr("Starting…") if switch.wanted.on else tr("Off."))
