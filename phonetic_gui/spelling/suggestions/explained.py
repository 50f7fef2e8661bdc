"""What helps a writer to choose among suggestions: the letters that differ, and what each word means."""

from itertools import groupby
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, key_of
from phonetic_gui.dictionary.meanings import meaning_of
from phonetic_gui.documents.prose import Prose
from phonetic_gui.messages import Message
from phonetic_gui.spelling.findings import Cause, Located, SuggestionList
from phonetic_gui.spelling.proofreader import Proofreader
from phonetic_gui.spelling.text.line_breaks import on_one_line, unbroken

# These are right or wrong whatever the words mean.
_OF_GRAMMAR = Cause.REPEAT, Cause.ARTICLE, Cause.CAPITAL


class ExplainedWord(NamedTuple):
    text: str
    differing: tuple[tuple[int, int], ...] = ()
    """Where the letters start and end that tell it from the other word."""
    meaning: str = ""


class ExplainedSuggestions(NamedTuple):
    suggestions: list[ExplainedWord]
    written: ExplainedWord | None = None
    """The word in the text, if it is a real one that may have been confused with the first suggestion."""
    remark: str = ""
    """On why it is marked, or why the first suggestion is first."""


def differing_letters(word: str, other: str) -> tuple[tuple[int, int], ...]:
    """Where `word` only lacks a letter of `other`, it is the letter before the gap."""
    edits = Levenshtein.editops(other, word)
    changed = {each.dest_pos for each in edits if each.tag != "delete"}
    if len(word) == len(other) and sorted(word) == sorted(other):
        changed = {at for at, letter in enumerate(word) if letter != other[at]}
    places = sorted(changed or {max(0, each.dest_pos - 1) for each in edits})
    runs = ([at for _, at in run] for _, run in groupby(enumerate(places), lambda each: each[1] - each[0]))
    return tuple((run[0], run[-1] + 1) for run in runs)


def why_marked(found: Located) -> str:
    """Empty where it is plain."""
    if found.detection and found.cause is not Cause.UNKNOWN:
        return found.cause.explanation(next(iter(found.detection.fixes), ""))
    return ""


def explained(proofreader: Proofreader, prose: Prose, found: Located, offered: SuggestionList) -> ExplainedSuggestions:
    proofreader = proofreader.in_charge_of(prose, found.start, found.end)
    typed = on_one_line(unbroken(prose.text[found.start : found.end]))[:MAX_WORD_LENGTH]
    languages = [] if found.cause in _OF_GRAMMAR else proofreader.speller.languages

    def word(text: str, other: str) -> ExplainedWord:
        meanings = (meaning_of(text, each) for each in languages)
        return ExplainedWord(text, differing_letters(text, other), str(next(filter(None, meanings), "")))

    suggestions, first = [word(each, typed) for each in offered.texts], next(iter(offered.texts), "")
    written = word(typed, first) if found.cause.kind == Cause.SOUND.kind else None
    remark = why_marked(found)
    if found.cause.kind == Cause.UNKNOWN.kind and first and key_of(typed) in proofreader.chosen_fixes:
        remark = Message("“{fix}” is first because you chose it before.", fix=first)
    elif offered.sure and not remark:
        remark = Message("The first suggestion is a sure fix.")
    return ExplainedSuggestions(suggestions, written if written and written.meaning else None, remark)
