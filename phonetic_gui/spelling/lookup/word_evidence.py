"""What speaks for an unknown word being right, whatever its sentence."""

from collections.abc import Collection
from typing import NamedTuple

from phonetic_gui.dictionary.derivation import derivable
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, key_of
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.unlisted import Attestation, attestation
from phonetic_gui.spelling.text.line_breaks import unbroken


class WordEvidence(NamedTuple):
    attested: Attestation
    is_coined: bool
    """Built by rule from a listed word, and sounding like no common one."""

    @property
    def may_be_right(self) -> bool:
        return self.is_coined or self.attested.is_rare_word or self.attested.is_foreign


def word_evidence(words: Collection[str], lexicon: Lexicon) -> dict[str, WordEvidence]:
    language = lexicon.language
    keys = {word: key_of(unbroken(word)).removesuffix(language.possessive) for word in words}
    coined = derivable({key for key in keys.values() if len(key) <= MAX_WORD_LENGTH}, lexicon, coined=True)
    return {word: WordEvidence(attestation(key, language), key in coined) for word, key in keys.items()}
