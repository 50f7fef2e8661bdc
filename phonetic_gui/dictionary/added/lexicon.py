"""An added language's dictionary. Words are judged by its rules; a list of its commoner forms serves for searching."""

import sqlite3
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache, lru_cache
from itertools import islice
from typing import NamedTuple

from phonetic_gui.dictionary.added import archives
from phonetic_gui.dictionary.added.estimated_frequencies import FrequencyEstimator
from phonetic_gui.dictionary.forms import APOSTROPHES, clean, equivalents
from phonetic_gui.dictionary.hunspell.expansion import MOST_FORMS, Expansion, Form
from phonetic_gui.dictionary.hunspell.hints import hints_of
from phonetic_gui.dictionary.hunspell.lookup import Lookup
from phonetic_gui.dictionary.hunspell.rules import Rules
from phonetic_gui.dictionary.hunspell.stems import Stems, read_stems
from phonetic_gui.dictionary.index.database import Index
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.scripts import is_letters
from phonetic_gui.dictionary.word_lists import packed_lists
from phonetic_gui.progress import Progress, batches, silent

Parsed = tuple[Rules, Stems]

_AT_ONCE, _REMEMBERED = 2000, 20_000
# A word that a frequency list lacks is rarer than any that it has.
_UNLISTED = 0.3
_UNLISTED_IN_A_DIALECT = 1.0


class _Counts(NamedTuple):
    zipfs: Callable[[list[str]], dict[str, float]]
    """Of at least those of the keys that were counted."""
    unlisted: float
    """The most that any other word is given."""


def index_name(language: Language) -> str:
    return f"added-{language.code}-{language.digest}"


def _part(language: Language, name: str) -> bytes:
    return archives.part_of(language.archive, name) if language.archive else b""


@lru_cache(maxsize=2)
def rules_of(language: Language) -> Rules:
    return Rules(_part(language, archives.AFFIXES), f"{language.code}.aff")


def has_frequencies(language: Language) -> bool:
    return bool(_part(language, archives.FREQUENCIES))


