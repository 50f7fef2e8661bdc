"""Metaphone (Philips 1990) as Apache Commons Codec reads it. `0` stands for TH."""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import END, START, VOWEL, Rule
from phonetic_gui.algorithms.stages import Letters, Scan, cut, each_word
from phonetic_gui.messages import Message

_FRONT_VOWEL = "[eiy]"

_LONE_LETTER = each_word(
    Message("a lone letter is its own code"), lambda word: word.upper() if len(word) == 1 else word
)

_OPENINGS = Scan(
    *(Rule(letter + "n", "n", after=START) for letter in "kgp"),
    Rule("ae", "e", after=START),
    Rule("wr", "r", after=START),
    Rule("wh", "w", after=START),
    Rule("x", "s", after=START),
)

_SOUNDS = Scan(
    *(Rule(vowel, vowel.upper(), after=START) for vowel in "aeiou"),
    *(Rule(letter, "", after=letter) for letter in "bdfgjklmnpqrstvwxyz"),
    Rule("b", "", after="m", before=END),
    Rule("c", "", after="s", before=_FRONT_VOWEL),
    Rule("c", "X", before="ia"),
    Rule("c", "S", before=_FRONT_VOWEL),
    Rule("c", "K", after="s", before="h"),
    Rule("c", "K", after=START, before="h[aeiou]"),
    Rule("c", "X", before="h"),
    Rule("dg[eiy]", "J"),
    Rule("g", "", before="h", not_before="h[aeiou]"),
    Rule("g", "", before="n", not_after=START),
    Rule("g", "J", before=_FRONT_VOWEL),
    Rule("h", "H", before=VOWEL, not_after="[cgpsth]"),
    Rule("k", "", after="c"),
    Rule("p", "F", before="h"),
    Rule("s", "X", before="h|io|ia"),
    Rule("t", "X", before="ia|io"),
    Rule("t", "", before="ch"),
    Rule("t", "0", before="h"),
    Rule("w", "W", before=VOWEL),
    Rule("x", "KS"),
    Rule("y", "Y", before=VOWEL),
)

METAPHONE = Encoder(
    "metaphone",
    "en",
    "Metaphone",
    Message("English pronunciation rules: few matches, mostly good ones"),
    (
        _LONE_LETTER,
        _OPENINGS,
        _SOUNDS,
        Letters(
            {"aeiouhwy": "", "cgkq": "K", "dt": "T", "fv": "F", "sz": "S"}
            | {letter: letter.upper() for letter in "bjlmnpr"}
        ),
        cut(12),
    ),
)
