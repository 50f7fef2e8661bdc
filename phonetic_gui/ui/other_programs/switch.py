"""The server for LanguageTool's clients, of which all the windows share one."""

from typing import TYPE_CHECKING, Any, NamedTuple

from PySide6.QtCore import QObject, Signal

from phonetic_gui.dictionary.library import Library
from phonetic_gui.messages import PhoneticError
from phonetic_gui.servers.languagetool.address import USUAL_PORT
from phonetic_gui.ui.widgets.worker import Worker, give_way_to_the_window

if TYPE_CHECKING:
    from phonetic_gui.servers.languagetool.server import Server


class ServerSettings(NamedTuple):
    """Each field is stored as the setting `server_FIELD`."""

    on: bool = False
    port: int = USUAL_PORT
    origins: str = ""
    """With spaces between."""
    stays_in_tray: bool = False


class ServerSwitch(QObject):
    changed = Signal()
    failed = Signal(object)

    def __init__(self, parent: QObject, library: Library, settings: dict[str, Any]) -> None:
        super().__init__(parent)
        self._library, self._stored = library, settings
        usual = ServerSettings()._asdict().items()
        stored = [(settings.get(f"server_{name}"), own) for name, own in usual]
        self.wanted = ServerSettings._make(value if type(value) is type(own) else own for value, own in stored)
        self.problem = ""
        """Why it is not running, though it is wanted."""
        self._server: Server | None = None
        self._worker = Worker(self)
        self._worker.failed.connect(self._fail)

    @property
    def is_running(self) -> bool:
        return self._server is not None and not self._worker.busy

    def choose(self, wanted: ServerSettings) -> None:
        earlier, self.wanted = self.wanted, wanted
        named = {f"server_{name}": value for name, value in wanted._asdict().items()}
        self._stored.update(named)
        try:
            self._library.user_data.save_settings(**named)
        except PhoneticError as error:
            self.failed.emit(error.message)
        if wanted._replace(stays_in_tray=earlier.stays_in_tray) != earlier:
            self.follow_settings()
        self.changed.emit()

    def follow_settings(self) -> None:
        wanted, self.problem = self.wanted, ""

        def restart(_: object) -> None:
            self._stop()
            if wanted.on:
                from phonetic_gui.servers.languagetool.server import Server  # Slow, and most people leave it off.

                origins = wanted.origins.replace(",", " ").split()
                self._server = Server(self._library, wanted.port, origins, give_way_to_the_window)

        self._worker.run(restart, lambda _: self.changed.emit())

    def _stop(self) -> None:
        server, self._server = self._server, None
        if server:
            server.stop()

    def _fail(self, error: PhoneticError) -> None:
        self.problem = error.message
        self.changed.emit()
        self.failed.emit(error.message)

    def close(self) -> None:
        self._worker.close()
        self._stop()
