"""One check of a text that is being edited, from its source to its marks."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.documents.prose import Markup, Prose
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.checker import Checker
from phonetic_gui.spelling.context.findings import Found, Why
from phonetic_gui.spelling.context.proofreading import errors_among
from phonetic_gui.spelling.marks import Marks, Stretches, character_offset
from phonetic_gui.spelling.surroundings import on_one_line
from phonetic_gui.spelling.words import Piece

if TYPE_CHECKING:
    from phonetic_gui.spelling.context.reader import Reader


class Outcome(NamedTuple):
    wrong: Marks
    skipped: Marks
    names: Marks
    markup: Stretches


class Request(NamedTuple):
    """All that a check needs, as it was when the check began."""

    text: str
    markup: Markup
    checker: Checker
    reader: "Reader | None"
    ignored: frozenset[str]
    typing_at: int | None

    def _wrong(self, prose: Prose, pieces: Sequence[Piece], found: Sequence[Found] | None) -> Marks:
        """`found` is None if sentences were not read."""
        if found is None:
            return Marks(prose, [each for each in pieces if not each[2]])
        caret = -1 if self.typing_at is None else prose.offset_of(character_offset(self.text, self.typing_at))
        heeded = (each for each in errors_among(found, prose) if key_of(on_one_line(each[2].word)) not in self.ignored)
        return Marks(prose, [each for each in heeded if not _is_too_soon(each, caret)])

    def glance(self, prose: Prose, first: int, last: int) -> Marks:
        start, end = (prose.offset_of(character_offset(self.text, at)) for at in (first, last))
        if self.reader:
            return self._wrong(prose, [], self.reader.glance(prose, self.checker, start, end))
        return self._wrong(prose, self.checker.review_prose(prose, start=start, end=end), None)

    def outcome(self, prose: Prose, progress: Progress) -> Outcome:
        pieces = self.checker.review_prose(prose, progress)
        found = self.reader.read(prose.text, pieces, progress) if self.reader else None
        return Outcome(
            self._wrong(prose, pieces, found),
            Marks(prose, [each for each in pieces if each[2]]),
            Marks(prose, [each for each in found or () if each[2].why is Why.NAME]),
            Stretches(
                prose.source, [span[:2] for span in prose.spans if not prose.source[span.start : span.end].isspace()]
            ),
        )


def _is_too_soon(found: Found, caret: int) -> bool:
    """`I want to` is not `I want too` while the writer is still at it."""
    start, end, doubt = found
    return end <= caret <= start - doubt.start + len(doubt.sentence.text) + 1 and doubt.hangs_on_what_follows()
