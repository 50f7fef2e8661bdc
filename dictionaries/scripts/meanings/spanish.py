"""Spanish headwords, and their synonyms. No Spanish dictionary that we may bundle has short definitions."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

from dictionaries.scripts.meanings.examples import Associations
from dictionaries.scripts.meanings.screening import is_unfit
from dictionaries.scripts.word_lists.affixes import Affixes

_HUNSPELL = Path("/usr/share/hunspell/es_ES")
_THESAURUS = Path("/usr/share/mythes/th_es_ES_v2.dat")
_SYNONYMS = 3
_LEAST_ZIPF = 2.8
# The thesaurus mixes the senses of a word. A synonym must be used as the word mostly is.
_LEAST_LIKENESS, _SHARE_OF_THE_BEST = 0.03, 0.7
_PRONOUNS = "me te se nos os le les lo los la las".split()
_PLAIN_VOWELS = str.maketrans("áéíóú", "aeiou")


def headwords(zipfs: Mapping[str, float]) -> dict[str, str]:
    """Of each inflected form, the commonest stem that makes it by an ending."""
    stems = defaultdict(set)
    for family in Affixes(_HUNSPELL.with_suffix(".aff")).families(_HUNSPELL.with_suffix(".dic")):
        by_prefix = {label.partition("-")[0]: form for form, label in family.items() if label.endswith("-")}
        for form, label in family.items():
            prefix, has_one, _ = label.partition("-")
            stems[form].add(by_prefix.get(prefix, form) if has_one else next(iter(family)))
    found = {
        form: max(sorted(alike), key=lambda stem: zipfs.get(stem, 0))
        for form, own in stems.items()
        if form in zipfs and form not in own
        if (alike := [stem for stem in own if stem.islower() == form.islower()])  # `baca` is no form of `Baco`.
    }
    for form in zipfs.keys() - stems.keys():  # Made by our own rules, with pronouns attached.
        bare = {form.removesuffix(second).removesuffix(first) for first in ("", *_PRONOUNS) for second in _PRONOUNS}
        verbs = (found.get(each, each) for each in sorted(each.translate(_PLAIN_VOWELS) for each in bare))
        if verb := next((each for each in verbs if each in stems and each.endswith(("ar", "er", "ir"))), None):
            found[form] = verb
    return found


def synonyms(zipfs: Mapping[str, float], associations: Associations) -> dict[str, str]:
    listed, word = defaultdict[str, set[str]](set), ""
    for line in _THESAURUS.read_text("latin-1").splitlines()[1:]:
        opening, *others = line.split("|")
        if others and others[0].isdigit():
            word = opening
        else:
            listed[word].update(each for each in others if zipfs.get(each, 0) >= _LEAST_ZIPF and each != word)
    found = {}
    for word, others in listed.items():
        mutual = [each for each in others if word in listed.get(each, ()) or zipfs.get(word, 0) < _LEAST_ZIPF]
        fit = (each for each in mutual if not is_unfit(each, "es", True))
        ranked = sorted(((associations.likeness(word, each), each) for each in fit), reverse=True)[:_SYNONYMS]
        least = max(_LEAST_LIKENESS, _SHARE_OF_THE_BEST * ranked[0][0]) if ranked else 1
        if word in zipfs and (kept := [each for likeness, each in ranked if likeness >= least]):
            found[word] = "≈ " + ", ".join(kept)
    return found
