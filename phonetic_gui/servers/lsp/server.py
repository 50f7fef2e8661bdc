"""The language server: which requests it takes, and what it does with each."""

import asyncio
import logging
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method
from pygls.uris import to_fs_path

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.servers.lsp import actions
from phonetic_gui.servers.lsp.checking import DocumentChecker, Resources
from phonetic_gui.servers.lsp.document import OpenDocument
from phonetic_gui.servers.lsp.formats import format_for
from phonetic_gui.servers.lsp.hover import hover_of
from phonetic_gui.spelling.findings import Cause
from phonetic_gui.version import __version__

Result = TypeVar("Result")

_SECONDS_BETWEEN_LOOKS = 1.5
_CHECKED_AT_ONCE = 2
_MOST_FINDINGS_OFFERED = 3


class _Protocol(LanguageServerProtocol):
    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> None:
        """In place of pygls's, which would keep a second copy of the text, with other line ends."""
        if isinstance(self._server, Server) and (document := self._server.documents.get(params.text_document.uri)):
            document.change(params)


def path_of(uri: str) -> Path | None:
    return Path(path) if uri.startswith("file:") and (path := to_fs_path(uri)) else None


class Server(LanguageServer):
    def __init__(self, named: Sequence[Language]) -> None:
        super().__init__("phonetic", __version__, protocol_cls=_Protocol)
        logging.getLogger("pygls").setLevel(logging.ERROR)  # It warns of each notification that we have no use for.
        self.documents: dict[str, OpenDocument] = {}
        self.library = Library(self.tell_once)
        self._resources = Resources(self.library, named)
        self._told: set[str] = set()
        self._for_checks, self._for_requests = ThreadPoolExecutor(_CHECKED_AT_ONCE), ThreadPoolExecutor(1)
        self._event_loop: asyncio.AbstractEventLoop | None = None
        kinds = types.CodeActionOptions([types.CodeActionKind.QuickFix, actions.FIX_ALL])
        self._take(types.INITIALIZED, lambda _: self._look_for_changes())
        self._take(types.TEXT_DOCUMENT_DID_OPEN, self._open)
        self._take(types.TEXT_DOCUMENT_DID_CLOSE, self._close)
        self._take(types.TEXT_DOCUMENT_HOVER, self._hover)
        self._take(types.TEXT_DOCUMENT_CODE_ACTION, self._code_actions, kinds)

    def _take(self, method: str, handler: Callable[[Any], Any], options: object = None) -> None:
        self.feature(method, options)(partial(handler))  # pygls writes on a handler, which a method does not allow.

    def shutdown(self) -> None:
        for document in self.documents.values():
            document.drop_work()
        super().shutdown()  # type: ignore[no-untyped-call]

    def tell(self, text: str, kind: types.MessageType = types.MessageType.Warning) -> None:
        """From any thread."""
        if self._event_loop and not self._event_loop.is_closed():
            self._event_loop.call_soon_threadsafe(self.window_show_message, types.ShowMessageParams(kind, str(text)))

    def tell_once(self, text: str) -> None:
        if text not in self._told:
            self._told.add(text)
            self.tell(text)

    async def in_thread(self, work: Callable[[], Result]) -> Result:
        return await asyncio.get_running_loop().run_in_executor(self._for_requests, work)

    def follow_settings(self) -> None:
        for document in self.documents.values():
            document.follow_settings()

    def _look_for_changes(self) -> None:
        """To words and settings. Not every editor can watch files for a server."""
        self._event_loop = asyncio.get_running_loop()
        self._event_loop.call_later(_SECONDS_BETWEEN_LOOKS, self._look_for_changes)
        self.follow_settings()

    def _publish(self, document: OpenDocument, diagnostics: list[dict[str, Any]]) -> None:
        params = {"uri": document.uri, "version": document.version, "diagnostics": diagnostics}
        self.protocol._send_data(
            {"jsonrpc": "2.0", "method": types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, "params": params}
        )

    def _open(self, params: types.DidOpenTextDocumentParams) -> None:
        opened, path, self._event_loop = (
            params.text_document,
            path_of(params.text_document.uri),
            asyncio.get_running_loop(),
        )
        if earlier := self.documents.pop(opened.uri, None):
            earlier.drop_work()
        if form := format_for(path.name if path else opened.uri.rpartition("/")[2], opened.language_id):
            checker = DocumentChecker(path, form, self._resources)
            encoding = types.PositionEncodingKind(self.workspace.position_encoding).value
            self.documents[opened.uri] = OpenDocument(
                opened, encoding, checker, self._for_checks, self._publish, self.tell_once
            )

    def _close(self, params: types.DidCloseTextDocumentParams) -> None:
        if document := self.documents.pop(params.text_document.uri, None):
            document.drop_work()
            self._publish(document, [])

    async def _hover(self, params: types.HoverParams) -> types.Hover | None:
        document = self.documents.get(params.text_document.uri)
        if not (checked := document and await document.checked()):
            return None
        at, able = checked.text.offset_of(params.position), self.client_capabilities.text_document
        in_markdown = bool(able and able.hover and types.MarkupKind.Markdown in (able.hover.content_format or ()))
        found = checked.touching(at, at)
        return await self.in_thread(partial(hover_of, checked, found[0], in_markdown)) if found else None

    async def _code_actions(self, params: types.CodeActionParams) -> list[types.CodeAction]:
        document, only = self.documents.get(uri := params.text_document.uri), params.context.only
        if not (document and (checked := await document.checked())):
            return []
        found = checked.touching(*map(checked.text.offset_of, (params.range.start, params.range.end)))

        document.offered_for = checked.text.source if found else document.offered_for

        def offer() -> list[types.CodeAction]:
            offered, has_a_folder = list[types.CodeAction](), document.checker.path is not None
            if not only or types.CodeActionKind.QuickFix in only:
                for each in found[:_MOST_FINDINGS_OFFERED]:
                    offered += actions.quick_fixes(uri, checked, each, has_a_folder)
                if found and any(each.cause.kind == Cause.UNKNOWN.kind for each in checked.review.errors):
                    offered.append(actions.sure_fixes_action(uri))
            is_for_all = any(
                f"{actions.FIX_ALL}.".startswith(f"{getattr(kind, 'value', kind)}.") for kind in only or ()
            )
            if is_for_all and (fixes := checked.proofreader.sure_fixes(checked.review)):
                edit = actions.edit_of(uri, checked, fixes)
                offered.append(types.CodeAction(actions.SURE_FIXES_TITLE, actions.FIX_ALL, edit=edit))
            return offered

        return await self.in_thread(offer)
