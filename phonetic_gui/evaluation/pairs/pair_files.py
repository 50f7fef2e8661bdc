"""One file of pairs, in whichever of the formats it is."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from phonetic_gui.documents.sheets import sheets
from phonetic_gui.evaluation.pairs.headings import RIGHT, WRONG, meaning
from phonetic_gui.evaluation.pairs.pair_set import MAX_ENTRIES, MAX_PAIRS, PairSet, Unpaired
from phonetic_gui.evaluation.pairs.pair_tables import answers_in, pairs_from_table
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.files.tables import Row, Sheet
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress

_ARROW = re.compile(r"-+>|=>|→")
_NO_ARROW = Message("not a line like wrong->right")
# A workbook takes twice as long to read as text, so it is given less room beyond its pairs.
_MAX_WORKBOOK_ROWS = MAX_PAIRS + 1000
_SAMPLE = 300
_TRAILING_COUNT = re.compile(r"\s+\d+$")


def _bare(row: Row) -> str:
    """A line without the quotes and empty cells that a spreadsheet adds."""
    return row.cells[0].strip().strip(",;\t").strip('"').strip()


def _from_arrows(lines: Iterable[Row], name: str) -> PairSet:
    found = PairSet(name, Message("before the arrow"), Message("after the arrow"))
    for row in lines:
        sides = _ARROW.split(_bare(row), 2)
        if len(sides) != 2 or sides[0].startswith("#"):
            found.unpaired.append(Unpaired(name, row.number, _bare(row), _NO_ARROW))
        elif not found.pairs and {meaning(side) for side in sides} == {WRONG, RIGHT}:
            found.notes.append(Message("Line {line} was taken for a heading.", line=row.number))
        else:
            found.add(sides[0], answers_in(sides[1]), name, row.number)
    return found


def _from_mitton(lines: Iterable[Row], name: str) -> PairSet:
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


def _limited(sheet: Sheet, rows: Iterator[Row], name: str, rows_to_a_pair: int = 1) -> Iterator[Row]:
    limit = rows_to_a_pair * (MAX_ENTRIES if sheet.text else _MAX_WORKBOOK_ROWS)
    if not sheet.surely_longer_than(limit):
        yield from islice(rows, limit)
        if not next(rows, None):
            return
    raise PhoneticError(
        "{name} has more than the limit of {limit} rows, of which {pairs} may be pairs.",
        name=name,
        limit=limit,
        pairs=MAX_PAIRS,
    )


def _from_sheet(sheet: Sheet, name: str) -> PairSet:
    sample = [_bare(row) for row in islice(sheet.lines(), _SAMPLE)]
    if sum(bool(_ARROW.search(line)) for line in sample) >= max(1, len(sample) / 3):
        return _from_arrows(_limited(sheet, sheet.lines(), name), name)
    if any(re.fullmatch(r"\$[^\d\t,;]+", line) for line in sample[:8]):
        return _from_mitton(_limited(sheet, sheet.lines(), name, rows_to_a_pair=2), name)
    spaced = sum(
        len(row.cells) == 1 and len(row.cells[0].split(maxsplit=2)) == 2 for row in islice(sheet.rows(), _SAMPLE)
    )
    rows = _limited(sheet, sheet.rows(), name)
    return pairs_from_table(map(_at_spaces, rows) if 2 * spaced >= len(sample) else rows, name)


def _at_spaces(row: Row) -> Row:
    """With spaces between the columns, a line of three words cannot be cut with certainty."""
    words = " ".join(row.cells).split(maxsplit=2)
    return Row(row.number, words if len(words) == 2 else [" ".join(words)])


def read_pair_file(path: Path, progress: Progress) -> PairSet:
    filled, warnings = sheets(read_bytes(path), path.name, progress)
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
    readings[title].warnings += [Message("{name}: {note}", name=path.name, note=each) for each in warnings]
    if len(filled) > 1:
        readings[title].warnings.append(Message("Only the sheet “{title}” was read.", title=title))
    return readings[title]
