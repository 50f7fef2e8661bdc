"""The server for LanguageTool's clients. All the windows share one, as do all the running copies of the app."""

from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NamedTuple

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from phonetic_gui.dictionary.library import Library
from phonetic_gui.files.locations import data_folder
from phonetic_gui.messages import PhoneticError
from phonetic_gui.servers.languagetool.address import USUAL_PORT
from phonetic_gui.ui.widgets.worker import Worker, give_way_to_the_window

if TYPE_CHECKING:
    from phonetic_gui.servers.languagetool.server import Server

_MILLISECONDS_BETWEEN_LOOKS = 3000


class ServerSettings(NamedTuple):
    """Each field is stored as the setting `server_FIELD`."""

    on: bool = False
    port: int = USUAL_PORT
    origins: str = ""
    """With spaces between."""
    stays_in_tray: bool = False

    @classmethod
    def among(cls, settings: Mapping[str, Any]) -> "ServerSettings":
        stored = [(settings.get(f"server_{name}"), usual) for name, usual in cls()._asdict().items()]
        return cls._make(value if type(value) is type(usual) else usual for value, usual in stored)


class ServerSwitch(QObject):
    changed = Signal()
    failed = Signal(object)

    def __init__(self, parent: QObject, library: Library, settings: Mapping[str, Any]) -> None:
        super().__init__(parent)
        self._library = library
        self.wanted = self._stored = ServerSettings.among(settings)
        self.problem = ""
        """Why it is not running, though it is wanted."""
        self.is_in_another_copy = False
        self._server: Server | None = None
        self._lock = QLockFile(str(data_folder() / "server.lock"))
        self._lock.setStaleLockTime(0)
        self._worker = Worker(self)
        self._worker.failed.connect(self._fail)
        self._looking = QTimer(self, interval=_MILLISECONDS_BETWEEN_LOOKS)
        self._looking.timeout.connect(self._look_again)

    @property
    def is_running(self) -> bool:
        return self._server is not None and not self._worker.busy

    def choose(self, wanted: ServerSettings) -> None:
        try:
            self._library.user_data.save_settings(**{f"server_{name}": own for name, own in wanted._asdict().items()})
            self._stored = wanted
        except PhoneticError as error:
            self.failed.emit(error.message)
        self._take(wanted)

    def _take(self, wanted: ServerSettings) -> None:
        earlier, self.wanted = self.wanted, wanted
        if wanted._replace(stays_in_tray=earlier.stays_in_tray) != earlier:
            self.problem = ""
            self.follow_settings()
        self.changed.emit()

    def _look_again(self) -> None:
        """Another copy may have changed the settings or quit, and a port may have come free."""
        with suppress(PhoneticError):
            if (stored := ServerSettings.among(self._library.user_data.settings())) != self._stored:
                self._stored = stored
                self._take(stored)
        if self.wanted.on and not (self._server or self._worker.busy):
            self.follow_settings()

    def follow_settings(self) -> None:
        wanted = self.wanted
        if wanted.on:
            self._looking.start()

        def restart(_: object) -> bool:
            self._stop()
            if wanted.on and not self._lock.tryLock(0) and self._lock.error() == QLockFile.LockError.LockFailedError:
                return True
            if wanted.on:
                from phonetic_gui.servers.languagetool.server import Server  # Slow, and most people leave it off.

                origins = wanted.origins.replace(",", " ").split()
                self._server = Server(self._library, wanted.port, origins, give_way_to_the_window)
            return False

        self._worker.run(restart, self._note_outcome)

    def _stop(self) -> None:
        server, self._server = self._server, None
        if server:
            server.stop()
        self._lock.unlock()

    def _note_outcome(self, is_in_another_copy: bool) -> None:
        self.problem, self.is_in_another_copy = "", is_in_another_copy
        self.changed.emit()

    def _fail(self, error: PhoneticError) -> None:
        if error.message != self.problem:
            self.problem, self.is_in_another_copy = error.message, False
            self.changed.emit()
            self.failed.emit(error.message)

    def close(self) -> None:
        self._looking.stop()
        self._worker.close()
        self._stop()
