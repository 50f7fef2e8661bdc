import codecs
import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError
from phonetic_gui.files import reading
from phonetic_gui.files.decoding import decode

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


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", b"%PDF-1.7\n", bytes(range(256)) * 4])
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
