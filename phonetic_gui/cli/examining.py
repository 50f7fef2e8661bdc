"""How `check` examines a text, given the checker's review: by its words alone."""

from phonetic_gui.documents.lines import Lines
from phonetic_gui.documents.prose import Prose
from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.context.findings import Finding, Why
from phonetic_gui.spelling.speller import Speller
from phonetic_gui.spelling.words import Piece


class Examiner:
    """Keeps what it has worked out from one file to the next."""

    def __init__(self, speller: Speller, algorithm: Algorithm, suggest: bool) -> None:
        self._speller, self._algorithm, self._suggest = speller, algorithm, suggest
        self._suggested: dict[str, list[str]] = {}

    def expect(self, text: str, progress: Progress) -> None:
        self._speller.load(progress)

    def examine(self, prose: Prose, pieces: list[Piece], progress: Progress) -> list[Finding]:
        lines, suggested, kind = Lines(prose), self._suggested, Why.UNKNOWN.kind
        wrong = [(start, prose.text[start:end]) for start, end, reason in pieces if not reason]
        if wrong and self._suggest:
            new = list({word for _, word in wrong}.difference(suggested))
            suggested |= zip(new, self._speller.suggest_all(new, self._algorithm, progress=progress), strict=True)
        return [Finding(word, *lines.place(start), kind, suggested.get(word, []), False) for start, word in wrong]

    def close(self) -> None:
        """Words alone start no other process, so there is nothing to stop."""
