"""The text that a file holds."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, NamedTuple

from phonetic_gui.files.text.decoding import Decoded
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, silent

if TYPE_CHECKING:
    from phonetic_gui.documents.office.office_text import OfficeText

MAX_CHARACTERS = 10_000_000


class Source(NamedTuple):
    """A file to read."""

    data: bytes
    name: str
    progress: Progress = silent
    knows: Callable[[str], bool] | None = None
    """Whether something is a word, for telling a hyphen that belongs from one that only ends a line."""


class Part(NamedTuple):
    """A stretch of a document, such as its body or its footnotes."""

    line: int
    """Where it starts, from 0."""
    label: str


class Content(NamedTuple):
    text: str
    remarks: tuple[str, ...] = ()
    """How the text is laid out."""
    warnings: tuple[str, ...] = ()
    """What could not be read, or may have been misread."""
    decoded: Decoded | None = None
    """For a text file, which a changed text can be written back to."""
    structured: "OfficeText | None" = None
    """Likewise for a Word or OpenDocument file."""


def too_much_text(name: str) -> PhoneticError:
    return PhoneticError("{name} has more than the limit of {limit} characters.", name=name, limit=MAX_CHARACTERS)


def unread_files(count: int) -> tuple[str, ...]:
    return (Message("Other files embedded in it were not read: {count}.", count=count),) if count else ()


def with_notes_and_headers(body: str, outside_the_body: Iterable[str], warnings: tuple[str, ...]) -> Content:
    """The body keeps its line numbers, since headers, notes and the like come after it."""
    if rest := [line for part in outside_the_body for line in part.split("\n") if line.strip()]:
        remark = Message(
            "Its headers, footers, notes and comments follow the body, from line {line}.", line=body.count("\n") + 3
        )
        return Content("\n".join([body, "", *rest]), (remark,), warnings)
    return Content(body, (), warnings)
