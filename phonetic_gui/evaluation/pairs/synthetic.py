"""The thesis's three kinds of made-up error, in words drawn evenly from a dictionary."""

import random
from pathlib import Path

from rapidfuzz.distance import OSA

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.evaluation.pairs.pair_set import MAX_PAIRS, Pair, PairSet
from phonetic_gui.files.saving.atomic import make_folder, save_bytes
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.lookup.offensive import is_offensive

KINDS = {
    "added": Message("An added letter"),
    "single": Message("One error"),
    "double": Message("Two errors"),
}
_SHORTEST = 4
_ROUND = 2000
_FRUITLESS_ROUNDS = 50


def _one_error(word: str, letters: str, chance: random.Random) -> str:
    """A substitution, a deletion or a swap."""
    at, before_last = chance.randrange(len(word)), chance.randrange(len(word) - 1)
    return chance.choice(
        [
            word[:at] + chance.choice(letters) + word[at + 1 :],
            word[:at] + word[at + 1 :],
            word[:before_last] + word[before_last + 1] + word[before_last] + word[before_last + 2 :],
        ]
    )


def _misspell(word: str, kind: str, letters: str, chance: random.Random) -> str:
    if kind == "added":
        at = chance.randint(0, len(word))
        return word[:at] + chance.choice(letters) + word[at:]
    once = _one_error(word, letters, chance)
    return once if kind == "single" else _one_error(once, letters, chance)


class PairGenerator:
    def __init__(self, lexicon: Lexicon, progress: Progress) -> None:
        self._lexicon = lexicon
        self._letters = lexicon.language.alphabet
        self._words = [
            key
            for batch in lexicon.batches(Message("Reading the word list"), progress)
            for key in batch.keys
            if _SHORTEST <= len(key) < MAX_WORD_LENGTH and key.isalpha()
        ]

    def pairs(self, kind: str, size: int, seed: int | str, progress: Progress) -> PairSet:
        """No misspelling is a word, and each is exactly as many edits from its word as its kind says."""
        if size > MAX_PAIRS:
            raise PhoneticError("The size may be at most {limit}.", limit=MAX_PAIRS)
        chance, pairs, fruitless = random.Random(f"{seed} {kind}"), list[Pair](), 0
        while len(pairs) < size:
            progress(Message("Making errors"), len(pairs) / size)
            drawn = chance.sample(self._words, min(len(self._words), size - len(pairs), _ROUND))
            made = [(_misspell(word, kind, self._letters, chance), word) for word in drawn]
            real = self._lexicon.known_among([typed for typed, _ in made])
            usable = [
                Pair(typed, (word,))
                for typed, word in made
                if typed not in real and OSA.distance(typed, word) == 1 + (kind == "double")
                if not is_offensive(word, self._lexicon.language.base)
            ]
            pairs += usable
            fruitless = 0 if usable else fruitless + 1
            if fruitless == _FRUITLESS_ROUNDS:
                raise PhoneticError(
                    "{name} has no words of four letters or more to misspell.", name=self._lexicon.title
                )
        return PairSet(Message("{kind}, seed {seed}", kind=KINDS[kind], seed=str(seed)), pairs=pairs)


def save_pairs(found: PairSet, folder: Path) -> None:
    """As the thesis's two files."""
    make_folder(folder)
    save_bytes(folder / "reference.txt", "".join(f"{pair.answers[0]}\n" for pair in found.pairs).encode())
    save_bytes(folder / "incorrect.txt", "".join(f"{pair.typed}\n" for pair in found.pairs).encode())
