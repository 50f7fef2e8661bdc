"""The tags of site generators: Jekyll's Liquid, Hugo's and Quarto's shortcodes, and Jinja."""

import re
from collections.abc import Iterator

from phonetic_gui.documents.markup.markdown.strings import prose_parameters
from phonetic_gui.documents.prose import BREAK, OBJECT, Role, Span

TAG = re.compile(
    r"\{\{[<%](?:(?!\{\{[<%]).){0,3000}?[>%]\}\}|\{\{[^{}]{0,500}\}\}\}?|\{%(?:(?!\{%).){0,3000}?%\}|<%[^%]{0,500}%>",
    re.DOTALL,
)
_OPENING = re.compile(r"(?:(?P<liquid>\{%-?)|\{\{[<%])\s*(?P<name>[\w/-]+)")
_NAMED_AS_CODE = re.compile(
    r"highlight|code|prism|mermaid|katex|math|latex|plantuml|graphviz|chart$|terminal|^(?:text|console|shell|comment)$"
)


class Templates:
    def __init__(self, text: str) -> None:
        self._text = text
        self._unclosed_from: dict[str, int] = {}

    def end_of_code(self, start: int) -> int:
        """Of the pair of tags round some code, if one opens there; otherwise 0."""
        opening = _OPENING.match(self._text, start)
        if not opening or not _NAMED_AS_CODE.search(name := opening["name"]) or name.startswith(("end", "/")):
            return 0
        if start >= self._unclosed_from.get(name, len(self._text)):
            return 0
        pattern = rf"\{{%-?\s*(end)?{name}\b" if opening["liquid"] else rf"\{{\{{[<%]\s*(/\s*)?{name}(?![\w-])"
        if not (following := re.compile(pattern).search(self._text, opening.end())):
            self._unclosed_from[name] = start
        closing = TAG.match(self._text, following.start()) if following and following[1] else None
        return closing.end() if closing else 0


def is_comment(written: str) -> bool:
    return bool((opening := _OPENING.match(written)) and opening["name"] == "comment")


def tag_spans(text: str, start: int, end: int) -> Iterator[Span]:
    """Whatever is between its strings of prose."""
    stand_in, role = OBJECT, Role.CODE
    for first, last in prose_parameters(text, start, end):
        yield Span(start, first, BREAK)
        start, stand_in, role = last, BREAK, Role.MARKUP
    yield Span(start, end, stand_in, role)
