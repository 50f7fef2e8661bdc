"""Which part of a new text takes the place of each character of the old, so that formatting stays with its words."""

import re

from rapidfuzz.distance import Levenshtein

_TOKEN = re.compile(r"\w+|\W")
_LONGEST_RESPELLING = 80


def _by_letters(old: str, new: str) -> list[str]:
    if len(old) > _LONGEST_RESPELLING or len(old.split()) > 2:
        return [new, *[""] * (len(old) - 1)]
    if len(old) == len(new):
        return list(new)
    heirs, opening = list(old), ""
    for kind, start, end, new_start, new_end in Levenshtein.opcodes(old, new).as_list():
        if kind == "insert" and start:
            heirs[start - 1] += new[new_start:new_end]
        elif kind == "insert":
            opening = new[new_start:new_end]
        else:
            heirs[start:end] = new[new_start:new_end] or [""] * (end - start)
    return [opening + heirs[0], *heirs[1:]]


def successors(old: str, new: str) -> list[str]:
    """A string for each character of `old`, which may not be empty. Together they are `new`."""
    tokens, new_tokens = _TOKEN.findall(old), _TOKEN.findall(new)
    heirs, opening, done, new_done = list[str](), "", 0, 0
    for same in Levenshtein.opcodes(tokens, new_tokens).as_matching_blocks():
        gone, come = "".join(tokens[done : same.a]), "".join(new_tokens[new_done : same.b])
        if gone:
            heirs += _by_letters(gone, come)
        elif heirs:
            heirs[-1] += come
        else:
            opening = come
        done, new_done = same.a + same.size, same.b + same.size
        heirs += "".join(tokens[same.a : done])
    return [opening + heirs[0], *heirs[1:]]
