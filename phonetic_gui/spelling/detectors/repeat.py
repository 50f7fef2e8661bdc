"""A word typed twice running."""

from collections.abc import Iterator

import numpy as np

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.detectors.surroundings import after, before
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.models.batch import SentenceBatch

_LETTERS_THAT_ARE_WORDS = frozenset("aiyo")


def _is_grammatical(batch: SentenceBatch, first: int, language: Language) -> bool:
    tokens, rule = batch.tokens, language.is_right_repeat
    return bool(rule and rule(before(tokens, first), tokens.key(first), after(tokens, first + 1)))


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    """Not `had had`, `log in in time`, `Bora Bora`, `la La Liga` or `to to-do`. A longer run is one finding."""
    tokens, keys = batch.tokens, batch.tokens.keyed
    may_repeat = (tokens.ends - tokens.starts > 1) | tokens.among(_LETTERS_THAT_ARE_WORDS)
    plain = batch.is_word & may_repeat & ~batch.is_unknown & ~batch.is_in_compound
    is_pronoun = tokens.among(["i", "i'm", "i've", "i'll", "i'd"])
    echo = plain & (~batch.is_capitalised | batch.is_shouted | is_pronoun)
    opens = plain & (batch.could_be_ordinary() | is_pronoun) & batch.is_close_to_next
    is_repeated = opens & np.roll(echo, -1) & (keys == np.roll(keys, -1))
    for first in np.flatnonzero(is_repeated & ~np.roll(is_repeated, 1)).tolist():
        last = first + 1
        while is_repeated[last]:
            last += 1
        is_right = last == first + 1 and _is_grammatical(batch, first, resources.speller.language)
        if not is_right and tokens.key(first) not in batch.model.doubled:
            yield batch.detection(first, last, Cause.REPEAT, [tokens.text(first)])
