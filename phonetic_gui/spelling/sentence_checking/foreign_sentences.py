"""Telling the sentences that are in another language, which the detectors must not read."""

from collections.abc import Sequence

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.unlisted import attestation
from phonetic_gui.spelling.findings import Detection, Sentence
from phonetic_gui.spelling.text.language_guess import stop_word_counts
from phonetic_gui.spelling.text.words import keys_of

_FEWEST_FOREIGN = 2
# Of the unknown words. The rest may be misspellings, or too rare to be attested.
_LEAST_SHARE_ATTESTED = 0.6
# Of all the words. Many short ones are words of both languages.
_LEAST_SHARE_FOREIGN, _LEAST_SHARE_WITHOUT_STOP_WORDS = 0.15, 0.5
_FEWEST_UNREADABLE, _LEAST_SHARE_UNREADABLE, _MOST_OWN_STOP_WORDS = 4, 0.5, 0.15


def _stop_words(keys: Sequence[str], language: Language) -> tuple[int, int]:
    """How many are the language's own, and how many the likeliest other's."""
    counts = stop_word_counts(keys)
    own = counts.pop(language.base, 0)
    return own, max(counts.values())


def is_foreign(sentence: Sentence, language: Language) -> bool:
    """Only on positive evidence, since a poor speller's sentence is full of unknown words too."""
    if len(sentence.unknown) < _FEWEST_FOREIGN:
        return False
    words, is_shouted = (Detection(sentence, *span) for span in sentence.unknown), sentence.text.isupper()
    unknown = [each.key for each in words if each.word.islower() or not each.start or is_shouted]
    foreign = sum(attestation(key, language).is_foreign for key in unknown)
    if foreign < max(_FEWEST_FOREIGN, _LEAST_SHARE_ATTESTED * len(unknown)):
        return False
    own, other = _stop_words(keys := keys_of(sentence.text), language)
    if other > own:
        return foreign >= _LEAST_SHARE_FOREIGN * len(keys) and (not own or other > own + 1)
    return not own and foreign > max(_FEWEST_FOREIGN, _LEAST_SHARE_WITHOUT_STOP_WORDS * len(keys))


def is_unreadable(sentence: Sentence, language: Language) -> bool:
    """It may be in a language of which nothing is known, or be very badly spelled."""
    if len(sentence.unknown) < _FEWEST_UNREADABLE:
        return False
    keys = keys_of(sentence.text)
    unknown = sum(sentence.text[start:end].islower() for start, end in sentence.unknown)  # A list of names is not.
    if unknown < max(_FEWEST_UNREADABLE, _LEAST_SHARE_UNREADABLE * len(keys)):
        return False
    return _stop_words(keys, language)[0] <= _MOST_OWN_STOP_WORDS * len(keys)


def is_plainly_native(sentence: Sentence, language: Language) -> bool:
    own, other = _stop_words(keys_of(sentence.text), language)
    return own >= max(1, other) and not is_foreign(sentence, language) and not is_unreadable(sentence, language)
