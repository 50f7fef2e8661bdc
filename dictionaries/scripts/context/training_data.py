"""What training reads: plain text, and errors in their sentences. No model is scored on what it learned from."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from dictionaries.scripts.corpora import lines_of, text_files

FOLDS = 5
CLEAN = "edited"
# Neighbouring lines share a writer and a subject, so they are parted in runs.
_RUN = 40
_RUNS_TO_ONE_HELD_OUT = 36
# Small files are of everyday writing, which is what users type. They count this many times.
_SMALL_FILE_WORDS, _SMALL_FILE_WEIGHT, _LEARNERS_WEIGHT = 1_500_000, 2.0, 4.0
# With this many words of corrected sentences, half can be spared to teach the language as such writers use it.
_PLENTY = 200_000


class Error(NamedTuple):
    start: int
    wrong: str
    right: str
    kind: str


class LabelledSentence(NamedTuple):
    text: str
    errors: tuple[Error, ...] = ()
    other: tuple[tuple[int, int], ...] = ()
    """Spans corrected for grammar, where a mark counts neither way."""
    source: str = ""
    fold: int = 0

    def corrected(self) -> str:
        text = self.text
        for start, wrong, right, _ in sorted(self.errors, reverse=True):
            text = text[:start] + right + text[start + len(wrong) :]
        return text


class TrainingData(NamedTuple):
    text: list[tuple[list[str], float]]
    """For the models of the language: each source's sentences, and their weight."""
    seen_by_models: list[LabelledSentence]
    """Those of the errors' sentences that are in `text`."""
    errors: list[LabelledSentence]
    clean: list[LabelledSentence]
    sources: list[str]
    misspellings: tuple[tuple[str, str], ...] = ()
    """Real ones without their sentences: what was typed, and what was meant."""


def read_errors(path: Path) -> Iterator[LabelledSentence]:
    rows = list(map(json.loads, lines_of(path)))
    run = max(1, min(_RUN * FOLDS, len(rows) // (2 * FOLDS)))
    for number, row in enumerate(rows):
        errors = tuple(Error(each["start"], each["wrong"], each["right"], each["kind"]) for each in row["errors"])
        yield LabelledSentence(
            row["text"].replace("\n", " "), errors, tuple(map(tuple, row["other"])), path.stem, number // run
        )


def gather(language: str, folder: Path) -> TrainingData:
    text, clean, text_folder, error_folder = [], [], folder / "corpora", folder / "sentences"
    for path in (paths := text_files(language, text_folder)):
        lines = [line.strip() for line in lines_of(path)]
        is_held_out = [number // _RUN % _RUNS_TO_ONE_HELD_OUT == 1 for number in range(len(lines))]
        kept = [line for line, held in zip(lines, is_held_out, strict=True) if not held]
        held_out = (line for line, held in zip(lines, is_held_out, strict=True) if held)
        clean += [
            LabelledSentence(line, source=CLEAN, fold=number // _RUN % FOLDS) for number, line in enumerate(held_out)
        ]
        text.append((kept, _SMALL_FILE_WEIGHT if sum(line.count(" ") for line in kept) < _SMALL_FILE_WORDS else 1.0))
    if not (error_files := sorted(error_folder.glob(f"{language}-*-train.jsonl"))):
        raise SystemExit(f"No {language}-*-train.jsonl files in {error_folder}")
    sentences = [sentence for path in error_files for sentence in read_errors(path)]
    spares = sum(sentence.text.count(" ") for sentence in sentences) > _PLENTY
    seen_by_models = [sentence for sentence in sentences if spares and sentence.fold % 2]
    errors = [each._replace(fold=each.fold % FOLDS) for each in sentences if not (spares and each.fold % 2)]
    text.append(([sentence.corrected() for sentence in seen_by_models], _LEARNERS_WEIGHT))
    pair_files = sorted(folder.glob(f"misspellings/{language}-*-train.tsv"))
    pairs = (line.rstrip("\n").partition("\t") for path in pair_files for line in lines_of(path))
    sources = [path.name for path in (*paths, *error_files, *pair_files)]
    return TrainingData(
        text, seen_by_models, errors, clean, sources, tuple((typed, meant) for typed, _, meant in pairs)
    )
