import os
import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError
from phonetic_gui.dictionary.hunspell.expansion import Expansion
from phonetic_gui.dictionary.hunspell.hints import hints_of
from phonetic_gui.dictionary.hunspell.lookup import Lookup
from phonetic_gui.dictionary.hunspell.rules import Rules
from phonetic_gui.dictionary.hunspell.stems import read_stems
from phonetic_gui.progress import silent

PLURAL = "SFX S Y 2\nSFX S y ies [^aeiou]y\nSFX S 0 s [^y]\n"
# For each feature: the rules, the stems, the words that are right, and some that are not.
CASES = {
    "affixes": (
        PLURAL + "PFX U Y 1\nPFX U 0 un .\nPFX R N 1\nPFX R 0 re .",
        "tidy/SUR do/U",
        "tidies untidies retidy undo",
        "tidys retidies dos redo",
    ),
    "long flags": (
        "FLAG long\nSFX Aa Y 1\nSFX Aa 0 s .\nSFX aA Y 1\nSFX aA 0 ed .",
        "walk/AaaA talk/Aa",
        "walks walked talks",
        "talked",
    ),
    "numbers as flags": (
        "FLAG num\nSFX 1 Y 1\nSFX 1 0 s .\nSFX 11 Y 1\nSFX 11 0 ed .",
        "walk/1,11 talk/11",
        "walks walked talked",
        "talks",
    ),
    "letters as flags": ("FLAG UTF-8\nSFX é Y 1\nSFX é 0 s .\nSFX è Y 1\nSFX è 0 x .", "mot/é", "mots", "motx"),
    "aliases": ("AF 2\nAF S\nAF SU\n" + PLURAL + "PFX U Y 1\nPFX U 0 un .", "cat/1 tie/2", "cats unties", "uncat"),
    "two suffixes": (PLURAL + "SFX A Y 1\nSFX A 0 able/S .", "drink/A", "drinkable drinkables", "drinks"),
    "needed affix": ("NEEDAFFIX N\n" + PLURAL, "scissor/NS", "scissors", "scissor"),
    "circumfix": (
        "CIRCUMFIX X\nPFX G Y 1\nPFX G 0 ge/X .\nSFX T Y 1\nSFX T en t/GX en",
        "machen/T",
        "gemacht machen",
        "macht gemachen",
    ),
    "forbidden": ("FORBIDDENWORD F\n" + PLURAL, "sheep/S sheeps/F", "sheep", "sheeps Sheeps"),
    "capitals": ("KEEPCASE K", "Paris eBay kg/K word", "Paris PARIS eBay EBAY kg Word WORD", "paris Ebay Kg KG wOrd"),
    "elision": (
        "WORDCHARS '\nPFX L Y 1\nPFX L 0 l' [aeiouhE]",
        "homme/L chat/L Europe/L",
        "l'homme L'homme l'Europe L'EUROPE",
        "l'chat lhomme",
    ),
    "sharp s": ("CHECKSHARPS", "Straße", "Straße STRASSE", "Strasse"),
    "dotless i": ("LANG tr_TR", "iyi ılık", "İyi İYİ Ilık ILIK", "Iyi İlık"),
    "other scripts": ("SFX A Y 1\nSFX A а ы а", "рыба/A λόγος", "рыбы РЫБЫ λόγος Λόγος", "рыбу λογος"),
    "conversion": ("ICONV 1\nICONV ij ĳ", "ĳs", "ijs", "is"),
    "compounds": (
        "COMPOUNDBEGIN B\nCOMPOUNDMIDDLE M\nCOMPOUNDEND E\nONLYINCOMPOUND O\nCOMPOUNDPERMITFLAG P\n"
        + PLURAL
        + "SFX J Y 1\nSFX J 0 x/OPBM .",
        "foot/BM ball/ES work/J",
        "football footballs workxball footworkxball",
        "ballfoot workball workx footfoot",
    ),
    "checks on compounds": (
        "COMPOUNDFLAG C\nCHECKCOMPOUNDDUP\nCHECKCOMPOUNDTRIPLE\nCOMPOUNDWORDMAX 2\n"
        "CHECKCOMPOUNDPATTERN 1\nCHECKCOMPOUNDPATTERN t b",
        "foot/C ball/C line/C",
        "ballfoot footline",
        "footfoot ballline linefootline football",
    ),
    "compound rules": (
        "COMPOUNDMIN 1\nCOMPOUNDRULE 1\nCOMPOUNDRULE AB*C?",
        "un/A deux/B trois/C",
        "undeux undeuxdeuxtrois untrois",
        "deuxun deuxtrois",
    ),
}


