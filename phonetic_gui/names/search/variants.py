"""How likely two spellings are to be one name: a logistic model over their distances, codes and particular edits."""

import json
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA, Indel, JaroWinkler, Levenshtein, Postfix, Prefix
from rapidfuzz.process import cdist

from phonetic_gui.algorithms.caverphone2 import CAVERPHONE2
from phonetic_gui.algorithms.double_metaphone import DOUBLE_METAPHONE
from phonetic_gui.algorithms.nysiis import NYSIIS
from phonetic_gui.algorithms.sound_keys import ENGLISH_SOUNDS, SPANISH_SOUNDS
from phonetic_gui.algorithms.soundex import SOUNDEX
from phonetic_gui.files.locations import bundled
from phonetic_gui.files.reading import read_text
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches

Features = dict[str, float]

_ENCODERS = (ENGLISH_SOUNDS, DOUBLE_METAPHONE, SOUNDEX, NYSIIS, CAVERPHONE2)
_SHORTLIST = 80
_VOWELS = str.maketrans("aeiouy", "VVVVVV")
_NO_VOWELS = str.maketrans("", "", "aeiouyhw")
_LONGEST_EDIT = 3
# The least that these score. The model learned from English records and near spellings, so it has not seen that
# `Giménez` is `Jiménez`, or `Czajkowski` `Tchaikovsky`.
_SAME_IN_SPANISH, _SAME_BY_TWO_CODES = -1.0, -5.5


def model_path() -> Path:
    return bundled("dictionaries", "name-variants.json.gz")


@cache
def _weights() -> Features:
    return dict(json.loads(read_text(model_path())))


def _edits(first: str, second: str) -> Iterator[str]:
    """Each stretch that differs, alone and beside its neighbours."""
    first, second = (f"^{each}$" for each in sorted((first, second)))
    for block in Levenshtein.opcodes(first, second):
        if block.tag != "equal":
            sides = sorted((first[block.src_start : block.src_end], second[block.dest_start : block.dest_end]))
            edit = ">".join(side if len(side) <= _LONGEST_EDIT else "*" for side in sides)
            before, after = first[max(0, block.src_start - 1)], first[block.src_end : block.src_end + 1]
            yield from (edit, f"{before}({edit}", f"{edit}){after}", f"{before}({edit}){after}".translate(_VOWELS))


def _measures(name: str, other: str) -> Features:
    edits, shorter = OSA.distance(name, other), min(len(name), len(other), 9)
    return {
        "always": 1,
        "jaro-winkler": 4 * JaroWinkler.similarity(name, other) - 3,
        "indel": 4 * Indel.normalized_similarity(name, other) - 3,
        f"edits {min(edits, 5)} in {shorter}": 1,
        f"start {min(Prefix.similarity(name, other), 6)}": 1,
        f"end {min(Postfix.similarity(name, other), 6)}": 1,
        f"longer {min(abs(len(name) - len(other)), 4)}": 1,
        f"consonants {min(3, OSA.distance(name.translate(_NO_VOWELS), other.translate(_NO_VOWELS)))}": 1,
    }


def features_of(name: str, others: Sequence[str]) -> list[Features]:
    found = [_measures(name, other) | dict.fromkeys(_edits(name, other), 1) for other in others]
    for encoder in _ENCODERS:
        own, *codes = encoder.encode_all([name, *others])
        for features, code in zip(found, codes, strict=True):
            apart = min(OSA.distance(one, other) for one in own.split("|") for other in code.split("|"))
            features[f"{encoder.name} {min(apart, 3)}"] = 1
            if encoder is ENGLISH_SOUNDS:
                features["sounds"] = 4 * JaroWinkler.similarity(own, code) - 3
                features.update({f"/{edit}": 1 for edit in _edits(own, code)})
    return found


class VariantIndex:
    """Distinct names in lower case, without spaces or accents."""

    def __init__(self, names: list[str], progress: Progress) -> None:
        self.names = names
        self._sounds = [
            key
            for batch in batches(names, Message("Encoding names"), progress)
            for key in ENGLISH_SOUNDS.encode_all(batch)
        ]

    def shortlist(self, name: str) -> NDArray[np.intp]:
        sound = ENGLISH_SOUNDS.encode_all([name])[0]
        closeness = cdist([name], self.names, scorer=JaroWinkler.similarity)[0]
        closeness += cdist([name], self.names, scorer=Indel.normalized_similarity)[0]
        if sound:
            closeness += 1.5 * cdist([sound], self._sounds, scorer=JaroWinkler.similarity)[0]
        return np.argsort(-closeness, kind="stable")[:_SHORTLIST]

    def variants_of(self, name: str) -> dict[int, float]:
        """The places of the nearest spellings, each with the log odds that it is a variant."""
        places, weights = self.shortlist(name).tolist(), _weights()
        others = [self.names[place] for place in places]
        own, *spanish = SPANISH_SOUNDS.encode_all([name, *others])
        found = {}
        for place, features, key in zip(places, features_of(name, others), spanish, strict=True):
            found[place] = sum(weights.get(feature, 0) * value for feature, value in features.items())
            if own and key == own:
                found[place] = max(found[place], _SAME_IN_SPANISH)
            elif own and sum(f"{encoder.name} 0" in features for encoder in _ENCODERS) > 1:
                found[place] = max(found[place], _SAME_BY_TWO_CODES)
        return found
