"""The sentences to read aloud, and where each is in the editor."""

import re

from phonetic_gui.documents.prose import Prose
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.editing.marks import Marks, character_offset
from phonetic_gui.spelling.text.sentences import sentences_of

_LETTER = re.compile(r"[^\W_]")


def spoken_sentences(prose: Prose, start: int, end: int | None, progress: Progress) -> Marks:
    """Those of a selection, cut to fit. With no `end`, from the one at `start` on, or all if none is left."""
    text, spans = prose.text, []
    first = prose.offset_of(character_offset(prose.source, start))
    last = len(text) if end is None else prose.offset_of(character_offset(prose.source, end))
    for offset, sentence in sentences_of(text, []):
        progress("", offset / len(text))
        spans.append((offset + len(sentence.text) - len(sentence.text.lstrip()), offset + len(sentence.text)))
    if end is not None:
        spans = [(max(first, opening), min(last, closing)) for opening, closing in spans]
    elif _LETTER.search(text, first):
        spans = [each for each in spans if each[1] > first]
    return Marks(prose, [(*each, None) for each in spans if _LETTER.search(text, *each)])
