"""Character references, such as `&eacute;`: reading them, and writing them in a correction."""

import html
import re
from collections.abc import Iterator
from html.entities import codepoint2name, html5

from phonetic_gui.documents.prose import Role, Span
from phonetic_gui.files.text.encodings import can_hold

# Only the oldest names may lack their semicolon.
_OLD_NAMES = "|".join(sorted((name for name in html5 if not name.endswith(";")), key=len, reverse=True))
_REFERENCE = re.compile(r"&(?:#\d{1,8};?|#[xX][\da-fA-F]{1,8};?|(?P<name>[a-zA-Z]\w{1,31};?))")
_OLD_REFERENCE = re.compile(f"&(?:{_OLD_NAMES})")
_PART_OF_A_QUERY = re.compile("[=a-zA-Z0-9]")
_ENDS_A_BARE_VALUE = re.compile(r"""['"`=\s]""")


def entities(source: str, start: int, end: int, in_attribute: bool = False) -> Iterator[Span]:
    for found in _REFERENCE.finditer(source, start, end):
        if (name := found["name"]) and not (name.endswith(";") and name in html5):
            old = _OLD_REFERENCE.match(source, found.start(), end)
            if not old or (in_attribute and _PART_OF_A_QUERY.match(source, old.end(), end)):
                continue
            found = old
        yield Span(*found.span(), html.unescape(found[0]) or " ", Role.CHARACTERS)


def _by_number(character: str) -> str:
    return f"&#{ord(character)};"


def escape_html(text: str, opening: str) -> str:
    """`opening` is the markup before the text, which in an attribute ends with its quote."""
    text = html.escape(text, quote=False)
    if opening.endswith(("'", '"')):
        return text.replace(opening[-1], _by_number(opening[-1]))
    return _ENDS_A_BARE_VALUE.sub(lambda found: _by_number(found[0]), text) if opening.rstrip().endswith("=") else text


def within_encoding(text: str, encoding: str, may_use_names: bool) -> str:
    """With a reference for each character that the encoding lacks."""

    def reference(character: str) -> str:
        name = may_use_names and codepoint2name.get(ord(character))
        return f"&{name};" if name else _by_number(character)

    return "".join(each if can_hold(encoding, each) else reference(each) for each in text)
