"""What each part of the ranker adds, by cross-validation inside the training pairs."""

from collections.abc import Iterator, Sequence

import numpy as np

from dictionaries.scripts.training.fitting import ranks
from dictionaries.scripts.training.pairs import FOLDS
from dictionaries.scripts.training.trainer import Trainer
from phonetic_gui.matching.hybrid.features import CLOSE

PARTS = {
    "learned edit costs": ["spelling channel", "pronunciation channel"],
    "pronunciations": ["pronunciation channel", "pronounced"],
    "frequency": ["frequency"],
    "sound keys": ["sound edits", "first sound", "skeleton edits"],
    "spelling distances": ["edits", "letters out of sequence", "edits without accents or doubles", "letters unshared"],
    "ends, lengths and accents": [
        *("first letter", "shared start", "shared end", "last letter", "final s"),
        *("length", "typed length", "accent", "typed accent"),
    ],
    "kind of word": ["name", "possessive", "contraction", "two words", "listed phrase"],
}


def held_out_ranks(trainer: Trainer, without: Sequence[str] = (), linear: bool = False) -> np.ndarray:
    kept = [row for row, name in enumerate(CLOSE) if name not in without]
    lists = trainer.lists._replace(features=trainer.lists.features[..., kept])
    folds = np.array([example.fold for example in trainer.examples])
    places = np.zeros(len(folds), np.intp)
    for fold in range(FOLDS):
        places[folds == fold] = ranks(trainer.fit_ranker(lists.take(folds != fold), linear), lists.take(folds == fold))
    return places


def ablations(trainer: Trainer) -> Iterator[str]:
    """A Markdown table of the right word first / in the first ten, in per cent."""
    sources = np.array([example.source for example in trainer.examples])
    names = list(dict.fromkeys(sources.tolist()))

    def line(title: str, places: np.ndarray) -> str:
        cells = (
            " / ".join(f"{100 * (places[sources == name] <= top).mean():.1f}" for top in (1, 10)) for name in names
        )
        return f"| {title} | {' | '.join(cells)} |"

    yield f"| Ranker | {' | '.join(names)} |"
    yield "|---" * (len(names) + 1) + "|"
    yield line("Whole", held_out_ranks(trainer))
    yield line("Linear, with no hidden layer", held_out_ranks(trainer, linear=True))
    for part, features in PARTS.items():
        if trainer.lists.features[..., [CLOSE.index(name) for name in features]].any():
            yield line(f"Without {part}", held_out_ranks(trainer, features))
