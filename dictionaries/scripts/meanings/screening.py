"""Which definitions and examples are fit to show to anyone, a child included."""

import re
from functools import cache
from pathlib import Path

from phonetic_gui.spelling.lookup.offensive import is_offensive

LABELLED = Path(__file__).parent.parent / "labelled"
WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)?")


def labelled_lines(name: str) -> list[str]:
    return [line for line in (LABELLED / name).read_text("utf-8").splitlines() if line and not line.startswith("#")]


@cache
def _unfit(is_an_example: bool) -> re.Pattern[str]:
    lines = labelled_lines("unfit-meanings.txt")
    return re.compile("|".join(lines if is_an_example else lines[: lines.index("examples:")]))


@cache
def is_unfit(word: str, language: str, is_an_example: bool = False) -> bool:
    return is_offensive(word.lower(), language) or bool(_unfit(is_an_example).fullmatch(word.lower()))


def is_fit(definition: str, language: str) -> bool:
    return not any(is_unfit(word, language) for word in WORD.findall(definition))
