"""Footnotes and endnotes after their marks were moved or removed.

They are put in the order of their marks and numbered again, as Word does. LibreOffice pairs them with the marks by
that order, whatever their identifiers say.
"""

import re
from collections.abc import Mapping

from phonetic_gui.files.packages import Package, encoding_of

_IDENTIFIER = r"""\s(?:[^<>]*?\s)?(?:[\w.-]+:)?id\s*=\s*["'])(-?\d+)"""


def _text(xml: bytes) -> str:
    return xml.decode(encoding_of(xml))


def _in_order(kind: str, body_before: str, body: str, notes: str) -> tuple[str, str]:
    mark = re.compile(rf"(<(?:[\w.-]+:)?{kind}Reference{_IDENTIFIER}")
    note = re.compile(rf"(<(?:[\w.-]+:)?{kind}{_IDENTIFIER}([^<>]*/>|.*?</(?:[\w.-]+:)?{kind}\s*>)", re.DOTALL)
    was, now = (list(dict.fromkeys(found[2] for found in mark.finditer(each))) for each in (body_before, body))
    if was == now:
        return body, notes
    marked = set(was)
    elements = {found[2]: found for found in note.finditer(notes) if found[2] in marked}
    numbers = dict(zip((each for each in now if each in elements), sorted(elements, key=int), strict=False))
    ordered = (elements[old][1] + new + elements[old][3] for old, new in numbers.items())
    return (
        mark.sub(lambda found: found[1] + numbers.get(found[2], found[2]), body),
        note.sub(lambda found: next(ordered, "") if found[2] in elements else found[0], notes),
    )


def with_notes_in_order(package: Package, changed: Mapping[str, bytes]) -> dict[str, bytes]:
    """`changed` are the parts that have been edited."""
    main, parts = package.main_part(), dict(changed)
    for relation in package.relations(main) if main in changed else ():
        if relation.kind in ("footnotes", "endnotes"):
            old = {main: parts[main], relation.part: parts.get(relation.part) or package.content(relation.part)}
            new = _in_order(relation.kind[:-1], _text(package.content(main)), *map(_text, old.values()))
            parts |= {part: text.encode(encoding_of(old[part])) for part, text in zip(old, new, strict=True)}
    return parts
