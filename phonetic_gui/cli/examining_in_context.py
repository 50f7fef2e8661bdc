"""How `check --context` examines a text."""

from phonetic_gui.cli import terminal
from phonetic_gui.cli.examining import Examiner
from phonetic_gui.documents.prose import Prose
from phonetic_gui.files.user_data import UserData
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, find_algorithm
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.context.advice import Advice, earlier_choices, without_models
from phonetic_gui.spelling.context.findings import Finding
from phonetic_gui.spelling.context.proofreading import errors_among, findings
from phonetic_gui.spelling.context.reader import Reader
from phonetic_gui.spelling.context.sharing import WORTH_SHARING, Judges, judges
from phonetic_gui.spelling.words import Piece


class ContextExaminer(Examiner):
    _reader: Reader | None = None
    _crew: Judges | None = None

    def expect(self, text: str, progress: Progress) -> None:
        """Other processes start loading while this one checks the words. They need the indexes to be built."""
        super().expect(text, progress)
        if (
            len(text) > WORTH_SHARING
            and not self._crew
            and self._speller.language.has_models
            and not self._speller.languages[1:]
        ):
            self._speller.matchers(find_algorithm(DEFAULT_ALGORITHM, self._speller.language), progress)
            self._crew = judges(self._speller.language.code)

    def examine(self, prose: Prose, pieces: list[Piece], progress: Progress) -> list[Finding]:
        if not self._reader and (note := without_models(self._speller.languages)):
            terminal.warn(note)
        reader = self._reader = self._reader or Reader(self._speller, progress)
        found = errors_among(reader.read(prose.text, pieces, progress, self._crew), prose)
        advice = [Advice([])] * len(found)
        if self._suggest:
            chosen = earlier_choices(UserData(), self._speller.language)
            advice = list(reader.adviser.advise([each[2] for each in found], self._algorithm, chosen, progress))
        return list(findings(prose, found, advice))

    def close(self) -> None:
        if self._crew:
            self._crew.close()
