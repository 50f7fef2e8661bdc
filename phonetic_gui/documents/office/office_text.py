"""A document's paragraphs as one text, and a changed text written back with every element where it was."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, islice

from phonetic_gui.documents.alignment import successors
from phonetic_gui.documents.content import Content, Part, Source
from phonetic_gui.documents.office.paragraphs import (
    BODY,
    FIELD,
    NOWHERE,
    OUTSIDE_THE_BODY,
    THIN_GAP,
    UNBREAKABLE_HYPHEN,
    Paragraph,
)
from phonetic_gui.documents.prose import Prose
from phonetic_gui.files.packages import Package, encoding_of
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, silent

FIXED = re.compile(f"([\0-\x1f\u2028\u2029\ufdd0\ufdd1\ufffe\uffff{FIELD}{THIN_GAP}{UNBREAKABLE_HYPHEN}])")
"""What stands for an element, or cannot be written in XML. Only the text between such characters can change."""
_OTHER_LINE_END = re.compile("[\r\u2029\ufdd0\ufdd1]")
TAG = re.compile(r"""<(?![!?])[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>""")

Writer = Callable[[str, str, str, str], str | None]
"""Given a piece's XML from the tag before it, its text, its new text and the character before that: its new XML.

None leaves it as it is.
"""


class OfficeText:
    def __init__(
        self, source: Source, paragraphs: Sequence[Paragraph], read: Callable[[Source], Content], write: Writer
    ) -> None:
        """The body comes first and keeps its empty paragraphs, so that its lines can be counted in a word processor."""
        self._data, self._name, self._read, self._write = source.data, source.name, read, write
        outside_the_body = [each for each in paragraphs if each.label in OUTSIDE_THE_BODY and each.text.strip()]
        outside_the_body.sort(key=lambda each: OUTSIDE_THE_BODY.index(each.label))
        body = [each for each in paragraphs if each.label not in OUTSIDE_THE_BODY] or [Paragraph()]
        self._paragraphs = [*body, *[Paragraph()] * bool(outside_the_body), *outside_the_body]
        self.text = _OTHER_LINE_END.sub("\n", "\n".join([each.text for each in self._paragraphs]))

    def _line_counts(self) -> Iterator[int]:
        return (_OTHER_LINE_END.sub("\n", each.text).count("\n") + 1 for each in self._paragraphs)

    @cached_property
    def parts(self) -> list[Part]:
        found: list[Part] = []
        for line, paragraph in zip(accumulate(self._line_counts(), initial=0), self._paragraphs, strict=False):
            if not found or (paragraph.label != found[-1].label and paragraph.text.strip()):
                found.append(Part(line, paragraph.label or BODY))
        return found

    @cached_property
    def _skeleton(self) -> tuple[list[str], list[int]]:
        """The fixed characters, and the numbers of the stretches between them that have no text to add to."""
        cells = FIXED.split(self.text)
        return cells[1::2], [number for number, cell in enumerate(cells[::2]) if not cell]

    def prose_of(self, text: str) -> Prose:
        return Prose(text)

    def obstacle(self, text: str) -> Message | None:
        (fixed, empty), cells = self._skeleton, FIXED.split(text)
        if cells[1::2] != fixed:
            return Message("Paragraphs, line breaks, tabs and fields cannot be added or removed here.")
        if any(cells[2 * number] for number in empty):
            return Message("The document has no text at this place, so none can be added here.")
        return None

    def _changed(self, text: str) -> Iterator[tuple[Paragraph, list[str]]]:
        """Each paragraph that differs, with what takes the place of each of its characters."""
        old_lines, new_lines = iter(self.text.split("\n")), iter(text.split("\n"))
        for paragraph, count in zip(self._paragraphs, self._line_counts(), strict=True):
            old, new = ("\n".join(islice(lines, count)) for lines in (old_lines, new_lines))
            if old != new:
                heirs: list[str] = []
                for number, cells in enumerate(zip(FIXED.split(paragraph.text), FIXED.split(new), strict=True)):
                    heirs += list(cells[0]) if number % 2 or cells[0] == cells[1] else successors(*cells)
                yield from ((each, heirs) for each in (paragraph, *paragraph.copies))

    def _edits(self, paragraph: Paragraph, heirs: list[str], xml: bytes) -> Iterator[tuple[int, int, bytes]]:
        encoding, remaining, before = encoding_of(xml), iter(heirs), ""
        for old, start, end in zip(paragraph.pieces, paragraph.places[::2], paragraph.places[1::2], strict=True):
            new = "".join(islice(remaining, len(old)))
            if (
                start != NOWHERE
                and (written := self._write(xml[start:end].decode(encoding), old, new, before)) is not None
            ):
                yield start, end, written.encode(encoding, "xmlcharrefreplace")
            before = new[-1:] or before

    def file_with(self, text: str, progress: Progress = silent) -> bytes:
        """The file with `text` in it. It is read back first, so that no change is ever lost unnoticed."""
        if text == self.text:
            return self._data
        if obstacle := self.obstacle(text):
            raise PhoneticError(obstacle.template)
        package, changed = Package(self._data, self._name, progress), defaultdict(list)
        for paragraph, heirs in self._changed(text):
            changed[paragraph.part].append((paragraph, heirs))
        parts = {}
        for part, paragraphs in changed.items():
            xml, pieces, done = package.content(part), list[bytes](), 0
            for start, end, written in sorted(edit for each in paragraphs for edit in self._edits(*each, xml)):
                pieces += xml[done:start], written
                done = end
            parts[part] = b"".join([*pieces, xml[done:]])
        data = package.with_parts(parts)
        if _filled_lines(self._read(Source(data, self._name, progress)).text) != _filled_lines(text):
            raise PhoneticError("The changes could not be written into {name}. Save its text as .txt.", name=self._name)
        return data


def _filled_lines(text: str) -> list[str]:
    return list(filter(str.strip, text.split("\n")))


def tag_before(xml: str) -> str:
    """Empty where the piece follows an empty element, whose end is all that the parser tells."""
    return found[0] if (found := TAG.match(xml)) else ""
