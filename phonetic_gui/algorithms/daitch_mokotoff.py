"""Daitch-Mokotoff Soundex (1985). Letters with two readings give a word several codes."""

import re
from collections.abc import Iterator

from phonetic_gui.algorithms.encoder import CODE_SEPARATOR, Encoder
from phonetic_gui.algorithms.rules import START, VOWEL, Rule
from phonetic_gui.algorithms.stages import Change, Scan, drop, each_word
from phonetic_gui.messages import Message

_LENGTH = 6
_SILENT = "-"
_TWO_READINGS = re.compile(r"([-\d])/(\d+)")
# Far beyond any real name, and it keeps a row of Cs from doubling without end.
_MOST_READINGS = 256

# The letters; then their code at the start, before a vowel, and elsewhere. A slash parts two readings.
_TABLE = (
    ("a e i o u", "0", "-", "-"),
    ("ai aj ay ei ej ey oi oj oy ue ui uj uy", "0", "1", "-"),
    ("au", "0", "7", "-"),
    ("eu", "1", "1", "-"),
    ("ia ie io iu y", "1", "-", "-"),
    ("j", "1/4", "-/4", "-/4"),
    ("schtsch schtsh schtch shtch shtsh shch stsch stch strz strs stsh szcz szcs sc zhdzh zdzh zdz", "2", "4", "4"),
    ("scht schd sht shd szt szd st sd zhd zd", "2", "43", "43"),
    ("d dt t th", "3", "3", "3"),
    ("cs csz cz czs drs drz ds dsh dsz dz dzh dzs s sch sh sz z zh zs zsch zsh", "4", "4", "4"),
    ("tc tch trs trz ts tsch tsh tsz ttch tts ttsch ttsz ttz tz tzs", "4", "4", "4"),
    ("c ch", "4/5", "4/5", "4/5"),
    ("ck", "5/45", "5/45", "5/45"),
    ("g k kh q", "5", "5", "5"),
    ("chs ks x", "5", "54", "54"),
    ("h", "5", "5", "-"),
    ("m n", "6", "6", "6"),
    ("mn nm", "66", "66", "66"),
    ("b f fb p pf ph v w", "7", "7", "7"),
    ("l", "8", "8", "8"),
    ("r", "9", "9", "9"),
    ("rs rz", "4/94", "4/94", "4/94"),
)


def _rules() -> Iterator[Rule]:
    """The longest run of letters wins."""
    rows = [(letters, *codes) for group, *codes in _TABLE for letters in group.split()]
    for letters, first, before_vowel, elsewhere in sorted(rows, key=lambda row: -len(row[0])):
        if not first == before_vowel == elsewhere:
            yield Rule(letters, f"{first} ", after=START)
        if before_vowel != elsewhere:
            yield Rule(letters, f"{before_vowel} ", before=VOWEL)
        yield Rule(letters, f"{elsewhere} ")


def _branch(sounds: str) -> str:
    if "/" not in sounds:
        return sounds
    opening, *rest = _TWO_READINGS.split(sounds)
    readings = [opening]
    for first, second, following in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        choices = (first + following, second + following) if len(readings) < _MOST_READINGS else (first + following,)
        readings = [reading + choice for reading in readings for choice in choices]
    return CODE_SEPARATOR.join(readings)


def _fit(codes: str) -> str:
    if CODE_SEPARATOR not in codes:
        return codes[:_LENGTH].ljust(_LENGTH, "0")
    return CODE_SEPARATOR.join({code[:_LENGTH].ljust(_LENGTH, "0"): None for code in codes.split(CODE_SEPARATOR)})


DAITCH_MOKOTOFF = Encoder(
    "daitch-mokotoff",
    "en",
    "Daitch-Mokotoff",
    Message("For Slavic, German and Jewish surnames"),
    (
        Scan(*_rules()),
        each_word(Message("follow each reading"), _branch),
        drop(Message("write a repeated sound once"), r" (?:(?<=(\d) )\1|(?<=(\d\d) )\2)(?= )"),
        Change(Message("drop the silent letters"), lambda lines: lines.replace(_SILENT, "").replace(" ", "")),
        each_word(Message("cut or pad with {padding} to {length} characters", padding="0", length=_LENGTH), _fit),
    ),
)
