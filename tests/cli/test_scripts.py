"""Added languages in other scripts, through the whole command."""

import json
import unicodedata

import pytest

# Adding a language to a new home first indexes the bundled ones.
pytestmark = pytest.mark.slow


@pytest.fixture
def added(phonetic, new_home, tmp_path):
    def add(words, rules=""):
        (tmp_path / "xq.aff").write_text(f"SET UTF-8\n{rules}", "utf-8")
        (tmp_path / "xq.dic").write_text("\n".join([str(len(words.split())), *words.split(), ""]), "utf-8")
        return phonetic("languages", "add", tmp_path / "xq.dic")

    return add


@pytest.fixture
def marked(phonetic):
    def check(text):
        printed = phonetic("check", "-l", "xq", "--json", "--suggest", "-", stdin=text.encode()).out.splitlines()
        return {each["word"]: each["suggestions"][0] for each in map(json.loads, printed)}

    return check


@pytest.mark.parametrize(
    ("words", "rules", "text", "fixes"),
    [
        ("किताब पानी भारत", "", "भारत किताब, कीताब पानि।", {"कीताब": "किताब", "पानि": "पानी"}),
        ("সম\u09df বাংলা", "", "সম\u09df সময\u09bc বাংলি", {"বাংলি": "বাংলা"}),
        ("می\u200cخواهم کتاب ها", "", "می\u200cخواهم کتاب\u200cها میخواهم", {"میخواهم": "می\u200cخواهم"}),
        ("col·legi col t.ex.", "WORDCHARS ·.", "col·legi col.col t.ex. col·leji", {"col·leji": "col·legi"}),
        ("กิน ข้าว น้ำ โรงเรียน ไป บ/ช", "", "ไปโรงเรียนกินน้ำๆ ไปโรงเรยนกินข้าว", {"โรงเรยน": "โรงเรียน"}),
        ('ארה"ב שלום', 'WORDCHARS "', 'ארה"ב ארה״ב "שלום" שלוט', {"שלוט": "שלום"}),
        ("rosa/a", "SFX a Y 3\nSFX a 0 m .\nSFX b Y 1\nSFX b 0 s .", "rosam rosamm", {"rosamm": "rosam"}),
    ],
    ids=["Hindi", "Bengali", "Persian", "Catalan", "Thai", "Hebrew", "Latin"],
)
def test_words_are_split_as_their_script_and_dictionary_say(added, marked, words, rules, text, fixes):
    assert added(words, rules).status == 0
    assert marked(text) == fixes


def test_korean_is_listed_letter_by_letter_and_written_in_syllables(added, marked):
    syllables = {chr(code): unicodedata.normalize("NFD", chr(code)) for code in range(0xAC00, 0xD7A4)}
    rules = [f"ICONV {len(syllables)}", *(f"ICONV {whole} {letters}" for whole, letters in syllables.items())]
    rules += [f"OCONV {len(syllables)}", *(f"OCONV {letters} {whole}" for whole, letters in syllables.items())]
    added(unicodedata.normalize("NFD", "학교 사람"), "\n".join(rules))
    assert marked("학교 3개 사람 학꾜") == {"학꾜": "학교"}


def test_a_personal_word_may_have_vowel_signs(added, marked, phonetic):
    added("किताब")
    assert phonetic("words", "add", "-l", "xq", "कीताब").status == 0
    assert marked("कीताब") == {}


def test_a_script_that_cannot_be_split_is_refused(added, phonetic):
    status, _, error = added("中国 日本 ひらがな")
    assert (status, "script without spaces" in error, "xq" in phonetic("languages").out) == (2, True, False)
