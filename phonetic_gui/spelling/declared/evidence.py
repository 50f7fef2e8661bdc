"""Whether a text's own words bear out the language that is declared for it."""

import re

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import all_languages, coded
from phonetic_gui.spelling.lookup.vocabulary import Vocabulary
from phonetic_gui.spelling.text.language_guess import CHARACTERS_SAMPLED, likeliest_other, stop_word_counts

_PUNCTUATION = "\"'“”‘’«»„()[]{}¿¡.,;:!?…*_—–।॥،؛؟"
_NO_PLAIN_WORD = re.compile(r"[\d!-&(-@\[-`{-~—–\ufffc]")


def language_tagged(tag: str) -> Language | None:
    """Ours for a BCP 47 tag: that dialect if we have it, and otherwise the one that its region would use."""
    languages, (base, *rest) = all_languages(), tag.lower().replace("_", "-").split("-")
    of_base = [each for each in languages if each.code.lower().partition("-")[0] == base]
    if named := coded(tag, of_base):
        return named
    locales = [f"{base}_{region.upper()}" for region in rest]
    return next((each for each in of_base if set(locales) & set(each.system_locales)), next(iter(of_base), None))


def sampled_words(text: str) -> list[str]:
    words = (chunk.strip(_PUNCTUATION) for chunk in text[:CHARACTERS_SAMPLED].split())
    return [word for word in words if word and not _NO_PLAIN_WORD.search(word)]


def share_of_all_known(words: list[str], vocabulary: Vocabulary) -> float:
    unknown = vocabulary.unknown_among(set(words))
    return sum(word not in unknown for word in words) / len(words)


def share_known(words: list[str], vocabulary: Vocabulary) -> tuple[float, int]:
    """And of how many. Unknown names count for nothing. It is nought if the stop words are another language's."""
    unknown = vocabulary.unknown_among(set(words))
    judged = [word for word in words if word not in unknown or not word[0].isupper()]
    if not judged or likeliest_other(stop_word_counts(map(str.lower, words)), vocabulary.languages)[0]:
        return 0, len(judged)
    return sum(word not in unknown for word in judged) / len(judged), len(judged)


def known_to_one(words: list[str], first: Vocabulary, second: Vocabulary) -> tuple[int, int]:
    """How many of the words only the first knows, and how many only the second."""
    not_in_first, not_in_second = (each.unknown_among(set(words)) for each in (first, second))
    only_first, only_second = not_in_second - not_in_first, not_in_first - not_in_second
    return sum(word in only_first for word in words), sum(word in only_second for word in words)
