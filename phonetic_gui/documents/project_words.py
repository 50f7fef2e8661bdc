"""Adding a word to a project, with the comments and layout of its files left as they are."""

from pathlib import Path

import tomlkit

from phonetic_gui.documents.project import FILE_NAME, Projects
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.files.saving.atomic import save_bytes
from phonetic_gui.files.text.decoding import Decoded, decode, encode


def _read(file: Path) -> Decoded:
    return decode(read_bytes(file), str(file)) if file.exists() else Decoded("", "utf-8")


def _with_word_in_settings(text: str, word: str) -> str:
    settings = tomlkit.parse(text)
    if isinstance(words := settings.get("words", []), str) or "words" not in settings:
        settings["words"] = [*[words] * bool(words), word]
    elif word not in words:
        words.append(word)
    return tomlkit.dumps(settings)


def _with_word_in_list(text: str, word: str) -> str:
    return f"{text.rstrip()}\n{word}\n".lstrip("\n") if word not in text.split() else text


def add_project_word(document: Path, word: str, folder_if_none: Path) -> Path:
    """Returns the file that now has it: the project's first plain word list, or else its settings."""
    project = Projects().of(document)
    lists = (each for each in project.word_lists if each.suffix.lower() in (".txt", ".wordlist"))
    file = next(lists, project.file or folder_if_none / FILE_NAME)
    decoded, add = _read(file), _with_word_in_settings if file.name == FILE_NAME else _with_word_in_list
    text = add(decoded.text.replace("\r\n", "\n"), word)
    save_bytes(file, encode(decoded._replace(text=text.replace("\n", "\r\n") if "\r\n" in decoded.text else text)))
    return file
