"""What the heading of a column says about it, in English or Spanish."""

import re

from phonetic_gui.algorithms.letters import fold_accents

_WRONG = re.compile(
    r"misspel(l|t|led|lings?)|(in|un)correct[aoe]?[sd]?|wrong|errors?|errone\w+|errores|erratas?|typos?|typed|bad"
    r"|mistakes?|faltas?|mal|attempts?|noisy|written|escrit[ao]s?"
)
_RIGHT = re.compile(
    r"correct([ao]s?|ed|ions?|ly)?|correcci\w+|corregid[ao]s?|right|references?|referencias?|targets?|intended"
    r"|answers?|gold|truth|expected|meant|good|bien|fix(ed)?|clean|respuestas?"
)
# The thesis's correct files are called "original"; other people's misspellings are too.
_EITHER = re.compile(r"words?|palabras?|original(es|s)?|spellings?|inputs?|outputs?|source|forms?|formas?|terms?|text")

WRONG, RIGHT, EITHER = "wrong", "right", "either"


def meaning(cell: str) -> str | None:
    words = re.findall("[a-z]+", fold_accents(re.sub("(?<=[a-z])(?=[A-Z])", " ", cell[:80])))
    if len(words) > 4:
        return None
    kinds = ((WRONG, _WRONG), (RIGHT, _RIGHT), (EITHER, _EITHER))
    return next((kind for kind, pattern in kinds if any(map(pattern.fullmatch, words))), None)
