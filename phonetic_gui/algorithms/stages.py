"""The parts that encoders are made of.

A stage rewrites text that holds one word a line, so a whole word list passes through each rule in a
single call into `re`. The same stage explains what it did to one word.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from itertools import compress, groupby
from operator import attrgetter
from typing import NamedTuple, Protocol

from phonetic_gui.algorithms.rules import Rule
from phonetic_gui.messages import Message


class Step(NamedTuple):
    """A rule that applied, and the word as it left it."""

    rule: str
    result: str


class Stage(Protocol):
    def apply(self, lines: str) -> str: ...

    def explain(self, word: str) -> Iterator[Step]: ...


class InOrder:
    """Rules applied one after another, each to the whole result of the last."""

    def __init__(self, *rules: Rule) -> None:
        self._rules = rules

    @cached_property
    def _compiled(self) -> list[tuple[Rule, re.Pattern[str]]]:
        return [(rule, re.compile(rule.pattern, re.MULTILINE)) for rule in self._rules]

    def apply(self, lines: str) -> str:
        for rule, pattern in self._compiled:
            lines = pattern.sub(rule.new, lines)
        return lines

    def explain(self, word: str) -> Iterator[Step]:
        for rule, pattern in self._compiled:
            found = ", ".join(dict.fromkeys(match[0] for match in pattern.finditer(word)))
            if (result := pattern.sub(rule.new, word)) != word:
                yield Step(rule.describe(found), word := result)


def _one_pattern(rules: list[Rule]) -> tuple[list[Rule], re.Pattern[str]]:
    """The rules in the order of their empty groups, which tell the one that matched.

    Rules with different first letters cannot compete, so each letter is tested once for all of its rules.
    """
    ordered, branches = [], []
    for _, run in groupby(rules, lambda rule: bool(rule.first_letter)):
        for letter, alike in groupby(sorted(run, key=attrgetter("first_letter")), attrgetter("first_letter")):
            ordered += (group := list(alike))
            branches.append(f"{letter}(?:{'|'.join(rule.pattern[len(letter) :] + '()' for rule in group)})")
    return ordered, re.compile("|".join(branches), re.MULTILINE)


class Scan:
    """One pass from left to right. The first rule that fits wins, and contexts see the word as it came."""

    def __init__(self, *rules: Rule) -> None:
        self._rules = rules
        self._word_tests = [re.compile(test) for test in dict.fromkeys(r.in_word for r in rules) if test]
        self._tables: dict[tuple[bool, ...], tuple[list[Rule], re.Pattern[str]]] = {}

    def _tests_passed(self, words: list[str]) -> Iterator[tuple[bool, ...]]:
        return zip(*(map(bool, map(test.search, words)) for test in self._word_tests), strict=True)

    def _table(self, passed: tuple[bool, ...]) -> tuple[list[Rule], re.Pattern[str]]:
        if passed not in self._tables:
            allowed = {"", *(test.pattern for test in compress(self._word_tests, passed))}
            self._tables[passed] = _one_pattern([rule for rule in self._rules if rule.in_word in allowed])
        return self._tables[passed]

    def _rewrite(self, lines: str, passed: tuple[bool, ...]) -> str:
        rules, pattern = self._table(passed)
        outputs: dict[int | None, str] = {number: rule.new for number, rule in enumerate(rules, 1)}
        return pattern.sub(lambda match: outputs[match.lastindex], lines)

    def apply(self, lines: str) -> str:
        if not self._word_tests:
            return self._rewrite(lines, ())
        words = lines.split("\n")
        kinds = defaultdict(list)
        for word, passed in zip(words, self._tests_passed(words), strict=True):
            kinds[passed].append(word)
        results: dict[str, str] = {}
        for passed, group in kinds.items():
            results.update(zip(group, self._rewrite("\n".join(group), passed).split("\n"), strict=True))
        return "\n".join([results[word] for word in words])

    def explain(self, word: str) -> Iterator[Step]:
        rules, pattern = self._table(next(self._tests_passed([word]), ()))
        done, position = "", 0
        for match in pattern.finditer(word):
            rule = rules[(match.lastindex or 0) - 1]
            done += word[position : match.start()] + rule.new
            position = match.end()
            yield Step(rule.describe(match[0]), done + word[position:])


class Letters:
    """A letter table: each key lists the letters that become its value."""

    def __init__(self, groups: Mapping[str, str]) -> None:
        self._outputs = {letter: new for letters, new in groups.items() for letter in letters}
        self._table = {ord(letter): new or None for letter, new in self._outputs.items()}
        self._accented = [
            letter
            for letter, new in self._outputs.items()
            if not letter.isascii() and new.translate(self._table) == new
        ]

    def apply(self, lines: str) -> str:
        # One letter outside ASCII would make `translate` ten times as slow.
        for letter in self._accented:
            lines = lines.replace(letter, self._outputs[letter])
        return lines.translate(self._table)

    def explain(self, word: str) -> Iterator[Step]:
        used = [letter for letter in dict.fromkeys(word) if self._outputs.get(letter, letter) != letter]
        if used:
            pairs = ", ".join(f"{letter} → {self._outputs[letter] or '∅'}" for letter in used)
            yield Step(Message("letter table: {pairs}", pairs=pairs), self.apply(word))


class Change:
    """Any other change to all lines at once, with its description."""

    def __init__(self, description: str, change: Callable[[str], str]) -> None:
        self._description = description
        self._change = change

    def apply(self, lines: str) -> str:
        return self._change(lines)

    def explain(self, word: str) -> Iterator[Step]:
        if (result := self.apply(word)) != word:
            yield Step(self._description, result)


def each_word(description: str, change: Callable[[str], str]) -> Change:
    return Change(description, lambda lines: "\n".join(map(change, lines.split("\n"))))


def drop(description: str, pattern: str) -> Change:
    compiled = re.compile(pattern, re.MULTILINE)
    return Change(description, lambda lines: compiled.sub("", lines))


def fit(length: int, padding: str) -> Change:
    return Change(
        Message("cut or pad with {padding} to {length} characters", padding=padding, length=length),
        lambda lines: "\n".join([code[:length].ljust(length, padding) for code in lines.split("\n")]),
    )


def cut(length: int) -> Change:
    return Change(
        Message("keep the first {length} characters", length=length),
        lambda lines: "\n".join([code[:length] for code in lines.split("\n")]),
    )


COLLAPSE_RUNS = drop(Message("write a repeated character once"), r"(.)(?=\1)")
COPY_FIRST_LETTER = each_word(Message("set the first letter aside"), lambda word: word[:1].upper() + word)
DROP_CODE_OF_FIRST_LETTER = drop(Message("the first letter stands for its own digit"), r"(?<=^.).")
DROP_ZEROS = Change(Message("drop the zeros"), lambda lines: lines.replace("0", ""))
UPPER_CASE = Change(Message("the other letters stand for themselves"), str.upper)
