"""Programs that were pasted into a document as ordinary paragraphs."""

import re
from collections.abc import Iterator

_LAST_SIGN = re.compile(r"[;{})>][ \t]*$", re.MULTILINE)
# How a line of a program ends, and next to never one of prose.
_ENDING = re.compile(r"(?:[\w)\]\"'];+|[{}]|\)\)|=>|^[ \t]+\([a-z_-]+ [^()\n]{1,40}\))[ \t]*$")
# Not the `(a)` that numbers a clause, nor the `(s)` of a plural.
_SIGN = re.compile(
    r"\w\((?!e?s\)|[ao]s?\))|\w\[| = |[{}]\s*$|^\s*\([a-z][\w-]* |=>|^\s*(?:import|return|private|public|#include) \S+;"
)
_FEWEST_LINES, _MOST_LINES_BETWEEN, _LONGEST_LINE = 3, 6, 200
_SENTENCE = re.compile(r"^(?!\s*(?:[;*#]|//|/\*)).*(?:\w+ ){6}\w+[.:]\s*$", re.MULTILINE)


def listings(text: str) -> Iterator[tuple[int, int]]:
    """Each runs from the first to the last of several such lines that stand close together."""
    lines: list[tuple[int, int]] = []
    for ending in _LAST_SIGN.finditer(text):
        start = text.rfind("\n", max(0, ending.start() - _LONGEST_LINE), ending.start()) + 1
        if ending.start() - start > _LONGEST_LINE or not (
            _ENDING.search(line := text[start : ending.end()]) and _SIGN.search(line)
        ):
            continue
        between = text[lines[-1][1] : start] if lines else ""
        if between.count("\n") > _MOST_LINES_BETWEEN + 1 or _SENTENCE.search(between):
            yield from [(lines[0][0], lines[-1][1])] * (len(lines) >= _FEWEST_LINES)
            lines = []
        lines.append((start, ending.end()))
    if len(lines) >= _FEWEST_LINES:
        yield lines[0][0], lines[-1][1]
