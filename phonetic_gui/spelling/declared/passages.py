"""Where the declared passages lie in the prose: side by side, and made of whole words."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from phonetic_gui.documents.declarations import NO_LANGUAGE, Passage
from phonetic_gui.documents.directives import Stretch
from phonetic_gui.documents.prose import Prose

_LETTER = re.compile(r"[^\W\d_]")
_LETTER_OR_LINE_END = re.compile(r"[^\W\d_]|[\r\n]")
_LONGEST_WORD = 100


def _innermost(passages: Iterable[Passage]) -> Iterator[Passage]:
    """In order, with none inside another."""
    around, done = list[Passage](), 0

    def up_to(offset: float) -> Iterator[Passage]:
        nonlocal done
        while around and done < offset:
            if (end := int(min(around[-1].end, offset))) > done:
                yield Passage(done, end, around[-1].language)
                done = end
            if around[-1].end <= done:
                around.pop()

    for passage in sorted(passages, key=lambda each: (each.start, -each.end)):
        yield from up_to(passage.start)
        around.append(passage)
        done = passage.start
    yield from up_to(float("inf"))


def _outside(passages: Iterable[Passage], exempt: Sequence[Passage]) -> Iterator[Passage]:
    """Both are in order."""
    first = 0
    for start, end, language in passages:
        while first < len(exempt) and exempt[first].start < end:
            if exempt[first].start > start:
                yield Passage(start, exempt[first].start, language)
            start = max(start, exempt[first].end)
            if exempt[first].end > end:
                break
            first += 1
        if start < end:
            yield Passage(start, end, language)


def _is_in_a_word(character: str) -> bool:
    return unicodedata.category(character)[0] in "LM"


def _after_its_word(text: str, offset: int) -> int:
    """A word belongs to the passage in which it starts."""
    last = min(len(text), offset + _LONGEST_WORD)
    while 0 < offset < last and _is_in_a_word(text[offset - 1]) and _is_in_a_word(text[offset]):
        offset += 1
    return offset


def _in_the_prose(prose: Prose, passages: Iterable[Passage]) -> Iterator[Passage]:
    for start, end, language in passages:
        first, last = (min(len(prose.text), _offset_before(prose, each)) for each in (start, end))
        yield Passage(_after_its_word(prose.text, first), _after_its_word(prose.text, last), language)


def _offset_before(prose: Prose, in_source: int) -> int:
    """Before the stand-in of a span that starts there, which may be the passage's first letter."""
    number = bisect_left(prose.spans, in_source, key=lambda span: span.start)
    starts_there = number < len(prose.spans) and prose.spans[number].start == in_source
    return prose.offset_of(in_source) - (len(prose.spans[number].stand_in) if starts_there else 0)


def _joined(text: str, passages: Iterable[Passage]) -> list[Passage]:
    """Word processors cut a sentence into many runs."""
    kept: list[Passage] = []
    for start, end, language in passages:
        if _LETTER.search(text, start, end):
            words = text[start:end]
            start, end = end - len(words.lstrip()), start + len(words.rstrip())
            if kept and kept[-1].language == language and not _LETTER_OR_LINE_END.search(text, kept[-1].end, start):
                start = kept.pop().start
            kept.append(Passage(start, end, language))
    return kept


def passages_of(prose: Prose, exempt: Iterable[Stretch]) -> list[Passage]:
    """In order, with offsets in the prose and tags in lower case. What is exempt stays so whatever is inside it."""
    tagged = (each._replace(language=each.language.lower().replace("_", "-")) for each in prose.declared.passages)
    off = list(_innermost(Passage(start, end, NO_LANGUAGE) for start, end in exempt))
    return _joined(prose.text, _in_the_prose(prose, sorted([*off, *_outside(_innermost(tagged), off)])))
