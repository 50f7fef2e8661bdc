"""The individuals of a family tree in GEDCOM 5.5 or 7, one row each."""

import re
import unicodedata
from collections.abc import Iterator

from phonetic_gui.files.tables.rows import Row, numbered_lines
from phonetic_gui.files.text.decoding import decode
from phonetic_gui.files.text.line_ends import unify
from phonetic_gui.progress import Progress

OPENING = re.compile(rb"[^\w]*0 +HEAD\b")
_COLUMNS = {
    "NAME GIVN": "Given name",
    "NAME SURN": "Surname",
    "NAME NSFX": "Suffix",
    "SEX": "Sex",
    "BIRT DATE": "Birth date",
    "BIRT PLAC": "Birth place",
    "CHR DATE": "Baptism date",
    "DEAT DATE": "Death date",
    "DEAT PLAC": "Death place",
    "OCCU": "Occupation",
}
HEADER = ("ID", *_COLUMNS.values())

_LINE = re.compile(r"\s*(\d+) +(?:@([^@]+)@ +)?(\w+) ?(.*)")
_IS_ANSEL = re.compile(rb"^\s*1 +CHAR +ANSEL", re.MULTILINE)
# ANSEL (ANSI Z39.47) puts an accent before its letter.
_ANSEL = dict(zip(b"\xa1\xa2\xa3\xa4\xa5\xa6\xb1\xb2\xb3\xb4\xb5\xb6\xb8\xba\xcf", "ŁØĐÞÆŒłøđþæœıðß", strict=True))
_ANSEL |= zip(range(0xE1, 0xEB), "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a", strict=True)
_ANSEL |= {0xEE: "\u030b", 0xF0: "\u0327", 0xF1: "\u0328"}
_ACCENT_FIRST = re.compile("([\u0300-\u036f]+)(.)")


def _text(data: bytes, name: str, encoding: str | None) -> str:
    """Programs often declare ANSEL and write UTF-8."""
    decoded = decode(data, name, encoding)
    if encoding or decoded.encoding.startswith("utf") or not _IS_ANSEL.search(data[:5000].replace(b"\r", b"\n")):
        return decoded.text
    return unicodedata.normalize("NFC", _ACCENT_FIRST.sub(r"\2\1", data.decode("latin-1").translate(_ANSEL)))


def read(data: bytes, name: str, encoding: str | None, progress: Progress) -> Iterator[Row]:
    """Of several names, births or the like, the first is the preferred one."""
    person, first, path = dict[str, str](), 0, list[str]()
    for number, line in (*numbered_lines(unify(_text(data, name, encoding)), name, progress), (0, "0 TRLR")):
        if not (found := _LINE.match(line)):
            continue
        level, identifier, tag, value = found.groups()
        path[int(level) :] = [tag.replace("BAPM", "CHR")]
        if level == "0":
            if person:
                yield Row(first, [person.get(title, "") for title in HEADER])
            person, first = {"ID": identifier or ""} if tag == "INDI" else {}, number
        elif person:
            key = " ".join(path[1:])
            keys = ("NAME GIVN", "NAME SURN", "NAME NSFX") if key == "NAME" else (key,)
            for each, part in zip(keys, value.split("/") if key == "NAME" else [value], strict=False):
                if each in _COLUMNS and part.strip():
                    person.setdefault(_COLUMNS[each], part.strip())
