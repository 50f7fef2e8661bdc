"""What a page declares: `lang`, `xml:lang`, `spellcheck`, and its comments."""

from collections.abc import Iterable, Iterator, Sequence

from phonetic_gui.documents.declarations import NO_LANGUAGE, Declarations, Passage
from phonetic_gui.documents.markup.html.elements import Element, elements
from phonetic_gui.documents.markup.html.tokens import Token, tokens_of
from phonetic_gui.documents.markup.language_tags import language_tag

_WHOLE_PAGE = ("html", "body")
_IS_CHECKED = {"true": True, "": True, "false": False}


def _language(tag: Token) -> str:
    return language_tag(tag.attributes.get("xml:lang") or tag.attributes.get("lang", ""))


def _passages(marked: Iterable[Element]) -> Iterator[Passage]:
    """Both attributes are inherited, each apart from the other: `lang` does not undo `spellcheck="false"`."""
    around = list[tuple[int, str, bool]]()
    """The end, the language and whether it is checked, of each element that the place is in."""
    unchecked_since = 0

    def leave(until: float) -> Iterator[Passage]:
        while around and around[-1][0] <= until:
            end, _, was_checked = around.pop()
            yield from switch(end, was_checked, not around or around[-1][2])

    def switch(at: int, was_checked: bool, is_checked: bool) -> Iterator[Passage]:
        nonlocal unchecked_since
        if was_checked and not is_checked:
            unchecked_since = at
        elif is_checked and not was_checked:
            yield Passage(unchecked_since, at, NO_LANGUAGE)

    for tag, end in sorted(marked, key=lambda element: element[0].start):
        yield from leave(tag.start)
        _, inherited, was_checked = around[-1] if around else (0, "", True)
        own = "" if tag.name in _WHOLE_PAGE else _language(tag)
        is_checked = _IS_CHECKED.get(tag.attributes.get("spellcheck", "inherit").lower(), was_checked)
        yield from switch(tag.start, was_checked, is_checked)
        if is_checked and (language := own if was_checked else own or inherited):
            yield Passage(tag.start, end, language)
        around.append((end, own or inherited, is_checked))
    yield from leave(float("inf"))


def declared_in(source: str, tokens: Sequence[Token], ends: Sequence[int]) -> Declarations:
    marked = {tag.start for tag in tokens if not tag.attributes.keys().isdisjoint(("lang", "xml:lang", "spellcheck"))}
    defaults = {tag.name: language for tag in tokens if tag.name in _WHOLE_PAGE and (language := _language(tag))}
    return Declarations(
        defaults.get("body") or defaults.get("html", ""),
        tuple(_passages(each for each in elements(tokens, ends) if each[0].start in marked)) if marked else (),
        tuple(
            (start, end) for start, end, kind, *_ in tokens if kind == "comment" and source.startswith("<!--", start)
        ),
    )


def html_declarations(source: str, stretches: Iterable[tuple[int, int]]) -> Declarations:
    """Of the HTML in those stretches, read as one page. Passages include their tags, and comments their delimiters."""
    pieces, ends, done = list[str](), list[int](), 0
    for start, end in sorted(stretches):
        if end > done:
            pieces += " " * (start - done), source[max(start, done) : end]
            ends.append(done := end)
    return declared_in(source, tokens_of("".join(pieces)), ends)
