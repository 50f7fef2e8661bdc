"""Keeping a corrected heading whole: the line under it, and the references that name it by its words."""

import re
from collections.abc import Sequence

from phonetic_gui.documents.changes import changed, overridden, within
from phonetic_gui.documents.markup.builder import Stretch
from phonetic_gui.documents.prose import Change

_REFERENCE = re.compile(r"<<([^<>,\r\n]{1,300})[,>]|xref:#?([\w.-]{1,300})\[")


def _names(title: str) -> list[str]:
    """The title itself, and the identifiers that Asciidoctor and Antora make of it."""
    words = [word for word in re.split(r"[ .-]+", re.sub(r"[^\w .-]", "", title.lower())) if word]
    return [title, "_" + "_".join(words), "-".join(words)]


class Headings:
    def __init__(self, source: str) -> None:
        self._source = source
        self.without_an_identifier: list[Stretch] = []
        self.underlined: list[tuple[Stretch, Stretch]] = []

    def adjust(self, changes: Sequence[Change]) -> list[Change]:
        source, further, renamed = self._source, list[Change](), dict[str, str]()
        for words, (start, end) in self.underlined:
            if within(changes, *words):
                further.append((start, end, source[start] * len(changed(source, changes, *words))))
        for start, end in self.without_an_identifier:
            if within(changes, start, end):
                title, *identifiers = _names(changed(source, changes, start, end))
                # An apostrophe in a reference is curled before the title is looked for.
                names = [identifiers[0] if "'" in title else title, *identifiers]
                renamed |= zip(_names(source[start:end]), names, strict=True)
        for found in _REFERENCE.finditer(source) if renamed else ():
            name = found[found.lastindex or 0]
            if name in renamed and f"[[{name}]]" not in source and f"[#{name}]" not in source:
                further.append((*found.span(found.lastindex or 0), renamed[name]))
        return overridden(changes, further)
