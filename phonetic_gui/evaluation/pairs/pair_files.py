"""One file of pairs or of sentences, in whichever of the formats it is."""

from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any

from phonetic_gui.documents.office.tables import table_sheets
from phonetic_gui.documents.sheets import sheets
from phonetic_gui.evaluation.pairs import pair_lines
from phonetic_gui.evaluation.pairs.cells import Knows
from phonetic_gui.evaluation.pairs.columns import SAMPLE, ColumnChoice, layout_of
from phonetic_gui.evaluation.pairs.headings import meaning
from phonetic_gui.evaluation.pairs.pair_set import MAX_ENTRIES, MAX_PAIRS, PairSet
from phonetic_gui.evaluation.pairs.pair_tables import RowReader, described
from phonetic_gui.evaluation.sentences.reading import SentenceSet, is_sentence, read_sentences
from phonetic_gui.files.kinds import FileKind, kind_of
from phonetic_gui.files.reading import read_bytes, unpack
from phonetic_gui.files.tables.json_records import json_sheet, looks_like_json, records
from phonetic_gui.files.tables.rows import Row, Sheet
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress

# A workbook takes twice as long to read as text, so it is given less room beyond its pairs.
_MAX_WORKBOOK_ROWS = MAX_PAIRS + 1000


def _too_long(name: str, limit: int) -> PhoneticError:
    return PhoneticError(
        "{name} has more than the limit of {limit} rows, of which {pairs} may be pairs.",
        name=name,
        limit=limit,
        pairs=MAX_PAIRS,
    )


def _limited(sheet: Sheet, rows: Iterator[Row], name: str, rows_to_a_pair: int = 1) -> Iterator[Row]:
    limit = rows_to_a_pair * (MAX_ENTRIES if sheet.text else _MAX_WORKBOOK_ROWS)
    if not sheet.surely_longer_than(limit):
        yield from islice(rows, limit)
        if not next(rows, None):
            return
    raise _too_long(name, limit)


def _at_spaces(row: Row) -> Row:
    """With spaces between the columns, a line of three words cannot be cut with certainty."""
    words = " ".join(row.cells).split(maxsplit=2)
    return Row(row.number, words if len(words) == 2 else [" ".join(words)])


def is_spaced(sheet: Sheet) -> bool:
    sample = list(islice(sheet.rows(), SAMPLE))
    return 2 * sum(len(row.cells) == 1 and len(row.cells[0].split(maxsplit=2)) == 2 for row in sample) >= len(sample)


def from_sheet(sheet: Sheet, name: str, choice: ColumnChoice, knows: Knows) -> PairSet:
    sample = [pair_lines.bare(row) for row in islice(sheet.lines(), SAMPLE)]
    if not choice.wrong and not choice.right and (read := pair_lines.reader_for(sample)):
        return read(_limited(sheet, sheet.lines(), name, 1 + (read is pair_lines.from_mitton)), name)
    rows = _limited(sheet, sheet.rows(), name)
    rows = map(_at_spaces, rows) if is_spaced(sheet) else rows
    layout = layout_of(top := list(islice(rows, SAMPLE)), name, choice, knows)
    return RowReader(layout, name, None if sheet.text else knows).read(chain(top, rows), described(layout, name))


def _is_record(found: dict[str, Any]) -> bool:
    return is_sentence(found) or (sum(bool(meaning(key)) for key in found) > 1 and len(found) < 20)


def _chosen(filled: list[Sheet], title: str | None, name: str) -> list[Sheet]:
    if title is None:
        return filled
    for names in ([sheet.title.casefold() for sheet in filled], [str(at + 1) for at in range(len(filled))]):
        if title.strip().casefold() in names:
            return [filled[names.index(title.strip().casefold())]]
    choices = ", ".join(sheet.title or "1" for sheet in filled)
    raise PhoneticError(
        "{name} has no sheet “{title}” with anything in it. Choose from {choices}.",
        name=name,
        title=title,
        choices=choices,
    )


def _best_of(filled: list[Sheet], name: str, choice: ColumnChoice, knows: Knows) -> PairSet:
    readings, problems = [], []
    for sheet in _chosen(filled, choice.sheet, name):
        try:
            readings.append(from_sheet(sheet, name, choice, knows))
            readings[-1].sheet = sheet.title
        except PhoneticError as error:
            if "limit" in error.message.values:
                raise
            problems.append(error)
    if not readings:
        raise problems[0]
    best = max(readings, key=lambda each: (not each.is_weak_guess and bool(each.pairs), len(each.pairs)))
    best.sheets = [sheet.title for sheet in filled]
    if len(filled) > 1 and choice.sheet is None:
        best.warnings.append(Message("Only the sheet “{title}” was read.", title=best.sheet))
    return best


def read_pair_file(path: Path, choice: ColumnChoice, knows: Knows, progress: Progress) -> PairSet | SentenceSet:
    name, data = path.name, unpack(read_bytes(path), path.name)
    filled, warnings = sheets(data, name, progress)
    if not filled:
        raise PhoneticError("{name} is empty.", name=name)
    if (kind := kind_of(data, name)) in (FileKind.WORD, FileKind.OPEN_DOCUMENT) and (
        tables := table_sheets(data, name, kind, progress)
    ):
        filled = tables + filled * bool(
            pair_lines.reader_for(list(map(pair_lines.bare, islice(filled[0].lines(), SAMPLE))))
        )
    elif looks_like_json(filled[0].text):
        found = list(islice(records(filled[0].text, name, _is_record, progress), MAX_ENTRIES + 1))
        if len(found) > MAX_ENTRIES:
            raise _too_long(name, MAX_ENTRIES)
        if not found:
            raise PhoneticError("{name} is empty.", name=name)
        if is_sentence(found[0][1]):
            return read_sentences(found, name)
        filled = [json_sheet(found)]
    best = _best_of(filled, name, choice, knows)
    best.warnings += [Message("{name}: {note}", name=name, note=each) for each in warnings]
    return best
