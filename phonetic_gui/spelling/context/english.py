"""Confusions that follow from rules of English."""

import re
from collections.abc import Iterator

import numpy as np

from phonetic_gui.matching.hybrid.pronunciations import pronunciations
from phonetic_gui.matching.hybrid.spellings import fixed_width, to_bytes
from phonetic_gui.spelling.context.findings import Doubt, Why
from phonetic_gui.spelling.context.scene import Scene
from phonetic_gui.spelling.context.tokens import Places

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
_MODALS = "could should would couldn't shouldn't wouldn't".split()
_AFTER_A_TRUE_OF = frozenset("course necessity itself".split())
# The pronoun must fit at least this well, in nats, or `i` is a numeral or a variable.
_LEAST_FIT_OF_THE_PRONOUN = -6.5


def _places(scene: Scene, *keys: str) -> Places:
    return np.flatnonzero(scene.tokens.among(keys) & scene.could_be_ordinary() & ~scene.is_in_compound)


def _article_for(word: str, sounds: bytes) -> str:
    """Empty where it is not certain."""
    if word in _NEVER_AFTER_AN_ARTICLE or word.startswith(_EITHER_ARTICLE) or not _VOWEL.search(word):
        return ""
    if sounds:
        return "a" if sounds[0] in _CONSONANTS else "an"
    return "an" if _VOWEL_BY_SPELLING.match(word) else "a" if _CONSONANT_BY_SPELLING.match(word) else ""


def _articles(scene: Scene) -> Iterator[Doubt]:
    tokens = scene.tokens
    # An abbreviation may be read by its letters.
    is_spoken = scene.is_word & ~scene.is_unknown & ~scene.is_upper & (tokens.ends - tokens.starts > 1)
    places = _places(scene, "a", "an")
    places = places[is_spoken[places + 1] & (scene.spaces_after[places] > 0)]
    if following := [tokens.keys[number] for number in tokens.spelled[places + 1].tolist()]:
        words = list(set(following))
        said = pronunciations("en").of(fixed_width([to_bytes(word) for word in words])).tolist()
        articles = dict(zip(words, map(_article_for, words, said), strict=True))
        for place, word in zip(places.tolist(), following, strict=True):
            if articles[word] not in ("", tokens.key(place)) and tokens.text(place + 1)[1:].islower():
                yield scene.doubt(place, place, Why.ARTICLE, [articles[word]])


def _pronouns(scene: Scene) -> Iterator[Doubt]:
    tokens, places = scene.tokens, _places(scene, "i")
    goes_on = scene.is_word[places + 1] | (scene.is_word[places - 1] & (scene.spaces_after[places + 1] != 0))
    places = places[goes_on & ~scene.is_capitalised[places]]
    for place, fit in zip(places.tolist(), scene.own_fit(scene.gaps(places, places)).tolist(), strict=True):
        if fit > _LEAST_FIT_OF_THE_PRONOUN and tokens.key(place + 1) not in (")", "=", "in", "of"):
            yield scene.doubt(place, place, Why.CAPITAL, ["I"])


def doubts(scene: Scene) -> Iterator[Doubt]:
    yield from _articles(scene)
    yield from _pronouns(scene)
    tokens, places = scene.tokens, _places(scene, "of")
    for place in places[tokens.among(_MODALS)[places - 1] & ~tokens.among(_AFTER_A_TRUE_OF)[places + 1]].tolist():
        yield scene.doubt(place, place, Why.SOUND, ["have"])
