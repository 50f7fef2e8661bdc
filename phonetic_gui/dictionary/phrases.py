"""Common runs of two and three words."""

from functools import cache

from phonetic_gui.dictionary.word_lists import packed_lists
from phonetic_gui.files.locations import bundled
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.progress import silent


@cache
def phrases(language: str) -> dict[str, float]:
    """Each with its frequency on the Zipf scale."""
    path = bundled("dictionaries", f"phrases-{language}.tsv.gz")
    return dict(packed_lists.entries(read_bytes(path), path.name, silent))
