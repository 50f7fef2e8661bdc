"""What the networks know about each candidate: a few quick measures for hundreds, and more for the best."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA, Indel
from rapidfuzz.process import cdist

from phonetic_gui.matching.hybrid.candidates import CONTRACTION, NAME, PHRASE, POSSESSIVE, TWO_WORDS, Candidates, Typed
from phonetic_gui.matching.hybrid.channel import Channels
from phonetic_gui.matching.hybrid.pronunciations import pronunciations
from phonetic_gui.matching.hybrid.signatures import skeletons
from phonetic_gui.matching.hybrid.spellings import WIDTH, WITHOUT_ACCENTS, letters_of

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
    "listed phrase",
)

# In nats beyond the spelling channel's cost. It stands in for a word that has no listed pronunciation.
_USUAL_COST_OF_SPELLING_BY_EAR = 6
_S = ord("s")
_LAST_ASCII = 127
_LINE_END = ord("\n")
_PLAIN = np.frombuffer(WITHOUT_ACCENTS, np.uint8)


def _against(
    words: list[bytes], others: list[bytes], stretches: list[slice], *scorers: Callable[..., float]
) -> NDArray[np.float32]:
    """A row for each scorer. RapidFuzz prepares a word once for all its candidates, which pairwise scoring does not."""
    distances = np.empty((len(scorers), len(others)), np.float32)
    for word, stretch in zip(words, stretches, strict=True):
        if own := others[stretch]:
            for row, scorer in zip(distances, scorers, strict=True):
                row[stretch] = cdist([word], own, scorer=scorer, dtype=np.float32)[0]
    return distances


def _same_first(typed: NDArray[np.bytes_], candidates: NDArray[np.bytes_], owners: NDArray[np.intp]) -> NDArray[Any]:
    return np.equal(letters_of(candidates)[:, 0], letters_of(typed)[:, 0].take(owners))


def quick_features(typed: Typed, candidates: Candidates) -> Features:
    owners, stretches = candidates.owners, candidates.stretches(len(typed.keys))
    spelled = _against(typed.spellings.tolist(), candidates.spellings.tolist(), stretches, OSA.distance, Indel.distance)
    rows = {
        "edits": spelled[0],
        "letters out of sequence": spelled[1],
        "sound edits": _against(typed.sounds.tolist(), candidates.sounds.tolist(), stretches, OSA.distance)[0],
        "frequency": candidates.zipfs,
        "length": np.strings.str_len(candidates.spellings),
        "typed length": np.strings.str_len(typed.spellings).take(owners),
        "first letter": _same_first(typed.spellings, candidates.spellings, owners),
        "first sound": _same_first(typed.sounds, candidates.sounds, owners),
        "possessive": candidates.kinds == POSSESSIVE,
    }
    return np.array([rows[name] for name in QUICK], np.float32)


def _channel_costs(typed: Typed, candidates: Candidates, channels: Channels, language: str) -> list[NDArray[Any]]:
    by_spelling = channels.spelling.costs_of(typed.spellings, candidates.owners, candidates.spellings)
    if channels.pronunciation is None:
        return [by_spelling, *np.zeros((2, len(by_spelling)))]
    phonemes = pronunciations(language).of(candidates.spellings)
    listed = phonemes != b""
    by_ear = by_spelling + _USUAL_COST_OF_SPELLING_BY_EAR
    by_ear[listed] = channels.pronunciation.costs_of(typed.spellings, candidates.owners[listed], phonemes[listed])
    return [by_spelling, by_ear, listed]


class _Forms(NamedTuple):
    """Words as they are compared. Each array has a row of letters for each word."""

    plain: NDArray[np.uint8]
    backwards: NDArray[np.uint8]
    without_doubles: list[bytes]
    in_order: list[bytes]
    last: NDArray[np.uint8]
    accented: NDArray[np.bool_]

    @classmethod
    def of(cls, spellings: NDArray[np.bytes_]) -> "_Forms":
        letters, lengths = letters_of(spellings), np.strings.str_len(spellings)
        plain = _PLAIN.take(letters)
        from_the_end = (lengths[:, None] - 1 - np.arange(WIDTH)) % WIDTH
        kept = plain != 0
        kept[:, 1:] &= plain[:, 1:] != plain[:, :-1]
        lines = np.column_stack([np.where(kept, plain, 0), np.full(len(plain), _LINE_END, np.uint8)]).ravel()
        # Descending, so that the padding stays at the end.
        in_order = (~np.sort(~plain, kind="stable")).view(f"S{WIDTH}").ravel().tolist()
        return cls(
            plain,
            np.take_along_axis(plain, from_the_end, 1),
            lines[lines != 0].tobytes().split(b"\n")[:-1],
            in_order,
            letters[np.arange(len(letters)), lengths - 1],
            letters.max(1) > _LAST_ASCII,
        )


def _shared_start(first: NDArray[np.uint8], second: NDArray[np.uint8]) -> NDArray[np.intp]:
    return np.asarray(np.logical_and.accumulate((first == second) & (first != 0), 1).sum(1))


def close_features(
    typed: Typed, candidates: Candidates, quick: Features, channels: Channels, language: str
) -> Features:
    owners, stretches = candidates.owners, candidates.stretches(len(typed.keys))
    own, other = _Forms.of(typed.spellings), _Forms.of(candidates.spellings)
    return np.array(
        [
            *quick,
            *_channel_costs(typed, candidates, channels, language),
            *_against(own.without_doubles, other.without_doubles, stretches, OSA.distance),
            *_against(own.in_order, other.in_order, stretches, Indel.distance),
            *_against(typed.skeletons.tolist(), skeletons(candidates.sounds.tolist()), stretches, OSA.distance),
            _shared_start(own.plain[owners], other.plain),
            _shared_start(own.backwards[owners], other.backwards),
            other.last == own.last[owners],
            (other.last == _S) == (own.last[owners] == _S),
            other.accented,
            own.accented[owners],
            # A name is less likely only for someone who typed no capital.
            (candidates.kinds == NAME) & ~typed.capitalised[owners],
            candidates.kinds == CONTRACTION,
            candidates.kinds == TWO_WORDS,
            candidates.kinds == PHRASE,
        ],
        np.float32,
    )
