"""The prose of LaTeX.

This scans and builds no tree, because the editor reads the text again at each pause, half-typed. Nothing that is
left open hides what follows it.
"""

import re
import unicodedata
from collections.abc import Iterator

from phonetic_gui.documents.markup import latex_commands as known
from phonetic_gui.documents.markup.wrapping import wraps
from phonetic_gui.documents.prose import BREAK, OBJECT, Prose, Role, Span

_NEXT_LINE = r"[ \t]*(?:(?:\r\n|[\n\r])[ \t]*(?![ \t\r\n]))?"
_NO_BLANK_LINE = r"(?![\r\n][ \t]*\r|\n[ \t]*\n)"
_BASE = r"\\[ij](?![a-zA-Z])(?:\{\}| )?|[a-zA-Z]"
_ACCENT = re.compile(rf"""\\(?:([`'^"~=.]) ?|([uvHckrdb])(?: |(?=\{{)))(?:\{{({_BASE})\}}|({_BASE}))""")
_TOKEN = re.compile(
    rf"""
      (?P<comment> %[^\r\n]*{_NEXT_LINE} )
    | (?P<code> \\(?:verb\*?|lstinline)(?P<fence>[^a-zA-Z\s{{\[])[^\r\n]{{0,1000}}?(?P=fence)
              | \$\$(?:{_NO_BLANK_LINE}[^$]){{1,5000}}\$\$
              | \$(?:\\(?:text|mbox)\{{[^{{}}]{{0,200}}\}}|\\.|{_NO_BLANK_LINE}[^$\\]){{1,2000}}\$
              | \\\((?:(?!\\\(){_NO_BLANK_LINE}.){{0,2000}}?\\\)
              | \\\[(?:\\\\|{_NO_BLANK_LINE}[^\\]|\\[^\\\[]){{0,5000}}?\\\] )
    | (?P<accent> \\[`'^"~=.] | \\[uvHckrdb](?![a-zA-Z]) )
    | (?P<command> \\(?P<name>[a-zA-Z@]+)\*? )
    | (?P<line> \\\\\*?(?:\[[-\d.\s]*\\?[a-z]*\])? | & )
    | (?P<symbol> \\[^\r\n] | `` | '' | [!?]?` | ---? | ~ )
    | [{{}}]
    """,
    re.VERBOSE | re.DOTALL,
)
_SYMBOLS = {"``": "“", "''": "”", "`": "‘", "!`": "¡", "?`": "¿", "--": "–", "---": "—", "~": " ", "\\ ": " "}
_SYMBOLS |= {f"\\{character}": character for character in "&%$#_{}"}
_INVISIBLE = ("\\-", "\\/", "\\@")
_SPACE = re.compile(_NEXT_LINE)
_END_OF_A_NAME = re.compile(r"\{\}|[ \t]*")
_OPTION = re.compile(rf"{_NEXT_LINE}\[|<[\d+][-\d+,| ]*>|\([lr]{{1,2}}\)")
_BRACKETS = re.compile(r"\\.|%[^\r\n]*|[{}\[\]]", re.DOTALL)
_BRACES = re.compile(r"\\.|[{}]", re.DOTALL)
_CONTROL_SEQUENCE = re.compile(r"\\(?:[a-zA-Z@]+|.)")
_ENVIRONMENT = re.compile(r"[ \t]*\{([^{}\s]{1,50})\}")
_DEFINITION = re.compile(r"\s*\\[a-zA-Z@]+[^{}\r\n]{0,50}(?=\{)")
_DIMENSION = re.compile(r" ?=? ?-?[\d.]+ ?(?:pt|em|ex|cm|mm|in|bp|pc)\b(?: (?:plus|minus) [\d.]+\w+){0,2}")
_LONGEST_ARGUMENT, _LONGEST_OPTION = 5000, 1000
_DEEPEST_GROUP = 20
_NOT_UTF8 = re.compile(r"\[(?!utf8)\w+\]\{inputenc\}")
_SPECIAL = re.compile(r"[&%$#_{}]")


