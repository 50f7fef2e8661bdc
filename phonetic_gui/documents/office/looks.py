"""What a piece of a document's text is, and how it is set, once its styles have been applied."""

import re
from enum import IntEnum
from typing import NamedTuple

NAMED_AS_CODE = re.compile(r"(?i:\bcode\b|verbatim|source.?(?:code|text)|teletype)|[a-z]Code|^Code[A-Z]")
"""Of a style."""
SYMBOL_FONT = re.compile(r"'?(?:symbol|opensymbol|wingdings[ \d]*|webdings|mt extra|zapf ?dingbats)'?$", re.IGNORECASE)


class Kind(IntEnum):
    TEXT = 0
    SIGN = 1
    """An element that stands for a character, such as a tab."""
    NOTE = 2
    """The mark of a footnote or an endnote."""
    END = 3
    """Of a paragraph."""
    FIELD = 4
    """Text that the word processor fills in, and would put back if it were changed."""
    OBJECT = 5
    """A formula or the like, shown by a stand-in."""


class Look(NamedTuple):
    kind: Kind = Kind.TEXT
    bold: bool = False
    italic: bool = False
    shift: int = 0
    """1 if raised and -1 if lowered."""
    hidden: bool = False
    capitals: bool = False
    symbols: bool = False
    """Its font draws other signs for its letters."""
    code: bool = False
    link: bool = False
    language: str = ""
    unchecked: bool = False
    in_old_drafts: bool = True
    """Whether a draft of format 1 has it in its text."""


PLAIN, SIGN, END, OBJECT = (Look(kind) for kind in (Kind.TEXT, Kind.SIGN, Kind.END, Kind.OBJECT))
NOTE, EMOJI, PICTURE = (Look(kind, in_old_drafts=False) for kind in (Kind.NOTE, Kind.SIGN, Kind.OBJECT))
FIELD = Look(Kind.FIELD)
