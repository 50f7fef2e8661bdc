"""Pairs out of lines that are no table: `wrong->right`, `right: wrong wrong*3`, and Mitton's format."""

import re
from collections.abc import Callable, Iterable

from phonetic_gui.evaluation.pairs.cells import entries, spellings
from phonetic_gui.evaluation.pairs.headings import RIGHT, WRONG, meaning
from phonetic_gui.evaluation.pairs.pair_set import PairSet, Unpaired
from phonetic_gui.files.tables.rows import Row
from phonetic_gui.messages import Message

_ARROW = re.compile(r"-+>|=>|→")
_COLON = re.compile(r"([^:,;\t|#]{1,70}):(?!//)(.*)")
_TRAILING_COUNT = re.compile(r"\s+\d+$")


def bare(row: Row) -> str:
    """A line without the quotes and empty cells that a spreadsheet adds."""
    return row.cells[0].strip().strip(",;\t").strip('"').strip()


def _is_heading(sides: Iterable[str], found: PairSet, row: Row) -> bool:
    if is_heading := not found.pairs and {meaning(side) for side in sides} == {WRONG, RIGHT}:
        found.notes.append(Message("Line {line} was taken for a heading.", line=row.number))
    return is_heading


def _from_arrows(lines: Iterable[Row], name: str) -> PairSet:
    found = PairSet(name, Message("before the arrow"), Message("after the arrow"))
    for row in lines:
        sides = _ARROW.split(bare(row), 2)
        if len(sides) != 2 or sides[0].startswith("#"):
            found.unpaired.append(Unpaired(name, row.number, bare(row), Message("not a line like wrong->right")))
        elif not _is_heading(sides, found, row):
            for typed in entries(sides[0]) or [""]:
                found.add(typed, entries(sides[1]), name, row.number)
    return found


def _from_colons(lines: Iterable[Row], name: str) -> PairSet:
    found = PairSet(name, Message("after the colon"), Message("before the colon"))
    for row in lines:
        if not (sides := _COLON.fullmatch(bare(row))):
            found.unpaired.append(Unpaired(name, row.number, bare(row), Message("not a line like right: wrong")))
        elif not _is_heading(sides.groups(), found, row):
            right = sides[1].strip()
            is_spaced = len(entries(sides[2])) == 1
            for typed in spellings(sides[2], right, least=0) if is_spaced else entries(sides[2]) or [""]:
                found.add(typed.replace("_", " "), [right.replace("_", " ")], name, row.number)
    return found


def from_mitton(lines: Iterable[Row], name: str) -> PairSet:
    """`$word`, then its misspellings a line each, with `_` for a space and perhaps a count."""
    found = PairSet(name, Message("lines without $"), Message("lines with $"), sides_labelled=True)
    correct = ""
    for row in lines:
        text = _TRAILING_COUNT.sub("", bare(row)).replace("_", " ")
        if text.startswith("$"):
            correct = text[1:]
        elif text:
            found.add(text, [correct], name, row.number)
    return found


def reader_for(sample: list[str]) -> Callable[[Iterable[Row], str], PairSet] | None:
    if sum(bool(_ARROW.search(line)) for line in sample) >= max(1, len(sample) / 3):
        return _from_arrows
    if any(re.fullmatch(r"\$[^\d\t,;]+", line) for line in sample[:8]):
        return from_mitton
    colons = sum(bool((sides := _COLON.fullmatch(line)) and not sides[1][-1].isdigit() and sides[2]) for line in sample)
    return _from_colons if 2 * colons > len(sample) else None
