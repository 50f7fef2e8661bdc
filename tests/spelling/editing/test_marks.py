import re

from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui.documents.prose import Prose
from phonetic_gui.spelling.editing.marks import Marks, character_offset, utf16_length

texts = st.text("ab 😀", max_size=20)


def marks_of(text):
    return Marks(Prose(text), [(*word.span(), None) for word in re.finditer("[ab]+", text)])


@given(texts, texts, texts, texts)
def test_marks_that_survive_an_edit_still_cover_their_words(before, old, new, after):
    marks = marks_of(before + old + after)
    marks.follow_edit(utf16_length(before), utf16_length(old), utf16_length(new))
    text = before + new + after
    for mark in marks.between(0, utf16_length(text)):
        assert text[character_offset(text, mark.start) : character_offset(text, mark.end)] == mark.word
    assert len(marks) >= len(re.findall("[ab]+ ", before))


def test_stepping_goes_round():
    marks = marks_of("aa bb")
    assert [marks.following(1).word, marks.following(4).word, marks.preceding(0).word] == ["bb", "aa", "bb"]
