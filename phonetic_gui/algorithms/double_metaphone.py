"""Double Metaphone (Philips 2000), four characters.

`(K/X)` is a sound with two readings: the first goes to the primary code, the second to the alternate.
Philips's rules for names with spaces (`van `, `san `) are absent, since spaces never reach an encoder.
"""

import re

from phonetic_gui.algorithms.encoder import CODE_SEPARATOR, Encoder
from phonetic_gui.algorithms.rules import END, START, Rule
from phonetic_gui.algorithms.stages import Change, Letters, Scan
from phonetic_gui.messages import Message

_VOWEL = "[aeiouy]"
_CONSONANT = "[b-df-hj-np-tv-xz]"
_SLAVIC = "[wk]|cz"
_SCH = "^sch"

_GERMANIC = Message("a Germanic or Slavic spelling")
_GREEK = Message("a Greek root")
_ROMANCE = Message("a French, Italian or Spanish spelling")

_OPENINGS = (
    *(Rule(letter, "", after=START, before="n") for letter in "gkp"),
    Rule("w", "", after=START, before="r"),
    Rule("p", "", after=START, before="s"),
    *(Rule(vowel, "A", after=START) for vowel in "aeiouy"),
)

_C = (
    Rule("ch", "K", before="ia"),
    Rule("ch", "K", after=f"{_CONSONANT}a", not_before="[ie]", why=_GERMANIC),
    Rule("ch", "K", after="[bm]a", before="er"),
    Rule("ca", "S", after=START, before="esar"),
    Rule("ch", "(K/X)", not_after=START, before="ae"),
    Rule("ch", "K", after=START, before="arac|aris|or|ym|em", not_before="ore", why=_GREEK),
    Rule("ch", "K", in_word=_SCH, why=_GERMANIC),
    Rule("ch", "K", after="or", before="es|id", why=_GREEK),
    Rule("ch", "K", after="ar", before="it", why=_GREEK),
    Rule("ch", "K", before="[ts]"),
    Rule("ch", "K", after="[aoue]|^", before="[lrnmbhfvw]|$"),
    Rule("ch", "X", after=START),
    Rule("ch", "K", in_word="^mc", why=Message("a name in Mc")),
    Rule("ch", "(X/K)"),
    Rule("cz", "(S/X)", not_after="wi"),
    Rule("cci", "X", before="a"),
    Rule("cc(?:[ie]|h(?!u))", "KS", after="^a"),
    Rule("cce", "KS", after="u", before="[es]"),
    Rule("cc(?:[ie]|h(?!u))", "X", not_after="^m", why=_ROMANCE),
    Rule("cc", "K", not_after="^m"),
    Rule("c[kgq]", "K"),
    Rule("ci", "(S/X)", before="[oea]"),
    Rule("c[iey]", "S"),
    Rule("cc", "K", not_before="[ei]"),
)

_G = (
    Rule("gh", "K", after=_CONSONANT, why=Message("after a consonant")),
    Rule("gh", "J", after=START, before="i"),
    Rule("gh", "K", after=START),
    Rule("gh", "", after="[bhd].|[bhd]..|[bh]...", why=Message("silent, as in bough")),
    Rule("gh", "F", after="[cglrt].u", why=Message("as in laugh")),
    Rule("gh", "", after="i"),
    Rule("gh", "K"),
    Rule("gn", "KN", in_word=_SLAVIC, why=_GERMANIC),
    Rule("gn", "(KN/N)", after=f"^{_VOWEL}"),
    Rule("gn", "KN", before="ey"),
    Rule("gn", "(N/KN)"),
    Rule("g", "K", before="li", in_word=_SLAVIC, why=_GERMANIC),
    Rule("gl", "(KL/L)", before="i"),
    Rule("g(?:y|e(?=[spblyir])|i(?=[blne]))", "(K/J)", after=START),
    Rule("g(?:y|e(?=r))", "(J/K)", in_word="^[drm]anger", why=Message("as in danger")),
    Rule("ge", "(K/J)", before="r", not_after="[ei]"),
    Rule("gy", "(K/J)", not_after="[eiro]"),
    Rule("g(?:[eiy]|(?<=[ao]g)g(?=i))", "K", in_word=_SCH, why=_GERMANIC),
    Rule("ge", "K", before="t"),
    Rule("gi", "J", before="er"),
    Rule("g[eiy]", "(J/K)"),
    Rule("gg", "(J/K)", after="[ao]", before="i"),
    Rule("gg", "K"),
)

_J = (
    Rule("j", "H", after=START, before="ose$"),
    Rule("j", "(J/H)", before="ose"),
    Rule("jj?", "(J/A)", after=START),
    Rule("j", "J", after=_VOWEL, before="[ao]", in_word=_SLAVIC, why=_GERMANIC),
    Rule("j", "(J/H)", after=_VOWEL, before="[ao]"),
    # Philips ends the alternate code with a space here, which keeps it apart from codes without the J.
    Rule("j", "(J/ )", before=END),
    Rule("j", "", before="[ltksnmbz]"),
    Rule("jj?", "", after="[skl]"),
    Rule("jj", "J"),
)

