"""Sharing the sentences of a very long text with other processes."""

from functools import cache, partial

from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.process_pool import ProcessPool
from phonetic_gui.spelling.findings import Sentence, Verdicts
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.sentence_checking.one_language import WithModels

_MOST_PROCESSES = 3

CheckerPool = ProcessPool[list[Sentence], Verdicts]


@cache
def _checker(language: str) -> WithModels:
    return WithModels(Speller.of(Library(lambda _: None), find_language(language)))


def _verdicts(language: str, sentences: list[Sentence]) -> Verdicts:
    checker = _checker(language)
    return checker.check(sentences) if sentences else {}


def checker_pool(language: str) -> CheckerPool:
    return ProcessPool(partial(_verdicts, language), _MOST_PROCESSES, [])
