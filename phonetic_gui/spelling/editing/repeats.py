"""A text's findings with the repeats of a word together."""

from collections import Counter
from itertools import starmap

from phonetic_gui.spelling.editing.marks import Mark, Marks
from phonetic_gui.spelling.findings import Detection

Key = str | tuple[str, str]


def _key(word: str, note: Detection | None) -> Key:
    """A real word that needs another fix elsewhere is another finding."""
    return (word.lower(), note.fixes[0]) if note and note.fixes else word.lower()


def _keys(marks: Marks) -> list[Key]:
    return list(starmap(_key, marks.words_and_notes()))


class Repeats:
    """Groups of marks, in the order in which each first occurs."""

    def __init__(self, marks: Marks) -> None:
        self._marks, self._key_of_each = marks, _keys(marks)
        self._counts = Counter(self._key_of_each)
        self._keys = list(self._counts)
        self._firsts: dict[int, int] = {}

    def __len__(self) -> int:
        return len(self._keys)

    def count(self, group: int) -> int:
        return self._counts[self._keys[group]]

    def first(self, group: int) -> Mark:
        if group not in self._firsts:
            self._firsts[group] = self._key_of_each.index(self._keys[group], group)
        return self._marks[self._firsts[group]]

    def group_of(self, mark: Mark) -> int | None:
        key = _key(mark.word, mark.note)
        return self._keys.index(key) if key in self._counts else None


def repeats_of(mark: Mark, marks: Marks) -> list[Mark]:
    key = _key(mark.word, mark.note)
    return [marks[number] for number, each in enumerate(_keys(marks)) if each == key]
