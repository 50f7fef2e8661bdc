"""`mi`, `tu` and `el` where no noun can follow, so that they are the pronouns `mí`, `tú` and `él`."""

import re
from collections.abc import Iterator

import numpy as np

from phonetic_gui.dictionary.languages.spanish_verbs import FINITE, SECOND_PERSON, THIRD_PERSON, UNSTRESSED_PRONOUN
from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.detectors.surroundings import after, before
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.models.batch import SentenceBatch

_PREPOSITIONS = "a ante con contra de desde en hacia para por sin sobre tras".split()
# An adverb may stand between a determiner and its adjective, as in `mi no muy querido tío`, so it proves nothing.
_ADVERBS = "(?:(?:no|ya|nunca|siempre|también|tampoco|sí|solo|sólo|jamás) ){0,2}"
# Not dots that break a phrase off.
_STOP = r"(?:[?!;] |\. (?![.\w]))"
_SELF = f"mism[oa] (?:{_STOP}|, )"
# `te` may be `té` without its accent, and `la` the note.
_PRONOUN_AND_VERB = rf"(?:(?:me|se|nos|os|les?|lo) \w|{UNSTRESSED_PRONOUN} (?:{UNSTRESSED_PRONOUN} )?{FINITE} )"
_NO_NOUN = "(?:que|de|en|con|por|para|a|el|un|una|los|las|esto|eso|y (?:a|de|para|por|mis?)|también \\W|tampoco)"
# `el no ganó` may be of a vote, and `el trabajó` may have an accent too many.
_NOUN_AFTER_EL = r"(?:no|sí|la|te|s[oó]lo) |(?:\w+ó|debe) |[sl]e (?:de|impersonal|pasivo|reflexivo) "
_FOLLOWING = {
    "mi": f"{_STOP}|, |{_SELF}|{_NO_NOUN} ?(?<= )|{_ADVERBS}(?:{_PRONOUN_AND_VERB}|(?!era |son |debe ){FINITE} )",
    "tu": f"{_STOP}|, |{_SELF}|y yo |qué |tampoco |{_ADVERBS}(?:{_PRONOUN_AND_VERB}|{SECOND_PERSON} )",
    "el": f"{_STOP}|y (?:yo|ella) |(?!{_NOUN_AFTER_EL}){_ADVERBS}(?:{_PRONOUN_AND_VERB}|{THIRD_PERSON} )",
}
_ACCENTED = {"mi": "mí", "tu": "tú", "el": "él"}
# Where the words are talked about, are notes of the scale, or are of another language.
_MENTIONED = re.compile(
    r" (?:do|re|fa|bemol|sostenido|notas?|acordes?|cuerdas?|tonalidad|tónica|octava|afina\w+|sonata|sinfonía"
    r"|posesivos?|pronombres?|determinantes?|tilde|un tu|et|the|su ,|, su [,.]|, tu [,.]) "
)


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    tokens, places = batch.tokens, batch.ordinary_places(*_ACCENTED)
    # `mí` needs a preposition before it, and `tú` cannot have one.
    is_governed = tokens.among(_PREPOSITIONS)[places - 1]
    places = places[~np.where(is_governed, tokens.among(["tu"])[places], tokens.among(["mi"])[places])]
    # A stop after a space stands where something was taken out. A capital opens a title: `el Me Too`.
    places = places[batch.is_word[places + 1] == (batch.spaces_after[places] > 0)]
    places = places[batch.is_shouted[places] | ~batch.is_capitalised[places + 1]]
    # `el` is everywhere, and nearly always before a noun, which one look at each distinct word rules out.
    following = tokens.spelled[places + 1].tolist()
    may_follow = re.compile(rf"\W|{FINITE}$|{UNSTRESSED_PRONOUN}$|{_ADVERBS.replace(' ', '')}$|y$").match
    hopeful = {number for number in set(following) if may_follow(tokens.keys[number])}
    for place, number, is_el in zip(places.tolist(), following, tokens.among(["el"])[places].tolist(), strict=True):
        if (is_el and number not in hopeful) or tokens.written[number] == "…":
            continue
        word, rest = tokens.key(place), after(tokens, place)
        if re.match(_FOLLOWING[word], rest) and not _MENTIONED.search(f"{before(tokens, place)} {word} {rest}"):
            yield batch.detection(place, place, Cause.ACCENT, [_ACCENTED[word]])
