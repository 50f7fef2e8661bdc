"""What holds for every encoder."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui.algorithms.beider_morse.encoder import BEIDER_MORSE
from phonetic_gui.algorithms.encoder import split_codes
from phonetic_gui.algorithms.registry import ENCODERS

every_encoder = pytest.mark.parametrize("encoder", ENCODERS, ids=lambda each: f"{each.language}-{each.name}")

_PIECES = [*"abcdefghijklmnopqrstuvwxyzñüçáé", "ch", "gh", "sch", "ough", "ll", "rr", "qu", "gü", "tio", "mb", "cz"]
spellings = st.lists(st.sampled_from(_PIECES), max_size=9).map("".join)


@every_encoder
@given(words=st.lists(spellings | st.text(max_size=12), max_size=6), spelling=spellings)
def test_the_shared_contract(encoder, words, spelling):
    assert [split_codes(code) for code in encoder.encode_all(words)] == [encoder.encode(word) for word in words]
    codes = encoder.encode(spelling)
    assert all(code and code.isascii() for code in codes)
    assert len(set(codes)) == len(codes)
    alike = [spelling.upper(), unicodedata.normalize("NFD", spelling)]
    if encoder is not BEIDER_MORSE:  # It reads accents and spaces.
        alike += "-1 ".join(spelling), spelling.replace("á", "a").replace("é", "e")
    assert {encoder.encode(each) for each in alike} == {codes}
    assert split_codes(encoder.explain(spelling)[-1].result) == codes


@every_encoder
def test_input_without_letters_has_no_code(encoder):
    assert encoder.encode_all(["¿", "😀", "日本", "", "123", "\n", "\ud800"]) == [""] * 7


@every_encoder
def test_silent_and_foreign_letters_do_not_disturb_their_neighbours(encoder):
    codes = encoder.encode_all(["ñu", "h", "gh", "a" * 5000, "ﬁnal"])
    assert split_codes(codes[-1]) == encoder.encode("final") != ()
