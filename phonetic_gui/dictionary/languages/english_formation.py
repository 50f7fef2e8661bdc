"""English contractions, possessives of names, plurals of acronyms, and the prefixes that take no hyphen."""

import re
from collections.abc import Iterator

from phonetic_gui.dictionary.languages.formation import Analysis, Caution, acronym_plurals

_SUBJECTS = "who|what|when|where|why|how|there|that|this|it|here|(?:some|any|every|no)(?:one|body|thing)"
_CONTRACTION = re.compile(
    rf"({_SUBJECTS})'(?:d|ll|s)|(who|what|when|where|why|how|there|these|those)'(?:re|ve)"
    r"|(else)'s|((?:[cw]ould|should|might|must|may)(?:n't)?|(?:you|s?he|it|we|they|who)'d)'ve"
)
# None is a word of its own, so what follows one is no second word run on.
_PREFIXES = "anti|bio|cyber|eco|geo|hyper|macro|mega|micro|mini|multi|nano|neuro|non|pseudo|semi|ultra"
_PREFIXED = re.compile(rf"(?:{_PREFIXES})([a-z]{{5,}})")
_COMMON_BASE = 3.0


def analyses(word: str) -> Iterator[Analysis]:
    yield from acronym_plurals(word)
    key = word.lower()
    if "'" in key:
        if contraction := _CONTRACTION.fullmatch(key):
            yield Analysis(next(filter(None, contraction.groups())), caution=Caution.NONE)
        owner, _, ending = word.rpartition("'")
        if ending.lower() in ("s", "d", "ll") and not owner.islower() and len(owner) > 1:
            for name in dict.fromkeys([owner, owner.capitalize()] if word.isupper() else [owner]):
                yield Analysis(name, caution=Caution.NONE, least_zipf=0)
    elif prefixed := _PREFIXED.fullmatch(key):
        yield Analysis(prefixed[1], caution=Caution.ONE_EDIT, least_zipf=_COMMON_BASE)


def ordinal_ending(number: int) -> str:
    return "th" if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
