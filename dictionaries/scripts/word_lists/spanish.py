"""The Spanish list: hunspell-es, widened by rule, by a public list of lemmas and by names."""

import re
import statistics
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from dictionaries.scripts.word_lists import names, sources
from dictionaries.scripts.word_lists.affixes import Affixes, Family
from dictionaries.scripts.word_lists.error_hiding_forms import error_hiding_forms
from dictionaries.scripts.word_lists.evidence import (
    NeighbourFrequencies,
    Zipfs,
    known_misspellings,
    labelled,
    measured_zipfs,
    uses,
)
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.languages.formation import Caution
from phonetic_gui.dictionary.languages.record import Language

_HUNSPELL = Path("/usr/share/hunspell")
_COUNTRIES = tuple("AR BO CL CO CR CU DO EC ES GQ GT HN MX NI PA PE PR PY SV UY VE".split())
# hunspell-es's flags for plurals, feminines, regular conjugation and the participle.
_PLURAL, _FEMININE, _REGULAR_VERB = "S", "G", "RED"
_LOWEST_MEASURED_ZIPF, _ATTESTED = 1.0, 1.4
_COMMONER, _FAR_COMMONER = 0.5, 2.0
_SHORTEST_LEMMA = 6
_EVERYDAY_ENGLISH, _KNOWN_ENGLISH = 35, 70  # SCOWL's sizes


@cache
def _affixes() -> Affixes:
    return Affixes(_HUNSPELL / "es_ES.aff")


@cache
def hunspell_families() -> list[Family]:
    return _affixes().families(_HUNSPELL / "es_ES.dic")


def _inflected(lemma: str, is_verb: bool) -> list[str]:
    has_gender = re.search("(?:[dts]or|ón|és|[ai]no|[ei]ro|ico|ivo|oso|[ai]do|logo|rio|eño)$", lemma)
    flags = _REGULAR_VERB if is_verb else _PLURAL + _FEMININE * bool(has_gender)
    return [form for form, _ in _affixes().expand(lemma, flags)]


def regular_forms(lemma: str) -> list[str]:
    """With the lemma. A verb is conjugated only if it is in use."""
    is_infinitive = bool(re.search("[aei]r$", lemma))
    return [lemma] if is_infinitive and lemma not in measured_zipfs("es") else _inflected(lemma, is_infinitive)


def labelled_families(name: str) -> Iterator[Family]:
    """`/s` adds the plural, `/g` the feminine as well, and `/v` a regular conjugation."""
    zipfs = measured_zipfs("es")
    flags = {"": "", "s": _PLURAL, "g": _PLURAL + _FEMININE, "v": _REGULAR_VERB}
    for entry in labelled(name):
        word, _, kind = entry.partition("/")
        family = dict(_affixes().expand(word, flags[kind]))
        if kind == "s":
            # Loanwords keep their own plurals: routers, not routeres.
            plurals = [*list(family)[1:], word + "s", word + "es"]
            family = {word: "", max(plurals, key=lambda plural: zipfs.get(plural, 0)): "s"}
        yield family


def _with_estimates(families: list[Family], zipfs: Mapping[str, float]) -> Zipfs:
    """Most conjugations are too rare to be measured: rank those by their stem and their ending."""
    by_ending = defaultdict(list)
    for family in families:
        for form, ending in family.items():
            by_ending[ending].append(form.lower() in zipfs)
    seen_share = {ending: (sum(seen) + 0.2) / (len(seen) + 1) for ending, seen in by_ending.items()}
    result = Zipfs()
    for family in families:
        liveliness = statistics.fmean(min(zipfs.get(form.lower(), 0), 2) / 2 for form in family)
        for form, ending in family.items():
            estimate = round(_LOWEST_MEASURED_ZIPF * 0.9 * (liveliness * seen_share[ending]) ** 0.25, 1)
            result[form] = max(result.get(form, 0), zipfs.get(form.lower(), estimate))
    return result


def _without_unaccented_names(words: Zipfs) -> Zipfs:
    """hunspell-es lists places of the Philippines, such as `Corazon`, which hide a lost accent."""
    seen = uses("es")
    accented = {fold_accents(word): word for word in sorted(words, key=words.__getitem__) if not word.isascii()}

    def hides_an_accent(name: str) -> bool:
        neighbour = accented.get(name.lower())
        return neighbour is not None and seen[name] <= seen[neighbour] + seen[neighbour.capitalize()]

    return {word: zipf for word, zipf in words.items() if word.islower() or not hides_an_accent(word)}


