"""The quick fixes for a finding, and the commands that they name."""

from collections.abc import Iterator, Sequence
from typing import Any

from lsprotocol import types

from phonetic_gui.documents.prose import Change
from phonetic_gui.servers.lsp.checking import Checked
from phonetic_gui.servers.lsp.diagnostics import SOURCE, message_of
from phonetic_gui.spelling.editing.replacements import in_source
from phonetic_gui.spelling.editing.unconfirmed import without_possessive
from phonetic_gui.spelling.findings import UNCONFIRMED, Cause, Fix, Located
from phonetic_gui.spelling.text.line_breaks import on_one_line, unbroken
from phonetic_gui.spelling.text.words import is_addable

ADD_WORD, ADD_PROJECT_WORD, IGNORE = "phonetic.addWord", "phonetic.addProjectWord", "phonetic.ignore"
APPLY_SURE_FIXES, NOTE_CHOICE = "phonetic.applySureFixes", "phonetic.noteChoice"
FIX_ALL = "source.fixAll.phonetic"
SURE_FIXES_TITLE = "Apply all sure fixes"


def edit_of(uri: str, checked: Checked, fixes: Sequence[Fix]) -> types.WorkspaceEdit:
    """With whatever else the markup then needs."""
    prose = checked.review.prose
    changes: list[Change] = prose.adjusted([in_source(prose, each) for each in fixes])
    edits = [types.TextEdit(checked.text.range_of(start, end), new) for start, end, new in changes]
    return types.WorkspaceEdit(changes={uri: edits})


def _action(title: str, command: str, *arguments: object, **more: Any) -> types.CodeAction:
    return types.CodeAction(
        title, types.CodeActionKind.QuickFix, command=types.Command(title, command, arguments=list(arguments)), **more
    )


def quick_fixes(uri: str, checked: Checked, found: Located, has_a_folder: bool) -> Iterator[types.CodeAction]:
    """The best suggestion comes first."""
    prose, (start, end, _), kind = checked.review.prose, found, found.cause.kind
    checked.proofreader.reread_chosen_fixes()
    (offered,), typed = checked.proofreader.suggest(prose, [found]), unbroken(prose.text[start:end])
    language = checked.proofreader.in_charge_of(prose, start, end).speller.language
    is_unknown = kind in (Cause.UNKNOWN.kind, UNCONFIRMED)
    span = checked.text.range_of(*checked.span_of(found))
    about = [types.Diagnostic(span, message_of(checked, found), code=kind, source=SOURCE)]
    for place, new in enumerate(offered.texts):
        action = _action(
            f"Change to “{new}”", NOTE_CHOICE, uri, language.code, typed, new, is_unknown, diagnostics=about
        )
        action.edit, action.is_preferred = edit_of(uri, checked, [(start, end, new)]), not place and kind != UNCONFIRMED
        if found.cause is Cause.REPEAT:
            action.command = None
        yield action
    word = without_possessive(typed, language.possessive) if kind == UNCONFIRMED else typed
    if is_unknown and is_addable(word):
        yield _action(f"Add “{word}” to my words", ADD_WORD, language.code, word, diagnostics=about)
        if has_a_folder:
            yield _action(f"Add “{word}” to the project's words", ADD_PROJECT_WORD, uri, word, diagnostics=about)
    yield _action(f"Ignore “{on_one_line(typed)}” in this document", IGNORE, uri, on_one_line(typed), diagnostics=about)


def sure_fixes_action(uri: str) -> types.CodeAction:
    """They are sought only if it is chosen."""
    return _action(SURE_FIXES_TITLE, APPLY_SURE_FIXES, uri)
