"""The tables ICONV and OCONV, which turn what people write into what a dictionary lists, and back."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import partial

# Korean dictionaries list every syllable, to take it apart into its letters.
_ROWS_OF_A_NORMAL_FORM = 10_000


def conversion(rows: Sequence[Sequence[str]]) -> Callable[[str], str]:
    """The longest match wins. An underscore ties it to an end of the word."""
    for form in ("NFD", "NFC"):
        others = [row for row in rows if unicodedata.normalize(form, row[0]) != row[1]]
        if len(rows) - len(others) > _ROWS_OF_A_NORMAL_FORM:
            normalise, convert = partial(unicodedata.normalize, form), conversion(others)
            return lambda word: normalise(convert(word))
    table = {old: new for old, new, *_ in reversed(rows) if old.strip("_")}
    olds = sorted(table, key=lambda old: (-len(old.strip("_")), -len(old)))
    patterns = ("^" * old.startswith("_") + re.escape(old.strip("_")) + "$" * old.endswith("_") for old in olds)
    pattern = re.compile("|".join(patterns) or "(?!)")

    def replacement(found: re.Match[str]) -> str:
        before, after = "_" * (not found.start()), "_" * (found.end() == len(found.string))
        keys = before + found[0] + after, before + found[0], found[0] + after, found[0]
        return next(table[key] for key in keys if key in table)

    return partial(pattern.sub, replacement) if table else str
