"""A JSON object for each sentence: `text`, its `errors`, and `other` spans where a mark counts neither way."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from phonetic_gui.documents.content import MAX_CHARACTERS, too_much_text
from phonetic_gui.messages import PhoneticError

_NO_KIND = "error"


class Error(NamedTuple):
    start: int
    wrong: str
    right: str
    kind: str


class LabelledSentence(NamedTuple):
    line: int
    text: str
    errors: list[Error]
    other: list[tuple[int, int]]


class SentenceSet(NamedTuple):
    title: str
    sentences: list[LabelledSentence]


def is_sentence(record: Any) -> bool:
    return isinstance(record, dict) and isinstance(record.get("text"), str) and isinstance(record.get("errors"), list)


def _labelled(line: int, record: Any, name: str) -> LabelledSentence:
    try:
        if not is_sentence(record):
            raise TypeError
        errors = [
            Error(int(each["start"]), str(each["wrong"]), str(each["right"]), str(each.get("kind") or _NO_KIND))
            for each in record["errors"]
        ]
        other = [(int(start), int(end)) for start, end in record.get("other") or ()]
    except (TypeError, KeyError, ValueError, OverflowError):
        raise PhoneticError(
            "Line {line} of {name} needs a “text”, and “errors” that each have “start”, “wrong” and “right”.",
            line=line,
            name=name,
        ) from None
    for error in errors:
        if error.start < 0 or not record["text"].startswith(error.wrong, error.start):
            raise PhoneticError(
                "Line {line} of {name} does not have “{word}” at character {start}, counting from 0.",
                line=line,
                name=name,
                word=error.wrong[:80],
                start=error.start,
            )
    return LabelledSentence(line, record["text"], errors, other)


def read_sentences(records: Sequence[tuple[int, Any]], name: str) -> SentenceSet:
    sentences = [_labelled(*each, name) for each in records]
    if sum(len(each.text) for each in sentences) > MAX_CHARACTERS:
        raise too_much_text(name)
    return SentenceSet(name, sentences)
