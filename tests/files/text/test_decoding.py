import codecs
import gzip
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError
from phonetic_gui.files import reading
from phonetic_gui.files.text.decoding import decode
from phonetic_gui.files.text.encodings import to_bytes

TEXT = "¿Qué pasó, señor? El pingüino comió más."


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac-roman", "cp850"]
)
def test_usual_encodings_give_the_same_text(encoding):
    assert decode(TEXT.encode(encoding), "a.txt").text == TEXT


@pytest.mark.parametrize("text", ["“It’s 5 €” — she said…", "café", "niño", "más", "Ávila", "5\xa0km"])
def test_short_windows_1252_text(text):
    assert decode(text.encode("cp1252"), "a.txt").text == text


def test_windows_1252_pasted_into_utf8():
    assert decode("canción árbol ".encode() + "niño".encode("cp1252"), "a.txt").text == "canción árbol niño"


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", bytes(range(256)) * 4])
def test_binary_files_are_refused_by_name(data):
    with pytest.raises(PhoneticError, match="picture is not a text file"):
        decode(data, "picture")


def test_damaged_utf16_names_the_place():
    with pytest.raises(PhoneticError, match="UTF-16-LE but is damaged at byte 4"):
        decode(codecs.BOM_UTF16_LE + b"a\0b", "a.txt")


@given(st.binary(max_size=60))
def test_any_bytes_give_text_or_a_clear_error(data):
    try:
        assert "\0" not in decode(data, "file").text
    except PhoneticError as error:
        assert str(error).startswith("file is")


def test_a_gzip_bomb_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(reading, "MAX_UNPACKED_BYTES", 1_000_000)
    (tmp_path / "a.gz").write_bytes(gzip.compress(b"a" * 2_000_000))
    with pytest.raises(PhoneticError, match="unpacks to more than the limit of 1 MB"):
        reading.read_text(tmp_path / "a.gz")


@pytest.mark.parametrize(
    "text",
    [
        *("El niño. …………………………\n" * 4, "Año: ————————— ••••••", "½ cup", "Brand™", "Søren", "“SÍ”", "AQUÍ…", "está……"),
        *(
            "the\xa0cat",
            "Mr\xa0Smith",
            "10\xa0%",
            "word—a word",
            "one—two–three " * 9,
            "stray\xa0 space\xa0. " * 9,
            "wait…what",
            "5 m² × 3 µg ± 1",
            "Ærø, Straße, œuvre",
        ),
        *("don´t", "§ 4 ¶ 2", "note†", "1.º y 2.ª", "São João", "Škoda", "£5 or 90¢", "x\x9d “y”", "soft\xadware"),
    ],
)
def test_windows_1252_is_preferred_and_saved_as_it_was(text):
    decoded = decode(data := to_bytes(text, "cp1252"), "a.txt")
    assert (decoded.text, to_bytes(decoded.text, decoded.encoding)) == (text, data)


PLAIN = "the of a cat went home and el de la casa que no por una vez".split()
ACCENTED = "niño más está también canción día año según qué él pingüino Ángel España aquí café señor".split()
ORNAMENTS = [
    "“{}”",
    "‘{}’",
    "«{}»",
    "¿{}?",
    "¡{}!",
    "{}…",
    "{} ……………",
    "{}—then",
    "{}’s",
    "½ {}",
    "{}™",
    "5\xa0{}",
    "• {}",
]


def seeded_text(chance, encoding, accented):
    ornaments = [each for each in ORNAMENTS if each.encode(encoding, "ignore").decode(encoding) == each]
    words = chance.choices(PLAIN, k=30) + chance.choices(ACCENTED, k=accented)
    chance.shuffle(words)
    words = [word.upper() if chance.random() < 0.1 else word for word in words]
    return " ".join(chance.choice(ornaments).format(word) if chance.random() < 0.1 else word for word in words)


@pytest.mark.parametrize(
    ("encoding", "fewest_accented"), [("utf-8", 0), ("utf-16-le", 0), ("cp1252", 0), ("mac-roman", 8), ("cp850", 8)]
)
def test_seeded_text_in_each_encoding(encoding, fewest_accented):
    chance = random.Random(1)
    texts = [seeded_text(chance, encoding, fewest_accented + chance.randrange(4)) for _ in range(400)]
    assert [text for text in texts if decode(text.encode(encoding), "a.txt").text != text] == []


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Привет, как дела? Сегодня очень хорошая погода, и мы идём гулять в парк.", "cp1251"),
        ("El niño está en la canción: 你好世界, 今天天气很好。 Después comió más.".replace("ñ", "n"), "gbk"),
    ],
)
def test_another_script_is_never_misread_in_silence(text, encoding):
    decoded = decode(text.encode(encoding), "a.txt")
    assert decoded.doubtful
    assert decode(text.encode(encoding), "a.txt", encoding).text == text
