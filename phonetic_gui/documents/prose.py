"""What every format is read into."""

from collections.abc import Iterable
from typing import NamedTuple

from phonetic_gui.messages import Message, PhoneticError

MAX_CHARACTERS = 10_000_000


class Prose(NamedTuple):
    text: str
    remarks: tuple[str, ...] = ()
    """How the text is laid out."""
    warnings: tuple[str, ...] = ()
    """What could not be read, or may have been misread."""


def too_much_text(name: str) -> PhoneticError:
    return PhoneticError("{name} has more than the limit of {limit} characters.", name=name, limit=MAX_CHARACTERS)


def with_asides(body: str, asides: Iterable[str], warnings: Iterable[str] = ()) -> Prose:
    """The body keeps its line numbers, since headers, notes and the like come after it."""
    if rest := [line for aside in asides for line in aside.split("\n") if line.strip()]:
        remark = Message(
            "Its headers, footers, notes and comments follow the body, from line {line}.", line=body.count("\n") + 3
        )
        return Prose("\n".join([body, "", *rest]), (remark,), tuple(warnings))
    return Prose(body, (), tuple(warnings))
