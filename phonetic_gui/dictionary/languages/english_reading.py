"""Reading English letters aloud, as one who spells by ear meant them, and the sounds that such an ear runs together.

Phonemes are written as in dictionaries/scripts/phonemes.py. Each function takes and gives words one to a line, since
a rule costs little more for hundreds of words than for one.
"""

import re
from functools import cache

Rules = tuple[tuple[str, str], ...]

_CONSONANT = "[bcdfgjklmnpqrstvxz]"
# One consonant and a silent e make the vowel before them long.
_SILENT_E = f"(?=(?:{_CONSONANT}|th)e(?:[sd]|ly|ful|ment|less)?$)"
# The first rule that fits is applied. Each starts with a letter; `(?<!..)` after it means that it opens the word.
_LETTERS: Rules = (
    *(("augh", "Ô"), ("a[iy]e?", "É"), ("a[uw]", "Ô"), ("a(?=ll|l[kt])", "Ô"), (f"a{_SILENT_E}", "É")),
    *(("ar(?<=.....)(?=[sd]?$)", "3"), ("ar(?![aeiouyr])", "ÄR"), ("a(?<=...)h?$", "@"), ("a", "A")),
    *(("cc(?=[eiy])", "KS"), ("c[it](?<=....)(?=[aou])", "Ç"), ("ch", "C"), ("c(?=[eiy])", "S"), ("ck?", "K")),
    *(("d[gj]", "J"), ("d", "D")),
    *(("eigh", "É"), ("e[ea]", "Ï"), ("ey(?<=....)$", "Ï"), ("e[iy]", "É"), ("e[uw]", "Ú"), ("er(?!r)", "3")),
    *(("e(?<=[td]e)(?=d$)", "@"), ("e(?<=[cghsxz]e)(?=s$)", "@"), ("e(?<=...)(?=[sd]?$)", "")),
    *((f"e{_SILENT_E}", "Ï"), ("e", "E")),
    *(("gh(?<=...)", ""), ("g(?=e[sd]?$)", "J"), ("g(?<=n.)(?=[eiy])", "J"), ("gh?", "G")),
    *(("h(?![aeiouy])", ""), ("h", "H")),
    *(("igh", "Í"), ("ie(?<=....)", "Ï"), ("ie", "Í"), ("ir(?![aeiouyr])", "3"), (f"i{_SILENT_E}", "Í")),
    *(("i$", "Ï"), ("i", "I")),
    *(("kn(?<!...)", "N"), ("le(?<=[^aeioul]le)(?=[sd]?$)", "@L"), ("mb$", "M"), ("ng(?![eiy])", "Ñ")),
    *(("ough", "Ô"), ("oo", "Ú"), ("o[ae]", "O"), ("o[iy]", "Ø"), ("ow$", "O"), ("o[uw]", "Å"), ("or", "ÔR")),
    *((f"o{_SILENT_E}", "O"), ("o(?=$|ld)", "O"), ("o", "Ä")),
    *(("ph", "F"), ("qu?", "KW"), ("ss?i(?<=....)(?=[aou])", "Ç"), ("sc?h", "Ç"), ("sc(?=[eiy])", "S")),
    *(("tch", "C"), ("th", "Þ"), ("ti(?<=....)(?=[aou])", "Ç"), ("tur(?=e)", "C3")),
    *(("u[ei]", "Ú"), ("ur(?![aeiouy])", "3"), (f"u{_SILENT_E}", "Ú"), ("u(?<=y.)", "Ú"), ("u$", "Ú"), ("u", "U")),
    *(("wr", "R"), ("wh", "W"), ("x", "KS"), ("zh", "X")),
    *(("y(?=[aeiou])", "Y"), (f"y{_SILENT_E}", "Í"), ("y(?<=....)(?=s?$)", "Ï"), ("y$", "Í"), ("y", "I")),
)
_VOWELS = "ÄA@ÅÍEÉIÏOØÚ"
_ALIKE = str.maketrans("ZXÐÑÔÙU", "SÇÞNÄÚ@")
# Differences that are not heard, or not made, in everyday speech.
_RUN_TOGETHER: Rules = (
    ("3", "@R"),
    ("T(?=R)|TC", "C"),  # chree, for tree
    ("D(?=R)", "J"),  # jragon
    ("M(?=W)", "N"),  # samwich
    ("Y(?<=.Y)(?=[Ú@])", ""),  # compooter
    ("[TD](?<=[NSFK].)(?=[BCFGKLMNPSVWÞ])", ""),  # sanwich, frens, exacly
    ("D(?<=[SFKPCÇÞ]D)$", "T"),  # An ending takes its voice from the sound before it.
    ("K(?<=...INK)$", ""),  # nuffink
)
_DOUBLED = re.compile(r"(.)\1")
_BLURRED = str.maketrans(dict.fromkeys(_VOWELS, "@") | {"J": "C", "V": "F", "Þ": "F"})
# Many accents have no r after a vowel, and the last stop of a cluster is easily lost.
_FAINT = re.compile("R(?!@)|[TD](?<=[NSFK].)$", re.MULTILINE)
_OUTLINE = str.maketrans("DÇ", "TC", "@")


@cache
def _reader() -> re.Pattern[str]:
    """The empty group that closes a rule tells which one fitted."""
    return re.compile("|".join(f"{letters}()" for letters, _ in _LETTERS), re.MULTILINE)


def read_aloud(lines: str) -> str:
    """From small letters. Those without a rule say their own sound."""
    return _reader().sub(lambda found: _LETTERS[(found.lastindex or 0) - 1][1], lines.replace("'", "")).upper()


def as_heard(lines: str) -> tuple[str, str, str]:
    """Phonemes, ever more coarsely: as an ear takes them, with all vowels alike, and as an outline of consonants."""
    lines = lines.translate(_ALIKE)
    for sounds, heard in _RUN_TOGETHER:
        lines = re.sub(sounds, heard, lines, flags=re.MULTILINE)
    lines = _DOUBLED.sub(r"\1", lines)
    blurred = lines.translate(_BLURRED)
    return lines, blurred, _FAINT.sub("", blurred).translate(_OUTLINE)
