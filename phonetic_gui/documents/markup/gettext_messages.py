"""What is not prose within a translated message: placeholders, accelerator marks, and the markup of its program.

A catalogue does not say which markup it holds. Where a sign could be either, the original message decides.
"""

import html
import re
from collections.abc import Iterator, Set
from functools import cached_property

from phonetic_gui.documents.prose import BREAK, OBJECT, Role, Span

# A space is not taken for one of printf's flags, since "50% de" is far commoner than "% d".
_PLACEHOLDER = r"""
      %[A-Z_]{3,}\b%? | %[a-z_]{2,}%(?![\w(]) | %\{[^{}\n]{1,80}\} | %<\w{1,80}>(?:[-+\#\d.]{0,9}[dfs])?
    | %<[^\n]{0,200}?%>
    | %(?:\([^()\n]{1,80}\)|\d{1,3}\$)?[-+\#'_^]{0,4}[\d*$.]{0,12}
      (?:<PRI\w{1,20}>|(?:hh?|ll?|[Ljzt])[diouxXfgs]|q[+\#]?[a-zA-Z]|[EO]?[a-zA-Z@](?!(?<=%L)\d))
    | %L?\d{1,2}
    | \$\{[^{}\n]{1,80}\} | \$\(\w{1,80}\) | \$\w+
    | \{\{[^{}]{0,200}\}\} | \{%[^%]{0,200}%\}
    | \{[\w.\[\]$]{0,80}(?:![rsa])?(?::(?:[^{}\n]|\{\w{0,80}\}){0,80}|,\s*(?:number|date|time)\b[^{}\n]{0,80})?\}
"""
_CODE = r"""
      ```.{1,5000}?``` | ``[^`].{0,1000}?`` | `(?<![\w`]`)[^`'\n]{1,300}`(?!`)_{0,2}
    | \|(?<![\w|]\|)\w[\w.-]{0,80}\|(?!\w)_{0,2} | \[(?:\#[\w-]{0,80}|\*|\d{1,3})\]_
    | (?<![\w-])--?[a-zA-Z](?:[\w-]|(?<=--)\[no-\])*+ | --\[no-\][\w-]++
    | \b(?:CW?|L)<(?:[^<>]|E<\w{1,20}>){1,300}>
"""
_IN_A_MESSAGE = re.compile(
    rf"""
      (?P<doubled>%%|&&)
    | (?P<role>:(?<![\w:]:)(?:[\w+.-]{{1,30}}:){{1,3}})?`(?P<title>[^`<]{{1,300}})<[^`<>]{{1,500}}>`_{{0,2}}
    | :(?:abbr|dfn|emphasis|guilabel|menuselection|strong|sub|sup|title):`(?P<phrase>[^`]{{1,300}})`
    | (?P<code>:(?:[\w+.-]{{1,30}}:){{1,3}}`[^`]{{1,500}}`|{_PLACEHOLDER}|{_CODE})
    | \[(?P<link>[^\[\]]{{1,300}})\]\([^\s()]{{1,500}}\)
    | (?P<tag></?(?P<element>[a-zA-Z][\w:.-]{{0,40}}+)(?P<attributes>\s[^<>]{{0,1000}}|/)?>)
    | (?P<entity>&(?:\#\d{{1,7}}|\#[xX][\da-fA-F]{{1,6}}|[a-zA-Z][\w.-]{{1,40}});)
    | (?P<font>\\f(?:[BIRP]|\(\w\w|\[\w{{0,9}}\]))
    | (?P<gap>\bE<\w{{1,20}}>|\\[nt](?=[^\W\d_]{{2}}))
    """,
    re.VERBOSE | re.DOTALL,
)
_ROLES_OF_CODE = re.compile(r":(?:code|literal|math|samp|file|kbd|command):")
_ELEMENTS_OF_CODE = frozenset(
    "code kbd pre samp script style tt var classname cmd command computeroutput constant envar file filename function "
    "icode input literal option output package parameter programlisting screen sys systemitem userinput varname".split()
)
_WITHIN_A_LINE = frozenset("a abbr b big em emphasis font i link s small span strong u ulink".split())
_NEVER_CLOSED = frozenset("br hr img li p".split())
_TAG_NAME = re.compile(r"<(/?[a-zA-Z][\w:.-]*)")
_DESCRIPTION = re.compile(r"""\s(?:alt|title)=(?:"([^"]+)"|'([^']+)')""")
# The choices of ICU's and Java's MessageFormat hold prose between their braces.
_CHOICE = re.compile(r"\{\s*\w{1,80}\s*,\s*(?:plural|select|selectordinal|choice)\s*,(?:\s*offset:\d+)?")
_SELECTOR = re.compile(r"(?<=[,}\d])\s{0,40}=?\w{1,40}\s?\{")
_DIRECTIVE_OF_LISP = re.compile(r"~[\d,:@]{0,9}[a-zA-Z%&]")
_LINE = re.compile(r"[^\n]+")
_SIGN_OF_CODE = re.compile(r"^\s*(?:>>>|\.\.\.|\$) |\w\(|\w[._]\w|[=\[{]|:$|^\s*(?:import|from|return)\b")
_IDENTIFIER = re.compile(r"[^\WA-Z_]{2,}_[^\WA-Z_]{2,}|[A-Z\d]{2,}_[A-Z\d]{2,}|\w+_\w+_\w*")
_MARKED_WORD = re.compile(r"(?<![\w&~])\w*+(?:[&~]\w++)?")


