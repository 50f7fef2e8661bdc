"""What a document's author has declared about its text. Offsets count in the source."""

from collections.abc import Sequence
from typing import NamedTuple

NO_LANGUAGE = "zxx"
"""BCP 47's tag for text in no language. It stands for any way in which a format says not to check a passage."""


class Passage(NamedTuple):
    start: int
    end: int
    language: str
    """A BCP 47 tag, such as `fr` or `en-GB`."""


class Declarations(NamedTuple):
    language: str = ""
    """The tag of the document's default language, if it names one."""
    passages: Sequence[Passage] = ()
    """Those that name a language of their own, in any order. Of two that nest, the inner one counts."""
    comments: Sequence[tuple[int, int]] = ()
    """The start and end of each comment in the format's own syntax, which may hold a directive."""
    capitals: Sequence[tuple[int, int]] = ()
    """What is shown in capitals, however it was typed."""
    uncertain: Sequence[tuple[int, int]] = ()
    """What is checked as prose, but may be a key or a file's name, and so gets no sure fix."""


NOTHING_DECLARED = Declarations()
