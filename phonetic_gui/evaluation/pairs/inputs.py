"""From a user's one or two files to pairs that face the right way."""

from collections.abc import Sequence
from itertools import chain
from pathlib import Path

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import distinct_languages
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.library import Library
from phonetic_gui.evaluation.pairs.cells import Knows
from phonetic_gui.evaluation.pairs.columns import ColumnChoice
from phonetic_gui.evaluation.pairs.orientation import CLEAR_LEAD, TURNED_NOTE, is_clearly_correct
from phonetic_gui.evaluation.pairs.pair_files import from_sheet, read_pair_file
from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.evaluation.pairs.synthetic import PairGenerator
from phonetic_gui.evaluation.pairs.two_files import read_two_files
from phonetic_gui.evaluation.sentences.reading import SentenceSet
from phonetic_gui.files.locations import bundled
from phonetic_gui.files.reading import read_text
from phonetic_gui.files.tables.rows import text_sheet
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress

_SAMPLE, _MADE_FOR_A_SAMPLE = 1000, 100
_MOSTLY_KNOWN = 0.7
_FEW_KNOWN = 0.2
AS_GUESSED = ColumnChoice()


def _known_shares(found: PairSet, lexicon: Lexicon, progress: Progress) -> tuple[float, float]:
    """How much of the typed side, and of the correct side, the dictionary has."""
    lexicon.size(progress)
    sample = found.pairs[:: len(found.pairs) // _SAMPLE + 1]
    known = lexicon.known_among([word for pair in sample for word in (pair.typed, pair.answers[0])])
    return (
        sum(pair.typed in known for pair in sample) / len(sample),
        sum(pair.answers[0] in known for pair in sample) / len(sample),
    )


def known_words_lookup(lexicon: Lexicon, library: Library, progress: Progress) -> Knows:
    """The bundled dictionaries are asked too if this one knows few of the words."""

    def knows(words: list[str]) -> set[str]:
        known: set[str] = set()
        for each in chain([lexicon], map(library.bundled, (lexicon.language, *distinct_languages()))):
            if len(known) < _FEW_KNOWN * len(words):
                each.size(progress)
                known.update(each.known_among(words))
        return known

    return knows


def load_pairs(
    paths: Sequence[Path], lexicon: Lexicon, library: Library, progress: Progress, choice: ColumnChoice = AS_GUESSED
) -> PairSet | SentenceSet:
    """`paths` are a file of pairs or sentences, or a reference and an incorrect file."""
    if len(paths) not in (1, 2):
        raise PhoneticError("Give one file of pairs, or a reference file and an incorrect file.")
    if len(paths) == 2 and any(choice):
        raise PhoneticError("A sheet and columns can be chosen only in a single file of pairs.")
    if len(paths) == 2:
        return validated(read_two_files(paths[0], paths[1], progress), lexicon, library, progress)
    found = read_pair_file(paths[0], choice, known_words_lookup(lexicon, library, progress), progress)
    return found if isinstance(found, SentenceSet) else validated(found, lexicon, library, progress)


def require_sure_columns(found: PairSet) -> None:
    """For those who have no preview to be asked in."""
    if found.layout and found.is_weak_guess:
        raise PhoneticError(
            "Which columns of {name} hold the misspellings and the correct words? "
            "Choose from {choices} with --wrong-column and --right-column.",
            name=found.title,
            choices=", ".join(found.layout.titles),
        )


def validated(found: PairSet, lexicon: Lexicon, library: Library, progress: Progress) -> PairSet:
    """Facing the right way, and with a warning if they are in another language."""
    if not found.pairs:
        raise PhoneticError("No word differs from its correct spelling in {name}.", name=found.title)
    shares = _known_shares(found, lexicon, progress)
    if max(shares) < _MOSTLY_KNOWN:
        shares = max(shares, _known_shares(found, library.bundled(lexicon.language), progress), key=max)
        others = (each for each in distinct_languages() if each.base != lexicon.language.base)
        foreign = {each: _known_shares(found, library.bundled(each), progress) for each in others}
        other = max(foreign, key=lambda each: max(foreign[each]))
        if max(foreign[other]) > max(shares) + CLEAR_LEAD:
            shares, found.looks_like = foreign[other], other
            found.warnings.insert(0, Message("These words look like {language}.", language=other.title))
    return _oriented(found, *shares)


def _oriented(found: PairSet, typed_known: float, correct_known: float) -> PairSet:
    backwards = is_clearly_correct(typed_known, correct_known)
    if backwards and found.sides_labelled:
        found.warnings.append(Message("The dictionary knows more of the misspellings than of the correct words."))
    elif backwards:
        found = found.swapped()
        found.notes.append(TURNED_NOTE)
    elif correct_known < typed_known + CLEAR_LEAD and not found.sides_labelled:
        found.warnings.append(Message("The dictionary cannot tell which side is correct. Swap them if need be."))
    return found


def sample_pairs(language: Language, library: Library, progress: Progress) -> PairSet:
    if not language.has_models:
        return PairGenerator(library.bundled(language), progress).pairs("single", _MADE_FOR_A_SAMPLE, 1, progress)
    path = bundled("resources", "samples", f"{language.base}.csv")
    found = from_sheet(text_sheet(read_text(path), path.name, progress), path.name, AS_GUESSED, lambda _: ())
    found.layout = None
    found.title = Message("The bundled sample")
    found.typed_side = found.correct_side = ""
    found.notes.append(
        Message("A language model wrote these typical errors for this app. They show how it works and prove nothing.")
    )
    return found
