"""The spoken lines of SubRip, WebVTT and SubStation Alpha files. Each borrows tags from the others."""

import html
import re
from collections.abc import Iterator
from itertools import groupby

from phonetic_gui.documents.declarations import Declarations, Passage
from phonetic_gui.documents.markup.html import entities
from phonetic_gui.documents.markup.language_tags import language_tag
from phonetic_gui.documents.prose import BREAK, Prose, Role, Span

_LINE = re.compile(r"[^\r\n]*(?:\r\n|[\r\n])?")
_TIMING = re.compile(r"\s*\d[\d:.,]*\s*-->")
_BLOCK_OF_NO_CUE = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)")
_LANGUAGE = re.compile(r"Language:(.*)")
_SECTION = re.compile(r"\[([\w+ ]+)\]\s*$")
_SIGN_OF_SUBSTATION = re.compile(r"(?i:\[(?:script info|v4\+* styles|events)\])\s*$|Dialogue:[^,]*,\s*\d+:")
_COMMENT = re.compile(r"Comment:|;|!:")
_OTHER_EVENT = re.compile(r"(?:Format|Picture|Sound|Movie|Command):")
_FIELDS_BEFORE_THE_TEXT = 9

_TAG = r"</?(?:[biusc]|font|span|ruby|lang)\b[^<>\r\n]{0,300}>|<\d[\d:.]{0,20}>|\{(?:\\|[a-zA-Z]:)[^{}\r\n]{0,1000}\}"
_SEPARATOR = r"(?P<gap>\\[Nnh]|<br ?/?>)|(?P<apart></?(?:v|rt|su[bp])\b[^<>\r\n]{0,300}>)"
_IN_A_CUE = re.compile(f"{_SEPARATOR}|{_TAG}", re.IGNORECASE)
# SubStation shows nothing between braces, and people keep notes there. After `\p1` come the strokes of a drawing.
_DRAWING = r"\{[^{}\r\n]{0,1000}\\p[1-9][^{}\r\n]{0,1000}\}[-\d.\smnlbspc]*+(?![^{\r\n])"
_IN_A_DIALOGUE = re.compile(rf"{_SEPARATOR}|{_DRAWING}|{_TAG}|(?P<note>\{{[^{{}}\r\n]{{0,1000}}\}})", re.IGNORECASE)
_LANGUAGE_TAG = re.compile(r"<lang(?:\.[^\s<>]*)?(?:[ \t]([^<>\r\n]*))?>|</lang>")
_STOPS = (*'.!?…♪)]"-', "")

_Line = re.Match[str]
_Stretch = tuple[int, int]


def _stretch(line: _Line) -> _Stretch:
    return line.start(), line.start() + len(line[0].rstrip())


def _is_substation(lines: list[_Line]) -> bool:
    """In a cue, `[GRAPHICS]` and `[Events]` are captions like any other."""
    telling = (line[0] for line in lines if _TIMING.match(line[0]) or _SIGN_OF_SUBSTATION.match(line[0]))
    return not _TIMING.match(next(telling, "0 -->"))


class _Subtitles:
    def __init__(self, source: str) -> None:
        self._source = source
        self.is_web = source.lstrip().startswith("WEBVTT")
        self._language = ""
        self._passages: list[Passage] = []
        self._comments: list[_Stretch] = []
        self._speech: list[tuple[int, int, re.Pattern[str]]] = []
        lines = list(_LINE.finditer(source))
        if not self.is_web and _is_substation(lines):
            self._read_script(lines)
        else:
            for has_text, block in groupby(lines, key=lambda line: bool(line[0].strip())):
                if has_text:
                    self._read_block(list(block))
        self.spans = list(self._spans())
        self.declared = Declarations(self._language, tuple(self._passages), tuple(self._comments))

    def _read_header(self, line: _Line) -> None:
        if found := _LANGUAGE.match(line[0]):
            self._language = language_tag(found[1])

    def _read_script(self, lines: list[_Line]) -> None:
        section, fields = "events", _FIELDS_BEFORE_THE_TEXT
        for line in lines:
            text, (start, end) = line[0].rstrip(), _stretch(line)
            if heading := _SECTION.match(text):
                section = heading[1].lower()
            elif text.startswith("Dialogue:") and text.count(",") >= fields:
                self._speech.append((end - len(text.split(",", fields)[-1]), end, _IN_A_DIALOGUE))
            elif _COMMENT.match(text):
                self._comments.append((start, end))
            elif section == "script info":
                self._read_header(line)
            elif section == "events" and text.startswith("Format:"):
                fields = text.count(",")
            elif section == "events" and text and not _OTHER_EVENT.match(text):
                self._speech.append((start, end, _IN_A_CUE))

    def _read_block(self, lines: list[_Line]) -> None:
        """Lines with no blank one between them: one cue, unless the blank lines were left out."""
        is_timing = [bool(_TIMING.match(line[0])) for line in lines]
        first = 0
        if self.is_web and _BLOCK_OF_NO_CUE.match(lines[0][0]):
            first = is_timing.index(True) if any(is_timing) else len(lines)
            if lines[0][0].startswith("NOTE"):
                self._comments.append((lines[0].start(), _stretch(lines[first - 1])[1]))
            elif lines[0][0].startswith("WEBVTT"):
                for line in lines[:first]:
                    self._read_header(line)
        for is_cue_text, numbers in groupby(range(first, len(lines)), key=lambda number: not is_timing[number]):
            cue = [lines[number] for number in numbers]
            precedes_timing = cue[-1] is not lines[-1]
            if precedes_timing and (cue[-1][0].strip().isdigit() or (self.is_web and cue[-1] is lines[0])):
                cue.pop()  # The next cue's number or name.
            if is_cue_text and cue:
                self._speech += ((*_stretch(line), _IN_A_CUE) for line in cue)
                self._read_languages(cue[0].start(), cue[-1].end())

    def _read_languages(self, start: int, end: int) -> None:
        """A `<lang>` that is left open ends with its cue."""
        opened, passages = list[Passage](), list[Passage]()
        for tag in _LANGUAGE_TAG.finditer(self._source, start, end):
            if tag[0] != "</lang>":
                opened.append(Passage(tag.start(), end, language_tag(tag[1] or "")))
            elif opened:
                passages.append(opened.pop()._replace(end=tag.end()))
        self._passages += (each for each in passages + opened if each.language)

    def _spans(self) -> Iterator[Span]:
        source, spoken_until, last_character = self._source, 0, ""
        for start, end, markup in self._speech:
            # A sentence often runs on into the next cue.
            yield Span(spoken_until, start, BREAK if last_character in _STOPS else "\n")
            yield from entities(source, start, end)
            for tag in markup.finditer(source, start, end):
                if tag.lastgroup == "note":
                    self._comments.append(tag.span())
                stand_in = " " if tag["gap"] or tag["apart"] else ""
                yield Span(*tag.span(), stand_in, Role.CHARACTERS if tag["gap"] else Role.MARKUP)
            spoken_until, last_character = end, source[end - 1]
        yield Span(spoken_until, len(source), BREAK)


def read(source: str) -> Prose:
    subtitles = _Subtitles(source)

    def escape(text: str, _opening: str, _at: int) -> str:
        return html.escape(text, quote=False) if subtitles.is_web else text

    return Prose(source, subtitles.spans, escape, subtitles.declared)
