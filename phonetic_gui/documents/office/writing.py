"""The XML parts of a document with an edited text in them. Whatever was not edited keeps its bytes."""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice, pairwise

import numpy as np

from phonetic_gui.documents.office.looks import Kind
from phonetic_gui.documents.office.paragraphs import Note, Paragraph
from phonetic_gui.documents.office.rebuilding import Rebuilder, Run, Source
from phonetic_gui.documents.office.syntax import Leaf, Syntax, taken_apart
from phonetic_gui.documents.office.tracing import TracedText, Tracer, numbers_of, runs_of
from phonetic_gui.files.packages import Package, encoding_of

_Edit = tuple[int, int, bytes]


class Writer:
    def __init__(self, tracer: Tracer, syntax: Syntax, package: Package, text: TracedText) -> None:
        self._tracer, self._syntax, self._text = tracer, syntax, text
        self._paragraphs, self._xml = tracer.pieces.paragraphs, cache(package.content)
        self._edits = defaultdict[str, list[_Edit]](list)
        self._sources: dict[int, Source] = {}
        self._is_in_place = np.bincount(text.origins[text.origins >= 0], minlength=len(tracer.kinds)) > 0
        self._is_present = np.bincount(numbers_of(text.origins), minlength=len(tracer.kinds)) > 0

    def _is_removed(self, note: Note | None) -> bool:
        """A note goes with its mark."""
        if not (note and note.mark and note.mark[0] in self._tracer.pieces.first_of):
            return False
        return not self._is_present[self._tracer.pieces.first_of[note.mark[0]] + note.mark[1]]

    def _groups(self) -> Iterator[tuple[int, int, list[Run]]]:
        """Each stretch between two paragraph ends that are still in place, if it differs: its paragraphs and runs."""
        tracer, text, origins = self._tracer, self._text + "\n", self._text.origins
        original = tracer.original + "\n"
        old_ends = np.flatnonzero(tracer.kinds[tracer.original.origins] == Kind.END)
        ends = np.flatnonzero((origins >= 0) & (tracer.kinds[numbers_of(origins)] == Kind.END))
        start = first = old_start = 0
        for end, last in zip((ends + 1).tolist(), tracer.paragraph_of[origins[ends]].tolist(), strict=True):
            old_end = int(old_ends[last]) + 1
            is_same = text[start:end] == original[old_start:old_end]
            if not (is_same and np.array_equal(origins[start:end], tracer.original.origins[old_start:old_end])):
                runs = [(origin, text[start + a : start + b]) for a, b, origin in runs_of(origins[start:end])]
                yield first, last, [(origin, each) for origin, words in runs for each in self._cut(origin, words)]
            start, first, old_start = end, last + 1, old_end

    def _cut(self, origin: int, text: str) -> list[str]:
        """New paragraph ends have the same origin as what is typed between them."""
        if self._tracer.kinds[max(origin, ~origin)] != Kind.END:
            return [text]
        return [each for line in text.split("\n") for each in (line, "\n") if each][:-1]

    def _write_in_place(self, paragraph: Paragraph, heirs: Sequence[str]) -> None:
        """`heirs` take the place of the characters of the paragraph."""
        xml, remaining, before = self._xml(paragraph.part), iter(heirs), ""
        encoding, places = encoding_of(xml), paragraph.places
        for old, look, start, end in zip(paragraph.pieces, paragraph.looks, places[::3], places[1::3], strict=True):
            new = "".join(islice(remaining, len(old)))
            is_text = look.kind is Kind.TEXT and start < end
            if (
                is_text
                and (written := self._syntax.in_place(xml[start:end].decode(encoding), old, new, before)) is not None
            ):
                self._edits[paragraph.part].append((start, end, written.encode(encoding, "xmlcharrefreplace")))
            before = new[-1:] or before

    def _heirs(self, number: int, runs: Sequence[Run]) -> list[str]:
        texts, pieces = dict(runs), enumerate(self._paragraphs[number].pieces, self._tracer.pieces.firsts[number])
        return [heir for piece, old in pieces if old for heir in (texts.get(piece, ""), *[""] * (len(old) - 1))]

    def _needs_rebuilding(self, first: int, last: int, runs: Sequence[Run]) -> bool:
        own = slice(*self._tracer.pieces.firsts[first : first + 2])
        has_lost = (~self._is_in_place[own] & ((self._tracer.kinds[own] != Kind.TEXT) | self._is_present[own])).any()
        return first < last or bool(has_lost) or any(origin < 0 for origin, _ in runs)

    def _source_of(self, piece: int) -> Source:
        if (number := int(self._tracer.paragraph_of[piece])) not in self._sources:
            paragraph = self._paragraphs[number]
            xml = self._xml(paragraph.part)
            leaves = taken_apart(xml, paragraph.start, paragraph.end, encoding_of(xml), self._syntax)
            self._sources[number] = Source(paragraph, self._tracer.pieces.firsts[number], leaves, self._syntax)
        return self._sources[number]

    def _edited(self, part: str, start: int, end: int) -> bytes:
        """An edit within another has been made a part of that one."""
        xml, edits, pieces = self._xml(part), self._edits[part], list[bytes]()
        within = edits[bisect_left(edits, (start,)) : bisect_left(edits, (end,))]
        for first, last, written in sorted(within, key=lambda edit: (edit[0], -edit[1])):
            if first >= start and last <= end:
                pieces += xml[start:first], written
                start = last
        return b"".join([*pieces, xml[start:end]])

    def _xml_of(self, paragraph: Paragraph, leaf: Leaf) -> str:
        if leaf.name in ("t", "s") or "</" not in leaf.xml:
            return leaf.xml
        return self._edited(paragraph.part, leaf.start, leaf.end).decode(encoding_of(self._xml(paragraph.part)))

    def _rebuild(self, groups: list[tuple[int, int, list[Run]]]) -> None:
        """Notes and text boxes lie within other paragraphs, so they come first."""
        rebuilder, firsts = (
            Rebuilder(self._tracer, self._syntax, self._source_of, self._xml_of),
            self._tracer.pieces.firsts,
        )
        rebuilder.carry_ranges([runs for *_, runs in groups], lambda piece: bool(self._is_in_place[piece]))
        for first, last, runs in sorted(groups, key=lambda group: -self._paragraphs[group[0]].depth):
            sources = [self._source_of(firsts[number]) for number in range(first, last + 1)]
            encoding = encoding_of(xml := self._xml(part := sources[0].paragraph.part))
            gaps = (xml[one.end : other.paragraph.start].decode(encoding) for one, other in pairwise(sources))
            written = rebuilder.rebuilt(sources, runs) + "".join(map(self._syntax.left_between, gaps))
            edit = sources[0].paragraph.start, sources[-1].end, written.encode(encoding, "xmlcharrefreplace")
            insort(self._edits[part], edit)

    def parts(self) -> dict[str, bytes]:
        """Those that change."""
        rebuilt = []
        for first, last, runs in self._groups():
            if self._needs_rebuilding(first, last, runs):
                rebuilt.append((first, last, runs))
            else:
                for each in (self._paragraphs[first], *self._paragraphs[first].copies):
                    self._write_in_place(each, self._heirs(first, runs))
        for edits in self._edits.values():
            edits.sort()
        self._rebuild(rebuilt)
        return {part: self._edited(part, 0, len(self._xml(part))) for part, edits in list(self._edits.items()) if edits}

    def expected_text(self) -> str:
        """What the new file should hold, without the marks of notes, which are numbered anew."""
        tracer, numbers = self._tracer, numbers_of(self._text.origins[:-1])
        is_gone = np.array([self._is_removed(each.note) for each in self._paragraphs])[tracer.paragraph_of]
        in_place = np.flatnonzero(self._text.origins >= 0)
        hosts = self._text.origins[in_place[in_place.searchsorted(np.arange(len(numbers)))]]
        shown = (tracer.kinds[numbers] != Kind.NOTE) & ~is_gone[hosts]
        return "".join(self._text[start:end] for start, end, is_shown in runs_of(shown.astype(np.int32)) if is_shown)
