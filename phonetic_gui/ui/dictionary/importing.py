"""Reading a file whose words are to pass as correct, and making sure that the user means it."""

from collections.abc import Callable
from itertools import islice
from pathlib import Path

from PySide6.QtWidgets import QWidget

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.word_lists.reading import WordList, word_list_at
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.translation import tr

_WORDS_SHOWN = 8


def agreed_list(
    parent: QWidget, path: Path, language: Language, dropped: bool, edit: Callable[[Path], None]
) -> WordList | None:
    """None if the user declines, or if the file is prose, which goes to `edit`."""
    reading = tr("Reading {name}", name=path.name)
    found = dialogs.wait_for(parent, reading, lambda progress: word_list_at(path, language, progress))
    open_it, import_it = tr("Open in the editor"), tr("Import")
    if found.is_prose:
        question = tr(
            "{name} reads as running text. Importing it would make its errors pass as correct.", name=path.name
        )
        choice = open_it if dropped else dialogs.ask(parent, question, open_it, import_it)
    elif dropped:
        question = tr("Import {name} as a word list? Its words will pass as correct.", name=path.name)
        words = ", ".join(islice(found.counts, _WORDS_SHOWN)) + "…" * (len(found.counts) > _WORDS_SHOWN)
        size = tr("Words: {count}", count=len(found.counts))
        choice = dialogs.ask(parent, f"{question}\n\n{size}\n{words}", import_it, open_it)
    else:
        choice = import_it
    if choice == open_it:
        edit(path)
    return found if choice == import_it else None
