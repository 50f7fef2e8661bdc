"""Findings as diagnostics. They name no suggestion, since those are ranked only when they are asked for."""

from functools import lru_cache
from typing import Any

from lsprotocol.types import DiagnosticSeverity

from phonetic_gui.servers.lsp.checking import Checked
from phonetic_gui.spelling.editing.recheck import is_too_soon
from phonetic_gui.spelling.findings import UNCONFIRMED, Cause, Located
from phonetic_gui.spelling.text.line_breaks import on_one_line

SOURCE = "phonetic"
_LONGEST_WORD = 60


@lru_cache(maxsize=1000)
def _explanation(cause: Cause, fix: str) -> str:
    return str(cause.explanation(fix))


def message_of(checked: Checked, found: Located) -> str:
    word = on_one_line(checked.review.prose.text[found.start : found.end])[:_LONGEST_WORD]
    fix = found.detection.fixes[0] if found.detection and found.detection.fixes else ""
    return f"“{word}”: {_explanation(found.cause, fix)}"


def diagnostic_of(checked: Checked, found: Located) -> dict[str, Any]:
    """As JSON. Thousands of pygls's objects would take longer to convert than the text takes to check."""
    (line, character), (last_line, last_character) = map(checked.text.place_of, checked.span_of(found))
    kind = found.cause.kind
    return {
        "range": {
            "start": {"line": line, "character": character},
            "end": {"line": last_line, "character": last_character},
        },
        "severity": (DiagnosticSeverity.Hint if kind == UNCONFIRMED else DiagnosticSeverity.Warning).value,
        "source": SOURCE,
        "code": kind,
        "message": message_of(checked, found),
    }


def diagnostics(checked: Checked) -> list[dict[str, Any]]:
    return [diagnostic_of(checked, each) for each in checked.findings]


def is_unfinished(found: Located, caret: int) -> bool:
    return found.end == caret or is_too_soon(found, caret)
