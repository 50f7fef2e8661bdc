"""The prose of LaTeX.

This scans and builds no tree, because the editor reads the text again at each pause, half-typed. Nothing that is
left open hides what follows it.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from phonetic_gui.documents.declarations import Declarations, Passage
from phonetic_gui.documents.markup.formulas import formula_spans
from phonetic_gui.documents.markup.latex import characters, commands, languages
from phonetic_gui.documents.markup.latex.arguments import CONTROL_SEQUENCE, NEXT_LINE, Arguments
from phonetic_gui.documents.markup.latex.definitions import Definitions
from phonetic_gui.documents.markup.wrapping import wraps
from phonetic_gui.documents.prose import BREAK, OBJECT, Prose, Role, Span

_NO_BLANK_LINE = r"(?![\r\n][ \t]*\r|\n[ \t]*\n)"
_OPTION = r"(?:\[[^\[\]]{0,200}\])?"
_TOKEN = re.compile(
    rf"""
      (?P<comment> %[^\r\n]*{NEXT_LINE} )
    | (?P<code> \\(?:[vV]erb\*?|url|path|lstinline{_OPTION}|mint(?:inline)?{_OPTION}\{{\w+\}})
                (?P<fence>[^a-zA-Z\s{{\[\\}}])[^\r\n]{{0,1000}}?(?P=fence) )
    | (?P<formula> \$\$(?:\\(?:text|mbox)\{{[^{{}}]{{0,200}}\}}|{_NO_BLANK_LINE}[^$]){{1,5000}}+\$\$
              | \$(?:\\(?:text|mbox)\{{[^{{}}]{{0,200}}\}}|\\.|{_NO_BLANK_LINE}[^$\\]){{1,2000}}+\$
              | \\\((?:(?!\\\(){_NO_BLANK_LINE}.){{0,2000}}?\\\)
              | \\\[(?:\\\\|{_NO_BLANK_LINE}[^\\]|\\[^\\\[]){{0,5000}}?\\\] )
    | (?P<accent> \\[`'^"~=.] | \\[uvHckrdb](?![a-zA-Z]) )
    | (?P<command> \\(?P<name>[a-zA-Z@]+)\*? )
    | (?P<line> \\\\\*?(?:\[[-\d.\s]*\\?[a-z]*\])? | & )
    | (?P<symbol> \\[^\r\n] | `` | '' | [!?]?` | ---? | ~ )
    | (?P<shorthand> "(?=[aouAOUs=~`'|"-]) )
    | [{{}}]
    """,
    re.VERBOSE | re.DOTALL,
)
_SYMBOLS = {"``": "“", "''": "”", "`": "‘", "!`": "¡", "?`": "¿", "--": "–", "---": "—", "~": " ", "\\ ": " "}
_SYMBOLS |= {f"\\{character}": character for character in "&%$#_{}"}
_INVISIBLE = ("\\-", "\\/", "\\@")
_END_OF_A_NAME = re.compile(r"\{\}|[ \t]*")
_NAME = re.compile(r"[ \t]*\{([^{}\s]{1,50})\}")
_LANGUAGE = re.compile(r"\s*(\[[^\[\]]{0,200}\])?\s*\{([\w-]{1,50})\}")
_DEFINITION = re.compile(r"\s*\\[a-zA-Z@]+[^{}\r\n]{0,50}(?=\{)")
_DIMENSION = re.compile(r" ?=? ?-?[\d.]+ ?(?:pt|em|ex|cm|mm|in|bp|pc)\b(?: (?:plus|minus) [\d.]+\w+){0,2}")
_CONDITIONAL = re.compile(r"\\(?:(if(?!thenelse|f\b|toggle|bool|def[a-z])[a-zA-Z@]*)|else|(fi))(?![a-zA-Z@])")
_TYPEWRITER = re.compile(r"\s*\\(?:tt|ttfamily)\b")
_KEY = re.compile(r"\{(?=[^\s{}]{0,100}(?:[\w][:_/=.][\w]|[a-z]\d))[\w:/=.,+-]{1,100}\}")
# What commands that we do not know take, besides prose: `{sfr}{set}`, `{a-file}` on a line of its own, and `|code|`.
_SEVERAL_KEYS = re.compile(r"(?:\{[a-z\d:/-]{1,60}\}){3,}|(?:\{[a-z\d:/-]{1,4}\}){2}")
_KEY_ON_ITS_LINE = re.compile(r"\{[a-z\d]+(?:-[a-z\d]+)+\}(?=[ \t]*(?:[\r\n%]|\Z))")
_BETWEEN_BARS = re.compile(r"\|[^|\r\n]{1,300}\|")
_LONE_WORDS = re.compile(r"(?:\{[^\s{}]{1,100}\})+")
_TITLE = re.compile(r"[ \t]*\[[^\[\]=]*[^\W\d_]{2} [^\W\d_]{2}[^\[\]=]*\]")
_OPENS_A_WORD = re.compile(r"[^\W\d_]\{[^\W\d_]{3}")
_CAPTION = re.compile(r"\b(?:caption|title|description)\s*=\s*(?:\{|([^,\[\]{}]+))")
_NOTE_OF_A_CITATION = re.compile(r"\[([^\[\]]*[^\W\d_]{3}[^\[\]]*)\]")
_IN_A_LANGUAGE = ("foreignlanguage", "textlang", "foreignquote", "foreignblockquote", "foreigntextquote", "hyphenquote")
_ENVIRONMENTS_IN_A_LANGUAGE = ("otherlanguage", "lang", "foreigndisplayquote")
_WITH_SETTINGS_OF_PROSE = ("newglossaryentry", "lstinputlisting")
_GERMAN = re.compile(r"\\usepackage(?:\[[^\[\]]{0,200}german[^\[\]]{0,200}\]\{babel\}|\{n?german\})")
_INITIAL = re.compile(r"\{([^{}\\]{1,3})\}\{")
_STYLE = re.compile(r"\s*\{[^{}]{0,100}\}\s*\+?=")
_DEEPEST_NESTED_TEXT = 5
_LONGEST_PROGRAM = 5000


class _Group(NamedTuple):
    """A pair of braces, or an environment, that is open."""

    name: str
    closing: str = ""
    """What its closing brace stands for: a heading or a note ends where it does."""


class _Scanner:
    def __init__(self, source: str) -> None:
        self._source, self._arguments = source, Arguments(source)
        self._own = Definitions(source, self._arguments.end_of_group)
        self._languages = languages.names_in(source)
        self._has_shorthands = bool(_GERMAN.search(source))
        self._never_found: set[str] = set()
        self._groups: list[_Group] = []
        self._selected: list[tuple[int, int, str]] = []
        """For each language in force, how many groups were open when it began, where that was, and its tag."""
        self._language_of_next_group = ""
        self._depth = 0
        self.passages: list[Passage] = []
        self.comments: list[tuple[int, int]] = []
        self.uncertain: list[tuple[int, int]] = []

    def _select(self, start: int, language: str) -> None:
        if self._selected and self._selected[-1][0] == len(self._groups):
            self.passages.append(Passage(self._selected[-1][1], start, self._selected.pop()[2]))
        self._selected += [(len(self._groups), start, language)] * bool(language)

    def close_groups(self, depth: int, end: int) -> None:
        del self._groups[max(0, depth) :]
        while self._selected and self._selected[-1][0] > depth:
            self.passages.append(Passage(self._selected[-1][1], end, self._selected.pop()[2]))

    def _end_of_environment(self, name: str, start: int) -> int:
        """0 if it has none."""
        if name not in self._never_found:
            closers = [
                re.escape(f"\\end{{{name}}}"),
                *(rf"\\{each}\b" for each in self._own.shorthands.get(("end", name), ())),
            ]
            if found := re.compile("|".join(closers)).search(self._source, start):
                return found.end()
            self._never_found.add(name)
        return 0

    def _around_text(self, whole: Span, texts: list[tuple[int, int]]) -> list[Span]:
        """A command with some stretches of prose in it."""
        spans, start = list[Span](), whole.start
        for first, last in texts if self._depth < _DEEPEST_NESTED_TEXT else ():
            if first >= start:
                self._depth += 1
                spans += Span(start, first, BREAK), *self.spans(first, last)
                self._depth -= 1
                start = last
        return [*spans, whole._replace(start=start, stand_in=BREAK if spans else whole.stand_in)]

    def _captions(self, start: int, end: int) -> list[tuple[int, int]]:
        found = _CAPTION.finditer(self._source, start, end)
        texts = [
            each.span(1) if each[1] else (each.end(), self._arguments.end_of_group(each.end()) - 1) for each in found
        ]
        return [(first, last) for first, last in texts if first < last <= end]

    def _environment(self, start: int, end: int, name: str) -> list[Span]:
        plain, own, arguments = name.rstrip("*"), self._own, self._arguments
        is_formula = commands.is_formula_environment(plain) or plain in own.formulas
        if (is_formula or plain in own.code or commands.is_code_environment(plain)) and (
            stop := self._end_of_environment(name, end)
        ):
            if is_formula:
                return list(formula_spans(self._source, start, stop))
            self.comments += [(start, stop)] * (name == "comment")
            captions = self._captions(end, min(stop, arguments.after_options(end)))
            return self._around_text(Span(start, stop, BREAK, Role.BLOCK), captions)
        self._groups.append(_Group(name))
        if plain in _ENVIRONMENTS_IN_A_LANGUAGE and (named := _LANGUAGE.match(self._source, end)):
            self._select(start, languages.tag_of(named[2], named[1] or ""))
            return [Span(start, named.end(), BREAK)]
        stop = arguments.after(end, commands.ENVIRONMENT_ARGUMENTS.get(name, 0))
        if name.lower() in self._languages:
            self._select(start, self._languages[name.lower()])
        if plain in commands.TITLED_ENVIRONMENTS or plain in own.titled or _TITLE.match(self._source, stop):
            return [Span(start, stop, BREAK)]
        stop = arguments.after_options(stop)
        return self._around_text(Span(start, stop, BREAK), self._captions(end, stop))

    def _end(self, start: int, end: int, name: str) -> list[Span]:
        if name == "document" and self._groups[:1] == [_Group(name)]:
            end = len(self._source)  # TeX reads no further.
        near = range(len(self._groups) - 1, max(-1, len(self._groups) - 20), -1)
        self.close_groups(next((depth for depth in near if self._groups[depth].name == name), len(self._groups)), end)
        return [Span(start, end, BREAK)]

    def _switched_off(self, start: int) -> int:
        """Where the text after `\\iffalse` is read again; 0 if nowhere."""
        depth = 0
        for found in _CONDITIONAL.finditer(self._source, start) if "\\fi" not in self._never_found else ():
            depth += 1 if found[1] else -bool(found[2])
            if depth < 0 or not (depth or found[1] or found[2]):
                return found.end()
        self._never_found.add("\\fi")
        return 0

    def _language_command(self, start: int, end: int, name: str) -> Span | None:
        if name.startswith("text") and name[4:] in self._languages and name not in commands.COMMANDS:
            stop = self._arguments.after_options(end)
            self._language_of_next_group = languages.tag_of(name[4:], self._source[end:stop])
            if name[4:] not in languages.TAGS:
                self._language_of_next_group = self._languages[name[4:]]
            return Span(start, stop, " ")
        if name not in (*_IN_A_LANGUAGE, "selectlanguage") or not (named := _LANGUAGE.match(self._source, end)):
            return None
        if name == "selectlanguage":
            self._select(start, languages.tag_of(named[2], named[1] or ""))
            return Span(start, named.end(), BREAK)
        self._language_of_next_group = languages.tag_of(named[2], named[1] or "")
        return Span(start, self._arguments.after_options(named.end()), " ")

    def _citation(self, start: int, end: int, name: str) -> list[Span]:
        stop = self._arguments.after(end, 1)
        while name.endswith("cites") and (more := self._arguments.after(stop, 1)) > stop:
            stop = more
        notes = [each.span(1) for each in _NOTE_OF_A_CITATION.finditer(self._source, end, stop) if " " in each[1]]
        return self._around_text(Span(start, stop, OBJECT), notes)

    def _command(self, start: int, end: int, name: str) -> list[Span]:
        source, arguments = self._source, self._arguments
        if name in ("begin", "end") and (named := _NAME.match(source, end)):
            return (self._environment if name == "begin" else self._end)(start, named.end(), named[1])
        if name in self._own.begun_by:
            return self._environment(start, end, self._own.begun_by[name])
        if name in ("def", "gdef", "edef") and (head := _DEFINITION.match(source, end)):
            return [Span(start, arguments.after(head.end(), 1), BREAK)]
        if name == "iffalse" and (stop := self._switched_off(end)):
            self.comments.append((start, stop))
            return [Span(start, stop, " ")]
        if name == "makeatletter" and (stop := source.find("\\makeatother", end, end + _LONGEST_PROGRAM)) >= 0:
            return [Span(start, stop, BREAK, Role.BLOCK)]
        if name == "tikzstyle" and (style := _STYLE.match(source, end)):
            return [Span(start, arguments.after_options(style.end()), BREAK)]
        if name == "lettrine" and (initial := _INITIAL.match(source, arguments.after_options(end))):
            self._groups.append(_Group(""))
            return [Span(start, initial.start(1), " "), Span(initial.end(1), initial.end())]
        if "cite" in name.lower() and name not in commands.COMMANDS:
            return self._citation(start, end, name)
        if name in _WITH_SETTINGS_OF_PROSE:
            stop = arguments.after(end, 1 + (name == "newglossaryentry"))
            return self._around_text(Span(start, stop, BREAK), self._captions(end, stop))
        if span := self._language_command(start, end, name):
            return [span]
        span, is_known = self._plain_command(start, end, name), name in commands.COMMANDS or name in self._own.commands
        is_guessed = not is_known and span.role is not Role.CODE and span.end > end
        return self._around_text(span, arguments.sentences(end, span.end)) if is_guessed else [span]

    def _plain_command(self, start: int, end: int, name: str) -> Span:
        source, arguments = self._source, self._arguments
        after_name = next(_END_OF_A_NAME.finditer(source, end)).end()
        if character := characters.LETTERS.get(name) or characters.PUNCTUATION.get(name):
            return Span(start, after_name, character, Role.CHARACTERS)
        if name in commands.PROSE_IN_BRACKETS:
            return Span(start, end, BREAK)
        if dimension := name not in commands.COMMANDS and name.islower() and _DIMENSION.match(source, end):
            return Span(start, dimension.end(), " ")
        count, stand_in = self._own.commands.get(name) or commands.known(name) or (0, None)
        stop = (
            end
            if name in commands.WITHOUT_OPTIONS
            else arguments.after(end, count)
            if count
            else arguments.after_options(end)
        )
        if stand_in is not None:
            return Span(start, after_name if stop == end and not stand_in else stop, stand_in)
        if code := stop == end and _BETWEEN_BARS.match(source, end):
            return Span(start, code.end(), OBJECT, Role.CODE)
        is_alone = source[start - 1 : start] in ("", "\r", "\n")
        if keys := _SEVERAL_KEYS.match(source, stop) or (is_alone and _KEY_ON_ITS_LINE.match(source, stop)):
            stop = keys.end()
        while key := _KEY.match(source, stop):
            stop = key.end()
        if words := _LONE_WORDS.match(source, stop):
            self.uncertain.append(words.span())
        takes_prose = source.startswith("{", stop) and not source.startswith("{}", stop)
        return Span(start, stop, BREAK if takes_prose else OBJECT)

    def _opening_brace(self, start: int, last: Span) -> Span:
        source, language = self._source, self._language_of_next_group
        if _TYPEWRITER.match(source, start + 1) and (stop := self._arguments.end_of_group(start + 1)):
            return Span(start, stop, OBJECT, Role.CODE)
        name = CONTROL_SEQUENCE.match(source, start + 1)
        opens_an_accent = name and (name[0][1:] in characters.ACCENTS or name[0][1:] in characters.LETTERS)
        is_further_argument = source.endswith("}", 0, start) and not (opens_an_accent or language)
        ends_a_sentence = is_further_argument or (last.end == start and last.stand_in == BREAK)
        self._groups.append(_Group("", BREAK * ends_a_sentence))
        self._select(start, language)
        self._language_of_next_group = ""
        follows_a_word = start and _OPENS_A_WORD.match(source, start - 1) and last.end < start
        return Span(start, start + 1, BREAK * bool(is_further_argument or follows_a_word))

    def _closing_brace(self, start: int) -> Span:
        """An environment may be begun and ended in different groups, as in a definition."""
        near = range(len(self._groups) - 1, max(-1, len(self._groups) - 20), -1)
        if (depth := next((depth for depth in near if not self._groups[depth].name), None)) is None:
            return Span(start, start + 1)
        closing = self._groups[depth].closing
        self.close_groups(depth, start + 1)
        return Span(start, start + 1, closing)

    def _spans_of(self, token: re.Match[str], last: Span) -> list[Span]:
        (start, end), written, kind = token.span(), token[0], token.lastgroup
        if kind == "command":
            self._language_of_next_group = ""
            return self._command(start, end, token["name"])
        if kind == "formula":
            if letter := characters.accented_in_maths(self._source, start, end):
                return [Span(start, end, letter, Role.CHARACTERS)]
            return list(formula_spans(self._source, start, end))
        if kind == "code":
            return [Span(start, end, OBJECT, Role.CODE)]
        if kind == "accent" and (accent := characters.ACCENT.match(self._source, start)):
            return [Span(start, accent.end(), characters.accented(accent), Role.CHARACTERS)]
        if kind == "shorthand":
            meant = characters.GERMAN_SHORTHANDS[self._source[end]]
            return [Span(start, end + 1, meant, Role.CHARACTERS) if self._has_shorthands else Span(end, end)]
        if written in _SYMBOLS:
            return [Span(start, end, _SYMBOLS[written], Role.CHARACTERS)]
        if written in ("{", "}"):
            return [self._opening_brace(start, last) if written == "{" else self._closing_brace(start)]
        if kind == "comment":
            self.comments.append((start, start + len(written.rstrip())))
        is_a_gap = written.startswith("\\") and written not in _INVISIBLE
        return [Span(start, end, BREAK if kind == "line" else " " * is_a_gap)]

    def spans(self, done: int, end: int) -> Iterator[Span]:
        last = Span(0, 0)
        while done < end and (token := _TOKEN.search(self._source, done, end)):
            yield from wraps(self._source, done, token.start(), blank_line_parts=True)
            yield from (spans := self._spans_of(token, last))
            done = (last := spans[-1]).end
        yield from wraps(self._source, done, end, blank_line_parts=True)


def read(source: str) -> Prose:
    scanner = _Scanner(source)
    spans = list(scanner.spans(0, len(source)))
    scanner.close_groups(-1, len(source))
    language, passages = languages.main_language(source), scanner.passages
    # A language that is selected for all the text is the document's default.
    body = max(0, source.find("\\begin{document}"))
    if whole := next((each for each in passages if 10 * (each.end - each.start) > 9 * (len(source) - body)), None):
        is_selected = source.startswith("\\selectlanguage", whole.start)
        language, passages = (
            (whole.language, [each for each in passages if each != whole]) if is_selected else (language, passages)
        )
    declared = Declarations(language, tuple(passages), tuple(scanner.comments), uncertain=tuple(scanner.uncertain))
    return Prose(source, spans, characters.Writer(source).escape, declared)
