"""Each stem's forms in a Hunspell dictionary, labelled with the affixes that made them.

The app's `Expansion` gives no labels, and orders forms by weight. This covers only what hunspell-es uses: prefixes
crossed with suffixes, and a second suffix on top of the first.
"""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from phonetic_gui.dictionary.hunspell.rules import Affix, Rules
from phonetic_gui.dictionary.hunspell.stems import dic_entries
from phonetic_gui.progress import silent

Family = dict[str, str]
"""A stem's forms, the stem first, each with a label for the affixes that made it."""


class Affixes:
    def __init__(self, path: Path) -> None:
        self._rules = Rules(path.read_bytes(), path.name)
        self._prefixes, self._suffixes = defaultdict[str, list[Affix]](list), defaultdict[str, list[Affix]](list)
        for table, affixes in ((self._prefixes, self._rules.prefixes), (self._suffixes, self._rules.suffixes)):
            for affix in affixes:
                table[affix.flag].append(affix)

    def _suffixed(self, stem: str, flags: str) -> Iterator[tuple[str, str]]:
        for flag in flags:
            for affix in self._suffixes[flag]:
                if stem != affix.strip and stem.endswith(affix.strip) and affix.fits_end(stem):
                    form = stem.removesuffix(affix.strip) + affix.add
                    yield form, affix.add
                    for further, ending in self._suffixed(form, affix.continuation):
                        yield further, f"{affix.add}+{ending}"

    def _forms(self, stem: str, flags: str) -> Iterator[tuple[str, str]]:
        forms = [(stem, ""), *self._suffixed(stem, flags)]
        yield from forms
        for flag in flags:
            for affix in self._prefixes[flag]:
                for form, ending in forms:
                    if form.startswith(affix.strip) and affix.fits_start(form):
                        yield affix.add + form.removeprefix(affix.strip), f"{affix.add}-{ending}"

    def expand(self, stem: str, written_flags: str) -> Iterator[tuple[str, str]]:
        """Each form with its label."""
        return self._forms(stem, self._rules.flags(written_flags))

    def families(self, dic: Path) -> list[Family]:
        lines = self._rules.decoded(dic.read_bytes()).split("\n")[1:]
        return [dict(self._forms(stem, flags)) for stem, flags in dic_entries(lines, self._rules, silent)]
