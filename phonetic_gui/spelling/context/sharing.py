"""Sharing the sentences of a very long text with other processes."""

from functools import cache, partial

from phonetic_gui.crew import Crew
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.spelling.context.findings import Sentence
from phonetic_gui.spelling.context.judging import SentenceJudge, Verdicts
from phonetic_gui.spelling.speller import Speller

WORTH_SHARING = 1_000_000
"""Characters. For fewer, another process would not have loaded the models in time to help."""
_MOST_PROCESSES = 3

Judges = Crew[list[Sentence], Verdicts]


@cache
def _judge(language: str) -> SentenceJudge:
    return SentenceJudge(Speller.of(Library(lambda _: None), find_language(language)))


def _verdicts(language: str, sentences: list[Sentence]) -> Verdicts:
    judge = _judge(language)
    return judge.judge(sentences) if sentences else {}


def judges(language: str) -> Judges:
    return Crew(partial(_verdicts, language), _MOST_PROCESSES, [])
