"""Debian's dictionaries as added languages that borrow nothing from the bundled list of their own language."""

from dataclasses import replace
from pathlib import Path

from phonetic_gui.dictionary.added.adding import add_language
from phonetic_gui.dictionary.added.lexicon import AddedLexicon
from phonetic_gui.dictionary.hunspell.sources import sources_at
from phonetic_gui.dictionary.index.database import Index
from phonetic_gui.dictionary.languages.registry import distinct_languages
from phonetic_gui.dictionary.library import Library
from phonetic_gui.files.locations import cache_folder
from phonetic_gui.progress import silent


def held_out_lexicon(name: str, library: Library) -> AddedLexicon:
    """`name` is such as `es_ES`. It is added to the home in use, which should be a scratch one."""
    (source,), base = sources_at(Path("/usr/share/hunspell", f"{name}.dic")), name[:2]
    language = replace(add_language(source, library, lambda *_: None, silent, code=f"x{base}"), base=base)
    lenders = [library.bundled(each) for each in distinct_languages() if each.base != base]
    return AddedLexicon(language, Index(cache_folder(), f"held-out-{name}", language.digest, print), lambda: lenders)
