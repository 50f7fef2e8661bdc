"""MDX's tags and expressions: where each ends, and what in it is prose."""

import re
from collections.abc import Iterator

from phonetic_gui.documents.markup.html import html_spans
from phonetic_gui.documents.markup.markdown.strings import prose_parameters
from phonetic_gui.documents.prose import BREAK, OBJECT, Role, Span

# A quote that is not closed on its line is an apostrophe in the text of a tag.
_IN_AN_EXPRESSION = re.compile(
    r"""[{}]|/\*(?:(?!/\*).){0,5000}?\*/|(?<![\w:])//[^\n]*|"(?:\\.|[^"\\\n])*+"|(?<!\w)'(?:\\.|[^'\\\n])*+'"""
    r"|`(?:\\.|[^`\\]){0,20000}+`",
    re.DOTALL,
)
_TAG_START = re.compile(r"</?(?:([A-Za-z_$][\w$.:-]*+)(?=[\s/>])|(?=>))")
_IN_A_TAG = re.compile(r"""[\s>]*?(?P<end>/?>)|\s*+(?:[\w$:.-]++|=|"[^"]{0,5000}"|'[^']{0,5000}'|(?P<brace>\{))""")
_OF_CODE = frozenset(
    "code kbd samp tt var pre style script Code CodeBlock InlineCode CodeStep Kbd Mermaid Math".split()
)
_PROSE_PROPERTY = re.compile(
    r"""\b(?:title|label|description|text|caption|explain):\s?(?:"([^"\\\n]+)"|'([^'\\\n]+)')"""
)
_LONGEST_ELEMENT_OF_CODE = 20_000


class Jsx:
    def __init__(self, text: str) -> None:
        self._text = text
        self._ends: dict[int, int] = {}
        """Of each brace that has been met, so that no text is scanned twice. 0 if it is never closed."""

    def end_of_expression(self, start: int) -> int:
        if start not in self._ends:
            opened = []
            for token in _IN_AN_EXPRESSION.finditer(self._text, start):
                if token[0] == "{":
                    opened.append(token.start())
                    self._ends[token.start()] = 0
                elif token[0] == "}":
                    self._ends[opened.pop()] = token.end()
                    if not opened:
                        break
        return self._ends[start]

    def _end_of_tag(self, position: int) -> int:
        while position and (part := _IN_A_TAG.match(self._text, position)):
            if part["end"]:
                return part.end()
            position = self.end_of_expression(part.start("brace")) if part["brace"] else part.end()
        return 0

    def end_of(self, start: int) -> int:
        """Of the expression, the tag or the whole element of code that starts there; 0 if none does."""
        text = self._text
        if text.startswith("{", start):
            return self.end_of_expression(start)
        if not (tag := _TAG_START.match(text, start)) or not (end := self._end_of_tag(tag.end())):
            return 0
        if tag[1] in _OF_CODE and tag[0][1] != "/" and text[end - 2] != "/":
            closing = text.find(f"</{tag[1]}>", end, end + _LONGEST_ELEMENT_OF_CODE)
            return closing + len(f"</{tag[1]}>") if closing >= 0 else end
        return end


def is_comment(written: str) -> bool:
    return written.startswith("{") and written[1:-1].strip().startswith("/*")


def is_html(written: str) -> bool:
    """A component's `lang` is more often a programming language."""
    return written.lstrip("</")[:1].islower() and written.startswith("<") and "{" not in written


def jsx_spans(text: str, start: int, end: int) -> Iterator[Span]:
    written, tag = text[start:end], _TAG_START.match(text, start)
    if is_comment(written) or re.fullmatch(r"""\{(["'])\s+\1\}""", written):
        yield Span(start, end, " ")
    elif tag and tag[1] in _OF_CODE:
        yield Span(start, end, OBJECT, Role.CODE)
    elif is_html(written):
        yield from (span.moved(start) for span in html_spans(written))
    else:
        properties = (each.span(each.lastindex or 0) for each in _PROSE_PROPERTY.finditer(text, start, end))
        strings = sorted(
            [*prose_parameters(text, start, end), *(each for each in properties if " " in text[slice(*each)])]
        )
        if not strings:
            is_a_word = not tag or written.endswith("/>")
            yield Span(start, end, OBJECT, Role.CODE) if is_a_word else Span(start, end, " ")
            return
        for first, last in strings:
            if first > start:
                yield from (Span(start, first, BREAK), *(span.moved(first) for span in html_spans(text[first:last])))
                start = last
        yield Span(start, end, BREAK)
