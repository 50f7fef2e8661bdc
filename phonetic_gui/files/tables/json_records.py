"""JSON and JSON Lines, as records and as a table."""

import json
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from phonetic_gui.files.tables.rows import Row, Sheet, sheet_of_rows
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress

_OPENING = re.compile(r'\s*(?:\[\s*)*(?:\{\s*"|\[\s*["\d\]])')
_SPACE = re.compile(r"[\s,]*")
_MOST_KEYS = 200


def looks_like_json(text: str) -> bool:
    return _OPENING.match(text) is not None


def _values(text: str, name: str, progress: Progress) -> Iterator[tuple[int, Any]]:
    decoder, start, line, counted = json.JSONDecoder(), 0, 1, 0
    while (start := found.end() if (found := _SPACE.match(text, start)) else start) < len(text):
        progress(Message("Reading {name}", name=name), start / len(text))
        line, counted = line + text.count("\n", counted, start), start
        try:
            value, start = decoder.raw_decode(text, start)
        except (ValueError, RecursionError) as error:
            raise PhoneticError(
                "Line {line} of {name} is not valid JSON.", line=getattr(error, "lineno", line), name=name
            ) from None
        yield line, value


def records(
    text: str, name: str, is_record: Callable[[dict[str, Any]], bool], progress: Progress
) -> Iterator[tuple[int, Any]]:
    """Each with its line, or its place in an array. A lone object that is no record holds the array, or pairs."""
    values = _values(text, name, progress)
    first = list(islice(values, 2))
    whole = first[0][1]
    if isinstance(whole, dict) and not first[1:] and not is_record(whole):
        lists = [
            each for each in whole.values() if isinstance(each, list) and each and isinstance(each[0], dict | list)
        ]
        whole = max(lists, key=len) if lists else [list(each) for each in whole.items()]
    if isinstance(whole, list) and not first[1:] and all(isinstance(each, dict | list) for each in whole):
        yield from enumerate(whole, 1)
    else:
        yield from first
        yield from values


def _text(value: Any) -> str:
    if isinstance(value, list | dict):
        return ", ".join(each for each in value if isinstance(each, str))
    return "" if value is None else str(value).strip()


def _flat(record: dict[str, Any]) -> dict[str, Any]:
    inner = {
        f"{key}.{own}": each for key, value in record.items() if isinstance(value, dict) for own, each in value.items()
    }
    return {key: value for key, value in record.items() if not isinstance(value, dict)} | inner


def json_sheet(found: list[tuple[int, Any]]) -> Sheet:
    """The keys of objects are its header, in row 0."""
    flat = [(number, _flat(each) if isinstance(each, dict) else each) for number, each in found]
    keys = list({key: None for _, each in flat if isinstance(each, dict) for key in each})[: _MOST_KEYS + 1]
    rows = [
        Row(
            number,
            [
                *map(
                    _text, map(each.get, keys) if isinstance(each, dict) else each if isinstance(each, list) else [each]
                )
            ],
        )
        for number, each in flat
    ]
    return sheet_of_rows("", [Row(0, keys), *rows])
