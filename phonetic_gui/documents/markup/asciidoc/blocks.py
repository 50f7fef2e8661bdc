"""The blocks of AsciiDoc, read line by line."""

import re
from dataclasses import dataclass, field

from phonetic_gui.documents.declarations import Passage
from phonetic_gui.documents.markup import html
from phonetic_gui.documents.markup.asciidoc.headings import Headings
from phonetic_gui.documents.markup.asciidoc.inline import attributes, escape, inline_spans, prose_attributes
from phonetic_gui.documents.markup.builder import JoinedLines, ProseBuilder, Stretch
from phonetic_gui.documents.markup.formulas import formula_spans
from phonetic_gui.documents.markup.language_tags import language_tag
from phonetic_gui.documents.prose import BREAK, Prose, Span

_LINE = re.compile(r"([^\r\n]*)(?:\r\n|[\r\n]|\Z)")
_DELIMITER = re.compile(r"([-.+/=*_])\1{3,}|--|[|,:!]={3,}|(?P<fence>```+)[^`]*")
_VERBATIM = ("----", "....", "++++", "////", "```")
_STYLES_OF_CODE = frozenset(
    "source listing literal pass comment stem latexmath asciimath plantuml ditaa graphviz mermaid svgbob".split()
)
_PREPROCESSED = re.compile(r"(?:ifn?def::\S*?\[(.*)\]|(?:ifeval|endif|include)::.*\[.*\])")
_ENTRY = re.compile(r":!?(\w[\w-]*)!?:(?:[ \t]+(.*))?")
_PROSE_ENTRY = re.compile(r"(?:^|-)(?:description|(?:doc|sub|nav)?title|caption|abstract|summary|revremark|label)$")
_ATTRIBUTE_LIST = re.compile(r"""\[(?:|[\w.#%{,"'].*)\]|\[\[[^\[\]]*\]\]""")
_STYLE = re.compile(r"\[([\w-]*)")
_BLOCK_MACRO = re.compile(r"(\w[\w-]*)::(?:\S.*?)?\[(.*)\]")
_HEADING = re.compile(r"(?:={1,6}|#{1,6})[ \t]+(.+?)(?:[ \t]+=+)?")
_UNDERLINE = re.compile(r"([-=~^+])\1+")
_TITLE = re.compile(r"\.\.?(?=[^\s.])")
_LIST_ITEM = re.compile(r"[ \t]*(?:[*•]+|-|\.+|\d+\.|[a-zA-Z]\.|[ivxIVX]+\)|<(?:\d+|\.)>)[ \t]+(?:\[[ x*]\][ \t]+)?")
_TERM = re.compile(r"(?<=\S)(?::{2,4}|;;)(?=\s|$)")
_ADMONITION = re.compile(r"(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):[ \t]+")
_CELL = r"(?:(?<!\S)(?:[\d.]+[*+])?[<^>]?(?:\.[<^>])?(?P<style>[adehlms])?)?(?<!\\)"
_COLUMN = re.compile(r"(?:(\d{1,2})\*)?[<^>.\d%~]*([a-z]?)")
_SPANNING_CELL = re.compile(r"[\d.]+[*+]")


@dataclass
class _Attributes:
    """Those that precede a block."""

    style: str = ""
    named: dict[str, str] = field(default_factory=dict)
    has_identifier: bool = False


class _Table:
    """Which of its cells are set as code."""

    def __init__(self, delimiter: str, given: _Attributes, has_header: bool) -> None:
        self._has_header = has_header or "header" in " ".join(given.named.values())
        separator = given.named.get("separator") or ("," if given.named.get("format") == "csv" else delimiter[0])
        self.cell = re.compile(_CELL + re.escape(separator))
        self.is_in_code = False
        columns = (_COLUMN.fullmatch(each.strip()) for each in re.split("[,;]", given.named.get("cols", "")))
        self._styles = [style for each in columns if each for style in [each[2]] * int(each[1] or 1)]
        self._cells = 0

    def open_cell(self, separator: re.Match[str]) -> None:
        if _SPANNING_CELL.match(separator[0]):
            self._styles = []  # The columns are no longer counted.
        is_heading = self._has_header and self._cells < len(self._styles)
        inherited = self._styles[self._cells % len(self._styles)] if self._styles and not is_heading else ""
        self.is_in_code = (separator["style"] or inherited) in ("m", "l")
        self._cells += 1


