"""The suggestions for a review's findings in one language, whether they were found in context or by looking up."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from phonetic_gui.documents.prose import Prose
from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.findings import Detection, Located, SuggestionList
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.suggestions.earlier_choices import with_earlier_choice
from phonetic_gui.spelling.suggestions.without_context import suggest_alone

InContext = Callable[[Prose, Sequence[Detection], Algorithm, Progress], Iterator[SuggestionList]]


class Suggester(NamedTuple):
    speller: Speller
    chosen_fixes: Mapping[str, str]
    cache: dict[tuple[str, str], list[str]]
    """Each algorithm's own suggestions, by its name and the word."""
    in_context: InContext

    def _for_detections(
        self, prose: Prose, detections: Sequence[Detection], algorithm: Algorithm, progress: Progress
    ) -> Iterator[SuggestionList]:
        for each, offered in zip(detections, self.in_context(prose, detections, algorithm, progress), strict=True):
            yield with_earlier_choice(each.word, offered, self.chosen_fixes) if each.is_unknown else offered

    def _for_words(self, words: Sequence[str], algorithm: Algorithm, progress: Progress) -> Iterator[SuggestionList]:
        for word, offered in zip(words, suggest_alone(self.speller, words, algorithm, progress), strict=True):
            yield with_earlier_choice(word, offered, self.chosen_fixes)

    def for_a_writer(
        self, prose: Prose, found: Sequence[Located], algorithm: Algorithm, progress: Progress
    ) -> list[SuggestionList]:
        """Ranked by the sentence, where that was read, and after the user's earlier choice."""
        detections = [each.detection for each in found if each.detection]
        words = [prose.text[start:end] for start, end, detection in found if not detection]
        in_context = self._for_detections(prose, detections, algorithm, progress)
        alone = self._for_words(words, algorithm, progress)
        return [next(in_context if each.detection else alone) for each in found]

    def as_the_algorithm_ranks(
        self, prose: Prose, found: Sequence[Located], algorithm: Algorithm, progress: Progress
    ) -> list[SuggestionList]:
        known, words = self.cache, [prose.text[start:end] for start, end, _ in found]
        if new := list({word for word in words if (algorithm.name, word) not in known}):
            lists = self.speller.suggest_all(new, algorithm, progress=progress)
            known |= {(algorithm.name, word): texts for word, texts in zip(new, lists, strict=True)}
        return [SuggestionList(known[algorithm.name, word]) for word in words]
