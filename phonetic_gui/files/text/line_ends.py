"""Taking line ends out of a text for editing, and putting each one back as it was."""

import re
from collections import Counter, defaultdict, deque

# Qt starts a new paragraph at the last three as well.
_LINE_END = re.compile("(\r\n|[\n\r\u2029\ufdd0\ufdd1])")


def unify(text: str) -> str:
    return _LINE_END.sub("\n", text)


def restore(edited: str, original: str, default: str) -> str:
    """Give each line of `edited` the end that it had in `original`, and new lines the commonest one."""
    pieces = _LINE_END.split(original)
    counts = Counter(pieces[1::2])
    usual = max(("\n", "\r\n", "\r"), key=lambda end: (counts[end], end == default))
    if counts.keys() <= {usual}:
        return edited.replace("\n", usual)
    ends_by_line: dict[str, deque[str]] = defaultdict(deque)
    for line, end in zip(pieces[::2], pieces[1::2], strict=False):
        ends_by_line[line].append(end)
    *lines, last = edited.split("\n")
    restored = []
    previous_end = ""
    for line in lines:
        end = ends_by_line[line].popleft() if ends_by_line[line] else usual
        # A lone CR before an empty line's LF would read back as one line end.
        previous_end = "\r\n" if (previous_end, line, end) == ("\r", "", "\n") else end
        restored.append(line + previous_end)
    return "".join(restored) + last
