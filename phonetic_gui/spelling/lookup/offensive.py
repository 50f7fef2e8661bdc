"""Slurs and obscenities: accepted when typed, never suggested. Words for sex are suggested, but never unseen."""

import re
from functools import cache, lru_cache

from phonetic_gui.files.locations import bundled


@cache
def _pattern(name: str) -> re.Pattern[str]:
    """An added language has no list. Its dictionary says what is never suggested."""
    if not (path := bundled("dictionaries", f"{name}.txt")).exists():
        return re.compile("(?!)")
    lines = path.read_text("utf-8").splitlines()
    alternatives = "|".join(line for line in lines if line and not line.startswith("#"))
    return re.compile(f"(?:{alternatives})(?:e?s|'s)?")


@lru_cache(maxsize=50_000)
def is_offensive(suggestion: str, language: str) -> bool:
    return any(_pattern(f"never-suggest-{language}").fullmatch(word) for word in suggestion.split(" "))


def could_embarrass(fix: str) -> bool:
    return any(map(_pattern("never-sure").fullmatch, fix.lower().split(" ")))
