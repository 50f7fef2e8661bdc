"""The rule tables, each compiled on first use. A set of languages is a bit mask."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from pathlib import Path

PATH = Path(__file__).with_name("tables.tsv")
ANY = -1

Reading = tuple[str, int]
"""Sounds, and the languages in which they are possible."""


@cache
def _sections() -> dict[str, list[list[str]]]:
    sections = (text.split("\n") for text in PATH.read_text("utf-8").rstrip("\n").split("\n@")[1:])
    return {name: [line.split("\t") for line in lines] for name, *lines in sections}


@cache
def languages() -> list[str]:
    return [name for (name,) in _sections()["languages"]]


def _mask(names: str) -> int:
    """A few rules name a language that there is not. Such a reading survives only where any language may."""
    known = languages()
    return sum({1 << (known.index(name) if name in known else len(known)) for name in names.split("+")})


@cache
def _guesses() -> list[tuple[re.Pattern[str], int]]:
    rows = _sections()["lang"]
    return [
        (re.compile(pattern), _mask(names) if accepts == "true" else ~_mask(names)) for pattern, names, accepts in rows
    ]


def guess_languages(name: str) -> int:
    possible = (1 << len(languages())) - 1
    for pattern, kept in _guesses():
        if pattern.search(name):
            possible &= kept
    return possible or ANY


def _readings(written: str) -> Iterator[Reading]:
    choices = written[1:-1].split("|") if written.startswith("(") else [written]
    for choice in choices + [""] * (len(choices) > 1 and not choices[0] and bool(choices[-1])):
        sounds, _, names = choice.partition("[")
        yield sounds, _mask(names[:-1]) if names else ANY


def _context(written: str) -> str:
    """One without a bracket is literal text, apart from its anchors."""
    if "[" in written:
        return written
    inner = written.removeprefix("^").removesuffix("$")
    return "^" * written.startswith("^") + re.escape(inner) + "$" * written.endswith("$")


class Table:
    def __init__(self, rows: list[list[str]]) -> None:
        """At each place the first rule that fits wins. Only rules with the same first letter compete."""
        rows = sorted(rows, key=lambda row: row[0][0])
        self._choices = [(), *(tuple(_readings(row[3])) for row in rows)]
        branches = (
            re.escape(letter) + "(?:" + "|".join(self._pattern(*row[:3]) for row in alike) + ")"
            for letter, alike in groupby(rows, lambda row: row[0][0])
        )
        self._rules = re.compile("|".join(branches) or "(?!)")

    @staticmethod
    def _pattern(letters: str, left: str, right: str) -> str:
        behind = f"(?<={_context(left)}{re.escape(letters)})" if left else ""
        return re.escape(letters[1:]) + behind + (f"(?={_context(right)})" if right else "") + "()"

    def choices(self, text: str, keep_others: bool) -> Iterator[str | tuple[Reading, ...]]:
        """From left to right: sounds that are certain, or the readings to choose from."""
        certain, done = "", 0
        for found in self._rules.finditer(text):
            if keep_others:
                certain += text[done : found.start()]
            readings, done = self._choices[found.lastindex or 0], found.end()
            if len(readings) == 1 and readings[0][1] == ANY:
                certain += readings[0][0]
            else:
                yield from (certain, readings) if certain else (readings,)
                certain = ""
        yield certain + text[done:] * keep_others


@cache
def table(name: str) -> Table:
    return Table(_sections()[name])
