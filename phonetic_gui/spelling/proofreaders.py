"""The proofreader for each document: what the user names wins, then a `.phonetic.toml`, then the document itself."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import LANGUAGES, find_languages
from phonetic_gui.dictionary.library import Library
from phonetic_gui.documents.declarations import Passage
from phonetic_gui.documents.project import NO_PROJECT, Project
from phonetic_gui.documents.prose import Prose
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.declared.default_language import default_language
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.lookup.two_languages import speller_for
from phonetic_gui.spelling.proofreader import Proofreader

_MOST_KEPT = 4


class Assignment(NamedTuple):
    proofreader: Proofreader
    lacking: str = ""
    """The tag of the document's language, if we do not have it. Text in that language is counted as not checked."""


def languages_of(project: Project) -> list[Language]:
    try:
        return find_languages(project.language) if project.language else []
    except PhoneticError as error:
        raise PhoneticError("{name}: {note}", name=project.file, note=error.message) from error


class Proofreaders:
    def __init__(
        self,
        library: Library,
        named: Sequence[Language],
        word_lists: Sequence[Path],
        usual: Language = LANGUAGES[0],
        may_use_processes: bool = True,
    ) -> None:
        """`named` may be empty. The lists are accepted in every document. Call `close` at the end."""
        self._library, self._named, self._word_lists = library, named, word_lists
        self._usual, self._may_use_processes = usual, may_use_processes
        self._kept: dict[tuple[tuple[Language, ...], Project], Proofreader] = {}

    def _of(self, languages: Sequence[Language], project: Project, progress: Progress) -> Proofreader:
        library, key = self._library, (tuple(languages), project)
        if not (proofreader := self._kept.pop(key, None)):
            lists = library.from_files(self._word_lists, languages[0], progress)
            speller = speller_for(library, languages, [*lists, *library.of_project(project, languages[0], progress)])
            proofreader = Proofreader(speller, library.user_data, self._may_use_processes, library)
        self._kept[key] = proofreader
        if len(self._kept) > _MOST_KEPT:
            self._kept.pop(next(iter(self._kept))).close()
        return proofreader

    def usual(self, progress: Progress, project: Project = NO_PROJECT) -> Proofreader:
        """For a document that declares no language."""
        return self._of(self._named or languages_of(project) or [self._usual], project, progress)

    def assign(self, prose: Prose, project: Project, progress: Progress) -> Assignment:
        usual = self.usual(progress, project)
        if self._named or project.language:
            return Assignment(usual)

        def speller_of(language: Language) -> Speller:
            speller = self._of([language], project, progress).speller
            speller.load(progress)
            return speller

        if language := default_language(prose, usual.speller.language, speller_of):
            return Assignment(self._of([language], project, progress))
        declared = prose.declared
        whole = Passage(0, len(prose.source), declared.language)
        prose.declared = declared._replace(passages=[whole, *declared.passages])
        return Assignment(usual, declared.language)

    def close(self) -> None:
        for each in self._kept.values():
            each.close()
