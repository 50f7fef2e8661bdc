"""Pairs out of the rows of a table whose layout is known."""

from collections.abc import Iterable

from phonetic_gui.evaluation.pairs.cells import Knows, cell, entries, is_error, similarity, spellings, unbooleaned
from phonetic_gui.evaluation.pairs.columns import Layout, is_title
from phonetic_gui.evaluation.pairs.pair_set import PairSet, Unpaired
from phonetic_gui.files.tables.rows import Row
from phonetic_gui.messages import Message

_TITLE = Message("a title or comment")
_ERROR = Message("a spreadsheet's error")
_CONTINUES = 0.6
_LONGEST_LABEL = 80


def _side(layout: Layout, columns: list[int]) -> str:
    if columns[1:]:
        return Message("columns {headings}", headings=", ".join(f"“{layout.titles[at]}”" for at in columns))
    if layout.header:
        return Message("column “{heading}”", heading=layout.titles[columns[0]])
    return Message("column {number}", number=columns[0] + 1)


def described(layout: Layout, name: str) -> PairSet:
    """With no pairs yet."""
    found = PairSet(name, _side(layout, layout.wrong), _side(layout, layout.right), notes=list(layout.notes))
    found.sides_labelled, found.layout = layout.is_labelled, layout
    found.labels = {title: [] for at, title in enumerate(layout.titles) if at not in layout.wrong}
    if layout.header and layout.header.number > 1:
        found.notes.append(Message("The pairs start under the header in line {line}.", line=layout.header.number))
    return found


class RowReader:
    def __init__(self, layout: Layout, name: str, knows: Knows | None = None) -> None:
        """`knows` is for a workbook, which may have turned words into booleans."""
        self._layout, self._name, self._knows = layout, name, knows
        self._labelled = [at for at in range(len(layout.titles)) if at not in layout.wrong]
        self._above = ""
        self._has_begun = False

    def _add(self, found: PairSet, row: Row) -> None:
        layout = self._layout
        texts = [text for at in layout.wrong if (text := cell(row, at))] or [""]
        correct = ", ".join(filter(None, (cell(row, at) for at in layout.right)))
        # An answer is often written once, beside the first of its misspellings.
        if (
            not correct
            and layout.right < layout.wrong
            and similarity(next(iter(entries(texts[0])), ""), self._above) >= _CONTINUES
        ):
            correct = self._above
        self._above = correct
        for text in texts:
            right = correct
            if self._knows:
                text, right = unbooleaned(text, correct, self._knows), unbooleaned(correct, text, self._knows)
            if text == right and text.isalpha():
                found.equal += 1
            elif is_error(text) or is_error(right):
                found.unpaired.append(Unpaired(self._name, row.number, f"{text} → {right}", _ERROR))
            else:
                answers = spellings(right, text)
                for typed in spellings(text, answers[0] if answers else "") or [""]:
                    found.add(typed, answers, self._name, row.number)

    def read(self, rows: Iterable[Row], found: PairSet) -> PairSet:
        """It may be called again for more rows."""
        header, columns = self._layout.header, (self._layout.wrong[0], self._layout.right[0])
        labels = list(zip(self._labelled, found.labels.values(), strict=True))
        for row in rows:
            if header and (row.number <= header.number or row.cells == header.cells):
                continue
            is_comment = row.cells[0].startswith("#") and not is_error(row.cells[0])
            if is_comment or (not header and not self._has_begun and is_title(row, columns)):
                found.unpaired.append(Unpaired(self._name, row.number, " ".join(filter(None, row.cells)), _TITLE))
                continue
            before = len(found.pairs)
            self._add(found, row)
            if added := len(found.pairs) - before:
                self._has_begun = True
                for at, values in labels:
                    values += [(cell(row, at) or self._above * (at == columns[1]))[:_LONGEST_LABEL]] * added
        return found
