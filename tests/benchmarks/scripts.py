"""Added languages in many scripts beside Hunspell, on running text and through the whole of both commands.

python -m tests.benchmarks.scripts [DICTIONARY...]    (Linux)

The text is the translations of the programs that are installed, in /usr/share/locale.
"""

import json
import random
import re
import sys
import unicodedata
from contextlib import suppress
from pathlib import Path

import polib

from tests.benchmarks.languages import for_hunspell
from tests.benchmarks.limits import run
from tests.benchmarks.measuring import PHONETIC, output_of, print_table, scratch_home

DICTIONARIES = "ar bn_BD ca el_GR fa_IR gu_IN he_IL hi_IN ko ml_IN ne_NP ru_RU sv_SE te_IN th_TH tr_TR vi_VN".split()
LINES, PLANTED = 1500, 300
_MARKUP = re.compile(r"[%_&<>{}\\/@#=$`\d]")


def running_text(name):
    lines = set()
    for path in Path("/usr/share/locale", name.partition("_")[0], "LC_MESSAGES").glob("[!i]*.mo"):
        with suppress(OSError, ValueError):
            lines |= {
                " ".join(each.msgstr.split()) for each in polib.mofile(str(path)) if not _MARKUP.search(each.msgstr)
            }
    lines = sorted(line for line in lines if len(line) > 25)
    return random.Random(1).sample(lines, min(LINES, len(lines)))


def ours(name, lines):
    printed = output_of([*PHONETIC, "check", "-l", name, "--json", "-"], "\n".join(lines)).splitlines()
    return list(map(json.loads, printed))


def hunspells(name, lines):
    """The numbers of the lines, from 1, and the words. Like us, it is to pass single letters."""
    numbered = "".join(f"^{line}\n" for line in lines)
    rules = Path(for_hunspell(name) + ".aff")
    rules.write_bytes(
        b"MAXNGRAMSUGS 0\nMAXCPDSUGS 0\nNOSPLITSUGS\n" + re.sub(rb"(?m)^(TRY|REP|MAP|KEY)\b.*", b"", rules.read_bytes())
    )
    answers = output_of(["hunspell", "-i", "utf-8", "-d", str(rules.with_suffix("")), "-a"], numbered).split("\n")[1:]
    number = 1
    for answer in answers:
        number += not answer
        if answer[:1] in ("&", "#") and len(unicodedata.normalize("NFD", word := answer.split()[1]).rstrip(".")) > 1:
            yield number, word


def _misspelled(line, chooser):
    """One letter or vowel sign is changed for another of the line."""
    places = [
        at
        for at in range(1, len(line) - 1)
        if all(unicodedata.category(each)[0] in "LM" for each in line[at - 1 : at + 2])
    ]
    at = chooser.choice(places or [0])
    others = [
        each for each in line if each != line[at] and unicodedata.category(each) == unicodedata.category(line[at])
    ]
    return line[:at] + chooser.choice(others or "x") + line[at + 1 :]


def measure(name):
    seconds, _, outcome = run(["languages", "add", f"/usr/share/hunspell/{name}.dic"])
    assert outcome == "finished"
    lines = running_text(name)
    own, theirs = {(each["line"], each["word"]) for each in ours(name, lines)}, set(hunspells(name, lines))
    own_lines, their_lines = ({number for number, _ in each} for each in (own, theirs))
    for title, found, other in (("only ours", own, their_lines), ("only theirs", theirs, own_lines)):
        print(name, title, [word for number, word in sorted(found) if number not in other][:14], file=sys.stderr)
    clean = [line for number, line in enumerate(lines, 1) if number not in own_lines][:PLANTED]
    chooser = random.Random(2)
    planted = [_misspelled(line, chooser) for line in clean]
    found = {each["line"] for each in ours(name, planted)}, {number for number, _ in hunspells(name, planted)}
    return (
        f"`{name}`",
        f"{1 - len(own_lines ^ their_lines) / len(lines):.1%} of {len(lines):,}",
        *(f"{len(each) / len(lines):.0%}" for each in (own_lines, their_lines)),
        *(f"{len(each) / len(planted):.0%}" for each in found),
        f"{seconds:.0f} s",
    )


if __name__ == "__main__":
    with scratch_home():
        header = [
            "",
            "Lines with the same verdict",
            "Marked: ours",
            "Hunspell",
            "Planted, found: ours",
            "Hunspell",
            "Adding",
        ]
        print_table(header, [measure(name) for name in sys.argv[1:] or DICTIONARIES])
