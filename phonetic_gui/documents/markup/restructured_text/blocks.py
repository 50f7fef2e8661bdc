"""The blocks of reStructuredText. A block within another is read from its own lines, whatever their indent."""

import re
from collections.abc import Iterable, Sequence
from itertools import takewhile

from phonetic_gui.documents.declarations import Passage
from phonetic_gui.documents.markup import sphinx
from phonetic_gui.documents.markup.builder import JoinedLines, ProseBuilder, Quote, Stretch
from phonetic_gui.documents.markup.formulas import formula_spans
from phonetic_gui.documents.markup.restructured_text.inline import Reference, escape, inline_markup
from phonetic_gui.documents.markup.restructured_text.lines import (
    Line,
    end_of_indented,
    grid_cells,
    least_indent,
    lines_of,
    simple_cells,
)
from phonetic_gui.documents.markup.restructured_text.names import Heading, Names
from phonetic_gui.documents.markup.ruled_tables import GRID_RULE, RuledTable, width
from phonetic_gui.documents.prose import Prose

_EXPLICIT = re.compile(r"(?:\.\.|__)(?:\s+|$)")
_NOTE = re.compile(r"\.\.\s+\[[^\s\]]+\](?:\s|$)")
_TARGET = re.compile(r"\.\.\s+_(?:`([^`]+)`|((?:\\.|[^:\\])+)):(?:\s+`?([^`]+)`?_$)?|__")
_DIRECTIVE = re.compile(r"\.\.\s+(?:\|[^|]+\|\s+)?([\w.:+-]+?) ?::(?:\s|$)")
_BULLET = re.compile(r"[-*+•‣⁃](?:\s|$)")
_NUMBER = re.compile(r"\(?(?:\d+|#|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+)[.)](?:\s|$)")
_FIELD = re.compile(r":(?![:\s])((?:\\.|[^:\\`]|:(?![\s`]|$))+)(?<!\s):(?:\s|$)")
_FIELD_OF_CODE = re.compile(r"(?:r|var)?type\b|meta\b|tocdepth|template|html_theme|keywords", re.IGNORECASE)
_ONE_OPTION = r"(?:--?|\+|/)\w[\w-]*+(?:[ =](?:\w[\w-]*+|<[^<>]+>))?"
_OPTIONS = re.compile(rf"{_ONE_OPTION}(?:, {_ONE_OPTION})*(?:  |$)")
_RULE = re.compile(r"([!-/:-@\[-`{-~])\1*")
_SIMPLE_RULE = re.compile(r"=+(?: +=+)+")
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
_SHORTEST_RULE = 4
_DEEPEST = 40


def _filled(lines: Sequence[Line], first: int = 0) -> list[Line]:
    """Up to the next blank line."""
    return list(takewhile(lambda line: line.text, (lines[number] for number in range(first, len(lines)))))


def _body(lines: Sequence[Line], marker: int) -> list[Line]:
    """Of a block that opens with a marker of that length."""
    return [lines[0].after(marker, least_indent(lines[1:])), *lines[1:]]


def _item(lines: Sequence[Line], marker: int) -> list[Line]:
    """Of a list. Its text sets the indent, unless the next line falls short of it."""
    text = lines[0].after(marker, 0)
    indent = lines[0].indent + text.start - lines[0].start
    return [text._replace(indent=min(indent, least_indent(lines[1:2], indent))), *lines[1:]]


