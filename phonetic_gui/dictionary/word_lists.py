"""Reading a user's word list: plain, with frequencies, or another checker's personal dictionary."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, clean
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.documents.sheets import sheets
from phonetic_gui.files.tables import Row
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, batches, silent

_SAMPLE = 1000
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?|\d{1,3}(?:[.,'\s]\d{3})+")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:([.,'\s])\d{3})(?:\1\d{3})*")
# Comments, Word's language line, Aspell's and LibreOffice's headers, and Hunspell's forbidden words.
_NO_ENTRY = re.compile(r"[#*]|personal_(?:ws|repl)-|OOoUserDict|(?:lang|type|title): |---$|\d+$")
_HEADINGS = re.compile(
    r"(words?|terms?|(sur|drug |last )?names?|palabras?|términos?|nombres?|apellidos?)", re.IGNORECASE
)
_TRAILING_NUMBER = re.compile(r"(.*?) +(\d[\d.,]*)")
_WORD = re.compile(r"[^\W_]+(?:['.-]+[^\W_]+)*")
# A list of this many words is taken to cover a whole text; a shorter one, that share of it.
_WHOLE_VOCABULARY = 30_000


class WordList(NamedTuple):
    counts: dict[str, float]
    """Each word as written, with its frequency in the file's own unit, or 0."""
    notes: list[str]
    """What was left out."""


def _number(cell: str) -> float:
    if not _NUMBER.fullmatch(cell):
        return 0
    value = float(re.sub(r"\D", "", cell) if _THOUSANDS.fullmatch(cell) else cell.replace(",", "."))
    return value if math.isfinite(value) else 0


def _with_cells(rows: list[Row]) -> list[Row]:
    """`word 123` lines have two cells too."""
    if sum(bool(_TRAILING_NUMBER.fullmatch(row.cells[0])) for row in rows[:_SAMPLE]) <= len(rows[:_SAMPLE]) / 2:
        return rows
    found = ((row, _TRAILING_NUMBER.fullmatch(row.cells[0])) for row in rows)
    return [Row(row.number, list(match.groups())) if match else row for row, match in found]


def _columns(rows: Sequence[Row]) -> tuple[list[int], int | None]:
    """The columns of words, and that of frequencies. A column that only counts the rows is not one."""
    sample = rows[:_SAMPLE]
    words, frequencies = [], []
    for column in range(max(len(row.cells) for row in sample)):
        cells = [row.cells[column] for row in sample if column < len(row.cells) and row.cells[column]]
        numbers = [_number(cell) for cell in cells if _NUMBER.fullmatch(cell)]
        if len(numbers) < len(cells) / 2:
            words.append(column)
        elif len(cells) > len(sample) / 2 and not all(b - a == 1 for a, b in pairwise(numbers)):
            frequencies.append(column)
    return words, next(iter(frequencies), None)


def _is_total(rows: Sequence[Row], column: int) -> bool:
    if rows[-1].cells[0].lower() not in ("total", "totals", "sum", "suma"):
        return False
    *others, last = (_number("".join(row.cells[column : column + 1])) for row in rows)
    return math.isclose(last, sum(others), rel_tol=0.001)


def read_word_list(data: bytes, name: str, progress: Progress = silent) -> WordList:
    rows = [row for sheet in sheets(data, name, progress) for row in sheet.rows]
    rows = _with_cells([row for row in rows if len(row.cells) > 1 or not _NO_ENTRY.match(row.cells[0])])
    rows = [row for row in rows if not row.cells[0].startswith("#")]
    columns, frequency = _columns(rows) if rows else ([], None)
    notes: list[str] = []
    heading = next(
        (
            (place, column)
            for place, row in enumerate(rows[:5])
            for column, cell in enumerate(row.cells)
            if _HEADINGS.fullmatch(cell) and not any(map(_NUMBER.fullmatch, row.cells))
            # Alone on its line, “word” may well be one of the words.
            if len(row.cells) > 1
        ),
        None,
    )
    if heading and len(rows) > heading[0] + 1:
        notes.append(Message("Line {line} was taken for a heading.", line=rows[heading[0]].number))
        rows, columns = rows[heading[0] + 1 :], [heading[1]]
    elif frequency is not None:
        columns = columns[:1]
    if frequency is not None and _is_total(rows, frequency):
        notes.append(Message("Line {line} was taken for a total.", line=rows.pop().number))
    counts: dict[str, float] = {}
    wordless = []
    for batch in batches(rows, Message("Reading {name}", name=name), progress):
        for number, cells in batch:
            count = _number(cells[frequency]) if frequency is not None and frequency < len(cells) else 0
            # What follows a slash is Hunspell's flags. A text is checked word by word, so phrases are split.
            text = " ".join([cells[column].partition("/")[0] for column in columns if column < len(cells)])
            words = [text] if text.isalpha() and text.isascii() else _WORD.findall(clean(text))
            if not any(map(str.isalpha, text)):
                wordless.append(number)
                continue
            for word in words:
                if len(word) > MAX_WORD_LENGTH:
                    raise word_too_long(name, number)
                counts[word] = counts.get(word, 0) + count
    if not counts:
        raise PhoneticError("{name} holds no words.", name=name)
    if wordless:
        notes.append(Message("Lines without a word: {count}, from line {line}.", count=len(wordless), line=wordless[0]))
    return WordList(counts, notes)


def word_too_long(name: str, line: int) -> PhoneticError:
    return PhoneticError(
        "Line {line} of {name} has a word longer than the limit of {limit} characters.",
        line=line,
        name=name,
        limit=MAX_WORD_LENGTH,
    )


def zipfs_of(counts: dict[str, float], bundled: Lexicon, progress: Progress) -> dict[str, float]:
    """Frequencies that can compete with a bundled dictionary's. A list that has none borrows from it."""
    if total := sum(counts.values()):
        if 1 < max(counts.values()) < 9 and not all(count == int(count) for count in counts.values()):
            return counts  # They are on the Zipf scale already.
        offset = 9 + math.log10(min(1, len(counts) / _WHOLE_VOCABULARY) / total)
        least = min(filter(None, counts.values()))
        return {word: max(0, math.log10(count or least) + offset) for word, count in counts.items()}
    usual = min(4, max(1, 6.5 - math.log10(len(counts))))
    bundled.size(progress)
    zipfs: dict[str, float] = {}
    for words in batches(list(counts), Message("Reading the word list"), progress):
        known = bundled.zipfs([word.lower() for word in words])
        zipfs |= {word: max(usual, known.get(word.lower(), 0)) for word in words}
    return zipfs
