"""Spanish words that a writer may coin by rule. So many misspellings have this shape that it is only evidence."""

import re
from collections.abc import Iterator

from phonetic_gui.dictionary.languages.formation import Analysis
from phonetic_gui.dictionary.languages.spanish_formation import PREFIXES, accentings

_MORE_PREFIXES = "a an bi de des dis endo entre hipo i im in ir iso mal no para peri tri uni".split()
_CONJUGATED = "ar|arl[oa]s?|arse|an?|en?|amos|ó|aron|ará|arán|ando|ad[oa]s?|ación|aciones|ables?|ador|adora|adores"
# Each ending of a new word, and what its base may have in that place.
_SUFFIXES = [
    (re.compile(f"(.{{3,}})(?:{ending})"), ends.split(","))
    for ending, ends in (
        (f"(?:iz|ific|e)(?:{_CONJUGATED})", ",o,a,e,ía"),
        ("ables?|abilidad|ación|aciones|ador|adoras?|adores|amientos?|ativ[oa]s?|antes?", "ar"),
        ("ibles?|ibilidad|imientos?", "er,ir"),
        ("idad|idades|ismos?|istas?|al|ales|ari[oa]s?|os[oa]s?", ",o,a,e"),
        ("(?<=on)al(?:es)?|(?<=on)almente", ""),
    )
]
_SHORTEST_BASE = 5
_LEAST_ZIPF = 1.5


def _bases(key: str) -> Iterator[str]:
    for pattern, ends in _SUFFIXES:
        if found := pattern.fullmatch(key):
            yield from (stem + end for end in ends for stem in accentings(found[1]))


def coinages(word: str) -> Iterator[Analysis]:
    key = word.lower()
    rests = [key.removeprefix(prefix) for prefix in (*PREFIXES, *_MORE_PREFIXES) if key.startswith(prefix)]
    for rest in (key, *(each[each.startswith("rr") :] for each in rests)):
        for base in {rest, *_bases(rest)} - {key}:
            if len(base) >= _SHORTEST_BASE:
                yield Analysis(base, least_zipf=_LEAST_ZIPF)
