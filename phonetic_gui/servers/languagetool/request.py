"""Reading a request to `/v2/check`, as the published API has it and as clients really send it."""

import json
import re
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from phonetic_gui.documents.prose import Prose, Span

# LibreOffice 7.4 escapes nothing, so an ampersand, a plus or a percentage in its text means itself.
_UNESCAPED = re.compile(r"text=(.*)(&language=[\w-]+(?:&username=[^&]*&apiKey=[^&]*)?)", re.DOTALL)
_NEVER_IN_AN_ESCAPED_TEXT = re.compile(r"[^!-~]")
_MOST_FIELDS = 100
_FOR_EMPTY_MARKUP = "\0"


class Refusal(Exception):
    def __init__(self, reason: str, status: HTTPStatus = HTTPStatus.BAD_REQUEST) -> None:
        super().__init__(reason)
        self.status = status


class Submitted(NamedTuple):
    prose: Prose
    insertions: tuple[int, ...] = ()
    """Where its source has a character that the client's text lacks, to carry what empty markup stands for."""


def fields_of(form: bytes) -> dict[str, str]:
    """Whatever the Content-Type says: TeXstudio calls its form `text/json`."""
    try:
        text, literal = form.decode(), {}
        if (found := _UNESCAPED.fullmatch(text)) and _NEVER_IN_AN_ESCAPED_TEXT.search(found[1]):
            text, literal = found[2], {"text": found[1]}
        return dict(parse_qsl(text, keep_blank_values=True, errors="strict", max_num_fields=_MOST_FIELDS)) | literal
    except UnicodeDecodeError:
        raise Refusal("The request is not in UTF-8.") from None
    except ValueError:
        raise Refusal(f"The request has more than {_MOST_FIELDS} fields. Escape each & in the text as %26.") from None


def listed(fields: Mapping[str, str], name: str) -> list[str]:
    return [each.strip() for each in fields.get(name, "").split(",") if each.strip()]


def _annotated(parts: list[Any]) -> Submitted:
    pieces, spans, insertions, length = list[str](), list[Span](), list[int](), 0
    for part in parts:
        text, markup, stand_in = map((part if isinstance(part, dict) else {}).get, ("text", "markup", "interpretAs"))
        if not isinstance(piece := markup if text is None else text, str) or not isinstance(stand_in, str | None):
            raise Refusal("Each part of 'annotation' needs 'text' or 'markup', as a string.")
        if text is not None and markup is not None:
            raise Refusal("A part of 'annotation' has both 'text' and 'markup'.")
        if markup == "" and stand_in:
            piece = _FOR_EMPTY_MARKUP
            insertions.append(length)
        if markup is not None:
            spans.append(Span(length, length + len(piece), stand_in or ""))
        pieces.append(piece)
        length += len(piece)
    return Submitted(Prose("".join(pieces), spans), tuple(insertions))


def submitted(fields: Mapping[str, str]) -> Submitted:
    if "text" in fields and "data" in fields:
        raise Refusal("Send 'text' or 'data', not both.")
    if "text" in fields:
        return Submitted(Prose(fields["text"]))
    if "data" not in fields:
        raise Refusal("Missing 'text' or 'data' parameter. Send them as a URL-encoded form.")
    try:
        data = json.loads(fields["data"])
    except (ValueError, RecursionError):
        raise Refusal("'data' is not valid JSON.") from None
    if isinstance(data, dict) and isinstance(data.get("annotation"), list):
        return _annotated(data["annotation"])
    if isinstance(data, dict) and isinstance(data.get("text"), str):
        return Submitted(Prose(data["text"]))
    raise Refusal("'data' needs 'text' or 'annotation'.")
