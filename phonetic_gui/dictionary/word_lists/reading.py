"""Reading a user's word list: plain, with frequencies, or another checker's personal dictionary."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, takewhile
from pathlib import Path
from typing import NamedTuple

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, clean
from phonetic_gui.dictionary.hunspell.expansion import MOST_FORMS, Expansion
from phonetic_gui.dictionary.hunspell.rules import Rules
from phonetic_gui.dictionary.hunspell.sources import affix_file_beside
from phonetic_gui.dictionary.hunspell.stems import read_stems
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import LANGUAGES
from phonetic_gui.dictionary.scripts import JOINERS, MARKS
from phonetic_gui.dictionary.word_lists import other_checkers
from phonetic_gui.dictionary.word_lists.number_columns import Frequencies, frequencies_among
from phonetic_gui.documents.sheets import sheets
from phonetic_gui.files.kinds import FileKind, kind_of
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.files.tables.rows import MAX_ROWS, Row, Sheet, numbered_lines
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, silent

MAX_WORDS = MAX_ROWS

_SAMPLE = 1000
_SAMPLED_CELLS = 40
_SAMPLED_LENGTH = 2000
_HEADING_ROWS = 5
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?|\d{1,3}(?:[.,'\s]\d{3})+")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:([.,'\s])\d{3})(?:\1\d{3})*")
# A forbidden word of Hunspell's, or a count of the words.
_NO_ENTRY = re.compile(r"\*|\d+$")
_HEADINGS = re.compile(
    r"(words?|terms?|(sur|drug |last )?names?|palabras?|términos?|nombres?|apellidos?)", re.IGNORECASE
)
_TOTALS = ("total", "totals", "sum", "suma")
_TRAILING_NUMBER = re.compile(r"(.*\S) +(\d[\d.,]*)")
# Hunspell's flags and fields, and comments.
_AFTER_THE_ENTRY = re.compile(r"/| +[a-z]{2}:\S| +#")
_HYPHENATION_POINT = re.compile(r"(?<=\w)=(?=[^\W\d_A-Z])")
_CORRECTION = re.compile(r"\w\s*(?:-+>|=>|→)\s*\w")
_WORD = re.compile(rf"[^\W_]++(?:['.·-]++[^\W_]++|[{MARKS}{JOINERS}]++[^\W_]*+)*")
# The commonest kind of long list needs no search for columns.
_MORE_THAN_BARE_WORDS = re.compile(r"[^\w\n']|[\d_]|'(?!\w)|(?<!\w)'")
_SENTENCE_END = re.compile(r"[^\W_A-Z]{2}[.?!…][\"”»)]?(?:\s|$)")
_SHORTEST_SENTENCE = 3
_PROSE_SHARE = 0.3


class WordList(NamedTuple):
    counts: dict[str, float]
    """Each word as written, with its frequency in the file's own unit, or 0."""
    notes: list[str]
    """What was left out."""
    is_prose: bool = False
    """Whether it reads as sentences, whose errors would become words."""


def _number(cell: str) -> float:
    if not _NUMBER.fullmatch(cell):
        return 0
    value = float(re.sub(r"\D", "", cell) if _THOUSANDS.fullmatch(cell) else cell.replace(",", "."))
    return value if math.isfinite(value) else 0


def _with_cells(row: Row) -> Row:
    """`word 123` lines have two cells too."""
    match = _TRAILING_NUMBER.fullmatch(row.cells[0][:_SAMPLED_LENGTH])
    return Row(row.number, list(match.groups())) if match and match.end() == len(row.cells[0]) else row


def _columns(sample: Sequence[Row]) -> tuple[list[int], Frequencies | None]:
    """The columns of words, and that of frequencies."""
    words, numeric = [], {}
    width = max(len(row.cells) for row in sample)
    for column in range(min(width, _SAMPLED_CELLS)):
        cells = [row.cells[column] for row in sample if column < len(row.cells) and row.cells[column]]
        numbers = [_number(cell) for cell in cells if _NUMBER.fullmatch(cell)]
        if len(numbers) < len(cells) / 2:
            words.append(column)
        elif len(cells) > len(sample) / 2:
            numeric[column] = (
                " ".join(takewhile(lambda cell: not _NUMBER.fullmatch(cell), cells))[-_SAMPLED_CELLS:],
                numbers,
            )
    return [*words, *range(_SAMPLED_CELLS, width)], frequencies_among(numeric)


def _heading(sample: Sequence[Row]) -> tuple[int, int] | None:
    """Its place among the rows, and the column that it calls words. Alone on its line, “word” may be a word."""
    for place, (_, cells) in enumerate(sample[: min(_HEADING_ROWS, len(sample) - 1)]):
        if len(cells) > 1 and not any(map(_NUMBER.fullmatch, cells)):
            for column, cell in enumerate(cells):
                if _HEADINGS.fullmatch(cell):
                    return place, column
    return None


def _reads_as_prose(cells: Iterable[str]) -> bool:
    """`Bank of America` is an entry, but few entries end in a full stop or are mostly small words."""
    in_sentences = total = 0
    for cell in cells:
        words = _WORD.findall(cell[:_SAMPLED_LENGTH])
        total += len(words)
        if len(words) >= _SHORTEST_SENTENCE:
            has_telltale = any(word.lower() in language.stop_words for word in words for language in LANGUAGES)
            if _SENTENCE_END.search(cell) or (has_telltale and 2 * sum(map(str.islower, words)) > len(words)):
                in_sentences += len(words)
    return in_sentences > _PROSE_SHARE * total


