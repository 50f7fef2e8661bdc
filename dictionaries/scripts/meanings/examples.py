"""For each word, the short sentence of the training text that shows best what it means."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy import sparse

from dictionaries.scripts.corpora import lines_of, text_files
from dictionaries.scripts.meanings.screening import WORD, is_unfit

LONGEST, _SHORTEST = 76, 16
_REACH = 4
_FEWEST_WORDS = 4
_SENTENCE = re.compile(r"[¿¡]?[A-ZÁÉÍÓÚÑ][^\W\d_]*(?:(?:,? |')[^\W\d_]+)*[.?!]")
_CLAUSE = re.compile(r"[^\W\d_]+(?:[ '][^\W\d_]+)+")
# Tatoeba's sentences were written to stand alone. Those of a parliament or a novel lean on their neighbours.
_MERIT_OF_SOURCE = {"tatoeba": 3.0, "stories": 1.5, "simplewiki": 1.5, "wikipedia": 1.0, "commonvoice": 0.5}
_STOCK_NAMES = frozenset("I Tom Mary Tomás María".split())
# On the Zipf scale. A commoner word says nothing of its neighbours' meaning, and a rarer one is hard to read.
_EMPTY, _EASY = 5.7, 3.8
_FEWEST_MEETINGS = 3
_BEST_LENGTH, _COST_OF_A_CHARACTER = 36, 0.06


class _Candidate(NamedTuple):
    text: str
    merit: float
    only_for: str = ""


class Associations:
    """Pointwise mutual information of two headwords in one sentence: high for beach and sand."""

    def __init__(self, language: str, headword_of: Callable[[str], str], zipfs: Mapping[str, float]) -> None:
        self._headword_of = headword_of
        self._numbers: dict[str, int] = {}
        self.uses = Counter[str]()
        """Of each word as it is written within a sentence."""
        columns, ends = [], [0]
        for line in (line for path in text_files(language) for line in lines_of(path)):
            self.uses.update((words := WORD.findall(line))[1:])
            telling = {headword_of(key) for key in map(str.lower, words) if zipfs.get(key, _EMPTY) < _EMPTY}
            columns += [self._numbers.setdefault(word, len(self._numbers)) for word in sorted(telling)]
            ends.append(len(columns))
        sentences = sparse.csr_matrix((np.ones(len(columns), np.float32), columns, ends))
        met, counts = (sentences.T @ sentences).tocoo(), np.bincount(columns).astype(float)
        kept = (met.data >= _FEWEST_MEETINGS) & (met.row != met.col)
        row, column = met.row[kept], met.col[kept]
        strength = np.log((met.data[kept] - 1.0) * len(ends) / counts[row] / counts[column])
        self._strengths = sparse.csr_matrix((strength.clip(0), (row, column)), met.shape)

    def of(self, word: str) -> Callable[[str], float]:
        if (number := self._numbers.get(self._headword_of(word.lower()))) is None:
            return lambda _: 0.0
        row = self._strengths[number]
        strengths = dict(zip(row.indices.tolist(), row.data.tolist(), strict=True))
        return lambda other: strengths.get(self._numbers.get(self._headword_of(other), -1), 0.0)

    def likeness(self, word: str, other: str) -> float:
        """The cosine of their associations, which is high for words of like meaning."""
        if word not in self._numbers or other not in self._numbers:
            return 0.0
        own, theirs = (self._strengths[self._numbers[each]] for each in (word, other))
        return float(own.multiply(theirs).sum() / (math.sqrt(own.power(2).sum() * theirs.power(2).sum()) or 1))


def _lines(language: str) -> Iterator[tuple[str, float]]:
    for path in text_files(language):
        merit = _MERIT_OF_SOURCE.get(path.name.partition("-")[2].partition(".")[0], 0.0)
        yield from ((line.strip(), merit) for line in lines_of(path))


def _short_sentences(language: str) -> Iterator[_Candidate]:
    for line, merit in _lines(language):
        if _SHORTEST <= len(line) <= LONGEST and _SENTENCE.fullmatch(line):
            yield _Candidate(line, merit - _COST_OF_A_CHARACTER * abs(len(line) - _BEST_LENGTH))


def _clauses(language: str, zipfs: Mapping[str, float], wanted: Callable[[str], bool]) -> Iterator[_Candidate]:
    """The words on each side of a wanted one, within its clause."""
    for line, merit in _lines(language):
        for words in (clause.split() for clause in _CLAUSE.findall(line)):
            for at in (at for at, word in enumerate(words) if word in zipfs and wanted(word)):
                near = words[max(0, at - _REACH) : at + _REACH + 1]
                while near[-1] != words[at] and zipfs.get(near[-1], 0) > _EMPTY:
                    near.pop()
                if len(text := " ".join(near)) <= LONGEST:
                    yield _Candidate(f"…{text}…", merit, words[at])


class Examples:
    """Each is given with its merit. Only the word itself may be a name, or on a touchy subject."""

    def __init__(self, language: str, zipfs: Mapping[str, float], associations: Associations) -> None:
        self._language, self._zipfs, self._associations = language, zipfs, associations

    def sentences(self) -> dict[str, tuple[float, str]]:
        return self._best(_short_sentences(self._language))

    def clauses(self, wanted: Callable[[str], bool]) -> dict[str, tuple[float, str]]:
        """For rare words, which no short sentence has."""
        return self._best(_clauses(self._language, self._zipfs, cache(wanted)))

    def _merit(self, word: str, association: Callable[[str], float], words: list[str]) -> float:
        others = [each for each in words if each != word]
        strongest, second, *_ = *sorted(map(association, others), reverse=True), 0, 0
        return strongest + second / 2 - 2 * sum(max(0.0, _EASY - self._zipfs[each]) for each in others)

    def _best(self, candidates: Iterable[_Candidate]) -> dict[str, tuple[float, str]]:
        language, zipfs, by_word = self._language, self._zipfs, defaultdict(list)
        for text, merit, only_for in candidates:
            first, *rest = WORD.findall(text)
            words = [first.lower() if first.lower() in zipfs else first, *rest]
            if len(words) < _FEWEST_WORDS or any(word not in zipfs or is_unfit(word, language) for word in words):
                continue
            odd = [each for each in words if is_unfit(each, language, True) or not _is_plain(each)]
            for word in words if not odd else odd if len(odd) == 1 else ():
                if only_for in ("", word):
                    by_word[word].append((merit, words, f"“{text}”"))
        best = {}
        for word, found in by_word.items():
            association = self._associations.of(word)
            best[word] = max((merit + self._merit(word, association, words), text) for merit, words, text in found)
        return best


def _is_plain(word: str) -> bool:
    return word.islower() or word in _STOCK_NAMES
