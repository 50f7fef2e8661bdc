"""Seeded synthetic pairs for the slips that lists of misspellings leave out."""

import random

from dictionaries.scripts.training.pairs import Example
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.phrases import phrases
from phonetic_gui.progress import silent

_SOUND_ALIKE = (("s", "z"), ("z", "s"), ("ce", "se"), ("ci", "si"), ("v", "b"), ("ll", "l"), ("ss", "s"), ("ee", "ea"))
_KEYBOARD = ("qwertyuiop", "asdfghjklñ", "zxcvbnm")


def _neighbours(alphabet: str) -> dict[str, str]:
    places = {
        letter: complex(column + (0, 0.25, 0.75)[row], row)
        for row, letters in enumerate(_KEYBOARD)
        for column, letter in enumerate(letters)
        if letter in alphabet
    }
    # The keys to either side are hit twice as often as those above and below.
    return {
        letter: "".join(key * (1 + (at.imag == own.imag)) for key, at in places.items() if 0 < abs(at - own) < 1.3)
        for letter, own in places.items()
    }


class Typist:
    """Makes the slips of someone who can spell."""

    def __init__(self, lexicon: Lexicon, seed: int) -> None:
        self._random = random.Random(seed)
        self._lexicon = lexicon
        self._neighbours = _neighbours(lexicon.language.alphabet)
        self._zipfs = {
            key: centizipf / 100
            for batch in lexicon.batches("", silent)
            for key, centizipf in zip(batch.keys, batch.centizipfs, strict=True)
        }

    def zipf(self, key: str) -> float:
        return self._zipfs.get(key, 0)

    def _words(self, count: int, flattening: float, wanted: str = "") -> list[str]:
        """Drawn by frequency to the power `flattening`: unusual words attract more than their share of slips."""
        words = [word for word in self._zipfs if wanted in word]
        weights = [10 ** (flattening * self._zipfs[word]) for word in words]
        return self._random.choices(words, weights, k=count) if words else []

    def _slip(self, word: str) -> str:
        at, choose = self._random.randrange(len(word)), self._random.choice
        if at == 0 and self._random.random() < 0.5:
            at = self._random.randrange(len(word))
        letter, head, tail = word[at], word[:at], word[at + 1 :]
        near = choose(self._neighbours.get(fold_accents(letter), letter))
        anything = choose("abcdefghijklmnopqrstuvwxyz")
        slips = [
            (head + tail, 28),
            (head + near + tail, 17),
            (head + anything + tail, 5),
            (head + tail[:1] + letter + tail[1:], 20),
            (head + choose([near + letter, letter + near]) + tail, 13),
            (head + letter + choose(word + anything) + tail, 7),
            (head + letter * 2 + tail, 7),
            (head + letter * 3 + tail, 3),
        ]
        return self._random.choices(*zip(*slips, strict=True))[0]

    def typo(self, word: str) -> str:
        typed = self._slip(word)
        if len(typed) > 4 and self._random.random() < 0.12:
            typed = self._slip(typed)
        return fold_accents(typed, "ñ") if self._random.random() < 0.4 else typed

    def _run_together(self, phrase: str) -> str:
        """Someone who runs words together may also lose an accent, or spell by ear."""
        typed = phrase.replace(" ", "")
        if self._random.random() < 0.3:
            swaps = [(meant, other) for meant, other in _SOUND_ALIKE if meant in typed]
            typed = typed.replace(*self._random.choice(swaps), 1) if swaps else typed
        return fold_accents(typed, "ñ") if self._random.random() < 0.5 else typed

    def examples(self, count: int, weight: float) -> list[Example]:
        typos = [(self.typo(word), word) for word in self._words(count, 0.65) if len(word) > 2]
        apostrophes = [
            (self._random.choice([word.replace("'", "")] * 5 + [word.replace("n't", "'nt")]), word)
            for word in self._words(count // 15, 1.0, "'")
        ]
        known = phrases(self._lexicon.language.base)
        common = self._random.choices(list(known), [10 ** (0.8 * zipf) for zipf in known.values()], k=count // 8)
        by_chance = map(" ".join, zip(self._words(count // 30, 1.0), self._words(count // 30, 0.9), strict=True))
        joined = [(self._run_together(phrase), phrase) for phrase in (*common, *by_chance)]
        kinds = {"synthetic typos": typos, "synthetic apostrophes": apostrophes, "synthetic run-ons": joined}
        return [
            Example(typed, meant, source, weight / count)
            for source, pairs in kinds.items()
            for typed, meant in pairs
            if typed not in self._zipfs
        ]
