"""A connection that does not wait for ever for its request. aiohttp has no limit of its own for that."""

import asyncio
import logging

from aiohttp import web

SECONDS_TO_SEND = 5

_IDLE_SECONDS = 60
_TOO_SLOW = f"Error: The request did not arrive whole within {SECONDS_TO_SEND} seconds.\n"
_TIMEOUT = f"HTTP/1.1 408 Request Timeout\r\nConnection: close\r\nContent-Length: {len(_TOO_SLOW)}\r\n\r\n{_TOO_SLOW}"

# aiohttp would quote a request that it cannot read.
_NO_LOG = logging.Logger(__name__)
_NO_LOG.disabled = True


class Connection(web.RequestHandler):
    def __init__(self, server: web.Server) -> None:
        loop = asyncio.get_running_loop()
        super().__init__(
            server,
            loop=loop,
            access_log=_NO_LOG,
            logger=_NO_LOG,
            keepalive_timeout=_IDLE_SECONDS,
            auto_decompress=False,
        )
        self._deadline: asyncio.TimerHandle | None = None

    def _expect_request(self) -> None:
        self._deadline = self._deadline or asyncio.get_running_loop().call_later(SECONDS_TO_SEND, self._give_up)

    def note_request_whole(self) -> None:
        if self._deadline:
            self._deadline.cancel()
            self._deadline = None

    def _give_up(self) -> None:
        if self.transport:
            self.transport.write(_TIMEOUT.encode())
            self.transport.close()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        super().connection_made(transport)
        self._expect_request()

    def data_received(self, data: bytes) -> None:
        if data:  # aiohttp calls this with none to go on with what it holds.
            self._expect_request()
        super().data_received(data)

    def connection_lost(self, exc: BaseException | None) -> None:
        self.note_request_whole()
        super().connection_lost(exc)
