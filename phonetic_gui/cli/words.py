"""Add, remove or list personal words."""

from argparse import Namespace

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.cli.common import options, terminal
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, clean
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.files.user_data import UserData
from phonetic_gui.messages import PhoneticError
from phonetic_gui.spelling.text.words import is_addable


def configure(parser: options.Parser) -> None:
    parser.add_argument("action", choices=("add", "remove", "list"))
    options.add_language(parser)
    options.add_words(parser)


def run(arguments: Namespace) -> int:
    user_data, language = UserData(), find_language(arguments.language).base
    stored = user_data.personal_words(language)
    if arguments.action == "list":
        if arguments.words:
            raise PhoneticError("“words list” takes no words.")
        for word in sorted(stored, key=lambda word: (fold_accents(word), word)):
            print(word)
        return 0
    words = [clean(word.strip()) for word in terminal.words_from(arguments.words) if word.strip()]
    if arguments.action == "remove":
        user_data.remove_words(language, words)
        for word in sorted(set(words).difference(stored)):
            terminal.warn(f"“{word}” is not among your words.")
    elif other := next((word for word in words if not is_addable(word)), None):
        raise PhoneticError(
            "“{word}” is not one word of at most {limit} letters. Nothing was added.",
            word=other[:MAX_WORD_LENGTH],
            limit=MAX_WORD_LENGTH,
        )
    else:
        user_data.add_words(language, words)
    return 0
