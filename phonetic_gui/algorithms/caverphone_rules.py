"""The rows that both versions of Caverphone share. `2` marks a dropped consonant and `3` a vowel."""

from phonetic_gui.algorithms.rules import END, START, Rule

OPENINGS = tuple(Rule(f"{stem}ough", f"{stem}ou2f", after=START) for stem in ("c", "r", "t", "en"))

CONSONANTS_AND_VOWELS = (
    Rule("gn", "2n", after=START),
    Rule("mb", "m2", before=END),
    Rule("cq", "2q"),
    Rule("ci", "si"),
    Rule("ce", "se"),
    Rule("cy", "sy"),
    Rule("tch", "2ch"),
    Rule("c", "k"),
    Rule("q", "k"),
    Rule("x", "k"),
    Rule("v", "f"),
    Rule("dg", "2g"),
    Rule("tio", "sio"),
    Rule("tia", "sia"),
    Rule("d", "t"),
    Rule("ph", "fh"),
    Rule("b", "p"),
    Rule("sh", "s2"),
    Rule("z", "s"),
    Rule("[aeiou]", "A", after=START),
    Rule("[aeiou]", "3"),
)

GH_AND_RUNS = (
    Rule("3gh3", "3kh3"),
    Rule("gh", "22"),
    Rule("g", "k"),
    *(Rule(f"{letter}{letter}*", letter.upper()) for letter in "stpkfmn"),
)
