"""What runs on the executors. Only plain values and bytes pass between them."""

import pickle
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from phonetic_gui.evaluation.pairs.columns import Layout
from phonetic_gui.evaluation.pairs.pair_set import Pair, PairSet, Unpaired
from phonetic_gui.evaluation.pairs.pair_tables import RowReader, described
from phonetic_gui.evaluation.predictions import SetupSpec, count_lacking, predict
from phonetic_gui.evaluation.result_rows import result_rows
from phonetic_gui.evaluation.scoring import matchers_of
from phonetic_gui.evaluation.totals import Accumulator, Totals
from phonetic_gui.files.tables.rows import split_rows
from phonetic_gui.files.text.encodings import WINDOWS_1252, to_text
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import silent
from phonetic_gui.reporting.spreadsheets import csv_text

Order = tuple[int, int]
"""Sorts pairs as the file has them."""
Item = tuple[Order, str, tuple[str, ...], tuple[str, ...]]
"""A pair's order, misspelling, answers, and group in each column that was asked for."""

RESULT = ""
"""The key of a pickled `PartitionResult`. That of an item is its correct word, and that of CSV lines their order."""
UNPAIRED_KEPT = 40
_AT_ONCE = 1024


@dataclass
class PartitionResult:
    totals: Totals = field(default_factory=Totals)
    equal: int = 0
    unpaired: int = 0
    first_unpaired: list[Unpaired] = field(default_factory=list)
    problem: str = ""

    def add(self, other: "PartitionResult") -> None:
        self.totals.add(other.totals)
        self.equal, self.unpaired = self.equal + other.equal, self.unpaired + other.unpaired
        self.first_unpaired = sorted(self.first_unpaired + other.first_unpaired)[:UNPAIRED_KEPT]
        self.problem = self.problem or other.problem


class TextTable(NamedTuple):
    name: str
    encoding: str
    separator: str
    layout: Layout
    is_swapped: bool


def items_of(data: PairSet, columns: Sequence[str], first: int = 0) -> Iterator[tuple[str, Item]]:
    for place, pair in enumerate(data.pairs):
        yield pair.answers[0], ((first, place), *pair, tuple(data.labels[each][place] for each in columns))


def _decoded(line: bytes, encoding: str) -> str:
    """The encoding was judged by the file's opening, which may have been all ASCII."""
    try:
        return to_text(line, encoding)
    except UnicodeDecodeError:
        return to_text(line, WINDOWS_1252)


def read_lines(
    table: TextTable, columns: Sequence[str], lines: Iterable[tuple[bytes, int]]
) -> Iterator[tuple[str, Item | bytes]]:
    name, result, reader = table.name, PartitionResult(), RowReader(table.layout, table.name)
    rows = split_rows(((number + 1, _decoded(line, table.encoding)) for line, number in lines), table.separator, name)
    try:
        while batch := list(islice(rows, _AT_ONCE)):
            data = reader.read(batch, described(table.layout, name))
            yield from items_of(data.swapped() if table.is_swapped else data, columns, batch[0].number)
            result.add(PartitionResult(Totals(), data.equal, len(data.unpaired), data.unpaired))
    except PhoneticError as error:
        result.problem = str(error.message)
    yield RESULT, pickle.dumps(result)


def score_items(
    spec: SetupSpec,
    groupings: Sequence[str],
    columns: Sequence[str],
    with_rows: bool,
    keyed: Iterable[tuple[str, Item | bytes]],
) -> Iterator[tuple[str | Order, str | bytes]]:
    (setup, matchers), accumulator, result = matchers_of(spec), Accumulator(groupings), PartitionResult()

    def items() -> Iterator[Item]:
        for _, item in keyed:
            if isinstance(item, bytes):
                result.add(pickle.loads(item))
            else:
                yield item

    unread = items()
    while batch := list(islice(unread, _AT_ONCE)):
        pairs = [Pair(*item[1:3]) for item in batch]
        predictions = [predict(pairs, matcher, silent) for matcher in matchers]
        labels = {title: [item[3][at] for item in batch] for at, title in enumerate(columns)}
        accumulator.add(pairs, labels, predictions, count_lacking(pairs, setup.lexicon))
        for number, pair in enumerate(pairs if with_rows else ()):
            yield batch[number][0], csv_text(result_rows(pair, number, spec.algorithms, predictions)).removesuffix("\n")
    result.totals = accumulator.totals()
    yield RESULT, pickle.dumps(result)
