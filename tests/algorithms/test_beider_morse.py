import unicodedata

import pytest

from phonetic_gui.algorithms.beider_morse.encoder import BEIDER_MORSE
from tests.reference import REFERENCE, needs_reference


@needs_reference
def test_it_differs_from_commons_codec_only_where_that_drops_a_combining_accent():
    rows = [line.split("\t") for line in (REFERENCE / "codes" / "beider-morse.tsv").read_text("utf-8").splitlines()]
    codes = BEIDER_MORSE.encode_all([name for name, _ in rows])
    differing = [name for (name, expected), code in zip(rows, codes, strict=True) if code != expected]
    assert len(differing) <= 0.005 * len(rows)
    assert [name for name in differing if unicodedata.is_normalized("NFC", name)] == []


@pytest.mark.parametrize("pair", ["Schwarz Szwarc", "Rabinowitz Рабинович", "d'Angelo Angelo", "Müller Mu\u0308ller"])
def test_spellings_of_one_name_share_a_code(pair):
    first, second = map(BEIDER_MORSE.encode, pair.split())
    assert set(first) & set(second)
    assert not set(first) & set(BEIDER_MORSE.encode("Kowalski"))
