"""What the heading of a column says about it, in English or Spanish."""

import re

from phonetic_gui.algorithms.letters import fold_accents

_WRONG = re.compile(
    r"misspel(l|t|led|lings?)|(in|un)correct[aoe]?[sd]?|wrong|errors?|errone\w+|errores|erratas?|typos?|typed|bad"
    r"|mistakes?|faltas?|mal|attempts?|noisy|written|escrit[ao]s?|wrote|escribio|intentos?"
)
_RIGHT = re.compile(
    r"correct([ao]s?|ed|ions?|ly)?|correcci\w+|corregid[ao]s?|right|references?|referencias?|targets?|intended"
    r"|gold|truth|expected|meant|good|bien|fix(ed)?|clean"
)
# The thesis's correct files are called "original"; other people's misspellings are too.
_EITHER = re.compile(
    r"words?|palabras?|original(es|s)?|spellings?|inputs?|outputs?|source|forms?|formas?|terms?|text|answers?|respuestas?"
    r"|responses?"
)
_WRITER = re.compile(r"students?|pupils?|child|learners?|users?|alumn[ao]s?|estudiantes?|nin[ao]s?")
_ABOUT_A_WORD = re.compile(r"types?|kinds?|categor\w+|class|count|id|code|rate|source|tipos?|clase|numero|codigo|is|es")

WRONG, RIGHT, EITHER = "wrong", "right", "either"


def meaning(cell: str) -> str | None:
    words = re.findall("[a-z]+", fold_accents(re.sub("(?<=[a-z])(?=[A-Z])", " ", cell[:80])))
    if len(words) > 4 or (len(words) > 1 and any(map(_ABOUT_A_WORD.fullmatch, words))):
        return None
    kinds = ((WRONG, _WRONG), (RIGHT, _RIGHT), (EITHER, _EITHER))
    found = next((kind for kind, pattern in kinds if any(map(pattern.fullmatch, words))), None)
    return WRONG if found == EITHER and any(map(_WRITER.fullmatch, words)) else found
