"""What the networks know about each candidate: a few quick measures for hundreds, and more for the best."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA, Indel, Postfix, Prefix
from rapidfuzz.process import cdist

from phonetic_gui.matching.hybrid.candidates import CONTRACTION, NAME, POSSESSIVE, TWO_WORDS, Candidates, Typed
from phonetic_gui.matching.hybrid.channel import Channels
from phonetic_gui.matching.hybrid.pronunciations import pronunciations
from phonetic_gui.matching.hybrid.signatures import skeletons
from phonetic_gui.matching.hybrid.spellings import WIDTH, WITHOUT_ACCENTS, fixed_width, letters_of

Features = NDArray[np.float32]
"""A row for each feature and a column for each candidate."""

QUICK = (
    "edits",
    "letters out of sequence",
    "sound edits",
    "frequency",
    "length",
    "typed length",
    "first letter",
    "first sound",
    "possessive",
)
CLOSE = (
    *QUICK,
    "spelling channel",
    "pronunciation channel",
    "pronounced",
    "edits without accents or doubles",
    "letters unshared",
    "skeleton edits",
    "shared start",
    "shared end",
    "last letter",
    "final s",
    "accent",
    "typed accent",
    "name",
    "contraction",
    "two words",
)

# In nats beyond the spelling channel's cost. It stands in for a word that has no listed pronunciation.
_USUAL_COST_OF_SPELLING_BY_EAR = 6
_S = ord("s")
_LAST_ASCII = 127
_REPEAT = re.compile(rb"([^\0])(?=\1)")


def _against(word: bytes, others: list[bytes], scorer: Callable[..., float]) -> NDArray[np.float32]:
    distances: NDArray[np.float32] = cdist([word], others, scorer=scorer, dtype=np.float32)[0]
    return distances


def quick_features(typed: Typed, candidates: Candidates) -> Features:
    spellings = candidates.spellings.tolist()
    rows = {
        "edits": _against(typed.spelling, spellings, OSA.distance),
        "letters out of sequence": _against(typed.spelling, spellings, Indel.distance),
        "sound edits": _against(typed.sound, candidates.sounds.tolist(), OSA.distance),
        "frequency": candidates.zipfs,
        "length": np.strings.str_len(candidates.spellings),
        "typed length": len(typed.spelling),
        "first letter": letters_of(candidates.spellings)[:, 0] == (typed.spelling or b"\0")[0],
        "first sound": letters_of(candidates.sounds)[:, 0] == (typed.sound or b"\0")[0],
        "possessive": candidates.kinds == POSSESSIVE,
    }
    features = np.empty((len(QUICK), len(spellings)), np.float32)
    for place, name in enumerate(QUICK):
        features[place] = rows[name]
    return features


def _channel_costs(typed: Typed, candidates: Candidates, channels: Channels) -> list[NDArray[Any]]:
    by_spelling = channels.spelling.cost(typed.spelling, candidates.spellings)
    if channels.pronunciation is None:
        return [by_spelling, *np.zeros((2, len(by_spelling)))]
    phonemes = pronunciations(typed.language.base).of(candidates.spellings)
    listed = phonemes != b""
    by_ear = channels.pronunciation.cost(typed.spelling, phonemes)
    return [by_spelling, np.where(listed, by_ear, by_spelling + _USUAL_COST_OF_SPELLING_BY_EAR), listed]


def close_features(typed: Typed, candidates: Candidates, quick: Features, channels: Channels) -> Features:
    lines = b"\0".join([typed.spelling, *candidates.spellings.tolist()]).translate(WITHOUT_ACCENTS)
    word, *plain = lines.split(b"\0")
    single_word, *single = _REPEAT.sub(b"", lines).split(b"\0")
    # Descending, so that the padding stays at the end.
    ordered = ~np.sort(~letters_of(fixed_width([word, *plain])), kind="stable")
    word_letters, *letters = ordered.view(f"S{WIDTH}").ravel().tolist()
    spelled = letters_of(candidates.spellings)
    last, typed_last = (
        spelled[np.arange(len(spelled)), np.strings.str_len(candidates.spellings) - 1],
        typed.spelling[-1],
    )
    return np.array(
        [
            *quick,
            *_channel_costs(typed, candidates, channels),
            _against(single_word, single, OSA.distance),
            _against(word_letters, letters, Indel.distance),
            _against(typed.skeleton, skeletons(candidates.sounds.tolist()), OSA.distance),
            _against(word, plain, Prefix.similarity),
            _against(word, plain, Postfix.similarity),
            last == typed_last,
            (last == _S) == (typed_last == _S),
            spelled.max(1) > _LAST_ASCII,
            np.full(len(last), not typed.spelling.isascii()),
            # A name is less likely only for someone who typed no capital.
            (candidates.kinds == NAME) & (not typed.capitalised),
            candidates.kinds == CONTRACTION,
            candidates.kinds == TWO_WORDS,
        ],
        np.float32,
    )
