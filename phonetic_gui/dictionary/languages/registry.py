"""The bundled languages, and those that the user has added. A new bundled one needs its file and a place here."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from phonetic_gui.dictionary.languages.english import AMERICAN, BRITISH
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.spanish import SPANISH
from phonetic_gui.files.locations import languages_folder
from phonetic_gui.messages import PhoneticError

LANGUAGES = (AMERICAN, BRITISH, SPANISH)


def record_of(code: str, archive: Path) -> Language:
    from phonetic_gui.dictionary.languages.added import added_language  # Most people add none.

    return added_language(
        code, archive, next((each for each in LANGUAGES if each.base == code.partition("-")[0]), None)
    )


@lru_cache(maxsize=200)
def _added(archive: Path, *version: int) -> Language:
    """The same record for as long as the file stays the same."""
    return record_of(archive.stem, archive)


def added_languages() -> list[Language]:
    found = []
    for path in sorted(languages_folder().glob("[!.]*.zip")):
        with suppress(OSError):
            found.append(_added(path, (status := path.stat()).st_mtime_ns, status.st_size))
    return found


def all_languages() -> list[Language]:
    return [*LANGUAGES, *added_languages()]


def coded(code: str, among: Sequence[Language]) -> Language | None:
    wanted = code.strip().lower().replace("_", "-")
    return next((each for each in among if wanted in map(str.lower, (each.code, *each.aliases))), None)


def find_language(code: str) -> Language:
    """The start of an added language's code will do, while no other has it."""
    if found := coded(code, LANGUAGES) or coded(code, added := added_languages()):
        return found
    fitting = [each for each in added if each.code.lower().startswith(code.strip().lower().replace("_", "-") + "-")]
    if len(fitting) == 1:
        return fitting[0]
    choices = ", ".join(language.code for language in fitting or all_languages())
    if fitting:
        raise PhoneticError("“{name}” could be any of {choices}. Say which.", name=code, choices=choices)
    if "," in code:
        raise PhoneticError("Two languages can be given only for checking a text and suggesting words.")
    raise PhoneticError("Unknown language “{name}”. Choose from {choices}.", name=code, choices=choices)


def find_languages(codes: str) -> list[Language]:
    """One, or two with a comma between."""
    if len(found := list(dict.fromkeys(map(find_language, codes.split(","))))) > 2:
        raise PhoneticError("A text can be checked against two languages at most.")
    return found


def dialects(base: str) -> list[Language]:
    """The bundled ones."""
    return [language for language in LANGUAGES if language.base == base]


def distinct_languages() -> list[Language]:
    """The first dialect of each."""
    return [language for language in LANGUAGES if language is dialects(language.base)[0]]


def usual_on(locale: str, among: Sequence[Language] = LANGUAGES) -> Language:
    """The one that suits a system whose locale is, say, `en_GB`; failing that, the first."""
    names = locale, locale.partition("_")[0]
    return next((language for name in names for language in among if name in language.system_locales), among[0])
