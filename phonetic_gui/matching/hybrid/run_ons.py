"""Reading a typed word as a common phrase, or any two everyday words, run together."""

import numpy as np

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.phrases import phrases
from phonetic_gui.matching.hybrid.candidates import NOT_IN_TABLE, PHRASE, TWO_WORDS, Candidates, Typed
from phonetic_gui.matching.hybrid.spellings import WIDTH, WITHOUT_ACCENTS, all_to_bytes, fixed_width
from phonetic_gui.matching.hybrid.word_table import WordTable

# Rarer words would let almost any misspelling be cut in two.
_LOWEST_ZIPF = 3.5
# Most one- and two-letter entries of a dictionary are abbreviations.
_LOWEST_ZIPF_BY_LENGTH = {1: 6.5, 2: 5.2}
# The Zipf scale is the logarithm of uses in a billion words, so this is a word that is always used.
_ZIPF_OF_CERTAINTY = 9
# Two words that the phrase list has not seen together are rarer than any pair that it has.
_UNLISTED_CEILING = 3.0
_UNLISTED_PENALTY = 0.5
_MAX_READINGS = 2
# Only phrases this common are also sought by their sound.
_SET_PHRASE_ZIPF = 4.5


class RunOns:
    def __init__(self, table: WordTable, language: Language) -> None:
        everyday = table.everyday_words(_LOWEST_ZIPF)
        self._parts = {
            word: zipf for word, zipf in everyday.items() if zipf >= _LOWEST_ZIPF_BY_LENGTH.get(len(word), 0)
        }
        listed = sorted(phrases(language.base).items(), key=lambda each: each[1])
        spellings = "\n".join([phrase for phrase, _ in listed]).encode("latin-1", "replace")
        self._zipfs = dict(zip(spellings.split(b"\n"), [zipf for _, zipf in listed], strict=True))
        self._everyday = everyday
        # Where two phrases have one key, the commoner comes later and stays.
        self._by_letters = dict(zip(spellings.translate(WITHOUT_ACCENTS, b" '").split(b"\n"), self._zipfs, strict=True))
        common = [phrase for phrase, zipf in listed if zipf >= _SET_PHRASE_ZIPF]
        sounds = map(str.encode, language.sound_key.encode_all(common))
        self._by_sound = dict(zip(sounds, all_to_bytes(common), strict=True))

    def _zipf(self, phrase: bytes) -> float:
        by_chance = sum(self._everyday[word] - _ZIPF_OF_CERTAINTY for word in phrase.split()) + _ZIPF_OF_CERTAINTY
        return self._zipfs.get(phrase) or min(by_chance - _UNLISTED_PENALTY, _UNLISTED_CEILING)

    def _readings(self, word: bytes, sound: bytes) -> list[tuple[float, bytes]]:
        """The likeliest, each with its frequency. Their words are in this dictionary."""
        parts = self._parts
        found = {
            word[:cut] + b" " + word[cut:] for cut in range(1, len(word)) if word[:cut] in parts and word[cut:] in parts
        }
        for phrase in (self._by_letters.get(word.translate(WITHOUT_ACCENTS)), self._by_sound.get(sound)):
            if phrase and all(map(self._everyday.__contains__, phrase.split())):
                found.add(phrase)
        return sorted([(self._zipf(each), each) for each in found if len(each) <= WIDTH], reverse=True)[:_MAX_READINGS]

    def of(self, typed: Typed) -> Candidates:
        words = enumerate(zip(typed.spellings.tolist(), typed.sounds.tolist(), strict=True))
        rows = [(owner, *reading) for owner, word in words for reading in self._readings(*word)]
        owners = np.array([owner for owner, _, _ in rows], np.intp)
        return Candidates(
            owners,
            np.full(len(rows), NOT_IN_TABLE),
            fixed_width([phrase for _, _, phrase in rows]),
            typed.sounds.take(owners),
            np.array([zipf for _, zipf, _ in rows], np.float32),
            np.array([PHRASE if phrase in self._zipfs else TWO_WORDS for _, _, phrase in rows], np.uint8),
        )
