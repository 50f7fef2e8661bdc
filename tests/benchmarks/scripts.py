"""Added languages in many scripts beside Hunspell, on running text and through the whole of both commands.

python -m tests.benchmarks.scripts [DICTIONARY...]    (Linux)

The text is the translations of the programs that are installed, in /usr/share/locale.
"""

import json
import os
import random
import re
import sys
import unicodedata
from contextlib import suppress
from pathlib import Path

import polib

from tests.benchmarks.limits import run
from tests.benchmarks.measuring import PHONETIC, output_of, print_table, scratch_home

DICTIONARIES = "ar bn_BD ca el_GR fa_IR gu_IN he_IL hi_IN ko ml_IN ne_NP ru_RU sv_SE te_IN th_TH tr_TR vi_VN".split()
IN_LATIN_LETTERS = "ca", "sv_SE", "tr_TR", "vi_VN"
LINES, PLANTED = 1500, 300
_MARKUP = re.compile(r"[%_&<>{}\\/@#=$`\d]")


def running_text(name):
    lines = set()
    for path in Path("/usr/share/locale", name.partition("_")[0], "LC_MESSAGES").glob("[!i]*.mo"):
        with suppress(OSError, ValueError):
            lines |= {
                " ".join(each.msgstr.split()) for each in polib.mofile(str(path)) if not _MARKUP.search(each.msgstr)
            }
    lines = sorted(
        line for line in lines if len(line) > 25 and (name in IN_LATIN_LETTERS or not re.search("[a-zA-Z]", line))
    )
    return random.Random(1).sample(lines, min(LINES, len(lines)))


def ours(name, lines):
    printed = output_of([*PHONETIC, "check", "-l", name, "--json", "-"], "\n".join(lines)).splitlines()
    return list(map(json.loads, printed))


def for_hunspell(name, lines):
    """A copy whose words may hold the text's vowel signs and joiners, at which its command would cut them."""
    copy, original = Path(os.environ["PHONETIC_GUI_HOME"], name), Path("/usr/share/hunspell", name)
    signs = "".join(
        {each for each in "".join(lines) if unicodedata.category(each)[0] == "M" or each in "'\u200c\u200d"}
    )
    rules = original.with_suffix(".aff").read_bytes()
    added = signs.encode() if re.search(rb"SET\s+UTF-8", rules) else b"'"
    rules, count = re.subn(rb"(?m)^(WORDCHARS\s+)", lambda found: found[1] + added, rules)
    copy.with_suffix(".aff").write_bytes(rules + (b"\nWORDCHARS " + added + b"\n") * (not count and bool(added)))
    copy.with_suffix(".dic").write_bytes(original.with_suffix(".dic").read_bytes())
    return ["hunspell", "-i", "utf-8", "-d", str(copy)]


def hunspells(name, lines):
    """The numbers of the lines, from 1, and the words. Like us, it is to pass single letters."""
    number, ends = 1, "щщщжжж"
    for word in output_of([*for_hunspell(name, lines), "-l"], "".join(f"{line}\n{ends}\n" for line in lines)).split():
        number += word == ends
        if word != ends and len(unicodedata.normalize("NFD", word.strip("-.'"))) > 1:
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
