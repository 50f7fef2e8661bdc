"""Words outside a bundled list: the specialist ones that are accepted, and what is known of the others."""

from collections.abc import Iterable
from typing import NamedTuple

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.word_lists.sorted_rows import bundled_rows

RARE, FOREIGN, OTHER_DIALECT = "rfd"
"""The flags in `unlisted-*.tsv.gz`, which follow a word's frequency in tenths of a Zipf."""


class Attestation(NamedTuple):
    """None of this makes a word right: misspellings are frequent too, and may be words elsewhere."""

    zipf: float = 0
    is_rare_word: bool = False
    """A larger dictionary has it."""
    is_foreign: bool = False
    is_of_other_dialect: bool = False


def specialist_among(words: Iterable[str], language: Language) -> set[str]:
    """Terms of science, medicine, law and computing. They are in no index, so they are never suggested."""
    if not (asked := list(words)):
        return set()
    terms = bundled_rows(f"terms-{language.code}")
    return {word for word in asked if terms.get(word.lower().removesuffix(language.possessive)) is not None}


def attestation(key: str, language: Language) -> Attestation:
    if not (row := bundled_rows(f"unlisted-{language.base}").get(key.removesuffix(language.possessive))):
        return Attestation()
    return Attestation(int(row[:2]) / 10, RARE in row, FOREIGN in row, OTHER_DIALECT in row)
