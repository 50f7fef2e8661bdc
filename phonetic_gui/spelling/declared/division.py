"""A text divided by its author's declarations into what is checked as usual, in another language, or not at all."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.documents.declarations import NO_LANGUAGE, Declarations, Passage
from phonetic_gui.documents.directives import exemptions_in
from phonetic_gui.documents.prose import BREAK, Prose
from phonetic_gui.spelling.declared.evidence import known_to_one, language_tagged, sampled_words, share_known
from phonetic_gui.spelling.declared.passages import passages_of
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.text.skipping import Reason
from phonetic_gui.spelling.text.words import Piece

SpellerOf = Callable[[Language], Speller | None]

# Word processors tag text by the keyboard's layout, so a tag is often wrong. It yields only to this much evidence.
_FEWEST_WORDS, _LEAST_SHARE_KNOWN = 8, 0.85
_FEWEST_TELLING_WORDS, _CLEAR_RATIO = 3, 2
_UNDETERMINED = "", "und", "mul", "x"
_CODE = Reason.CODE, Reason.BLOCK, Reason.FIELD


def _holding(stretches: Sequence[tuple[int, int, object]], start: int, end: int) -> int | None:
    """The number of one that overlaps. They are in order and apart."""
    number = bisect_right(stretches, end - 1, key=lambda each: each[0]) - 1
    return number if number >= 0 and stretches[number][1] > start else None


class ForeignText:
    """A document's passages in one other language that we have, as a text of their own."""

    def __init__(self, text: str, passages: Sequence[Passage], speller: Speller, doubtful: set[Passage]) -> None:
        self.speller, self.passages, self._doubtful = speller, passages, doubtful
        self.prose = Prose(BREAK.join(text[start:end] for start, end, _ in passages), declared=Declarations())
        self._starts = list(accumulate((end - start + len(BREAK) for start, end, _ in passages), initial=0))

    def holds(self, start: int, end: int) -> bool:
        return _holding(self.passages, start, end) is not None

    def is_doubtful(self, start: int, end: int) -> bool:
        """Whether only its tag says that a stretch is in this language, which is too little for a sure fix."""
        return (number := _holding(self.passages, start, end)) is None or self.passages[number] in self._doubtful

    def inward(self, offset: int) -> int:
        """From the document's prose to this one, or to the nearest place in it."""
        number = max(0, bisect_right(self.passages, offset, key=lambda each: each.start) - 1)
        start, end, _ = self.passages[number]
        return self._starts[number] + min(max(offset, start), end) - start

    def outward(self, start: int, end: int) -> tuple[int, int]:
        passage = self.passages[number := bisect_right(self._starts, start) - 1]
        shift = passage.start - self._starts[number]
        return start + shift, min(end + shift, passage.end)


