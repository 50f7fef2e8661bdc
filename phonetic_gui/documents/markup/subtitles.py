"""The spoken lines of SubRip, WebVTT and SubStation Alpha files. Each borrows tags from the others."""

import html
import re
from collections.abc import Iterator

from phonetic_gui.documents.markup.html import entities
from phonetic_gui.documents.prose import BREAK, Prose, Role, Span

_LINE = re.compile(r"[^\r\n]*(?:\r\n|[\r\n])?")
_TIMING = re.compile(r"\s*\d[\d:.,]*\s*-->")
_BLOCK_OF_NO_CUE = re.compile(r"WEBVTT|(?:NOTE|STYLE|REGION)(?:\s|$)")
_SECTION = re.compile(r"\[(script info|v4\+* styles|events|fonts|graphics|aegisub[\w ]*)\]\s*$", re.IGNORECASE)
_OTHER_EVENT = re.compile(r"(?:Format|Comment|Picture|Sound|Movie|Command):|;")
_FIELDS_BEFORE_THE_TEXT = 9
_TAG = r"</?(?:[biucv]|font|ruby|lang)\b[^<>\r\n]{0,300}>|<\d[\d:.]{0,20}>|\{(?:\\|[a-zA-Z]:)[^{}\r\n]{0,1000}\}"
_SEPARATOR = r"(?P<gap>\\[Nnh]|</?rt>|<br ?/?>)"
_IN_A_CUE = re.compile(f"{_SEPARATOR}|{_TAG}", re.IGNORECASE)
# SubStation shows nothing between braces, and people keep notes there.
_IN_A_DIALOGUE = re.compile(rf"{_SEPARATOR}|{_TAG}|\{{[^{{}}\r\n]{{0,1000}}\}}", re.IGNORECASE)
_STOPS = (*'.!?…♪)]"-', "")


def _in_speech(source: str, start: int, end: int, pattern: re.Pattern[str]) -> Iterator[Span]:
    yield from entities(source, start, end)
    for tag in pattern.finditer(source, start, end):
        yield Span(*tag.span(), " ", Role.CHARACTERS) if tag["gap"] else Span(*tag.span())


def _spans(source: str) -> Iterator[Span]:
    lines = list(_LINE.finditer(source))
    is_web, section, fields, in_note = source.startswith("WEBVTT"), "events", _FIELDS_BEFORE_THE_TEXT, False
    spoken_until, last_character, has_sections = 0, "", False
    for number, line in enumerate(lines):
        text, start = line[0].rstrip(), line.start()
        opens_block = not number or not lines[number - 1][0].strip()
        precedes_timing = number + 1 < len(lines) and _TIMING.match(lines[number + 1][0])
        if heading := _SECTION.match(text):
            section, has_sections = heading[1].lower(), True
        elif has_sections and section == "events" and text.startswith("Format:"):
            fields = text.count(",")
        in_note = bool(is_web and _BLOCK_OF_NO_CUE.match(text)) if opens_block else in_note and not _TIMING.match(text)
        is_label = precedes_timing and (text.strip().isdigit() or (is_web and opens_block))
        is_script = heading or section != "events" or (has_sections and _OTHER_EVENT.match(text))
        if not text or in_note or is_label or is_script or _TIMING.match(text):
            continue
        stop, is_dialogue = start + len(text), text.startswith("Dialogue:") and text.count(",") >= fields
        if is_dialogue:
            start = stop - len(text.split(",", fields)[-1])
        # A sentence often runs on into the next cue.
        yield Span(spoken_until, start, BREAK if last_character in _STOPS else "\n")
        yield from _in_speech(source, start, stop, _IN_A_DIALOGUE if is_dialogue else _IN_A_CUE)
        spoken_until, last_character = stop, text[-1]
    yield Span(spoken_until, len(source), BREAK)


def read(source: str) -> Prose:
    is_web = source.startswith("WEBVTT")
    return Prose(source, _spans(source), lambda text, *_: html.escape(text, quote=False) if is_web else text)
