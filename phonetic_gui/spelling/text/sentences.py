"""Cutting a checked text into sentences."""

import re
from collections.abc import Iterator, Sequence

from phonetic_gui.spelling.findings import Sentence
from phonetic_gui.spelling.text.tokens import NUMBER
from phonetic_gui.spelling.text.words import Piece

LONGEST = 1000
"""Characters. Text without stops is cut at a space about this often."""

_FEWEST_WORDS = 4
"""With fewer, a last line is more likely a label or a signature."""
_CLOSERS = "\"'”’»)]"
_STOPS = ".!?…।॥؟۔"
_SMALL = "a-zß-öø-ÿ"
_END = re.compile(
    rf"""[{_STOPS}\t\f\v\u2028\u2029\r\n] (?:
        (?<=[{_STOPS}]) (?<!\b[A-Z]\.) (?<!\b(?:[A-Z][a-z]|vs)\.) (?<!\b(?:Mrs|Sra|Dra|Gen|Rev|Sen|e\.g|i\.e)\.)
        (?<!\b(?:Srta|Prof)\.) [{re.escape(_CLOSERS)}]{{0,3}} \ ++ (?![{_SMALL}])
      | (?<=[\r\n]) (?:(?<=\r)\n)? (?=(?P<small>\ {{0,12}}[{_SMALL}])?)
      | (?<![{_STOPS}])
    )""",
    re.VERBOSE,
)


def _is_wrapped(line: str) -> bool:
    """Given that the next line starts in lower case. A list of single words is not."""
    line = line.strip().rstrip(_CLOSERS)
    return " " in line and line[-1] not in _STOPS and len(line) < LONGEST


def _ends(text: str) -> Iterator[int]:
    start = 0
    for found in _END.finditer(text):
        if not (found["small"] and _is_wrapped(text[start : found.start()])):
            yield (start := found.end())
    yield len(text)


def _masked(text: str, pieces: Sequence[Piece]) -> str:
    parts, done = list[str](), 0
    for start, end, reason in pieces:
        if reason and end > done:
            parts += text[done:start], NUMBER * (end - max(start, done))
            done = end
    return "".join([*parts, text[done:]])


def sentences_of(text: str, pieces: Sequence[Piece]) -> Iterator[tuple[int, Sentence]]:
    """Each with its offset. `pieces` are the checker's; every unknown word is in exactly one sentence, whole."""
    text, reached, end = _masked(text, pieces), 0, len(text.rstrip())
    unknown = [(first, last) for first, last, reason in reversed(pieces) if not reason]
    for stop in _ends(text):
        while (start := reached) < stop:
            reached = stop
            if stop - start > LONGEST:
                reached = text.rfind(" ", start + LONGEST // 2, start + LONGEST) + 1 or start + LONGEST
            own = []
            while unknown and unknown[-1][0] < reached:
                first, last = unknown.pop()
                own.append((first - start, last - start))
                reached = max(reached, last)
            if words := text[start:reached].rstrip():
                lacks_its_stop = (
                    reached >= end
                    and words.count(" ") + 1 >= _FEWEST_WORDS
                    and words.split()[-1].islower()
                    and words[-1].isalpha()
                )
                yield start, Sentence(words.replace("\r\n", "\r ").replace("\n", "\r"), tuple(own), lacks_its_stop)
