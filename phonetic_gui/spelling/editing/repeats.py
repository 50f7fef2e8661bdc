"""A text's findings with the repeats of a word together."""

from phonetic_gui.spelling.editing.marks import Mark, Marks

Key = tuple[str, tuple[str, ...]]


def _key(word: str, note: object) -> Key:
    """A real word that needs another fix elsewhere is another finding."""
    return word.lower(), getattr(note, "fixes", ())[:1]


class Repeats:
    """Groups of marks, in the order in which each first occurs."""

    def __init__(self, marks: Marks) -> None:
        self._marks = marks
        self._numbers: dict[Key, list[int]] = {}
        for number, (word, note) in enumerate(marks.words_and_notes()):
            self._numbers.setdefault(_key(word, note), []).append(number)
        self._keys = list(self._numbers)

    def __len__(self) -> int:
        return len(self._keys)

    def count(self, group: int) -> int:
        return len(self._numbers[self._keys[group]])

    def first(self, group: int) -> Mark:
        return self._marks[self._numbers[self._keys[group]][0]]

    def group_of(self, mark: Mark) -> int | None:
        key = _key(mark.word, mark.note)
        return self._keys.index(key) if key in self._numbers else None


def repeats_of(mark: Mark, marks: Marks) -> list[Mark]:
    key = _key(mark.word, mark.note)
    return [marks[number] for number, each in enumerate(marks.words_and_notes()) if _key(*each) == key]
