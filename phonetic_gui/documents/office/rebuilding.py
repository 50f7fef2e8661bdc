"""Writing paragraphs anew from their leaves, when they were split or joined, or words were moved into them."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from phonetic_gui.documents.office.looks import Kind
from phonetic_gui.documents.office.paragraphs import Paragraph
from phonetic_gui.documents.office.syntax import Leaf, Syntax, TakenApart, Wrapper
from phonetic_gui.documents.office.tracing import Tracer

Run = tuple[int, str]
"""An origin, and the text that has it."""


class _Range(NamedTuple):
    """A bookmark, a comment or a link within one paragraph."""

    opening: list[Leaf]
    members: frozenset[int]
    closing: list[Leaf]


class Source:
    """One of the document's paragraphs as leaves."""

    def __init__(self, paragraph: Paragraph, first: int, xml: TakenApart, syntax: Syntax) -> None:
        self.paragraph, self.wrapper, self.end, self.leaves = paragraph, xml.wrapper, xml.end, xml.leaves
        self.first, self._syntax, starts = first, syntax, [leaf.start for leaf in xml.leaves]
        self.place_of = {
            number: bisect_right(starts, end - 1) - 1 for number, end in enumerate(paragraph.places[1::3], first)
        }
        """Which leaf each piece is."""
        self.piece_at = {place: number for number, place in self.place_of.items()}

    @cached_property
    def ranges(self) -> list[_Range]:
        places = defaultdict[str, list[int]](list)
        for place, name in enumerate(self._syntax.ranges(self.leaves)):
            places[name].append(place)
        found = []
        for marks in (marks for name, marks in places.items() if name):
            if inside := [place for place in self.piece_at if marks[0] < place < marks[-1]]:
                opening, closing = (
                    [self.leaves[at] for at in marks if (at < inside[0]) == side] for side in (True, False)
                )
                found.append(_Range(opening, frozenset(map(self.piece_at.__getitem__, inside)), closing))
        return found


class _Output:
    """Opens and closes the wrappers round each leaf as it comes."""

    def __init__(self, syntax: Syntax, used: set[Wrapper]) -> None:
        self._syntax, self._used = syntax, used
        self._pieces: list[str] = []
        self._path: tuple[Wrapper, ...] = ()

    def add(self, path: tuple[Wrapper, ...], xml: str) -> None:
        shared = 0
        while shared < min(len(path), len(self._path)) and path[shared] is self._path[shared]:
            shared += 1
        self._pieces += (each.closing for each in reversed(self._path[shared:]))
        for each in path[shared:]:
            self._pieces.append(self._syntax.repeated(each.opening) if each in self._used else each.opening)
            self._used.add(each)
        self._pieces.append(xml)
        self._path = path

    def take(self) -> str:
        self.add((), "")
        xml, self._pieces = "".join(self._pieces), []
        return xml


