"""What the editor asks for when the user chooses a quick fix."""

from collections.abc import Awaitable, Callable
from typing import Any

from lsprotocol import types

from phonetic_gui.dictionary.forms import clean, key_of
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.documents.project_words import add_project_word
from phonetic_gui.messages import PhoneticError
from phonetic_gui.servers.lsp import actions
from phonetic_gui.servers.lsp.server import Server, path_of
from phonetic_gui.spelling.editing.choices import Choice
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.text.line_breaks import on_one_line
from phonetic_gui.spelling.text.words import is_addable

_CHANGES_NAMED = 6


def _as_word(word: str) -> str:
    if not is_addable(word := clean(word)):
        raise PhoneticError("“{word}” is not one word.", word=word[:60])
    return word


class Commands:
    def __init__(self, server: Server) -> None:
        self._server, self._documents = server, server.documents
        self._register(actions.ADD_WORD, self._add_word)
        self._register(actions.ADD_PROJECT_WORD, self._add_project_word)
        self._register(actions.IGNORE, self._ignore)
        self._register(actions.NOTE_CHOICE, self._note_choice)
        self._register(actions.APPLY_SURE_FIXES, self._apply_sure_fixes)

    def _register(self, name: str, command: Callable[..., Awaitable[None]]) -> None:
        async def run(*arguments: Any) -> None:
            try:
                await command(*arguments)
            except PhoneticError as error:
                self._server.tell(error.message, types.MessageType.Error)

        self._server.command(name)(run)

    async def _add_word(self, language: str, word: str) -> None:
        self._server.library.user_data.add_words(find_language(language).base, [_as_word(word)])
        self._server.follow_settings()

    async def _add_project_word(self, uri: str, word: str) -> None:
        """A new settings file goes at the top of the editor's workspace, or else beside the document."""
        if not (path := path_of(uri)):
            return
        workspace = self._server.workspace
        roots = filter(None, map(path_of, [*workspace.folders, workspace.root_uri or ""]))
        folder = next((each for each in roots if path.is_relative_to(each)), path.parent)
        file = add_project_word(path, _as_word(word), folder)
        self._server.tell(f"“{word}” was added to {file}.", types.MessageType.Info)
        self._server.follow_settings()

    async def _ignore(self, uri: str, word: str) -> None:
        if document := self._documents.get(uri):
            document.checker.ignored |= {key_of(word)}
            document.check_again()

    async def _note_choice(self, uri: str, language: str, typed: str, new: str, is_unknown: bool) -> None:
        library = self._server.library
        choice = Choice(
            library.user_data, Speller.of(library, find_language(language)), typed, new, 1, comes_first=is_unknown
        )
        choice.store()
        if (document := self._documents.get(uri)) and document.offered_for is not None:
            document.take_back = document.offered_for, choice.take_back

    async def _apply_sure_fixes(self, uri: str) -> None:
        server, document = self._server, self._documents.get(uri)
        if not (document and (checked := await document.checked())):
            return
        fixes = await server.in_thread(lambda: checked.proofreader.sure_fixes(checked.review))
        edit = await server.in_thread(lambda: actions.edit_of(uri, checked, fixes))
        if checked.text is not document.text:
            server.tell("The text changed meanwhile, so no fix was made.")
        elif not fixes:
            server.tell("No fix is sure enough to make unseen.", types.MessageType.Info)
        elif (await server.workspace_apply_edit_async(types.ApplyWorkspaceEditParams(edit, "Sure fixes"))).applied:
            text = checked.review.prose.text
            named = ", ".join(f"{on_one_line(text[start:end])} → {new}" for start, end, new in fixes[:_CHANGES_NAMED])
            more = "…" * (len(fixes) > _CHANGES_NAMED)
            server.tell(f"Sure fixes made: {len(fixes)}. {named}{more}", types.MessageType.Info)