class Division:
    """Offsets count in the prose, which this does not keep alive."""

    def __init__(self, prose: Prose, speller: Speller, speller_of: SpellerOf) -> None:
        self._text, self._speller = prose.text, speller
        exempt, words = exemptions_in(prose)
        self.accepted = frozenset(map(key_of, words))
        self.unchecked: list[Piece] = []
        self.foreign: list[ForeignText] = []
        self._capitals = [
            (prose.offset_of(start), prose.offset_of(end), None) for start, end in prose.declared.capitals
        ]
        self._dialects: list[tuple[Sequence[Passage], Speller]] = []
        by_tag, by_language = defaultdict(list), defaultdict[Language | None, list[Passage]](list)
        for passage in passages_of(prose, exempt):
            by_tag[passage.language].append(passage)
        self.unchecked += [(start, end, Reason.EXEMPT) for start, end, _ in by_tag.pop(NO_LANGUAGE, [])]
        bases = {each.code.lower().partition("-")[0] for each in speller.languages}
        for tag, passages in by_tag.items():
            base, language = tag.partition("-")[0], language_tagged(tag)
            if base not in (*bases, *_UNDETERMINED):
                by_language[language] += passages
            elif base != tag and language and language not in speller.languages and not self._is_usual(prose, passages):
                self._dialects += [(passages, other)] if (other := speller_of(language)) else []
        for language, passages in by_language.items():
            self._take_foreign(sorted(passages), speller_of(language) if language else None)
        elsewhere = [(start, end, Reason.LANGUAGE) for each in self.foreign for start, end, _ in each.passages]
        self.unchecked.sort(key=lambda piece: piece[0])
        self._set_apart = sorted([*self.unchecked, *elsewhere], key=lambda piece: piece[0])

    def _is_usual(self, prose: Prose, passages: Sequence[Passage]) -> bool:
        """Whether their tag is in effect the document's default, over which the chosen dialect wins."""
        is_default = passages[0].language == prose.declared.language.lower()
        return is_default or 2 * sum(end - start for start, end, _ in passages) > len(self._text)

    def _is_mistagged(self, words: list[str], own: Speller | None) -> bool | None:
        """Whether they are plainly in the language being checked. None if there are too few to tell."""
        if own:
            for_tag, against = known_to_one(words, own, self._speller)
            if against >= max(_FEWEST_TELLING_WORDS, _CLEAR_RATIO * for_tag):
                return True
            return False if for_tag > against else None
        share, judged = share_known(words, self._speller)
        if judged < _FEWEST_WORDS:
            return None if share else False
        return share >= _LEAST_SHARE_KNOWN

    def _take_foreign(self, passages: Sequence[Passage], own: Speller | None) -> None:
        """A short passage goes the way of all that have its tag."""
        texts = defaultdict(list)
        for start, end, tag in passages:
            texts[tag].append(self._text[start:end])
        overall = {tag: self._is_mistagged(sampled_words(" ".join(each)), own) for tag, each in texts.items()}
        verdicts = {text: self._is_mistagged(sampled_words(text), own) for each in texts.values() for text in set(each)}
        kept, doubtful = [], set()
        for passage in passages:
            if (verdict := verdicts[self._text[passage.start : passage.end]]) is None:
                doubtful.add(passage)
            if not (overall[passage.language] if verdict is None else verdict):
                kept.append(passage)
        if not own:
            self.unchecked += [(start, end, Reason.LANGUAGE) for start, end, _ in kept]
        elif kept:
            self.foreign.append(ForeignText(self._text, kept, own, doubtful))

    def _right_in_its_dialect(self, pieces: Sequence[Piece]) -> set[Piece]:
        right = set()
        for passages, speller in self._dialects:
            inside = [each for each in pieces if not each[2] and _holding(passages, each[0], each[1]) is not None]
            unknown = speller.unknown_among({self._text[start:end] for start, end, _ in inside})
            right |= {each for each in inside if self._text[each[0] : each[1]] not in unknown}
        return right

    def _right_in_capitals(self, pieces: Sequence[Piece]) -> set[Piece]:
        inside = (each for each in pieces if not each[2] and _holding(self._capitals, each[0], each[1]) is not None)
        shown = {each: self._text[each[0] : each[1]].upper() for each in inside} if self._capitals else {}
        unknown = self._speller.unknown_among(set(shown.values()))
        return {each for each, word in shown.items() if word not in unknown}

    def is_set_apart(self, start: int, end: int) -> bool:
        return bool(self._set_apart) and _holding(self._set_apart, start, end) is not None

    def for_usual_check(self, pieces: list[Piece]) -> list[Piece]:
        """The word checker's pieces, with each passage that is not for this language as one skipped piece."""
        if not (self._set_apart or self._dialects or self._capitals):
            return pieces
        right = self._right_in_its_dialect(pieces) | self._right_in_capitals(pieces)
        kept = [each for each in pieces if each not in right and (each[2] in _CODE or not self.is_set_apart(*each[:2]))]
        return sorted([*kept, *self._set_apart], key=lambda piece: (piece[0], -piece[1]))

    def skipped(self, pieces: Iterable[Piece], in_foreign_text: Iterable[Piece]) -> list[Piece]:
        """What no language has checked, given what `for_usual_check` gave."""
        if not self._set_apart:
            return [each for each in pieces if each[2]]
        set_apart = set(self._set_apart)
        rest = [each for each in pieces if each[2] and each not in set_apart]
        rest = [each for each in rest if _holding(self.unchecked, each[0], each[1]) is None]
        return sorted({*rest, *self.unchecked, *in_foreign_text}, key=lambda piece: piece[:2])

    def foreign_at(self, start: int, end: int) -> ForeignText | None:
        return next((each for each in self.foreign if each.holds(start, end)), None)
