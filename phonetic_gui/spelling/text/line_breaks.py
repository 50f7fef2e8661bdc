"""Words that are hyphenated over a line end."""

import re
from collections.abc import Iterator

_LINE_BREAK = r"[ \t]*(?:\r\n|[\n\r\u2029])[ \t]*"
LINE_END_HYPHEN = re.compile(rf"[-\u2010\u00ad]{_LINE_BREAK}")
# A pattern that opens with one character is sought several times as fast.
_PLAIN_LINE_END_HYPHEN = re.compile(f"-{_LINE_BREAK}")
_LEFT_HALF = re.compile(r"(?<![\w./\\@#'’·])[^\W\d_]+\Z")
_RIGHT_HALF = re.compile(r"[^\W\d_]+(?:['’][^\W\d_]+)?(?![\w@]|\.\w)")
_LONGEST_HALF = 40


def broken_words(text: str) -> Iterator[tuple[int, int, int, int]]:
    """For each word hyphenated over a line end, the start and end of each half."""
    done = 0
    for gap in (LINE_END_HYPHEN if "\u2010" in text or "\u00ad" in text else _PLAIN_LINE_END_HYPHEN).finditer(text):
        left = _LEFT_HALF.search(text, max(done, gap.start() - _LONGEST_HALF), gap.start())
        right = _RIGHT_HALF.match(text, gap.end())
        if left and right and (right[0].islower() or (left[0] + right[0]).isupper()):
            done = right.end()
            yield *left.span(), *right.span()


def unbroken(word: str) -> str:
    return LINE_END_HYPHEN.sub("", word)


def on_one_line(span: str) -> str:
    return span if span.isalpha() else " ".join(unbroken(span).split())


def broken_like(typed: str, word: str) -> str:
    """`word` with the line end that `typed` has, about as far from its end, so that no lines are joined."""
    if not (gap := LINE_END_HYPHEN.search(typed)):
        return word
    same_start = word.startswith(typed[: gap.start()])
    cut = min(len(word) - 1, max(1, gap.start() if same_start else len(word) - len(typed) + gap.end()))
    return word[:cut] + gap[0] + word[cut:]