_S = (
    Rule("s", "", after="[iy]", before="l"),
    Rule("s", "(X/S)", after=START, before="ugar"),
    Rule("sh", "S", before="eim|oek|olm|olz"),
    Rule("sh", "X"),
    Rule("si[oa]", "S", in_word=_SLAVIC, why=_GERMANIC),
    Rule("si[oa]", "(S/X)"),
    Rule("s", "(S/X)", after=START, before="[mnlw]"),
    Rule("sz", "(S/X)"),
    Rule("sch", "(X/SK)", before="er|en"),
    Rule("sch", "SK", before="oo|uy|ed|em"),
    Rule("sch", "(X/S)", after=START, not_before=f"{_VOWEL}|w"),
    Rule("sch", "X"),
    Rule("sc[iey]", "S"),
    # Philips steps over three letters here, whatever the third is.
    Rule("sc.?", "SK"),
    Rule("s", "(/S)", after="ai|oi", before=END),
    Rule("ss", "S"),
)

_W = (
    Rule("wr", "R"),
    Rule("w", "(A/F)", after=START, before=_VOWEL),
    Rule("w", "A", after=START, before="h"),
    Rule("w", "(/F)", after=_VOWEL, before=END),
    Rule("w", "(/F)", after="[eo]", before="sk[iy]"),
    Rule("w", "(/F)", in_word=_SCH, why=_GERMANIC),
    Rule("wi[ct]z", "(TS/FX)"),
)

_OTHERS = (
    Rule("bb", "P"),
    Rule("dg[iey]", "J"),
    Rule("dg", "TK"),
    Rule("d[td]", "T"),
    Rule("ff", "F"),
    Rule("h", "H", after=f"^|{_VOWEL}", before=_VOWEL),
    Rule("kk", "K"),
    Rule("ll", "(L/)", after="i", before="[oa]$"),
    Rule("ll", "(L/)", after="a", before="e$|e.*[ao]s?$", why=_ROMANCE),
    Rule("ll", "L"),
    Rule("mb", "M", after="u", before="$|er"),
    Rule("mm", "M"),
    Rule("nn", "N"),
    Rule("ph", "F"),
    Rule("p[pb]", "P"),
    Rule("qq", "K"),
    Rule("r", "R", after="ie", before=END, in_word=_SLAVIC, why=_GERMANIC),
    Rule("r", "(/R)", after="ie", not_after="m[ea]ie", before=END, why=_ROMANCE),
    Rule("rr", "R"),
    Rule("tio", "X", before="n"),
    Rule("t(?:ia|ch)", "X"),
    Rule("th", "T", before="om|am"),
    Rule("t(?:h|t(?=h))", "T", in_word=_SCH, why=_GERMANIC),
    Rule("t(?:h|t(?=h))", "(0/T)"),
    Rule("t[td]", "T"),
    Rule("vv", "F"),
    Rule("x", "S", after=START),
    Rule("x", "", after="au|ou", before=END),
    Rule("x[cx]?", "KS"),
    Rule("zh", "J"),
    Rule("zz", "(S/TS)", before="[oia]"),
    Rule("zz?", "(S/TS)", not_after="^|t", in_word=_SLAVIC, why=_GERMANIC),
    Rule("zz", "S"),
)

_ALL_BUT_FIRST_READING = re.compile(r"/[\w ]*\)")
_ALL_BUT_SECOND_READING = re.compile(r"\(\w*/")


def _both_readings(lines: str) -> str:
    primaries = _ALL_BUT_FIRST_READING.sub("", lines).replace("(", "").split("\n")
    alternates = _ALL_BUT_SECOND_READING.sub("", lines).replace(")", "").split("\n")
    return "\n".join(
        [
            one[:4] if one[:4] == other[:4] else f"{one[:4]}|{other[:4]}".strip(CODE_SEPARATOR)
            for one, other in zip(primaries, alternates, strict=True)
        ]
    )


DOUBLE_METAPHONE = Encoder(
    "double-metaphone",
    "en",
    "Double Metaphone",
    Message("Two readings of a word: good for names of mixed origin"),
    (
        Scan(*_OPENINGS, *_C, *_G, *_J, *_S, *_W, *_OTHERS),
        Letters(
            {"aeiouyhw": "", "bp": "P", "cgkq": "K", "dt": "T", "fv": "F", "sz": "S"}
            | {letter: letter.upper() for letter in "jlmnr"}
        ),
        Change(Message("write out both readings, four characters each"), _both_readings),
    ),
)
