"""One file of pairs, in whichever of the formats it is."""

import re
from pathlib import Path

from phonetic_gui.documents.sheets import sheets
from phonetic_gui.evaluation.pairs.headings import RIGHT, WRONG, meaning
from phonetic_gui.evaluation.pairs.pair_set import PairSet, Unpaired
from phonetic_gui.evaluation.pairs.pair_tables import ANSWER_SEPARATOR, pairs_from_table
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.files.tables import Row, Sheet
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress

_ARROW = re.compile(r"-+>|=>|→")
_SAMPLE = 300
_TRAILING_COUNT = re.compile(r"\s+\d+$")


def _bare(row: Row) -> str:
    """A line without the quotes and empty cells that a spreadsheet adds."""
    return row.cells[0].strip().strip(",;\t").strip('"').strip()


def _from_arrows(lines: list[Row], name: str) -> PairSet:
    found = PairSet(name, Message("before the arrow"), Message("after the arrow"))
    for row in lines:
        sides = _ARROW.split(_bare(row))
        if len(sides) != 2 or sides[0].startswith("#"):
            found.unpaired.append(Unpaired(name, row.number, _bare(row), Message("not a line like wrong->right")))
        elif not found.pairs and {meaning(side) for side in sides} == {WRONG, RIGHT}:
            found.notes.append(Message("Line {line} was taken for a heading.", line=row.number))
        else:
            found.add(sides[0], ANSWER_SEPARATOR.split(sides[1]), name, row.number)
    return found


def _from_mitton(lines: list[Row], name: str) -> PairSet:
    """`$word`, then its misspellings a line each, with `_` for a space and perhaps a count."""
    found = PairSet(name, Message("lines without $"), Message("lines with $"), sides_labelled=True)
    correct = ""
    for row in lines:
        text = _TRAILING_COUNT.sub("", _bare(row)).replace("_", " ")
        if text.startswith("$"):
            correct = text[1:]
        elif text:
            found.add(text, [correct], name, row.number)
    return found


def _from_sheet(sheet: Sheet, name: str) -> PairSet:
    sample = [_bare(row) for row in sheet.lines[:_SAMPLE]]
    if sum(bool(_ARROW.search(line)) for line in sample) >= max(1, len(sample) / 3):
        return _from_arrows(sheet.lines, name)
    if any(re.fullmatch(r"\$[^\d\t,;]+", line) for line in sample[:8]):
        return _from_mitton(sheet.lines, name)
    if 2 * sum(len(row.cells) == 1 and len(row.cells[0].split()) == 2 for row in sheet.rows[:_SAMPLE]) >= len(sample):
        return pairs_from_table([_at_spaces(row) for row in sheet.rows], name)
    return pairs_from_table(sheet.rows, name)


def _at_spaces(row: Row) -> Row:
    """With spaces between the columns, a line of three words cannot be cut with certainty."""
    words = " ".join(row.cells).split()
    return Row(row.number, words if len(words) == 2 else [" ".join(words)])


def read_pair_file(path: Path, progress: Progress) -> PairSet:
    filled = [sheet for sheet in sheets(read_bytes(path), path.name, progress) if sheet.rows]
    if not filled:
        raise PhoneticError("{name} is empty.", name=path.name)
    readings, problems = {}, []
    for sheet in filled:
        try:
            readings[sheet.title] = _from_sheet(sheet, path.name)
        except PhoneticError as error:
            if "limit" in error.message.values:
                raise
            problems.append(error)
    if not readings:
        raise problems[0]
    title = max(readings, key=lambda title: len(readings[title].pairs))
    if len(filled) > 1:
        readings[title].warnings.append(Message("Only the sheet “{title}” was read.", title=title))
    return readings[title]
