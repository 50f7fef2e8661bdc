"""Rare but real words, and those of them that can be accepted without hiding a likely misspelling."""

import re
from collections.abc import Iterator
from functools import cache

from dictionaries.scripts.word_lists import english, sources, spanish
from dictionaries.scripts.word_lists.evidence import (
    NeighbourFrequencies,
    Zipfs,
    known_misspellings,
    labelled,
    measured_zipfs,
)
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.languages.record import Language

_LARGE_SIZE, _LARGEST_SIZE = 80, 95  # SCOWL's
_SHORTEST = 7
_IN_USE, _EVERYDAY = 1.5, 3.3  # Zipf
_TECHNICAL_ENGLISH = re.compile(
    r"(?:itis|os[ei]s|tom(?:y|ies)|plast(?:y|ies|ic)|scop(?:y|ies|ic)|path(?:y|ies|ic)|emi[ac]|algia|uria|oma(?:ta)?"
    r"|cyt(?:e|ic)|blast(?:ic)?|gen(?:ic|esis|ous)|lytic|lysis|morph(?:ic|ism|ous)|top(?:y|ies|ic)|metr(?:y|ic)"
    r"|log(?:y|ic|ical)|graph(?:y|ic)|troph(?:y|ic)|trop(?:y|ic|ism)|phil(?:ic|ia)|ase|[aoi]mine|[ao]mide|azole|mycin"
    r"|cillin|ylic|yl(?:ate|ated|ation|ene)?|oxide|oid(?:al)?|ceous|vascular|nomial|hedr(?:on|al))s?$"
)
# A Spanish ending, with its accent, and the English ones that it answers to.
_COGNATE_ENDINGS = [
    (re.compile(f"({stem})(?:{ending})"), counterparts.split())
    for stem, ending, counterparts in (
        ("[a-z]+", "itis", "itis"),
        ("[a-z]+", "osis", "osis"),
        ("[a-z]+(?:tom|log|pat|graf|metr|nom)", "ías?", "y"),
        ("[a-z]+(?:scop|plast|terap|trof)", "ias?", "y"),
        ("[a-z]+(?:em|alg|ur|plas|fil|fob|pen|pleg)", "ias?", "ia"),
        ("[a-z]+[áéíóú][^aeiou]{1,3}", "ic[oa]s?|icamente", "ic ical"),
        ("[a-z]+", "inas?", "in ine"),
        ("[a-z]+", "asas?", "ase"),
        ("[a-z]+", "omas?", "oma"),
        ("[a-z]+", "oides?", "oid"),
        ("[a-z]+", "ocitos?", "ocyte"),
        ("[a-z]+", "ismos?", "ism"),
        ("[a-z]+(?:iz|il)", "ación|aciones", "ation"),
        ("[a-z]+", "ales|al", "al"),
        ("[a-z]+", "ulares|ular", "ular"),
        ("[a-z]+", "ol|oles", "ol ole"),
    )
]
_AS_IN_SPANISH = (
    ("ph", "f"),
    ("th", "t"),
    ("rh", "r"),
    ("y", "i"),
    ("ch|qu", "c"),
    ("^s(?=[cpt])", "es"),
    ("mm", "nm"),
)
_NEGATION = re.compile("^(?:un|i[nmlr]|dis|non|mis)")
_INFLECTION = re.compile("(?:e?s|e?d|ing|e?r|e?st|ly|ness|ful|ment)$")


def _english_lemmas() -> set[str]:
    lemmas = {lemma for part in ("noun", "verb", "adj", "adv") for lemma in sources.wordnet(part)}
    return {word for word in lemmas | set(map(english.plural, sources.wordnet("noun"))) if word.isalpha()}


@cache
def _any_english(size: int = _LARGEST_SIZE) -> frozenset[str]:
    """In any dialect."""
    words = sources.scowl(english.EVERY_SPELLING, size).keys() | _english_lemmas()
    return frozenset(word for word in words if word.islower() and word.isalpha())