class _Reader:
    def __init__(self, source: str) -> None:
        self.built, self.headings, self._source = ProseBuilder(source), Headings(source), source
        self._lines = [(found.start(), found[1].rstrip()) for found in _LINE.finditer(source)]
        self._paragraph: list[Stretch] = []
        self._given = _Attributes()
        self._open: list[tuple[str, int, str, _Table | None]] = []
        """The delimiter, the start and the language of each open block, and its cells if it is a table."""
        self._never_closed: set[str] = set()
        self._is_in_an_item = self._is_in_the_header = False
        number = 0
        while number < len(self._lines):
            number = self._read_line(number)
        self._end_paragraph()

    def _text(self, start: int, end: int) -> None:
        if start < end:
            self.built.text(start, end, (span.moved(start) for span in inline_spans(self._source[start:end])))

    def _take_attributes(self, start: int, end: int) -> _Attributes:
        given, self._given = self._given, _Attributes()
        if start < end and (language := language_tag(given.named.get("lang", ""))):
            self.built.passages.append(Passage(start, end, language))
        return given

    def _end_paragraph(self) -> None:
        if lines := self._paragraph:
            joined = JoinedLines(self._source, lines)
            terms = (Span(*each.span(), BREAK) for each in _TERM.finditer(joined.text))
            self.built.paragraph(joined, [*inline_spans(joined.text), *terms])
            self._take_attributes(lines[0][0], lines[-1][1])
        self._paragraph = []

    def _verbatim(self, first: int, end: int, delimiter: str = "") -> int:
        start, stop = self._lines[first][0], self._lines[end - 1][0] + len(self._lines[end - 1][1])
        style = self._take_attributes(0, 0).style
        if style == "comment" or delimiter.startswith("/"):
            self.built.comments.append((start, stop))
        elif style in ("stem", "latexmath"):
            self.built.text(start, stop, formula_spans(self._source, start, stop))
        elif style == "verse" or (delimiter.startswith("+") and style in ("", "pass")):
            self.built.embed(start, html.read(self._source[start:stop]))
        else:
            self.built.code(start, stop)
        return end

    def _delimiter(self, number: int, delimiter: str) -> int:
        start = self._lines[number][0]
        self._is_in_an_item = False
        if self._open and self._open[-1][0] == delimiter:
            _, opened, language, _ = self._open.pop()
            self.built.passages += [Passage(opened, start, language)] * bool(language)
            return number + 1
        if (
            delimiter.startswith(_VERBATIM) or self._given.style in _STYLES_OF_CODE
        ) and delimiter not in self._never_closed:
            later = range(number + 1, len(self._lines))
            if close := next((each for each in later if self._lines[each][1] == delimiter), 0):
                return self._verbatim(number, close + 1, delimiter)
            self._never_closed.add(delimiter)  # It hides nothing.
        given = self._take_attributes(0, 0)
        has_header = [bool(text) for _, text in self._lines[number + 1 : number + 3]] == [True, False]
        table = (
            _Table(delimiter, given, has_header)
            if delimiter[0] in "|,:!"
            else self._open[-1][3]
            if self._open
            else None
        )
        self._open.append((delimiter, start, language_tag(given.named.get("lang", "")), table))
        return number + 1

    def _attribute_list(self, start: int, text: str) -> None:
        given, end = self._given, start + len(text) - 1
        given.has_identifier |= text.startswith("[[") or "#" in text.partition(",")[0] or "id=" in text
        if text.startswith("[["):
            return
        named = {name: self._source[first:last] for name, first, last in attributes(self._source, start + 1, end)}
        style = found[1] if (found := _STYLE.match(text)) else ""
        given.style = "source" if text.startswith("[,") else style or given.style
        given.named |= named
        for stretch in prose_attributes(self._source, start + 1, end, *("2", "3") * (style in ("quote", "verse"))):
            self._text(*stretch)

    def _entry(self, number: int, entry: re.Match[str]) -> int:
        start, name = self._lines[number][0] + entry.start(2), entry[1]
        if name == "lang":
            self.built.language = self.built.language or language_tag(entry[2] or "")
        while True:
            line_start, text = self._lines[number]
            if entry[2] and _PROSE_ENTRY.search(name):
                self._text(max(start, line_start), line_start + len(text))
            number += 1
            if not text.endswith(" \\") or number == len(self._lines):
                return number

    def _heading(self, title: Stretch) -> None:
        self._text(*title)
        self.headings.without_an_identifier += [title] * (not self._take_attributes(*title).has_identifier)

    def _opening_line(self, number: int) -> int:
        """One that is not in a paragraph. Returns the number of the next line; its own if it starts a paragraph."""
        start, text = self._lines[number]
        under_start, under = self._lines[number + 1] if number + 1 < len(self._lines) else (0, "")
        if entry := _ENTRY.fullmatch(text):
            return self._entry(number, entry)
        if heading := _HEADING.fullmatch(text):
            self._heading((start + heading.start(1), start + heading.end(1)))
            self._is_in_the_header = text.startswith("= ")
        elif self._is_in_the_header:
            self._text(start, start + len(text))  # Its author or its revision.
        elif title := _TITLE.match(text):
            self._text(start + title.end(), start + len(text))
        elif macro := _BLOCK_MACRO.fullmatch(text):
            for stretch in prose_attributes(
                self._source, start + macro.start(2), start + macro.end(2), *["1"] * (macro[1] == "image")
            ):
                self._text(*stretch)
            self._take_attributes(0, 0)
        elif text[0].isalnum() and _UNDERLINE.fullmatch(under) and abs(len(under) - len(text)) <= 1 and not self._open:
            self._heading((start, start + len(text)))
            self.headings.underlined.append(((start, start + len(text)), (under_start, under_start + len(under))))
            return number + 2
        elif self._given.style in _STYLES_OF_CODE or self._is_literal(text):
            later = range(number + 1, len(self._lines))
            end = next((each for each in later if self._ends_literal(self._lines[each][1])), len(self._lines))
            return self._verbatim(number, end)
        else:
            return number
        return number + 1

    def _is_literal(self, text: str) -> bool:
        is_in_a_table = self._open and self._open[-1][3]
        is_prose = _LIST_ITEM.match(text) or _TERM.search(text) or self._given.style or self._is_in_an_item
        return text[0].isspace() and not (is_prose or is_in_a_table)

    def _ends_literal(self, text: str) -> bool:
        return text in ("", "+") or bool(self._open and text == self._open[-1][0])

    def _cells(self, table: _Table, start: int, end: int) -> None:
        for separator in [*table.cell.finditer(self._source, start, end), None]:
            stop = separator.start() if separator else end
            if self._source[start:stop].strip():
                if table.is_in_code:
                    self.built.code(start, stop)
                else:
                    self._paragraph.append((start, stop))
            if separator:
                self._end_paragraph()
                table.open_cell(separator)
                start = separator.end()

    def _read_line(self, number: int) -> int:
        """Returns the number of the next."""
        start, text = self._lines[number]
        end, table = start + len(text), self._open[-1][3] if self._open else None
        if text.startswith("//") and not text.startswith("///"):
            self.built.comments.append((start, end))
            self._end_paragraph()
            return number + 1
        preprocessed, delimiter = _PREPROCESSED.fullmatch(text), _DELIMITER.fullmatch(text)
        is_attribute_list, item = (
            _ATTRIBUTE_LIST.fullmatch(text) and "] " not in text[:-1].rpartition('"')[2],
            _LIST_ITEM.match(text),
        )
        if text in ("", "+") or preprocessed or delimiter or is_attribute_list or item:
            self._end_paragraph()
            self._is_in_the_header &= bool(preprocessed)
            self._is_in_an_item &= not text
        if preprocessed:
            if (content := preprocessed[1]) and not content.startswith((":", "[")) and "::" not in content:
                self._text(start + preprocessed.start(1), end - 1)
        elif delimiter:
            return self._delimiter(number, "```" if delimiter["fence"] == "```" else delimiter["fence"] or text)
        elif is_attribute_list:
            self._attribute_list(start, text)
        elif text not in ("", "+"):
            has_cells = table and table.cell.search(text)
            if not (self._paragraph or item or has_cells) and (following := self._opening_line(number)) > number:
                return following
            if item and self._given.style in _STYLES_OF_CODE:
                return self._opening_line(number)
            marker = item or (None if self._paragraph else _ADMONITION.match(text))
            start += marker.end() if marker else len(text) - len(text.lstrip())
            if table:
                self._cells(table, start, end)
            else:
                self._paragraph.append((start, end))
            # The description of a term may be indented, even after a blank line.
            self._is_in_an_item = text.endswith(("::", ";;"))
        return number + 1


def read(source: str) -> Prose:
    reader = _Reader(source)
    reader.built.adjustments.append(reader.headings.adjust)
    return reader.built.build(escape)
