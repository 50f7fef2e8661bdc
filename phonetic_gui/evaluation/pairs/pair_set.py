"""Misspellings with their right answers, and the record of what a file held besides."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.word_lists.reading import word_too_long
from phonetic_gui.evaluation.pairs.columns import Layout
from phonetic_gui.messages import Message, PhoneticError

MAX_PAIRS = 200_000
# Pairs with equal sides and lines that make no pair cost time too.
MAX_ENTRIES = 300_000

_EMPTY_SIDE = Message("one side is empty")
_NO_LETTERS = Message("one side has no letters")


class Pair(NamedTuple):
    typed: str
    answers: tuple[str, ...]
    """Any of them counts as right."""

    @property
    def correct(self) -> str:
        return ", ".join(self.answers)


class Unpaired(NamedTuple):
    file: str
    line: int
    text: str
    reason: str


@dataclass
class PairSet:
    title: str
    typed_side: str = ""
    """Where the misspellings come from: a file or a column."""
    correct_side: str = ""
    pairs: list[Pair] = field(default_factory=list)
    equal: int = 0
    """How many pairs were left out because their two sides are the same."""
    unpaired: list[Unpaired] = field(default_factory=list)
    unlisted: int = 0
    """How many more could not be paired, where Spark kept only the first few."""
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    sides_labelled: bool = False
    """Whether the file itself says which side is correct."""
    looks_like: Language | None = None
    """The other language, if the words seem to be in it."""
    labels: dict[str, list[str]] = field(default_factory=dict)
    """The table's other columns, each with an entry for each pair."""
    layout: Layout | None = None
    sheet: str = ""
    sheets: list[str] = field(default_factory=list)

    @property
    def unpaired_count(self) -> int:
        return len(self.unpaired) + self.unlisted

    @property
    def is_weak_guess(self) -> bool:
        return bool(self.layout and self.layout.is_weak)

    def add(self, typed: str, answers: Iterable[str], file: str, line: int) -> None:
        typed, right = " ".join(key_of(typed).split()), [" ".join(key_of(word).split()) for word in answers]
        pair = Pair(typed, tuple(dict.fromkeys(filter(None, right))))
        if not typed or not pair.answers:
            self.unpaired.append(Unpaired(file, line, typed or pair.correct, _EMPTY_SIDE))
        elif typed in pair.answers:
            self.equal += 1
        elif not any(map(str.isalpha, typed)) or not any(map(str.isalpha, pair.correct)):
            self.unpaired.append(Unpaired(file, line, f"{typed} → {pair.correct}", _NO_LETTERS))
        elif max(map(len, (typed, *right))) > MAX_WORD_LENGTH:
            raise word_too_long(file, line)
        elif len(self.pairs) == MAX_PAIRS:
            raise too_many_pairs(file)
        else:
            self.pairs.append(pair)

    def swapped(self) -> "PairSet":
        pairs = [Pair(answer, (pair.typed,)) for pair in self.pairs for answer in pair.answers]
        places = [place for place, pair in enumerate(self.pairs) for _ in pair.answers]
        labels = {title: [values[place] for place in places] for title, values in self.labels.items()}
        layout = self.layout and self.layout._replace(wrong=self.layout.right, right=self.layout.wrong)
        return replace(
            self, typed_side=self.correct_side, correct_side=self.typed_side, pairs=pairs, labels=labels, layout=layout
        )

    def in_its_language(self) -> "PairSet":
        """Without the warning about the language, which comes first."""
        return replace(self, looks_like=None, warnings=self.warnings[1:])

    def remarks(self) -> list[str]:
        """Everything that a reader should know about how the files were understood."""
        remarks: list[str] = []
        if self.typed_side:
            sides = {"typed": self.typed_side, "correct": self.correct_side}
            remarks.append(Message("Misspellings: {typed}. Correct words: {correct}.", **sides))
        if self.equal:
            remarks.append(Message("Left out because both sides are the same: {count}.", count=self.equal))
        if self.unpaired_count:
            remarks.append(Message("Could not be paired: {count}.", count=self.unpaired_count))
        return [*remarks, *self.notes]


def too_many_pairs(name: str) -> PhoneticError:
    return PhoneticError("{name} has more than the limit of {limit} pairs.", name=name, limit=MAX_PAIRS)
