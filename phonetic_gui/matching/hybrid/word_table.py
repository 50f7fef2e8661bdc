"""A dictionary as arrays, and the search that finds a few hundred words near a typed one.

Common words can be mangled beyond recognition, so all of their signatures are compared. A rare word is
sought only among those that begin or end with the same sounds: one slip leaves one end whole.
"""

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.dictionary.index.stored_arrays import Arrays
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.hybrid.candidates import CONTRACTION, NAME, PLAIN, POSSESSIVE, Candidates, Typed
from phonetic_gui.matching.hybrid.signatures import signatures, skeletons
from phonetic_gui.matching.hybrid.spellings import all_to_bytes, fixed_width, letters_of
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress

# These four trade time for reach: every word compared, and every one passed on, is paid for at each search.
COMMON_WORDS = 50_000
FROM_COMMON = 400
FROM_RARE = 60
NEIGHBOURS = 1200
"""Rare words compared round the typed word's place, in the order of beginnings and in that of endings."""
BITS_PER_ZIPF = 2
"""A word that is ten times as common may differ in this many more bits of its signature."""
_TOP_ZIPF = 8  # No word is commoner.
_SAMPLE_STEP = 12
_SAMPLE_MARGIN = 2  # Raises the bar a little, so that the luck of the sample seldom leaves too few under it.
_COMPARED = ("letter_bits", "sound_bits", "handicaps")
_FARTHEST = np.iinfo(np.uint8).max
_SORTED_SOUNDS = np.dtype(np.uint64).itemsize


def _opening(sounds: NDArray[np.bytes_]) -> NDArray[np.uint64]:
    """The first sounds, as a number that sorts as they do."""
    return letters_of(sounds)[:, :_SORTED_SOUNDS].copy().view(">u8").ravel().astype(np.uint64)


def _kind(key: str, capitalised: str) -> int:
    if "'" not in key:
        return NAME if capitalised else PLAIN
    return POSSESSIVE if key.endswith("'s") else CONTRACTION


def _build(lexicon: Lexicon, progress: Progress) -> Arrays:
    size, done = lexicon.size(progress), 0
    columns: Arrays = {}
    inexact: dict[int, str] = {}
    for batch in lexicon.batches(Message("Indexing for {algorithm}", algorithm=Message("Hybrid")), progress):
        spelled = all_to_bytes(batch.keys)
        joined = "\n".join(lexicon.language.sound_key.encode_all(batch.keys)).encode()
        sounded = joined.split(b"\n")
        spellings, sounds = fixed_width(spelled), fixed_width(sounded)
        letter_bits, sound_bits = signatures(spellings, fixed_width(skeletons(sounded)))
        for name, column in {
            "spellings": spellings,
            "sounds": sounds,
            "zipfs": np.array(batch.centizipfs, np.float32) / 100,
            "kinds": np.array(list(map(_kind, batch.keys, batch.capitalised)), np.uint8),
            "letter_bits": letter_bits,
            "sound_bits": sound_bits,
            "openings": _opening(sounds),
            "endings": _opening(fixed_width(joined[::-1].split(b"\n")))[::-1],
        }.items():
            if name not in columns:
                columns[name] = np.empty(size, column.dtype)
            columns[name][done : done + len(column)] = column
        if b"\n".join(spelled).decode("latin-1") != "\n".join(batch.keys):
            for number, (key, spelling) in enumerate(zip(batch.keys, spelled, strict=True), done):
                if spelling.decode("latin-1") != key:
                    inexact[number] = key
        done += len(spelled)
    return _sorted(columns, inexact)


def _sorted(columns: Arrays, inexact: dict[int, str]) -> Arrays:
    """Common words first, then the rare ones in the order of their first sounds."""
    order = np.argsort(-columns["zipfs"], kind="stable")
    rare = order[COMMON_WORDS:]
    rare[:] = rare[np.argsort(columns["openings"][rare], kind="stable")]
    for name in columns:
        columns[name] = columns[name].take(order)
    by_ending = np.argsort(columns["endings"][COMMON_WORDS:], kind="stable") + COMMON_WORDS
    moved = np.flatnonzero(np.isin(order, list(inexact)))
    return columns | {
        "openings": columns["openings"][COMMON_WORDS:],
        "endings": columns["endings"][by_ending],
        "by_ending": by_ending.astype(np.int32),
        "handicaps": (BITS_PER_ZIPF * (_TOP_ZIPF - columns["zipfs"].clip(0, _TOP_ZIPF))).round().astype(np.uint8),
        "inexact_numbers": moved,
        "inexact_keys": np.frombuffer("\n".join([inexact[number] for number in order[moved]]).encode(), np.uint8),
    }


