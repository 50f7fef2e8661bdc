"""Keeping links and headings whole. A link's text is often its target's name, and a heading is a target."""

from collections.abc import Sequence
from typing import NamedTuple

from phonetic_gui.documents.changes import changed, overridden, within
from phonetic_gui.documents.markup.builder import Stretch
from phonetic_gui.documents.markup.restructured_text.inline import Reference
from phonetic_gui.documents.markup.ruled_tables import width
from phonetic_gui.documents.prose import Change


class Heading(NamedTuple):
    title: Stretch
    inset: int
    rules: Sequence[Stretch]
    """The line under it, and any over it."""


def _key(name: str) -> str:
    return " ".join(name.lower().split())


class Names:
    def __init__(self, source: str) -> None:
        self._source = source
        self.headings: list[Heading] = []
        self.references: list[Reference] = []
        self.targets: list[Stretch] = []
        """Those whose name is also prose."""
        self.terms: list[Stretch] = []
        self.labels: set[str] = set()
        """The names of the targets that no correction touches."""

    def add_label(self, name: str) -> None:
        self.labels.add(_key(name))

    def _renamed(self, targets: Sequence[Stretch], changes: Sequence[Change]) -> dict[str, str]:
        names = ((self._source[start:end], changed(self._source, changes, start, end)) for start, end in targets)
        return {_key(old): " ".join(new.split()) for old, new in names if _key(old) != _key(new)}

    def relink(self, changes: Sequence[Change]) -> list[Change]:
        """A link whose text is no longer its target's name is given that name in angle brackets."""
        source, relinked = self._source, list[Change]()
        renamed = self._renamed([*self.targets, *(each.title for each in self.headings)], changes)
        renamed = {old: new for old, new in renamed.items() if old not in self.labels}
        terms = self._renamed(self.terms, changes)
        for (start, end), (first, last), role, shows_its_name in self.references:
            old, text = " ".join(source[first:last].split()), changed(source, changes, first, last)
            target = (terms if role else renamed).get(_key(old), old)
            is_bare = start == first and shows_its_name
            if _key(text) == _key(target):
                relinked += [(start, start, "`"), (last, last, "`")] * (is_bare and text != old and not text.isalnum())
                continue
            if not shows_its_name:
                relinked.append((first, last, target))
                continue
            # In pieces, since other cells of a table may lie between its ends.
            if role:
                relinked.append((last, last, f" <{target}>"))
            else:
                relinked += [(start, start, "`")] * is_bare + [(last, end, f" <{target}_>`__")]
        return overridden(changes, relinked)

    def lengthen_rules(self, changes: Sequence[Change]) -> list[Change]:
        """A rule that was just as long as its title stays so."""
        source, resized = self._source, list[Change]()
        for title, inset, rules in self.headings:
            if within(changes, *title):
                old, new = (inset + width(text) for text in (source[slice(*title)], changed(source, changes, *title)))
                for start, end in rules:
                    if new > end - start or old == end - start:
                        resized.append((start, end, source[start] * new))
        return [*changes, *resized]
