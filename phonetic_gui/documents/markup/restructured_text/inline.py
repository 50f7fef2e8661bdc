"""The markup inside one paragraph of reStructuredText."""

import re
from functools import lru_cache
from typing import NamedTuple

from phonetic_gui.documents.declarations import Passage
from phonetic_gui.documents.markup.builder import Stretch
from phonetic_gui.documents.markup.sphinx import language_of_classes, role_spans
from phonetic_gui.documents.prose import OBJECT, Role, Span

_NAME = r"[^\W_]++(?:[-._+:][^\W_]++){0,20}"
# Markup starts and ends at the edge of a word.
_MARKUP = re.compile(
    rf"""
      (?P<escape>\\.)
    | (?<![\w`*])(?:
          (?P<code>``(?=\S).{{1,2000}}?(?<=\S)``(?!`))
        | (?P<definition>_)?(?::(?P<role>{_NAME}):)?`(?P<text>(?=[^\s`])(?:\\.|[^`\\]){{1,2000}}+(?<=\S))`
          (?::(?P<later_role>{_NAME}):|(?P<link>__?))?
        | (?P<stars>\*\*?)(?P<stressed>(?=[^\s*])(?:\\.|[^*\\]++|\*(?=\w)|(?<=\s)\*){{1,40}}?)(?<=\S)(?P=stars)
        | (?P<substitution>\|(?=\S)[^|]{{1,200}}(?<=\S)\|_{{0,2}})
        | (?P<note>\[(?:\*|\#?(?:{_NAME})?)\]_)
        | (?<![-./:@+=])(?P<word>{_NAME})(?P<word_link>__?)(?![-.(/]\w|\()
      )(?![\w*])
    """,
    re.VERBOSE | re.DOTALL,
)
_EMBEDDED_TARGET = re.compile(r"(?:^|\s+)<([^<>]+)>\Z")
_SUBSTITUTION = re.compile(r"(?<!\w)\|\w[\w-]{0,80}\|(?!\w)")
_MAY_HAVE_MARKUP = re.compile(r"[\\`*|_]")
_SPECIAL = re.compile(r"[\\`*|]|_(?!\w)")


class Reference(NamedTuple):
    """One that finds its target by a name."""

    whole: Stretch
    name: Stretch
    role: str = ""
    shows_its_name: bool = True


class Inline(NamedTuple):
    spans: list[Span]
    references: list[Reference]
    targets: list[Stretch]
    passages: list[Passage]


def _interpreted(found: re.Match[str], inline: Inline) -> None:
    (start, end), (first, last) = found.span(), found.span("text")
    if found["link"] or found["definition"]:
        target = _EMBEDDED_TARGET.search(found["text"]) if found["link"] else None
        if target and not target.start():
            inline.spans.append(Span(start, end, OBJECT, Role.CODE))
        else:
            inline.spans.extend((Span(start, first), Span(first + target.start() if target else last, end)))
        if target and target[1].endswith("_"):
            name = first + target.start(1), first + target.end(1) - 1
            inline.references.append(Reference((start, end), name, shows_its_name=False))
        elif found["link"] == "_" and not target:
            inline.references.append(Reference((start, end), (first, last)))
        elif found["definition"] or (found["link"] == "_" and target):
            inline.targets.append((first, first + target.start() if target else last))
        return
    # With no role it is a title by the specification, but nearly every project puts code there.
    role = found["role"] or found["later_role"] or "code"
    inline.spans.extend(role_spans(role, found.string, (start, end), (first, last)))
    if role == "term" and not found["text"].endswith(">"):
        inline.references.append(Reference((start, end), (first, last), role))
    if language := language_of_classes(role):
        inline.passages.append(Passage(start, end, language))


@lru_cache(maxsize=20_000)
def inline_markup(text: str) -> Inline:
    """As someone types, only one paragraph is read again."""
    inline, done = Inline([], [], [], []), 0
    while _MAY_HAVE_MARKUP.search(text, done) and (found := _MARKUP.search(text, done)):
        start, done = found.span()
        if found["escape"]:
            is_blank = found[0][1].isspace()
            inline.spans.append(Span(start, done) if is_blank else Span(start, done, found[0][1], Role.CHARACTERS))
        elif found["text"]:
            _interpreted(found, inline)
        elif found["stars"]:
            inline.spans.extend((Span(start, found.start("stressed")), Span(found.end("stressed"), done)))
            within = _SUBSTITUTION.finditer(text, *found.span("stressed"))
            inline.spans.extend(Span(*each.span(), OBJECT, Role.CODE) for each in within)
        elif found["word"]:
            inline.spans.append(Span(found.end("word"), done))
            inline.references.extend([Reference((start, done), found.span("word"))] * (found["word_link"] == "_"))
        else:
            inline.spans.append(Span(start, done, " ") if found["note"] else Span(start, done, OBJECT, Role.CODE))
    return inline


def escape(text: str, _opening: str, _at: int) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text)
