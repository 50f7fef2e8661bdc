"""Phonix (Gadd 1990): rewrite the name by about a hundred rules, then code it much as Soundex does."""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import CONSONANT, END, START, VOWEL, Rule
from phonetic_gui.algorithms.stages import COLLAPSE_RUNS, DROP_ZEROS, InOrder, Letters, each_word, fit
from phonetic_gui.messages import Message


def _first(old: str, new: str, before: str = "") -> Rule:
    return Rule(old, new, after=START, before=before)


def _last(old: str, new: str, after: str = "") -> Rule:
    return Rule(old, new, after=after, before=END)


def _middle(old: str, new: str, after: str = "", before: str = "") -> Rule:
    return Rule(old, new, after, before, not_after="" if after else START, not_before="" if before else END)


# fmt: off
_SUBSTITUTIONS = InOrder(
    Rule("dg", "g"), Rule("co", "ko"), Rule("ca", "ka"), Rule("cu", "ku"),
    Rule("cy", "si"), Rule("ci", "si"), Rule("ce", "se"), _first("cl", "kl", VOWEL), Rule("ck", "k"),
    _last("gc", "k"), _last("jc", "k"), _first("chr", "kr", VOWEL), _first("cr", "kr", VOWEL), _first("wr", "r"),
    Rule("nc", "nk"), Rule("ct", "kt"), Rule("ph", "f"), Rule("aa", "ar"), Rule("sch", "sh"), Rule("btl", "tl"),
    Rule("ght", "t"), Rule("augh", "arf"), _middle("lj", "ld", VOWEL, VOWEL), Rule("lough", "low"),
    _first("q", "kw"), _first("kn", "n"), _last("gn", "n"), Rule("ghn", "n"), _last("gne", "n"), _last("gnes", "ns"),
    _first("gn", "n"), _middle("gn", "n", before=CONSONANT), _first("ps", "s"), _first("pt", "t"),
    _first("cz", "c"), _middle("wz", "z", VOWEL), _middle("cz", "ch"), Rule("lz", "lsh"), Rule("rz", "rsh"),
    _middle("z", "s", before=VOWEL), Rule("zz", "ts"), _middle("z", "ts", CONSONANT),
    Rule("hroug", "rew"), Rule("ough", "of"), _middle("q", "kw", VOWEL, VOWEL), _middle("j", "y", VOWEL, VOWEL),
    _first("yj", "y", VOWEL), _first("gh", "g"), _last("gh", "e", VOWEL), Rule("nx", "nks"), _first("pf", "f"),
    _last("dt", "t"), _last("tl", "til"), _last("dl", "dil"), Rule("yth", "ith"),
    _first("tj", "ch", VOWEL), _first("tsj", "ch", VOWEL), _first("ts", "t", VOWEL), Rule("tch", "ch"),
    Rule("wsk", "vskie", after=VOWEL), _first("mn", "n", VOWEL), _first("pn", "n", VOWEL),
    Rule("stl", "sl", after=VOWEL), _last("tnt", "ent"), _last("eaux", "oh"), Rule("exci", "ecs"), Rule("x", "ecs"),
    _last("ned", "nd"), Rule("jr", "dr"), _last("ee", "ea"), Rule("zs", "s"),
    _middle("r", "ah", VOWEL, CONSONANT), _last("r", "ah", VOWEL),
    _middle("hr", "ah", VOWEL, CONSONANT), _last("hr", "ah", VOWEL), _last("re", "ar"), _last("r", "ah", VOWEL),
    Rule("lle", "le"), _last("le", "ile", CONSONANT), _last("les", "iles", CONSONANT),
    _last("e", ""), _last("es", "s"), _last("ss", "as", VOWEL), _last("mb", "m", VOWEL),
    Rule("mpts", "mps"), Rule("mps", "ms"), Rule("mpt", "mt"),
)
# fmt: on
_GROUPS = ("aeiouyhw", "bp", "cgjkq", "dt", "l", "mn", "r", "fv", "sxz")

PHONIX = Encoder(
    "phonix",
    "en",
    "Phonix",
    Message("Many spelling rules: for names from many languages"),
    (
        _SUBSTITUTIONS,
        each_word(Message("set the first letter aside"), str.capitalize),
        Letters({letters: str(digit) for digit, letters in enumerate(_GROUPS)} | {"AEIOUY": "v"}),
        COLLAPSE_RUNS,
        DROP_ZEROS,
        fit(4, "0"),
    ),
)
