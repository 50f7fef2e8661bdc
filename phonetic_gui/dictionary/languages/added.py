"""The record of a language that the user has added."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from phonetic_gui.algorithms.any_language import ANY_SOUNDS
from phonetic_gui.dictionary.added.archives import about
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.scripts import script_of
from phonetic_gui.messages import PhoneticError

# Each in its own language, as a person looks for it.
_NAMES = dict(
    each.split(":")
    for each in (
        "af:Afrikaans be:Беларуская bg:Български br:Brezhoneg ca:Català cs:Čeština cy:Cymraeg da:Dansk de:Deutsch "
        "el:Ελληνικά en:English eo:Esperanto es:Español et:Eesti eu:Euskara fi:Suomi fr:Français ga:Gaeilge "
        "gd:Gàidhlig "
        "gl:Galego hr:Hrvatski hu:Magyar id:Indonesia is:Íslenska it:Italiano la:Latina lt:Lietuvių lv:Latviešu "
        "nb:Bokmål nl:Nederlands nn:Nynorsk oc:Occitan pl:Polski pt:Português ro:Română ru:Русский sk:Slovenčina "
        "sl:Slovenščina sq:Shqip sr:Српски sv:Svenska sw:Kiswahili tr:Türkçe uk:Українська "
        "ar:العربية bn:বাংলা fa:فارسی gu:ગુજરાતી he:עברית hi:हिन्दी hy:Հայերեն ka:ქართული ko:한국어 lo:ລາວ ml:മലയാളം "
        "mr:मराठी ne:नेपाली ta:தமிழ் te:తెలుగు th:ไทย"
    ).split()
)
_FEWEST_LETTERS_OF_A_SCRIPT = 10


def title_of(code: str) -> str:
    base, *variety = code.split("-")
    return code if base not in _NAMES else f"{_NAMES[base]} ({' '.join(variety)})" if variety else _NAMES[base]


def _scripts_of(letters: str) -> frozenset[str]:
    """A few Greek letters in the names of units do not make a dictionary Greek."""
    counts, fewest = Counter(map(script_of, letters)), min(_FEWEST_LETTERS_OF_A_SCRIPT, len(letters) / 3)
    return frozenset(script for script, count in counts.items() if count >= fewest) - {"LATIN"}


def added_language(code: str, archive: Path, bundled: Language | None) -> Language:
    """`bundled` is a dialect of it, whose models it may use. A damaged archive is reported only when it is used."""
    facts: dict[str, Any] = {}
    with suppress(PhoneticError):
        facts = about(archive)
    base, letters = code.partition("-")[0], str(facts.get("letters") or "abc")
    word = str(facts.get("example", ""))
    unknown = Language(
        code=code,
        title="",
        base=base,
        dialect_setting=f"dialect {base}",
        aliases=(),
        system_locales=(),
        alphabet=letters,
        sound_key=ANY_SOUNDS,
        stop_words=frozenset(),
        example=(word[:3] + word[2:], word),
        aspell_word=r"[^\W\d_]+(?:'[^\W\d_]+)*",
        analyses=lambda _: (),
        optional_endings=frozenset(),
        has_models=False,
    )
    return replace(
        bundled or unknown,
        code=code,
        title=title_of(code),
        aliases=(),
        system_locales=(),
        tags=(),
        analyses=unknown.analyses,
        archive=archive,
        digest=str(facts.get("digest", "")),
        other_scripts=_scripts_of(letters),
        has_dotless_i=bool(facts.get("dotless")),
    )
