"""What was typed onto a page, which is not a part of its drawing: see ISO 32000-1, sections 12.5 and 12.7."""

from collections.abc import Iterator
from typing import Any

from pypdf import PageObject
from pypdf.generic import ArrayObject, ByteStringObject, DictionaryObject, StreamObject, create_string_object

_HIDDEN, _NO_VIEW = 1 << 1, 1 << 5
_PASSWORD, _FILE_SELECT = 1 << 13, 1 << 20
# Their /Contents is a description, or a copy of another's.
_NOT_COMMENTS = ("/Link", "/Popup", "/Movie", "/Screen", "/PrinterMark", "/TrapNet", "/Watermark", "/3D", "/RichMedia")
_MOST_ANCESTORS = 30


def _entry(dictionary: Any, key: str) -> Any:
    return dictionary[key] if isinstance(dictionary, DictionaryObject) and key in dictionary else None


def _holder(field: Any, key: str) -> Any:
    """The field itself, or the ancestor from which it inherits an entry."""
    for _ in range(_MOST_ANCESTORS):
        if field is None or _entry(field, key) is not None:
            return field
        field = _entry(field, "/Parent")
    return None


def _inherited(field: Any, key: str) -> Any:
    return _entry(_holder(field, key), key)


def _items(array: Any) -> list[Any]:
    return [each.get_object() for each in array] if isinstance(array, ArrayObject) else []


def _has_flag(flags: Any, wanted: int) -> bool:
    return isinstance(flags, int) and bool(flags & wanted)


def _text(value: Any) -> str:
    if isinstance(value, StreamObject):
        value = create_string_object(value.get_data())
    if isinstance(value, ByteStringObject):
        return value.decode("utf-8-sig", "replace")
    if not isinstance(value, str):
        return ""
    # PDF 2.0 allows UTF-8, which older libraries take for the usual encoding.
    return value[3:].encode("latin-1", "replace").decode(errors="replace") if value.startswith("ï»¿") else str(value)


def _answers(field: DictionaryObject) -> list[str]:
    kind, value = _inherited(field, "/FT"), _inherited(field, "/V")
    if kind == "/Tx" and not _has_flag(_inherited(field, "/Ff"), _PASSWORD | _FILE_SELECT):
        return [_text(value)]
    if kind == "/Ch":  # An option may have a code for programs, and a label for people.
        options = map(_items, _items(_inherited(field, "/Opt")))
        labels = {_text(option[0]): _text(option[-1]) for option in options if option}
        return [labels.get(each, each) for each in map(_text, _items(value) or [value])]
    return []


class Annotations:
    def __init__(self) -> None:
        self._fields_read: set[int] = set()
        """A field may be shown in several places."""

    def texts_on(self, page: PageObject) -> Iterator[str]:
        """The answers in its form fields, and its comments."""
        for annotation in _items(_entry(page, "/Annots")):
            kind = _entry(annotation, "/Subtype")
            if kind in _NOT_COMMENTS or _has_flag(_entry(annotation, "/F"), _HIDDEN | _NO_VIEW):
                continue
            if kind != "/Widget":
                yield _text(_entry(annotation, "/Contents"))
            elif (field := _holder(annotation, "/V")) is not None and id(field) not in self._fields_read:
                self._fields_read.add(id(field))
                yield from _answers(annotation)
