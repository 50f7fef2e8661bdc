"""Cutting a checked text into sentences."""

import re
from collections.abc import Iterator, Sequence

from phonetic_gui.spelling.context.findings import Sentence
from phonetic_gui.spelling.context.tokens import NUMBER
from phonetic_gui.spelling.words import Piece

LONGEST = 1000
"""Characters. Text without stops is cut at a space about this often."""

_CLOSERS = "\"'”’»)]"
_STOPS = ".!?…"
_END = re.compile(rf"[{_STOPS}][{re.escape(_CLOSERS)}]{{0,3}} ++|[\t\f\v\u2028\u2029]|\r\n?|\n")
_ABBREVIATION = re.compile(r"(?<!\w)(?:[A-Z][a-z]?|Mrs|Sra|Srta|Dra|Prof|Gen|Rev|Sen|vs|e\.g|i\.e)\.")
_GOES_ON = re.compile(r" {0,12}[a-zß-öø-ÿ]")
_LINE_ENDS = "\r\n"


def _is_end(text: str, start: int, found: re.Match[str]) -> bool:
    at = found.start()
    if text[at] in _STOPS:
        before = _ABBREVIATION.search(text, max(start, at - 4), at + 1)
        return not (_GOES_ON.match(text, found.end()) or (before and before.end() > at))
    if text[at] not in _LINE_ENDS or not _GOES_ON.match(text, found.end()):
        return True
    # A wrapped line goes on. A list of single words does not.
    line = text[start:at].strip().rstrip(_CLOSERS)
    return line.endswith(tuple(_STOPS)) or " " not in line


def _spans(text: str) -> Iterator[tuple[int, int]]:
    start = 0
    for found in _END.finditer(text):
        if found.start() - start > LONGEST or _is_end(text, start, found):
            yield start, found.end()
            start = found.end()
    yield start, len(text)


def _short_spans(text: str) -> Iterator[tuple[int, int]]:
    for start, end in _spans(text):
        while end - start > LONGEST:
            cut = text.rfind(" ", start + LONGEST // 2, start + LONGEST) + 1 or start + LONGEST
            yield start, cut
            start = cut
        yield start, end


def _masked(text: str, pieces: Sequence[Piece]) -> str:
    parts, done = list[str](), 0
    for start, end, reason in pieces:
        if reason and end > done:
            parts += text[done:start], NUMBER * (end - max(start, done))
            done = end
    return "".join([*parts, text[done:]])


def sentences_of(text: str, pieces: Sequence[Piece]) -> Iterator[tuple[int, Sentence]]:
    """Each with its offset. `pieces` are the checker's; every unknown word is in exactly one sentence, whole."""
    text, reached = _masked(text, pieces), 0
    unknown = [(start, end) for start, end, reason in reversed(pieces) if not reason]
    for start, end in _short_spans(text):
        start, own = max(start, reached), []
        while unknown and unknown[-1][0] < end:
            first, last = unknown.pop()
            own.append((first - start, last - start))
            end = max(end, last)
        reached = max(reached, end)
        if words := text[start:end].rstrip():
            yield start, Sentence(words.replace("\r\n", "\r ").replace("\n", "\r"), tuple(own))
