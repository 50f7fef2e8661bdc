"""The American and British lists: SCOWL, widened by WordNet, by rule and by names."""

import re
from collections.abc import Iterator

from dictionaries.scripts.word_lists import names, sources
from dictionaries.scripts.word_lists.evidence import (
    NeighbourFrequencies,
    Zipfs,
    known_misspellings,
    labelled,
    measured_zipfs,
)
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.phrases import phrases

# Debian's Hunspell list is size 70, and size 60 marks more good words than it does.
_SIZE, _EVERYDAY_SIZE, _LARGEST_SIZE = 70, 60, 80
_RARE_WORD_ZIPF, _UNMEASURED = 2.0, 0.5
SPELLINGS = {
    "en": ("english", "american", "variant_1", "special"),
    "en-GB": ("english", "british", "british_z", "british_variant_1", "special"),
}
EVERY_SPELLING = (*SPELLINGS["en"], *SPELLINGS["en-GB"], "variant_2", "variant_3", "british_variant_2")
_PREFIXES = (
    "anti auto bi bio co counter cyber de eco geo hyper inter intra macro mega meta micro mid mini mis multi nano "
    "neuro non out over post pre pseudo re semi sub super tele trans ultra un under"
).split()
# A suffix, and what it takes the place of.
_SUFFIXES = [
    pair.split(":")
    for pair in "ly: ness: less: like: able: able:e ability:able ization:ize isation:ise ism:ist ist:ism".split()
]
_SHORTEST_BASE, _SHORTEST_WORD = 4, 6
_KNOWN_BASE = 2.5
_COMMONER = 0.5
_ATTESTED, _WELL_ATTESTED, _COMMON = 1.3, 1.8, 3.0
_FAR_COMMONER = 1.5
_STRAY_APOSTROPHE = re.compile(r"(?:her|our|your|their|him|his|my|them|its)'s")


def _without_accents(word: str) -> str:
    """English accepts `cafe` beside `café`."""
    return word.translate(str.maketrans("àáâäåçèéêíîïñóôöûüÅ", "aaaaaceeeiiinooouuA"))


def _core(language: Language) -> Zipfs:
    zipfs, words = measured_zipfs("en"), Zipfs()
    for word, size in sources.scowl(SPELLINGS[language.code], _SIZE).items():
        for form in {word, _without_accents(word)}:
            zipf = zipfs.get(form.lower(), _UNMEASURED)
            # When an obscure word looks common (york, wether), its count is a name's or a typo's.
            words[form] = max(words.get(form, 0), zipf if size <= _EVERYDAY_SIZE else min(zipf, _RARE_WORD_ZIPF))
    return {word: zipf for word, zipf in words.items() if not _STRAY_APOSTROPHE.fullmatch(word)}


def plural(word: str) -> str:
    return word + "es" if re.search("(?:[sxz]|[cs]h)$", word) else re.sub("(?<=[^aeiou])y$", "ie", word) + "s"


def labelled_forms(entries: list[str]) -> Iterator[str]:
    """`/n` adds a noun's plural and possessive; `/v`, a regular verb's forms."""
    for entry in entries:
        word, _, kinds = entry.partition("/")
        yield word
        if "n" in kinds:
            yield from (plural(word), word + "'s")
        if "v" in kinds:
            yield from (plural(word), word.removesuffix("e") + "ed", word.removesuffix("e") + "ing")


def _is_formed(word: str, core: Zipfs) -> bool:
    bases = [word.removeprefix(prefix) for prefix in _PREFIXES if word.startswith(prefix)]
    bases += [word.removesuffix(suffix) + ending for suffix, ending in _SUFFIXES if word.endswith(suffix)]
    return any(core.get(base, 0) >= _KNOWN_BASE and len(base) >= _SHORTEST_BASE for base in bases)


def _widened(core: Zipfs, language: Language) -> Zipfs:
    """Words of larger lists, and words made by rule, that are in use and are no likely misspelling."""
    zipfs, neighbours = measured_zipfs("en"), NeighbourFrequencies(core, language)
    own = sources.scowl(SPELLINGS[language.code], _LARGEST_SIZE)
    other_dialects = sources.scowl(EVERY_SPELLING, _LARGEST_SIZE).keys() - own.keys()
    nouns = sources.wordnet("noun")
    lemmas = {lemma for part in ("noun", "verb", "adj", "adv") for lemma in sources.wordnet(part)}
    solid = {lemma.replace(" ", "") for lemma in lemmas if " " in lemma}
    solid |= {
        phrase.replace(" ", "")
        for phrase, zipf in phrases("en").items()
        if zipf > zipfs.get(phrase.replace(" ", ""), 0)
    }
    listed = own.keys() | lemmas | set(map(plural, nouns & core.keys()))
    capitalised = {word.lower() for word in (*core, *own, *sources.census_names()) if not word.islower()}

    def is_admitted(word: str, zipf: float) -> bool:
        if word in core or len(word) < _SHORTEST_WORD or not word.isalpha():
            return False
        if word in other_dialects or word in capitalised or word in solid or word in known_misspellings("en"):
            return False
        has_source = word in listed or (zipf >= _WELL_ATTESTED and _is_formed(word, core))
        return (
            has_source
            and neighbours.by_sound(word) < zipf + _COMMONER
            and neighbours.by_edit(word) < zipf + _FAR_COMMONER
        )

    found = {word: zipf for word, zipf in zipfs.items() if zipf >= _ATTESTED and is_admitted(word, zipf)}
    return {word: zipf if word not in listed else min(zipf, _COMMON) for word, zipf in found.items()}


def word_list(language: Language) -> Zipfs:
    zipfs, core = measured_zipfs("en"), _core(language)
    vouched_for = labelled_forms(labelled("words-en") + labelled(f"only-{language.code}"))
    words = {word: zipfs.get(word.lower(), _UNMEASURED) for word in vouched_for}
    words = _widened(core | words, language) | core | words
    nouns = sources.wordnet("noun")
    owners = (word for word in words.keys() & nouns - core.keys() if word[-1] != "s")
    words = {owner + "'s": _UNMEASURED for owner in owners} | words
    known = {name for name in nouns | sources.scowl(EVERY_SPELLING, _LARGEST_SIZE).keys() if name[0].isupper()}
    home = sources.people("en")
    return names.choose(words, language, known, home, keeps_accents=False) | words


def expressions(language: Language) -> set[str]:
    lemmas = {lemma for part in ("noun", "verb", "adj", "adv") for lemma in sources.wordnet(part)}
    return {*(lemma for lemma in lemmas if re.search("[ -]", lemma)), *names.places(language)}
