"""What a draft of a Word or OpenDocument text must keep beside its words, and putting such a draft back."""

import base64
import hashlib
import re
import zlib
from functools import lru_cache
from typing import Any

import numpy as np

from phonetic_gui.documents.alignment import successors
from phonetic_gui.documents.office.office_text import OfficeText
from phonetic_gui.documents.office.paragraphs import OUTSIDE_THE_BODY
from phonetic_gui.documents.office.tracing import TracedText
from phonetic_gui.files.packages import Package

_MARKS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def _packed(data: bytes) -> str:
    return base64.b64encode(zlib.compress(data, 1)).decode()


def _unpacked(text: str) -> bytes:
    return zlib.decompress(base64.b64decode(text))


def _digest(structured: OfficeText) -> str:
    """Origins mean nothing to a release that cuts a document into other pieces."""
    return hashlib.sha256(structured.tracer.original.origins.astype("<i4").tobytes()).hexdigest()


@lru_cache(maxsize=1)
def _parts_as_opened(opened: bytes, saved: bytes) -> dict[str, str]:
    if opened == saved or not saved:
        return {}
    before, after = Package(opened, ""), Package(saved, "")
    return {part: _packed(xml) for part in before.parts if (xml := before.content(part)) != after.content(part)}


def tracing_of(text: str, structured: OfficeText, saved: bytes) -> dict[str, Any]:
    """The origins refer to the file as it was opened, so the parts that saving has changed since are kept too."""
    origins = structured.tracer.traced(text).origins.astype("<i4").tobytes()
    return {
        "origins": _packed(origins),
        "pieces": _digest(structured),
        "parts": _parts_as_opened(structured.data, saved),
    }


def _as_traced(text: str, tracing: dict[str, Any], found: OfficeText) -> tuple[OfficeText, str] | None:
    try:
        parts = {part: _unpacked(xml) for part, xml in tracing["parts"].items()}
        opened = found.reread(Package(found.data, found.name).with_parts(parts)) if parts else found
        origins = np.frombuffer(_unpacked(tracing["origins"]), "<i4").astype(np.int32)
        fits = tracing["pieces"] == _digest(opened) and len(origins) == len(text) + 1
    except (KeyError, TypeError, ValueError, zlib.error):
        return None
    return (opened, TracedText(text, origins)) if fits else None


def _from_format_1(text: str, found: OfficeText) -> str | None:
    """Such a text has the lines of its document, but not the marks of notes, pictures, emoji or content controls."""
    kept, start = list[int](), 0
    for paragraph in found.pieces.paragraphs:
        own = list[int]()
        for piece, look in zip(paragraph.pieces, paragraph.looks, strict=True):
            own += range(start, start + len(piece)) if look.in_old_drafts else ()
            start += len(piece)
        if paragraph.label not in OUTSIDE_THE_BODY or any(found.text[at].strip() for at in own):
            kept += *own, start
        start += 1
    old_lines, lines = "".join([found.text[at] for at in kept[:-1]]).split("\n"), text.split("\n")
    if len(old_lines) != len(lines):
        return None
    characters, done = [*found.text, ""], 0
    for old, new in zip(old_lines, lines, strict=True):
        if old != new:
            if not old:
                return None
            for at, heir in zip(kept[done : done + len(old)], successors(old, new), strict=True):
                characters[at] = heir
        done += len(old) + 1
    return "".join(characters)


def restored(
    text: str, tracing: dict[str, Any] | None, found: OfficeText, is_same_file: bool
) -> tuple[OfficeText, str] | None:
    """The document that the text belongs in, and the text with its origins. None if it no longer fits.

    Into a file that has changed since, a text goes only if it differs in nothing but words.
    """
    if tracing and is_same_file and (exact := _as_traced(text, tracing, found)):
        return exact
    if (fitted := text if tracing else _from_format_1(text, found)) is None:
        return None
    traced = found.tracer.traced(fitted)
    has_same_lines = fitted.count("\n") == found.text.count("\n") and _MARKS.findall(fitted) == _MARKS.findall(
        found.text
    )
    is_safe = not tracing or (has_same_lines and not (tracing.get("parts") and _MARKS.search(fitted)))
    return (found, traced) if is_safe and not found.obstacle(traced) else None
