"""Expand a Hunspell dictionary into its word forms.

Covers what hunspell-es uses: one-character flags, prefixes crossed with suffixes, and a second suffix
on top of the first. Hunspell's own `unmunch` cannot read its UTF-8 flags.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple


class Affix(NamedTuple):
    strip: str
    add: str
    further_flags: str
    condition: re.Pattern[str]


class Affixes:
    def __init__(self, path: Path) -> None:
        self._prefixes: dict[str, list[Affix]] = defaultdict(list)
        self._suffixes: dict[str, list[Affix]] = defaultdict(list)
        for line in path.read_text("utf-8").splitlines():
            fields = line.split()
            if len(fields) < 5 or fields[0] not in ("PFX", "SFX"):
                continue
            kind, flag, strip, added, condition = fields[:5]
            add, _, further_flags = added.partition("/")
            pattern = re.compile(f"^{condition}" if kind == "PFX" else f"{condition}$")
            table = self._prefixes if kind == "PFX" else self._suffixes
            table[flag].append(Affix(strip.strip("0"), add.strip("0"), further_flags, pattern))

    def _suffixed(self, stem: str, flags: str) -> Iterator[tuple[str, str]]:
        for flag in flags:
            for affix in self._suffixes.get(flag, ()):
                if stem != affix.strip and stem.endswith(affix.strip) and affix.condition.search(stem):
                    form = stem.removesuffix(affix.strip) + affix.add
                    yield form, affix.add
                    for further, ending in self._suffixed(form, affix.further_flags):
                        yield further, f"{affix.add}+{ending}"

    def expand(self, stem: str, flags: str) -> Iterator[tuple[str, str]]:
        """Each form of a stem, with a label for the affixes that made it."""
        forms = [(stem, ""), *self._suffixed(stem, flags)]
        yield from forms
        for flag in flags:
            for affix in self._prefixes.get(flag, ()):
                for form, ending in forms:
                    if form.startswith(affix.strip) and affix.condition.search(form):
                        yield affix.add + form.removeprefix(affix.strip), f"{affix.add}-{ending}"


def read_stems(path: Path) -> Iterator[tuple[str, str]]:
    """Each stem of a .dic file with its flags."""
    for line in path.read_text("utf-8").splitlines()[1:]:
        stem, _, flags = line.partition("/")
        yield stem.strip(), flags.strip()
