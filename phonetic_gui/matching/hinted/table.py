"""A dictionary as arrays in the order of its words' lengths, and the search for a few dozen near a typed word."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA
from rapidfuzz.process import cdist

from phonetic_gui.algorithms.any_language import ANY_SOUNDS, outlines
from phonetic_gui.dictionary.added.lexicon import AddedLexicon
from phonetic_gui.dictionary.index.stored_arrays import Arrays
from phonetic_gui.dictionary.lexicon import Batch, Lexicon
from phonetic_gui.matching.hybrid.signatures import signatures, skeletons
from phonetic_gui.matching.hybrid.spellings import WIDTH, fixed_width
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches

LOWER_CASE, CAPITALISED, PART_OF_A_COMPOUND = range(3)
_LENGTHS_APART = 2
_BY_LETTERS, _BY_SOUNDS = 2500, 200
_SAMPLE_STEP = 50
_JOINTS = ("", "s")


class Entry(NamedTuple):
    key: str
    zipf: float
    kind: int


def _signed(words: Sequence[str]) -> tuple[NDArray[np.uint8], NDArray[np.uint64]]:
    """The lengths of their outlines, and their signatures."""
    spellings = fixed_width([each.encode() for each in outlines(words)])
    sounds = "\n".join(ANY_SOUNDS.encode_all(words)).encode().split(b"\n")
    return np.strings.str_len(spellings).astype(np.uint8), signatures(spellings, fixed_width(skeletons(sounds)))


def _parts_of_compounds(lexicon: Lexicon, progress: Progress) -> list[str]:
    """Those that are no words alone, such as `Arbeits` and `Rettungs`."""
    if not isinstance(lexicon, AddedLexicon) or not (lookup := lexicon.lookup(progress)).compounds.by_flags:
        return []
    found = set()
    for stems in batches(list(filter(str.isalpha, lookup.stems)), Message("Listing the forms of the words"), progress):
        parts = (stem + joint for stem in stems for joint in _JOINTS)
        found |= {
            part.lower()
            for part in parts
            if lookup.compounds.opening(part, True) or (part in lookup.stems and lookup.compounds.closing(part))
        }
    keys = sorted(found)
    listed = lexicon.zipfs(keys)
    return [key for key in keys if key not in listed]


def _build(lexicon: Lexicon, progress: Progress) -> Arrays:
    label, pieces = Message("Indexing for {algorithm}", algorithm=Message("Hybrid")), []

    def add(batch: Batch, kinds: Sequence[int]) -> None:
        keys = [key.encode() + b"\n" for key in batch.keys]
        lengths, bits = _signed(batch.keys)
        sizes, text = np.array(list(map(len, keys)), np.int16), np.frombuffer(b"".join(keys), np.uint8)
        pieces.append(
            (lengths, bits[0], bits[1], np.array(batch.centizipfs, np.int16), np.array(kinds, np.uint8), sizes, text)
        )

    for batch in lexicon.batches(label, progress):
        add(batch, [bool(each) for each in batch.capitalised])
    for some in batches(_parts_of_compounds(lexicon, progress), label, progress):
        add(Batch(some, some, [100] * len(some)), [PART_OF_A_COMPOUND] * len(some))
    lengths, letter_bits, sound_bits, centizipfs, kinds, sizes, text = map(np.concatenate, zip(*pieces, strict=True))
    order = np.argsort(lengths, kind="stable")
    return {
        "firsts": lengths[order].searchsorted(np.arange(WIDTH + 2)),
        "letter_bits": letter_bits[order],
        "sound_bits": sound_bits[order],
        "centizipfs": centizipfs[order],
        "kinds": kinds[order],
        "sizes": sizes[order],
        "starts": (sizes.cumsum(dtype=np.int32) - sizes)[order],
        "text": text,
    }


class Table:
    def __init__(self, arrays: Arrays) -> None:
        self._arrays = arrays

    def _keys(self, rows: NDArray[np.intp]) -> list[str]:
        sizes = self._arrays["sizes"][rows]
        places = (self._arrays["starts"][rows] - sizes.cumsum() + sizes).repeat(sizes) + np.arange(sizes.sum())
        return bytes(self._arrays["text"][places]).decode().split("\n")[:-1]

    def near(self, word: str, count: int) -> list[Entry]:
        arrays = self._arrays
        (length,), (letters, sounds) = _signed([word])
        first, end = arrays["firsts"][
            [max(0, int(length) - _LENGTHS_APART), min(WIDTH + 1, length + _LENGTHS_APART + 1)]
        ]
        if first == end:
            return []
        bits = np.bitwise_count(arrays["letter_bits"][first:end] ^ letters)
        bar = np.bincount(bits[::_SAMPLE_STEP]).cumsum().searchsorted(_BY_LETTERS // _SAMPLE_STEP)
        rows = np.flatnonzero(bits <= int(bar) + (len(bits) < _BY_LETTERS) * 64)
        bits = bits[rows] + np.bitwise_count(arrays["sound_bits"][first + rows] ^ sounds)
        best = bits.argsort(kind="stable")[:_BY_SOUNDS]
        keys, rows = self._keys(first + rows[best]), first + rows[best]
        own, *others = outlines([word, *keys])
        zipfs = arrays["centizipfs"][rows] / 100
        costs = cdist([own], others, scorer=OSA.distance)[0] + 0.4 * cdist([word], keys, scorer=OSA.distance)[0]
        chosen = (costs + 0.1 * bits[best] - 0.25 * zipfs).argsort(kind="stable")[:count].tolist()
        return [Entry(keys[at], float(zipfs[at]), int(arrays["kinds"][rows[at]])) for at in chosen]


def table_of(lexicon: Lexicon, progress: Progress) -> Table:
    return lexicon.part(
        "hinted", lambda relay: Table(lexicon.index.arrays("hinted", lambda: _build(lexicon, relay))), progress
    )
