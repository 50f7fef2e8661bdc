"""English words that a writer may coin by rule. So many misspellings have this shape that it is only evidence."""

import re
from collections.abc import Iterator

from phonetic_gui.dictionary.languages.formation import Analysis

_PREFIXES = tuple(
    "anti auto bi co contra counter de dis eigen endo hetero homo hyper hypo il im in infra inter intra ir iso mal "
    "meta mid mis mono multi non out over para poly post pre proto pseudo quasi re semi sub super supra trans tri un "
    "under up".split()
)
_VOWEL_SUFFIXES = (
    "ability able ably al ally ation ations ator ators ed ee ees er ers ian ic ical ified ifies ify ing ings ish ism "
    "ist ists ities ity ive isation ise ised ises ising izable ization izations ize ized izer izers izes izing or ors"
).split()
_CONSONANT_SUFFIXES = "ful hood less like ly ment ness s ship wise".split()
_SHORTEST_BASE = 4
_LEAST_ZIPF = 1.0
_DOUBLES_ITS_END = re.compile("^[^aeiou]*[aeiou][bdgmnprt]$")
_CHANGES_ITS_END = re.compile("[^aeiou]y$")


def _before_a_vowel(stem: str, suffix: str) -> Iterator[str]:
    keeps_its_e = stem.endswith(("ce", "ge")) and suffix[0] in "ao"
    if keeps_its_e or not (stem.endswith("e") or _DOUBLES_ITS_END.match(stem)):
        yield stem
    yield stem + "e"
    if stem[-1] == stem[-2]:
        yield stem[:-1]


def _bases(key: str) -> Iterator[str]:
    """Those from which one suffix gives the word, by the rules of spelling."""
    for suffix in (each for each in (*_VOWEL_SUFFIXES, *_CONSONANT_SUFFIXES, "es") if key.endswith(each)):
        if len(stem := key.removesuffix(suffix)) < _SHORTEST_BASE:
            continue
        if stem.endswith("i") and suffix[0] not in "is":
            yield stem[:-1] + "y"
        elif _CHANGES_ITS_END.search(stem) and suffix[0] != "i":
            continue
        elif suffix in _VOWEL_SUFFIXES:
            yield from _before_a_vowel(stem, suffix)
        elif suffix not in ("s", "es") or (suffix == "es") == stem.endswith(("s", "x", "z", "ch", "sh")):
            yield stem


def coinages(word: str) -> Iterator[Analysis]:
    key = word.lower()
    for rest in (key, *(key.removeprefix(prefix) for prefix in _PREFIXES if key.startswith(prefix))):
        for base in {rest, *_bases(rest)} - {key}:
            if len(base) >= _SHORTEST_BASE:
                yield Analysis(base, least_zipf=_LEAST_ZIPF)
