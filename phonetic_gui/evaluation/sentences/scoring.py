"""Checking the sentences as the editor would, and setting its marks against theirs."""

from bisect import bisect_right
from itertools import accumulate
from typing import Any, NamedTuple

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.documents.prose import Excerpt, Prose
from phonetic_gui.evaluation.metrics import Estimate, share
from phonetic_gui.evaluation.sentences.reading import Error, LabelledSentence, SentenceSet
from phonetic_gui.messages import Figures, Message
from phonetic_gui.progress import Progress, portion
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.proofreader import Proofreader
from phonetic_gui.spelling.text.shortening import fitted, opening_words

MENDED, FOUND, MISSED, FALSE_ALARM = VERDICTS = "mended", "found", "missed", "false alarm"
VERDICT_TITLES = dict(
    zip(
        VERDICTS,
        (Message("Right fix first"), Message("Found, with another fix"), Message("Missed"), Message("False alarm")),
        strict=True,
    )
)
HEADER = Message("Kind of error"), Message("Errors"), Message("Found"), Message("Right fix first")
CASE_HEADER = (
    Message("Line"),
    Message("Outcome"),
    Message("Word"),
    Message("Correct word"),
    Message("Suggested"),
    Message("Sentence"),
)
_GAP = "\n\n"
_REACH, _LONGEST_EXCERPT = 60, 80


class _Mark(NamedTuple):
    start: int
    end: int
    fix: str


class Case(NamedTuple):
    """An error, or a false alarm."""

    sentence: LabelledSentence
    error: Error
    verdict: str
    fix: str

    def cells(self) -> list[str]:
        start, text = self.error.start, self.sentence.text
        end, wrong = start + len(self.error.wrong), opening_words(self.error.wrong, _REACH)
        before, _, after = Excerpt(Prose(text), start, end).with_its_sentence(_REACH)
        excerpt = fitted(before, wrong, after, lambda shown: len(shown) <= _LONGEST_EXCERPT)
        return [
            str(self.sentence.line),
            VERDICT_TITLES[self.verdict],
            wrong,
            opening_words(self.error.right, _REACH),
            self.fix,
            excerpt,
        ]


class Rates(NamedTuple):
    errors: int
    found: Estimate
    first: Estimate

    @classmethod
    def of(cls, cases: list[Case]) -> "Rates":
        verdicts = [each.verdict for each in cases]
        return cls(
            len(cases),
            share(len(cases) - verdicts.count(MISSED), len(cases)),
            share(verdicts.count(MENDED), len(cases)),
        )

    def as_json(self) -> dict[str, Any]:
        intervals = {"found": self.found[1:], "right_first": self.first[1:]}
        return {
            "errors": self.errors,
            "found": self.found.value,
            "right_first": self.first.value,
            "intervals": {name: list(each) for name, each in intervals.items()},
        }


class ContextResults:
    def __init__(self, data: SentenceSet, language: Language, cases: list[Case]) -> None:
        self.data, self.language, self.cases = data, language, cases
        self.words = sum(len(each.text.split()) for each in data.sentences)
        errors, by_kind = [each for each in cases if each.verdict != FALSE_ALARM], dict[str, list[Case]]()
        for each in errors:
            by_kind.setdefault(each.error.kind, []).append(each)
        self.overall = Rates.of(errors)
        self.kinds = {kind: Rates.of(by_kind[kind]) for kind in sorted(by_kind)}
        self.false_alarms = len(cases) - len(errors)
        self.alarm_rate = 1000 * self.false_alarms / max(1, self.words)

    def headline(self) -> str:
        return Message(
            "Sentences: {sentences}. False alarms: {alarms}, or {rate} in 1,000 words. "
            "Any error that the file leaves unmarked counts as one.",
            sentences=len(self.data.sentences),
            alarms=self.false_alarms,
            rate=Figures(f"{self.alarm_rate:.1f}"),
        )

    def rows(self) -> list[list[str]]:
        return [
            [
                kind,
                str(rates.errors),
                *(Figures(f"{each.value:.3f} ({each.low:.3f}–{each.high:.3f})") for each in (rates.found, rates.first)),
            ]
            for kind, rates in [(Message("All"), self.overall), *self.kinds.items()]
        ]

    def as_json(self) -> dict[str, Any]:
        return {
            "sentences": len(self.data.sentences),
            "words": self.words,
            "language": self.language.code,
            **self.overall.as_json(),
            "false_alarms": self.false_alarms,
            "false_alarms_per_1000_words": self.alarm_rate,
            "kinds": {kind: rates.as_json() for kind, rates in self.kinds.items()},
        }


def _marks(data: SentenceSet, speller: Speller, progress: Progress) -> list[list[_Mark]]:
    """For each sentence. They are read as the paragraphs of one text."""
    text = _GAP.join(each.text.replace("\n", " ").replace("\r", " ") for each in data.sentences)
    starts = list(accumulate((len(each.text) + len(_GAP) for each in data.sentences), initial=0))
    proofreader, prose, marks = Proofreader(speller), Prose(text), [list[_Mark]() for _ in starts]
    errors = proofreader.review(prose, progress=portion(progress, 0, 2)).errors
    lists = proofreader.suggest(prose, errors, progress=portion(progress, 1, 2))
    for (start, end, _), (fixes, _) in zip(errors, lists, strict=True):
        number = bisect_right(starts, start) - 1
        marks[number].append(_Mark(start - starts[number], end - starts[number], next(iter(fixes), "")))
    return marks[:-1]


def _cases(sentence: LabelledSentence, marks: list[_Mark]) -> list[Case]:
    text, cases = sentence.text, []
    spans = [(each.start, each.start + len(each.wrong)) for each in sentence.errors]
    for error, (start, end) in zip(sentence.errors, spans, strict=True):
        mark = next((each for each in marks if each.start < end and start < each.end), None)
        is_right = mark and key_of(text[: mark.start] + mark.fix + text[mark.end :]) == key_of(
            text[:start] + error.right + text[end:]
        )
        cases.append(Case(sentence, error, MENDED if is_right else FOUND if mark else MISSED, mark.fix if mark else ""))
    false = (
        each
        for each in marks
        if not any(each.start < end and start < each.end for start, end in (*spans, *sentence.other))
    )
    return cases + [
        Case(sentence, Error(each.start, text[each.start : each.end], "", ""), FALSE_ALARM, each.fix) for each in false
    ]


def evaluate_sentences(data: SentenceSet, lexicon: Lexicon, progress: Progress) -> ContextResults:
    """`lexicon` is the language's own. Personal words play no part."""
    marks = _marks(data, Speller(lexicon), progress)
    return ContextResults(
        data, lexicon.language, [case for each in zip(data.sentences, marks, strict=True) for case in _cases(*each)]
    )