class AddedLexicon(Lexicon):
    accepts_by_rule = True
    _words_in_memory = False

    def __init__(self, language: Language, index: Index, lenders: Callable[[], Sequence[Lexicon]]) -> None:
        """`lenders` are bundled dictionaries, whose frequencies carry over."""
        super().__init__(language.title, language, self._listed, index)
        self._lenders = lenders
        self.forms_by_rule = lru_cache(_REMEMBERED)(self._forms_by_rule)

    def _parse(self, progress: Progress) -> Parsed:
        rules, data = rules_of(self.language), _part(self.language, archives.STEMS)
        # Whatever an earlier release agreed to add must go on working.
        return rules, read_stems(data, f"{self.language.code}.dic", rules, progress, may_be_short=True)

    def _store_stems(self, database: sqlite3.Connection, parsed: Parsed | None, progress: Progress) -> None:
        rules, stems = parsed or self._parse(progress)
        is_whole = Expansion(rules, stems, MOST_FORMS, progress, elisions=False).is_whole
        database.execute("CREATE TABLE facts AS SELECT ? AS is_whole", [is_whole])
        database.execute("CREATE TABLE flags (written BLOB)")
        database.executemany("INSERT INTO flags VALUES (?)", zip(rules.flags_met()))
        database.execute("CREATE TABLE stems (words TEXT, flags TEXT)")
        for some in batches(list(stems), "", silent, 10 * _AT_ONCE):
            database.execute(
                "INSERT INTO stems VALUES (?, ?)", ["\n".join(some), "\n".join(map(stems.__getitem__, some))]
            )

    def _loaded(self, progress: Progress, parsed: Parsed | None = None) -> tuple[Lookup, bool]:
        def load(relay: Progress) -> tuple[Lookup, bool]:
            tables = self.index.tables("stems", lambda database: self._store_stems(database, parsed, relay))
            rules = rules_of(self.language)
            table = rules.translation_from(flag for (flag,) in tables.rows("SELECT * FROM flags ORDER BY rowid"))
            # The cache also lets stems with the same flags share one string.
            translated = cache(lambda flags: flags.translate(table))
            stems: Stems = {}
            for words, flags in tables.rows("SELECT * FROM stems"):
                stems.update(zip(words.split("\n"), map(translated, flags.split("\n")), strict=True))
            return Lookup(rules, stems), bool(tables.rows("SELECT * FROM facts")[0][0])

        return self.part("stems", load, progress)

    def lookup(self, progress: Progress = silent) -> Lookup:
        return self._loaded(progress)[0]

    @property
    def lists_every_inflection(self) -> bool:
        return self._loaded(silent)[1]

    def load(self, progress: Progress, parsed: Parsed | None = None) -> None:
        """`parsed` saves reading the dictionary's two files again."""
        self._loaded(progress, parsed)

    def accepted_among(self, words: Collection[str]) -> set[str]:
        accepts = self.lookup().accepts
        return {word for word in words if any(map(accepts, equivalents(word)))}

    @property
    def word_signs(self) -> str:
        listed = rules_of(self.language).text("WORDCHARS")
        return "".join(each for each in listed if not (is_letters(f"a{each}") or each in f"-0123456789{APOSTROPHES}"))

    def is_elision(self, opening: str) -> bool:
        return opening.lower() in self.part("elisions", lambda _: hints_of(self.lookup().rules).elisions, silent)

    def _forms_by_rule(self, key: str) -> list[str]:
        """The first way of capitalising it that may be suggested."""
        lookup = self.lookup()
        before, apostrophe, after = key.rpartition("'")
        ways = dict.fromkeys(
            [key, before + apostrophe + lookup.rules.capitalised(after), lookup.rules.capitalised(key)]
        )
        return list(islice((way for way in ways if any(map(lookup.may_suggest, equivalents(way)))), 1))

    def forms(self, keys: Sequence[str]) -> dict[str, list[str]]:
        listed = super().forms(keys)
        return listed | {key: forms for key in keys if key not in listed and (forms := self.forms_by_rule(key))}

    def known_among(self, keys: Sequence[str]) -> set[str]:
        return set(self.forms(keys))

    def expanded(self, progress: Progress) -> Iterator[Form]:
        """Without the words that are never to be suggested."""
        lookup = self.lookup(progress)
        rules = lookup.rules
        expansion = Expansion(rules, lookup.stems, MOST_FORMS, progress, elisions=False)
        return expansion.forms(progress, without=rules.flag("NOSUGGEST") + rules.flag("SUBSTANDARD"))

    def _counted(self, progress: Progress) -> _Counts | None:
        """Real frequencies by key: the user's, or else those of a bundled dialect."""
        if content := _part(self.language, archives.FREQUENCIES):
            zipfs = dict(packed_lists.entries(content, self.title, progress))
            return _Counts(lambda _: zipfs, min(zipfs.values()) - _UNLISTED)
        dialects = (each for each in self._lenders() if each.language.base == self.language.base)
        return next((_Counts(each.zipfs, _UNLISTED_IN_A_DIALECT) for each in dialects), None)

    def _listed(self, progress: Progress) -> Iterator[tuple[str, float]]:
        counted, rules = self._counted(progress), rules_of(self.language)
        estimator, forms = (
            FrequencyEstimator(self.lookup(progress).stems, self._lenders(), progress),
            self.expanded(progress),
        )
        while batch := list(islice(forms, _AT_ONCE)):
            guessed: dict[str, float] = {}
            for form in batch:
                word = form.word if form.word.isascii() else clean(rules.shown(form.word))
                if word.isalpha() or (" " not in word and word[0].isalpha() and word[-1] not in ".-"):
                    guessed[word] = max(guessed.get(word, 0), estimator.zipf(form))
            zipfs = counted.zipfs([word.lower() for word in guessed]) if counted else {}
            for word, guess in guessed.items():
                yield word, zipfs.get(word.lower(), min(guess, counted.unlisted)) if counted else guess
