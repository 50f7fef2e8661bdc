"""`a` for `an`, or `an` for `a`."""

import re
from collections.abc import Iterator

from phonetic_gui.matching.hybrid.pronunciations import pronunciations
from phonetic_gui.matching.hybrid.spellings import fixed_width, to_bytes
from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.models.batch import SentenceBatch

_CONSONANTS = frozenset("BCDÐFGHJKLMNÑPRSÇTÞVWYZX".encode("latin-1"))
_VOWEL_BY_SPELLING = re.compile(r"[ai]|e(?![uw])|o(?!ne|ui)|u(?![^aeiou][aeiou])")
_CONSONANT_BY_SPELLING = re.compile(r"[^aeiouhxy]|eu|uni[^dmn]")
_VOWEL = re.compile("[aeiouy]")
# Dialects differ on whether the h is said.
_EITHER_ARTICLE = ("herb", "histor", "homage", "hotel", "habitu", "hero")
# After these, `a` is a letter or a label. No article comes before them.
_NEVER_AFTER_AN_ARTICLE = frozenset(
    "and or is are in into on of as at if it its an also always equals even only".split()
)


def _article_for(word: str, sounds: bytes) -> str:
    """Empty where it is not certain."""
    if word in _NEVER_AFTER_AN_ARTICLE or word.startswith(_EITHER_ARTICLE) or not _VOWEL.search(word):
        return ""
    if sounds:
        return "a" if sounds[0] in _CONSONANTS else "an"
    return "an" if _VOWEL_BY_SPELLING.match(word) else "a" if _CONSONANT_BY_SPELLING.match(word) else ""


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    tokens = batch.tokens
    # An abbreviation may be read by its letters.
    is_spoken = batch.is_word & ~batch.is_unknown & ~batch.is_upper & (tokens.ends - tokens.starts > 1)
    places = batch.ordinary_places("a", "an")
    places = places[is_spoken[places + 1] & (batch.spaces_after[places] > 0)]
    if following := [tokens.keys[number] for number in tokens.spelled[places + 1].tolist()]:
        words = list(set(following))
        said = pronunciations("en").of(fixed_width([to_bytes(word) for word in words])).tolist()
        articles = dict(zip(words, map(_article_for, words, said), strict=True))
        for place, word in zip(places.tolist(), following, strict=True):
            if articles[word] not in ("", tokens.key(place)) and tokens.text(place + 1)[1:].islower():
                yield batch.detection(place, place, Cause.ARTICLE, [articles[word]])
