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
_CONSONANT_BY_SPELLING = re.compile(r"[^aeiouxy]|eu|uni[^dmn]")
# After these, `a` is a letter or a label. No article comes before them.
_NEVER_AFTER_AN_ARTICLE = frozenset(
    "and or is are in into on of as at if it its an also always equals even only".split()
)
_MODALS = re.compile(r"(?:could|should|would)(?:n't)?")
_AFTER_A_TRUE_OF = frozenset("course necessity itself".split())
# The pronoun must fit at least this well, in nats, or `i` is a numeral or a variable.
_LEAST_FIT_OF_THE_PRONOUN = -6.5


def _places(scene: Scene, key: str) -> Places:
    is_key = scene.tokens.where([each == key for each in scene.tokens.keys])
    return np.flatnonzero(is_key & scene.could_be_ordinary() & ~scene.is_in_compound)


def _fitting_articles(words: list[str]) -> list[str]:
    """Empty where either may be right: dialects differ on `herb` and `historic`."""
    said = pronunciations("en").of(fixed_width([to_bytes(word) for word in words])).tolist()
    return [
        ("a" if sounds[0] in _CONSONANTS else "an")
        if sounds and not word.startswith(("herb", "histor", "homage", "hotel", "habitu", "hero"))
        else (
            ""
            if word[0] == "h"
            else "an"
            if _VOWEL_BY_SPELLING.match(word)
            else "a" * bool(_CONSONANT_BY_SPELLING.match(word))
        )
        for word, sounds in zip(words, said, strict=True)
    ]


def _articles(scene: Scene) -> Iterator[Doubt]:
    tokens = scene.tokens
    # An abbreviation may be read by its letters.
    is_spoken = tokens.where(
        [len(each) > 1 and each[1:].islower() and bool(re.search("[aeiouy]", each, re.I)) for each in tokens.written]
    )
    places = np.concatenate([_places(scene, "a"), _places(scene, "an")])
    places = places[(is_spoken & scene.is_word & ~scene.is_unknown)[places + 1]]
    words = [tokens.key(place + 1) for place in places.tolist()]
    for place, word, article in zip(places.tolist(), words, _fitting_articles(words), strict=True) if words else ():
        if article not in ("", tokens.key(place)) and word not in _NEVER_AFTER_AN_ARTICLE:
            yield scene.doubt(place, place, Why.ARTICLE, [article])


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
    tokens = scene.tokens
    for place in _places(scene, "of").tolist():
        if _MODALS.fullmatch(tokens.key(place - 1)) and tokens.key(place + 1) not in _AFTER_A_TRUE_OF:
            yield scene.doubt(place, place, Why.SOUND, ["have"])
