import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError
from phonetic_gui.documents.document import ChangedOnDisk, Document
from phonetic_gui.files.text import line_ends
from phonetic_gui.files.text.decoding import EncodingTooNarrow

texts = st.text("ab ñ\n\r\xa0", max_size=20)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "notes.txt"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_an_edit_keeps_the_encoding_and_line_ends(path, encoding, end):
    path.write_bytes(f"el niño{end}come".encode(encoding))
    document = Document.open(path)
    document.save(document.text + "\nmás", path)
    assert path.read_bytes() == f"el niño{end}come{end}más".encode(encoding)


def test_mixed_line_ends_stay_with_their_lines(path):
    path.write_bytes(b"one\r\ntwo\nthree\r\n")
    Document.open(path).save("zero\none\ntwo\nthree\n", path)
    assert path.read_bytes() == b"zero\r\none\r\ntwo\nthree\r\n"


@given(texts, texts)
def test_restored_line_ends_read_back_as_the_edited_text(original, edited):
    edited = line_ends.unify(edited)
    assert line_ends.unify(line_ends.restore(edited, original, "\n")) == edited
    assert line_ends.restore(line_ends.unify(original), original, "\n") == original


def test_text_that_the_encoding_cannot_hold_is_not_written(path):
    path.write_bytes("niño".encode("cp1252"))
    with pytest.raises(EncodingTooNarrow, match="Windows-1252, cannot hold “Ж”"):
        Document.open(path).save("niño Ж", path)
    assert path.read_bytes() == "niño".encode("cp1252")


def test_a_change_on_disk_is_not_overwritten(path):
    path.write_text("one")
    document = Document.open(path)
    path.write_text("two")
    with pytest.raises(ChangedOnDisk):
        document.save("mine", path)
    assert path.read_text() == "two"


def test_an_rtf_file_is_imported_and_never_overwritten(tmp_path):
    (path := tmp_path / "essay.doc").write_text(r"{\rtf1 One\par Two}")
    document = Document.open(path)
    assert (document.text, document.path) == ("One\nTwo", None)
    for target in (path, path.with_suffix(".odt")):
        with pytest.raises(PhoneticError, match="Choose a new name that ends in"):
            document.save("new", target)