class _Scanner:
    def __init__(self, source: str) -> None:
        self._source = source
        self._never_ended: set[str] = set()

    def _closed(self, start: int, closer: str) -> int:
        """The end of the group whose content begins at `start`; 0 if it has none."""
        depth, (marks, longest) = 0, (_BRACES, _LONGEST_ARGUMENT) if closer == "}" else (_BRACKETS, _LONGEST_OPTION)
        for mark in marks.finditer(self._source, start, start + longest):
            if not depth and mark[0] == closer:
                return mark.end()
            depth += (mark[0] == "{") - (mark[0] == "}")
            if not 0 <= depth < _DEEPEST_GROUP or (mark[0] == "[" and not depth):
                break
        return 0

    def _after_options(self, end: int) -> int:
        while option := _OPTION.match(self._source, end):
            if not (stop := self._closed(option.end(), "]") if option[0].endswith("[") else option.end()):
                break
            end = stop
        return end

    def _after_arguments(self, end: int, count: int) -> int:
        for _ in range(count):
            end = self._after_options(end)
            start = next(_SPACE.finditer(self._source, end)).end()
            if self._source.startswith("{", start):
                end = self._closed(start + 1, "}") or end
            elif count > 1 and (name := _CONTROL_SEQUENCE.match(self._source, start)):
                end = name.end()
        return end

    def _environment(self, start: int, named: re.Match[str]) -> Span:
        name, end = named[1], named.end()
        if name.rstrip("*") in known.FORMULAS | known.CODE and name not in self._never_ended:
            if (stop := self._source.find(closing := f"\\end{{{name}}}", end)) >= 0:
                kind = (BREAK, Role.BLOCK) if name.rstrip("*") in known.CODE else (OBJECT, Role.CODE)
                return Span(start, stop + len(closing), *kind)
            self._never_ended.add(name)
        end = self._after_arguments(end, known.ENVIRONMENT_ARGUMENTS.get(name, 0))
        return Span(start, end if name in known.TITLED_ENVIRONMENTS else self._after_options(end), BREAK)

    def _command(self, start: int, end: int, name: str) -> Span:
        source = self._source
        if name in ("begin", "end") and (named := _ENVIRONMENT.match(source, end)):
            return self._environment(start, named) if name == "begin" else Span(start, named.end(), BREAK)
        if name in ("def", "gdef", "edef") and (head := _DEFINITION.match(source, end)):
            return Span(start, self._after_arguments(head.end(), 1), BREAK)
        after_name = next(_END_OF_A_NAME.finditer(source, end)).end()
        if character := known.LETTERS.get(name) or known.PUNCTUATION.get(name):
            return Span(start, after_name, character, Role.CHARACTERS)
        if name in known.PROSE_IN_BRACKETS:
            return Span(start, end, BREAK)
        if dimension := name not in known.COMMANDS and name.islower() and _DIMENSION.match(source, end):
            return Span(start, dimension.end(), " ")
        is_citation = "cite" in name.lower() and name not in known.COMMANDS
        count, stand_in = (1, OBJECT) if is_citation else known.COMMANDS.get(name, (0, None))
        stop = self._after_arguments(end, count) if count else self._after_options(end)
        while is_citation and name.endswith("cites") and (more := self._after_arguments(stop, 1)) > stop:
            stop = more
        if stand_in is None:
            takes_prose = source.startswith("{", stop) and not source.startswith("{}", stop)
            return Span(start, stop, BREAK if takes_prose else OBJECT)
        return Span(start, after_name if stop == end and not stand_in else stop, stand_in)

    def _span(self, token: re.Match[str]) -> Span:
        (start, end), written = token.span(), token[0]
        if token["code"]:
            return Span(start, end, OBJECT, Role.CODE)
        if token["accent"] and (accent := _ACCENT.match(self._source, start)):
            letter = (accent[3] or accent[4]).strip("\\{} ") + known.ACCENTS[accent[1] or accent[2]]
            return Span(start, accent.end(), unicodedata.normalize("NFC", letter), Role.CHARACTERS)
        if token["command"]:
            return self._command(start, end, token["name"])
        if token["line"]:
            return Span(start, end, BREAK)
        if written in _SYMBOLS:
            return Span(start, end, _SYMBOLS[written], Role.CHARACTERS)
        if written == "{" and self._source.endswith("}", 0, start) and not self._opens_an_accent(end):
            return Span(start, end, BREAK)  # A further argument.
        return Span(start, end, " " if written.startswith("\\") and written not in _INVISIBLE else "")

    def _opens_an_accent(self, position: int) -> bool:
        name = _CONTROL_SEQUENCE.match(self._source, position)
        return bool(name and (name[0][1:] in known.ACCENTS or name[0][1:] in known.LETTERS))

    def spans(self) -> Iterator[Span]:
        source, done = self._source, 0
        closers: list[str] = []
        """For each open brace, what its closing one stands for: a heading or a note ends where it does."""
        last = Span(0, 0)
        while token := _TOKEN.search(source, done):
            yield from wraps(source, done, token.start(), blank_line_parts=True)
            span = self._span(token)
            if token[0] == "{":
                follows_break = last.end == span.start and last.stand_in == BREAK
                closers.append(BREAK if follows_break or span.stand_in else "")
            elif token[0] == "}" and closers:
                span = span._replace(stand_in=closers.pop())
            yield (last := span)
            done = span.end
        yield from wraps(source, done, len(source), blank_line_parts=True)


def _as_macro(character: str) -> str:
    base, *marks = list(unicodedata.normalize("NFD", character))
    if name := next((name for name, letter in known.LETTERS.items() if letter == character), None):
        return f"{{\\{name}}}"
    if len(marks) == 1 and (name := next((name for name, mark in known.ACCENTS.items() if mark == marks[0]), None)):
        return f"\\{name}{{{base}}}" if name.isalpha() else f"\\{name}{base}"
    return character


def read(source: str) -> Prose:
    def escape(text: str, _opening: str, _at: int) -> str:
        """A file that writes its accents as macros goes on doing so."""
        text = _SPECIAL.sub(r"\\\g<0>", text)
        if text.isascii() or not source.isascii() or not (_ACCENT.search(source) or _NOT_UTF8.search(source)):
            return text
        return "".join(map(_as_macro, text))

    return Prose(source, _Scanner(source).spans(), escape)