def rare_english(words: Zipfs, language: Language) -> set[str]:
    """The largest list has many a misspelling, such as `wierd`, so its words count only far from common ones."""
    neighbours = NeighbourFrequencies({word.lower(): zipf for word, zipf in words.items()}, language)
    contractions = {word.lower().replace("'", "") for word in words if "'" in word and words[word] >= _EVERYDAY}
    obscure = _any_english() - _any_english(_LARGE_SIZE) - known_misspellings("en")
    apart = {word for word in obscure if not neighbours.by_sound(word) and neighbours.by_edit(word) < _EVERYDAY}
    return (apart | _any_english(_LARGE_SIZE)) - contractions


def _spelled_in_spanish(word: str) -> str:
    for old, new in _AS_IN_SPANISH:
        word = re.sub(old, new, word)
    return re.sub(r"([^aeiour])\1", r"\1", word)


def _cognates(words: Zipfs) -> Iterator[str]:
    """Learned words in use, spelled as Spanish spells their counterparts among the less common English words."""
    zipfs, in_english = measured_zipfs("es"), measured_zipfs("en")
    known = {_spelled_in_spanish(word) for word in _any_english() if in_english.get(word, 0) < _EVERYDAY}
    accented = {
        fold_accents(word) for word in zipfs if not word.isascii() and zipfs[word] >= zipfs.get(fold_accents(word), 0)
    }
    for word in zipfs.keys() - words.keys() - accented:
        if in_english.get(word, 0) > zipfs[word] or re.search(r"ph|th|y[^aeiou]|^s[cpt]|([^aeiouclrn])\1", word):
            continue
        for pattern, endings in _COGNATE_ENDINGS:
            if found := pattern.fullmatch(word):
                stem = fold_accents(found[1])
                yield from (word for each in endings if _spelled_in_spanish(stem + each) in known)


def rare_spanish(words: Zipfs) -> set[str]:
    forms = {form for lemma in sources.spanish_lemmas() - words.keys() for form in spanish.regular_forms(lemma)}
    return {word for word in forms.union(_cognates(words)) if word.islower()}


def _safe(candidates: set[str], words: Zipfs, language: Language) -> set[str]:
    """No word in use sounds like one of these or is an edit from it, and none is two words run together."""
    neighbours = NeighbourFrequencies({word.lower(): zipf for word, zipf in words.items()}, language, _IN_USE)

    def is_run_on(word: str) -> bool:
        return any(min(words.get(word[:at], 0), words.get(word[at:], 0)) >= 4 for at in range(2, len(word) - 1))

    return {
        word
        for word in candidates - words.keys() - known_misspellings(language.base)
        if len(word) >= _SHORTEST and word.capitalize() not in words and not is_run_on(word)
        if max(neighbours.by_accent(word), neighbours.by_sound(word), neighbours.by_edit(word)) < _IN_USE
    }


def english_terms(words: Zipfs, language: Language) -> set[str]:
    """The largest lists also hold what learners coin, such as `unpossible` and `teached`."""
    zipfs, spellings = measured_zipfs("en"), english.SPELLINGS[language.code]
    own = sources.scowl(spellings, _LARGEST_SIZE)
    others = sources.scowl(english.EVERY_SPELLING, _LARGEST_SIZE).keys() - own.keys()
    negated = {_NEGATION.sub("", word) for word in words if _NEGATION.match(word) and words[word] >= _IN_USE}

    def is_coined(word: str) -> bool:
        stem = _INFLECTION.sub("", word)
        if (
            stem != word
            and max(words.get(each, 0) for each in (stem, stem + "e", stem[:-1], stem[:-1] + "y")) >= _EVERYDAY
        ):
            return True
        return bool(_NEGATION.match(word)) and _NEGATION.sub("", word) in negated

    established = {word for word, size in own.items() if size <= _LARGE_SIZE} | _english_lemmas()
    chosen = {
        word
        for word in _any_english() - others
        if _TECHNICAL_ENGLISH.search(word) or word in zipfs or (word in established and len(word) > _SHORTEST + 1)
    }
    vouched_for = {word for word in english.labelled_forms(labelled("terms-en")) if word.isalpha()} - words.keys()
    return vouched_for | _safe({word for word in chosen if not is_coined(word)}, words, language)


def spanish_terms(words: Zipfs, language: Language) -> set[str]:
    zipfs, in_english = measured_zipfs("es"), _any_english()
    vouched_for = {form for family in spanish.labelled_families("terms-es") for form in family} - words.keys()
    return vouched_for | _safe({word for word in rare_spanish(words) - in_english if word in zipfs}, words, language)
