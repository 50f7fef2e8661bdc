"""Choosing names of people and places. A name hides any misspelling that looks like it, so each is tested."""

import re
from collections.abc import Container, Iterable, Mapping

from dictionaries.scripts.word_lists import sources
from dictionaries.scripts.word_lists.evidence import (
    NeighbourFrequencies,
    Zipfs,
    known_misspellings,
    labelled,
    measured_zipfs,
    uses,
)
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.languages.record import Language

_NAME = re.compile(r"[A-ZÀ-ÖØ-Þ](?:'[A-Z])?[a-zß-öø-ÿ]{2,}(?:[A-Z][a-zß-öø-ÿ]+)?|Mc[A-Z][a-z]+")
_WELL_KNOWN, _KNOWN_AT_HOME = 2.0, 1.0
# Almost any short string is someone's name and someone's misspelling, so a short name must be better known.
_SHORT, _MORE_FOR_A_SHORT_NAME = 6, 0.6
# A name this far below a word one slip away is more often that slip than itself.
_FAR_COMMONER = 2.0
_ENOUGH_USES, _MANY_USES = 6, 25
# Names are suggested less readily than their frequency says, since it counts everyone's bearers together.
_DISCOUNT = 0.5
_UNMEASURED = 1.5
# The count of a short acronym is mostly that of other things spelled alike.
_ACRONYM_ZIPF = 3.0


def places(language: Language) -> set[str]:
    return sources.cldr(language.base, "territory", "subdivision", "exemplarCity") | sources.cities()


def _parts(names: Iterable[str]) -> set[str]:
    return {part for name in names for part in re.split(r"[ ()-]", name.replace("’", "'")) if _NAME.fullmatch(part)}


def choose(
    words: Mapping[str, float],
    language: Language,
    foreign: set[str],
    home: set[str],
    keeps_accents: bool,
    unless: Container[str] = (),
) -> Zipfs:
    """`home` are the language's own names. With `keeps_accents`, a name that lost an accent is no name.

    `unless` are another language's plain words, which are often someone's name and more often left untranslated.
    """
    zipfs, seen, neighbours = measured_zipfs(language.base), uses(language.base), NeighbourFrequencies(words, language)
    home = _parts(home | sources.cldr(language.base, "territory", "subdivision", "exemplarCity"))
    anywhere = _parts(foreign | sources.people() | sources.census_names() | sources.cities())
    anywhere |= {name for name in _parts(sources.other_names_of_cities()) if seen[name] >= _ENOUGH_USES}
    vouched_for = {name for name in labelled(f"names-{language.base}") if " " not in name}
    accented = {fold_accents(name): name for name in sorted(home | vouched_for) if not name.isascii()}

    def earns_its_place(name: str) -> bool:
        key = name.lower()
        zipf = zipfs.get(key, 0)
        least = _KNOWN_AT_HOME if name in home or seen[name] >= _ENOUGH_USES else _WELL_KNOWN
        if key in words or name.upper() in words or zipf < least + _MORE_FOR_A_SHORT_NAME * (len(name) <= _SHORT):
            return False
        if key in known_misspellings(language.base) or (key in unless and name not in home):
            return seen[name] >= _MANY_USES and not (keeps_accents and neighbours.by_accent(name))
        if keeps_accents and (_has_accented_neighbour(name, accented, seen) or neighbours.by_accent(name)):
            return False
        return (
            seen[name] >= _ENOUGH_USES or max(neighbours.by_edit(key), neighbours.by_sound(key)) < zipf + _FAR_COMMONER
        )

    chosen = set(filter(earns_its_place, home | anywhere)) | vouched_for
    if not keeps_accents:
        chosen |= {plain for name in chosen if len(plain := _without_accents(name)) == len(name)}
    measured = {name: zipfs.get(name.lower(), _UNMEASURED) for name in chosen if name not in words}
    return {
        name: max(0, (min(zipf, _ACRONYM_ZIPF) if name.isupper() else zipf) - _DISCOUNT)
        for name, zipf in measured.items()
    }


def _has_accented_neighbour(name: str, accented: Mapping[str, str], seen: Mapping[str, int]) -> bool:
    own = accented.get(fold_accents(name), name)
    return own != name and 2 * seen[own] >= seen[name]


def _without_accents(name: str) -> str:
    return "".join(fold_accents(letter).upper() if letter.isupper() else fold_accents(letter) for letter in name)
