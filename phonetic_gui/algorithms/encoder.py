"""An encoder: the shared first step, then an algorithm's stages."""

from collections.abc import Sequence
from dataclasses import dataclass

from phonetic_gui.algorithms.letters import letter_lines
from phonetic_gui.algorithms.stages import Stage, Step
from phonetic_gui.messages import Message

CODE_SEPARATOR = "|"


@dataclass(frozen=True, eq=False)
class Encoder:
    name: str
    language: str
    title: str
    summary: str
    stages: tuple[Stage, ...]
    own_letters: str = ""
    """Letters that the stages see unfolded."""
    max_distance: int = 0
    """The Levenshtein limit that is part of the algorithm's definition; 0 for none."""
    nearest_code_fallback: bool = False
    """Whether a word whose code nothing shares matches the codes with most characters in place."""
    slow_to_index: bool = False
    """Whether a dictionary is indexed for it only when someone chooses it."""

    def encode_all(self, words: Sequence[str]) -> list[str]:
        """Each word's codes joined by `|`, or an empty string for a word with none."""
        if not words:
            return []
        lines = letters = letter_lines(words, self.own_letters)
        for stage in self.stages:
            lines = stage.apply(lines)
        codes = lines.split("\n")
        if "\n\n" in f"\n{letters}\n":
            # Padding would otherwise give a code to a word without letters.
            return [word and code for word, code in zip(letters.split("\n"), codes, strict=True)]
        return codes

    def encode(self, word: str) -> tuple[str, ...]:
        return split_codes(self.encode_all([word])[0])

    def explain(self, word: str) -> list[Step]:
        """Every rule that changed the word. The last result is its code."""
        steps = [Step(Message("keep the letters, in lower case"), letter_lines([word], self.own_letters))]
        if steps[0].result:
            for stage in self.stages:
                steps.extend(stage.explain(steps[-1].result))
        return steps


def split_codes(joined: str) -> tuple[str, ...]:
    return tuple(code for code in joined.split(CODE_SEPARATOR) if code)