class _Tally:
    def __init__(self, name: str, progress: Progress) -> None:
        self.counts: dict[str, float] = {}
        self.notes: list[str] = []
        self.is_prose = False
        self._name = name
        self._progress = progress
        self._words_seen = self._wordless = self._first_wordless = 0

    def _add(self, line: int, text: str, count: float = 0) -> None:
        """A text is checked word by word, so phrases are split."""
        if text.isalpha():
            self._add_words(line, [clean(text)], count)
        elif any(map(str.isalpha, text)):
            self._add_words(
                line, _WORD.findall(clean(_HYPHENATION_POINT.sub("", text) if "=" in text else text)), count
            )
        else:
            self._wordless, self._first_wordless = self._wordless + 1, self._first_wordless or line

    def _add_words(self, line: int, words: list[str], count: float) -> None:
        self._words_seen += len(words)
        if self._words_seen > MAX_WORDS:
            raise PhoneticError("{name} has more than the limit of {limit} words.", name=self._name, limit=MAX_WORDS)
        for word in words:
            if len(word) > MAX_WORD_LENGTH:
                raise word_too_long(self._name, line)
            self.counts[word] = self.counts.get(word, 0) + count

    def read(self, sheet: Sheet) -> None:
        if (entries := other_checkers.entries(sheet, self._name)) is not None:
            for line, (text,) in entries:
                self._add(line, text)
        elif sheet.text and not _MORE_THAN_BARE_WORDS.search(sheet.text):
            for line, word in numbered_lines(sheet.text, self._name, self._progress):
                self._add_words(line, [clean(word)], 0)
        else:
            rows = (row for row in sheet.rows() if len(row.cells) > 1 or not _NO_ENTRY.match(row.cells[0]))
            self._read_table(row for row in rows if not row.cells[0].startswith("#"))

    def _read_table(self, unread: Iterator[Row]) -> None:
        sample = list(islice(unread, _SAMPLE))
        if not sample:
            return
        if 2 * sum(bool(_CORRECTION.search(row.cells[0][:_SAMPLED_LENGTH])) for row in sample) > len(sample):
            raise other_checkers.lists_misspellings(self._name)
        if 2 * sum(_with_cells(row) is not row for row in sample) > len(sample):
            sample, unread = list(map(_with_cells, sample)), map(_with_cells, unread)
        columns, frequency = _columns(sample)
        if heading := _heading(sample):
            self.notes.append(Message("Line {line} was taken for a heading.", line=sample[heading[0]].number))
            sample, columns = sample[heading[0] + 1 :], [heading[1]]
        elif frequency is not None:
            columns = columns[:1]
        sampled = columns[:_SAMPLED_CELLS]
        self.is_prose |= _reads_as_prose(row.cells[at] for row in sample for at in sampled if at < len(row.cells))
        self._add_rows(chain(sample, unread), set(columns), frequency)

    def _add_rows(self, rows: Iterable[Row], columns: set[int], frequency: Frequencies | None) -> None:
        total = 0.0
        for line, cells in rows:
            count = (
                frequency.count_of(_number(cells[frequency.column]))
                if frequency and frequency.column < len(cells)
                else 0
            )
            if count and cells[0].lower() in _TOTALS and math.isclose(count, total, rel_tol=0.001):
                self.notes.append(Message("Line {line} was taken for a total.", line=line))
                continue
            total += count
            texts = [
                cell if cell.isalpha() else _AFTER_THE_ENTRY.split(cell, 1)[0]
                for column, cell in enumerate(cells)
                if column in columns
            ]
            self._add(line, " ".join(texts), count)

    def result(self) -> WordList:
        if not self.counts:
            raise PhoneticError("{name} holds no words.", name=self._name)
        if self._wordless:
            facts = {"count": self._wordless, "line": self._first_wordless}
            self.notes.append(Message("Lines without a word: {count}, from line {line}.", **facts))
        return WordList(self.counts, self.notes, self.is_prose)


def read_word_list(data: bytes, name: str, progress: Progress = silent) -> WordList:
    filled, warnings = sheets(data, name, progress, other_checkers.declared_encoding(data))
    tally = _Tally(name, progress)
    tally.notes += warnings
    for sheet in filled:
        tally.read(sheet)
    return tally.result()


def _with_inflections(path: Path, affixes: Path, progress: Progress) -> WordList:
    rules = Rules(read_bytes(affixes), affixes.name)
    expansion = Expansion(rules, read_stems(read_bytes(path), path.name, rules, progress), MOST_FORMS, progress)
    counts = dict.fromkeys((clean(rules.shown(form.word)) for form in expansion.forms(progress)), 0.0)
    notes: list[str] = [Message("Its inflections were made by the rules of {name}.", name=affixes.name)]
    notes += [Message("They are too many to list, so those with the longest affixes were left out.")] * (
        not expansion.is_whole
    )
    return WordList({word: 0 for word in counts if " " not in word and any(map(str.isalpha, word))}, notes)


def word_list_at(path: Path, language: Language, progress: Progress) -> WordList:
    """A Hunspell dictionary that has its .aff beside it is given whole."""
    if affixes := affix_file_beside(path):
        return _with_inflections(path, affixes, progress)
    found = read_word_list(data := read_bytes(path), path.name, progress)
    if data.startswith(b"PK") and kind_of(data, path.name) is FileKind.WORKBOOK:
        words = dict(zip(("True", "False"), language.booleans, strict=True))
        return found._replace(counts={words.get(word, word): count for word, count in found.counts.items()})
    return found


def word_too_long(name: str, line: int) -> PhoneticError:
    return PhoneticError(
        "Line {line} of {name} has a word longer than the limit of {limit} characters.",
        line=line,
        name=name,
        limit=MAX_WORD_LENGTH,
    )