def files(name):
    rules, stems, *_ = CASES[name]
    return f"SET UTF-8\n{rules}\n".encode(), "\n".join([str(len(stems.split())), *stems.split(), ""]).encode()


def lookup_of(affixes, stems):
    return Lookup(rules := Rules(affixes, "a.aff"), read_stems(stems, "a.dic", rules, silent))


@pytest.mark.parametrize("name", CASES)
def test_each_feature(name):
    lookup, (right, wrong) = lookup_of(*files(name)), map(str.split, CASES[name][2:])
    assert list(filter(lookup.accepts, right + wrong)) == right
    assert all(lookup.accepts(form.word) for form in Expansion(lookup.rules, lookup.stems, 1000, silent).forms(silent))


@pytest.mark.skipif(not shutil.which("hunspell"), reason="needs Hunspell")
@pytest.mark.parametrize("name", CASES)
def test_hunspell_agrees_with_those_cases(name, tmp_path):
    for ending, content in zip(("aff", "dic"), files(name), strict=True):
        (tmp_path / f"a.{ending}").write_bytes(content)
    command, words = ["hunspell", "-i", "utf-8", "-d", tmp_path / "a", "-l"], " ".join(CASES[name][2:])
    done = subprocess.run(
        command, input=words, capture_output=True, encoding="utf-8", env=os.environ | {"LC_ALL": "C.UTF-8"}
    )
    assert done.stdout.split() == CASES[name][3].split()


def test_too_many_forms_lose_their_longest_affixes():
    lookup = lookup_of(b"SFX A Y 2\nSFX A 0 s .\nSFX A 0 issimo .", b"2\none/A\ntwo/A\n")
    expansion = Expansion(lookup.rules, lookup.stems, 4, silent)
    assert ([each.word for each in expansion.forms(silent)], expansion.is_whole) == (
        ["one", "ones", "two", "twos"],
        False,
    )


def test_hints():
    hints = hints_of(
        Rules(b"TRY eA\nKEY ab|c\nREP 1\nREP ^alot$ a_lot\nMAP 1\nMAP s(ss)\nPHONE 2\nPHONE PH F\nPHONE F F", "")
    )
    assert (hints.letters, hints.replacements, hints.neighbours) == (
        "ea",
        [("^alot$", "a lot")],
        {("a", "b"), ("b", "a")},
    )
    assert (("ss", "s") in hints.related, ("f", "ph") in hints.alike) == (True, True)


PIECES = [
    *"SFX PFX AF FLAG long num COMPOUNDRULE COMPOUNDFLAG COMPOUNDMIN BREAK ICONV REP MAP".split(),
    *"A Y 0 1 a a/A a/9 [ [^] ( * _ ^ $ é \\".split(),
    "\n",
    "\n",
]


@given(
    st.lists(st.sampled_from(PIECES), max_size=25),
    st.lists(st.sampled_from(PIECES), max_size=6),
    st.text("aA-'.1", max_size=6),
)
def test_any_files_are_read_or_refused(rules, stems, word):
    try:
        lookup = lookup_of(" ".join(rules).encode(), "\n".join(["1", *stems, ""]).encode())
    except PhoneticError as error:
        assert "a.aff" in str(error) or "a.dic" in str(error)
    else:
        hints_of(lookup.rules)
        assert lookup.accepts(word) in (True, False)
        assert all(form.word for form in Expansion(lookup.rules, lookup.stems, 99, silent).forms(silent))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("fr_FR", "l'homme aujourd'hui qu'elles mangeraient peut-être", "lhomme mangerrai etre"),
        ("de_DE", "Arbeitszeitgesetz STRASSE größer Kindergärten", "Arbeitzeit Strasse haus"),
        ("it_IT", "dell'anno portaglielo perché Sant'Antonio", "perchè dell'cane"),
    ],
)
def test_debians_dictionaries(name, right, wrong):
    if not (path := Path("/usr/share/hunspell", f"{name}.dic")).exists():
        pytest.skip(f"needs {path}")
    lookup = lookup_of(path.with_suffix(".aff").read_bytes(), path.read_bytes())
    assert list(filter(lookup.accepts, f"{right} {wrong}".split())) == right.split()
