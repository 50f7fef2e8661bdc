"""A document's paragraphs in the order in which they are shown, and their pieces numbered through."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate, pairwise

from phonetic_gui.documents.office.looks import NOTE, PICTURE, Look
from phonetic_gui.documents.office.paragraphs import OUTSIDE_THE_BODY, Paragraph

_OTHER_LINE_END = re.compile("[\r\u2029\ufdd0\ufdd1]")


def has_words(paragraph: Paragraph) -> bool:
    return any(
        piece.strip() and look not in (NOTE, PICTURE)
        for piece, look in zip(paragraph.pieces, paragraph.looks, strict=True)
    )


class Pieces:
    """Each paragraph's end is a piece too. The last one's is not in the text."""

    def __init__(self, paragraphs: Sequence[Paragraph]) -> None:
        """The body comes first and keeps its empty paragraphs, so that its lines can be counted in a word processor."""
        outside_the_body = [each for each in paragraphs if each.label in OUTSIDE_THE_BODY and has_words(each)]
        outside_the_body.sort(key=lambda each: OUTSIDE_THE_BODY.index(each.label))
        body = [each for each in paragraphs if each.label not in OUTSIDE_THE_BODY] or [Paragraph()]
        self.paragraphs = [*body, *[Paragraph()] * bool(outside_the_body), *outside_the_body]
        self.text = _OTHER_LINE_END.sub("\n", "\n".join([each.text for each in self.paragraphs]))

    @cached_property
    def looks(self) -> list[Look]:
        return [look for each in self.paragraphs for look in (*each.looks, each.end_look)]

    @cached_property
    def lengths(self) -> list[int]:
        return [len(piece) for each in self.paragraphs for piece in (*each.pieces, "\n")]

    @cached_property
    def firsts(self) -> list[int]:
        """The number of each paragraph's first piece, and then the count of all."""
        return list(accumulate((len(each.pieces) + 1 for each in self.paragraphs), initial=0))

    @cached_property
    def first_of(self) -> dict[Paragraph, int]:
        return dict(zip(self.paragraphs, self.firsts, strict=False))

    def removable_ends(self) -> Iterator[bool]:
        """For each paragraph, whether the next may be joined to it."""
        for first, second in pairwise(self.paragraphs):
            are_ordinary = all(each.can_be_rebuilt and each.can_be_joined for each in (first, second))
            yield second.follows is first and are_ordinary
        yield False
