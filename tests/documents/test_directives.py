import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui.documents.directives import exemptions_in
from phonetic_gui.documents.prose import Prose
from phonetic_gui.documents.registry import find_format
from phonetic_gui.spelling.proofreader import WORDS_ALONE, Proofreader

COMMENTS = {
    "text": "# {}",
    "html": "<!-- {} -->",
    "markdown": "<!-- {} -->",
    "mdx": "{{/* {} */}}",
    "latex": "% {}",
    "rst": ".. {}",
    "asciidoc": "// {}",
}


@pytest.fixture
def marked(speller):
    def check(source, form="html"):
        proofreader = Proofreader(speller())
        review = proofreader.review(find_format(form).markup(source), WORDS_ALONE)
        return [each.word for each in proofreader.findings(review, suggest=False)]

    return check


@pytest.mark.parametrize("form", COMMENTS)
def test_a_passage_is_exempted_in_each_formats_own_comments(marked, form):
    off, on = (COMMENTS[form].format(f"phonetic: {order}") for order in ("off", "on"))
    assert marked(f"A wrold.\n\n{off}\n\nA hwale.\n\n{on}\n\nA fsih.\n", form) == ["wrold", "fsih"]


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("wrold <!-- phonetic: off --> hwale\nfsih", ["wrold"]),
        ("wrold\nhwale <!-- phonetic: ignore-line -->\nfsih", ["wrold", "fsih"]),
        ("wrold\r\nhwale <!--phonetic:ignore-line-->\r\nfsih", ["wrold", "fsih"]),
        ("wrold\n<!-- phonetic: ignore-line -->\n\nhwale\nfsih", ["wrold", "fsih"]),
        ("wrold <!-- phonetic: on --> hwale", ["wrold", "hwale"]),
        ("<!-- phonetic: off --><!-- phonetic: off --> wrold <!-- phonetic: on --> fsih", ["fsih"]),
        ("<!-- cSpell:disable --> wrold <!-- cSpell:enable --> fsih", ["fsih"]),
        ("<!-- spell-checker: disable --> wrold <!-- spellchecker: enable --> fsih", ["fsih"]),
        ("wrold <!-- cspell:disable-line -->\nfsih", ["fsih"]),
        ("wrold <!-- cspell:disable-next-line -->\nhwale\nfsih", ["wrold", "fsih"]),
        ("Wrold fsih <!-- cspell:words wrold, hwale --> hwale", ["fsih"]),
        ("<!-- cspell:ignore wrold -->\nwrold fsih", ["fsih"]),
        ("wrold hwale <!-- codespell:ignore -->\nfsih", ["fsih"]),
        ("wrold hwale <!-- codespell:ignore wrold -->\nwrold", ["hwale", "wrold"]),
        ("<!-- phonetic: offside --> wrold", ["wrold"]),
        ("<code>&lt;!-- phonetic: off --></code> wrold", ["wrold"]),
        ("<p>Write phonetic: off to stop. A wrold.</p>", ["wrold"]),
    ],
)
def test_each_checkers_comments_are_honoured(marked, source, words):
    assert marked(source) == words


def test_a_sentence_about_a_directive_is_none_in_plain_text(marked):
    assert marked("The spelling is phonetic: off is written as it sounds. A wrold.", "text") == ["wrold"]


@given(st.lists(st.sampled_from(["# phonetic: off", "% cspell:enable", "// codespell:ignore a", "a", "\n", "\r", " "])))
def test_what_is_exempted_lies_within_the_source(pieces):
    source = "".join(pieces)
    assert all(0 <= start <= end <= len(source) for start, end in exemptions_in(Prose(source)).stretches)
