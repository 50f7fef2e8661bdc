"""The words in a document's code, paths and addresses. In its prose, such a word is likely to be an identifier."""

import re
from collections.abc import Sequence
from functools import cached_property

from phonetic_gui.documents.prose import Prose, Role
from phonetic_gui.spelling.text.words import Piece

_RUN_OF_LETTERS = re.compile(r"[^\W\d_]+")


class CodeWords:
    """They are found when the first is asked about."""

    def __init__(self, prose: Prose, pieces: Sequence[Piece]) -> None:
        # Not the prose itself, which is let go when nothing else holds it.
        self._source, self._spans, self._text, self._pieces = prose.source, prose.spans, prose.text, pieces

    @cached_property
    def _keys(self) -> frozenset[str]:
        source, text = self._source, self._text
        marked_up = (source[each.start : each.end] for each in self._spans if each.role in (Role.CODE, Role.BLOCK))
        skipped = (text[start:end] for start, end, reason in self._pieces if reason)
        return frozenset(_RUN_OF_LETTERS.findall(" ".join([*marked_up, *skipped]).lower()))

    def __contains__(self, key: object) -> bool:
        return key in self._keys
