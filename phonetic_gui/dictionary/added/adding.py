"""Adding and removing a language. All is tried before its archive is put in place, so a failure changes nothing."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import cast

from phonetic_gui.dictionary.added import archives
from phonetic_gui.dictionary.added.lexicon import AddedLexicon, Parsed, index_name
from phonetic_gui.dictionary.forms import clean
from phonetic_gui.dictionary.hunspell.rules import Rules
from phonetic_gui.dictionary.hunspell.sources import Source
from phonetic_gui.dictionary.hunspell.stems import read_stems
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import LANGUAGES, added_languages, coded, find_language, record_of
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.library import Library
from phonetic_gui.dictionary.scripts import CANNOT_BE_SPLIT, is_letters, script_of
from phonetic_gui.dictionary.word_lists import packed_lists
from phonetic_gui.dictionary.word_lists.frequencies import zipfs_of_counts
from phonetic_gui.dictionary.word_lists.reading import read_word_list
from phonetic_gui.files.locations import cache_folder, languages_folder
from phonetic_gui.files.reading import read_bytes, reason
from phonetic_gui.files.saving.atomic import make_folder, replacing
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress

Prepare = Callable[[Lexicon, Progress], object]
"""Builds the index that suggestions need, which is the business of the layer above."""

_CODE = re.compile(r"[a-z]{2,16}(?:-[A-Za-z0-9]{1,16}){0,4}")
_NAMELESS = ("index", "dictionary", "dict", "main")
_DEVICES = re.compile(r"con|prn|aux|nul")
_RAREST_LETTER = 1e-4
_SAMPLED_STEMS = 20_000


def code_for(name: str) -> str:
    """`fr_FR` is `fr-FR`. One that a bundled language has gets a number."""
    base, *rest = re.split(r"[\W_]+", name.strip())
    code = "-".join([base.lower(), *(each.upper() if len(each) == 2 else each for each in rest if each)])
    if not _CODE.fullmatch(code) or _DEVICES.fullmatch(code):
        raise PhoneticError(
            "“{name}” cannot be a language's code. Name the files like fr_FR.dic and fr_FR.aff.", name=name
        )
    return f"{code}-2" if coded(code, LANGUAGES) else code


def _about(rules: Rules, stems: list[str]) -> bytes:
    sample = stems[:: len(stems) // _SAMPLED_STEMS + 1]
    sample = [clean(rules.shown(each)) for each in sample]
    counts = Counter(each for each in rules.lower("".join(sample)) if is_letters(f"a{each}"))
    if 2 * sum(count for letter, count in counts.items() if script_of(letter) in CANNOT_BE_SPLIT) > counts.total():
        raise PhoneticError(
            "{name} is for a script without spaces whose words cannot be told apart here.", name=rules.name
        )
    letters = "".join(letter for letter, count in counts.most_common() if count > _RAREST_LETTER * counts.total())
    example = next(
        (
            word
            for word in islice(sample, len(sample) // 3, None)
            if 5 < len(word) < 10 and is_letters(word) and word == word.lower()
        ),
        sample[0],
    )
    return json.dumps(
        {"format": archives.FORMAT, "letters": letters, "example": example, "dotless": rules.has_dotless_i}
    ).encode()


def _drop_indexes(code: str, kept: str = "") -> None:
    for path in cache_folder().glob(f"added-{code}-{'?' * 8}.*"):
        if not path.name.startswith(f"{kept}."):
            with suppress(OSError):
                path.unlink()


def _install(
    code: str,
    parts: dict[str, bytes],
    library: Library,
    prepare: Prepare,
    progress: Progress,
    parsed: Parsed | None = None,
) -> Language:
    make_folder(languages_folder())
    path = languages_folder() / f"{code}.zip"
    try:
        with replacing(path) as draft:
            archives.write_archive(draft, parts)
            lexicon = cast(AddedLexicon, library.bundled(record_of(code, draft)))
            lexicon.load(progress, parsed)
            if parsed:
                parsed[1].clear()  # The lexicon has its own stems now, and preparing needs the memory.
            prepare(lexicon, progress)
    except OSError as error:
        raise PhoneticError("Cannot save {path}: {reason}.", path=path, reason=reason(error)) from None
    _drop_indexes(code, kept=index_name(language := find_language(code)))
    return language


def frequencies_from(path: Path, progress: Progress) -> bytes:
    counts = defaultdict[str, float](float)
    for word, count in read_word_list(read_bytes(path), path.name, progress).counts.items():
        counts[word.lower()] += count
    if not any(counts.values()):
        raise PhoneticError(
            "{name} has no frequencies. Each line needs a word and how often it occurs.", name=path.name
        )
    return packed_lists.pack(zipfs_of_counts(dict(counts)), progress)


def add_language(
    source: Source, library: Library, prepare: Prepare, progress: Progress, code: str = "", frequencies: bytes = b""
) -> Language:
    """It takes the place of one with the same code, whose frequencies it keeps."""
    parts = {archives.AFFIXES: source.affixes(), archives.STEMS: source.stems()}
    rules = Rules(parts[archives.AFFIXES], f"{source.name}.aff")
    if b"\0" in parts[archives.AFFIXES] or (
        not rules and parts[archives.AFFIXES].strip() and b"#" not in parts[archives.AFFIXES]
    ):
        raise PhoneticError("{name} is damaged, or is not in {format} format.", name=rules.name, format="Hunspell")
    if "COMPLEXPREFIXES" in rules:
        raise PhoneticError("{name} stacks prefixes (COMPLEXPREFIXES), which cannot be read here.", name=rules.name)
    stems = read_stems(parts[archives.STEMS], f"{source.name}.dic", rules, progress)
    if rules.lacks_most_flags(stems.values()):
        raise PhoneticError("{name} is incomplete: it lacks the affix rules that most words call for.", name=rules.name)
    parts |= {archives.ABOUT: _about(rules, list(stems)), **source.notices()}
    code = code_for(code or (rules.text("LANG") if source.name.lower() in _NAMELESS else "") or source.name)
    if (earlier := coded(code, added_languages())) and earlier.archive:
        code = earlier.code
        with suppress(PhoneticError):
            frequencies = frequencies or archives.part_of(earlier.archive, archives.FREQUENCIES)
    if frequencies:
        parts[archives.FREQUENCIES] = frequencies
    return _install(code, parts, library, prepare, progress, (rules, stems))


def _archive_of(language: Language) -> Path:
    if not language.archive:
        raise PhoneticError("{name} comes with the app, and cannot be changed or removed.", name=language.title)
    return language.archive


def set_frequencies(language: Language, path: Path, library: Library, prepare: Prepare, progress: Progress) -> Language:
    parts = archives.parts_of(_archive_of(language)) | {archives.FREQUENCIES: frequencies_from(path, progress)}
    return _install(language.code, parts, library, prepare, progress)


def remove_language(language: Language) -> None:
    """Its personal words and word lists stay, for if it is added again."""
    try:
        _archive_of(language).unlink()
    except OSError as error:
        raise PhoneticError("Cannot remove {path}: {reason}.", path=language.archive, reason=reason(error)) from None
    _drop_indexes(language.code)
