"""Give each listed word a short definition, an example, synonyms, or the headword that has one.

Run from the project's root: python -m dictionaries.scripts.build_meanings [LANGUAGE]
"""

import sys
from collections.abc import Mapping
from pathlib import Path

from dictionaries.scripts.meanings import english, packing, spanish
from dictionaries.scripts.meanings.examples import Associations, Examples
from dictionaries.scripts.meanings.screening import is_unfit, labelled_lines
from phonetic_gui.dictionary.word_lists.packed_lists import entries
from phonetic_gui.progress import silent
from phonetic_gui.spelling.lookup.offensive import is_offensive

OUTPUT = Path(__file__).parent.parent
# An example with less merit tells less than synonyms do, or than a better example of another form.
_TELLING, _USABLE = 5.0, 0.0


def _listed(*names: str) -> dict[str, float]:
    return {
        word: zipf for name in names for word, zipf in entries((OUTPUT / f"{name}.tsv.gz").read_bytes(), "", silent)
    }


def _english(zipfs: Mapping[str, float]) -> tuple[dict[str, str], dict[str, str], Associations]:
    _, lemmas = english.definitions(zipfs)
    associations = Associations("en", lambda word: lemmas.get(word, word), zipfs)
    defined, headwords = english.definitions([*zipfs, *_listed("phrases-en")], associations)
    shown = {
        word: sentence
        for word, (merit, sentence) in Examples("en", zipfs, associations).sentences().items()
        if merit > _USABLE and headwords.get(word) not in defined
    }
    return shown | defined, headwords, associations


def _by_headword(found: Mapping[str, tuple[float, str]], headwords: Mapping[str, str]) -> dict[str, str]:
    """The best of any form's."""
    return {headwords.get(word, word): found[word][1] for word in sorted(found, key=found.__getitem__)}


def _spanish(zipfs: Mapping[str, float]) -> tuple[dict[str, str], dict[str, str], Associations]:
    """A form has its own example if there is a good one, since `hablo` and `habló` are the choice to be made."""
    headwords = spanish.headwords(zipfs)
    associations = Associations("es", lambda word: headwords.get(word, word), zipfs)
    examples, synonyms = Examples("es", zipfs, associations), spanish.synonyms(zipfs, associations)
    usable = {word: found for word, found in examples.sentences().items() if found[0] > _USABLE}
    telling = {word: found for word, found in usable.items() if found[0] > _TELLING}
    meanings = _by_headword(usable, headwords) | synonyms | _by_headword(telling, headwords)
    meanings |= {word: text for word, (_, text) in telling.items()}
    clauses = examples.clauses(lambda word: word not in meanings and headwords.get(word) not in meanings)
    return _by_headword(clauses, headwords) | meanings, headwords, associations


_BUILDS = {"en": (("en", "en-GB"), _english), "es": (("es",), _spanish)}

if __name__ == "__main__":
    for language in sys.argv[1:] or _BUILDS:
        lists, build = _BUILDS[language]
        zipfs = _listed(*lists)
        meanings, headwords, associations = build(zipfs)
        uses = associations.uses
        # `Beach` at the start of a sentence is a beach, but `Turkey` is more often the country.
        hidden = {word for word in zipfs if not word.islower() and uses[word] <= uses[word.lower()]}
        hidden = {word for word in hidden if word.lower() in zipfs}
        kept = {
            word: text
            for word, text in meanings.items()
            if word not in hidden and not is_offensive(word.lower(), language)
            if not (is_unfit(word, language, is_an_example=True) and text.startswith(("“", "≈")))
        }
        kept |= dict(line.split(": ", 1) for line in labelled_lines(f"meanings-{language}.txt"))
        packing.write(path := OUTPUT / f"meanings-{language}.zip", kept, headwords, zipfs.keys() - hidden)
        print(f"{language}: {len(kept):,} meanings in {path.stat().st_size / 1e6:.1f} MB")
