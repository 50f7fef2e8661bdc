import pytest

from phonetic_gui.algorithms.registry import THESIS_ENCODERS, encoders_for
from tests.reference import code_rows, needs_reference


@needs_reference
@pytest.mark.parametrize("encoder", THESIS_ENCODERS, ids=lambda each: f"{each.language}-{each.name}")
def test_every_row_agrees(encoder):
    rows = code_rows(encoder.language)
    assert len(rows) >= 7000
    codes = encoder.encode_all([row["word"] for row in rows])
    assert [(row["word"], code) for row, code in zip(rows, codes, strict=True) if code != row[encoder.name]] == []


@pytest.mark.parametrize(
    ("language", "name", "examples"),
    [
        ("en", "soundex", "Ashcraft A261 Pfister P236 Tymczak T522 Robert R163"),
        ("en", "metaphone", "Smith SM0 knight NT"),
        ("en", "double-metaphone", "Smith SM0|XMT Schmidt XMT|SMT"),
        ("en", "nysiis", "Macintosh MCANT Knuth NAT"),
        ("en", "caverphone2", "Stevenson STFNSN1111 Peter PTA1111111"),
        ("en", "meta-soundex", "Smith 4500 Thomas 0520 James 1520 knight 6300"),
        ("es", "soundex", "perro 09 hola 5 llave 51 gutiérrez 8394"),
        ("es", "metaphone", "chico XK niño NNY stop ESTP queso KS"),
    ],
)
def test_published_examples(language, name, examples):
    words, codes = examples.split()[::2], examples.split()[1::2]
    assert encoders_for(language)[name].encode_all(words) == codes