class Rebuilder:
    def __init__(
        self,
        tracer: Tracer,
        syntax: Syntax,
        source_of: Callable[[int], Source],
        xml_of: Callable[[Paragraph, Leaf], str],
    ) -> None:
        """`source_of` takes a piece's number. `xml_of` gives a leaf with the changes to any paragraphs within it."""
        self._kinds, self._syntax, self._source_of, self._xml_of = tracer.kinds, syntax, source_of, xml_of
        self._used: set[Wrapper] = set()
        self._carried: set[Leaf] = set()
        self._marks_at = defaultdict[tuple[int, int, bool], list[tuple[Paragraph, Leaf]]](list)
        """By a group's last piece, a run's place in the group, and whether they follow that run."""

    def carry_ranges(self, groups: Sequence[Sequence[Run]], in_place: Callable[[int], bool]) -> None:
        """One whose words have all been moved goes with them."""
        for runs in groups:
            part = self._source_of(runs[-1][0]).paragraph.part
            for place, (origin, _) in enumerate(runs):
                if origin >= 0 or (source := self._source_of(~origin)).paragraph.part != part:
                    continue
                for opening, members, closing in source.ranges:
                    if ~origin in members and opening[0] not in self._carried and not any(map(in_place, members)):
                        last = next(at for at in range(place, len(runs)) if ~runs[at][0] not in members) - 1
                        self._carried.update(opening, closing)
                        self._marks_at[runs[-1][0], place, False] += ((source.paragraph, each) for each in opening)
                        self._marks_at[runs[-1][0], last, True][:0] = [(source.paragraph, each) for each in closing]

    def _unseen(self, sources: Sequence[Source], kept: set[int]) -> Iterator[tuple[int, Paragraph, Leaf]]:
        """The leaves that the text does not show, each with the number of the piece that it comes before."""
        for source in sources:
            waiting = list[Leaf]()
            for place, leaf in enumerate(source.leaves):
                if (number := source.piece_at.get(place)) is None:
                    waiting += [leaf] * bool(leaf.name and leaf not in self._carried)
                    continue
                is_in_a_control = source.paragraph.places[3 * (number - source.first) + 2]
                if number not in kept and is_in_a_control and not leaf.name:
                    waiting.append(leaf._replace(xml=""))  # An emptied content control stays.
                yield from ((number, source.paragraph, each) for each in waiting)
                waiting = []
            yield from ((source.first + len(source.place_of), source.paragraph, each) for each in waiting)

    def _write_run(self, output: _Output, run: Run, before: str, host: Source) -> None:
        origin, text = run
        syntax, source = self._syntax, self._source_of(number := max(origin, ~origin))
        if self._kinds[number] == Kind.END:
            output.add(syntax.path_of_bare(host.wrapper), syntax.text(text, before, host.wrapper))
            return
        leaf = source.leaves[source.place_of[number]]
        path = leaf.path
        if origin < 0:
            path = syntax.path_of_moved(path, source.paragraph.part == host.paragraph.part)
            self._used.update(path)
        if self._kinds[number] == Kind.TEXT:
            output.add(path, syntax.text(text, before, host.wrapper))
        else:
            copies = len(text) if self._kinds[number] == Kind.SIGN else 1
            output.add(path, self._xml_of(source.paragraph, leaf) * copies)

    def _owner(self, runs: Sequence[Run], host: Source) -> Source:
        """The paragraph whose style these take: the first that has something left in place, or that of their end."""
        origin = next((origin for origin, _ in runs if origin >= 0), ~runs[-1][0])
        owner = self._source_of(origin)
        return owner if owner.paragraph.part == host.paragraph.part else host

    def rebuilt(self, sources: Sequence[Source], runs: Sequence[Run]) -> str:
        """The XML that takes the place of some neighbouring paragraphs. The last of the runs is the end of the last."""
        syntax, host, key = self._syntax, sources[-1], runs[-1][0]
        last_place = {origin: place for place, (origin, _) in enumerate(runs) if origin >= 0}
        next_in_place = dict(pairwise(last_place))
        unseen = list(self._unseen(sources, set(last_place)))[::-1]
        output, paragraphs, first, before, begun = _Output(syntax, self._used), list[str](), 0, "", set[Wrapper]()

        def write_unseen(until: int, only_clinging: bool = False) -> None:
            while unseen and unseen[-1][0] <= until and (not only_clinging or syntax.clings(unseen[-1][2])):
                _, paragraph, leaf = unseen.pop()
                output.add(leaf.path, leaf.xml and self._xml_of(paragraph, leaf))

        def write_carried(place: int, follows: bool) -> None:
            for paragraph, leaf in self._marks_at.get((key, place, follows), ()):
                output.add(syntax.path_of_moved(leaf.path, True), self._xml_of(paragraph, leaf))

        write_unseen(sources[0].first, only_clinging=True)
        for place, (origin, text) in enumerate(runs):
            write_unseen(origin)
            if text == "\n" and self._kinds[max(origin, ~origin)] == Kind.END:
                owner = self._owner(runs[first : place + 1], host)
                is_first = owner in sources and owner.wrapper not in begun
                opening = syntax.paragraph(owner.wrapper.opening, is_first, origin >= 0 and owner is host)
                paragraphs.append(opening + output.take() + owner.wrapper.closing)
                first, before = place + 1, ""
                begun.add(owner.wrapper)
                continue
            write_carried(place, False)
            self._write_run(output, (origin, text), before, host)
            write_carried(place, True)
            before = text[-1]
            if last_place.get(origin) == place:
                write_unseen(next_in_place[origin], only_clinging=True)
        return syntax.between(host.wrapper, host.paragraph.is_list_item).join(paragraphs)
