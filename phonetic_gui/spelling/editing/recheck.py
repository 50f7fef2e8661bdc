"""One check of a text that is being edited, from its source to its marks."""

from typing import NamedTuple

from phonetic_gui.documents.prose import Prose
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.editing.marks import Marks, Stretches, character_offset
from phonetic_gui.spelling.findings import Located
from phonetic_gui.spelling.proofreader import Options, Proofreader, Review


class MarkedText(NamedTuple):
    wrong: Marks
    skipped: Marks
    names: Marks
    markup: Stretches


class Recheck(NamedTuple):
    """All that a check needs, as it was when the check began. Positions count UTF-16 units of the source."""

    proofreader: Proofreader
    options: Options
    typing_at: int | None

    def _wrong(self, review: Review) -> Marks:
        caret = -1 if self.typing_at is None else _offset_in(review.prose, self.typing_at)
        return Marks(review.prose, [each for each in review.errors if not _is_too_soon(each, caret)])

    def of_range(self, prose: Prose, first: int, last: int, progress: Progress) -> Marks:
        start, end = _offset_in(prose, first), _offset_in(prose, last)
        return self._wrong(self.proofreader.review_range(prose, self.options, start, end, progress))

    def of_whole(self, prose: Prose, progress: Progress) -> MarkedText:
        review = self.proofreader.review(prose, self.options, progress)
        markup = [span[:2] for span in prose.spans if not prose.source[span.start : span.end].isspace()]
        return MarkedText(
            self._wrong(review),
            Marks(prose, review.skipped),
            Marks(prose, review.names),
            Stretches(prose.source, markup),
        )


def _offset_in(prose: Prose, position: int) -> int:
    return prose.offset_of(character_offset(prose.source, position))


def _is_too_soon(found: Located, caret: int) -> bool:
    """`I want to` is not `I want too` while the writer is still at it."""
    start, end, detection = found
    if not detection:
        return False
    return (
        end <= caret <= start - detection.start + len(detection.sentence.text) + 1 and detection.hangs_on_what_follows()
    )
