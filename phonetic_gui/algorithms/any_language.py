"""Rough Latin letters and a rough sound key for a language that we know nothing about."""

import re
import string
import unicodedata
from collections.abc import Sequence

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.algorithms.rules import Rule
from phonetic_gui.algorithms.stages import COLLAPSE_RUNS, InOrder, Letters, Step

_OTHER_ALPHABETS = dict(
    zip(
        "абвгґдђеєжзиіјклљмнњопрстћуфхцчџшщъыьэюя" + "αβγδεζηθικλμνξοπρσςτυφχψω",
        [
            *"a b v g g d dj e e j z i i i k l li m n ni o p r s t tch u f k ts tch dj sh sh  i  e u a".split(" "),
            *"a v g d e z i t i k l m n ks o p r s s t i f k ps o".split(),
        ],
        strict=True,
    )
)


_AFTER_CYRILLIC = 0x530
_NAMED = re.compile(
    r"HANGUL SYLLABLE (\w+)|(?:VOWEL SIGN|SARA) (?:\w+ )?(\w+)|THAI CHARACTER ([^AEIOU ]+)|LAO LETTER ([^AEIOU ]+)"
    r"|LETTER (?:FINAL |FARSI |VOCALIC )?([^AEIOU ]+|[AEIOU])"
)


def _as_named(character: str) -> str:
    """Unicode names most letters after their sound, as in DEVANAGARI LETTER KA."""
    found = _NAMED.search(unicodedata.name(character, ""))
    return found[found.lastindex or 0].lower().replace("-", "") if found else ""


class _Latin(dict[int, str]):
    def __missing__(self, code: int) -> str:
        base = unicodedata.normalize("NFD", character := chr(code))[0]
        # Any other letter stands for some Latin one, so that words at least differ.
        other = (code >= _AFTER_CYRILLIC and _as_named(character)) or string.ascii_lowercase[
            code % 26
        ] * character.isalpha()
        self[code] = character if code < 128 else fold_accents(character) or _OTHER_ALPHABETS.get(base, other)
        return self[code]


_LATIN = _Latin()
_BEFORE_FOLDING = str.maketrans({"ç": "s", "ä": "e", "ñ": "ni", "\n": ""})
_RUN = re.compile(r"(.)(?=\1)")


def romanised(text: str) -> str:
    """In lower-case ASCII."""
    return text.lower() if text.isascii() else text.lower().translate(_LATIN)


def outlines(words: Sequence[str]) -> list[str]:
    """Without accents or doubled letters, where most errors are."""
    return _RUN.sub("", romanised("\n".join(words))).split("\n") if words else []


class _AnySounds(Encoder):
    def encode_all(self, words: Sequence[str]) -> list[str]:
        return super().encode_all(
            [word if word.isascii() else romanised(word.lower().translate(_BEFORE_FOLDING)) for word in words]
        )

    def explain(self, word: str) -> list[Step]:
        return super().explain(romanised(word.lower().translate(_BEFORE_FOLDING)))


# What most languages of Europe agree on.
_SHARED_SPELLINGS = InOrder(
    Rule("ph", "f"),
    Rule("ts?ch", "C"),
    Rule("sc?h", "S"),
    Rule("s?c", "s", before="[eiy]"),
    Rule("c?qu|ch", "k"),
    Rule("t", "s", before="z|ion"),
    Rule("x", "ks"),
    Rule("gn", "ni"),
    Rule("gli", "li"),
    Rule("g", "j", before="[eiy]"),
    Rule("h", ""),
    Rule("m", "n", before="[bp]"),
    Rule("e?au", "o"),
    Rule("[ae][iy]", "e"),
    Rule("ie", "i"),
)

ANY_SOUNDS = _AnySounds(
    "sounds", "", "", "", (_SHARED_SPELLINGS, Letters({"cq": "k", "z": "s", "y": "i", "w": "v"}), COLLAPSE_RUNS)
)
