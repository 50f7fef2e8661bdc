"""Contacts as vCard 2.1, 3.0 or 4.0 (RFC 6350), one row each."""

import quopri
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from phonetic_gui.files.tables.rows import Row, numbered_lines
from phonetic_gui.files.text.decoding import decode
from phonetic_gui.files.text.line_ends import unify
from phonetic_gui.progress import Progress

OPENING = re.compile(rb"[^\w]*BEGIN:VCARD", re.IGNORECASE)
_NAME = "Surname", "Given name", "Middle name", "Title", "Suffix"
_ADDRESS = "Address", "Address", "Address", "Town", "Region", "Postcode", "Country"
_WHOLE = {"FN": "Full name", "EMAIL": "E-mail", "TEL": "Phone", "BDAY": "Birthday", "GENDER": "Sex"}
_WHOLE |= {"NICKNAME": "Nickname", "ORG": "Organisation", "TITLE": "Job title", "URL": "Web page", "NOTE": "Notes"}
HEADER = tuple(dict.fromkeys(("Full name", "Given name", "Middle name", *_NAME, *_WHOLE.values(), *_ADDRESS)))

_PROPERTY = re.compile(r"""(?:[\w-]+\.)?([\w-]+)((?:;(?:"[^"]*"|[^:";])*+)*+):(.*)""", re.DOTALL)
_CHARSET = re.compile(r"CHARSET=([\w-]+)")
_SEPARATOR = re.compile(r"(?<!\\);")
_ESCAPE = re.compile(r"\\(.)")
# Apple writes this year for a birthday that has none.
_NO_YEAR = re.compile(r"^1604(?=-)")


def _unfolded(text: str, name: str, progress: Progress) -> Iterator[tuple[int, str]]:
    first, pieces = 0, [""]
    for number, line in numbered_lines(unify(text), name, progress):
        if pieces[-1].endswith("=") and "QUOTED-PRINTABLE" in pieces[0].partition(":")[0].upper():
            pieces.append(f"\n{line}")
        elif line[0] in " \t":
            pieces.append(line[1:])
        else:
            yield first, "".join(pieces)
            first, pieces = number, [line]
    yield first, "".join(pieces)


def _parts(parameters: str, value: str) -> list[str]:
    if "QUOTED-PRINTABLE" in parameters:
        charset = found[1] if (found := _CHARSET.search(parameters)) else "utf-8"
        with suppress(LookupError):
            value = quopri.decodestring(value.encode()).decode(charset, "replace")
    parts = _SEPARATOR.split(value)
    return [_ESCAPE.sub(lambda found: " " if found[1] in "nN" else found[1], part).strip() for part in parts]


def read(data: bytes, name: str, encoding: str | None, progress: Progress) -> Iterator[Row]:
    """Several values of a kind share a cell. Pictures and keys are left out."""
    card, first = defaultdict[str, list[str]](list), 0
    for number, line in (*_unfolded(decode(data, name, encoding).text, name, progress), (0, "BEGIN:VCARD")):
        if not (found := _PROPERTY.match(line)):
            continue
        if (kind := found[1].upper()) == "BEGIN":
            if card:
                yield Row(first, ["; ".join(dict.fromkeys(filter(None, card[title]))) for title in HEADER])
            card, first = defaultdict(list), number
        elif kind in ("N", "ADR"):
            for title, part in zip(
                _NAME if kind == "N" else _ADDRESS, _parts(found[2].upper(), found[3]), strict=False
            ):
                card[title].append(part)
        elif kind in _WHOLE:
            value = ", ".join(filter(None, _parts(found[2].upper(), found[3])))
            card[_WHOLE[kind]].append(_NO_YEAR.sub("-", value.removeprefix("tel:")))
