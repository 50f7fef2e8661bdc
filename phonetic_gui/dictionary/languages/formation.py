"""How a language's rules say that a word may be made from others. No list could hold all such words."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

_ACRONYM_PLURAL = re.compile(r"([A-Z][a-z]?[A-Z]+)s")


class Caution(Enum):
    """When a word that a rule allows is still more likely a misspelling."""

    NONE = auto()
    SAME_SOUND = auto()
    """It sounds like a common word."""
    ONE_EDIT = auto()
    """That, or it is one edit from a common word: `exclavo` is no former nail."""


class Analysis(NamedTuple):
    base: str
    witnesses: tuple[str, ...] = ()
    """Other forms that must be listed too. They show the base's part of speech, which the lists do not hold."""
    caution: Caution = Caution.SAME_SOUND
    least_zipf: float = 2.0
    """How common the base must be. People do not build on words that they hardly know."""


def acronym_plurals(word: str) -> Iterator[Analysis]:
    if acronym := _ACRONYM_PLURAL.fullmatch(word):
        yield Analysis(acronym[1], caution=Caution.NONE, least_zipf=0)
