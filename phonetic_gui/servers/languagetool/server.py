"""LanguageTool's `/v2/check` and `/v2/languages`, on this computer alone. Nothing is logged or stored."""

import asyncio
import errno
import json
import socket
import threading
import time
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from http import HTTPStatus
from typing import cast

from aiohttp import web

from phonetic_gui.dictionary.library import Library
from phonetic_gui.files.reading import MEGABYTE
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Cancelled, Progress, silent
from phonetic_gui.servers.languagetool.access import Access
from phonetic_gui.servers.languagetool.address import HOST, address_of
from phonetic_gui.servers.languagetool.answer import Checker
from phonetic_gui.servers.languagetool.connection import Connection
from phonetic_gui.servers.languagetool.languages import offered
from phonetic_gui.servers.languagetool.request import Refusal, fields_of

LARGEST_BODY = MEGABYTE
SECONDS_TO_CHECK = 60

_LONG_BODY = 20_000
_ANSWERED_AT_ONCE = 2
_TOO_LARGE = f"The request is over the limit of {LARGEST_BODY // MEGABYTE} MB. Send the text in parts."
_METHODS = "GET, POST, OPTIONS"
# As Windows reports a port that is taken.
_IN_USE = errno.EADDRINUSE, 10048


def _listening_socket(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        if error.errno in _IN_USE:
            raise PhoneticError(
                "Port {port} is in use, perhaps by LanguageTool or another Phonetic Toolkit. "
                "Close that program, or choose another port.",
                port=str(port),
            ) from None
        raise PhoneticError(
            "Port {port} cannot be used: {reason}. Choose another port.",
            port=str(port),
            reason=(error.strerror or "").partition(" (")[0],
        ) from None


async def _body_of(request: web.BaseRequest) -> bytes:
    if (request.content_length or 0) > LARGEST_BODY:
        raise Refusal(_TOO_LARGE, HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
    if request.headers.get("Content-Encoding", "identity").lower() != "identity":
        raise Refusal("The request must not be compressed.", HTTPStatus.UNSUPPORTED_MEDIA_TYPE)
    if request.headers.get("Expect", "").lower() == "100-continue" and request.transport:
        request.transport.write(b"HTTP/1.1 100 Continue\r\n\r\n")  # LibreOffice would wait a second for it.
    body = bytearray()
    async for piece in request.content.iter_any():
        body += piece
        if len(body) > LARGEST_BODY:
            raise Refusal(_TOO_LARGE, HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
    return bytes(body)


class Server:
    """It answers on threads of its own, from when it is made until it is stopped."""

    def __init__(self, library: Library, port: int, origins: Iterable[str], give_way: Progress = silent) -> None:
        """Port 0 takes any that is free. Checks call `give_way` as they go."""
        self._access, self._checker, self._give_way = Access(origins), Checker(library), give_way
        self._socket = _listening_socket(port)
        self.address = address_of(self._socket.getsockname()[1])
        # A book does not hold up a paragraph.
        self._for_short, self._for_long = ThreadPoolExecutor(_ANSWERED_AT_ONCE), ThreadPoolExecutor(1)
        self._loop, self._stopping = asyncio.new_event_loop(), asyncio.Event()
        self._for_long.submit(self._checker.get_ready, self._progress(threading.Event(), float("inf")))
        self._thread = threading.Thread(target=self._loop.run_until_complete, args=[self._serve()], daemon=True)
        self._thread.start()

    def stop(self) -> None:
        """The port is free when this returns."""
        self._loop.call_soon_threadsafe(self._stopping.set)
        self._thread.join()
        self._loop.close()
        for threads in (self._for_short, self._for_long):
            threads.shutdown(wait=False, cancel_futures=True)

    async def _serve(self) -> None:
        requests = web.Server(self._handle, handler_cancellation=True)
        listener = await self._loop.create_server(lambda: Connection(requests), sock=self._socket)
        await self._stopping.wait()
        listener.close()
        for connection in requests.connections:
            connection.force_close()
        tasks = asyncio.all_tasks() - {asyncio.current_task()}
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, asyncio.sleep(0), return_exceptions=True)

    def _progress(self, abandoned: threading.Event, deadline: float) -> Progress:
        def progress(label: str, fraction: float) -> None:
            self._give_way(label, fraction)
            if abandoned.is_set() or self._stopping.is_set() or time.monotonic() > deadline:
                raise Cancelled

        return progress

    async def _check(self, form: bytes, query: Mapping[str, str]) -> str:
        abandoned, threads = threading.Event(), self._for_long if len(form) > _LONG_BODY else self._for_short
        progress = self._progress(abandoned, time.monotonic() + SECONDS_TO_CHECK)
        try:
            return await self._loop.run_in_executor(
                threads, lambda: json.dumps(self._checker.answer({**query, **fields_of(form)}, progress))
            )
        except Cancelled:
            reason = f"The check took over {SECONDS_TO_CHECK} seconds. Send the text in parts."
            raise Refusal(reason, HTTPStatus.SERVICE_UNAVAILABLE) from None
        finally:
            abandoned.set()

    async def _answer(self, request: web.BaseRequest) -> web.Response:
        body = await _body_of(request)
        cast(Connection, request.protocol).note_request_whole()
        # Some clients add /v2 to the address, or a slash, and some expect it there.
        action = "/".join(part for part in request.path.split("/") if part not in ("", "v2"))
        if action not in ("check", "languages"):
            raise Refusal("Phonetic Toolkit is running. It answers /v2/check and /v2/languages.", HTTPStatus.NOT_FOUND)
        if request.method == "OPTIONS":
            allowing = {"Methods": _METHODS, "Headers": "*", "Private-Network": "true"}
            return web.Response(headers={f"Access-Control-Allow-{name}": value for name, value in allowing.items()})
        if request.method not in ("GET", "POST"):
            raise Refusal("Use GET or POST.", HTTPStatus.METHOD_NOT_ALLOWED)
        if action == "languages":
            return web.json_response(offered())
        query = fields_of(request.rel_url.raw_query_string.encode(errors="surrogateescape"))
        return web.json_response(text=await self._check(body, query))

    async def _handle(self, request: web.BaseRequest) -> web.Response:
        origin = None
        try:
            origin = self._access.allowed_origin(request.headers)
            response = await self._answer(request)
        except (Refusal, PhoneticError) as error:
            status = error.status if isinstance(error, Refusal) else HTTPStatus.INTERNAL_SERVER_ERROR
            response = web.Response(status=status, text=f"Error: {error}\n", headers={"Allow": _METHODS})
            response.force_close()
        response.headers.update({"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff", "Vary": "Origin"})
        if origin:
            response.headers["Access-Control-Allow-Origin"] = origin
        return response
