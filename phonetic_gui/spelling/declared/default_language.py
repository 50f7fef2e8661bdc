"""The language in which to check a document when the user has named none."""

import re
from collections.abc import Callable

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.documents.declarations import NO_LANGUAGE
from phonetic_gui.documents.prose import Prose
from phonetic_gui.spelling.declared.evidence import known_to_one, language_tagged, sampled_words, share_known
from phonetic_gui.spelling.declared.passages import passages_of
from phonetic_gui.spelling.lookup.vocabulary import Vocabulary
from phonetic_gui.spelling.text.skipping import blanked
from phonetic_gui.spelling.text.summary import plain_language

# A text that is left unchecked must be clearly foreign. One in our language, full of errors, has more known words.
_LEAST_SHARE_KNOWN = 0.6
_BLANKS = re.compile("   +")
_NO_ONE_LANGUAGE = "", NO_LANGUAGE, "und", "mul"


def text_in_default_language(prose: Prose) -> str:
    base = prose.declared.language.lower().replace("_", "-").partition("-")[0]
    others = [each for each in passages_of(prose, ()) if each.language.partition("-")[0] != base]
    return blanked(prose.text, others) if others else prose.text


def default_language(prose: Prose, usual: Language, vocabulary_of: Callable[[Language], Vocabulary]) -> Language | None:
    """The one that it declares, unless its words say otherwise. None if it is in a language that we lack."""
    if prose.declared.language.lower() in _NO_ONE_LANGUAGE:
        return usual
    text = _BLANKS.sub(" ", text_in_default_language(prose))
    declared, plain, words = language_tagged(prose.declared.language), plain_language(text), sampled_words(text)
    rival = plain if plain and plain.base not in (usual.base, declared and declared.base) else usual
    if not declared:
        return rival if not words or share_known(words, vocabulary_of(rival))[0] >= _LEAST_SHARE_KNOWN else None
    if declared is rival:
        return declared
    for_declared, for_rival = known_to_one(words, vocabulary_of(declared), vocabulary_of(rival))
    return rival if for_rival > for_declared else declared
