"""What a dictionary says about the errors that its users make."""

import re
from collections import defaultdict
from itertools import pairwise, permutations
from typing import NamedTuple

from phonetic_gui.dictionary.hunspell.rules import Rules
from phonetic_gui.dictionary.scripts import is_letters

_QWERTY = "qwertyuiop|asdfghjkl|zxcvbnm"
_MAPPED = re.compile(r"\(([^)]+)\)|(.)")
_PHONE_RULE = re.compile(r"([^\W\d_]+)[<\d]*")
_LARGEST_GROUP = 12


class Hints(NamedTuple):
    """In lower case. Each pair is what is typed and what is meant."""

    replacements: list[tuple[str, str]]
    """From REP. What is typed may be tied to an end by ^ or $, and what is meant may have a space."""
    related: set[tuple[str, str]]
    """From MAP."""
    alike: set[tuple[str, str]]
    """From PHONE: letters that it gives the same sound, whatever stands round them."""
    neighbours: set[tuple[str, str]]
    """From KEY."""
    letters: str
    """From TRY, the commonest first."""
    elisions: frozenset[str]
    """Prefixes that end in an apostrophe, without it."""


def _within(groups: list[list[str]]) -> set[tuple[str, str]]:
    return {pair for group in groups for pair in permutations(list(dict.fromkeys(group))[:_LARGEST_GROUP], 2)}


def hints_of(rules: Rules) -> Hints:
    sounds = defaultdict(list)
    for pattern, sound, *_ in rules.table("PHONE", 2):
        if plain := _PHONE_RULE.fullmatch(pattern):
            sounds[sound].append(rules.lower(plain[1]))
    keys = {pair for row in rules.lower(rules.text("KEY") or _QWERTY).split("|") for pair in pairwise(row)}
    replacements = ((rules.lower(old), rules.lower(new).replace("_", " ")) for old, new, *_ in rules.table("REP", 2))
    return Hints(
        [(old, new) for old, new in dict.fromkeys(replacements) if old.strip("^$")],
        _within(
            [[several or one for several, one in _MAPPED.findall(rules.lower(row[0]))] for row in rules.table("MAP")]
        ),
        _within(list(sounds.values())),
        keys | {(second, first) for first, second in keys},
        "".join(dict.fromkeys(each for each in rules.lower(rules.text("TRY")) if is_letters(f"a{each}"))),
        frozenset(rules.lower(each.add.rpartition("'")[0]) for each in rules.prefixes if "'" in each.add[1:]),
    )
