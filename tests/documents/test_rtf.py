import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui.documents.content import Source
from phonetic_gui.documents.rtf import read_with_declarations


def read(source):
    content, declared = read_with_declarations(Source(rb"{\rtf1\ansi " + source.encode() + b"}", "a.rtf"))
    passages = [(content.text[start:end].strip(), language) for start, end, language in declared.passages]
    return content.text, declared.language, passages


@pytest.mark.parametrize(
    ("source", "text"),
    [
        (r"The cat{\v secret} sat\v  qzx\v0  down\v qzx\plain .", "The cat sat down."),
        (r"word{\super 12,13} word\super a\nosupersub . {\super b}Word word{\up6 2}", "word¹²,¹³ word a. b Word word²"),
        (r"the 4{\super th} M{\super lle} CO{\sub 2} wo{\up2 r}d", "the 4th Mlle CO₂ word"),
        (
            r"one{\super\chftn{\footnote\chftn Note 1}}two\chftn{\*\footnote{\super\chftn}Again}",
            "one¹two²\n\n¹Note 1\n²Again",
        ),
        (r"one\u-10179?\u-8704?two mi\zwnj x", "one😀two mi\u200cx"),
    ],
)
def test_words_are_parted_and_joined_as_on_the_page(source, text):
    assert read(source)[0] == text


@pytest.mark.parametrize(
    ("source", "default", "passages"),
    [
        (r"\deflang1033 Say {\lang1036 merci\par bien} now", "en-US", [("merci", "fr-FR"), ("bien", "fr-FR")]),
        (r"\deflang3082 a \lang2057 b\plain  c{\footnote\lang1031 d}", "es-ES", [("b", "en-GB"), ("d", "de-DE")]),
        (r"a {\noproof b\noproof0  c} {\lang1024 d} {\lang255 e}", "", [("b", "zxx"), ("d", "zxx"), ("e", "zxx")]),
        (r"\deflang1024 Checked {\lang0 all the same}", "", []),
        (r"\deflang1033\lang10 Todo en un idioma", "es", []),
        (r"\deflang1033{\stylesheet{\lang3082 A;}{\s1\lang1036 B;}}{\lang3082 y} and", "es-ES", [("and", "en-US")]),
        (r"Say {\lang1036 beaucoup de choses}", "", [("beaucoup de choses", "fr-FR")]),
        (r"{\field{\*\fldinst{ }{CITATION x}}{\fldrslt{(Qzx)}}} a", "", [("(Qzx)", "zxx")]),
        (r"{\field{\*\fldinst FORMTEXT}{\fldrslt a}}{\field{\*\fldinst{HYPER}{LINK x}}{\fldrslt b}}", "", []),
        (r"{\field{\*\fldinst TOC}{\fldrslt{\field{\*\fldinst HYPERLINK}{\fldrslt a}}}}b", "", [("a", "zxx")]),
    ],
)
def test_languages_and_generated_text_are_reported(source, default, passages):
    assert read(source)[1:] == (default, passages)


PIECES = r"a é {\lang1036~b} \par \v \plain \super \sub \chftn \noproof {\footnote~c\par~\par~d} \u-10179? \u-8704? 1 ~"


@given(st.lists(st.sampled_from(PIECES.split())))
def test_every_passage_is_a_piece_of_one_line(pieces):
    _, _, passages = read(" ".join(pieces).replace("~", " "))
    assert all(text and "\n" not in text for text, _ in passages)