class _Reader:
    def __init__(self, source: str) -> None:
        self.built, self.names, self.tables = ProseBuilder(source), Names(source), list[RuledTable]()
        self._source = source
        self._depth = self._cells_open = 0
        self._language_of_next = ""

    def _paragraph(self, lines: Iterable[Line], quote: Quote | None = None) -> None:
        if not (stretches := [(line.start, line.end) for line in lines if line.text]):
            return
        joined = JoinedLines(self._source, stretches)
        spans, references, targets, passages = inline_markup(joined.text)
        if self._cells_open:
            self.built.cell(joined, spans)
        else:
            self.built.paragraph(joined, spans, quote)
        self.names.targets += (joined.stretch(*each) for each in targets)
        self.built.passages += (Passage(*joined.stretch(start, end), tag) for start, end, tag in passages)
        for each in references:
            self.names.references.append(
                each._replace(whole=joined.stretch(*each.whole), name=joined.stretch(*each.name))
            )

    def _stretches(self, lines: Sequence[Line]) -> list[Stretch]:
        """One for them all, unless other cells lie between them."""
        filled = [(line.start, line.end) for line in lines if line.text]
        return filled if self._cells_open or not filled else [(filled[0][0], filled[-1][1])]

    def _code(self, lines: Sequence[Line]) -> None:
        for stretch in self._stretches(lines):
            self.built.code(*stretch)

    def _declare(self, lines: Sequence[Line], language: str) -> None:
        self.built.passages += (Passage(*stretch, language) for stretch in self._stretches(lines) if language)

    def _options(self, lines: Sequence[Line]) -> dict[str, list[Line]]:
        options: dict[str, list[Line]] = {}
        value: list[Line] = []
        for line in lines:
            if line.indent <= lines[0].indent and (field := _FIELD.match(line.text)):
                options[field[1]] = value = [line.after(field.end(), line.indent)]
            else:
                value.append(line)
        return options

    def _directive(self, name: str, lines: list[Line]) -> None:
        """Its first lines are its argument and its options, and its content follows a blank line."""
        head = [lines[0], *_filled(lines, 1)]
        argument = [lines[0], *takewhile(lambda line: not _FIELD.match(line.text), head[1:])]
        options, content = self._options(head[len(argument) :]), lines[len(head) :]
        kind = sphinx.argument_of(name, lines[0].text)
        for option, value in options.items():
            if option.split()[0] in sphinx.PROSE_OPTIONS:
                self._paragraph(value)
        is_class = name in ("class", "rst-class", "container")
        classes = " ".join(line.text for line in [*options.get("class", ()), *(argument if is_class else ())])
        self._declare(lines, language := sphinx.language_of_classes(classes))
        self._language_of_next = language if is_class and not content else ""
        if kind is sphinx.Argument.VERSION:
            argument[0] = lines[0].after(sphinx.length_of_versions(lines[0].text), lines[0].indent)
        if name == "toctree":
            self._paragraph_titles(content)
        if name == "math":
            for start, end in self._stretches(lines):
                self.built.text(start, end, formula_spans(self._source, start, end))
        elif name == "csv-table":
            self.read(argument)
            mark = "".join(line.text for line in options.get("quote", ())) or '"'
            for line in content:
                self._paragraph([line], lambda text: escape(text, "", 0).replace(mark, 2 * mark))
        elif sphinx.holds_code(name):
            self._code(lines)
        elif kind is not sphinx.Argument.CODE:
            self.read([*argument, *content])
        else:
            self._code(argument)
            self.read(content)
        if name == "glossary":
            indent = least_indent(content)
            self.names.terms += ((line.start, line.end) for line in content if line.text and line.indent == indent)

    def _paragraph_titles(self, entries: Sequence[Line]) -> None:
        """An entry of a table of contents may have a title before its document."""
        for entry in entries:
            if entry.text.endswith(">"):
                self._paragraph([entry._replace(text=entry.text.rpartition("<")[0].rstrip())])

    def _explicit(self, lines: Sequence[Line]) -> None:
        first = lines[0]
        if note := _NOTE.match(first.text):
            self.read(_body(lines, note.end()))
        elif directive := _DIRECTIVE.match(first.text):
            self._directive(directive[1].lower(), _body(lines, directive.end()))
        elif target := _TARGET.match(first.text):
            self.names.add_label(target[1] or target[2] or "")
            if target[3] and first.text.endswith("`_"):
                name = first.start + target.start(3), first.start + target.end(3)
                self.names.references.append(Reference(name, name, shows_its_name=False))
        else:
            self.built.comments += self._stretches(lines)

    def _field(self, lines: Sequence[Line], field: re.Match[str]) -> None:
        if field[1][0].isupper():
            self._paragraph([Line(lines[0].start + 1, 0, field[1])])
        (self._code if _FIELD_OF_CODE.match(field[1]) else self.read)(_body(lines, field.end()))

    def _read_cells(self, table: RuledTable, cells: Iterable[list[Line]]) -> None:
        self._cells_open += 1
        for cell in cells:
            self.read(cell)
        self._cells_open -= 1
        self.tables.append(table)

    def _table(self, lines: Sequence[Line], first: int) -> int:
        """Returns where it ends: at `first`, if there is none."""
        source, top, end = self._source, lines[first], first + 1
        if GRID_RULE.fullmatch(top.text):
            while end < len(lines) and lines[end].text.startswith(("+", "|")) and lines[end].indent == top.indent:
                end += 1
            table = RuledTable.grid(source, [(line.start, line.end) for line in lines[first:end]])
            if any(
                len(row) < 2 or row[-1][1] != line.end - 1
                for row, line in zip(table.rows, lines[first:end], strict=True)
            ):
                self._paragraph(lines[first:end])  # Half typed.
            else:
                self._read_cells(table, grid_cells(source, table))
            return end
        if not _SIMPLE_RULE.fullmatch(top.text):
            return first
        while end < len(lines) and not (lines[end].text and lines[end].indent < top.indent):
            end += 1
            if _SIMPLE_RULE.fullmatch(lines[end - 1].text) and (end == len(lines) or not lines[end].text):
                rows = [(line.start - max(0, line.indent - top.indent), line.end) for line in lines[first:end]]
                if any(start < 0 or "\t" in source[start:stop] for start, stop in rows):
                    break
                table = RuledTable.simple(source, rows, rows[0])
                self._read_cells(table, simple_cells(source, table, [stop for _, stop in rows]))
                return end
        for line in lines[first:end]:
            self._paragraph([line])
        return end

    def _heading(self, lines: Sequence[Line], first: int) -> int:
        near = [*lines[first : first + 3], *[Line(0, 0, "")] * 2]
        has_overline = _RULE.fullmatch(near[0].text) and near[1].text and near[2].text == near[0].text
        title, rule = near[1:3] if has_overline else near[:2]
        is_long_enough = len(rule.text) >= min(_SHORTEST_RULE, width(title.text))
        if not (_RULE.fullmatch(rule.text) and is_long_enough and rule.indent == near[0].indent):
            return first
        self._paragraph([title])
        rules = [(each.start, each.end) for each in ([near[0], rule] if has_overline else [rule])]
        self.names.headings.append(Heading((title.start, title.end), title.indent - rule.indent, rules))
        return first + 1 + len(rules)

    def _text(self, lines: Sequence[Line], first: int) -> int:
        """A paragraph, and the literal block that it announces with two colons."""
        indent, end = lines[first].indent, first + 1
        is_line_block = lines[first].text.partition(" ")[0] == "|"
        while end < len(lines) and lines[end].text and (is_line_block or lines[end].indent == indent):
            end += 1
        self._paragraph(line.after(1, 0) if line.text.partition(" ")[0] == "|" else line for line in lines[first:end])
        if not lines[end - 1].text.endswith("::"):
            return end
        if (stop := end_of_indented(lines, end, indent)) == end:
            quoted = _filled(lines, end + 1)
            if not (quoted and _PUNCTUATION.match(mark := quoted[0].text[0]) and mark not in ".*-`:"):
                return end
            stop = end + 1 + len(list(takewhile(lambda line: line.text[0] == mark, quoted)))
        self._code(lines[end:stop])
        return stop

    def _block(self, lines: Sequence[Line], first: int) -> int:
        """Reads the one that starts there, and returns where it ends."""
        line, following = lines[first], lines[first + 1] if first + 1 < len(lines) else Line(0, 0, "")
        if line.text == ".." and not following.text:
            return first + 1
        if line.text.startswith(">>>"):
            self._code(session := _filled(lines, first))
            return first + len(session)
        if (end := self._table(lines, first)) > first:
            return end
        if not _EXPLICIT.match(line.text) and (end := self._heading(lines, first)) > first:
            return end
        end = end_of_indented(lines, first + 1, line.indent)
        runs_on = following.text and following.indent == line.indent and not _NUMBER.match(following.text)
        if _EXPLICIT.match(line.text):
            self._explicit(lines[first:end])
        elif marker := _BULLET.match(line.text) or (not runs_on and _NUMBER.match(line.text)):
            self.read(_item(lines[first:end], marker.end()))
        elif field := _FIELD.match(line.text):
            self._field(lines[first:end], field)
        elif (options := _OPTIONS.match(line.text)) and (options.end() < len(line.text) or end > first + 1):
            self.read(_body(lines[first:end], options.end()))
        else:
            return self._text(lines, first)
        return end

    def read(self, lines: Sequence[Line]) -> None:
        if self._depth > _DEEPEST:
            self._paragraph(lines)
            return
        self._depth += 1
        number = 0
        while number < len(lines):
            if lines[number].text:
                language, self._language_of_next, first = self._language_of_next, "", number
                number = self._block(lines, first)
                self._declare(lines[first:number] if language else (), language)
            else:
                number += 1
        self._depth -= 1


def read(source: str) -> Prose:
    reader = _Reader(source)
    reader.read(lines_of(source))
    reader.built.adjustments = [
        reader.names.relink,
        reader.names.lengthen_rules,
        *(each.adjust for each in reader.tables),
    ]
    return reader.built.build(escape)
