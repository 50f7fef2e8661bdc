import re

import pytest

from phonetic_gui.documents.declarations import Declarations
from phonetic_gui.documents.markup import html


def marked(source, declared):
    return sorted((re.sub("<[^>]*>", "", source[start:end]), tag) for start, end, tag in declared.passages)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('a <i lang="fr">b <i>c</i> <b xml:lang=de_AT>d</b></i> e', [("b c d", "fr"), ("d", "de-AT")]),
        ("<p lang=fr>a<p>b", [("a", "fr")]),
        ("<p>a<p lang=fr>b", [("b", "fr")]),
        ("<ul><li lang=fr>a<ul><li>b</ul>c<li>d</ul>", [("abc", "fr")]),
        ("<table><tr lang=fr><td>a<td lang=de>b<tr><td>c</table>", [("ab", "fr"), ("b", "de")]),
        ("<dl><dt lang=fr>a<dd>b</dl>", [("a", "fr")]),
        ("<p><img lang=fr alt=a>b<span lang=de />c</p>", [("", "de"), ("", "fr")]),
        ("<p><span lang=fr>a</p>b", [("a", "fr")]),
        ("<body><div lang=fr>half typed</body>", []),
        ('<i lang="{{ page.lang }}">a</i><i lang="">b</i>', []),
        ("<div spellcheck=false>a<i lang=fr>b</i></div>c", [("ab", "zxx")]),
        ("<div spellcheck=FALSE lang=fr>a<i spellcheck>b</i>c</div>", [("a", "zxx"), ("b", "fr"), ("c", "zxx")]),
    ],
)
def test_passages(source, expected):
    assert marked(source, html.read(source).declared) == expected


def test_the_root_gives_the_default_language():
    assert html.read('<html lang="en-GB"><body>a</body></html>').declared == Declarations("en-GB")
    assert html.read("<html lang=en><body lang=es>a").declared == Declarations("es")


def test_stretches_are_read_as_one_page():
    source = "<div lang=fr>\n\na `</div>` b\n\n</div> c <!-- note --> `<!-- code -->`"
    stretches = [found.span() for found in re.finditer("(?<!`)<[^>]*>", source)]
    declared = html.html_declarations(source, stretches)
    assert declared.passages == ((0, source.index(" c "), "fr"),)
    assert [source[start:end] for start, end in declared.comments] == ["<!-- note -->"]