class _Widening:
    """Forms that a source or a rule allows, that are in use, and that are no likely misspelling."""

    def __init__(self, words: Zipfs, language: Language) -> None:
        self._words = words
        self._language = language
        self._neighbours = NeighbourFrequencies(
            {word: zipf for word, zipf in words.items() if word.islower()}, language
        )
        self._any_case = NeighbourFrequencies(
            {word: zipf for word, zipf in words.items() if not word.isascii()}, language
        )
        self._zipfs, self._english = measured_zipfs("es"), measured_zipfs("en")
        self._names = {name.lower() for name in sources.census_names() | sources.people()}

    def _is_safe(self, word: str, caution: Caution, base_zipf: float = 0) -> bool:
        zipf = self._zipfs.get(word, 0)
        if word in self._words or not zipf or word in known_misspellings("es") or self._english.get(word, 0) > zipf:
            return False
        if self._any_case.by_accent(word) > zipf - _COMMONER or self._neighbours.by_sound(word) > zipf:
            return False
        neighbour = self._neighbours.by_edit(word)
        return caution is not Caution.ONE_EDIT or neighbour < zipf + _FAR_COMMONER or neighbour == base_zipf

    def lemmas(self) -> Iterator[str]:
        for lemma in sources.spanish_lemmas():
            is_in_use = self._zipfs.get(lemma, 0) >= _ATTESTED and (
                lemma not in self._names or lemma.capitalize() in self._words
            )
            if is_in_use and len(lemma) >= _SHORTEST_LEMMA and self._is_safe(lemma, Caution.ONE_EDIT):
                yield lemma

    def inflections(self, lemma: str) -> Iterator[str]:
        """hunspell-es leaves many a noun without its plural or its feminine."""
        zipf = self._zipfs.get(lemma, 0)
        is_verb = re.search("[aei]r$", lemma) and self._zipfs.get(lemma[:-2] + "ando") and lemma not in self._words
        for form in _inflected(lemma, bool(is_verb)):
            if self._zipfs.get(form, 0) > zipf - _FAR_COMMONER and self._is_safe(form, Caution.ONE_EDIT, zipf):
                yield form

    def formations(self) -> Iterator[str]:
        """Look-up would pass most of these. Listed, they can be suggested too."""
        words = self._words
        for word in self._zipfs:
            if word not in words and word.isalpha():
                for each in self._language.analyses(word):
                    holds = words.get(each.base, -1) >= each.least_zipf and all(map(words.__contains__, each.witnesses))
                    if holds and self._is_safe(word, each.caution, words[each.base]):
                        yield word


def _has_common_plural(name: str, words: Zipfs) -> bool:
    key = name.lower()
    return key not in words and key in sources.spanish_lemmas() and words.get(key + "s", 0) > words[name] - 1


def word_list(language: Language) -> Zipfs:
    zipfs, vouched_for = measured_zipfs("es"), list(labelled_families("words-es"))
    families = [*hunspell_families(), *vouched_for]
    words = _without_unaccented_names(_with_estimates(families, zipfs))
    widening = _Widening(words, language)
    lemmas = list(widening.lemmas())
    stems = [stem for family in families if (stem := next(iter(family))).islower() and len(stem) > 2]
    nouns = [stem for stem in stems if stem[:-1] + "d" not in words or not stem.endswith("r")]
    words |= {form: zipfs[form] for lemma in lemmas + nouns for form in widening.inflections(lemma)}
    words |= {lemma: zipfs[lemma] for lemma in lemmas}
    words |= {word: zipfs[word] for word in widening.formations()}
    # Some nouns are listed only as the name of a town, though their plural is there.
    words |= {name.lower(): words[name] for name in words if name[-1] in "ao" and _has_common_plural(name, words)}
    for rarity in set(error_hiding_forms(families, words)).difference(*vouched_for):
        del words[rarity]
    english = {
        name
        for name in sources.wordnet("noun") | sources.scowl(("english",), _KNOWN_ENGLISH).keys()
        if name[0].isupper()
    }
    everyday_english = sources.scowl(("english",), _EVERYDAY_ENGLISH)
    home = sources.people("es") | sources.cities(_COUNTRIES)
    return names.choose(words, language, english, home, keeps_accents=True, unless=everyday_english) | words


def expressions(language: Language) -> set[str]:
    return names.places(language)