def _lowest(scores: NDArray[np.uint8], count: int) -> NDArray[np.intp]:
    """Where the `count` lowest scores are. A sample sets a bar first, which is ten times faster than selecting."""
    sample = scores[::_SAMPLE_STEP]
    bar = int(np.bincount(sample).cumsum().searchsorted(count // _SAMPLE_STEP + _SAMPLE_MARGIN))
    while len(under := (scores <= bar).nonzero()[0]) < count:
        bar += 1
    return under.take(scores.take(under).argsort(kind="stable")[:count])


def _window(ordered: NDArray[np.uint64], keys: NDArray[np.uint64]) -> NDArray[np.intp]:
    """For each key, a row of the places round its own."""
    size = min(NEIGHBOURS, len(ordered))
    firsts: NDArray[np.intp] = (ordered.searchsorted(keys) - size // 2).clip(0, len(ordered) - size)
    return firsts[:, None] + np.arange(size)


class WordTable:
    def __init__(self, arrays: Arrays) -> None:
        self._arrays = arrays
        keys = arrays["inexact_keys"].tobytes().decode().split("\n")
        self._inexact = dict(zip(arrays["inexact_numbers"].tolist(), keys, strict=False))

    def everyday_words(self, lowest_zipf: float) -> dict[bytes, float]:
        spellings, zipfs = (self._arrays[name][:COMMON_WORDS] for name in ("spellings", "zipfs"))
        return dict(zip(spellings[zipfs >= lowest_zipf].tolist(), zipfs.tolist(), strict=False))

    def keys(self, candidates: Candidates) -> list[str]:
        spellings = b"\0".join(candidates.spellings.tolist()).decode("latin-1").split("\0")
        return list(map(self._inexact.get, candidates.numbers.tolist(), spellings))

    def _near_common(self, letters: NDArray[np.uint64], sounds: NDArray[np.uint64]) -> NDArray[np.intp]:
        """A word at a time, since one word's arrays are already as large as the processor's cache."""
        letter_bits, sound_bits, handicaps = (self._arrays[name][:COMMON_WORDS] for name in _COMPARED)
        numbers = np.empty((len(letters), min(FROM_COMMON, len(handicaps))), np.intp)
        differing, bits, more = np.empty_like(letter_bits), np.empty_like(handicaps), np.empty_like(handicaps)
        for row, own_letters, own_sounds in zip(numbers, letters, sounds, strict=True):
            np.bitwise_count(np.bitwise_xor(letter_bits, own_letters, out=differing), out=bits)
            bits += np.bitwise_count(np.bitwise_xor(sound_bits, own_sounds, out=differing), out=more)
            bits += handicaps
            row[:] = _lowest(bits, len(row))
        return numbers

    def _near_rare(self, typed: Typed, letters: NDArray[np.uint64], sounds: NDArray[np.uint64]) -> NDArray[np.intp]:
        arrays = self._arrays
        same_start = COMMON_WORDS + _window(arrays["openings"], _opening(typed.sounds))
        backwards = fixed_width([sound[::-1] for sound in typed.sounds.tolist()])
        same_end = arrays["by_ending"].take(_window(arrays["endings"], _opening(backwards)))
        rare = np.concatenate([same_start, same_end], 1)
        letter_bits, sound_bits, bits = (arrays[name].take(rare) for name in _COMPARED)
        bits += np.bitwise_count(letter_bits ^ letters[:, None]) + np.bitwise_count(sound_bits ^ sounds[:, None])
        bits[:, same_start.shape[1] :][(same_end >= same_start[:, :1]) & (same_end <= same_start[:, -1:])] = _FARTHEST
        return np.take_along_axis(rare, bits.argsort(1, kind="stable")[:, : min(FROM_RARE, same_start.shape[1])], 1)

    def near(self, typed: Typed) -> Candidates:
        """Equally many for each word."""
        letters, sounds = signatures(typed.spellings, typed.skeletons)
        numbers = self._near_common(letters, sounds)
        if len(self._arrays["openings"]):
            numbers = np.concatenate([numbers, self._near_rare(typed, letters, sounds)], 1)
        owners, numbers = np.arange(len(numbers)).repeat(numbers.shape[1]), numbers.ravel()
        return Candidates(owners, numbers, *[self._arrays[name].take(numbers) for name in Candidates._fields[2:]])


def word_table(lexicon: Lexicon, progress: Progress) -> WordTable:
    def load(relay: Progress) -> WordTable:
        return WordTable(lexicon.index.arrays("hybrid", lambda: _build(lexicon, relay)))

    return lexicon.part("hybrid", load, progress)
