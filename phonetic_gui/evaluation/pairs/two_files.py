"""The thesis's form: a reference file and an incorrect file, as word lists or as running text."""

from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from rapidfuzz.distance import Indel

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, key_of
from phonetic_gui.documents.sheets import sheets
from phonetic_gui.evaluation.pairs.alignment import Diverged, align
from phonetic_gui.evaluation.pairs.cells import cell
from phonetic_gui.evaluation.pairs.columns import word_columns
from phonetic_gui.evaluation.pairs.headings import meaning
from phonetic_gui.evaluation.pairs.pair_set import PairSet, Unpaired
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.files.tables.rows import Sheet
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.text.words import prose_words

MAX_WORDS = 500_000
_SAMPLE = 300


class Word(NamedTuple):
    line: int
    text: str


def _list_column(sheet: Sheet) -> int | None:
    """The column of a word list, perhaps beside numbers and labels; None for running text."""
    sample = list(islice(sheet.rows(), _SAMPLE))

    def is_varied(column: int) -> bool:
        return len({cell(row, column) for row in sample}) > len(sample) / 3

    def has_single_words(column: int) -> bool:
        return sum(len(cell(row, column).split(maxsplit=1)) == 1 for row in sample) >= 0.6 * len(sample)

    columns = list(filter(has_single_words, word_columns(sample)))
    if len(columns) > 1:
        headed = [column for column in columns if any(meaning(cell(row, column)) for row in sample[:3])]
        columns = headed if len(headed) == 1 else list(filter(is_varied, columns))
    return columns[0] if len(columns) == 1 and len(sample) > 1 else None


def _words(sheet: Sheet, column: int | None, name: str) -> list[Word]:
    """The entries of a column, or with none the words of running text."""
    texts: Iterable[tuple[int, str]]
    if column is None:
        texts = ((row.number, text) for row in sheet.lines() for text in prose_words(row.cells[0]))
    else:
        texts = ((row.number, text) for row in sheet.rows() if (text := cell(row, column)))
    words = [Word(line, key_of(text)) for line, text in islice(texts, MAX_WORDS + 1)]
    if len(words) > MAX_WORDS:
        raise PhoneticError("{name} has more than the limit of {limit} words.", name=name, limit=MAX_WORDS)
    return words


def _without_headings(lists: list[list[Word]], names: list[str], found: PairSet) -> None:
    """Headings and titles would otherwise be paired with each other."""
    opening = [words[0].text for words in lists]
    for words, name, other in zip(lists, names, reversed(opening), strict=True):
        while (
            len(words) > 1
            and len(found.unpaired) < _SAMPLE
            and (len(words[0].text.split()) > 2 or _is_heading(words[0].text, other))
        ):
            line, text = words.pop(0)
            found.unpaired.append(Unpaired(name, line, text, Message("a title or heading")))


def _is_heading(text: str, other_first: str) -> bool:
    """A list may really begin with `correct`, if the other begins with `corect`."""
    return bool(meaning(text)) and (bool(meaning(other_first)) or Indel.normalized_similarity(text, other_first) < 0.5)


def read_two_files(reference: Path, incorrect: Path, progress: Progress) -> PairSet:
    paths = reference, incorrect
    names = [path.name if reference.name != incorrect.name else str(path) for path in paths]
    found = PairSet(Message("{one} and {other}", one=names[0], other=names[1]), names[1], names[0])
    tables = []
    for path, name in zip(paths, names, strict=True):
        filled, warnings = sheets(read_bytes(path), name, progress)
        if not filled:
            raise PhoneticError("{name} is empty.", name=name)
        found.warnings += [Message("{name}: {note}", name=name, note=each) for each in warnings]
        tables.append(max(filled, key=lambda sheet: sum(1 for _ in sheet.rows())) if filled[1:] else filled[0])
        if len(filled) > 1:
            found.warnings.append(Message("Only the sheet “{title}” was read.", title=tables[-1].title))
    columns = [_list_column(table) for table in tables]
    running = None in columns
    texts = [
        _words(table, None if running else at, name) for table, at, name in zip(tables, columns, names, strict=True)
    ]
    if running:
        found.notes.append(Message("The files were read as running text."))
    else:
        _without_headings(texts, names, found)
    _pair_up(texts, names, found, progress)
    return found


def _pair_up(texts: list[list[Word]], names: list[str], found: PairSet, progress: Progress) -> None:
    right, wrong = texts
    first, second = ([word.text[:MAX_WORD_LENGTH] for word in words] for words in texts)
    try:
        for link in align(first, second, progress):
            if link[0] is not None and link[1] is not None:
                found.add(wrong[link[1]].text, [right[link[0]].text], names[1], wrong[link[1]].line)
                continue
            for place, words, name in zip(link, texts, names, strict=True):
                if place is not None:
                    found.unpaired.append(Unpaired(name, *words[place], Message("not in the other file")))
    except Diverged as parting:
        raise PhoneticError(
            "After line {line} of {name}, the two files seem to have nothing in common.",
            line=right[parting.places[0]].line,
            name=names[0],
        ) from None
