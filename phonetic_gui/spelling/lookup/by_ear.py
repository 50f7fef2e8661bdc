"""Words spelled so far from their letters that hybrid misses them, such as `yoosd`, found by reading them aloud."""

import math
from collections.abc import Iterator, Mapping

import numpy as np
from rapidfuzz.distance import Levenshtein

from phonetic_gui.dictionary.index.stored_arrays import Arrays
from phonetic_gui.dictionary.languages.record import Language, Reading
from phonetic_gui.dictionary.lexicon import COMMON_ZIPF, Lexicon
from phonetic_gui.matching.hybrid.pronunciations import pronunciations
from phonetic_gui.matching.hybrid.spellings import fixed_width, to_bytes
from phonetic_gui.progress import batches, silent
from phonetic_gui.spelling.lookup.offensive import is_offensive

# Scores are in hybrid's nats. A word whose best suggestion scores this much is not read aloud.
_GOOD_MATCH = 6.0
_MOST_NATS_BEHIND = 4.0
# What a match gains and loses, set so that hybrid's training pairs come out no worse.
_EACH_ZIPF, _NAME = 0.8, -4.0
_EXACT, _EACH_PHONEME = 2.3, 0.1
_EACH_EDIT, _EACH_BLURRED_EDIT, _OTHER_START = -1.5, -1.5, -3.0
_MOST_EDITS = 2
_LONG_WORD = 8
"""Phonemes. A longer match is no better evidence."""
_MOST_CANDIDATES = 40
"""A short outline is shared by hundreds of words, of which only the commonest could lead."""
# A stored index does not notice changes to this folder, so the number must rise when `_build` changes.
_PART = "by-ear-1"
_COLUMNS = ("keys", "priors", "heard", "blurred")

Scores = dict[str, float]


def _keys(phonemes: str, reading: Reading) -> list[list[bytes]]:
    """How each line is heard, then blurred, then in outline."""
    return [each.encode("latin-1", "replace").split(b"\n") for each in reading.as_heard(phonemes)]


def _build(lexicon: Lexicon, reading: Reading) -> Arrays:
    """A row for each common word, in the order of their outlines, and then likeliest first."""
    ordinary, listed = set(lexicon.common_words()), pronunciations(lexicon.language.base)
    rows: list[tuple[bytes, float, bytes, bytes, bytes]] = []
    for some in batches(lexicon.commoner_than(COMMON_ZIPF, silent), "", silent):
        said = listed.of(fixed_width([to_bytes(key) for key, _ in some])).tolist()
        rows += (
            (outline, -_EACH_ZIPF * zipf - _NAME * (key not in ordinary), key.encode(), heard, blurred)
            for (key, zipf), heard, blurred, outline in zip(
                some, *_keys(b"\n".join(said).decode("latin-1"), reading), strict=True
            )
            if outline and not key.endswith("'s")
        )
    rows.sort()
    outlines, keys, heard_as, blurred_as = (np.array([row[at] for row in rows], "S") for at in (0, 2, 3, 4))
    priors = np.array([-row[1] for row in rows], np.float32)
    return {"outlines": outlines, "keys": keys, "priors": priors, "heard": heard_as, "blurred": blurred_as}


def _matches(table: Arrays, rows: slice, heard: bytes, blurred: bytes, least: float) -> Iterator[tuple[str, float]]:
    for_length = _EACH_PHONEME * min(len(heard), _LONG_WORD)
    for key, prior, its_heard, its_blurred in zip(*(table[name][rows].tolist() for name in _COLUMNS), strict=True):
        if (edits := Levenshtein.distance(heard, its_heard)) <= _MOST_EDITS:
            score = prior + for_length + (_EACH_EDIT * edits if edits else _EXACT)
            score += _EACH_BLURRED_EDIT * Levenshtein.distance(blurred, its_blurred)
            score += _OTHER_START * (blurred[:1] != its_blurred[:1])
            if score > least:
                yield key.decode(), score


def _merged(ranked: Scores, found: Scores, top: int) -> Scores:
    """A slip and a spelling by ear are two ways to the same letters, so their odds add up."""
    both = ranked | {
        key: math.log(math.exp(score) + math.exp(ranked.get(key, -math.inf))) for key, score in found.items()
    }
    return {key: both[key] for key in sorted(both, key=both.__getitem__, reverse=True)[:top]}


def sounds_like(typed: str, key: str, language: Language) -> bool:
    """Whether the typed letters, read aloud, are that word or within a sound of it."""
    if not language.reading or not typed.isascii():
        return False
    said = pronunciations(language.base).of(fixed_width([to_bytes(key)]))[0].decode("latin-1")
    heard, meant = (language.reading.as_heard(each)[0] for each in (language.reading.aloud(typed), said))
    return bool(said) and Levenshtein.distance(heard, meant) <= 1


def reranked(ranked: Mapping[str, Scores], lexicon: Lexicon, top: int) -> dict[str, Scores]:
    """New suggestions, best first, for those words that hybrid matched poorly and that sound like a common word."""
    reading, base = lexicon.language.reading, lexicon.language.base
    bests = {word: next(iter(scores.values())) for word, scores in ranked.items() if scores}
    poor = [word for word, best in bests.items() if best < _GOOD_MATCH and word.isascii() and word.isalpha()]
    if not reading or not poor or lexicon.language.archive:
        return {}
    table = lexicon.part(_PART, lambda _: lexicon.index.arrays(_PART, lambda: _build(lexicon, reading)), silent)
    heard, blurred, outlines = _keys(reading.aloud("\n".join(poor).lower()), reading)
    # In the table's own width, or NumPy would copy the table to search it.
    wanted = np.array(outlines, table["outlines"].dtype)
    starts, ends = (table["outlines"].searchsorted(wanted, side).tolist() for side in ("left", "right"))
    changed = {}
    for word, start, end, its_heard, its_blurred in zip(poor, starts, ends, heard, blurred, strict=True):
        rows = slice(start, min(end, start + _MOST_CANDIDATES))
        matches = _matches(table, rows, its_heard, its_blurred, bests[word] - _MOST_NATS_BEHIND)
        found = {key: score for key, score in matches if key != word.lower() and not is_offensive(key, base)}
        if found:
            changed[word] = _merged(ranked[word], found, top)
    return changed
