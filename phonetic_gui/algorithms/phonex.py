"""Phonex (Lait and Randell 1996): Soundex with a coded first letter and some silent consonants."""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import END, START, Rule
from phonetic_gui.algorithms.stages import COLLAPSE_RUNS, InOrder, Letters, each_word, fit
from phonetic_gui.messages import Message

_FIRST_LETTERS = {"A": "aeiouy", "B": "bp", "F": "fv", "C": "ckq", "G": "gj", "S": "sz"}
_FIRST_LETTER = {letter: new for new, letters in _FIRST_LETTERS.items() for letter in letters}

_ENDS = InOrder(
    Rule("ss*", "", before=END),
    Rule("kn", "n", after=START),
    Rule("ph", "f", after=START),
    Rule("wr", "r", after=START),
    Rule("h", "", after=START),
)
_SILENT = InOrder(
    *(Rule(letter, "", before="[^aeiouy\n]", why=Message("a consonant follows")) for letter in "lr"),
    *(Rule(f"{letter}[dg]+", letter) for letter in "mn"),
    *(Rule(letter, "", before="c") for letter in "dt"),
)

PHONEX = Encoder(
    "phonex",
    "en",
    "Phonex",
    Message("For English surnames: finds more than Soundex, and more noise"),
    (
        _ENDS,
        each_word(
            Message("the first letter stands for its group"),
            lambda word: (_FIRST_LETTER.get(word[:1]) or word[:1].upper()) + word[1:],
        ),
        _SILENT,
        Letters({"aeiouyhw": "", "bfpv": "1", "cgjkqsxz": "2", "dt": "3", "l": "4", "mn": "5", "r": "6"}),
        COLLAPSE_RUNS,
        fit(4, "0"),
    ),
)
