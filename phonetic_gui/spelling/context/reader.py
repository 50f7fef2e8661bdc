"""Reading a checked text sentence by sentence."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from phonetic_gui.documents.prose import Prose
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches, silent
from phonetic_gui.spelling.checker import Checker
from phonetic_gui.spelling.context.findings import Doubt, Found, Sentence, Why
from phonetic_gui.spelling.context.judges import Advising, judge_for
from phonetic_gui.spelling.context.judging import Verdicts
from phonetic_gui.spelling.context.name_spellings import CAPITALISED, usual_spellings
from phonetic_gui.spelling.context.sentences import LONGEST, sentences_of
from phonetic_gui.spelling.speller import Speller
from phonetic_gui.spelling.words import Piece

if TYPE_CHECKING:
    from phonetic_gui.spelling.context.sharing import Judges

# Enough to spread the cost of each call, and few enough that none keeps the interpreter from the window.
_CHARACTERS_AT_ONCE, _CHARACTERS_FOR_A_CREW = 20_000, 120_000
_SPARE_SENTENCES = 5000
_SENTENCES_AT_ONCE = 200

Placed = tuple[int, Sentence]


def _batches(sentences: Iterable[Sentence], characters: int) -> Iterator[list[Sentence]]:
    batch, size = [], 0
    for sentence in sentences:
        batch.append(sentence)
        if (size := size + len(sentence.text)) > characters:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


class Reader:
    """It remembers its verdicts, so only changed sentences are judged again. Making one loads the models."""

    def __init__(self, speller: Speller, progress: Progress = silent) -> None:
        self._speller = speller
        self._judge = judge_for(speller, progress)
        self.adviser: Advising = self._judge.adviser
        self._verdicts: Verdicts = {}
        self._usual: dict[str, str] = {}

    def _judged(
        self, text: str, pieces: Sequence[Piece], progress: Progress, crew: "Judges | None" = None
    ) -> list[Placed]:
        label, placed, asked = Message("Reading the sentences"), list[Placed](), set[Sentence]()

        def new() -> Iterator[Sentence]:
            for offset, sentence in sentences_of(text, pieces):
                if len(placed) % _SENTENCES_AT_ONCE == 0:
                    progress(label, offset / len(text))
                placed.append((offset, sentence))
                if sentence not in self._verdicts and sentence not in asked:
                    asked.add(sentence)
                    yield sentence

        judge, work = self._judge.judge, _batches(new(), _CHARACTERS_FOR_A_CREW if crew else _CHARACTERS_AT_ONCE)
        for verdicts in crew.share(work, judge) if crew else map(judge, work):
            self._verdicts.update(verdicts)
        return placed

    def _with_rare_spellings(self, sentence: Sentence) -> Sequence[Doubt]:
        doubts = self._verdicts[sentence]
        if not self._usual or self._usual.keys().isdisjoint(CAPITALISED.findall(sentence.text)):
            return doubts
        by_start = {doubt.start: doubt for doubt in doubts}
        for name in (name for name in CAPITALISED.finditer(sentence.text) if name[0] in self._usual):
            fix, doubt = self._usual[name[0]], by_start.get(name.start())
            if doubt and not doubt.fixes and doubt.end >= name.end():
                ending = sentence.text[name.end() : doubt.end]
                by_start[doubt.start] = doubt._replace(why=Why.RARE_NAME, fixes=(fix + ending,))
            elif not any(each.overlaps(*name.span()) for each in doubts) and self._speller.known(name[0]):
                by_start[name.start()] = Doubt(sentence, *name.span(), Why.OTHER_NAME, (fix,))
        return [by_start[start] for start in sorted(by_start)]

    def _found_in(self, placed: Iterable[Placed]) -> list[Found]:
        return [
            (at + each.start, at + each.end, each)
            for at, sentence in placed
            for each in self._with_rare_spellings(sentence)
        ]

    def read(
        self, text: str, pieces: Sequence[Piece], progress: Progress = silent, crew: "Judges | None" = None
    ) -> list[Found]:
        """Every doubt in order, probable names too. `pieces` are the checker's review of the text."""
        placed, counts, names = self._judged(text, pieces, progress, crew), Counter[str](), set[str]()

        def finishing(_: str, __: float) -> None:
            progress(Message("Reading the sentences"), 1)

        for batch in batches(placed, "", finishing, _SENTENCES_AT_ONCE):
            counts.update(CAPITALISED.findall("\n".join([sentence.text for _, sentence in batch])))
            names.update(doubt.word for _, each in batch for doubt in self._verdicts[each] if doubt.why is Why.NAME)
        if len(self._verdicts) > len(placed) + _SPARE_SENTENCES:
            self._verdicts = {sentence: self._verdicts[sentence] for _, sentence in placed}
        if self._speller.language.has_models:
            self._usual = usual_spellings(counts, set(CAPITALISED.findall(" ".join(names))), self._speller, finishing)
        return [each for batch in batches(placed, "", finishing, _SENTENCES_AT_ONCE) for each in self._found_in(batch)]

    def glance(self, prose: Prose, checker: Checker, start: int, end: int) -> list[Found]:
        """The doubts in one stretch. It reads a little round it, so that the stretch's sentences are whole."""
        first, last = max(0, start - LONGEST), end + LONGEST
        text, pieces = prose.text, checker.review_prose(prose, start=first, end=last)
        near = [(max(a, first) - first, min(b, last) - first, why) for a, b, why in pieces if a < last and b > first]
        found = self._found_in((first + at, sentence) for at, sentence in self._judged(text[first:last], near, silent))
        return [each for each in found if each[1] >= start and each[0] <= end]
