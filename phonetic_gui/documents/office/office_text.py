"""A document's paragraphs as one text, and a changed text written back.

`tracing` knows where each character of a changed text comes from, `obstacles` what cannot be written, and `writing`
writes the rest. They are imported when a text is first changed, since checking needs none of them.
"""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import groupby
from typing import TYPE_CHECKING

from phonetic_gui.documents.content import Content, Part, Source, unread_files
from phonetic_gui.documents.office import office_prose
from phonetic_gui.documents.office.looks import Kind
from phonetic_gui.documents.office.paragraphs import BODY, Paragraph
from phonetic_gui.documents.office.pieces import Pieces, has_words
from phonetic_gui.documents.office.syntax import Syntax
from phonetic_gui.documents.prose import Change, Prose
from phonetic_gui.files.packages import Package
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, silent

if TYPE_CHECKING:
    from phonetic_gui.documents.office.obstacles import Obstacles
    from phonetic_gui.documents.office.tracing import Tracer


class OfficeText:
    def __init__(
        self,
        source: Source,
        paragraphs: Sequence[Paragraph],
        read: Callable[[Source], Content],
        syntax: Callable[[], Syntax],
    ) -> None:
        self.data, self.name, self._read, self._syntax = source.data, source.name, read, syntax
        self.pieces = Pieces(paragraphs)
        self.text = self.pieces.text

    def content(self, embedded_files: int) -> Content:
        hidden = sum(
            is_hidden for is_hidden, _ in groupby(look.hidden and look.kind is Kind.TEXT for look in self.pieces.looks)
        )
        unchecked = (Message("Hidden passages were not checked: {count}.", count=hidden),) * bool(hidden)
        return Content(self.text, warnings=unread_files(embedded_files) + unchecked, structured=self)

    @cached_property
    def tracer(self) -> "Tracer":
        from phonetic_gui.documents.office.tracing import Tracer

        return Tracer(self.pieces)

    @cached_property
    def obstacles(self) -> "Obstacles":
        from phonetic_gui.documents.office.obstacles import Obstacles

        return Obstacles(self.tracer)

    @cached_property
    def _labelled(self) -> list[tuple[int, str]]:
        """The first piece and the label of each part."""
        found: list[tuple[int, str]] = []
        for first, paragraph in zip(self.pieces.firsts, self.pieces.paragraphs, strict=False):
            if not found or (paragraph.label != found[-1][1] and has_words(paragraph)):
                found.append((first, paragraph.label or BODY))
        return found

    @property
    def parts(self) -> list[Part]:
        return self.parts_of(self.text)

    def parts_of(self, text: str) -> list[Part]:
        starts = self.tracer.starts_of(self.tracer.traced(text), [first for first, _ in self._labelled])
        found, line, done = list[Part](), 0, 0
        for start, (_, label) in zip(starts, self._labelled, strict=True):
            found.append(Part(line := line + text.count("\n", done, start), label))
            done = start
        return found

    def prose_of(self, text: str) -> Prose:
        looks = self.pieces.looks
        if text is self.text:
            return office_prose.prose_of(text, zip(looks, self.pieces.lengths, strict=True))
        return office_prose.prose_of(text, self.tracer.looks_in(self.tracer.traced(text), 0, len(text)))

    def changed(self, changes: Sequence[Change]) -> str:
        return self.tracer.changed(self.tracer.original, changes) if changes else self.text

    def obstacle(self, text: str) -> Message | None:
        return self.obstacles.in_the_way(self.tracer.traced(text))

    def reread(self, data: bytes, progress: Progress = silent) -> "OfficeText":
        structured = self._read(Source(data, self.name, progress)).structured
        assert isinstance(structured, OfficeText)
        return structured

    def file_with(self, text: str, progress: Progress = silent) -> bytes:
        """The file with `text` in it. It is read back first, so that no change is ever lost unnoticed."""
        from phonetic_gui.documents.office.writing import Writer

        if text is self.text:
            return self.data
        if obstacle := self.obstacle(text := self.tracer.traced(text)):
            raise PhoneticError(obstacle.template)
        package = Package(self.data, self.name, progress)
        writer = Writer(self.tracer, syntax := self._syntax(), package, text)
        if not (parts := writer.parts()):
            return self.data
        data = package.with_parts(syntax.completed(package, parts, self.pieces, text))
        if _filled_lines(_without_marks(self.reread(data, progress).pieces)) != _filled_lines(writer.expected_text()):
            raise PhoneticError("The changes could not be written into {name}. Save its text as .txt.", name=self.name)
        return data


def _without_marks(pieces: Pieces) -> str:
    start, kept = 0, []
    for look, length in zip(pieces.looks, pieces.lengths, strict=True):
        kept.append("" if look.kind is Kind.NOTE else pieces.text[start : start + length])
        start += length
    return "".join(kept)


def _filled_lines(text: str) -> list[str]:
    """In no order, since OpenDocument's notes move with their marks."""
    return sorted(filter(str.strip, text.split("\n")))
