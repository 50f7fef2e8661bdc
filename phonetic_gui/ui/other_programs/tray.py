"""The icon that keeps the app running, with its server, when the last window is closed."""

from collections.abc import Callable

from PySide6.QtWidgets import QApplication, QMenu, QSystemTrayIcon

from phonetic_gui.ui.other_programs.switch import ServerSwitch
from phonetic_gui.ui.widgets.basics import action
from phonetic_gui.ui.widgets.translation import tr


class Tray(QSystemTrayIcon):
    def __init__(self, switch: ServerSwitch, show_window: Callable[[], object], quit_app: Callable[[], None]) -> None:
        super().__init__(QApplication.windowIcon(), switch)
        self._switch = switch
        self.setToolTip(tr("Phonetic Toolkit is checking spelling for other programs"))
        self.menu = QMenu()
        self.menu.addAction(action(self, tr("Open Phonetic Toolkit"), show_window))
        self.menu.addAction(action(self, tr("&Quit"), quit_app))
        self.setContextMenu(self.menu)
        self.activated.connect(lambda how: show_window() if how == self.ActivationReason.Trigger else None)

    def follow_switch(self) -> None:
        switch, wanted = self._switch, self._switch.wanted
        is_ours = wanted.on and not (switch.problem or switch.is_in_another_copy)
        stays = is_ours and wanted.stays_in_tray and self.isSystemTrayAvailable()
        self.setVisible(stays)
        QApplication.setQuitOnLastWindowClosed(not stays)