def _marked_words(text: str, marker: str) -> list[re.Match[str]]:
    return [word for word in _MARKED_WORD.finditer(text) if marker in word[0][:-1]] if marker in text else []


class Translation:
    def __init__(self, text: str, original: str, flags: Set[str], marker: str) -> None:
        """`flags` are those of its entry, and `marker` is the accelerator mark that the header names, if any."""
        self._text, self._original, self._flags = text, original, flags
        self._markers = marker if marker in ("_", "&", "~") else "_&"

    @cached_property
    def _tags(self) -> set[str]:
        """Any other word in angle brackets is a translated name for an argument, as in `git add <ruta>`."""
        closed = {name[1:] for name in _TAG_NAME.findall(self._text) if name.startswith("/")}
        return closed | {name.lstrip("/") for name in _TAG_NAME.findall(self._original)} | _NEVER_CLOSED

    def _of_tag(self, tag: re.Match[str], opened: dict[str, int]) -> Iterator[Span]:
        (start, end), name = tag.span(), tag["element"]
        if name not in self._tags and not re.search("=|/$", tag["attributes"] or ""):
            return
        if tag[0].startswith("</") and name in opened:
            yield Span(opened.pop(name), end, OBJECT, Role.CODE)
        elif name in _ELEMENTS_OF_CODE and not tag[0].startswith("</"):
            opened[name] = start
        stand_in = "" if name in _WITHIN_A_LINE else BREAK if name in _NEVER_CLOSED else " "
        for description in _DESCRIPTION.finditer(self._text, start, end):
            first, last = description.span(description.lastindex or 0)
            yield Span(start, first, BREAK)
            yield from self._markup(first, last)
            start, stand_in = last, BREAK
        yield Span(start, end, stand_in)

    def _markup(self, start: int, end: int) -> Iterator[Span]:
        opened: dict[str, int] = {}
        for found in _IN_A_MESSAGE.finditer(self._text, start, end):
            kind, (first, last) = found.lastgroup, found.span()
            if kind in ("title", "phrase", "link") and not _ROLES_OF_CODE.match(found[0]):
                yield from (Span(first, found.start(kind)), Span(found.end(kind), last))
                yield from self._markup(*found.span(kind))
            elif kind == "tag":
                yield from self._of_tag(found, opened)
            elif kind == "doubled":
                yield Span(first, last, found[0][0], Role.CHARACTERS)
            elif kind == "entity" and len(meant := html.unescape(found[0])) == 1:
                yield Span(first, last, meant, Role.CHARACTERS)
            elif kind in ("font", "gap"):
                yield Span(first, last, " " * (kind == "gap"))
            else:
                yield Span(first, last, OBJECT, Role.CODE)

    def _copied_code(self) -> Iterator[Span]:
        """A manual's examples are messages too. A line of one is the same in every language."""
        original = set(self._original.splitlines())
        for line in _LINE.finditer(self._text):
            if line[0] in original and _SIGN_OF_CODE.search(line[0]):
                yield Span(*line.span(), BREAK, Role.BLOCK)

    def _accelerator(self, markup: list[Span]) -> Iterator[Span]:
        """A label has one mark. A word with an underscore may also be a name in the program."""
        characters = list(self._text)
        for start, end, _, _ in markup:
            characters[start:end] = " " * (end - start)
        for marker in self._markers:
            if len(words := _marked_words("".join(characters), marker)) != 1:
                continue
            word, originals = words[0][0], [each[0] for each in _marked_words(self._original, marker)]
            is_label = any(not _IDENTIFIER.fullmatch(each) for each in originals)
            if word.count(marker) == 1 and word not in originals and (is_label or not _IDENTIFIER.fullmatch(word)):
                at = words[0].start() + word.index(marker)
                yield Span(at, at + 1)

    def spans(self) -> list[Span]:
        text = self._text
        spans = [*self._markup(0, len(text)), *self._copied_code()]
        if choices := list(_CHOICE.finditer(text)):
            selectors = list(_SELECTOR.finditer(text, choices[0].start()))
            spans += (Span(*found.span(), BREAK) for found in (*choices, *selectors))
        if not self._flags.isdisjoint(("lisp-format", "scheme-format")):
            spans += (Span(*found.span(), OBJECT, Role.CODE) for found in _DIRECTIVE_OF_LISP.finditer(text))
        if self._doubles_apostrophes:
            spans += (Span(*found.span(), "'", Role.CHARACTERS) for found in re.finditer("''", text))
        return [*spans, *self._accelerator(spans)] if any(marker in text for marker in self._markers) else spans

    @property
    def _doubles_apostrophes(self) -> bool:
        return "java-format" in self._flags

    def escaped(self, new: str, opening: str) -> str:
        """New words as its program needs them written. `opening` is the last markup before them."""
        formats = {flag.removesuffix("-format") for flag in self._flags if flag.endswith("-format")}
        if self._tags - _NEVER_CLOSED:
            new = html.escape(new, quote=opening.endswith(("='", '=\\"')))
        elif "&" in self._markers and _marked_words(self._original, "&"):
            new = new.replace("&", "&&")
        if formats & {"c", "objc", "python", "php", "perl", "awk", "javascript", "ruby", "lua", "java-printf"}:
            new = new.replace("%", "%%")
        if formats & {"python-brace", "csharp", "c++", "rust"}:
            new = new.replace("{", "{{").replace("}", "}}")
        return new.replace("'", "''") if self._doubles_apostrophes else new
